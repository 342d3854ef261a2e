from uuid import UUID

from django import forms
from django.contrib import messages
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from calculations.sheet.errors import InputError
from projects.access import position_for, project_for, signed_in, team_for
from projects.history.comparison import compare
from projects.language import language
from projects.models import LogEntry, Origin, Position, Revision
from projects.positions.content import revisions_like_current
from projects.positions.saving import EditConflict, content_of, save_position
from projects.responses import page_of
from projects.results.outcomes import is_close


class PairForm(forms.Form):
    old = forms.IntegerField(min_value=1, required=False)
    new = forms.IntegerField(min_value=1, required=False)


class RestoreForm(forms.Form):
    version = forms.IntegerField()


@require_safe
def revisions(request: HttpRequest, position_id: UUID) -> HttpResponse:
    position = position_for(signed_in(request), position_id)
    listed = position.revisions.select_related("author").defer("inputs", "checks")
    saved = position.revision
    context = {
        "position": position,
        "page": page_of(request, listed),
        "like_current": revisions_like_current(position),
        "has_other_result": not (
            (position.verdict, position.is_verified) == (saved.verdict, saved.is_verified)
            and is_close(position.utilisation, saved.utilisation)
        ),
    }
    return render(request, "history/revisions.html", context)


@require_safe
def compare_revisions(request: HttpRequest, position_id: UUID) -> HttpResponse:
    """By default the current revision, and the one before it."""
    position = position_for(signed_in(request), position_id)
    pair = PairForm(request.GET)
    if not pair.is_valid():
        raise Http404
    new = _revision(position, pair.cleaned_data["new"] or position.revision.number)
    old = _revision(position, pair.cleaned_data["old"] or max(1, new.number - 1))
    return render(request, "history/compare.html", {"position": position, "comparison": compare(old, new)})


@require_POST
def restore_revision(request: HttpRequest, position_id: UUID, revision_id: UUID) -> HttpResponse:
    user = signed_in(request)
    position = position_for(user, position_id, write=True)
    revision = get_object_or_404(position.revisions, pk=revision_id)
    form = RestoreForm(request.POST)
    seen = form.cleaned_data["version"] if form.is_valid() else 0
    try:
        save_position(position, user, content_of(revision), version=seen, origin=Origin.RESTORED)
    except EditConflict as conflict:
        told = _(
            "%(name)s has changed the position meanwhile. Nothing was restored; look at their change first."
        )
        messages.warning(request, told % {"name": conflict.position.revision.author})
    except InputError as error:
        messages.error(request, error.describe(language()))
    else:
        messages.success(request, _("Revision %(number)d is restored.") % {"number": revision.number})
    return redirect("position-history", position.pk)


@require_safe
def project_log(request: HttpRequest, project_id: UUID) -> HttpResponse:
    project = project_for(signed_in(request), project_id)
    return _log_page(request, project.log.all(), layout="projects/layout.html", project=project)


@require_safe
def team_log(request: HttpRequest, team_id: UUID) -> HttpResponse:
    team = team_for(signed_in(request), team_id)
    return _log_page(request, team.log.all(), layout="teams/layout.html", team=team)


def _log_page(request: HttpRequest, entries: QuerySet[LogEntry], **context: object) -> HttpResponse:
    page = page_of(request, entries.select_related("project", "position"))
    return render(request, "history/log.html", {"page": page, **context})


def _revision(position: Position, number: int) -> Revision:
    return get_object_or_404(position.revisions.select_related("author"), number=number)
