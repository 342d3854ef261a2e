"""Connections made with bolts: EN 1993-1-8, Table 3.3, Table 3.4 and block tearing (3.10.2)."""

from calculations.sheet import EN_1993_1_8, PI, Quantity, at_least, clause, minimum, sqrt

ALPHA_V_SHANK = 0.6
"""Table 3.4. Through the thread, α_v depends on the class and is in the catalogue."""


@clause(EN_1993_1_8, "Table 3.3")
def minimum_spacings(d_0: Quantity) -> dict[str, Quantity]:
    return {"e_1": 1.2 * d_0, "e_2": 1.2 * d_0, "p_1": 2.2 * d_0, "p_2": 2.4 * d_0}


@clause(EN_1993_1_8, "Table 3.3")
def maximum_spacings(t: float) -> dict[str, float]:
    """In mm, for steel exposed to the weather."""
    return {"e_1": 4 * t + 40, "e_2": 4 * t + 40, "p_1": min(14 * t, 200.0), "p_2": min(14 * t, 200.0)}


@clause(EN_1993_1_8, "Table 3.4")
def shear_resistance(alpha_v: Quantity, f_ub: Quantity, A: Quantity, gamma_M2: Quantity) -> Quantity:
    return alpha_v * f_ub * A / gamma_M2


@clause(EN_1993_1_8, "Table 3.4")
def bearing_resistance(
    k_1: Quantity, alpha_b: Quantity, f_u: Quantity, d: Quantity, t: Quantity, gamma_M2: Quantity
) -> Quantity:
    return k_1 * alpha_b * f_u * d * t / gamma_M2


@clause(EN_1993_1_8, "Table 3.4")
def bearing_factor_along(
    e_1: Quantity | None, p_1: Quantity | None, d_0: Quantity, f_ub: Quantity, f_u: Quantity
) -> Quantity:
    """α_b, the smaller of an end bolt's and an inner bolt's. None stands for no end, or a single row."""
    end_bolts = [e_1 / (3 * d_0)] if e_1 else []
    inner_bolts = [p_1 / (3 * d_0) - 0.25] if p_1 else []
    return minimum(*end_bolts, *inner_bolts, f_ub / f_u, 1)


@clause(EN_1993_1_8, "Table 3.4")
def bearing_factor_across(e_2: Quantity, p_2: Quantity, d_0: Quantity) -> Quantity:
    """k_1 of an edge bolt. Spacings far below Table 3.3 would make it negative."""
    return at_least(minimum(2.8 * e_2 / d_0 - 1.7, 1.4 * p_2 / d_0 - 1.7, 2.5), 0)


@clause(EN_1993_1_8, "Table 3.4")
def tension_resistance(f_ub: Quantity, A_s: Quantity, gamma_M2: Quantity) -> Quantity:
    """With k_2 = 0.9, for bolts that are not countersunk."""
    return 0.9 * f_ub * A_s / gamma_M2


@clause(EN_1993_1_8, "Table 3.4")
def punching_resistance(d_m: Quantity, t_p: Quantity, f_u: Quantity, gamma_M2: Quantity) -> Quantity:
    return 0.6 * PI * d_m * t_p * f_u / gamma_M2


@clause(EN_1993_1_8, "Table 3.4")
def shear_resistance_with_tension(F_v_Rd: Quantity, tension_ratio: Quantity) -> Quantity:
    """F_v,Ed/F_v,Rd + F_t,Ed/(1.4·F_t,Rd) ≤ 1, solved for F_v,Ed. The ratio is F_t,Ed/F_t,Rd."""
    return (1 - tension_ratio / 1.4) * F_v_Rd


@clause(EN_1993_1_8, "3.10.2(2), Eq. 3.9")
def block_tearing_resistance(
    f_u: Quantity, A_nt: Quantity, gamma_M2: Quantity, f_y: Quantity, A_nv: Quantity, gamma_M0: Quantity
) -> Quantity:
    """V_eff,1,Rd, under concentric loading."""
    return f_u * A_nt / gamma_M2 + f_y * A_nv / (sqrt(3) * gamma_M0)
