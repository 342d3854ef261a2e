from urllib.parse import urlencode
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from calculations.engine.verify import verify
from calculations.sheet.errors import InputError
from projects.access import position_for, require_write, signed_in
from projects.documents.progress import progress_reply
from projects.forms import form_for
from projects.language import language
from projects.models import Depth, Position, StoredReport
from projects.positions.content import content_of
from projects.recovery import retry
from projects.reports.downloads import pdf_response
from projects.reports.forms import ReportForm
from projects.reports.ordering import order_report, standing_approval
from projects.reports.pages import Page
from projects.responses import page_of
from projects.results.rechecking import changed_approvals
from projects.results.superseded import replacement_of


@require_http_methods(["GET", "HEAD", "POST"])
def reports(request: HttpRequest, position_id: UUID) -> HttpResponse:
    user = signed_in(request)
    position = position_for(user, position_id)
    if request.method == "POST":
        require_write(position.project)
    form = form_for(request, ReportForm)
    if form.is_valid():
        report = order_report(position, user, **form.cleaned_data)
        if report.approval is None and standing_approval(position):
            told = _("This is a draft: the signatures cannot go on a new PDF. Approve the position again.")
            messages.warning(request, told)
        return redirect(report)
    listed = position.reports.select_related("revision", "requested_by", "approval").defer("revision__inputs")
    context = {"position": position, "form": form, "page": page_of(request, listed)}
    return render(request, "reports/list.html", context | _approval_context(position))


@require_http_methods(["GET", "HEAD", "POST"])
def live_report(request: HttpRequest, position_id: UUID) -> HttpResponse:
    """The report computed on request. Always a draft: only stored reports carry signatures."""
    position = position_for(signed_in(request), position_id)
    if request.method == "POST":  # The form that orders a PDF has this as its second button.
        chosen = {name: request.POST.get(name, "") for name in ReportForm.base_fields}
        return redirect(f"{request.path}?{urlencode(chosen)}")
    defaults = {"language": language(), "depth": Depth.FULL.value}
    form = ReportForm(defaults | request.GET.dict())
    context: dict[str, object] = {"position": position, "form": form, **_approval_context(position)}
    if form.is_valid():
        try:
            context["sheet"] = Page.draft(
                position, verify(content_of(position.revision)), **form.cleaned_data
            )
        except InputError as error:
            context["refusal"] = error.describe(language())
    return render(request, "reports/live.html", context)


@require_safe
def stored_report(request: HttpRequest, position_id: UUID, report_id: UUID) -> HttpResponse:
    report = _report_for(request, position_id, report_id)
    if request.headers.get("HX-Request"):
        return progress_reply(request, report)
    context = {
        "position": report.position,
        "document": report,
        "sheet": Page.stored_with(report),
        "replacement": replacement_of(report),
    }
    return render(request, "reports/stored.html", context)


@require_safe
def report_pdf(request: HttpRequest, position_id: UUID, report_id: UUID) -> HttpResponse:
    return pdf_response(_report_for(request, position_id, report_id))


@require_POST
def retry_report(request: HttpRequest, position_id: UUID, report_id: UUID) -> HttpResponse:
    report = _report_for(request, position_id, report_id, write=True)
    retry(report)
    return redirect(report)


def _approval_context(position: Position) -> dict[str, object]:
    approval = standing_approval(position)
    changed = changed_approvals([approval] if approval else [])
    return {"approval": approval, "changed_result": changed.get(position.pk)}


def _report_for(
    request: HttpRequest, position_id: UUID, report_id: UUID, *, write: bool = False
) -> StoredReport:
    position = position_for(signed_in(request), position_id, write=write)
    return get_object_or_404(position.reports, pk=report_id)
