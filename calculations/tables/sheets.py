"""Finds the tables of member forces among a file's sheets. Any other that may be meant is asked about."""

import re
from dataclasses import dataclass, replace

from calculations.sheet.text import Text
from calculations.tables import flags
from calculations.tables.faulty_cells import refuse_faulty_cells
from calculations.tables.grid import Grid, LoadFile, is_blank
from calculations.tables.header import Header, find_header, upright
from calculations.tables.layouts import PLAIN, SAF, SAF_SHEET, Layout, recognise
from calculations.tables.numerals import number_in
from calculations.tables.questions import Answers, listing, refusal
from calculations.tables.remarks import Remark, line_of, titles_of
from calculations.tables.vocabulary import key_of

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
_NO_HEAD = Text(
    "{file} has no head that names forces, such as N, Vz and My, in its first 100 rows.",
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
class Found:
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
        texts = [
            *titles_of(self.grid, header),
            self.grid.file_name,
            *(c.title for c in header.columns if not c.label),
        ]
        is_named = any(map(_REACTIONS.search, texts))
        of_nodes = not header.labelled("member") and bool(
            header.labelled("node") or keys & {"joint", "nodecase", "knotenfall"}
        )
        is_global = len(keys & {"fx", "fy", "fz", "px", "py", "pz", "f1", "f2", "f3"}) > 1
        if len(keys & {"rx", "ry", "rz"}) > 1 and not header.labelled("member"):
            return True
        if is_global and (
            is_named or (of_nodes and keys & {"lc", "load", "outputcase", "nodecase", "knotenfall", "pz"})
        ):
            return True
        return None if is_named or (is_global and of_nodes) else False


@dataclass(frozen=True)
class Chosen:
    tables: list[Found]
    remarks: list[Remark]
    """The words on sheets without a table."""
    notes: list[Text]


def choose_tables(file: LoadFile, grids: list[Grid], answers: Answers) -> Chosen:
    has_saf = any(key_of(grid.sheet) == SAF_SHEET for grid in grids)
    found = []
    for grid in grids:
        if has_saf and key_of(grid.sheet) != SAF_SHEET and _PROGRAM_SHEET.match(grid.sheet):
            continue
        grid = upright(grid)
        if header := find_header(grid.rows):
            found.append(Found(grid, header, recognise(grid, header)))
    if not found:
        for grid in grids:
            refuse_faulty_cells(grid)
        is_empty = all(is_blank(cell) for grid in grids for row in grid.rows for cell in row)
        raise refusal(_EMPTY if is_empty else _NO_HEAD, file=file.name)

    exports = [one for one in found if one.is_export and not one.reactions]
    best = [one for one in exports if not _OF_SETS.search(one.grid.sheet) and _fitness(one)] or exports
    if best:
        rivals = [one for one in found if _rivals_export(one) and all(one is not other for other in best)]
        tables = [*best, *rivals]
    else:
        tables = [one for one in found if not one.reactions and _has_rows(one)] or found[:1]
    with_head = {one.grid.sheet for one in found if _has_rows(one)} | {tables[0].grid.sheet}
    loose = [] if exports else [grid for grid in grids if grid.sheet not in with_head]
    headless = [grid.sheet for grid in loose if _continues(grid, tables[0].header)]

    names = [one.grid.sheet for one in tables]
    is_series = len(best) == len(tables) or all(map(flags.LOADING.match, names))
    if headless or (len(tables) > 1 and (not is_series or answers.given.get("sheet") in names)):
        options = {name: Text.same(name) for name in (*names, *headless)} | {ALL_SHEETS: _EVERY_SHEET}
        if 1 < len(best) < len(tables):
            options[MEMBER_SHEETS] = _ONLY.format(sheets=listing(names[: len(best)]))
        sheet = answers.ask("sheet", _WHICH_SHEET.format(file=file.name), options)
        if lacking := [name for name in headless if sheet in (ALL_SHEETS, name)]:
            raise refusal(_NO_HEAD, file=f"{file.name} [{lacking[0]}]")
        tables = (
            best
            if sheet == MEMBER_SHEETS
            else [one for one in tables if sheet in (ALL_SHEETS, one.grid.sheet)]
        )

    for one in tables:
        refuse_faulty_cells(one.grid)
        if one.reactions:
            raise refusal(_ARE_REACTIONS, grid=one.grid.name)
        if one.reactions is None:
            answers.ask("reactions", _MAY_BE_REACTIONS.format(grid=one.grid.name), {flags.USE: _THEY_ARE})
    with_numbers = [grid.sheet for grid in loose if any(_numbers(row) for row in grid.rows)]
    others = [
        *(one.grid.sheet for one in exports or found if one.grid.sheet in with_head),
        *names,
        *with_numbers,
    ]
    unread = [name for name in dict.fromkeys(others) if all(name != one.grid.sheet for one in tables)]
    # A cover sheet has a number here and there. The words of a table of numbers are its own.
    covers = (grid for grid in loose if all(len(_numbers(row)) < 2 for row in grid.rows[:100]))
    lines = (line_of(row) for grid in covers for row in grid.rows[:100])
    return Chosen(
        [_unfolded(one) for one in tables],
        [Remark(line, is_general=False) for line in lines if line],
        [_NOT_READ.format(sheets=listing(unread))] if unread else [],
    )


def _fitness(found: Found) -> bool:
    """Member forces have places, unlike those of links and contacts."""
    return any(found.header.labelled(role) for role in ("x", "compound")) or found.layout.id in (
        "staad",
        "midas",
    )


def _rivals_export(found: Found) -> bool:
    """A table beside a program's member forces that is not one of the program's other tables."""
    is_programs = _PROGRAM_SHEET.match(found.grid.sheet) or _OF_SETS.search(found.grid.sheet)
    has_forces = any(column.force for column in found.header.columns)
    return has_forces and not is_programs and not found.reactions and _has_rows(found)


def _numbers(row: list[str | float]) -> set[int]:
    return {index for index, cell in enumerate(row) if number_in(cell) is not None}


def _has_rows(found: Found) -> bool:
    """With a number, or at least a spreadsheet's error, under a head."""
    columns = [c.index for c in found.header.columns if c.force] or [c.index for c in found.header.columns]
    rows = found.grid.rows[found.header.first_data_row :]
    cells = (row[index] for row in rows for index in columns if index < len(row))
    return any(number_in(cell) is not None or str(cell).startswith("#") for cell in cells)


def _continues(grid: Grid, header: Header) -> bool:
    """Whether a sheet without a head has numbers where the table has its forces."""
    forces = {column.index for column in header.columns if column.force}
    return len(forces) > 1 and any(forces <= _numbers(row) for row in grid.rows[:100])


def _unfolded(found: Found) -> Found:
    """SAF continues a table that is too long for a sheet to its right, under the same heads."""
    grid, header = found.grid, found.header
    titles = [column.title for column in header.columns if column.title]
    starts = [column.index for column in header.columns if titles and column.title == titles[0]]
    if found.layout is not SAF or len(starts) < 2:
        return found
    blocks = [
        [row[start:end] for row in grid.rows] for start, end in zip(starts, [*starts[1:], None], strict=True)
    ]
    heads = {tuple(filter(lambda cell: cell[1], enumerate(block[header.names_row]))) for block in blocks}
    if starts[0] or len(heads) > 1:
        return found
    rows = blocks[0]
    rows += [row for block in blocks[1:] for row in block[header.first_data_row :]]
    whole = replace(grid, rows=rows, continued_rows=(len(grid.rows), header.first_data_row))
    return Found(whole, find_header(rows) or header, SAF)
