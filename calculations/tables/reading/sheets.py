"""Finds the sheets that hold member forces, and asks where several may be meant."""

import re
from dataclasses import dataclass, replace
from itertools import pairwise

from calculations.sheet.text import Text
from calculations.tables import flags
from calculations.tables.grid import Grid, LoadFile, is_blank
from calculations.tables.questions import Answers, listing, refusal
from calculations.tables.reading.annotations import Annotation, row_text, titles_of
from calculations.tables.reading.column_names import key_of
from calculations.tables.reading.header import Header, find_header, transpose_if_needed
from calculations.tables.reading.hidden_content import refuse_faulty_cells
from calculations.tables.reading.layouts import PLAIN, SAF, SAF_SHEET, Layout, recognise
from calculations.tables.reading.numbers import number_in

ALL_SHEETS, MEMBER_SHEETS = "*", "*members"
_REACTIONS = re.compile(
    r"r[eé]a[ck]ti(?:on|es?\b)|oplegkracht|support[ _]?(?:force|moment)|lager(?:kr[aä]|moment|last)",
    re.IGNORECASE,
)
_OF_SETS = re.compile(r"\bsets?\b|stabs[aä]tz", re.IGNORECASE)
# How SAF, RFEM and ETABS name the sheets of a model, of its loads and of other results.
_PROGRAM_SHEET = re.compile(
    r"^(?:Structural|Rel|Result)[A-Z]|^[A-Z]{2}\d+ [|-] |^(?:Joint|Base|Story|Frame|Area|Link|Modal|Program) "
)

_EMPTY = Text("{file} is empty.", "{file} ist leer.")
_NO_HEADER = Text(
    "{file} has no header that names forces, such as N, Vz and My, in its first 100 rows.",
    "{file} hat in den ersten 100 Zeilen keinen Tabellenkopf, der Schnittgrößen wie N, Vz und My nennt.",
)
_WHICH_SHEET = Text(
    "{file} has several sheets with forces. Which one is meant?",
    "{file} hat mehrere Blätter mit Schnittgrößen. Welches ist gemeint?",
)
_EVERY_SHEET = Text("All of them, as one table", "Alle, als eine Tabelle")
_ONLY = Text("Only {sheets}", "Nur {sheets}")
_NOT_READ = Text(
    "These sheets have numbers too, but were not read: {sheets}.",
    "Diese Blätter enthalten ebenfalls Zahlen, wurden aber nicht gelesen: {sheets}.",
)
_ARE_REACTIONS = Text(
    "{grid} holds support reactions, in the axes of the model. They are not member forces: export the "
    "internal forces of the members.",
    "{grid} enthält Auflagerkräfte in den Achsen des Modells. Das sind keine Schnittgrößen: Exportieren Sie "
    "die Schnittgrößen der Stäbe.",
)
_MAY_BE_REACTIONS = Text(
    "{grid} seems to hold support reactions, whose axes and signs are not those of member forces. Are its "
    "columns the forces of this position all the same?",
    "{grid} enthält wohl Auflagerkräfte, deren Achsen und Vorzeichen nicht die von Schnittgrößen sind. Sind "
    "die Spalten dennoch die Schnittgrößen dieser Position?",
)
_THEY_ARE = Text("Yes, with the position's axes and signs", "Ja, mit den Achsen und Vorzeichen der Position")


@dataclass(frozen=True)
class SheetTable:
    grid: Grid
    header: Header
    layout: Layout

    @property
    def is_export(self) -> bool:
        names_members = any(self.header.labelled(role) for role in ("member", "compound", "name", "rib"))
        forces = sum(column.force is not None for column in self.header.columns)
        return self.layout is not PLAIN and names_members and (forces > 1 or self.layout is SAF)

    @property
    def reactions(self) -> bool | None:
        """Whether it lists support reactions; None if it may."""
        header, keys = self.header, self.header.keys
        if header.labelled("x") or header.labelled("compound") or key_of(self.grid.sheet) == SAF_SHEET:
            return False
        texts = [*titles_of(self.grid, header), self.grid.file_name]
        texts += [column.title for column in header.columns if not column.label]
        is_named = any(map(_REACTIONS.search, texts))
        has_nodes = header.labelled("node") or keys & {"joint", "nodecase", "knotenfall"}
        of_nodes = has_nodes and not header.labelled("member")
        is_global = len(keys & {"fx", "fy", "fz", "px", "py", "pz", "f1", "f2", "f3"}) > 1
        if len(keys & {"rx", "ry", "rz"}) > 1 and not header.labelled("member"):
            return True
        has_reaction_keys = keys & {"lc", "load", "outputcase", "nodecase", "knotenfall", "pz"}
        if is_global and (is_named or (of_nodes and has_reaction_keys)):
            return True
        return None if is_named or (is_global and of_nodes) else False


@dataclass(frozen=True)
class ChosenTables:
    tables: list[SheetTable]
    annotations: list[Annotation]
    """The words on sheets without a table."""
    notes: list[Text]


def choose_tables(file: LoadFile, grids: list[Grid], answers: Answers) -> ChosenTables:
    has_saf = any(key_of(grid.sheet) == SAF_SHEET for grid in grids)
    found = []
    for grid in grids:
        if has_saf and key_of(grid.sheet) != SAF_SHEET and _PROGRAM_SHEET.match(grid.sheet):
            continue
        grid = transpose_if_needed(grid)
        if header := find_header(grid.rows):
            found.append(SheetTable(grid, header, recognise(grid, header)))
    if not found:
        for grid in grids:
            refuse_faulty_cells(grid)
        is_empty = all(is_blank(cell) for grid in grids for row in grid.rows for cell in row)
        raise refusal(_EMPTY if is_empty else _NO_HEADER, file=file.name)

    exports = [one for one in found if one.is_export and not one.reactions]
    best = [one for one in exports if not _OF_SETS.search(one.grid.sheet) and _has_places(one)] or exports
    if best:
        alternatives = [
            one for one in found if _is_alternative(one) and all(one is not other for other in best)
        ]
        tables = [*best, *alternatives]
    else:
        tables = [one for one in found if not one.reactions and _has_rows(one)] or found[:1]
    with_header = {one.grid.sheet for one in found if _has_rows(one)} | {tables[0].grid.sheet}
    loose = [] if exports else [grid for grid in grids if grid.sheet not in with_header]
    headerless = [grid.sheet for grid in loose if _continues(grid, tables[0].header)]

    names = [one.grid.sheet for one in tables]
    is_series = len(best) == len(tables) or all(map(flags.LOADING.match, names))
    if headerless or (len(tables) > 1 and (not is_series or answers.given.get("sheet") in names)):
        options = {name: Text.same(name) for name in (*names, *headerless)} | {ALL_SHEETS: _EVERY_SHEET}
        if 1 < len(best) < len(tables):
            options[MEMBER_SHEETS] = _ONLY.format(sheets=listing(names[: len(best)]))
        sheet = answers.ask("sheet", _WHICH_SHEET.format(file=file.name), options)
        if lacking := [name for name in headerless if sheet in (ALL_SHEETS, name)]:
            raise refusal(_NO_HEADER, file=f"{file.name} [{lacking[0]}]")
        named = [one for one in tables if sheet in (ALL_SHEETS, one.grid.sheet)]
        tables = best if sheet == MEMBER_SHEETS else named

    for one in tables:
        refuse_faulty_cells(one.grid)
        if one.reactions:
            raise refusal(_ARE_REACTIONS, grid=one.grid.name)
        if one.reactions is None:
            answers.ask("reactions", _MAY_BE_REACTIONS.format(grid=one.grid.name), {flags.USE: _THEY_ARE})
    with_numbers = [grid.sheet for grid in loose if any(_numbers(row) for row in grid.rows)]
    with_forces = [one.grid.sheet for one in exports or found if one.grid.sheet in with_header]
    others = [*with_forces, *names, *with_numbers]
    unread = [name for name in dict.fromkeys(others) if all(name != one.grid.sheet for one in tables)]
    # A cover sheet has a number here and there. The words of a table of numbers are its own.
    covers = (grid for grid in loose if all(len(_numbers(row)) < 2 for row in grid.rows[:100]))
    lines = (row_text(row) for grid in covers for row in grid.rows[:100])
    return ChosenTables(
        [_stack_blocks(one) for one in tables],
        [Annotation(line, is_general=False) for line in lines if line],
        [_NOT_READ.format(sheets=listing(unread))] if unread else [],
    )


def _has_places(table: SheetTable) -> bool:
    """Member forces have places, unlike those of links and contacts."""
    has_column = any(table.header.labelled(role) for role in ("x", "compound"))
    return has_column or table.layout.id in ("staad", "midas")


def _is_alternative(table: SheetTable) -> bool:
    """A table beside a program's member forces that is not one of the program's other tables."""
    is_programs = _PROGRAM_SHEET.match(table.grid.sheet) or _OF_SETS.search(table.grid.sheet)
    has_forces = any(column.force for column in table.header.columns)
    return has_forces and not is_programs and not table.reactions and _has_rows(table)


def _numbers(row: list[str | float]) -> set[int]:
    return {index for index, cell in enumerate(row) if number_in(cell) is not None}


def _has_rows(table: SheetTable) -> bool:
    """With a number, or at least a spreadsheet's error, under a header."""
    columns = [c.index for c in table.header.columns if c.force] or [c.index for c in table.header.columns]
    rows = table.grid.rows[table.header.first_data_row :]
    cells = (row[index] for row in rows for index in columns if index < len(row))
    return any(number_in(cell) is not None or str(cell).startswith("#") for cell in cells)


def _continues(grid: Grid, header: Header) -> bool:
    """Whether a sheet without a header has numbers where the table has its forces."""
    forces = {column.index for column in header.columns if column.force}
    return len(forces) > 1 and any(forces <= _numbers(row) for row in grid.rows[:100])


def _stack_blocks(table: SheetTable) -> SheetTable:
    """SAF continues a table that is too long for a sheet to its right, under the same headers."""
    grid, header = table.grid, table.header
    titles = [column.title for column in header.columns if column.title]
    starts = [column.index for column in header.columns if titles and column.title == titles[0]]
    if table.layout is not SAF or len(starts) < 2:
        return table
    blocks = [[row[start:end] for row in grid.rows] for start, end in pairwise([*starts, None])]
    headers = {tuple(filter(lambda cell: cell[1], enumerate(block[header.names_row]))) for block in blocks}
    if starts[0] or len(headers) > 1:
        return table
    rows = blocks[0]
    rows += [row for block in blocks[1:] for row in block[header.first_data_row :]]
    whole = replace(grid, rows=rows, continued_rows=(len(grid.rows), header.first_data_row))
    return SheetTable(whole, find_header(rows) or header, SAF)
