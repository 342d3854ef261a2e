"""The arguments of the commands that work on a position file."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from calculations.engine.position import PositionData
from calculations.tables.importing.confirmations import with_stations_confirmed
from calculations.tables.importing.importer import ImportResult, import_forces
from calculations.tables.importing.statics import AS_GIVEN
from traglast.cli.errors import CommandError
from traglast.cli.import_options import add_table_arguments, given_answers, print_import_summary, run_import
from traglast.library import LANGUAGES, read_file


def add_position_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a position file (TOML)")
    parser.add_argument(
        "--lang", choices=LANGUAGES, default="en", help="the language of the texts (default: en)"
    )
    parser.add_argument(
        "--loads",
        type=Path,
        action="append",
        metavar="TABLE",
        help="take the load cases from this table; may repeat",
    )
    add_table_arguments(parser)


def read_position(arguments: Namespace) -> PositionData:
    position = read_file(arguments.file)
    if arguments.loads:
        if arguments.shear == AS_GIVEN:
            position = with_stations_confirmed(position)
        imported = import_for(position, arguments)
        print_import_summary(imported, arguments.lang)
        return position.with_loads(imported.loads)
    if arguments.member or arguments.at:
        raise CommandError("--member and --at choose rows of a table; name the table with --loads.")
    if given_answers(arguments):
        print("traglast: Without --loads, the options for a load table have no effect.", file=sys.stderr)
    return position


def import_for(position: PositionData, arguments: Namespace) -> ImportResult:
    """Members are assumed to have the usual orientation, unless that decides the verdict."""
    further, named = (
        [source.id for source in position.kind.force_sources[1:]],
        {name for name, _ in arguments.also},
    )
    if unknown := named.difference(further):
        known = ", ".join(further) or "none"
        raise CommandError(f"--also: this kind has no further member {min(unknown)!r}. It has: {known}.")
    imported = run_import(
        arguments.loads,
        arguments,
        lambda table, answers: import_forces(table, position, answers, arguments.lang, "verdict"),
        wanted=position.kind.used_forces(position.inputs),
    )
    if unused := named - {each.source.id for each in imported.selections}:
        raise CommandError(f"--also: this position takes no forces for {min(unused)!r} from this table.")
    return imported


def exit_status(verdict: str) -> int:
    return 0 if verdict == "pass" else 1
