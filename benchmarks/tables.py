"""Positions under long, seeded tables of load cases."""

import tomllib
from pathlib import Path

import numpy as np

from calculations.engine.position import PositionData
from calculations.inputs.load_cases import LoadCases
from calculations.kinds.position_file import parse

CASES = Path(__file__).parent.parent / "tests" / "cases"


def reference(name: str) -> PositionData:
    return parse(tomllib.loads((CASES / f"{name}.toml").read_text("utf-8")))


def under_many(position: PositionData, count: int) -> PositionData:
    """Its first load case, and others whose forces each lie between −0.6 and 1 times their largest."""
    random, given = np.random.default_rng(1993), position.loads
    columns = {}
    for key in given.columns:
        factors = np.abs(random.uniform(-0.6, 1, count)) if key == "Fz" else random.uniform(-0.6, 1, count)
        columns[key] = factors * given.largest(key)
        columns[key][0] = given.columns[key][0]
    return position.with_loads(LoadCases([f"CO{number + 1}" for number in range(count)], columns))
