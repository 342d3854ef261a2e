"""Soft deletion: a deleted position keeps its revisions and reports."""

from django.db import transaction
from django.utils import timezone

from projects.models import Action, LogEntry, Position, User
from projects.positions import arranging
from projects.positions.saving import require_room


@transaction.atomic
def delete_position(position: Position, actor: User) -> None:
    Position.objects.filter(pk=position.pk).update(deleted_at=timezone.now())
    LogEntry.record(Action.POSITION_DELETED, actor, position)


@transaction.atomic
def restore_position(position: Position, actor: User) -> None:
    """Restores it at its old place, with its old number unless that has been taken."""
    arranging.lock_project(position.project)
    others = position.project.positions.filter(deleted_at=None).exclude(pk=position.pk)
    taken = list(others.values_list("number", flat=True))
    require_room(len(taken))
    if position.number in taken:
        position.number = arranging.next_number(position.number, taken)
    position.deleted_at = None
    position.save(update_fields=["number", "deleted_at"])
    arranging.move(position, 0)
    LogEntry.record(Action.POSITION_RESTORED, actor, position, position.number)
