"""Turns the cells of the force and location columns into numbers in our units."""

from dataclasses import dataclass, field

import numpy as np

from calculations.inputs.values import LARGEST, SMALLEST
from calculations.sheet.text import Text
from calculations.tables.grid import Formatted, Grid, words_of
from calculations.tables.header import Column
from calculations.tables.numerals import may_be_thousands, parse_numeral, parse_tidy_column
from calculations.tables.questions import Answers, excerpt, refusal
from calculations.tables.table import Numbers
from calculations.tables.units import Unit, find_unit
from calculations.tables.vocabulary import blank_has_meaning, dimension_of

DECIMAL_MARKS = {"point": ".", "comma": ","}
# A moment in Nmm has six digits more than in kNm.
_LARGEST = LARGEST * 1e6

_NO_NUMBER = Text(
    "{place}, column “{title}”: “{cell}” is not a number.",
    "{place}, Spalte „{title}“: „{cell}“ ist keine Zahl.",
)
_TOO_LARGE = Text(
    "The column “{title}” holds a value above 10⁹. Check its unit.",
    "Die Spalte „{title}“ enthält einen Wert über 10⁹. Prüfen Sie ihre Einheit.",
)
_WRONG_UNIT = Text(
    "{place}, column “{title}”: the unit of “{cell}” does not fit the column.",
    "{place}, Spalte „{title}“: Die Einheit von „{cell}“ passt nicht zur Spalte.",
)
_ALTERED = Text(
    "{place}, column “{title}”: the cell holds {number}, but its number format adds “{added}”. Give the "
    "column a plain format, and check its signs and its unit.",
    "{place}, Spalte „{title}“: Die Zelle enthält {number}, doch ihr Zahlenformat ergänzt „{added}“. Geben "
    "Sie der Spalte ein einfaches Format und prüfen Sie Vorzeichen und Einheit.",
)
_BLANK = Text(
    "{place}, column “{title}”: the cell is empty. Do such cells mean zero?",
    "{place}, Spalte „{title}“: Die Zelle ist leer. Bedeuten solche Zellen null?",
)
_ZERO = Text("Yes, empty forces are zero", "Ja, leere Schnittgrößen sind null")
_WHICH_MARK = Text(
    "{place}, column “{title}”: “{cell}” may have a decimal mark or a thousands mark, and the other numbers "
    "do not tell. Which is the decimal mark?",
    "{place}, Spalte „{title}“: „{cell}“ kann ein Dezimal- oder ein Tausendertrennzeichen enthalten, und die "
    "übrigen Zahlen klären das nicht. Welches ist das Dezimaltrennzeichen?",
)
_MARK_OPTIONS = {
    "point": Text("The point: 1.234 is about one", "Der Punkt: 1.234 ist etwa eins"),
    "comma": Text("The comma: 1,234 is about one", "Das Komma: 1,234 ist etwa eins"),
}


@dataclass
class ColumnValues:
    column: Column
    written: Numbers
    """As they stand in the cells."""
    cell_units: dict[int, Unit] = field(default_factory=dict)
    doubtful: dict[int, str] = field(default_factory=dict)
    """The mark in each cell that is written like 1.234."""
    marks: set[str] = field(default_factory=set)

    @property
    def needs_unit(self) -> bool:
        """False if every number but zero has its unit in the cell."""
        with_unit = list(self.cell_units)
        return not with_unit or bool(np.delete(self.written, with_unit).any())

    def converted(self, column_factor: float) -> Numbers:
        factors = np.full(len(self.written), column_factor)
        factors[list(self.cell_units)] = [unit.factor for unit in self.cell_units.values()]
        scaled: Numbers = self.written * factors
        if (np.abs(scaled) > LARGEST).any():
            raise refusal(_TOO_LARGE, title=excerpt(self.column.title))
        # 1234 N shall be 1.234 kN, not 1.2340000000000002.
        is_exact = (factors == 1) & (np.abs(scaled) >= SMALLEST)
        scaled[~is_exact] = scaled[~is_exact].round(10)
        return scaled


def read_values(grid: Grid, rows: list[int], column: Column, role: str, answers: Answers) -> ColumnValues:
    cells = [grid.rows[row][column.index] for row in rows]
    if (tidy := parse_tidy_column(cells)) and (np.abs(tidy[0]) < _LARGEST).all():
        return ColumnValues(column, tidy[0], marks=tidy[1])
    values = ColumnValues(column, np.zeros(len(rows)))
    for index, (row, cell) in enumerate(zip(rows, cells, strict=True)):
        if isinstance(cell, float) and abs(cell) < _LARGEST:
            values.written[index] = cell
            if isinstance(cell, Formatted):
                values.cell_units[index] = _unit_of_format(cell, grid.place(row), column, role)
            continue
        words = words_of(cell)
        if not words and role != "x":
            if blank_has_meaning(role):
                values.written[index] = np.nan
            elif "blanks" not in answers.settled:
                question = _BLANK.format(place=grid.place(row), title=excerpt(column.title))
                answers.ask("blanks", question, {"zero": _ZERO})
            continue
        numeral = parse_numeral(words, is_location=role == "x")
        if numeral is None or not abs(numeral.value) < _LARGEST:
            raise refusal(_NO_NUMBER, place=grid.place(row), title=excerpt(column.title), cell=excerpt(words))
        values.written[index] = numeral.value
        if numeral.doubtful:
            values.doubtful[index] = numeral.mark
        elif numeral.mark:
            values.marks.add(numeral.mark)
        if numeral.unit:
            if numeral.unit.dimension != dimension_of(role):
                raise refusal(_WRONG_UNIT, place=grid.place(row), title=excerpt(column.title), cell=words)
            values.cell_units[index] = numeral.unit
    return values


def _unit_of_format(cell: Formatted, place: Text, column: Column, role: str) -> Unit:
    unit = None if cell.added.startswith(("-", "(")) else find_unit(cell.added)
    if not unit or unit.dimension != dimension_of(role) or find_unit(column.unit) not in (None, unit):
        raise refusal(
            _ALTERED,
            place=place,
            title=excerpt(column.title),
            number=words_of(cell),
            added=excerpt(cell.added),
        )
    return unit


def settle_thousands(grid: Grid, rows: list[int], columns: list[ColumnValues], answers: Answers) -> None:
    """Whether 1.234 is a thousand follows from the table's other numbers, or else from the engineer."""
    marks = {mark for values in columns for mark in values.marks}
    for values in columns if len(marks) > 1 else []:  # A tidy column alone has no doubts.
        found = (may_be_thousands(grid.rows[row][values.column.index]) for row in rows)
        values.doubtful |= {index: mark for index, mark in enumerate(found) if mark}
    doubtful = [values for values in columns if values.doubtful]
    if not doubtful:
        return
    if len(marks) != 1:
        column, row = doubtful[0].column, rows[next(iter(doubtful[0].doubtful))]
        question = _WHICH_MARK.format(
            place=grid.place(row), title=excerpt(column.title), cell=words_of(grid.rows[row][column.index])
        )
        marks = {DECIMAL_MARKS[answers.ask("decimal", question, _MARK_OPTIONS)]}
    for values in doubtful:
        thousands = [index for index, mark in values.doubtful.items() if mark not in marks]
        values.written[thousands] = (values.written[thousands] * 1000).round()
