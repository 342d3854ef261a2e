"""Creates a team and changes its members."""

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from projects.models import (
    Action,
    LogEntry,
    Membership,
    Position,
    Project,
    Role,
    ShareLink,
    State,
    Team,
    User,
)
from projects.models.team import EDITING_ROLES


class MembershipError(Exception):
    """A change that is refused, with the reason for the user."""


@transaction.atomic
def create_team(owner: User, name: str) -> Team:
    team = Team.objects.create(name=name)
    Membership.objects.create(team=team, user=owner, role=Role.OWNER)
    LogEntry.record(Action.TEAM_CREATED, owner, team, name)
    return team


@transaction.atomic
def change_role(member: Membership, role: Role, actor: User) -> None:
    _unassign(member, role)
    Membership.objects.filter(pk=member.pk).update(role=role)
    LogEntry.record(Action.ROLE_CHANGED, actor, member.team, f"{member.user}: {role}")


@transaction.atomic
def remove(member: Membership, actor: User) -> None:
    _unassign(member, None)
    LogEntry.record(Action.MEMBER_REMOVED, actor, member.team, member.user.name)
    member.delete()
    if not member.user.memberships.exists():
        member.user.api_tokens.all().delete()


def projects_shared_by(member: Membership) -> QuerySet[Project]:
    """Projects with valid share links by this member. Removing the member does not revoke them."""
    links = ShareLink.objects.valid().filter(created_by=member.user)
    return member.team.projects.filter(deleted_at=None, pk__in=links.values("project")).order_by("number")


def may_reset_password(owner: User, user: User) -> bool:
    """Whoever sets a password can act as its user, so they must own all of that user's teams."""
    owned = Team.objects.filter(memberships__user=owner, memberships__role=Role.OWNER)
    return not user.memberships.exclude(team__in=owned).exists()


def _unassign(member: Membership, new_role: Role | None) -> None:
    """Unassigns the reviews, positions and invitations that the new role cannot act on."""
    # The lock keeps two owners from removing each other at the same moment.
    team = Team.objects.select_for_update(no_key=True).get(pk=member.team_id)
    if new_role != Role.OWNER:
        if not team.memberships.filter(role=Role.OWNER).exclude(pk=member.pk).exists():
            raise MembershipError(_("An office needs an owner. Make someone else an owner first."))
        team.invitations.filter(invited_by=member.user).delete()
    if new_role not in EDITING_ROLES:
        positions = Position.objects.filter(project__team=team)
        positions.filter(responsible=member.user).update(responsible=None)
        positions.filter(reviewer=member.user, state=State.IN_REVIEW).update(reviewer=None, state=State.DRAFT)
