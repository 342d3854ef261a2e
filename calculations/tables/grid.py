"""A file, and the rows of cells in it."""

import hashlib
import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property

from calculations.sheet.text import Text

Cell = str | float
Row = list[Cell]

_INVISIBLE = re.compile(
    r"\x1b\[[\d;]*m|[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\u200b\ud800-\udfff\ufeff\ufffe\uffff]"
)
_ROW = Text("{grid}, row {row}", "{grid}, Zeile {row}")
_COLUMN = Text("{grid}, column {column}", "{grid}, Spalte {column}")


class Formatted(float):
    """A spreadsheet's number, with what its format shows beside it."""

    added: str

    def __new__(cls, number: float, added: str) -> "Formatted":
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


def words_of(cell: Cell) -> str:
    """A cell as one line of text. A spreadsheet's 12.0 is the 12 that it shows."""
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if not (cell.isascii() and cell.isprintable()):
        cell = unicodedata.normalize("NFC", _INVISIBLE.sub("", cell))
    return " ".join(cell.split())


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and not cell.strip()
