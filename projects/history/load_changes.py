"""The load cases that differ between two revisions. They are matched by name."""

from collections import Counter

import numpy as np
from django.utils.translation import gettext as _
from numpy.typing import NDArray

from calculations.inputs.load_cases import LoadCases
from calculations.sheet.numbers import as_typed
from projects.history.input_changes import Change
from projects.language import language

MOST_LISTED = 20


def load_changes(old: LoadCases, new: LoadCases) -> tuple[list[Change], int]:
    """The first few changes, and how many more load cases differ."""
    before, after = _places(old), _places(new)
    shared = [name for name in after if name in before]
    differs = _differ(old.take(before[name] for name in shared), new.take(after[name] for name in shared))
    names = [
        *(shared[case] for case in np.flatnonzero(differs)),
        *(name for name in after if name not in before),
        *(name for name in before if name not in after),
    ]
    changes = [
        Change(_("Number of load cases"), str(len(old)), str(len(new))),
        Change(_("Source of the loads"), _source(old), _source(new)),
    ]
    changes = [change for change in changes if change.old != change.new]
    changes += [_case_change(old, before.get(name), new, after.get(name)) for name in names[:MOST_LISTED]]
    if not changes:
        changes = [Change(_("Order of the load cases"), "", _("changed"))]
    return changes, max(0, len(names) - MOST_LISTED)


def _places(loads: LoadCases) -> dict[tuple[str, int], int]:
    """Row indices by name and occurrence, since names can repeat."""
    seen: Counter[str] = Counter()
    places = {}
    for case, name in enumerate(loads.names):
        places[name, seen[name]] = case
        seen[name] += 1
    return places


def _differ(old: LoadCases, new: LoadCases) -> NDArray[np.bool_]:
    blank = np.full(len(old), np.nan)
    differs = np.zeros(len(old), bool)
    for key in {*old.columns, *new.columns}:
        a, b = old.columns.get(key, blank), new.columns.get(key, blank)
        differs |= (a != b) & ~(np.isnan(a) & np.isnan(b))
    differs |= _station_counts(old) != _station_counts(new)
    if old.stations and new.stations:
        alike = np.flatnonzero(~differs)
        old_rows, new_rows = old.stations.take(alike), new.stations.take(alike)
        case_of_row = np.repeat(alike, old_rows.counts)
        for key, column in old_rows.columns.items():
            differs[case_of_row[column != new_rows.columns[key]]] = True
    return differs


def _station_counts(loads: LoadCases) -> NDArray[np.int64]:
    return loads.stations.counts if loads.stations else np.zeros(len(loads), np.int64)


def _case_change(old: LoadCases, old_case: int | None, new: LoadCases, new_case: int | None) -> Change:
    before = {} if old_case is None else old.row(old_case)
    after = {} if new_case is None else new.row(new_case)
    keys = [key for key in before | after if key != "name" and before.get(key) != after.get(key)]
    old_text, new_text = ([_force(key, row[key]) for key in keys if key in row] for row in (before, after))
    if "stations" in before and "stations" in after and "stations" in keys:
        new_text.append(_("other forces along the member"))
    label = _("Load case %(name)s [kN, kNm]") % {"name": (before | after)["name"]}
    return Change(label, "; ".join(old_text), "; ".join(new_text))


def _force(key: str, value: float | list[dict[str, float]]) -> str:
    if isinstance(value, list):
        return _("stations: %(count)d") % {"count": len(value)}
    return f"{key} = {as_typed(value, language())}"


def _source(loads: LoadCases) -> str:
    source = loads.source
    return f"{source.file} ({source.sha256[:8]}) {source.selection}".rstrip() if source else ""
