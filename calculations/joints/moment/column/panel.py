"""The resistance of the column's web panel in shear: EN 1993-1-8, 6.2.6.1."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculations.joints.moment.beam.end import BeamEnd
from calculations.joints.moment.column.parts import ColumnPart, PlatePart
from calculations.joints.moment.column.web import TO_COLUMN_END, width_for_buckling
from calculations.joints.moment.components import PANEL
from calculations.joints.moment.geometry import LEVELS
from calculations.joints.moment.inputs.reinforcement import DIAGONAL
from calculations.joints.moment.welding import strength_between, transverse_resistance
from calculations.sections.design_basis import DesignBasis
from calculations.sheet import (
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
)
from calculations.sheet.units import KN, KNM, MM
from calculations.standards.en1993_1_5.transverse_stiffeners import strut_resistance
from calculations.standards.en1993_1_8.column_web import web_in_compression
from calculations.standards.en1993_1_8.web_panel import (
    added_by_stiffeners,
    refuse_slender_web,
    shear_resistance,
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


@clause(EN_1993_1_8, "6.2.6.1(4)")
def panel_resistance(sheet: Sheet, basis: DesignBasis, column: ColumnPart, beams: Sequence[BeamEnd]) -> Panel:
    profile, web = column.profile, column.web_in_compression
    d_s = max((beam.z_f for beam in beams), key=float)
    refuse_slender_web(sheet, profile.d, profile.t_w, profile.epsilon, "column.section")
    M_pl_fc = _plastic_moment(basis, profile.b, profile.t_f, profile.f_yf)
    # At the column's end, the flanges are free to turn at the top.
    hinges, reach = (4 if column.shape.end is None else 2) * M_pl_fc, column.spread
    gains = []
    if column.stiffeners and all(map(column.shape.is_stiffened, LEVELS)):
        caption = Text("Plastic moment of a flange", "Plastisches Moment eines Flansches")
        M_pl_fc = sheet.let("M_pl,fc,Rd", M_pl_fc, KNM, caption)
        pair = column.stiffeners.plate
        moments = [_plastic_moment(basis, 2 * pair.b, pair.t, pair.f_y)]
        if plate := column.tension_plate:
            moments.append(_plastic_moment(basis, plate.b, plate.t, plate.f_y))
        caption = Text("Plastic moment of a stiffener", "Plastisches Moment einer Steife")
        added = added_by_stiffeners(M_pl_fc, sheet.let("M_pl,st,Rd", minimum(*moments), KNM, caption), d_s)
        caption = Text("Frame of flanges and stiffeners", "Rahmen aus Flanschen und Steifen")
        gains.append(sheet.let("V_wp,add,Rd", added, KN, caption, id="V_wp_add_Rd"))
        hinges, reach = gains[0] * d_s, d_s
    if column.diagonal:
        with sheet.section(DIAGONAL):
            gains.append(_diagonal_action(sheet, basis, column, column.diagonal, beams[0], d_s))
    V_wp_Rd = shear_resistance(web.f_y, web.A_v, basis.gamma_M0, *gains)
    return Panel(sheet.let("V_wp,Rd", V_wp_Rd, KN, PANEL.name, id="V_wp_Rd"), hinges, reach)


def _plastic_moment(basis: DesignBasis, b: Quantity, t: Line, f_y: Line) -> Quantity:
    return b * t**2 * f_y / (4 * basis.gamma_M0)


@clause(OWN_METHOD)
def _diagonal_action(
    sheet: Sheet, basis: DesignBasis, column: ColumnPart, diagonal: PlatePart, beam: BeamEnd, d_s: Line
) -> Line:
    """The same for both signs: the diagonal is taken as a strut, and its welds as in tension."""
    profile, t, b, f_y, (weld,) = column.profile, diagonal.t, diagonal.b, diagonal.f_y, diagonal.welds
    z_c = sheet.let("z_c", profile.h - profile.t_f, MM, Text("Width of the panel", "Breite des Schubfelds"))
    l_d = sheet.let("l_d", sqrt(z_c**2 + d_s**2), MM, Text("Length of the diagonal", "Länge der Diagonale"))
    b_1 = sheet.let("b_1,d", b - profile.root, MM, Text("Width at the ends", "Breite an den Enden"))
    caption = Text("Yield force at the ends", "Fließkraft an den Enden")
    limits = [sheet.let("N_pl,d,Rd", 2 * b_1 * t * f_y / basis.gamma_M0, KN, caption)]
    # Only the web between the two plates counts: the rest is used up in shear.
    limits.append(strut_resistance(sheet, t, b, profile.t_w, t, l_d, f_y, profile.E, basis.gamma_M1))
    if weld.a is not None:
        strength = strength_between(sheet, basis, column.weld_method, diagonal.material, column.material)
        limits.append(sheet.let("N_w,d,Rd", 4 * b_1 * transverse_resistance(strength, weld.a), KN, weld.name))
    shear = sheet.least("N_d,Rd", *limits, id="N_d_Rd") * z_c / l_d
    if not column.shape.is_stiffened("top"):
        shear = minimum(shear, _web_at_far_end(sheet, column, t, beam))
    caption = Text("Shear resistance of the diagonal", "Schubtragfähigkeit der Diagonale")
    return sheet.let("V_wp,d,Rd", shear, KN, caption, id="V_wp_d_Rd")


def _web_at_far_end(sheet: Sheet, column: ColumnPart, t_d: Line, beam: BeamEnd) -> Line:
    """The diagonal rises from the first beam's bottom flange. Without top stiffeners, the web holds it."""
    web, end, width = column.web_in_compression, column.shape.end, t_d + column.spread
    clear = None if end is None else beam.outer("top").shape.centre - end
    if clear is not None and clear < float(column.spread) / 2:
        width = width / 2 + sheet.found("e_end", clear, MM, TO_COLUMN_END)
    caption = Text("Web that holds the diagonal's upper end", "Steg, der das obere Ende der Diagonale hält")
    b_eff = sheet.let("b_eff,d", width, MM, caption)
    b_lambda = width_for_buckling(sheet, web, b_eff, clear)
    return web_in_compression(sheet, "F_wc,d,Rd", web, b_eff, Constant(1), Constant(1), b_lambda)
