"""What a spreadsheet shows beside its cells' values: number formats, comments, text boxes, page headers."""

import html
import re
import struct
import zipfile
from collections.abc import Iterator

from calculations.tables.faulty_cells import CELL, CELL_TYPE, CELL_VALUE
from calculations.tables.grid import Cell, Formatted

# The reader knows no formats, so such a number passes through it as a text with this mark.
MARK = "\ue0f0"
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


def telling_styles(package: zipfile.ZipFile) -> dict[int, tuple[str, str]]:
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
        prefix, attributes, content = cell.groups()
        style = _STYLE_ID.search(attributes)
        if not style or int(style[1]) not in styles:
            return cell[0]
        kind, value = CELL_TYPE.search(attributes), CELL_VALUE.search(content)
        if not value or not value[1].strip() or (kind and kind[1] != b"n"):
            return cell[0]
        text = MARK.encode().join((b"", style[1], value[1]))
        opening = b'<%bc%b t="str">' % (prefix, CELL_TYPE.sub(b"", attributes))
        return opening + b"<%bv>%b</%bv></%bc>" % (prefix, text, prefix, prefix)

    return CELL.sub(marked, sheet) if styles else sheet


def unmarked(cell: Cell, styles: dict[int, tuple[str, str]]) -> Cell:
    if not (isinstance(cell, str) and cell.startswith(MARK)):
        return cell
    try:
        _, style, digits = cell.split(MARK)
        number = float(digits)
        added = styles[int(style)][number < 0]
    except (ValueError, KeyError):
        return cell
    return Formatted(number, added) if number and added else number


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
