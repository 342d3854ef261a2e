"""Uploaded load tables, and each position's import settings."""

from django.db import models

from projects.models.base import Record
from projects.models.position import Position
from projects.models.project import Project
from projects.models.user import User


class Upload(Record):
    """An uploaded table, kept for a day for the preview and for imports into further positions."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="uploads")
    uploader = models.ForeignKey(User, models.PROTECT, related_name="+")
    name = models.CharField(max_length=1000)

    class Meta:
        ordering = ("-created_at",)

    def __str__(self) -> str:
        return self.name


class UploadPart(Record):
    upload = models.ForeignKey(Upload, models.CASCADE, related_name="parts")
    order = models.PositiveIntegerField()
    name = models.CharField(max_length=255)
    data = models.BinaryField()

    class Meta:
        ordering = ("order",)

    def __str__(self) -> str:
        return self.name


class LoadChoice(Record):
    """The members and ends that a position imported, for reuse with the next table."""

    position = models.OneToOneField(Position, models.CASCADE, related_name="load_choice")
    answers = models.JSONField()  # See calculations.load_tables.questions.
    file_name = models.CharField(max_length=1000)
    selection = models.CharField(max_length=1000, blank=True)
    digest = models.CharField(max_length=64)  # Of the load cases as imported, to detect later edits.
    utilisation_before = models.FloatField(null=True)  # Null is infinite.
    utilisation_after = models.FloatField(null=True)

    def __str__(self) -> str:
        return self.file_name

    @property
    def is_edited_since(self) -> bool:
        return self.position.revision.load_table_id != self.digest
