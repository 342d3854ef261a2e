"""A joint under its moment and axial force: EN 1993-1-8, 6.2.3 and 6.2.7.1."""

from calculations.sheet import EN_1993_1_8, Line, Quantity, Sheet, Text, clause, minimum, ratio

SMALL_AXIAL_FORCE = 0.05  # of the beam's N_pl,Rd, 6.2.7.1(2)
_FIT = Text("The welds are strong enough for a plastic hinge.", "Die Nähte reichen für ein Fließgelenk aus.")
_UNFIT = Text("The welds are too weak for a plastic hinge.", "Die Nähte sind für ein Fließgelenk zu schwach.")


@clause(EN_1993_1_8, "6.2.3(5)")
def do_welds_allow_hinge(sheet: Sheet, eta_w: Line, M_j_Rd: Line, M_pl_Rd: Line, is_braced: bool) -> bool:
    """η_w is the welds' utilisation under M_j,Rd."""
    alpha = 1.4 if is_braced else 1.7
    return sheet.branch(eta_w * minimum(M_pl_Rd, alpha * M_j_Rd) <= M_j_Rd, _FIT, _UNFIT)


@clause(EN_1993_1_8, "6.2.7.1(1), Eq. 6.23")
def moment_utilisation(M_j_Ed: Quantity, M_j_Rd: Quantity) -> Quantity:
    return ratio(M_j_Ed, M_j_Rd)


@clause(EN_1993_1_8, "6.2.7.1(3), Eq. 6.24")
def interaction(M_j_Ed: Quantity, M_j_Rd: Quantity, N_j_Ed: Quantity, N_j_Rd: Quantity) -> Quantity:
    return ratio(M_j_Ed, M_j_Rd) + ratio(N_j_Ed, N_j_Rd)
