"""The column where a welded flange pulls at it: EN 1993-1-8, 6.2.6.3, 6.2.6.4.3 and 4.10."""

from dataclasses import dataclass

from calculations.joints.moment.beam.end import square_to_face
from calculations.joints.moment.column.parts import PlatePart
from calculations.joints.moment.column.web import (
    NARROW_STIFFENERS,
    STIFFENED,
    STIFFENERS_SHARE,
    TO_COLUMN_END,
    effective_width,
    stiffeners_alone,
    stiffeners_at,
    stiffeners_at_flange,
)
from calculations.joints.moment.components import (
    COLUMN_FLANGE,
    FLANGE_AT_END,
    TENSION_PLATE,
    WEB_TENSION,
    Resistance,
    weakest,
)
from calculations.joints.moment.context import JointContext, Support
from calculations.joints.moment.geometry import Level
from calculations.sections.design_basis import DesignBasis
from calculations.sheet import EN_1993_1_1, EN_1993_1_8, Line, Sheet, Text, maximum, minimum
from calculations.sheet.units import KN, MM, NO_UNIT
from calculations.standards.en1993_1_8.column_web import web_in_tension

# The yield lines beside a flange reach about this many thicknesses of the column's flange along the column.
_YIELD_LINES = 6
_NEAR_END = Text(
    "EN 1993-1-8, 4.10 assumes that the column runs on past the flange. Within 6·t_fc of its end, the "
    "bending part 7·k·t_fc of the effective width is reduced in proportion, to a half at the very end.",
    "EN 1993-1-8, 4.10 setzt voraus, dass die Stütze weiterläuft. Innerhalb von 6·t_fc vor ihrem Ende wird "
    "der Biegeanteil 7·k·t_fc der wirksamen Breite linear abgemindert, am Ende auf die Hälfte.",
)


@dataclass(frozen=True)
class PlainFlange:
    """The column's flange without stiffeners."""

    b_eff: Line
    F_fc_Rd: Line
    at_end: Line | None
    """What is left of it near the column's end."""

    @property
    def least(self) -> Line:
        return self.at_end or self.F_fc_Rd


@dataclass(frozen=True)
class TensionZone:
    web: Resistance
    b_eff: Line | None
    flange: PlainFlange | None
    stiffeners_share: Line | None
    N_t_Rd: Line | None
    """Of the tension plate."""
    is_web_stiffened: bool
    is_flange_stiffened: bool
    web_alone: Line | None = None
    """Where it shares the force with ribs."""

    @property
    def resistances(self) -> tuple[Resistance, ...]:
        if self.flange is None or self.is_flange_stiffened:
            return (self.web,)
        return self.web, Resistance(self.flange.least, COLUMN_FLANGE)


def tension_zone(sheet: Sheet, context: JointContext, support: Support, level: Level) -> TensionZone:
    column, basis = support.column, context.basis
    tension_plate, stiffeners = (
        (column.tension_plate if level == "top" else None),
        stiffeners_at(column, level),
    )
    own = _cap_in_tension(sheet, basis, tension_plate) if tension_plate else None
    if own and stiffeners is None:
        sheet.publish("F_t_wc_Rd", own.line)
        return TensionZone(own, None, None, None, own.line, True, True)
    with sheet.clause(EN_1993_1_8, "6.2.6.3(2)"):
        b_eff = effective_width(sheet, context, column, level, "b_eff,t,wc")
    line = web_in_tension(
        sheet, "F_t,wc,0,Rd" if stiffeners else "F_t,wc,Rd", column.web_in_tension, b_eff, support.beta
    )
    share = alone = None
    if stiffeners and stiffeners.carry_all:
        stiffened = sheet.let(
            "F_t,st,Rd", stiffeners_alone(column, stiffeners) / basis.gamma_M0, KN, STIFFENED
        )
        line = sheet.let(
            "F_t,wc,st,Rd" if own else "F_t,wc,Rd", maximum(line, stiffened), KN, WEB_TENSION.name
        )
    elif stiffeners:
        N_st = stiffeners_at_flange(sheet, basis, stiffeners)
        alone, line = line, sheet.let("F_t,wc,Rd", line + N_st, KN, STIFFENED)
        share = sheet.let("κ_t", N_st / line, NO_UNIT, STIFFENERS_SHARE)
    web = Resistance(line, WEB_TENSION)
    if own:
        web = weakest(sheet, "F_t,wc,Rd", web, own)
    sheet.publish("F_t_wc_Rd", web.line)
    is_held = own is not None or (
        stiffeners is not None and column.shape.do_stiffeners_span(context.beam.outer(level).shape.b)
    )
    if stiffeners and not is_held:
        sheet.warn("narrow-ribs", NARROW_STIFFENERS)
    flange = (
        None
        if is_held and stiffeners and stiffeners.carry_all
        else _plain_flange(sheet, context, support, level)
    )
    return TensionZone(
        web, b_eff, flange, share, own.line if own else None, stiffeners is not None, is_held, alone
    )


def _cap_in_tension(sheet: Sheet, basis: DesignBasis, tension_plate: PlatePart) -> Resistance:
    area, material = tension_plate.b * tension_plate.t, tension_plate.material
    with sheet.clause(EN_1993_1_1, "6.2.3"):
        strength = minimum(
            area * material.f_y / basis.gamma_M0, 0.9 * area * material.f_u / basis.gamma_M2_net
        )
        return Resistance(
            sheet.let("N_t,z,Rd", strength, KN, TENSION_PLATE.name, id="N_t_z_Rd"), TENSION_PLATE
        )


def _plain_flange(sheet: Sheet, context: JointContext, support: Support, level: Level) -> PlainFlange:
    column, flange = support.column.profile, context.beam.outer(level)
    f_y = flange.material.f_y
    with sheet.clause(EN_1993_1_8, "4.10(2)"):
        k = sheet.let("k", minimum(column.t_f / flange.t_f * (column.f_yf / f_y), 1), NO_UNIT)
        caption = Text(
            "Width of the beam's flange that an unstiffened column holds",
            "Wirksame Gurtbreite an einer unversteiften Stütze",
        )
        b_eff = sheet.let(
            "b_eff,b,fc",
            column.t_w + 2 * column.root + 7 * k * column.t_f,
            MM,
            caption,
            id="b_eff_b_fc",
        )
    with sheet.clause(EN_1993_1_8, "6.2.6.4.3"):
        force = square_to_face(b_eff * flange.t_f * f_y / context.basis.gamma_M0, flange.angle)
        F_fc_Rd = sheet.let("F_fc,Rd", force, KN, COLUMN_FLANGE.name, id="F_fc_Rd")
    clear = context.clear_length(level)
    if clear is None or clear >= _YIELD_LINES * float(column.t_f):
        return PlainFlange(b_eff, F_fc_Rd, None)
    sheet.assume(_NEAR_END)
    lost = 3.5 * k * (column.t_f - sheet.found("e_end", clear, MM, TO_COLUMN_END) / _YIELD_LINES)
    at_end = sheet.let("F_fc,e,Rd", F_fc_Rd * (1 - lost / b_eff), KN, FLANGE_AT_END.name, id="F_fc_end_Rd")
    return PlainFlange(b_eff, F_fc_Rd, at_end)
