"""Reads the `load_cases` of a position. They go straight into columns: a model each would be too slow."""

from collections.abc import Callable, Collection, Mapping
from typing import Any, TypeVar

import numpy as np

from calculations.inputs.fields import Table, entry
from calculations.inputs.load_cases import (
    MAX_NAME_LENGTH,
    MEMBER_FORCES,
    LoadCases,
    Source,
    Stations,
    check_count,
)
from calculations.inputs.problems import MISSING, MOST_PROBLEMS, NO_LIST, NO_TABLE, unknown_key, validated
from calculations.inputs.values import PlainText, quoted, read_number, read_text
from calculations.sheet.errors import InputError, Problem
from calculations.sheet.text import Text

T = TypeVar("T")
_STATION_KEYS = ("x", *MEMBER_FORCES)
_LONG_NAME = Text("At most {limit} characters.", "Höchstens {limit} Zeichen.")


class _SourceTable(Table):
    file: PlainText = entry(Text("File", "Datei"), max_length=1000)
    sha256: PlainText = entry(Text.same("SHA-256"), max_length=1000)
    selection: PlainText = entry(Text("Selection", "Auswahl"), "", max_length=1000)


def read_source(data: Any) -> Source:
    try:
        return Source(**validated(_SourceTable, data).model_dump())
    except InputError as error:
        problems = (Problem(f"load_source.{each.path}".rstrip("."), each.message) for each in error.problems)
        raise InputError(problems) from None


def read_load_cases(rows: Any, forces: Collection[str], *, with_stations: bool = False) -> LoadCases:
    if not isinstance(rows, list | tuple):
        raise InputError.at("load_cases", NO_LIST)
    check_count(len(rows), "load_cases")
    reader = _Reader(len(rows), forces, with_stations)
    for case, row in enumerate(rows):
        reader.read_case(case, row)
    if reader.problems:
        raise InputError(reader.problems)
    return reader.load_cases()


def read_name(value: object) -> str:
    name = read_text(str(value) if type(value) is int else value).strip()
    if len(name) > MAX_NAME_LENGTH:
        raise InputError.at("", _LONG_NAME.format(limit=MAX_NAME_LENGTH))
    return name


class _Reader:
    def __init__(self, count: int, forces: Collection[str], with_stations: bool) -> None:
        self.known = ["name", *forces, *(["stations"] if with_stations else [])]
        self.names = [str(case + 1) for case in range(count)]
        self.columns = {key: np.full(count, np.nan) for key in forces}
        self.station_counts = np.zeros(count + 1, np.int64)
        self.stations: list[list[float]] = []
        self.problems: list[Problem] = []

    def read_case(self, case: int, row: object) -> None:
        for key, value in self._items(row, self.known, case):
            if key == "name":
                self.names[case] = self._value(read_name, value, case, key) or self.names[case]
            elif key == "stations":
                self._read_stations(case, value)
            else:
                self.columns[key][case] = self._value(read_number, value, case, key)

    def load_cases(self) -> LoadCases:
        columns = {key: column for key, column in self.columns.items() if not np.isnan(column).all()}
        if not self.stations:
            return LoadCases(self.names, columns)
        along = dict(zip(_STATION_KEYS, np.array(self.stations).T.copy(), strict=True))
        return LoadCases(self.names, columns, Stations(np.cumsum(self.station_counts), along))

    def _read_stations(self, case: int, rows: object) -> None:
        if not isinstance(rows, list | tuple):
            self._report(NO_LIST, case, "stations")
            return
        stations = []
        for index, row in enumerate(rows):
            place = (case, "stations", index)
            given = {
                k: self._value(read_number, v, *place, k) for k, v in self._items(row, _STATION_KEYS, *place)
            }
            if "x" not in given:
                self._report(MISSING, *place, "x")
            stations.append([given.get(key) or 0.0 for key in _STATION_KEYS])
        self.stations += sorted(stations, key=lambda station: station[0])
        self.station_counts[case + 1] = len(stations)

    def _items(self, row: object, known: Collection[str], *place: object) -> list[tuple[str, Any]]:
        if not isinstance(row, Mapping):
            self._report(NO_TABLE, *place)
            return []
        for key in row:
            if key not in known:
                self._report(unknown_key(key, known), *place, key)
        return [(key, value) for key, value in row.items() if key in known and value is not None]

    def _value(self, read: Callable[[object], T], value: object, *place: object) -> T | None:
        try:
            return read(value)
        except InputError as error:
            self._report(error.problems[0].message, *place)
            return None

    def _report(self, message: Text, *place: object) -> None:
        self.problems.append(Problem(".".join(map(quoted, ("load_cases", *place))), message))
        if len(self.problems) >= MOST_PROBLEMS:
            raise InputError(self.problems)
