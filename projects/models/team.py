from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from projects.models.base import Record
from projects.models.user import User


class Role(models.TextChoices):
    OWNER = "owner", _("Owner")
    ENGINEER = "engineer", _("Engineer")
    VIEWER = "viewer", _("Viewer")


EDITING_ROLES = (Role.OWNER, Role.ENGINEER)


class Team(Record):
    """An office. Its name and logo appear in the title block of its reports."""

    name = models.CharField(_("Name of the office"), max_length=100)
    allow_self_approval = models.BooleanField(
        _("One-person office: allow approving one's own work"), default=False
    )

    role: str  # The requesting user's; set by projects.access.

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("team", args=[self.pk])

    def engineers(self) -> models.QuerySet[User]:
        """The members who may edit, review and be responsible."""
        return User.objects.filter(
            memberships__team=self, memberships__role__in=EDITING_ROLES, is_active=True
        ).order_by("name")

    def logo_png(self) -> bytes | None:
        logo = Logo.objects.filter(team=self).first()
        return bytes(logo.png) if logo else None


class Logo(models.Model):
    """Kept apart from the team, so that no list loads images."""

    team = models.OneToOneField(Team, models.CASCADE, primary_key=True, related_name="logo")
    png = models.BinaryField()

    def __str__(self) -> str:
        return str(self.team)


class Membership(Record):
    team = models.ForeignKey(Team, models.CASCADE, related_name="memberships")
    user = models.ForeignKey(User, models.CASCADE, related_name="memberships")
    role = models.CharField(_("Role"), max_length=10, choices=Role.choices)

    class Meta:
        constraints = (models.UniqueConstraint(fields=["team", "user"], name="one_role_per_team"),)

    def __str__(self) -> str:
        return f"{self.user} ({self.role})"


class Invitation(Record):
    """A link that lets one person join. Only the digest of its token is kept."""

    team = models.ForeignKey(Team, models.CASCADE, related_name="invitations")
    email = models.EmailField(_("Email address"), max_length=254)
    role = models.CharField(_("Role"), max_length=10, choices=Role.choices, default=Role.ENGINEER)
    token_digest = models.CharField(max_length=64, unique=True)
    invited_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    expires_at = models.DateTimeField()

    def __str__(self) -> str:
        return self.email
