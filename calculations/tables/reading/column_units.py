"""Finds each column's unit in the header, a column of units, or the table's annotations."""

import re
from dataclasses import dataclass
from functools import cached_property
from itertools import product

from calculations.sheet.text import Text
from calculations.tables.grid import Grid, cell_text
from calculations.tables.questions import Answers, excerpt, refusal
from calculations.tables.reading.annotations import Annotation
from calculations.tables.reading.column_names import dimension_of
from calculations.tables.reading.header import Column, Header
from calculations.tables.reading.numbers import ColumnValues, cell_context
from calculations.tables.reading.units import (
    DEFAULT_UNITS,
    Dimension,
    Unit,
    find_unit,
    unit_named,
    unit_options,
)

_LENGTH = re.compile("cm|mm|ft")

_NO_UNIT = Text(
    "{grid} gives no unit for “{title}”. Which is it?",
    "{grid} nennt keine Einheit für „{title}“. Welche gilt?",
)
_STRANGE_UNIT = Text(
    "{grid}: “{unit}” is not a known unit for “{title}”. Which is meant?",
    "{grid}: „{unit}“ ist keine bekannte Einheit für „{title}“. Welche ist gemeint?",
)
_SAYS = Text(
    "{grid} says “{annotation}”. Which unit applies to “{title}” in all rows? If rows or columns differ, "
    "give their units in a column “Unit” or in the headers, and remove the note.",
    "{grid} nennt „{annotation}“. Welche Einheit hat „{title}“ in allen Zeilen? Unterscheiden sich Zeilen "
    "oder Spalten, nennen Sie Einheiten in einer Spalte „Einheit“ oder im Kopf und löschen Sie den Hinweis.",
)
_NOT_A_UNIT = Text("{place}: “{cell}” is not a known unit.", "{place}: „{cell}“ ist keine bekannte Einheit.")
_TWO_UNITS = Text(
    "{place}: “{title}” is given in {first} and in {second}. Keep one of them.",
    "{place}: „{title}“ ist in {first} und in {second} angegeben. Lassen Sie nur eine Einheit stehen.",
)


@dataclass
class UnitFinder:
    grid: Grid
    header: Header
    answers: Answers
    annotations: list[Annotation]
    presumed: dict[Dimension, str]
    """What the layout itself lays down for a column without a unit."""

    @cached_property
    def _named(self) -> list[tuple[Annotation, Unit]]:
        return [(annotation, unit) for annotation in self.annotations for unit in annotation.units]

    def stated(self, column: Column, role: str) -> str:
        return column.unit or self.header.group_units.get(dimension_of(role), "")

    def find(self, column: Column, role: str) -> Unit:
        dimension, stated = dimension_of(role), self.stated(column, role)
        names = {"grid": self.grid.name, "title": excerpt(column.title)}
        unit = find_unit(stated)
        default = ""
        if stated and not (unit and unit.dimension == dimension):
            question = _STRANGE_UNIT.format(**names, unit=excerpt(stated))
        else:
            default = (
                unit.name if unit else self._annotated_unit(dimension) or self.presumed.get(dimension, "")
            )
            question = _NO_UNIT.format(**names)
            if doubt := self._contradiction(dimension, default, is_stated=bool(unit)):
                question, default = _SAYS.format(**names, annotation=excerpt(doubt.text, 120)), ""
            elif unit:
                return unit
        options = unit_options(dimension) | {name: Text.same(name) for name in (default,) if name}
        return unit_named(self.answers.ask(f"{dimension}_unit", question, options, default))

    def _annotated_unit(self, dimension: Dimension) -> str:
        """The unit of a note like `Momente in kNcm`. In `N in MN`, N is a column, so it names two."""
        plain = [(r, unit) for r, unit in self._named if unit.dimension == dimension and r.says_only(_LENGTH)]
        names = {unit.name for r, unit in plain if not re.search(r"\bN (?:in|\[)", r.text)}
        return names.pop() if len(names) == 1 else ""

    def _contradiction(self, dimension: Dimension, name: str, *, is_stated: bool) -> Annotation | None:
        if dimension == "length":
            return None
        for annotation in self.annotations:
            named = {unit.name for unit in annotation.units if unit.dimension == dimension}
            other_arm = dimension == "moment" and not (is_stated or named) and annotation.names_other_arm
            if not is_stated and annotation.names_unknown_units:
                return annotation
            # An annotation may list the units of several headers.
            if other_arm or annotation.names_scale or (named - {name} and not (is_stated and name in named)):
                return annotation
        return None

    def presume_default_units(self, values: list[ColumnValues]) -> None:
        """kN and kNm, as in a position file, unless the table shows that other units are in use."""
        stated = [column.unit for column in self.header.columns] + list(self.header.group_units.values())
        units = {unit for name in stated if (unit := find_unit(name))} | {unit for _, unit in self._named}
        units |= {unit for column in values for unit in column.cell_units.values()}
        names = {unit.name for unit in units if unit.dimension != "length"}
        if all(name.startswith("kN") for name in names):
            self.presumed["force"] = DEFAULT_UNITS["force"]
        if names <= set(DEFAULT_UNITS.values()):
            self.presumed["moment"] = DEFAULT_UNITS["moment"]


def apply_unit_columns(
    grid: Grid, header: Header, rows: list[int], values: dict[str, ColumnValues]
) -> set[int]:
    """One column of units holds for its whole row; each of several for the column to its left."""
    used = {one.column.index for one in values.values()}

    def holds_units(column: Column) -> bool:
        is_untitled = not (column.label or column.title) and column.index - 1 in used and bool(rows)
        return is_untitled and all(find_unit(cell_text(grid.rows[row][column.index])) for row in rows)

    columns = [column for column in header.columns if column.label == "unit" or holds_units(column)]
    for column in columns:
        units: list[Unit] = []
        for index, row in enumerate(rows):
            if words := cell_text(grid.rows[row][column.index]):  # A blank repeats the cell above.
                units = _units_in(words, grid.place(row))
            for (role, one), unit in product(values.items(), units):
                applies = len(columns) == 1 or one.column.index == column.index - 1
                if unit.dimension == dimension_of(role) and applies:
                    stated = one.column.unit or header.group_units.get(unit.dimension, "")
                    other = one.cell_units.setdefault(index, find_unit(stated) or unit)
                    if other != unit:
                        where = cell_context(grid, row, one.column)
                        raise refusal(_TWO_UNITS, **where, first=other.name, second=unit.name)
    return {column.index for column in columns}


def _units_in(words: str, place: Text) -> list[Unit]:
    parts = [words] if find_unit(words) else re.split(r"\s*(?:[,;/|&]|\bund\b|\band\b|bzw\.?)\s*|\s+", words)
    units = [unit for part in parts if (unit := find_unit(part))]
    dimensions = {unit.dimension for unit in units}
    # `kN/m` is no force, and `kN, cm` may or may not mean kNcm.
    is_open = dimensions == {"force", "length"} and ("/" in words or "m" not in parts)
    if len(units) < len(parts) or is_open:
        raise refusal(_NOT_A_UNIT, place=place, cell=excerpt(words))
    return units
