"""The effective I-section of class 4: A_eff in pure compression, W_eff in pure bending."""

from typing import TYPE_CHECKING

from calculations.sections.section import EffectiveSection, SectionContext
from calculations.sheet import EN_1993_1_5, Constant, Line, Text, maximum, where
from calculations.sheet.units import CM2, CM3, CM4, MM
from calculations.standards.en1993_1_5 import effective_widths as widths

if TYPE_CHECKING:
    from calculations.sections.i_section import Profile


def effective_section(
    section: SectionContext, profile: "Profile", c_f: Line, c_w: Line, about_z: bool
) -> EffectiveSection:
    let, rules, t_f, t_w = section.let, section.basis.rules, profile.t_f, profile.t_w
    caption = Text("Flange in uniform compression", "Flansch unter gleichmäßigem Druck")
    slenderness = widths.plate_slenderness(c_f, t_f, profile.epsilon, 0.43)
    slenderness = let("λ̄_p,f", slenderness, caption=caption, id="lambda_p_flange")
    rho_f = let("ρ_f", rules.outstand_rho(slenderness), id="rho_flange")
    caption = Text("Web in uniform compression", "Steg unter gleichmäßigem Druck")
    slenderness = widths.plate_slenderness(c_w, t_w, profile.epsilon, 4)
    slenderness = let("λ̄_p,w", slenderness, caption=caption, id="lambda_p_web")
    rho_w = let("ρ_w", rules.internal_rho(slenderness, Constant(1)), id="rho_web")
    with section.sheet.clause(EN_1993_1_5, "4.3(3)"):
        caption = Text("Ineffective area of a compressed flange", "Ausfallfläche eines gedrückten Flansches")
        lost = let("ΔA_f", 2 * (1 - rho_f) * c_f * t_f, CM2, caption)
        caption = Text("Effective area in compression", "Wirksame Fläche bei Druck")
        A_eff = let("A_eff", profile.A - 2 * lost - (1 - rho_w) * c_w * t_w, CM2, caption, "A_eff")
    with section.sheet.clause(EN_1993_1_5, "4.3(4)"):
        z_f = let("z_f", (profile.h - t_f) / 2, MM)
        gap, z_gap = _web_in_bending(section, profile, c_w, lost, z_f)
        caption = Text("Effective section in bending about y", "Wirksamer Querschnitt bei Biegung um y")
        A_y = let("A_eff,y", profile.A - lost - gap * t_w, CM2, caption)
        caption = Text("Shift of the centroid", "Verschiebung des Schwerpunkts")
        e_y = let("e_y", (lost * z_f + gap * t_w * z_gap) / A_y, MM, caption)
        I_lost = let("ΔI_y", lost * (z_f**2 + t_f**2 / 12) + gap * t_w * (z_gap**2 + gap**2 / 12), CM4)
        I_eff = let("I_eff,y", profile.I_y - I_lost - A_y * e_y**2, CM4, id="I_eff_y")
        W_eff = let("W_eff,y", I_eff / (profile.h / 2 + e_y), CM3, id="W_eff_y")
    W_eff_z = _modulus_about_z(section, profile, c_f) if about_z else None
    shape, tip = profile.shape, float((1 - rho_f) * c_f)
    tips = [(y * (shape.b - tip) / 2, z * float(z_f), tip, shape.t_f) for z in (-1, 1) for y in (-1, 1)]
    in_compression = [(0, 0, shape.t_w, float((1 - rho_w) * c_w)), *tips]
    in_bending = [(0, -float(z_gap), shape.t_w, float(gap)), *tips[:2]]
    return EffectiveSection(A_eff, e_y, I_eff, W_eff, W_eff_z, lost, (in_compression, in_bending))


def _web_in_bending(
    section: SectionContext, profile: "Profile", c: Line, lost_flange: Line, z_f: Line
) -> tuple[Line, Line]:
    """The ineffective length of web, and its middle from the centroid towards the compressed flange."""
    let = section.let
    with section.sheet.clause(EN_1993_1_5, "4.4(3) and Table 4.1"):
        caption = Text(
            "Web in bending: shift of the centroid, with the effective flange and the whole web",
            "Steg bei Biegung: Schwerpunktverschiebung mit wirksamem Flansch und vollem Steg",
        )
        shift = let("e_f", lost_flange * z_f / (profile.A - lost_flange), MM, caption)
        psi = let("ψ_M", (shift - c / 2) / (shift + c / 2))
        k_sigma = let("k_σ,M", where(psi.equals(-1), 23.9, widths.internal_k_sigma(psi)))
        slenderness = widths.plate_slenderness(c, profile.t_w, profile.epsilon, k_sigma)
        slenderness = let("λ̄_p,M", slenderness, id="lambda_p_web_bending")
        rho = let("ρ_M", section.basis.rules.internal_rho(slenderness, psi), id="rho_web_bending")
        b_c = let("b_c", widths.compressed_width(c, psi), MM, Text("Compressed width", "Gedrückte Breite"))
        b_e1 = let("b_e1", widths.b_e1(rho * b_c, psi), MM)
        gap = let("Δb_w", (1 - rho) * b_c, MM, Text("Ineffective width", "Ausfallbreite"))
        return gap, let("z_w", c / 2 - b_e1 - gap / 2, MM)


def _modulus_about_z(section: SectionContext, profile: "Profile", c: Line) -> Line:
    let = section.let
    with section.sheet.clause(EN_1993_1_5, "4.4 and Table 4.2"):
        caption = Text("Flanges in bending about z", "Flansche bei Biegung um z")
        psi = let("ψ_z", 1 - 2 * c / profile.b, caption=caption)
        k_sigma = let("k_σ,z", widths.outstand_k_sigma(psi))
        slenderness = let("λ̄_p,z", widths.plate_slenderness(c, profile.t_f, profile.epsilon, k_sigma))
        rho = let("ρ_f,z", section.basis.rules.outstand_rho(slenderness))
        tip = let("Δb_z", (1 - rho) * c, MM)
        lost = let("ΔA_z", 2 * tip * profile.t_f, CM2)
        y = let("y_f", (profile.b - tip) / 2, MM)
        e_z = let("e_z", lost * y / (profile.A - lost), MM)
        I_eff = let("I_eff,z", profile.I_z - lost * (y**2 + tip**2 / 12) - (profile.A - lost) * e_z**2, CM4)
        edge = maximum(profile.b / 2 - tip + e_z, profile.b / 2 - e_z)
        return let("W_eff,z", I_eff / edge, CM3, id="W_eff_z")
