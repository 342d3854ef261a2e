"""What must hold for joints of any shape."""

import numpy as np
import pytest

from calculations.engine.verify import verify
from calculations.kinds.position_file import parse
from tests.calculations.joints.random_joints import random_joint, verified
from tests.support.positions import changed
from tests.support.properties import assert_sound

BOLTED, WELDED, SPLICE = "end-plate-joint", "welded-joint", "end-plate-splice"
HOGGING_AND_SAGGING = ([{"N": 20, "Vz": 60, "My": -120}], [{"N": -20, "Vz": -40, "My": 90}])
NO_SECOND = {"second": None, "options.beta": None}


def joints(kind, changes, count=10, loads=HOGGING_AND_SAGGING):
    """Seeded joints that can be built and verified after the changes, each with its result."""
    found = 0
    for seed in range(100):
        data = changed(random_joint(kind, seed), changes, loads[seed % len(loads)])
        if result := verified(data):
            yield data, result
            if (found := found + 1) == count:
                return
    raise AssertionError("too few joints can be built")


def utilisations(result):
    return {id: outcome.utilisation for id, outcome in result.checks.items()}


def without_holes(result):
    """The column's net section depends on which of its flanges is drilled and which is pulled."""
    return {id: u for id, u in utilisations(result).items() if id != "column_net_section"}


def figures(result, *stems):
    return {id: value for id, value in result.values.items() if id.startswith(stems)}


@pytest.mark.parametrize("kind", [BOLTED, WELDED, SPLICE])
@pytest.mark.parametrize("seed", [0, 1, 2, 3, 4, 114, 128])
def test_any_joint_is_sound(kind, seed):
    assert_sound(random_joint(kind, seed))


@pytest.mark.parametrize("kind", [BOLTED, WELDED, SPLICE])
def test_no_joint_gives_nan_or_an_exception(kind):
    results = [result for seed in range(8, 60) if (result := verified(random_joint(kind, seed)))]
    assert len(results) > 40
    for result in results:
        assert not any(isinstance(value, float) and np.isnan(value) for value in result.values.values())


def test_a_higher_yield_strength_never_lowers_a_t_stub():
    for data, weak in joints(BOLTED, NO_SECOND | {"plate.steel": "S235", "column.steel": "S235"}):
        strong = verify(parse(changed(data, {"plate.steel": "S355", "column.steel": "S275"})))
        for id, resistance in figures(weak, "F_T").items():
            assert strong.values[id] >= resistance * (1 - 1e-12), id


@pytest.mark.parametrize("kind", [BOLTED, WELDED, SPLICE])
def test_a_mirrored_joint_gives_the_same_under_the_opposite_moment(kind):
    plain = {"column.continuous": True, "haunch": None, "tension_plate": None, "diagonal_stiffener": None}
    if kind == SPLICE:
        del plain["column.continuous"]
    for data, result in joints(kind, NO_SECOND | plain, loads=([{"My": -80}], [{"My": 80}])):
        welds = data["welds"]
        mirror = {
            "beam.slope": -data["beam"]["slope"],
            "welds.top_flange": welds["bottom_flange"],
            "welds.bottom_flange": welds["top_flange"],
        }
        if "stiffeners" in data:
            mirror["stiffeners.at"] = {"both": "both", "top": "bottom", "bottom": "top"}[
                data["stiffeners"]["at"]
            ]
        if plate := data.get("plate"):
            rows = [result.values["h_p"] - row for row in data["bolts"]["rows"]]
            mirror |= {"plate.above": plate["below"], "plate.below": plate["above"], "bolts.rows": rows}
        mirrored = verify(parse(changed(data, mirror, [{"My": -data["load_cases"][0]["My"]}])))
        swapped = {"weld_top_flange": "weld_bottom_flange", "weld_bottom_flange": "weld_top_flange"}
        assert {swapped.get(id, id): u for id, u in without_holes(mirrored).items()} == pytest.approx(
            without_holes(result)
        )
        resistances = ("M_j_Rd", "N_j_", "V_j_Rd", "S_j")
        assert figures(mirrored, *resistances) == pytest.approx(figures(result, *resistances))


@pytest.mark.parametrize("kind", [BOLTED, WELDED, SPLICE])
def test_a_vanishing_slope_tends_to_the_level_joint(kind):
    for data, level in joints(kind, {"beam.slope": 0}, count=6):
        sloped = verify(parse(changed(data, {"beam.slope": 1e-4})))
        assert utilisations(sloped) == pytest.approx(utilisations(level), rel=1e-3, abs=1e-4)


@pytest.mark.parametrize("kind", [BOLTED, WELDED, SPLICE])
def test_a_vanishing_haunch_tends_to_the_plain_joint(kind):
    for data, plain in joints(kind, {"haunch": None}):
        if data["beam"]["section"] == "IPE 600":
            continue  # any haunch takes it past the 600 mm at which 6.2.6.7(1) has a step
        haunched = verify(parse(changed(data, {"haunch": {"depth": 0.01, "length": 1000}})))
        resistances = ("M_j_Rd", "N_j_t_Rd", "N_j_c_Rd", "V_j_Rd", "S_j_ini", "V_wp_Ed")
        assert figures(haunched, *resistances) == pytest.approx(figures(plain, *resistances), rel=1e-3)


def with_second_beam(data):
    keys = ("beam", "haunch", "welds", "plate", "bolts")
    return changed(data, {"second": {key: data[key] for key in keys if key in data}})


@pytest.mark.parametrize("kind", [BOLTED, WELDED])
def test_an_unloaded_second_beam_changes_nothing(kind):
    for data, alone in joints(kind, NO_SECOND):
        both = verify(parse(with_second_beam(data)))
        assert {id: both.values[id] for id in alone.values} == alone.values
        assert {id: u for id, u in without_holes(both).items() if u} == {
            id: u for id, u in without_holes(alone).items() if u
        }
        assert bool(both.findings.violations) == bool(alone.findings.violations)


@pytest.mark.parametrize("kind", [BOLTED, WELDED])
def test_equal_beams_under_equal_loads_leave_no_panel_shear(kind):
    loads = [[case | {f"{key}_2": value for key, value in case.items()}] for (case,) in HOGGING_AND_SAGGING]
    for number, (data, _) in enumerate(joints(kind, NO_SECOND, count=6)):
        result = verify(parse(changed(with_second_beam(data), loads=loads[number % 2])))
        assert result.values["V_wp_Ed"] == result.values["beta"] == result.values["M_c_below"] == 0
        assert result.values["M_j_Rd_b2"] == result.values["M_j_Rd"]


@pytest.mark.parametrize(
    ("kind", "key", "table"),
    [
        (BOLTED, "web_plates", {"thickness": 14, "weld": 10}),
        (BOLTED, "backing_plates", {"thickness": 12}),
        (BOLTED, "diagonal_stiffener", {"thickness": 12}),
        (WELDED, "web_plates", {"thickness": 14, "count": 2}),
        (WELDED, "diagonal_stiffener", {"thickness": 12, "weld": 4}),
        (WELDED, "stiffeners", {"thickness": 6, "width": 50, "flange_weld": 3, "web_weld": 3}),
    ],
)
def test_reinforcement_never_lowers_a_component(kind, key, table):
    gains = 0
    for data, plain in joints(kind, NO_SECOND | {key: None, "tension_plate": None}):
        reinforced = verify(parse(changed(data, {key: table})))
        components = figures(plain, "F_T1", "F_T2", "F_T3", "F_c_wc", "F_t_wc", "F_fc", "V_wp_Rd")
        for id in components.keys() & reinforced.values.keys():
            assert reinforced.values[id] >= components[id], id
            gains += reinforced.values[id] > components[id]
    assert gains >= 5
