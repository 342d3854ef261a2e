"""Reads CSV and text files: cells separated by tabs, semicolons, commas, bars or spaces."""

import csv
import io
import re
from collections.abc import Iterator
from functools import partial
from itertools import islice

from calculations.inputs.decoding import UnclearEncodingError, decode
from calculations.sheet.text import Text
from calculations.tables.grid import MAX_COLUMNS, Grid, LoadFile, Row, check_extent
from calculations.tables.questions import Answers, refusal
from calculations.tables.reading.header import SEARCHED_ROWS, find_header, transpose_if_needed

_SEPARATORS = ("\t", ";", ",", "|")
_CLEAR_FIT = 3  # Two known headers. Spaces, which any table has, are tried only below it.
_TOKENS = {
    "  ": re.compile(r"\S+(?: \S+)*"),
    # A unit in brackets belongs to the name before it.
    " ": re.compile(r"\S+(?: [\[(][A-Za-z][^\s\])]*[\])])?"),
}

_WHICH_ENCODING = Text(
    "{file} does not say how its letters are encoded. Which of these is right?",
    "{file} nennt keine Zeichenkodierung. Welche Lesart ist richtig?",
)
_OPEN_QUOTE = Text(
    "{file}, row {row}: a quotation mark is not closed, or a cell is too long.",
    "{file}, Zeile {row}: Ein Anführungszeichen wird nicht geschlossen, oder eine Zelle ist zu lang.",
)
_UNALIGNED = Text(
    "{file}, row {row}: the cells do not stand under their headers. Separate them by tabs or semicolons.",
    "{file}, Zeile {row}: Die Zellen stehen nicht unter ihren Überschriften. "
    "Trennen Sie sie mit Tabulatoren oder Semikolons.",
)


def text_grid(file: LoadFile, answers: Answers) -> Grid:
    try:
        text = decode(file.data)
    except UnclearEncodingError as unclear:
        options = {page: Text.same(f"{word} ({page})") for page, word in unclear.readings.items()}
        text = decode(file.data, answers.ask("encoding", _WHICH_ENCODING.format(file=file.name), options))
    start = "\n".join(text[:200_000].split("\n")[:SEARCHED_ROWS])
    separator = max(_SEPARATORS, key=partial(_fit, start))
    if _fit(start, separator) < _CLEAR_FIT:
        separator = max((separator, *_TOKENS), key=partial(_fit, start))
    cells = text.count(separator) if separator not in _TOKENS else len(text) // 4
    check_extent(text.count("\n"), cells)
    return Grid(file.name, split_rows(file.name, text, separator), separator=separator)


def split_rows(file_name: str, text: str, separator: str) -> list[Row]:
    if separator in _TOKENS:
        return _aligned_rows(file_name, text.split("\n"), _TOKENS[separator])
    rows: list[Row] = []
    try:
        for row in _csv_rows(text, separator):
            if "\n" in "".join(row):  # An open quote would swallow the rows that follow into one cell.
                swallowed = max(len(rows[-1]) - 1, 1) if rows else 2
                if any("\n" in cell and cell.count(separator) >= swallowed for cell in row):
                    raise csv.Error
            rows.append([*row])
    except csv.Error:
        raise refusal(_OPEN_QUOTE, file=file_name, row=len(rows) + 1) from None
    return rows


def _csv_rows(text: str, separator: str) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)


def _fit(start: str, separator: str) -> int:
    token = _TOKENS.get(separator)
    try:
        lines = map(token.findall, start.split("\n")) if token else _csv_rows(start, separator)
        rows: list[Row] = [[*row] for row in lines]
    except csv.Error:
        return 0
    header = find_header(transpose_if_needed(Grid("", rows)).rows)
    return header.score if header else 0


def _aligned_rows(file_name: str, lines: list[str], token: re.Pattern[str]) -> list[Row]:
    """A row with blank cells has fewer words than the header: each goes to the title above it."""
    rows: list[Row] = [token.findall(line) if line.strip("-=_+| \r") else [] for line in lines]
    header = find_header(rows)
    if header is None:
        return rows
    header_rows = range(header.first_row, header.first_data_row)
    widest = max(header_rows, key=lambda index: len(rows[index]))
    spans = [match.span() for match in islice(token.finditer(lines[widest]), MAX_COLUMNS)]
    for index in range(header.first_row, len(rows)):
        is_lone_word = len(rows[index]) == 1 and not re.search(r"^\W*\d", lines[index])
        if not 0 < len(rows[index]) < len(spans) or (is_lone_word and index not in header_rows):
            continue
        cells: Row = [""] * len(spans)
        for word in token.finditer(lines[index]):
            under = [i for i, (left, right) in enumerate(spans) if left < word.end() and word.start() < right]
            if len(under) != 1 or cells[under[0]]:
                raise refusal(_UNALIGNED, file=file_name, row=index + 1)
            cells[under[0]] = word[0]
        rows[index] = cells
    return rows
