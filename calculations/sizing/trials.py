"""Tries one candidate with the ordinary check, and says what is wrong with it."""

import copy
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

from calculations.engine.design_space import STIFFER, Changes
from calculations.engine.position import PositionData
from calculations.engine.result import Result
from calculations.engine.verify import verify
from calculations.sheet.errors import InputError
from calculations.sheet.numbers import passes, utilisation_text
from calculations.sheet.text import LANGUAGES, Text

Stiffness = Literal["rigid", "semi-rigid"]
STIFFNESSES: dict[Stiffness, Text] = {
    "rigid": Text("rigid", "starr"),
    "semi-rigid": Text("at least semi-rigid", "mindestens verformbar"),
}
_NO_SPAN = Text(
    "The stiffness class needs the beam's span.", "Für die Steifigkeitsklasse wird die Stützweite benötigt."
)
_TOO_SOFT = Text(
    "The joint is not stiff enough for this class.", "Der Anschluss ist für diese Klasse nicht steif genug."
)
_OBSTACLE = Text(
    "{check}: utilisation {u} in the best design tried.",
    "{check}: Ausnutzung {u} im besten untersuchten Entwurf.",
)


def with_changes(position: PositionData, changes: Changes) -> PositionData:
    data = position.inputs_dict()
    apply_changes(data, changes)
    return position.with_inputs(data)


def apply_changes(data: dict[str, Any], changes: Changes) -> None:
    """Sets dotted keys, or removes them where the value is None."""
    for path, value in changes.items():
        *tables, key = path.split(".")
        table = data
        for name in tables:
            table = table[int(name)] if isinstance(table, list) else table.setdefault(name, {})
        if value is None:
            table.pop(key, None)
        else:
            table[key] = copy.deepcopy(value)


@dataclass(frozen=True)
class Failure:
    id: str
    excess: float
    """Utilisation over the target; 1 for a rule that is simply broken."""
    cause: Text

    @property
    def rank(self) -> tuple[bool, float]:
        """Least for the failure that says most about what stands in the way: a narrowly missed check."""
        return self.excess == 1 and self.id != STIFFER, self.excess


class Trials:
    def __init__(self, position: PositionData, target: float, stiffness: Stiffness | None) -> None:
        self.position, self.target, self.stiffness = position, target, stiffness
        self.count = 0
        self.refusal: InputError | None = None
        # Load cases that have failed a candidate. Most candidates fail on them, which spares the rest.
        self._critical_cases = [0]

    def run(self, changes: Changes) -> tuple[Result, list[Failure]] | None:
        """None if the candidate cannot be built. Without failures, the result is of all load cases."""
        try:
            position = with_changes(self.position, changes)
            self.count += 1
            is_long = len(position.loads) > len(self._critical_cases)
            sample = position.loads.take(self._critical_cases) if is_long else position.loads
            result = verify(position.with_loads(sample))
            if is_long and result.verdict == "pass" and passes(result.utilisation / self.target):
                result = verify(position)
                if not passes(result.utilisation / self.target):
                    self._critical_cases.append(result.governing.case)
        except InputError as error:
            self.refusal = error
            return None
        return result, list(self._failures(result))

    def _failures(self, result: Result) -> Iterator[Failure]:
        for id, worst in result.checks.items():
            if not passes(excess := worst.utilisation / self.target):
                u = Text(*(utilisation_text(worst.utilisation, language) for language in LANGUAGES))
                cause = _OBSTACLE.format(check=worst.check.title, u=u)
                yield Failure(id, excess, cause + " " + worst.check.hint if worst.check.hint else cause)
        for violation in result.findings.violations:
            yield Failure(violation.id, 1.0, violation.title)
        if result.reservation:
            yield Failure("reservation", 1.0, result.reservation)
        if self.stiffness and not self._is_stiff_enough(result):
            yield Failure(STIFFER, 1.0, _TOO_SOFT)

    def _is_stiff_enough(self, result: Result) -> bool:
        """For each sign of each moment, since a joint's stiffness depends on the side in tension."""
        loads = result.position.loads
        moments = [loads.column(key) for key in loads.columns if key.startswith("My")]
        cases = {int(case) for moment in moments for case in (moment.argmin(), moment.argmax())} or {0}
        values = [each for case in cases for each in result.sheet(case).values.items()]
        classes = {value for id, value in values if id.startswith(STIFFER)}
        if not classes and result.verdict == "pass":
            raise InputError.at("beam.span", _NO_SPAN)
        return classes <= {"rigid", self.stiffness}
