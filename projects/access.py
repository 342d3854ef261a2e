"""Permission checks. Views and the API fetch every object through these helpers.

A non-member gets a 404, and so learns nothing. A member who may not write gets a 403.
"""

from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.db.models import F, QuerySet
from django.http import HttpRequest
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from projects.models import Position, Project, Role, Team, User
from projects.models.team import EDITING_ROLES
from projects.positions.outdated import with_current_verdict


def signed_in(request: HttpRequest) -> User:
    if not isinstance(request.user, User):
        raise PermissionDenied
    return request.user


def teams_of(user: User) -> QuerySet[Team]:
    teams = Team.objects.filter(memberships__user=user)
    return teams.annotate(role=F("memberships__role")).order_by("name")  # type: ignore[no-redef]


def projects_of(user: User, *, deleted: bool = False) -> QuerySet[Project]:
    projects = Project.objects.filter(team__memberships__user=user, deleted_at__isnull=not deleted)
    return projects.annotate(role=F("team__memberships__role")).select_related("team")  # type: ignore[no-redef]


def positions_of(user: User, *, deleted: bool = False) -> QuerySet[Position]:
    return Position.objects.filter(
        project__team__memberships__user=user,
        project__deleted_at=None,
        deleted_at__isnull=not deleted,
    )


def team_for(user: User, team_id: UUID, *, write: bool = False, own: bool = False) -> Team:
    """`write` requires an engineer or an owner, `own` requires an owner."""
    team = get_object_or_404(teams_of(user), pk=team_id)
    if own and team.role != Role.OWNER:
        raise PermissionDenied(_("Only an owner of the office can do this."))
    if write:
        _require_editing_role(team.role)
    return team


def project_for(user: User, project_id: UUID, *, write: bool = False) -> Project:
    project = get_object_or_404(projects_of(user), pk=project_id)
    if write:
        require_write(project)
    return project


def managed_project_for(user: User, project_id: UUID, *, deleted: bool = False) -> Project:
    """For actions that an archived or deleted project allows too, such as reopening it."""
    project = get_object_or_404(projects_of(user, deleted=deleted), pk=project_id)
    _require_editing_role(project.role)
    return project


def position_for(user: User, position_id: UUID, *, write: bool = False, deleted: bool = False) -> Position:
    positions = (
        positions_of(user, deleted=deleted)
        .annotate(role=F("project__team__memberships__role"))
        .select_related("project__team", "head__author", "responsible", "reviewer")
    )
    position = get_object_or_404(positions, pk=position_id)
    position.project.role = position.role  # type: ignore[attr-defined]
    if write:
        require_write(position.project)
    return with_current_verdict(position)


def require_write(project: Project) -> None:
    """For views that every member may GET, and only editors may POST to."""
    _require_editing_role(project.role)
    if project.archived_at:
        raise PermissionDenied(_("This project is archived. Reopen it to make changes."))


def _require_editing_role(role: str) -> None:
    if role not in EDITING_ROLES:
        raise PermissionDenied(_("As a viewer you can read everything, but change nothing."))
