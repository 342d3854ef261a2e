"""The column's flange in bending, and its web in tension: EN 1993-1-8, 6.2.6.4 and 6.2.6.3."""

from collections import Counter
from collections.abc import Sequence
from math import inf

from calculations.joints.moment.bolted.bolting import Bolting
from calculations.joints.moment.bolted.face import Barrier, Bay, Face, Seat, bays_between
from calculations.joints.moment.bolted.plate_face import TO_WEB
from calculations.joints.moment.column.web import (
    NARROW_STIFFENERS,
    STIFFENED,
    stiffeners_alone,
    stiffeners_at_flange,
)
from calculations.joints.moment.components import COLUMN_FLANGE, WEB_TENSION, Resistance
from calculations.joints.moment.context import JointContext, Support
from calculations.joints.moment.fit import stiffeners_of
from calculations.joints.moment.geometry import STIFFENERS_SPAN, leg
from calculations.sheet import EN_1993_1_8, Line, Sheet, Text, maximum
from calculations.sheet.units import KN, MM
from calculations.standards.en1993_1_8.column_web import web_in_tension
from calculations.standards.en1993_1_8.t_stub import plastic_moment, prying_arm

# SCI P398 counts a stiffener for the web in tension if it lies within this many gauges of the row.
_REACH = 0.87
_SHORT_BACKING = Text(
    "A stiffener keeps the backing plates from reaching 2·d past a row, as EN 1993-1-8, 6.2.4.3(3) asks. "
    "Move the row, or leave out the backing plates.",
    "Wegen einer Steife reichen die Futterplatten nicht 2·d über eine Reihe hinaus, wie EN 1993-1-8, "
    "6.2.4.3(3) verlangt. Verschieben Sie die Reihe oder verzichten Sie auf die Futterplatten.",
)
_BACKING_RESERVATION = Text("The backing plates are too short", "Futterplatten zu kurz")
_PORTION = Text(
    "Pairs of ribs within 0.87·w; a pair between two rows counts half for each",
    "Rippenpaare im Abstand bis 0,87·w; ein Paar zwischen zwei Reihen zählt je zur Hälfte",
)


def flange_face(sheet: Sheet, context: JointContext, support: Support, bolting: Bolting) -> Face:
    column, basis, part = support.column, context.basis, bolting.flange
    profile, stiffeners = column.profile, column.stiffeners
    assert part is not None
    loaded = max(min(bolting.shape.b, profile.shape.b), bolting.shape.gauge / STIFFENERS_SPAN)
    if stiffeners and not column.shape.do_stiffeners_span(loaded):
        sheet.warn("narrow-ribs", NARROW_STIFFENERS)
        stiffeners = None
    with sheet.section(COLUMN_FLANGE.name):
        m_pl = plastic_moment(sheet, "m_pl,fc", part.t, part.material.f_y, basis.gamma_M0)
        m_bp = (
            plastic_moment(sheet, "m_pl,bp", bolting.backing[0], bolting.backing[1].f_y, basis.gamma_M0)
            if bolting.backing
            else None
        )
        face = Face(
            part,
            COLUMN_FLANGE,
            bolting.t_stub_flange(part.t, m_pl, m_bp),
            "Table 6.5" if stiffeners else "Table 6.4",
        )
        with sheet.clause(EN_1993_1_8, "Figure 6.8"):
            m = sheet.let("m_c", (bolting.w - profile.t_w) / 2 - 0.8 * profile.root, MM, TO_WEB)
        n = prying_arm(sheet, bolting.edges, m)
        _reserve_backing(sheet, context, bolting)
        barriers = [
            Barrier(shape, stiffeners.plate.welds[0])
            for shape in column.shape.stiffener_pairs(context.beam.side.beam)
            if stiffeners
        ]
        bays = list(bays_between(bolting.rows, barriers))
        portions = _portions(bays, float(bolting.w))
        N_st = None
        if stiffeners and portions:
            N_st = (
                sheet.let("F_t,st,Rd", stiffeners_alone(column, stiffeners) / basis.gamma_M0, KN, STIFFENED)
                if stiffeners.carry_all
                else stiffeners_at_flange(sheet, basis, stiffeners)
            )

        def web(sheet: Sheet, seats: Sequence[Seat], l_eff: Line) -> tuple[Resistance, Line]:
            portion = sum(portions.get(seat.row.number, 0) for seat in seats)
            line = plain = web_in_tension(sheet, "F_t,wc,Rd", column.web_in_tension, l_eff, support.beta)
            if portion and stiffeners and N_st:
                gain = sheet.given("n_st", portion, caption=_PORTION) * N_st
                line = sheet.let(
                    "F_t,wc,st,Rd",
                    maximum(plain, gain) if stiffeners.carry_all else plain + gain,
                    KN,
                    STIFFENED,
                )
            if len(seats) == 1:
                sheet.publish(f"F_t_wc_Rd_{seats[0].row.number}", line)
            return Resistance(line, WEB_TENSION), plain

        face.add_bays(sheet, bays, m, n, web, (column.shape.end, None))
    return face


def _reserve_backing(sheet: Sheet, context: JointContext, bolting: Bolting) -> None:
    room = (
        stiffener.distance(row.y) - leg(stiffener.throat)
        for stiffener in stiffeners_of(context.joint)
        for row in bolting.rows
    )
    if bolting.backing and min(room, default=inf) < 2 * float(bolting.bolts.d):
        sheet.warn("short-backing-plates", _SHORT_BACKING, reservation=_BACKING_RESERVATION)


def _portions(bays: Sequence[Bay], gauge: float) -> dict[int, float]:
    """How much of a pair of ribs each row may count on, by its number."""
    near = {
        row.number: barrier.shape.name
        for bay in bays
        for row in bay.rows
        if (barrier := bay.neighbour(row)) and barrier.shape.distance(row.y) <= _REACH * gauge
    }
    sharing = Counter(near.values())
    return {number: 1 / sharing[name] for number, name in near.items()}
