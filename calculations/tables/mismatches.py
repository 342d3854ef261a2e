"""Where a member's forces and the position that takes them do not quite fit."""

from collections.abc import Iterator
from itertools import compress

import numpy as np

from calculations.inputs import Inputs
from calculations.members.load_introduction.inputs import LoadIntroduction
from calculations.sheet.text import Text
from calculations.tables import flags
from calculations.tables.envelopes import BENDING
from calculations.tables.picking import END, EVERYWHERE, NEGLIGIBLE_MOMENT, START, Pick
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


def place_notes(found: Pick, inputs: Inputs) -> Iterator[Text]:
    """Between node and face the moment changes by Vz·h_c/2, in either direction."""
    member = found.member
    if found.feed.is_at_face is None or found.x is None:
        return
    name, first = excerpt(member.name), member.places[0]
    begins_at_face = first > 0 and len(member.places) > 1
    if begins_at_face != found.feed.is_at_face(inputs):
        text = _NOT_AT_NODE if begins_at_face else _NOT_AT_FACE
        yield text.format(member=name, place=member.describe(first))


def confirm_whole_load(found: Pick, inputs: Inputs, answers: Answers) -> None:
    """Fz is taken from the shear force, which may show only a part of it."""
    member, table = found.member, found.member.table
    if not isinstance(inputs, LoadIntroduction) or "Fz" in table.forces or found.x is None:
        return
    moments = np.abs(table.forces.get("My", np.zeros(len(table.cases))))
    here = moments[[row for row in member.rows if member.x[row] == found.x]].max()
    has_neighbour = found.at in (START, END) and len(table.rows_by_member) > max(len(member.parts), 1)
    if inputs.bearing.type == "through":
        answers.ask(WHOLE_LOAD_KEY, _PASSES_THROUGH, {flags.USE: _WHOLE_LOAD})
    elif has_neighbour and here > NEGLIGIBLE_MOMENT * moments[member.rows].max():
        answers.ask(WHOLE_LOAD_KEY, _CONTINUES.format(member=excerpt(member.name)), {flags.USE: _WHOLE_LOAD})


def flag_missed_span(found: Pick) -> None:
    """Every station is verified, but the table has only the ends, and the largest moment lies between."""
    member, forces = found.member, found.member.table.forces
    if (
        found.feed.takes != "section"
        or found.at != EVERYWHERE
        or len(member.places) != 2
        or not member.has_millimetres
    ):
        return
    metres = (member.places[1] - member.places[0]) / 1000
    ends = {case: member.along(rows) for case, rows in found.candidates.items() if len(rows) > 1}
    first, last = ([rows[end] for rows in ends.values()] for end in (0, -1))
    largest = max(
        (np.abs(forces[key][member.rows]).max() for key in ("My", "Mz") if key in forces), default=0
    )
    for moment, shear, sign in BENDING:
        if moment in forces and shear in forces:
            bulge = sign * (forces[shear][first] - forces[shear][last]) * metres / 8
            middle = (forces[moment][first] + forces[moment][last]) / 2 + bulge
            for case in compress(ends, abs(middle) > (1 + NEGLIGIBLE_MOMENT) * largest):
                found.flag(flags.COARSE, case)
