"""The sheet that rules are written on.

A rule runs in two ways. Over a batch of load cases its quantities are arrays and only utilisations are
kept. Over one load case they are numbers, and every line is kept for printing.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calculations.sheet.entries import Check, CheckLine, Line, Remark, Statement
from calculations.sheet.errors import InputError, NumericalError
from calculations.sheet.findings import DesignWarning, DetailingViolation
from calculations.sheet.numbers import NOISE
from calculations.sheet.outline import Outline, Scope
from calculations.sheet.quantity import (
    ALWAYS,
    Cited,
    Comparison,
    Condition,
    Operand,
    Quantity,
    Value,
    anywhere,
    chosen,
    minimum,
    quantity,
    ratio,
)
from calculations.sheet.text import Text
from calculations.sheet.units import NO_UNIT, Unit

NOT_APPLICABLE = -1.0
_NO_RESISTANCE = Text(
    "No resistance is left, so the check fails.",
    "Es verbleibt keine Beanspruchbarkeit; der Nachweis ist nicht erbracht.",
)
_NO_NUMBER = Text(
    "“{check}” cannot be computed for this input.", "„{check}“ lässt sich mit dieser Eingabe nicht berechnen."
)
_IN_CASE = Text("Load case “{name}”: {cause}", "Lastfallkombination „{name}“: {cause}")


class Fork(Exception):  # noqa: N818 - no error, a signal to the caller
    """The load cases of a batch part ways; each part must be run by itself."""

    def __init__(self, mask: NDArray[np.bool_]) -> None:
        self.mask = mask


class Sheet(Outline):
    def __init__(self, cases: NDArray[np.intp] | int = 0, names: Sequence[str] = ()) -> None:
        super().__init__(is_printing=isinstance(cases, int))
        self.cases = np.atleast_1d(cases)
        self.load_lines: list[Line] = []
        self.values: dict[str, Line | str] = {}
        self.utilisations: list[tuple[Check, Value]] = []
        self.traces: dict[str, Value] = {}
        self.details: Any = None
        """What the kind's verification returned, for its diagrams."""
        self.case_names = names
        """Of all the position's load cases; `cases` indexes them."""

    # Branches

    def when(self, condition: Condition, caption: Text | None = None) -> Scope[None]:
        """The block always runs, but prints, checks, warns and refuses only where the condition holds."""
        active = condition.value if self._active is np.True_ else self._active & condition.value
        scope = Scope(self, None)
        self._active, self._is_shown = active, self._is_shown and bool(active)
        self.state(condition, caption)
        return scope

    def branch(self, condition: Condition, then: Text | None = None, otherwise: Text | None = None) -> bool:
        """For a plain `if`. Where the load cases differ, the whole rule runs again for each side."""
        holds = condition.any()
        if holds and anywhere(~condition.value):
            raise Fork(np.asarray(condition.value))
        self.state(condition, then if holds else otherwise)
        return holds

    def state(self, condition: Condition, caption: Text | None = None) -> None:
        """Prints how a condition was found. Later branches on the same condition do not repeat it."""
        if self._is_shown and next((news := condition.unstated(mark=True)).facts(), None) is not None:
            self._print(Statement(news, caption, self._clause))
        elif caption:
            self.remark(caption)

    # Lines

    def given(
        self,
        symbol: str,
        number: float,
        unit: Unit = NO_UNIT,
        caption: Text | None = None,
        *,
        id: str = "",
        key: str = "",
    ) -> Line:
        """An input or a tabulated figure, in `unit`. It prints as typed."""
        line = self._add(Line(symbol, np.float64(number * unit.factor), unit), caption, id)
        line.is_typed, line.key = True, key
        return line

    def found(self, symbol: str, value: Value, unit: Unit, source: Text, *, id: str = "") -> Line:
        """What an iteration or a search gave, in N and mm. `source` says how."""
        is_array = type(value) is np.ndarray
        is_batch = is_array and value.ndim > 0 and not self.is_printing
        return self._add(
            Line(symbol, value if is_batch else np.float64(value.flat[0] if is_array else value), unit),
            source,
            id,
        )

    def let(
        self,
        symbol: str,
        formula: Operand,
        unit: Unit = NO_UNIT,
        caption: Text | None = None,
        *,
        id: str = "",
    ) -> Line:
        cited = None
        if type(formula) is Cited:
            cited, formula = self._note(formula.citation), formula.formula
        elif not isinstance(formula, Quantity):
            formula = quantity(formula)
        line = Line(symbol, formula.value, unit)
        if self.is_printing:
            line.written = formula
            self._add(line, caption, id)
            if cited:
                line.clause = cited
        return line

    def least(self, symbol: str, *candidates: Line, caption: Text | None = None, id: str = "") -> Line:
        return self.let(symbol, minimum(*candidates), candidates[0].unit, caption, id=id)

    def remark(self, text: Text) -> None:
        self._print(Remark(text, self._clause))

    def highlight(self) -> None:
        """Have the short report print the last entry too."""
        if self._is_shown:
            self._target[-1].is_highlight = True

    def publish(self, id: str, value: Line | str) -> None:
        """Put a line, or a word such as a class, among the result's values."""
        if self._is_shown:
            self.values[id + self._suffix] = value

    def trace(self, id: str, value: Quantity) -> None:
        """Keep a quantity for every load case, for diagrams that show them all."""
        self.traces[id + self._suffix] = value.value

    def _add(self, line: Line, caption: Text | None, id: str) -> Line:
        if self._is_shown:
            line.caption, line.clause = caption, self._clause
            self._target.append(line)
            if id:
                self.publish(id, line)
        return line

    # Verdicts

    def check(
        self,
        id: str,
        title: Text,
        effect: Operand,
        resistance: Operand | None = None,
        *,
        hint: Text | None = None,
        keys: tuple[str, ...] = (),
    ) -> Line:
        """Verify effect ≤ resistance, or an interaction sum ≤ 1. Of several under one id the worst counts."""
        if type(effect) is Cited:
            with self.clause(effect.citation):
                return self.check(id, title, effect.formula, resistance, hint=hint, keys=keys)
        effect = quantity(effect)
        if type(effect.value) is np.ndarray or effect.value < 0:
            effect = abs(effect)
        formula = effect if resistance is None else ratio(effect, quantity(resistance))
        line = CheckLine("η", formula.value)
        line.check = Check(id + self._suffix, self._titled(title), self._clause, hint, keys)
        if self.is_printing:
            line.written = formula
            line.remark = _NO_RESISTANCE if line.value == np.inf else None
        utilisation = (
            line.value if self._active is np.True_ else chosen(self._active, line.value, NOT_APPLICABLE)
        )
        if anywhere(utilisation != utilisation):
            raise NumericalError.at("", self._located(np.isnan(utilisation), _NO_NUMBER.format(check=title)))
        self.utilisations.append((line.check, utilisation))
        return self._add(line, title, "")

    def require(
        self, id: str, title: Text, rule: Comparison, *, key: str = "", hint: Text | None = None
    ) -> None:
        """A detailing rule, written with ≤ or ≥. Broken, it fails the position whatever the utilisation."""
        left, right = rule.left.value, rule.right.value
        is_met = rule.value | (abs(left - right) < NOISE * abs(right))
        if self._is_shown:
            if is_met and not rule.value:
                rule = Comparison(rule.left, rule.relation, rule.right)
                rule.value = np.True_
            self._print(Statement(rule, title, self._clause, bool(is_met), id + self._suffix))
        broken = self._active & ~is_met
        if anywhere(broken):
            violation = DetailingViolation(id + self._suffix, self._titled(title), self._clause, key, hint)
            self.findings.violations.setdefault(violation, int(self.cases[np.argmax(broken)]))

    def warn(
        self, code: str, text: Text, when: Condition = ALWAYS, *, reservation: Text | None = None
    ) -> None:
        if anywhere(self._active & when.value):
            self.findings.warnings[DesignWarning(code, text, reservation)] = None

    def assume(self, text: Text) -> None:
        if anywhere(self._active):
            self.findings.assumptions[text] = None

    def not_checked(self, text: Text) -> None:
        if anywhere(self._active):
            self.findings.unchecked[text] = None

    def refuse_if(self, condition: Condition, key: str, cause: Text) -> None:
        """Outside a method's range there is no verdict."""
        refused = self._active & condition.value
        if anywhere(refused):
            raise InputError.at(key, self._located(refused, cause, key))

    def _located(self, mask: Value, cause: Text, key: str = "") -> Text:
        """Name the first load case concerned, where the cause lies with the loads."""
        if not self.case_names or (np.ndim(mask) == 0 and not key.startswith("load_cases")):
            return cause
        return _IN_CASE.format(name=self.case_names[self.cases[np.argmax(mask)]], cause=cause)
