"""Snapshots that guard against unintended change. They say nothing about what is right: the cases do.

After an intended change, run `python -m tests.support.snapshots` and read the diff.
"""

import json
import re
from html import unescape
from pathlib import Path

from calculations.engine.verify import verify
from calculations.kinds.position_file import parse
from calculations.sheet.entries import Heading, Line, Statement, Tabulation, flattened
from calculations.sheet.typeset import line_html, statement_html
from tests.support.positions import case, case_names

SNAPSHOTS = Path(__file__).parents[1] / "snapshots"
_AS_TEXT = {
    r'<span class="fraction[^"]*"><span class="top">': "<span><span>{",
    r"</span><span>": "}/</span><span class=bottom>",
    r'<span class="root">': "√<span class=bottom>",
    r"<sub>": "_",
    r"<sup[^>]*>": "^",
}


def figures(result):
    """Every id of the JSON result, with its figure and unit."""
    found = result.to_json()
    described = {
        "verdict": found["verdict"],
        "reservation": "held" if found["reservation"] else "",
        "utilisation": found["utilisation"],
        "governing": found["governing"]["check"],
        "warnings": " ".join(sorted(each["code"] for each in found["warnings"])),
        "detailing": " ".join(sorted(each["id"] for each in found["detailing"])),
    }
    described |= {f"checks.{id}": each["utilisation"] for id, each in found["checks"].items()}
    described |= {f"values.{id} [{each['unit']}]": each["value"] for id, each in found["values"].items()}
    return {id: float(f"{each:.10g}") if type(each) is float else each for id, each in described.items()}


def _as_text(markup):
    for pattern, text in _AS_TEXT.items():
        markup = re.sub(pattern, text, markup)
    text, closers = "", []
    for piece in re.split(r"(<[^>]*>)", markup):
        if piece.startswith("<span"):
            pair = "{}" if "bottom" in piece else "()" if "brackets" in piece else ("", "")
            text += pair[0]
            closers.append(pair[1])
        elif piece == "</span>":
            text += closers.pop()
        elif not piece.startswith("<"):
            text += unescape(piece).replace("\N{NO-BREAK SPACE}", " ")
    return text


def printed_lines(result):
    """The governing load case's calculation in English, as plain text."""
    sheet = result.sheet()
    for entry in (*sheet.load_lines, *flattened(sheet.entries)):
        if isinstance(entry, Heading | Tabulation):
            yield f"{'#' * getattr(entry, 'level', 4)} {entry.title.en}"
            continue
        printer = {Line: line_html, Statement: statement_html}
        formula = next(
            (_as_text(write(entry, "en")) for of, write in printer.items() if isinstance(entry, of)), ""
        )
        yield " | ".join(str(part) for part in (entry.clause, entry.caption, formula) if part)


if __name__ == "__main__":
    SNAPSHOTS.mkdir(exist_ok=True)
    for name in case_names():
        result = verify(parse(case(name)))
        described = json.dumps(figures(result), indent=0, sort_keys=True, ensure_ascii=False)
        (SNAPSHOTS / f"{name}.json").write_text(described + "\n", "utf-8")
        (SNAPSHOTS / f"{name}.txt").write_text("\n".join(printed_lines(result)) + "\n", "utf-8")
