from math import sqrt

import pytest

from tests.support.positions import changed, checked, refused

STOCKY = {"h": 400, "b": 200, "tw": 15, "tf": 16, "weld": 0}
A = 2 * 200 * 16 + 368 * 15
W_PL_Y = 200 * 16 * 384 + 15 * 368**2 / 4
W_PL_Z = 16 * 200**2 / 2 + 368 * 15**2 / 4
I_Y = (200 * 400**3 - 185 * 368**3) / 12
I_Z = (32 * 200**3 + 368 * 15**3) / 12
V_PL = 368 * 15 * 235 / sqrt(3) / 1e3


def section(shape, steel="S235", *, annex="EN", method="code", **forces):
    return {
        "kind": "cross-section",
        "annex": annex,
        "member": {"section": shape, "steel": steel},
        "options": {"method": method},
        "load_cases": [forces],
    }


def utilisation(result, id):
    return result.checks[id].utilisation


def test_class_3_takes_the_elastic_modulus():
    values = checked(section("HEA 280", "S355", My=100)).values
    assert (values["section_class"], values["M_c_y_Rd"]) == (3, pytest.approx(359.6, abs=0.05))


def test_a_thick_flange_lowers_the_strength_but_not_that_of_a_welded_web():
    values = checked(section({"h": 600, "b": 300, "tw": 20, "tf": 60, "weld": 6}, "S355", Vz=10)).values
    assert values["f_y"] == 335
    assert values["V_z_Rd"] == pytest.approx(480 * 20 * 355 / sqrt(3) / 1e3)


@pytest.mark.parametrize(
    ("forces", "expected"),
    [
        # IPE 600 in S355: c/t = 514/12 = 42.83 = 52.65ε; the web carries c·t·f_y = 2190 kN.
        ({"My": 500}, 1),
        ({"N": -650, "My": 500}, 1),  # α = 0.648: 396/(13α − 1) = 53.3
        ({"N": -750, "My": 500}, 2),  # α = 0.671: 51.3; 456/(13α − 1) = 59.0
        ({"N": -1500, "My": 500}, 3),  # α = 0.843: 45.8; ψ = −0.184: 42/(0.67 + 0.33ψ) = 68.9
        ({"N": -1500, "My": 100}, 4),  # ψ = 0.550: 49.3
        ({"N": -100}, 4),
        ({"N": -100, "My": 1e-6}, 4),
        ({"N": 1500, "My": 100}, 1),
    ],
)
def test_the_class_follows_the_stress_distribution(forces, expected):
    assert checked(section("IPE 600", "S355", **forces)).values["section_class"] == expected


def test_a_class_4_web_lowers_compression_but_not_tension():
    slenderness = 514 / 12 / (28.4 * sqrt(235 / 355) * 2)
    A_eff = 15598 - (1 - (slenderness - 0.22) / slenderness**2) * 514 * 12
    assert checked(section("IPE 600", "S355", N=-4000)).utilisation == pytest.approx(
        4e6 / (A_eff * 355), rel=1e-4
    )
    assert checked(section("IPE 600", "S355", N=4000)).utilisation == pytest.approx(
        4e6 / (15598 * 355), rel=1e-4
    )


def test_biaxial_bending_with_axial_force():
    n, a = 1500e3 / (A * 235), 368 * 15 / A
    M_N_y = W_PL_Y * 235e-6 * (1 - n) / (1 - a / 2)
    M_N_z = W_PL_Z * 235e-6 * (1 - ((n - a) / (1 - a)) ** 2)
    result = checked(section(STOCKY, N=-1500, My=200, Mz=-50))
    assert utilisation(result, "combined") == pytest.approx((200 / M_N_y) ** 2 + (50 / M_N_z) ** (5 * n))


def test_class_3_adds_the_stresses():
    stress = 500e3 / 9726 + 150e6 / 1012.8e3 + 40e6 / 340.2e3
    result = checked(section("HEA 280", "S355", N=-500, My=150, Mz=40))
    assert (result.governing.check.id, result.utilisation) == (
        "combined",
        pytest.approx(stress / 355, rel=1e-3),
    )


def test_high_shear_weakens_the_web_for_bending_and_axial_force():
    rho = (2 * 0.8 - 1) ** 2
    M_V = (W_PL_Y - rho * 15 * 368**2 / 4) * 235e-6
    assert checked(section(STOCKY, Vz=0.8 * V_PL, My=1)).values["M_N_y_Rd"] == pytest.approx(M_V)
    n, a = 1200e3 / ((A - rho * 368 * 15) * 235), (1 - rho) * 368 * 15 / A
    result = checked(section(STOCKY, N=1200, Vz=-0.8 * V_PL, My=1))
    assert result.values["M_N_y_Rd"] == pytest.approx(M_V * (1 - n) / (1 - a / 2))


def test_high_shear_along_y_weakens_the_flanges():
    V_pl_y = 6400 * 235 / sqrt(3) / 1e3
    result = checked(section(STOCKY, Vy=0.75 * V_pl_y, Mz=30))
    assert utilisation(result, "bending_z") == pytest.approx(30 / (0.75 * W_PL_Z * 235e-6))


def test_a_moment_on_an_exhausted_section_fails():
    result = checked(section(STOCKY, N=1.2 * A * 0.235, My=1))
    assert (result.verdict, result.to_json()["utilisation"]) == ("fail", None)


def test_class_4_flanges_in_bending_about_z():
    c = 197
    psi = 3 / 200
    slenderness = c / 8 / (28.4 * sqrt(0.57 - 0.21 * psi + 0.07 * psi**2))
    kept = 400 - c * (1 - (slenderness - 0.188) / slenderness**2)
    area = 16 * kept + 184 * 6
    centroid = (16 * kept**2 / 2 + 184 * 6 * 200) / area
    inertia = 16 * kept**3 / 3 + 184 * 6 * (200**2 + 3) - area * centroid**2
    result = checked(section({"h": 200, "b": 400, "tw": 6, "tf": 8, "weld": 0}, Mz=10))
    assert result.values["W_eff_z"] == pytest.approx(inertia / max(centroid, kept - centroid) / 1e3)


def test_elastic_method_finds_the_worst_fibre():
    tip = 300e3 / A + 150e6 * 200 / I_Y + 20e6 * 100 / I_Z
    assert checked(section(STOCKY, method="elastic", N=-300, My=150, Mz=20)).utilisation == pytest.approx(
        tip / 235
    )
    sigma, tau = 300e6 * 184 / I_Y, 550e3 * 3200 * 192 / (I_Y * 15)
    result = checked(section(STOCKY, method="elastic", Vz=550, My=300))
    assert result.values["sigma_v"] == pytest.approx(sqrt(sigma**2 + 3 * tau**2))
    middle = 550e3 * W_PL_Y / 2 / (I_Y * 15)
    assert utilisation(result, "shear_stress") == pytest.approx(middle * sqrt(3) / 235)


@pytest.mark.parametrize(
    ("forces", "exact"), [({"N": -120, "My": -76.2}, 0.7204), ({"Vz": 120, "My": -60}, 0.6115)]
)
def test_partial_forces_meet_the_welded_frame_corner(forces, exact):
    assert checked(section("IPE 270", method="partial-forces", **forces)).utilisation == pytest.approx(
        exact, abs=1e-4
    )


def test_partial_forces_under_all_five_forces():
    """A state on the yield surface, built from its parts, then scaled by 0.8."""
    flange, web = 3200 * 235e-3, 384 * 15 * 235e-3
    V_y, V_z = 0.6 * 2 * flange / sqrt(3), 0.28 * web / sqrt(3)
    flange, web = 0.8 * flange, 0.96 * web
    M_z = 2 * 0.75 * flange * 0.2 / 4
    N, M_y = 0.4 * web, sqrt(1 - 0.75) * flange * 0.384 + (1 - 0.4**2) * web * 0.384 / 4
    forces = {"N": -N, "Vy": V_y, "Vz": V_z, "My": M_y, "Mz": M_z}
    rolled = {"h": 400, "b": 200, "tw": 15, "tf": 16, "r": 24}  # its radii outweigh the model's longer web
    result = checked(section(rolled, method="partial-forces", **{k: 0.8 * v for k, v in forces.items()}))
    assert result.utilisation == pytest.approx(0.8, abs=1e-5)


@pytest.mark.parametrize(("method", "shape"), [("partial-forces", "HEA 280"), ("elastic", "IPE 600")])
def test_a_method_is_refused_beyond_its_classes(method, shape):
    assert "class" in refused(section(shape, "S355", method=method, N=-4500))["options.method"]


GIRDER = {"h": 840, "b": 250, "tw": 8, "tf": 20, "weld": 4}


def test_shear_buckling_without_intermediate_stiffeners():
    slenderness = 800 / (86.4 * 8 * sqrt(235 / 355))
    V_b = 0.83 / slenderness * 355 * 6400 / sqrt(3) / 1e3
    assert checked(section(GIRDER, "S355", Vz=500)).utilisation == pytest.approx(500 / V_b)
    assert checked(section(GIRDER, "S355", annex="DE", Vz=500)).utilisation == pytest.approx(1.1 * 500 / V_b)


def test_the_annex_decides_whether_a_web_buckles_in_shear():
    """h_w/t_w = 66.7 lies between 72/1.2 and 72."""
    shape = GIRDER | {"tw": 12, "tf": 16, "h": 832}
    assert "shear_buckling" in checked(section(shape, Vz=1)).checks
    assert "shear_buckling" not in checked(section(shape, annex="UK", Vz=1)).checks


@pytest.mark.parametrize(
    ("edition", "chi"),
    [("2006", lambda w: 0.11 + 0.64 / w - 0.05 / w**2), ("A1:2015", lambda w: 1.19 / (0.54 + w))],
)
def test_shear_buckling_of_stainless_steel(edition, chi):
    slenderness = 800 / (86.4 * 8 * sqrt(235 / 460 * 200 / 210))
    result = checked(changed(section(GIRDER, "1.4462", Vz=1), {"options.stainless_rules": edition}))
    assert result.values["V_z_Rd"] == pytest.approx(chi(slenderness) * 460 * 6400 / (sqrt(3) * 1.1) / 1e3)


def test_a_flange_that_buckles_into_its_web_fails():
    """1500/4 = 375 > 0.55·210000/355·√(6000/24000) = 163."""
    result = checked(section({"h": 1580, "b": 600, "tw": 4, "tf": 40, "weld": 3}, "S355", My=10))
    assert result.verdict == "fail"
    assert [breach.id for breach in result.findings.violations] == ["flange_induced_buckling"]


def test_overrides_are_used_and_flagged():
    data = changed(section(STOCKY, {"grade": "S235", "fy": 240}, N=1), {"factors.gamma_M0": 1.05})
    result = checked(data)
    assert result.values["N_c_Rd"] == pytest.approx(A * 0.240 / 1.05)
    assert {warning.code for warning in result.warnings} == {"strength-overridden", "factor-overridden"}


def test_parts_beyond_the_tables_are_refused():
    assert "80 mm" in refused(section("UC 356x406x818", N=1))["member.steel"]
    old = changed(section(STOCKY, "1.4162", N=1), {"options.stainless_rules": "2006"})
    assert "1.4162" in refused(old)["member.steel"]


@pytest.mark.parametrize(
    ("key", "id", "resistance"),
    [("N", "axial", A * 0.235), ("My", "bending_y", W_PL_Y * 235e-6), ("Vz", "shear_z", V_PL)],
)
def test_the_mid_line_model_cannot_carry_more_than_the_real_section(key, id, resistance):
    """Its web is 384 mm deep, the real one 368 mm."""
    result = checked(section(STOCKY, method="partial-forces", **{key: 1.01 * resistance}))
    assert utilisation(result, "partial_forces") == pytest.approx(1.01)
    assert utilisation(result, id) == pytest.approx(1.01)


@pytest.mark.parametrize(
    ("forces", "expected"),
    [
        # IPE 600 in S355: c/t = 52.65ε is below 72ε in bending, and above 42ε in compression.
        ({"My": 500}, ["(c/t)_1"]),
        ({"My": 500, "N": -10}, ["ψ", "(c/t)_1"]),
        ({"N": -1000}, ["ψ", "(c/t)_1", "(c/t)_2", "(c/t)_3"]),
    ],
)
def test_only_the_limits_that_decide_the_webs_class_are_printed(forces, expected):
    entries = checked(section("IPE 600", "S355", **forces)).sheet().entries
    printed = {getattr(entry, "symbol", "") for entry in entries}
    assert [symbol for symbol in ("ψ", "(c/t)_1", "(c/t)_2", "(c/t)_3") if symbol in printed] == expected
