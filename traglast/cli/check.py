"""Verify a position file. Exit status 0: passes, perhaps with a reservation; 1: fails; 2: bad input."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from calculations.engine.result import Result
from calculations.engine.verify import verify
from calculations.sheet.numbers import passes, utilisation_text
from calculations.sheet.text import Text
from traglast.cli.inputs import add_position_arguments, exit_status, read_position

UTILISATION = Text("Utilisation", "Ausnutzung")
HEADS = (
    Text("Check", "Nachweis"),
    UTILISATION,
    Text("Load case", "Lastfallkombination"),
    Text("Clause", "Abschnitt"),
)
FAILS = Text("fails", "nicht erfüllt")
BREACH = Text("Detailing rule broken", "Konstruktionsregel verletzt")
WARNING = Text("Warning", "Warnung")
HINT = Text("What helps", "Abhilfe")


def add_arguments(parser: ArgumentParser) -> None:
    add_position_arguments(parser)
    parser.add_argument("--json", action="store_true", help="print the result for a program to read")


def run(arguments: Namespace) -> int:
    result = verify(read_position(arguments))
    if arguments.json:
        print(json.dumps(result.to_json(arguments.lang), indent=2, allow_nan=False))
    else:
        print("\n".join(_lines(result, arguments.lang)))
    return exit_status(result.verdict)


def headline(result: Result, language: str) -> str:
    governing, figure = result.governing, utilisation_text(result.utilisation, language)
    reason = f"\n{result.ignore_reason[language]}" if result.ignore_reason else ""
    return (
        f"{result.headline[language]}. {UTILISATION[language]} {figure}: "
        f"{governing.check.title[language]}, {result.case_name(governing.case)}{reason}"
    )


def _lines(result: Result, language: str) -> Iterator[str]:
    yield result.position.inputs.title or result.position.kind.title[language]
    yield ""
    yield from _table(result, language)
    yield ""
    for breach in result.findings.violations:
        yield f"{BREACH[language]}: {breach.title[language]} ({breach.key})"
    for warning in result.warnings:
        yield f"{WARNING[language]}: {warning.text[language]}"
    if not passes(result.utilisation) and (hint := result.governing.check.hint):
        yield f"{HINT[language]}: {hint[language]}"
    yield headline(result, language)


def _table(result: Result, language: str) -> Iterator[str]:
    rows = [[head[language] for head in HEADS]]
    for outcome in result.checks.values():
        figure = utilisation_text(outcome.utilisation, language)
        rows.append(
            [
                outcome.check.title[language],
                figure if passes(outcome.utilisation) else f"{FAILS[language]} {figure}",
                result.case_name(outcome.case),
                outcome.check.clause[language] if outcome.check.clause else "",
            ]
        )
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for title, figure, case, clause in rows:
        yield f"{title:{widths[0]}}  {figure:>{widths[1]}}  {case:{widths[2]}}  {clause}".rstrip()
