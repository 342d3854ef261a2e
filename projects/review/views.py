from collections.abc import Callable
from uuid import UUID

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.forms import Form
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh

from projects.access import position_for, project_for, signed_in
from projects.models import Position
from projects.results.rechecking import pending_count, recheck_batch
from projects.review import comments, signing
from projects.review.forms import ApproveForm, ChangesForm, CommentForm, SubmitForm
from projects.review.page import comments_context, review_page

TYPED = "review-typed"


@require_safe
@never_cache
def review(request: HttpRequest, position_id: UUID) -> HttpResponse:
    position = position_for(signed_in(request), position_id)
    return review_page(request, position, request.session.pop(f"{TYPED}-{position.pk}", None))


@require_POST
def submit(request: HttpRequest, position_id: UUID) -> HttpResponse:
    position = position_for(signed_in(request), position_id, write=True)
    form = SubmitForm(position.project.team.engineers(), data=request.POST)
    return _sign(
        request, position, form, signing.submit, _("Signed as prepared. It now waits for the reviewer.")
    )


@require_POST
def approve(request: HttpRequest, position_id: UUID) -> HttpResponse:
    position = position_for(signed_in(request), position_id, write=True)
    return _sign(
        request,
        position,
        ApproveForm(request.POST),
        signing.approve,
        _("Approved. The report is being issued."),
    )


@require_POST
def request_changes(request: HttpRequest, position_id: UUID) -> HttpResponse:
    position = position_for(signed_in(request), position_id, write=True)
    return _sign(
        request, position, ChangesForm(request.POST), signing.request_changes, _("Sent back for changes.")
    )


@require_POST
def comment(request: HttpRequest, position_id: UUID) -> HttpResponse:
    user = signed_in(request)
    position = position_for(user, position_id, write=True)
    form = CommentForm(position.comments.all(), data=request.POST)
    if form.is_valid():
        # The revision on the commenter's screen, which may no longer be the current one.
        seen = position.revisions.filter(content_hash=request.POST.get("hash", "")).first()
        try:
            comments.add_comment(form.comment(position=position, revision=seen or position.revision), user)
        except ValidationError as error:
            form.add_error(None, error)
    return _comments(request, position, form if form.errors else None)


@require_POST
def resolve_comment(request: HttpRequest, position_id: UUID, comment_id: UUID) -> HttpResponse:
    user = signed_in(request)
    position = position_for(user, position_id, write=True)
    comments.resolve(get_object_or_404(position.comments, pk=comment_id), user)
    return _comments(request, position)


@require_safe
def recheck(request: HttpRequest, project_id: UUID) -> HttpResponse:
    project = project_for(signed_in(request), project_id)
    recheck_batch(project)
    if not pending_count(project):
        return HttpResponseClientRefresh()
    return render(request, "review/differences.html", {"project": project})


def _sign(
    request: HttpRequest, position: Position, form: Form, step: Callable[..., object], done: str
) -> HttpResponse:
    refusals = [f"{field.label}: {error}" for field in form for error in field.errors]
    if not refusals:
        try:
            step(position, signed_in(request), **form.cleaned_data)
        except signing.SigningRefused as refusal:
            refusals = [str(refusal)]
        except ValidationError as error:
            refusals = error.messages
    if refusals:
        messages.error(request, " ".join(refusals))
        typed = {name: value[:5000] for name, value in request.POST.dict().items() if name in form.fields}
        request.session[f"{TYPED}-{position.pk}"] = typed
    else:
        messages.success(request, done)
    return redirect("position-review", position.pk)


def _comments(request: HttpRequest, position: Position, form: Form | None = None) -> HttpResponse:
    """Only the comments are replaced: the calculation and its fingerprint stay as they were read."""
    return render(request, "review/comments.html", {"position": position, **comments_context(position, form)})
