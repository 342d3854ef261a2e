"""The tables of EN 1993-1-8 for moment joints, against hand calculations."""

import numpy as np
import pytest

from calculations.sheet import Quantity, Sheet
from calculations.standards.en1993_1_8.column_web import Web, buckling_reduction, shear_reduction
from calculations.standards.en1993_1_8.rotational_stiffness import stiffness_ratio
from calculations.standards.en1993_1_8.supplementary_web_plates import thickness_in_tension
from calculations.standards.en1993_1_8.web_panel import added_by_stiffeners


def q(number):
    return Quantity(np.float64(number))


WEB = Web(*map(q, (10, 200, 4000, 235, 210_000, 1, 1)))
# With b_eff·t/A_v = 0.5: ω_1 = 1/√1.325 = 0.86874 and ω_2 = 1/√2.3 = 0.65938.
TABLE_6_3 = {0: 1, 0.5: 1, 0.75: 0.93437, 1: 0.86874, 1.5: 0.76406, 2: 0.65938}


@pytest.mark.parametrize(("beta", "omega"), TABLE_6_3.items())
def test_each_row_of_table_6_3(beta, omega):
    assert float(shear_reduction(Sheet(), WEB, q(200), q(beta))) == pytest.approx(omega, abs=1e-5)


def test_each_load_case_of_a_batch_gets_its_own_row_of_table_6_3():
    omega = shear_reduction(Sheet(np.arange(6)), WEB, q(200), Quantity(np.array([*TABLE_6_3])))
    assert omega.value == pytest.approx([*TABLE_6_3.values()], abs=1e-5)


# λ_p = 0.932·√(b_eff·200·235/21e6) = 0.6235 and 1.2471.
@pytest.mark.parametrize(("b_eff", "rho"), [(200, 1), (800, 0.6733)])
def test_plate_buckling_sets_in_above_0_72(b_eff, rho):
    assert float(buckling_reduction(Sheet(), WEB, q(b_eff))) == pytest.approx(rho, abs=1e-4)


@pytest.mark.parametrize(("M_pl_st", "added"), [(5e6, 24e3), (1e6, 16e3)])
def test_weak_stiffeners_limit_eq_6_8(M_pl_st, added):
    assert float(added_by_stiffeners(q(3e6), q(M_pl_st), q(500))) == pytest.approx(added)


@pytest.mark.parametrize(
    ("plates", "is_butt_welded", "f_y", "t_w_eff"),
    [(1, True, 460, 15), (2, True, 235, 20), (2, False, 355, 14), (1, False, 420, 13)],
)
def test_web_plates_in_tension_count_by_their_welds(plates, is_butt_welded, f_y, t_w_eff):
    found = thickness_in_tension(q(10), plates, is_butt_welded=is_butt_welded, f_y=f_y)
    assert float(found) == pytest.approx(t_w_eff)


# 1.2^2.7 = 1.636 and 1.5^2.7 = 2.988.
@pytest.mark.parametrize(("M_j_Ed", "mu"), [(60, 1), (80, 1.636), (100, 2.988)])
def test_a_joint_softens_above_two_thirds_of_its_resistance(M_j_Ed, mu):
    assert float(stiffness_ratio(q(M_j_Ed), q(100))) == pytest.approx(mu, abs=1e-3)
