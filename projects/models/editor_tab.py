"""The state of one browser tab of the editor. Unlike a revision, it need not be valid."""

from django.db import models
from django.utils import timezone

from projects.models.base import Record
from projects.models.load_table import LoadTable
from projects.models.position import Position
from projects.models.user import User


class EditorTab(Record):
    position = models.ForeignKey(Position, models.CASCADE, related_name="editor_tabs")
    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    updated_at = models.DateTimeField(default=timezone.now)
    sequence = models.PositiveIntegerField(default=0)  # The last request processed. Older ones are ignored.

    # The saved state that the edits are based on.
    version = models.PositiveIntegerField()
    base_typed = models.JSONField()
    base_digest = models.CharField(max_length=64)

    typed = models.JSONField()  # The form values.
    load_table = models.ForeignKey(LoadTable, models.PROTECT, related_name="+")
    bad_cells = models.JSONField(default=dict)  # Unreadable cells, by "row.column".

    is_unsaved = models.BooleanField(default=False)
    resumes = models.ForeignKey("self", models.SET_NULL, null=True, related_name="+")
    left_state = models.CharField(
        max_length=20, blank=True
    )  # The position's state before these edits reset it to draft.

    def __str__(self) -> str:
        return f"{self.position}, {self.user}"
