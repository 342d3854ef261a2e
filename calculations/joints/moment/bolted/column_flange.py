"""The column's flange in bending, and its web in tension: EN 1993-1-8, 6.2.6.4 and 6.2.6.3."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import reduce
from math import inf

import numpy as np

from calculations.joints.moment.bolted.bolting import Bolting, Row
from calculations.joints.moment.bolted.row_forces import RowForces
from calculations.joints.moment.bolted.row_positions import Bay, Stiffener, bays_between
from calculations.joints.moment.bolted.t_stubs import TO_WEB, TStubs
from calculations.joints.moment.column.web import (
    NARROW_STIFFENERS,
    STIFFENED,
    stiffeners_alone,
    stiffeners_at_flange,
)
from calculations.joints.moment.components import COLUMN_FLANGE, WEB_TENSION, Resistance
from calculations.joints.moment.context import JointContext, Support
from calculations.joints.moment.fit import stiffeners_of
from calculations.joints.moment.geometry import STIFFENERS_SPAN, Level, leg
from calculations.sheet import EN_1993_1_8, OWN_METHOD, Line, Sheet, Text, clause, maximum, total
from calculations.sheet.citations import SCI_P398
from calculations.sheet.units import KN, MM, N_PER_MM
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
    "Pairs of stiffeners within 0.87·w; a pair between two rows counts half for each",
    "Steifenpaare im Abstand bis 0,87·w; ein Paar zwischen zwei Reihen zählt je zur Hälfte",
)
_BY_DISTANCE = Text(
    "The rows beside the stiffeners share their force between web and stiffeners by distance",
    "Die Reihen neben den Steifen teilen ihre Kraft nach den Abständen auf Steg und Steifen auf",
)
_PER_LENGTH = Text(
    "The largest min(ΣF_t,Ed; F_t,wc,Rd)/l_eff,1 of the rows and groups on the column's flange",
    "Größter Wert min(ΣF_t,Ed; F_t,wc,Rd)/l_eff,1 der Reihen und Gruppen am Stützenflansch",
)
_EXCESS = Text(
    "Force of these rows or their groups beyond F_t,wc,Rd of the unstiffened web",
    "Kraft dieser Reihen oder ihrer Gruppen über F_t,wc,Rd des unversteiften Stegs hinaus",
)


def column_flange_t_stubs(sheet: Sheet, context: JointContext, support: Support, bolting: Bolting) -> TStubs:
    column, basis, ply = support.column, context.basis, bolting.plies[1]
    profile, stiffeners = column.profile, column.stiffeners
    loaded = max(min(bolting.shape.b, profile.shape.b), bolting.shape.gauge / STIFFENERS_SPAN)
    if stiffeners and not column.shape.do_stiffeners_span(loaded):
        sheet.warn("narrow-ribs", NARROW_STIFFENERS)
        stiffeners = None
    with sheet.section(COLUMN_FLANGE.name):
        m_pl = plastic_moment(sheet, "m_pl,fc", ply.t, ply.f_y, basis.gamma_M0)
        m_bp = None
        if bolting.backing:
            t_bp, material = bolting.backing
            m_bp = plastic_moment(sheet, "m_pl,bp", t_bp, material.f_y, basis.gamma_M0)
        table = "Table 6.5" if stiffeners else "Table 6.4"
        part = TStubs(ply, COLUMN_FLANGE, bolting.t_stub_flange(ply.t, m_pl, m_bp), table)
        with sheet.clause(EN_1993_1_8, "Figure 6.8"):
            m = sheet.let("m_c", (bolting.w - profile.t_w) / 2 - 0.8 * profile.root, MM, TO_WEB)
        n = prying_arm(sheet, bolting.edges, m)
        _reserve_backing(sheet, context, bolting)
        pairs = [
            Stiffener(shape, stiffeners.plate.welds[0])
            for shape in column.shape.stiffener_pairs(context.beam.side.beam)
            if stiffeners
        ]
        bays = list(bays_between(bolting.rows, pairs))
        portions = _portions(bays, float(bolting.w))
        N_st = None
        if stiffeners and portions and stiffeners.carry_all:
            with sheet.clause(OWN_METHOD):
                N_st = sheet.let(
                    "F_t,st,Rd", stiffeners_alone(column, stiffeners) / basis.gamma_M0, KN, STIFFENED
                )
        elif stiffeners and portions:
            N_st = stiffeners_at_flange(sheet, basis, stiffeners)

        def web(sheet: Sheet, rows: Sequence[Row], l_eff: Line) -> tuple[Resistance, Line]:
            portion = sum(portions.get(row.number, 0) for row in rows)
            line = unstiffened = web_in_tension(
                sheet, "F_t,wc,Rd", column.web_in_tension, l_eff, support.beta
            )
            if portion and stiffeners and N_st:
                with sheet.clause(OWN_METHOD if stiffeners.carry_all else SCI_P398):
                    gain = sheet.given("n_st", portion, caption=_PORTION) * N_st
                    stiffened = maximum(unstiffened, gain) if stiffeners.carry_all else unstiffened + gain
                    line = sheet.let("F_t,wc,st,Rd", stiffened, KN, STIFFENED)
            if len(rows) == 1:
                sheet.publish(f"F_t_wc_Rd_{rows[0].number}", line)
            return Resistance(line, WEB_TENSION), unstiffened

        part.add_bays(sheet, bays, m, n, web, (column.shape.end, None))
    return part


def _reserve_backing(sheet: Sheet, context: JointContext, bolting: Bolting) -> None:
    room = (
        stiffener.distance(row.y) - leg(stiffener.throat)
        for stiffener in stiffeners_of(context.joint)
        for row in bolting.rows
    )
    if bolting.backing and min(room, default=inf) < 2 * float(bolting.bolts.d):
        sheet.warn("short-backing-plates", _SHORT_BACKING, reservation=_BACKING_RESERVATION)


def _portions(bays: Sequence[Bay], gauge: float) -> dict[int, float]:
    """How much of a pair of stiffeners each row may count on, by its number."""
    near = {
        row.number: stiffener.shape.name
        for bay in bays
        for row in bay.rows
        if (stiffener := bay.adjacent(row)) and stiffener.shape.distance(row.y) <= _REACH * gauge
    }
    sharing = Counter(near.values())
    return {number: 1 / sharing[name] for number, name in near.items()}


def web_tensions(sheet: Sheet, flange: TStubs, forces: RowForces) -> Iterator[Line]:
    """Per length. What exceeds the unstiffened web's resistance goes into the stiffeners."""
    loads = [
        np.minimum(forces.together(stub.rows), stub.web.value) / stub.l_eff_1.value
        for stub in flange.all
        if stub.web
    ]
    yield sheet.found("q_t,wc", reduce(np.maximum, loads), N_PER_MM, _PER_LENGTH)


@clause(SCI_P398)
def stiffener_tension(sheet: Sheet, flange: TStubs, forces: RowForces, level: Level) -> Line | None:
    """For the pair of stiffeners at one level."""
    shares, excess = [], 0.0
    for number, position in flange.positions.items():
        if (
            position.stiffener
            and position.m_2
            and position.stiffener.shape.name == level
            and number in forces.rows
        ):
            shares.append(forces.rows[number] * position.m / (position.m + position.m_2))
            beyond = (
                forces.together(stub.rows) - stub.web.value
                for stub in flange.all
                if stub.web and position.row in stub.rows
            )
            excess += reduce(np.maximum, beyond, 0.0)
    if not shares:
        return None
    by_distance = sheet.let("F_st,m", total(shares), KN, _BY_DISTANCE)
    tension = maximum(by_distance, sheet.found("ΔF_wc", excess, KN, _EXCESS))
    return sheet.let(f"F_st,{level[0]}", tension, KN, Text("Tension in the stiffeners", "Zug im Steifenpaar"))
