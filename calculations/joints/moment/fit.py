"""Finds what cannot be built, or lies outside the method, and names the input that causes it."""

from collections.abc import Iterator
from itertools import pairwise
from math import degrees

from calculations.joints.moment.geometry import (
    HAUNCH_PLATES,
    Beam,
    Column,
    EndPlate,
    Flange,
    Joint,
    Side,
    leg,
)
from calculations.sheet.errors import Problem
from calculations.sheet.text import Text
from calculations.standards.en1993_1_8.beam_flange import STEEPEST_HAUNCH

TOLERANCE = 0.5
_STEEP_HAUNCH = Text(
    "The haunch's flange meets the beam at {angle}°. EN 1993-1-8, 6.2.6.7(2) allows 45°: lengthen the "
    "haunch.",
    "Der Voutengurt trifft unter {angle}° auf den Träger. EN 1993-1-8, 6.2.6.7(2) erlaubt 45°: Verlängern "
    "Sie die Voute.",
)
_LIGHT_HAUNCH = Text(
    "By EN 1993-1-8, 6.2.6.7(2) the haunch's flange and web must be at least the beam's: {b} × {t_f} mm and "
    "{t_w} mm.",
    "Nach EN 1993-1-8, 6.2.6.7(2) müssen Gurt und Steg der Voute mindestens denen des Trägers entsprechen: "
    "{b} × {t_f} mm und {t_w} mm.",
)
_SHALLOW_HAUNCH = Text(
    "The haunch is too shallow for so thick a flange.", "Die Voute ist für einen so dicken Gurt zu niedrig."
)
_NARROW_STIFFENER = Text(
    "A stiffener must reach past the column's root, {least} mm.",
    "Eine Steife muss über die Ausrundung der Stütze von {least} mm hinausreichen.",
)
_NARROW_PLATE = Text(
    "The plate must be at least as wide as the flange, {b} mm.",
    "Die Platte muss mindestens so breit sein wie der Gurt, {b} mm.",
)
_WIDE_BEAM = Text(
    "The flange, {b} mm wide, cannot be welded to a column of {b_c} mm.",
    "Der {b} mm breite Gurt lässt sich nicht an eine {b_c} mm breite Stütze schweißen.",
)
_NO_WEB_LEFT = Text(
    "The flange welds leave no web between them.", "Die Gurtnähte lassen keinen Steg zwischen sich."
)
_WIDE_GAUGE = Text(
    "The holes cut the edge of the plate or the column's flange. The gauge must be below {most} mm.",
    "Die Löcher schneiden den Rand der Platte oder des Stützenflansches. Das Wurzelmaß muss unter {most} mm "
    "liegen.",
)
_NARROW_GAUGE = Text(
    "The bolts collide with a web, its weld or its root radius. The gauge must be at least {least} mm.",
    "Die Schrauben kollidieren mit einem Steg, seiner Naht oder Ausrundung. Das Wurzelmaß muss mindestens "
    "{least} mm betragen.",
)
_ROW = Text("The row at {row} mm ", "Die Reihe bei {row} mm ")
_OFF_PLATE = _ROW + Text(
    "is not within the plate, which is {h} mm deep.", "liegt nicht in der {h} mm hohen Platte."
)
_OFF_COLUMN = _ROW + Text("is not below the column's end.", "liegt nicht unter dem Stützenende.")
_ON_ROW = _ROW + Text("collides with the row above it.", "kollidiert mit der Reihe darüber.")
_IN_THE_WAY = _ROW + Text(
    "collides with {part} or its weld. No row fits between {start} and {end} mm.",
    "kollidiert mit {part} oder der Naht dort. Zwischen {start} und {end} mm passt keine Reihe.",
)
_FLANGE, _STIFFENER = Text("a flange", "einem Gurt"), Text("a stiffener", "einer Steife")
_CROWDED_EXTENSION = Text(
    "EN 1993-1-8, Table 6.6 covers only one row outside each flange.",
    "EN 1993-1-8, Tabelle 6.6 erfasst nur eine Reihe außerhalb jedes Gurts.",
)
_WIDE_STIFFENER = Text(
    "A stiffener must not reach past the column's flange: at most {most} mm.",
    "Eine Steife darf nicht über den Stützenflansch hinausragen: höchstens {most} mm.",
)
_LARGE_COPE = Text(
    "The cope leaves nothing of the stiffener to weld. It must be below {most} mm.",
    "Die Aussparung lässt keine Anschlusslänge übrig. Sie muss unter {most} mm liegen.",
)
_NO_LEVEL = Text(
    "The tension plate takes the place of the top stiffeners.",
    "Das Zugblech tritt an die Stelle der oberen Steifen.",
)
_CAP_NEEDS_END = Text(
    "A tension plate closes the column, which must therefore end level with the beam's top.",
    "Ein Zugblech schließt die Stütze ab; sie muss daher bündig mit der Oberkante des Trägers enden.",
)
_WIDE_WEB_PLATE = Text(
    "The plate must fit between the flanges: at most {most} mm.",
    "Das Blech muss zwischen die Flansche passen: höchstens {most} mm.",
)


def misfits(joint: Joint) -> Iterator[Problem]:
    if joint.column:
        yield from _column_misfits(joint.column)
    for side in joint.sides:
        for problem in _side_misfits(joint, side):
            yield Problem(side.prefix + problem.path, problem.message)


def stiffeners_of(joint: Joint) -> list[Flange]:
    """Those of both beams: each pair spans the column, and is in the way of the bolts on either flange."""
    column = joint.column
    return [pair for side in joint.sides for pair in column.stiffener_pairs(side.beam)] if column else []


def _problem(path: str, message: Text, **facts: float | Text) -> Problem:
    shown = {name: fact if isinstance(fact, Text) else round(float(fact), 1) for name, fact in facts.items()}
    return Problem(path, message.format(**shown))


def _column_misfits(column: Column) -> Iterator[Problem]:
    section = column.section
    outstand = (section.b - section.t_w) / 2
    for key, stiffeners in (("stiffeners", column.stiffeners), ("diagonal_stiffener", column.diagonal)):
        if stiffeners and stiffeners.b > outstand + TOLERANCE:
            yield _problem(f"{key}.width", _WIDE_STIFFENER, most=outstand)
    if column.stiffeners and column.stiffeners.cope >= (most := min(column.stiffeners.b, section.h_w / 2)):
        yield _problem("stiffeners.cope", _LARGE_COPE, most=most)
    if column.diagonal and column.diagonal.b <= section.root:
        yield _problem("diagonal_stiffener.width", _NARROW_STIFFENER, least=section.root)
    if column.stiffeners and not column.stiffeners.levels:
        yield Problem("stiffeners.at", _NO_LEVEL)
    if column.tension_plate and column.end != 0:
        yield Problem("column.continuous" if column.end is None else "column.overhang", _CAP_NEEDS_END)
    if column.web_plates and column.web_plates.b > section.h_w:
        yield _problem("web_plates.width", _WIDE_WEB_PLATE, most=section.h_w)


def _side_misfits(joint: Joint, side: Side) -> Iterator[Problem]:
    beam, plate, column = side.beam, side.plate, joint.column
    yield from _haunch_misfits(beam)
    widest = max(flange.b for flange in beam.flanges)
    if leg(beam.top_throat) + leg(beam.bottom_throat) >= beam.section.h_w:
        yield Problem("welds.top_flange", _NO_WEB_LEFT)
    if plate is None:
        if column and widest > column.section.b + TOLERANCE:
            key = "beam.section" if widest == beam.section.b else "haunch.section"
            yield _problem(key, _WIDE_BEAM, b=widest, b_c=column.section.b)
        return
    if plate.b < widest - TOLERANCE:
        yield _problem("plate.width", _NARROW_PLATE, b=widest)
    yield from _gauge_misfits(beam, plate, column)
    yield from _row_misfits(joint, beam, plate)


def _haunch_misfits(beam: Beam) -> Iterator[Problem]:
    if beam.haunch is None:
        return
    own, cut = beam.section, beam.haunch.section
    light = [key for key, name in HAUNCH_PLATES.items() if getattr(cut, name) < getattr(own, name)]
    for key in dict.fromkeys(key if key in beam.haunch.own_plates else "section" for key in light):
        yield _problem(f"haunch.{key}", _LIGHT_HAUNCH, b=own.b, t_f=own.t_f, t_w=own.t_w)
    if beam.flanges[-1].upper < beam.flanges[1].upper - TOLERANCE:
        yield Problem("haunch.depth", _SHALLOW_HAUNCH)
    if (angle := degrees(beam.flanges[-1].angle - beam.slope)) > STEEPEST_HAUNCH + 1e-9:
        yield _problem("haunch.length", _STEEP_HAUNCH, angle=angle)


def _minimum_distance(plate: EndPlate, toe: float) -> float:
    """From a part's face to a bolt's axis: the washer must pass the part, and the hole its weld or root."""
    return max(plate.bolt.washer_diameter / 2, toe + plate.bolt.d_0 / 2)


def _gauge_misfits(beam: Beam, plate: EndPlate, column: Column | None) -> Iterator[Problem]:
    webs = [(beam.section_at(y).t_w, leg(beam.web_throat)) for y in plate.rows]
    widths = [plate.b]
    if column:
        webs.append((column.section.t_w, column.section.root))
        widths.append(column.section.b)
    least = max(t_w + 2 * _minimum_distance(plate, toe) for t_w, toe in webs)
    if plate.gauge < least:
        yield _problem("bolts.gauge", _NARROW_GAUGE, least=least + 0.05)
    elif plate.gauge >= (most := min(widths) - plate.bolt.d_0):
        yield _problem("bolts.gauge", _WIDE_GAUGE, most=most)


def _row_misfits(joint: Joint, beam: Beam, plate: EndPlate) -> Iterator[Problem]:
    radius = plate.bolt.d_0 / 2
    end = joint.column.end if joint.column else None
    parts = [(part, _FLANGE) for part in beam.flanges] + [(part, _STIFFENER) for part in stiffeners_of(joint)]
    for above, y in pairwise((None, *plate.rows)):
        assert y is not None
        row = y - plate.top
        if not plate.top + radius < y < plate.bottom - radius:
            yield _problem("bolts.rows", _OFF_PLATE, row=row, h=plate.bottom - plate.top)
        elif end is not None and y - radius <= end:
            yield _problem("bolts.rows", _OFF_COLUMN, row=row)
        elif above is not None and y - above < plate.bolt.washer_diameter:
            yield _problem("bolts.rows", _ON_ROW, row=row)
        else:
            for part, name in parts:
                if part.distance(y) < (least := _minimum_distance(plate, leg(part.throat))):
                    start, stop = max(part.upper - least - plate.top, 0), part.lower + least - plate.top
                    yield _problem("bolts.rows", _IN_THE_WAY, row=row, part=name, start=start, end=stop)
                    break
    if max(sum(y < 0 for y in plate.rows), sum(beam.depth < y < plate.bottom for y in plate.rows)) > 1:
        yield Problem("bolts.rows", _CROWDED_EXTENSION)
