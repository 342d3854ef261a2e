"""A load case's forces along a member, as they were read from a frame program."""

from calculations.engine.forces import STANDARD_FORCES
from calculations.inputs.load_cases import LoadCases
from calculations.sheet.numbers import plain
from calculations.sheet.text import Text
from calculations.sheet.typeset import symbol_html

FORCE_DIGITS = 7
_MOST_STATIONS = 41
_TITLE = Text("Forces along the member", "Schnittgrößen entlang des Stabs")
_SOME = Text(
    " (the first {shown} of {count} stations; all are verified)",
    " (die ersten {shown} von {count} Stellen; nachgewiesen sind alle)",
)


def stations_html(loads: LoadCases, case: int, language: str) -> str:
    rows = loads.stations.rows(case) if loads.stations else []
    if not rows:
        return ""
    columns = {"x": ("x", "mm")} | {
        force.key: (force.symbol, force.unit.label)
        for force in STANDARD_FORCES
        if any(force.key in row for row in rows)
    }
    title = _TITLE + _SOME.format(shown=_MOST_STATIONS, count=len(rows)) if rows[_MOST_STATIONS:] else _TITLE
    heads = "".join(
        f'<th scope="col">{symbol_html(symbol)}<small>{unit}</small></th>'
        for symbol, unit in columns.values()
    )
    cells = (
        [plain(row.get(key, 0.0), language, FORCE_DIGITS) for key in columns] for row in rows[:_MOST_STATIONS]
    )
    body = "".join(f"<tr><td>{'</td><td>'.join(row)}</td></tr>" for row in cells)
    return (
        f'<div class="line table-title">{title[language]}</div><div class="scrolling"><table class="results">'
        f"<thead><tr>{heads}</tr></thead><tbody>{body}</tbody></table></div>"
    )
