"""Branches of the welded joint that the reference cases do not reach, with the arithmetic written out."""

from math import cos, inf, radians, sqrt

import pytest

from tests.support.positions import case, changed, checked

CORNER, PLAIN = case("welded-joint"), case("welded-joint-unstiffened")
RIBS = {"thickness": 10, "width": 80, "cope": 20, "flange_weld": 4, "web_weld": 4}


def near(value):
    return pytest.approx(value, rel=3e-3)


def violations(result):
    return [breach.id for breach in result.findings.violations]


def test_fitted_ribs_pass_compression_by_contact_but_not_tension():
    fitted = changed(CORNER, {"stiffeners.fitted": True})
    assert checked(fitted).checks["stiffener_flange_weld"].utilisation == near(
        14.77e3 / (2 * 41.7 * 4) / 207.8
    )
    sagging = checked(changed(fitted, loads=[{"Vz": -120, "My": 60}]))
    assert sagging.checks["stiffener_flange_weld"].utilisation == near(1.245)


def test_a_sagging_moment_presses_the_tension_plate():
    result = checked(changed(CORNER, {"tension_plate.thickness": 8}, [{"My": 40}]))
    assert result.values["F_c_wc_Rd"] == near(135 * 8 * 235 / 1.1 / 1e3)
    assert result.checks["tension_plate"].utilisation == 0


def test_a_tension_plate_without_ribs_leaves_the_bottom_unstiffened():
    result = checked(changed(CORNER, {"stiffeners": None}))
    b_eff = 10.2 + 2 * sqrt(2) * 5 + 5 * 25.2
    slenderness = 0.932 * sqrt(b_eff * 219.6 * 235 / (210_000 * 6.6**2))
    omega = 1 / sqrt(1 + 1.3 * (b_eff * 6.6 / 2214) ** 2)
    k_wc = 1.7 - (76.2e6 * 109.8 / 57.9e6 + 120e3 / 4595) / 235
    assert result.values["F_c_wc_Rd"] == near(
        omega * k_wc * (slenderness - 0.2) / slenderness**2 * b_eff * 6.6 * 235 / 1.1e3
    )
    assert result.values["F_t_wc_Rd"] == near(323.6)
    assert result.values["V_wp_Rd"] == near(0.9 * 235 * 2214 / sqrt(3) / 1e3)


def test_the_webs_width_stops_at_the_columns_end():
    result = checked(changed(PLAIN, {"column.continuous": False, "column.overhang": 20}))
    assert result.values["b_eff_t_wc"] == near(10.7 + sqrt(2) * 6 + 2.5 * 29 + 20)


def test_the_columns_flange_is_weaker_near_its_end():
    # Its centre is 25.35 mm from the end, and the yield lines need 6·14 mm.
    result = checked(changed(PLAIN, {"column.continuous": False, "column.overhang": 20}, [{"My": -40}]))
    at_end = (8.5 + 2 * 15 + 7 * 14 * (0.5 + 0.5 * 25.35 / 84)) * 10.7 * 235
    assert result.values["F_fc_Rd"] == near(343.2)
    assert result.checks["column_flange_at_end"].utilisation == near(40e6 / 289.3 / at_end)
    further = checked(changed(PLAIN, {"column.continuous": False, "column.overhang": 80}))
    assert "column_flange_at_end" not in further.checks


def test_the_effective_width_of_a_thick_column_flange_may_exceed_the_beams():
    found = checked(changed(PLAIN, {"column.section": "HEB300"})).values
    assert found["F_fc_Rd"] == near((11 + 2 * 27 + 7 * 19) * 10.7 * 235 / 1e3)


def test_a_thin_column_flange_must_be_stiffened():
    # b_eff = 6.5 + 36 + 7·(10/10.7)·10 = 107.9 mm, less than (355/490)·150 = 108.7 mm.
    changes = {
        "column.section": "HEA200",
        "column.steel": "S355",
        "beam.steel": "S355",
        "welds.top_flange": 8,
        "welds.bottom_flange": 8,
    }
    assert violations(checked(changed(PLAIN, changes))) == ["effective_width_top", "effective_width_bottom"]
    assert violations(checked(changed(PLAIN, changes | {"stiffeners": RIBS}))) == []


def test_a_flange_on_an_unstiffened_column_needs_a_full_strength_weld():
    # 10.7·235/(2·360/√2) = 4.94 mm
    assert violations(checked(changed(PLAIN, {"welds.top_flange": 4.9}))) == ["full_strength_weld_top_flange"]
    pressed = changed(PLAIN, {"welds.top_flange": 5, "welds.bottom_flange": 4.9})
    assert violations(checked(pressed)) == ["full_strength_weld_bottom_flange"]
    assert violations(checked(changed(pressed, {"welds.fitted": True}))) == []


def test_butt_welds_need_no_check():
    result = checked(
        changed(PLAIN, {f"welds.{key}": "butt" for key in ("top_flange", "web", "bottom_flange")})
    )
    assert not [id for id in result.checks if id.startswith("weld_")]


def test_slender_ribs_buckle_as_a_strut():
    column = {"h": 1200, "b": 300, "tw": 20, "tf": 40, "weld": 8}
    found = checked(changed(PLAIN, {"column.section": column, "stiffeners": RIBS | {"width": 50}})).values
    area, inertia = 2 * 50 * 10 + (30 * 20 + 10) * 20, 10 * 120**3 / 12
    slenderness = 1120 / sqrt(inertia / area) / 93.9
    phi = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness**2)
    assert found["N_b_st_Rd"] == near(area * 235 / (phi + sqrt(phi**2 - slenderness**2)) / 1e3)


def test_rotation_capacity_with_stiffeners_in_compression_only():
    changes = {"stiffeners": RIBS | {"at": "bottom"}, "options.beta": 0}
    found = checked(changed(PLAIN, changes)).values
    assert found["phi_Cd"] == near(25 * 180 / 300)


def test_a_joint_in_which_nothing_deforms_is_rigid():
    found = checked(changed(PLAIN, {"stiffeners": RIBS, "options.beta": 0, "beam.span": 6000})).values
    assert (found["S_j_ini"], found["stiffness_class"], found["V_wp_Ed"]) == (inf, "rigid", 0)


def test_a_slope_leaves_the_beams_own_moment_resistance():
    found = checked(changed(PLAIN, {"beam.slope": 25})).values
    assert found["z_eq"] == near(289.3 / cos(radians(25)))
    assert found["F_c_fb_Rd"] * found["z_eq"] == near(628.4 * 235)


def test_a_haunch_deepens_the_section_and_shares_the_axial_force_by_lever():
    result = checked(changed(PLAIN, {"haunch": {"depth": 200, "length": 2000}}, [{"N": 100, "My": -80}]))
    z = 489.27
    W_pl = 150 * 10.7 * 489.3 + 7.1 * 478.6**2 / 4 + 4 * 0.2146 * 15**2 * (239.3 - 3.35)
    assert result.values["M_c_h_Rd"] == near(W_pl * 235 / 1e6)
    assert result.values["F_t_Ed"] == near(80e3 / z + 100 * (z - 144.65) / z)
    assert result.values["F_c_Ed"] == near(80e3 / z - 100 * 144.65 / z)
    # The flange's force, 133.9 kN square to the column, passes through two welds of 2000 mm.
    along, normal = 133.9e3 / 4000, 13.39e3 / 4000
    assert result.checks["weld_haunch_web"].utilisation == near(sqrt(2 * normal**2 + 3 * along**2) / 4 / 360)


def test_a_joint_that_its_beams_flange_governs_is_full_strength():
    strong = changed(PLAIN, {"column.section": "HEM300", "stiffeners": RIBS | {"thickness": 20}})
    assert checked(strong).values["strength_class"] == "full-strength"


def test_a_haunched_joint_is_classed_against_the_haunched_section():
    # The plain beam has M_pl = 147.7 kNm; with the haunch it has 291 kNm, and the column 2·194 kNm.
    haunched = changed(PLAIN, {"column.section": "HEB220", "haunch": {"depth": 200, "length": 2000}})
    found = checked(haunched).values
    assert 147.7 < found["M_j_Rd"] < 291
    assert found["strength_class"] == "partial-strength"
