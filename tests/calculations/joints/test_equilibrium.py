"""The forces that the parts are checked for balance the load, from whichever side the joint is described."""

import random
from itertools import pairwise
from math import cos, radians, sin, tan

import pytest

from calculations.engine.verify import verify
from calculations.kinds.position_file import parse
from tests.calculations.joints.random_joints import random_joint, verified
from tests.support.positions import changed

BOLTED, WELDED, SPLICE = "end-plate-joint", "welded-joint", "end-plate-splice"
BEAM_KEYS = ("beam", "haunch", "welds", "plate", "bolts")
OTHER_BEAM = {"N": "N_2", "Vz": "Vz_2", "My": "My_2"}


def loaded_joints(kind, count, *, has_second=False):
    """Seeded joints that are not refused, each under one load case, with the result."""
    for seed in range(400):
        data, draw = random_joint(kind, seed), random.Random(seed)
        if ("second" in data) != has_second:
            continue
        most = {"N": draw.choice([40, 400]), "Vz": 100, "My": draw.choice([3, 150])}
        if kind != SPLICE:
            most |= {"N_c": 300, "Vz_c": 50, "My_c": 50} | {
                OTHER_BEAM[key]: most[key] for key in most if has_second
            }
        forces = {key: round(draw.uniform(-limit, limit), 2) for key, limit in most.items()}
        data = changed(data, {"options.beta": None, "forces_at": "face"}, [forces])
        # A joint that lacks the rows for its load has no forces to show.
        if (result := verified(data)) and result.utilisation < float("inf"):
            yield data, result
            if not (count := count - 1):
                return
    raise AssertionError("too few joints can be built")


def in_joint_plane(beam, forces, suffix=""):
    N, V, M = (forces[key + suffix] for key in ("N", "Vz", "My"))
    return N * cos(beam.slope) + V * sin(beam.slope), V * cos(beam.slope) - N * sin(beam.slope), M * 1e3


def checked_forces(side, values, suffix=""):
    """The published forces of the rows or flanges in kN, each with its depth in mm."""
    is_hogging, N = values["M_face" + suffix] <= 0, values["N_j_Ed" + suffix]
    pulled, pressed = (
        side.beam.outer(level).centre for level in ("top", "bottom")[:: 1 if is_hogging else -1]
    )
    forces = [(pressed, -values["F_c_Ed" + suffix])]
    if side.plate is None:
        return [*forces, (pulled, values["F_t_Ed" + suffix])]
    rows = enumerate(side.plate.rows[:: 1 if is_hogging else -1], 1)
    forces += [(y, values.get(f"F_t{number}_Ed{suffix}", 0)) for number, y in rows]
    return [*forces, (pulled, min(N, 0) * (side.beam.axis - pressed) / (pulled - pressed))]


@pytest.mark.parametrize("kind", [BOLTED, WELDED, SPLICE])
def test_the_rows_and_flanges_balance_the_axial_force_and_the_moment(kind):
    for data, result in loaded_joints(kind, 20):
        (side,) = result.position.inputs.geometry.sides
        N, _, M = in_joint_plane(side.beam, data["load_cases"][0])
        forces = checked_forces(side, result.values)
        assert sum(F for _, F in forces) == pytest.approx(N, abs=1e-6)
        assert sum(F * (y - side.beam.axis) for y, F in forces) == pytest.approx(M, abs=1e-3)


@pytest.mark.parametrize("kind", [BOLTED, WELDED])
def test_the_panel_and_the_column_get_what_a_free_body_leaves(kind):
    for data, result in loaded_joints(kind, 12, has_second=True):
        joint, loads, values = result.position.inputs.geometry, data["load_cases"][0], result.values
        column, bottom = joint.column.section, joint.panel[1]
        node = sum(side.beam.axis + column.h / 2 * tan(side.beam.slope) for side in joint.sides) / 2
        pulls, moment = [], loads["My_c"] * 1e3 - loads["Vz_c"] * (bottom - node)
        for side, sign, suffix in zip(joint.sides, (1, -1), ("", "_2"), strict=True):
            pulls += [(y, sign * F) for y, F in checked_forces(side, values, suffix and "_b2")]
            moment -= sign * in_joint_plane(side.beam, loads, suffix)[1] * column.h / 2
        moment -= sum(F * (bottom - y) for y, F in pulls)
        assert values["M_c_section_below"] == pytest.approx(moment / 1e3, abs=1e-6)
        assert values["V_c_below"] == pytest.approx(loads["Vz_c"] + sum(F for _, F in pulls), abs=1e-6)

        # However a part shears off, no more than its web and four hinges in the flanges can resist.
        hinges = column.b * column.t_f**2 * 460 / 1e3
        levels = sorted(y for y, F in pulls if F)
        for upper, lower in pairwise(levels):
            if lower > upper:
                shear = abs(loads["Vz_c"] + sum(F for y, F in pulls if y <= upper))
                most = values["V_wp_Rd"] + hinges / (lower - upper)
                assert result.checks["panel_shear"].utilisation >= shear / most


def utilisations(result, rename=lambda id: id):
    return {rename(id): outcome.utilisation for id, outcome in result.checks.items() if outcome.utilisation}


@pytest.mark.parametrize("kind", [BOLTED, WELDED])
def test_it_makes_no_difference_which_beam_is_the_second(kind):
    shared = ("column_section", "panel_shear", "column_welds", "column_net_section")
    for data, _ in loaded_joints(kind, 8, has_second=True):
        # These two belong to the first beam: the diagonal's direction, and the method for the column's welds.
        data = changed(data, {"diagonal_stiffener": None, "second.welds.method": data["welds"]["method"]})
        loads = data["load_cases"][0]
        turned = {"N_c": loads["N_c"], "Vz_c": -loads["Vz_c"], "My_c": -loads["My_c"]}
        for first, second in OTHER_BEAM.items():
            turned |= {first: loads[second], second: loads[first]}
        beams = {key: data["second"].get(key) for key in BEAM_KEYS}
        swapped = changed(
            data, beams | {"second": {key: data[key] for key in BEAM_KEYS if key in data}}, [turned]
        )

        def other(id):
            return (
                id if id.startswith(shared) else id.removesuffix("_b2") if id.endswith("_b2") else id + "_b2"
            )

        result, seen_from_behind = verify(parse(data)), verify(parse(swapped))
        assert utilisations(seen_from_behind, other) == pytest.approx(utilisations(result))
        assert seen_from_behind.verdict == result.verdict


def test_it_makes_no_difference_which_beam_of_a_splice_is_described():
    for data, result in loaded_joints(SPLICE, 20):
        loads, kink = data["load_cases"][0], 2 * radians(data["beam"]["slope"])
        N, V = loads["N"], loads["Vz"]
        other = {"N": N * cos(kink) - V * sin(kink), "Vz": -V * cos(kink) - N * sin(kink), "My": loads["My"]}
        assert utilisations(verify(parse(changed(data, loads=[other])))) == pytest.approx(
            utilisations(result)
        )
