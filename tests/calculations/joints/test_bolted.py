"""Branches of the bolted joint that the reference cases do not reach, with the arithmetic written out."""

from math import inf, pi, sqrt

import pytest

from tests.support.positions import case, changed, checked

FLUSH, EXTENDED = case("end-plate-joint"), case("end-plate-joint-extended")
M_PLATE = 51 - 0.8 * sqrt(2) * 4
LEVER = 400 - 85 - 20 - 12.7 / 2


def near(value):
    return pytest.approx(value, rel=3e-3)


def values(changes, loads=None, data=FLUSH):
    return checked(changed(data, changes, loads)).values


def test_without_prying_a_thick_plate_bends_as_a_cantilever():
    # L_b = 57.5 mm exceeds L_b* = 8.8·46.5³·157/(242.8·25³) = 36.6 mm.
    found = values({"options.prying": "by-length", "plate.thickness": 25, "bolts.grade": "10.9"})
    assert found["L_b"] == near(57.5)
    assert found["F_T_Rd_plate_1"] == near(min(2 * 242.8 * 0.25 * 25**2 * 235 / M_PLATE / 1e3, 226.08))
    # The column's flange: L_b* = 8.8·31.8³·157/(199.8·13³) = 101 mm, so it pries.
    assert found["F_t1_Rd"] == near(187.9)


def test_without_prying_mode_1_is_halved():
    # M12: L_b = 13 + 40 + 6 + 9 = 68 mm exceeds L_b* = 8.8·31.8³·84.3/(199.8·13³) = 54.3 mm.
    found = values(
        {
            "options.prying": "by-length",
            "plate.thickness": 40,
            "bolts.size": "M12",
            "column.steel": {"grade": "S235", "fy": 200},
        }
    )
    assert found["F_T_Rd_flange_1"] == near(2 * 2 * pi * 0.25 * 13**2 * 200 / 1e3)


def test_punching_limits_a_bolt_in_a_thin_plate():
    found = values({"plate.thickness": 6})
    assert found["B_t_Rd"] == near(0.6 * pi * (27 + 29.56) / 2 * 6 * 360 / 1.25 / 1e3)
    assert found["F_T3_plate_1"] == near(2 * found["B_t_Rd"])


def test_bearing_limits_the_shear_in_a_thin_plate():
    assert values({"plate.thickness": 5})["V_j_Rd"] == near(2 * 2.5 * 360 * 16 * 5 / 1.25 / 1e3)


def test_the_shank_in_the_shear_plane():
    assert values({"bolts.thread_in_shear_plane": False})["F_v_Rd"] == near(0.6 * 1000 * 201.06 / 1.25 / 1e3)


@pytest.mark.parametrize(("annex", "is_limited"), [("EN", True), ("UK", False)])
def test_the_british_annex_waives_the_triangular_limit_for_a_thin_flange(annex, is_limited):
    # t_fc = 17.3 mm is below (20/1.9)·√(800/265) = 18.3 mm, and row 1 is between 1.9 and 2 times F_t,Rd.
    changes = {
        "annex": annex,
        "column.section": "UC254x254x89",
        "bolts.size": "M20",
        "bolts.gauge": 90,
        "bolts.rows": [50, 290, 560],
    }
    found = values(changes | {"options.tension_zone": 0.7}, data=EXTENDED)
    assert found["F_t1_Rd"] > 1.9 * 141.12
    triangular = found["F_t1_Rd"] * (615.3 - 290) / (615.3 - 50)
    assert found["F_t2_Rd"] == near(triangular) if is_limited else found["F_t2_Rd"] > 1.5 * triangular


def test_a_moment_with_no_row_on_its_tension_side_fails_and_says_why():
    result = checked(changed(FLUSH, {"plate.above": 80, "bolts.rows": [35]}, [{"My": 10}]))
    assert result.checks["moment"].utilisation == inf
    assert "No bolt row on the tension side" in result.checks["moment"].check.hint.en


@pytest.mark.parametrize(("moment", "verdict"), [(-10, "pass"), (0, "fail")])
def test_rows_on_one_side_carry_an_axial_tension_only_with_a_moment(moment, verdict):
    result = checked(changed(FLUSH, {"bolts.rows": [85, 150]}, [{"N": 5, "My": moment}]))
    assert result.values["N_j_t_Rd"] == 0
    assert result.verdict == verdict


def test_in_an_open_joint_all_rows_share_the_tension_and_lose_shear_resistance():
    # The top row, 115 mm above the axis, takes the moment with 2/0.115 kN.
    # Both rows, of 122.7 kN each, share the rest.
    result = checked(changed(FLUSH, {"forces_at": "face"}, [{"N": 60, "Vz": 10, "My": -2}]))
    rest = (60 - 2 / 0.115) / (2 * 122.7)
    assert result.values["F_c_Ed"] == pytest.approx(0, abs=1e-9)
    assert result.values["F_t1_Ed"] == near(30 + 2 / 0.23)
    assert result.checks["moment_axial"].utilisation == near((30 + 2 / 0.23) / 122.7)
    assert result.values["V_j_Rd"] == near(2 * 62.8 * (1 - rest / 1.4))


def test_a_compression_gives_no_relief_and_enters_the_interaction():
    result = checked(changed(FLUSH, {"forces_at": "face"}, [{"N": -200, "My": -20}]))
    assert result.values["M_j_Ed"] == near(20)
    assert result.checks["moment_axial"].utilisation == near(20 / 35.43 + 200 / (2 * 302.8))
    assert result.values["rotation_capacity"] == "not-shown"


def test_stress_in_the_column_weakens_its_web():
    # σ = 1500e3/9726 + 90e6·98/136.7e6 = 218.7 N/mm² above the joint.
    found = values({}, [{"My": -20, "N_c": -1500, "My_c": 90}])
    assert found["k_wc"] == near(1.7 - 218.7 / 235)
    assert found["F_c_wc_Rd"] == near(302.8 * (1.7 - 218.7 / 235))


def test_high_shear_weakens_the_beams_flange():
    rho = (2 * 400 / 476.7 - 1) ** 2
    expected = (1019e3 - rho * 334.6**2 * 8 / 4) * 235 / 347.3 / 1e3
    assert values({}, [{"Vz": 400, "My": -80}])["F_c_fb_Rd"] == near(expected)


def test_a_short_projection_shortens_the_spread_and_the_weld():
    result = checked(changed(FLUSH, {"plate.below": 4}))
    assert result.values["b_eff_c_wc"] == near(12.7 + 6 * sqrt(2) + 4 + 5 * 37 + 10)
    length = 170 * 4 / (6 * sqrt(2)) + 126
    assert result.checks["weld_bottom_flange"].utilisation == near(105.3e3 / (6 * length) / 207.8)
    assert "no-room-for-weld" in {warning.code for warning in result.warnings}


def test_the_flange_welds_by_the_directional_method():
    checks = checked(changed(FLUSH, {"welds.method": "directional"})).checks
    assert checks["weld_top_flange"].utilisation == near(sqrt(2) * 34.73e6 / LEVER / (6 * 296) / 360)
    assert checks["weld_bottom_flange"].utilisation == near(sqrt(2) * 59.3 / 360)
    assert checks["weld_web"].utilisation == near(sqrt(2 * 61.94**2 + 3 * 10.47**2) / 360)


def test_a_fitted_beam_passes_its_compression_by_contact():
    assert checked(changed(FLUSH, {"welds.fitted": True})).checks["weld_bottom_flange"].utilisation == 0


def test_ribs_beside_a_tension_row_take_its_force_by_distance():
    ribs = {"thickness": 12, "flange_weld": 5, "web_weld": 4, "at": "top"}
    m_2 = 65 - 12.7 / 2 - 6 - 0.8 * sqrt(2) * 5
    assert values({"stiffeners": ribs})["F_st_Ed"] == near(34.73e3 / LEVER * 31.8 / (31.8 + m_2) / 2)


def test_the_classes_follow_frame_and_span():
    # S_j,ini = 13,740 kNm/rad against E·I/L = 34,158 kNm²/L.
    assert values({"options.frame": "braced", "beam.span": 20_000})["stiffness_class"] == "rigid"
    assert values({"beam.span": 20_000})["stiffness_class"] == "semi-rigid"
    assert values({"beam.span": 1200})["stiffness_class"] == "pinned"
    assert "stiffness_class" not in values({"beam.span": None})


def test_rotation_capacity_needs_a_thin_plate_that_governs():
    # 0.36·16·√(1000/235) = 11.9 mm
    assert values({})["rotation_capacity"] == "shown"
    assert values({"plate.thickness": 12})["rotation_capacity"] == "not-shown"
    assert values({"plate.steel": "S460", "plate.thickness": 8})["rotation_capacity"] == "not-shown"


def test_the_hint_names_the_governing_component_and_its_inputs():
    check = checked(FLUSH).checks["moment"].check
    assert check.hint.en.startswith("Governing: End plate in bending")
    assert check.keys[0] == "plate.thickness"


def test_the_web_below_a_shallower_second_beam_takes_the_deeper_beams_force():
    second = {key: FLUSH[key] for key in ("welds", "plate", "bolts")} | {"beam": FLUSH["beam"]}
    changes = {"second": second, "haunch": {"depth": 300, "length": 1500}, "forces_at": "face"}
    found = values(changes, [{"My": -60, "My_2": -30}])
    assert found["V_wp_Ed"] == near(60e3 / found["z_F"])
