"""Imports a table's load cases into a position, and stores the answers for the next import."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

from django.db import transaction
from django.utils import timezone

from calculations.engine.position import PositionData
from calculations.engine.result import Result
from calculations.engine.verify import verify
from calculations.kinds.position_file import parse_inputs
from calculations.sheet.errors import InputError
from calculations.sheet.text import Text
from calculations.tables.grid import LoadFile
from calculations.tables.importing.confirmations import (
    IGNORE_KEY,
    with_stations_confirmed,
    with_unverified_ignored,
)
from calculations.tables.importing.importer import ImportResult, import_forces, is_position_answer
from calculations.tables.importing.sides import AskWhen
from calculations.tables.importing.statics import SHEAR_KEY
from calculations.tables.questions import Answers
from calculations.tables.reading.reader import read_table
from calculations.tables.reading.table import ForceTable
from projects.language import language
from projects.models import LoadChoice, Origin, Position, Upload, User
from projects.positions.content import stored_utilisation
from projects.positions.saving import content_of, save_position

_CONFIRM_STATIONS = Text(
    "Confirm the stations in the position's options", "Die Stellen in den Optionen der Position bestätigen"
)


@dataclass(frozen=True)
class Proposal:
    """The position as it would be after the import."""

    position: Position
    content: PositionData
    result: Result
    answers: dict[str, str]

    @property
    def utilisation(self) -> float | None:
        return stored_utilisation(self.result.utilisation)

    @property
    def has_same_forces(self) -> bool:
        now = content_of(self.position.revision).loads
        return replace(now, source=None).digest == replace(self.content.loads, source=None).digest


def saved_reading_answers(choice: LoadChoice | None, upload: Upload) -> dict[str, str]:
    """The stored answers that can be reused: another file may have other units or decimal marks."""
    if choice is None or choice.file_name != upload.name:
        return {}
    return {key: answer for key, answer in choice.answers.items() if not is_position_answer(key)}


def saved_selection_answers(choice: LoadChoice | None, table: ForceTable) -> dict[str, str]:
    """Members, ends and sides hold for any table of the model. Our exports are converted already."""
    if choice is None or ("member" in choice.answers and not table.has_members):
        return {}
    return {key: answer for key, answer in choice.answers.items() if is_position_answer(key)}


def wanted_forces(positions: Iterable[Position]) -> frozenset[str]:
    """The forces that the position needs. While one is missing, unknown columns are asked about."""
    wanted: set[str] = set()
    for position in positions:
        with suppress(InputError):  # Its own line of the preview says why it is refused.
            content = parse_inputs(position.revision.inputs)
            wanted.update(content.kind.used_forces(content.inputs))
    return frozenset(wanted)


def import_for(
    position: Position, table: ForceTable, answers: Answers, ask_when: AskWhen = "result"
) -> ImportResult:
    return import_forces(table, content_of(position.revision), answers, language(), ask_when)


def propose(position: Position, imported: ImportResult, answers: Answers) -> Proposal:
    content = with_unverified_ignored(content_of(position.revision).with_loads(imported.loads), answers)
    result = _verified(content, answers)
    # What is ignored stands in the position's own options from now on.
    kept = {key: answer for key, answer in answers.used().items() if not key.startswith(IGNORE_KEY)}
    if imported.contradictions:
        del kept[SHEAR_KEY]  # The next table may contradict statics for another reason.
    if member := imported.selections[0].member.name:
        kept.setdefault("member", member)  # Also where it was the table's only one.
    return Proposal(position, result.position, result, kept)


def _verified(content: PositionData, answers: Answers) -> Result:
    """Offers the option that a member's refusal of its stations asks for, where that helps."""
    try:
        return verify(content)
    except InputError as error:
        if error.problems[0].path != "load_cases.stations":
            raise
        result = verify(with_stations_confirmed(content))
        answers.ask(IGNORE_KEY + "stations", error.problems[0].message, {"yes": _CONFIRM_STATIONS})
        return result


@transaction.atomic
def apply(proposal: Proposal, author: User, version: int) -> Position:
    """Raises EditConflict if the position is no longer at `version`."""
    before, loads = proposal.position, proposal.content.loads
    assert loads.source
    position = save_position(
        before, author, proposal.content, version=version, origin=Origin.LOADS, result=proposal.result
    )
    LoadChoice.objects.update_or_create(
        position=position,
        defaults={
            "answers": proposal.answers,
            "file_name": loads.source.file,
            "selection": loads.source.selection,
            "digest": loads.digest,
            "utilisation_before": before.utilisation,
            "utilisation_after": position.utilisation,
            "created_at": timezone.now(),
        },
    )
    return position


def import_loads(
    position: Position, author: User, files: list[LoadFile], given: Mapping[str, str]
) -> Position:
    """Runs the whole import at once, for a caller that knows the answers."""
    answers = Answers(given)
    imported = import_for(position, read_table(files, answers, wanted_forces([position])), answers)
    return apply(propose(position, imported, answers), author, position.version)


def copy_choice(original: Position, copy: Position) -> None:
    """Copies the import settings to a duplicate, so that project-wide updates include it."""
    for choice in LoadChoice.objects.filter(position=original).values(
        "answers", "file_name", "selection", "digest", "utilisation_before", "utilisation_after"
    ):
        LoadChoice.objects.create(position=copy, **choice)
