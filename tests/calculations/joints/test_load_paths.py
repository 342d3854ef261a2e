"""Forces that the moment resistance alone does not cover, and limits of the rules, with the arithmetic."""

from math import atan, cos, radians, sqrt

import pytest

from tests.support.positions import case, changed, checked

FLUSH, EXTENDED = case("end-plate-joint"), case("end-plate-joint-extended")
EAVES, WELDED = case("end-plate-joint-eaves"), case("welded-joint-unstiffened")
BUILT_UP = {"h": 300, "b": 250, "tw": 14, "tf": 22, "weld": 3}
RIBS = {"thickness": 10, "cope": 0, "flange_weld": 4, "web_weld": 4}


def near(value):
    return pytest.approx(value, rel=3e-3)


def warnings(result):
    return {warning.code for warning in result.warnings}


def fillet(normal, along, a):
    """The directional method in S235."""
    return sqrt(2 * normal**2 + 3 * along**2) / a / 360


def test_a_small_axial_compression_can_overload_the_column_web():
    # b_eff = 15.6 + 24 + 5·26.9 + 50 = 224.1 mm and ρ = 0.914, so F_c,wc,Rd = 484.3 kN. It limits the rows.
    changes = {"column.section": "UC254x254x73", "welds.bottom_flange": 8.485}
    result = checked(changed(EXTENDED, changes, [{"N": -150, "My": -230}]))
    moment = result.checks["moment"].utilisation
    assert moment < 1
    assert result.checks["column_web_compression"].utilisation == near(moment + 75 / 484.3)
    assert result.verdict == "fail"


def test_an_axial_compression_loads_the_ribs_at_the_tension_flange():
    # The axis lies 193.25 mm below the top flange and 543.1 mm above the haunch's.
    changes = {"beam.slope": 0, "stiffeners": RIBS | {"thickness": 12, "cope": 27, "at": "top"}}
    found = checked(changed(EAVES, changes, [{"N": -400}])).values
    ribs, web = 2 * (143.25 - 27) * 12, (13.5 + 14 * sqrt(2) + 5 * 51 + 40 - 7 * sqrt(2)) * 13.5
    web /= sqrt(1 + 1.3 * (web / 6998) ** 2)
    assert found["F_st_Ed"] == near(400 * 543.1 / 736.4 * ribs / (ribs + web) / 2)


def test_the_fillets_of_a_welded_column_carry_a_welded_flange():
    result = checked(changed(WELDED, {"column.section": BUILT_UP}, [{"My": -105}]))
    force, b_eff = 105e6 / 289.3, 10.7 + 12 * sqrt(2) + 5 * (22 + 3 * sqrt(2))
    assert result.checks["moment"].utilisation < 1
    assert result.checks["column_welds"].utilisation == near(fillet(force / b_eff / 2, force / 256 / 2, 3))
    assert result.verdict == "fail"


def test_the_fillets_of_a_welded_column_carry_a_bolt_row():
    changes = {"column.section": BUILT_UP, "bolts.gauge": 70, "welds.method": "directional"}
    result = checked(changed(FLUSH, changes | {"plate.thickness": 20}, [{"My": -30}]))
    force, l_eff = 30e6 / 288.65, 2 * 3.1416 * (28 - 0.8 * 3 * sqrt(2))
    assert result.checks["column_welds"].utilisation == near(fillet(force / l_eff / 2, force / 256 / 2, 3))


def test_a_column_with_full_penetration_welds_needs_no_such_check():
    assert "column_welds" not in checked(changed(WELDED, {"column.section": BUILT_UP | {"weld": 0}})).checks


def test_a_short_haunch_reverses_the_shear_in_the_web():
    result = checked(changed(WELDED, {"haunch": {"depth": 200, "length": 400}}, [{"Vz": 10, "My": -90}]))
    shear = 90e3 / (500 - 5.35 - 5.35 / cos(atan(0.5))) * 0.5 - 10
    assert result.values["V_w_Ed"] == near(shear)
    V_Rd = (2568 + 200 * 7.1) * 235 / sqrt(3) / 1e3
    assert result.checks["haunch_section_shear"].utilisation == near(shear / V_Rd)


def test_the_web_of_a_sloping_beam_carries_its_whole_shear_force():
    result = checked(changed(FLUSH, {"beam.slope": 20, "forces_at": "face"}, [{"N": 40, "Vz": 50}]))
    assert result.values["V_w_Ed"] == near(50 / cos(radians(20)))


def test_contact_does_not_carry_what_an_inclined_flange_pushes_along_the_plate():
    changes = {"beam.slope": 20, "welds.fitted": True, "forces_at": "face"}
    result = checked(changed(FLUSH, changes, [{"My": -30}]))
    z = 20 + (360 - 6.35) / cos(radians(20)) - 85
    assert result.checks["weld_bottom_flange"].utilisation == near(30e6 / z * 0.364 / (6 * 296) / 207.8)


@pytest.mark.parametrize(
    ("length", "weld", "is_covered"), [(350, 6, True), (340, 6, False), (340, "butt", True)]
)
def test_a_fillet_needs_faces_at_60_to_120_degrees(length, weld, is_covered):
    haunch = {"depth": 200, "length": length, "flange_weld": weld}
    result = checked(changed(WELDED, {"haunch": haunch}, [{"My": -20}]))
    assert result.verdict == "pass"
    assert result.is_approvable == is_covered


@pytest.mark.parametrize(("moment", "at_end"), [(-300, -300 + 100), (-50, -50 + 200)])
def test_without_a_span_the_haunchs_end_gets_the_worst_moment_of_any(moment, at_end):
    found = checked(changed(EAVES, {"beam.span": None, "forces_at": "face"}, [{"Vz": 100, "My": moment}]))
    assert found.values["M_haunch_end"] == near(at_end)


def test_ribs_that_stop_short_of_the_bolts_do_not_stiffen_the_flange():
    plain = changed(EXTENDED, {"column.section": "UC254x254x73"})
    result = checked(changed(plain, {"stiffeners": RIBS | {"width": 35}}))
    assert result.values["F_t2_Rd"] <= checked(plain).values["F_T_Rd_flange_1_to_2"] - 308.7 + 0.1
    assert "alpha_flange_1" not in result.values
    assert "narrow-ribs" in warnings(result)


def test_narrow_ribs_do_not_lift_the_rules_for_an_unstiffened_flange():
    result = checked(changed(WELDED, {"welds.top_flange": 4, "stiffeners": RIBS | {"width": 30}}))
    assert [breach.id for breach in result.findings.violations] == ["full_strength_weld_top_flange"]
    assert result.checks["column_flange_bending"].utilisation == near(0.583)


def test_a_ribs_outstand_counts_from_the_toe_of_its_weld():
    # (144.5 − 4·√2)/10 = 13.9
    assert checked(changed(WELDED, {"column.section": "HEB300", "stiffeners": RIBS})).verdict == "pass"


def test_a_washer_may_lie_on_the_flat_end_of_a_root():
    # It reaches to (100 − 11 − 44)/2 = 22.5 mm from the web, and 0.8·r = 21.6 mm.
    changes = {"column.section": "HEB300", "bolts.size": "M24", "bolts.gauge": 100}
    assert checked(changed(FLUSH, changes)).verdict == "pass"


def test_an_extension_pries_no_further_out_than_the_columns_end():
    found = checked(changed(EXTENDED, {"column.continuous": False, "column.overhang": 72})).values
    assert found["n_plate_1"] == near(72 - 40)


def test_equal_moments_of_unequal_beams_do_not_balance():
    second = {"beam": WELDED["beam"], "welds": WELDED["welds"]}
    changes = {"column.section": "HEB300", "beam.section": "IPE600", "second": second}
    found = checked(changed(WELDED, changes, [{"My": -100, "My_2": -100}, {"My": -10, "My_2": -5}])).values
    assert found["beta"] == near(581 / 289.3 - 1)
    assert found["beta_b2"] == near(1 - 289.3 / 581)


def test_welds_that_are_weaker_than_the_joint_give_a_warning_and_no_rotation_capacity():
    # M_j,Rd = 71.5 kNm stresses the outer fillet at I = 2·3·(150·150² + 112.9·139.3²) + 6·248.6³/12.
    weak = {f"welds.{key}": 3 for key in ("top_flange", "web", "bottom_flange")}
    result = checked(changed(WELDED, weak))
    assert result.values["eta_w"] == near(sqrt(2) * 71.5e6 * 150 / 41.08e6 / 360)
    assert "welds-limit-resistance" in warnings(result)
    assert result.values["rotation_capacity"] == "not-shown"


@pytest.mark.parametrize(("frame", "capacity"), [("braced", "shown"), ("sway", "not-shown")])
def test_a_plastic_hinge_needs_stronger_welds_in_a_sway_frame(frame, capacity):
    # I = 2·4.5·(150·150² + 112.9·139.3²) + 6·248.6³/12 = 57.77e6 gives η_w = 0.729 in S235; in a joint of
    # 0.9 times the resistance, 1.4·0.656 < 1 < 1.7·0.656.
    changes = {"welds.top_flange": 4.5, "welds.bottom_flange": 4.5, "welds.web": 3, "options.frame": frame}
    result = checked(changed(WELDED, changes | {"column.steel": {"grade": "S235", "fy": 211.5}}))
    assert result.values["eta_w"] == near(0.656)
    assert result.values["rotation_capacity"] == capacity


@pytest.mark.parametrize(("web", "force"), [(6, 200 * 16 * 235), (4, 340e6 / 327)])
def test_a_flange_passes_on_no_more_than_its_yield_force_beside_a_full_strength_web_weld(web, force):
    # The rows' lever arm is 348.2/1065.3 = 0.327 m, and hardly depends on the web's throat.
    result = checked(changed(case("end-plate-splice-flush"), {"welds.web": web}, [{"My": -340}]))
    expected = fillet(force / (400 - 10.2 - 42), 0, 10.3)
    assert result.checks["weld_bottom_flange"].utilisation == pytest.approx(expected, rel=5e-3)


@pytest.mark.parametrize(
    ("thickness", "warns", "is_approvable"), [(4, False, True), (3, True, True), (2, True, False)]
)
def test_the_weld_rules_hold_from_4_mm(thickness, warns, is_approvable):
    result = checked(changed(case("weld-group-l-shaped"), {"group.thickness": thickness}))
    assert ("thin-part" in warnings(result), result.is_approvable) == (warns, is_approvable)


def test_without_top_stiffeners_the_web_must_hold_the_diagonals_upper_end():
    # The diagonal itself would give 2·70.75·20·235·166/333.5 = 331 kN. The web does not buckle.
    changes = {"column.continuous": False, "diagonal_stiffener": {"thickness": 20}}
    b_eff = 10 + 2.5 * (14 + 15) + 5.35
    held = b_eff * 8.5 * 235 / sqrt(1 + 1.3 * (b_eff * 8.5 / 2024) ** 2) / 1e3
    assert checked(changed(WELDED, changes)).values["V_wp_Rd"] == near(247.1 + held)
