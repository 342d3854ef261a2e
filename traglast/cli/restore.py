"""Replace all data with that of a backup. What is replaced is backed up first."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from traglast.cli.office import add_data_argument, django_started
from traglast.database.backup import restore


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a file written by `traglast backup`")
    add_data_argument(parser)


def run(arguments: Namespace) -> int:
    with django_started(arguments):
        replaced = restore(arguments.file)
    print(f"Restored from {arguments.file}")
    if replaced:
        print(f"The data that it replaced is in {replaced}")
    return 0
