"""The usual layouts of a weld group."""

from itertools import pairwise
from typing import Any

from calculations.inputs import Number, Table, entry
from calculations.inputs.fields import Preset
from calculations.inputs.section import SectionField, SectionInput, section_entry
from calculations.sheet.text import Text
from calculations.sheet.units import MM
from calculations.standards.en1993_1_8.fillet_welds import MINIMUM_LENGTH, MINIMUM_LENGTH_IN_THROATS

Lines = list[dict[str, Any]]
THROAT = Text("Throat", "Nahtdicke")


class _Rectangle(Table):
    width: Number = entry(Text("Width", "Breite"), 150.0, unit=MM, symbol="b", ge=5, le=20_000)
    height: Number = entry(Text("Height", "Höhe"), 250.0, unit=MM, symbol="h", ge=5, le=20_000)
    throat: Number = entry(THROAT, 5.0, unit=MM, symbol="a", ge=1, le=100)


class _AroundSection(Table):
    section: SectionField = section_entry(lambda: SectionInput(name="IPE 300"))
    flange_throat: Number = entry(
        Text("Flange welds", "Flanschnähte"), 5.0, unit=MM, symbol="a_f", ge=1, le=100
    )
    web_throat: Number = entry(Text("Web welds", "Stegnähte"), 4.0, unit=MM, symbol="a_w", ge=1, le=100)


def _path(throat: float, *corners: tuple[float, float]) -> Lines:
    points = [[round(y, 3), round(z, 3)] for y, z in corners]
    return [{"start": start, "end": end, "throat": throat} for start, end in pairwise(points)]


def _two_lines(size: _Rectangle) -> Lines:
    y, z = size.width / 2, size.height / 2
    return _path(size.throat, (-y, -z), (-y, z)) + _path(size.throat, (y, -z), (y, z))


def _angle(size: _Rectangle) -> Lines:
    return _path(size.throat, (size.width, 0), (0, 0), (0, size.height))


def _channel(size: _Rectangle) -> Lines:
    y, z = size.width, size.height / 2
    return _path(size.throat, (y, -z), (0, -z), (0, z), (y, z))


def _box(size: _Rectangle) -> Lines:
    y, z = size.width / 2, size.height / 2
    return _path(size.throat, (-y, -z), (y, -z), (y, z), (-y, z), (-y, -z))


def _as_walls(lines: Lines) -> Lines:
    """A section brings each shear force in through the walls that run its way."""
    return [line | {"shear": "Vz" if line["start"][0] == line["end"][0] else "Vy"} for line in lines]


def _around_section(chosen: _AroundSection) -> Lines:
    shape, a_f = chosen.section.shape, chosen.flange_throat
    tip, toe = shape.b / 2, shape.t_w / 2 + shape.root
    lines = []
    for side in (-1, 1):
        outside, inside = side * shape.h / 2, side * shape.h_w / 2
        lines += _path(a_f, (-tip, outside), (tip, outside))
        if tip - toe >= max(MINIMUM_LENGTH, MINIMUM_LENGTH_IN_THROATS * a_f):
            lines += _path(a_f, (-tip, inside), (-toe, inside)) + _path(a_f, (toe, inside), (tip, inside))
    for y in (-shape.t_w / 2, shape.t_w / 2):
        lines += _path(chosen.web_throat, (y, -shape.d / 2), (y, shape.d / 2))
    return _as_walls(lines)


PRESETS = (
    Preset("two-lines", Text("Two lines", "Zwei Nähte"), _Rectangle, _two_lines),
    Preset("l", Text("L on a lapped plate", "L-Form am aufgelegten Blech"), _Rectangle, _angle),
    Preset("c", Text("C on a lapped plate", "C-Form am aufgelegten Blech"), _Rectangle, _channel),
    Preset("box", Text("Around a lapped plate", "Um ein aufgelegtes Blech"), _Rectangle, _box),
    Preset("i-section", Text("Around an I-section", "Um ein I-Profil"), _AroundSection, _around_section),
    Preset(
        "hollow-section",
        Text("Around a hollow section", "Um ein Hohlprofil"),
        _Rectangle,
        lambda size: _as_walls(_box(size)),
    ),
    Preset(
        "channel",
        Text("Outside a channel", "Außen am U-Profil"),
        _Rectangle,
        lambda size: _as_walls(_channel(size)),
    ),
    Preset(
        "angle",
        Text("Outside an angle", "Außen am Winkelprofil"),
        _Rectangle,
        lambda size: _as_walls(_angle(size)),
    ),
)
