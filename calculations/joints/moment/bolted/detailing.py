"""The bolts' spacings, room for the washers, and the welds' minimum throats."""

from collections.abc import Iterator
from itertools import pairwise
from math import tan

from calculations.joints.bolt_group import FURTHER_APART, BoltGroup
from calculations.joints.moment.bolted.bolting import Bolting
from calculations.joints.moment.context import JointContext
from calculations.joints.moment.fit import stiffeners_of
from calculations.joints.moment.geometry import leg
from calculations.joints.moment.welding import require_throats
from calculations.sheet import Sheet, Text
from calculations.sheet.units import MM

# Past this share of its radius a root is within 2 % of it of being flat, and a washer may lie on it.
_FLAT_ROOT = 0.8
_TO_WEB = Text(
    "Smallest distance from a bolt to a web's root or weld",
    "Kleinster Abstand einer Schraube zu Ausrundung oder Naht eines Stegs",
)
_TO_FLANGE = Text(
    "Smallest distance from a bolt to a flange, a stiffener or its weld",
    "Kleinster Abstand einer Schraube zu Gurt, Steife oder deren Naht",
)


def detail_bolting(sheet: Sheet, context: JointContext, bolting: Bolting, group: BoltGroup) -> None:
    gauge, rows, shape = (
        f"{context.beam.prefix}bolts.gauge",
        f"{context.beam.prefix}bolts.rows",
        bolting.shape,
    )
    group.require_spacings(sheet, along=rows, across=gauge)
    pitch = max((lower - upper for upper, lower in pairwise(shape.rows)), default=0.0)
    end = max(shape.rows[0] - shape.top, shape.bottom - shape.rows[-1])
    group.warn_of_large_spacings(sheet, p_1=pitch, p_2=shape.gauge, e_1=end, e_2=float(bolting.plate.e_2))
    radius = bolting.bolts.d_w / 2
    c_w = sheet.found("c_w", min(_clearances_across(context, bolting)), MM, _TO_WEB)
    title = Text("The washers clear the webs", "Die Scheiben haben Platz neben den Stegen")
    sheet.require("washer_at_web", title, c_w >= radius, key=gauge, hint=FURTHER_APART)
    c_f = sheet.found("c_f", min(_clearances_along(context, bolting)), MM, _TO_FLANGE)
    title = Text(
        "The washers clear flanges and stiffeners", "Die Scheiben haben Platz neben Gurten und Steifen"
    )
    sheet.require("washer_at_flange", title, c_f >= radius, key=rows, hint=FURTHER_APART)
    require_throats(sheet, context.basis, context.beam.welds_to(bolting.plate.t))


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
