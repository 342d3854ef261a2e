"""Stored load cases. Read and write them through projects.positions.load_store."""

from django.db import models


class LoadTable(models.Model):
    """An immutable set of load cases, shared by all revisions that have the same."""

    digest = models.CharField(primary_key=True, max_length=64)
    count = models.PositiveIntegerField()
    forces = models.JSONField(default=list)  # The column names.
    source = models.JSONField(null=True)  # The file that the rows were read from.
    packed = models.BinaryField(null=True)  # Instead of LoadCase rows.
    released_at = models.DateTimeField(null=True, db_index=True)  # When an edit last replaced it.

    def __str__(self) -> str:
        return self.digest


class LoadCase(models.Model):
    table = models.ForeignKey(LoadTable, models.CASCADE, related_name="cases")
    order = models.PositiveIntegerField()
    name = models.CharField(max_length=200)
    values = models.JSONField()

    class Meta:
        ordering = ("order",)

    def __str__(self) -> str:
        return self.name
