from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST, require_safe

from projects.access import signed_in, team_for
from projects.responses import attachment
from projects.samples.kinds import add_sample_project
from projects.samples.portal_frame import add_portal_frame, force_table


@require_POST
def sample_kinds(request: HttpRequest, team_id: UUID) -> HttpResponse:
    user = signed_in(request)
    return redirect(add_sample_project(team_for(user, team_id, write=True), user))


@require_POST
def sample_portal_frame(request: HttpRequest, team_id: UUID) -> HttpResponse:
    user = signed_in(request)
    return redirect(add_portal_frame(team_for(user, team_id, write=True), user))


@require_safe
def portal_frame_table(request: HttpRequest) -> HttpResponse:
    table = force_table()
    return attachment(table.data, table.name, "text/csv; charset=utf-8")
