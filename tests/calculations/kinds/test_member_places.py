"""The worst place of a member need not be one that the load case names."""

from math import sqrt

import numpy as np
import pytest

from tests.calculations.kinds.test_member import RESTRAINED, W_PL_Y, member
from tests.support.positions import changed, checked
from tests.support.properties import assert_sound

GIRDER = {"h": 640, "b": 200, "tw": 12, "tf": 20, "weld": 0}
A, I_Y = 2 * 200 * 20 + 600 * 12, (200 * 640**3 - 188 * 600**3) / 12


def codes(result):
    return [warning.code for warning in result.warnings]


@pytest.mark.parametrize("span_load", ["uniform", "point"])
@pytest.mark.parametrize("moments", [{"My": 0, "My_end": 195}, {"My": -195, "My_mid": 195}])
def test_a_place_with_less_bending_is_of_class_4(moments, span_load):
    """c/t = 50 is of class 3 up to 42/(0.67 + 0.33·ψ) = 50. Only the web in compression loses area."""
    psi, slenderness, N = (42 / 50 - 0.67) / 0.33, 50 / (28.4 * 2), 2600e3
    M = (1 - psi) / (1 + psi) * N / A * I_Y / 300
    A_eff = A - 600 * 12 * (1 - (slenderness - 0.22) / slenderness**2)
    loads = {key: value * 1.005 * M / 195e6 for key, value in moments.items()} | {"N": -N / 1e3}
    result = checked(member(loads, GIRDER, span_load=span_load, **RESTRAINED))
    assert (N / A + 1.005 * M * 320 / I_Y) / 235 < 1
    assert (result.values["section_class"], result.values["section_class_at_x"]) == (3, 4)
    assert result.utilisation == pytest.approx((N / A_eff + M * 320 / I_Y) / 235, rel=3e-4)
    assert result.verdict == "fail"


def test_a_frame_column_of_class_1_keeps_its_class_at_the_pinned_foot():
    result = checked(member({"N": -160, "My": 0, "My_end": 755}, "IPE 600", "S275", **RESTRAINED))
    assert result.utilisation == pytest.approx(755 / (3512 * 0.275), rel=1e-3)


def test_load_cases_with_and_without_a_change_of_class_mix():
    loads = [
        {"N": -2300, "My": 0, "My_end": 200, "Mz_mid": 5},
        {"N": -2300},
        {"N": 500, "My_mid": 300},
        {"stations": [{"x": 0, "N": -2400, "My": -220}, {"x": 5000, "N": -2000, "My": 250}]},
    ]
    assert assert_sound(changed(member({}, GIRDER), loads=loads)) is not None


def test_a_biaxial_peak_between_the_tenth_points():
    """Eq. 6.41 with β = 1, at 2001 places."""
    t = np.linspace(0, 1, 2001)
    M_y, M_z = -65 + 130 * t + 430 * t * (1 - t), 10 - 20 * t + 56 * t * (1 - t)
    loads = {"My": -65, "My_mid": 107.5, "My_end": 65, "Mz": 10, "Mz_mid": 14, "Mz_end": -10}
    along = (M_y / (W_PL_Y * 235e-6)) ** 2 + np.abs(M_z) / (125.2 * 0.235)
    assert along[::200].max() < 0.992 * along.max()
    assert checked(member(loads, **RESTRAINED)).utilisation == pytest.approx(along.max(), rel=5e-4)


@pytest.mark.parametrize("share", [0.1, 0.375, 0.4])
def test_a_point_load_between_two_stations_gives_its_whole_moment(share):
    """140 kN on a span of 5 m, with stations at the quarter points."""
    along = [
        {"x": 5000 * t, "Vz": 140 * ((t < share) - share), "My": 700 * min(t * (1 - share), share * (1 - t))}
        for t in (0, 0.25, 0.5, 0.75, 1)
    ]
    result = checked(member({"stations": along}, **RESTRAINED))
    assert result.values["M_y_Ed"] == pytest.approx(700 * share * (1 - share))
    assert result.checks["section"].utilisation == pytest.approx(
        700 * share * (1 - share) / (W_PL_Y * 235e-6), rel=1e-3
    )
    assert codes(result) == ["load-between-stations"]


def test_stations_that_stop_short_of_an_end_are_flagged():
    assert codes(checked(member({"stations": [{"x": 0}, {"x": 4000, "My": 50}]}))) == ["stations-incomplete"]


def test_the_support_shear_of_a_uniform_load_does_not_act_in_mid_span():
    """V = 4·M/L = 290 kN is 83 % of V_pl,Rd. A clearly other V tells of another load, and holds all along."""

    def section(V):
        result = checked(member({"My_mid": 145, "Vz": V}, length=2000, **RESTRAINED))
        assert result.values["V_z_Ed"] == pytest.approx(290)
        return result.checks["section"].utilisation

    rho = (2 * 250e3 / (2568 * 235 / sqrt(3)) - 1) ** 2
    assert section(290) == pytest.approx(145 / (W_PL_Y * 235e-6), rel=1e-3)
    assert section(250) == pytest.approx(145 / ((W_PL_Y - rho * 7.1 * 278.6**2 / 4) * 235e-6), rel=1e-3)
