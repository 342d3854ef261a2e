"""Bending, shear and axial force together, by the section's class: EN 1993-1-1, 6.2.8 to 6.2.10."""

from typing import NamedTuple

from calculations.sections.resistance.context import ZERO, SectionForces
from calculations.sections.resistance.resistances import BENDING_Y, BENDING_Z, Resistances
from calculations.sections.resistance.shear import LARGER_FLANGES, ShearResistances
from calculations.sections.section import SectionContext
from calculations.sheet import EN_1993_1_1, Condition, Line, Quantity, Text
from calculations.sheet.quantity import acts, at_least, at_most, minimum, ratio, where
from calculations.sheet.units import CM3, KN, KNM
from calculations.standards.en1993_1_1.section_resistance import biaxial_bending, reduction_for_shear

CHECKS = Text("Checks of the section", "Querschnittsnachweise")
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


class Reduced(NamedTuple):
    """The resistances reduced for shear, and for the axial force as well."""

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
    sheet, profile, is_plastic = section.sheet, section.profile, unreduced.classification.is_plastic
    rho_z = shear_reduction(section, "ρ_V,z", forces.V_z, shear.V_pl_z_Rd)
    rho_y = shear_reduction(section, "ρ_V,y", forces.V_y, shear.V_pl_y_Rd) if shear.V_pl_y_Rd else ZERO

    def remaining(whole: Quantity, in_web: Quantity, rest: Quantity) -> Quantity:
        return at_least((whole - rho_z * in_web - rho_y * rest) * profile.f_y / section.basis.gamma_M0, 0)

    in_tension, web, A, W_y, W_z = forces.N > 0, profile.web, profile.A, unreduced.W_y, unreduced.W_z
    N_Rd, web_share = where(in_tension, unreduced.N_pl_Rd, unreduced.N_c_Rd), web.a
    M_y_Rd: Quantity = unreduced.M_c_y_Rd
    M_z_Rd: Quantity | None = unreduced.M_c_z_Rd
    if (is_high := acts(rho_z) | acts(rho_y)).any():
        with sheet.clause(EN_1993_1_1, "6.2.8 and 6.2.10"), sheet.when(is_high):
            axial = remaining(where(in_tension, A, unreduced.A_c), profile.A_v_z, A - web.h * web.t)
            N_Rd = where(is_high, section.let("N_V,Rd", axial, KN, id="N_V_Rd"), N_Rd)
            W_w, web_share = web_modulus(section, is_plastic), (1 - rho_z) * web.a
            about_y = remaining(W_y, W_w, at_least(W_y - W_w, 0))
            M_y_Rd = where(is_high, section.let("M_y,V,Rd", about_y, KNM, id="M_V_y_Rd"), M_y_Rd)
            if W_z and M_z_Rd:
                about_z = remaining(W_z, web.W_pl_z, W_z)
                M_z_Rd = where(is_high, section.let("M_z,V,Rd", about_z, KNM, id="M_V_z_Rd"), M_z_Rd)
    with sheet.clause(EN_1993_1_1, "6.2.9"):
        n = section.let("n", at_most(ratio(abs(forces.N), N_Rd), 1))
        with sheet.when(is_plastic):
            a = section.let("a_w", minimum(web_share, 0.5))

        def with_N(axis: str, M_Rd: Quantity, caption: Text | None = None) -> Line:
            moment = where(is_plastic, profile.plastic_moment(axis, M_Rd, n, a), M_Rd * (1 - n))
            return section.let(f"M_N,{axis},Rd", moment, KNM, caption, f"M_N_{axis}_Rd")

        caption = Text("Bending resistance with the axial force", "Biegetragfähigkeit bei Normalkraft")
        M_N_y_Rd = with_N("y", M_y_Rd, caption)
        return Reduced(N_Rd, M_y_Rd, M_z_Rd, n, M_N_y_Rd, with_N("z", M_z_Rd) if M_z_Rd else None)


def check_by_class(
    section: SectionContext, unreduced: Resistances, reduced: Reduced, forces: SectionForces
) -> None:
    sheet, is_plastic = section.sheet, unreduced.classification.is_plastic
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
