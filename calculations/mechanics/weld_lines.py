"""Welds as a section of straight lines, stressed elastically about its own centroid."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from calculations.sheet import Line, Quantity, Sheet, Text, total
from calculations.sheet.units import CM2, CM4, MM

Axis = Literal["y", "z"]


@dataclass(frozen=True)
class Span:
    """Where a line lies along one axis: its middle, and its end less its start (None if level)."""

    middle: Quantity
    change: Quantity | None = None


@dataclass(frozen=True)
class WeldLine:
    """`area` is a·l, times the number of equal lines. `y` may be left out of a symmetric section."""

    label: Text
    area: Quantity
    z: Span
    y: Span | None = None

    def span(self, axis: Axis) -> Span:
        span = self.y if axis == "y" else self.z
        assert span is not None
        return span


@dataclass(frozen=True)
class LineSection:
    A_w: Line
    centroid: dict[Axis, Line]
    I: dict[str, Line]
    """By `y`, and if the lines have a y also by `z` and `yz`."""


def line_section(sheet: Sheet, lines: Sequence[WeldLine]) -> LineSection:
    """Publishes `A_w`, `z_c`, `I_w_y` and, for lines with a y, `y_c`, `I_w_z` and `I_w_yz`."""
    axes: tuple[Axis, ...] = ("z",) if lines[0].y is None else ("y", "z")
    moments: dict[str, tuple[Axis, Axis]] = {"y": ("z", "z")}
    if "y" in axes:
        moments |= {"z": ("y", "y"), "yz": ("y", "z")}
    A_w = sheet.let(
        "A_w", total(line.area for line in lines), CM2, Text("Throat area", "Nahtfläche"), id="A_w"
    )
    centroid = {
        axis: sheet.let(
            f"{axis}_c",
            total(line.area * line.span(axis).middle for line in lines) / A_w,
            MM,
            Text("Centroid of the welds", "Schwerpunkt des Nahtbilds"),
            id=f"{axis}_c",
        )
        for axis in axes
    }
    shares: dict[str, list[Line]] = {name: [] for name in moments}
    with sheet.table(Text("Second moments of the lines", "Flächenmomente der Nähte")) as table:
        for number, line in enumerate(lines, 1):
            with sheet.row(table, line.label):
                for name, pair in moments.items():
                    shares[name].append(sheet.let(f"I_{name},{number}", _share(line, pair, centroid), CM4))
    second = Text("Second moment of the welds", "Flächenmoment 2. Grades des Nahtbilds")
    product = Text("Product moment of the welds", "Deviationsmoment des Nahtbilds")
    I = {
        name: sheet.let(
            f"I_w,{name}", total(parts), CM4, product if name == "yz" else second, id=f"I_w_{name}"
        )
        for name, parts in shares.items()
    }
    return LineSection(A_w, centroid, I)


def _share(line: WeldLine, axes: tuple[Axis, Axis], centroid: dict[Axis, Line]) -> Quantity:
    first, second = (line.span(axis) for axis in axes)
    offsets = [line.span(axis).middle - centroid[axis] for axis in axes]
    is_square = axes[0] == axes[1]
    steiner = offsets[0] ** 2 if is_square else offsets[0] * offsets[1]
    if first.change is None or second.change is None:
        return line.area * steiner
    return line.area * (steiner + (first.change**2 if is_square else first.change * second.change) / 12)
