"""Print the member forces of a load table in our units and signs: kN, kNm, tension positive."""

import json
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from pathlib import Path
from typing import Any

from calculations.load_tables import flags
from calculations.load_tables.grid import LoadFile
from calculations.load_tables.limits import check_bytes
from calculations.load_tables.picking import TURNED, USUAL, answer_key
from calculations.load_tables.questions import Answers, QuestionError, listing
from calculations.load_tables.reading import read_table
from calculations.load_tables.table import ForceTable
from calculations.load_tables.taking import Taken, describe_pick, member_forces, take
from calculations.loads import MEMBER_FORCES, LoadCases
from calculations.position import Position
from traglast.cli.errors import CommandError
from traglast.cli.reading_options import (
    add_reading_arguments,
    name_and_value,
    reading_answers,
    reading_option_for,
)

_FEED_OPTIONS = ("member", "at", "start_node", "side")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("tables", metavar="TABLE", type=Path, nargs="+", help="CSV, text, xlsx or xls")
    parser.add_argument("--json", action="store_true", help="print JSON")
    add_table_arguments(parser)


def add_table_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("what to take from a load table").add_argument
    add("--member", metavar="ID", help="the member to take")
    add("--at", metavar="start|end|X", help="its end, or a station in mm")
    add("--start-node", metavar="ID", help="its first node, where the table does not show it")
    add("--side", choices=(USUAL, TURNED), help="turned: the table's positive My stretches the top flange")
    add(
        "--also",
        metavar="FEED=ID,END[,turned]",
        type=name_and_value,
        action="append",
        default=[],
        help="a further member of a joint, such as column=12,start",
    )
    add("--confirm", action="store_true", help="verify flagged load cases as they are")
    add("--leave-out", choices=flags.FLAG_CODES, action="append", default=[], help="drop flagged load cases")
    add_reading_arguments(parser)


def run(arguments: Namespace) -> int:
    # Printing verifies nothing, so flags are only reported.
    taken = _answered(arguments.tables, flags.confirming_all() | _given(arguments), member_forces)
    rows = _load_cases(taken)
    if arguments.json:
        counts = {"read": taken.rows_read, "taken": taken.rows_taken, "merged": taken.rows_merged}
        result = {
            "load_cases": rows,
            "rows": counts | {"left_out": taken.left_out.total()},
            "flags": [{"code": flag.code, "text": flag.text.en} for flag in taken.confirmed],
        }
        print(json.dumps(result, indent=2, ensure_ascii=False))
    else:
        _print_table(rows)
    _report(taken, "en")
    return 0


def load_cases_for(position: Position, tables: list[Path], arguments: Namespace) -> LoadCases:
    """For `--loads`. Members lie the usual way up unless `--side` or `--also` says otherwise."""
    language = getattr(arguments, "lang", "en")
    feeds = position.kind.feeds
    if unknown := {name for name, _ in arguments.also} - {feed.id for feed in feeds[1:]}:
        known = ", ".join(feed.id for feed in feeds[1:]) or "none"
        raise CommandError(f"--also: this kind has no feed {min(unknown)!r}. It has: {known}.")
    given = {answer_key("side", feed, feed is feeds[0]): USUAL for feed in feeds}
    given |= (flags.confirming_all() if arguments.confirm else {}) | _given(arguments)
    taken = _answered(
        tables, given, lambda table, answers: take(table, position, answers, language), language
    )
    if unused := {name for name, _ in arguments.also} - {found.feed.id for found in taken.picks}:
        raise CommandError(f"--also: this position takes no forces for {min(unused)!r} from this table.")
    _report(taken, language)
    return taken.loads


def _given(arguments: Namespace) -> dict[str, str]:
    given = reading_answers(arguments)
    given |= {key: value for key in _FEED_OPTIONS if (value := getattr(arguments, key))}
    given |= {flags.flag_key(code): flags.LEAVE_OUT for code in arguments.leave_out}
    for feed, words in arguments.also:
        keys = (f"{name}:{feed}" for name in ("member", "at", "side", "start_node"))
        given |= dict(zip(keys, words.split(","), strict=False))
    return given


def _answered(
    paths: list[Path],
    given: dict[str, str],
    taking: Callable[[ForceTable, Answers], Taken],
    language: str = "en",
) -> Taken:
    check_bytes(sum(path.stat().st_size for path in paths))
    files = [LoadFile(path.name, path.read_bytes()) for path in paths]
    answers = Answers(given)
    try:
        table = read_table(files, answers)
        if "member" in given and not table.has_members:
            print("traglast: The table names no members, so --member has no effect.", file=sys.stderr)
        return taking(table, answers)
    except QuestionError as question:
        raise CommandError(f"{question.text[language]}\nAnswer with {_how_to_answer(question)}") from None


def _how_to_answer(question: QuestionError) -> str:
    name, _, subject = question.key.partition(":")
    options = listing(list(question.options), most=40)
    if name == "flag":
        return f"--confirm or --leave-out {subject}"
    if option := reading_option_for(question):
        return option
    if subject:
        return f"--also {subject}=ID,start|end[,usual|turned[,START_NODE]]. To choose from: {options}"
    return f"--{name.replace('_', '-')} and one of: {options}"


def _load_cases(taken: Taken) -> list[dict[str, Any]]:
    zeros = {"name": "", **dict.fromkeys(MEMBER_FORCES, 0.0)}
    rows = [zeros | row for row in taken.loads.rows()]
    if taken.x and len(set(taken.x)) > 1:
        return [row | {"x": x} for row, x in zip(rows, taken.x, strict=True)]
    return rows


def _print_table(rows: list[dict[str, Any]]) -> None:
    keys = list(dict.fromkeys(key for row in rows for key in row if key != "name"))
    width = max(len(str(row["name"])) for row in [*rows, {"name": "name"}])
    print("name".ljust(width), *(key.rjust(11) for key in keys))
    for row in rows:
        print(
            str(row["name"]).ljust(width), *(f"{row[key]:11.3f}" if key in row else " " * 11 for key in keys)
        )


def _report(taken: Taken, language: str) -> None:
    table = taken.picks[0].member.table
    lines = [
        f"{table.layout.title[language]}: {taken.rows_read} rows read, {taken.rows_taken} taken, "
        f"{taken.rows_merged} merged",
        *(f"{count} left out: {reason[language]}" for reason, count in taken.left_out.items()),
        *(describe_pick(found)[language] for found in taken.picks),
        *(note[language] for note in taken.notes),
        *(flag.text[language] for flag in taken.confirmed),
    ]
    if unused := [use.title for use in table.uses if not use.role]:
        lines.append(f"Columns not used: {listing(unused, most=20)}")
    print(*(f"traglast: {line}" for line in lines if line), sep="\n", file=sys.stderr)
