"""EN 1993-1-5, 4.4: plates without longitudinal stiffeners under direct stress."""

from calculations.sheet import EN_1993_1_5, Operand, Quantity, clause, minimum, sqrt, where


@clause(EN_1993_1_5, "4.4, Eq. 4.2")
def internal_rho(lambda_p: Quantity, psi: Quantity) -> Quantity:
    is_stocky = lambda_p <= 0.5 + sqrt(0.085 - 0.055 * psi)
    return where(is_stocky, 1, (lambda_p - 0.055 * (3 + psi)) / lambda_p**2)


@clause(EN_1993_1_5, "4.4, Eq. 4.3")
def outstand_rho(lambda_p: Quantity) -> Quantity:
    return where(lambda_p <= 0.748, 1, minimum((lambda_p - 0.188) / lambda_p**2, 1))


@clause(EN_1993_1_5, "4.4(2)")
def plate_slenderness(c: Quantity, t: Quantity, epsilon: Quantity, k_sigma: Operand) -> Quantity:
    return c / t / (28.4 * epsilon * sqrt(k_sigma))


@clause(EN_1993_1_5, "Table 4.1")
def internal_k_sigma(psi: Quantity) -> Quantity:
    in_bending = where(psi > -1, 7.81 - 6.29 * psi + 9.78 * psi**2, 5.98 * (1 - psi) ** 2)
    return where(psi > 0, 8.2 / (1.05 + psi), in_bending)


@clause(EN_1993_1_5, "Table 4.1")
def compressed_width(b: Quantity, psi: Quantity) -> Quantity:
    return where(psi < 0, b / (1 - psi), b)


@clause(EN_1993_1_5, "Table 4.1")
def b_e1(b_eff: Quantity, psi: Quantity) -> Quantity:
    return where(psi < 0, 0.4, 2 / (5 - psi)) * b_eff


@clause(EN_1993_1_5, "Table 4.2")
def outstand_k_sigma(psi: Quantity) -> Quantity:
    """With the larger compression at the tip."""
    return 0.57 - 0.21 * psi + 0.07 * psi**2
