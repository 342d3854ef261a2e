"""Reports and dossiers: requested by a user, rendered by the worker, immutable once issued."""

from datetime import timedelta

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from projects.models.base import Permanent, Record
from projects.models.position import Position, Revision
from projects.models.project import Project
from projects.models.signatures import Approval
from projects.models.stored_file import StoredFile
from projects.models.user import User

PATIENCE = timedelta(minutes=1)


class ReportLanguage(models.TextChoices):
    GERMAN = "de", "Deutsch"
    ENGLISH = "en", "English"


class Depth(models.TextChoices):
    FULL = "full", _("Full calculation")
    SHORT = "short", _("Short report")


class Status(models.TextChoices):
    QUEUED = "queued"
    RUNNING = "running"
    ISSUED = "issued"
    FAILED = "failed"


class Failure(models.TextChoices):
    INTERRUPTED = "interrupted", _("The worker was stopped three times while it made this PDF.")
    TOO_SLOW = "too_slow", _("Making this PDF took more than 30 minutes.")
    TOO_LARGE = "too_large", _("The reports come to more than 200 MB. Make several dossiers.")
    REFUSED = "refused", _("This version of Traglast does not accept the position's input.")
    DIFFERS = "differs", _("This version of Traglast does not compute the result that was approved.")
    DAMAGED = "damaged", _("A stored report no longer matches its SHA-256. Restore it from a backup.")
    FAULT = "fault", _("Traglast met a fault of its own. The server's log has the details.")


class Document(Permanent, Record):
    """A PDF and the job that makes it. Only projects.jobs changes it, and only until it is issued."""

    requested_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    language = models.CharField(max_length=2, choices=ReportLanguage.choices)
    # The title block or cover data at the time of the request.
    title_block = models.JSONField()
    logo = models.ForeignKey(StoredFile, models.PROTECT, null=True, related_name="+")

    status = models.CharField(max_length=10, choices=Status.choices, default=Status.QUEUED, db_index=True)
    progress = models.FloatField(default=0)
    attempts = models.PositiveIntegerField(default=0)
    task_id = models.CharField(max_length=64, blank=True)
    alive_at = models.DateTimeField(default=timezone.now)  # Queued, or last heartbeat.
    failure = models.CharField(max_length=20, choices=Failure.choices, blank=True)
    failure_detail = models.CharField(max_length=300, blank=True)

    issued_at = models.DateTimeField(null=True)
    program_version = models.CharField(max_length=40, blank=True)
    pdf = models.ForeignKey(StoredFile, models.PROTECT, null=True, related_name="+")
    sheets = models.PositiveIntegerField(default=0)
    is_imported = models.BooleanField(default=False)  # Imported; this server did not issue it.

    class Meta:
        abstract = True
        ordering = ("-created_at",)
        constraints = (
            models.CheckConstraint(
                condition=models.Q(status="issued", pdf__isnull=False, issued_at__isnull=False)
                | (~models.Q(status="issued") & models.Q(pdf=None)),
                name="%(class)s_is_whole_or_absent",
            ),
        )

    @property
    def sha256(self) -> str:
        return self.pdf_id or ""

    @property
    def is_issued(self) -> bool:
        return self.status == Status.ISSUED

    @property
    def is_pending(self) -> bool:
        return self.status in (Status.QUEUED, Status.RUNNING)

    @property
    def waits_long(self) -> bool:
        return self.status == Status.QUEUED and timezone.now() - self.alive_at > PATIENCE


class StoredReport(Document):
    """The report of a sealed revision. Without an approval it is a draft."""

    position = models.ForeignKey(Position, models.PROTECT, related_name="reports")
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="reports")
    approval = models.ForeignKey(Approval, models.PROTECT, null=True, related_name="reports")
    depth = models.CharField(max_length=5, choices=Depth.choices)
    # The HTML version with its diagram data; see projects.reports.pages.
    page = models.ForeignKey(StoredFile, models.PROTECT, null=True, related_name="+")
    summary = models.JSONField(default=dict)  # For a dossier's summary tables.

    def __str__(self) -> str:
        return f"{self.title_block['position_number']} {self.summary.get('title', '')}".strip()

    def get_absolute_url(self) -> str:
        return reverse("report", args=[self.position_id, self.pk])

    @property
    def index(self) -> str:
        return str(self.title_block["index"])


class Dossier(Document):
    project = models.ForeignKey(Project, models.PROTECT, related_name="dossiers")
    left_out = models.JSONField(default=list)  # Number and title of chosen positions that had no report.

    def __str__(self) -> str:
        return str(self.title_block["title"])

    def get_absolute_url(self) -> str:
        return reverse("dossier", args=[self.project_id, self.pk])


class DossierPart(models.Model):
    dossier = models.ForeignKey(Dossier, models.PROTECT, related_name="parts")
    report = models.ForeignKey(StoredReport, models.PROTECT, related_name="+")
    order = models.PositiveIntegerField()
    is_changed_since = models.BooleanField(default=False)  # The position was edited after this approval.

    class Meta:
        ordering = ("order",)

    def __str__(self) -> str:
        return str(self.report)
