"""Positions for tests: the reference cases, changes to them, and a verification that checks its own print."""

import copy
import math
import tomllib
from functools import cache
from pathlib import Path

import pytest

from calculations.engine.verify import verify
from calculations.kinds.position_file import parse
from calculations.sheet import Line
from calculations.sheet.entries import Statement, flattened, lines_used
from calculations.sheet.errors import InputError, NumericalError
from calculations.sheet.text import LANGUAGES
from calculations.sheet.typeset import line_html, statement_html
from calculations.sizing.trials import apply_changes
from tests.support.calculator import recompute

CASES = Path(__file__).parent.parent / "cases"


@cache
def _case(name):
    return tomllib.loads((CASES / f"{name}.toml").read_text("utf-8"))


def case(name):
    return copy.deepcopy(_case(name))


def case_names():
    return sorted(path.name.removesuffix(".expected.toml") for path in CASES.glob("*.expected.toml"))


def changed(data, changes=None, loads=None):
    """A copy with dotted keys set, or removed where the value is None."""
    data = copy.deepcopy(data)
    apply_changes(data, changes or {})
    if loads is not None:
        data["load_cases"] = loads
    return data


def checked(data):
    result = verify(parse(data))
    for index, load_case in enumerate(result.governing_cases()[:3]):
        assert_true_as_printed(result.sheet(load_case), LANGUAGES if index == 0 else ("en",))
    return result


def refused(data):
    with pytest.raises(InputError) as caught:
        verify(parse(data))
    assert not isinstance(caught.value, NumericalError), caught.value
    return {problem.path: problem.message.en for problem in caught.value.problems}


def assert_true_as_printed(sheet, languages=LANGUAGES):
    entries = [*sheet.load_lines, *flattened(sheet.entries)]
    anchors = [entry.anchor for entry in entries]
    assert len(set(anchors)) == len(anchors)
    for entry in entries:
        assert not (isinstance(entry, Line) and math.isnan(entry.value)), f"{entry.symbol} is NaN"
        for used in lines_used(entry):
            assert used.anchor, f"{entry.anchor} uses {used.symbol}, which is not printed"
    for language in languages:
        printed = [line_html(entry, language) for entry in entries if isinstance(entry, Line)]
        printed += [statement_html(entry, language) for entry in entries if isinstance(entry, Statement)]
        assert recompute("".join(f"<p>{each}</p>" for each in printed)) > 0
