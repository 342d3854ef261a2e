"""The interaction factors of I-sections: EN 1993-1-1, Annex B.

n is N_Ed/(χ·N_Rk/γ_M1). The elastic column is for classes 3 and 4, the plastic one for classes 1 and 2.
"""

from calculations.sheet import EN_1993_1_1, Condition, Quantity, clause, maximum, minimum, where

SWAY_MOMENT_FACTOR = 0.9  # Table B.3: C_my or C_mz in a sway mode


@clause(EN_1993_1_1, "Table B.1")
def k_yy(C_my: Quantity, lambda_y: Quantity, n_y: Quantity, is_plastic: Condition) -> Quantity:
    elastic = C_my * minimum(1 + 0.6 * lambda_y * n_y, 1 + 0.6 * n_y)
    plastic = C_my * minimum(1 + (lambda_y - 0.2) * n_y, 1 + 0.8 * n_y)
    return where(is_plastic, plastic, elastic)


@clause(EN_1993_1_1, "Table B.1")
def k_yz(k_zz: Quantity, is_plastic: Condition) -> Quantity:
    return where(is_plastic, 0.6 * k_zz, k_zz)


@clause(EN_1993_1_1, "Table B.1")
def k_zy(k_yy: Quantity, is_plastic: Condition) -> Quantity:
    return where(is_plastic, 0.6 * k_yy, 0.8 * k_yy)


@clause(EN_1993_1_1, "Table B.1")
def k_zz(C_mz: Quantity, lambda_z: Quantity, n_z: Quantity, is_plastic: Condition) -> Quantity:
    elastic = C_mz * minimum(1 + 0.6 * lambda_z * n_z, 1 + 0.6 * n_z)
    plastic = C_mz * minimum(1 + (2 * lambda_z - 0.6) * n_z, 1 + 1.4 * n_z)
    return where(is_plastic, plastic, elastic)


@clause(EN_1993_1_1, "Table B.2")
def k_zy_with_torsion(C_mLT: Quantity, lambda_z: Quantity, n_z: Quantity, is_plastic: Condition) -> Quantity:
    """For members susceptible to torsional deformations. Their other factors are those of Table B.1."""
    elastic = maximum(1 - 0.05 * lambda_z / (C_mLT - 0.25) * n_z, 1 - 0.05 / (C_mLT - 0.25) * n_z)
    plastic = maximum(1 - 0.1 * lambda_z / (C_mLT - 0.25) * n_z, 1 - 0.1 / (C_mLT - 0.25) * n_z)
    stocky = minimum(0.6 + lambda_z, 1 - 0.1 * lambda_z / (C_mLT - 0.25) * n_z)
    return where(is_plastic, where(lambda_z < 0.4, stocky, plastic), elastic)


@clause(EN_1993_1_1, "Table B.3")
def C_m_linear(psi: Quantity) -> Quantity:
    return maximum(0.6 + 0.4 * psi, 0.4)


@clause(EN_1993_1_1, "Table B.3")
def C_m_with_load(
    psi: Quantity, alpha_s: Quantity, alpha_h: Quantity, M_h_is_larger: Condition, load: str
) -> Quantity:
    """The second diagram has α_s = M_s/M_h, the third α_h = M_h/M_s."""
    both_negative = (alpha_h < 0) & (psi < 0)
    if load == "uniform":
        negative_alpha_s = where(psi >= 0, 0.1 - 0.8 * alpha_s, 0.1 * (1 - psi) - 0.8 * alpha_s)
        third = where(both_negative, 0.95 + 0.05 * alpha_h * (1 + 2 * psi), 0.95 + 0.05 * alpha_h)
    else:
        negative_alpha_s = where(psi >= 0, -0.8 * alpha_s, 0.2 * -psi - 0.8 * alpha_s)
        third = where(both_negative, 0.90 + 0.10 * alpha_h * (1 + 2 * psi), 0.90 + 0.10 * alpha_h)
    second = maximum(where(alpha_s >= 0, 0.2 + 0.8 * alpha_s, negative_alpha_s), 0.4)
    return where(M_h_is_larger, second, third)


@clause(EN_1993_1_1, "Table B.3")
def C_m_sway(C_m: Quantity) -> Quantity:
    """The table gives 0.9. A larger factor of the moment diagram is kept, to be safe."""
    return maximum(C_m, SWAY_MOMENT_FACTOR)
