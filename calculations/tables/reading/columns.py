"""Maps columns to forces, and asks about unknown columns of numbers."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from itertools import islice

from calculations.inputs.load_cases import MEMBER_FORCES
from calculations.sheet.text import Text
from calculations.tables.grid import Cell, FormattedNumber, Grid, cell_text, column_letters, is_blank
from calculations.tables.questions import Answers, excerpt, refusal
from calculations.tables.reading.column_names import key_of, looks_like_force, position_forces
from calculations.tables.reading.header import Column, Header
from calculations.tables.reading.layouts import Layout
from calculations.tables.reading.numbers import number_in, parse_numeral
from calculations.tables.reading.units import find_unit

IGNORE = "ignore"
COLUMN_KEY = "column:"

# A program's columns of numbers that are no forces.
_NUMBERING = re.compile(r"elem(?:ent)?station|nodeno|knotennr|sectionno|querschnitts?(?:nr)?|materialn[or]")
_FACTOR_NAME = re.compile(
    r"\w{0,20}(?:fa[ck]tor|facteur|beiwert|multiplier)|scale|gamma\w?|γ\w?|coeff?(?:icient)?|ponderation|sicherheit"
)
_PARTIAL_FACTORS = {1, 1.35, 1.4, 1.5, 1.6}

_WHICH_FORCE = Text(
    "{grid}: the column “{title}” seems to hold a force, but its name does not tell which. What is it?",
    "{grid}: Die Spalte „{title}“ enthält wohl eine Schnittgröße, doch ihr Name sagt "
    "nicht, welche. Was ist sie?",
)
_TWICE = Text(
    "{grid}: the columns “{first}” and “{second}” both hold {force}. Remove or rename one.",
    "{grid}: Die Spalten „{first}“ und „{second}“ enthalten beide {force}. Entfernen Sie "
    "eine oder benennen Sie sie um.",
)
_NO_FORCES = Text("{grid} has no column of forces.", "{grid} hat keine Spalte mit Schnittgrößen.")
_UNKNOWN = Text(
    "{grid}: the column “{title}” holds numbers, and the table lacks some forces or the place x. What is it?",
    "{grid}: Die Spalte „{title}“ enthält Zahlen, und der Tabelle fehlen Schnittgrößen oder die "
    "Stelle x. Was ist sie?",
)
_STRAY = Text(
    "{grid}: the column “{title}” holds a number in a few rows only. If their cells have slipped to the "
    "right, correct the table. Otherwise, what is it?",
    "{grid}: Die Spalte „{title}“ enthält nur in wenigen Zeilen eine Zahl. Sind deren Zellen nach rechts "
    "verrutscht, berichtigen Sie die Tabelle. Was ist sie andernfalls?",
)
_FACTOR = Text(
    "{grid}: the column “{title}” seems to hold a factor, but forces are never multiplied. Leave it out only "
    "if they include it. What is it?",
    "{grid}: Die Spalte „{title}“ enthält wohl einen Faktor, doch Schnittgrößen werden nie multipliziert. "
    "Lassen Sie sie nur weg, wenn er schon enthalten ist. Was ist sie?",
)
_LEAVE_OUT = Text("Nothing to verify: leave it out", "Nicht nachzuweisen: weglassen")


@dataclass(frozen=True)
class ForceColumn:
    column: Column
    force: str
    sign: int


def force_columns(
    grid: Grid, header: Header, layout: Layout, answers: Answers, wanted: Collection[str]
) -> list[ForceColumn]:
    """While one of the `wanted` forces is missing, any unknown column of numbers may be that force."""
    known = {c.index: layout.convert(c.force or "") for c in header.columns}
    offered = {*MEMBER_FORCES, *wanted}
    if any(header.labelled(role) for role in ("member", "compound", "x")):
        # Other members and the stations give a position's further forces.
        wanted = [force for force in wanted if force in (*MEMBER_FORCES, "Fz")]
    is_complete = {force for force, _ in known.values()}.issuperset(wanted)
    if header.labelled("member") and not any(header.labelled(role) for role in ("x", "node")):
        is_complete = False  # The unknown column may be the place.
    found: dict[str, ForceColumn] = {}
    for column in header.columns:
        force, sign = known[column.index]
        if force not in position_forces():
            doubt = _question_about(grid, header, column, is_complete=is_complete)
            follows_forces = column.index == max((one.column.index + 1 for one in found.values()), default=-1)
            if not doubt and follows_forces:
                doubt = _stray_number(grid, header, column)
            if not doubt:
                continue
            name = column.name or column_letters(column.index)
            given = answers.given.get(COLUMN_KEY + name, "").strip().casefold()
            keys = (key for key in position_forces() if key in offered or key.casefold() == given)
            options = {key: Text.same(key) for key in keys} | {IGNORE: _LEAVE_OUT}
            question = doubt.format(grid=grid.name, title=excerpt(column.title or name))
            force = answers.ask(COLUMN_KEY + name, question, options)
        if force in found:
            first = excerpt(found[force].column.title)
            raise refusal(_TWICE, grid=grid.name, first=first, second=excerpt(column.title), force=force)
        if force != IGNORE:
            column.label = None
            found[force] = ForceColumn(column, force, sign)
    if not found:
        raise refusal(_NO_FORCES, grid=grid.name)
    return list(found.values())


def _question_about(grid: Grid, header: Header, column: Column, *, is_complete: bool) -> Text | None:
    """The question that a column raises, if it is none of our forces."""
    unit = find_unit(column.unit)
    seems_force = (
        column.force
        or (unit and unit.dimension != "length")
        or (not column.label and looks_like_force(column.name))
    )
    may_be_load = key_of(column.name) in ("load", "loading", "belastung")
    if not seems_force and ((column.label and not may_be_load) or _NUMBERING.fullmatch(key_of(column.title))):
        return None
    cells = (row[column.index] for row in grid.rows[header.first_data_row :] if column.index < len(row))
    found = list(islice(((cell, number) for cell in cells if (number := number_in(cell)) is not None), 1000))
    numbers = [number for _, number in found]
    if not numbers:
        return None
    if seems_force or any(_has_force_unit(cell) for cell, _ in found):
        return _WHICH_FORCE
    has_factors = _PARTIAL_FACTORS.issuperset(numbers) and not unit
    if (_FACTOR_NAME.fullmatch(key_of(column.name)) or has_factors) and set(numbers) != {1}:
        return _FACTOR
    if may_be_load and not any(other.label in ("name", "combination") for other in header.columns):
        is_complete |= all(number.is_integer() and number > 0 for number in numbers)
    counts_rows = numbers[0] in (0, 1) and numbers == [numbers[0] + step for step in range(len(numbers))]
    return None if is_complete or (counts_rows and column.index == 0 and not column.title) else _UNKNOWN


def _has_force_unit(cell: Cell) -> bool:
    numeral = parse_numeral(cell_text(cell))
    unit = find_unit(cell.added) if isinstance(cell, FormattedNumber) else numeral.unit if numeral else None
    return unit is not None and unit.dimension != "length"


def _stray_number(grid: Grid, header: Header, column: Column) -> Text | None:
    """A cell too many in a row pushes its last force into the next column."""
    rows = [row for row in grid.rows[header.first_data_row :] if len(row) > column.index]
    width = max(each.index + 1 for each in header.columns if each.title)
    numbered = [row for row in rows if number_in(row[column.index]) is not None]
    if column.label:
        return _STRAY if any(not all(map(is_blank, row[width:])) for row in numbered) else None
    with_forces = (row for row in rows if number_in(row[column.index - 1]) is not None)
    is_minority = numbered and len(list(islice(with_forces, 2 * len(numbered)))) == 2 * len(numbered)
    return _STRAY if is_minority else None
