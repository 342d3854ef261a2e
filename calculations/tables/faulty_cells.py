"""Spreadsheet errors and formulas without a value. The workbook reader would show them as empty cells."""

import re
import struct
from collections.abc import Iterator
from typing import cast

from calculations.sheet.text import Text
from calculations.tables.grid import Grid
from calculations.tables.questions import excerpt, refusal

_NO_VALUE = "#FORMULA!"
_ERROR = re.compile(r"\s*(#[A-Z¡¿][A-ZÄÖÜ/0_ .]*[!?]|#N/?[AVD]|#GETTING_DATA|#{3,}|(Err|Fehler):\d{3})\s*")
_SUSPECT = re.compile(rb"""t\s*=\s*["']e["']|<(?:\w+:)?f[\s>/]""")
CELL = re.compile(rb"<(\w+:|)c(\s[^<>]*|)(?<!/)>((?:[^<]|<(?!/?\1c[\s>]))*+)</\1c>")
CELL_TYPE = re.compile(rb"""\st\s*=\s*["'](\w*)["']""")
CELL_VALUE = re.compile(rb"<(?:\w+:)?v\b[^<>]*>([^<]*)")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")

# The xls records that begin a worksheet, and that hold an error as a value or as a formula's result.
_XLS_RECORD = re.compile(
    rb"\x09\x08[\x08\x10]\x00\x00[\x05\x06]\x10\x00"
    rb"|\x05\x02\x08\x00(...\x00)..(.)\x01"
    rb"|\x06\x00..(...\x00)..\x02\x00(.)\x00\x00\x00\xff\xff",
    re.DOTALL,
)
_XLS_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}

_HOLDS_ERROR = Text(
    "{place}: the cell {cell} holds the spreadsheet's error {error}. Correct it and save the file again.",
    "{place}: Die Zelle {cell} enthält den Fehlerwert {error}. Berichtigen Sie sie und speichern Sie neu.",
)
_HOLDS_FORMULA = Text(
    "{place}: the cell {cell} holds a formula with no stored value. Open the file in a spreadsheet, "
    "recalculate it and save it.",
    "{place}: Die Zelle {cell} enthält eine Formel ohne gespeicherten Wert. Öffnen Sie die Datei in einer "
    "Tabellenkalkulation, berechnen Sie sie neu und speichern Sie sie.",
)


def with_faults_as_text(sheet: bytes, *, is_uncalculated: bool) -> bytes:
    """A sheet's XML. Writers that calculate nothing store 0 for each formula, and mark the workbook."""

    def exposed(cell: re.Match[bytes]) -> bytes:
        prefix, attributes, content = cell.groups()
        kind = found[1] if (found := CELL_TYPE.search(attributes)) else b"n"
        value = found[1].strip() if (found := CELL_VALUE.search(content)) else None
        if kind == b"e":
            text = value if value and _ERROR.fullmatch(value.decode("utf-8", "replace")) else b"#VALUE!"
        elif _FORMULA.search(content) and (
            (value is None and kind != b"inlineStr")
            or (value == b"" and kind != b"str")
            or (value == b"0" and is_uncalculated)
        ):
            text = _NO_VALUE.encode()
        else:
            return cell[0]
        opening = b'<%bc%b t="str">' % (prefix, CELL_TYPE.sub(b"", attributes))
        return opening + b"<%bv>%b</%bv></%bc>" % (prefix, text, prefix, prefix)

    return CELL.sub(exposed, sheet) if _SUSPECT.search(sheet) else sheet


def xls_errors(data: bytes) -> Iterator[tuple[int, int, int, str]]:
    """Worksheet, row, column and error."""
    sheet = -1
    for record in _XLS_RECORD.finditer(data):
        if not record.lastindex:
            sheet += 1
        elif sheet >= 0 and (error := _XLS_ERRORS.get((record[2] or record[4])[0])):
            row, column = struct.unpack("<HH", record[1] or record[3])
            yield sheet, row, column, error


def refuse_faulty_cells(grid: Grid) -> None:
    for index, row in enumerate(grid.rows):
        # A text file has only texts, so one look at the whole row rules out most.
        if grid.separator and "#" not in (line := "".join(cast("list[str]", row))) and ":" not in line:
            continue
        for column, cell in enumerate(row):
            if isinstance(cell, str) and ("#" in cell or ":" in cell) and _ERROR.fullmatch(cell):
                text = _HOLDS_FORMULA if cell == _NO_VALUE else _HOLDS_ERROR
                raise refusal(
                    text, place=grid.place(index), cell=grid.address(index, column), error=excerpt(cell)
                )
