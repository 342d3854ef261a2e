"""The column's web where a beam's flange presses on it or pulls at it, with or without stiffeners."""

from dataclasses import dataclass

from calculations.joints.moment.beam.end import along_face
from calculations.joints.moment.column.parts import ColumnPart, PlatePart, StiffenersPart
from calculations.joints.moment.components import TENSION_PLATE, WEB_COMPRESSION, Resistance, weakest
from calculations.joints.moment.context import JointContext, Support
from calculations.joints.moment.geometry import Level, leg
from calculations.joints.moment.stiffener_strut import strut_resistance
from calculations.sections.design_basis import DesignBasis
from calculations.sheet import EN_1993_1_5, EN_1993_1_8, Line, Quantity, Sheet, Text, maximum, minimum, total
from calculations.sheet.units import KN, MM, MPA, NO_UNIT
from calculations.standards.en1993_1_8.column_web import shared_buckle, shear_reduction, web_in_compression

STIFFENED = Text("Stiffened web", "Ausgesteifter Steg")
STIFFENERS_SHARE = Text("The ribs' share of the force", "Kraftanteil der Rippen")
NARROW_STIFFENERS = Text(
    "The ribs span less than three quarters of the loaded width, or do not reach the bolts. The column's "
    "flange counts as unstiffened in bending.",
    "Die Rippen decken weniger als drei Viertel der belasteten Breite ab oder reichen nicht bis zu den "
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
    """Where web and ribs carry the force together."""
    web_alone: Line | None = None

    def in_stiffeners(self, push: Quantity, flange_alone: Line | None) -> Quantity:
        """`flange_alone` is what the column's flange carries of a welded flange without ribs."""
        if self.stiffeners_share is None or self.web_alone is None:
            return push
        alone = minimum(self.web_alone, flange_alone) if flange_alone else self.web_alone
        return maximum(self.stiffeners_share * push, push - alone)


@dataclass(frozen=True)
class Projection:
    """The end plate at a flange."""

    t_p: Line
    u: Line


def _inwards(
    context: JointContext, column: ColumnPart, level: Level, plate: Projection | None
) -> list[Quantity]:
    flange, profile = context.beam.outer(level), column.profile
    half = along_face(flange.t_f, flange.angle) / 2
    return [half, *flange.weld.legs(), 2.5 * (profile.t_f + profile.root), *([plate.t_p] if plate else [])]


def width_for_buckling(sheet: Sheet, column: ColumnPart, width: Quantity, clear: float | None) -> Quantity:
    """`clear` runs from the force to the column's end."""
    web = column.web_in_compression
    if clear is None or 2 * clear >= float(web.d):
        return width
    source = Text("From the load's centre to the column's end", "Von der Lastmitte bis zum Stützenende")
    e_end = sheet.found("e_F,end", clear, MM, source)
    with sheet.clause(EN_1993_1_8, "6.2.6.2(1)"):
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
    t_fb, spread, weld = along_face(flange.t_f, flange.angle), profile.t_f + profile.root, flange.weld
    terms = [t_fb, *weld.legs(2), 5 * spread]
    inwards = _inwards(context, column, level, plate)
    if plate:
        if float(plate.u) < leg(flange.shape.throat):
            terms[1] = total([*weld.legs(), plate.u])
            through: Quantity = plate.t_p
        else:
            past_toe = plate.u - weld.legs()[0] if weld.legs() else plate.u
            through = plate.t_p + minimum(past_toe, plate.t_p)
        terms.append(
            sheet.let(
                "s_p",
                through,
                MM,
                Text("Spread through the end plate", "Ausbreitung in der Stirnplatte"),
                id="s_p",
            )
        )
    width, clear = total(terms), context.clear_length(level)
    if clear is not None and float(total(inwards)) + clear < float(width):
        width = minimum(width, total([*inwards, sheet.found("e_end", clear, MM, TO_COLUMN_END)]))
    return sheet.let(symbol, width, MM, _WIDTH, id=symbol.replace(",", "_"))


def compressed_web(
    sheet: Sheet, context: JointContext, support: Support, level: Level, plate: Projection | None
) -> WebZone:
    column, basis = support.column, context.basis
    with sheet.clause(EN_1993_1_8, "6.2.6.2(1)"):
        b_eff = effective_width(sheet, context, column, level, "b_eff,c,wc", plate)
    tension_plate, stiffeners = (
        (column.tension_plate if level == "top" else None),
        stiffeners_at(column, level),
    )
    share = alone = None
    if stiffeners is None and tension_plate is not None:
        resistance = _compressed_cap(sheet, basis, column, tension_plate)
    else:
        symbol = "F_c,wc,0,Rd" if stiffeners else "F_c,wc,Rd"
        b_buckling = width_for_buckling(sheet, column, b_eff, context.clear_length(level))
        line = web_in_compression(
            sheet, symbol, column.web_in_compression, b_eff, support.beta, support.k_wc, b_buckling
        )
        if stiffeners:
            if stiffeners.carry_all:
                stiffened = sheet.let(
                    "F_c,st,Rd", stiffeners_alone(column, stiffeners) / basis.gamma_M1, KN, STIFFENED
                )
            else:
                stiffened, share, alone = _web_with_stiffeners(
                    sheet, context, support, stiffeners, level, b_eff
                )
            line = sheet.let(
                "F_c,wc,st,Rd" if tension_plate else "F_c,wc,Rd",
                maximum(line, stiffened),
                KN,
                WEB_COMPRESSION.name,
            )
        resistance = Resistance(line, WEB_COMPRESSION)
        if tension_plate:
            resistance = weakest(
                sheet, "F_c,wc,Rd", resistance, _compressed_cap(sheet, basis, column, tension_plate)
            )
    sheet.publish("F_c_wc_Rd", resistance.line)
    return WebZone(resistance, b_eff, total(_inwards(context, column, level, plate)), share, alone)


def stiffeners_at(column: ColumnPart, level: Level) -> StiffenersPart | None:
    """Where the ribs carry all, the web under a tension plate is taken to resist as much as with ribs."""
    if column.shape.has_stiffeners(level):
        return column.stiffeners
    return (
        column.stiffeners
        if column.shape.is_stiffened(level) and column.stiffeners and column.stiffeners.carry_all
        else None
    )


def stiffeners_alone(column: ColumnPart, stiffeners: StiffenersPart) -> Quantity:
    """The squash load of the two ribs and the web between them."""
    plate = stiffeners.plate
    return (2 * plate.b + column.profile.t_w) * plate.t * plate.material.f_y


def stiffeners_at_flange(sheet: Sheet, basis: DesignBasis, stiffeners: StiffenersPart) -> Line:
    caption = Text("Both ribs, at the flange", "Beide Rippen, am Flansch")
    return sheet.let(
        "N_st,Rd",
        2 * stiffeners.b_1 * stiffeners.plate.t * stiffeners.plate.material.f_y / basis.gamma_M0,
        KN,
        caption,
    )


def _web_with_stiffeners(
    sheet: Sheet,
    context: JointContext,
    support: Support,
    stiffeners: StiffenersPart,
    level: Level,
    b_eff: Line,
) -> tuple[Line, Line, Line]:
    """The resistance, the ribs' share of it, and the web's."""
    basis, profile, plate, web = (
        context.basis,
        support.column.profile,
        stiffeners.plate,
        support.column.web_in_compression,
    )
    omega = shear_reduction(sheet, web, b_eff, support.beta)
    with sheet.clause(EN_1993_1_8, "6.2.6.2(1)"):
        caption = Text(
            "The web, which the ribs keep from buckling", "Der Steg, den die Rippen am Beulen hindern"
        )
        alone = sheet.let(
            "N_wc,Rd", omega * support.k_wc * b_eff * web.t * web.f_y / basis.gamma_M0, KN, caption
        )
    with sheet.clause(EN_1993_1_5, "9.4"):
        N_st = stiffeners_at_flange(sheet, basis, stiffeners)
        caption = Text("Ribs and web, at the flange", "Rippen und Steg, am Flansch")
        squash = sheet.let("N_c,st,Rd", N_st + alone, KN, caption, id="N_c_st_Rd")
        share = sheet.let("κ_c", N_st / squash, NO_UNIT, STIFFENERS_SHARE)
    with sheet.clause(EN_1993_1_5, "9.1(2)"):
        beside = 15 * profile.epsilon * profile.t_w
        strip, clear = 2 * beside + plate.t, context.clear_length(level)
        if clear is not None and clear < float(strip) / 2:
            strip = beside + plate.t / 2 + sheet.found("e_end", clear, MM, TO_COLUMN_END)
        web_length = sheet.let(
            "l_w,st", strip, MM, Text("Web that acts with the ribs", "Mitwirkende Steglänge")
        )
        f_y = sheet.let("f_y,min", minimum(plate.material.f_y, profile.f_yw), MPA)
    buckling = strut_resistance(
        sheet,
        basis,
        t=plate.t,
        b=plate.b,
        t_w=profile.t_w,
        web_length=web_length,
        length=profile.h_w,
        f_y=f_y,
        E=profile.E,
    )
    sheet.publish("N_b_st_Rd", buckling)
    return sheet.least("F_c,st,Rd", squash, buckling, caption=STIFFENED), share, alone


def _compressed_cap(
    sheet: Sheet, basis: DesignBasis, column: ColumnPart, tension_plate: PlatePart
) -> Resistance:
    width = minimum(tension_plate.b, 28 * tension_plate.epsilon * tension_plate.t + column.profile.t_w)
    caption = Text(
        "Tension plate in compression, outstands up to 14ε", "Zugblech unter Druck, Überstände bis 14ε"
    )
    return Resistance(
        sheet.let(
            "N_c,z,Rd", width * tension_plate.t * tension_plate.material.f_y / basis.gamma_M1, KN, caption
        ),
        TENSION_PLATE,
    )
