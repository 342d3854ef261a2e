"""The end plate in bending, and the beam's web in tension: EN 1993-1-8, 6.2.6.5 and 6.2.6.8."""

from collections.abc import Sequence
from functools import partial

from calculations.joints.moment.beam.end import FlangePart
from calculations.joints.moment.bolted.bolting import Bolting, Row, row_label
from calculations.joints.moment.bolted.row_positions import Bay, Stiffener, bays_between
from calculations.joints.moment.bolted.t_stubs import TO_END, TO_FACE, TO_WEB, Ends, TStubs
from calculations.joints.moment.components import BEAM_WEB, END_PLATE, Resistance
from calculations.joints.moment.context import JointContext
from calculations.sheet import EN_1993_1_8, OWN_METHOD, Line, Sheet, Text, sqrt
from calculations.sheet.units import KN, MM
from calculations.standards.en1993_1_8.bolt_rows import beam_web_in_tension
from calculations.standards.en1993_1_8.effective_lengths import row_outside_tension_flange
from calculations.standards.en1993_1_8.t_stub import plastic_moment, prying_arm

_TO_TIP = Text("From the bolt to the flange's tip", "Von der Schraube bis zur Gurtkante")
_WIDE_GAUGE = Text(
    "The bolts lie outside the width of the beam's flange, so the patterns of EN 1993-1-8, Table 6.6 that "
    "rest on it are not used. A smaller gauge gives more resistance.",
    "Die Schrauben liegen außerhalb der Gurtbreite; die Fließmuster nach EN 1993-1-8, Tabelle 6.6, die den "
    "Gurt voraussetzen, entfallen. Ein kleineres Wurzelmaß erhöht die Tragfähigkeit.",
)
_IN_BEAM = Text("Plate between the beam's flanges", "Platte zwischen den Trägergurten")
_IN_HAUNCH = Text("Plate within the haunch", "Platte in der Voute")


def end_plate_t_stubs(sheet: Sheet, context: JointContext, bolting: Bolting) -> TStubs:
    beam, plate = context.beam, bolting.plate
    with sheet.section(END_PLATE.name):
        m_pl = plastic_moment(sheet, "m_pl,p", plate.t, plate.f_y, context.basis.gamma_M0)
        is_wide = bolting.shape.gauge > beam.profile.shape.b
        table = "Table 6.4" if is_wide else "Table 6.6"
        part = TStubs(plate, END_PLATE, bolting.t_stub_flange(plate.t, m_pl), table)
        flanges = [Stiffener(flange.shape, flange.weld) for flange in beam.flanges]
        for bay in bays_between(bolting.rows, [flanges[0], flanges[-1]] if is_wide else flanges):
            if bay.above is None or bay.below is None:
                _add_extension(sheet, context, bolting, part, bay)
            elif is_wide:
                _add_rows_past_flanges(sheet, context, bolting, part, bay)
            else:
                _add_bay(sheet, context, bolting, part, bay, beam.flanges[flanges.index(bay.below)])
        if is_wide:
            sheet.warn("bolts-outside-flange", _WIDE_GAUGE)
    return part


def _add_rows_past_flanges(
    sheet: Sheet, context: JointContext, bolting: Bolting, part: TStubs, bay: Bay
) -> None:
    """Beyond Table 6.6, our own: no flange stiffens a row or ends a group, so the plate acts like an
    unstiffened column flange. The plate beyond a flange belongs to a row there, if any."""
    shape, depth = bolting.shape, context.beam.side.beam.depth
    ends = (0.0 if shape.rows[0] < 0 else shape.top, depth if shape.rows[-1] > depth else shape.bottom)
    _add_bay(sheet, context, bolting, part, Bay(bay.rows, None, None), context.beam.flanges[0], ends)


def _add_bay(
    sheet: Sheet,
    context: JointContext,
    bolting: Bolting,
    part: TStubs,
    bay: Bay,
    web: FlangePart,
    ends: Ends = (None, None),
) -> None:
    is_haunch = web.shape.name == "haunch"
    with sheet.section(_IN_HAUNCH if is_haunch else _IN_BEAM):
        with sheet.clause(EN_1993_1_8, "Figure 6.10"):
            distance = context.beam.web_weld.less_toe((bolting.w - web.t_w) / 2)
            m = sheet.let("m_h" if is_haunch else "m_p", distance, MM, TO_WEB)
        n = prying_arm(sheet, bolting.edges, m)
        part.add_bays(sheet, [bay], m, n, partial(_beam_web, context, web), ends)


def _add_extension(sheet: Sheet, context: JointContext, bolting: Bolting, part: TStubs, bay: Bay) -> None:
    (row,), stiffener = bay.rows, bay.above or bay.below
    assert stiffener is not None
    with sheet.section(row_label([row]) + Text(", outside the flange", ", außerhalb des Gurts")):
        with sheet.clause(EN_1993_1_8, "Figure 6.10"):
            d_f = sheet.found("d_f", stiffener.shape.distance(row.y), MM, TO_FACE)
            m_x = sheet.let("m_x", stiffener.weld.less_toe(d_f), MM)
            to_edge = row.place if bay.above is None else bolting.h_p - row.place
            caption = Text("From the row to the plate's end", "Von der Reihe bis zum Plattenende")
            e_x = sheet.let("e_x", to_edge, MM, caption)
        edges, end = [e_x], context.joint.column.end if context.joint.column else None
        if bay.above is None and end is not None and end > bolting.shape.top:
            edges.append(sheet.found("e_1", row.y - end, MM, TO_END))
        held = bolting.b_p
        flange = context.beam.outer("top" if bay.above is None else "bottom")
        if bolting.shape.gauge > flange.shape.b:
            # The plate hangs from the flange's tips, and bends over no more than the flange's width.
            held = min(flange.b, held, key=float)
            with sheet.clause(OWN_METHOD):
                m_x = sheet.let("m_x,e", sqrt(m_x**2 + ((bolting.w - flange.b) / 2) ** 2), MM, _TO_TIP)
        patterns = row_outside_tension_flange(m_x, e_x, bolting.plate.e_2, bolting.w, held)
        with sheet.clause(EN_1993_1_8, "Table 6.6"):
            part.add_alone(sheet, [row], patterns, m_x, prying_arm(sheet, edges, m_x), None)


def _beam_web(
    context: JointContext, web: FlangePart, sheet: Sheet, rows: Sequence[Row], l_eff: Line
) -> tuple[Resistance, Line]:
    F_t_wb_Rd = beam_web_in_tension(l_eff, web.t_w, web.f_yw, context.basis.gamma_M0)
    line = sheet.let("F_t,wb,Rd", F_t_wb_Rd, KN, BEAM_WEB.name)
    if len(rows) == 1:
        sheet.publish(f"F_t_wb_Rd_{rows[0].number}", line)
    return Resistance(line, BEAM_WEB), line
