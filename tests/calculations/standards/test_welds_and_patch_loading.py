"""Hand calculations with round figures."""

import pytest

from calculations.sheet import Constant
from calculations.standards.en1993_1_5 import patch_loading
from calculations.standards.en1993_1_8 import fillet_welds, unstiffened_flange


def value(formula, *arguments):
    return float(formula(*(Constant(each) if isinstance(each, int | float) else each for each in arguments)))


@pytest.mark.parametrize(
    ("type", "a", "c", "k_F"),
    [
        ("span", None, None, 6),
        ("span", 1000, None, 6.5),
        ("through", 1000, None, 4),
        ("end", None, 150, 5),
        ("end", None, 400, 6),
    ],
)
def test_buckling_factors_of_figure_6_1(type, a, c, k_F):
    assert value(patch_loading.buckling_factor, type, 500, a, 100, c) == pytest.approx(k_F)


@pytest.mark.parametrize(
    ("a", "l_e", "l_y"),
    [(None, None, 220), (200, None, 200), (None, 10, 10 + 10 * 18**0.5), (None, 40, 90)],
    ids=["Eq. 6.10", "stiffeners", "Eq. 6.11", "Eq. 6.12"],
)
def test_the_shortest_loaded_length_counts(a, l_e, l_y):
    """s_s = 100, t_f = 10, m_1 = 16 and m_2 = 9."""
    assert value(patch_loading.loaded_length, 100, 10, 16, 9, a, l_e) == pytest.approx(l_y)


def test_only_a_joint_longer_than_150_throats_is_reduced():
    assert value(fillet_welds.long_joint_factor, 300, 4) == 1
    assert value(fillet_welds.long_joint_factor, 1200, 4) == pytest.approx(0.8)
    assert value(fillet_welds.throat_of_long_joint, 1200, 3.2) == pytest.approx(4)


def test_a_thin_or_weak_flange_holds_less_of_the_plate():
    assert value(unstiffened_flange.factor_k, 20, 10, 235, 235) == 1
    assert value(unstiffened_flange.factor_k, 12, 20, 230, 460) == pytest.approx(0.3)
    assert value(unstiffened_flange.effective_width, 8, 15, 0.5, 12) == pytest.approx(80)
