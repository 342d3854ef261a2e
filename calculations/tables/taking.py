"""Takes a position's load cases from a table, as its kind's feeds declare."""

import hashlib
from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from calculations.engine.kind import Feed
from calculations.engine.position import PositionData
from calculations.inputs.load_cases import MEMBER_FORCES, LoadCases, Source
from calculations.sheet.text import Text
from calculations.tables import flags
from calculations.tables.assembly import along_member, at_places, signs
from calculations.tables.mismatches import confirm_whole_load, flag_missed_span, place_notes
from calculations.tables.picking import Pick, pick
from calculations.tables.questions import Answers, excerpt, refusal
from calculations.tables.sides import Asking, settle_sides
from calculations.tables.statics import SHEAR_KEY, settle_statics
from calculations.tables.table import ForceTable

_ANY_MEMBER = Feed("member", Text("Member", "Stab"), "section")
_ABOUT_POSITION = ("member", "join", "at", "side", "direction", "start_node", "flag", "ignore", SHEAR_KEY)

ELSEWHERE = Text("other members and places", "andere Stäbe und Stellen")
DECLINED = Text("flagged, and left out by you", "markiert und von Ihnen weggelassen")
_NOTHING_LEFT = Text("No load case is left.", "Es bleibt keine Lastfallkombination übrig.")
_FOREIGN_FORCE = Text(
    "The table has a column {force}, which a position of the kind “{kind}” does not take.",
    "Die Tabelle hat eine Spalte {force}, die eine Position der Art „{kind}“ nicht aufnimmt.",
)
_UNLOADED = Text(
    "{feed}: no member is taken, so its forces are zero.",
    "{feed}: Kein Stab gewählt; die Schnittgrößen sind null.",
)
_WHOLE_MEMBER = Text("every station", "alle Stellen")
_MEMBER = Text("member {member}", "Stab {member}")
_REVERSED = Text("sign of {forces} reversed", "Vorzeichen von {forces} umgekehrt")


@dataclass(frozen=True)
class ImportResult:
    """Rows read = rows taken + rows merged + rows left out."""

    loads: LoadCases
    picks: list[Pick]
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


def take(
    table: ForceTable,
    position: PositionData,
    answers: Answers,
    language: str = "en",
    asking: Asking = "result",
) -> ImportResult:
    """`language` is that of the selection's description, which the report prints."""
    first, *others = position.kind.feeds
    # A table without members is the engineer's own, with one row for all forces of a load case.
    feeds = [first] + [
        feed
        for feed in others
        if table.has_members
        and feed.is_used(position.inputs)
        and table.forces.keys().isdisjoint((feed.keys or {}).values())
    ]
    taken = _take(table, feeds, position, answers, language, asking)
    known = position.kind.known_forces()
    for force, column in table.forces.items():
        is_lost = force not in known or (taken.loads.stations and force not in MEMBER_FORCES)
        if is_lost and np.nan_to_num(column).any():
            raise refusal(_FOREIGN_FORCE, force=force, kind=position.kind.title)
    columns = {key: column for key, column in taken.loads.columns.items() if key in known}
    notes = [*taken.notes, *(note for found in taken.picks for note in place_notes(found, position.inputs))]
    if len(table.rows_by_member) > 1:
        fed = {found.feed.id for found in taken.picks}
        notes += [_UNLOADED.format(feed=feed.label) for feed in feeds if feed.id not in fed]
    return replace(taken, loads=replace(taken.loads, columns=columns), notes=notes)


def is_about_position(key: str) -> bool:
    """Whether an answer concerns one position, and not how the table is read."""
    return key.partition(":")[0] in _ABOUT_POSITION


def member_forces(table: ForceTable, answers: Answers) -> ImportResult:
    """One member's forces as they are, for no position in particular."""
    return _take(table, [_ANY_MEMBER], None, answers, "en", "verdict")


def _take(
    table: ForceTable,
    feeds: list[Feed],
    position: PositionData | None,
    answers: Answers,
    language: str,
    asking: Asking,
) -> ImportResult:
    length = feeds[0].length(position.inputs) if position and feeds[0].length else None
    verified = position.kind.used_forces(position.inputs) if position else {}
    offered = (pick(table, feed, answers, is_first=feed is feeds[0], length=length) for feed in feeds)
    picks = [found for found in offered if found]
    if position:
        confirm_whole_load(picks[0], position.inputs, answers)
        flag_missed_span(picks[0])
    declined, confirmed = _decide_flags(picks, answers)
    declined_cases = {case for flag in declined for case in flag.cases}
    cases = [case for case in picks[0].groups if case not in declined_cases]
    if not cases:
        raise refusal(_NOTHING_LEFT)
    contradictions = settle_statics(picks, cases, verified or MEMBER_FORCES, answers)

    def assemble(picks: list[Pick]) -> tuple[LoadCases, list[int]]:
        if feeds[0].takes == "stations" and table.places != "none":
            return along_member(picks[0], cases), []
        return at_places(picks, cases, verified)

    settle_sides(picks, position, lambda picks: assemble(picks)[0], answers, asking)
    loads, rows = assemble(picks)
    member = picks[0].member
    used = {row for found in picks for case in cases for group in found.groups[case] for row in group}
    wanted = {row for found in picks for case in cases for row in found.candidates[case]}
    at_place = {row for found in picks for rows in found.candidates.values() for row in rows}
    left_out = Counter({ELSEWHERE: len(table.cases) - len(at_place), DECLINED: len(at_place - wanted)})
    on_record = [*contradictions, *(flag.text for flag in confirmed)]
    return ImportResult(
        loads=replace(loads, source=_source(table, picks, on_record, language)),
        picks=picks,
        x=[member.x[row] for row in rows] if rows and member.has_millimetres else None,
        rows_read=table.rows_read,
        rows_taken=len(used),
        rows_merged=len(wanted - used),
        left_out=table.left_out + left_out,
        confirmed=confirmed,
        declined=[flag for flag in declined if flag not in confirmed],
        notes=[*table.notes, *(note for found in picks for note in found.notes), *contradictions],
        contradictions=contradictions,
    )


def _decide_flags(picks: list[Pick], answers: Answers) -> tuple[list[flags.Flag], list[flags.Flag]]:
    """The flags whose combinations are left out, and those that the engineer has confirmed."""
    flagged = {
        code: [case for found in picks for case in found.flagged.get(code, ())] for code in flags.FLAG_CODES
    }
    if len(picks) > 1:
        for case in dict.fromkeys(case for found in picks for case in found.groups):
            if any(case not in found.groups for found in picks):
                flagged[flags.MISSING].append(case)
            elif any(len(found.groups[case]) > 1 for found in picks):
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


def describe_pick(found: Pick) -> Text:
    parts = [_MEMBER.format(member=excerpt(found.member.name))] if found.member.name else []
    if found.member.table.places != "none":
        parts.append(_WHOLE_MEMBER if found.x is None else found.member.describe(found.x))
    parts += found.member.remarks
    flipped = [
        force for force, sign in signs(found).items() if (sign < 0) != (force in found.reversed_shears)
    ]
    if reversed_forces := [force for force in flipped if force in found.member.table.forces]:
        parts.append(_REVERSED.format(forces=", ".join(reversed_forces)))
    return Text(*(", ".join(part[language] for part in parts) for language in ("en", "de")))


def _source(table: ForceTable, picks: list[Pick], remarks: list[Text], language: str) -> Source:
    described = [(found.feed.label[language], describe_pick(found)[language]) for found in picks]
    parts = [f"{label}: {words}" if len(picks) > 1 else words for label, words in described if words]
    selection = ". ".join([*parts, *(remark[language].rstrip(".") for remark in remarks)])
    hashes = sorted(sha256 for _, sha256 in table.files)
    digest = hashes[0] if len(hashes) == 1 else hashlib.sha256("".join(hashes).encode()).hexdigest()
    return Source(table.file_names, digest, excerpt(selection, 1000))
