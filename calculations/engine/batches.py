"""Runs a rule over many load cases at once."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import numpy as np

from calculations.engine.forces import Force, Loads
from calculations.inputs.load_cases import Column, LoadCases
from calculations.sheet import Sheet
from calculations.sheet.entries import Check
from calculations.sheet.findings import Findings
from calculations.sheet.sheet import NOT_APPLICABLE, Fork

Rule = Callable[[Sheet, Loads], object]
# Arrays of this length stay in the processor's cache, and memory stays flat however long the table is.
BATCH = 12_500


@dataclass(frozen=True)
class CheckResult:
    """A check at its worst load case."""

    check: Check
    utilisation: float
    case: int


@dataclass
class BatchResult:
    """What a rule found over all load cases."""

    count: int
    worst: dict[str, CheckResult] = field(default_factory=dict)
    utilisations: dict[str, Column] = field(default_factory=dict)
    """By check, for each load case; NOT_APPLICABLE (negative) where the check does not apply."""
    traces: dict[str, Column] = field(default_factory=dict)
    findings: Findings = field(default_factory=Findings)

    def include(self, sheet: Sheet) -> None:
        cases = sheet.cases
        is_contiguous = cases[-1] - cases[0] + 1 == len(cases)
        place = slice(cases[0], cases[-1] + 1) if is_contiguous else cases
        merged: dict[str, Column] = {}
        for check, values in sheet.utilisations:
            values = np.atleast_1d(values)
            index = values.argmax()
            if values[index] == NOT_APPLICABLE:
                continue
            merged[check.id] = np.maximum(merged[check.id], values) if check.id in merged else values
            found = CheckResult(check, float(values[index]) + 0.0, int(cases[index]))
            known = self.worst.get(check.id)
            if known is None or (found.utilisation, -found.case) > (known.utilisation, -known.case):
                self.worst[check.id] = found
        for columns, added, blank in (
            (self.utilisations, merged, NOT_APPLICABLE),
            (self.traces, sheet.traces, np.nan),
        ):
            for id, values in added.items():
                if id not in columns:
                    columns[id] = np.full(self.count, blank)
                columns[id][place] = values
        self.findings.include(sheet.findings)


@np.errstate(all="ignore")  # the side of a branch that a load case does not take may divide by zero
def run(rule: Rule, sheet: Sheet, cases: LoadCases, forces: Mapping[str, Force]) -> Sheet:
    sheet.details = rule(sheet, Loads(sheet, cases, forces))
    if sheet.is_printing:
        sheet.drop_empty()
    return sheet


def run_batches(rule: Rule, cases: LoadCases, forces: Mapping[str, Force]) -> BatchResult:
    found = BatchResult(len(cases))
    for start in range(0, len(cases), BATCH):
        waiting = [np.arange(start, min(start + BATCH, len(cases)))]
        while waiting:
            batch = waiting.pop()
            try:
                found.include(run(rule, Sheet(batch, cases.names), cases, forces))
            except Fork as fork:
                waiting += [batch[~fork.mask], batch[fork.mask]]
    return found
