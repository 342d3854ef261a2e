from functools import cache
from uuid import UUID

from django.conf import settings
from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from calculations.engine.position import PositionData
from calculations.inputs.toml_reading import packed
from calculations.kinds import KINDS
from calculations.kinds.position_file import parse_inputs, read
from calculations.sheet.errors import InputError
from projects.access import position_for, project_for, signed_in
from projects.forms import form_for
from projects.imports.importing import copy_choice
from projects.language import language
from projects.models import Action, LogEntry, Origin, Position, Project
from projects.overview.position_forms import MoveForm, PositionSettingsForm
from projects.positions import arranging
from projects.positions.content import content_of, example_of
from projects.positions.deleting import delete_position, restore_position
from projects.positions.saving import create_position, result_or_refusal
from projects.responses import attachment

MOST_FILES = 20


@require_http_methods(["GET", "HEAD", "POST"])
def new_position(request: HttpRequest, project_id: UUID) -> HttpResponse:
    user = signed_in(request)
    project = project_for(user, project_id, write=True)
    if request.method != "POST":
        return _new_position_page(request, project, [])
    kind = KINDS.get(request.POST.get("kind", ""))
    if kind is None:
        return _new_position_page(request, project, [_("Choose a kind of position.")])
    try:
        return redirect(create_position(project, user, example_of(kind, project.annex)))
    except InputError as error:
        return _new_position_page(request, project, [error.describe(language())])


@require_POST
def import_positions(request: HttpRequest, project_id: UUID) -> HttpResponse:
    project = project_for(signed_in(request), project_id, write=True)
    files = request.FILES.getlist("files")
    if not 0 < len(files) <= MOST_FILES:
        return _new_position_page(request, project, [_("Choose between 1 and 20 position files.")])
    errors: list[str] = []
    imported = []
    for upload in files:
        try:
            imported.append(_add(request, project, read(upload.read()), Origin.FILE))
        except InputError as error:
            errors += [f"{upload.name}: {problem.describe(language())}" for problem in error.problems]
    if imported:
        count = len(imported)
        done = ngettext("%(count)d position imported.", "%(count)d positions imported.", count)
        messages.success(request, done % {"count": count})
    if errors:
        return _new_position_page(request, project, errors)
    return redirect(imported[0] if len(imported) == 1 else project)


@require_safe
def export(request: HttpRequest, position_id: UUID) -> HttpResponse:
    position = position_for(signed_in(request), position_id)
    try:
        toml = content_of(position.revision).to_toml().encode()
    except InputError as error:
        return _refused(request, position, error)
    if len(toml) > settings.MAX_UPLOAD_MB * 2**20:
        return attachment(packed(toml), f"{position}.toml.gz", "application/gzip")
    return attachment(toml, f"{position}.toml", "application/toml")


@require_POST
def duplicate(request: HttpRequest, position_id: UUID) -> HttpResponse:
    user = signed_in(request)
    original = position_for(user, position_id, write=True)
    try:
        copy = _add(request, original.project, content_of(original.revision), Origin.COPIED)
    except InputError as error:
        return _refused(request, original, error)
    copy_choice(original, copy)
    messages.success(request, _("This is a copy of position %(number)s.") % {"number": original.number})
    return redirect(copy)


@require_http_methods(["GET", "HEAD", "POST"])
def position_settings(request: HttpRequest, position_id: UUID) -> HttpResponse:
    user = signed_in(request)
    position = position_for(user, position_id, write=True)
    # A form writes into its instance even when it is invalid, so it gets one of its own.
    form = form_for(request, PositionSettingsForm, instance=position_for(user, position_id))
    with transaction.atomic():
        if form.is_bound:
            arranging.lock_project(position.project)
        if form.is_valid():
            changed = form.instance
            changed.save(update_fields=["number", "responsible"])
            arranging.move(position, form.cleaned_data["place"] - form.initial["place"])
            if {"number", "responsible"} & set(form.changed_data):
                detail = f"{_labels(position)} → {_labels(changed)}"
                LogEntry.record(Action.POSITION_CHANGED, user, position, detail)
            return redirect(position.project)
    return render(request, "positions/settings.html", {"position": position, "form": form})


@require_POST
def arrange(request: HttpRequest, project_id: UUID) -> HttpResponse:
    project = project_for(signed_in(request), project_id, write=True)
    form = MoveForm(request.POST)
    if "sort" in request.POST:
        arranging.sort_by_number(project)
    elif form.is_valid() and form.has_changed():
        up, down = form.cleaned_data["up"], form.cleaned_data["down"]
        arranging.move(get_object_or_404(project.positions, pk=up or down), -1 if up else 1)
    return redirect(reverse("project", args=[project.pk], query=request.GET))


@require_POST
def delete(request: HttpRequest, position_id: UUID) -> HttpResponse:
    user = signed_in(request)
    position = position_for(user, position_id, write=True)
    delete_position(position, user)
    messages.success(
        request, _("%(name)s is deleted. You can restore it under “Deleted”.") % {"name": position}
    )
    return redirect(position.project)


@require_POST
def restore(request: HttpRequest, position_id: UUID) -> HttpResponse:
    user = signed_in(request)
    position = position_for(user, position_id, write=True, deleted=True)
    try:
        restore_position(position, user)
    except InputError as error:
        messages.error(request, error.describe(language()))
    else:
        messages.success(request, _("%(name)s is restored.") % {"name": position})
    return redirect(position.project)


def _add(request: HttpRequest, project: Project, content: PositionData, origin: Origin) -> Position:
    result = result_or_refusal(content)
    position = create_position(project, signed_in(request), content, origin, result=result)
    if position.refusal:
        notice = _("%(name)s has no result yet. The editor shows what to answer or change.")
        messages.warning(request, notice % {"name": position})
    return position


@cache
def _picture(kind_id: str) -> SafeString:
    """The shapes of the example's first drawing."""
    kind = KINDS[kind_id]
    return mark_safe(kind.drawings(parse_inputs(kind.example()).inputs)[0].shapes_svg())


def _labels(position: Position) -> str:
    return f"{position.number} ({position.responsible or '–'})"


def _new_position_page(request: HttpRequest, project: Project, errors: list[str]) -> HttpResponse:
    kinds = [(kind, _picture(kind.id)) for kind in KINDS.values()]
    return render(request, "positions/new.html", {"project": project, "kinds": kinds, "errors": errors})


def _refused(request: HttpRequest, position: Position, error: InputError) -> HttpResponse:
    messages.error(request, error.describe(language()))
    return redirect("position-history", position.pk)
