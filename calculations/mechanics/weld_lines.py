"""Welds as a section of straight lines, and its elastic stresses."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from calculations.sheet import GEOMETRY, STATICS, Constant, Line, Quantity, Sheet, Text, clause, total
from calculations.sheet.units import CM2, CM4, KNM, MM, MPA, N_PER_MM3

Axis = Literal["y", "z"]
AXES: tuple[tuple[Axis, Axis], ...] = (("z", "y"), ("y", "z"))
"""Each axis with the other one."""
_ZERO = Constant(0)


@dataclass(frozen=True)
class Span:
    """Where a line lies along one axis: its middle, and its end less its start."""

    middle: Quantity
    change: Quantity = _ZERO


@dataclass(frozen=True, eq=False)
class WeldLine:
    """`area` is a·l, times the number of equal lines. A symmetric section needs no span along y."""

    label: Text
    area: Quantity
    span: dict[Axis, Span]


LinesByAxis = Mapping[Axis, Sequence[WeldLine]]


@dataclass(frozen=True)
class LineSection:
    lines: Sequence[WeldLine]
    A_w: Line
    centroid: dict[Axis, Line]
    I: dict[str, Line]
    """By `y`, and if the lines have a y also by `z` and `yz`."""

    @clause(STATICS)
    def normal_stress(self, N: Quantity, M_y: Quantity, z: Quantity) -> Quantity:
        """In a symmetric section, with M_y about its centroid."""
        return N / self.A_w + M_y * (z - self.centroid["z"]) / self.I["y"]


@dataclass(frozen=True)
class Actions:
    """About the centroid."""

    N: Quantity
    V: dict[Axis, Quantity]
    M_x: Line
    M_y: Line
    M_z: Line


@dataclass(frozen=True)
class StressField:
    """The stresses at the centroid, and their gradients."""

    sigma_0: Line
    g_y: Line
    g_z: Line
    tau_0: Mapping[tuple[WeldLine, Axis], list[Line]]
    """The shear stresses that are constant along a line."""
    g_t: Line | None
    """None around a hollow section."""

    def at(self, line: WeldLine, y: Quantity, z: Quantity) -> tuple[Quantity, Quantity, Quantity]:
        """Along x, y and z, at a point of a line that is measured from the centroid."""
        tau_y, tau_z = total(self.tau_0[line, "y"]), total(self.tau_0[line, "z"])
        if self.g_t is not None:
            tau_y, tau_z = tau_y - self.g_t * z, tau_z + self.g_t * y
        return self.sigma_0 + self.g_y * y + self.g_z * z, tau_y, tau_z


@clause(GEOMETRY)
def line_section(sheet: Sheet, lines: Sequence[WeldLine]) -> LineSection:
    """Publishes `A_w`, `z_c`, `I_w_y` and, for lines with a y, `y_c`, `I_w_z` and `I_w_yz`."""
    moments: dict[str, tuple[Axis, Axis]] = {"y": ("z", "z")}
    if "y" in lines[0].span:
        moments |= {"z": ("y", "y"), "yz": ("y", "z")}
    caption = Text("Throat area", "Nahtfläche")
    A_w = sheet.let("A_w", total(line.area for line in lines), CM2, caption, id="A_w")
    caption = Text("Centroid of the welds", "Schwerpunkt des Nahtbilds")
    centroid = {
        axis: sheet.let(f"{axis}_c", _first_moment(lines, axis) / A_w, MM, caption, id=f"{axis}_c")
        for axis in lines[0].span
    }
    shares: dict[str, list[Line]] = {name: [] for name in moments}
    with sheet.table(Text("Second moments of the lines", "Flächenmomente der Nähte")) as table:
        for number, line in enumerate(lines, 1):
            with sheet.row(table, line.label):
                for name, axes in moments.items():
                    share = _second_moment(line, axes, centroid)
                    shares[name].append(sheet.let(f"I_{name},{number}", share, CM4))
    second = Text("Second moment of the welds", "Flächenmoment 2. Grades des Nahtbilds")
    product = Text("Product moment of the welds", "Deviationsmoment des Nahtbilds")
    I = {
        name: sheet.let(
            f"I_w,{name}", total(each), CM4, product if name == "yz" else second, id=f"I_w_{name}"
        )
        for name, each in shares.items()
    }
    return LineSection(lines, A_w, centroid, I)


def _first_moment(lines: Sequence[WeldLine], axis: Axis) -> Quantity:
    return total(line.area * line.span[axis].middle for line in lines)


def _second_moment(line: WeldLine, axes: tuple[Axis, Axis], centroid: dict[Axis, Line]) -> Quantity:
    (e_1, d_1), (e_2, d_2) = ((line.span[x].middle - centroid[x], line.span[x].change) for x in axes)
    return line.area * (e_1**2 + d_1**2 / 12 if axes[0] == axes[1] else e_1 * e_2 + d_1 * d_2 / 12)


def stress_field(
    sheet: Sheet,
    section: LineSection,
    actions: Actions,
    taking_shear: LinesByAxis,
    walls: LinesByAxis | None,
    is_straight: bool,
) -> StressField:
    """`walls` are a hollow section's, two along each axis. A straight section bends about one axis only."""
    (I_y, I_z, I_yz), M_y, M_z = section.I.values(), actions.M_y, actions.M_z
    caption = Text("Polar moment of the welds", "Polares Flächenmoment des Nahtbilds")
    I_p = sheet.let("I_w,p", I_y + I_z, CM4, caption, id="I_w_p")
    caption = Text("Mean stress along x", "Mittlere Spannung in x-Richtung")
    sigma_0 = sheet.let("σ_0", actions.N / section.A_w, MPA, caption)
    if is_straight:
        gradients = -M_z / I_p, M_y / I_p
    else:
        determinant = I_y * I_z - I_yz**2
        gradients = -(M_z * I_y + M_y * I_yz) / determinant, (M_y * I_z + M_z * I_yz) / determinant
    caption = Text("Gradient of the bending stress", "Gradient der Biegespannung")
    g_y, g_z = (sheet.let(f"g_{x}", g, N_PER_MM3, caption) for x, g in zip("yz", gradients, strict=True))
    tau_0, torque = _share_shear(sheet, section, actions, taking_shear)
    if walls is None:
        caption = Text("Gradient of the torsional stress", "Gradient der Torsionsspannung")
        return StressField(sigma_0, g_y, g_z, tau_0, sheet.let("g_t", torque / I_p, N_PER_MM3, caption))
    # Each pair of walls carries half the torque as a couple. With closed corners that is M_x/(2·A_m).
    caption = Text("Torsional stress along a wall (Bredt)", "Torsionsspannung längs einer Wand (Bredt)")
    for axis, other in AXES:
        for wall, opposite in (walls[axis], walls[axis][::-1]):
            here, there = wall.span[other].middle, opposite.span[other].middle
            stress = torque / (2 * (here - there if axis == "z" else there - here) * wall.area)
            tau_0[wall, axis].append(sheet.let(f"τ_t,{section.lines.index(wall) + 1}", stress, MPA, caption))
    return StressField(sigma_0, g_y, g_z, tau_0, None)


def _share_shear(
    sheet: Sheet, section: LineSection, actions: Actions, taking_shear: LinesByAxis
) -> tuple[dict[tuple[WeldLine, Axis], list[Line]], Quantity]:
    """The mean stresses in the lines that take each shear force, and the torque left for all lines."""
    tau_0: dict[tuple[WeldLine, Axis], list[Line]] = defaultdict(list)
    torque: Quantity = actions.M_x
    for axis, other in reversed(AXES):
        if not (lines := taking_shear[axis]):
            continue
        V, area = actions.V[axis], section.A_w
        if len(lines) < len(section.lines):
            caption = Text(f"Welds that take V_{axis}", f"Nähte, die V_{axis} tragen")
            area = sheet.let(
                f"A_w,{axis}", total(line.area for line in lines), CM2, caption, id=f"A_w_{axis}"
            )
            caption = Text("Centroid of those welds", "Schwerpunkt dieser Nähte")
            middle = sheet.let(f"{other}_V", _first_moment(lines, other) / area, MM, caption)
            moved = V * (middle - section.centroid[other])
            torque = torque + moved if axis == "y" else torque - moved
        caption = Text(f"Mean stress along {axis}", f"Mittlere Spannung in {axis}-Richtung")
        mean = sheet.let(f"τ_{axis},0", V / area, MPA, caption)
        tau_0 |= {(line, axis): [mean] for line in lines}
    if torque is not actions.M_x:
        caption = Text(
            "Torque about the point where the welds take the shear forces",
            "Torsionsmoment um den Punkt, in dem die Nähte die Querkräfte tragen",
        )
        torque = sheet.let("M_x,V", torque, KNM, caption, id="M_x_V")
    return tau_0, torque
