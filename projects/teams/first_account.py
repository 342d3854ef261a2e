"""Creates the first account and its team. Every later account needs an invitation."""

from ipaddress import ip_address
from uuid import UUID

from django.conf import settings
from django.db import IntegrityError, transaction
from django.http import HttpRequest

from projects.models import User
from projects.teams.members import create_team

# Concurrent requests collide on this primary key, on any database and without a lock.
FIRST_ACCOUNT_ID = UUID("00000000-0000-4000-8000-000000000001")
PROXY_HEADERS = ("forwarded", "x-forwarded-", "x-real-ip", "via")


class AlreadyClaimedError(Exception):
    """There is an account already."""


def is_unclaimed() -> bool:
    return not User.objects.exists()


def is_from_this_machine(request: HttpRequest) -> bool:
    """A local proxy connects from loopback too, so any sign of a proxy means False."""
    if settings.PUBLIC_URL or any(name.lower().startswith(PROXY_HEADERS) for name in request.headers):
        return False
    try:
        return ip_address(request.META.get("REMOTE_ADDR", "")).is_loopback
    except ValueError:
        return False


def create_first_account(email: str, name: str, password: str, office: str) -> User:
    user = User(id=FIRST_ACCOUNT_ID, email=email.strip().lower(), name=name)
    user.set_password(password)
    try:
        with transaction.atomic():
            if not is_unclaimed():
                raise AlreadyClaimedError
            user.save(force_insert=True)
            create_team(user, office)
    except IntegrityError as error:
        raise AlreadyClaimedError from error
    return user
