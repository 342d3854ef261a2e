"""The calculation as HTML, the same in the editor, the report and a notebook."""

from collections.abc import Iterable, Mapping
from copy import copy
from html import escape

from calculations.engine.forces import STANDARD_FORCES
from calculations.engine.result import Result
from calculations.inputs.load_cases import LoadCases
from calculations.report.lines import LineWriter, without_dead_links
from calculations.report.summary import check_line, violation_line
from calculations.report.tabulation import tabulation_html
from calculations.sheet import Sheet, Text
from calculations.sheet.entries import Entry, Heading, Line, Remark, Statement, Tabulation, lines_used
from calculations.sheet.numbers import plain
from calculations.sheet.typeset import symbol_html

_FORCES = Text("Design forces", "Bemessungsschnittgrößen")
_DEEPEST_HEADING = 6
FORCE_DIGITS = 7
_MAX_SHOWN = 41
_STATIONS = Text("Forces along the member", "Schnittgrößen entlang des Stabs")
_TRUNCATED = Text(
    " (the first {shown} of {count} stations; all are verified)",
    " (die ersten {shown} von {count} Stellen; nachgewiesen sind alle)",
)


def calculation_html(result: Result, language: str, case: int | None = None) -> str:
    """Of one load case, by default the governing one. Its headings start at h3."""
    lines = sheet_html(result.sheet(case), result.position.loads, language, first_level=3)
    return f'<div class="calculation">{lines}</div>'


def sheet_html(sheet: Sheet, loads: LoadCases, language: str, first_level: int) -> str:
    case, forces = int(sheet.cases[0]), Heading(_FORCES, 1)
    forces.anchor = f"forces-{case + 1}"
    return (
        entries_html([forces, *sheet.load_lines], language, first_level)
        + stations_html(loads, case, language)
        + entries_html(sheet.entries, language, first_level)
    )


def entries_html(entries: Iterable[Entry], language: str, first_level: int) -> str:
    writer, parts = LineWriter(language), []
    for entry in entries:
        if entry.is_repeat:
            continue
        if isinstance(entry, Heading):
            writer.start_afresh()
            tag = f"h{min(first_level + entry.level - 1, _DEEPEST_HEADING)}"
            marks = f'class="heading-{min(entry.level, 3)}" id="{escape(entry.anchor)}"'
            parts.append(f"<{tag} {marks}>{writer.prose(entry.title)}</{tag}>")
        elif isinstance(entry, Tabulation):
            parts.append(tabulation_html(entry, writer))
        elif isinstance(entry, Line | Statement | Remark):
            parts.append(writer.line(entry))
    return "".join(parts)


def stations_html(loads: LoadCases, case: int, language: str) -> str:
    """A load case's forces along a member, as they were imported."""
    rows = loads.stations.rows(case) if loads.stations else []
    if not rows:
        return ""
    columns = {"x": ("x", "mm")} | {
        force.key: (force.symbol, force.unit.label)
        for force in STANDARD_FORCES
        if any(force.key in row for row in rows)
    }
    title = (
        _STATIONS + _TRUNCATED.format(shown=_MAX_SHOWN, count=len(rows)) if rows[_MAX_SHOWN:] else _STATIONS
    )
    headers = "".join(
        f'<th scope="col">{symbol_html(symbol)}<small>{unit}</small></th>'
        for symbol, unit in columns.values()
    )
    cells = (
        [plain(row.get(key, 0.0), language, FORCE_DIGITS) for key in columns] for row in rows[:_MAX_SHOWN]
    )
    body = "".join(f"<tr><td>{'</td><td>'.join(row)}</td></tr>" for row in cells)
    return (
        f'<div class="line table-title">{title[language]}</div><div class="scrolling"><table class="results">'
        f"<thead><tr>{headers}</tr></thead><tbody>{body}</tbody></table></div>"
    )


def excerpt_html(result: Result, sheets: Mapping[int, Sheet], language: str) -> str:
    """For the short report: each check's last line, the steps to the governing one, and highlights."""
    chosen: dict[str, tuple[Line | Statement | Remark, int]] = {}
    for worst in result.checks.values():
        line = check_line(worst, sheets)
        steps = [used for used in lines_used(line) if used.formula is not None]
        for each in [*steps, line] if worst is result.governing else [line]:
            chosen.setdefault(each.anchor, (each, worst.case))
    for violation, case in result.findings.violations.items():
        statement = violation_line(violation, sheets[case])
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
