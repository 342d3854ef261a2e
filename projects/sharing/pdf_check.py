"""Tells a member whether a PDF is, byte for byte, one that their office issued."""

import hashlib

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_http_methods

from projects.access import signed_in, teams_of
from projects.dossier.contents import listed_parts
from projects.forms import form_for
from projects.models import Dossier, StoredReport, User
from projects.results.superseded import replacement_of
from projects.sharing.forms import PdfForm


@require_http_methods(["GET", "HEAD", "POST"])
def verify_pdf(request: HttpRequest) -> HttpResponse:
    form = form_for(request, PdfForm)
    context: dict[str, object] = {"form": form}
    if form.is_valid():
        upload = form.cleaned_data["pdf"]
        sha256 = form.cleaned_data["sha256"].lower()
        if upload:
            digest = hashlib.sha256()
            for chunk in upload.chunks():
                digest.update(chunk)
            sha256 = digest.hexdigest()
        context = {"form": PdfForm(), "sha256": sha256, **_found(signed_in(request), sha256)}
    return render(request, "sharing/verify.html", context)


def _found(user: User, sha256: str) -> dict[str, object]:
    teams = teams_of(user).values("pk")
    reports = StoredReport.objects.filter(pdf=sha256, position__project__team__in=teams)
    if report := reports.order_by("is_imported", "created_at").first():
        project = report.position.project
        return {
            "document": report,
            "report": report,
            "replacement": replacement_of(report),
            "is_deleted": bool(project.deleted_at or report.position.deleted_at),
        }
    if dossier := Dossier.objects.filter(pdf=sha256, project__team__in=teams).order_by("is_imported").first():
        return {
            "document": dossier,
            "parts": listed_parts(dossier),
            "is_deleted": bool(dossier.project.deleted_at),
        }
    return {}
