"""One rule, run over many load cases and over one."""

import math

import numpy as np
import pytest

from calculations.engine import batches
from calculations.engine.forces import N
from calculations.inputs.load_cases import LoadCases
from calculations.sheet import Sheet, sqrt
from calculations.sheet.anchors import assign_anchors
from calculations.sheet.errors import InputError, NumericalError
from calculations.sheet.text import Text
from calculations.sheet.units import KN

TITLE = Text.same("A check")


def cases(*forces):
    return LoadCases([f"LC {n + 1}" for n in range(len(forces))], {"N": np.array(forces, float)})


def surveyed(rule, *forces):
    return batches.run_batches(rule, cases(*forces), {"N": N})


def by_sign(sheet, loads):
    with sheet.section(Text.same("Resistance")):
        R = sheet.given("R", 100, KN)
    with sheet.section(Text.same("Check")):
        if sheet.branch(loads["N"] < 0):
            sheet.check("compression", TITLE, loads["N"], R / 2)
        else:
            sheet.check("tension", TITLE, loads["N"], R)


@pytest.mark.parametrize("size", [2, 1000])
def test_each_load_case_takes_its_own_branch(monkeypatch, size):
    monkeypatch.setattr(batches, "BATCH", size)
    found = surveyed(by_sign, 10, -20, 80, -5, 80)
    assert list(found.utilisations["tension"]) == [0.1, -1, 0.8, -1, 0.8]
    assert {id: (o.utilisation, o.case) for id, o in found.worst.items()} == {
        "tension": (0.8, 2),
        "compression": (0.4, 1),
    }


@pytest.mark.parametrize("resistance", [-2, 0])
def test_an_effect_against_no_resistance_fails_and_says_why(resistance):
    sheet = Sheet()
    with np.errstate(all="ignore"):
        line = sheet.check("x", TITLE, sheet.given("E", 2, KN), sheet.given("R", resistance, KN))
    assert line.value == math.inf
    assert "No resistance" in line.remark.en


def test_a_block_counts_only_where_its_condition_holds():
    def rule(sheet, loads):
        with sheet.when(loads["N"] > 0):
            sheet.check("root", TITLE, sqrt(loads["N"]), 1000)
            sheet.warn("large", TITLE, abs(loads["N"]) > 5000)

    found = surveyed(rule, -9, 0.09)
    assert (found.worst["root"].case, found.findings.warnings) == (1, {})
    assert surveyed(rule, -9, -1).worst == {}


def test_no_number_is_a_refusal_never_a_verdict():
    with pytest.raises(NumericalError, match="LC 2"):
        surveyed(lambda sheet, loads: sheet.check("root", TITLE, sqrt(loads["N"]), 1000), 1, -1)


def test_a_refusal_names_the_load_case():
    with pytest.raises(InputError, match=r"load_cases\.N: Load case “LC 3”"):
        surveyed(lambda sheet, loads: sheet.refuse_if(loads["N"] < 0, "load_cases.N", TITLE), 1, 2, -3)


def test_a_second_load_case_repeats_only_what_does_not_depend_on_its_loads():
    sheets = [batches.run(by_sign, Sheet(case), cases(10, 10), {"N": N}) for case in (0, 1)]
    assign_anchors(sheets)
    assert [entry.is_repeat for entry in sheets[1].entries] == [True, True, False, False, False]
    assert [sheets[1].entries[index].anchor for index in (1, 4)] == ["resistance-R", "check-tension--2"]
