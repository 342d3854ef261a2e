"""The buckling of welded open sections of stainless steel: EN 1993-1-4, 5.4 and 5.5."""

from calculations.sheet import (
    EN_1993_1_4,
    Line,
    Operand,
    Quantity,
    Sheet,
    Text,
    clause,
    maximum,
    minimum,
    sqrt,
    where,
)

IMPERFECTION_FACTORS = {"y": 0.49, "z": 0.76, "T": 0.76}  # Table 5.3; torsion as about z, by A2:2020
_WELDED_OPEN = Text(
    "Imperfection factor of a welded open section", "Imperfektionsbeiwert eines geschweißten offenen Profils"
)


@clause(EN_1993_1_4, "5.4.2")
def reduction_factor(sheet: Sheet, slenderness: Quantity, mode: str) -> Line:
    with sheet.clause(EN_1993_1_4, "Table 5.3"):
        alpha = sheet.given(f"α_{mode}", IMPERFECTION_FACTORS[mode], caption=_WELDED_OPEN)
    Phi = sheet.let(f"Φ_{mode}", 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2))
    return sheet.let(f"χ_{mode}", minimum(1 / (Phi + sqrt(Phi**2 - slenderness**2)), 1))


@clause(EN_1993_1_4, "5.4.3")
def lateral_torsional_reduction_factor(sheet: Sheet, lambda_LT: Quantity) -> Line:
    alpha_LT = sheet.given("α_LT", 0.76, caption=_WELDED_OPEN)
    Phi_LT = sheet.let("Φ_LT", 0.5 * (1 + alpha_LT * (lambda_LT - 0.4) + lambda_LT**2))
    chi_LT = minimum(1 / (Phi_LT + sqrt(Phi_LT**2 - lambda_LT**2)), 1)
    return sheet.let("χ_LT", where(lambda_LT <= 0.4, 1, chi_LT))


@clause(EN_1993_1_4, "5.5.2")
def interaction(
    N_Ed: Quantity,
    M_y_Ed: Quantity,
    M_z_Ed: Quantity,
    N_b_Rd: Quantity,
    M_y_Rd: Quantity,
    M_z_Rd: Quantity,
    k_y: Operand,
    k_z: Quantity,
) -> Quantity:
    """With N_b,min,Rd against flexural buckling. Against lateral-torsional buckling it takes N_b,min1,Rd,
    and M_b,Rd and k_LT = 1 for M_y,Rd and k_y."""
    return N_Ed / N_b_Rd + k_y * (M_y_Ed / M_y_Rd) + k_z * (M_z_Ed / M_z_Rd)


@clause(EN_1993_1_4, "5.5.2")
def interaction_factor(slenderness: Quantity, n: Quantity) -> Quantity:
    """k_y with n = N_Ed/N_b,y,Rd, and k_z with n = N_Ed/N_b,min1,Rd."""
    return minimum(maximum(1 + 2 * (slenderness - 0.5) * n, 1.2), 1.2 + 2 * n)
