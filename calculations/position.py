"""A position, and its file."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import tomli_w

from calculations.errors import InputError, Problem
from calculations.kind import Kind
from calculations.kinds import KINDS
from calculations.loads import LoadCases
from calculations.oversized import MOST_INPUTS, refuse_oversized
from calculations.schema import Inputs
from calculations.schema.load_cases import read_load_cases, read_source
from calculations.schema.problems import MISSING, NO_CHOICE, NO_TABLE, validated
from calculations.schema.values import quoted
from calculations.text import Text
from calculations.toml_reading import MAX_FILE_BYTES as MAX_FILE_BYTES
from calculations.toml_reading import read_toml

FORMAT = 1
_OUTER_KEYS = ("format", "kind", "load_cases", "load_source")
_NUMBERS_ON_LINES = re.compile(r"\[\n((?: +[-\d.e]+,\n)+) *\]")
_OTHER_FORMAT = Text(
    "This version reads format {known}, not “{found}”. A newer file needs a newer Traglast.",
    "Diese Version liest Format {known}, nicht „{found}“. Eine neuere Datei braucht ein neueres Traglast.",
)


@dataclass(frozen=True, eq=False)
class Position:
    kind: Kind[Any]
    inputs: Inputs
    loads: LoadCases

    def with_loads(self, loads: LoadCases) -> "Position":
        return replace(self, loads=loads)

    def inputs_dict(self) -> dict[str, Any]:
        """The file's keys without the load cases. Defaults are written out, so they can never shift."""
        inputs = self.inputs.model_dump(mode="json", exclude_none=True)
        return {"format": FORMAT, "kind": self.kind.id, **inputs}

    def to_dict(self) -> dict[str, Any]:
        source = {"load_source": dict(vars(self.loads.source))} if self.loads.source else {}
        return {**self.inputs_dict(), **source, "load_cases": self.loads.rows()}

    def to_toml(self) -> str:
        data = _tidied(self.to_dict())
        cases = [_case_toml(case) for case in data.pop("load_cases")]
        inputs = _NUMBERS_ON_LINES.sub(
            lambda found: f"[{' '.join(found[1].split())[:-1]}]", tomli_w.dumps(data)
        )
        return "\n".join([inputs, *cases])


def parse_inputs(data: Any) -> Position:
    """A position with no load cases yet; any that `data` holds are not read."""
    kind = _kind_of(data)
    own = {key: value for key, value in data.items() if key not in _OUTER_KEYS}
    return Position(kind, validated(kind.schema, own, _OUTER_KEYS), LoadCases())


def parse_loads(kind: Kind[Any], rows: Any) -> LoadCases:
    refuse_oversized(rows, math.inf, "load_cases")
    return read_load_cases(rows, kind.known_forces(), with_stations=kind.takes_stations)


def parse(data: Any) -> Position:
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


def read(file: bytes) -> Position:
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


def _case_toml(case: dict[str, Any]) -> str:
    stations = (f"\n[[load_cases.stations]]\n{tomli_w.dumps(each)}" for each in case.pop("stations", ()))
    return "".join(["[[load_cases]]\n", tomli_w.dumps(case), *stations])


def _tidied(value: Any) -> Any:
    """As a person would write it: 10 for 10.0, and no empty tables."""
    if isinstance(value, dict):
        return {key: _tidied(each) for key, each in value.items() if not (key == "factors" and each == {})}
    if isinstance(value, list):
        return [_tidied(each) for each in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value
