from uuid import UUID

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from ninja import Router, Status

from projects.access import position_for, signed_in
from projects.api.schemas import ERRORS, ReportIn, ReportOut
from projects.models import StoredReport
from projects.reports import ordering
from projects.reports.downloads import pdf_response

router = Router(tags=["reports"])

_REPORTS = "/positions/{uuid:position_id}/reports"
_PDF = {
    200: {
        "description": "OK",
        "content": {"application/pdf": {"schema": {"type": "string", "format": "binary"}}},
    }
}


@router.get(_REPORTS, response={200: list[ReportOut], **ERRORS})
def list_reports(request: HttpRequest, position_id: UUID) -> QuerySet[StoredReport]:
    """The newest first."""
    return position_for(signed_in(request), position_id).reports.select_related("revision", "approval")


@router.post(_REPORTS, response={202: ReportOut, **ERRORS})
def order_report(request: HttpRequest, position_id: UUID, body: ReportIn) -> Status[StoredReport]:
    """Of the current revision. The worker makes the PDF: read the report until its status is `issued`."""
    user = signed_in(request)
    position = position_for(user, position_id, write=True)
    return Status(202, ordering.order_report(position, user, body.language, body.depth))


@router.get(_REPORTS + "/{uuid:report_id}", response={200: ReportOut, **ERRORS})
def get_report(request: HttpRequest, position_id: UUID, report_id: UUID) -> StoredReport:
    return get_object_or_404(position_for(signed_in(request), position_id).reports, pk=report_id)


@router.get(_REPORTS + "/{uuid:report_id}/pdf", response=ERRORS, openapi_extra={"responses": _PDF})
def get_report_pdf(request: HttpRequest, position_id: UUID, report_id: UUID) -> HttpResponse:
    """404 until the report is issued."""
    return pdf_response(get_report(request, position_id, report_id))
