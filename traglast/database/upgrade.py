"""Brings the database up to this release."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.core.management import call_command
from django.db import connection

from traglast.database.backup import back_up_to_data_folder
from traglast.database.schema import is_current

UPGRADE_LOCK = int.from_bytes(b"traglast")


def upgrade() -> Path | None:
    """Migrates if needed. Returns the backup taken first, which is made only of a non-empty SQLite file."""
    with _one_process_at_a_time():
        if is_current():
            return None
        backup = back_up_to_data_folder("before-upgrade") if connection.vendor == "sqlite" else None
        call_command("migrate", interactive=False, verbosity=0)
        return backup


@contextmanager
def _one_process_at_a_time() -> Iterator[None]:
    """Several web processes may start on one PostgreSQL database at the same moment."""
    if connection.vendor != "postgresql":
        yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [UPGRADE_LOCK])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [UPGRADE_LOCK])
