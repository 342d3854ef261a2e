from uuid import UUID

from django.core.exceptions import ValidationError
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from projects.access import project_for, require_write, signed_in
from projects.documents.progress import progress_reply
from projects.dossier.contents import listed_parts
from projects.dossier.forms import DossierForm
from projects.dossier.ordering import last_approvals, order_dossier
from projects.forms import form_for
from projects.models import Dossier, Project, Status
from projects.recovery import retry
from projects.reports.downloads import pdf_response
from projects.responses import page_of


@require_http_methods(["GET", "HEAD", "POST"])
def dossiers(request: HttpRequest, project_id: UUID) -> HttpResponse:
    user = signed_in(request)
    project = project_for(user, project_id)
    if request.method == "POST":
        require_write(project)
    form = form_for(request, DossierForm, project=project)
    if form.is_valid():
        chosen = form.cleaned_data
        options = {name: chosen[name] for name in ("language", "depth", "title")}
        with_drafts = chosen["unapproved"] == "draft"
        try:
            return redirect(
                order_dossier(project, user, list(chosen["positions"]), with_drafts=with_drafts, **options)
            )
        except ValidationError as error:
            form.add_error(None, error)
    context = {
        "project": project,
        "form": form,
        "choices": _choices(project, set(request.POST.getlist("positions")) if form.is_bound else None),
        "page": page_of(request, project.dossiers.select_related("requested_by")),
    }
    return render(request, "dossier/list.html", context)


@require_safe
def dossier_page(request: HttpRequest, project_id: UUID, dossier_id: UUID) -> HttpResponse:
    dossier = _dossier_for(request, project_id, dossier_id)
    if request.headers.get("HX-Request"):
        reports = dossier.parts.aggregate(
            total=Count("pk"), ready=Count("pk", filter=Q(report__status=Status.ISSUED))
        )
        return progress_reply(request, dossier, reports=reports)
    context = {"project": dossier.project, "document": dossier, "parts": listed_parts(dossier)}
    return render(request, "dossier/stored.html", context)


@require_safe
def dossier_pdf(request: HttpRequest, project_id: UUID, dossier_id: UUID) -> HttpResponse:
    return pdf_response(_dossier_for(request, project_id, dossier_id))


@require_POST
def retry_dossier(request: HttpRequest, project_id: UUID, dossier_id: UUID) -> HttpResponse:
    dossier = _dossier_for(request, project_id, dossier_id, write=True)
    retry(dossier)
    return redirect(dossier)


def _dossier_for(request: HttpRequest, project_id: UUID, dossier_id: UUID, *, write: bool = False) -> Dossier:
    return get_object_or_404(project_for(signed_in(request), project_id, write=write).dossiers, pk=dossier_id)


def _choices(project: Project, ticked: set[str] | None) -> list[dict[str, object]]:
    """The positions' checkboxes. In an unbound form, all are ticked."""
    approvals = last_approvals(project)
    return [
        {
            "position": position,
            "approval": approvals.get(position.pk),
            "is_ticked": ticked is None or str(position.pk) in ticked,
        }
        for position in project.positions.filter(deleted_at=None)
    ]
