"""Repeated formulas: each printed once, then a table with a row of results for each time."""

import re
from collections import Counter
from dataclasses import dataclass, field
from math import ceil

from calculations.report.lines import LineWriter, anchored, verdict_class, without_links
from calculations.sheet.entries import CheckLine, Line, Remark, Row, Statement, Tabulation
from calculations.sheet.typeset import formula_html, result_text, symbol_html

_MOST_COLUMNS = 12
# So few results fit under the formulas, and for a single row are better worked out in lines.
_FEW_COLUMNS = 6
_NUMBER = re.compile(r"\d+")
_LAST_NUMBER = re.compile(r"\d+(?=\D*$)")
_SUBSCRIPT_NUMBER = re.compile(r"(\d+)(?=[^<>]*</sub>)")


@dataclass
class _Column:
    symbol: str
    cells: dict[Row, Line] = field(default_factory=dict)

    @property
    def first(self) -> Line:
        return next(iter(self.cells.values()))


def tabulation_html(table: Tabulation, writer: LineWriter) -> str:
    rows = [row for row in table.rows if not all(entry.is_repeat for entry in row.entries)]
    columns = _columns(rows, _general_symbols(table.rows))
    writer.start_afresh()
    is_worked_out = len(rows) == 1 and len(columns) <= _FEW_COLUMNS
    title = table.title + ": " + rows[0].label if is_worked_out else table.title
    marks = anchored(table, title[writer.language])
    parts = [f'<div class="line table-title"{marks}>{writer.prose(title)}</div>']
    if is_worked_out:
        entries = [entry for entry in rows[0].entries if not entry.is_repeat]
        parts += (writer.line(entry) for entry in entries if isinstance(entry, Line | Statement | Remark))
        return "".join(parts)
    parts += (_formulas(column, writer) for column in columns)
    width = ceil(len(columns) / ceil(len(columns) / _MOST_COLUMNS)) if columns else 1
    parts += (_table(rows, columns[at : at + width], writer) for at in range(0, len(columns), width))
    parts += (
        writer.line(entry, writer.prose(row.label))
        for row in rows
        for entry in row.entries
        if isinstance(entry, Statement | Remark) and not entry.is_repeat
    )
    return "".join(parts)


def _number(row: Row) -> str:
    found = _NUMBER.search(row.label.en)
    return found[0] if found else ""


def _general_symbols(rows: list[Row]) -> dict[str, str]:
    """Symbols that carry their row's number, such as l_1 and l_2, become l_i."""
    stems: dict[str, set[tuple[str, bool]]] = {}
    for row in rows:
        for line in row.entries:
            if isinstance(line, Line) and (index := _LAST_NUMBER.search(line.symbol)):
                stem = _LAST_NUMBER.sub("i", line.symbol)
                stems.setdefault(stem, set()).add((line.symbol, index[0] == _number(row)))
    return {
        symbol: stem
        for stem, uses in stems.items()
        if len(uses) > 1 and all(is_rows for _, is_rows in uses)
        for symbol, _ in uses
    }


def _columns(rows: list[Row], general: dict[str, str]) -> list[_Column]:
    """A symbol that only some rows have goes after the one that it follows there."""
    known: dict[tuple[str, int], _Column] = {}
    order: list[tuple[str, int]] = []
    for row in rows:
        seen: Counter[str] = Counter()
        place = 0
        for line in row.entries:
            if isinstance(line, Line):
                symbol = general.get(line.symbol, line.symbol)
                name = line.check.title.en if isinstance(line, CheckLine) else symbol
                seen[name] += 1
                if (key := (name, seen[name])) not in known:
                    known[key] = _Column(symbol)
                    order.insert(place, key)
                known[key].cells[row] = line
                place = order.index(key) + 1
    columns = [known[key] for key in order]
    checks = [column for column in columns if isinstance(column.first, CheckLine)]
    for number, column in enumerate(checks if len(checks) > 1 else (), 1):
        column.symbol = f"{column.symbol}_{number}"
    return columns


def _formulas(column: _Column, writer: LineWriter) -> str:
    """Where the rows differ in a formula, each variant names the rows that it holds for."""
    formulas = {}
    for row, line in column.cells.items():
        formula = without_links(formula_html(line, writer.language))
        formulas[row] = symbol_html(column.symbol) + formula.removeprefix(symbol_html(line.symbol))
    variants: dict[tuple[str, str], list[Row]] = {}
    for row, formula in _generalised(formulas).items():
        variants.setdefault((formula, writer.prose(column.cells[row].caption)), []).append(row)
    parts = []
    for (formula, caption), rows in variants.items():
        line = column.cells[rows[0]]
        if len(variants) > 1:
            labels = "; ".join(writer.prose(row.label) for row in rows)
            formula += f' <span class="reason">({labels})</span>'
        if line.formula is not None or line.caption:
            parts.append(
                f'<div class="line">{writer.margin(line.clause)}{writer.captioned(caption, formula)}</div>'
            )
    return "".join(parts)


def _generalised(formulas: dict[Row, str]) -> dict[Row, str]:
    """Of formulas that differ only in subscripts that count the rows, those subscripts become i."""
    alike: dict[tuple[str, ...], dict[Row, list[str]]] = {}
    for row, formula in formulas.items():
        pieces = _SUBSCRIPT_NUMBER.split(formula)
        alike.setdefault(tuple(pieces[::2]), {})[row] = pieces
    for group in alike.values():
        for place in range(1, len(next(iter(group.values()))), 2):
            numbers = [pieces[place] for pieces in group.values()]
            if len(set(numbers)) > 1 and numbers == [_number(row) for row in group]:
                for pieces in group.values():
                    pieces[place] = "i"
    joined = {row: "".join(pieces) for group in alike.values() for row, pieces in group.items()}
    return {row: joined[row] for row in formulas}


def _table(rows: list[Row], columns: list[_Column], writer: LineWriter) -> str:
    headers = "".join(
        f'<th scope="col">{symbol_html(column.symbol)}<small>{column.first.unit.label or "–"}</small></th>'
        for column in columns
    )
    body = "".join(
        f'<tr><th scope="row">{writer.prose(row.label)}</th>'
        f"{''.join(_cell(row, column, writer.language) for column in columns)}</tr>"
        for row in rows
        if any(row in column.cells for column in columns)
    )
    style = "results narrow" if len(columns) <= _FEW_COLUMNS else "results"
    return (
        f'<div class="scrolling"><table class="{style}"><thead><tr><td></td>{headers}</tr></thead>'
        f"<tbody>{body}</tbody></table></div>"
    )


def _cell(row: Row, column: _Column, language: str) -> str:
    if (line := column.cells.get(row)) is None:
        return "<td>–</td>"
    text = result_text(line, language, with_unit=line.unit != column.first.unit)
    state = verdict_class(line).strip()
    if state:
        text += "\N{NO-BREAK SPACE}" + ("✗" if "failing" in state else "✓")
    marks = f' class="{state}"' if state else ""
    return f"<td{marks}{anchored(line, f'{row.label[language]}: {line.symbol}')}>{text}</td>"
