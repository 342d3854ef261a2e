"""Reads and validates the environment variables of docs/settings.md."""

import os
import re
import secrets
import tempfile
from contextlib import suppress
from email.utils import parseaddr
from ipaddress import ip_address
from pathlib import Path
from typing import Any
from urllib.parse import SplitResult, urlsplit
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

import dj_database_url
from django.core.exceptions import ImproperlyConfigured

SQLITE_FILE = "traglast.sqlite3"
KEY_LENGTH, KEY_VARIETY = 50, 5  # What Django's deployment check asks for.


def text(name: str, default: str = "") -> str:
    return os.environ.get(name, "").strip() or default


def refusal(name: str, rule: str) -> ImproperlyConfigured:
    return ImproperlyConfigured(f"{name} is {text(name)!r}; it must {rule}.")


def choice(name: str, *allowed: str) -> str:
    """One of the allowed words; the first is the default."""
    value = text(name, allowed[0]).lower()
    if value not in allowed:
        raise refusal(name, f"be one of: {', '.join(allowed)}")
    return value


def port(name: str, default: int) -> int:
    value = text(name, str(default))
    if not (value.isdecimal() and len(value) < 6 and 0 < int(value) < 65536):
        raise refusal(name, "be a port number")
    return int(value)


def time_zone(name: str, default: str) -> str:
    value = text(name, default)
    try:
        ZoneInfo(value)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise refusal(name, "be a zone such as Europe/London") from None
    return value


def host(name: str) -> str:
    if (value := text(name)) and not _is_host(value):
        raise refusal(name, "be a host name or an IP address, without a scheme or a port")
    return value


def proxy(name: str) -> str:
    """The proxy's address in canonical form, since waitress compares it with the peer's as a string."""
    value = text(name, "127.0.0.1")
    try:
        return value if value == "*" else str(ip_address(value))
    except ValueError:
        raise refusal(name, "be one IP address, such as 127.0.0.1") from None


def mailbox(name: str, default: str) -> str:
    value = text(name)
    local_part, _, domain = parseaddr(value)[1].rpartition("@")
    if value and not (re.fullmatch(r"[!-~]+", local_part) and _is_host(domain) and value.isprintable()):
        raise refusal(name, "be a mail address, such as traglast@example.org")
    return value or default


def account(user: str, password: str) -> tuple[str, str]:
    if bool(text(user)) != bool(text(password)):
        raise ImproperlyConfigured(f"{user} and {password} must be set together.")
    return text(user), text(password)


def public_url() -> SplitResult | None:
    """The server's public address, if it has one, normalised as a browser sends it."""
    if not (value := text("TRAGLAST_URL").rstrip("/")):
        return None
    with suppress(ValueError):
        url = urlsplit(value)
        has_more = url.path or url.query or url.fragment or "@" in url.netloc or url.port == 0
        if url.scheme in ("http", "https") and _is_host(url.hostname or "") and not has_more:
            return url._replace(netloc=url.netloc.lower().encode("idna").decode())
    raise refusal(
        "TRAGLAST_URL", "look like https://traglast.example.org or http://host:8000, without a path"
    )


def _is_host(name: str) -> bool:
    with suppress(ValueError):
        return bool(ip_address(name))
    with suppress(UnicodeError):
        return bool(re.fullmatch(rb"[\w-]+(\.[\w-]+)*\.?", name.encode("idna")))
    return False


def secret_key(folder: Path) -> str:
    if key := text("TRAGLAST_SECRET_KEY"):
        return _strong(key, "TRAGLAST_SECRET_KEY", "unset it")
    file = folder / "secret-key"
    if not file.exists():
        # Written to a temporary file and then moved, so that no process reads half a key.
        with tempfile.NamedTemporaryFile("w", dir=folder, delete=False) as draft:
            draft.write(secrets.token_urlsafe(48))
        Path(draft.name).replace(file)
    return _strong(file.read_text(errors="replace").strip(), str(file), "delete it")


def _strong(key: str, source: str, remedy: str) -> str:
    if len(key) < KEY_LENGTH or len(set(key)) < KEY_VARIETY:
        raise ImproperlyConfigured(
            f"{source} must hold {KEY_LENGTH} random characters or more; {remedy} to have a key made."
        )
    return key


def sqlite_database(file: Path) -> dict[str, Any]:
    return {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": file,
        "OPTIONS": {
            # A writer takes the lock when it begins, so it queues instead of failing halfway.
            "transaction_mode": "IMMEDIATE",
            "timeout": 30,
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL;",
        },
    }


def postgresql_database(url: str) -> dict[str, Any]:
    # The message leaves the URL out, since it may hold a password.
    if url.startswith(("postgres://", "postgresql://")):
        with suppress(ValueError):
            return dict(dj_database_url.parse(url))
    raise ImproperlyConfigured("DATABASE_URL must look like postgres://user:password@host/name.")


def database(folder: Path) -> dict[str, Any]:
    url = text("DATABASE_URL")
    return postgresql_database(url) if url else sqlite_database(folder / SQLITE_FILE)
