"""The guest's views of a share link. They show what was stored, and compute nothing."""

from typing import Any
from uuid import UUID

from django.core.exceptions import ValidationError
from django.db.models import F, QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from projects.dossier.contents import listed_parts
from projects.models import Comment, DossierPart, ShareLink, StoredReport
from projects.reports.downloads import pdf_response
from projects.reports.pages import Page
from projects.results.superseded import replacement_of
from projects.review.comments import add_comment, threads
from projects.sharing.forms import GuestCommentForm
from projects.sharing.link_access import share_link_required
from projects.throttle import allow_attempt

COMMENTS_PER_QUARTER_HOUR = 60


@share_link_required
@require_http_methods(["GET", "HEAD", "POST"])
def shared(request: HttpRequest, link: ShareLink) -> HttpResponse:
    if request.method == "POST":  # A password, sent again from a second tab.
        return redirect(link)
    if request.method == "GET":
        ShareLink.objects.filter(pk=link.pk).update(visits=F("visits") + 1, visited_at=timezone.now())
    if link.dossier:
        context = {"share": link, "document": link.dossier, "parts": listed_parts(link.dossier)}
        return render(request, "sharing/dossier.html", context)
    return _report_page(request, link, _report_of(link, link.document.pk))


@share_link_required
@require_safe
def shared_pdf(request: HttpRequest, link: ShareLink) -> HttpResponse:
    return pdf_response(link.document)


@share_link_required
@require_safe
def shared_report(request: HttpRequest, link: ShareLink, report_id: UUID) -> HttpResponse:
    return _report_page(request, link, _report_of(link, report_id))


@share_link_required
@require_safe
def shared_report_pdf(request: HttpRequest, link: ShareLink, report_id: UUID) -> HttpResponse:
    return pdf_response(_report_of(link, report_id))


@share_link_required
@require_POST
def shared_comment(request: HttpRequest, link: ShareLink, report_id: UUID) -> HttpResponse:
    report = _report_of(link, report_id)
    if not _takes_comments(link):
        raise Http404
    form = GuestCommentForm(_visible(link, report), data=request.POST)
    if form.is_valid():
        try:
            _add(request, link, report, form)
        except ValidationError as error:
            form.add_error(None, error)
        else:
            form = GuestCommentForm(_visible(link, report), initial={"name": form.cleaned_data["name"]})
    return render(request, "review/comments.html", _comments(link, report) | {"comment_form": form})


def _add(request: HttpRequest, link: ShareLink, report: StoredReport, form: GuestCommentForm) -> None:
    if not allow_attempt(request, "share-comment", str(link.pk), COMMENTS_PER_QUARTER_HOUR):
        raise ValidationError(_("That is many comments in a short time. Wait a quarter of an hour."))
    comment = form.comment(position=report.position, revision=report.revision, link=link)
    add_comment(comment, form.cleaned_data["name"])


def _report_of(link: ShareLink, report_id: UUID) -> StoredReport:
    if link.report and link.report.pk == report_id:
        return link.report
    parts = DossierPart.objects.filter(dossier=link.dossier_id, report__position__deleted_at=None)
    return get_object_or_404(parts, report=report_id).report


def _report_page(request: HttpRequest, link: ShareLink, report: StoredReport) -> HttpResponse:
    context = _comments(link, report) | {
        "sheet": Page.stored_with(report),
        "replacement": replacement_of(report),
    }
    if _takes_comments(link):
        context["comment_form"] = GuestCommentForm(_visible(link, report))
    return render(request, "sharing/report.html", context)


def _comments(link: ShareLink, report: StoredReport) -> dict[str, Any]:
    return {"share": link, "document": report, "threads": threads(_visible(link, report))}


def _visible(link: ShareLink, report: StoredReport) -> QuerySet[Comment]:
    """The comments written through this link. The office's internal comments are not shown."""
    return link.comments.filter(position=report.position_id)


def _takes_comments(link: ShareLink) -> bool:
    return link.allows_comments and link.project.archived_at is None
