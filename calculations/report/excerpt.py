"""The calculation of the short report: each check's last line, the steps to the governing one, highlights."""

from collections.abc import Mapping
from copy import copy
from html import escape

from calculations.engine.result import Result
from calculations.report.lines import LineWriter, without_dead_links
from calculations.report.summary import breach_line, check_line
from calculations.sheet import Sheet
from calculations.sheet.entries import Line, Remark, Statement, lines_used


def excerpt_html(result: Result, sheets: Mapping[int, Sheet], language: str) -> str:
    chosen: dict[str, tuple[Line | Statement | Remark, int]] = {}
    for outcome in result.checks.values():
        line = check_line(outcome, sheets)
        steps = [used for used in lines_used(line) if used.formula is not None]
        for each in [*steps, line] if outcome is result.governing else [line]:
            chosen.setdefault(each.anchor, (each, outcome.case))
    for violation, case in result.findings.violations.items():
        statement = breach_line(violation, sheets[case])
        chosen.setdefault(statement.anchor, (statement, case))
    for entry in sheets[result.governing.case].entries:
        if entry.is_highlight and isinstance(entry, Line | Statement | Remark):
            chosen.setdefault(entry.anchor, (entry, result.governing.case))

    writer, parts = LineWriter(language), []
    for original, case in chosen.values():
        # The line that it repeats is not part of the excerpt.
        shown = copy(original)
        shown.is_repeat = False
        parts.append(writer.line(shown, escape(result.case_name(case)) if len(sheets) > 1 else ""))
    return without_dead_links("".join(parts))
