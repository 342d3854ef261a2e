"""Print the cheapest verified design as a position file. Exit status 1: there is none; 2: bad input."""

import sys
from argparse import ArgumentParser, Namespace

from calculations.inputs.values import read_factor
from calculations.sheet.text import Text
from calculations.sizing.search import find_designs
from calculations.sizing.trials import STIFFNESSES
from traglast.cli.check import headline
from traglast.cli.inputs import add_position_arguments, import_for, read_position

NONE_FOUND = Text("No design found. ", "Keine Ausführung gefunden. ")
CUT_SHORT = Text(
    "The search gave up early; leave less free.", "Die Suche wurde abgebrochen; geben Sie weniger frei."
)


def add_arguments(parser: ArgumentParser) -> None:
    add_position_arguments(parser)
    parser.add_argument("--free", metavar="A,B", help="what may change (default: the kind's usual choice)")
    parser.add_argument(
        "--target", type=read_factor, default=1.0, help="the largest utilisation (default: 1)"
    )
    parser.add_argument("--stiffness", choices=STIFFNESSES, help="the least stiffness class of a joint")


def run(arguments: Namespace) -> int:
    free = None if arguments.free is None else [id.strip() for id in arguments.free.split(",") if id.strip()]
    search = find_designs(read_position(arguments), free, arguments.target, arguments.stiffness)
    if search.obstacle:
        if search.is_cut_short:
            print(CUT_SHORT[arguments.lang], file=sys.stderr)
        print((NONE_FOUND + search.obstacle)[arguments.lang], file=sys.stderr)
        return 1
    best = search.designs[0]
    if arguments.loads:
        import_for(best.position, arguments)  # Asks for the side if this design holds for only one.
    print(f"{best.summary[arguments.lang]}\n{headline(best.result, arguments.lang)}", file=sys.stderr)
    print(best.position.to_toml(), end="")
    return 0
