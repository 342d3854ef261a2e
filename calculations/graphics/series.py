"""What a diagram holds, and which of very many points it shows. NaN in a coordinate breaks a line."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from calculations.graphics.lettering import Label, words
from calculations.graphics.palette import FAIL, UTILISATION_COLOURS, UTILISATION_LIMITS

Floats = NDArray[np.float64]
Shape = Literal["line", "area", "arrows", "dots", "crosses", "rings"]
Range = tuple[float, float]

BAND_NAMES = [*(words("η ≤ {limit}", limit=limit) for limit in UTILISATION_LIMITS), "η > 1"]
_ALL_SHOWN = 300
_GRID = 32
_STAGGER = np.arange(_GRID) * 0.618 % 1


@dataclass(frozen=True)
class Series:
    shape: Shape
    x: Floats
    y: Floats
    colour: str
    name: Label | None
    width: float = 1.6
    dashed: bool = False
    names: Sequence[str] = ()
    utilisations: Floats | None = None

    @property
    def legend_rank(self) -> int:
        """The bands of utilisation come last, and in their order."""
        return UTILISATION_COLOURS.index(self.colour) + 1 if self.name in BAND_NAMES else 0


@dataclass(frozen=True)
class Bars:
    values: Floats
    colour: str
    failing: Sequence[bool]
    name: Label | None

    @property
    def colours(self) -> list[str]:
        return [FAIL if fails else self.colour for fails in self.failing]


@dataclass(frozen=True)
class Note:
    x: float
    y: float
    text: Label


@dataclass(frozen=True)
class Limit:
    """A dashed line right across the diagram, where `axis` has this value."""

    axis: Literal["x", "y"]
    value: float
    text: Label
    colour: str


@dataclass
class Plot:
    title: Label
    x_label: Label = ""
    y_label: Label = ""
    equal_aspect: bool = False
    y_down: bool = False
    x_range: Range | None = None
    y_range: Range | None = None
    categories: Sequence[Label] = ()
    series: list[Series] = field(default_factory=list, init=False)
    bar_sets: list[Bars] = field(default_factory=list, init=False)
    notes: list[Note] = field(default_factory=list, init=False)
    limits: list[Limit] = field(default_factory=list, init=False)

    def span(self, axis: Literal["x", "y"]) -> Range:
        """The range that an axis shows: the one given, else the data's with a margin."""
        given = self.x_range if axis == "x" else self.y_range
        if given and np.isfinite(given).all() and given[0] < given[1]:
            return given
        parts = [getattr(series, axis) for series in self.series]
        parts.append([getattr(note, axis) for note in self.notes])
        parts.append([limit.value for limit in self.limits if limit.axis == axis])
        if axis == "x":
            parts += [np.append(bars.values, 0.0) for bars in self.bar_sets]
        values = np.concatenate(parts)
        values = values[np.isfinite(values)]
        low, high = (float(values.min()), float(values.max())) if values.size else (0.0, 0.0)
        if high - low <= 1e-9 * max(1.0, abs(high)):
            reach = max(1.0, abs(high) / 10)
            return 0.0 if self.bar_sets else low - reach, high + reach
        margin = (0.14 if self.bar_sets else 0.06) * (high - low)
        from_zero = low == 0 and not (self.equal_aspect or (axis == "y" and self.y_down))
        return low if from_zero else low - margin, high + margin


def thin(x: Floats, y: Floats, weight: Floats) -> NDArray[np.intp]:
    """The indices of the heaviest point in each cell of a grid, and of the outermost points.

    A point on its own has a cell to itself, so no outlier is lost. Those not finite are left out.
    """
    finite = np.isfinite(x + y)
    if not finite.all():
        kept = np.flatnonzero(finite)
        return kept[thin(x[kept], y[kept], weight[kept])]
    if x.size <= _ALL_SHOWN:
        return np.arange(x.size)
    rows = _on_grid(y).astype(np.intp)
    # Rows are staggered like bricks, or the points kept would line up in stripes.
    cells = rows * (_GRID + 1) + (_on_grid(x) + _STAGGER[rows]).astype(np.intp)
    heaviest = np.full(_GRID * (_GRID + 1), -np.inf)
    np.maximum.at(heaviest, cells, weight)
    candidates = np.flatnonzero(weight == heaviest[cells])[::-1]
    chosen = np.full(_GRID * (_GRID + 1), -1)
    chosen[cells[candidates]] = candidates
    outermost = [x.argmin(), x.argmax(), y.argmin(), y.argmax()]
    return np.union1d(chosen[chosen >= 0], outermost)


def _on_grid(values: Floats) -> Floats:
    low = float(values.min())
    extent = float(values.max() - low)
    return (values - low) * ((_GRID - 0.001) / (extent if extent > 1e-12 else 1.0))
