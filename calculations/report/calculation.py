"""The calculation as HTML, the same in the editor, the report and a notebook."""

from collections.abc import Iterable
from html import escape

from calculations.engine.result import Result
from calculations.inputs.load_cases import LoadCases
from calculations.report.lines import LineWriter
from calculations.report.stations import stations_html
from calculations.report.tabulation import tabulation_html
from calculations.sheet import Sheet, Text
from calculations.sheet.entries import Entry, Heading, Line, Remark, Statement, Tabulation

_FORCES = Text("Design forces", "Bemessungsschnittgrößen")
_DEEPEST_HEADING = 6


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
