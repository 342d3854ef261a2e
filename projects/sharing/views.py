"""The views in which members create and revoke share links."""

from uuid import UUID

from django.contrib import messages
from django.contrib.auth.hashers import make_password
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from projects.access import managed_project_for, position_for, project_for, signed_in
from projects.forms import form_for
from projects.mail import absolute_url
from projects.models import Action, Dossier, LogEntry, Project, ShareLink, Status, StoredReport
from projects.responses import page_of
from projects.sharing.forms import ShareForm

MAX_VALID_LINKS = 500


@require_safe
def links(request: HttpRequest, project_id: UUID) -> HttpResponse:
    project = project_for(signed_in(request), project_id)
    listed = project.share_links.select_related("report__position", "dossier", "created_by")
    return render(request, "sharing/links.html", {"project": project, "page": page_of(request, listed)})


@require_safe
def link_page(request: HttpRequest, project_id: UUID, link_id: UUID) -> HttpResponse:
    """Not for viewers: the page shows the token, which they must not be able to pass on."""
    project = managed_project_for(signed_in(request), project_id)
    link = get_object_or_404(project.share_links, pk=link_id)
    context = {"project": project, "share": link, "link": absolute_url(request, link.get_absolute_url())}
    return render(request, "sharing/link.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
def share_report(request: HttpRequest, position_id: UUID, report_id: UUID) -> HttpResponse:
    position = position_for(signed_in(request), position_id, write=True)
    report = get_object_or_404(position.reports, pk=report_id, status=Status.ISSUED)
    return _share(request, position.project, report=report)


@require_http_methods(["GET", "HEAD", "POST"])
def share_dossier(request: HttpRequest, project_id: UUID, dossier_id: UUID) -> HttpResponse:
    project = project_for(signed_in(request), project_id, write=True)
    dossier = get_object_or_404(project.dossiers, pk=dossier_id, status=Status.ISSUED)
    return _share(request, project, dossier=dossier)


@require_POST
def revoke(request: HttpRequest, project_id: UUID, link_id: UUID) -> HttpResponse:
    """Allowed in an archived project too, since its links still work."""
    user = signed_in(request)
    project = managed_project_for(user, project_id)
    link = get_object_or_404(project.share_links, pk=link_id)
    with transaction.atomic():
        if project.share_links.filter(pk=link.pk, revoked_at=None).update(revoked_at=timezone.now()):
            LogEntry.record(Action.LINK_REVOKED, user, project, str(link))
    messages.success(request, _("The link is revoked."))
    return redirect("project-shares", project.pk)


def _share(
    request: HttpRequest, project: Project, report: StoredReport | None = None, dossier: Dossier | None = None
) -> HttpResponse:
    user = signed_in(request)
    form = form_for(request, ShareForm)
    if form.is_valid() and project.share_links.valid().count() >= MAX_VALID_LINKS:
        told = _("A project has at most %(limit)d valid links. Revoke some first.")
        form.add_error(None, told % {"limit": MAX_VALID_LINKS})
    if not form.is_valid():
        context = {"project": project, "form": form, "report": report, "document": report or dossier}
        return render(request, "sharing/new.html", context)
    password = form.cleaned_data["password"]
    password_hash = make_password(password) if password else ""
    with transaction.atomic():
        link = ShareLink.objects.create(
            project=project,
            report=report,
            dossier=dossier,
            created_by=user,
            recipient=form.cleaned_data["recipient"],
            expires_at=form.expires_at(),
            password_hash=password_hash,
            allows_comments=form.cleaned_data["allows_comments"],
        )
        LogEntry.record(Action.LINK_SHARED, user, project, str(link))
    return redirect("share-link", project.pk, link.pk)
