"""No id, figure or printed line of a reference case changes unnoticed: see tests/support/snapshots.py."""

import json

import pytest

from calculations.engine.verify import verify
from calculations.kinds.position_file import parse
from tests.support.positions import case, case_names
from tests.support.snapshots import SNAPSHOTS, figures, printed_lines

every_case = pytest.mark.parametrize("name", case_names())


@every_case
def test_ids_units_and_figures_are_unchanged(name):
    frozen = json.loads((SNAPSHOTS / f"{name}.json").read_text("utf-8"))
    assert figures(verify(parse(case(name)))) == {
        id: pytest.approx(each, rel=1e-8, abs=1e-9) if type(each) is float else each
        for id, each in frozen.items()
    }


@every_case
def test_printed_lines_are_unchanged(name):
    frozen = (SNAPSHOTS / f"{name}.txt").read_text("utf-8").splitlines()
    assert list(printed_lines(verify(parse(case(name))))) == frozen
