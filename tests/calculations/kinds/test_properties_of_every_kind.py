"""Symmetry, statics, continuity and scaling. A new kind inherits them, and needs an entry in MIRRORS.

An input that is refused does not count as tested. The balance of the forces inside a kind is tested with the
kind: test_equilibrium.py of the joints, and the tests of the weld group and of the section's limits.
"""

import random
from math import sqrt

import numpy as np
import pytest

from calculations.kinds import KINDS
from calculations.kinds.position_file import parse
from tests.support.mirrors import MIRRORS
from tests.support.positions import changed
from tests.support.sweeps import answered, clause_of_step, largest_step, near_the_limit, numbers_in, scaled

every_kind = pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)

# Where the utilisation may jump, by the clause of the first line that differs, and why.
STEPS = {
    "EN 1993-1-1, Table 5.2": "a section changes its class",
    "EN 1993-1-4, Table 5.2": "a stainless section changes its class",
    "EN 1993-1-5, 4.6 and 7.2": "the transverse force changes from pressing to pulling",
    "EN 1993-1-8, 6.2.7.1(2)": "the axial force passes 5 % of the beam's N_pl,Rd",
    "EN 1993-1-8, Eq. 6.24": "the same",
    "EN 1993-1-8, 6.2.7.2": "a row passes 1.9·F_t,Rd, and the triangular limit sets in",
    "EN 1993-1-8, Eq. 6.25": "a row enters the tension zone",
}


@every_kind
def test_the_same_structure_from_its_other_side_or_end_gives_the_same_result(kind):
    compared = 0
    for data in near_the_limit(kind, 14):
        one, other = map(answered, MIRRORS[kind.id](data))
        assert (one is None) == (other is None), data
        if one:
            assert other.utilisation == pytest.approx(one.utilisation, rel=1e-3), data
            assert (other.verdict, other.is_approvable) == (one.verdict, one.is_approvable), data
            compared += 1
    assert compared >= 8


def most_that_can_be_carried(position, key):
    """An upper bound in kN or kNm, from the member or else from the welds at 800 N/mm²."""
    inputs = position.inputs
    if elastic := position.kind.elastic_resistances(inputs):
        # Ultimate over elastic is below 5 for any steel and force; a haunch multiplies it.
        size = elastic.get(key) or elastic.get(key.partition("_")[0]) or 2 * elastic["Vz"]
        size *= 25 if getattr(inputs, "haunch", None) else 5
    else:
        ends = np.array([(line.start, line.end) for line in inputs.lines])
        throats = np.array([line.throat for line in inputs.lines])
        size = 800 * inputs.group.count * throats @ np.linalg.norm(ends[:, 0] - ends[:, 1], axis=1)
        size *= sqrt(2) * np.ptp(ends, axis=(0, 1)).max() if key.startswith("M") else 1
    return float(size) / (1e6 if key.startswith("M") else 1e3)


@every_kind
def test_every_force_reaches_a_check(kind):
    """More than the steel can carry is never verified, whichever force it is and whatever acts beside it."""
    failed = set()
    for data in near_the_limit(kind, 5):
        position = parse(data)
        for key in kind.used_forces(position.inputs):
            for sign in (1, -1):
                force = sign * most_that_can_be_carried(position, key)
                if result := answered(changed(data, {f"load_cases.0.{key}": force})):
                    assert not result.is_approvable, (key, force, data)
                    failed.add(key)
    assert failed >= set(kind.used_forces(parse(kind.example()).inputs))


@every_kind
def test_scaling_all_loads_up_never_helps(kind):
    tested = 0
    for data in near_the_limit(kind, 14):
        if result := answered(changed(data, loads=scaled(data, np.geomspace(0.05, 2.5, 80).tolist()))):
            utilisations = result.case_utilisations
            assert (utilisations[1:] >= utilisations[:-1] * (1 - 1e-6)).all(), data
            tested += 1
    assert tested >= 8


@every_kind
def test_a_small_change_of_input_changes_the_utilisation_little_except_at_listed_steps(kind):
    draw, tested, unlisted = random.Random(kind.id), 0, []
    for data in near_the_limit(kind, 10):
        loads = list(numbers_in({"load_cases": data["load_cases"]}))
        sweeps = [(key, -1.2 * value, 1.3 * value) for key, value in draw.sample(loads, 1)]
        inputs = [each for each in numbers_in(data) if each not in loads]
        sweeps += [(key, 0.7 * value, 1.4 * value) for key, value in draw.sample(inputs, min(len(inputs), 1))]
        for key, low, high in sweeps:
            is_answered, step = largest_step(data, key, low, high)
            tested += is_answered
            if step and (clause := clause_of_step(*step)) not in STEPS:
                unlisted.append((clause, key, [each.utilisation for each in step], data))
    assert not unlisted
    assert tested >= 9
