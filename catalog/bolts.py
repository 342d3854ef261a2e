"""Bolt sets by size and property class."""

import re
from dataclasses import dataclass
from functools import cache
from math import pi

from catalog.errors import UnknownNameError, nearest_names
from catalog.files import read_toml

_DATA = read_toml("bolts.toml")

BOLT_SIZES: tuple[str, ...] = tuple(_DATA["sizes"])
BOLT_CLASSES: tuple[str, ...] = tuple(_DATA["classes"])


@dataclass(frozen=True)
class Bolt:
    size: str
    grade: str
    standard: str
    d: float
    d_0: float  # a normal round hole
    A_s: float
    f_yb: float
    f_ub: float
    alpha_v_thread: float
    head_height: float
    nut_height: float
    washer_thickness: float
    washer_diameter: float
    across_flats: float
    across_corners: float

    @property
    def name(self) -> str:
        return f"{self.size} {self.grade}"

    @property
    def A(self) -> float:
        """Area of the shank."""
        return pi * self.d**2 / 4

    @property
    def d_m(self) -> float:
        """Mean width of head or nut, for punching."""
        return (self.across_flats + self.across_corners) / 2


def find_bolt_size(size: str) -> str:
    key = "M" + re.sub(r"\s", "", size.upper()).removeprefix("M")
    if key not in BOLT_SIZES:
        raise UnknownNameError(size, nearest_names(key, BOLT_SIZES))
    return key


def find_bolt_class(grade: str) -> str:
    key = re.sub(r"[\s\-/]|GRADE|CLASS|GÜTE|FK", "", grade.upper()).replace(",", ".")
    # The set must be the catalogue's: a 10.9 that is no HV set has a smaller head.
    key = "10.9" if key in ("HV", "HV10.9", "10.9HV") else key if "10.9" in key else key.replace("SB", "", 1)
    if key not in BOLT_CLASSES:
        raise UnknownNameError(grade, nearest_names(key, BOLT_CLASSES))
    return key


def find_bolt(size: str, grade: str) -> Bolt:
    return _bolt(find_bolt_size(size), find_bolt_class(grade))


@cache
def _bolt(size: str, grade: str) -> Bolt:
    strengths = dict(_DATA["classes"][grade])
    standard = strengths.pop("set")
    columns = _DATA["every_set"] | _DATA["sets"][standard]
    dimensions = {name: values[BOLT_SIZES.index(size)] for name, values in columns.items()}
    figures = {name: float(value) for name, value in (dimensions | strengths).items()}
    return Bolt(size=size, grade=grade, standard=standard, **figures)
