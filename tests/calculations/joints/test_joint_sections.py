from math import sqrt

import pytest

from calculations.engine.batches import run
from calculations.inputs import Inputs
from calculations.inputs.load_cases import LoadCases
from calculations.inputs.section import SectionInput
from calculations.inputs.steel import SteelInput
from calculations.joints.moment.member_sections import bending_resistance, check_section
from calculations.sections.design_basis import put_design_basis
from calculations.sections.i_section import put_profile
from calculations.sections.resistance.context import worst_utilisation
from calculations.sheet import Sheet
from calculations.sheet.anchors import assign_anchors
from calculations.sheet.text import Text
from calculations.sheet.units import KN, KNM
from tests.support.positions import assert_true_as_printed

GIRDER = {"h": 1040, "b": 300, "tw": 8, "tf": 20, "weld": 5}


def beam(section, grade, N=0, V=0, M=0):
    """The section's utilisation, and M_c,Rd in kNm."""

    def rule(sheet, loads):
        basis = put_design_basis(sheet, Inputs(annex="EN"))
        parts = SectionInput(**section), SteelInput(grade=grade)
        profile = put_profile(sheet, *parts, basis, key="beam", suffix="b")
        forces = {"N": sheet.given("N", N, KN), "V": sheet.given("V", V, KN), "M": sheet.given("M", M, KNM)}
        check_section(sheet, "beam_section", Text.same("Beam"), profile, basis, **forces)
        return bending_resistance(sheet, profile, basis, forces["V"])

    sheet = run(rule, Sheet(), LoadCases(), {})
    assign_anchors([sheet])
    assert_true_as_printed(sheet)
    assert {check.id for check, _ in sheet.utilisations} == {"beam_section"}
    return worst_utilisation(sheet), float(sheet.details.M_c_Rd) / 1e6


def test_class_1_takes_partial_forces_and_loses_moment_to_high_shear():
    assert beam({"name": "IPE 270"}, "S235", V=120, M=-60) == pytest.approx((0.6115, 484 * 0.235), rel=2e-4)
    rho = (2 * 250 / (2214 * 0.235 / sqrt(3)) - 1) ** 2
    reduced = (484e3 - rho * 6.6 * 249.6**2 / 4) * 235e-6
    assert beam({"name": "IPE 270"}, "S235", V=-250)[1] == pytest.approx(reduced, rel=1e-3)


def test_class_3_is_elastic():
    expected = (200 / (9726 * 0.355) + 300 / 359.6, 359.6)
    assert beam({"name": "HEA 280"}, "S355", N=-200, M=300) == pytest.approx(expected, rel=1e-3)


def test_class_4_is_effective_and_buckles_in_shear():
    """M_c,Rd as in the case cross-section-plate-girder."""
    V_b = 0.83 * 86.4 * 8 * sqrt(235 / 355) / 1000 * 0.355 * 8000 / sqrt(3)
    assert beam(GIRDER, "S355", V=600, M=100) == pytest.approx((600 / V_b, 2496.1), rel=1e-4)
