"""Equations that no reference case reaches, against hand calculations."""

import pytest

from calculations.sheet import Constant
from calculations.standards.en1993_1_1 import classification, interaction_factors
from calculations.standards.en1993_1_4 import cross_sections
from calculations.standards.en1993_1_5 import patch_loading


@pytest.mark.parametrize(
    ("rule", "arguments", "expected"),
    [
        (classification.raised_for_low_stress, (42, 360, 1, 90), 84),  # 42·√4
        (classification.raised_for_low_stress, (42, 360, 1, 400), 42),
        (interaction_factors.C_m_sway, (0.4,), 0.9),
        (interaction_factors.C_m_sway, (1,), 1),
        (cross_sections.internal_rho_of_2015, (2, 1), 0.36625),  # 0.386 − 0.01975
        (cross_sections.internal_rho_of_2015, (0.1, 1), 1),
        (cross_sections.outstand_rho_of_2015, (2,), 0.453),  # 0.5 − 0.047
        (cross_sections.outstand_rho_of_2015, (0.1,), 1),
        (cross_sections.chi_w_of_2006, (2, False), 0.4175),  # 0.11 + 0.32 − 0.0125
        (cross_sections.chi_w_of_2015, (1.46, False), 0.595),  # 1.19/2
        (cross_sections.chi_w_of_2015, (1.09, True), 0.78),  # 1.56/2
        (cross_sections.chi_w_of_2015, (0.625, True), 1.04),  # 0.65/0.625
        (patch_loading.stiff_bearing_length, (300, 250), 250),
    ],
)
def test_equation(rule, arguments, expected):
    found = rule(*(each if isinstance(each, bool) else Constant(each) for each in arguments))
    assert float(found) == pytest.approx(expected)
