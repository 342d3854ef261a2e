"""Places that programs give by a label: STAAD's ends, MIDAS's parts, Robot's points, SAF's index."""

import re
from fractions import Fraction
from itertools import groupby

import numpy as np

from calculations.sheet.text import Text
from calculations.tables.flags import LEAVE_OUT
from calculations.tables.grid import Grid, cell_text
from calculations.tables.questions import Answers, excerpt, refusal
from calculations.tables.reading.header import Column, Header
from calculations.tables.reading.numbers import number_in
from calculations.tables.reading.rows import RowLabels
from calculations.tables.reading.table import INNER_POINTS, Numbers

EVEN = "even"
_POINT = re.compile(r"(?:.*\bx ?= ?)?(\d+(?:[.,]\d+)?)(?: ?\(.*\))?")
_PART = re.compile(r"([IJ])(?: ?\[\d+\])?|(\d{1,3})/([1-9]\d{0,2})", re.IGNORECASE)

_NOT_BOTH_ENDS = Text(
    "{place}: STAAD's end forces change sign at the end node, so each member needs its start and then its "
    "end for each load case. Export the table unsorted and unfiltered.",
    "{place}: Die Stabendkräfte von STAAD wechseln am Endknoten das Vorzeichen; jeder Stab braucht daher je "
    "Lastfall erst den Anfang, dann das Ende. Exportieren Sie die Tabelle unsortiert und ungefiltert.",
)
_END_FORCES = Text(
    "{grid}: FX is opposite at the two ends of every member, so these are end forces. Choose STAAD's signs, "
    "or give internal forces as N, Vz and My.",
    "{grid}: FX ist an den beiden Enden jedes Stabs entgegengesetzt; es sind also Stabendkräfte. Wählen Sie "
    "die Vorzeichen von STAAD oder geben Sie Schnittgrößen als N, Vz und My an.",
)
_MAY_BE_END_FORCES = Text(
    "{grid}: N changes its sign between the ends of every member, as end forces do. Those must be "
    "converted to internal forces first. Are these internal forces?",
    "{grid}: N wechselt zwischen den Enden jedes Stabs das Vorzeichen, wie bei Stabendkräften. Solche müssen "
    "erst in Schnittgrößen umgerechnet werden. Sind dies Schnittgrößen?",
)
_INTERNAL = Text("Yes, tension is positive at both ends", "Ja, Zug ist an beiden Enden positiv")
_UNEVEN_PARTS = Text(
    "{grid}: the parts of element {member} do not run from I to J in equal steps. Export I, 1/4, 2/4, 3/4 "
    "and J, and keep a spreadsheet from turning them into dates.",
    "{grid}: Die Stellen von Element {member} laufen nicht in gleichen Schritten von I bis J. Exportieren "
    "Sie I, 1/4, 2/4, 3/4 und J, ohne dass eine Tabellenkalkulation daraus Datumswerte macht.",
)
_NO_LENGTH = Text(
    "{place} is at “{point}”, but the table does not give the place of the bar's end, so the points cannot "
    "be placed along it. Export points with their coordinates. What should happen to the inner points?",
    "{place} liegt bei „{point}“, doch die Tabelle nennt die Stelle des Stabendes nicht; die Punkte lassen "
    "sich also nicht einordnen. Exportieren Sie Punkte mit Koordinaten. Was soll hier mit den "
    "Zwischenpunkten geschehen?",
)
_POINT_OPTIONS = {
    EVEN: Text("They divide each bar into equal parts", "Sie teilen jeden Stab in gleiche Abschnitte"),
    LEAVE_OUT: Text("Leave them out: only the ends are needed", "Weglassen: Die Stabenden genügen"),
}


def _runs(labels: RowLabels) -> list[list[int]]:
    """The rows that follow each other with one member and case."""
    runs = groupby(range(len(labels.rows)), lambda i: (labels.members[i], labels.cases[i], labels.tags[i]))
    return [list(run) for _, run in runs]


def end_signs(grid: Grid, labels: RowLabels) -> Numbers:
    """−1 for the rows at an end node."""
    signs = np.ones(len(labels.rows))
    ends: dict[str, list[str]] = {}
    for run in _runs(labels):
        nodes = [labels.nodes[i] for i in run]
        is_pair = len(nodes) == len(set(nodes) - {""}) == 2
        if not is_pair or ends.setdefault(labels.members[run[0]], nodes) != nodes:
            raise refusal(_NOT_BOTH_ENDS, place=grid.place(labels.rows[run[0]]))
        signs[run[1]] = -1
    return signs


def rule_out_end_forces(
    grid: Grid, labels: RowLabels, axial: Numbers, answers: Answers, *, is_fx: bool
) -> None:
    """Forces on a member's ends are opposite. So is the axial force of a rafter that is held at both ends."""
    runs = _runs(labels)
    if any(len(run) != 2 for run in runs):
        return
    products = axial[::2] * axial[1::2]
    if products.any() and (products <= 0).all():
        if is_fx:
            raise refusal(_END_FORCES, grid=grid.name)
        answers.ask("signs", _MAY_BE_END_FORCES.format(grid=grid.name), {"traglast": _INTERNAL})


def check_parts(grid: Grid, labels: RowLabels) -> None:
    """Nodes are spread evenly over a member, in the order of the table."""
    parts: dict[str, dict[str, None]] = {}
    for member, node in zip(labels.members, labels.nodes, strict=True):
        parts.setdefault(member, {})[node] = None
    for member, names in parts.items():
        steps = max(len(names) - 1, 1)
        if [*map(_fraction, names)] != [Fraction(step, steps) for step in range(steps + 1)]:
            raise refusal(_UNEVEN_PARTS, grid=grid.name, member=excerpt(member))


def _fraction(part: str) -> Fraction | None:
    if not (found := _PART.fullmatch(part)):
        return None
    return Fraction(found[1] in "Jj") if found[1] else Fraction(int(found[2]), int(found[3]))


def point_column(grid: Grid, header: Header, labels: RowLabels, answers: Answers) -> Column | None:
    """The places in Robot's point labels, as a new column of the grid. None if they give no x."""
    compound = header.labelled("compound")
    if not compound or not (compound.unit or any(re.search(r"=|\d[.,]\d", node) for node in labels.nodes)):
        return None
    places = [found[1] if (found := _POINT.fullmatch(node)) else "" for node in labels.nodes]
    if all(places):
        index = len(header.columns)
        for row, place in zip(labels.rows, places, strict=True):
            grid.rows[row][index:] = [place]
        labels.nodes = [""] * len(places)
        return Column(index, compound.title, compound.name, compound.unit, label="x")
    inner = [i for i, place in enumerate(places) if place]
    if inner:
        along = ([number_in(places[i]) or 0.0 for i in run if places[i]] for run in _runs(labels))
        is_even = all(np.allclose(x, np.arange(1, len(x) + 1) * x[0], rtol=0.02) for x in along if x)
        options = {key: text for key, text in _POINT_OPTIONS.items() if is_even or key != EVEN}
        place, point = grid.place(labels.rows[inner[0]]), excerpt(labels.nodes[inner[0]])
        question = _NO_LENGTH.format(place=place, point=point)
        if answers.ask("points", question, options) == LEAVE_OUT:
            labels.keep([i for i, place in enumerate(places) if not place])
            labels.left_out[INNER_POINTS] += len(inner)
    return None


def sort_jumps(grid: Grid, labels: RowLabels, x_column: int, index_column: int) -> None:
    """At a jump, the side towards the start has the lower index, wherever its row stands."""
    by_case: dict[tuple[str, str], list[int]] = {}
    for i, key in enumerate(zip(labels.members, labels.cases, strict=True)):
        by_case.setdefault(key, []).append(i)
    order = list(range(len(labels.rows)))
    for run in by_case.values():
        rows = [grid.rows[labels.rows[i]] for i in run]
        if len({cell_text(row[x_column]) for row in rows}) < len(run):
            numbers = [number_in(row[index_column]) for row in rows]
            indices = {number: i for i, number in zip(run, numbers, strict=True) if number}
            for slot, number in zip(run, sorted(indices), strict=True) if len(indices) == len(run) else ():
                order[slot] = indices[number]
    labels.keep(order)
