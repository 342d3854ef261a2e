"""The end plate in bending, and the beam's web in tension: EN 1993-1-8, 6.2.6.5 and 6.2.6.8."""

from collections.abc import Sequence
from functools import partial

from calculations.joints.moment.beam.end import FlangePart
from calculations.joints.moment.bolted.bolting import Bolting, row_label
from calculations.joints.moment.bolted.face import (
    TO_END,
    TO_FACE,
    Barrier,
    Bay,
    Edges,
    Face,
    Seat,
    bays_between,
)
from calculations.joints.moment.components import BEAM_WEB, END_PLATE, Resistance
from calculations.joints.moment.context import JointContext
from calculations.sheet import EN_1993_1_8, Line, Sheet, Text, sqrt
from calculations.sheet.units import KN, MM
from calculations.standards.en1993_1_8.effective_lengths import extension_patterns
from calculations.standards.en1993_1_8.t_stub import plastic_moment, prying_arm

TO_WEB = Text("From the bolt to the yield line at the web", "Von der Schraube bis zur Fließlinie am Steg")
_TO_TIP = Text("From the bolt to the flange's tip", "Von der Schraube bis zur Gurtkante")
_WIDE_GAUGE = Text(
    "The bolts lie outside the width of the beam's flange, so the patterns of EN 1993-1-8, Table 6.6 that "
    "rest on it are not used. A smaller gauge gives more resistance.",
    "Die Schrauben liegen außerhalb der Gurtbreite; die Fließmuster nach EN 1993-1-8, Tabelle 6.6, die den "
    "Gurt voraussetzen, entfallen. Ein kleineres Wurzelmaß erhöht die Tragfähigkeit.",
)
_IN_BEAM = Text("Plate between the beam's flanges", "Platte zwischen den Trägergurten")
_IN_HAUNCH = Text("Plate within the haunch", "Platte in der Voute")


def plate_face(sheet: Sheet, context: JointContext, bolting: Bolting) -> Face:
    beam, plate = context.beam, bolting.plate
    with sheet.section(END_PLATE.name):
        m_pl = plastic_moment(sheet, "m_pl,p", plate.t, plate.material.f_y, context.basis.gamma_M0)
        face = Face(plate, END_PLATE, bolting.t_stub_flange(plate.t, m_pl), "Table 6.6")
        barriers = [Barrier(flange.shape, flange.weld) for flange in beam.flanges]
        is_wide = bolting.shape.gauge > beam.profile.shape.b
        for bay in bays_between(bolting.rows, [barriers[0], barriers[-1]] if is_wide else barriers):
            if bay.above is None or bay.below is None:
                _add_extension(sheet, context, bolting, face, bay)
            elif is_wide:
                _add_rows_past_flanges(sheet, context, bolting, face, bay)
            else:
                _add_bay(sheet, context, bolting, face, bay, beam.flanges[barriers.index(bay.below)])
        if is_wide:
            sheet.warn("bolts-outside-flange", _WIDE_GAUGE)
    return face


def _add_rows_past_flanges(
    sheet: Sheet, context: JointContext, bolting: Bolting, face: Face, bay: Bay
) -> None:
    """No flange stiffens a row or ends a group. The plate beyond a flange belongs to a row there, if any."""
    shape, depth = bolting.shape, context.beam.side.beam.depth
    edges = (0.0 if shape.rows[0] < 0 else shape.top, depth if shape.rows[-1] > depth else shape.bottom)
    _add_bay(sheet, context, bolting, face, Bay(bay.rows, None, None), context.beam.flanges[0], edges)


def _add_bay(
    sheet: Sheet,
    context: JointContext,
    bolting: Bolting,
    face: Face,
    bay: Bay,
    web: FlangePart,
    edges: Edges = (None, None),
) -> None:
    is_haunch = web.shape.name == "haunch"
    with sheet.section(_IN_HAUNCH if is_haunch else _IN_BEAM):
        with sheet.clause(EN_1993_1_8, "Figure 6.10"):
            distance = context.beam.web_weld.less_toe((bolting.w - web.t_w) / 2)
            m = sheet.let("m_h" if is_haunch else "m_p", distance, MM, TO_WEB)
        face.add_bays(
            sheet, [bay], m, prying_arm(sheet, bolting.edges, m), partial(_beam_web, context, web), edges
        )


def _add_extension(sheet: Sheet, context: JointContext, bolting: Bolting, face: Face, bay: Bay) -> None:
    (row,), barrier = bay.rows, bay.above or bay.below
    assert barrier is not None
    with sheet.section(row_label([row]) + Text(", outside the flange", ", außerhalb des Gurts")):
        with sheet.clause(EN_1993_1_8, "Figure 6.10"):
            m_x = sheet.let(
                "m_x",
                barrier.weld.less_toe(sheet.found("d_f", barrier.shape.distance(row.y), MM, TO_FACE)),
                MM,
            )
            to_edge = row.place if bay.above is None else bolting.h_p - row.place
            e_x = sheet.let(
                "e_x",
                to_edge,
                MM,
                Text("From the row to the plate's end", "Von der Reihe bis zum Plattenende"),
            )
        edges, end = [e_x], context.joint.column.end if context.joint.column else None
        if bay.above is None and end is not None and end > bolting.shape.top:
            edges.append(sheet.found("e_1", row.y - end, MM, TO_END))
        held = bolting.b_p
        flange = context.beam.outer("top" if bay.above is None else "bottom")
        if bolting.shape.gauge > flange.shape.b:
            # The plate hangs from the flange's tips, and bends over no more than the flange's width.
            held = min(flange.b, held, key=float)
            m_x = sheet.let("m_x,e", sqrt(m_x**2 + ((bolting.w - flange.b) / 2) ** 2), MM, _TO_TIP)
        patterns = extension_patterns(m_x, e_x, bolting.plate.e, bolting.w, held)
        face.add_alone(sheet, [row], patterns, m_x, prying_arm(sheet, edges, m_x), None)


def _beam_web(
    context: JointContext, web: FlangePart, sheet: Sheet, seats: Sequence[Seat], l_eff: Line
) -> tuple[Resistance, Line]:
    with sheet.clause(EN_1993_1_8, "6.2.6.8"):
        line = sheet.let("F_t,wb,Rd", l_eff * web.t_w * web.f_yw / context.basis.gamma_M0, KN, BEAM_WEB.name)
    if len(seats) == 1:
        sheet.publish(f"F_t_wb_Rd_{seats[0].row.number}", line)
    return Resistance(line, BEAM_WEB), line
