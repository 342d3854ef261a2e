from math import pi

import pytest

from catalog.annexes import find_annex
from catalog.bolts import BOLT_SIZES, find_bolt, find_bolt_class
from catalog.errors import NotInEditionError, TooThickError, UnknownNameError
from catalog.steels import find_grade

EN, DE, UK = map(find_annex, ("EN", "DE", "UK"))


@pytest.mark.parametrize(
    ("annex", "thickness", "f_y", "f_u"),
    [(EN, 40, 355, 490), (EN, 60, 335, 470), (UK, 16, 355, 470), (UK, 16.1, 345, 470)],
)
def test_strength_depends_on_thickness_and_annex(annex, thickness, f_y, f_u):
    strength = find_grade("S355").strength(thickness, annex)
    assert (strength.f_y, strength.f_u) == (f_y, f_u)


def test_stainless_strength_depends_on_form_and_edition():
    duplex = find_grade("1.4462")
    assert duplex.strength(6, EN, "cold-rolled-strip").f_y == 500
    assert duplex.strength(6, EN, "cold-rolled-strip", "2006").f_y == 480
    assert duplex.strength(6, EN).f_y == 460


def test_no_strength_beyond_the_table():
    with pytest.raises(TooThickError) as raised:
        find_grade("S235").strength(81, DE)
    assert raised.value.limit == 80
    with pytest.raises(NotInEditionError):
        find_grade("1.4162").strength(6, EN, edition="2006")


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        (
            "S235",
            ["St 37", "RSt 37-2", "st37-3 N", "S235JRG2", "S 235 JR+AR", "1.0038", "Fe 360 B", "S235JRH"],
        ),
        ("S275", ["St 44-2", "1.0044", "S275JO", "Fe430"]),
        ("S355", ["s 355", "S355J2+N", "St 52-3", "1.0577", "1.057", "S355J2G3", "S355J2C+N", "S355NL"]),
        ("S355", ["S355J2H", "S355J2W", "S355J2+N+Z25", "S355-J2", "S355J0+M"]),
        ("S460", ["S460NL", "1.8901"]),
        ("1.4401", ["1,4401", "X5CrNiMo17-12-2"]),
    ],
)
def test_spellings_of_grades(name, spellings):
    assert {find_grade(spelling).name for spelling in spellings} == {name}


@pytest.mark.parametrize(
    "name",
    [
        "S275N",
        "S355M",
        "S355ML",
        "S355+M",
        "S355MC",
        "S355NH",
        "S460M",
        "S420MH",
        "S235J2W",
        "S350GD",
        "1.8823",
        "St 33",
        "St 50-2",
        "304",
    ],
)
def test_a_steel_that_may_be_weaker_is_neither_taken_for_a_grade_nor_led_to_one(name):
    with pytest.raises(UnknownNameError) as raised:
        find_grade(name)
    assert not raised.value.nearest


@pytest.mark.parametrize(("slip", "nearest"), [("S356", "S355"), ("1.4572", "1.4571")])
def test_a_slip_of_the_finger_names_the_nearest_grade(slip, nearest):
    with pytest.raises(UnknownNameError) as raised:
        find_grade(slip)
    assert nearest in raised.value.nearest


def test_a_bolt_class_may_name_the_catalogues_set_but_no_other():
    assert {find_bolt_class(each) for each in ("10.9 HV", "HV 10,9", "10.9-hv", "HV")} == {"10.9"}
    assert {find_bolt_class(each) for each in ("8.8 SB", "SB 8.8", "Grade 8.8", "FK 8,8")} == {"8.8"}
    for other in ("10.9 SB", "10.9 HR", "8.8 HV", "8.8U", "A2-70"):
        with pytest.raises(UnknownNameError):
            find_bolt_class(other)


def test_annexes_differ():
    assert [annex.carbon.gamma_M1 for annex in (EN, DE, UK)] == [1.0, 1.1, 1.0]
    assert [find_grade("S460").beta_w(annex) for annex in (EN, DE)] == [1.0, 0.85]
    assert [annex.ltb_rolled.curve(3.2) for annex in (EN, UK)] == ["c", "d"]
    assert UK.ltb_welded.curve(3.2) is None


def test_stress_areas_follow_from_the_coarse_thread():
    """ISO 898-1: A_s = π/4·(d − 0.9382·P)²."""
    for size, pitch in zip(BOLT_SIZES, (1.75, 2, 2.5, 2.5, 3, 3, 3.5, 4), strict=True):
        bolt = find_bolt(size, "8.8")
        assert bolt.A_s == pytest.approx(pi / 4 * (bolt.d - 0.9382 * pitch) ** 2, rel=0.003)


def test_class_10_9_is_an_hv_set():
    assert (find_bolt("m 20", "10,9").across_flats, find_bolt("20", "8.8").across_flats) == (32, 30)
    with pytest.raises(UnknownNameError):
        find_bolt("M14", "8.8")
