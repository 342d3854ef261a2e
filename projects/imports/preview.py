"""What the preview shows of a table and of the load cases imported from it."""

from dataclasses import dataclass

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from calculations.inputs.load_cases import LoadCases
from calculations.kinds import KINDS
from calculations.sheet.numbers import plain
from calculations.tables.export import table_rows
from calculations.tables.importing.joining import listed_members
from calculations.tables.questions import Answers
from calculations.tables.reading.column_names import dimension_of
from calculations.tables.reading.table import ForceTable
from calculations.tables.reading.units import DEFAULT_UNITS
from projects.language import language
from projects.models import Position

FIRST_ROWS = 10


@dataclass(frozen=True)
class Rows:
    headers: list[str]
    rows: list[list[str]]


def mapping_of(table: ForceTable) -> list[dict[str, str]]:
    labels = {
        "member": pgettext("frame model", "Member"),
        "rib": pgettext("frame model", "Member"),
        "story": _("Storey"),
        "node": _("Node"),
        "compound": _("Member, node and load case"),
        "combination": _("Load case"),
        "case": _("Load case"),
        "corresponding": _("Load case"),
        "case_type": _("Type of load case"),
        "step": _("Step"),
        "step_number": _("Step"),
        "unit": _("Unit"),
        "index": _("Order"),
    }
    lines = []
    for use in table.uses:
        is_number = use.role == "x" or use.role in table.forces
        ours = DEFAULT_UNITS[dimension_of(use.role)] if is_number else ""
        lines.append(
            {
                "title": use.title,
                "meaning": ("−" if use.sign < 0 else "") + use.role
                if is_number
                else labels.get(use.role, ""),
                "unit": f"{use.unit} → {ours}" if use.unit not in ("", ours) else use.unit,
            }
        )
    return lines


def joinable_members(table: ForceTable, position: Position, answers: Answers) -> list[str]:
    """Those that may continue the chosen member. A joint needs only one end of it."""
    _question, chosen = answers.settled.get("member", (None, ""))
    if (
        not chosen
        or table.places in ("none", "nodes")
        or KINDS[position.kind].force_sources[0].mode == "joint-end"
    ):
        return []
    members = listed_members(chosen, table) or [chosen]
    return [name for name in table.rows_by_member if name not in members and "," not in name]


def first_rows_of_table(table: ForceTable) -> Rows:
    numbers = {
        f"{force} [{DEFAULT_UNITS[dimension_of(force)]}]": column for force, column in table.forces.items()
    }
    if table.places == "mm":
        numbers = {"x [mm]": table.x} | numbers
    rows = [
        [" · ".join(filter(None, (table.members[row], table.cases[row])))]
        + [_shown(float(column[row])) for column in numbers.values()]
        for row in range(min(FIRST_ROWS, len(table.cases)))
    ]
    return Rows([_("Member and load case") if table.members[0] else _("Load case"), *numbers], rows)


def first_rows_of_loads(loads: LoadCases) -> Rows:
    headers, *rows = list(table_rows(loads.take(range(min(FIRST_ROWS, len(loads))))))[: FIRST_ROWS + 1]
    return Rows([_("Load case"), *map(str, headers[1:])], [list(map(_shown, row)) for row in rows])


def _shown(cell: str | float) -> str:
    if isinstance(cell, str):
        return cell
    return plain(cell, language(), digits=5) if cell == cell else ""
