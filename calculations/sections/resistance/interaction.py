"""Bending, shear and axial force together, by the section's class: EN 1993-1-1, 6.2.8 to 6.2.10."""

from dataclasses import dataclass

from calculations.sections.resistance.context import ZERO, SectionForces
from calculations.sections.resistance.resistances import BENDING_Y, BENDING_Z, Resistances
from calculations.sections.resistance.shear import LARGER_FLANGES, ShearResistances
from calculations.sections.section import SectionContext
from calculations.sheet import (
    EN_1993_1_1,
    Condition,
    Line,
    Quantity,
    Text,
    acts,
    at_least,
    at_most,
    minimum,
    ratio,
    where,
)
from calculations.sheet.units import CM3, KN, KNM, Unit
from calculations.standards.en1993_1_1.section_resistance import biaxial_bending, reduction_for_shear

AXIAL_FORCE = Text("Axial force", "Normalkraft")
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
class Reduced:
    """The resistances beside the shear forces, and beside the axial force as well."""

    N_V_Rd: Quantity
    M_V_y_Rd: Quantity
    M_V_z_Rd: Quantity | None
    n: Line
    M_N_y_Rd: Line
    M_N_z_Rd: Line | None


def shear_reduction(section: SectionContext, symbol: str, V: Quantity, V_pl_Rd: Line) -> Line:
    caption = Text("Reduction for shear", "Abminderung infolge Querkraft")
    return section.let(symbol, reduction_for_shear(V, V_pl_Rd), caption=caption)


def web_modulus(section: SectionContext, is_plastic: Condition) -> Line:
    caption = Text("The web's part of the modulus", "Anteil des Stegs am Widerstandsmoment")
    web = section.profile.web
    return section.let("W_w", where(is_plastic, web.W_pl_y, web.W_el_y), CM3, caption)


def reduced_resistances(
    section: SectionContext, unreduced: Resistances, shear: ShearResistances, forces: SectionForces
) -> Reduced:
    """The shear areas keep (1 − ρ) of their strength."""
    sheet, p, web, is_plastic = (
        section.sheet,
        section.profile,
        section.profile.web,
        unreduced.parts.is_plastic,
    )
    rho_z = shear_reduction(section, "ρ_V,z", forces.V_z, shear.V_pl_z_Rd)
    rho_y = shear_reduction(section, "ρ_V,y", forces.V_y, shear.V_pl_y_Rd) if shear.V_pl_y_Rd else ZERO

    def remaining(
        symbol: str, whole: Quantity, in_web: Quantity, rest: Quantity, unit: Unit, id: str
    ) -> Line:
        resistance = (whole - rho_z * in_web - rho_y * rest) * p.f_y / section.basis.gamma_M0
        return section.let(symbol, at_least(resistance, 0), unit, id=id)

    in_tension, is_high = forces.N > 0, acts(rho_z) | acts(rho_y)
    N_Rd, W_y, W_z, web_share = (
        where(in_tension, unreduced.N_pl_Rd, unreduced.N_c_Rd),
        unreduced.W_y,
        unreduced.W_z,
        web.a,
    )
    M_y_Rd: Quantity = unreduced.M_c_y_Rd
    M_z_Rd: Quantity | None = unreduced.M_c_z_Rd
    if is_high.any():
        with sheet.clause(EN_1993_1_1, "6.2.8 and 6.2.10"), sheet.when(is_high):
            area = where(in_tension, p.A, unreduced.A_c)
            N_V = remaining("N_V,Rd", area, p.A_v_z, p.A - web.h * web.t, KN, "N_V_Rd")
            W_w = web_modulus(section, is_plastic)
            M_y_V = remaining("M_y,V,Rd", W_y, W_w, at_least(W_y - W_w, 0), KNM, "M_V_y_Rd")
            if W_z and M_z_Rd:
                M_z_Rd = where(is_high, remaining("M_z,V,Rd", W_z, web.W_pl_z, W_z, KNM, "M_V_z_Rd"), M_z_Rd)
        N_Rd, M_y_Rd, web_share = (
            where(is_high, N_V, N_Rd),
            where(is_high, M_y_V, M_y_Rd),
            (1 - rho_z) * web.a,
        )
    with sheet.clause(EN_1993_1_1, "6.2.9"):
        n = section.let("n", at_most(ratio(abs(forces.N), N_Rd), 1))
        with sheet.when(is_plastic):
            a = section.let("a_w", minimum(web_share, 0.5))

        def beside_N(axis: str, M_Rd: Quantity, caption: Text | None = None) -> Line:
            moment = where(is_plastic, p.plastic_moment(axis, M_Rd, n, a), M_Rd * (1 - n))
            return section.let(f"M_N,{axis},Rd", moment, KNM, caption, f"M_N_{axis}_Rd")

        caption = Text("Bending resistance with the axial force", "Biegetragfähigkeit bei Normalkraft")
        M_N_y_Rd = beside_N("y", M_y_Rd, caption)
        return Reduced(N_Rd, M_y_Rd, M_z_Rd, n, M_N_y_Rd, beside_N("z", M_z_Rd) if M_z_Rd else None)


def check_by_class(
    section: SectionContext, unreduced: Resistances, reduced: Reduced, forces: SectionForces
) -> None:
    sheet, is_plastic = section.sheet, unreduced.parts.is_plastic
    N, M_y, M_z = forces.N, forces.M_y, forces.M_z
    with sheet.clause(EN_1993_1_1, "6.2.3 and 6.2.4"):
        section.check("axial", AXIAL_FORCE, N, reduced.N_V_Rd, LARGER_SECTION)
    linear = ratio(abs(N), reduced.N_V_Rd) + ratio(abs(M_y), reduced.M_V_y_Rd)
    with sheet.clause(EN_1993_1_1, "6.2.5, 6.2.8 and 6.2.9"):
        M_y_Rd = where(is_plastic, reduced.M_N_y_Rd, reduced.M_V_y_Rd)
        section.check("bending_y", BENDING_Y, M_y, M_y_Rd, _DEEPER)
        if reduced.M_N_z_Rd and reduced.M_V_z_Rd:
            linear += ratio(abs(M_z), reduced.M_V_z_Rd)
            M_z_Rd = where(is_plastic, reduced.M_N_z_Rd, reduced.M_V_z_Rd)
            with sheet.when(acts(M_z)):
                section.check("bending_z", BENDING_Z, M_z, M_z_Rd, LARGER_FLANGES)
            with sheet.when(is_plastic & acts(M_y) & acts(M_z)), sheet.clause(EN_1993_1_1, "6.2.9.1(6)"):
                alpha, beta = section.profile.biaxial_exponents(reduced.n)
                biaxial = biaxial_bending(M_y, M_z, M_y_Rd, M_z_Rd, alpha, section.let("β", beta))
                title = Text("Biaxial bending and axial force", "Zweiachsige Biegung und Normalkraft")
                section.check("combined", title, biaxial, None, LARGER_SECTION)
    is_combined = (acts(N) & acts(M_y)) | (acts(M_z) & (acts(N) | acts(M_y)))
    with sheet.when(~is_plastic & is_combined), sheet.clause(EN_1993_1_1, "6.2.9.2 and 6.2.9.3"):
        section.check("combined", _COMBINED, linear, None, LARGER_SECTION)
