"""Views that update all positions of a project from one new load table."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_http_methods

from projects.access import project_for, signed_in
from projects.forms import form_for
from projects.imports import importing, preview, updating, uploads
from projects.imports.forms import TableForm
from projects.imports.questions import Dialogue, answers_in
from projects.imports.views import accept_upload
from projects.positions.saving import EditConflict


@require_http_methods(["GET", "POST"])
def choose_table(request: HttpRequest, project_id: UUID) -> HttpResponse:
    user = signed_in(request)
    project = project_for(user, project_id, write=True)
    form = form_for(request, TableForm)
    choices = updating.choices_of(project)
    if form.is_bound and (upload := accept_upload(form, project, user, updating.wanted_by(choices))):
        return redirect("project-loads-preview", project.pk, upload.pk)
    context = {"project": project, "form": form, "choices": choices}
    return render(request, "imports/project.html", context)


@require_http_methods(["GET", "POST"])
def preview_update(request: HttpRequest, project_id: UUID, upload_id: UUID) -> HttpResponse:
    project = project_for(signed_in(request), project_id, write=True)
    upload = get_object_or_404(uploads.recent_uploads(project), pk=upload_id)
    choices = list(updating.choices_of(project))
    likely = updating.likely_choices(choices, upload)
    data = request.POST if request.method == "POST" else request.GET
    dialogue = Dialogue(updating.table_answers(likely, upload) | answers_in(data))
    table = dialogue.attempt(lambda answers: uploads.table_of(upload, answers, updating.wanted_by(choices)))
    is_applying = table is not None and "apply" in request.POST
    ticked = request.POST.getlist("positions")
    if is_applying:
        ticked_ids = {key.partition(":")[0] for key in ticked}
        choices = [choice for choice in choices if str(choice.position_id) in ticked_ids]
    updates = [
        updating.update_for(choice, table, dialogue.answers, is_likely=choice in likely)
        for choice in choices
        if table
    ]
    if is_applying:
        _apply(request, updates, set(ticked))
        return redirect("project-loads", project.pk)
    context = {
        "project": project,
        "upload": upload,
        "dialogue": dialogue,
        "table": table,
        "mapping": table and preview.mapping_of(table),
        "left_out": dict(table.left_out) if table else {},
        "rows": table and preview.first_rows_of_table(table),
        "updates": updates,
        "can_apply": any(update.proposal and not update.is_unchanged for update in updates),
    }
    return render(request, "imports/project_preview.html", context)


def _apply(request: HttpRequest, updates: list[updating.Update], ticked: set[str]) -> None:
    count = 0
    for update in updates:
        position = update.choice.position
        try:
            if update.key not in ticked or update.proposal is None:
                raise EditConflict(position)
            importing.apply(update.proposal, signed_in(request), position.version)
        except EditConflict:
            skipped = _("%(position)s was changed in the meantime, and has not been updated.")
            messages.warning(request, skipped % {"position": position})
        else:
            count += 1
    done = ngettext("%(count)d position updated.", "%(count)d positions updated.", count)
    messages.add_message(request, messages.SUCCESS if count else messages.WARNING, done % {"count": count})
