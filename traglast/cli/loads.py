"""Print the member forces of a load table in our units and signs: kN, kNm, tension positive."""

import json
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Any

from calculations.inputs.load_cases import MEMBER_FORCES
from calculations.tables import flags
from calculations.tables.importing.importer import ImportResult, member_forces
from calculations.tables.importing.statics import AS_GIVEN, SHEAR_KEY
from traglast.cli.import_options import add_table_arguments, print_import_summary, run_import


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("tables", metavar="TABLE", type=Path, nargs="+", help="CSV, text, xlsx or xls")
    parser.add_argument("--json", action="store_true", help="print JSON")
    add_table_arguments(parser)


def run(arguments: Namespace) -> int:
    # Printing verifies nothing, so flags are only reported.
    imported = run_import(
        arguments.tables, arguments, member_forces, flags.confirming_all() | {SHEAR_KEY: AS_GIVEN}
    )
    rows = _load_cases(imported)
    if arguments.json:
        counts = {"read": imported.rows_read, "taken": imported.rows_taken, "merged": imported.rows_merged}
        result = {
            "load_cases": rows,
            "rows": counts | {"left_out": imported.left_out.total()},
            "flags": [
                *({"code": flag.code, "text": flag.text.en} for flag in imported.confirmed),
                *({"code": "statics", "text": text.en} for text in imported.contradictions),
            ],
        }
        print(json.dumps(result, indent=2, ensure_ascii=False))
    else:
        _print_table(rows)
    print_import_summary(imported, "en")
    return 0


def _load_cases(imported: ImportResult) -> list[dict[str, Any]]:
    zeros = {"name": "", **dict.fromkeys(MEMBER_FORCES, 0.0)}
    rows = [zeros | row for row in imported.loads.rows()]
    if imported.x and len(set(imported.x)) > 1:
        return [row | {"x": x} for row, x in zip(rows, imported.x, strict=True)]
    return rows


def _print_table(rows: list[dict[str, Any]]) -> None:
    keys = list(dict.fromkeys(key for row in rows for key in row if key != "name"))
    width = max(len(str(row["name"])) for row in [*rows, {"name": "name"}])
    print("name".ljust(width), *(key.rjust(11) for key in keys))
    for row in rows:
        print(
            str(row["name"]).ljust(width), *(f"{row[key]:11.3f}" if key in row else " " * 11 for key in keys)
        )
