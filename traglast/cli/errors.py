"""Turns user errors into a message and exit status 2."""

import sys
import traceback
from argparse import Namespace

from calculations.sheet.errors import InputError

BAD_INPUT = 2
INTERNAL_ERROR = 3
INTERRUPTED = 130


class CommandError(Exception):
    """The command cannot do what was asked; the message says why."""


def exit_status_of(arguments: Namespace) -> int:
    try:
        status: int = arguments.run(arguments)
    except InputError as error:
        return _refuse(*(problem.describe(getattr(arguments, "lang", "en")) for problem in error.problems))
    except CommandError as error:
        return _refuse(str(error))
    except BrokenPipeError:
        return INTERRUPTED
    except OSError as error:
        return _refuse(f"{error.filename}: {error.strerror}" if error.filename else str(error))
    except KeyboardInterrupt:
        return INTERRUPTED
    except Exception:
        # Python's own status would be 1, which scripts read as "not verified".
        traceback.print_exc()
        return INTERNAL_ERROR
    return status


def _refuse(*messages: str) -> int:
    for message in messages:
        print(f"traglast: {message}", file=sys.stderr)
    return BAD_INPUT
