"""The result of verifying a position."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property, reduce
from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from calculations.engine.batches import BatchResult, CheckResult
from calculations.inputs.load_cases import Column
from calculations.sheet import Line, Sheet, Text
from calculations.sheet.anchors import assign_anchors
from calculations.sheet.findings import DesignWarning, Findings
from calculations.sheet.numbers import passes

if TYPE_CHECKING:
    from calculations.engine.position import PositionData
    from calculations.graphics import Diagram

_VERIFIED = Text("Verified", "Nachweis erbracht")
_NOT_VERIFIED = Text("Not verified", "Nachweis nicht erbracht")
_IGNORE_REASON = Text("Without {keys}. Reason: {reason}", "Ohne {keys}. Begründung: {reason}")


@dataclass(eq=False)
class Result:
    position: PositionData
    batch_result: BatchResult
    write: Callable[[int], Sheet]
    """Writes a fresh sheet for one load case."""
    written: dict[int, Sheet] = field(default_factory=dict)

    @property
    def checks(self) -> dict[str, CheckResult]:
        return self.batch_result.worst

    @property
    def findings(self) -> Findings:
        return self.batch_result.findings

    @property
    def warnings(self) -> list[DesignWarning]:
        """One that is a reservation in any load case stands once, as that."""
        found = self.findings.warnings
        reserved = {(each.code, each.text) for each in found if each.reservation}
        return [each for each in found if each.reservation or (each.code, each.text) not in reserved]

    @cached_property
    def governing(self) -> CheckResult:
        return max(self.checks.values(), key=lambda worst: worst.utilisation)

    @property
    def utilisation(self) -> float:
        return self.governing.utilisation

    @property
    def verdict(self) -> Literal["pass", "fail"]:
        return "pass" if passes(self.utilisation) and not self.findings.violations else "fail"

    @property
    def reservation(self) -> Text | None:
        """Why a position that passes its checks is still not called verified."""
        return next((each.reservation for each in self.warnings if each.reservation), None)

    @property
    def ignore_reason(self) -> Text | None:
        """The engineer's words on the forces that are left out, to stand beside the verdict."""
        options = self.position.inputs.options
        keys = ", ".join(key for key in dict.fromkeys(options.ignore) if self.position.loads.largest(key))
        reason = options.ignore_reason.strip()
        return _IGNORE_REASON.format(keys=keys, reason=reason) if keys and reason else None

    @property
    def is_approvable(self) -> bool:
        return self.verdict == "pass" and self.reservation is None

    @property
    def headline(self) -> Text:
        return _NOT_VERIFIED if self.verdict == "fail" else self.reservation or _VERIFIED

    @cached_property
    def case_utilisations(self) -> Column:
        return reduce(np.maximum, self.batch_result.utilisations.values(), np.zeros(self.batch_result.count))

    def governing_in(self, case: int) -> str:
        """The id of the check that governs one load case."""
        return max(self.batch_result.utilisations, key=lambda id: self.batch_result.utilisations[id][case])

    def governing_cases(self) -> list[int]:
        """The load cases that govern a check or break a detailing rule, the worst first."""
        cases = [worst.case for worst in sorted(self.checks.values(), key=lambda worst: -worst.utilisation)]
        return list(dict.fromkeys([*cases, *self.findings.violations.values()]))

    def case_name(self, case: int) -> str:
        return self.position.loads.names[case]

    def sheet(self, case: int | None = None) -> Sheet:
        """The calculation of one load case, by default the governing one, with its anchors."""
        sheet = self._cached_sheet(self.governing.case if case is None else int(case))
        if not sheet.entries[0].anchor:
            assign_anchors([sheet])
        return sheet

    def sheets(self, cases: Iterable[int]) -> list[Sheet]:
        """The calculations of several load cases for one page: see `Entry.is_repeat`."""
        sheets = [self.write(int(case)) for case in cases]
        assign_anchors(sheets)
        return sheets

    def diagrams(self, case: int | None = None) -> list[Diagram]:
        return list(self.position.kind.diagrams(self, self.sheet(case)))

    @property
    def values(self) -> dict[str, float | str]:
        """Of the governing load case, unrounded, each in its line's unit."""
        return {id: value["value"] for id, value in self._described_values().items()}

    def to_json(self, language: str = "en") -> dict[str, Any]:
        def cite(clause: Text | None) -> str:
            return clause[language] if clause else ""

        return {
            "verdict": self.verdict,
            "reservation": self.reservation[language] if self.reservation else None,
            "ignore_reason": self.ignore_reason[language] if self.ignore_reason else None,
            "utilisation": _finite(self.utilisation),
            "governing": {"check": self.governing.check.id, "load_case": self.case_name(self.governing.case)},
            "checks": {
                id: {
                    "utilisation": _finite(worst.utilisation),
                    "load_case": self.case_name(worst.case),
                    "clause": cite(worst.check.clause),
                }
                for id, worst in self.checks.items()
            },
            "values": {
                id: each | {"value": _finite(each["value"])} for id, each in self._described_values().items()
            },
            "warnings": [{"code": each.code, "text": each.text[language]} for each in self.warnings],
            "detailing": [
                {"id": each.id, "key": each.key, "text": each.title[language], "clause": cite(each.clause)}
                for each in self.findings.violations
            ],
        }

    def _cached_sheet(self, case: int) -> Sheet:
        if case not in self.written:
            self.written[case] = self.write(case)
        return self.written[case]

    def _described_values(self) -> dict[str, dict[str, Any]]:
        return {
            id: {"value": float(value) / value.unit.factor + 0.0, "unit": value.unit.id}
            if isinstance(value, Line)
            else {"value": value, "unit": ""}
            for id, value in self._cached_sheet(self.governing.case).values.items()
        }


def _finite(value: float | str) -> float | str | None:
    return None if isinstance(value, float) and not math.isfinite(value) else value
