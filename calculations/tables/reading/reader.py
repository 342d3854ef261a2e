"""Reads one or more files as one table of member forces."""

from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from calculations.inputs.load_cases import MEMBER_FORCES, check_count
from calculations.sheet.text import Text
from calculations.tables import flags
from calculations.tables.grid import MAX_FILES, Grid, LoadFile, cell_text, check_bytes, check_extent
from calculations.tables.questions import Answers, listing, refusal
from calculations.tables.reading.annotations import Annotation
from calculations.tables.reading.categories import serviceability_combinations
from calculations.tables.reading.column_names import key_of
from calculations.tables.reading.column_units import UnitFinder, apply_unit_columns
from calculations.tables.reading.columns import force_columns
from calculations.tables.reading.header import Header
from calculations.tables.reading.layouts import MIDAS, PLAIN, SAF, STAAD, resolve_layout
from calculations.tables.reading.numbers import read_values, resolve_thousands
from calculations.tables.reading.places import (
    check_parts,
    end_signs,
    point_column,
    rule_out_end_forces,
    sort_jumps,
)
from calculations.tables.reading.row_flags import flag_rows
from calculations.tables.reading.rows import RowParser
from calculations.tables.reading.sheets import SheetTable, choose_tables
from calculations.tables.reading.signs import resolve_signs
from calculations.tables.reading.table import ColumnUse, ForceTable, Places
from calculations.tables.reading.text_files import text_grid
from calculations.tables.reading.units import Dimension
from calculations.tables.reading.workbook import is_workbook, workbook_grids

_TOO_MANY_FILES = Text(
    "At most {limit} files make one table.", "Höchstens {limit} Dateien bilden eine Tabelle."
)
_NO_ROWS = Text("{file} has no rows of forces.", "{file} enthält keine Zeilen mit Schnittgrößen.")
_UNLIKE = Text(
    "{first} and {other} have different columns or come from different programs. Import them one by one.",
    "{first} und {other} haben verschiedene Spalten oder stammen aus verschiedenen Programmen. "
    "Importieren Sie sie einzeln.",
)


def read_table(
    files: Sequence[LoadFile], answers: Answers, wanted: Collection[str] = MEMBER_FORCES
) -> ForceTable:
    """Raises a `QuestionError` where the files are ambiguous, and `InputError` where they are faulty.

    `wanted` are the forces of the position that the table is read for.
    """
    if len(files) > MAX_FILES:
        raise refusal(_TOO_MANY_FILES, limit=MAX_FILES)
    check_bytes(sum(len(file.data) for file in files))
    parts: list[tuple[Grid, ForceTable]] = []
    notes = []
    for file in files:
        grids, comments = workbook_grids(file) if is_workbook(file) else ([text_grid(file, answers)], [])
        chosen = choose_tables(file, grids, answers)
        annotations = [*chosen.annotations, *(Annotation(comment, is_general=False) for comment in comments)]
        serviceability = serviceability_combinations(grids)
        for sheet in chosen.tables:
            part = _read_grid(sheet, answers, wanted, annotations, _saf_units(grids))
            for case in dict.fromkeys(part.cases) if serviceability else ():
                # A case's name may go on with its step or its key.
                if any(case == name or case.startswith(f"{name} ") for name in serviceability):
                    part.flags[case] = flags.SERVICEABILITY
            parts.append((sheet.grid, part))
        check_extent(sum(len(part.cases) for _, part in parts), 0)
        notes += chosen.notes
    if not any(part.cases for _, part in parts):
        raise refusal(_NO_ROWS, file=listing([file.name for file in files]))
    return replace(_concatenate(parts), files=[(file.name, file.sha256) for file in files], notes=notes)


def _saf_units(grids: list[Grid]) -> dict[Dimension, str]:
    for grid in grids:
        for row in grid.rows if key_of(grid.sheet) == "model" else []:
            setting = key_of(" ".join(map(cell_text, row)))
            if setting.startswith("systemofunitsmetric"):
                return {"force": "kN", "moment": "kNm", "length": "m"}
            if setting.startswith("systemofunitsimperial"):
                return {"force": "kip", "moment": "kip-ft", "length": "ft"}
    return {}


def _read_grid(
    sheet: SheetTable,
    answers: Answers,
    wanted: Collection[str],
    other_annotations: list[Annotation],
    saf_units: dict[Dimension, str],
) -> ForceTable:
    grid, header = sheet.grid, sheet.header
    layout = resolve_layout(grid, header, answers)
    forces = force_columns(grid, header, layout, answers, wanted)
    parser = RowParser(grid, header, layout, [one.column.index for one in forces], answers)
    if not parser.has_places and "member" not in parser.roles:
        check_count(_count_numbers(grid, header, forces[0].column.index))
    labels = parser.parse()

    numeric = {one.force: one.column for one in forces}
    if "x" in parser.roles:
        numeric["x"] = header.columns[parser.roles["x"]]
        if layout is SAF and (index := header.labelled("index")):
            sort_jumps(grid, labels, parser.roles["x"], index.index)
    elif points := point_column(grid, header, labels, answers):
        numeric["x"] = points
    elif layout is MIDAS:
        check_parts(grid, labels)
    values = {role: read_values(grid, labels.rows, column, role, answers) for role, column in numeric.items()}
    resolve_thousands(grid, labels.rows, list(values.values()), answers)

    unit_columns = apply_unit_columns(grid, header, labels.rows, values)
    annotations = [*parser.annotations(unit_columns), *other_annotations]
    units = UnitFinder(grid, header, answers, annotations, saf_units if layout is SAF else {})
    if layout.id == PLAIN.id:
        units.presume_default_units(list(values.values()))
    uses = {index: ColumnUse(header.columns[index].title, role) for role, index in parser.roles.items()}
    uses |= {index: ColumnUse(header.columns[index].title, "unit") for index in unit_columns}
    numbers = {}
    places: Places = "mm" if "x" in numeric else "nodes" if parser.has_places else "none"
    for role, column in numeric.items():
        name, factor = ", ".join(sorted({unit.name for unit in values[role].cell_units.values()})), 1.0
        if values[role].needs_unit:
            # Start and end are known without the unit of x, so it is asked for only where it matters.
            is_known = units.stated(column, role) or "length" in units.presumed or values[role].cell_units
            if role == "x" and not is_known:
                places = "unit unknown"
            else:
                unit = units.find(column, role)
                name, factor = unit.name, unit.factor
        numbers[role] = values[role].converted(factor)
        uses[column.index] = ColumnUse(column.title, role, name)

    by_nodes = "node" in parser.roles and "x" not in numeric
    at_ends = end_signs(grid, labels) if layout is STAAD and "x" not in numeric else 1
    is_fx = any(one.column.force == "FX" for one in forces)
    if by_nodes and "N" in numbers and layout is not STAAD and (is_fx or layout is PLAIN):
        rule_out_end_forces(grid, labels, numbers["N"], answers, is_fx=is_fx)
    runs = list(zip(labels.members, labels.cases, strict=True)) if layout.unconfirmed else []
    for force, sign in resolve_signs(grid.name, layout, forces, numbers, annotations, runs, answers).items():
        numbers[force] = numbers[force] * sign * at_ends + 0.0  # Adding zero clears -0.
        uses[numeric[force].index] = replace(uses[numeric[force].index], sign=sign)

    case_flags = flag_rows(parser, other_annotations)
    x = numbers.pop("x", np.zeros(len(labels.rows)))
    columns = [column for column in header.columns if column.title or column.index in uses]
    return ForceTable(
        layout=layout,
        uses=[uses.get(column.index, ColumnUse(column.title, "")) for column in columns],
        members=labels.members,
        cases=labels.cases,
        tags=labels.tags,
        nodes=labels.nodes,
        x=x,
        places=places,
        forces=numbers,
        flags=case_flags,
        left_out=labels.left_out,
    )


def _count_numbers(grid: Grid, header: Header, column: int) -> int:
    cells = (row[column] for row in grid.rows[header.first_data_row :] if column < len(row))
    return sum(isinstance(cell, float) or cell[-1:].isdigit() for cell in cells)


def _rename_duplicate_cases(parts: list[tuple[Grid, ForceTable]]) -> None:
    """`CO1` of a sheet “SLS” is not `CO1` of a sheet “ULS”, and must be left out without it."""
    flag_of_cases = ((case, part.flags.get(case)) for _, part in parts for case in set(part.cases))
    unflagged = {case for case, flag in flag_of_cases if flag in (None, flags.ENVELOPE)}
    for grid, part in parts:
        names = {
            case: f"{case} ({grid.sheet or grid.file_name})"
            for case, flag in part.flags.items()
            if flag != flags.ENVELOPE and case in unflagged
        }
        if names:
            part.cases = [names.get(case, case) for case in part.cases]
            part.flags = {names.get(case, case): flag for case, flag in part.flags.items()}


def _concatenate(named_parts: list[tuple[Grid, ForceTable]]) -> ForceTable:
    _rename_duplicate_cases(named_parts)
    first_grid, first = named_parts[0]
    for grid, part in named_parts[1:]:
        is_alike = part.layout.id == first.layout.id and part.places == first.places
        if not is_alike or part.forces.keys() != first.forces.keys():
            raise refusal(_UNLIKE, first=first_grid.name, other=grid.name)
    parts = [part for _, part in named_parts]
    return replace(
        first,
        uses=list(dict.fromkeys(chain.from_iterable(part.uses for part in parts))),
        members=[member for part in parts for member in part.members],
        cases=[case for part in parts for case in part.cases],
        tags=[tag for part in parts for tag in part.tags],
        nodes=[node for part in parts for node in part.nodes],
        x=np.concatenate([part.x for part in parts]),
        forces={force: np.concatenate([part.forces[force] for part in parts]) for force in first.forces},
        flags={case: flag for part in parts for case, flag in part.flags.items()},
        left_out=sum((part.left_out for part in parts), Counter()),
    )
