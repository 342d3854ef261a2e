from math import sqrt

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calculations.engine.verify import verify
from calculations.kinds.position_file import parse
from tests.support.positions import case, changed, checked, refused
from tests.support.properties import assert_sound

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


def beam(loads, section="HEB 300", steel="S235", options=None, **bearing):
    return {
        "kind": "load-introduction",
        "annex": "EN",
        "beam": {"section": section, "steel": steel},
        "bearing": {"length": 50, **bearing},
        "options": options or {},
        "load_cases": [loads],
    }


def reservations(data):
    result = checked(data)
    assert result.verdict == "pass"
    return [warning.code for warning in result.warnings if warning.reservation]


PLASTIC = {"web_stresses": False}


@pytest.mark.parametrize("scope", ["section", "web"])
@pytest.mark.parametrize("My", [100, 0, -1])
def test_patch_loading_alone_covers_a_flange_that_is_not_in_tension(My, scope):
    """l_y = 50 + 2·19·(1 + √(300/11)) = 286.4 mm; F_Rd = 235·286.4·11 = 740.5 kN."""
    result = checked(beam({"Fz": 500, "Vz": 250, "My": My}, options=PLASTIC | {"scope": scope}))
    assert result.utilisation == pytest.approx(500 / 740.5, rel=1e-3)
    assert result.is_approvable
    assert "web_equivalent_stress" not in result.checks


@pytest.mark.parametrize(
    ("loads", "type"),
    [({"My": -100}, "span"), ({"N": 500}, "span"), ({"My": 100}, "through"), ({"Fz": -500}, "span")],
)
def test_the_toe_is_always_checked_at_a_flange_in_tension_and_under_a_pull(loads, type):
    result = checked(beam({"Fz": 500, "Vz": 250} | loads, options=PLASTIC, type=type))
    assert result.checks["web_bearing_stress"].utilisation == pytest.approx(500e3 / (11 * 142) / 235)


@pytest.mark.parametrize(
    ("bearing", "share"),
    [({}, 0.5), ({"type": "end"}, 1), ({"type": "end", "end_distance": 900}, 0.5), ({"type": "through"}, 0)],
)
def test_the_shear_force_is_at_least_what_the_load_causes(bearing, share):
    """IPE 200: V_pl,Rd = 1400·235/√3 = 189.9 kN."""
    result = checked(beam({"Fz": 100}, "IPE 200", **bearing))
    assert result.checks["section"].utilisation == pytest.approx(share * 100 / 189.9, rel=1e-3)


def test_a_shear_force_that_may_be_the_smaller_one_is_a_reservation_where_the_other_fails():
    """200 − 5 kN is above the 189.9 kN of an IPE 200."""
    assert reservations(beam({"Fz": 200, "Vz": 5}, "IPE 200", length=180)) == ["other-side-fails"]
    assert not reservations(beam({"Fz": 200, "Vz": 100}, "IPE 200", length=180))
    assert not reservations(beam({"Fz": 120, "Vz": 20}, "IPE 200", length=180))


@pytest.mark.parametrize("type", ["span", "through"])
def test_an_end_reaction_under_another_type_is_a_reservation_where_the_end_fails(type):
    """At the end s_w = 50 + 46 mm, and 270 kN give 256 N/mm²."""
    assert reservations(beam({"Fz": 270, "Vz": 270}, type=type)) == ["end-fails"]
    assert not reservations(beam({"Fz": 270, "Vz": 270, "My": 25}, type=type))
    assert not reservations(beam({"Fz": 150, "Vz": 150}, type=type))


GIRDER = {"h": 600, "b": 200, "tw": 6, "tf": 15, "weld": 4}


def test_a_negative_force_that_would_fail_as_a_reaction_must_be_called_a_hanger():
    """Pressing, F_Rd = 360 kN."""
    loads = {"Fz": -500, "Vz": 250, "My": -200}
    assert reservations(beam(loads, GIRDER, "S355", length=300)) == ["reaction-fails"]
    assert not reservations(beam(loads, GIRDER, "S355", length=300, hanger=True))


def test_a_web_that_may_buckle_in_shear_needs_a_stiffener_at_the_end():
    """h_w/t_w = 95 is above 72·ε = 72. In S355, the 52.3 of a UB 533x210x82 is below 58.6."""
    assert reservations(beam({"Fz": 50, "Vz": 50}, GIRDER, type="end")) == ["no-end-stiffener"]
    assert not reservations(beam({"Fz": 50, "Vz": 50}, "UB 533x210x82", "S355", type="end"))
    assert reservations(beam({"Fz": 50, "Vz": 50}, GIRDER, type="end", stiffener_spacing=300))


def test_thin_fillets_under_the_load_are_a_reservation():
    """s_w = 50 + 2·(20 + 3·√2) = 98.5 mm; 2031 N/mm on each fillet; √2·2031/3 = 957 N/mm² against 435.6."""
    section = {"h": 400, "b": 300, "tw": 15, "tf": 20, "weld": 3}
    data = beam({"Fz": 400}, section, "S355", type="through")
    assert checked(data).values["eta_flange_welds"] == pytest.approx(957.4 / 435.6, rel=1e-3)
    assert reservations(data) == ["flange-welds-overloaded"]
    assert not reservations(changed(data, {"beam.section.weld": 7}))


def test_fillets_as_strong_as_the_web_let_it_yield():
    """6·355/2 N/mm on a fillet of 4 mm give 377 N/mm², below 435.6."""
    assert not reservations(beam({"Fz": 250, "Vz": 125}, GIRDER, "S355", PLASTIC))


def test_the_web_only_does_not_hide_the_interaction_at_the_outer_fibre():
    """IPE 600: l_y = 415 mm, λ_F = 0.712, F_Rd = 1242 kN, M_el = 1090 kNm: (0.628 + 0.8·1.01)/1.4 = 1.03."""
    loads = {"Fz": 780, "Vz": 390, "My": 1100}
    data = beam(loads, "IPE 600", "S355", {"scope": "web"}, length=150)
    assert reservations(data) == ["interaction-exceeded"]


@pytest.mark.parametrize(
    ("loads", "expected"),
    [
        ({"Vz": 450}, {"reaction-missing": True}),
        ({"Vz": -450, "Fz": 100}, {"shear-above-load": False}),
        ({"Vz": 290}, {}),
        ({"Vz": 290, "Fz": 290}, {}),
    ],
)
def test_an_ends_shear_force_may_be_its_reaction(loads, expected):
    """IPE 400: k_F = 2.804, F_cr = 904 kN, l_e = 50 mm, l_y = 131.2 mm, λ_F = 0.666, F_Rd = 301 kN."""
    result = checked(beam(loads, "IPE 400", "S355", PLASTIC, type="end"))
    assert (result.verdict, result.values["F_Rd"]) == ("pass", pytest.approx(301, abs=0.5))
    assert {warning.code: warning.reservation is not None for warning in result.warnings} == expected


@pytest.mark.parametrize(("Fz", "expected"), [(269.5, ["only-elastic-stresses-fail"]), (330, [])])
def test_a_bearing_that_fails_only_elastically_says_so(Fz, expected):
    """The toe yields at 275·10.1·(50 + 15.6 + 12.7) = 217 kN. l_y = 150.3 mm, χ_F = 0.777: F_Rd = 324 kN."""
    result = checked(beam({"Fz": Fz, "Vz": Fz}, "UB 533x210x92", "S275", type="end"))
    assert (result.verdict, [warning.code for warning in result.warnings]) == ("fail", expected)


@settings(max_examples=30)
@given(
    st.sampled_from(["IPE 300", "HEB 300", GIRDER]),
    st.sampled_from(["span", "through", "end"]),
    st.booleans(),
    st.fixed_dictionaries({key: st.integers(-150, 150) for key in ("Fz", "N", "Vy", "Vz", "My")}),
    st.integers(-10, 10),
)
def test_the_beam_from_its_other_end_mirrored_or_turned_over_is_the_same(section, type, elastic, loads, Mz):
    def outcome(*reversed_forces):
        forces = {key: -value if key in reversed_forces else value for key, value in loads.items()}
        result = verify(parse(beam(forces, section, options={"web_stresses": elastic}, type=type)))
        return {id: round(each.utilisation, 9) for id, each in result.checks.items()}, result.warnings

    loads["Mz"] = Mz
    assert outcome("Vz", "Mz") == outcome("Vy", "Mz") == outcome()
    if type == "through":
        assert outcome("Vy", "Vz", "My", "Mz") == outcome()


@pytest.mark.parametrize("options", [PLASTIC, PLASTIC | {"scope": "web"}, {}])
def test_load_cases_that_are_read_differently_share_a_table(options):
    loads = [{"Fz": -500, "Vz": 250}, {"Fz": 200, "Vz": 200}, {"Fz": 340, "My": 50}, {"Fz": 90, "My": -90}]
    assert assert_sound(changed(beam({}, GIRDER, "S355", options, length=300), loads=loads))
