"""Where a member's inputs show that a method's range is left."""

from math import sqrt

import numpy as np
import pytest

from tests.calculations.kinds.test_member import RESTRAINED, W_PL_Y, member, utilisations
from tests.calculations.kinds.test_member_places import codes
from tests.support.positions import changed, checked, refused
from tests.support.properties import assert_sound

UNIFORM_CANTILEVER = [{"x": 1000 * x, "Vz": 7 * (4 - x), "My": -3.5 * (4 - x) ** 2} for x in range(5)]


def cantilever(forces, **buckling):
    return member(forces, "IPE 200", "S355", length=4000, **buckling)


@pytest.mark.parametrize(
    "data",
    [
        cantilever({"stations": UNIFORM_CANTILEVER}, load_height=100),
        cantilever({"stations": UNIFORM_CANTILEVER}, length_lt=4000, C1=2.05),
        cantilever({"stations": [{"x": at["x"], "My": at["My"]} for at in UNIFORM_CANTILEVER]}),
        cantilever({"My": 0, "My_mid": 14, "My_end": 56}),
        cantilever({"My": -56, "My_end": 0, "Vz": 28}),
        cantilever({"My": -56, "My_mid": 0, "My_end": 0}, span_load="point"),
        cantilever({"My": -50, "My_mid": -20, "My_end": 0}),
        member({"My": -290, "My_end": 0}, "IPE 400", length=4000, load_height=200),
        cantilever({"My": -42, "My_end": 0}, length_z=8000),
        cantilever({"N": -450, "My": -16, "My_mid": -4, "My_end": 0}, length_z=0, length_t=0, length_lt=0),
        cantilever({"N": -90, "Mz": 2, "Mz_mid": 0.5, "Mz_end": 0}),
    ],
)
def test_a_free_end_that_could_decide_is_asked_about(data):
    assert "cantilever" in refused(data)["buckling.ends_held"]
    assert checked(changed(data, {"buckling.ends_held": True})).reservation is None


def test_a_lightly_loaded_cantilever_holds_a_reservation():
    assert "free end" in checked(cantilever({"My": -16, "My_mid": -4, "My_end": 0})).reservation.en


@pytest.mark.parametrize(
    "data",
    [
        cantilever({"stations": UNIFORM_CANTILEVER}, length_lt=0),
        cantilever({"stations": UNIFORM_CANTILEVER}, length_lt=8000),
        cantilever({"My": -40, "My_mid": 20, "My_end": 0}, load_height=100),
        cantilever({"My": 0, "My_end": 45}, load_height=100),
        cantilever({"My": -45, "My_end": 0}),
        member({"N": -80, "My": 0, "My_mid": -40, "My_end": -100}),
        member({"N": -500, "Mz": 0.04, "Mz_mid": 0.01, "Mz_end": 0}),
    ],
)
def test_held_ends_and_a_described_cantilever_need_no_answer(data):
    assert codes(checked(data)) == []


def test_a_cantilever_with_its_own_critical_moment_has_no_relief_from_the_diagram():
    """Kraus, Crisan and Wittor: M_cr = 69.93 kNm and M_b,Rd = 52.6 kNm, with f."""
    data = cantilever({"stations": UNIFORM_CANTILEVER}, M_cr=69.93)
    result = checked(data)
    assert (result.verdict, result.reservation, result.values["k_c"]) == ("fail", None, 1)
    assert result.values["M_b_Rd"] == pytest.approx(52.6, rel=0.02)
    assert assert_sound(changed(data, loads=[{"stations": UNIFORM_CANTILEVER}, {"My_mid": 20}])) is not None


@pytest.mark.parametrize(
    ("forces", "buckling"),
    [
        ({"My": -230}, {}),
        ({"My": 230}, {"load_height": -200}),
        ({"My": -230, "My_mid": -225, "My_end": -228}, {}),
        ({"My_mid": 230}, {"length_lt": 6000}),
    ],
)
def test_an_own_C1_needs_its_C2_where_the_diagram_does_not_show_the_load(forces, buckling):
    data = member(forces, "IPE 400", "S355", length=8000, **{"load_height": 200, "C1": 2.578} | buckling)
    assert list(refused(data)) == ["buckling.C2"]


def test_fixed_ends_with_their_C2():
    data = member({"My": -230}, "IPE 400", "S355", length=8000, load_height=200, C1=2.578, C2=1.554)
    M_cr = 2.578 * 426.8 * (sqrt(0.3669**2 + 0.3108**2) - 0.3108)
    assert checked(data).values["M_cr"] == pytest.approx(M_cr, rel=5e-3)


@pytest.mark.parametrize(("axis", "sway"), [("y", "sway"), ("z", "sway_z")])
def test_a_sway_mode_has_C_m_of_0_9_at_its_own_length(axis, sway):
    forces, length = {"N": -300, f"M{axis}": 0, f"M{axis}_end": -70}, {f"length_{axis}": 12000}
    assert checked(member(forces, "HEB 300", **length)).values[f"C_m{axis}"] == 1
    assert checked(member(forces, "HEB 300", **length, **{sway: True})).values[f"C_m{axis}"] == 0.9
    assert list(refused(member(forces, **{sway: True, f"C_m{axis}": 0.6}))) == [f"buckling.C_m{axis}"]


def test_a_sway_column_with_no_buckling_length_is_flagged():
    data = member({"N": -900, "My": 0, "My_end": 100}, "HEB 300", sway=True)
    assert codes(checked(data)) == ["sway-length"]
    assert codes(checked(changed(data, {"options.second_order": True}))) == []


def test_an_own_k_c():
    result = checked(member({"My": 50}, k_c=0.8))
    f = 1 - 0.5 * 0.2 * (1 - 2 * (result.values["lambda_LT"] - 0.8) ** 2)
    assert (result.values["k_c"], result.values["f"]) == pytest.approx((0.8, f))
    assert codes(result) == ["buckling-overridden"]


def test_second_order_forces_take_gamma_M1_along_the_member():
    data = changed(member({"My": 100}, annex="DE", **RESTRAINED), {"options.second_order": True})
    assert checked(data).utilisation == pytest.approx(110 / (W_PL_Y * 235e-6), rel=1e-3)


@pytest.mark.parametrize(("shear", "moment", "id"), [("Vz", "My", "V_z_Ed"), ("Vy", "Mz", "V_y_Ed")])
@pytest.mark.parametrize(("given", "counts"), [(7, 9), (-7, 9), (12, 12)])
def test_the_larger_of_a_single_shear_force_and_the_diagram_counts(shear, moment, id, given, counts):
    """1.6 kN/m on 10 m, with an end moment of −10 kNm: 7 and 9 kN."""
    forces = {shear: given, moment: 0, f"{moment}_mid": 15, f"{moment}_end": -10}
    assert checked(member(forces, length=10000)).values[id] == pytest.approx(counts)


def test_the_section_check_grows_steadily_with_a_single_shear_force():
    loads = [{"My_mid": 145, "Vz": V} for V in np.linspace(270, 310, 81).tolist()]
    found = checked(changed(member({}, length=2000, **RESTRAINED), loads=loads)).batch_result.utilisations[
        "section"
    ]
    assert np.abs(np.diff(found)).max() < 0.01


def along(*rows, keys=("x", "Vz", "My"), name="ULS"):
    return {"name": name, "stations": [dict(zip(keys, row, strict=True)) for row in rows]}


@pytest.mark.parametrize(
    ("forces", "words"),
    [
        (along((0, 60, 0), (5000, 60, 0)), "x = 0 mm and x = 5000 mm"),
        (along((0, 60, 0), (5000, 60, 0), name="ULS max"), "300 to 300 kNm"),
        (along((0, 60, 0), (5000, 0, 0)), "Vz = 60 and 0 kN"),
        (along((0, 60, 50), (5000, 60, 50)), "changes by 0 kNm"),
        (along((0, -60, 0), (2500, 0, 75), (5000, 60, 0)), "dMy/dx"),
        (along((0, 60, 0), (2500, 0, 0.075), (5000, -60, 0)), "0 to 150 kNm"),
        (along((0, 6, 0), (5000, 6, 0), keys=("x", "Vy", "Mz")), "Mz changes"),
        (along(*((50 * step, 10, 0) for step in range(101))), "changes by 0 kNm"),
    ],
)
def test_stations_out_of_balance_are_asked_about(forces, words):
    message = refused(member(forces))["load_cases.stations"]
    assert words in message
    assert "options.stations_confirmed" in message
    confirmed = checked(changed(member(forces), {"options.stations_confirmed": True}))
    assert "stations-out-of-balance" in codes(confirmed)


def test_confirmed_stations_take_at_least_the_shear_that_their_moments_need():
    data = changed(member(along((0, 1, 0), (5000, 1, 100))), {"options.stations_confirmed": True})
    assert checked(data).values["V_z_Ed"] == pytest.approx(20, rel=0.05)


@pytest.mark.parametrize("name", ["ULS Max", "CO1 min My + min N", "RC1 (2)", "Umhüllende"])
def test_an_envelope_need_not_be_in_balance(name):
    result = checked(member(along((0, 20, 50), (2500, 20, 5), (5000, 20, 50), name=name)))
    assert codes(result) == ["stations-out-of-balance"]


def test_stations_of_real_beams_are_in_balance():
    """Point and trapezoidal loads between end moments, rounded as programs and people do."""
    rng, loads = np.random.default_rng(5), []
    for _ in range(300):
        x = np.linspace(0, 5, rng.choice([2, 3, 4, 5, 11, 41]))
        places = np.concatenate((rng.choice([1, 1.25, 2.5, 3.3], 2), np.linspace(0.01, 4.99, 50)))
        sizes = np.concatenate((rng.uniform(0, 40, 2), np.linspace(*rng.uniform(0, 1, 2), 50)))
        sizes *= rng.choice([0, 1, -1])
        start, end = rng.uniform(-80, 80, 2)
        V_0 = (end - start + sizes @ (5 - places)) / 5
        V, M = (
            V_0 - (x[:, None] > places) @ sizes,
            start + V_0 * x - np.maximum(x[:, None] - places, 0) @ sizes,
        )
        digits = rng.integers(0, 3)
        rows = np.column_stack((1000 * x.round(2), V.round(digits), M.round(digits))).tolist()
        loads.append(along(*rows, name=f"CO{len(loads)}"))
    assert "stations-out-of-balance" not in codes(checked(changed(member({}, **RESTRAINED), loads=loads)))


@pytest.mark.parametrize(
    "forces",
    [
        along((0, -10, 0), (2499, -10, -25), (2501, -10, 25), (5000, -10, 0)),
        along((0, 10, 0, -600), (5000, 10, 60, -600), keys=("x", "Vz", "My", "N")),
        along((0, 2, 0), (5000, 2, 10), keys=("x", "Vy", "Mz")),
        along((0, -2, 0), (5000, -2, 10), keys=("x", "Vy", "Mz")),
        along((0, 20, 0), (2500, 20, 60), (5000, 20, 120)),
        along(
            (0, 40, 0, 2, 1), (2500, 0, 50, 2, 0), (5000, -40, 0, 3, 1), keys=("x", "Vz", "My", "Vy", "Mz")
        ),
        along((0, 0.2, 0), (5000, 0.2, 0)),
    ],
)
def test_point_and_spread_moments_second_order_forces_and_traces_are_in_balance(forces):
    assert codes(checked(member(forces))) == []


def test_a_station_at_a_point_load_has_the_shear_of_both_sides():
    one_side = along((0, 35, 0), (4000, 35, 140), (4500, -280, 0))
    both = along((0, 35, 0), (4000, 35, 140), (4000, -280, 140), (4500, -280, 0))
    first, second = (checked(member(forces, length=4500, **RESTRAINED)) for forces in (one_side, both))
    assert first.utilisation == pytest.approx(second.utilisation, rel=0.02)
    assert first.verdict == "fail"


@pytest.mark.parametrize("span_load", ["uniform", "point"])
def test_three_stations_without_shear_are_three_moments(span_load):
    stations = along((0, -20), (2500, 60), (5000, 0), keys=("x", "My"))
    typed = checked(member({"My": -20, "My_mid": 60, "My_end": 0}, span_load=span_load))
    assert utilisations(checked(member(stations, span_load=span_load))) == pytest.approx(utilisations(typed))


def test_few_stations_without_shear_are_flagged():
    stations = along((0, 0), (1667, 60), (3333, 60), (5000, 0), keys=("x", "My"))
    assert codes(checked(member(stations))) == ["stations-without-shear"]


def test_a_moment_that_grows_beyond_the_last_station_is_asked_about():
    """130 kNm at 4 m become 162.5 at the end, against M_pl = 147.7."""
    data = member(along((0, 32.5, 0), (4000, 32.5, 130)), **RESTRAINED)
    assert "still grows" in refused(data)["load_cases.stations"]
    assert checked(changed(data, {"options.stations_confirmed": True})).verdict == "pass"


def test_a_restrained_beam_with_both_flanges_compressed_is_flagged():
    assert codes(checked(member({"My": -80, "My_mid": 40}, length_lt=0))) == ["both-flanges-compressed"]


@pytest.mark.parametrize(("length", "is_reserved"), [(2500, True), (20000, False)])
def test_shear_lag_in_wide_flanges(length, is_reserved):
    """κ = 0.12 gives β = 0.58 at a support, and β^κ = 0.94."""
    M_pl = 235e-6 * (600 * 40 * 460 + 30 * 420**2 / 4)
    wide = {"h": 500, "b": 600, "tw": 30, "tf": 40, "weld": 0}
    result = checked(member({"My": -0.96 * M_pl, "My_end": -0.3 * M_pl}, wide, length=length, **RESTRAINED))
    assert (result.verdict, result.reservation is not None) == ("pass", is_reserved)
