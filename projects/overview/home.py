from django.db.models import Count, Max, Q, QuerySet
from django.db.models.functions import Coalesce
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from projects.access import positions_of, projects_of, signed_in, teams_of
from projects.forms import SearchForm
from projects.models import Position, Project, State, Submission, User
from projects.models.team import EDITING_ROLES
from projects.program import program
from projects.responses import page_of


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    user = signed_in(request)
    shown = request.GET.get("show")
    search = SearchForm(request.GET)
    projects = projects_of(user, deleted=shown == "deleted")
    if shown != "deleted":
        projects = projects.filter(archived_at__isnull=shown != "archived")
    projects = projects.filter(search.matching("number", "name", "client", "site"))
    teams = list(teams_of(user))
    context = {
        "shown": shown,
        "search": search,
        "page": page_of(request, _with_progress(projects)),
        "waiting": waiting_for(user),
        "teams": teams,
        "editable_teams": [team for team in teams if team.role in EDITING_ROLES],
    }
    return render(request, "projects/home.html", context)


def waiting_for(user: User) -> QuerySet[Position]:
    """The positions that this user has to review or correct."""
    to_review = Q(state=State.IN_REVIEW, reviewer=user)
    prepared = Submission.objects.filter(signer=user).values("revision")
    is_theirs = Q(responsible=user) | Q(head__author=user) | Q(head__in=prepared)
    to_correct = Q(state=State.CHANGES_REQUESTED) & is_theirs
    projects = Project.objects.filter(
        archived_at=None, team__memberships__user=user, team__memberships__role__in=EDITING_ROLES
    )
    waiting = positions_of(user).filter(to_review | to_correct, project__in=projects)
    return waiting.select_related("project").order_by("updated_at")


def _with_progress(projects: QuerySet[Project]) -> QuerySet[Project]:
    live = Q(positions__deleted_at=None)
    failing = Q(positions__verdict="fail") | Q(positions__reservation__isnull=False)
    verified = Q(positions__verdict="pass", positions__reservation__isnull=True)
    return projects.annotate(
        position_count=Count("positions", filter=live),
        failing_count=Count("positions", filter=live & failing),
        outdated_count=Count("positions", filter=live)
        - Count("positions", filter=live & Q(positions__program=program())),
        approved_count=Count("positions", filter=live & verified & Q(positions__state=State.APPROVED)),
        changed_at=Coalesce(Max("positions__updated_at"), "created_at"),
    ).order_by("-changed_at", "pk")
