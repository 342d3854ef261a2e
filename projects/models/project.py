from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from projects.models.base import Record
from projects.models.team import EDITING_ROLES, Team


class Project(Record):
    team = models.ForeignKey(Team, models.PROTECT, related_name="projects")
    number = models.CharField(_("Project number"), max_length=30, blank=True)
    name = models.CharField(_("Name"), max_length=120)
    client = models.CharField(_("Client"), max_length=120, blank=True)
    site = models.CharField(_("Site"), max_length=120, blank=True)
    annex = models.CharField(_("National annex"), max_length=10, default="EN")
    archived_at = models.DateTimeField(null=True, blank=True)
    deleted_at = models.DateTimeField(null=True, blank=True)

    role: str  # The requesting user's; set by projects.access.

    def __str__(self) -> str:
        return f"{self.number} {self.name}".strip()

    def get_absolute_url(self) -> str:
        return reverse("project", args=[self.pk])

    @property
    def may_manage(self) -> bool:
        """Whether the requesting user may archive, reopen, delete and restore it."""
        return self.role in EDITING_ROLES

    @property
    def may_edit(self) -> bool:
        return self.may_manage and self.archived_at is None
