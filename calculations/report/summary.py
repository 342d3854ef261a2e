"""The verdict: checks and detailing violations, each with the line of the calculation that it comes from."""

from collections.abc import Mapping
from dataclasses import dataclass

from django.utils.safestring import SafeString

from calculations.engine.batches import CheckResult
from calculations.engine.result import Result
from calculations.sheet import Sheet, Text
from calculations.sheet.entries import CheckLine, Statement, flattened
from calculations.sheet.findings import DesignWarning, DetailingViolation
from calculations.sheet.numbers import passes, utilisation_text
from calculations.sheet.typeset import prose_html


@dataclass(frozen=True)
class Finding:
    """A row of the table of checks. A detailing rule has no utilisation."""

    title: str
    clause: str
    case: str
    anchor: str
    hint: str
    passes: bool = False
    utilisation: str = ""
    percent: int = 0
    governs: bool = False


def prose(text: Text | None, language: str) -> SafeString:
    return SafeString(prose_html(text[language]) if text else "")


def listed_warnings(result: Result) -> list[DesignWarning]:
    """Reservations first. A text that is one for some load cases and a warning for others stands once."""
    by_text: dict[Text, DesignWarning] = {}
    for each in sorted(result.warnings, key=lambda each: each.reservation is None):
        by_text.setdefault(each.text, each)
    return list(by_text.values())


def check_line(worst: CheckResult, sheets: Mapping[int, Sheet]) -> CheckLine:
    entries = flattened(sheets[worst.case].entries)
    lines = (each for each in entries if isinstance(each, CheckLine) and each.check.id == worst.check.id)
    return max(lines, key=lambda line: float(line.value))


def violation_line(violation: DetailingViolation, sheet: Sheet) -> Statement:
    statements = (each for each in flattened(sheet.entries) if isinstance(each, Statement))
    return next(each for each in statements if each.rule == violation.id and each.is_met is False)


def findings(result: Result, sheets: Mapping[int, Sheet], language: str) -> list[Finding]:
    checks = [
        Finding(
            title=prose(worst.check.title, language),
            clause=prose(worst.check.clause, language),
            case=result.case_name(worst.case),
            anchor=check_line(worst, sheets).anchor,
            hint=prose(worst.check.hint, language),
            passes=passes(worst.utilisation),
            utilisation=utilisation_text(worst.utilisation, language),
            percent=round(100 * min(worst.utilisation, 1)),
            governs=worst is result.governing,
        )
        for worst in result.checks.values()
    ]
    violations = [
        Finding(
            title=prose(violation.title, language),
            clause=prose(violation.clause, language),
            case="",
            anchor=violation_line(violation, sheets[case]).anchor,
            hint=prose(violation.hint, language),
        )
        for violation, case in result.findings.violations.items()
    ]
    return checks + violations
