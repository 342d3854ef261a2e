from django.http import Http404, HttpResponse
from django.utils import translation
from django.utils.translation import gettext as _

from projects.models import Dossier, StoredFile, StoredReport
from projects.responses import attachment
from projects.results.rechecking import changed_report, changed_reports

TITLE_LENGTH = 50


def pdf_response(document: StoredReport | Dossier) -> HttpResponse:
    if not document.is_issued:
        raise Http404
    response = attachment(StoredFile.read(document.sha256), f"{_name(document)}.pdf", "application/pdf")
    response["Cache-Control"] = "private, no-store"
    return response


def _name(document: StoredReport | Dossier) -> str:
    """The file name. An issued PDF never changes, so only its name can warn of a changed result."""
    with translation.override(document.language):
        if isinstance(document, Dossier):
            edition = document.title_block["issued"]
            reports = (part.report for part in document.parts.select_related("report__approval"))
            warning = _("Results have changed") if changed_reports(reports) else ""
        else:
            edition = _("Index %(index)s") % {"index": document.index} if document.index else _("Draft")
            warning = changed.label if (changed := changed_report(document)) else ""
    name = f"{document.title_block['project_number']} {str(document)[:TITLE_LENGTH]} ({edition})"
    return f"{warning} - {name}" if warning else name
