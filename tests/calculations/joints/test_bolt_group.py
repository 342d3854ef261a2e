"""By hand: 3 × 2 bolts M20 8.8 in a plate 220 × 10 of S275, e_1 = 40, e_2 = 30, p_1 = 70, p_2 = 90."""

from dataclasses import replace
from types import SimpleNamespace

import pytest

from calculations.joints.bolt_group import BoltGroup, Ply
from calculations.joints.bolt_set import put_bolt
from calculations.sheet import Constant, Sheet, Text
from catalog.annexes import find_annex

PLATE = Ply("plate", "p", Text("Plate", "Blech"), *map(Constant, (10, 275, 430, 30, 40)))


def group(sheet, ply=PLATE, p_1=70):
    basis = SimpleNamespace(gamma_M0=Constant(1), gamma_M2=Constant(1.25))
    bolts = put_bolt(sheet, "M20", "8.8", find_annex("EN"))
    return BoltGroup(bolts, basis, [ply], 3, Constant(90), Constant(p_1))


def kN(expected):
    return pytest.approx(expected * 1000, rel=1e-3)


def test_one_bolt():
    bolts = group(sheet := Sheet())
    assert float(bolts.tension_resistance(sheet)) == kN(141.1)
    assert float(bolts.shear_resistance(sheet, through_thread=True, key="")) == kN(94.1)
    assert float(bolts.shear_resistance(sheet, through_thread=False, key="")) == kN(120.6)


def test_bearing_at_an_end_and_in_a_continuous_ply():
    bolts = group(sheet := Sheet())
    assert float(bolts.bearing_resistance(sheet, PLATE)) == kN(2.118 * 0.6061 * 68.8)
    assert float(bolts.bearing_resistance(sheet, replace(PLATE, e_1=None))) == kN(2.118 * 0.8106 * 68.8)


def test_block_tearing_governs_the_ply():
    """A_nt = 190 and A_nv = 1250 on each side; the gross section resists 698.6 kN and the net one 611.7."""
    resistance = group(sheet := Sheet()).ply_shear_resistance(sheet, PLATE, Constant(220), Constant(180), 2)
    assert float(resistance) == kN(2 * (65.36 + 198.46))


def test_spacings_below_table_3_3():
    group(sheet := Sheet(), replace(PLATE, e_1=Constant(26)), 48).require_spacings(sheet, along="", across="")
    assert [each.id for each in sheet.findings.violations] == ["end_distance_plate", "pitch"]
