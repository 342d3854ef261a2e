"""Cuts through the real geometry, and the limits of the method, with the arithmetic written out."""

from math import cos, radians, sin, sqrt

import pytest

from tests.support.positions import case, changed, checked

FLUSH, WELDED, APEX = case("end-plate-joint"), case("welded-joint-unstiffened"), case("end-plate-splice-apex")
BUTT = dict.fromkeys(("top_flange", "web", "bottom_flange"), "butt")
RIBS = {"thickness": 20, "flange_weld": "butt", "web_weld": 6}
# HEB 300 in S235: A_v = 4743 mm², and a flange's plastic moment is 300·19²·235/4 = 6.363 kNm.
V_WEB, M_FLANGE = 0.9 * 4743 * 235 / sqrt(3) / 1e3, 6.363


def near(value):
    return pytest.approx(value, rel=3e-3)


def two_beams(first, second, loads, changes=None):
    def beam(section):
        return {"section": section, "steel": "S355"}

    both = {"column.section": "HEB300", "beam": beam(first), "welds": BUTT}
    return checked(
        changed(WELDED, both | {"second": {"beam": beam(second), "welds": BUTT}} | (changes or {}), [loads])
    )


def reservations(result):
    return [warning.code for warning in result.warnings if warning.reservation]


@pytest.mark.parametrize("sign", [-1, 1])
def test_the_panel_between_two_bottom_flanges_carries_a_whole_flange_force(sign):
    # Both flange forces are 1000 kN, and the bottom flanges lie 194.5 mm apart.
    result = two_beams("IPE600", "IPE400", {"My": sign * 581, "My_2": sign * 386.5}, {"stiffeners": RIBS})
    assert result.values["V_wp_Ed"] == near(1000)
    assert result.checks["panel_shear"].utilisation == near(1000 / (V_WEB + 4 * M_FLANGE / 0.1945))


def test_bottom_flanges_that_nearly_meet_hardly_shear_the_panel():
    # They lie 10 mm apart, and a flange's force spreads over 5·(19 + 27) = 230 mm.
    beam = {"h": 400, "b": 200, "tw": 10, "tf": 16, "weld": 0}
    result = two_beams(beam | {"h": 410}, beam, {"My": -0.394 * 600, "My_2": -0.384 * 600})
    assert result.checks["panel_shear"].utilisation == near(600 / (V_WEB + 4 * M_FLANGE * (100 - 1 / 0.23)))
    assert result.values["beta"] == near(10 / 230)


def test_the_columns_moment_can_be_greatest_at_the_shallower_beams_flange():
    result = two_beams("IPE600", "IPE400", {"My": -200, "My_2": -400}, {"stiffeners": RIBS})
    assert result.values["M_c_section_between"] == near(400 - 200 * (393.25 - 9.5) / 581)
    assert result.checks["column_section_between"].utilisation > result.checks["column_section"].utilisation


def test_the_column_above_is_checked_at_the_top_flange():
    found = checked(changed(WELDED, loads=[{"My": -10, "Vz_c": 50, "My_c": 20}])).values
    assert found["M_c_section_above"] == near(20 + 50 * 0.14465)
    assert found["M_c_section_below"] == near(20 - 10 - 50 * 0.14465)


def test_a_tension_goes_to_the_rows_and_shears_the_panel_there():
    # The row lies 115 mm above the axis and 288.65 mm above the centre of compression.
    result = checked(changed(FLUSH, {"forces_at": "face"}, [{"N": 80, "My": -15}]))
    assert result.checks["panel_shear"].utilisation == near((15 + 80 * 0.17365) / 0.28865 / 388.1)


def test_beta_follows_the_flange_forces_with_the_axial_force():
    found = two_beams("IPE300", "IPE300", {"N": -400, "My": -1, "N_2": -300, "My_2": 3}).values
    assert found["beta"] == near((50 + 4 / 0.2893) / (200 + 1 / 0.2893))


def test_an_own_beta_must_not_contradict_two_described_beams():
    loads = {"My": -50, "My_2": 50}
    assert reservations(two_beams("IPE300", "IPE300", loads, {"options.beta": 0})) == ["beta-too-low"]
    assert reservations(two_beams("IPE300", "IPE300", loads, {"options.beta": 1})) == []


def test_overloaded_ribs_get_what_the_web_cannot_carry():
    ribs = {"thickness": 5, "width": 50, "cope": 20, "flange_weld": 3, "web_weld": 3, "at": "bottom"}
    found = two_beams(
        "IPE500", "IPE500", {"My": -300, "My_2": -300, "N_c": -3300}, {"stiffeners": ribs}
    ).values
    web = (1.7 - 3300e3 / 14910 / 235) * 246 * 11 * 0.235
    assert found["F_st_Ed"] == pytest.approx((300 / 0.484 - web) / 2, rel=5e-3)


def test_pressed_ribs_get_what_the_columns_flange_cannot_carry():
    # HEA 200 holds 6.5 + 2·18 + 7·(10/10.7)·10 mm of the flange. Its plated web carries more.
    changes = {"column.section": "HEA200", "welds": BUTT, "options.beta": 0, "web_plates": {"thickness": 8}}
    changes |= {"stiffeners": RIBS | {"thickness": 3, "width": 60, "cope": 40}}
    found = checked(changed(WELDED, changes, [{"N": -640}])).values
    assert found["F_st_Ed"] == near((320 - 107.92 * 10.7 * 0.235) / 2)


def test_a_haunch_shares_a_tension_between_the_flanges_by_lever():
    changes = {"column.section": "HEB300", "welds": BUTT, "haunch": {"depth": 200, "length": 2000}}
    result = checked(changed(WELDED, changes, [{"N": 400}]))
    flange = (11 + 2 * 27 + 7 * 19) * 10.7 * 0.235
    assert result.checks["axial"].utilisation == near(400 * (1 - 144.65 / 489.27) / flange)


def test_at_a_ridge_the_other_beam_has_forces_of_its_own():
    found = checked(changed(APEX, loads=[{"N": -200, "My": 60}])).values
    assert found["N_other"] == near(-200 * cos(radians(20)))
    assert found["V_other"] == near(200 * sin(radians(20)))


def test_bolts_outside_the_flange_get_no_pattern_that_needs_it():
    changes = {
        "beam.section": "IPE200",
        "plate": {"thickness": 10, "width": 280, "above": 70, "below": 70},
        "bolts": {"size": "M16", "grade": "10.9", "gauge": 200, "rows": [35, 115, 225, 305]},
    }
    found = checked(changed(FLUSH, changes, [{"My": -10}])).values
    # The outer row hangs from the flange's tips. The inner one has 45 mm of plate above it, 155 mm below.
    assert found["F_T1_plate_1"] == near(4 * 50 * 5.875 / sqrt((35 - 0.8 * sqrt(2) * 6) ** 2 + 50**2))
    assert found["l_eff_nc_plate_2"] == near(45 + 155)
    assert "alpha_plate_2" not in found
    assert found["M_j_Rd"] < 26  # an upper bound: the plate folds along the flange's tips and the bolts


def test_holes_weaken_the_columns_flange_in_tension():
    # HEA 280 with M24: 280·235 − 0.9·(280 − 52)·360/1.25 = 6702 N for each mm of the flange's thickness.
    bolts = changed(FLUSH, {"bolts.size": "M24", "forces_at": "face"})
    lost = 6702 * 13
    net = 1112e3 * 235 - lost * 257 / 2 - lost**2 / (4 * 8 * 235)
    assert checked(changed(bolts, loads=[{"My_c": 250}])).checks["column_net_section"].utilisation == near(
        250e6 / net
    )
    assert "column_net_section" not in checked(changed(bolts, loads=[{"My_c": -250}])).checks


def test_weak_welds_decide_the_class_by_strength():
    # The beam governs M_j,Rd. The lines of 3 mm have I = 41.08e6 mm⁴, and the outer ones lie 150 mm out.
    changes = {"column.section": "HEM300", "stiffeners": RIBS, "welds": dict.fromkeys(BUTT, 3)}
    result = checked(changed(WELDED, changes))
    assert result.values["M_j_Rd"] == near(147.7)
    assert result.values["M_j_w_Rd"] == near(360 / sqrt(2) * 41.08 / 150)
    assert result.values["strength_class"] == "partial-strength"
    assert result.is_approvable


def test_the_moment_that_a_bolted_joints_welds_allow_uses_them_up():
    splice = changed(case("end-plate-splice-flush"), {"welds.bottom_flange": 5, "welds.web": 6})
    # The compression flange's weld: 5 mm over 400 − 10.2 − 42 mm, at a lever arm of 0.327 m.
    found = checked(changed(splice, loads=[{"My": -100}])).values
    assert found["M_j_w_Rd"] == pytest.approx(5 * 347.8 * 360 / sqrt(2) * 0.327 / 1e3, rel=5e-3)


def test_the_fillets_of_a_welded_beam_carry_its_shear():
    beam = {"h": 300, "b": 150, "tw": 12, "tf": 12, "weld": 3}
    result = checked(changed(WELDED, {"beam.section": beam}, [{"Vz": 400}]))
    assert result.checks["beam_welds"].utilisation == near(400e3 / 276 / (2 * 3) / 207.8)


def test_a_deep_haunchs_web_buckles_in_shear():
    result = checked(changed(WELDED, {"haunch": {"depth": 700, "length": 3000}}, [{"Vz": 300}]))
    chi = 0.83 * 86.4 * 7.1 / 700
    assert result.checks["haunch_section_shear"].utilisation == near(
        300 / ((2568 + chi * 700 * 7.1) * 0.235 / sqrt(3))
    )


@pytest.mark.parametrize(
    ("data", "changes", "codes"),
    [
        (WELDED, {"haunch": {"depth": 870, "length": 3000}}, []),
        (WELDED, {"haunch": {"depth": 890, "length": 3000}}, ["slender-haunch"]),  # 124·7.1 = 880 mm
        (WELDED, {"column.continuous": False, "column.overhang": 9}, []),
        (WELDED, {"column.continuous": False, "column.overhang": 5}, ["no-room-for-weld"]),
        (WELDED, {"stiffeners": RIBS | {"thickness": 3.5, "width": 45}}, ["thin-part"]),
        (FLUSH, {"backing_plates": {"thickness": 10}, "stiffeners": RIBS}, []),
        (
            FLUSH,
            {"backing_plates": {"thickness": 10}, "stiffeners": RIBS, "bolts.rows": [65, 315]},
            ["short-backing-plates"],
        ),
    ],
)
def test_a_limit_that_the_inputs_break_is_a_reservation(data, changes, codes):
    assert reservations(checked(changed(data, changes))) == codes
