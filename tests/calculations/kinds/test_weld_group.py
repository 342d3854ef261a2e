import math

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from calculations.engine.verify import verify
from calculations.joints.weld_group.presets import PRESETS
from calculations.kinds.position_file import parse
from calculations.sheet.errors import InputError
from calculations.sizing.search import find_designs
from tests.support.positions import case, changed, checked, refused
from tests.support.properties import assert_sound

F_VW_D = 360 / (math.sqrt(3) * 0.8 * 1.25)


def group(lines, loads, **keys):
    return {
        "kind": "weld-group",
        "annex": "EN",
        "group": {"steel": "S235", "thickness": 10, "method": "simplified", **keys},
        "lines": [dict(zip(("start", "end", "throat", "shear"), line, strict=False)) for line in lines],
        "load_cases": loads,
    }


ONE_LINE = [([0, 0], [0, 200], 4)]
TWO_LINES = [([-50, -100], [-50, 100], 4), ([50, -100], [50, 100], 4)]


def test_one_straight_weld_carries_force_and_bending_across_it():
    result = checked(group(ONE_LINE, [{"N": 20, "My": 2}]))
    assert result.values["F_w_Ed"] == pytest.approx(20e3 / 200 + 6 * 2e6 / 200**2)


def test_an_oblique_straight_weld_takes_a_moment_square_to_it():
    result = checked(group([([0, 0], [120, 160], 4)], [{"My": 1.6, "Mz": -1.2}]))
    assert result.values["F_w_Ed"] == pytest.approx(6 * 2e6 / 200**2)


@pytest.mark.parametrize(("load", "keys"), [({"Mz": 1}, {}), ({"N": 10}, {"load_point": [0, 30, 100]})])
def test_one_straight_weld_refuses_a_moment_about_its_own_axis(load, keys):
    errors = refused(group(ONE_LINE, [{"name": "fine", "Vz": 1}, {"name": "twist", **load}], **keys))
    assert "own axis" in errors["load_cases"]
    assert "twist" in errors["load_cases"]


def test_no_load_gives_a_result_and_a_warning():
    result = checked(group(ONE_LINE, [{"name": "nothing"}]))
    assert (result.verdict, result.utilisation) == ("pass", 0)
    assert [warning.code for warning in result.warnings] == ["no-load"]


@pytest.mark.parametrize(
    ("load", "factor"), [({"Vz": 100}, 1), ({"Vy": 100}, math.sqrt(2 / 3)), ({"N": 100}, math.sqrt(2 / 3))]
)
def test_the_directional_method_favours_transverse_force(load, factor):
    result = checked(group(TWO_LINES, [load], method="directional"))
    assert result.utilisation == pytest.approx(factor * 100e3 / (2 * 200 * 4) / F_VW_D)


def test_a_thicker_weld_draws_more_force():
    result = checked(group([([0, -100], [0, 100], 8), ([90, -100], [90, 100], 4)], [{"Vz": 120}]))
    assert result.values["y_c"] == pytest.approx(30)
    assert result.utilisation == pytest.approx(120e3 / (200 * 12) / F_VW_D)


def test_splitting_a_long_weld_does_not_escape_the_reduction():
    halves = [([y, 0], [y, 600], 4) for y in (0, 100)] + [([y, 600], [y, 1200], 4) for y in (0, 100)]
    assert checked(group(halves, [{"Vz": 500}])).values["beta_Lw"] == pytest.approx(1.2 - 0.2 * 1200 / 600)
    assert checked(group(halves, [{"Vz": 500}], lap_length=0)).values["beta_Lw"] == 1


def test_a_joint_so_long_that_no_resistance_is_left_fails():
    result = checked(group([([0, 0], [0, 4000], 3)], [{"Vz": 1}]))
    assert (result.verdict, result.to_json()["utilisation"]) == ("fail", None)


@pytest.mark.parametrize("method", ["simplified", "directional"])
@pytest.mark.parametrize("name", ["weld-group", "weld-group-long-lap"])
def test_the_required_throat_is_used_up_exactly(name, method):
    data = changed(case(name), {"group.method": method})
    throat = checked(data).values[f"a_req_{method}"]
    resized = changed(data, {f"lines.{index}.throat": throat for index in range(len(data["lines"]))})
    assert checked(resized).utilisation == pytest.approx(1)


@pytest.mark.parametrize(
    ("line", "rule"),
    [
        (([0, 0], [0, 200], 2.5), "weld_throat"),
        (([0, 0], [0, 29], 3), "weld_length"),
        (([0, 0], [0, 47], 8), "weld_length"),
    ],
)
def test_a_broken_detailing_rule_fails_a_lightly_loaded_weld(line, rule):
    result = checked(group([line], [{"Vz": 0.1}]))
    assert result.verdict == "fail"
    assert [breach.id for breach in result.findings.violations] == [rule]


def test_the_german_annex_warns_of_a_thin_weld_on_a_thick_plate():
    result = checked(group(TWO_LINES, [{"Vz": 10}], thickness=25) | {"annex": "DE"})
    assert (result.verdict, {warning.code for warning in result.warnings}) == ("pass", {"thin-weld"})


def test_impossible_lines_are_refused_at_their_field():
    assert "lines.0.end" in refused(group([([5, 5], [5, 5], 4)], [{"Vz": 1}]))
    assert "count twice" in refused(group([*ONE_LINE, ([0, 300], [0, 150], 4)], [{"Vz": 1}]))["lines.1.start"]


@pytest.mark.parametrize(
    ("preset", "length"),
    list(
        zip(
            PRESETS,
            [500, 400, 550, 800, 2 * 150 + 2 * (150 - 7.1 - 30) + 2 * 248.6, 800, 550, 400],
            strict=True,
        )
    ),
)
def test_presets_have_their_length_and_verify(preset, length):
    lines = preset.build(preset.parameters())
    assert sum(math.dist(line["start"], line["end"]) for line in lines) == pytest.approx(length)
    assert checked(group([], [{"Vz": 10, "My": 1}]) | {"lines": lines}).verdict == "pass"


points = st.lists(st.integers(-400, 400), min_size=2, max_size=2)
layouts = st.lists(st.tuples(points, points, st.sampled_from([3, 4, 5.657, 10])), min_size=1, max_size=5)
forces = st.dictionaries(st.sampled_from(["N", "Vy", "Vz", "Mx", "My", "Mz"]), st.floats(-200, 200))
methods = st.sampled_from(["simplified", "directional"])


@given(layouts, st.lists(forces, min_size=1, max_size=3), methods, st.sampled_from([None, [20, -70, 300]]))
def test_any_group_is_refused_clearly_or_sound(lines, loads, method, point):
    assert_sound(group(lines, loads, method=method, load_point=point, count=2))


@given(st.floats(0, 2 * math.pi), methods)
def test_turning_group_and_forces_together_changes_nothing(angle, method):
    def turned(y, z):
        return [y * math.cos(angle) - z * math.sin(angle), y * math.sin(angle) + z * math.cos(angle)]

    lines = [([175, 0], [0, 0], 5), ([0, 0], [0, 250], 4)]
    load = {"N": 30, "Vy": 20, "Vz": -45, "Mx": 3, "My": 4, "Mz": -2}
    turned_load = load | dict(zip(("Vy", "Vz", "My", "Mz"), turned(20, -45) + turned(4, -2), strict=True))
    turned_lines = [(turned(*start), turned(*end), throat) for start, end, throat in lines]
    expected = checked(group(lines, [load], method=method)).utilisation
    assert checked(group(turned_lines, [turned_load], method=method)).utilisation == pytest.approx(expected)


def preset(id, *, as_typed=False):
    chosen = next(each for each in PRESETS if each.id == id)
    lines = [tuple(line.values()) for line in chosen.build(chosen.parameters())]
    return [line[:3] for line in lines] if as_typed else lines


def warned(data):
    """Each warning, and whether it is a reservation."""
    result = checked(data)
    assert result.verdict == "pass"
    return {warning.code: warning.reservation is not None for warning in result.warnings}


@pytest.mark.parametrize(
    ("id", "force", "area"),
    [
        ("i-section", "Vz", 2 * 248.6 * 4),
        ("i-section", "Vy", 2 * (150 + 112.9) * 5),
        ("hollow-section", "Vz", 2 * 250 * 5),
        ("box", "Vz", 800 * 5),
    ],
)
def test_a_section_gives_each_shear_force_to_the_walls_that_run_its_way(id, force, area):
    data = group(preset(id), [{force: 200}])
    assert checked(data).utilisation == pytest.approx(200e3 / area / F_VW_D)
    assert not warned(data)


def test_shear_moved_to_a_channels_web_leaves_a_torque():
    """The centroid lies 2·150·75/550 = 40.91 mm from the web."""
    assert checked(group(preset("channel"), [{"Vz": 100}])).values["M_x_V"] == pytest.approx(4.091, rel=1e-3)
    on_web = checked(group(preset("channel"), [{"Vz": 100}], load_point=[0, 0, 0]))
    assert on_web.utilisation == pytest.approx(100e3 / (250 * 5) / F_VW_D)


def test_a_shear_force_that_no_line_takes_is_refused():
    lines = [(*line, "Vz") for line in TWO_LINES]
    assert "No line takes Vy" in refused(group(lines, [{"Vy": 1}]))["lines"]
    assert not warned(group(lines, [{"Vz": 1, "Mx": 1}]))


I_LINES = preset("i-section", as_typed=True)
CENTRE_LINES = [([-75, z], [75, z], 5) for z in (-150, 150)] + [([0, -125], [0, 125], 8)]
TEE = [line for line in I_LINES if line[0][1] < 0]
CHANNEL = [*preset("c", as_typed=True), ([8, -125], [8, 125], 3)]


@pytest.mark.parametrize("lines", [I_LINES, CENTRE_LINES, TEE, CHANNEL])
@pytest.mark.parametrize("force", ["Vz", "Vy"])
def test_flange_welds_that_take_the_webs_shear_are_a_reservation_if_that_decides(lines, force):
    """Each web has about 2000 mm² of weld, good for 416 kN."""
    if force == "Vy":
        lines = [(start[::-1], end[::-1], throat) for start, end, throat in lines]
    assert warned(group(lines, [{force: 100}], thickness=20)) == {"shear-on-flange-welds": False}
    assert warned(group(lines, [{force: 450}], thickness=20)) == {"web-welds-overloaded": True}
    assert not warned(group(lines, [{"N": 100}]))


@pytest.mark.parametrize("id", ["two-lines", "l", "c", "box"])
def test_a_lapped_plate_is_not_taken_for_a_section(id):
    assert not warned(group(preset(id), [{"Vz": 400}]))


def test_a_bent_box_that_would_fail_as_a_hollow_section_is_flagged():
    assert warned(group(preset("box"), [{"Vz": 600, "My": 5}])) == {"shear-on-all-walls": False}


def rectangle(corner=0, *, as_walls=True):
    """Around a hollow section 200 by 100, with a = 4 mm."""
    y, z = 50 - corner, 100 - corner
    lines = [([-y, 100 * side], [y, 100 * side], 4, "Vy") for side in (-1, 1)]
    lines += [([50 * side, -z], [50 * side, z], 4, "Vz") for side in (-1, 1)]
    return lines if as_walls else [line[:3] for line in lines]


@pytest.mark.parametrize("method", ["simplified", "directional"])
@pytest.mark.parametrize("Mx", [16, -16])
def test_a_torque_runs_around_a_hollow_section(Mx, method):
    """Bredt: 16e6/(2·200·100) = 400 N/mm, and 200e3/400 = 500 N/mm from Vz. The polar moment gives 0.89."""
    data = group(rectangle(), [{"Vz": 200, "Mx": Mx}], method=method)
    assert checked(data).utilisation == pytest.approx(900 / 4 / F_VW_D)
    assert assert_sound(data)


def test_walls_without_their_corners_carry_the_same_couples():
    """8e6/200 = 40 kN on 70 mm."""
    assert checked(group(rectangle(15), [{"Mx": 16}])).values["F_w_Ed"] == pytest.approx(40e3 / 70)


def test_lines_across_the_corners_are_no_walls():
    corners = [([35 * y, 100 * z], [50 * y, 85 * z], 4) for y in (-1, 1) for z in (-1, 1)]
    result = checked(group(rectangle(15) + corners, [{"Mx": 16}]))
    assert result.values["F_w_Ed"] == pytest.approx(40e3 / 70)


def test_a_twisted_bracket_that_would_fail_as_a_hollow_section_is_flagged():
    data = group(rectangle(as_walls=False), [{"Vz": 200}], load_point=[20, 80, 0])
    assert warned(data) == {"shear-on-all-walls": False}


def girder(web=12):
    lines = [([-200, z], [200, z], 10, "Vy") for z in (-750, 750)]
    return lines + [([y, -720], [y, 720], 4, "Vz") for y in (-web / 2, web / 2)]


def test_the_end_of_a_deep_section_is_no_long_lap():
    """4.11 is for lap joints, where it gives 1.2 − 0.2·1500/600 = 0.7."""
    plain = 1500e3 / (2 * 1440 * 4) / F_VW_D
    assert checked(group(girder(), [{"Vz": 1500}])).utilisation == pytest.approx(plain)
    for lap in (group(girder(), [{"Vz": 1500}], lap_length=1500), group(girder(web=100), [{"Vz": 1500}])):
        assert checked(lap).utilisation == pytest.approx(plain / 0.7)


def test_thick_fillets_do_not_make_a_lapped_plate_stronger():
    """Beside each weld: √3·1000e3/(400·10) = 433 N/mm², above f_u = 360."""
    lines = [(start, end, 20) for start, end, _ in TWO_LINES]
    assert warned(group(lines, [{"Vz": 1000}])) == {"part-overloaded": True}


def test_sizing_thickens_the_webs_welds_until_they_carry_its_shear():
    """450e3/(2·248.6·207.8) = 4.35 mm."""
    search = find_designs(parse(group(I_LINES, [{"Vz": 450}], thickness=20)))
    assert search.designs[0].summary.en == "a = 5 mm"


@pytest.mark.parametrize(
    ("lines", "load", "obstacle"),
    [
        # 9000e3/(400·20·207.8) = 5.413
        (TWO_LINES, {"Vz": 9000}, "Fillet welds: utilisation 5.4"),
        (TWO_LINES, {"Vz": 1000}, "the part is overloaded"),
        ([([0, 0], [0, 60], 4)], {"N": 30}, "single fillet"),
    ],
)
def test_sizing_names_what_no_throat_mends(lines, load, obstacle):
    assert obstacle in find_designs(parse(group(lines, [load]))).obstacle.en


def test_a_single_fillet_loaded_across_is_a_reservation():
    assert (
        warned(group(ONE_LINE, [{"N": 50}]))
        == warned(group(ONE_LINE, [{"Vy": 50}]))
        == {"single-fillet": True}
    )
    assert not warned(group(ONE_LINE, [{"N": 50}], count=2))
    assert not warned(group(ONE_LINE, [{"Vz": 150, "N": 1}]))


@pytest.mark.parametrize(
    ("Vz", "expected"), [(210, {}), (220, {"part-yields": False}), (340, {"part-overloaded": True})]
)
def test_welds_cannot_deliver_more_than_the_plate_between_them_carries(Vz, expected):
    """200·8/√3 mm² yield at 217 kN and break at 333 kN."""
    lines = [([y, 0], [y, 200], 8) for y in (-4, 4)]
    assert warned(group(lines, [{"Vz": Vz}], thickness=8)) == expected


@pytest.mark.parametrize(
    ("pitch", "stagger", "is_flagged"), [(170, 0, False), (171, 0, True), (300, 150, False)]
)
def test_an_intermittent_weld_has_gaps_of_at_most_12_t(pitch, stagger, is_flagged):
    starts = [(y, index * pitch + shift) for y, shift in ((0, 0), (10, stagger)) for index in range(3)]
    lines = [([y, z], [y, z + 50], 4) for y, z in starts]
    assert warned(group(lines, [{"Vz": 10}])) == ({"intermittent-gap": True} if is_flagged else {})


FORCES = ("N", "Vy", "Vz", "Mx", "My", "Mz")
all_forces = st.fixed_dictionaries({key: st.integers(-200, 200) for key in FORCES})
any_line = st.tuples(points, points, st.sampled_from([3, 5, 8]), st.sampled_from(["both", "Vy", "Vz"]))
shared_layouts = st.one_of(
    st.lists(any_line, min_size=2, max_size=5),
    st.sampled_from([preset(each.id, as_typed=typed) for each in PRESETS for typed in (False, True)]),
)
places = st.lists(st.integers(-300, 300), min_size=3, max_size=3)


def accepted(lines, load, point, **keys):
    try:
        return verify(parse(group(lines, [load], load_point=list(point), **keys)))
    except InputError:
        assume(False)


@settings(max_examples=40)
@given(shared_layouts, all_forces, places, st.sampled_from([1, 2]))
def test_the_forces_in_the_welds_add_up_to_the_load(lines, load, point, count):
    ends = accepted(lines, load, point, count=count).sheet().details.points
    resultant = np.zeros(6)
    for line, *pair in zip(lines, ends[::2], ends[1::2], strict=True):
        forces = np.array([[float(end.F_x), float(end.F_y), float(end.F_z)] for end in pair])
        arms = np.array([[0, *line[0]], [0, *line[1]]]) - point
        # Simpson's rule is exact for a linear force times a linear arm.
        for weight, blend in ((1, [1, 0]), (4, [0.5, 0.5]), (1, [0, 1])):
            force = np.dot(blend, forces) * weight * math.dist(line[0], line[1]) / 6
            resultant += [*force / 1e3, *np.cross(np.dot(blend, arms), force) / 1e6]
    assert count * resultant == pytest.approx([load[key] for key in FORCES], abs=1e-3)


@settings(max_examples=25)
@given(shared_layouts, all_forces, places, points, methods)
def test_a_group_shifted_mirrored_or_listed_backwards_is_the_same(lines, load, point, shift, method):
    def outcome(lines, load, point):
        result = accepted(lines, load, point, method=method)
        return result.utilisation, {warning.code for warning in result.warnings}

    def moved(move, *reversed_forces):
        forces = load | {key: -load[key] for key in reversed_forces}
        return [(move(*a), move(*b), *rest) for a, b, *rest in lines], forces, [point[0], *move(*point[1:])]

    utilisation, warnings = outcome(lines, load, point)
    for description in (
        ([(end, start, *rest) for start, end, *rest in reversed(lines)], load, point),
        moved(lambda y, z: [y + shift[0], z + shift[1]]),
        moved(lambda y, z: [-y, z], "Vy", "Mx", "Mz"),
        moved(lambda y, z: [y, -z], "Vz", "Mx", "My"),
    ):
        assert outcome(*description) == (pytest.approx(utilisation), warnings)


def test_load_cases_with_different_warnings_share_a_table():
    assert assert_sound(group(I_LINES, [{"Vz": 100}, {"Vz": 450}, {"N": 10}, {"Vz": 2000}]))
