"""The resistance of a web to a transverse force: EN 1993-1-5, section 6 and 7.2."""

from typing import Literal

from calculations.sheet import EN_1993_1_5, Constant, Quantity, clause, minimum, sqrt

BearingType = Literal["span", "through", "end"]
"""Types a, b and c of Figure 6.1."""
M_2_COUNTS_ABOVE = 0.5  # λ̄_F, Eq. 6.9


@clause(EN_1993_1_5, "Figure 6.1")
def buckling_factor(
    type: BearingType, h_w: Quantity, a: Quantity | None, s_s: Quantity, c: Quantity | None
) -> Quantity:
    """k_F. Only type c has a `c`; a web without transverse stiffeners has no `a`."""
    if c is not None:
        return minimum(2 + 6 * (s_s + c) / h_w, 6)
    k_F = Constant({"span": 6, "through": 3.5}[type])
    return k_F if a is None else k_F + 2 * (h_w / a) ** 2


@clause(EN_1993_1_5, "6.2, Eq. 6.1")
def resistance(f_yw: Quantity, L_eff: Quantity, t_w: Quantity, gamma_M1: Quantity) -> Quantity:
    return f_yw * L_eff * t_w / gamma_M1


@clause(EN_1993_1_5, "6.2, Eq. 6.2")
def effective_length(chi_F: Quantity, l_y: Quantity) -> Quantity:
    return chi_F * l_y


@clause(EN_1993_1_5, "6.3(1)")
def stiff_bearing_length(s_s: Quantity, h_w: Quantity) -> Quantity:
    return minimum(s_s, h_w)


@clause(EN_1993_1_5, "6.4, Eq. 6.3")
def reduction_factor(lambda_F: Quantity) -> Quantity:
    return minimum(0.5 / lambda_F, 1)


@clause(EN_1993_1_5, "6.4, Eq. 6.4")
def slenderness(l_y: Quantity, t_w: Quantity, f_yw: Quantity, F_cr: Quantity) -> Quantity:
    return sqrt(l_y * t_w * f_yw / F_cr)


@clause(EN_1993_1_5, "6.4, Eq. 6.5")
def critical_force(k_F: Quantity, E: Quantity, t_w: Quantity, h_w: Quantity) -> Quantity:
    return 0.9 * k_F * E * t_w**3 / h_w


@clause(EN_1993_1_5, "6.5, Eq. 6.8")
def parameter_m_1(f_yf: Quantity, b_f: Quantity, f_yw: Quantity, t_w: Quantity) -> Quantity:
    return f_yf * b_f / (f_yw * t_w)


@clause(EN_1993_1_5, "6.5, Eq. 6.9")
def parameter_m_2(h_w: Quantity, t_f: Quantity) -> Quantity:
    return 0.02 * (h_w / t_f) ** 2


@clause(EN_1993_1_5, "6.5, Eq. 6.10–6.12")
def loaded_length(
    s_s: Quantity, t_f: Quantity, m_1: Quantity, m_2: Quantity, a: Quantity | None, l_e: Quantity | None
) -> Quantity:
    """l_y. Only type c has an `l_e`."""
    lengths = [s_s + 2 * t_f * (1 + sqrt(m_1 + m_2))]
    if l_e is not None:
        lengths += [l_e + t_f * sqrt(m_1 / 2 + (l_e / t_f) ** 2 + m_2), l_e + t_f * sqrt(m_1 + m_2)]
    return minimum(*lengths) if a is None else minimum(*lengths, a)


@clause(EN_1993_1_5, "6.5, Eq. 6.13")
def length_at_end(
    k_F: Quantity, E: Quantity, t_w: Quantity, f_yw: Quantity, h_w: Quantity, s_s: Quantity, c: Quantity
) -> Quantity:
    return minimum(k_F * E * t_w**2 / (2 * f_yw * h_w), s_s + c)


@clause(EN_1993_1_5, "6.6, Eq. 6.14")
def utilisation(F_Ed: Quantity, F_Rd: Quantity) -> Quantity:
    return F_Ed / F_Rd


@clause(EN_1993_1_5, "7.2, Eq. 7.2")
def interaction(eta_1: Quantity, eta_2: Quantity) -> Quantity:
    return (eta_2 + 0.8 * eta_1) / 1.4
