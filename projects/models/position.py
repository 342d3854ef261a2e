"""Positions and their revisions. Their content changes only in projects.positions.saving."""

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from projects.models.base import Record
from projects.models.load_table import LoadTable
from projects.models.project import Project
from projects.models.user import User


class State(models.TextChoices):
    DRAFT = "draft", _("Draft")
    IN_REVIEW = "in_review", _("In review")
    CHANGES_REQUESTED = "changes_requested", _("Changes requested")
    APPROVED = "approved", _("Approved")
    # Imported. Every rule treats it as a draft.
    APPROVED_ELSEWHERE = "approved_elsewhere", _("Approved elsewhere")


class Origin(models.TextChoices):
    """How a revision came about."""

    CREATED = "created", _("Created")
    TYPED = "typed", _("Edited")
    FILE = "file", _("Read from a file")
    LOADS = "loads", _("Load cases imported")
    SIZING = "sizing", _("Design applied")
    API = "api", _("Written by a script")
    RESTORED = "restored", _("Earlier revision restored")
    COPIED = "copied", _("Duplicated")


class StoredVerdict(Record):
    """The verdict as of the last save, stored so that lists compute nothing."""

    verdict = models.CharField(max_length=10)
    utilisation = models.FloatField(null=True)  # Null is infinite.
    # By language: the text that replaces "verified", if any.
    reservation = models.JSONField(null=True)
    ignore_reason = models.JSONField(null=True)  # By language: the forces that are left out, and why.

    class Meta:
        abstract = True

    @property
    def is_verified(self) -> bool:
        return self.verdict == "pass" and not self.reservation


class Position(StoredVerdict):
    """A joint, member or section to verify."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="positions")
    number = models.CharField(_("Position number"), max_length=20)
    order = models.PositiveIntegerField()
    state = models.CharField(max_length=20, choices=State.choices, default=State.DRAFT)
    responsible = models.ForeignKey(
        User, models.PROTECT, null=True, blank=True, related_name="+", verbose_name=_("Responsible")
    )
    reviewer = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    # Null only within the transaction that creates the position.
    head = models.ForeignKey("Revision", models.PROTECT, null=True, related_name="+")
    version = models.PositiveIntegerField(default=0)  # Counts every save, merged or not.
    updated_at = models.DateTimeField(default=timezone.now)
    deleted_at = models.DateTimeField(null=True, blank=True)

    # Copied from the current revision, like the verdict.
    kind = models.CharField(max_length=40)
    title = models.CharField(max_length=200, blank=True)
    program = models.CharField(
        max_length=80, blank=True
    )  # That computed the verdict; see positions.outdated.
    refusal = models.JSONField(null=True)  # By language: why that program refuses the stored input.

    class Meta:
        ordering = ("order", "created_at")

    def __str__(self) -> str:
        return f"{self.number} {self.title}".strip()

    def get_absolute_url(self) -> str:
        return reverse("editor", args=[self.pk])

    @property
    def revision(self) -> "Revision":
        """The current revision."""
        assert self.head is not None
        return self.head

    @property
    def is_approved(self) -> bool:
        """Approved on this server, or imported as approved."""
        return self.state in (State.APPROVED, State.APPROVED_ELSEWHERE)

    @property
    def may_edit(self) -> bool:
        return self.project.may_edit


class Revision(StoredVerdict):
    """A position's content at one time, with the result that it gave then."""

    position = models.ForeignKey(Position, models.PROTECT, related_name="revisions")
    number = models.PositiveIntegerField()
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    imported_author = models.CharField(max_length=100, blank=True)  # If set, `author` only imported it.
    origin = models.CharField(max_length=10, choices=Origin.choices)
    updated_at = models.DateTimeField(default=timezone.now)
    sealed = models.BooleanField(default=False)  # Referenced, and so immutable.

    inputs = models.JSONField()  # The position file without its load cases.
    load_table = models.ForeignKey(LoadTable, models.PROTECT, related_name="revisions")
    content_hash = models.CharField(max_length=64)
    checks = models.JSONField(default=list)  # Each with id, title by language and utilisation.

    class Meta:
        ordering = ("-number",)
        constraints = (
            models.UniqueConstraint(fields=["position", "number"], name="revision_numbers_differ"),
        )

    def __str__(self) -> str:
        return f"{self.position}, {self.number}"

    @property
    def author_name(self) -> str:
        return self.imported_author or self.author.name
