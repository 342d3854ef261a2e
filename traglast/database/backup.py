"""A backup is a SQLite database, whichever database it came from.

So any backup restores to either backend, and migrations carry an old one forward.
"""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from django.conf import settings
from django.core.management import call_command
from django.db import DEFAULT_DB_ALIAS, connection, connections
from django.utils import timezone

from traglast.database.copying import copy_database
from traglast.database.schema import UnusableDataError, applied_migrations, has_accounts


def back_up(file: Path) -> None:
    if not applied_migrations():
        raise UnusableDataError(f"There is no Traglast data in {connection.settings_dict['NAME']}.")
    if not file.parent.is_dir():
        raise UnusableDataError(f"The folder {file.parent} does not exist.")
    if file.exists():
        _require_replaceable(file)
    with TemporaryDirectory(dir=file.parent, prefix=".traglast-") as folder:
        draft = Path(folder) / "backup"
        draft.touch(mode=0o600)
        if connection.vendor == "sqlite":
            _copy_file(Path(connection.settings_dict["NAME"]), draft)
        else:
            with _attached(draft) as alias:
                copy_database(DEFAULT_DB_ALIAS, alias)
        with closing(sqlite3.connect(draft)) as copy:
            copy.execute("PRAGMA journal_mode=DELETE")  # One file, readable on a read-only medium.
        with draft.open("r+b") as written:
            os.fsync(written.fileno())
        draft.replace(file)


def back_up_to_data_folder(occasion: str) -> Path | None:
    """Backs up into the data folder, unless the database is empty."""
    if not has_accounts():
        return None
    folder: Path = settings.DATA_FOLDER / "backups"
    folder.mkdir(exist_ok=True)
    file = folder / f"{timezone.localtime():%Y-%m-%d-%H%M%S-%f}-{occasion}.sqlite3"
    back_up(file)
    return file


def restore(file: Path) -> Path | None:
    """Replaces all data with the backup's. Returns where the replaced data went."""
    _require_sound(file)
    with TemporaryDirectory(dir=settings.DATA_FOLDER) as folder:
        upgraded = Path(folder) / "restore"
        _copy_file(file, upgraded)
        with _attached(upgraded) as alias:
            applied_migrations(alias)
            call_command("migrate", database=alias, interactive=False, verbosity=0)
            if connection.vendor == "sqlite":
                return _replace_sqlite(upgraded)
            replaced = back_up_to_data_folder("before-restore")
            copy_database(alias, DEFAULT_DB_ALIAS)
            return replaced


def _replace_sqlite(source: Path) -> Path | None:
    live = Path(connection.settings_dict["NAME"])
    if live.exists() and _fault_of(live):
        # The file is corrupt. Keep it, since recovery tools may still read it.
        replaced: Path | None = live.with_name(f"{timezone.localtime():%Y-%m-%d-%H%M%S}-damaged.sqlite3")
        for suffix in ("", "-wal", "-shm"):
            if (part := Path(f"{live}{suffix}")).exists():
                part.replace(f"{replaced}{suffix}")
    else:
        replaced = back_up_to_data_folder("before-restore")
    _copy_file(source, live)
    return replaced


def _read_only(file: Path) -> closing[sqlite3.Connection]:
    return closing(sqlite3.connect(f"{file.resolve().as_uri()}?mode=ro", uri=True, timeout=30))


def _copy_file(source: Path, target: Path) -> None:
    """SQLite's online backup: one transaction on either side, while others read and write."""
    try:
        with _read_only(source) as reader, closing(sqlite3.connect(target, timeout=30)) as writer:
            reader.backup(writer)
    except sqlite3.Error as error:
        raise UnusableDataError(f"{source} could not be copied: {error}.") from error


def _fault_of(file: Path) -> str:
    try:
        with _read_only(file) as database:
            (finding,) = database.execute("PRAGMA integrity_check(1)").fetchone()
    except sqlite3.Error as error:
        return str(error)
    return "" if finding == "ok" else finding


def _is_ours(file: Path) -> bool:
    try:
        with _read_only(file) as database:
            return bool(database.execute("SELECT 1 FROM django_migrations WHERE app = 'projects'").fetchone())
    except sqlite3.Error:
        return False


def _require_sound(file: Path) -> None:
    if not file.is_file():
        raise UnusableDataError(f"There is no file {file}.")
    if fault := _fault_of(file):
        raise UnusableDataError(f"{file} is damaged or not a Traglast backup: {fault}. Nothing was changed.")
    if not _is_ours(file):
        raise UnusableDataError(f"{file} is not a Traglast backup. Nothing was changed.")


def _require_replaceable(file: Path) -> None:
    if file.resolve() == Path(connection.settings_dict["NAME"]).resolve():
        raise UnusableDataError(f"{file} is the database itself; name another file.")
    if not file.is_file() or (file.stat().st_size and not _is_ours(file)):
        raise UnusableDataError(f"{file} exists and is not a Traglast backup; name another file.")


@contextmanager
def _attached(file: Path) -> Iterator[str]:
    """Registers the file as a further Django database, and yields its alias."""
    alias = str(file)
    alone = {DEFAULT_DB_ALIAS: {"ENGINE": "django.db.backends.sqlite3", "NAME": file}}
    connections.settings[alias] = connections.configure_settings(alone)[DEFAULT_DB_ALIAS]
    try:
        yield alias
    finally:
        connections[alias].close()
        del connections[alias], connections.settings[alias]
