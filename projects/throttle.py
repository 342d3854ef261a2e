"""Rate limits for password attempts. The counts are in the database, so all web processes share them."""

from hashlib import sha256

from django.conf import settings
from django.db.models import F
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.utils.translation import gettext as _

from projects.models import Attempts
from projects.responses import refusal


def allow_attempt(request: HttpRequest, purpose: str, subject: str, limit: int | None = None) -> bool:
    """Counts an attempt. Call it before testing the password, so that guesses sent at once count too."""
    now, key = timezone.now(), _key(request, purpose, subject)
    Attempts.objects.filter(expires_at__lte=now).delete()
    first = Attempts(key=key, expires_at=now + settings.THROTTLE_PERIOD)
    Attempts.objects.bulk_create([first], ignore_conflicts=True)
    within_limit = Attempts.objects.filter(key=key, count__lt=limit or settings.THROTTLE_ATTEMPTS)
    return bool(within_limit.update(count=F("count") + 1))


def forget_attempts(request: HttpRequest, purpose: str, subject: str) -> None:
    Attempts.objects.filter(key=_key(request, purpose, subject)).delete()


def too_many_attempts(request: HttpRequest) -> HttpResponse:
    seconds = int(settings.THROTTLE_PERIOD.total_seconds())
    advice = _("Wait %(minutes)d minutes, then try again.") % {"minutes": seconds // 60}
    response = refusal(request, 429, _("Too many attempts"), advice)
    response["Retry-After"] = seconds
    return response


def _key(request: HttpRequest, purpose: str, subject: str) -> str:
    return sha256(repr((request.META.get("REMOTE_ADDR"), purpose, subject)).encode()).hexdigest()
