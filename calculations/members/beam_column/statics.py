"""V = dM/dx at a member's stations: whether shear forces and moments agree, and what load they show.

Arrays have a row for each station, or interval, and a column for each load case.
"""

import re
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calculations.inputs.load_cases import Column
from calculations.mechanics.moment_diagram import NEGLIGIBLE, Mask, SpanLoad, per_case
from calculations.sheet import Sheet, Text
from calculations.sheet.units import KN, KNM

_SAME_PLACE = 20  # mm: stations this close are the two sides of a jump
_ROUNDED_PLACE = 10  # mm
_TRACE = 0.02  # of the elastic resistance to bending
# A slab or an eccentric load spreads moments along a member. Where stations within the span show the
# diagram, that may be a share of what the shear force builds up, and all of it for a V_y that is minor.
_SPREAD, _MINOR = 0.25, 0.15
_FLAT = 0.03  # of what the shear force builds up: the moments are missing, or in another unit
# Under second-order forces N adds to the slope: at most N times this rotation, and this share of the slope.
_ROTATION, _AMPLIFICATION = 0.02, 0.3
# Between two stations, load counts as a point load if its resultant is this far from the middle, as a share
# of their distance, or if it is this many times the member's mean load.
_OFF_CENTRE = 0.05
_CONCENTRATED = 1.3
# As programs name an envelope, or as a table's import numbers its runs.
_ENVELOPE = re.compile(r"(?<![a-z])(max|min|env|umh|einh)|\(\d+\)$", re.IGNORECASE)
_CONTRADICTION = Text(
    "Between x = {start} mm and x = {end} mm, {M} changes by {rise} kNm, but {V} = {first} and {second} kN "
    "give {least} to {most} kNm ({rule}). Check signs and units; at a support or a point moment, give two "
    "stations, one for each side. If the values are right, as in an envelope, confirm the stations in the "
    "options (options.stations_confirmed = true).",
    "Zwischen x = {start} mm und x = {end} mm ändert sich {M} um {rise} kNm; aus {V} = {first} und {second} "
    "kN folgen aber {least} bis {most} kNm ({rule}). Prüfen Sie Vorzeichen und Einheiten; geben Sie an einem "
    "Auflager oder Einzelmoment zwei Stellen an, eine je Seite. Stimmen die Werte, etwa bei einer "
    "Umhüllenden, bestätigen Sie die Stellen in den Optionen (options.stations_confirmed = true).",
)
_ACCEPTED = Text(
    "{V} and {M} at the stations are not in equilibrium, as in an envelope. There the moment is taken as "
    "straight between the stations, and the larger of {V} and its slope counts.",
    "{V} und {M} stehen an den Stellen nicht im Gleichgewicht, wie bei einer Umhüllenden. Dort gilt das "
    "Moment zwischen den Stellen als linear, und der größere Wert aus {V} und seiner Steigung wird "
    "angesetzt.",
)
_KEYS = {"My": ("Vz", 1, "Vz = dMy/dx"), "Mz": ("Vy", -1, "Vy = −dMz/dx")}


@dataclass(frozen=True)
class Balance:
    """One moment against its shear force, which is signed as its slope."""

    x: Column
    N: Column
    moments: Column
    slopes: Column
    M_el: float
    main_shear: Column
    """The largest V_z."""

    @cached_property
    def gaps(self) -> Column:
        gaps = np.diff(self.x, axis=0)
        return np.where(gaps > _SAME_PLACE, gaps, 0)

    @cached_property
    def rise(self) -> Column:
        return np.diff(self.moments, axis=0)

    @cached_property
    def reach(self) -> tuple[Column, Column]:
        """Under loads of one direction, spread or concentrated, the rise lies between these."""
        first, second = self.slopes[:-1] * self.gaps, self.slopes[1:] * self.gaps
        return np.minimum(first, second), np.maximum(first, second)

    @cached_property
    def allowance(self) -> Column:
        """What rounding and second-order effects may add to each rise."""
        shear = np.maximum(np.abs(self.slopes[:-1]), np.abs(self.slopes[1:]))
        rounding = _last_digit(self.moments, KNM.factor) + _last_digit(self.slopes, KN.factor) * self.gaps / 2
        slope = np.maximum(shear * self.gaps, np.abs(self.rise))
        deflection = np.minimum(
            _ROTATION * np.abs(self.N[1:] + self.N[:-1]) / 2 * self.gaps, _AMPLIFICATION * slope
        )
        allowance: Column = np.minimum(rounding, 0.1 * self.M_el) + shear * _ROUNDED_PLACE + deflection
        return allowance

    @cached_property
    def _built_up(self) -> Column:
        steps = np.maximum(np.abs(self.rise) * (self.gaps > 0), np.abs(self.reach[0] + self.reach[1]) / 2)
        built_up: Column = steps.sum(axis=0)
        return built_up

    @cached_property
    def _is_flat(self) -> Mask:
        is_flat: Mask = np.abs(self.moments).max(axis=0) < _FLAT * self._built_up
        return is_flat

    @cached_property
    def misfit(self) -> Column:
        least, most = self.reach
        outside = np.maximum(least - self.rise, self.rise - most)
        # With no moment to speak of, only a load right on a station could explain a shear force of one sign.
        outside = np.where(self._is_flat & (least * most >= 0), np.abs(least + most) / 2, outside)
        is_tested = (self.gaps > 0) & self.slopes.any(axis=0)
        return np.where(is_tested, np.maximum(outside - self.allowance, 0), 0)

    @property
    def has_inner_stations(self) -> Mask:
        has_inner_stations: Mask = self.gaps.max(axis=0) < 0.6 * (self.x[-1] - self.x[0])
        return has_inner_stations

    @cached_property
    def is_broken(self) -> Mask:
        if not self.slopes.any():
            return np.zeros(self.slopes.shape[1], bool)
        is_held = (np.abs(self.slopes).max(axis=0) < _MINOR * self.main_shear) & ~self._is_flat
        spread = np.where(is_held, 1, _SPREAD) * self._built_up * self.has_inner_stations
        tolerance = np.maximum(NEGLIGIBLE * np.abs(self.moments).max(axis=0), spread)
        is_broken: Mask = self.misfit.sum(axis=0) > tolerance + _TRACE * self.M_el
        return is_broken

    @property
    def least_shear(self) -> Column:
        """What each interval's rise needs, whatever the stations say."""
        return np.maximum(np.abs(self.rise) - self.allowance, 0) / np.where(self.gaps > 0, self.gaps, np.inf)

    def loads(self, span_load: SpanLoad) -> tuple[Column, Column]:
        """The bulges and kinks. The load between two stations shows in the shear forces there.

        An uneven load is taken as a point load where the two tangents meet, which no load of one direction
        can pass. A point load at a station, or missing shear forces, leave the straight line.
        """
        x, slopes, gaps, rise = self.x, self.slopes, np.diff(self.x, axis=0), self.rise
        first, second = slopes[:-1] * gaps - rise, rise - slopes[1:] * gaps
        is_loaded = (first * second > 0) & (gaps > 0)
        both, spacing = np.where(is_loaded, first + second, 0), np.where(is_loaded, gaps, 1)
        place = np.clip(second / np.where(is_loaded, both, 1), 1e-9, 1 - 1e-9)
        load = np.abs(both) / spacing
        is_heavy = load * (x[-1] - x[0]) > _CONCENTRATED * load.sum(axis=0) * spacing
        is_point = is_loaded & (is_heavy | (np.abs(place - 0.5) > _OFF_CENTRE) | (span_load == "point"))
        return both * np.where(is_point, place * (1 - place), 1 / 8), np.where(is_point, place, 0)


def _last_digit(values: Column, unit: float) -> Column:
    """To what each load case's values seem to be rounded."""
    digit = np.zeros(values.shape[1])
    for step in (0.1 * unit, unit):
        steps = values / step
        digit[(np.abs(steps - np.rint(steps)) < 1e-6).all(axis=0)] = step
    return digit * values.any(axis=0)


def ask_about_contradiction(sheet: Sheet, key: str, balance: Balance, *, is_confirmed: bool) -> None:
    is_broken = balance.is_broken
    if not is_broken.any():
        return
    shear, sign, rule = _KEYS[key]
    is_open = is_broken & ~_is_envelope(sheet, balance)
    if is_open.any() and not is_confirmed:
        case = is_open.argmax()
        at = balance.misfit[:, case].argmax()
        start, end = (round(each) for each in balance.x[at : at + 2, case].tolist())
        first, second = (_rounded(each * sign, KN.factor) for each in balance.slopes[at : at + 2, case])
        rise, least, most = (_rounded(each[at, case], KNM.factor) for each in (balance.rise, *balance.reach))
        given = {"M": key, "V": shear, "start": start, "end": end, "first": first, "second": second}
        cause = _CONTRADICTION.format(**given, rule=rule, rise=rise, least=least, most=most)
        sheet.refuse_if(per_case(sheet, is_open), "load_cases.stations", cause)
    sheet.warn("stations-out-of-balance", _ACCEPTED.format(M=key, V=shear))


def _rounded(value: float, unit: float) -> float:
    return round(float(value) / unit, 1) + 0.0


def _is_envelope(sheet: Sheet, balance: Balance) -> Mask:
    """Its extremes come from different combinations, so its moments alone must describe the member.

    They do with stations within the span, or with no more shear than end moments of their size could cause.
    """
    is_named = np.zeros_like(balance.is_broken)
    for index in np.flatnonzero(balance.is_broken) if sheet.case_names else ():
        is_named[index] = _ENVELOPE.search(sheet.case_names[sheet.cases[index]]) is not None
    length = balance.x[-1] - balance.x[0]
    is_from_ends = np.abs(balance.slopes).max(axis=0) * length < 2.1 * np.abs(balance.moments).max(axis=0)
    found: Mask = is_named & (balance.has_inner_stations | is_from_ends)
    return found
