"""A bending moment along a member. Arrays have a row for each place and a column for each load case."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from calculations.inputs.load_cases import Column
from calculations.mechanics.critical_moment import PLACES
from calculations.sheet import Condition, Line, Sheet, Text, acts, where
from calculations.sheet.units import KNM

SpanLoad = Literal["uniform", "point"]
Mask = NDArray[np.bool_]
# Shares of the peak moment: what counts as nothing, and how far a diagram may stray from a standard shape.
NEGLIGIBLE = 0.05
_STRAYING = 0.1
NEAR_END = 0.02  # of the length
KINKS = {"uniform": 0.0, "point": 0.5}


def per_case(sheet: Sheet, mask: Mask) -> Condition:
    """A condition on the diagrams, which keep their columns even for one load case."""
    return Condition(mask[0] if sheet.is_printing else mask)


def arch(t: Column, kinks: Column) -> Column:
    """The moment of a span's own load over its largest: a triangle up to the kink, or a parabola."""
    if not kinks.any():
        return 4 * t * (1 - t)
    top = np.where(kinks > 0, kinks, 0.5)
    return np.where(kinks > 0, np.minimum(t / top, (1 - t) / (1 - top)), 4 * t * (1 - t))


class Places:
    """Points of a member, each in the interval between two stations."""

    def __init__(self, stations: Column, x: Column) -> None:
        self._index = None
        if len(stations) > 2:
            self._index = np.zeros(np.broadcast_shapes(x.shape, stations[:1].shape), np.intp)
            for inner in stations[1:-1]:
                self._index += inner < x
        start, end = self.pick(stations[:-1]), self.pick(stations[1:])
        self.t: Column = np.clip((x - start) / np.maximum(end - start, 1e-9), 0, 1)

    def pick(self, by_interval: Column) -> Column:
        return by_interval if self._index is None else np.take_along_axis(by_interval, self._index, axis=0)

    def between(self, by_station: Column) -> Column:
        return self.pick(by_station[:-1]) + self.pick(by_station[1:] - by_station[:-1]) * self.t


@dataclass(frozen=True)
class MomentDiagram:
    length: float
    span_load: SpanLoad
    x: Column
    moments: Column
    bulges: Column
    """The most that each interval's own load adds to the straight line."""
    kinks: Column
    """Where that load is a point load, its place as a share of the interval; else 0."""

    def at(self, places: Places) -> Column:
        if not self.is_curved.any():
            return places.between(self.moments)
        own = places.pick(self.bulges) * arch(places.t, places.pick(self.kinks))
        return places.between(self.moments) + own

    def at_fractions(self, fractions: Column) -> Column:
        return self.at(Places(self.x, fractions * self.length))

    def slope_at(self, places: Places) -> Column:
        """Its size; under a point load, that of the steeper side."""
        start, end, kinks = (places.pick(each) for each in (*self._slopes, self.kinks))
        smooth: Column = np.abs(start + (end - start) * places.t)
        if not kinks.any():
            return smooth
        before, after = places.t < kinks + 1e-9, places.t > kinks - 1e-9
        return np.where(kinks > 0, np.maximum(np.abs(start) * before, np.abs(end) * after), smooth)

    @cached_property
    def station_slopes(self) -> Column:
        """The size of the steeper slope on either side of each station."""
        slopes = np.zeros_like(self.moments)
        slopes[:-1] = np.abs(self._slopes[0])
        slopes[1:] = np.maximum(slopes[1:], np.abs(self._slopes[1]))
        return slopes

    @cached_property
    def is_curved(self) -> Mask:
        is_curved: Mask = (self.bulges != 0).any(axis=0)
        return is_curved

    @cached_property
    def crest(self) -> tuple[Column, Column]:
        """The place and size of the largest moment that the intervals reach by their own loads."""
        rise = np.diff(self.moments, axis=0)
        level = np.clip(0.5 + rise / np.where(self.bulges == 0, np.inf, 8 * self.bulges), 0, 1)
        t = np.where(self.kinks > 0, self.kinks, level)
        sizes = np.abs(self.moments[:-1] + rise * t + self.bulges * arch(t, self.kinks))
        x = self.x[:-1] + np.diff(self.x, axis=0) * t
        if len(x) == 1:
            return x[0], sizes[0]
        return np.take_along_axis(x, sizes.argmax(axis=0)[None], axis=0)[0], sizes.max(axis=0)

    @property
    def tops(self) -> list[Column]:
        """The places of the crest, and of every point load between stations."""
        if not self.is_curved.any():
            return []
        if len(self.kinks) == 1:
            return [self.crest[0]]
        places = self.x[:-1] + np.diff(self.x, axis=0) * self.kinks
        return [self.crest[0], *places[self.kinks.any(axis=1)]]

    def crossings(self, line: Column) -> Column:
        """Where it may meet a line given at the stations: two rows for each interval, NaN if unused."""
        start, end = (self.moments - line)[:-1], (self.moments - line)[1:]
        rise, bulge = end - start, self.bulges
        slope = rise + 4 * bulge
        half = (slope + np.copysign(np.sqrt(slope**2 + 16 * bulge * start), slope)) / 2
        on_parabola = (-start / half, half / (4 * bulge))
        on_legs = (-start / (rise + bulge / self.kinks), 1 - end / (rise - bulge / (1 - self.kinks)))
        t = np.where(self.kinks > 0, on_legs, on_parabola)
        places = np.where((t > 0) & (t < 1), self.x[:-1] + np.diff(self.x, axis=0) * t, np.nan)
        return places.reshape(-1, places.shape[-1])

    @cached_property
    def peak(self) -> Column:
        peak: Column = np.maximum(np.abs(self.moments).max(axis=0), self.crest[1])
        return peak

    @cached_property
    def middle(self) -> Column:
        middle: Column = self.at_fractions(np.array([[0.5]]))[0]
        return middle

    @cached_property
    def ends(self) -> tuple[Column, Column]:
        """The larger end moment, and the other."""
        start, end = self.moments[0], self.moments[-1]
        is_first = np.abs(start) >= np.abs(end)
        return np.where(is_first, start, end), np.where(is_first, end, start)

    def put_end_moments(self, sheet: Sheet, index: str) -> tuple[Line, Line]:
        """M_h and ψ."""
        M_h = sheet.found(f"M_h,{index}", self.ends[0], KNM, Text("Larger end moment", "Größeres Randmoment"))
        M_k = sheet.found(f"M_k,{index}", self.ends[1], KNM, Text("Other end moment", "Anderes Randmoment"))
        return M_h, sheet.let(f"ψ_{index}", where(acts(M_h), M_k / M_h, 1))

    @cached_property
    def span_moment(self) -> Column:
        """What load within the span adds at mid-length; positive where it acts downwards."""
        added = self.middle - (self.moments[0] + self.moments[-1]) / 2
        return np.where(np.abs(added) > 1e-9 * self.peak, added, 0.0)

    @cached_property
    def shape(self) -> Column:
        """At PLACES, over the peak."""
        scale = 1 / np.where(self.peak > 0, self.peak, 1)
        return self._standard_shape(scale) if self._is_one_span else self.at_fractions(PLACES) * scale

    @cached_property
    def straying(self) -> Column:
        """From end moments plus one load over the span, as a share of the peak."""
        if self._is_one_span:
            return np.zeros_like(self.peak)
        standard = self._standard_shape(1 / np.where(self.peak > 0, self.peak, 1))
        straying: Column = np.abs(self.shape - standard).max(axis=0)
        return straying

    @property
    def is_irregular(self) -> Mask:
        """Whether it is none of the diagrams that the standard's tables show."""
        return self.straying > _STRAYING

    @property
    def is_straight(self) -> Mask:
        return (self.straying < 1e-6) & np.equal(self.span_moment, 0)

    @property
    def shows_load(self) -> Mask:
        return (np.abs(self.span_moment) > NEGLIGIBLE * self.peak) | (self.straying > NEGLIGIBLE)

    @property
    def near_ends(self) -> Column:
        """The moments just inside the outermost stations."""
        step = NEAR_END * (self.x[-1] - self.x[0])
        return self.at(Places(self.x, np.stack((self.x[0] + step, self.x[-1] - step))))

    @property
    def is_simply_supported(self) -> Mask:
        return (np.abs(self.ends[0]) <= NEGLIGIBLE * self.peak) & ~self.is_irregular

    @property
    def _is_one_span(self) -> bool:
        is_whole = self.x.shape == (2, 1) and (self.x[0, 0], self.x[1, 0]) == (0, self.length)
        return is_whole and bool((self.kinks == KINKS[self.span_load]).all())

    def _standard_shape(self, scale: Column) -> Column:
        parts = np.hstack((1 - PLACES, PLACES, arch(PLACES, np.array(KINKS[self.span_load]))))
        return parts @ (np.stack((self.moments[0], self.moments[-1], self.span_moment)) * scale)

    @cached_property
    def _slopes(self) -> tuple[Column, Column]:
        """At each interval's start and end. Two stations in one place mark a jump, which has no slope."""
        gaps, rise = np.diff(self.x, axis=0), np.diff(self.moments, axis=0)
        gaps = np.where(gaps > 1e-6 * self.length, gaps, np.inf)
        before, after = (np.where(self.kinks > 0, share, 0.25) for share in (self.kinks, 1 - self.kinks))
        return (rise + self.bulges / before) / gaps, (rise - self.bulges / after) / gaps
