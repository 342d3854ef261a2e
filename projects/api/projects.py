from uuid import UUID

from django.db.models import QuerySet
from django.forms import model_to_dict
from django.http import HttpRequest
from ninja import Router, Status

from calculations.sheet.errors import InputError, Problem
from calculations.sheet.text import Text
from projects.access import project_for, projects_of, signed_in, team_for, teams_of
from projects.api.schemas import ERRORS, ProjectChanges, ProjectIn, ProjectOut, TeamOut
from projects.models import Project, Team
from projects.overview import saving
from projects.overview.forms import ProjectForm

router = Router(tags=["projects"])


@router.get("/teams", response={200: list[TeamOut], **ERRORS})
def list_teams(request: HttpRequest) -> QuerySet[Team]:
    return teams_of(signed_in(request))


@router.get("/projects", response={200: list[ProjectOut], **ERRORS})
def list_projects(request: HttpRequest) -> QuerySet[Project]:
    return projects_of(signed_in(request)).order_by("created_at")


@router.post("/projects", response={201: ProjectOut, **ERRORS})
def create_project(request: HttpRequest, body: ProjectIn) -> Status[Project]:
    user = signed_in(request)
    project = Project(team=team_for(user, body.team_id, write=True))
    return Status(201, saving.add_project(_checked(project, body).instance, user))


@router.get("/projects/{uuid:project_id}", response={200: ProjectOut, **ERRORS})
def get_project(request: HttpRequest, project_id: UUID) -> Project:
    return project_for(signed_in(request), project_id)


@router.patch("/projects/{uuid:project_id}", response={200: ProjectOut, **ERRORS})
def change_project(request: HttpRequest, project_id: UUID, body: ProjectChanges) -> Project:
    user = signed_in(request)
    project = project_for(user, project_id, write=True)
    if changes := _checked(project, body).changes():
        saving.change_project(project, user, **changes)
    return project


def _checked(project: Project, changes: ProjectChanges) -> ProjectForm:
    form = ProjectForm(model_to_dict(project) | changes.model_dump(exclude_unset=True), instance=project)
    if not form.is_valid():
        raise InputError(
            Problem(field, Text.same(str(error))) for field, errors in form.errors.items() for error in errors
        )
    return form
