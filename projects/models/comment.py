from django.db import models

from projects.models.base import Record
from projects.models.position import Position, Revision
from projects.models.share_link import ShareLink
from projects.models.user import User

COMMENT_LENGTH = 2000


class CommentQuerySet(models.QuerySet["Comment"]):
    def open(self) -> "CommentQuerySet":
        """Unresolved comments, which block approval. A reply shares the state of its parent."""
        return self.filter(parent=None, resolved_at=None)


class Comment(Record):
    """A remark on a position or on one line of its calculation, or a reply to one."""

    position = models.ForeignKey(Position, models.PROTECT, related_name="comments")
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="+")
    parent = models.ForeignKey("self", models.PROTECT, null=True, related_name="replies")
    anchor = models.CharField(max_length=300, blank=True)  # Blank: the position as a whole.
    caption = models.CharField(max_length=200, blank=True)  # The line's name, should it vanish later.
    text = models.TextField(max_length=COMMENT_LENGTH)
    author = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    author_name = models.CharField(max_length=100)
    link = models.ForeignKey(ShareLink, models.PROTECT, null=True, related_name="comments")  # For guests.
    resolved_at = models.DateTimeField(null=True)
    resolved_by_name = models.CharField(max_length=100, blank=True)

    objects = CommentQuerySet.as_manager()

    class Meta:
        ordering = ("created_at",)

    def __str__(self) -> str:
        return self.text
