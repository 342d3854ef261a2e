"""Checks a database's migration state."""

from django.contrib.auth import get_user_model
from django.db import DEFAULT_DB_ALIAS, connection, connections
from django.db.migrations.executor import MigrationExecutor

Migration = tuple[str, str]


class UnusableDataError(Exception):
    """A database or backup that this release must not work on; the message says why."""


def applied_migrations(alias: str = DEFAULT_DB_ALIAS) -> list[Migration]:
    loader = MigrationExecutor(connections[alias]).loader
    ours = {key for key in loader.applied_migrations if key[0] == "projects"}
    if ours - set(loader.disk_migrations):
        raise UnusableDataError("The data was written by a newer Traglast. Upgrade the program to open it.")
    return [key for key in loader.applied_migrations if key in loader.graph.nodes]


def is_current() -> bool:
    applied = applied_migrations()
    return set(applied) == set(MigrationExecutor(connection).loader.graph.nodes)


def require_current() -> None:
    if not is_current():
        raise UnusableDataError("The database is not ready for this release. Start `traglast serve` first.")


def has_accounts() -> bool:
    users = get_user_model()
    return users._meta.db_table in connection.introspection.table_names() and users._default_manager.exists()
