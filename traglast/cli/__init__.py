"""The `traglast` command. Each subcommand is a module with `add_arguments` and `run`."""

import argparse
import io
import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.metadata import version

from traglast.cli.errors import exit_status_of

COMMANDS = {
    "check": "verify a position file",
    "report": "write the PDF report of a position file",
    "loads": "print the member forces of a load table",
    "size": "print the cheapest design of a position file that is verified",
    "serve": "run the web application and its worker",
    "worker": "run one more worker for reports and dossiers",
    "backup": "write all data to one file",
    "restore": "bring back the data of a backup",
    "import-project": "import a project archive of any size",
    "move-to-postgresql": "copy the SQLite database to PostgreSQL",
    "create-owner": "create the first account and its office",
    "reset-password": "set a new password for an account",
}


def main(words: Sequence[str] | None = None) -> int:
    words = sys.argv[1:] if words is None else words
    _use_utf8_output()
    parser = argparse.ArgumentParser(
        prog="traglast", description="Verify steel joints and members to Eurocode 3."
    )
    parser.add_argument("--version", action="version", version=f"traglast {version('traglast')}")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        subparser = subparsers.add_parser(name, help=summary)
        # Only the chosen command is imported: `check` must not wait for Django or WeasyPrint.
        if words and words[0] == name:
            command = import_module(f"traglast.cli.{name.replace('-', '_')}")
            subparser.description = command.__doc__
            subparser.set_defaults(run=command.run)
            command.add_arguments(subparser)
    return exit_status_of(parser.parse_args(words))


def _use_utf8_output() -> None:
    """Switches the output to UTF-8: a pipe on Windows has a code page without γ and ≤."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
