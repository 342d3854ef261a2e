"""The bolt rows of an end plate: EN 1993-1-8, 6.2.2, 6.2.6.8, 6.2.7.2, Table 6.11, 6.3.3.1 and 6.4.2."""

from collections.abc import Sequence

from calculations.sheet import EN_1993_1_8, Constant, Quantity, clause, maximum, sqrt, total, where

Rows = Sequence[tuple[Quantity, Quantity]]
"""For each row its resistance or its stiffness coefficient, and its lever arm."""


@clause(EN_1993_1_8, "6.2.2(2)")
def shear_resistance_in_tension_zone(F_v_Rd: Quantity) -> Quantity:
    return Constant(0.4) / 1.4 * F_v_Rd


@clause(EN_1993_1_8, "6.2.6.8, Eq. 6.22")
def beam_web_in_tension(b_eff: Quantity, t_wb: Quantity, f_y_wb: Quantity, gamma_M0: Quantity) -> Quantity:
    return b_eff * t_wb * f_y_wb / gamma_M0


@clause(EN_1993_1_8, "6.2.7.2(1), Eq. 6.25")
def design_moment_resistance(rows: Rows) -> Quantity:
    return total(h_r * F_tr_Rd for F_tr_Rd, h_r in rows)


@clause(EN_1993_1_8, "6.2.7.2(7) and (8)")
def remaining_resistance(F_Rd: Quantity, sum_F_t_Rd: Quantity) -> Quantity:
    """Of the compression zone or of a group, after the previous rows."""
    return maximum(F_Rd - sum_F_t_Rd, 0)


@clause(EN_1993_1_8, "6.2.7.2(9), Eq. 6.26")
def triangular_limit(F_tr_Rd: Quantity, h_r: Quantity, previous: Rows, F_t_Rd: Quantity) -> Quantity | None:
    """Row x is the farthest that exceeds 1.9·F_t,Rd. None if no load case has such a row."""
    limit = None
    for F_tx_Rd, h_x in reversed(previous):
        if (is_brittle := F_tx_Rd > 1.9 * F_t_Rd).any():
            limit = where(is_brittle, F_tx_Rd * h_r / h_x, limit or F_tr_Rd)
    return limit


@clause(EN_1993_1_8, "6.2.7.2(9), note")
def thickness_for_plastic_distribution(d: Quantity, f_ub: Quantity, f_y: Quantity) -> Quantity:
    """Up to this thickness of the plate or flange, the British annex waives Eq. 6.26."""
    return d / 1.9 * sqrt(f_ub / f_y)


@clause(EN_1993_1_8, "Table 6.11")
def bending_coefficient(l_eff: Quantity, t: Quantity, m: Quantity) -> Quantity:
    """k_4 of the column flange, or k_5 of the end plate."""
    return 0.9 * l_eff * t**3 / m**3


@clause(EN_1993_1_8, "Table 6.11")
def bolt_coefficient(A_s: Quantity, L_b: Quantity) -> Quantity:
    """k_10."""
    return 1.6 * A_s / L_b


@clause(EN_1993_1_8, "6.3.3.1, Eq. 6.29")
def equivalent_coefficient(rows: Rows, z_eq: Quantity) -> Quantity:
    return total(k_eff_r * h_r for k_eff_r, h_r in rows) / z_eq


@clause(EN_1993_1_8, "6.3.3.1, Eq. 6.30")
def effective_coefficient(coefficients: Sequence[Quantity]) -> Quantity:
    return 1 / total(1 / k_i_r for k_i_r in coefficients)


@clause(EN_1993_1_8, "6.3.3.1, Eq. 6.31")
def equivalent_lever_arm(rows: Rows) -> Quantity:
    return total(k_eff_r * h_r**2 for k_eff_r, h_r in rows) / total(k_eff_r * h_r for k_eff_r, h_r in rows)


@clause(EN_1993_1_8, "6.4.2(2), Eq. 6.32")
def thickness_for_rotation_capacity(d: Quantity, f_ub: Quantity, f_y: Quantity) -> Quantity:
    return 0.36 * d * sqrt(f_ub / f_y)
