"""Saves a position's content. Editor, import, sizing, API and restore all go through here."""

import hashlib
import json
from datetime import timedelta

from django.db import transaction
from django.utils import timezone

from calculations.engine.position import PositionData
from calculations.engine.result import Result
from calculations.engine.verify import verify
from calculations.sheet.errors import InputError
from calculations.sheet.text import Text
from projects.models import Action, LogEntry, Origin, Position, Project, Revision, State, User
from projects.positions.arranging import lock_project, next_number
from projects.positions.content import content_of, store_refusal, store_result, with_defaults
from projects.positions.load_store import discard_if_unused, store_loads
from projects.program import program

__all__ = ["EditConflict", "content_of", "create_position", "lock_position", "save_position", "seal"]

MAX_POSITIONS = 2000
BURST_PAUSE = timedelta(minutes=5)
BURST_LENGTH = timedelta(hours=1)
# Its open editors, comments and import settings all refer to that kind's keys.
_OTHER_KIND = Text(
    "This position is of the kind “{kind}”. For another kind, make a new position.",
    "Diese Position hat die Art „{kind}“. Legen Sie für eine andere Art eine neue Position an.",
)


class EditConflict(Exception):  # noqa: N818
    """Someone else saved since this author last saw the position."""

    def __init__(self, position: Position) -> None:
        super().__init__(position.version)
        self.position = position


def create_position(
    project: Project,
    author: User,
    content: PositionData,
    origin: Origin = Origin.CREATED,
    number: str = "",
    result: Result | InputError | None = None,
) -> Position:
    """Add a position at the end of the project's list."""
    result = result or verify(content)
    with transaction.atomic():
        lock_project(project)
        live = list(project.positions.filter(deleted_at=None).values_list("number", "order"))
        require_room(len(live))
        last_number, last_order = live[-1] if live else ("", 0)
        position = Position.objects.create(
            project=project,
            number=number or next_number(last_number, (taken for taken, _ in live)),
            order=last_order + 1,
            responsible=author,
        )
        _write(position, Revision(position=position, number=1, author=author, origin=origin), content, result)
        LogEntry.record(Action.POSITION_CREATED, author, position)
    return position


def result_or_refusal(content: PositionData) -> Result | InputError:
    """For `create_position`: a refused position is kept, so that its question can be answered."""
    try:
        return verify(content)
    except InputError as error:
        return error


def save_position(
    position: Position,
    author: User,
    content: PositionData,
    *,
    version: int,
    origin: Origin = Origin.TYPED,
    result: Result | None = None,
) -> Position:
    """Store new content if the position is still at `version`, and return its fresh row."""
    if content.kind.id != position.kind:
        raise InputError.at("kind", _OTHER_KIND.format(kind=position.kind))
    result = result or verify(content)
    with transaction.atomic():
        position = lock_position(position)
        head = position.revision
        if head.load_table_id == content.loads.digest and with_defaults(head.inputs) == content.inputs_dict():
            return position
        if position.version != version:
            raise EditConflict(position)
        continued = _continues_burst(position, author, origin)
        if position.state in (State.IN_REVIEW, State.APPROVED, State.APPROVED_ELSEWHERE):
            position.state = State.DRAFT
        if continued:
            replaced_loads = head.load_table_id
            _write(position, head, content, result)
            if head.load_table_id != replaced_loads:
                discard_if_unused(replaced_loads)
        else:
            revision = Revision(position=position, number=head.number + 1, author=author, origin=origin)
            _write(position, revision, content, result)
            action = Action.REVISION_RESTORED if origin == Origin.RESTORED else Action.REVISION_SAVED
            LogEntry.record(action, author, position, str(revision.number))
    return position


def lock_position(position: Position) -> Position:
    """The position's current row, which nobody else can change until the transaction ends."""
    # Joins would see the revision from before the wait for the lock, so it is read afterwards.
    current = Position.objects.select_for_update(no_key=True).get(pk=position.pk)
    current.project = position.project
    return current


def seal(revision: Revision) -> None:
    """Makes the revision immutable, so further edits start a new one. Call it with the position locked."""
    Revision.objects.filter(pk=revision.pk).update(sealed=True)
    revision.sealed = True


def content_hash(content: PositionData) -> str:
    canonical = json.dumps([content.inputs_dict(), content.loads.digest], sort_keys=True)
    return hashlib.sha256(canonical.encode()).hexdigest()


def require_room(position_count: int) -> None:
    if position_count >= MAX_POSITIONS:
        message = Text(
            "A project holds at most {n} positions.", "Ein Projekt fasst höchstens {n} Positionen."
        )
        raise InputError.at("", message.format(n=MAX_POSITIONS))


def _continues_burst(position: Position, author: User, origin: Origin) -> bool:
    head, now = position.revision, timezone.now()
    return (
        origin == head.origin == Origin.TYPED
        and head.author_id == author.pk
        and not head.sealed
        and position.state not in (State.IN_REVIEW, State.APPROVED)
        and now - head.updated_at < BURST_PAUSE
        and now - head.created_at < BURST_LENGTH
    )


def _write(
    position: Position, revision: Revision, content: PositionData, result: Result | InputError
) -> None:
    revision.inputs = content.inputs_dict()
    revision.load_table_id = store_loads(content.loads)
    revision.content_hash = content_hash(content)
    position.refusal = None
    if isinstance(result, InputError):
        position.refusal = store_refusal(revision, result)
    else:
        store_result(revision, result)
    revision.updated_at = timezone.now()
    revision.save()

    position.head = revision
    position.version += 1
    position.updated_at = revision.updated_at
    position.kind, position.title = content.kind.id, content.inputs.title
    position.verdict, position.utilisation = revision.verdict, revision.utilisation
    position.reservation, position.ignore_reason = revision.reservation, revision.ignore_reason
    position.program = program()
    position.save()
