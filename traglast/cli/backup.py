"""Write all data to one file. The server may keep running; the file shows a single moment."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from traglast.cli.office import add_data_argument, django_started
from traglast.database.backup import back_up


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a new file, or an earlier backup to replace")
    add_data_argument(parser)


def run(arguments: Namespace) -> int:
    with django_started(arguments):
        back_up(arguments.file)
    print(f"Backed up to {arguments.file}")
    return 0
