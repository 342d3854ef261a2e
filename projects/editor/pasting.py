"""Pastes a block of spreadsheet cells without a header into the grid."""

import csv
import io
from collections.abc import Mapping, Sequence
from dataclasses import replace

from django.utils.translation import gettext as _

from calculations.inputs.values import readings
from calculations.sheet.errors import InputError
from calculations.sheet.text import Text
from calculations.tables.grid import Grid
from calculations.tables.questions import Answers
from calculations.tables.reading.header import Column
from calculations.tables.reading.numbers import read_values, resolve_thousands
from projects.editor.cells import NAME, with_cells, with_new_rows
from projects.editor.entries import Entries
from projects.editor.numbers import normalised_number

Block = list[list[str]]

_TOO_WIDE = Text(
    "The pasted block has {columns} columns, but there is room for {room}. Paste it further left, or "
    "with a header that names its columns.",
    "Der eingefügte Block hat {columns} Spalten, Platz ist für {room}. Fügen Sie ihn weiter links ein oder "
    "mit einer Kopfzeile, die seine Spalten benennt.",
)
_HAS_STATIONS = Text(
    "Load cases with stations cannot be changed cell by cell. Import their table again.",
    "Lastfallkombinationen mit Stellen lassen sich nicht zellenweise ändern. "
    "Importieren Sie ihre Tabelle neu.",
)
_UNREADABLE = Text("The pasted text is not a table.", "Der eingefügte Text ist keine Tabelle.")


def read_block(text: str, room: int) -> Block:
    """Rows of equal length, at most `room` cells each. Empty lines count, or later rows would shift."""
    try:
        lines = list(csv.reader(io.StringIO(text, newline=None), delimiter="\t"))
    except csv.Error:
        raise InputError.at("", _UNREADABLE) from None
    width = max(map(len, lines), default=0)
    if any("".join(line[room:]).strip() for line in lines):
        raise InputError.at("", _TOO_WIDE.format(columns=width, room=room))
    width = min(width, room)
    return [(line + [""] * width)[:width] for line in lines]


def with_block(
    entries: Entries, block: Block, rows: Sequence[int], columns: Sequence[str], given: Mapping[str, str]
) -> Entries:
    """Pastes the block. Lines beyond `rows` become new load cases. `given` answers questions."""
    loads = entries.loads
    if loads.stations and loads.stations.counts[list(rows[: len(block)])].any():
        raise InputError.at("", _HAS_STATIONS)
    if added := [line for line in block[len(rows) :] if "".join(line).strip()]:
        block = [*block[: len(rows)], *added]
        rows = [*rows, *range(len(loads), len(loads) + len(added))]
        loads = with_new_rows(loads, len(added))
    typed = {
        (row, column): text
        for row, line in zip(rows, _with_plain_numbers(block, columns, given), strict=False)
        for column, text in zip(columns, line, strict=False)
    }
    loads, bad_cells = with_cells(entries.kind, loads, entries.bad_cells, typed)
    return replace(entries, loads=loads, bad_cells=bad_cells)


def _with_plain_numbers(block: Block, columns: Sequence[str], given: Mapping[str, str]) -> Block:
    """Spreadsheets copy numbers as formatted, so they are parsed like an imported table's."""
    if [len(line) for line in block] == [1] and readings(block[0][0]):
        return block  # It stays in its cell, and is asked about there.
    grid = Grid(_("Clipboard"), [[*line] for line in block], separator="\t")
    answers, rows = Answers({**given, "blanks": "zero"}), list(range(len(block)))
    read = [
        read_values(grid, rows, Column(index, key, key, unit=""), key, answers)
        for index, key in enumerate(columns[: len(block[0]) if block else 0])
        if key != NAME
    ]
    resolve_thousands(grid, rows, read, answers)
    plain = [[*line] for line in block]
    for values in read:
        index = values.column.index
        for line, number in zip(plain, values.converted(1.0).tolist(), strict=True):
            line[index] = line[index].strip() and normalised_number(number)
    return plain
