from math import pi, sqrt

import numpy as np
import pytest

from tests.support.positions import case, changed, checked, refused
from tests.support.properties import assert_sound

# IPE 300 by the producers' tables.
A, I_Y, I_Z, I_T, I_W, W_PL_Y, W_PL_Z = 5381, 8356e4, 603.8e4, 20.0e4, 126.3e9, 628.4e3, 125.2e3
RESTRAINED = {"length_y": 0, "length_z": 0, "length_t": 0, "length_lt": 0}


def member(forces, section="IPE 300", steel="S235", *, length=5000, annex="EN", **buckling):
    return {
        "kind": "member",
        "annex": annex,
        "member": {"section": section, "steel": steel, "length": length},
        "buckling": buckling,
        "load_cases": [forces],
    }


def chi(slenderness, alpha, plateau=0.2, beta=1.0):
    phi = 0.5 * (1 + alpha * (slenderness - plateau) + beta * slenderness**2)
    return min(1 / (phi + sqrt(phi**2 - beta * slenderness**2)), 1)


def uniform_critical_moment(length):
    euler = pi**2 * 210000 * I_Z / length**2
    return euler * sqrt(I_W / I_Z + 80770 * I_T / euler) / 1e6


def utilisations(result):
    return {id: outcome.utilisation for id, outcome in result.checks.items()}


def test_tension_takes_gamma_M0_under_the_german_annex():
    assert checked(member({"N": 1000}, annex="DE")).utilisation == pytest.approx(1000e3 / (A * 235), rel=1e-3)


@pytest.mark.parametrize(
    ("section", "steel", "alphas"),
    [
        ("IPE 300", "S235", (0.21, 0.34)),
        ("IPE 300", "S460", (0.13, 0.13)),
        ("HEB 300", "S355", (0.34, 0.49)),
        ("UB 1016x305x393", "S355", (0.34, 0.49)),
        ({"h": 400, "b": 300, "tw": 20, "tf": 50, "weld": 6}, "S355", (0.49, 0.76)),
        ({"h": 400, "b": 300, "tw": 20, "tf": 30, "weld": 6}, "1.4301", (0.49, 0.76)),
    ],
)
def test_flexural_buckling_curves(section, steel, alphas):
    values = checked(member({"N": -100}, section, steel, length=9000)).values
    expected = [chi(values[f"lambda_{axis}"], alpha) for axis, alpha in zip("yz", alphas, strict=True)]
    assert [values["chi_y"], values["chi_z"]] == pytest.approx(expected)


def test_torsional_buckling_governs_between_close_lateral_restraints():
    N_cr = (80770 * I_T + pi**2 * 210000 * I_W / 5000**2) * A / (I_Y + I_Z)
    result = checked(member({"N": -500}, length_z=1250, annex="DE"))
    assert result.governing.check.id == "buckling_torsional"
    assert result.utilisation == pytest.approx(
        500e3 * 1.1 / (chi(sqrt(A * 235 / N_cr), 0.34) * A * 235), rel=2e-3
    )


@pytest.mark.parametrize(
    ("annex", "method", "curve", "k_c", "gamma"),
    [
        ("EN", "rolled", (0.34, 0.4, 0.75), 1 / 1.33, 1),
        ("DE", "rolled", (0.34, 0.4, 0.75), 1 / 1.33, 1.1),
        ("UK", "rolled", (0.34, 0.4, 0.75), 1 / sqrt(1.77), 1),
        ("EN", "general", (0.21, 0.2, 1), 1, 1),
    ],
)
def test_lateral_torsional_buckling_by_annex_and_method(annex, method, curve, k_c, gamma):
    slenderness = sqrt(W_PL_Y * 235e-6 / (1.77 * uniform_critical_moment(8000)))
    f = 1 - 0.5 * (1 - k_c) * (1 - 2 * (slenderness - 0.8) ** 2)
    result = checked(member({"My": 50, "My_end": 0}, length=8000, annex=annex, ltb_method=method))
    assert result.governing.check.id == "lateral_torsional"
    assert result.values["M_b_Rd"] == pytest.approx(
        chi(slenderness, *curve) / f * W_PL_Y * 235e-6 / gamma, rel=3e-3
    )


def test_welded_beams_under_the_british_annex():
    girder = {"h": 600, "b": 250, "tw": 12, "tf": 16, "weld": 5}
    values = checked(member({"My": 100}, girder, annex="UK")).values
    assert values["chi_LT"] == pytest.approx(chi(values["lambda_LT"], 0.76))
    assert "3.2" in refused(member({"My": 100}, girder | {"h": 800}, annex="UK"))["buckling.ltb_method"]


def test_another_buckling_length_takes_a_uniform_moment():
    values = checked(member({"N": -100, "My": 50, "My_end": -50}, length_lt=2500, length_y=9000)).values
    assert [values[id] for id in ("C1", "k_c", "C_my", "C_mLT")] == [1, 1, 1, 1]
    assert values["M_cr"] == pytest.approx(uniform_critical_moment(2500), rel=3e-3)


def test_the_height_of_the_load():
    def M_cr(moment, height, **buckling):
        return checked(member({"My_mid": moment}, load_height=height, **buckling)).values["M_cr"]

    euler = pi**2 * 210000 * I_Z / 5000**2
    arm, lowering = uniform_critical_moment(5000) * 1e6 / euler, 0.454 * 150
    top, bottom = (1.127 * euler * (sqrt(arm**2 + lowering**2) + s * lowering) / 1e6 for s in (-1, 1))
    assert (M_cr(50, 150), M_cr(50, -150)) == pytest.approx((top, bottom), rel=0.01)
    assert (M_cr(-50, -150), M_cr(-50, 150)) == pytest.approx((top, bottom), rel=0.01)
    assert M_cr(50, 150, length_lt=2500) < 0.8 * uniform_critical_moment(2500)


def test_an_own_C1_does_not_hide_the_height_of_the_load():
    assert checked(member({"My": 50}, load_height=150, C1=1.13)).values["C2"] == pytest.approx(0.46)


@pytest.mark.parametrize("sign", [1, -1])
def test_a_single_moment_does_not_hide_the_height_of_the_load(sign):
    euler = pi**2 * 210000 * I_Z / 5000**2
    arm, lowering = uniform_critical_moment(5000) * 1e6 / euler, 0.46 * 150
    values = checked(member({"My": sign * 50}, load_height=sign * 150)).values
    assert values["M_cr"] == pytest.approx(euler * (sqrt(arm**2 + lowering**2) - lowering) / 1e6, rel=3e-3)
    assert checked(member({"My": 50, "My_end": 0}, load_height=150)).values["C2"] == 0


def test_an_own_C2_gives_no_relief_to_uplift_on_the_bottom_flange():
    """Access Steel's example SX001a, upside down."""
    data = member({"My_mid": -90}, "IPE 330", length=5700, load_height=-165, C2=0.454)
    assert checked(data).values["M_cr"] == pytest.approx(113.9, rel=3e-3)


def test_C1_is_printed_beside_an_estimate_by_hand():
    values = checked(member({"My": 50, "My_end": 0})).values
    assert values["C1_estimate"] == pytest.approx(sqrt(35 / (1 + 9 * 0.75**2 + 16 * 0.5**2 + 9 * 0.25**2)))
    assert values["C1"] == pytest.approx(values["C1_estimate"], rel=0.03)


def test_torsional_buckling_interacts_with_its_own_slenderness():
    """Rails hold the column sideways every metre, but not against twist."""
    result = checked(member({"N": -500, "My": 40}, length_z=1000))
    values, found = result.values, utilisations(result)
    n_z, n_T, bending = 500 / values["N_b_z_Rd"], 500 / values["N_b_T_Rd"], 40 / values["M_b_Rd"]
    assert found["interaction_z"] == pytest.approx(n_z + (0.6 + values["lambda_z"]) * bending)
    k = 1 - 0.1 * values["lambda_T"] * n_T / 0.75
    assert found["interaction_torsional"] == pytest.approx(n_T + k * bending)
    assert result.governing.check.id == "interaction_torsional"


@pytest.mark.parametrize(
    ("moments", "span_load", "C_m"),
    [
        ((100, 75, 50), "uniform", 0.6 + 0.4 * 0.5),
        ((100, 0, -100), "uniform", 0.4),
        ((0, 100, 0), "uniform", 0.95),
        ((0, 100, 0), "point", 0.90),
        ((100, 80, 0), "uniform", 0.2 + 0.8 * 0.8),
        ((-100, 50, -100), "uniform", 0.1 + 0.8 * 0.5),
        ((-100, 75, 0), "point", 0.8 * 0.75),
        ((50, 60, -100), "uniform", 0.1 * 1.5 + 0.8 * 0.6),
        ((50, 60, -100), "point", 0.2 * 0.5 + 0.8 * 0.6),
        ((-40, 100, 10), "uniform", 0.95 - 0.05 * 0.4 * 0.5),
        ((-40, 100, 10), "point", 0.90 - 0.10 * 0.4 * 0.5),
    ],
)
def test_equivalent_moment_factors(moments, span_load, C_m):
    forces = dict(zip(("My", "My_mid", "My_end"), moments, strict=True)) | {"N": -50}
    values = checked(member(forces, span_load=span_load, sway=True)).values
    assert (values["C_mLT"], values["C_my"]) == pytest.approx((C_m, max(C_m, 0.9)))


@pytest.mark.parametrize(
    ("moments", "span_load", "k_c"),
    [
        ((-60, 30, -60), "uniform", 0.90),
        ((0, 30, -60), "uniform", 0.91),
        ((-60, 60, -60), "point", 0.77),
        ((-30, 60, 0), "uniform", 0.94),
    ],
)
def test_correction_factor(moments, span_load, k_c):
    forces = dict(zip(("My", "My_mid", "My_end"), moments, strict=True))
    assert checked(member(forces, span_load=span_load)).values["k_c"] == pytest.approx(k_c)


def test_k_zy_takes_its_bound_as_a_lower_one():
    length = 1.5 * pi * sqrt(210000 * I_Z / (A * 235))
    N = 0.5 * chi(1.5, 0.34) * A * 0.235
    assert checked(member({"N": -N, "My": 10}, length=length)).values["k_zy"] == pytest.approx(
        0.933, abs=5e-4
    )


def test_a_member_that_cannot_twist_takes_table_B_1():
    N_Rk = A * 0.235
    lambda_y, lambda_z = (sqrt(A * 235 * 3000**2 / (pi**2 * 210000 * I)) for I in (I_Y, I_Z))
    n_y, n_z = 250 / (chi(lambda_y, 0.21) * N_Rk), 250 / (chi(lambda_z, 0.34) * N_Rk)
    k_yy, k_zz = 1 + (lambda_y - 0.2) * n_y, 0.6 * (1 + (2 * lambda_z - 0.6) * n_z)
    m_y, m_z = 60 / (W_PL_Y * 235e-6), 8 / (W_PL_Z * 235e-6)
    forces = {"N": -250, "My": 60, "Mz": 8, "Mz_end": 0}
    found = utilisations(checked(member(forces, length=3000, length_lt=0, length_t=0)))
    assert found["interaction_y"] == pytest.approx(n_y + k_yy * m_y + 0.6 * k_zz * m_z, rel=1e-3)
    assert found["interaction_z"] == pytest.approx(n_z + 0.6 * k_yy * m_y + k_zz * m_z, rel=1e-3)


def test_class_3_takes_the_elastic_interaction_factors():
    values = checked(member({"N": -600, "My": 80, "Mz": 10}, "HEA 280", "S355")).values
    n_y, n_z = 600 / values["N_b_y_Rd"], 600 / values["N_b_z_Rd"]
    k_zz = 1 + 0.6 * values["lambda_z"] * n_z
    expected = [1 + 0.6 * values["lambda_y"] * n_y, k_zz, 1 - 0.05 * values["lambda_z"] * n_z / 0.75, k_zz]
    assert [values[id] for id in ("k_yy", "k_yz", "k_zy", "k_zz")] == pytest.approx(expected)


def test_biaxial_bending_without_compression_interacts_with_lateral_torsional_buckling():
    result = checked(member({"My": 50, "Mz": 10}))
    assert result.utilisation == pytest.approx(
        50 / result.values["M_b_Rd"] + 10 / (W_PL_Z * 235e-6), rel=1e-3
    )


def test_a_restrained_beam_is_not_charged_with_gamma_M1():
    result = checked(member({"My": 100}, annex="DE", length_lt=0))
    assert result.utilisation == pytest.approx(100 / (W_PL_Y * 235e-6), rel=1e-3)


def test_stainless_steel_by_the_amendment_of_2015():
    """The design manual's column, free in every mode: c/t = 15.67 and 30.33, ε = 1.0086."""
    free = {"options.stainless_rules": None, "buckling": None}
    result = checked(changed(case("member"), free, [{"N": -120, "My": 12, "My_end": 0, "Mz": 2}]))
    values, slenderness = result.values, 94 / 6 / (28.4 * 1.0086 * sqrt(0.43))
    assert values["A_eff"] * 100 == pytest.approx(
        3528 - 4 * 94 * 6 * (1 - 1 / slenderness + 0.188 / slenderness**2), rel=1e-4
    )
    assert values["chi_LT_mod"] == pytest.approx(chi(values["lambda_LT"], 0.76, 0.4))
    n = 120 / min(values["N_b_z_Rd"], values["N_b_T_Rd"])
    minor = max(1 + 2 * (values["lambda_z"] - 0.5) * n, 1.2) * 2 / (values["W_eff_z"] * 0.2)
    found = utilisations(result)
    assert found["interaction_y"] == pytest.approx(n + 1.2 * 12 / (values["W_eff_y"] * 0.2) + minor)
    assert found["interaction_z"] == pytest.approx(n + 12 / values["M_b_Rd"] + minor)


def test_the_largest_moment_need_not_be_at_mid_length():
    """M = −40·(1 − ξ) + 4·100·ξ·(1 − ξ) peaks at ξ = 0.55."""
    result = checked(member({"My": -40, "My_mid": 80, "My_end": 0}, **RESTRAINED))
    assert (result.values["M_y_Ed"], result.values["x_section"]) == pytest.approx((81, 2750))
    assert result.values["V_z_Ed"] == pytest.approx((40 + 400) / 5)


def test_the_shear_force_beside_a_point_load_lowers_the_resistance():
    V_pl = 2568 * 235 / sqrt(3) / 1e3
    M_V = (W_PL_Y - (2 * 280 / V_pl - 1) ** 2 * 7.1 * 278.6**2 / 4) * 235e-6
    result = checked(member({"My_mid": 140}, length=1000, span_load="point", **RESTRAINED))
    assert result.utilisation == pytest.approx(140 / M_V, rel=1e-3)


def test_a_given_shear_force_below_the_diagram_does_not_count():
    result = checked(member({"Vz": 5, "My_mid": 100}))
    assert result.values["V_z_Ed"] == pytest.approx(4 * 100 / 5)
    assert [warning.code for warning in result.warnings] == ["shear-below-diagram"]


def stations(places):
    """End moments of −40 and 10 kNm, and 20 kN/m on 5 m."""
    return [
        {"x": 1000 * x, "N": -80, "Vz": 10 + 20 * (2.5 - x), "My": -40 + 10 * x + 10 * x * (5 - x)}
        for x in places
    ]


@pytest.mark.parametrize("places", [(0, 5), (0, 2.5, 5), (0, 0.7, 0.7, 3, 5), np.linspace(0, 5, 11).tolist()])
def test_stations_give_the_same_as_three_moments(places):
    typed = checked(member({"N": -80, "My": -40, "My_mid": 47.5, "My_end": 10}, load_height=150))
    result = checked(member({"stations": stations(places)}, load_height=150))
    assert utilisations(result) == pytest.approx(utilisations(typed))


def test_buckling_takes_the_largest_compression_and_the_whole_diagram():
    along = [{"x": 0, "N": -50}, {"x": 1000, "N": -90, "My": 70}, {"x": 5000, "N": -200}]
    result = checked(member({"stations": along}))
    assert utilisations(result)["buckling_z"] == pytest.approx(200 / result.values["N_b_z_Rd"])
    assert (result.values["M_y_Ed"], result.values["C_my"]) == (70, 1)


def test_typed_load_cases_and_stations_mix():
    loads = [
        {"stations": stations((0, 1, 4, 5))},
        {"N": -20, "My_mid": 30},
        {"stations": stations((0.2, 4.9))},
    ]
    assert assert_sound(changed(member({}), loads=loads)) is not None


@pytest.mark.parametrize(
    ("data", "path"),
    [
        (member({"stations": stations((0, 6))}), "load_cases.stations"),
        (member({"stations": stations((0, 0.005))}), "load_cases.stations"),
        (member({"N": -5, "stations": stations((0, 5))}), "load_cases.N"),
        (member({"N": -5}, length=3.5), "member.length"),
        (member({"N": -5}, length_z=3.5), "buckling.length_z"),
        (member({"My": 5}, length_lt=0, M_cr=100), "buckling.M_cr"),
        (member({"Mz": 5}, {"h": 100, "b": 400, "tw": 10, "tf": 20, "weld": 4}), "member.section"),
    ],
)
def test_input_that_would_be_misread_is_refused(data, path):
    assert list(refused(data)) == [path]
