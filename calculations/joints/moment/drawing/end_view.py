"""A beam cut close to its end, looking at the joint: its section, welds, end plate and bolts."""

from calculations.graphics import Drawing, outlines, words
from calculations.joints.moment.drawing.column import (
    backing_extent,
    column_top,
    side_extent,
    tension_plate_top,
)
from calculations.joints.moment.drawing.elevation import FLANGE_WELD_KEYS
from calculations.joints.moment.geometry import Beam, Column, EndPlate, Haunch, Joint, Side, leg
from calculations.sheet.text import Text

_PLATE_TITLE = Text("End plate", "Stirnplatte")
_WELDED_TITLE = Text("Section at the column’s face", "Schnitt am Stützenanschnitt")
_OF_BEAM = Text("{title}, beam {number}", "{title}, Träger {number}")
_PLATE = Text("Plate {t} × {b} × {h}", "Blech {t} × {b} × {h}")
_BOLTS = Text("{count} bolts {bolt}, holes Ø {hole}", "{count} Schrauben {bolt}, Löcher Ø {hole}")


def end_view(joint: Joint, side: Side) -> Drawing:
    title = _PLATE_TITLE if side.plate else _WELDED_TITLE
    if len(joint.sides) > 1:
        title = _OF_BEAM.format(title=title, number=2 if side.prefix else 1)
    drawing = Drawing(title, room=(170, 290))
    if joint.column:
        _draw_column_face(drawing, joint, joint.column, side)
    if plate := side.plate:
        height = plate.bottom - plate.top
        drawing.rectangle(-plate.b / 2, plate.top, plate.b, height, "plate", side.prefix + "plate.width")
    if joint.column:
        _draw_hidden_parts(drawing, joint.column, side)
    _draw_welds(drawing, side)
    _draw_beam(drawing, side)
    if plate:
        _draw_bolts(drawing, plate, side.prefix)
    _dimension(drawing, side)
    return drawing


def _draw_column_face(drawing: Drawing, joint: Joint, column: Column, side: Side) -> None:
    half, margin = column.section.b / 2, 0.08 * side.beam.depth
    top, foot = column_top(joint, column, margin), side_extent(side)[1] + margin
    head = outlines.broken((-half, top), (half, top)) if column.end is None else [(-half, top), (half, top)]
    drawing.polygon([*head, *outlines.broken((half, foot), (-half, foot))], "steel", "column.section")
    if plate := column.tension_plate:
        top = tension_plate_top(joint, plate)
        drawing.rectangle(-plate.b / 2, top, plate.b, plate.t, "plate", "tension_plate.width")


def _draw_hidden_parts(drawing: Drawing, column: Column, side: Side) -> None:
    for stiffener in column.stiffener_pairs(side.beam):
        drawing.rectangle(
            -stiffener.b / 2, stiffener.upper, stiffener.b, stiffener.t, "hidden", "stiffeners.width"
        )
    if plates := column.backing_plates:
        top, bottom = backing_extent(side)
        top = top if column.end is None else max(top, column.end)
        for sign in (1, -1):
            edge = sign * column.section.b / 2
            drawing.rectangle(edge, top, -sign * plates.b, bottom - top, "hidden", "backing_plates.width")


def _draw_welds(drawing: Drawing, side: Side) -> None:
    """Black bands, of which the beam then covers all but the legs."""
    beam = side.beam
    for flange in beam.flanges:
        if size := leg(flange.throat):
            key = side.prefix + FLANGE_WELD_KEYS[flange.name]
            drawing.rectangle(
                -flange.b / 2, flange.upper - size, flange.b, flange.depth + 2 * size, "weld", key
            )
    for top, bottom in beam.webs if beam.web_throat else ():
        half = beam.section_at(bottom).t_w / 2 + leg(beam.web_throat)
        drawing.rectangle(-half, top, 2 * half, bottom - top, "weld", side.prefix + "welds.web")


def _draw_beam(drawing: Drawing, side: Side) -> None:
    beam, section = side.beam, side.beam.section
    if beam.haunch:
        _draw_haunch(drawing, beam, beam.haunch, side.prefix + "haunch")
    drawing.i_section(
        (0, beam.axis),
        h=beam.own_depth,
        b=section.b,
        tw=section.t_w,
        tf=beam.flanges[0].depth,
        r=section.r,
        weld=section.weld or 0,
        key=side.prefix + "beam.section",
    )


def _draw_haunch(drawing: Drawing, beam: Beam, haunch: Haunch, key: str) -> None:
    """The part of an I-section, as deep as beam and haunch, that lies below the beam."""
    cut = haunch.section
    whole = outlines.i_section(beam.depth, cut.b, cut.t_w, beam.flanges[-1].depth, cut.r)
    lower_half = [(x, max(y + beam.depth / 2, beam.own_depth)) for x, y in whole if y > 0]
    web_top = [(-cut.t_w / 2, beam.own_depth), (cut.t_w / 2, beam.own_depth)]
    drawing.polygon(lower_half + web_top, "cut", key)


def _draw_bolts(drawing: Drawing, plate: EndPlate, prefix: str) -> None:
    bolt = plate.bolt
    for y in plate.rows:
        for x in (-plate.gauge / 2, plate.gauge / 2):
            key = prefix + "bolts.size"
            drawing.bolt_end((x, y), d=bolt.d, washer=bolt.washer_diameter, flats=bolt.across_flats, key=key)
    drawing.note(words(_PLATE, t=plate.t, b=plate.b, h=round(plate.bottom - plate.top, 1)))
    drawing.note(words(_BOLTS, count=2 * len(plate.rows), bolt=bolt.name, hole=bolt.d_0))


def _dimension(drawing: Drawing, side: Side) -> None:
    beam, plate = side.beam, side.plate

    def keys(*names: str) -> list[str]:
        return [side.prefix + name for name in names]

    top, bottom = side_extent(side)
    heights = keys("plate.above", "beam.section", "haunch.depth", "plate.below")
    half = (plate.b if plate else beam.section.b) / 2
    drawing.dimensions("left", [top, 0, beam.own_depth, beam.depth, bottom], heights, start=-half)
    if plate is None:
        drawing.dimensions("bottom", [-half, half], keys("beam.section"), start=bottom)
        return
    drawing.dimensions("right", [top, *plate.rows, bottom], keys("bolts.rows") * len(plate.rows), start=half)
    drawing.dimensions("right", [top, bottom], start=half)
    across = [-half, -plate.gauge / 2, plate.gauge / 2, half]
    drawing.dimensions("bottom", across, [None, *keys("bolts.gauge")], start=bottom)
    drawing.dimensions("bottom", [-half, half], keys("plate.width"), start=bottom)
