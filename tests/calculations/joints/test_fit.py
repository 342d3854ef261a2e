"""Impossible geometry is an input error at its cause; a broken detailing rule fails the position."""

import pytest

from tests.support.positions import case, changed, checked, refused

BOLTED, WELDED = case("end-plate-joint"), case("welded-joint")
RIBS = {"thickness": 12, "flange_weld": 5, "web_weld": 4}
SECOND = {key: BOLTED[key] for key in ("beam", "welds", "plate", "bolts")}


@pytest.mark.parametrize(
    ("changes", "key", "words"),
    [
        ({"bolts.rows": [40, 315]}, "bolts.rows", "collides with a flange"),
        ({"bolts.rows": [85, 100]}, "bolts.rows", "the row above"),
        ({"bolts.rows": [85, 420]}, "bolts.rows", "not within the plate"),
        ({"bolts.rows": [-85, 315]}, "bolts.rows", "not within the plate"),
        ({"bolts.rows": list(range(13))}, "bolts.rows", "at most 12"),
        ({"plate.above": 150, "bolts.rows": [40, 100, 220]}, "bolts.rows", "only one row outside"),
        ({"stiffeners": RIBS | {"thickness": 100}}, "bolts.rows", "collides with a stiffener"),
        (
            {"plate.above": 90, "bolts.rows": [40, 160], "column.continuous": False, "column.overhang": 20},
            "bolts.rows",
            "column's end",
        ),
        ({"bolts.gauge": 70}, "bolts.gauge", "at least 74"),
        ({"bolts.gauge": 170}, "bolts.gauge", "below 162"),
        ({"plate.width": 160}, "plate.width", "170 mm"),
        ({"stiffeners": RIBS | {"width": 150}}, "stiffeners.width", "at most 136"),
        ({"stiffeners": RIBS | {"width": 40, "cope": 40}}, "stiffeners.cope", "below 40"),
        ({"diagonal_stiffener": {"thickness": 10, "width": 20}}, "diagonal_stiffener.width", "24 mm"),
        ({"web_plates": {"thickness": 10, "width": 250}}, "web_plates.width", "at most 244"),
        ({"haunch": {"depth": 300, "length": 250}}, "haunch.length", "45°"),
        ({"haunch": {"depth": 300, "length": 6000}}, "haunch.length", "mid-span"),
        (
            {"haunch": {"depth": 200, "length": 900, "section": "IPE300"}},
            "haunch.section",
            "at least the beam's",
        ),
        ({"haunch": {"depth": 200, "length": 900, "web_thickness": 6}}, "haunch.web_thickness", "8 mm"),
        ({"haunch": {"depth": 5, "length": 900, "flange_thickness": 25}}, "haunch.depth", "too shallow"),
        ({"beam.slope": 31}, "beam.slope", "at most 30"),
        ({"welds.top_flange": None}, "welds.top_flange", "required"),
        ({"plate.steel": "1.4401"}, "plate.steel", "1.4401 is a stainless steel"),
        ({"bolts.grade": "6.8"}, "bolts.grade", "does not allow"),
        ({"column.section": {"h": 600, "b": 250, "tw": 6, "tf": 15, "weld": 4}}, "column.section", "69ε"),
        ({"second": SECOND, "second.bolts.gauge": 70}, "second.bolts.gauge", "at least 74"),
    ],
)
def test_a_bolted_joint_that_cannot_be_built_or_verified(changes, key, words):
    problems = refused(changed(BOLTED, changes))
    assert list(problems) == [key]
    assert words in problems[key]


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"column.continuous": True}, "column.continuous"),
        ({"column.overhang": 50}, "column.overhang"),
        ({"stiffeners.at": "top"}, "stiffeners.at"),
        ({"beam.section": "HEA 200"}, "beam.section"),
        ({"tension_plate": None}, "welds.top_flange"),
    ],
)
def test_a_welded_joint_that_cannot_be_built(changes, key):
    assert list(refused(changed(WELDED, changes))) == [key]


def test_forces_of_a_second_beam_that_is_not_there_are_not_dropped():
    assert list(refused(changed(BOLTED, loads=[{"My": -10, "My_2": -10}]))) == ["load_cases.My_2"]


@pytest.mark.parametrize(
    ("changes", "rule", "key"),
    [
        ({"bolts.gauge": 140}, "edge_distance_plate", "bolts.gauge"),
        ({"bolts.rows": [85, 120, 315]}, "pitch", "bolts.rows"),
        ({"plate.above": 60, "bolts.rows": [20, 125, 355]}, "end_distance_plate", "bolts.rows"),
        ({"bolts.gauge": 75}, "washer_at_web", "bolts.gauge"),
        ({"bolts.rows": [53, 315]}, "washer_at_flange", "bolts.rows"),
        (
            {"bolts.rows": [85, 345], "diagonal_stiffener": {"thickness": 12}},
            "washer_at_flange",
            "bolts.rows",
        ),
        ({"welds.web": 2.5}, "throat_weld_web", "welds.web"),
        ({"stiffeners": RIBS | {"thickness": 8}}, "stiffener_slenderness", "stiffeners.thickness"),
        ({"web_plates": {"thickness": 6}}, "web_plate_thickness", "web_plates.thickness"),
        ({"web_plates": {"thickness": 10, "width": 150}}, "web_plate_width", "web_plates.width"),
        ({"web_plates": {"thickness": 10, "weld": 5}}, "web_plate_weld", "web_plates.weld"),
        ({"second": SECOND, "second.welds.web": 2.5}, "throat_weld_web_b2", "second.welds.web"),
    ],
)
def test_a_broken_detailing_rule_fails_a_lightly_loaded_joint(changes, rule, key):
    result = checked(changed(BOLTED, changes, [{"My": -5}]))
    assert [(breach.id, breach.key) for breach in result.findings.violations] == [(rule, key)]
    assert result.utilisation < 0.5
    assert result.verdict == "fail"


def test_a_large_pitch_is_only_a_warning():
    result = checked(BOLTED)
    assert "large-spacing" in {warning.code for warning in result.warnings}
    assert result.verdict == "pass"


def test_the_order_of_the_rows_does_not_matter():
    assert checked(changed(BOLTED, {"bolts.rows": [315, 85]})).values == checked(BOLTED).values
