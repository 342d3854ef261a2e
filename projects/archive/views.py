from tempfile import TemporaryFile
from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext, gettext_lazy
from django.views.decorators.http import require_http_methods, require_safe

from projects.access import project_for, signed_in, team_for
from projects.archive.importing import import_archive
from projects.archive.reading import ArchiveError
from projects.archive.writing import write_archive
from projects.forms import form_for
from projects.responses import attachment


class ArchiveForm(forms.Form):
    archive = forms.FileField(
        label=gettext_lazy("Project archive"),
        widget=forms.FileInput({"accept": ".zip"}),
        help_text=gettext_lazy("Up to 50 MB. For a larger one, run “traglast import-project” on the server."),
    )


@require_safe
def export_project(request: HttpRequest, project_id: UUID) -> FileResponse:
    project = project_for(signed_in(request), project_id)
    output = TemporaryFile()  # noqa: SIM115  The response closes it.
    write_archive(project, output)
    output.seek(0)
    response = FileResponse(output)
    for header, value in attachment(b"", f"{project}.zip", "application/zip").items():
        response[header] = value
    return response


@require_http_methods(["GET", "POST"])
def import_project(request: HttpRequest, team_id: UUID) -> HttpResponse:
    user = signed_in(request)
    team = team_for(user, team_id, write=True)
    form = form_for(request, ArchiveForm)
    if form.is_valid():
        try:
            project = import_archive(form.cleaned_data["archive"], team, user)
        except ArchiveError as error:
            form.add_error("archive", str(error))
        else:
            messages.success(request, gettext("The project is imported."))
            return redirect(project)
    return render(request, "archive/import.html", {"team": team, "form": form})
