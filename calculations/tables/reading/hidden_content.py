"""What the workbook reader hides: number formats, comments, error values and formulas without a value."""

import html
import re
import struct
import zipfile
from collections.abc import Iterator
from typing import cast

from calculations.sheet.text import Text
from calculations.tables.grid import Cell, FormattedNumber, Grid
from calculations.tables.questions import excerpt, refusal

# The reader knows no formats, so such a number passes through it as a text with this mark.
_MARK = "\ue0f0"
_MAX_NOTES = 1000
_PERCENT = {b"9": "0%", b"10": "0%"}
_FORMAT = re.compile(rb"<(?:\w+:)?numFmt\s([^<>]*)>")
_CODE = re.compile(rb"""formatCode\s*=\s*(["'])(.{0,1000}?)\1""")
_FORMAT_ID = re.compile(rb"""numFmtId\s*=\s*["'](\d+)""")
_STYLE = re.compile(rb"<(?:\w+:)?xf\b([^<>]*)>")
_STYLE_ID = re.compile(rb"""\ss\s*=\s*["'](\d{1,9})["']""")
_TOKEN = re.compile(r'"[^"]*"|\[[^\[\]]*\]|[\\_*].|general|e[+-]|[0#?][0#?,.]*|.', re.IGNORECASE)
_NAME_BEFORE = re.compile(r"^[^=]{1,12}=")
_NOTE_PART = re.compile(r"(?:comment|drawing)s?\d*\.xml$", re.IGNORECASE)
_NOTE_END = re.compile(r"</(?:\w+:)?(?:text|p)>")
_RUN = re.compile(r"<(?:\w+:)?t(?:ext)?(?:\s[^<>]*)?>([^<]+)")
_PAGE_HEADER = re.compile(rb"(?:odd|even|first)(?:Header|Footer)(?:\s[^<>]{0,50})?>([^<]{1,2000})</")
_PAGE_CODE = re.compile(r'&(?:"[^"]*"|K[0-9A-F]{6}|\d+|[A-Z])')
_XLS_FORMAT = re.compile(rb"\x1e\x04(..)..(.\x00)([\x00\x01])", re.DOTALL)
_NO_VALUE = "#FORMULA!"
_ERROR = re.compile(r"\s*(#[A-Z¡¿][A-ZÄÖÜ/0_ .]*[!?]|#N/?[AVD]|#GETTING_DATA|#{3,}|(Err|Fehler):\d{3})\s*")
_SUSPECT = re.compile(rb"""t\s*=\s*["']e["']|<(?:\w+:)?f[\s>/]""")
_CELL = re.compile(rb"<(\w+:|)c(\s[^<>]*|)(?<!/)>((?:[^<]|<(?!/?\1c[\s>]))*+)</\1c>")
_CELL_TYPE = re.compile(rb"""\st\s*=\s*["'](\w*)["']""")
_CELL_VALUE = re.compile(rb"<(?:\w+:)?v\b[^<>]*>([^<]*)")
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


def added_by(code: str) -> tuple[str, str]:
    """What a number format adds to a positive number and to a negative one: `0.0 "MN"` adds MN to both."""
    sections, has_digits = [""], False
    for token in _TOKEN.findall(code):
        if token == ";":
            sections.append("")
        elif token[0] in "0#?" or token.lower() == "general":
            has_digits = True
            sections[-1] += " /1000" if token.endswith(",") else " "
        elif token[0] in '"\\':
            sections[-1] += token[1:].removesuffix('"')
        elif token.lower() in ("d", "m", "y", "h", "s"):
            return "", ""  # A date is no number to the reader.
        elif token[0] not in "[_*/" and token.lower() not in ("e+", "e-"):
            sections[-1] += token
    positive, negative, *_ = (_NAME_BEFORE.sub("", section) for section in sections * 2)
    if "[<0]" in code.partition(";")[0]:
        positive, negative = negative, re.sub(r"[-−–()]", "", positive)
    elif re.search(r"\[[<>=]", code) and positive != negative:  # Conditions choose among the sections.
        positive = negative = f"{positive} {negative}"
    elif len(sections) > 1:
        negative = re.sub(r"[-−–()]", "", negative)
    shown = [" ".join(re.sub(r"[+€$£'’]", "", words).split()) for words in (positive, negative)]
    return (shown[0], shown[1]) if has_digits else ("", "")


def styles_with_text(package: zipfile.ZipFile) -> dict[int, tuple[str, str]]:
    """The cell styles whose number format adds something."""
    name = next((name for name in package.namelist() if name.lower().endswith("styles.xml")), None)
    formats, _, rest = (package.read(name) if name else b"").partition(b"cellXfs")
    codes = dict(_PERCENT)
    for attributes in _FORMAT.findall(formats):
        if (number := _FORMAT_ID.search(attributes)) and (code := _CODE.search(attributes)):
            codes[number[1]] = _text(code[2])
    added = {number: words for number, code in codes.items() if any(words := added_by(code))}
    numbers = map(_FORMAT_ID.search, _STYLE.findall(rest.partition(b"cellXfs")[0]))
    return {style: added[number[1]] for style, number in enumerate(numbers) if number and number[1] in added}


def with_formats_marked(sheet: bytes, styles: dict[int, tuple[str, str]]) -> bytes:
    def marked(cell: re.Match[bytes]) -> bytes:
        _, attributes, content = cell.groups()
        style = _STYLE_ID.search(attributes)
        if not style or int(style[1]) not in styles:
            return cell[0]
        kind, value = _CELL_TYPE.search(attributes), _CELL_VALUE.search(content)
        if not value or not value[1].strip() or (kind and kind[1] != b"n"):
            return cell[0]
        return _text_cell(cell, _MARK.encode().join((b"", style[1], value[1])))

    return _CELL.sub(marked, sheet) if styles else sheet


def unmarked(cell: Cell, styles: dict[int, tuple[str, str]]) -> Cell:
    if not (isinstance(cell, str) and cell.startswith(_MARK)):
        return cell
    try:
        _, style, digits = cell.split(_MARK)
        number = float(digits)
        added = styles[int(style)][number < 0]
    except (ValueError, KeyError):
        return cell
    return FormattedNumber(number, added) if number and added else number


def notes_in(name: str, part: bytes) -> list[str]:
    """The comments, text boxes or page headers in one part of an xlsx file."""
    if _NOTE_PART.search(name):
        paragraphs = _NOTE_END.split(part.decode("utf-8", "replace"), _MAX_NOTES)[:_MAX_NOTES]
        return [html.unescape("".join(_RUN.findall(paragraph)))[:2000] for paragraph in paragraphs]
    after_cells = part.rpartition(b"sheetData")[2] if b"sheetData" in part else b""
    return [_PAGE_CODE.sub(" ", _text(words)) for words in _PAGE_HEADER.findall(after_cells)[:6]]


def xls_formats(data: bytes) -> Iterator[str]:
    """What the number formats of an xls file add. Which cells have them is not known."""
    for record in _XLS_FORMAT.finditer(data):
        size, letters, is_wide = struct.unpack("<HH?", b"".join(record.groups()))
        if size == 5 + letters * (1 + is_wide):
            code = data[record.end() : record.end() + size - 5]
            yield from added_by(code.decode("utf-16-le" if is_wide else "latin-1", "replace"))


def _text(xml: bytes) -> str:
    return html.unescape(xml.decode("utf-8", "replace"))


def with_faults_as_text(sheet: bytes, *, is_uncalculated: bool) -> bytes:
    """A sheet's XML. Writers that calculate nothing store 0 for each formula, and mark the workbook."""

    def exposed(cell: re.Match[bytes]) -> bytes:
        _, attributes, content = cell.groups()
        kind = found[1] if (found := _CELL_TYPE.search(attributes)) else b"n"
        value = found[1].strip() if (found := _CELL_VALUE.search(content)) else None
        if kind == b"e":
            is_known = value and _ERROR.fullmatch(value.decode("utf-8", "replace"))
            return _text_cell(cell, value if value and is_known else b"#VALUE!")
        is_empty = kind != b"inlineStr" if value is None else value == b"" and kind != b"str"
        lacks_value = (is_empty or (value == b"0" and is_uncalculated)) and _FORMULA.search(content)
        return _text_cell(cell, _NO_VALUE.encode()) if lacks_value else cell[0]

    return _CELL.sub(exposed, sheet) if _SUSPECT.search(sheet) else sheet


def _text_cell(cell: re.Match[bytes], text: bytes) -> bytes:
    prefix, attributes = cell[1], _CELL_TYPE.sub(b"", cell[2])
    return b'<%bc%b t="str"><%bv>%b</%bv></%bc>' % (prefix, attributes, prefix, text, prefix, prefix)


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
                address = grid.address(index, column)
                raise refusal(text, place=grid.place(index), cell=address, error=excerpt(cell))
