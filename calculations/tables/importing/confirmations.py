"""What the engineer must confirm or know where a table's forces do not quite fit the position."""

from collections.abc import Iterator
from itertools import compress

import numpy as np

from calculations.engine.position import PositionData
from calculations.engine.unverified import unverified_forces
from calculations.inputs import Inputs
from calculations.members.load_introduction.inputs import LoadIntroduction
from calculations.sheet.text import Text
from calculations.tables import flags
from calculations.tables.importing.envelopes import BENDING
from calculations.tables.importing.selection import END, EVERYWHERE, NEGLIGIBLE_MOMENT, START, Selection
from calculations.tables.questions import Answers, excerpt

WHOLE_LOAD_KEY = flags.flag_key("whole-load")

_NOT_AT_NODE = Text(
    "Member {member} begins at {place} in the table, not at 0. If that is the column's face, "
    "the position must say that its forces are given at the face.",
    "Stab {member} beginnt in der Tabelle bei {place}, nicht bei 0. Ist das der Anschnitt der Stütze, "
    "muss die Position angeben, dass ihre Schnittgrößen am Anschnitt gelten.",
)
_NOT_AT_FACE = Text(
    "The position takes its forces at the column's face, but the table has member {member} from its very "
    "start. If its ends are the frame's nodes, the position must say that its forces are given at the node.",
    "Die Position setzt ihre Schnittgrößen am Anschnitt an, die Tabelle enthält Stab {member} aber von "
    "Anfang an. Sind seine Enden die Knoten des Rahmens, muss die Position angeben, dass sie im Knoten "
    "gelten.",
)
_CONTINUES = Text(
    "Member {member} has a moment at this end, so the beam seems to go on. Fz would lack the next member's "
    "share. Join the two members, or confirm that its shear force is the whole load.",
    "Stab {member} hat an diesem Ende ein Moment; der Träger scheint weiterzulaufen. In Fz würde der Anteil "
    "des nächsten Stabs fehlen. Verbinden Sie beide Stäbe oder bestätigen Sie, dass seine Querkraft die "
    "ganze Last ist.",
)
_WHOLE_LOAD = Text("I confirm: it is the whole load", "Ich bestätige: Das ist die ganze Last")
_PASSES_THROUGH = Text(
    "A load that passes through the web does not show in the shear force. Give it in a column Fz, or confirm "
    "that the jump in Vz is the whole load.",
    "Eine durch den Steg geleitete Last zeigt sich nicht in der Querkraft. Geben Sie sie in einer Spalte Fz "
    "an oder bestätigen Sie, dass der Sprung in Vz die ganze Last ist.",
)
IGNORE_KEY = "ignore:"

_UNVERIFIED = Text(
    "The table has {size}, which this position does not verify.",
    "Die Tabelle enthält {size}; das weist diese Position nicht nach.",
)
_IGNORE = Text(
    "Ignore it; the report gives its largest value", "Vernachlässigen; der Bericht nennt den Größtwert"
)


def place_notes(selection: Selection, inputs: Inputs) -> Iterator[Text]:
    """Between node and face the moment changes by Vz·h_c/2, in either direction."""
    member = selection.member
    if selection.source.is_at_face is None or selection.x is None:
        return
    name, first = excerpt(member.name), member.places[0]
    begins_at_face = first > 0 and len(member.places) > 1
    if begins_at_face != selection.source.is_at_face(inputs):
        text = _NOT_AT_NODE if begins_at_face else _NOT_AT_FACE
        yield text.format(member=name, place=member.describe(first))


def confirm_whole_load(selection: Selection, inputs: Inputs, answers: Answers) -> None:
    """Fz is taken from the shear force, which may show only a part of it."""
    member, table = selection.member, selection.member.table
    if not isinstance(inputs, LoadIntroduction) or "Fz" in table.forces or selection.x is None:
        return
    here = np.abs(table.force("My", [row for row in member.rows if member.x[row] == selection.x])).max()
    has_neighbour = selection.at in (START, END) and len(table.rows_by_member) > max(len(member.parts), 1)
    if inputs.bearing.type == "through":
        answers.ask(WHOLE_LOAD_KEY, _PASSES_THROUGH, {flags.USE: _WHOLE_LOAD})
    elif has_neighbour and here > NEGLIGIBLE_MOMENT * np.abs(table.force("My", member.rows)).max():
        answers.ask(WHOLE_LOAD_KEY, _CONTINUES.format(member=excerpt(member.name)), {flags.USE: _WHOLE_LOAD})


def flag_missed_span(selection: Selection) -> None:
    """Every station is verified, but the table has only the ends, and the largest moment lies between."""
    member, forces = selection.member, selection.member.table.forces
    has_only_ends = len(member.places) == 2 and member.has_millimetres
    if selection.source.mode != "section" or selection.at != EVERYWHERE or not has_only_ends:
        return
    metres = (member.places[1] - member.places[0]) / 1000
    ends = {case: member.along(rows) for case, rows in selection.candidates.items() if len(rows) > 1}
    first, last = ([rows[end] for rows in ends.values()] for end in (0, -1))
    largest = member.table.largest_moment(member.rows)
    for moment, shear, sign in BENDING:
        if moment in forces and shear in forces:
            bulge = sign * (forces[shear][first] - forces[shear][last]) * metres / 8
            middle = (forces[moment][first] + forces[moment][last]) / 2 + bulge
            for case in compress(ends, abs(middle) > (1 + NEGLIGIBLE_MOMENT) * largest):
                selection.flag(flags.COARSE, case)


def with_unverified_ignored(position: PositionData, answers: Answers) -> PositionData:
    ignored = list(position.inputs.options.ignore)
    for each in unverified_forces(position):
        if (key := each.force.key) not in ignored and not each.is_negligible:
            answers.ask(IGNORE_KEY + key, _UNVERIFIED.format(size=each.size), {"yes": _IGNORE})
            ignored.append(key)
    return position.with_options(ignore=ignored)


def with_stations_confirmed(position: PositionData) -> PositionData:
    """A member checks its stations against statics too, and must be told that they are intended."""
    return position.with_options(stations_confirmed=True) if position.kind.takes_stations else position
