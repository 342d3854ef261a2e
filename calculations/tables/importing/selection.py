"""Asks which member and which place on it to import, and selects their rows."""

from dataclasses import dataclass, field

import numpy as np

from calculations.engine.kind import ForceSource
from calculations.sheet.text import Text
from calculations.tables import flags
from calculations.tables.importing.envelopes import is_bound
from calculations.tables.importing.joining import joined, listed_members
from calculations.tables.importing.member import Member, member_of
from calculations.tables.questions import Answers, excerpt, refusal
from calculations.tables.reading.categories import split_extreme
from calculations.tables.reading.layouts import PLAIN
from calculations.tables.reading.table import ForceTable

START, END, EVERYWHERE, NO_MEMBER = "start", "end", "all", "none"
# A moment below this share of the largest hardly changes the diagram.
NEGLIGIBLE_MOMENT = 0.05

_WHICH_MEMBER = Text("{source}: which member of the table?", "{source}: Welcher Stab der Tabelle?")
_WHICH_END = Text("{source}: which end of the member?", "{source}: Welches Stabende?")
_WHICH_PLACE = Text("{source}: which place on the member?", "{source}: Welche Stelle des Stabs?")
_NONE = Text("None", "Keiner")
_ENDS = {START: Text("Start", "Anfang"), END: Text("End", "Ende")}
_EVERYWHERE = Text("Every station", "Alle Stellen")
_NO_JUMP = Text(
    "The shear force of member {member} does not jump inside it, and the table shows no end of it. "
    "Give the load in a column Fz.",
    "Die Querkraft von Stab {member} springt nirgends, und die Tabelle zeigt kein Stabende. "
    "Geben Sie die Last in einer Spalte Fz an.",
)
_ONE_SIDE_ONLY = Text(
    "Fz is the shear force at the end of member {member}. If another member continues there, add its share.",
    "Fz ist die Querkraft am Ende von Stab {member}. Schließt dort ein weiterer Stab an, "
    "fehlt dessen Anteil.",
)


@dataclass
class Selection:
    source: ForceSource
    member: Member
    is_first: bool
    at: str = EVERYWHERE
    is_turned: bool = False
    is_reversed: bool = False
    """Whether the position's x runs against the member's."""
    groups: dict[str, list[list[int]]] = field(default_factory=dict)
    """For each combination, the rows of each load case that it gives: one row, or a run of stations."""
    candidates: dict[str, list[int]] = field(default_factory=dict)
    """For each combination, its rows at the place, repeated ones included."""
    flagged: dict[str, list[str]] = field(default_factory=dict)
    envelopes: dict[str, str] = field(default_factory=dict)
    """The combinations that are envelopes, each with the name that it shares with its other half."""
    reversed_shears: list[str] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    x: float | None = None

    def flag(self, code: str, case: str) -> None:
        self.flagged.setdefault(code, []).append(case)

    def key(self, name: str) -> str:
        return answer_key(name, self.source, self.is_first)


def answer_key(name: str, source: ForceSource, is_first: bool) -> str:
    return name if is_first else f"{name}:{source.id}"


def select_rows(
    table: ForceTable, source: ForceSource, answers: Answers, *, is_first: bool, length: float | None
) -> Selection | None:
    """None if the engineer does without an optional source."""
    if (member := _ask_member(table, source, answers, is_first)) is None:
        return None
    selection = Selection(source, member, is_first)
    for case, rows in member.rows_by_case.items():
        if case in table.flags:
            selection.flag(table.flags[case], case)
        if table.flags.get(case) == flags.ENVELOPE or any(map(is_bound, {table.tags[row] for row in rows})):
            selection.envelopes[case] = split_extreme(case)[0]
    if source.mode == "stations" and table.places != "none":
        selection.member = member.in_millimetres(answers, length)
        _whole_member(selection, length)
    else:
        _at_place(selection, answers, selection.key("at"))
    for case in member.rows_by_case:
        if any(case not in part.rows_by_case for part in member.parts):
            selection.flag(flags.MISSING, case)
        if case in selection.envelopes:
            selection.flag(flags.ENVELOPE, case)
        elif source.mode == "stations" and _lacks_places(member, case):
            selection.flag(flags.INCOMPLETE, case)
    return selection


def _lacks_places(member: Member, case: str) -> bool:
    """Several rows of one combination are stations, if a column that is not understood tells them apart."""
    table = member.table
    may_be_stations = bool(member.name) or any(not use.role for use in table.uses)
    return table.places == "none" and len(member.rows_by_case[case]) > 1 and may_be_stations


def _ask_member(table: ForceTable, source: ForceSource, answers: Answers, is_first: bool) -> Member | None:
    key, name = answer_key("member", source, is_first), next(iter(table.rows_by_member))
    if name:
        names = {name: Text.same(excerpt(name)) for name in table.rows_by_member}
        options, default = ({NO_MEMBER: _NONE} | names, NO_MEMBER) if source.is_optional else (names, "")
        default = default or (name if is_first and len(names) == 1 else "")
        if several := listed_members(answers.given.get(key, ""), table):
            options = options | {answers.given[key]: Text.same(" + ".join(map(excerpt, several)))}
        name = answers.ask(key, _WHICH_MEMBER.format(source=source.label), options, default)
        if name == NO_MEMBER and source.is_optional:
            return None
        if several:
            return joined(table, several, answers)
    return member_of(table, name, answers, answer_key("start_node", source, is_first))


def _at_place(selection: Selection, answers: Answers, key: str) -> None:
    source, table = selection.source, selection.member.table
    if source.mode != "joint-end" and answers.given.get(key) not in _ENDS:
        selection.member = selection.member.in_millimetres(answers)
    member = selection.member
    place = None
    if table.places != "none":
        place = _ask_place(selection, answers, key)
    elif source.mode == "joint-end" and (table.layout.id != PLAIN.id or answers.given.get(key)):
        selection.at = answers.ask(key, _WHICH_END.format(source=source.label), _ENDS)
    for case, rows in member.rows_by_case.items():
        here = rows if place is None else [row for row in rows if member.x[row] == place]
        if not here:
            selection.flag(flags.MISSING, case)
            continue
        selection.candidates[case] = here
        selection.groups[case] = [[row] for row in member.distinct(here)]
        # A tagged row holds an extreme with the forces that go with it.
        if len(rows) > 1 and member.is_envelope([row for row in rows if not table.tags[row]] or rows[:1]):
            selection.envelopes.setdefault(case, case)


def _ask_place(selection: Selection, answers: Answers, key: str) -> float | None:
    source, member = selection.source, selection.member
    first, last = member.places[0], member.places[-1]
    places = {START: first} if last == 0 and member.table.places != "nodes" else {START: first, END: last}
    options = {end: _ENDS[end] + " (" + member.describe(x) + ")" for end, x in places.items()}
    default = START if len(places) == 1 else ""
    if source.mode != "joint-end" and member.has_millimetres:
        derives_load = source.mode == "bearing" and "Fz" not in member.table.forces
        inner = _jumps(member) if derives_load else member.places[1:-1]
        places |= {f"{x:.0f}": x for x in inner}
        options |= {f"{x:.0f}": member.describe(x) for x in inner}
    if source.mode == "section":
        options, default = {EVERYWHERE: _EVERYWHERE} | options, EVERYWHERE
    question = _WHICH_END if source.mode == "joint-end" else _WHICH_PLACE
    selection.at = answers.ask(key, question.format(source=source.label), options, default)
    if selection.at == EVERYWHERE:
        return None
    selection.x = places[selection.at]
    if source.mode == "bearing" and selection.at in _ENDS and "Fz" not in member.table.forces:
        selection.notes.append(_ONE_SIDE_ONLY.format(member=excerpt(member.name)))
    return places[selection.at]


def _jumps(member: Member) -> list[float]:
    shear = member.table.forces.get("Vz")
    if shear is None:
        raise refusal(_NO_JUMP, member=excerpt(member.name))
    values: dict[tuple[str, float], set[float]] = {}
    for row in member.rows:
        values.setdefault((member.table.cases[row], member.x[row]), set()).add(shear[row])
    jumping = {place for (_, place), shears in values.items() if len(shears) > 1}
    return [place for place in member.places[1:-1] if place in jumping]


def _whole_member(selection: Selection, length: float | None) -> None:
    member = selection.member
    ends = {member.places[0], member.places[-1]}
    covers_length = len(ends) == 2 and (not length or max(ends) - min(ends) > 0.8 * length)
    for case, rows in member.rows_by_case.items():
        if member.is_envelope(rows):
            selection.envelopes.setdefault(case, case)
        runs = member.diagrams(rows) if case in selection.envelopes else [member.distinct(rows)]
        selection.candidates[case] = rows
        selection.groups[case] = [member.along(run) for run in runs]
        whole = [run for run in runs if ends <= {member.x[row] for row in run}]
        if not covers_length or len(whole) < min(len(runs), 2):
            selection.flag(flags.INCOMPLETE, case)
        elif any(len(run) == 2 and _hides_span_moment(member, run) for run in whole):
            selection.flag(flags.COARSE, case)


def _hides_span_moment(member: Member, ends: list[int]) -> bool:
    metres = abs(member.x[ends[1]] - member.x[ends[0]]) / 1000
    span_moment = max(np.ptp(member.table.force(shear, ends)) for shear in ("Vz", "Vy")) * metres / 8
    return bool(span_moment > NEGLIGIBLE_MOMENT * member.table.largest_moment(ends))
