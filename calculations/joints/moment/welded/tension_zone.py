"""The column where a welded flange pulls at it: its web, its flange, stiffeners and a tension plate."""

from dataclasses import dataclass

from calculations.joints.moment.column.web import (
    NARROW_STIFFENERS,
    STIFFENED,
    STIFFENERS_SHARE,
    effective_width,
    stiffeners_alone,
    stiffeners_at,
    stiffeners_at_flange,
)
from calculations.joints.moment.components import COLUMN_FLANGE, WEB_TENSION, Resistance, weakest
from calculations.joints.moment.context import JointContext, Support
from calculations.joints.moment.geometry import Level
from calculations.joints.moment.welded.column_flange import UnstiffenedFlange, flange_in_bending
from calculations.joints.moment.welded.tension_plate import plate_in_tension
from calculations.sheet import EN_1993_1_8, OWN_METHOD, Line, Sheet, clause, maximum
from calculations.sheet.units import KN, NO_UNIT
from calculations.standards.en1993_1_8.column_web import web_in_tension


@dataclass(frozen=True)
class TensionZone:
    web: Resistance
    b_eff: Line | None
    flange: UnstiffenedFlange | None
    stiffeners_share: Line | None
    N_t_Rd: Line | None
    """Of the tension plate."""
    is_web_stiffened: bool
    is_flange_stiffened: bool
    web_alone: Line | None = None
    """Where it shares the force with stiffeners."""

    @property
    def bending_flange(self) -> UnstiffenedFlange | None:
        return None if self.is_flange_stiffened else self.flange

    @property
    def resistances(self) -> tuple[Resistance, ...]:
        flange = self.bending_flange
        return (self.web, Resistance(flange.resistance, COLUMN_FLANGE)) if flange else (self.web,)


@clause(OWN_METHOD)
def tension_zone(sheet: Sheet, context: JointContext, support: Support, level: Level) -> TensionZone:
    column, basis = support.column, context.basis
    stiffeners, plate = stiffeners_at(column, level), None
    if column.tension_plate and level == "top":
        plate = plate_in_tension(sheet, basis, column.tension_plate)
    if plate and stiffeners is None:
        sheet.publish("F_t_wc_Rd", plate.line)
        return TensionZone(plate, None, None, None, plate.line, True, True)
    with sheet.clause(EN_1993_1_8, "6.2.6.3(2)"):
        b_eff = effective_width(sheet, context, column, level, "b_eff,t,wc")
    symbol = "F_t,wc,0,Rd" if stiffeners else "F_t,wc,Rd"
    line = web_in_tension(sheet, symbol, column.web_in_tension, b_eff, support.beta)
    share = alone = None
    if stiffeners and stiffeners.carry_all:
        F_st = sheet.let("F_t,st,Rd", stiffeners_alone(column, stiffeners) / basis.gamma_M0, KN, STIFFENED)
        line = sheet.let("F_t,wc,st,Rd" if plate else "F_t,wc,Rd", maximum(line, F_st), KN, WEB_TENSION.name)
    elif stiffeners:
        N_st = stiffeners_at_flange(sheet, basis, stiffeners)
        alone, line = line, sheet.let("F_t,wc,Rd", line + N_st, KN, STIFFENED)
        share = sheet.let("κ_t", N_st / line, NO_UNIT, STIFFENERS_SHARE)
    web = Resistance(line, WEB_TENSION)
    if plate:
        web = weakest(sheet, "F_t,wc,Rd", web, plate)
    sheet.publish("F_t_wc_Rd", web.line)
    is_held = plate is not None or (
        stiffeners is not None and column.shape.do_stiffeners_span(context.beam.outer(level).shape.b)
    )
    if stiffeners and not is_held:
        sheet.warn("narrow-ribs", NARROW_STIFFENERS)
    is_relieved = is_held and stiffeners and stiffeners.carry_all
    flange = None if is_relieved else flange_in_bending(sheet, context, support, level)
    N_t_Rd = plate.line if plate else None
    return TensionZone(web, b_eff, flange, share, N_t_Rd, stiffeners is not None, is_held, alone)
