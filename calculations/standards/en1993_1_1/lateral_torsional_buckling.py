"""Uniform members in bending: EN 1993-1-1, 6.3.2. Table 6.5 is each annex's, in catalog/data/annexes.toml."""

from calculations.sheet import EN_1993_1_1, Line, Quantity, Sheet, Text, clause, minimum, sqrt, where

IMPERFECTION_FACTORS = {"a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}  # Table 6.3
# Table 6.6: k_c under a load in the span, by the two end moments over the moment at mid-length.
CORRECTION_FACTORS: dict[str, dict[tuple[float, float], float]] = {
    "uniform": {(0, 0): 0.94, (-2, -2): 0.90, (-2, 0): 0.91},
    "point": {(0, 0): 0.86, (-1, -1): 0.77, (-1.2, 0): 0.82},
}
_CURVE = Text("Imperfection factor of curve {curve}", "Imperfektionsbeiwert, Linie {curve}")
FROM_ANNEX = Text("From the national annex", "Nach NA")


@clause(EN_1993_1_1, "6.3.2.1, Eq. 6.55")
def buckling_resistance(chi_LT: Quantity, M_y_Rk: Quantity, gamma_M1: Quantity) -> Quantity:
    """M_y,Rk is W_y·f_y."""
    return chi_LT * M_y_Rk / gamma_M1


@clause(EN_1993_1_1, "6.3.2.2(1)")
def slenderness(M_y_Rk: Quantity, M_cr: Quantity) -> Quantity:
    return sqrt(M_y_Rk / M_cr)


@clause(EN_1993_1_1, "6.3.2.2, Eq. 6.56")
def general_reduction_factor(sheet: Sheet, lambda_LT: Quantity, curve: str) -> Line:
    alpha_LT = imperfection_factor(sheet, curve)
    Phi_LT = sheet.let("Φ_LT", 0.5 * (1 + alpha_LT * (lambda_LT - 0.2) + lambda_LT**2))
    return sheet.let("χ_LT", minimum(1 / (Phi_LT + sqrt(Phi_LT**2 - lambda_LT**2)), 1))


@clause(EN_1993_1_1, "Table 6.3")
def imperfection_factor(sheet: Sheet, curve: str) -> Line:
    return sheet.given("α_LT", IMPERFECTION_FACTORS[curve], caption=_CURVE.format(curve=curve))


@clause(EN_1993_1_1, "Table 6.4")
def general_curve(h: float, b: float, *, welded: bool) -> str:
    """Of an I-section."""
    if not welded:
        return "a" if h / b <= 2 else "b"
    return "c" if h / b <= 2 else "d"


@clause(EN_1993_1_1, "6.3.2.3, Eq. 6.57")
def rolled_reduction_factor(
    sheet: Sheet, lambda_LT: Quantity, curve: str, plateau: float, beta: float
) -> Line:
    alpha_LT = imperfection_factor(sheet, curve)
    lambda_LT_0 = sheet.given("λ̄_LT,0", plateau, caption=FROM_ANNEX)
    beta_LT = sheet.given("β_LT", beta, caption=FROM_ANNEX)
    Phi_LT = sheet.let("Φ_LT", 0.5 * (1 + alpha_LT * (lambda_LT - lambda_LT_0) + beta_LT * lambda_LT**2))
    chi_LT = minimum(1 / (Phi_LT + sqrt(Phi_LT**2 - beta_LT * lambda_LT**2)), 1, 1 / lambda_LT**2)
    return sheet.let("χ_LT", where(lambda_LT <= lambda_LT_0, 1, chi_LT))


@clause(EN_1993_1_1, "6.3.2.3, Eq. 6.58")
def modified_reduction_factor(sheet: Sheet, chi_LT: Quantity, lambda_LT: Quantity, k_c: Quantity) -> Line:
    f = sheet.let("f", minimum(1 - 0.5 * (1 - k_c) * (1 - 2 * (lambda_LT - 0.8) ** 2), 1), id="f")
    return sheet.let("χ_LT,mod", minimum(chi_LT / f, 1, 1 / lambda_LT**2))


@clause(EN_1993_1_1, "Table 6.6")
def linear_correction_factor(psi: Quantity) -> Quantity:
    """k_c under end moments alone."""
    return 1 / (1.33 - 0.33 * psi)
