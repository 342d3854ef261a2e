"""One page of the load cases, as the grid shows it."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from html import escape

import numpy as np
from django.http import QueryDict
from django.utils.safestring import mark_safe
from django.utils.translation import gettext as _

from calculations.engine.forces import Force
from calculations.engine.position import PositionData
from calculations.engine.result import Result
from calculations.sheet.entries import Check
from calculations.sheet.errors import Problem
from calculations.sheet.numbers import plain
from projects.editor.cells import NAME
from projects.editor.entries import Entries
from projects.editor.numbers import Question, localise, number_text, question_about
from projects.language import language

ROWS_PER_PAGE = 15
MOST_STATIONS_SHOWN = 200
BY_TABLE, BY_UTILISATION = "table", "utilisation"


def index_in(text: str, count: int) -> int | None:
    return int(text) if text.isdecimal() and len(text) < 10 and int(text) < count else None


@dataclass
class View:
    """The page, sort order and load case that the user has chosen. Kept in the page, never saved."""

    page: int = 0
    order: str = ""
    case: int | None = None
    """None follows the governing load case."""
    held_rows: list[int] = field(default_factory=list)
    """The rows on screen, while they must stay where they are."""

    @classmethod
    def of(cls, values: QueryDict, count: int) -> "View":
        rows = (index_in(text, count) for text in values.get("rows", "").split()[:ROWS_PER_PAGE])
        return cls(
            index_in(values.get("page", ""), count) or 0,
            values.get("order", ""),
            index_in(values.get("case", ""), count),
            list(dict.fromkeys(row for row in rows if row is not None)),
        )

    def is_sorted(self, count: int) -> bool:
        """A table that fits on one page is left as it was typed."""
        return self.order == BY_UTILISATION or (self.order != BY_TABLE and count > ROWS_PER_PAGE)


@dataclass(frozen=True)
class Cell:
    row: int
    column: str
    value: str
    placeholder: str = ""
    is_invalid: bool = False

    @property
    def editable(self) -> str:
        """The cell as HTML: a template is too slow for a hundred cells on every keystroke."""
        key, invalid = f"{self.row}.{self.column}", ' aria-invalid="true"' if self.is_invalid else ""
        return mark_safe(
            f'<td data-path="load_cases.{key}"><input type="text" form="entries" name="cell.{key}"'
            f' value="{escape(self.value)}" placeholder="{escape(self.placeholder)}"'
            f' aria-labelledby="column-{self.column} row-{self.row}"{invalid}></td>'
        )


@dataclass(frozen=True)
class CellQuestion:
    row: int
    case_name: str
    force: Force
    question: Question

    @property
    def control(self) -> str:
        return f"cell.{self.row}.{self.force.key}"


@dataclass(frozen=True)
class Row:
    index: int
    name: str
    cells: list[Cell]
    station_count: int
    utilisation: float | None
    check: Check | None
    """The one that governs it."""
    questions: list[CellQuestion]


def shown_forces(content: PositionData, entries: Entries) -> list[Force]:
    """The force columns that the inputs verify, and any other that has values."""
    used = content.kind.used_forces(content.inputs)
    mistyped = {key.partition(".")[2] for key in entries.bad_cells}
    return [
        force
        for key, force in content.kind.known_forces().items()
        if key in used or key in mistyped or entries.loads.largest(key)
    ]


class Grid:
    def __init__(
        self,
        content: PositionData,
        entries: Entries,
        result: Result | None,
        problems: list[Problem],
        view: View,
    ) -> None:
        self.entries, self.result, self.view = entries, result, view
        self.forces = shown_forces(content, entries)
        self.count = len(entries.loads)
        self.is_sorted = view.is_sorted(self.count)
        self.last_page = max(self.count - 1, 0) // ROWS_PER_PAGE
        self.page = min(view.page, self.last_page)
        self.first = self.page * ROWS_PER_PAGE
        self.last = min(self.first + ROWS_PER_PAGE, self.count)
        own = [problem for problem in problems if problem.path.startswith("load_cases")]
        self.problems = [problem for problem in own if not entries.question_at(problem.path)]
        self.faulty_columns = {problem.path.partition(".")[2] for problem in own}
        self.shown_case = result.governing.case if result and view.case is None else view.case

    @cached_property
    def rows(self) -> list[Row]:
        return [self._row(index) for index in self._indices()]

    @cached_property
    def questions_elsewhere(self) -> list[CellQuestion]:
        """Questions about ambiguous cells on other pages of the grid."""
        rows = {int(key.partition(".")[0]) for key in self.entries.bad_cells} - {
            row.index for row in self.rows
        }
        return [question for index in sorted(rows) for question in self._questions(index)]

    @cached_property
    def stations(self) -> tuple[list[str], list[list[str]]] | None:
        """The columns and rows of the shown load case's stations."""
        stations, case = self.entries.loads.stations, self.shown_case
        if not stations or case is None or not (rows := stations.rows(case)[:MOST_STATIONS_SHOWN]):
            return None
        units = {"x": "mm"} | {
            each.key: each.unit.label for each in self.forces if each.key in stations.columns
        }
        heads = [f"{key} [{unit}]" for key, unit in units.items()]
        return heads, [[plain(row.get(key, 0.0), language(), 6) for key in units] for row in rows]

    def _indices(self) -> list[int]:
        if len(self.view.held_rows) == self.last - self.first:
            return self.view.held_rows
        if self.is_sorted and self.result:
            worst_first = np.argsort(-self.result.case_utilisations, kind="stable")
            return [int(index) for index in worst_first[self.first : self.last]]
        return list(range(self.first, self.last))

    def _row(self, index: int) -> Row:
        loads, result = self.entries.loads, self.result
        along = loads.stations.take(np.array([index])) if loads.stations else None
        if along and along.offsets[-1]:
            largest = {key: column[np.abs(column).argmax()] for key, column in along.columns.items()}
            cells = [
                Cell(index, each.key, plain(largest[each.key], language()) if each.key in largest else "")
                for each in self.forces
            ]
        else:
            cells = [self._cell(index, force) for force in self.forces]
        return Row(
            index,
            self.entries.bad_cells.get(f"{index}.{NAME}", loads.names[index]),
            cells,
            int(along.offsets[-1]) if along else 0,
            float(result.case_utilisations[index]) if result else None,
            result.checks[result.governing_in(index)].check if result else None,
            self._questions(index),
        )

    def _questions(self, index: int) -> list[CellQuestion]:
        return [
            CellQuestion(index, self.entries.loads.names[index], force, question)
            for force in self.forces
            if (text := self.entries.bad_cells.get(f"{index}.{force.key}"))
            and (question := question_about(text))
        ]

    def _cell(self, index: int, force: Force) -> Cell:
        if (bad := self.entries.bad_cells.get(f"{index}.{force.key}")) is not None:
            return Cell(index, force.key, localise(bad), is_invalid=True)
        column = self.entries.loads.columns.get(force.key)
        value = math.nan if column is None else float(column[index])
        placeholder = _("auto") if force.if_blank else "0"
        return Cell(index, force.key, "" if math.isnan(value) else number_text(value), placeholder)
