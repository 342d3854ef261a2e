"""Varies a position's inputs and loads, and finds the steps in its utilisation."""

import math
import random
from functools import cache
from itertools import pairwise, zip_longest

from calculations.engine.verify import verify
from calculations.kinds import KINDS
from calculations.kinds.position_file import parse
from calculations.sheet import Line
from calculations.sheet.entries import Statement, flattened
from calculations.sheet.errors import InputError, NumericalError
from tests.support.positions import case, case_names, changed

STEP = 0.01
"""A relative change of utilisation that no change of input by a millionth should make."""
OUT_OF_REACH = 1.5
"""Beyond this utilisation a resistance may run out, and the figure grow without bound."""


def answered(data):
    """The result, or None if the input is refused."""
    try:
        return verify(parse(data))
    except NumericalError:
        raise
    except InputError:
        return None


def generated(kind, seed):
    """A kind's example or one of its reference cases, under one load case of random forces."""
    draw = random.Random(f"{kind.id} {seed}")
    bases = [kind.example(), *(each for each in map(case, case_names()) if each["kind"] == kind.id)]
    data = bases[seed % len(bases)]
    position = parse(data)
    forces = kind.used_forces(position.inputs)
    loads = {}
    for key, force in forces.items():
        usual = abs(position.loads.largest(key))
        alike = max(
            abs(position.loads.largest(other)) for other in forces if forces[other].unit == force.unit
        )
        if draw.random() < (0.85 if usual else 0.35):
            loads[key] = draw.uniform(-1, 1) * (usual or 0.3 * alike or 10)
    return changed(data, loads=[loads or {next(iter(forces)): 10.0}])


@cache
def _near_the_limit(kind_id, seed):
    data = generated(KINDS[kind_id], seed)
    if (result := answered(data)) and 0 < result.utilisation < math.inf:
        data = changed(data, loads=scaled(data, [0.9 / result.utilisation]))
        if answered(data):
            return data
    return None


def near_the_limit(kind, count):
    """Generated positions that are not refused, with loads scaled to a utilisation of about 0.9."""
    for seed in range(10 * count):
        if data := _near_the_limit(kind.id, seed):
            yield changed(data)
            if not (count := count - 1):
                return
    raise AssertionError("too few generated positions are answered")


def scaled(data, factors):
    return [{key: factor * force for key, force in data["load_cases"][0].items()} for factor in factors]


def numbers_in(data, prefix=""):
    """The dotted keys and values of all the numbers in a position."""
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        if isinstance(value, dict | list):
            yield from numbers_in(value, f"{prefix}{key}.")
        elif (
            type(value) in (int, float) and value and key not in ("format", "count") and isinstance(key, str)
        ):
            yield f"{prefix}{key}", value


def largest_step(data, key, low, high, samples=7):
    """Whether the sweep was answered, and the results on both sides of its largest step, if it has one."""

    def at(value):
        return value, answered(changed(data, {key: value}))

    def rise(ends):
        first, second = (min(result.utilisation, OUT_OF_REACH) for _, result in ends)
        return abs(first - second) / max(first, second, 0.1)

    points = [at(low + (high - low) * index / (samples - 1)) for index in range(samples)]
    intervals = [ends for ends in pairwise(points) if all(result for _, result in ends)]
    if not intervals:
        return False, None
    ends = max(intervals, key=rise)
    while rise(ends) > STEP:
        if abs(ends[1][0] - ends[0][0]) < 1e-7 * abs(high - low):
            return True, (ends[0][1], ends[1][1])
        middle = at((ends[0][0] + ends[1][0]) / 2)
        if middle[1] is None:
            break
        ends = max((ends[0], middle), (middle, ends[1]), key=rise)
    return True, None


def clause_of_step(before, after):
    """The clause of the first line at which two calculations part."""

    def entries(result):
        return [each for each in flattened(result.sheet().entries) if isinstance(each, Line | Statement)]

    def is_same(first, second):
        if isinstance(first, Line) and isinstance(second, Line):
            return first.symbol == second.symbol and math.isclose(
                first.value, second.value, rel_tol=1e-3, abs_tol=1e-3 * first.unit.factor
            )
        return type(first) is type(second) and first.caption == second.caption

    parted = next(pair for pair in zip_longest(entries(before), entries(after)) if not is_same(*pair))
    entry = next(each for each in parted if each)
    return entry.clause.en if entry.clause else getattr(entry, "symbol", "") or str(entry.caption)
