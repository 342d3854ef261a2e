"""Print the member forces of a load table in our units and signs: kN, kNm, tension positive."""

import json
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Any

from calculations.inputs.load_cases import MEMBER_FORCES
from calculations.tables import flags
from calculations.tables.statics import AS_GIVEN, SHEAR_KEY
from calculations.tables.taking import ImportResult, member_forces
from traglast.cli.taking_options import add_table_arguments, answered, report_taking


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("tables", metavar="TABLE", type=Path, nargs="+", help="CSV, text, xlsx or xls")
    parser.add_argument("--json", action="store_true", help="print JSON")
    add_table_arguments(parser)


def run(arguments: Namespace) -> int:
    # Printing verifies nothing, so flags are only reported.
    taken = answered(
        arguments.tables, arguments, member_forces, flags.confirming_all() | {SHEAR_KEY: AS_GIVEN}
    )
    rows = _load_cases(taken)
    if arguments.json:
        counts = {"read": taken.rows_read, "taken": taken.rows_taken, "merged": taken.rows_merged}
        result = {
            "load_cases": rows,
            "rows": counts | {"left_out": taken.left_out.total()},
            "flags": [
                *({"code": flag.code, "text": flag.text.en} for flag in taken.confirmed),
                *({"code": "statics", "text": text.en} for text in taken.contradictions),
            ],
        }
        print(json.dumps(result, indent=2, ensure_ascii=False))
    else:
        _print_table(rows)
    report_taking(taken, "en")
    return 0


def _load_cases(taken: ImportResult) -> list[dict[str, Any]]:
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
