"""Where a member's forces and the position that takes them do not quite fit."""

from collections.abc import Iterator

from calculations.load_tables.picking import Pick
from calculations.load_tables.questions import excerpt
from calculations.schema import Inputs
from calculations.text import Text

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
