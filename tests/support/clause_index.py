"""Run as a module, it writes docs/clauses.md: from each clause to its code and its tests."""

import pkgutil
import re
import sys
from importlib import import_module
from pathlib import Path

from calculations import standards
from calculations.engine.verify import verify
from calculations.kinds.position_file import parse
from calculations.sheet.clauses import RULES
from tests.support.positions import case, case_names
from tests.support.verification_page import is_published

ROOT = Path(__file__).parents[2]
PAGE = ROOT / "docs" / "clauses.md"
INTRODUCTION = """# Clauses

From each clause to the function that writes it out, and to a test. A named test calls the function itself.
A [reference case](verification.md) runs it on the way to the compared figures; published ones come first.
`python -m tests.support.clause_index` writes this page.
"""


def rules():
    """The functions of calculations/standards with their citations."""
    for module in pkgutil.walk_packages(standards.__path__, f"{standards.__name__}."):
        import_module(module.name)
    return {rule: cited for rule, cited in RULES.items() if rule.__module__.startswith(standards.__name__)}


def _code_run_by(name):
    position, run = parse(case(name)), set()
    sys.setprofile(lambda frame, event, argument: run.add(frame.f_code))
    try:
        verify(position).sheet()
    finally:
        sys.setprofile(None)
    return run


def _tests_of(rule, cases, sources):
    module, called = rule.__module__.rpartition(".")[2], re.compile(rf"\b{rule.__name__}\b")
    tests = [path for path, text in sources.items() if module in text and called.search(text)]
    links = [f"[{path.stem}](../{path.relative_to(ROOT).as_posix()})" for path in tests[:1]]
    running = [name for name, run in cases.items() if rule.__code__ in run]
    return links + [f"[{name}](../tests/cases/{name}.expected.toml)" for name in running[: 2 - len(links)]]


def _in_order(place):
    return [int(part) if part.isdigit() else part for part in re.split(r"(\d+)", place)]


def page():
    cases = {name: _code_run_by(name) for name in sorted(case_names(), key=lambda n: not is_published(n))}
    paths = sorted((ROOT / "tests" / "calculations" / "standards").glob("test_*.py"))
    sources = {path: path.read_text("utf-8") for path in paths}
    lines, source = [INTRODUCTION.rstrip()], None
    ordered = sorted(rules().items(), key=lambda each: (not each[1].source, _in_order(each[1].en)))
    for rule, cited in ordered:
        if cited.source != source:
            source = cited.source
            lines += ["", f"## {source or 'Other sources'}", "", "| Clause | Code | Tests |", "|---|---|---|"]
        file = rule.__module__.replace(".", "/") + ".py"
        code = f"[`{Path(file).stem}.{rule.__name__}`](../{file})"
        tests = ", ".join(_tests_of(rule, cases, sources)) or "none"
        lines.append(f"| {cited.en.removeprefix(f'{source}, ')} | {code} | {tests} |")
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
