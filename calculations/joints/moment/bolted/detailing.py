"""Edge distances and pitches (EN 1993-1-8, Table 3.3), room for the washers, and the welds' least throats."""

from collections.abc import Iterator
from itertools import pairwise
from math import tan

from calculations.joints.moment.bolted.bolting import Bolting
from calculations.joints.moment.bolted.shear import Spacings
from calculations.joints.moment.context import JointContext
from calculations.joints.moment.fit import stiffeners_of
from calculations.joints.moment.geometry import leg
from calculations.joints.moment.welding import require_throats
from calculations.sheet import EN_1993_1_8, Line, Sheet, Text
from calculations.sheet.units import MM

# Past this share of its radius a root is within 2 % of it of being flat, and a washer may lie on it.
_FLAT_ROOT = 0.8
_EDGE, _END = Text("Edge distance: ", "Randabstand quer: "), Text("End distance: ", "Randabstand längs: ")
_FURTHER_IN = Text(
    "Move the bolts away from the edge, or choose smaller ones.",
    "Rücken Sie die Schrauben vom Rand ab oder wählen Sie kleinere.",
)
_FURTHER_APART = Text(
    "Move the bolts apart, or choose smaller ones.",
    "Vergrößern Sie den Abstand oder wählen Sie kleinere Schrauben.",
)
_WIDE = Text(
    "A pitch or edge distance exceeds the largest value of EN 1993-1-8, Table 3.3 ({what} = {value} mm > "
    "{limit} mm). "
    "That matters only for exposed steel and for parts in compression.",
    "Ein Loch- oder Randabstand übersteigt den Größtwert nach EN 1993-1-8, Tabelle 3.3 ({what} = {value} mm "
    "> {limit} mm). "
    "Das ist nur bei bewittertem Stahl und bei gedrückten Teilen von Belang.",
)


def detail_bolting(sheet: Sheet, context: JointContext, bolting: Bolting, spacings: Spacings) -> None:
    prefix, d_0 = context.beam.prefix, bolting.bolts.d_0
    gauge, rows = f"{prefix}bolts.gauge", f"{prefix}bolts.rows"
    with sheet.clause(EN_1993_1_8, "Table 3.3"):
        for part in bolting.clamped:
            sheet.require(
                f"edge_distance_{part.id}",
                _EDGE + part.name,
                part.e >= 1.2 * d_0,
                key=gauge,
                hint=_FURTHER_IN,
            )
            if end := spacings.ends.get(part.id):
                sheet.require(
                    f"end_distance_{part.id}", _END + part.name, end >= 1.2 * d_0, key=rows, hint=_FURTHER_IN
                )
        sheet.require(
            "gauge", Text("Gauge", "Lochabstand quer"), bolting.w >= 2.4 * d_0, key=gauge, hint=_FURTHER_APART
        )
        if spacings.pitch:
            sheet.require(
                "pitch",
                Text("Pitch", "Lochabstand längs"),
                spacings.pitch >= 2.2 * d_0,
                key=rows,
                hint=_FURTHER_APART,
            )
    _warn_of_wide_spacings(sheet, bolting)
    across = sheet.found(
        "c_w",
        min(_clearances_across(context, bolting)),
        MM,
        Text(
            "Least distance from a bolt to a web's root or weld",
            "Kleinster Abstand einer Schraube zu Ausrundung oder Naht eines Stegs",
        ),
    )
    _require_room(
        sheet,
        "washer_at_web",
        Text("The washers clear the webs", "Die Scheiben haben Platz neben den Stegen"),
        across,
        bolting,
        gauge,
    )
    along = sheet.found(
        "c_f",
        min(_clearances_along(context, bolting)),
        MM,
        Text(
            "Least distance from a bolt to a flange, a stiffener or its weld",
            "Kleinster Abstand einer Schraube zu Gurt, Steife oder deren Naht",
        ),
    )
    _require_room(
        sheet,
        "washer_at_flange",
        Text("The washers clear flanges and stiffeners", "Die Scheiben haben Platz neben Gurten und Steifen"),
        along,
        bolting,
        rows,
    )
    require_throats(sheet, context.basis, context.beam.welds_to(bolting.plate.t))


def _require_room(sheet: Sheet, id: str, title: Text, clearance: Line, bolting: Bolting, key: str) -> None:
    sheet.require(id, title, clearance >= bolting.bolts.d_w / 2, key=key, hint=_FURTHER_APART)


def _warn_of_wide_spacings(sheet: Sheet, bolting: Bolting) -> None:
    shape = bolting.shape
    t = min(float(part.t) for part in bolting.clamped)
    pitch = max((lower - upper for upper, lower in pairwise(shape.rows)), default=0.0)
    end = max(shape.rows[0] - shape.top, shape.bottom - shape.rows[-1])
    most_pitch, most_edge = min(14 * t, 200.0), 4 * t + 40
    spacings = (
        ("p_1", pitch, most_pitch),
        ("p_2", shape.gauge, most_pitch),
        ("e_1", end, most_edge),
        ("e_2", float(bolting.plate.e), most_edge),
    )
    what, value, limit = max(spacings, key=lambda each: each[1] / each[2])
    if value > limit:
        sheet.warn("large-spacing", _WIDE.format(what=what, value=round(value, 1), limit=round(limit, 1)))


def _clearances_across(context: JointContext, bolting: Bolting) -> Iterator[float]:
    beam, shape, column = context.beam.side.beam, bolting.shape, context.joint.column
    for y in shape.rows:
        yield (shape.gauge - beam.section_at(y).t_w) / 2 - (leg(beam.web_throat) if 0 < y < beam.depth else 0)
    if column:
        section, plates = column.section, column.web_plates
        # A web plate is in the way where it comes nearer to the flange than the nut is high.
        is_near = plates is not None and (section.h_w - plates.b) / 2 < _height(bolting)
        root = section.root if section.welded else _FLAT_ROOT * section.root
        yield (shape.gauge - section.t_w) / 2 - max(root, plates.t if plates and is_near else 0)


def _height(bolting: Bolting) -> float:
    bolt = bolting.shape.bolt
    return bolt.washer_thickness + max(bolt.nut_height, bolt.head_height)


def _clearances_along(context: JointContext, bolting: Bolting) -> Iterator[float]:
    """An inclined part leans over the bolts on one of its sides."""
    joint, height = context.joint, _height(bolting)
    for y in bolting.shape.rows:
        for part in (*context.beam.side.beam.flanges, *stiffeners_of(joint)):
            lean = height * tan(part.angle) * (1 if y < part.centre else -1)
            yield part.distance(y) - max(leg(part.throat), lean)
        if (column := joint.column) and column.diagonal:
            top, bottom = joint.panel
            rise = (bottom - top) / (column.section.h - column.section.t_f)
            foot = top if context.beam.prefix else bottom
            lean = height * rise if top < y < bottom else 0.0
            yield abs(y - foot) - column.diagonal.t * (1 + rise**2) ** 0.5 / 2 - lean
