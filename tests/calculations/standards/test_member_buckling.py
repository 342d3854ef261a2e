"""The tables and equations of member buckling, against hand calculations."""

import pytest

from calculations.sheet import Condition, Constant, Sheet
from calculations.standards.en1993_1_1 import beam_columns, buckling_curves, interaction_factors
from calculations.standards.en1993_1_1 import lateral_torsional_buckling as ltb
from calculations.standards.en1993_1_4 import member_buckling as stainless
from calculations.standards.en1993_1_5 import shear_lag

PLASTIC, ELASTIC = Condition(True), Condition(False)


def numbers(*values):
    return map(Constant, values)


def near(value):
    return pytest.approx(value, abs=1e-4)


@pytest.mark.parametrize(
    ("h", "t_f", "welded", "up_to_s420", "s460"),
    [
        (361, 40, False, ("a", "b"), ("a0", "a0")),
        (361, 41, False, ("b", "c"), ("a", "a")),
        (360, 20, False, ("b", "c"), ("a", "a")),
        (360, 101, False, ("d", "d"), ("c", "c")),
        (600, 40, True, ("b", "c"), ("b", "c")),
        (600, 41, True, ("c", "d"), ("c", "d")),
    ],
)
def test_each_row_of_table_6_2(h, t_f, welded, up_to_s420, s460):
    assert buckling_curves.flexural_curves(h, 300, t_f, "S420", welded=welded) == up_to_s420
    assert buckling_curves.flexural_curves(h, 300, t_f, "S460", welded=welded) == s460


def test_each_row_of_table_6_4():
    curves = [ltb.general_curve(h, 300, welded=welded) for welded in (False, True) for h in (600, 601)]
    assert curves == ["a", "b", "c", "d"]


def test_the_reduction_factors_at_a_slenderness_of_one():
    sheet, one = Sheet(), Constant(1)
    assert buckling_curves.reduction_factor(sheet, one, "b", "y").value == near(0.5970)  # Φ = 1.136
    assert ltb.general_reduction_factor(sheet, one, "a").value == near(0.6656)  # Φ = 1.084
    assert ltb.rolled_reduction_factor(sheet, one, "b", 0.4, 0.75).value == near(0.6997)  # Φ = 0.977
    assert stainless.reduction_factor(sheet, one, "z").value == near(0.4671)  # Φ = 1.304
    assert stainless.lateral_torsional_reduction_factor(sheet, one).value == near(0.5153)  # Φ = 1.228


def test_the_moment_diagram_raises_the_reduction_factor():
    assert ltb.linear_correction_factor(Constant(-1)).value == near(1 / 1.66)
    assert ltb.modified_reduction_factor(Sheet(), *numbers(0.7, 1, 0.9)).value == near(0.7 / 0.954)


def test_each_interaction_sum_has_three_terms():
    terms = (100, 30, 4, 400, 100, 20, 0.9, 0.6)  # 0.25 + 0.9·0.3 + 0.6·0.2
    assert beam_columns.interaction_about_y(*numbers(*terms)).value == near(0.64)
    assert beam_columns.interaction_about_z(*numbers(*terms)).value == near(0.64)
    assert stainless.interaction(*numbers(*terms)).value == near(0.64)


@pytest.mark.parametrize(
    ("slenderness", "column", "k_yy", "k_zz", "k_zy"),
    [
        (0.3, PLASTIC, 0.7875, 0.75, 0.9),
        (0.8, PLASTIC, 0.975, 1.125, 0.92),
        (1.5, PLASTIC, 1.05, 1.275, 0.9),
        (0.8, ELASTIC, 0.93, 0.93, 0.96),
        (1.5, ELASTIC, 0.975, 0.975, 0.95),
    ],
)
def test_tables_b_1_and_b_2(slenderness, column, k_yy, k_zz, k_zy):
    given = (*numbers(0.75, slenderness, 0.5), column)
    assert interaction_factors.k_yy(*given).value == near(k_yy)
    assert interaction_factors.k_zz(*given).value == near(k_zz)
    assert interaction_factors.k_zy_with_torsion(*given).value == near(k_zy)


@pytest.mark.parametrize(("column", "k_yz", "k_zy"), [(PLASTIC, 0.6, 0.6), (ELASTIC, 1, 0.8)])
def test_the_mixed_factors_of_table_b_1(column, k_yz, k_zy):
    assert interaction_factors.k_yz(Constant(1), column).value == k_yz
    assert interaction_factors.k_zy(Constant(1), column).value == k_zy


@pytest.mark.parametrize(
    ("M_h_is_larger", "alpha", "psi", "uniform", "point"),
    [
        (True, 0.5, 0, 0.6, 0.6),
        (True, -0.75, 0.5, 0.7, 0.6),
        (True, -0.75, -0.5, 0.75, 0.7),
        (True, -0.1, 1, 0.4, 0.4),
        (False, 0.5, -1, 0.975, 0.95),
        (False, -0.5, 0.5, 0.925, 0.85),
        (False, -0.5, -1, 0.975, 0.95),
    ],
)
def test_each_row_of_table_b_3(M_h_is_larger, alpha, psi, uniform, point):
    given = (*numbers(psi, alpha, alpha), Condition(M_h_is_larger))
    assert interaction_factors.C_m_with_load(*given, "uniform").value == near(uniform)
    assert interaction_factors.C_m_with_load(*given, "point").value == near(point)


def test_a_linear_diagram_in_table_b_3():
    assert [interaction_factors.C_m_linear(psi).value for psi in numbers(0.5, -1)] == near([0.8, 0.4])


@pytest.mark.parametrize(("slenderness", "k"), [(0.5, 1.2), (1, 1.5), (2, 2.2)])
def test_the_stainless_factor_is_bounded_on_both_sides(slenderness, k):
    assert stainless.interaction_factor(*numbers(slenderness, 0.5)).value == near(k)


def test_shear_lag():
    assert shear_lag.effective_width_factors(0.02) == (1, 1)
    assert shear_lag.effective_width_factors(0.1) == near((1 / 1.064, 1 / 1.592))
    assert shear_lag.effective_area_factor(0.64, 0.5) == near(0.8)
