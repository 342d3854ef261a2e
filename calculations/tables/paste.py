"""A table that was pasted in place of a file."""

from collections.abc import Mapping
from dataclasses import replace

from calculations.engine.position import PositionData
from calculations.tables.delimited import text_grid
from calculations.tables.grid import LoadFile
from calculations.tables.header import find_header, upright
from calculations.tables.questions import Answers
from calculations.tables.reading import read_table
from calculations.tables.taking import ImportResult, take


def pasted_file(text: str, name: str = "clipboard") -> LoadFile:
    return LoadFile(name, text.encode("utf-8", "replace"))


def pasted_table(
    text: str, position: PositionData, given: Mapping[str, str] | None = None, language: str = "en"
) -> ImportResult | None:
    """For the grid, where an empty cell is zero. None if the text has no head that names forces."""
    answers = Answers({"blanks": "zero", **(given or {})})
    start = pasted_file(text[:100_000].replace('"', ""))
    header = find_header(upright(text_grid(start, answers)).rows)
    if header is None or not any(column.force for column in header.columns):
        return None
    table = read_table([pasted_file(text)], answers, position.kind.used_forces(position.inputs))
    taken = take(table, position, answers, language, "always" if table.has_members else "result")
    # The engineer's own rows count as typed. Of a frame model's, the report says which were taken.
    return taken if table.has_members else replace(taken, loads=replace(taken.loads, source=None))
