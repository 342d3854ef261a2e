"""The inputs of a weld group."""

import math
from functools import cached_property
from itertools import combinations
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from calculations.inputs import Count, Inputs, Number, Table, entry
from calculations.inputs.steel import Steel, steel_entry
from calculations.joints.weld_group.presets import PRESETS, THROAT
from calculations.mechanics.weld_lines import Axis
from calculations.sheet.errors import InputError
from calculations.sheet.text import Text
from calculations.sheet.units import MM
from calculations.standards.en1993_1_8.fillet_welds import WELD_METHODS, WeldMethod

Coordinate = Annotated[Number, Field(ge=-50_000, le=50_000)]
Point = tuple[float, float]
# Closer than this, two points or two lines are in the same place.
TOLERANCE = 0.01

THICKNESS = Text("Thickness of the weaker part", "Dicke des schwächeren Bauteils")
LAP_LENGTH = Text("Length of the lap", "Länge der Überlappung")
_NO_LENGTH = Text("The line must be at least 1 mm long.", "Die Naht muss mindestens 1 mm lang sein.")
_OVERLAP = Text(
    "This line lies on line {other}, so the weld would count twice. For fillets on both faces of a plate, "
    "set the lines apart by its thickness.",
    "Diese Naht liegt auf Naht {other} und würde doppelt zählen. Versetzen Sie Kehlnähte auf beiden Seiten "
    "eines Blechs um dessen Dicke.",
)


class WeldInput(Table):
    start: tuple[Coordinate, ...] = entry(
        Text("Start", "Anfang"), unit=MM, parts=("y", "z"), min_length=2, max_length=2
    )
    end: tuple[Coordinate, ...] = entry(
        Text("End", "Ende"), unit=MM, parts=("y", "z"), min_length=2, max_length=2
    )
    throat: Number = entry(THROAT, unit=MM, symbol="a", ge=1, le=100)
    shear: Literal["both", "Vy", "Vz"] = entry(
        Text("Takes V", "Trägt V"),
        "both",
        choices={"both": Text.same("yz"), "Vy": Text.same("y"), "Vz": Text.same("z")},
        help=Text(
            "The shear forces that this line takes. Around a section, each goes to the walls that run its "
            "way.",
            "Die Querkräfte, die diese Naht trägt. Um ein Profil geht jede in die Bleche ihrer Richtung.",
        ),
    )

    def takes(self, axis: Axis) -> bool:
        return self.shear in ("both", f"V{axis}")

    @property
    def ends(self) -> tuple[Point, Point]:
        return (self.start[0], self.start[1]), (self.end[0], self.end[1])

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    def locate(self, point: Point) -> Point:
        """How far a point lies along this line from its start, and how far beside it."""
        (y_1, z_1), (y_2, z_2) = self.ends
        cos, sin = (y_2 - y_1) / self.length, (z_2 - z_1) / self.length
        y, z = point[0] - y_1, point[1] - z_1
        return y * cos + z * sin, z * cos - y * sin

    def is_in_line_with(self, other: "WeldInput") -> bool:
        return all(abs(self.locate(point)[1]) < TOLERANCE for point in other.ends)

    def distance_to(self, other: "WeldInput") -> float:
        """Between parallel lines; infinite for others."""
        first, second = (self.locate(point)[1] for point in other.ends)
        return abs(first) if abs(first - second) < TOLERANCE else math.inf

    def reach_of(self, other: "WeldInput") -> Point:
        """From where to where another line runs, measured along this one."""
        near, far = sorted(self.locate(point)[0] for point in other.ends)
        return near, far

    def overlaps(self, other: "WeldInput") -> bool:
        if not self.is_in_line_with(other):
            return False
        near, far = self.reach_of(other)
        return min(far, self.length) - max(near, 0) > TOLERANCE

    @model_validator(mode="after")
    def _has_length(self) -> Self:
        if self.length < 1:
            raise InputError.at("end", _NO_LENGTH)
        return self


class Group(Table):
    steel: Steel = steel_entry(help=Text("Of the weaker part.", "Des schwächeren Bauteils."))
    thickness: Number = entry(THICKNESS, unit=MM, symbol="t", ge=1, le=150)
    count: Count = entry(
        Text("Equal groups sharing the load", "Gleiche Gruppen, die sich die Last teilen"),
        1,
        symbol="n",
        ge=1,
        le=100,
    )
    load_point: tuple[Coordinate, ...] | None = entry(
        Text("Point of load", "Lastangriffspunkt"),
        None,
        unit=MM,
        parts=("x", "y", "z"),
        min_length=3,
        max_length=3,
        if_blank=Text("the centroid", "im Schwerpunkt"),
    )
    method: WeldMethod = entry(Text("Method", "Verfahren"), "directional", choices=WELD_METHODS)
    lap_length: Number | None = entry(
        LAP_LENGTH,
        None,
        unit=MM,
        symbol="L_j",
        ge=0,
        le=100_000,
        is_advanced=True,
        if_blank=Text("from the welds' layout", "aus dem Nahtbild"),
        help=Text(
            "For the reduction of long joints. 0 where the welds' stress follows that of the parent metal.",
            "Für die Abminderung langer Anschlüsse. 0, wenn die Nahtspannung der Spannung im Grundwerkstoff "
            "folgt.",
        ),
    )


def _next_line(inputs: "WeldGroup") -> dict[str, object]:
    """A level line below all others, so that it overlaps none."""
    z = max(point[1] for line in inputs.lines for point in line.ends) + 50
    return {"start": [0, z], "end": [100, z], "throat": inputs.lines[-1].throat}


class WeldGroup(Inputs):
    group: Group = entry(Text("Weld group", "Nahtgruppe"))
    lines: tuple[WeldInput, ...] = entry(
        Text("Welds", "Nähte"), min_length=1, max_length=40, start=_next_line, presets=PRESETS
    )

    @cached_property
    def is_straight(self) -> bool:
        """Whether all welds lie on one line."""
        longest = max(self.lines, key=lambda line: line.length)
        return all(longest.is_in_line_with(line) for line in self.lines)

    @cached_property
    def extent(self) -> float:
        """The group's greatest length in the direction of any of its welds."""
        points = [point for line in self.lines for point in line.ends]
        spreads = ([line.locate(point)[0] for point in points] for line in self.lines)
        return max(max(along) - min(along) for along in spreads)

    @model_validator(mode="after")
    def _counts_no_weld_twice(self) -> Self:
        for (first, one), (second, other) in combinations(enumerate(self.lines), 2):
            if one.overlaps(other):
                raise InputError.at(f"lines.{second}.start", _OVERLAP.format(other=first + 1))
        return self
