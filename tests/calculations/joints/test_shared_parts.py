"""Parts that several forces share, or that a component overrates: worked out by hand."""

from math import sqrt

import pytest

from tests.support.positions import changed, checked

BUTT = dict.fromkeys(("top_flange", "web", "bottom_flange"), "butt")


def near(value):
    return pytest.approx(value, rel=3e-3)


def member(section, steel="S235"):
    return {"section": section, "steel": steel}


def joint(kind, beam, loads, changes=None, **parts):
    position = {"format": 1, "kind": kind, "title": "Joint", "annex": "EN", "beam": beam, "welds": BUTT}
    return checked(changed(position | parts, changes or {}, [loads]))


def through(beam, column, loads, **parts):
    both = loads | {f"{key}_2": value for key, value in loads.items()}
    return joint("welded-joint", beam, both, column=column, second={"beam": beam, "welds": BUTT}, **parts)


def bolted(plate, size, gauge, rows):
    return {
        "plate": dict(zip(("thickness", "width", "above", "below"), plate, strict=True)) | {"steel": "S235"},
        "bolts": {"size": size, "grade": "10.9", "gauge": gauge, "rows": rows},
    }


def web_buckling(width, width_for_slenderness, t, d, f_y):
    slenderness = 0.932 * sqrt(width_for_slenderness * d * f_y / (210_000 * t**2))
    return (slenderness - 0.2) / slenderness**2 * width * t * f_y / 1e3


@pytest.mark.parametrize("N", [-1100, 1100])
def test_a_shallow_beam_cannot_use_the_same_web_for_both_flanges(N):
    # 120 + 5·(19 + 27) = 350 mm of an 11 mm web, where each flange alone has 241 mm.
    result = through(member("HEB120", "S460"), member("HEB300"), {"N": N})
    assert result.checks["axial"].utilisation < 1
    assert result.checks["column_web_axial"].utilisation == near(1100 / (350 * 11 * 0.235))


def test_stiffeners_add_to_the_web_that_both_flanges_share():
    ribs = {"thickness": 10, "width": 60, "cope": 30, "flange_weld": "butt", "web_weld": 5}
    result = through(member("HEB120", "S460"), member("HEB300"), {"N": -1100}, stiffeners=ribs)
    assert result.checks["column_web_axial"].utilisation == near(1100 / ((350 * 11 + 4 * 30 * 10) * 0.235))


def test_two_flanges_on_a_deep_web_load_one_buckle():
    # HEA 700: d = 582, t_w = 14.5. The flanges lie 185 mm apart, and load 200 + 5·(27 + 27) = 470 mm.
    result = through(member("HEB200", "S355"), member("HEA700"), {"N": -1500})
    resistance = web_buckling(470, 235 * (2 - 185 / 582), 14.5, 582, 235)
    assert result.checks["column_web_axial"].utilisation == near(1500 / resistance)


def test_a_web_buckles_at_about_half_the_load_at_the_columns_end():
    # IPE 600: d = 514, t_w = 12. The top flange loads 13.5 + 2.5·(19 + 24) = 121 mm, 6.75 mm from the end.
    column = member("IPE600", "S355") | {"continuous": False, "overhang": 0}
    resistance = through(member("IPE400", "S355"), column, {"My": 100}).values["F_c_wc_Rd"]
    assert resistance == near(web_buckling(121, 121 * (2 - 13.5 / 514), 12, 514, 355))
    # An endless hinged strip between two forces buckles at 4π·D/d (Timoshenko and Gere).
    assert resistance < 4 * 3.1416 * 210_000 * 12**3 / (12 * 0.91) / 514 / 2 / 1e3


def test_a_flange_wider_than_the_column_bears_only_where_the_column_is():
    parts = bolted((10, 300, 90, 20), "M20", 100, [35, 150, 330])
    result = joint("end-plate-joint", member("HEB300"), {"My": -30}, column=member("IPE400"), **parts)
    assert result.values["F_c_fb_Rd"] == near(1869 * 235 / 281 * (180 + 2 * 10) / 300)


def test_the_weld_of_such_a_flange_is_loaded_only_there():
    parts = bolted((10, 300, 90, 20), "M20", 100, [35, 150, 330])
    narrow, wide = (
        joint(
            "end-plate-joint",
            member("HEB300"),
            {"N": -200},
            {"welds.bottom_flange": 5},
            column=member(each),
            **parts,
        )
        .checks["weld_bottom_flange"]
        .utilisation
        for each in ("IPE400", "HEB300")
    )
    assert narrow == near(wide * 300 / 200)


@pytest.mark.parametrize("sign", [-1, 1])
def test_a_single_row_on_the_axis_resists_a_moment(sign):
    # Two M16 10.9 on a thick plate, 64 mm from the flange's centre.
    parts = bolted((30, 140, 15, 15), "M16", 70, [85])
    result = joint("end-plate-splice", member("HEB140", "S355"), {"My": sign * 5}, **parts)
    assert result.values["M_j_Rd"] == near(2 * 0.9 * 157 / 1.25 * 0.064)


@pytest.mark.parametrize("My", [-1e-3, 0, 1e-3])
def test_without_a_moment_all_bolts_carry_shear(My):
    parts = bolted((20, 180, 80, 20), "M20", 90, [35, 135, 420])
    result = joint("end-plate-splice", member("IPE400"), {"Vz": 100, "My": My}, **parts)
    assert result.checks["shear"].utilisation == near(100 / (6 * 0.5 * 245 / 1.25))


def test_a_thin_plate_tears_before_its_bolts_bear():
    parts = bolted((6, 200, 15, 15), "M24", 110, [80, 155, 230, 305, 380, 455])
    result = joint("end-plate-splice", member("IPE500", "S355"), {"Vz": 700}, **parts)
    block = 2 * 6 * ((45 - 13) * 360 / 1.25 + (450 - 5.5 * 26) * 235 / sqrt(3)) / 1e3
    assert result.checks["shear"].utilisation < 1
    assert result.checks["plate_shear"].utilisation == near(700 / block)


@pytest.mark.parametrize(("My", "weld"), [(-5, "top_flange"), (5, "bottom_flange")])
def test_a_row_on_the_axis_loads_the_weld_of_the_flange_in_tension(My, weld):
    parts = bolted((30, 140, 15, 15), "M16", 70, [85])
    result = joint("end-plate-splice", member("HEB140"), {"My": My}, {f"welds.{weld}": 4}, **parts)
    strength = 4 * (2 * 140 - 7 - 2 * 12) * 360 / (0.8 * 1.25 * sqrt(2))
    assert result.checks[f"weld_{weld}"].utilisation == near(5e6 / 64 / strength)
