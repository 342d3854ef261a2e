"""EN 1993-1-1, 6.2: the resistance of cross-sections."""

from calculations.sheet import EN_1993_1_1, Quantity, at_most, clause, maximum, minimum, ratio, sqrt, where


@clause(EN_1993_1_1, "6.2.1(5), Eq. 6.1")
def equivalent_stress(sigma: Quantity, tau: Quantity) -> Quantity:
    return sqrt(sigma**2 + 3 * tau**2)


@clause(EN_1993_1_1, "6.2.3, Eq. 6.6")
def tension_resistance(A: Quantity, f_y: Quantity, gamma_M0: Quantity) -> Quantity:
    return A * f_y / gamma_M0


@clause(EN_1993_1_1, "6.2.4, Eq. 6.10 and 6.11")
def compression_resistance(A: Quantity, f_y: Quantity, gamma_M0: Quantity) -> Quantity:
    """With A_eff in class 4."""
    return A * f_y / gamma_M0


@clause(EN_1993_1_1, "6.2.5, Eq. 6.13–6.15")
def moment_resistance(W: Quantity, f_y: Quantity, gamma_M0: Quantity) -> Quantity:
    """With W_pl in classes 1 and 2, W_el in class 3 and W_eff in class 4."""
    return W * f_y / gamma_M0


@clause(EN_1993_1_1, "6.2.6, Eq. 6.18")
def shear_resistance(A_v: Quantity, f_y: Quantity, gamma_M0: Quantity) -> Quantity:
    return A_v * f_y / (sqrt(3) * gamma_M0)


@clause(EN_1993_1_1, "6.2.6(3)")
def rolled_i_shear_area(A: Quantity, b: Quantity, t_w: Quantity, t_f: Quantity, r: Quantity) -> Quantity:
    return A - 2 * b * t_f + (t_w + 2 * r) * t_f


@clause(EN_1993_1_1, "6.2.8(3)")
def reduction_for_shear(V_Ed: Quantity, V_pl_Rd: Quantity) -> Quantity:
    """ρ: the shear area keeps the strength (1 − ρ)·f_y."""
    is_high = abs(V_Ed) > 0.5 * V_pl_Rd
    return where(is_high, at_most((2 * abs(V_Ed) / V_pl_Rd - 1) ** 2, 1) if is_high.any() else 0, 0)


@clause(EN_1993_1_1, "6.2.9.1, Eq. 6.36")
def i_section_M_N_y(M_pl_y_Rd: Quantity, n: Quantity, a: Quantity) -> Quantity:
    """Its upper limit covers the exemptions of Eq. 6.33 and 6.34."""
    return M_pl_y_Rd * minimum((1 - n) / (1 - 0.5 * a), 1)


@clause(EN_1993_1_1, "6.2.9.1, Eq. 6.37 and 6.38")
def i_section_M_N_z(M_pl_z_Rd: Quantity, n: Quantity, a: Quantity) -> Quantity:
    return where(n <= a, M_pl_z_Rd, M_pl_z_Rd * (1 - ((n - a) / (1 - a)) ** 2))


@clause(EN_1993_1_1, "6.2.9.1(6)")
def i_section_exponents(n: Quantity) -> tuple[float, Quantity]:
    """α and β of Eq. 6.41."""
    return 2, maximum(5 * n, 1)


@clause(EN_1993_1_1, "6.2.9.1, Eq. 6.41")
def biaxial_bending(
    M_y_Ed: Quantity, M_z_Ed: Quantity, M_N_y_Rd: Quantity, M_N_z_Rd: Quantity, alpha: float, beta: Quantity
) -> Quantity:
    return ratio(abs(M_y_Ed), M_N_y_Rd) ** alpha + ratio(abs(M_z_Ed), M_N_z_Rd) ** beta
