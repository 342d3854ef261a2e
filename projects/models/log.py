"""The append-only audit log."""

from typing import Any, NoReturn

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from projects.models.base import AppendOnlyError, Permanent
from projects.models.position import Position
from projects.models.project import Project
from projects.models.team import Role, Team
from projects.models.user import User

DETAIL_LENGTH = 300


class Action(models.TextChoices):
    TEAM_CREATED = "team_created", _("Office created")
    TEAM_CHANGED = "team_changed", _("Office's details changed")
    SELF_APPROVAL_ALLOWED = "self_approval_allowed", _("Approving one's own work allowed")
    SELF_APPROVAL_FORBIDDEN = "self_approval_forbidden", _("Approving one's own work forbidden")
    MEMBER_INVITED = "member_invited", _("Member invited")
    INVITATION_REVOKED = "invitation_revoked", _("Invitation revoked")
    MEMBER_JOINED = "member_joined", _("Member joined")
    MEMBER_REMOVED = "member_removed", _("Member removed")
    MEMBER_RENAMED = "member_renamed", _("Member's name changed")
    ROLE_CHANGED = "role_changed", _("Role changed")
    RESET_LINK_MADE = "reset_link_made", _("Password link made")
    PROJECT_CREATED = "project_created", _("Project created")
    PROJECT_IMPORTED = "project_imported", _("Project imported")
    PROJECT_CHANGED = "project_changed", _("Project's details changed")
    PROJECT_ARCHIVED = "project_archived", _("Project archived")
    PROJECT_REOPENED = "project_reopened", _("Project reopened")
    PROJECT_DELETED = "project_deleted", _("Project deleted")
    PROJECT_RESTORED = "project_restored", _("Project restored")
    POSITION_CREATED = "position_created", _("Position created")
    POSITION_CHANGED = "position_changed", _("Number or responsibility changed")
    POSITION_DELETED = "position_deleted", _("Position deleted")
    POSITION_RESTORED = "position_restored", _("Position restored")
    REVISION_SAVED = "revision_saved", _("Revision saved")
    REVISION_RESTORED = "revision_restored", _("Earlier revision restored")
    SUBMITTED = "submitted", _("Signed as prepared")
    COMMENTED = "commented", _("Comment written")
    COMMENT_RESOLVED = "comment_resolved", _("Comment resolved")
    CHANGES_REQUESTED = "changes_requested", _("Changes requested")
    APPROVED = "approved", _("Approved")
    REPORT_ISSUED = "report_issued", _("Report issued")
    DOSSIER_ISSUED = "dossier_issued", _("Dossier issued")
    LINK_SHARED = "link_shared", _("Share link made")
    LINK_REVOKED = "link_revoked", _("Share link revoked")


class LogQuerySet(models.QuerySet["LogEntry"]):
    def update(self, **kwargs: Any) -> NoReturn:
        raise AppendOnlyError

    def delete(self) -> NoReturn:
        raise AppendOnlyError


class LogEntry(Permanent):
    at = models.DateTimeField(default=timezone.now)
    team = models.ForeignKey(Team, models.PROTECT, related_name="log")
    project = models.ForeignKey(Project, models.PROTECT, null=True, related_name="log")
    position = models.ForeignKey(Position, models.PROTECT, null=True, related_name="log")
    actor = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    actor_name = models.CharField(max_length=100)  # The name at the time; guests have no account.
    action = models.CharField(max_length=30)
    detail = models.CharField(max_length=DETAIL_LENGTH, blank=True)

    objects = LogQuerySet.as_manager()

    class Meta:
        ordering = ("-id",)

    def __str__(self) -> str:
        return str(Action(self.action).label)

    @property
    def shown_detail(self) -> str:
        """The detail, with a trailing role name translated."""
        if self.action not in (Action.MEMBER_INVITED, Action.MEMBER_JOINED, Action.ROLE_CHANGED):
            return self.detail
        who, _separator, role = self.detail.rpartition(": ")
        return (
            f"{who}: {Role(role).label}" if role in Role.values else self.detail
        )  # Imported from an archive.

    @classmethod
    def record(
        cls, action: Action, actor: User | str, subject: Team | Project | Position, detail: str = ""
    ) -> "LogEntry":
        """Add an entry. The detail is shown untranslated: a name, a number, an index."""
        entry = cls(action=action, actor_name=str(actor)[:100], detail=detail[:DETAIL_LENGTH])
        if isinstance(actor, User):
            entry.actor = actor
        if isinstance(subject, Position):
            entry.position, subject = subject, subject.project
        if isinstance(subject, Project):
            entry.project, entry.team_id = subject, subject.team_id
        else:
            entry.team = subject
        entry.save()
        return entry
