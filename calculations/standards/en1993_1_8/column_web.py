"""A web under a flange's force: EN 1993-1-8, 6.2.6.2 and 6.2.6.3."""

from dataclasses import dataclass

from calculations.sheet import EN_1993_1_8, Line, Quantity, Sheet, Text, minimum, sqrt, where
from calculations.sheet.units import KN, NO_UNIT

_OMEGA = Text("Reduction for shear in the web", "Abminderung für Schub im Steg")


@dataclass(frozen=True)
class Web:
    t: Quantity
    """The effective thickness, where there are supplementary plates."""
    d: Quantity
    A_v: Quantity
    f_y: Quantity
    E: Quantity
    gamma_M0: Quantity
    gamma_M1: Quantity


def shear_reduction(sheet: Sheet, web: Web, b_eff: Quantity, beta: Quantity) -> Line:
    with sheet.clause(EN_1993_1_8, "Table 6.3"):
        if not (beta > 0.5).any():
            return sheet.let("ω", where(beta <= 0.5, 1, 1), NO_UNIT, _OMEGA)
        share = (b_eff * web.t / web.A_v) ** 2
        at_one = 1 / sqrt(1 + 1.3 * share)
        if not (~beta.equals(1)).any():
            return sheet.let("ω", at_one, NO_UNIT, _OMEGA)
        omega_1 = sheet.let("ω_1", at_one, NO_UNIT)
        omega = where(beta <= 0.5, 1, omega_1 + 2 * (1 - beta) * (1 - omega_1))
        if (beta > 1).any():
            omega_2 = sheet.let("ω_2", 1 / sqrt(1 + 5.2 * share), NO_UNIT)
            omega = where(beta > 1, omega_1 + (beta - 1) * (omega_2 - omega_1), omega)
        return sheet.let("ω", omega, NO_UNIT, _OMEGA)


def stress_reduction(sheet: Sheet, sigma_com: Quantity, f_y: Quantity) -> Line:
    """An elastic stress above f_y only means that the web has yielded."""
    with sheet.clause(EN_1993_1_8, "6.2.6.2(2)"):
        caption = Text("Reduction for the longitudinal stress", "Abminderung für die Längsspannung")
        factor = where(sigma_com <= 0.7 * f_y, 1, 1.7 - minimum(sigma_com / f_y, 1))
        return sheet.let("k_wc", factor, NO_UNIT, caption, id="k_wc")


def shared_buckle(web: Web, distance: Quantity) -> Quantity:
    """By how much a force's buckling load falls with an equal force at this distance, less than d.

    Two forces in one place halve it. So does a free end, which acts as a mirror.
    """
    return 2 - distance / web.d


def web_in_compression(
    sheet: Sheet,
    symbol: str,
    web: Web,
    b_eff: Quantity,
    beta: Quantity,
    k_wc: Quantity,
    b_buckling: Quantity | None = None,
) -> Line:
    """`b_buckling` replaces b_eff in the slenderness, which holds for a lone force on an endless web."""
    omega = shear_reduction(sheet, web, b_eff, beta)
    with sheet.clause(EN_1993_1_8, "6.2.6.2(1)"):
        width = b_eff if b_buckling is None else b_buckling
        slenderness = 0.932 * sqrt(width * web.d * web.f_y / (web.E * web.t**2))
        lambda_p = sheet.let("λ_p", slenderness, NO_UNIT, Text("Plate slenderness", "Plattenschlankheit"))
        reduction = where(lambda_p <= 0.72, 1, minimum((lambda_p - 0.2) / lambda_p**2, 1))
        rho = sheet.let("ρ", reduction, NO_UNIT, Text("Reduction for buckling", "Abminderung für Beulen"))
        resistance = omega * k_wc * b_eff * web.t * web.f_y * minimum(1 / web.gamma_M0, rho / web.gamma_M1)
        return sheet.let(symbol, resistance, KN, Text("Web in transverse compression", "Steg mit Querdruck"))


def web_in_tension(sheet: Sheet, symbol: str, web: Web, b_eff: Quantity, beta: Quantity) -> Line:
    omega = shear_reduction(sheet, web, b_eff, beta)
    with sheet.clause(EN_1993_1_8, "6.2.6.3"):
        caption = Text("Column web in transverse tension", "Stützensteg mit Querzug")
        return sheet.let(symbol, omega * b_eff * web.t * web.f_y / web.gamma_M0, KN, caption)
