"""The sheet, not the rule, decides what is printed."""

import numpy as np
import pytest

from calculations.sheet import (
    EN_1993_1_1,
    STATICS,
    Quantity,
    Sheet,
    Text,
    at_least,
    at_most,
    clause,
    sqrt,
    where,
)
from calculations.sheet.entries import Statement, lines_used, reasons

TITLE = Text.same("A check")


def given(sheet, **numbers):
    return [sheet.given(symbol, number) for symbol, number in numbers.items()]


def symbols(line):
    return "".join(each.symbol for each in lines_used(line))


def test_a_term_vanishes_with_its_force_but_a_difference_or_a_dimension_stays():
    sheet = Sheet()
    a, b, k, c, zero = given(sheet, a=3, b=3, k=2, c=0, z=0)
    zero.is_load = True
    assert symbols(sheet.let("x", a + c)) == "ac"
    assert sheet.let("x", sqrt(abs(a) ** 2 + zero**2)).formula.operands == (a,)
    assert symbols(sheet.let("x", a + k * abs(zero) / b - zero**2)) == "a"
    assert symbols(sheet.let("x", k + (a - b))) == "kab"
    assert symbols(sheet.let("x", k * zero)) == "kz"
    assert set(symbols(sheet.let("x", where(a + zero / k > b, a, b)))) == {"a", "b"}


def test_a_limit_prints_only_where_it_decides():
    sheet = Sheet()
    a, limit = given(sheet, a=3, L=5)
    assert [symbols(sheet.let("x", bound(a, limit))) for bound in (at_most, at_least)] == ["a", "aL"]
    assert list(at_most(Quantity(np.array([3.0, 7.0])), limit).value) == [3, 5]


def test_a_condition_is_stated_once():
    sheet = Sheet()
    a, b = given(sheet, a=3, b=5)
    is_less = a < b
    assert len(list(reasons(sheet.let("x", where(is_less, a, b)).formula))) == 1
    for _ in range(2):
        with sheet.when(is_less):
            line = sheet.let("x", where(~is_less, a, b))
    assert (line.value, list(reasons(line.formula))) == (5, [])
    assert sum(isinstance(entry, Statement) for entry in sheet.entries) == 1


@pytest.mark.parametrize("cases", [0, np.arange(2)])
def test_a_formula_carries_its_clause_to_its_check(cases):
    @clause(EN_1993_1_1, "Eq. 6.5")
    def in_tension(N_Ed, N_t_Rd):
        return N_Ed / N_t_Rd

    sheet = Sheet(cases)
    with sheet.clause(STATICS):
        check = sheet.check("tension", TITLE, in_tension(*given(sheet, N=3, R=4)))
    assert (check.value, check.check.clause.de) == (0.75, "EN 1993-1-1, Gl. 6.5")
    assert list(sheet.findings.sources) == [EN_1993_1_1]


def test_a_rule_that_takes_the_sheet_writes_under_its_clause():
    @clause(STATICS)
    def doubled(sheet, a):
        return sheet.let("x", 2 * a)

    sheet = Sheet()
    assert doubled(sheet, *given(sheet, a=3)).clause is STATICS
    assert sheet.let("y", 1).clause is None
