"""The column's web where a beam's flange presses on it or pulls at it, with or without stiffeners."""

from dataclasses import dataclass

from calculations.joints.moment.beam.end import FlangePart, along_face
from calculations.joints.moment.column.parts import ColumnPart, PlatePart, StiffenersPart
from calculations.joints.moment.components import TENSION_PLATE, WEB_COMPRESSION, Resistance, weakest
from calculations.joints.moment.context import JointContext, Support
from calculations.joints.moment.geometry import Level
from calculations.sections.design_basis import DesignBasis
from calculations.sheet import (
    EN_1993_1_5,
    EN_1993_1_8,
    OWN_METHOD,
    Constant,
    Line,
    Quantity,
    Sheet,
    Text,
    clause,
    maximum,
    minimum,
    sqrt,
    total,
)
from calculations.sheet.citations import SCI_P398
from calculations.sheet.units import KN, MM, MPA, NO_UNIT
from calculations.standards.en1993_1_5.transverse_stiffeners import strut_resistance, web_beside_stiffener
from calculations.standards.en1993_1_8.column_web import (
    Web,
    effective_web_width,
    shear_reduction,
    web_in_compression,
)

STIFFENED = Text("Stiffened web", "Ausgesteifter Steg")
STIFFENERS_SHARE = Text("The stiffeners' share of the force", "Kraftanteil der Steifen")
NARROW_STIFFENERS = Text(
    "The stiffeners span less than three quarters of the loaded width, or do not reach the bolts. The "
    "column's flange counts as unstiffened in bending.",
    "Die Steifen decken weniger als drei Viertel der belasteten Breite ab oder reichen nicht bis zu den "
    "Schrauben. Der Stützenflansch gilt für Biegung als unversteift.",
)
_WIDTH = Text("Effective width of the web", "Wirksame Breite des Stegs")
_AT_END = Text(
    "Width for the slenderness: near the column's end the buckling load falls, to a half at the very end",
    "Breite für die Schlankheit: Nahe dem Stützenende sinkt die Beullast, am Ende auf die Hälfte",
)
TO_COLUMN_END = Text("From the flange's centre to the column's end", "Von der Gurtmitte bis zum Stützenende")


@dataclass(frozen=True)
class WebZone:
    resistance: Resistance
    b_eff: Line
    inwards: Quantity
    """The part of b_eff from the flange's centre towards the other flange."""
    stiffeners_share: Line | None = None
    """Where web and stiffeners carry the force together."""
    web_alone: Line | None = None

    def in_stiffeners(self, push: Quantity, flange_alone: Line | None) -> Quantity:
        """`flange_alone` is what the column's flange carries of a welded flange without stiffeners."""
        if self.stiffeners_share is None or self.web_alone is None:
            return push
        alone = minimum(self.web_alone, flange_alone) if flange_alone else self.web_alone
        return maximum(self.stiffeners_share * push, push - alone)


@dataclass(frozen=True)
class Projection:
    """The end plate at a flange."""

    t_p: Line
    u: Line


def _inwards(flange: FlangePart, column: ColumnPart, plate: Projection | None) -> list[Quantity]:
    half, spread = along_face(flange.t_f, flange.angle) / 2, 2.5 * (column.profile.t_f + column.profile.root)
    return [half, *flange.weld.legs(), spread, plate.t_p if plate else Constant(0)]


def shared_buckle(web: Web, distance: Quantity) -> Quantity:
    """By how much a force's buckling load falls with an equal force at this distance, less than d.

    Two forces in one place halve it. So does a free end, which acts as a mirror.
    """
    return 2 - distance / web.d


@clause(OWN_METHOD)
def width_for_buckling(sheet: Sheet, web: Web, width: Quantity, clear: float | None) -> Quantity:
    """`clear` runs from the force to the column's end."""
    if clear is None or 2 * clear >= float(web.d):
        return width
    source = Text("From the load's centre to the column's end", "Von der Lastmitte bis zum Stützenende")
    e_end = sheet.found("e_F,end", clear, MM, source)
    return sheet.let("b_λ,e", width * shared_buckle(web, 2 * e_end), MM, _AT_END)


def effective_width(
    sheet: Sheet,
    context: JointContext,
    column: ColumnPart,
    level: Level,
    symbol: str,
    plate: Projection | None = None,
) -> Line:
    flange, profile = context.beam.outer(level), column.profile
    t_fb, a = along_face(flange.t_f, flange.angle), flange.weld.a or 0
    if plate is None:
        width = effective_web_width(t_fb, a, profile.t_f, profile.root)
    else:
        past_toe = plate.u - sqrt(2) * a
        through = plate.t_p if past_toe < 0 else plate.t_p + minimum(past_toe, plate.t_p)
        caption = Text("Spread through the end plate", "Ausbreitung in der Stirnplatte")
        s_p = sheet.let("s_p", through, MM, caption, id="s_p")
        width = effective_web_width(t_fb, a, profile.t_f, profile.root, s_p)
        if past_toe < 0:  # the plate ends within the weld
            width = width + past_toe
    inwards, clear = _inwards(flange, column, plate), context.clear_length(level)
    if clear is not None and float(total(inwards)) + clear < float(width):
        width = minimum(width, total([*inwards, sheet.found("e_end", clear, MM, TO_COLUMN_END)]))
    return sheet.let(symbol, width, MM, _WIDTH, id=symbol.replace(",", "_"))


@clause(OWN_METHOD)
def compressed_web(
    sheet: Sheet, context: JointContext, support: Support, level: Level, plate: Projection | None
) -> WebZone:
    column, basis, web = support.column, context.basis, support.column.web_in_compression
    with sheet.clause(EN_1993_1_8, "6.2.6.2(1)"):
        b_eff = effective_width(sheet, context, column, level, "b_eff,c,wc", plate)
    tension_plate = column.tension_plate if level == "top" else None
    stiffeners, share, alone = stiffeners_at(column, level), None, None
    if tension_plate and not stiffeners:
        resistance = _compressed_tension_plate(sheet, basis, column, tension_plate)
    else:
        symbol = "F_c,wc,0,Rd" if stiffeners else "F_c,wc,Rd"
        b_lambda = width_for_buckling(sheet, web, b_eff, context.clear_length(level))
        line = web_in_compression(sheet, symbol, web, b_eff, support.beta, support.k_wc, b_lambda)
        if stiffeners:
            if stiffeners.carry_all:
                squash = stiffeners_alone(column, stiffeners) / basis.gamma_M1
                F_st = sheet.let("F_c,st,Rd", squash, KN, STIFFENED)
            else:
                F_st, share, alone = _web_with_stiffeners(sheet, context, support, stiffeners, level, b_eff)
            symbol = "F_c,wc,st,Rd" if tension_plate else "F_c,wc,Rd"
            line = sheet.let(symbol, maximum(line, F_st), KN, WEB_COMPRESSION.name)
        resistance = Resistance(line, WEB_COMPRESSION)
        if tension_plate:
            of_plate = _compressed_tension_plate(sheet, basis, column, tension_plate)
            resistance = weakest(sheet, "F_c,wc,Rd", resistance, of_plate)
    sheet.publish("F_c_wc_Rd", resistance.line)
    return WebZone(resistance, b_eff, total(_inwards(context.beam.outer(level), column, plate)), share, alone)


def stiffeners_at(column: ColumnPart, level: Level) -> StiffenersPart | None:
    """Where stiffeners carry the whole force, the web under a tension plate counts as stiffened by them."""
    carry_all = column.stiffeners and column.stiffeners.carry_all
    are_present = column.shape.is_stiffened(level) if carry_all else column.shape.has_stiffeners(level)
    return column.stiffeners if are_present else None


def stiffeners_alone(column: ColumnPart, stiffeners: StiffenersPart) -> Quantity:
    """The squash load of the two stiffeners and the web between them."""
    plate = stiffeners.plate
    return (2 * plate.b + column.profile.t_w) * plate.t * plate.f_y


@clause(SCI_P398)
def stiffeners_at_flange(sheet: Sheet, basis: DesignBasis, stiffeners: StiffenersPart) -> Line:
    squash = 2 * stiffeners.b_1 * stiffeners.plate.t * stiffeners.plate.f_y / basis.gamma_M0
    return sheet.let("N_st,Rd", squash, KN, Text("Both stiffeners at the flange", "Beide Steifen am Flansch"))


@clause(EN_1993_1_5, "9.4")
def _web_with_stiffeners(
    sheet: Sheet, context: JointContext, support: Support, pair: StiffenersPart, level: Level, b_eff: Line
) -> tuple[Line, Line, Line]:
    """Returns the resistance, the stiffeners' share of it, and the web's own resistance."""
    basis, profile, web = context.basis, support.column.profile, support.column.web_in_compression
    omega = shear_reduction(sheet, web, b_eff, support.beta)
    with sheet.clause(EN_1993_1_8, "6.2.6.2(1)"):
        caption = Text("Web, restrained against buckling", "Gegen Beulen gehaltener Steg")
        N_wc = omega * support.k_wc * b_eff * web.t * web.f_y / basis.gamma_M0
        alone = sheet.let("N_wc,Rd", N_wc, KN, caption)
    N_st = stiffeners_at_flange(sheet, basis, pair)
    caption = Text("Stiffeners and web at the flange", "Steifen und Steg am Flansch")
    squash = sheet.let("N_c,st,Rd", N_st + alone, KN, caption, id="N_c_st_Rd")
    share = sheet.let("κ_c", N_st / squash, NO_UNIT, STIFFENERS_SHARE)
    t, b, beside = pair.plate.t, pair.plate.b, web_beside_stiffener(profile.epsilon, profile.t_w)
    with sheet.clause(EN_1993_1_5, "9.1(2)"):
        strip, clear = 2 * beside + t, context.clear_length(level)
        if clear is not None and clear < float(strip) / 2:
            strip = beside + t / 2 + sheet.found("e_end", clear, MM, TO_COLUMN_END)
        l_w = sheet.let("l_w,st", strip, MM, Text("Effective length of the web", "Mitwirkende Steglänge"))
        f_y = sheet.let("f_y,min", minimum(pair.plate.f_y, profile.f_yw), MPA)
    buckling = strut_resistance(sheet, t, b, profile.t_w, l_w, profile.h_w, f_y, profile.E, basis.gamma_M1)
    sheet.publish("N_b_st_Rd", buckling)
    return sheet.least("F_c,st,Rd", squash, buckling, caption=STIFFENED), share, alone


def _compressed_tension_plate(
    sheet: Sheet, basis: DesignBasis, column: ColumnPart, plate: PlatePart
) -> Resistance:
    squash = minimum(plate.b, 28 * plate.epsilon * plate.t + column.profile.t_w) * plate.t * plate.f_y
    caption = Text(
        "Tension plate in compression, outstands up to 14ε", "Zugblech unter Druck, Überstände bis 14ε"
    )
    return Resistance(sheet.let("N_c,z,Rd", squash / basis.gamma_M1, KN, caption), TENSION_PLATE)
