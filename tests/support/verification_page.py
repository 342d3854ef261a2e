"""Compares the cases in tests/cases with their sources. Run as a module, it writes the pages."""

import re
import tomllib
from dataclasses import dataclass
from pathlib import Path

from calculations.engine.verify import verify
from calculations.kinds import KINDS
from calculations.kinds.position_file import parse
from tests.support.positions import CASES, case, case_names

DOCS = Path(__file__).parents[2] / "docs"
FIGURE = re.compile(r"(-?\d+(?:\.(\d+))?)(?: ([^ ±]+))?(?: ±([\d.]+)%)?")
NOTES = """Each case links to all of its figures, and each figure is a test. The inputs are the files in
`tests/cases/`, and `python -m tests.support.verification_page` writes these pages from them.
`tests/cases/faults/` holds further hand calculations, of inputs that are easily misread.

A figure agrees when it is within 0.5 % of the source, or within half a unit of the source's last digit.
Where the source rounds its intermediate values, its row states a wider tolerance. An *independent
calculation* is ours: its arithmetic is written out in the case's `.expected.toml` and uses none of the
product's code. It catches slips in the program, but not a misreading of the standard that both share.
None of this is a certification; the engineer who signs a report answers for it.
"""


@dataclass
class Comparison:
    id: str
    expected: str
    ours: object
    unit: str = ""

    @property
    def figure(self):
        return FIGURE.fullmatch(self.expected)

    @property
    def agrees(self):
        if not self.figure:
            return self.ours == self.expected
        number, decimals, unit, percent = self.figure.groups("")
        tolerance = max(abs(float(number)) * float(percent or 0.5) / 100, 0.5 * 10 ** -len(decimals))
        return (
            isinstance(self.ours, float) and unit == self.unit and abs(self.ours - float(number)) <= tolerance
        )

    def row(self, published):
        figure = FIGURE.fullmatch(published)
        if not figure or not isinstance(self.ours, float):
            return f"| `{self.id}` | {published} | {self.ours} | |"
        number, decimals = float(figure[1]), len(figure[2] or "") + 1
        difference = f"{round((self.ours / number - 1) * 100, 1) + 0.0:+.1f} %" if number else ""
        ours = f"{round(self.ours + 1e-9, decimals) + 0.0:.{decimals}f} {self.unit}".strip()
        return f"| `{self.id}` | {published} | {ours} | {difference} |"


def expectations(name):
    return tomllib.loads((CASES / f"{name}.expected.toml").read_text("utf-8"))


def comparisons(name):
    return compared(expectations(name), verify(parse(case(name))).to_json())


def compared(expected, found):
    headline = found | {"governing": found["governing"]["check"]}
    for key in ("verdict", "utilisation", "governing"):
        if key in expected:
            yield Comparison(key, expected[key], headline[key])
    codes = [warning["code"] for warning in found["warnings"]]
    for code in expected.get("warnings", []):
        yield Comparison("warning", code, code if code in codes else None)
    for id, figure in expected.get("checks", {}).items():
        yield Comparison(id, figure, found["checks"].get(id, {}).get("utilisation"))
    for id, figure in expected.get("values", {}).items():
        value = found["values"].get(id, {})
        yield Comparison(id, figure, value.get("value"), value.get("unit", ""))


def _section(name):
    expected = expectations(name)
    differences = expected.get("differences", {})
    lines = [
        f"## {case(name)['title']}",
        "",
        f"`{name}.toml`. Source: {expected['source'].rstrip('.')}.",
        "",
    ]
    lines += ["| Figure | Source | Ours | Difference |", "|---|---|---|---|"]
    lines += [
        each.row(differences.get(each.id, {}).get("published", each.expected)) for each in comparisons(name)
    ]
    if differences:
        lines += ["", "We differ on purpose:", ""]
        lines += [
            f"- `{id}` (source: {each['published']}): {each['why']}" for id, each in differences.items()
        ]
    return "\n".join(lines) + "\n"


def is_published(name):
    return not expectations(name)["source"].startswith(("Independent", "Hand calculation"))


def _overview_row(name):
    data, expected, compared = case(name), expectations(name), list(comparisons(name))
    differences = [
        abs(each.ours / float(each.figure[1]) - 1) * 100
        for each in compared
        if each.figure and float(each.figure[1]) and each.id not in expected.get("differences", {})
    ]
    anchor = re.sub(r"[^\w -]", "", data["title"].lower()).replace(" ", "-")
    source = re.split(r", as quoted| \(|:|;", expected["source"])[0]
    largest = f"{max(differences):.1f} %" if differences else "–"
    on_purpose = "; we differ on purpose in others" if "differences" in expected else ""
    link = f"[{data['title']}](verification/{data['kind']}.md#{anchor})"
    return f"| {data['kind']} | {link} | {source} | {len(compared)} | {largest}{on_purpose} |"


def pages():
    """The text of each page, by its path."""
    rows, found = [], {}
    for kind in KINDS.values():
        names = [name for name in case_names() if case(name)["kind"] == kind.id]
        names.sort(key=lambda name: not is_published(name))
        rows += map(_overview_row, names)
        title = (
            f"# Verification: {kind.title.en}\n\n[All cases, and how they are compared](../verification.md)\n"
        )
        found[DOCS / "verification" / f"{kind.id}.md"] = "\n".join([title, *map(_section, names)])
    head = [
        "# Verification",
        "",
        "| Kind | Case | Source | Figures | Largest difference |",
        "|---|---|---|---|---|",
    ]
    return found | {DOCS / "verification.md": "\n".join([*head, *rows, "", NOTES])}


if __name__ == "__main__":
    for path, text in pages().items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, "utf-8")
