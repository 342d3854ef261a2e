"""Joins members of a frame model, end to end, into one beam."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise

from calculations.sheet.text import Text
from calculations.tables.importing.member import Member, member_of
from calculations.tables.questions import Answers, excerpt, refusal
from calculations.tables.reading.table import ForceTable

JOIN_KEY, AS_IS = "join:", "as-is"
_MAX_JUMP = 0.1

_ORIENTATIONS = {
    AS_IS: Text("As in the table", "Wie in der Tabelle"),
    "reversed": Text("It runs the other way", "Er läuft in Gegenrichtung"),
    "turned": Text("It lies upside down", "Er liegt um 180° gedreht"),
    "reversed-turned": Text("It is reversed and upside down", "Er läuft in Gegenrichtung und liegt gedreht"),
}
_NOTES = {
    "reversed": Text("{name} reversed", "{name} in Gegenrichtung"),
    "turned": Text("{name} turned", "{name} gedreht"),
    "reversed-turned": Text("{name} reversed and turned", "{name} in Gegenrichtung und gedreht"),
}
_FLIPPED = {
    AS_IS: (),
    "reversed": ("Vz", "Mz"),
    "turned": ("Vy", "Vz", "My", "Mz"),
    "reversed-turned": ("Vy", "My"),
}
_HOW = Text("How does member {name} lie in the beam?", "Wie liegt Stab {name} im Träger?")
_MISFIT = Text(
    "The end of member {first} does not match the start of member {second}, in its node or its moment. ",
    "Das Ende von Stab {first} passt im Knoten oder im Moment nicht zum Anfang von Stab {second}. ",
)
_NO_LENGTHS = Text(
    "Members can be joined only if the table gives the location x of their stations.",
    "Stäbe lassen sich nur verbinden, wenn die Tabelle die Stelle x ihrer Schnitte nennt.",
)
_APART = Text(
    "Members {first} and {second} have no node in common. Name the members in their order along the beam.",
    "Die Stäbe {first} und {second} haben keinen gemeinsamen Knoten. Nennen Sie die Stäbe in ihrer "
    "Reihenfolge entlang des Trägers.",
)


def listed_members(answer: str, table: ForceTable) -> list[str]:
    """The members that "1,2" lists. None if it names a single one, or any that the table lacks."""
    known = {name.casefold(): name for name in table.rows_by_member}
    parts = [part.strip() for part in answer.split(",")]
    names = [part if part in table.rows_by_member else known.get(part.casefold(), "") for part in parts]
    is_list = answer not in table.rows_by_member and all(names) and len(set(names)) == len(names) > 1
    return names if is_list else []


def joined(table: ForceTable, names: list[str], answers: Answers) -> Member:
    if table.places in ("none", "nodes"):
        raise refusal(_NO_LENGTHS)
    parts = [member_of(table, name, answers, "").in_millimetres(answers) for name in names]
    orientations = {
        name: _ask_orientation(name, answers, AS_IS) for name in names if answers.given.get(JOIN_KEY + name)
    }
    for first, second in pairwise(parts):
        facts = {"first": excerpt(first.name), "second": excerpt(second.name)}
        nodes = [{part.nodes.get(part.places[end]) for end in (0, -1)} for part in (first, second)]
        if None not in nodes[0] | nodes[1] and nodes[0].isdisjoint(nodes[1]):
            raise refusal(_APART, **facts)
        if not _fits(first, second, orientations):
            if first is parts[0]:
                orientations[first.name] = _ask_orientation(first.name, answers, AS_IS)
            answers.settled.pop(JOIN_KEY + second.name, None)
            orientations[second.name] = _ask_orientation(second.name, answers, "", _MISFIT.format(**facts))

    forces = {force: column.copy() for force, column in table.forces.items()}
    x: dict[int, float] = {}
    for part in parts:
        orientation = orientations.get(part.name, AS_IS)
        mirror = part.places[0] + part.places[-1]
        end = max(x.values(), default=0.0)
        shift = 0.0 if part.places[0] == end else end  # Some tables count x on through the members.
        for force in forces.keys() & _FLIPPED[orientation]:
            forces[force][part.rows] = 0.0 - forces[force][part.rows]
        for rows in part.rows_by_case.values():
            own = {row: mirror - part.x[row] if "reversed" in orientation else part.x[row] for row in rows}
            # The order of the rows tells the two sides of a jump apart.
            in_order = rows[::-1] if own[rows[0]] > own[rows[-1]] else rows
            x |= {row: round(own[row] + shift, 3) for row in in_order}
    notes = [
        _NOTES[orientation].format(name=excerpt(name))
        for name, orientation in orientations.items()
        if orientation != AS_IS
    ]
    return Member(replace(table, forces=forces), " + ".join(names), list(x), x, True, parts, notes)


def _ask_orientation(name: str, answers: Answers, default: str, reason: Text | None = None) -> str:
    question = _HOW.format(name=excerpt(name))
    return answers.ask(JOIN_KEY + name, reason + question if reason else question, _ORIENTATIONS, default)


def _fits(first: Member, second: Member, orientations: Mapping[str, str]) -> bool:
    table, nodes, moments = first.table, set(), []
    for part, end in ((first, -1), (second, 0)):
        orientation = orientations.get(part.name, AS_IS)
        place = part.places[-1 - end if "reversed" in orientation else end]
        nodes.add(part.nodes.get(place))
        at_end: dict[tuple[str, str], list[float]] = {}
        for force in table.forces.keys() & {"My", "Mz"}:
            sign = -1 if force in _FLIPPED[orientation] else 1
            for row in (row for row in part.rows if part.x[row] == place):
                at_end.setdefault((table.cases[row], force), []).append(sign * table.forces[force][row])
        moments.append(at_end)
    largest = table.largest_moment(first.rows + second.rows)
    jumps = (
        abs(bound(moments[0][key]) - bound(moments[1][key]))
        for key in moments[0].keys() & moments[1].keys()
        for bound in (min, max)
    )
    return len(nodes - {None}) < 2 and all(jump <= _MAX_JUMP * largest for jump in jumps)
