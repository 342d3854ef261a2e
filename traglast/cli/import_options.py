"""The options that select members and load cases from a table, and its questions as CLI errors."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Collection, Mapping
from pathlib import Path

from calculations.inputs.load_cases import MEMBER_FORCES
from calculations.sheet.text import Text
from calculations.tables import flags
from calculations.tables.grid import LoadFile, check_bytes
from calculations.tables.importing.confirmations import WHOLE_LOAD_KEY
from calculations.tables.importing.importer import ImportResult, describe_selection
from calculations.tables.importing.joining import JOIN_KEY
from calculations.tables.importing.sides import TURNED, USUAL
from calculations.tables.importing.statics import AS_GIVEN, REVERSED, SHEAR_KEY
from calculations.tables.questions import Answers, QuestionError, listing
from calculations.tables.reading.reader import read_table
from calculations.tables.reading.table import ForceTable
from traglast.cli.errors import CommandError
from traglast.cli.reading_options import (
    add_reading_arguments,
    name_and_value,
    reading_answers,
    reading_option_for,
)

_PLAIN_OPTIONS = ("member", "at", "start_node", "side", "direction", "shear")
_ALSO = ("member", "at", "side", "start_node")
_NO_EFFECT = Text("--{option} {value} has no effect here.", "--{option} {value} hat hier keine Wirkung.")


def add_table_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("what to import from a load table").add_argument
    add("--member", metavar="ID[,ID…]", help="the member to import; several are joined into one beam")
    add(
        "--join",
        metavar="ID=HOW",
        type=name_and_value,
        action="append",
        default=[],
        help="orientation of a joined member: as-is, reversed, turned or reversed-turned",
    )
    add("--at", metavar="start|end|X", help="its end, or a station in mm")
    add("--start-node", metavar="ID", help="its first node, where the table does not show it")
    add(
        "--side", choices=(USUAL, TURNED), help="turned: the table's positive My is tension in the top flange"
    )
    add(
        "--direction",
        choices=(USUAL, REVERSED),
        help="reversed: at a member's end, a weld group's x points back into it",
    )
    add(
        "--also",
        metavar="NAME=ID,END[,turned]",
        type=name_and_value,
        action="append",
        default=[],
        help="a further member of a joint, such as column=12,start",
    )
    add(
        "--shear",
        choices=(REVERSED, AS_GIVEN),
        help="what to do with a shear force that contradicts the moments",
    )
    add("--confirm", action="store_true", help="verify flagged load cases as they are")
    add("--leave-out", choices=flags.FLAG_CODES, action="append", default=[], help="drop flagged load cases")
    add_reading_arguments(parser)


def given_answers(arguments: Namespace) -> dict[str, str]:
    given = flags.confirming_all() | {WHOLE_LOAD_KEY: flags.USE} if arguments.confirm else {}
    given |= reading_answers(arguments)
    given |= {key: value for key in _PLAIN_OPTIONS if (value := getattr(arguments, key))}
    given |= {JOIN_KEY + name: how for name, how in arguments.join}
    given |= {flags.flag_key(code): flags.LEAVE_OUT for code in arguments.leave_out}
    for source, words in arguments.also:
        given |= dict(zip((f"{name}:{source}" for name in _ALSO), words.split(","), strict=False))
    return given


def run_import(
    paths: list[Path],
    arguments: Namespace,
    importer: Callable[[ForceTable, Answers], ImportResult],
    presumed: Mapping[str, str] | None = None,
    wanted: Collection[str] = MEMBER_FORCES,
) -> ImportResult:
    check_bytes(sum(path.stat().st_size for path in paths))
    files = [LoadFile(path.name, path.read_bytes()) for path in paths]
    given = given_answers(arguments)
    answers = Answers({**(presumed or {}), **given})
    try:
        imported = importer(read_table(files, answers, wanted), answers)
    except QuestionError as question:
        text = question.text[getattr(arguments, "lang", "en")]
        raise CommandError(f"{text}\nAnswer with {_how_to_answer(question, answers)}") from None
    for key in sorted(given.keys() - answers.settled.keys() - {SHEAR_KEY}):
        if (name := key.partition(":")[0]) in (*_PLAIN_OPTIONS, "join"):
            option = name if key == name or name == "join" else "also"
            imported.notes.append(_NO_EFFECT.format(option=option.replace("_", "-"), value=given[key]))
    return imported


def _how_to_answer(question: QuestionError, answers: Answers) -> str:
    name, _, subject = question.key.partition(":")
    options = listing(list(question.options), most=40)
    if question.key == WHOLE_LOAD_KEY:
        return "--confirm. To join members: --member ID,ID --at X"
    if name == "flag":
        return f"--confirm or --leave-out {subject}"
    if name == "join":
        return f"--join '{subject}=HOW', where HOW is one of: {options}"
    if name in ("side", "direction"):
        sides = ", ".join(f"{side} ({label.en})" for side, label in question.options.items())
        place = ",".join(answers.given.get(f"{part}:{subject}", "") for part in _ALSO[:2])
        return f"{f'--also {subject}={place},SIDE' if subject else f'--{name}'} and one of: {sides}"
    if option := reading_option_for(question):
        return option
    if subject:
        return f"--also {subject}=ID,start|end[,usual|turned[,START_NODE]]. To choose from: {options}"
    return f"--{name.replace('_', '-')} and one of: {options}"


def print_import_summary(imported: ImportResult, language: str) -> None:
    table = imported.selections[0].member.table
    lines = [
        f"{table.layout.title[language]}: {imported.rows_read} rows read, {imported.rows_taken} taken, "
        f"{imported.rows_merged} merged",
        *(f"{count} left out: {reason[language]}" for reason, count in imported.left_out.items()),
        *(describe_selection(selection)[language] for selection in imported.selections),
        *(note[language] for note in imported.notes),
        *(flag.text[language] for flag in imported.confirmed),
    ]
    if unused := [use.title for use in table.uses if not use.role]:
        lines.append(f"Columns not used: {listing(unused, most=20)}")
    print(*(f"traglast: {line}" for line in lines if line), sep="\n", file=sys.stderr)
