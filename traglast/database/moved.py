"""Keeps commands away from the SQLite file that a move to PostgreSQL has left behind."""

import sqlite3
from contextlib import closing, suppress
from pathlib import Path

from django.apps import apps
from django.conf import settings
from django.db import connection

from traglast.database.schema import UnusableDataError
from traglast.environment import SQLITE_FILE

_EXPLANATION = (
    "This office has moved to PostgreSQL, and {file} is out of date. Set DATABASE_URL. "
    "To work on the SQLite file again, delete {marker}."
)


def retire_sqlite_if_moved() -> None:
    """Detects a move by the teams that both databases hold, so also one by backup and restore."""
    file = settings.DATA_FOLDER / SQLITE_FILE
    if connection.vendor != "postgresql" or not file.exists() or _marker().exists():
        return
    with suppress(sqlite3.Error), closing(sqlite3.connect(f"{file.as_uri()}?mode=ro", uri=True)) as old:
        teams = [key for (key,) in old.execute("SELECT id FROM projects_team")]
        if apps.get_model("projects.Team")._default_manager.filter(pk__in=teams).exists():
            _marker().write_text(_explanation() + "\n", "utf-8")


def refuse_retired_sqlite() -> None:
    if connection.vendor == "sqlite" and _marker().exists():
        raise UnusableDataError(_explanation())


def _marker() -> Path:
    return Path(settings.DATA_FOLDER, "moved-to-postgresql.txt")


def _explanation() -> str:
    return _EXPLANATION.format(file=settings.DATA_FOLDER / SQLITE_FILE, marker=_marker())
