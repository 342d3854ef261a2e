"""A plate or a beam's flange welded to an unstiffened flange: EN 1993-1-8, 4.10 and 6.2.6.4.3."""

from calculations.sheet import EN_1993_1_8, Quantity, clause, minimum


@clause(EN_1993_1_8, "4.10(2), Eq. 4.6a")
def effective_width(t_w: Quantity, s: Quantity, k: Quantity, t_f: Quantity) -> Quantity:
    return t_w + 2 * s + 7 * k * t_f


@clause(EN_1993_1_8, "4.10(2), Eq. 4.6b")
def factor_k(t_f: Quantity, t_p: Quantity, f_y_f: Quantity, f_y_p: Quantity) -> Quantity:
    return minimum(t_f / t_p * (f_y_f / f_y_p), 1)


@clause(EN_1993_1_8, "4.10(3), Eq. 4.7")
def minimum_effective_width(f_y_p: Quantity, f_u_p: Quantity, b_p: Quantity) -> Quantity:
    return f_y_p / f_u_p * b_p


@clause(EN_1993_1_8, "4.10(5)")
def weld_design_force(b_p: Quantity, t_p: Quantity, f_y_p: Quantity, gamma_M0: Quantity) -> Quantity:
    return b_p * t_p * f_y_p / gamma_M0


@clause(EN_1993_1_8, "6.2.6.4.3, Eq. 6.20")
def bending_resistance(
    b_eff_b_fc: Quantity, t_fb: Quantity, f_y_fb: Quantity, gamma_M0: Quantity
) -> Quantity:
    return b_eff_b_fc * t_fb * f_y_fb / gamma_M0
