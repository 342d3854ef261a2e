"""Bending, shear and axial force together, by the section's class: EN 1993-1-1, 6.2.8 to 6.2.10."""

from dataclasses import dataclass

from calculations.sections.resistance.context import SectionForces, SectionSheet, quietly
from calculations.sections.resistance.resistances import Resistances
from calculations.sections.resistance.shear import LARGER_FLANGES, ShearResistances
from calculations.sheet import (
    EN_1993_1_1,
    Condition,
    Line,
    Quantity,
    Text,
    acts,
    maximum,
    minimum,
    ratio,
    where,
)
from calculations.sheet.units import CM3, KN, KNM, Unit

LARGER_SECTION = Text(
    "The section is too weak. Choose a larger one, or a stronger steel.",
    "Der Querschnitt ist zu schwach. Wählen Sie ein größeres Profil oder eine höhere Stahlsorte.",
)
_DEEPER = Text(
    "Bending about y governs. Choose a deeper or heavier section, or a stronger steel.",
    "Die Biegung um y ist maßgebend. Wählen Sie ein höheres Profil oder eine höhere Stahlsorte.",
)
_COMBINED = Text("Bending and axial force", "Biegung und Normalkraft")


@dataclass(frozen=True)
class ShearReduced:
    """What the shear forces leave."""

    N_Rd: Quantity
    M_y_Rd: Quantity
    M_z_Rd: Quantity | None
    web_share: Quantity
    """The area beside the flanges over the whole, a of 6.2.9.1(5)."""


@dataclass(frozen=True)
class Reduced:
    """What shear and axial force leave."""

    by_shear: ShearReduced
    n: Line
    M_N_y_Rd: Line
    M_N_z_Rd: Line | None


def shear_reduction(section: SectionSheet, symbol: str, V: Quantity, V_pl_Rd: Line) -> Line:
    is_high = abs(V) > 0.5 * V_pl_Rd
    rho = where(is_high, minimum((2 * abs(V) / V_pl_Rd - 1) ** 2, 1) if is_high.any() else 0, 0)
    return section.let(symbol, rho, caption=Text("Reduction for shear", "Abminderung infolge Querkraft"))


def web_modulus(section: SectionSheet, is_plastic: Condition) -> Line:
    p = section.profile
    modulus = where(is_plastic, p.h_w**2 * p.t_w / 4, p.h_w**3 * p.t_w / (6 * p.h))
    return section.let(
        "W_w", modulus, CM3, Text("The web's part of the modulus", "Anteil des Stegs am Widerstandsmoment")
    )


def _reduced_by_shear(
    section: SectionSheet, plain: Resistances, shear: ShearResistances, forces: SectionForces
) -> ShearReduced:
    """The shear areas keep (1 − ρ) of their strength."""
    p, in_tension = section.profile, quietly(forces.N > 0)
    N_Rd, flanges = where(in_tension, plain.N_pl_Rd, plain.N_c_Rd), 2 * p.b * p.t_f
    share = (p.A - flanges) / p.A
    rho_z, rho_y = shear_reduction(section, "ρ_V,z", forces.V_z, shear.V_pl_z_Rd), None
    is_high = acts(rho_z)
    if forces.V_y is not None and shear.V_pl_y_Rd is not None:
        rho_y = shear_reduction(section, "ρ_V,y", forces.V_y, shear.V_pl_y_Rd)
        is_high = quietly(is_high | acts(rho_y))
    if not is_high.any():
        return ShearReduced(N_Rd, plain.M_c_y_Rd, plain.M_c_z_Rd, share)

    def left(symbol: str, whole: Quantity, web: Quantity, rest: Quantity, unit: Unit, id: str) -> Line:
        kept = whole - rho_z * web if rho_y is None else whole - rho_z * web - rho_y * rest
        return section.let(symbol, maximum(kept * p.f_y / section.basis.gamma_M0, 0), unit, id=id)

    with section.sheet.when(is_high):
        area = where(in_tension, p.A, plain.A_c)
        N_V = left("N_V,Rd", area, p.A_v_z, p.A - p.h_w * p.t_w, KN, "N_V_Rd")
        W_w = web_modulus(section, plain.parts.is_plastic)
        M_y = left("M_y,V,Rd", plain.W_y, W_w, maximum(plain.W_y - W_w, 0), KNM, "M_V_y_Rd")
        M_z: Quantity | None = None
        if plain.W_z is not None and plain.M_c_z_Rd is not None:
            M_z_V = left("M_z,V,Rd", plain.W_z, p.h_w * p.t_w**2 / 4, plain.W_z, KNM, "M_V_z_Rd")
            M_z = where(is_high, M_z_V, plain.M_c_z_Rd)
    share = where(is_high, (1 - rho_z) * share, share)
    return ShearReduced(where(is_high, N_V, N_Rd), where(is_high, M_y, plain.M_c_y_Rd), M_z, share)


def plastic_moment_share(n: Quantity, a: Quantity) -> Quantity:
    """M_N,y,Rd over M_pl,y,Rd, Eq. 6.36. Its upper limit covers the exemptions of Eq. 6.33 and 6.34."""
    return minimum((1 - n) / (1 - 0.5 * a), 1)


def reduced_resistances(
    section: SectionSheet, plain: Resistances, shear: ShearResistances, forces: SectionForces
) -> Reduced:
    sheet, is_plastic = section.sheet, plain.parts.is_plastic
    with sheet.clause(EN_1993_1_1, "6.2.8 and 6.2.10"):
        left = _reduced_by_shear(section, plain, shear, forces)
    with sheet.clause(EN_1993_1_1, "6.2.9"):
        n = section.let("n", minimum(ratio(abs(forces.N), left.N_Rd), 1))
        with sheet.when(is_plastic):
            a = section.let("a_w", minimum(left.web_share, 0.5))
        caption = Text("Bending resistance beside the axial force", "Biegetragfähigkeit bei Normalkraft")
        share = where(is_plastic, plastic_moment_share(n, a), 1 - n)
        M_N_y_Rd = section.let("M_N,y,Rd", left.M_y_Rd * share, KNM, caption, "M_N_y_Rd")
        M_N_z_Rd = None
        if left.M_z_Rd is not None:
            share = where(is_plastic, where(n <= a, 1, 1 - ((n - a) / (1 - a)) ** 2), 1 - n)
            M_N_z_Rd = section.let("M_N,z,Rd", left.M_z_Rd * share, KNM, id="M_N_z_Rd")
    return Reduced(left, n, M_N_y_Rd, M_N_z_Rd)


def check_by_class(
    section: SectionSheet, plain: Resistances, reduced: Reduced, forces: SectionForces
) -> None:
    sheet, left, is_plastic = section.sheet, reduced.by_shear, plain.parts.is_plastic
    with sheet.clause(EN_1993_1_1, "6.2.3 and 6.2.4"):
        section.check("axial", Text("Axial force", "Normalkraft"), forces.N, left.N_Rd, LARGER_SECTION)
    M_y_Rd = where(is_plastic, reduced.M_N_y_Rd, left.M_y_Rd)
    with sheet.clause(EN_1993_1_1, "6.2.5, 6.2.8 and 6.2.9"):
        section.check("bending_y", Text("Bending about y", "Biegung um y"), forces.M_y, M_y_Rd, _DEEPER)
    linear = ratio(abs(forces.N), left.N_Rd) + ratio(abs(forces.M_y), left.M_y_Rd)
    is_combined = acts(forces.N) & acts(forces.M_y)
    if forces.M_z is not None and reduced.M_N_z_Rd is not None and left.M_z_Rd is not None:
        with sheet.when(acts(forces.M_z)):
            M_z_Rd = where(is_plastic, reduced.M_N_z_Rd, left.M_z_Rd)
            with sheet.clause(EN_1993_1_1, "6.2.5, 6.2.8 and 6.2.9"):
                section.check(
                    "bending_z", Text("Bending about z", "Biegung um z"), forces.M_z, M_z_Rd, LARGER_FLANGES
                )
            with sheet.when(is_plastic & acts(forces.M_y)), sheet.clause(EN_1993_1_1, "Eq. 6.41"):
                beta = section.let("β", maximum(5 * reduced.n, 1))
                biaxial = ratio(abs(forces.M_y), M_y_Rd) ** 2 + ratio(abs(forces.M_z), M_z_Rd) ** beta
                title = Text("Biaxial bending and axial force", "Zweiachsige Biegung und Normalkraft")
                section.check("combined", title, biaxial, None, LARGER_SECTION)
        linear = linear + ratio(abs(forces.M_z), left.M_z_Rd)
        is_combined = is_combined | (acts(forces.M_z) & (acts(forces.N) | acts(forces.M_y)))
    with sheet.when(~is_plastic & is_combined), sheet.clause(EN_1993_1_1, "6.2.9.2 and 6.2.9.3"):
        section.check("combined", _COMBINED, linear, None, LARGER_SECTION)
