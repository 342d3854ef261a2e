"""Checks a table against statics: a shear force is its moment's slope, whatever the load."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np
from numpy.typing import NDArray

from calculations.sheet.text import Text
from calculations.tables.importing.envelopes import BENDING, Bounds, bounds_along
from calculations.tables.importing.selection import Selection
from calculations.tables.questions import Answers, excerpt, listing
from calculations.tables.reading.table import Numbers

SHEAR_KEY, AS_GIVEN, REVERSED = "shear", "as-given", "reversed"
# Room for eccentric loads and for loads of both directions between two stations.
_MAX_MISFIT = 0.25
# Below this share of what the shear force builds up, the moments are in another unit or about another axis.
_MIN_MOMENT = 0.03
_TRACE = 0.01
# A slab or a bracing holds a beam sideways all along, and its forces about that axis need not balance.
_MINOR = 0.15
# In second-order theory N adds to the slope. EN 1993-1-1, 5.3.2 gives the inclination.
_INCLINATION = 1 / 200

_CONTRADICTS = Text(
    "{shear} is not the slope of {moment} along {member}. This concerns: {cases}.",
    "In {member} passt {shear} nicht zur Steigung von {moment}. Betroffen: {cases}.",
)
_MEMBER, _THE_MEMBER = Text("member {name}", "Stab {name}"), Text("the member", "diesem Stab")
_WRONG_SIGN = Text(
    " With the opposite sign the shear force would fit.",
    " Mit umgekehrtem Vorzeichen würde die Querkraft passen.",
)
_CAUSES = Text(
    " Check the units, the axes and the signs of the table.",
    " Prüfen Sie Einheiten, Achsen und Vorzeichen der Tabelle.",
)
_OPTIONS = {
    REVERSED: Text("Reverse the sign of the shear force", "Vorzeichen der Querkraft umkehren"),
    AS_GIVEN: Text("I confirm: take the forces as they are", "Ich bestätige: unverändert übernehmen"),
}


@dataclass(frozen=True)
class _Stations:
    """The stations of all combinations, one after the other. Only an envelope's bounds differ."""

    names: list[str]
    case: NDArray[np.intp]
    x: Numbers
    bounds: dict[str, Bounds]


def check_statics(
    selections: list[Selection], cases: list[str], moments: Collection[str], answers: Answers
) -> list[Text]:
    """Asks about contradictions in the moments `bent`. Returns those that the engineer lets stand."""
    texts, fixes, is_fixable = [], [], True
    for selection in selections:
        if selection.member.table.places == "none" or (rows := _stations_of(selection, cases)) is None:
            continue
        name = selection.member.name
        for moment, shear, sign in BENDING:
            given = selection.member.table.forces.get(shear)
            if moment not in moments or given is None or _is_minor(rows, moment, shear):
                continue
            misfits, misfits_reversed = (
                _misfits(selection, rows, moment, shear, way) for way in (sign, -sign)
            )
            if misfits.any():
                member = _MEMBER.format(name=excerpt(name)) if name else _THE_MEMBER
                names = listing([rows.names[case] for case in np.flatnonzero(misfits)])
                texts.append(_CONTRADICTS.format(shear=shear, moment=moment, member=member, cases=names))
                fixes.append((selection, shear))
                is_fixable &= not misfits_reversed.any()
    if not texts:
        return []
    question = reduce(lambda one, other: one + " " + other, texts) + (_WRONG_SIGN if is_fixable else _CAUSES)
    options = _OPTIONS if is_fixable else {AS_GIVEN: _OPTIONS[AS_GIVEN]}
    if answers.ask(SHEAR_KEY, question, options) == AS_GIVEN:
        return texts
    for selection, shear in fixes:
        table = selection.member.table
        forces = table.forces | {shear: -table.forces[shear] + 0.0}
        selection.member = replace(selection.member, table=replace(table, forces=forces))
        selection.reversed_shears.append(shear)
    return []


def _stations_of(selection: Selection, cases: list[str]) -> _Stations | None:
    member = selection.member
    names: list[str] = []
    plain: list[list[int]] = []
    envelopes: dict[str, list[list[int]]] = {}
    for case in cases:
        rows = member.rows_by_case[case]
        if case in selection.envelopes or member.is_envelope(rows):
            runs = [member.along(run) for run in member.diagrams(rows)]
            envelopes.setdefault(selection.envelopes.get(case, case), []).extend(runs)
        elif len(run := member.distinct(rows)) > 1 and not any(member.table.tags[row] for row in run):
            names.append(case)
            plain.append(member.along(run))
    flat = [row for run in plain for row in run]
    keys = ("N", "Vy", "Vz", "My", "Mz")
    values = {key: member.table.force(key, flat) for key in keys}
    parts = [(np.array([member.x[row] for row in flat]), {key: (v, v) for key, v in values.items()})]
    counts = list(map(len, plain))
    for name, runs in envelopes.items():
        # Single extremes, or one half of an envelope, bound nothing.
        whole = [run for run in runs if len({member.x[row] for row in run}) == len(member.places)]
        if len(whole) > 1:
            names.append(name)
            parts.append(bounds_along(member, runs))
            counts.append(len(parts[-1][0]))
    if not names:
        return None
    bounds = {key: tuple(np.concatenate([part[key] for _, part in parts], axis=1)) for key in keys}
    return _Stations(
        names, np.arange(len(names)).repeat(counts), np.concatenate([x for x, _ in parts]), bounds
    )


def _is_minor(rows: _Stations, moment: str, shear: str) -> bool:
    size = {key: np.abs(bounds).max() for key, bounds in rows.bounds.items()}
    return bool(size[moment] < _MINOR * size["My"] and size[shear] < _MINOR * size["Vz"])


def _misfits(selection: Selection, rows: _Stations, moment: str, shear: str, sign: int) -> NDArray[np.bool_]:
    """For each combination. A load of one direction keeps the chord between the slopes at its two ends."""
    gaps = np.diff(rows.x) / 1000
    is_span = (np.diff(rows.case) == 0) & (gaps > 0)

    def total(values: Numbers) -> Numbers:
        return np.bincount(rows.case[1:], np.where(is_span, values, 0), len(rows.names)).astype(float)

    least, most = rows.bounds[moment]
    low, high = np.sort(sign * np.array(rows.bounds[shear]), axis=0)
    low, high = np.minimum(low[:-1], low[1:]), np.maximum(high[:-1], high[1:])
    least_rise, most_rise = least[1:] - most[:-1], most[1:] - least[:-1]
    rise = np.maximum(abs(least_rise), abs(most_rise))
    moment_step, shear_step = _last_digit(np.append(least, most)), _last_digit(np.append(low, high))
    trace = _TRACE * max(float(np.abs(rows.bounds[key]).max()) for key in ("My", "Mz"))
    if not selection.member.has_millimetres:  # Only the signs can be compared.
        against = np.where(high < -shear_step, least_rise, 0) - np.where(low > shear_step, most_rise, 0)
        return total(np.maximum(against - moment_step, 0)) > _MAX_MISFIT * total(rise) + trace
    slack = moment_step + gaps * (shear_step / 2 + _INCLINATION * np.abs(rows.bounds["N"]).max(axis=0)[1:])
    misfit = np.maximum(least_rise - high * gaps, low * gaps - most_rise)
    built_up = abs(low + high) / 2 * gaps
    is_off = total(np.maximum(misfit - slack, 0)) > _MAX_MISFIT * total(np.maximum(rise, built_up)) + trace
    built_up = np.where(low * high >= 0, np.maximum(built_up - slack, 0), 0)
    is_flat = total(np.where(built_up > 0, rise, 0)) < _MIN_MOMENT * (total(built_up) - trace)
    # A member takes its shear force from the moments where none is given.
    is_derived = (total(abs(low) + abs(high)) == 0) & (selection.source.mode == "stations")
    misfits: NDArray[np.bool_] = (is_off | is_flat) & ~is_derived
    return misfits


def _last_digit(values: Numbers) -> float:
    """What the table was rounded to. Whole numbers are mostly typed, and then exact to a tenth."""
    steps = (10.0**-digits for digits in range(1, 7))
    return next((step for step in steps if np.allclose(values / step, np.round(values / step), 0, 1e-6)), 0.0)
