"""A printed line must be true as it stands."""

import operator

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import html

from calculations.sheet import Constant, Sheet, maximum, minimum, sqrt, where
from calculations.sheet.numbers import plain, utilisation_text
from calculations.sheet.text import Text
from calculations.sheet.typeset import line_html, prose_html, statement_html
from calculations.sheet.units import KN, KNM, MM, MPA, N_PER_MM, NO_UNIT
from tests.support.calculator import recompute

TITLE = Text.same("A check")


def words(markup):
    return html.fragment_fromstring(markup, create_parent="p").text_content().replace("\xa0", " ")


def printed(build, *numbers, unit=NO_UNIT, language="en"):
    sheet = Sheet()
    line = sheet.let(
        "x", build(*(sheet.given(name, n) for name, n in zip("abc", numbers, strict=False))), unit
    )
    markup = line_html(line, language)
    assert recompute(markup) >= 1
    return words(markup)


def test_brackets_are_kept():
    assert (
        printed(lambda a, b, c: a * (b + c), 2.3, 5.2, 3.1) == "x = a · (b + c) = 2.3 · (5.2 + 3.1) = 19.09"
    )
    assert printed(lambda a, b, c: a - (b - c), 9, 5, 1) == "x = a − (b − c) = 9 − (5 − 1) = 5"
    assert printed(lambda a, b: a - b, 9, -5) == "x = a − b = 9 − (−5) = 14"
    assert printed(lambda a: a**2, -3) == "x = a2 = (−3)2 = 9"
    assert printed(lambda a, b, c: a / (b * c), 12, 2, 3).endswith("= 2")


def test_small_values_keep_their_figures_and_noise_prints_as_zero():
    assert printed(lambda a: 2 * a, 6e-6).endswith("= 1.2·10⁻⁵")
    assert printed(lambda a, b: a - 3 * b, 0.3, 0.1).endswith("= 0")
    assert (plain(-0.0), plain(13740.7), plain(0.00123456, "de"), plain(2.5e9)) == (
        "0",
        "13741",
        "0,001235",
        "2.5·10⁹",
    )


def test_an_input_is_shown_as_typed():
    assert words(line_html(Sheet().given("a", 5.65712, MM), "de")) == "a = 5,65712 mm"


def test_digits_are_added_where_a_difference_needs_them():
    sheet = Sheet()
    a, b = (sheet.found(name, value, MM, TITLE) for name, value in (("a", 1000.12345), ("b", 1000.0)))
    assert (
        words(line_html(sheet.let("d", a - b, MM), "en")) == "d = a − b = 1000.1235 mm − 1000 mm = 0.1235 mm"
    )


def test_the_calculator_notices_a_wrong_unit_and_a_wrong_result():
    sheet = Sheet()
    per_length = sheet.given("F", 10, KN) / sheet.given("l", 100, MM)
    right = line_html(sheet.let("q", per_length, N_PER_MM), "en")
    assert recompute(right) == 1
    for wrong in (
        line_html(sheet.let("q", per_length, MPA), "en"),
        right.replace('result">100', 'result">101'),
    ):
        with pytest.raises(AssertionError):
            recompute(wrong)


def test_a_branch_prints_the_side_taken_and_why():
    line = printed(lambda a: where(a <= 0.72, 1, 0.5 * a), 0.8)
    assert line == "x = 0.5 · a = 0.5 · 0.8 = 0.4 since a = 0.8 > 0.72"


@pytest.mark.parametrize(
    ("value", "shown"), [(1.004, "1.01"), (0.9803, "0.99"), (0.07, "0.07"), (1, "1.00"), (0, "0.00")]
)
def test_a_utilisation_is_never_rounded_down(value, shown):
    assert utilisation_text(value) == shown


def test_a_narrow_failure_is_printed_with_digits_that_show_it():
    sheet = Sheet()
    line = sheet.check(
        "m", TITLE, sheet.found("M", 35.4301e6, KNM, TITLE), sheet.found("R", 35.43e6, KNM, TITLE)
    )
    assert "35.4301 kNm" in words(line_html(line, "en"))
    assert words(line_html(line, "en")).endswith("= 1.001 > 1 ✗")


def test_two_formulas_that_are_compared_both_show_their_results():
    sheet = Sheet()
    d, t, epsilon = sheet.given("d", 196, MM), sheet.given("t", 8, MM), sheet.given("ε", 0.81)
    sheet.require("web", TITLE, d / t <= 69 * epsilon)
    sheet.require("gap", TITLE, d - t >= 2 * t * epsilon)
    sheet.require("area", TITLE, d * t >= t * t)
    markup = [statement_html(statement, "en") for statement in sheet.entries[-3:]]
    assert recompute("".join(markup)) == 3
    assert [words(each) for each in markup] == [
        "dt = 196 mm8 mm = 24.5 ≤ 69 · ε = 69 · 0.81 = 55.89 ✓",
        "d − t = 196 mm − 8 mm = 188 mm ≥ 2 · t · ε = 2 · 8 mm · 0.81 = 12.96 mm ✓",
        "d · t = 196 mm · 8 mm ≥ t · t = 8 mm · 8 mm ✓",
    ]


def test_a_detailing_rule_met_exactly_holds_despite_floating_point():
    sheet = Sheet()
    sheet.require("pitch", TITLE, sheet.given("p", 55, MM) >= 2.2 * sheet.given("d", 25, MM))
    assert not sheet.findings.violations
    assert words(statement_html(sheet.entries[-1], "en")) == "p = 55 mm ≥ 2.2 · d = 2.2 · 25 mm = 55 mm ✓"


def test_captions_set_symbols_and_escape_markup():
    assert prose_html("f_y < F_t,Rd, so") == "<i>f</i><sub>y</sub> &lt; <i>F</i><sub>t,Rd</sub>, so"


def _combined(operands):
    binary = st.sampled_from([operator.add, operator.sub, operator.mul, operator.truediv, minimum, maximum])
    unary = st.sampled_from([operator.neg, abs, lambda x: x**2, lambda x: sqrt(abs(x))])
    return st.builds(lambda f, a, b: f(a, b), binary, operands, operands) | st.builds(
        lambda f, a: f(a), unary, operands
    )


leaves = st.builds(lambda n: Sheet().found("a", n / 7, NO_UNIT, TITLE), st.integers(-999, 999).filter(bool))


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@given(st.recursive(leaves | st.builds(Constant, st.integers(1, 9)), _combined, max_leaves=8))
def test_any_formula_is_true_as_printed(formula):
    line = Sheet().let("x", formula + 1 + 1)
    if np.isfinite(line.value):
        assert recompute(line_html(line, "de")) == 1
