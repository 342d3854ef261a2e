"""Helpers for the commands that use the database."""

import os
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import django
from django.core.exceptions import ImproperlyConfigured
from django.db import Error as DatabaseFault

from traglast.cli.errors import CommandError
from traglast.database.moved import refuse_retired_sqlite
from traglast.database.schema import UnusableDataError


def add_data_argument(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--data", type=Path, metavar="DIR", help="the data folder (default: TRAGLAST_DATA, or the user's)"
    )


@contextmanager
def django_started(arguments: Namespace) -> Iterator[None]:
    """Sets up Django on the chosen data folder, and turns its errors into command errors."""
    if arguments.data:
        os.environ["TRAGLAST_DATA"] = str(arguments.data.resolve())
    os.environ["DJANGO_SETTINGS_MODULE"] = "traglast.settings"
    try:
        django.setup()
        refuse_retired_sqlite()
        yield
    except (ImproperlyConfigured, UnusableDataError) as error:
        raise CommandError(str(error)) from error
    except DatabaseFault as error:
        raise CommandError(f"The database cannot be used: {error}") from error
