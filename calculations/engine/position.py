"""A position: its kind, its inputs and its load cases."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import tomli_w

from calculations.engine.kind import Kind
from calculations.inputs import Inputs
from calculations.inputs.load_cases import LoadCases
from calculations.inputs.problems import validated

FORMAT = 1
OUTER_KEYS = ("format", "kind", "load_cases", "load_source")
_NUMBERS_ON_LINES = re.compile(r"\[\n((?: +[-\d.e]+,\n)+) *\]")


@dataclass(frozen=True, eq=False)
class PositionData:
    kind: Kind[Any]
    inputs: Inputs
    loads: LoadCases

    def with_loads(self, loads: LoadCases) -> "PositionData":
        return replace(self, loads=loads)

    def with_inputs(self, data: Mapping[str, Any]) -> "PositionData":
        """`data` is a changed `inputs_dict()`."""
        own = {key: value for key, value in data.items() if key not in OUTER_KEYS}
        return replace(self, inputs=validated(self.kind.schema, own, OUTER_KEYS))

    def with_options(self, **options: object) -> "PositionData":
        inputs = self.inputs_dict()
        return self.with_inputs(inputs | {"options": inputs["options"] | options})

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
        inputs = tomli_w.dumps(data)
        inputs = _NUMBERS_ON_LINES.sub(lambda found: f"[{' '.join(found[1].split())[:-1]}]", inputs)
        return "\n".join([inputs, *cases])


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
