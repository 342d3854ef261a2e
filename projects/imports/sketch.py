"""The figures of the sketch on which the engineer confirms a member's end and its tension side."""

from dataclasses import dataclass

from calculations.sheet.numbers import plain
from calculations.tables.importing.importer import describe_selection
from calculations.tables.importing.selection import Selection
from calculations.tables.importing.sides import sides_of
from calculations.tables.questions import excerpt
from projects.language import language, local

LEFT, RIGHT, AXIS, AMPLITUDE = 60, 400, 90, 46
_MOST_POINTS = 200


@dataclass(frozen=True)
class Sketch:
    """Coordinates are whole numbers in the frame of templates/imports/sketch.html."""

    title: str
    caption: str
    start: str
    end: str
    lower_side: str
    upper_side: str
    is_turned: bool
    mark: int | None
    moment_points: str
    moment_case: str
    largest_moment: str


def sketch_of(selection: Selection) -> Sketch:
    member, table = selection.member, selection.member.table
    first, last = member.places[0], member.places[-1]

    def across(x: float) -> int:
        return LEFT + round((RIGHT - LEFT) * (x - first) / (last - first)) if last > first else LEFT

    points, case, largest = "", "", 0.0
    if "My" in table.forces and last > first:
        moments = table.forces["My"]
        peak = max(member.rows, key=lambda row: abs(moments[row]))
        case, largest = table.cases[peak], float(moments[peak])
        rows = member.rows_by_case[case]
        runs = member.diagrams(rows) if case in selection.envelopes else [member.distinct(rows)]
        rows = member.along(max(runs, key=lambda run: abs(moments[run]).max()))
        scale = (-AMPLITUDE if selection.is_turned else AMPLITUDE) / (abs(largest) or 1)
        shown = [*rows[:: len(rows) // _MOST_POINTS + 1], rows[-1]]
        line = [(across(member.x[row]), AXIS + round(moments[row] * scale)) for row in shown]
        points = " ".join(f"{x},{y}" for x, y in [(line[0][0], AXIS), *line, (line[-1][0], AXIS)])
    lower, upper = sides_of(selection.source)
    has_places = table.places != "none"
    return Sketch(
        title=local(selection.source.label),
        caption=local(describe_selection(selection)),
        start=local(member.describe(first)) if has_places else "",
        end=local(member.describe(last)) if last > first else "",
        lower_side=local(lower),
        upper_side=local(upper),
        is_turned=selection.is_turned,
        mark={"start": LEFT, "end": RIGHT}.get(
            selection.at, None if selection.x is None else across(selection.x)
        ),
        moment_points=points if largest else "",
        moment_case=excerpt(case),
        largest_moment=plain(largest, language()),
    )
