"""Views that import and export one position's load cases."""

from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_http_methods, require_safe

from calculations.sheet.errors import InputError
from calculations.tables.export import to_csv, to_xlsx
from calculations.tables.questions import Answers, QuestionError
from projects.access import position_for, signed_in
from projects.forms import form_for
from projects.imports import importing, preview, uploads
from projects.imports.forms import TableForm
from projects.imports.questions import Dialogue, answers_in
from projects.imports.sketch import sketch_of
from projects.language import language
from projects.models import LoadChoice, Project, Upload, User
from projects.positions.load_store import read_loads
from projects.positions.saving import EditConflict
from projects.responses import attachment

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def accept_upload(form: TableForm, project: Project, user: User, wanted: frozenset[str]) -> Upload | None:
    """Stores the upload. An unreadable table goes back to the form, which keeps the pasted text."""
    if not form.is_valid():
        return None
    upload = uploads.keep(project, user, form.cleaned_data["files"])
    try:
        uploads.table_of(upload, Answers(), wanted)
    except QuestionError:
        pass
    except InputError as error:
        upload.delete()
        form.add_error(None, error.describe(language()))
        return None
    return upload


@require_http_methods(["GET", "POST"])
def choose_table(request: HttpRequest, position_id: UUID) -> HttpResponse:
    user = signed_in(request)
    position = position_for(user, position_id, write=True)
    form = form_for(request, TableForm)
    if upload := accept_upload(form, position.project, user, importing.wanted_forces([position])):
        return redirect("load-preview", position.pk, upload.pk)
    context = {
        "position": position,
        "form": form,
        "uploads": uploads.recent_uploads(position.project),
        "choice": LoadChoice.objects.filter(position=position).first(),
    }
    return render(request, "imports/choose_table.html", context)


@require_http_methods(["GET", "POST"])
def preview_import(request: HttpRequest, position_id: UUID, upload_id: UUID) -> HttpResponse:
    user = signed_in(request)
    position = position_for(user, position_id, write=True)
    upload = get_object_or_404(uploads.recent_uploads(position.project), pk=upload_id)
    data = request.POST if request.method == "POST" else request.GET
    choice = LoadChoice.objects.filter(position=position).first()
    dialogue = Dialogue(importing.saved_reading_answers(choice, upload) | answers_in(data))
    wanted = importing.wanted_forces([position])
    table = dialogue.attempt(lambda answers: uploads.table_of(upload, answers, wanted))
    if table:
        dialogue.recall(importing.saved_selection_answers(choice, table))
    imported = table and dialogue.attempt(
        lambda answers: importing.import_for(position, table, answers, "always")
    )
    proposal = imported and dialogue.attempt(lambda answers: importing.propose(position, imported, answers))
    if not dialogue.is_complete:
        proposal = None

    if proposal and "apply" in request.POST:
        try:
            if request.POST.get("version") != str(position.version):
                raise EditConflict(position)
            importing.apply(proposal, user, position.version)
        except EditConflict:
            messages.warning(request, _("The position was changed in the meantime. Check the preview again."))
        else:
            count = len(proposal.content.loads)
            done = ngettext("%(count)d load case imported.", "%(count)d load cases imported.", count)
            messages.success(request, done % {"count": count})
            return redirect(position)

    context = {
        "position": position,
        "upload": upload,
        "dialogue": dialogue,
        "table": table,
        "mapping": table and preview.mapping_of(table),
        "joinable": table and preview.joinable_members(table, position, dialogue.answers),
        "imported": imported,
        "left_out": dict(imported.left_out if imported else table.left_out if table else {}),
        "rows": preview.first_rows_of_loads(imported.loads)
        if imported
        else table and preview.first_rows_of_table(table),
        "sketches": [sketch_of(selection) for selection in imported.selections] if imported else [],
        "proposal": proposal,
    }
    return render(request, "imports/preview.html", context)


@require_safe
def export_loads(request: HttpRequest, position_id: UUID, file_type: str) -> HttpResponse:
    position = position_for(signed_in(request), position_id)
    loads = read_loads(position.revision.load_table_id)
    if file_type == "xlsx":
        return attachment(to_xlsx(loads), f"{position}.xlsx", XLSX)
    if file_type == "csv":
        return attachment(to_csv(loads, language()), f"{position}.csv", "text/csv; charset=utf-8")
    raise Http404
