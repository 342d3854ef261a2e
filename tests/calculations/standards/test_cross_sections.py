"""The tables for plates against themselves: each general formula must meet the table's special columns."""

import pytest

from calculations.sheet import Constant, Sheet
from calculations.standards.en1993_1_1.classification import internal_classes_1_and_2
from calculations.standards.en1993_1_5.effective_widths import internal_k_sigma, outstand_k_sigma
from calculations.standards.section_rules import CARBON, STAINLESS

ONE = Constant(1)
each_family = pytest.mark.parametrize("rules", [CARBON, *STAINLESS.values()], ids=["carbon", *STAINLESS])


@each_family
@pytest.mark.filterwarnings("ignore:invalid value")  # from the side of a `where` that is not taken
def test_table_5_2_with_bending_and_compression_meets_its_other_columns(rules):
    table = rules.class_limits
    for alpha, psi, column in ((0.5, -1, table.internal_in_bending), (1, 1, table.internal_in_compression)):
        limits = internal_classes_1_and_2(Constant(alpha), ONE, table)
        limits.append(rules.internal_class_3(Sheet(), Constant(psi), ONE, table))
        assert list(map(float, limits)) == pytest.approx(column, abs=0.05)


@each_family
def test_an_internal_plate_is_fully_effective_up_to_about_the_limit_of_class_3(rules):
    at_limit = Constant(rules.class_limits.internal_in_compression[2] / (28.4 * 2))
    assert float(rules.internal_rho(at_limit, ONE)) > 0.94
    assert float(rules.internal_rho(2 * at_limit, ONE)) < 0.7


@pytest.mark.parametrize(("psi", "internal", "outstand"), [(1, 4.0, 0.43), (0, 7.81, 0.57), (-1, 23.9, 0.85)])
def test_buckling_factors_meet_the_figures_of_tables_4_1_and_4_2(psi, internal, outstand):
    assert float(internal_k_sigma(Constant(psi))) == pytest.approx(internal, abs=0.03)
    assert float(outstand_k_sigma(Constant(psi))) == pytest.approx(outstand)
