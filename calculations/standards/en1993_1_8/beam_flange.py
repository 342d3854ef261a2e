"""A beam's flange and web in compression, and haunches: EN 1993-1-8, 6.2.6.7."""

from calculations.sheet import (
    EN_1993_1_8,
    Constant,
    Line,
    Quantity,
    Sheet,
    Text,
    at_most,
    clause,
    minimum,
    sin,
)
from calculations.sheet.units import MM

STEEPEST_HAUNCH = 45  # degrees between its flange and the beam's, 6.2.6.7(2)
_DEEP = Text(
    "In a beam this deep the web may contribute only 20 % of the resistance.",
    "Bei dieser Trägerhöhe darf der Steg nur 20 % der Tragfähigkeit beitragen.",
)


@clause(EN_1993_1_8, "6.2.6.7(1), Eq. 6.21")
def flange_in_compression(sheet: Sheet, M_c_Rd: Line, h: Line, t_fb: Line, F_f_Rd: Quantity) -> Quantity:
    """F_f,Rd is the resistance of the flange alone."""
    F_c_fb_Rd = M_c_Rd / (h - t_fb)
    return minimum(F_c_fb_Rd, F_f_Rd / 0.8) if sheet.branch(h > Constant(600, MM), _DEEP) else F_c_fb_Rd


@clause(EN_1993_1_8, "6.2.6.7(2)")
def stiff_bearing(t_fh: Line, angle: Line, L_h: Line) -> Quantity:
    """The thickness of the haunch's flange, measured along the beam."""
    return at_most(t_fh / sin(angle), L_h)
