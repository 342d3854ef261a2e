"""A pair of ribs with a strip of the web, buckling out of the web's plane: EN 1993-1-5, 9.4."""

from calculations.sections.design_basis import DesignBasis
from calculations.sheet import EN_1993_1_5, PI, Line, Quantity, Sheet, Text, sqrt
from calculations.sheet.units import CM2, CM4, KN, NO_UNIT
from calculations.standards.en1993_1_1.buckling_curves import reduction_factor


def strut_resistance(
    sheet: Sheet,
    basis: DesignBasis,
    *,
    t: Quantity,
    b: Quantity,
    t_w: Quantity,
    web_length: Quantity,
    length: Quantity,
    f_y: Quantity,
    E: Quantity,
) -> Line:
    """`t` and `b` are of one rib; `web_length` is the strip of web that acts with them."""
    with sheet.clause(EN_1993_1_5, "9.4"):
        A = sheet.let(
            "A_st", 2 * b * t + web_length * t_w, CM2, Text("Area of the strut", "Fläche des Ersatzstabs")
        )
        I = sheet.let("I_st", t * (2 * b + t_w) ** 3 / 12, CM4)
        slenderness = sheet.let(
            "λ_st", length / PI * sqrt(A * f_y / (E * I)), NO_UNIT, Text("Slenderness", "Schlankheitsgrad")
        )
        chi = reduction_factor(sheet, slenderness, curve="c", index="st")
        return sheet.let(
            "N_b,st,Rd",
            chi * A * f_y / basis.gamma_M1,
            KN,
            Text("Buckling of the strut", "Knicken des Ersatzstabs"),
        )
