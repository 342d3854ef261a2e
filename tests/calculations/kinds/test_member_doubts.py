"""Inputs that pass as typed, and would fail if read in their second way."""

import pytest

from tests.calculations.kinds.test_member import member
from tests.calculations.kinds.test_member_places import codes
from tests.support.positions import changed, checked, refused
from tests.support.properties import assert_sound


def beam(forces, steel="S235", **buckling):
    """M_pl = 147.7 kNm. By finite elements, M_cr is 90.1 kNm under a constant moment."""
    return member(forces, "IPE 300", steel, length=6000, **buckling)


@pytest.mark.parametrize(
    ("forces", "buckling", "middle"),
    [
        # q = 2·(150 − 80/6)/6 = 45.6 kN/m, so the middle has 205 − 40 kNm.
        ({"My": 0, "My_end": -80, "Vz": 150}, {}, {"My_mid": 165}),
        # Two spans: V = 5qL/8 and M = qL²/8. Only the load's height makes it fail.
        ({"My": 0, "My_end": -100, "Vz": 83.3}, {"load_height": 150, "ends_held": True}, {"My_mid": 50}),
        ({"My": -60, "My_end": -60, "Vz": 150}, {"length_lt": 0}, {"My_mid": 165}),
        ({"My": 0, "My_end": -40, "Vz": 66.7}, {"length_lt": 0, "span_load": "point"}, {"My_mid": 160}),
        # M_pl,z = 29.4 kNm.
        ({"Mz": 0, "Mz_end": 6, "Vy": 31}, {}, {"Mz_mid": -42}),
    ],
)
def test_a_shear_force_that_tells_of_a_span_load(forces, buckling, middle):
    data = beam(forces, **buckling)
    result = checked(data)
    assert (result.verdict, result.reservation.en) == ("pass", "The moment within the span is missing")
    assert checked(beam(forces | middle, **buckling)).verdict == "fail"
    stations = [{"x": 3000 * x, "Vz": 10 - 10 * x, "My": 15 * (x == 1)} for x in range(3)]
    assert_sound(changed(data, loads=[{"My_mid": 20}, forces, {"stations": stations}]))


@pytest.mark.parametrize(
    "data",
    [
        beam({"My": 70, "Vz": 150}),
        beam({"My": 0, "My_end": -100, "Vz": 17}),
        beam({"My": 0, "My_end": -40, "Vz": 33}),
        beam({"My_mid": 70, "Vz": 150}),
        beam({"My_mid": 60}, load_height=-150),
        beam({"My_mid": 120}, length_lt=0),
    ],
)
def test_what_is_plain_or_cannot_decide_is_not_doubted(data):
    result = checked(data)
    assert (result.verdict, codes(result)) == ("pass", [])


def test_a_sagging_segment_with_the_whole_beams_shear_force_only_warns():
    result = checked(beam({"My": 72, "My_end": 68, "Vz": 20}))
    assert (result.verdict, result.reservation, codes(result)) == ("pass", None, ["span-moment-missing"])


def test_own_factors_against_the_diagram():
    """A parabola has C1 = 1.13 and M_b,Rd = 87 kNm; 1.35 is a point load's, and 2.58 is for fixed ends."""
    assert "contradict" in checked(beam({"My_mid": 115}, C1=2.58)).reservation.en
    near = checked(beam({"My_mid": 92}, C1=1.35))
    assert (near.reservation, "own-factors-decide" in codes(near)) == (None, True)
    assert codes(checked(beam({"My": 115}, C1=2.58))) == ["buckling-overridden"]
    assert_sound(changed(beam({}, C1=2.58), loads=[{"My": -115}, {"My_mid": 115}, {"My_end": 110}]))


@pytest.mark.parametrize("buckling", [{"load_height": -150}, {"C1": 1.127, "C2": 0.454}])
def test_a_load_that_may_be_meant_on_the_top_flange(buckling):
    """There, M_cr = 78.3 kNm and M_b,Rd = 72 kNm."""
    result = checked(beam({"My_mid": 80}, **buckling))
    assert (result.verdict, result.reservation) == ("pass", None)
    assert "load-height-decides" in codes(result)


def test_a_load_height_in_metres_is_refused():
    assert "mm" in refused(beam({"My_mid": 80}, load_height=0.15))["buckling.load_height"]


def test_a_sway_length_that_could_decide():
    """At 8 m: λ = 0.997, χ = 0.599, n = 800/1099; 0.73 + 0.9·1.58·50/151 = 1.20."""
    data = member({"N": -800, "My": 50, "My_end": -50}, "HEB 200", "S235", length=4000, sway=True)
    assert "sway" in checked(data).reservation.en
    assert checked(changed(data, {"buckling.length_y": 8000})).utilisation == pytest.approx(1.20, abs=0.01)
    assert checked(changed(data, {"options.second_order": True})).reservation is None


def test_a_long_lateral_torsional_length_asks_for_that_about_z():
    """N_cr,z is 1390 kN at 3 m, and 348 kN at 6 m."""
    data = member({"N": -500, "My": 10, "My_end": 0}, "IPE 300", "S235", length=3000, length_lt=6000)
    assert list(refused(data)) == ["buckling.ends_held"]
    assert codes(checked(changed(data, {"buckling.length_z": 3000}))) == []


def test_uplift_on_a_restrained_beam_warns():
    assert codes(checked(beam({"My_mid": -120}, length_lt=0))) == ["uplift-restrained"]


def test_a_trace_of_compression_calls_for_no_interaction():
    """M_c,Rd = 628.4 cm³ · 220/1.1 = 125.7 kNm. With k_y = 1.2, the beam would fail."""
    trace, strut = (checked(beam({"N": N, "My_mid": 115}, "1.4401", length_lt=0)) for N in (-0.05, -5))
    assert trace.utilisation == pytest.approx(115 / 125.7, rel=2e-3)
    assert strut.utilisation > 1.2 * 115 / 125.7


def test_an_effective_length_for_a_cantilever_with_its_load_on_top():
    """By finite elements, M_cr = 421 kNm if the root can warp. Twice the length gives 539 kNm."""
    forces, buckling = {"My": -370, "My_end": 0}, {"length_lt": 6000, "length_z": 6000}
    data = member(forces, "IPE 600", "S235", length=3000, load_height=300, **buckling)
    assert "cantilever" in checked(data).reservation.en
    assert checked(changed(data, {"buckling.M_cr": 421})).verdict == "fail"
    assert codes(checked(changed(data, {"buckling.load_height": 0}))) == []
    assert_sound(changed(data, loads=[forces, {"My": 100, "My_end": 0}]))
