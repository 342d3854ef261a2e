"""Changes to the load cases, cell by cell and row by row."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from calculations.engine.kind import Kind
from calculations.inputs.load_case_reading import read_name
from calculations.inputs.load_cases import LoadCases, check_count
from calculations.inputs.values import read_number
from calculations.kinds.position_file import parse_loads
from calculations.sheet.errors import InputError, Problem

Cell = tuple[int, str]
"""A load case's index, and "name" or a force's key."""
BadCells = dict[str, str]
"""FormValues that the table cannot hold, by "row.column"."""

NAME = "name"


def cell_of(key: str, kind: Kind[Any], loads: LoadCases) -> Cell | None:
    row, _, column = key.partition(".")
    if row.isdecimal() and len(row) < 8 and int(row) < len(loads):
        return (int(row), column) if column == NAME or column in kind.known_forces() else None
    return None


def cell_problems(kind: Kind[Any], bad_cells: BadCells) -> list[Problem]:
    problems = []
    for key, text in bad_cells.items():
        try:
            parse_loads(kind, [{key.partition(".")[2]: text}])
        except InputError as error:
            problems.append(Problem(f"load_cases.{key}", error.problems[0].message))
    return problems


def with_cells(
    kind: Kind[Any], loads: LoadCases, bad_cells: BadCells, typed: Mapping[Cell, str]
) -> tuple[LoadCases, BadCells]:
    """Applies typed cells. An unreadable one keeps its old value, and its text goes to `bad_cells`."""
    if not typed:
        return loads, bad_cells
    names, bad_cells = list(loads.names), dict(bad_cells)
    touched = {column for _, column in typed} - {NAME}
    columns = {key: np.array(loads.columns.get(key, np.full(len(loads), np.nan))) for key in touched}
    for (row, column), text in typed.items():
        bad_cells.pop(f"{row}.{column}", None)
        try:
            if column == NAME:
                names[row] = read_name(text) or str(row + 1)
            else:
                columns[column][row] = read_number(text) if text.strip() else math.nan
        except InputError:
            bad_cells[f"{row}.{column}"] = text
    is_same = names == list(loads.names) and all(
        np.array_equal(column, loads.columns.get(key, np.full(len(loads), np.nan)), equal_nan=True)
        for key, column in columns.items()
    )
    if is_same:
        return loads, bad_cells
    return replace(loads, names=names, columns={**loads.columns, **columns}, source=None), bad_cells


def with_new_rows(loads: LoadCases, count: int) -> LoadCases:
    total = len(loads) + count
    check_count(total)
    stations = loads.stations
    return LoadCases(
        [*loads.names, *map(str, range(len(loads) + 1, total + 1))],
        {key: np.pad(column, (0, count), constant_values=np.nan) for key, column in loads.columns.items()},
        replace(stations, offsets=np.pad(stations.offsets, (0, count), "edge")) if stations else None,
    )


def without_row(loads: LoadCases, bad_cells: BadCells, gone: int) -> tuple[LoadCases, BadCells]:
    kept = replace(loads.take(row for row in range(len(loads)) if row != gone), source=None)
    if kept.stations and not kept.stations.offsets[-1]:
        kept = replace(kept, stations=None)
    moved = {}
    for key, text in bad_cells.items():
        row, column = key.split(".")
        if int(row) != gone:
            moved[f"{int(row) - (int(row) > gone)}.{column}"] = text
    return kept, moved
