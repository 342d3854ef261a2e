"""The options for reading a load table: its columns, units, signs and sheets."""

import shlex
from argparse import ArgumentParser, ArgumentTypeError, Namespace

from calculations.inputs.decoding import CODE_PAGES
from calculations.tables import flags
from calculations.tables.questions import QuestionError, listing
from calculations.tables.reading.columns import COLUMN_KEY
from calculations.tables.reading.layouts import SIGN_ANSWERS
from calculations.tables.reading.places import EVEN
from calculations.tables.reading.signs import SIGN_KEY

_PLAIN_OPTIONS = (
    "decimal",
    "force_unit",
    "moment_unit",
    "length_unit",
    "signs",
    "blanks",
    "totals",
    "rows_above",
    "points",
    "reactions",
    "sheet",
    "encoding",
)


def add_reading_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("how to read a load table").add_argument
    add(
        "--column",
        metavar="NAME=FORCE",
        type=name_and_value,
        action="append",
        default=[],
        help="what an unclear column holds, such as M=My or M=ignore",
    )
    add("--decimal", choices=("point", "comma"), help="the decimal mark, where 1.234 is ambiguous")
    add("--force-unit", metavar="UNIT", help="where the table gives none, such as kN")
    add("--moment-unit", metavar="UNIT", help="such as kNm or kNcm")
    add("--length-unit", metavar="UNIT", help="such as m")
    add(
        "--signs",
        choices=SIGN_ANSWERS,
        help="whose axes and signs FX or M3 have, where the layout does not show it",
    )
    add(
        "--force-sign",
        metavar="FORCE=as-written|reversed",
        type=name_and_value,
        action="append",
        default=[],
        help="whether a force has our sign, such as N=reversed for compression positive",
    )
    add("--blanks", choices=("zero",), help="read empty force cells as zero")
    add("--totals", choices=(flags.USE, flags.LEAVE_OUT), help="whether a row named Total is a load case")
    add("--rows-above", choices=(flags.LEAVE_OUT,), help="leave out rows of numbers above the header")
    add(
        "--points", choices=(EVEN, flags.LEAVE_OUT), help="Robot's inner points, where the bar's end has no x"
    )
    add("--reactions", choices=(flags.USE,), help="take a table that seems to hold support reactions")
    add("--sheet", metavar="NAME", help="the sheet to read, or * for all")
    add("--encoding", choices=CODE_PAGES, help="the code page, where several fit")


def reading_answers(arguments: Namespace) -> dict[str, str]:
    given = {key: value for key in _PLAIN_OPTIONS if (value := getattr(arguments, key))}
    given |= {SIGN_KEY + force: sign for force, sign in arguments.force_sign}
    return given | {COLUMN_KEY + name: force for name, force in arguments.column}


def reading_option_for(question: QuestionError) -> str | None:
    """The option that answers a question about reading, with its choices. None for other questions."""
    name, _, subject = question.key.partition(":")
    options = listing(list(question.options), most=40)
    if name == "column":
        return f"--column {shlex.quote(f'{subject}=FORCE')}, where FORCE is one of: {options}"
    if name == "force_sign":
        return " or ".join(f"--force-sign {subject}={option}" for option in question.options)
    if name in _PLAIN_OPTIONS:
        return f"--{name.replace('_', '-')} and one of: {options}"
    return None


def name_and_value(words: str) -> tuple[str, str]:
    name, _, value = words.rpartition("=")
    if not (name and value):
        raise ArgumentTypeError(f"{words!r} is not of the form NAME=VALUE")
    return name, value
