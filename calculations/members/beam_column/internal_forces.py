"""A member's internal forces along its length, from three moments or from a frame program's stations.

Arrays have a row for each place and a column for each load case, and are in N and mm.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from calculations.engine.forces import MY, MZ, VY, VZ, Force, Loads, N
from calculations.inputs.load_cases import Column, Stations
from calculations.mechanics.moment_diagram import KINKS, NEGLIGIBLE, Mask, MomentDiagram, Places, per_case
from calculations.members.beam_column.inputs import Member
from calculations.members.beam_column.statics import Balance, ask_about_contradiction
from calculations.sections.section import SectionContext
from calculations.sheet import Sheet, Text

_NAMES = ("x", "N", "V_z", "M_y", "V_y", "M_z")
_TENTHS = np.arange(1, 10)[:, None] / 10
# Frame programs leave out the rigid zones at a member's ends.
_LEAST_COVER = 0.7
# A typed shear force this close to the diagram's largest means the same; from the second share on, another.
_ROUNDED, _ANOTHER = 0.02, 0.1
_FROM_MOMENTS = Text.same("dM/dx")
_BEYOND = Text(
    "A station lies outside the member, which is {length} mm long.",
    "Eine Stelle liegt außerhalb des Stabs, der {length} mm lang ist.",
)
_TOO_FEW = Text(
    "The stations cover less than 70 % of the member's {length} mm. Give x in mm, from one end to the other.",
    "Die Stellen decken weniger als 70 % der Stablänge von {length} mm ab. Geben Sie x in mm über die ganze "
    "Länge an.",
)
_BETWEEN = Text(
    "The shear forces show an uneven load between two stations. It is taken as a point load, and gives the "
    "largest {key}. For the exact moment, add stations there: two at a point load, one for each side.",
    "Die Querkräfte zeigen eine ungleichmäßige Last zwischen zwei Stellen. Sie wird als Einzellast angesetzt "
    "und ergibt das größte {key}. Für das genaue Moment ergänzen Sie dort Stellen: an einer Einzellast zwei, "
    "eine je Seite.",
)
_POLYGON = Text(
    "The stations have no shear forces, so {key} is taken as straight between them. That holds for point "
    "loads at the stations. Under a distributed load, give the shear forces too.",
    "Die Stellen enthalten keine Querkräfte; {key} gilt daher zwischen ihnen als linear. Das trifft für "
    "Einzellasten an den Stellen zu. Geben Sie bei einer Streckenlast auch die Querkräfte an.",
)
_BOTH = Text(
    "Give either stations or {key} for the whole member, not both.",
    "Geben Sie entweder Stellen oder {key} für den ganzen Stab an, nicht beides.",
)


def _three_moments(moment: Force, axis: str) -> tuple[Force, ...]:
    def at(place: str, index: str, en: str, de: str, if_blank: Text | None) -> Force:
        label = moment.label + Text(f", {en}", f", {de}")
        return moment.but(key=moment.key + place, symbol=f"M_{axis},{index}", label=label, if_blank=if_blank)

    return (
        at("", "0", "start", "Anfang", None),
        at("_mid", "m", "middle", "Mitte", Text("linear", "linear")),
        at("_end", "L", "end", "Ende", Text("= start", "= Anfang")),
    )


FORCES = (
    N,
    VY.but(if_blank=_FROM_MOMENTS),
    VZ.but(if_blank=_FROM_MOMENTS),
    *_three_moments(MY, "y"),
    *_three_moments(MZ, "z"),
)
_AT_STATIONS = (N, VY, VZ, MY, MZ)


@dataclass(frozen=True)
class Bending:
    """A moment and its shear force: the larger of what is given and what the moment needs."""

    diagram: MomentDiagram
    M_el: float
    """W_el·f_y, against which a moment counts as large or small."""
    given_shear: Column
    lacks_middle: Mask
    """Typed as a straight line between its ends, or not at all. A single moment stands for the largest."""
    least_shear: Column | None = None
    """In each interval, beside the shear forces of stations. NaN where a load case has none."""

    @cached_property
    def _parts(self) -> tuple[Column, Column]:
        """The factors on the given shear force, and on the diagram's slope.

        A single one that repeats the diagram's largest is that at the support, and does not act in mid-span.
        """
        given, steepest = np.abs(self.given_shear).max(axis=0), self.diagram.station_slopes.max(axis=0)
        ratio = given / np.where(steepest > 0, steepest, np.inf)
        on_given = np.clip((np.abs(ratio - 1) - _ROUNDED) / (_ANOTHER - _ROUNDED), 0, 1)
        on_slope = np.maximum(ratio, 1)
        if self.least_shear is None:
            return on_given, on_slope
        is_single = np.isnan(self.least_shear[0])
        return np.where(is_single, on_given, 1), np.where(is_single, on_slope, 0)

    @cached_property
    def shear_at_stations(self) -> Column:
        on_given, on_slope = self._parts
        shear = np.maximum(on_given * np.abs(self.given_shear), on_slope * self.diagram.station_slopes)
        if self.least_shear is not None:
            shear[:-1] = np.fmax(shear[:-1], self.least_shear)
            shear[1:] = np.fmax(shear[1:], self.least_shear)
        return shear

    def shear_at(self, places: Places) -> Column:
        slope = self.diagram.slope_at(places)
        if not self.given_shear.any():
            return slope
        # At a point load between two stations, the shear force jumps.
        jumps = (places.pick(self.diagram.kinks) > 0) & (
            places.pick(self.given_shear[:-1]) != places.pick(self.given_shear[1:])
        )
        given = np.where(jumps, slope, np.abs(places.between(self.given_shear)))
        shear: Column = np.maximum(self._parts[0] * given, self._parts[1] * slope)
        return shear if self.least_shear is None else np.fmax(shear, places.pick(self.least_shear))


@dataclass(frozen=True)
class InternalForces:
    x: Column
    N: Column
    y: Bending
    """M_y with V_z."""
    z: Bending
    """M_z with V_y."""

    def sections(self) -> Iterator[dict[str, Column]]:
        """x and the forces at each station, at each tenth point and point load, and where the moments peak.

        They come one place at a time, so that the arrays stay in the processor's cache.
        """
        y, z = self.y, self.z
        about_y, about_z = (y.shear_at_stations, y.diagram.moments), (z.shear_at_stations, z.diagram.moments)
        for station in zip(self.x, self.N, *about_y, *about_z, strict=True):
            yield dict(zip(_NAMES, station, strict=True))
        for x in (*(_TENTHS * y.diagram.length), *y.diagram.tops, *z.diagram.tops):
            yield self.section_at(x)

    def section_at(self, x: Column) -> dict[str, Column]:
        y, z, at = self.y, self.z, Places(self.x, x[None])
        forces = (at.between(self.N), y.shear_at(at), y.diagram.at(at), z.shear_at(at), z.diagram.at(at))
        return dict(zip(_NAMES, (x, *(force[0] for force in forces)), strict=True))


def read_internal_forces(section: SectionContext, loads: Loads, inputs: Member) -> InternalForces:
    sheet, length, span_load = section.sheet, inputs.member.length, inputs.buckling.span_load
    profile = section.profile
    M_el = {"My": float(profile.W_el_y * profile.f_y), "Mz": float(profile.W_el_z * profile.f_y)}

    def typed(key: str, otherwise: Column | float = 0.0) -> Column:
        is_given = loads.is_given(key)
        found = np.where(is_given.value, loads[key].value, otherwise) if is_given.any() else otherwise
        return np.broadcast_to(found, len(sheet.cases))

    x = np.array([[0], [length]])
    forces = {key: np.stack((typed(key),) * 2) for key in ("N", "Vy", "Vz")}
    bulges, kinks = {}, dict.fromkeys(("My", "Mz"), np.array([[KINKS[span_load]]]))
    lacks_middle = {}
    for key in ("My", "Mz"):
        forces[key] = np.stack((start := typed(key), typed(f"{key}_end", start)))
        chord = forces[key].mean(axis=0)
        bulges[key] = (typed(f"{key}_mid", chord) - chord)[None]
        lacks_middle[key] = ~loads.is_given(f"{key}_mid").value & (
            loads.is_given(f"{key}_end").value | (start == 0)
        )

    stations, least_shear = loads.stations(), {}
    if stations is not None and stations.counts.any():
        has_stations = stations.counts > 0
        for force in FORCES:
            is_both = per_case(sheet, has_stations & (typed(force.key) != 0))
            sheet.refuse_if(is_both, f"load_cases.{force.key}", _BOTH.format(key=force.key))
        x, forces = _with_stations(sheet, stations, x, forces, length)
        for key, shear in (("My", forces["Vz"]), ("Mz", -forces["Vy"])):
            balance = _balance(key, x, forces, np.where(has_stations, shear, 0), M_el[key])
            ask_about_contradiction(sheet, key, balance, is_confirmed=inputs.options.stations_confirmed)
            bulge, kink = balance.loads(span_load)
            has_shear = balance.slopes.any(axis=0)
            if span_load == "uniform":
                bulge = np.where(has_shear, bulge, _through_three_moments(x, forces[key], stations.counts))
            if has_shear.any():
                least_shear[key] = np.where(has_shear, balance.least_shear * (bulge == 0), np.nan)
            bulges[key] = np.where(has_stations, bulge, np.pad(bulges[key], ((0, len(x) - 2), (0, 0))))
            kinks[key] = np.where(has_stations, kink, kinks[key])
            lacks_middle[key] = lacks_middle[key] & ~has_stations

    def bending(key: str, shear: str) -> Bending:
        diagram = MomentDiagram(length, span_load, x, forces[key], bulges[key], kinks[key])
        if span_load == "uniform" and diagram.kinks.any():
            even = replace(diagram, bulges=np.where(diagram.kinks > 0, 0, diagram.bulges))
            is_guessed = per_case(sheet, diagram.peak > 1.005 * even.peak)
            sheet.warn("load-between-stations", _BETWEEN.format(key=key), is_guessed)
        if span_load == "uniform" and len(x) > 2:
            is_coarse = np.diff(x, axis=0).max(axis=0) > 0.26 * length
            is_polygon = is_coarse & ~forces[shear].any(axis=0) & ~diagram.is_curved & (diagram.peak > 0)
            if is_polygon.any():
                is_bent = per_case(sheet, is_polygon & (diagram.straying > NEGLIGIBLE))
                sheet.warn("stations-without-shear", _POLYGON.format(key=key), is_bent)
        return Bending(diagram, M_el[key], forces[shear], lacks_middle[key], least_shear.get(key))

    return InternalForces(x, forces["N"], bending("My", "Vz"), bending("Mz", "Vy"))


def _through_three_moments(x: Column, moments: Column, counts: NDArray[np.int64]) -> Column:
    """The bulges of a parabola through both ends and the middle, as for typed moments; else 0."""
    bulges = np.zeros_like(moments[1:])
    if len(x) > 2:
        is_centred = (counts == 3) & (np.abs(2 * x[1] - x[0] - x[2]) < 1e-3 * (x[2] - x[0]))
        bulges[:2] = is_centred * (2 * moments[1] - moments[0] - moments[2]) / 8
    return bulges


def _balance(key: str, x: Column, forces: dict[str, Column], slopes: Column, M_el: float) -> Balance:
    balance = Balance(x, forces["N"], forces[key], slopes, M_el, np.abs(forces["Vz"]).max(axis=0))
    if key == "Mz" and balance.is_broken.any():
        # Nothing depends on the sign of M_z, so either convention will do if it holds throughout.
        is_reversed = balance.is_broken & ~replace(balance, slopes=-slopes).is_broken
        return replace(balance, slopes=np.where(is_reversed, -slopes, slopes))
    return balance


def _with_stations(
    sheet: Sheet, stations: Stations, x: Column, typed: dict[str, Column], length: float
) -> tuple[Column, dict[str, Column]]:
    """Load cases with fewer stations than others repeat their last; typed ones have two."""
    counts = stations.counts
    steps = np.arange(max(counts.max(), 2))
    rows = np.maximum(stations.offsets[:-1] + np.minimum(steps[:, None], counts - 1), 0)

    def merged(key: str, factor: float, otherwise: Column) -> Column:
        return np.where(counts > 0, stations.columns[key][rows] * factor, otherwise[np.minimum(steps, 1)])

    x = merged("x", 1, x)
    slack = 1 + 0.001 * length
    is_outside = per_case(sheet, (x[0] < -slack) | (x[-1] > length + slack))
    sheet.refuse_if(is_outside, "load_cases.stations", _BEYOND.format(length=length))
    is_short = per_case(sheet, x[-1] - x[0] < _LEAST_COVER * length)
    sheet.refuse_if(is_short, "load_cases.stations", _TOO_FEW.format(length=length))
    return x, {force.key: merged(force.key, force.unit.factor, typed[force.key]) for force in _AT_STATIONS}
