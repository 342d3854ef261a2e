"""EN 1993-1-5, 5, 7.1 and 8: shear buckling, alone and with bending, and flange-induced buckling."""

from calculations.sheet import EN_1993_1_5, Quantity, clause, sqrt, where

SHEAR_BUCKLING_LIMITS = (72, 31)
"""5.1(2): h_w/t up to 72·ε/η needs no check, or up to 31·ε·√k_τ/η with stiffeners."""


@clause(EN_1993_1_5, "5.2, Eq. 5.2")
def web_resistance(
    chi_w: Quantity, f_yw: Quantity, h_w: Quantity, t: Quantity, gamma_M1: Quantity
) -> Quantity:
    return chi_w * f_yw * h_w * t / (sqrt(3) * gamma_M1)


@clause(EN_1993_1_5, "Table 5.1")
def chi_w(lambda_w: Quantity, has_rigid_end_post: bool) -> Quantity:
    """At most η."""
    if has_rigid_end_post:
        return where(lambda_w >= 1.08, 1.37 / (0.7 + lambda_w), 0.83 / lambda_w)
    return 0.83 / lambda_w


@clause(EN_1993_1_5, "5.3, Eq. 5.5 and 5.6")
def web_slenderness(h_w: Quantity, t: Quantity, epsilon: Quantity, k_tau: Quantity | None) -> Quantity:
    """Without k_τ, the web has stiffeners at the supports only."""
    return h_w / (86.4 * t * epsilon) if k_tau is None else h_w / (37.4 * t * epsilon * sqrt(k_tau))


@clause(EN_1993_1_5, "7.1, Eq. 7.1")
def bending_with_shear(eta_1: Quantity, eta_3: Quantity, M_f_over_M_pl: Quantity) -> Quantity:
    return eta_1 + (1 - M_f_over_M_pl) * (2 * eta_3 - 1) ** 2


@clause(EN_1993_1_5, "8, Eq. 8.1")
def flange_induced_limit(k: Quantity, E: Quantity, f_yf: Quantity, A_w: Quantity, A_fc: Quantity) -> Quantity:
    """The largest h_w/t_w. k is 0.4 with the plastic moment resistance, and 0.55 with the elastic one."""
    return k * E / f_yf * sqrt(A_w / A_fc)


@clause(EN_1993_1_5, "A.3, Eq. A.5")
def shear_k_tau(h_w: Quantity, a: Quantity) -> Quantity:
    return where(a >= h_w, 5.34 + 4 * (h_w / a) ** 2, 4 + 5.34 * (h_w / a) ** 2)
