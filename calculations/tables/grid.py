"""A file as rows of cells, and the sizes above which it is refused before the costly work begins."""

import hashlib
import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property

from calculations.sheet.errors import InputError
from calculations.sheet.text import Text

Cell = str | float
Row = list[Cell]

_INVISIBLE = re.compile(
    r"\x1b\[[\d;]*m|[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\u200b\ud800-\udfff\ufeff\ufffe\uffff]"
)
_ROW = Text("{grid}, row {row}", "{grid}, Zeile {row}")
_COLUMN = Text("{grid}, column {column}", "{grid}, Spalte {column}")
MEGABYTE = 1024 * 1024
MAX_FILE_BYTES = 50 * MEGABYTE
MAX_UNPACKED_BYTES = 300 * MEGABYTE
MAX_FILES = 500
MAX_ROWS = 1_100_000
MAX_COLUMNS = 500
MAX_CELLS = 20_000_000

_TOO_LARGE = Text(
    "The table is larger than {limit} MB. Export only the members or combinations that you need.",
    "Die Tabelle ist größer als {limit} MB. Exportieren Sie nur die benötigten Stäbe oder Kombinationen.",
)
_TOO_MANY_CELLS = Text(
    "The table has more than 1,100,000 rows or 20 million cells. "
    "Export only the members or combinations that you need.",
    "Die Tabelle hat mehr als 1 100 000 Zeilen oder 20 Millionen Zellen. "
    "Exportieren Sie nur die benötigten Stäbe oder Kombinationen.",
)


class FormattedNumber(float):
    """A spreadsheet's number, with what its format shows beside it."""

    added: str

    def __new__(cls, number: float, added: str) -> "FormattedNumber":
        cell = super().__new__(cls, number)
        cell.added = added
        return cell


@dataclass(frozen=True)
class LoadFile:
    name: str
    data: bytes

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.data).hexdigest()


@dataclass(frozen=True)
class Grid:
    """A text file or one sheet of a workbook."""

    file_name: str
    rows: list[Row]
    sheet: str = ""
    separator: str = ""
    is_transposed: bool = False
    """The file has a load case in each column."""
    continued_rows: tuple[int, int] | None = None
    """The sheet's height and its first row of forces, where blocks that stood side by side are stacked."""

    @property
    def name(self) -> str:
        return f"{self.file_name} [{self.sheet}]" if self.sheet else self.file_name

    def place(self, row_index: int) -> Text:
        if self.is_transposed:
            return _COLUMN.format(grid=self.name, column=column_letters(row_index))
        if self.continued_rows and row_index >= self.continued_rows[0]:
            height, first = self.continued_rows
            row_index = first + (row_index - height) % (height - first)
        return _ROW.format(grid=self.name, row=row_index + 1)

    def address(self, row: int, column: int) -> str:
        if self.is_transposed:
            row, column = column, row
        return f"{column_letters(column)}{row + 1}"


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def cell_text(cell: Cell) -> str:
    """A cell as one line of text. A spreadsheet's 12.0 is the 12 that it shows."""
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if not (cell.isascii() and cell.isprintable()):
        cell = unicodedata.normalize("NFC", _INVISIBLE.sub("", cell))
    return " ".join(cell.split())


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and not cell.strip()


def check_bytes(size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise InputError.at("", _TOO_LARGE.format(limit=MAX_FILE_BYTES // MEGABYTE))


def check_extent(rows: int, cells: int) -> None:
    if rows > MAX_ROWS or cells > MAX_CELLS:
        raise InputError.at("", _TOO_MANY_CELLS)
