"""The joint seen from the side, with the positive directions of its forces."""

from dataclasses import dataclass
from math import cos, degrees, sin, tan

from calculations.graphics import Drawing, Point, outlines, words
from calculations.joints.moment.drawing.column import draw_column
from calculations.joints.moment.geometry import Beam, EndPlate, Flange, Haunch, Joint, Side, leg
from calculations.sheet.text import Text

FLANGE_WELD_KEYS = {
    "top": "welds.top_flange",
    "bottom": "welds.bottom_flange",
    "haunch": "haunch.flange_weld",
}

_TITLE = Text("Elevation", "Ansicht")
_SIGNS = Text("Arrows: positive forces", "Pfeile: positive Schnittgrößen")
_BUTT = Text("butt weld", "Stumpfnaht")
_HAUNCH = Text("Haunch: {section}, length {length}", "Voute: {section}, Länge {length}")


@dataclass(frozen=True)
class _Placed:
    """A side as it stands in the drawing: to the right (sign 1) or mirrored, its beam starting at `face`."""

    side: Side
    sign: int
    face: float

    @property
    def beam(self) -> Beam:
        return self.side.beam

    @property
    def shown(self) -> float:
        """How much of the beam is drawn, measured level."""
        beam = self.beam
        past_haunch = beam.haunch.length * cos(beam.slope) + 0.4 * beam.section.h if beam.haunch else 0
        return max(past_haunch, 0.75 * beam.section.h)

    def key(self, name: str) -> str:
        return self.side.prefix + name

    def at(self, x: float, y: float, angle: float = 0) -> Point:
        """The point x along a line that leaves the beam's end at y and rises by `angle`."""
        return self.sign * (self.face + x), y - x * tan(angle)

    def along(self, angle: float) -> Point:
        return self.sign * cos(angle), -sin(angle)

    def strip(self, flange: Flange, length: float) -> list[Point]:
        corners = ((0, flange.upper), (length, flange.upper), (length, flange.lower), (0, flange.lower))
        return [self.at(x, y, flange.angle) for x, y in corners]


def elevation(joint: Joint) -> Drawing:
    column = joint.column
    sides = joint.sides if column else joint.sides * 2
    is_long = len(joint.sides) > 1 or any(side.beam.haunch for side in sides)
    drawing = Drawing(_TITLE, room=(400, 270) if is_long else (270, 270))
    contact = column.section.h / 2 if column else 0.0
    placed = [
        _Placed(side, sign, contact + (side.plate.t if side.plate else 0))
        for sign, side in zip((1, -1), sides, strict=False)
    ]
    if column:
        draw_column(drawing, joint, column)
    for place in placed:
        _draw_side(drawing, place)
    for place in placed[: len(joint.sides)]:
        if place.side.plate:
            _draw_bolts(drawing, joint, place, place.side.plate)
        _annotate(drawing, place)
    _dimension(drawing, placed, contact)
    drawing.note(_SIGNS)
    return drawing


def _draw_side(drawing: Drawing, place: _Placed) -> None:
    beam, length = place.beam, place.shown
    if beam.haunch:
        _draw_haunch(drawing, place, beam.haunch)
    far_end = outlines.broken(place.at(length, 0, beam.slope), place.at(length, beam.own_depth, beam.slope))
    drawing.polygon(
        [place.at(0, 0), *far_end, place.at(0, beam.own_depth)], "steel", place.key("beam.section")
    )
    for flange in beam.flanges[:2]:
        drawing.polygon(place.strip(flange, length), "steel", place.key("beam.section"))
    drawing.line([place.at(0, beam.axis), place.at(length, beam.axis, beam.slope)], "centre")
    if plate := place.side.plate:
        corner, height = place.at(0, plate.top), plate.bottom - plate.top
        drawing.rectangle(*corner, -place.sign * plate.t, height, "plate", place.key("plate.thickness"))
    for top, bottom in beam.webs if beam.web_throat else ():
        width = place.sign * leg(beam.web_throat)
        drawing.rectangle(*place.at(0, top), width, bottom - top, "weld", place.key("welds.web"))
    for flange in beam.flanges:
        for y, away in ((flange.upper, -1), (flange.lower, 1)) if flange.throat else ():
            key = place.key(FLANGE_WELD_KEYS[flange.name])
            drawing.fillet(place.at(0, y), (0, away), place.along(flange.angle), flange.throat or 0, key)


def _draw_haunch(drawing: Drawing, place: _Placed, haunch: Haunch) -> None:
    """Drawn before the beam, which hides what the sharp end has cut away."""
    beam = place.beam
    reach = haunch.length * cos(beam.slope)
    root, tip = place.at(0, beam.own_depth), place.at(reach, beam.own_depth, beam.slope)
    drawing.polygon([root, tip, place.at(0, beam.depth)], "steel", place.key("haunch"))
    drawing.polygon(place.strip(beam.flanges[-1], reach), "steel", place.key("haunch"))


def _draw_bolts(drawing: Drawing, joint: Joint, place: _Placed, plate: EndPlate) -> None:
    bolt, column = plate.bolt, joint.column
    behind = plate.t
    if column:
        behind = column.section.t_f + (column.backing_plates.t if column.backing_plates else 0)
    for y in plate.rows:
        drawing.bolt_side(
            y,
            place.at(0, y)[0],
            place.at(-plate.t - behind, y)[0],
            d=bolt.d,
            flats=bolt.across_flats,
            head=bolt.head_height + bolt.washer_thickness,
            nut=bolt.nut_height + bolt.washer_thickness,
            key=place.key("bolts.rows"),
        )


def _annotate(drawing: Drawing, place: _Placed) -> None:
    beam, length, sign = place.beam, place.shown, place.sign
    name_at = place.at(length - 0.33 * beam.section.h, 0.28 * beam.own_depth, beam.slope)
    if beam.haunch:
        name_at = place.at(0.6 * length, 0.28 * beam.own_depth, beam.slope)
        drawing.note(words(_HAUNCH, section=beam.haunch.section.name, length=beam.haunch.length))
    drawing.text(name_at, beam.section.name, place.key("beam.section"))
    names = ("N_2", "V_z,2", "M_y,2") if place.side.prefix else ("N", "V_z", "M_y")
    end, down = place.at(length, beam.axis, beam.slope), (sign * sin(beam.slope), cos(beam.slope))
    drawing.section_forces(end, place.along(beam.slope), down, names, clockwise=sign < 0)

    def weld(y: float, throat: float | None, down: float, key: str) -> None:
        at, direction = place.at(leg(throat) / 3, y), (sign, down)
        if throat is None:
            drawing.label(at, _BUTT, direction, place.key(key))
        else:
            drawing.throat(at, throat, direction, place.key(key))

    for flange in beam.flanges:
        y, away = (flange.upper, -1) if flange.name == "top" else (flange.lower, 1)
        weld(y + away * leg(flange.throat) / 3, flange.throat, away, FLANGE_WELD_KEYS[flange.name])
    weld(0.58 * beam.own_depth, beam.web_throat, 0.3, "welds.web")
    if beam.slope:
        _draw_slope(drawing, place)


def _draw_slope(drawing: Drawing, place: _Placed) -> None:
    """A level line that makes a wedge with the top of the beam, marked with its angle."""
    slope, key = place.beam.slope, place.key("beam.slope")
    near, far = (place.at(share * place.shown, 0, slope) for share in (0.55, 1))
    corner = (near[0], far[1]) if slope > 0 else (far[0], near[1])
    drawing.line([near, corner, far], "thin", key)
    middle = ((near[0] + far[0]) / 2, corner[1])
    drawing.label(middle, words("{angle}°", angle=abs(degrees(slope))), (0, -1), key, distance=2)


def _dimension(drawing: Drawing, placed: list[_Placed], contact: float) -> None:
    """Along the bottom: the column's depth and, outwards from it, each plate and level haunch."""

    def outwards(place: _Placed) -> list[tuple[float, str]]:
        spans = [(place.at(0, 0)[0], place.key("plate.thickness"))]
        if place.beam.haunch and not place.beam.slope:
            spans.append((place.at(place.beam.haunch.length, 0)[0], place.key("haunch.length")))
        return spans

    left = outwards(placed[1])[::-1] if len(placed) > 1 else []
    right = outwards(placed[0])
    stations = [*(x for x, _ in left), -contact, contact, *(x for x, _ in right)]
    drawing.dimensions("bottom", stations, [*(k for _, k in left), "column.section", *(k for _, k in right)])
