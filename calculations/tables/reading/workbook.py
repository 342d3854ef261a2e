"""Reads the sheets of an xlsx or xls workbook, after checking its size."""

import io
import re
import zipfile
import zlib
from dataclasses import dataclass, field

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum

from calculations.sheet.errors import InputError
from calculations.sheet.text import Text
from calculations.tables.grid import MAX_UNPACKED_BYTES, MEGABYTE, Grid, LoadFile, Row, check_extent
from calculations.tables.questions import refusal
from calculations.tables.reading.hidden_content import (
    notes_in,
    styles_with_text,
    unmarked,
    with_faults_as_text,
    with_formats_marked,
    xls_errors,
    xls_formats,
)

_ZIP = b"PK\x03\x04"
_OLE = b"\xd0\xcf\x11\xe0"
_MAX_PARTS = 10_000
_CELL_ADDRESS = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]*)(\d{1,18})""")
_UNCALCULATED = re.compile(rb"""fullCalcOnLoad\s*=\s*["'](1|true)""")

_DAMAGED = Text(
    "{file} is damaged, or it is no xlsx or xls workbook. Save it again as xlsx or CSV.",
    "{file} ist beschädigt oder keine xlsx- oder xls-Arbeitsmappe. Speichern Sie sie neu als xlsx oder CSV.",
)
_LOCKED = Text(
    "{file} is locked with a password. Save it without one.",
    "{file} ist mit einem Passwort geschützt. Speichern Sie die Datei ohne Passwort.",
)
_UNPACKS_TOO_LARGE = Text(
    "{file} is larger than {limit} MB when unpacked. Export only the table of member forces.",
    "{file} ist entpackt größer als {limit} MB. Exportieren Sie nur die Tabelle der Stabschnittgrößen.",
)


@dataclass
class _Package:
    data: bytes
    notes: list[str] = field(default_factory=list)
    styles: dict[int, tuple[str, str]] = field(default_factory=dict)


def is_workbook(file: LoadFile) -> bool:
    """By content: programs give text files the ending .xls too."""
    return file.data.startswith((_ZIP, _OLE))


def workbook_grids(file: LoadFile) -> tuple[list[Grid], list[str]]:
    """The sheets, and the words that stand in no cell."""
    if file.data.startswith(_ZIP):
        package = _checked_package(file)
    else:
        package = _Package(file.data, list(xls_formats(file.data)))
    data, grids, cells = package.data, [], 0
    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as workbook:
            for index, name in enumerate(workbook.sheet_names):
                sheet = workbook.get_sheet_by_index(index)
                last_row, last_column = sheet.end or (0, 0)
                cells += (last_row + 1) * (last_column + 1)
                check_extent(last_row, cells)
                rows: list[Row] = [
                    [cell if isinstance(cell, str | float) else str(cell) for cell in row]
                    for row in sheet.to_python(skip_empty_area=False)
                ]
                if package.styles:
                    rows = [[unmarked(cell, package.styles) for cell in row] for row in rows]
                grids.append(Grid(file.name, rows, sheet=name))
            if data.startswith(_OLE):
                kinds = zip(grids, workbook.sheets_metadata, strict=True)
                _mark_errors([grid for grid, sheet in kinds if sheet.typ == SheetTypeEnum.WorkSheet], data)
    except PasswordError:
        raise refusal(_LOCKED, file=file.name) from None
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # The reader's panics on damaged files are no `Exception`.
        raise refusal(_DAMAGED, file=file.name) from None
    return grids, [note for note in dict.fromkeys(package.notes) if note.strip()]


def _mark_errors(worksheets: list[Grid], data: bytes) -> None:
    for sheet, row, column, error in xls_errors(data):
        rows = worksheets[sheet].rows
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = rows[row][column] or error


def _checked_package(file: LoadFile) -> _Package:
    try:
        with zipfile.ZipFile(io.BytesIO(file.data)) as package:
            parts = package.infolist()
            if len(parts) > _MAX_PARTS or sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
                raise refusal(_UNPACKS_TOO_LARGE, file=file.name, limit=MAX_UNPACKED_BYTES // MEGABYTE)
            # Other methods unpack without bound, whatever size a part states.
            is_usual = all(part.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts)
            if not is_usual or not any(part.filename.lower().endswith("workbook.xml") for part in parts):
                raise refusal(_DAMAGED, file=file.name)
            for part in parts:
                _check_addresses(package, part)
            return _with_hidden_content(package, file.data)
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError):
        raise refusal(_DAMAGED, file=file.name) from None


def _with_hidden_content(package: zipfile.ZipFile, data: bytes) -> _Package:
    """Rewrites the cells whose faults or formats the reader would hide."""
    found = _Package(data, styles=styles_with_text(package))
    names = dict.fromkeys(package.namelist())
    settings = (package.read(name) for name in names if name.lower().endswith("workbook.xml"))
    is_uncalculated = any(map(_UNCALCULATED.search, settings))
    changed = {}
    for name in names:
        part = package.read(name)
        found.notes += notes_in(name, part)
        if b"sheetData" in part:
            shown = with_faults_as_text(part, is_uncalculated=is_uncalculated)
            if (shown := with_formats_marked(shown, found.styles)) != part:
                changed[name] = shown
    if not changed:
        return found
    with zipfile.ZipFile(output := io.BytesIO(), "w") as copy:
        for name in names:
            copy.writestr(name, changed.get(name) or package.read(name))
    found.data = output.getvalue()
    return found


def _check_addresses(package: zipfile.ZipFile, part: zipfile.ZipInfo) -> None:
    """The reader fills the whole rectangle around a sheet's cells, so two far-flung cells cost gigabytes."""
    height, width, overlap = 0, 0, b""
    with package.open(part) as stream:
        while chunk := stream.read(4 * MEGABYTE):
            if addresses := _CELL_ADDRESS.findall(overlap + chunk):
                letters, numbers = (set(found) for found in zip(*addresses, strict=True))
                width = max(width, *map(_column_number, letters))
                height = max(height, *map(int, numbers))
                check_extent(height, height * width)
            overlap = chunk[-64:]


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters.upper()[:8])))
