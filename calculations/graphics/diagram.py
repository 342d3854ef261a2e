"""A diagram's data, given once and drawn by plotly on the screen and as SVG on paper."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from calculations.graphics.diagram_plotly import plotly_figure
from calculations.graphics.diagram_svg import diagram_svg
from calculations.graphics.lettering import Label
from calculations.graphics.palette import FAIL, TONES, UTILISATION_COLOURS, UTILISATION_LIMITS, Tone
from calculations.graphics.series import BAND_NAMES, Bars, Floats, Limit, Note, Plot, Series, Shape, thin
from calculations.sheet.numbers import NOISE, passes


def _floats(*arrays: ArrayLike) -> list[Floats]:
    return list(np.broadcast_arrays(*(np.asarray(a, dtype=float).ravel() for a in arrays)))


def _bands(utilisations: Floats) -> NDArray[np.intp]:
    """NaN sorts last, and so counts as failing."""
    return np.searchsorted(UTILISATION_LIMITS, utilisations - NOISE)


def _segments(starts: Floats, ends: Floats) -> Floats:
    return np.column_stack([starts, ends, np.full(starts.size, np.nan)]).ravel()


class Diagram(Plot):
    """Values are in the units that the axes' labels name. A `name` goes into the legend."""

    def line(
        self,
        x: ArrayLike,
        y: ArrayLike,
        name: Label | None = None,
        tone: Tone = "accent",
        *,
        dashed: bool = False,
        width: float = 1.6,
    ) -> None:
        xs, ys = _floats(x, y)
        self.series.append(Series("line", xs, ys, TONES[tone], name, width, dashed))

    def area(self, x: ArrayLike, y: ArrayLike, name: Label | None = None, tone: Tone = "accent") -> None:
        """A closed outline with a light fill."""
        xs, ys = (np.append(values, values[:1]) for values in _floats(x, y))
        self.series.append(Series("area", xs, ys, TONES[tone], name, width=1))

    def graded_line(self, x: ArrayLike, y: ArrayLike, utilisations: ArrayLike) -> None:
        """A thick line, each piece coloured by the greater utilisation at its two ends."""
        xs, ys, etas = _floats(x, y, utilisations)
        bands = _bands(np.maximum(etas[:-1], etas[1:]))
        drawn = np.isfinite(xs[:-1] + xs[1:] + ys[:-1] + ys[1:])
        for band in np.unique(bands[drawn]):
            at = np.flatnonzero(drawn & (bands == band))
            pieces = _segments(xs[at], xs[at + 1]), _segments(ys[at], ys[at + 1])
            colour, name = UTILISATION_COLOURS[band], BAND_NAMES[band]
            self.series.append(Series("line", *pieces, colour, name, width=5))

    def markers(
        self,
        x: ArrayLike,
        y: ArrayLike,
        name: Label | None = None,
        tone: Tone = "ink",
        shape: Literal["dots", "crosses", "rings"] = "dots",
    ) -> None:
        xs, ys = _floats(x, y)
        self.series.append(Series(shape, xs, ys, TONES[tone], name, width=8))

    def cloud(self, x: ArrayLike, y: ArrayLike, utilisations: ArrayLike, names: Sequence[str] = ()) -> None:
        """Load cases as points coloured by utilisation; of very many, a sample that keeps the worst."""
        xs, ys, etas = _floats(x, y, utilisations)
        etas = np.where(np.isnan(etas), np.inf, etas)
        shown = thin(xs, ys, etas)
        bands = _bands(etas[shown])
        for band in np.unique(bands):
            at, colour = shown[bands == band], UTILISATION_COLOURS[band]
            shape: Shape = "crosses" if colour == FAIL else "dots"
            labels = [names[index] for index in at.tolist()] if len(names) else ()
            points = Series(shape, xs[at], ys[at], colour, BAND_NAMES[band], 8 if shown.size < 40 else 4.5)
            self.series.append(replace(points, names=labels, utilisations=etas[at]))

    def arrows(
        self,
        x: ArrayLike,
        y: ArrayLike,
        dx: ArrayLike,
        dy: ArrayLike,
        name: Label | None = None,
        tone: Tone = "muted",
    ) -> None:
        xs, ys, across, up = _floats(x, y, dx, dy)
        length = np.hypot(across, up)
        at = np.isfinite(xs + ys + length) & (length > 0)
        shafts = _segments(xs[at], (xs + across)[at]), _segments(ys[at], (ys + up)[at])
        self.series.append(Series("arrows", *shafts, TONES[tone], name, width=1))

    def bars(
        self, values: ArrayLike, name: Label | None = None, tone: Tone = "accent", utilisations: ArrayLike = 0
    ) -> None:
        """A level bar for each of the `categories`, red where its utilisation is over 1."""
        lengths, etas = _floats(values, utilisations)
        self.bar_sets.append(Bars(lengths, TONES[tone], [not passes(eta) for eta in etas], name))

    def limit(self, axis: Literal["x", "y"], value: float, text: Label = "", tone: Tone = "fail") -> None:
        if np.isfinite(value):
            self.limits.append(Limit(axis, float(value), text, TONES[tone]))

    def note(self, x: float, y: float, text: Label) -> None:
        if np.isfinite(x + y):
            self.notes.append(Note(float(x), float(y), text))

    def plotly(self, language: str) -> dict[str, Any]:
        """`data`, `layout` and `config`, ready for JSON. The title is left to the page."""
        return plotly_figure(self, language)

    def svg(self, language: str) -> str:
        return diagram_svg(self, language)
