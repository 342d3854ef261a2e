from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from projects.access import managed_project_for, project_for, require_write, signed_in, team_for
from projects.forms import form_for
from projects.language import language
from projects.models import Action, Project
from projects.overview.forms import PositionFilter, ProjectForm
from projects.overview.saving import add_project, change_project
from projects.responses import page_of


@require_safe
def project_page(request: HttpRequest, project_id: UUID) -> HttpResponse:
    project = project_for(signed_in(request), project_id)
    filters = PositionFilter(project.team, request.GET)
    positions = filters.apply(project.positions.filter(deleted_at=None))
    context = {
        "project": project,
        "filters": filters,
        "page": page_of(request, positions.select_related("responsible")),
        "movable": project.may_edit and not filters.has_changed(),
        "deleted_count": project.positions.exclude(deleted_at=None).count(),
    }
    return render(request, "projects/positions.html", context)


@require_safe
def deleted_positions(request: HttpRequest, project_id: UUID) -> HttpResponse:
    project = project_for(signed_in(request), project_id)
    deleted = project.positions.exclude(deleted_at=None).order_by("-deleted_at")
    return render(request, "projects/deleted.html", {"project": project, "page": page_of(request, deleted)})


@require_http_methods(["GET", "HEAD", "POST"])
def new_project(request: HttpRequest, team_id: UUID) -> HttpResponse:
    user = signed_in(request)
    team = team_for(user, team_id, write=True)
    latest = team.projects.order_by("created_at").last()
    annex = latest.annex if latest else {"de": "DE", "en": "EN"}[language()]
    form = form_for(request, ProjectForm, instance=Project(team=team, annex=annex))
    if not form.is_valid():
        return render(request, "projects/new.html", {"team": team, "form": form})
    return redirect(add_project(form.instance, user))


@require_http_methods(["GET", "HEAD", "POST"])
def project_settings(request: HttpRequest, project_id: UUID) -> HttpResponse:
    user = signed_in(request)
    project = project_for(user, project_id)
    if request.method == "POST":
        require_write(project)
    # A form writes into its instance even when it is invalid, so it gets one of its own.
    form = form_for(request, ProjectForm, instance=project_for(user, project_id))
    if not form.is_valid():
        return render(request, "projects/settings.html", {"project": project, "form": form})
    if form.has_changed():
        change_project(project, user, **form.changes())
    messages.success(request, _("Saved."))
    return redirect(project)


@require_POST
def archive(request: HttpRequest, project_id: UUID) -> HttpResponse:
    project = managed_project_for(signed_in(request), project_id)
    change_project(project, signed_in(request), Action.PROJECT_ARCHIVED, archived_at=timezone.now())
    return redirect(project)


@require_POST
def reopen(request: HttpRequest, project_id: UUID) -> HttpResponse:
    project = managed_project_for(signed_in(request), project_id)
    change_project(project, signed_in(request), Action.PROJECT_REOPENED, archived_at=None)
    return redirect(project)


@require_POST
def delete(request: HttpRequest, project_id: UUID) -> HttpResponse:
    project = managed_project_for(signed_in(request), project_id)
    change_project(project, signed_in(request), Action.PROJECT_DELETED, deleted_at=timezone.now())
    messages.success(
        request, _("%(name)s is deleted. You can restore it under “Deleted”.") % {"name": project}
    )
    return redirect("home")


@require_POST
def restore(request: HttpRequest, project_id: UUID) -> HttpResponse:
    project = managed_project_for(signed_in(request), project_id, deleted=True)
    change_project(project, signed_in(request), Action.PROJECT_RESTORED, deleted_at=None)
    return redirect(project)
