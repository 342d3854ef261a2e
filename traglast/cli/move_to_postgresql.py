"""Copy the data folder's SQLite database to an empty PostgreSQL database. Stop the server first."""

import os
from argparse import ArgumentParser, Namespace

from django.conf import settings
from django.db import connection

from traglast.cli.errors import CommandError
from traglast.cli.office import add_data_argument, django_started
from traglast.database.backup import restore
from traglast.database.moved import retire_sqlite_if_moved
from traglast.database.schema import has_accounts
from traglast.environment import SQLITE_FILE


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "url", nargs="?", metavar="URL", help="postgres://user:password@host/name (default: DATABASE_URL)"
    )
    add_data_argument(parser)


def run(arguments: Namespace) -> int:
    if arguments.url:
        os.environ["DATABASE_URL"] = arguments.url
    with django_started(arguments):
        if connection.vendor != "postgresql":
            raise CommandError("Name the PostgreSQL database, as an argument or in DATABASE_URL.")
        if has_accounts():
            raise CommandError("That PostgreSQL database already holds an office; name an empty one.")
        file = settings.DATA_FOLDER / SQLITE_FILE
        restore(file)
        retire_sqlite_if_moved()
    print(f"Copied {file}, which stays as it is. From now on, every command needs DATABASE_URL, backups too.")
    return 0
