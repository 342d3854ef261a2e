"""The health endpoint and the error pages."""

from typing import Any

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.db import Error as DatabaseFault
from django.db import connection
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from projects.models import Attempts
from projects.responses import refusal
from projects.throttle import too_many_attempts


@login_not_required
@never_cache
@require_safe
def health(request: HttpRequest) -> JsonResponse:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1 FROM django_migrations LIMIT 1")
    except DatabaseFault:
        return JsonResponse({"status": "database-unavailable"}, status=503)
    try:
        # A full disk or a read-only database shows only when something is committed.
        Attempts.objects.update_or_create(key="health", defaults={"expires_at": timezone.now()})
    except DatabaseFault:
        return JsonResponse({"status": "database-unwritable"}, status=503)
    return JsonResponse({"status": "ok"})


def bad_request(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    advice = _("It was malformed, had too many fields or went to an address that this server does not have.")
    return refusal(request, 400, _("The request could not be read"), advice)


def forbidden(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    advice = _("Your role in this office does not allow it. An owner can change your role.")
    return refusal(request, 403, _("You may not do this"), str(exception or "") or advice)


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    advice = _("Nothing was changed. Go back, reload the page and try again. Cookies must be allowed.")
    return refusal(request, 403, _("This form has expired"), advice)


def not_found(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    advice = _("The link is incomplete or no longer valid, or it belongs to an office that you are not in.")
    return refusal(request, 404, _("There is no such page"), advice)


def too_large(request: HttpRequest) -> HttpResponse:
    advice = _("At most %(size)d MB can be sent at once. Nothing was changed.")
    return refusal(request, 413, _("This is too large"), advice % {"size": settings.MAX_UPLOAD_MB})


def locked_out(request: HttpRequest, *details: Any) -> HttpResponse:
    return too_many_attempts(request)


def server_error(request: HttpRequest) -> HttpResponse:
    advice = _(
        "What was saved before is safe. Try again; if it happens again, the server's log has the cause."
    )
    return refusal(request, 500, _("Something went wrong on the server"), advice)
