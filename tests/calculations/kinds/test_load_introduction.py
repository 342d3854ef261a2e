from math import sqrt

import pytest

from tests.support.positions import case, changed, checked, refused

SPAN, END = case("load-introduction"), case("load-introduction-end")


def test_an_overloaded_section_is_not_called_verified_when_only_the_web_is_checked():
    result = checked(SPAN)
    assert (result.verdict, result.is_approvable) == ("pass", False)
    assert result.headline.en == "Web only: the section is overloaded"
    assert checked(changed(SPAN, loads=[{"Fz": 90, "My": 125}])).is_approvable


def test_the_whole_section_takes_eta_1_from_its_outer_fibre():
    result = checked(changed(SPAN, {"options.scope": "section"}, [{"Fz": 200, "N": -345, "My": 100}]))
    eta_1 = (345e3 / 7684 + 100e6 / 675.1e3) / 235
    assert result.checks["patch_interaction"].utilisation == pytest.approx(
        (200 / 315.22 + 0.8 * eta_1) / 1.4, rel=1e-3
    )


def test_far_from_the_end_type_c_is_no_stronger_than_type_a():
    far = checked(changed(END, {"bearing.end_distance": 2000})).values
    span = checked(changed(END, {"bearing.type": "span"})).values
    assert (far["F_Rd"], far["s_w"]) == pytest.approx((span["F_Rd"], span["s_w"]))


def test_stiffeners_bound_the_loaded_length_and_the_web_the_bearing():
    assert checked(changed(SPAN, {"bearing.stiffener_spacing": 150})).values["l_y"] == 150
    long = changed(SPAN, {"bearing": {"length": 400}, "beam.section": "HEB 240"})
    assert checked(long).values["l_y"] == pytest.approx(206 + 34 * (1 + sqrt(24)))


def test_a_slender_welded_girder():
    girder = {"section": {"h": 1040, "b": 300, "tw": 8, "tf": 20, "weld": 5}, "steel": "S355"}
    data = changed(SPAN, {"beam": girder, "bearing": {"length": 200}, "options": None})
    result = checked(changed(data, loads=[{"Fz": 300, "Vz": 200, "My": 1500}]))
    values = result.values
    assert values["s_w"] == pytest.approx(200 + 2 * (20 + 5 * sqrt(2)))
    assert values["l_y"] == pytest.approx(200 + 40 * (1 + sqrt(37.5 + 50)))
    # The effective section is that of the case cross-section-plate-girder.
    assert values["sigma_x"] == pytest.approx(-1500e6 * (492.93 + 10.31) / 372865e4, rel=1e-4)
    assert values["eta_1"] == pytest.approx(1500 / 2496.1, rel=1e-4)
    assert "shear_buckling" in result.checks


def test_a_pulling_force_cannot_buckle_the_web_and_is_flagged():
    result = checked(changed(SPAN, loads=[{"Fz": -90, "Vz": 45}]))
    assert result.checks["patch_buckling"].utilisation == 0
    assert result.checks["web_bearing_stress"].utilisation == pytest.approx(0.496, abs=1e-3)
    assert [warning.code for warning in result.warnings] == ["force-pulls"]


def test_a_reaction_without_its_shear_force_is_flagged():
    assert [warning.code for warning in checked(END).warnings] == ["shear-below-load"]
    assert not checked(changed(END, loads=[{"Fz": 200, "Vz": -200}])).warnings


@pytest.mark.parametrize(
    ("other", "is_flagged"),
    [({"Fz": 90, "Vz": -80}, False), ({"Fz": 90, "Vz": -60}, True), ({"Fz": 100, "Vz": -80}, True)],
)
def test_the_smaller_shear_force_is_flagged_unless_the_loads_other_side_is_given(other, is_flagged):
    smaller = {"Fz": 90, "Vz": 10}
    for loads in ([smaller, other], [other, smaller]):
        result = checked(changed(SPAN, loads=loads))
        assert [warning.code for warning in result.warnings] == ["shear-below-load"] * is_flagged


def test_refusals():
    assert "1.4301" in refused(changed(SPAN, {"beam.steel": "1.4301"}))["beam.steel"]
    for key, value in (("length", 50), ("weld", None), ("end_distance", 20), ("stiffener_spacing", 30)):
        assert list(refused(changed(SPAN, {f"bearing.{key}": value}))) == [f"bearing.{key}"]
