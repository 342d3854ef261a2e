"""The resistance of the column's web panel in shear: EN 1993-1-8, 6.2.6.1."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculations.joints.moment.beam.end import BeamEnd
from calculations.joints.moment.column.parts import ColumnPart, PlatePart
from calculations.joints.moment.column.web import TO_COLUMN_END, width_for_buckling
from calculations.joints.moment.components import PANEL
from calculations.joints.moment.inputs.reinforcement import DIAGONAL
from calculations.joints.moment.stiffener_strut import strut_resistance
from calculations.joints.moment.welding import strength_between, transverse_resistance
from calculations.sections.design_basis import DesignBasis
from calculations.sheet import (
    EN_1993_1_8,
    Constant,
    Line,
    Quantity,
    Sheet,
    Text,
    maximum,
    minimum,
    sqrt,
    total,
)
from calculations.sheet.units import KN, KNM, MM
from calculations.standards.en1993_1_8.column_web import web_in_compression

_SLENDER = Text(
    "The column's web has d/t_w = {ratio}, more than 69ε = {limit}. EN 1993-1-8, 6.2.6.1(1) does not cover "
    "it: "
    "choose a thicker web.",
    "Der Stützensteg hat d/t_w = {ratio}, mehr als 69ε = {limit}. EN 1993-1-8, 6.2.6.1(1) gilt dafür nicht: "
    "Wählen Sie einen dickeren Steg.",
)


@dataclass(frozen=True)
class Panel:
    V_wp_Rd: Line
    hinges: Quantity
    """The plastic moments that a part of the panel must overcome to shear off, together."""
    reach: Quantity
    """The height from which they add nothing to V_wp,Rd."""

    def resistance_of_part(self, height: Quantity) -> Quantity:
        return self.V_wp_Rd + self.hinges * maximum(1 - height / self.reach, 0) / height


def panel_resistance(sheet: Sheet, basis: DesignBasis, column: ColumnPart, beams: Sequence[BeamEnd]) -> Panel:
    profile, web = column.profile, column.web_in_compression
    d_s = max((beam.z_f for beam in beams), key=float)
    with sheet.clause(EN_1993_1_8, "6.2.6.1(1)"):
        slenderness, limit = profile.d / profile.t_w, 69 * profile.epsilon
        if not sheet.branch(
            slenderness <= limit,
            Text("The web does not buckle in shear.", "Der Steg beult nicht unter Schub."),
        ):
            facts = {"ratio": round(float(slenderness), 1), "limit": round(float(limit), 1)}
            sheet.refuse_if(slenderness > limit, "column.section", _SLENDER.format(**facts))
    gains = []
    reach: Quantity
    if column.shape.is_stiffened("top") and column.shape.is_stiffened("bottom"):
        hinges, reach = _frame_hinges(sheet, basis, column), d_s
        with sheet.clause(EN_1993_1_8, "6.2.6.1(4)"):
            caption = Text("Frame of flanges and stiffeners", "Rahmen aus Flanschen und Steifen")
            gains.append(sheet.let("V_wp,add,Rd", hinges / d_s, KN, caption, id="V_wp_add_Rd"))
    else:
        # At the column's end, the flanges are free to turn at the top.
        hinges, reach = (4 if column.shape.end is None else 2) * _flange_moment(basis, column), column.spread
    if column.diagonal:
        with sheet.section(DIAGONAL):
            gains.append(_diagonal_action(sheet, basis, column, column.diagonal, beams[0], d_s))
    with sheet.clause(EN_1993_1_8, "6.2.6.1(2)"):
        own = 0.9 * web.f_y * web.A_v / (sqrt(3) * basis.gamma_M0)
        return Panel(sheet.let("V_wp,Rd", total([own, *gains]), KN, PANEL.name, id="V_wp_Rd"), hinges, reach)


def _flange_moment(basis: DesignBasis, column: ColumnPart) -> Quantity:
    profile = column.profile
    return profile.b * profile.t_f**2 * profile.f_yf / (4 * basis.gamma_M0)


def _frame_hinges(sheet: Sheet, basis: DesignBasis, column: ColumnPart) -> Quantity:
    assert column.stiffeners is not None
    stiffeners = column.stiffeners.plate
    with sheet.clause(EN_1993_1_8, "6.2.6.1(4)"):
        M_fc = sheet.let(
            "M_pl,fc,Rd",
            _flange_moment(basis, column),
            KNM,
            Text("Plastic moment of a flange", "Plastisches Moment eines Flansches"),
        )
        stiffener = 2 * stiffeners.b * stiffeners.t**2 * stiffeners.material.f_y / (4 * basis.gamma_M0)
        if tension_plate := column.tension_plate:
            stiffener = minimum(
                stiffener,
                tension_plate.b * tension_plate.t**2 * tension_plate.material.f_y / (4 * basis.gamma_M0),
            )
        M_st = sheet.let(
            "M_pl,st,Rd",
            stiffener,
            KNM,
            Text("Plastic moment of a stiffener", "Plastisches Moment einer Steife"),
        )
    return minimum(4 * M_fc, 2 * M_fc + 2 * M_st)


def _diagonal_action(
    sheet: Sheet, basis: DesignBasis, column: ColumnPart, stiffeners: PlatePart, beam: BeamEnd, d_s: Line
) -> Line:
    """The same for both signs: the diagonal is taken as a strut, and its welds as in tension."""
    profile = column.profile
    width = sheet.let("z_c", profile.h - profile.t_f, MM, Text("Width of the panel", "Breite des Schubfelds"))
    length = sheet.let(
        "l_d", sqrt(width**2 + d_s**2), MM, Text("Length of the diagonal", "Länge der Diagonale")
    )
    b_1 = sheet.let(
        "b_1,d", stiffeners.b - profile.root, MM, Text("Width at its ends", "Breite an den Enden")
    )
    limits = [
        sheet.let(
            "N_pl,d,Rd",
            2 * b_1 * stiffeners.t * stiffeners.material.f_y / basis.gamma_M0,
            KN,
            Text("Yield at its ends", "Fließen an den Enden"),
        ),
        # The web beside it is used up in shear.
        strut_resistance(
            sheet,
            basis,
            t=stiffeners.t,
            b=stiffeners.b,
            t_w=profile.t_w,
            web_length=stiffeners.t,
            length=length,
            f_y=stiffeners.material.f_y,
            E=profile.E,
        ),
    ]
    if (a := stiffeners.welds[0].a) is not None:
        strength = strength_between(sheet, basis, column.weld_method, stiffeners.material, column.material)
        limits.append(
            sheet.let("N_w,d,Rd", 4 * b_1 * transverse_resistance(strength, a), KN, stiffeners.welds[0].name)
        )
    N_d = sheet.least("N_d,Rd", *limits, id="N_d_Rd")
    caption = Text("Shear that the diagonal takes", "Von der Diagonale aufnehmbarer Schub")
    shear = N_d * width / length
    if not column.shape.is_stiffened("top"):
        shear = minimum(shear, _web_at_far_end(sheet, column, stiffeners, beam))
    return sheet.let("V_wp,d,Rd", shear, KN, caption, id="V_wp_d_Rd")


def _web_at_far_end(sheet: Sheet, column: ColumnPart, stiffeners: PlatePart, beam: BeamEnd) -> Line:
    """The diagonal rises from the first beam's bottom flange. Without top ribs, the web must hold it."""
    profile, end = column.profile, column.shape.end
    half = 2.5 * (profile.t_f + profile.root)
    width = stiffeners.t + 2 * half
    clear = None if end is None else beam.outer("top").shape.centre - end
    if clear is not None and clear < float(half):
        width = stiffeners.t / 2 + half + sheet.found("e_end", clear, MM, TO_COLUMN_END)
    caption = Text("Web that holds the diagonal's upper end", "Steg, der das obere Ende der Diagonale hält")
    b_eff = sheet.let("b_eff,d", width, MM, caption)
    web, b_buckling = column.web_in_compression, width_for_buckling(sheet, column, b_eff, clear)
    return web_in_compression(sheet, "F_wc,d,Rd", web, b_eff, Constant(1), Constant(1), b_buckling)
