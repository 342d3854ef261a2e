"""The same member gives the same result from its other end, and turned over."""

import numpy as np
import pytest

from calculations.engine.verify import verify
from calculations.kinds.position_file import parse
from calculations.sheet.errors import InputError
from tests.calculations.kinds.test_member import member

LENGTH = 6000
SECTIONS = ["IPE 300", "HEA 280", "IPE 600", {"h": 640, "b": 200, "tw": 8, "tf": 16, "weld": 5}]


def typed(rng):
    forces = {"N": rng.uniform(-400, 100), "Vz": rng.choice([0, rng.uniform(-150, 150)])}
    for key, size in (("My", 80), ("Mz", 6)):
        start, end = rng.uniform(-size, size, 2) * rng.integers(0, 2, 2)
        middle = (start + end) / 2 + rng.uniform(-size, size) * rng.integers(0, 2)
        forces |= {key: start, f"{key}_mid": middle, f"{key}_end": end}
    return {key: float(value) for key, value in forces.items()}


def stations(rng):
    x = np.sort([0, 6, *rng.uniform(0.3, 5.7, rng.integers(0, 5))])
    columns = {"x": 1000 * x, "N": np.linspace(*rng.uniform(-400, 100, 2), len(x))}
    for moment, shear, sign, size in (("My", "Vz", 1, 60), ("Mz", "Vy", -1, 4)):
        start, end = rng.uniform(-size, size, 2) * rng.integers(0, 2, 2)
        q, F, place = rng.choice([-1, 1]) * rng.uniform(0, size / 6), rng.uniform(0, 3), rng.uniform(1, 5)
        V_0 = (end - start + q * (18 + F * (6 - place))) / 6
        columns[shear] = sign * (V_0 - q * (x + F * (x > place)))
        columns[moment] = start + V_0 * x - q * (x**2 / 2 + F * np.maximum(x - place, 0))
    return {
        "stations": [dict(zip(columns, row, strict=True)) for row in np.array([*columns.values()]).T.tolist()]
    }


def from_the_other_end(forces):
    if "stations" in forces:
        rows = reversed(forces["stations"])
        return {"stations": [at | {"x": LENGTH - at["x"], "Vz": -at["Vz"], "Mz": -at["Mz"]} for at in rows]}
    ends = {"My": forces["My_end"], "My_end": forces["My"], "Mz": -forces["Mz_end"], "Mz_end": -forces["Mz"]}
    return forces | ends | {"Vz": -forces["Vz"], "Mz_mid": -forces["Mz_mid"]}


def turned_over(forces):
    if "stations" in forces:
        return {"stations": [turned_over(at) for at in forces["stations"]]}
    return {key: value if key in ("x", "N") else -value for key, value in forces.items()}


def outcome(data):
    try:
        result = verify(parse(data))
    except InputError as error:
        return [problem.path for problem in error.problems], {}
    found = {id: check.utilisation for id, check in result.checks.items()}
    return sorted(warning.code for warning in result.warnings), found


@pytest.mark.parametrize("generate", [typed, stations])
def test_a_member_is_the_same_from_its_other_end_and_turned_over(generate):
    rng, verified = np.random.default_rng(3), 0
    for _ in range(40):
        forces, height = generate(rng), float(rng.choice([0, 150, -150]))
        options = {
            "section": SECTIONS[rng.integers(4)],
            "steel": str(rng.choice(["S235", "S355", "1.4462"])),
            "annex": str(rng.choice(["EN", "DE"])),
            "span_load": str(rng.choice(["uniform", "point"])),
            "length_lt": int(rng.choice([LENGTH, LENGTH, 3000])),
            "length": LENGTH,
        }
        codes, found = outcome(member(forces, load_height=height, **options))
        for other, its_height in ((from_the_other_end(forces), height), (turned_over(forces), -height)):
            its_codes, its_found = outcome(member(other, load_height=its_height, **options))
            assert (its_codes, its_found) == (codes, pytest.approx(found, rel=1e-3)), (
                forces,
                height,
                options,
            )
        verified += bool(found)
    assert verified >= 30
