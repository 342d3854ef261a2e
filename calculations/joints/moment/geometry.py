"""A joint's shape in plain numbers, for the rules, the detailing and the drawing.

Each beam has its own axes: x runs from the end of the beam into it, y down from the top of the beam at that
end. Lengths are in mm and angles in radians, rising away from the joint.
"""

from dataclasses import dataclass
from functools import cached_property
from math import atan2, cos, sin, sqrt
from typing import Literal

from catalog.bolts import Bolt
from catalog.i_section import ISection

Level = Literal["top", "bottom"]
LEVELS: tuple[Level, ...] = ("top", "bottom")
STIFFENERS_SPAN = 0.75
HAUNCH_PLATES = {"flange_width": "b", "flange_thickness": "t_f", "web_thickness": "t_w"}


def leg(throat: float | None) -> float:
    """The leg of a fillet weld. A butt weld, whose throat is None, has none."""
    return 0.0 if throat is None else sqrt(2) * throat


@dataclass(frozen=True)
class Flange:
    """A flange, or a pair of column stiffeners, where it meets the joint's plane."""

    name: Literal["top", "bottom", "haunch"]
    centre: float
    t: float
    b: float
    angle: float
    throat: float | None

    @property
    def depth(self) -> float:
        """Its thickness along the joint's plane."""
        return self.t / cos(self.angle)

    @property
    def upper(self) -> float:
        return self.centre - self.depth / 2

    @property
    def lower(self) -> float:
        return self.centre + self.depth / 2

    def distance(self, y: float) -> float:
        """From its nearer surface; negative within it."""
        return abs(y - self.centre) - self.depth / 2


@dataclass(frozen=True)
class Haunch:
    depth: float
    length: float
    """Along the beam's bottom flange."""
    section: ISection
    flange_throat: float | None
    beam_throat: float | None
    own_plates: tuple[str, ...] = ()
    """The keys that replace a dimension of the section."""


@dataclass(frozen=True)
class Beam:
    section: ISection
    slope: float
    top_throat: float | None
    web_throat: float | None
    bottom_throat: float | None
    haunch: Haunch | None = None

    @property
    def own_depth(self) -> float:
        """Along the joint's plane, without the haunch."""
        return self.section.h / cos(self.slope)

    @property
    def depth(self) -> float:
        return self.own_depth + (self.haunch.depth if self.haunch else 0.0)

    @property
    def axis(self) -> float:
        return self.own_depth / 2

    @cached_property
    def flanges(self) -> tuple[Flange, ...]:
        """From the top down: two, or three with a haunch."""
        section, half = self.section, self.section.t_f / cos(self.slope) / 2
        own = (
            Flange("top", half, section.t_f, section.b, self.slope, self.top_throat),
            Flange("bottom", self.own_depth - half, section.t_f, section.b, self.slope, self.bottom_throat),
        )
        if not self.haunch:
            return own
        length, cut = self.haunch.length, self.haunch.section
        angle = atan2(self.haunch.depth + length * sin(self.slope), length * cos(self.slope))
        centre = self.depth - cut.t_f / cos(angle) / 2
        return (*own, Flange("haunch", centre, cut.t_f, cut.b, angle, self.haunch.flange_throat))

    def outer(self, level: Level) -> Flange:
        return self.flanges[0 if level == "top" else -1]

    def section_at(self, y: float) -> ISection:
        return self.haunch.section if self.haunch and y > self.own_depth else self.section

    @property
    def webs(self) -> tuple[tuple[float, float], ...]:
        """From where to where each web is straight, between its roots."""
        root = (self.section.t_f + self.section.root) / cos(self.slope)
        own = (root, self.own_depth - root)
        if not self.haunch:
            return (own,)
        start = self.own_depth + leg(self.haunch.beam_throat)
        end = self.flanges[-1].upper - self.haunch.section.root
        return (own, (start, end)) if end > start else (own,)


@dataclass(frozen=True)
class EndPlate:
    t: float
    b: float
    top: float
    bottom: float
    bolt: Bolt
    gauge: float
    rows: tuple[float, ...]
    """Their y, from the top down."""


@dataclass(frozen=True)
class Side:
    """A beam with what joins it. `prefix` leads the keys of its inputs."""

    beam: Beam
    plate: EndPlate | None = None
    prefix: str = ""

    def projection(self, level: Level) -> float | None:
        """How far the end plate reaches past the flange."""
        if self.plate is None:
            return None
        return -self.plate.top if level == "top" else self.plate.bottom - self.beam.depth


@dataclass(frozen=True)
class Stiffeners:
    """Transverse stiffeners: one on each side of the column's web, level with a beam's outer flanges."""

    t: float
    b: float
    cope: float
    flange_throat: float | None
    web_throat: float | None
    levels: tuple[Level, ...]


@dataclass(frozen=True)
class Plates:
    """A tension plate, supplementary web plates, backing plates or a pair of diagonal stiffeners."""

    t: float
    b: float
    count: int = 1


@dataclass(frozen=True)
class Column:
    section: ISection
    end: float | None
    """The y of its upper end; None where it is continuous."""
    stiffeners: Stiffeners | None = None
    tension_plate: Plates | None = None
    web_plates: Plates | None = None
    backing_plates: Plates | None = None
    diagonal: Plates | None = None

    def has_stiffeners(self, level: Level) -> bool:
        return self.stiffeners is not None and level in self.stiffeners.levels

    def is_stiffened(self, level: Level) -> bool:
        return self.has_stiffeners(level) or (level == "top" and self.tension_plate is not None)

    def do_stiffeners_span(self, width: float) -> bool:
        """Whether they reach far enough to stiffen the flange against a load of this width."""
        return (
            self.stiffeners is not None
            and 2 * self.stiffeners.b + self.section.t_w >= STIFFENERS_SPAN * width
        )

    def stiffener_pairs(self, beam: Beam) -> tuple[Flange, ...]:
        if (stiffeners := self.stiffeners) is None:
            return ()
        width = 2 * stiffeners.b + self.section.t_w
        return tuple(
            Flange(level, beam.outer(level).centre, stiffeners.t, width, 0.0, stiffeners.flange_throat)
            for level in stiffeners.levels
        )


@dataclass(frozen=True)
class Joint:
    """One beam, or two whose tops are level. A splice has no column, and its one side stands for both."""

    sides: tuple[Side, ...]
    column: Column | None = None

    @property
    def panel(self) -> tuple[float, float]:
        """The y of the web panel's upper and lower edge."""
        beams = [side.beam for side in self.sides]
        return min(beam.outer("top").centre for beam in beams), max(
            beam.outer("bottom").centre for beam in beams
        )
