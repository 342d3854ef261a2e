"""A pair of stiffeners with a strip of web, buckling out of the web's plane: EN 1993-1-5, 9.1 and 9.4."""

from calculations.sheet import EN_1993_1_5, PI, Line, Quantity, Sheet, Text, clause, sqrt
from calculations.sheet.units import CM2, CM4, KN, NO_UNIT
from calculations.standards.en1993_1_1.buckling_curves import reduction_factor


@clause(EN_1993_1_5, "9.1(2)")
def web_beside_stiffener(epsilon: Line, t_w: Line) -> Quantity:
    return 15 * epsilon * t_w


@clause(EN_1993_1_5, "9.4")
def strut_resistance(
    sheet: Sheet, t: Line, b: Line, t_w: Line, l_w: Line, length: Line, f_y: Line, E: Line, gamma_M1: Quantity
) -> Line:
    """`t` and `b` are of one stiffener; `l_w` is the strip of web that acts with the pair."""
    A = sheet.let("A_st", 2 * b * t + l_w * t_w, CM2, Text("Area of the strut", "Fläche des Ersatzstabs"))
    I = sheet.let("I_st", t * (2 * b + t_w) ** 3 / 12, CM4)
    caption = Text("Slenderness", "Schlankheitsgrad")
    slenderness = sheet.let("λ_st", length / PI * sqrt(A * f_y / (E * I)), NO_UNIT, caption)
    chi = reduction_factor(sheet, slenderness, curve="c", index="st")
    caption = Text("Buckling of the strut", "Knicken des Ersatzstabs")
    return sheet.let("N_b,st,Rd", chi * A * f_y / gamma_M1, KN, caption)
