"""Imports a position's load cases from a table that was read from files or pasted."""

import hashlib
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from calculations.engine.kind import ForceSource
from calculations.engine.position import PositionData
from calculations.inputs.load_cases import MEMBER_FORCES, LoadCases, Source
from calculations.sheet.text import Text
from calculations.tables import flags
from calculations.tables.grid import LoadFile
from calculations.tables.importing.confirmations import confirm_whole_load, flag_missed_span, place_notes
from calculations.tables.importing.load_cases import along_member, at_places, signs
from calculations.tables.importing.selection import Selection, select_rows
from calculations.tables.importing.sides import AskWhen, resolve_sides
from calculations.tables.importing.statics import SHEAR_KEY, check_statics
from calculations.tables.questions import Answers, excerpt, refusal
from calculations.tables.reading.header import find_header, transpose_if_needed
from calculations.tables.reading.reader import read_table
from calculations.tables.reading.table import ForceTable
from calculations.tables.reading.text_files import text_grid

_ANY_MEMBER = ForceSource("member", Text("Member", "Stab"), "section")
_ABOUT_POSITION = ("member", "join", "at", "side", "direction", "start_node", "flag", "ignore", SHEAR_KEY)

ELSEWHERE = Text("other members and places", "andere Stäbe und Stellen")
DECLINED = Text("flagged, and left out by you", "markiert und von Ihnen weggelassen")
_NOTHING_LEFT = Text("No load case is left.", "Es bleibt keine Lastfallkombination übrig.")
_FOREIGN_FORCE = Text(
    "The table has a column {force}, which a position of the kind “{kind}” does not take.",
    "Die Tabelle hat eine Spalte {force}, die eine Position der Art „{kind}“ nicht aufnimmt.",
)
_UNLOADED = Text(
    "{source}: no member is selected, so its forces are zero.",
    "{source}: Kein Stab gewählt; die Schnittgrößen sind null.",
)
_WHOLE_MEMBER = Text("every station", "alle Stellen")
_MEMBER = Text("member {member}", "Stab {member}")
_REVERSED = Text("sign of {forces} reversed", "Vorzeichen von {forces} umgekehrt")


@dataclass(frozen=True)
class ImportResult:
    """Rows read = rows taken + rows merged + rows left out."""

    loads: LoadCases
    selections: list[Selection]
    x: list[float] | None
    """Each load case's place in mm, where the table tells it."""
    rows_read: int
    rows_taken: int
    rows_merged: int
    left_out: Counter[Text]
    confirmed: list[flags.Flag]
    declined: list[flags.Flag]
    notes: list[Text]
    contradictions: list[Text]
    """With statics, as far as the engineer has let them stand. They are among the notes too."""


def import_forces(
    table: ForceTable,
    position: PositionData,
    answers: Answers,
    language: str = "en",
    ask_when: AskWhen = "result",
) -> ImportResult:
    """`language` is that of the selection's description, which the report prints."""
    first, *others = position.kind.force_sources
    # A table without members is the engineer's own, with one row for all forces of a load case.
    sources = [first] + [
        source
        for source in others
        if table.has_members
        and source.is_used(position.inputs)
        and table.forces.keys().isdisjoint((source.keys or {}).values())
    ]
    imported = _import(table, sources, position, answers, language, ask_when)
    known = position.kind.known_forces()
    for force, column in table.forces.items():
        is_lost = force not in known or (imported.loads.stations and force not in MEMBER_FORCES)
        if is_lost and np.nan_to_num(column).any():
            raise refusal(_FOREIGN_FORCE, force=force, kind=position.kind.title)
    notes = [note for each in imported.selections for note in place_notes(each, position.inputs)]
    if len(table.rows_by_member) > 1:
        selected = {selection.source.id for selection in imported.selections}
        notes += [_UNLOADED.format(source=source.label) for source in sources if source.id not in selected]
    return replace(imported, loads=imported.loads.only(known), notes=imported.notes + notes)


def is_position_answer(key: str) -> bool:
    """Whether an answer concerns one position, and not how the table is read."""
    return key.partition(":")[0] in _ABOUT_POSITION


def member_forces(table: ForceTable, answers: Answers) -> ImportResult:
    """One member's forces as they are, for no position in particular."""
    return _import(table, [_ANY_MEMBER], None, answers, "en", "verdict")


def _import(
    table: ForceTable,
    sources: list[ForceSource],
    position: PositionData | None,
    answers: Answers,
    language: str,
    ask_when: AskWhen,
) -> ImportResult:
    length = sources[0].length(position.inputs) if position and sources[0].length else None
    verified = position.kind.used_forces(position.inputs) if position else {}
    offered = (
        select_rows(table, source, answers, is_first=source is sources[0], length=length)
        for source in sources
    )
    selections = [selection for selection in offered if selection]
    if position:
        confirm_whole_load(selections[0], position.inputs, answers)
        flag_missed_span(selections[0])
    declined, confirmed = _decide_flags(selections, answers)
    declined_cases = {case for flag in declined for case in flag.cases}
    cases = [case for case in selections[0].groups if case not in declined_cases]
    if not cases:
        raise refusal(_NOTHING_LEFT)
    contradictions = check_statics(selections, cases, verified or MEMBER_FORCES, answers)

    def assemble(selections: list[Selection]) -> tuple[LoadCases, list[int]]:
        if sources[0].mode == "stations" and table.places != "none":
            return along_member(selections[0], cases), []
        return at_places(selections, cases, verified)

    resolve_sides(selections, position, lambda selections: assemble(selections)[0], answers, ask_when)
    loads, rows = assemble(selections)
    member = selections[0].member
    used = {row for each in selections for case in cases for group in each.groups[case] for row in group}
    wanted = {row for selection in selections for case in cases for row in selection.candidates[case]}
    at_place = {row for selection in selections for rows in selection.candidates.values() for row in rows}
    left_out = Counter({ELSEWHERE: len(table.cases) - len(at_place), DECLINED: len(at_place - wanted)})
    on_record = [*contradictions, *(flag.text for flag in confirmed)]
    return ImportResult(
        loads=replace(loads, source=_load_source(table, selections, on_record, language)),
        selections=selections,
        x=[member.x[row] for row in rows] if rows and member.has_millimetres else None,
        rows_read=table.rows_read,
        rows_taken=len(used),
        rows_merged=len(wanted - used),
        left_out=table.left_out + left_out,
        confirmed=confirmed,
        declined=[flag for flag in declined if flag not in confirmed],
        notes=[*table.notes, *(note for each in selections for note in each.notes), *contradictions],
        contradictions=contradictions,
    )


def _decide_flags(selections: list[Selection], answers: Answers) -> tuple[list[flags.Flag], list[flags.Flag]]:
    """The flags whose combinations are left out, and those that the engineer has confirmed."""
    flagged = {
        code: [case for selection in selections for case in selection.flagged.get(code, ())]
        for code in flags.FLAG_CODES
    }
    if len(selections) > 1:
        for case in dict.fromkeys(case for selection in selections for case in selection.groups):
            if any(case not in selection.groups for selection in selections):
                flagged[flags.MISSING].append(case)
            elif any(len(selection.groups[case]) > 1 for selection in selections):
                flagged[flags.ENVELOPE].append(case)
    gone: set[str] = set()
    declined, confirmed = [], []
    for code, cases in flagged.items():
        flag = flags.Flag(code, [case for case in dict.fromkeys(cases) if case not in gone])
        if not flag.cases:
            continue
        is_declined = answers.ask(flags.flag_key(code), flag.text, flags.decisions(code)) == flags.LEAVE_OUT
        if is_declined:
            gone.update(flag.cases)
            declined.append(flag)
        if code == flags.MISSING or not is_declined:
            confirmed.append(flag)
    return declined, confirmed


def describe_selection(selection: Selection) -> Text:
    parts = [_MEMBER.format(member=excerpt(selection.member.name))] if selection.member.name else []
    if selection.member.table.places != "none":
        parts.append(_WHOLE_MEMBER if selection.x is None else selection.member.describe(selection.x))
    parts += selection.member.orientation_notes
    forces, reversed_shears = selection.member.table.forces, selection.reversed_shears
    flipped = (force for force, sign in signs(selection).items() if (sign < 0) != (force in reversed_shears))
    if names := ", ".join(force for force in flipped if force in forces):
        parts.append(_REVERSED.format(forces=names))
    return Text(*(", ".join(part[language] for part in parts) for language in ("en", "de")))


def _load_source(table: ForceTable, selections: list[Selection], notes: list[Text], language: str) -> Source:
    described = [(each.source.label[language], describe_selection(each)[language]) for each in selections]
    parts = [f"{label}: {words}" if len(selections) > 1 else words for label, words in described if words]
    description = ". ".join([*parts, *(note[language].rstrip(".") for note in notes)])
    hashes = sorted(sha256 for _, sha256 in table.files)
    digest = hashes[0] if len(hashes) == 1 else hashlib.sha256("".join(hashes).encode()).hexdigest()
    return Source(table.file_names, digest, excerpt(description, 1000))


def pasted_file(text: str, name: str = "clipboard") -> LoadFile:
    return LoadFile(name, text.encode("utf-8", "replace"))


def pasted_table(
    text: str, position: PositionData, given: Mapping[str, str] | None = None, language: str = "en"
) -> ImportResult | None:
    """For the grid, where an empty cell is zero. None if the text has no header that names forces."""
    answers = Answers({"blanks": "zero", **(given or {})})
    start = pasted_file(text[:100_000].replace('"', ""))
    header = find_header(transpose_if_needed(text_grid(start, answers)).rows)
    if header is None or not any(column.force for column in header.columns):
        return None
    table = read_table([pasted_file(text)], answers, position.kind.used_forces(position.inputs))
    imported = import_forces(table, position, answers, language, "always" if table.has_members else "result")
    # The engineer's own rows count as typed. Of a frame model's, the report says which were imported.
    return imported if table.has_members else replace(imported, loads=replace(imported.loads, source=None))
