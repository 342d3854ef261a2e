"""Reads a position from its file."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from calculations.engine.kind import Kind
from calculations.engine.position import FORMAT, OUTER_KEYS, PositionData
from calculations.inputs.load_case_reading import read_load_cases, read_source
from calculations.inputs.load_cases import LoadCases
from calculations.inputs.oversized import MOST_INPUTS, refuse_oversized
from calculations.inputs.problems import MISSING, NO_CHOICE, NO_TABLE, validated
from calculations.inputs.toml_reading import read_toml
from calculations.inputs.values import quoted
from calculations.kinds import KINDS
from calculations.sheet.errors import InputError, Problem
from calculations.sheet.text import Text

_OTHER_FORMAT = Text(
    "This version reads format {known}, not “{found}”. A newer file needs a newer Traglast.",
    "Diese Version liest Format {known}, nicht „{found}“. Eine neuere Datei braucht ein neueres Traglast.",
)


def parse_inputs(data: Any) -> PositionData:
    """A position with no load cases yet; any that `data` holds are not read."""
    kind = _kind_of(data)
    own = {key: value for key, value in data.items() if key not in OUTER_KEYS}
    return PositionData(kind, validated(kind.schema, own, OUTER_KEYS), LoadCases())


def parse_loads(kind: Kind[Any], rows: Any) -> LoadCases:
    refuse_oversized(rows, math.inf, "load_cases")
    return read_load_cases(rows, kind.known_forces(), with_stations=kind.takes_stations)


def parse(data: Any) -> PositionData:
    """From the keys of a position file. Faults in the inputs and in the load cases are reported together."""
    kind = _kind_of(data)
    problems: list[Problem] = []
    try:
        position = parse_inputs(data)
    except InputError as error:
        problems += error.problems
    try:
        loads = parse_loads(kind, data.get("load_cases", []))
        if data.get("load_source") is not None:
            loads = replace(loads, source=read_source(data["load_source"]))
    except InputError as error:
        problems += error.problems
    if problems:
        raise InputError(problems)
    return position.with_loads(loads)


def read(file: bytes) -> PositionData:
    return parse(read_toml(file))


def _kind_of(data: Any) -> Kind[Any]:
    if not isinstance(data, Mapping):
        raise InputError.at("", NO_TABLE)
    refuse_oversized({key: value for key, value in data.items() if key != "load_cases"}, MOST_INPUTS)
    if (found := data.get("format", FORMAT)) not in (FORMAT, str(FORMAT)) or found is True:
        raise InputError.at("format", _OTHER_FORMAT.format(known=FORMAT, found=quoted(found)))
    name = data.get("kind")
    if not isinstance(name, str) or name not in KINDS:
        unknown = NO_CHOICE.format(value=quoted(name), expected=", ".join(KINDS))
        raise InputError.at("kind", MISSING if name is None else unknown)
    return KINDS[name]
