"""The units of force tables, as factors to kN, kNm and mm."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from calculations.sheet.text import Text

Dimension = Literal["force", "moment", "length"]

_POUND = 4.4482216152605e-3
_KILOPOND = 9.80665e-3
_FORCES = {
    "N": 1e-3,
    "daN": 1e-2,
    "kN": 1.0,
    "MN": 1e3,
    **dict.fromkeys(("kgf", "kp"), _KILOPOND),
    **dict.fromkeys(("tonf", "tf", "Mp"), 1e3 * _KILOPOND),
    **dict.fromkeys(("lb", "lbf"), _POUND),
    **dict.fromkeys(("kip", "kips"), 1e3 * _POUND),
}
_LENGTHS = {"m": 1000.0, "cm": 10.0, "mm": 1.0, "ft": 304.8, "in": 25.4}


@dataclass(frozen=True)
class Unit:
    name: str
    dimension: Dimension
    factor: float


def _all_units() -> dict[str, Unit]:
    units = {name: Unit(name, "length", factor) for name, factor in _LENGTHS.items()}
    for force, kilonewtons in _FORCES.items():
        units[force.lower()] = Unit(force, "force", kilonewtons)
        for length, millimetres in _LENGTHS.items():
            name = force + length if force.endswith("N") else f"{force}-{length}"
            moment = Unit(name, "moment", kilonewtons * millimetres / 1000)
            units[(force + length).lower()] = moment
            if length in ("ft", "in") or name == "kNm":
                units[(length + force).lower()] = moment
    return units


_UNITS = _all_units()

_UNIT_CHOICES: dict[Dimension, tuple[str, ...]] = {
    "force": ("kN", "N", "daN", "MN", "tonf", "kip", "lbf"),
    "moment": ("kNm", "kNcm", "kNmm", "Nm", "Nmm", "daNm", "MNm", "tonf-m", "kip-ft", "kip-in", "lbf-ft"),
    "length": ("m", "cm", "mm", "ft", "in"),
}
DEFAULT_UNITS: dict[Dimension, str] = {"force": "kN", "moment": "kNm", "length": "mm"}


@lru_cache(maxsize=512)
def find_unit(words: str) -> Unit | None:
    """`kNm`, `[kN·m]`, `KN-m` and `(kN*m)` are one unit."""
    return _UNITS.get(re.sub(r"[\s\[\]()·⋅*.×-]", "", unicodedata.normalize("NFKC", words)).lower())


def unit_named(name: str) -> Unit:
    return _UNITS[name.replace("-", "").lower()]


def unit_options(dimension: Dimension) -> dict[str, Text]:
    return {name: Text.same(name) for name in _UNIT_CHOICES[dimension]}
