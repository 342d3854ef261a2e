"""Adds and resolves comments, under the position's lock so that none races with an approval."""

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from projects.models import Action, Comment, LogEntry, User
from projects.positions.saving import lock_position, seal

MAX_BY_TEAM = 1000
MAX_BY_LINK = 200


@transaction.atomic
def add_comment(comment: Comment, author: User | str) -> Comment:
    """A guest is given by name, with their share link. A reply reopens its parent."""
    position = lock_position(comment.position)
    written, limit = (
        (comment.link.comments.all(), MAX_BY_LINK)
        if comment.link
        else (position.comments.filter(link=None), MAX_BY_TEAM)
    )
    if written.count() >= limit:
        raise ValidationError(_("The limit of %(limit)d comments is reached.") % {"limit": limit})
    seal(comment.revision)
    comment.author = author if isinstance(author, User) else None
    comment.author_name = str(author)
    comment.save()
    if comment.parent_id:
        position.comments.filter(pk=comment.parent_id).update(resolved_at=None, resolved_by_name="")
    # In the log, a guest's typed name must not look like a member's.
    actor = author if isinstance(author, User) else f"↗ {author}"
    LogEntry.record(Action.COMMENTED, actor, position, comment.caption)
    return comment


@transaction.atomic
def resolve(comment: Comment, user: User) -> None:
    position = lock_position(comment.position)
    still_open = position.comments.open().filter(pk=comment.pk)
    if still_open.update(resolved_at=timezone.now(), resolved_by_name=user.name):
        LogEntry.record(Action.COMMENT_RESOLVED, user, position, comment.caption)


def threads(comments: QuerySet[Comment]) -> list[Comment]:
    """Comments with their replies, the open ones first."""
    first_comments = comments.filter(parent=None).select_related("revision").prefetch_related("replies")
    listed = first_comments.defer("revision__inputs", "revision__checks")
    return sorted(listed, key=lambda comment: comment.resolved_at is not None)
