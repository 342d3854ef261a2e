"""Absolute URLs and outgoing mail."""

import logging

from django.conf import settings
from django.core.mail import send_mail
from django.http import HttpRequest

logger = logging.getLogger(__name__)


def absolute_url(request: HttpRequest, path: str) -> str:
    if settings.PUBLIC_URL:
        return f"{settings.PUBLIC_URL.rstrip('/')}{path}"
    return request.build_absolute_uri(path)


def can_send() -> bool:
    return bool(settings.EMAIL_HOST)


def send(recipient: str, subject: str, body: str) -> bool:
    """Returns whether the mail server accepted the mail."""
    try:
        send_mail(" ".join(subject.split()), body, None, [recipient])
    except (
        Exception
    ) as error:  # Whatever the cause, an error page would show that the address has an account.
        logger.warning("A mail could not be sent: %s", type(error).__name__)
        return False
    return True
