"""The column and its reinforcement, seen from the side. Its axis is x = 0."""

from calculations.graphics import Drawing, outlines, words
from calculations.joints.moment.geometry import Column, Joint, Plates, Side
from calculations.sheet.text import Text

_STIFFENERS = Text(
    "Stiffeners: {t} × {b} in pairs, cope {cope}", "Steifen: {t} × {b} paarweise, Aussparung {cope}"
)
_TENSION_PLATE = Text("Tension plate: {t} × {b}", "Zugblech: {t} × {b}")
_WEB_PLATES = Text("Web plates: {count} × {t} × {b}", "Stegbleche: {count} × {t} × {b}")
_BACKING_PLATES = Text("Backing plates: {t} × {b}", "Futterplatten: {t} × {b}")
_DIAGONAL = Text("Diagonal stiffener: {t} × {b} in pairs", "Diagonalsteife: {t} × {b} paarweise")


def side_extent(side: Side) -> tuple[float, float]:
    """From where to where a beam and its end plate cover the column."""
    return (side.plate.top, side.plate.bottom) if side.plate else (0.0, side.beam.depth)


def tension_plate_top(joint: Joint, plate: Plates) -> float:
    return joint.sides[0].beam.outer("top").centre - plate.t / 2


def backing_extent(side: Side) -> tuple[float, float]:
    """Backing plates reach 2d past the outer bolt rows."""
    if side.plate is None:
        return 0.0, 0.0
    return side.plate.rows[0] - 2 * side.plate.bolt.d, side.plate.rows[-1] + 2 * side.plate.bolt.d


def column_top(joint: Joint, column: Column, shown_above: float) -> float:
    if column.tension_plate:
        return tension_plate_top(joint, column.tension_plate) + column.tension_plate.t
    return (
        min(side_extent(side)[0] for side in joint.sides) - shown_above if column.end is None else column.end
    )


def draw_column(drawing: Drawing, joint: Joint, column: Column) -> None:
    section = column.section
    half = section.h / 2
    top = column_top(joint, column, 0.4 * section.h)
    foot = max(side_extent(side)[1] for side in joint.sides) + 0.55 * section.h
    head = outlines.broken((-half, top), (half, top)) if column.end is None else [(-half, top), (half, top)]
    drawing.polygon([*head, *outlines.broken((half, foot), (-half, foot))], "steel", "column.section")
    for x in (-half, half - section.t_f):
        drawing.rectangle(x, top, section.t_f, foot - top, "steel", "column.section")
    _web_plates(drawing, joint, column, top)
    _backing_plates(drawing, joint, column, top)
    _diagonal(drawing, joint, column)
    _stiffeners(drawing, joint, column)
    _tension_plate(drawing, joint, column)
    drawing.line([(0, top), (0, foot - 0.32 * section.h)], "centre")
    drawing.text((0, foot - 0.2 * section.h), section.name, "column.section")
    if column.end is None:
        drawing.section_forces((0, top), (0, -1), (1, 0), ("N_c", "V_c", "M_c"), clockwise=False)
    elif column.end < 0 and not column.tension_plate:
        drawing.dimensions("left", [column.end, 0], ["column.overhang"], start=-half)


def _stiffeners(drawing: Drawing, joint: Joint, column: Column) -> None:
    if (stiffeners := column.stiffeners) is None:
        return
    inner = column.section.h_w / 2
    for stiffener in (stiffener for side in joint.sides for stiffener in column.stiffener_pairs(side.beam)):
        drawing.rectangle(-inner, stiffener.upper, 2 * inner, stiffener.t, "plate", "stiffeners.thickness")
        for sign in (1, -1) if stiffener.throat else ():
            for y, away in ((stiffener.upper, -1), (stiffener.lower, 1)):
                if column.end is None or y - 2 * (stiffener.throat or 0) > column.end:
                    corner = (sign * inner, y)
                    drawing.fillet(
                        corner, (-sign, 0), (0, away), stiffener.throat or 0, "stiffeners.flange_weld"
                    )
    drawing.note(words(_STIFFENERS, t=stiffeners.t, b=stiffeners.b, cope=stiffeners.cope))


def _tension_plate(drawing: Drawing, joint: Joint, column: Column) -> None:
    if plate := column.tension_plate:
        top, depth = tension_plate_top(joint, plate), column.section.h
        drawing.rectangle(-depth / 2, top, depth, plate.t, "plate", "tension_plate.thickness")
        drawing.note(words(_TENSION_PLATE, t=plate.t, b=plate.b))


def _web_plates(drawing: Drawing, joint: Joint, column: Column, column_top: float) -> None:
    if plates := column.web_plates:
        levels = [*joint.panel, *(row for side in joint.sides if side.plate for row in side.plate.rows)]
        spread = 2.5 * (column.section.t_f + column.section.root)
        top, bottom = max(column_top, min(levels) - spread), max(levels) + spread
        drawing.rectangle(-plates.b / 2, top, plates.b, bottom - top, "plate", "web_plates")
        drawing.note(words(_WEB_PLATES, count=plates.count, t=plates.t, b=plates.b))


def _backing_plates(drawing: Drawing, joint: Joint, column: Column, column_top: float) -> None:
    if plates := column.backing_plates:
        for sign, side in zip((1, -1), joint.sides, strict=False):
            top, bottom = backing_extent(side)
            top, x = max(top, column_top), sign * column.section.h_w / 2
            drawing.rectangle(x, top, -sign * plates.t, bottom - top, "plate", "backing_plates")
        drawing.note(words(_BACKING_PLATES, t=plates.t, b=plates.b))


def _diagonal(drawing: Drawing, joint: Joint, column: Column) -> None:
    if plates := column.diagonal:
        (top, bottom), inner = joint.panel, column.section.h_w / 2
        along = outlines.unit((2 * inner, bottom - top))
        wide, high = plates.t / 2 / along[1], plates.t / 2 / along[0]
        upper_end = [(-inner, top + high), (-inner, top), (wide - inner, top)]
        lower_end = [(inner, bottom - high), (inner, bottom), (inner - wide, bottom)]
        drawing.polygon(upper_end + lower_end, "plate", "diagonal_stiffener")
        drawing.note(words(_DIAGONAL, t=plates.t, b=plates.b))
