"""Access control for share links: token, expiry, revocation and password."""

from collections.abc import Callable
from datetime import timedelta
from functools import wraps
from typing import Any

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.hashers import check_password
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import translation
from django.utils.translation import gettext as _
from django.views.decorators.csrf import csrf_exempt

from projects.models import ReportLanguage, ShareLink
from projects.sharing.forms import UnlockForm
from projects.throttle import allow_attempt, forget_attempts, too_many_attempts

UNLOCKED = "share-unlocked"
UNLOCKED_FOR = timedelta(hours=12)
PRIVATE_HEADERS = {
    "Cache-Control": "private, no-store",
    "Referrer-Policy": "no-referrer",
    "X-Robots-Tag": "noindex, nofollow, noarchive",
}

View = Callable[..., HttpResponse]


def share_link_required(view: View) -> View:
    """View decorator that checks the token and passes the ShareLink instead.

    Without a referrer a browser sends `Origin: null`, which Django's CSRF check refuses. It has nothing to
    protect here: no session counts, and whoever knows the address has the token.
    """

    @login_not_required
    @csrf_exempt
    @wraps(view)
    def guarded(request: HttpRequest, token: str, **parameters: Any) -> HttpResponse:
        try:
            response = _admit(request, _link(token), view, parameters)
        except Http404:
            response = render(request, "sharing/void.html", status=404)
        if request.headers.get("HX-Request") and response.status_code in (401, 404, 410):
            response = HttpResponse(status=401)  # The page stays, with the comment that was typed.
        for header, value in PRIVATE_HEADERS.items():
            response[header] = value
        return response

    return guarded


def _link(token: str) -> ShareLink:
    links = ShareLink.objects.select_related("project__team", "report__position", "dossier")
    link = links.filter(token=token).first()
    if link is None:
        raise Http404
    return link


def _admit(request: HttpRequest, link: ShareLink, view: View, parameters: dict[str, Any]) -> HttpResponse:
    if (chosen := request.GET.get("language")) in ReportLanguage.values:
        return _switch_language(request, str(chosen))
    if not link.is_valid or link.project.deleted_at or (link.report and link.report.position.deleted_at):
        return render(request, "sharing/void.html", status=410)
    if link.password_hash and not _is_unlocked(request, link):
        return _unlock(request, link)
    return view(request, link, **parameters)


def _switch_language(request: HttpRequest, language: str) -> HttpResponse:
    translation.activate(language)
    response = redirect(request.path)
    response.set_cookie(settings.LANGUAGE_COOKIE_NAME, language, max_age=settings.LANGUAGE_COOKIE_AGE)
    return response


def _is_unlocked(request: HttpRequest, link: ShareLink) -> bool:
    return bool(request.get_signed_cookie(UNLOCKED, "", salt=link.token, max_age=UNLOCKED_FOR))


def _unlock(request: HttpRequest, link: ShareLink) -> HttpResponse:
    if request.headers.get("HX-Request"):
        return HttpResponse(status=401)
    form = UnlockForm(request.POST if "password" in request.POST else None)
    if form.is_valid():
        if not allow_attempt(request, "share-password", str(link.pk)):
            return too_many_attempts(request)
        if check_password(form.cleaned_data["password"], link.password_hash):
            forget_attempts(request, "share-password", str(link.pk))
            return _unlocked(request, link)
        form.add_error("password", _("That is not the password."))
    return render(request, "sharing/unlock.html", {"form": form})


def _unlocked(request: HttpRequest, link: ShareLink) -> HttpResponse:
    response = redirect(link)
    response.set_signed_cookie(
        UNLOCKED,
        "yes",
        salt=link.token,
        max_age=UNLOCKED_FOR,
        path=link.get_absolute_url(),
        secure=request.is_secure(),
        httponly=True,
        samesite="Lax",
    )
    return response
