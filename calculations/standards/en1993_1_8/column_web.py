"""A column's web in transverse compression and tension: EN 1993-1-8, 6.2.6.2 and 6.2.6.3."""

from dataclasses import dataclass

from calculations.sheet import EN_1993_1_8, Condition, Line, Operand, Quantity, Sheet, Text, clause
from calculations.sheet.quantity import at_most, maximum, minimum, sqrt, where
from calculations.sheet.units import KN, MPA, NO_UNIT

_OMEGA = Text("Reduction for shear in the web", "Abminderung für Schub im Steg")


@dataclass(frozen=True)
class Web:
    t: Quantity
    """t_wc, or t_w,eff where there are supplementary web plates."""
    d: Quantity
    A_v: Quantity
    f_y: Quantity
    E: Quantity
    gamma_M0: Quantity
    gamma_M1: Quantity


@clause(EN_1993_1_8, "6.2.6.2(1), Eq. 6.9")
def web_in_compression(
    sheet: Sheet, symbol: str, web: Web, b_eff: Quantity, beta: Quantity, k_wc: Quantity, b_lambda: Quantity
) -> Line:
    """`b_lambda` stands for b_eff in the slenderness. They are equal for a lone force on an endless web."""
    omega = shear_reduction(sheet, web, b_eff, beta)
    rho = buckling_reduction(sheet, web, b_lambda)
    F_c_wc_Rd = minimum(
        omega * k_wc * b_eff * web.t * web.f_y / web.gamma_M0,
        omega * k_wc * rho * b_eff * web.t * web.f_y / web.gamma_M1,
    )
    return sheet.let(symbol, F_c_wc_Rd, KN, Text("Web in transverse compression", "Steg mit Querdruck"))


@clause(EN_1993_1_8, "6.2.6.2(1) and 6.2.6.3(2)")
def effective_web_width(t_fb: Quantity, a: Operand, t_fc: Line, s: Line, s_p: Operand = 0) -> Quantity:
    """Eq. 6.11 at an end plate; without s_p, Eq. 6.10 and 6.16 at a welded flange."""
    return t_fb + 2 * sqrt(2) * a + 5 * (t_fc + s) + s_p


@clause(EN_1993_1_8, "6.2.6.2(1), Eq. 6.13")
def buckling_reduction(sheet: Sheet, web: Web, b_eff: Quantity) -> Line:
    slenderness = 0.932 * sqrt(b_eff * web.d * web.f_y / (web.E * web.t**2))
    lambda_p = sheet.let("λ_p", slenderness, NO_UNIT, Text("Plate slenderness", "Plattenschlankheit"))
    rho = where(lambda_p <= 0.72, 1, at_most((lambda_p - 0.2) / lambda_p**2, 1))
    return sheet.let("ρ", rho, NO_UNIT, Text("Reduction for buckling", "Abminderung für Beulen"))


@clause(EN_1993_1_8, "Table 6.3")
def shear_reduction(sheet: Sheet, web: Web, b_eff: Quantity, beta: Quantity) -> Line:
    omega_1 = 1 / sqrt(1 + 1.3 * (b_eff * web.t / web.A_v) ** 2)
    if not (~beta.equals(1)).any():  # the row β = 1
        return sheet.let("ω", omega_1, NO_UNIT, _OMEGA)
    with sheet.when(Condition(beta.value > 0.5)):
        omega_1 = sheet.let("ω_1", omega_1)
    with sheet.when(Condition(beta.value > 1)):
        omega_2 = sheet.let("ω_2", 1 / sqrt(1 + 5.2 * (b_eff * web.t / web.A_v) ** 2))
    from_half_to_1 = omega_1 + 2 * (1 - beta) * (1 - omega_1)
    from_1_to_2 = omega_1 + (beta - 1) * (omega_2 - omega_1)
    omega = where(beta > 1, from_1_to_2, where(beta > 0.5, from_half_to_1, 1))
    return sheet.let("ω", omega, NO_UNIT, _OMEGA)


@clause(EN_1993_1_8, "6.2.6.2(2), Eq. 6.14")
def stress_reduction(sheet: Sheet, f_y_wc: Quantity, root_stresses: list[Quantity]) -> Line:
    """An elastic stress above f_y only means that the web has yielded."""
    caption = Text("Largest compression at the web's root", "Größte Druckspannung am Steganschnitt")
    sigma_com_Ed = sheet.let("σ_com,Ed", maximum(*root_stresses, 0), MPA, caption, id="sigma_com_Ed")
    k_wc = where(sigma_com_Ed <= 0.7 * f_y_wc, 1, 1.7 - at_most(sigma_com_Ed / f_y_wc, 1))
    caption = Text("Reduction for the longitudinal stress", "Abminderung für die Längsspannung")
    return sheet.let("k_wc", k_wc, NO_UNIT, caption, id="k_wc")


@clause(EN_1993_1_8, "6.2.6.3(1), Eq. 6.15")
def web_in_tension(sheet: Sheet, symbol: str, web: Web, b_eff: Quantity, beta: Quantity) -> Line:
    omega = shear_reduction(sheet, web, b_eff, beta)
    caption = Text("Column web in transverse tension", "Stützensteg mit Querzug")
    return sheet.let(symbol, omega * b_eff * web.t * web.f_y / web.gamma_M0, KN, caption)
