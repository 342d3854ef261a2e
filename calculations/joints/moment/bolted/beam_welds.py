"""The welds between beam and end plate, each under the forces of the rows beside it."""

from functools import reduce

import numpy as np

from calculations.joints.moment.beam.end import FlangePart
from calculations.joints.moment.beam.inclined_flanges import check_flange_weld, web_shear
from calculations.joints.moment.bolted.bolting import Bolting, row_label
from calculations.joints.moment.bolted.row_forces import RowForces
from calculations.joints.moment.bolted.t_stubs import TStubs
from calculations.joints.moment.compression import borne_width, flange_push
from calculations.joints.moment.context import JointContext, WeldFigures
from calculations.joints.moment.geometry import LEVELS, Level, leg
from calculations.joints.moment.welding import check_weld, is_as_strong
from calculations.sheet import (
    GEOMETRY,
    OWN_METHOD,
    STATICS,
    Constant,
    Line,
    Quantity,
    Sheet,
    Text,
    clause,
    maximum,
    minimum,
    total,
)
from calculations.sheet.units import KN, MM, N_PER_MM
from calculations.standards.en1993_1_8.fillet_welds import WeldForces, WeldStrength

# SCI P398 gives a flange's weld the force of the row outside it and of two rows inside.
_ROWS_INSIDE = 2
# A row this close to midway, in mm, loads the welds of both flanges.
_MIDWAY = 1
_CONTACT = Text(
    "The beam's end bears on the end plate, so its welds carry no compression.",
    "Das Trägerende liegt an der Stirnplatte an; seine Nähte übertragen keinen Druck.",
)
_NO_ROOM = Text(
    "{name}: the plate's projection of {u} mm is less than the leg of {leg} mm. The outer fillet counts only "
    "as far as it fits.",
    "{name}: Der Plattenüberstand von {u} mm ist kleiner als der Nahtschenkel von {leg} mm. Die äußere Naht "
    "zählt nur, soweit sie Platz hat.",
)


def check_beam_welds(
    sheet: Sheet,
    context: JointContext,
    bolting: Bolting,
    plate: TStubs,
    forces: RowForces,
    strength: WeldStrength,
) -> list[WeldFigures]:
    """Returns the welds' stresses, for a printed load case."""
    checked = []
    beam = context.beam
    for flange in beam.flanges:
        if flange.weld.a is not None:
            with sheet.section(flange.weld.name), sheet.clause(STATICS):
                force = _flange_force(sheet, context, bolting, flange, forces, strength)
                length = _length(sheet, context, bolting, flange)
                normal = sheet.let("q_⊥", force / length, N_PER_MM)
                contact = _pushes(context, flange, forces).values() if beam.inputs.welds.fitted else []
                whole = maximum(force, *contact) / length if contact else None
                utilisation = check_flange_weld(sheet, flange, strength, normal, whole)
                checked.append((flange.shape.centre, flange.weld.name, utilisation))
    if beam.web_weld.a is not None:
        with sheet.section(beam.web_weld.name):
            utilisation = check_weld(
                sheet, beam.web_weld, strength, _web_forces(sheet, context, plate, forces)
            )
            checked.append((beam.side.beam.axis, beam.web_weld.name, utilisation))
    from_top = sorted(checked, key=lambda each: each[0]) if sheet.is_printing else []
    return [WeldFigures(name, [y], [float(used) * float(strength.f_d)]) for y, name, used in from_top]


@clause(OWN_METHOD)
def _flange_force(
    sheet: Sheet,
    context: JointContext,
    bolting: Bolting,
    flange: FlangePart,
    forces: RowForces,
    strength: WeldStrength,
) -> Line:
    beam = context.beam
    nearest = [
        row
        for row in bolting.rows
        if flange.shape.distance(row.y) <= min(each.shape.distance(row.y) for each in beam.flanges) + _MIDWAY
    ]
    outside = [row for row in nearest if not 0 < row.y < beam.side.beam.depth]
    inside = sorted(
        (row for row in nearest if row not in outside), key=lambda row: flange.shape.distance(row.y)
    )
    pulling = [
        forces.rows[row.number] for row in (*outside, *inside[:_ROWS_INSIDE]) if row.number in forces.rows
    ]
    candidates: list[Quantity] = []
    N_pl = flange.b * flange.t_f * flange.material.f_y / context.basis.gamma_M0
    if pulling:
        candidates.append(minimum(total(pulling), N_pl))
    if beam.inputs.welds.fitted:
        sheet.assume(_CONTACT)
    else:
        for level, push in _pushes(context, flange, forces).items():
            # The flange passes on no more than its yield force, if the web's weld can take the rest.
            is_shared = is_as_strong(context.basis, strength, beam.web_weld, flange.t_w, flange.f_yw)
            # Where only a part of the flange bears, the weld is loaded as if all of it were pressed so hard.
            if (borne := borne_width(sheet, context, level)) is not None:
                push = push * flange.b / borne
            candidates.append(minimum(push, N_pl) if is_shared else push)
    caption = Text("Tension of the rows beside it, or compression", "Zug der benachbarten Reihen oder Druck")
    return sheet.let(
        "F_f,Ed", maximum(*candidates) if pulling else maximum(*candidates, Constant(0, KN)), KN, caption
    )


def _pushes(context: JointContext, flange: FlangePart, forces: RowForces) -> dict[Level, Quantity]:
    """Its compression, if it can have any."""
    return {
        level: flange_push(context, forces.flanges, level)
        for level in LEVELS
        if flange is context.beam.outer(level)
        and (level == context.forces.compression or (context.forces.N < 0).any())
    }


@clause(GEOMETRY)
def _length(sheet: Sheet, context: JointContext, bolting: Bolting, flange: FlangePart) -> Line:
    outer: Quantity = flange.b
    for level, projection in bolting.projections.items():
        if flange is context.beam.outer(level) and float(projection.u) < (needed := leg(flange.shape.throat)):
            text = _NO_ROOM.format(name=flange.weld.name, u=float(projection.u), leg=round(needed, 1))
            sheet.warn("no-room-for-weld", text)
            outer = flange.b * projection.u / flange.weld.legs()[0]
    caption = Text("Weld length, outside and inside", "Nahtlänge, außen und innen")
    return sheet.let("l_w", outer + (flange.b - flange.t_w - 2 * flange.root), MM, caption)


@clause(OWN_METHOD)
def _web_forces(sheet: Sheet, context: JointContext, plate: TStubs, forces: RowForces) -> WeldForces:
    pulls = []
    with sheet.table(Text("Tension along the web", "Zug längs des Stegs")) as table:
        for stub in plate.all:
            if stub.web is not None and np.any(together := forces.together(stub.rows)):
                with sheet.row(table, row_label(stub.rows, as_group=True)):
                    force = sheet.found(
                        "ΣF_t,Ed", together, KN, Text("Force of the rows", "Kraft der Reihen")
                    )
                    l_eff = sheet.let("l_eff", stub.l_eff_1, MM)
                    pulls.append(sheet.let("q", force / (2 * l_eff), N_PER_MM).value)
    caption = Text("Largest of these values", "Größter dieser Werte")
    normal = sheet.found("q_⊥", reduce(np.maximum, pulls), N_PER_MM, caption) if pulls else None
    beam = context.beam
    length = beam.profile.d
    if beam.slope or beam.haunch:
        straight = sum(end - start for start, end in beam.side.beam.webs)
        caption = Text("Straight length of the web at the plate", "Gerade Steglänge an der Platte")
        length = sheet.found("l_w", straight, MM, caption)
    shear = web_shear(sheet, context, forces.flanges)
    return WeldForces(normal, sheet.let("q_∥", shear / (2 * length), N_PER_MM))
