"""Make reports and dossiers from the database's queue. `traglast serve` runs one worker by itself."""

import os
import sys
import threading
from argparse import SUPPRESS, ArgumentParser, Namespace

from django.core.management import call_command

from traglast.cli.office import add_data_argument, django_started
from traglast.database.schema import require_current

POLL_SECONDS = 0.25


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--until-stdin-closes", action="store_true", help=SUPPRESS)
    add_data_argument(parser)


def run(arguments: Namespace) -> int:
    if arguments.until_stdin_closes:
        threading.Thread(target=_end_with_server, daemon=True).start()
    with django_started(arguments):
        require_current()
        from projects.recovery import watching  # Models can be imported only now.

        with watching():
            call_command(
                "db_worker",
                interval=POLL_SECONDS,
                worker_id=f"process {os.getpid()}",
                startup_delay=False,
                reload=False,
                skip_checks=True,
            )
    return 0


def _end_with_server() -> None:
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)
