"""Parses cells as numbers, with any decimal mark, thousands mark, minus sign and unit."""

import re
import unicodedata
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from calculations.inputs.values import LARGEST, SMALLEST
from calculations.sheet.text import Text
from calculations.tables.grid import Cell, FormattedNumber, Grid, cell_text
from calculations.tables.questions import Answers, excerpt, refusal
from calculations.tables.reading.column_names import blank_has_meaning, dimension_of
from calculations.tables.reading.header import Column
from calculations.tables.reading.table import Numbers
from calculations.tables.reading.units import Unit, find_unit

_DASHES = str.maketrans(dict.fromkeys("−–—‒‐‑﹣", "-"))
_NUMERAL = re.compile(
    r"(?P<sign>[+-]?) ?(?P<digits>[\d.,](?:[\d.,' ’]*[\d.,])?)(?P<exponent>[eE][+-]?\d+)?"
    r"(?P<after>[+-]?) ?(?P<unit>[A-Za-z].*)?",
    re.ASCII,
)
_PLAIN = re.compile(r"[+-]?\d+(?:([.,])\d*)?(?:[eE][+-]?\d+)?", re.ASCII)
_MAYBE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,' ’])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])(\d*))?")
_STARTS_AS_NUMBER = re.compile(r"\W*\d")
_WITHOUT_DIGITS = str.maketrans("", "", "0123456789.,eE+-\t")
_LONGEST_NUMERAL = 60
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
    "{place}, column “{title}”: the cell holds {cell}, but its number format adds “{added}”. Give the "
    "column a plain format, and check its signs and its unit.",
    "{place}, Spalte „{title}“: Die Zelle enthält {cell}, doch ihr Zahlenformat ergänzt „{added}“. Geben "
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


@dataclass(slots=True)
class Numeral:
    value: float
    mark: str = ""
    """The decimal mark that the way of writing shows or, if `ambiguous`, the one that `value` assumes."""
    ambiguous: bool = False
    """1.234 is also 1234 with a thousands mark."""
    unit: Unit | None = None


def parse_numeral(words: str, *, is_location: bool = False) -> Numeral | None:
    """None if the words are no number. A sign after a location tells the side of a jump."""
    if len(words) > _LONGEST_NUMERAL:
        return None
    if _PLAIN.fullmatch(words):
        return _unsigned(words)
    if any(letter.isnumeric() and not letter.isdecimal() for letter in words):
        return None  # A footnote's ¹ is no further digit.
    words = unicodedata.normalize("NFKC", words).translate(_DASHES)
    words = re.sub(r"^(?:>>|<<)|(?:>>|<<)$", "", words).strip()  # Robot marks extreme values so
    if bracketed := re.fullmatch(r"\(([\d.,][^()]*)\)", words):
        words = "-" + bracketed[1]
    parts = _NUMERAL.fullmatch(words)
    if not parts or (parts["sign"] and parts["after"] and not is_location):
        return None
    numeral = _unsigned(parts["digits"] + (parts["exponent"] or ""))
    if numeral is None:
        return None
    if parts["unit"]:
        numeral.unit = find_unit(parts["unit"])
        if numeral.unit is None:
            return None
    if parts["sign"] == "-" or (parts["after"] == "-" and not is_location):
        numeral.value = -numeral.value
    return numeral


def number_in(cell: Cell) -> float | None:
    """Enough to tell numbers from words: the decimal mark and the unit are not settled."""
    if isinstance(cell, float):
        return cell
    numeral = parse_numeral(cell_text(cell)) if _STARTS_AS_NUMBER.match(cell) else None
    return numeral.value if numeral else None


def may_be_thousands(cell: Cell) -> str:
    """The mark in a cell like 1.234, else nothing."""
    return cell[-4] if isinstance(cell, str) and _MAYBE_THOUSANDS.fullmatch(cell) else ""


def parse_column_fast(cells: list[Cell]) -> tuple[NDArray[np.float64], set[str]] | None:
    """A program's column all at once, with its decimal mark. None unless every cell is beyond doubt."""
    texts = [cell for cell in cells if isinstance(cell, str)]
    joined = "\t".join(texts)
    marks = {mark for mark in ".," if mark in joined}
    if len(texts) < len(cells) or len(marks) > 1 or joined.translate(_WITHOUT_DIGITS):
        return None
    if marks and not re.search(r"[.,](\d{1,2}|\d{4,})(?!\d)", joined):
        return None
    try:
        numbers = np.fromiter(map(float, joined.replace(",", ".").split("\t")), np.float64)
    except ValueError:
        return None
    return (numbers, marks) if len(numbers) == len(cells) else None


def _unsigned(digits: str) -> Numeral | None:
    if digits[0] in ".," and digits[1:2].isdigit():
        digits = "0" + digits
    if plain := _PLAIN.fullmatch(digits):
        ambiguous = _MAYBE_THOUSANDS.fullmatch(digits) is not None
        return Numeral(float(digits.replace(",", ".")), plain[1] or "", ambiguous)
    grouped = _GROUPED.fullmatch(digits)
    if not grouped:
        return None
    thousands_mark, decimal_mark = grouped[1], grouped[2]
    value = float(digits.replace(thousands_mark, "").replace(",", "."))
    return Numeral(value, decimal_mark or {".": ",", ",": "."}.get(thousands_mark, ""))


@dataclass
class ColumnValues:
    column: Column
    written: Numbers
    """As they stand in the cells."""
    cell_units: dict[int, Unit] = field(default_factory=dict)
    ambiguous: dict[int, str] = field(default_factory=dict)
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


def cell_context(grid: Grid, row: int, column: Column) -> dict[str, object]:
    """The values for a message about one cell."""
    cell = excerpt(cell_text(grid.rows[row][column.index]))
    return {"place": grid.place(row), "title": excerpt(column.title), "cell": cell}


def read_values(grid: Grid, rows: list[int], column: Column, role: str, answers: Answers) -> ColumnValues:
    cells = [grid.rows[row][column.index] for row in rows]
    if (fast := parse_column_fast(cells)) and (np.abs(fast[0]) < _LARGEST).all():
        return ColumnValues(column, fast[0], marks=fast[1])
    values, dimension = ColumnValues(column, np.zeros(len(rows))), dimension_of(role)
    for index, (row, cell) in enumerate(zip(rows, cells, strict=True)):
        if isinstance(cell, float) and abs(cell) < _LARGEST:
            values.written[index] = cell
            if isinstance(cell, FormattedNumber):
                unit = None if cell.added.startswith(("-", "(")) else find_unit(cell.added)
                if not unit or unit.dimension != dimension or find_unit(column.unit) not in (None, unit):
                    raise refusal(_ALTERED, **cell_context(grid, row, column), added=excerpt(cell.added))
                values.cell_units[index] = unit
            continue
        words = cell_text(cell)
        if not words and role != "x":
            if blank_has_meaning(role):
                values.written[index] = np.nan
            elif "blanks" not in answers.settled:
                answers.ask("blanks", _BLANK.format(**cell_context(grid, row, column)), {"zero": _ZERO})
            continue
        numeral = parse_numeral(words, is_location=role == "x")
        if numeral is None or not abs(numeral.value) < _LARGEST:
            raise refusal(_NO_NUMBER, **cell_context(grid, row, column))
        values.written[index] = numeral.value
        if numeral.ambiguous:
            values.ambiguous[index] = numeral.mark
        elif numeral.mark:
            values.marks.add(numeral.mark)
        if numeral.unit:
            if numeral.unit.dimension != dimension:
                raise refusal(_WRONG_UNIT, **cell_context(grid, row, column))
            values.cell_units[index] = numeral.unit
    return values


def resolve_thousands(grid: Grid, rows: list[int], columns: list[ColumnValues], answers: Answers) -> None:
    """Whether 1.234 is a thousand follows from the table's other numbers, or else from the engineer."""
    marks = {mark for values in columns for mark in values.marks}
    for values in columns if len(marks) > 1 else []:  # A column read at once is ambiguous only here.
        found = (may_be_thousands(grid.rows[row][values.column.index]) for row in rows)
        values.ambiguous |= {index: mark for index, mark in enumerate(found) if mark}
    ambiguous = [values for values in columns if values.ambiguous]
    if not ambiguous:
        return
    if len(marks) != 1:
        column, row = ambiguous[0].column, rows[next(iter(ambiguous[0].ambiguous))]
        question = _WHICH_MARK.format(**cell_context(grid, row, column))
        marks = {DECIMAL_MARKS[answers.ask("decimal", question, _MARK_OPTIONS)]}
    for values in ambiguous:
        thousands = [index for index, mark in values.ambiguous.items() if mark not in marks]
        values.written[thousands] = (values.written[thousands] * 1000).round()
