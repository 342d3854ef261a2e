"""Builds load cases from the selected rows, with the signs that the kind expects."""

from collections import Counter
from collections.abc import Collection
from itertools import chain, product
from math import prod

import numpy as np

from calculations.inputs.load_cases import MAX_NAME_LENGTH, MEMBER_FORCES, LoadCases, Stations, check_count
from calculations.sheet.text import Text
from calculations.tables.importing.envelopes import acts_together, bounds_along, paired_diagrams, pairings
from calculations.tables.importing.selection import END, EVERYWHERE, START, Selection
from calculations.tables.questions import excerpt, refusal
from calculations.tables.reading.table import Numbers

_LONGEST_PAIRING = 120

_NO_BEARING_LOAD = Text(
    "The table has no column Fz, and no shear force along a member from which the load would follow.",
    "Die Tabelle hat keine Spalte Fz und keinen Querkraftverlauf, aus dem die Last folgen würde.",
)
_UNCLEAR_JUMP = Text(
    "{case} is an envelope, so the load Fz does not follow from its shear forces. Export "
    "single combinations.",
    "{case} ist eine Umhüllende; aus ihren Querkräften folgt die Last Fz nicht. "
    "Exportieren Sie einzelne Kombinationen.",
)


def signs(selection: Selection) -> dict[str, int]:
    """A member that lies upside down has y and z reversed. At its end, Vz pushes up on what carries it."""
    turned = -1 if selection.is_turned else 1
    back = -1 if selection.is_reversed else 1
    at_end = -1 if selection.source.mode == "joint-end" and selection.at == END else back
    moments = (axis + place for axis in ("My", "Mz") for place in ("", "_mid", "_end"))
    return {"Vy": turned, "Vz": turned * at_end} | dict.fromkeys(moments, turned) | {"Mz": turned * back}


def at_places(
    selections: list[Selection], cases: list[str], verified: Collection[str]
) -> tuple[LoadCases, list[int]]:
    """With each load case's row of the first selection. Envelopes pair the bounds of `verified` forces."""
    check_count(sum(prod(len(selection.groups[case]) for selection in selections) for case in cases))
    sets = [
        [group[0] for group in groups]
        for case in cases
        for groups in product(*(selection.groups[case] for selection in selections))
    ]
    rows = np.array(sets, np.intp).T
    columns: dict[str, Numbers] = {}
    for selection, its_rows in zip(selections, rows, strict=True):
        forces, sign = selection.member.table.forces, signs(selection)
        for force, key in (selection.source.keys or {force: force for force in forces}).items():
            if force in forces:
                columns[key] = forces[force][its_rows] * sign.get(force, 1) + 0.0
    first, first_rows = selections[0], rows[0].tolist()
    derives_load = first.source.mode == "bearing" and "Fz" not in columns
    if derives_load and ("Vz" not in columns or first.member.table.places == "none"):
        raise refusal(_NO_BEARING_LOAD)
    if derives_load and first.at not in (START, END):
        columns["Fz"] = _jumps(first, first_rows)
    names = _names(first, first_rows)
    added: list[dict[str, float]] = []
    for (family, _), indices in _envelopes(selections, first_rows).items():
        row = first_rows[indices[0]]
        stem = _with_place(family, first, row)
        for name, pairing in pairings({key: column[indices] for key, column in columns.items()}, verified):
            names.append(_extended(stem, name, _LONGEST_PAIRING))
            first_rows.append(row)
            added.append(pairing)
        check_count(len(names))
    columns = {key: np.append(column, [one[key] for one in added]) for key, column in columns.items()}
    if derives_load and first.at in (START, END):  # Beyond a member's ends Vz is zero.
        columns["Fz"] = columns["Vz"] * (-1 if first.at == START else 1) + 0.0
    return LoadCases(names, columns), first_rows


def _envelopes(selections: list[Selection], rows: list[int]) -> dict[tuple[str, float], list[int]]:
    """The load cases that bound one envelope at one place."""
    families = {case: family for selection in selections for case, family in selection.envelopes.items()}
    member, table = selections[0].member, selections[0].member.table
    envelopes: dict[tuple[str, float], list[int]] = {}
    for index, row in enumerate(rows):
        if table.cases[row] in families and not acts_together(table.tags[row]):
            envelopes.setdefault((families[table.cases[row]], member.x[row]), []).append(index)
    return envelopes


def along_member(selection: Selection, cases: list[str]) -> LoadCases:
    member, sign = selection.member, signs(selection)
    runs = [run for case in cases if case not in selection.envelopes for run in selection.groups[case]]
    rows = list(chain.from_iterable(runs))
    plain = {"x": np.array([member.x[row] for row in rows])}
    plain |= {key: member.table.force(key, rows) * sign.get(key, 1) for key in MEMBER_FORCES}
    names = _names(selection, [run[0] for run in runs])
    counts, parts = [*map(len, runs)], [plain]
    families: dict[str, list[list[int]]] = {}
    for case in filter(selection.envelopes.__contains__, cases):
        families.setdefault(selection.envelopes[case], []).extend(selection.groups[case])
    for family, its_runs in families.items():
        x, bounds = bounds_along(member, its_runs)
        bounds |= {key: (-most, -least) for key, (least, most) in bounds.items() if sign.get(key, 1) < 0}
        for name, diagram in paired_diagrams(x, bounds):
            names.append(_extended(family, name, _LONGEST_PAIRING))
            counts.append(len(diagram["x"]))
            parts.append(diagram)
        check_count(len(names))
    check_count(len(names))
    columns = {key: np.concatenate([part[key] for part in parts]) + 0.0 for key in plain}
    return LoadCases(names, {}, Stations(np.cumsum([0, *counts]), columns))


def _jumps(selection: Selection, rows: list[int]) -> Numbers:
    """A load on the top flange makes Vz drop by its size."""
    member, table = selection.member, selection.member.table
    shear, loads = table.forces["Vz"], []
    for row in rows:
        case = table.cases[row]
        sides, whole = selection.groups[case], member.rows_by_case[case]
        if case in selection.envelopes or len(sides) > 2:
            raise refusal(_UNCLEAR_JUMP, case=excerpt(case))
        places = [member.x[other] for other in whole]
        direction = 1 if next((x for x in places if x != places[0]), np.inf) > places[0] else -1
        loads.append(direction * (shear[sides[0][0]] - shear[sides[-1][0]]))
    signed: Numbers = np.array(loads).round(10) * signs(selection)["Vz"] + 0.0
    return signed


def _names(selection: Selection, rows: list[int]) -> list[str]:
    """The combination's name, with as much more as tells its load cases apart."""
    table = selection.member.table
    names = [_with_place(table.cases[row][:MAX_NAME_LENGTH], selection, row) for row in rows]
    counts = Counter(names)
    names = [
        _extended(name, table.tags[row]) if counts[name] > 1 and table.tags[row] else name
        for name, row in zip(names, rows, strict=True)
    ]
    counts, seen = Counter(names), Counter[str]()
    for index, name in enumerate(names):
        if counts[name] > 1:
            seen[name] += 1
            names[index] = _extended(name, f"({seen[name]})")
    return names


def _with_place(name: str, selection: Selection, row: int) -> str:
    """Where every station is a load case of its own."""
    needs_place = (
        selection.source.mode != "stations"
        and selection.at == EVERYWHERE
        and len(selection.member.places) > 1
    )
    return _extended(name, f"@ {selection.member.short_place(row)}") if needs_place else name


def _extended(name: str, more: str, longest: int = 60) -> str:
    more = excerpt(more, longest)
    return f"{name[: MAX_NAME_LENGTH - len(more) - 1]} {more}".strip()
