"""The effective I-section of class 4: A_eff in pure compression, W_eff in pure bending."""

from typing import TYPE_CHECKING

from calculations.sections.section import EffectiveSection, SectionContext
from calculations.sheet import EN_1993_1_5, Constant, Line, Text, maximum, where
from calculations.sheet.units import CM2, CM3, CM4, MM
from calculations.standards.en1993_1_5.effective_widths import (
    internal_k_sigma,
    outstand_k_sigma,
    plate_slenderness,
)

if TYPE_CHECKING:
    from calculations.sections.i_section import Profile


def effective_section(
    section: SectionContext, p: "Profile", c_f: Line, c_w: Line, about_z: bool
) -> EffectiveSection:
    let, rules = section.let, section.basis.rules
    caption = Text("Flange in uniform compression", "Flansch unter gleichmäßigem Druck")
    slenderness = let(
        "λ̄_p,f", plate_slenderness(c_f, p.t_f, p.epsilon, 0.43), caption=caption, id="lambda_p_flange"
    )
    rho_f = let("ρ_f", rules.outstand_rho(slenderness), id="rho_flange")
    caption = Text("Web in uniform compression", "Steg unter gleichmäßigem Druck")
    slenderness = let(
        "λ̄_p,w", plate_slenderness(c_w, p.t_w, p.epsilon, 4), caption=caption, id="lambda_p_web"
    )
    rho_w = let("ρ_w", rules.internal_rho(slenderness, Constant(1)), id="rho_web")
    with section.sheet.clause(EN_1993_1_5, "4.3(3)"):
        caption = Text("Ineffective area of a compressed flange", "Ausfallfläche eines gedrückten Flansches")
        lost = let("ΔA_f", 2 * (1 - rho_f) * c_f * p.t_f, CM2, caption)
        caption = Text("Effective area in compression", "Wirksame Fläche bei Druck")
        A_eff = let("A_eff", p.A - 2 * lost - (1 - rho_w) * c_w * p.t_w, CM2, caption, "A_eff")
    with section.sheet.clause(EN_1993_1_5, "4.3(4)"):
        z_f = let("z_f", (p.h - p.t_f) / 2, MM)
        gap, z_gap = _web_in_bending(section, p, c_w, lost, z_f)
        caption = Text("Effective section in bending about y", "Wirksamer Querschnitt bei Biegung um y")
        A_y = let("A_eff,y", p.A - lost - gap * p.t_w, CM2, caption)
        caption = Text("Shift of the centroid", "Verschiebung des Schwerpunkts")
        e_y = let("e_y", (lost * z_f + gap * p.t_w * z_gap) / A_y, MM, caption)
        I_lost = let("ΔI_y", lost * (z_f**2 + p.t_f**2 / 12) + gap * p.t_w * (z_gap**2 + gap**2 / 12), CM4)
        I_eff = let("I_eff,y", p.I_y - I_lost - A_y * e_y**2, CM4, id="I_eff_y")
        W_eff = let("W_eff,y", I_eff / (p.h / 2 + e_y), CM3, id="W_eff_y")
    W_eff_z = _modulus_about_z(section, p, c_f) if about_z else None
    shape, tip = p.shape, float((1 - rho_f) * c_f)
    tips = [(y * (shape.b - tip) / 2, z * float(z_f), tip, shape.t_f) for z in (-1, 1) for y in (-1, 1)]
    in_compression = [(0, 0, shape.t_w, float((1 - rho_w) * c_w)), *tips]
    in_bending = [(0, -float(z_gap), shape.t_w, float(gap)), *tips[:2]]
    return EffectiveSection(A_eff, e_y, I_eff, W_eff, W_eff_z, lost, (in_compression, in_bending))


def _web_in_bending(
    section: SectionContext, p: "Profile", c: Line, lost_flange: Line, z_f: Line
) -> tuple[Line, Line]:
    """The ineffective length of web, and its middle from the centroid towards the compressed flange."""
    let = section.let
    with section.sheet.clause(EN_1993_1_5, "4.4(3) and Table 4.1"):
        caption = Text(
            "Web in bending: shift of the centroid, with the effective flange and the whole web",
            "Steg bei Biegung: Schwerpunktverschiebung mit wirksamem Flansch und vollem Steg",
        )
        shift = let("e_f", lost_flange * z_f / (p.A - lost_flange), MM, caption)
        psi = let("ψ_M", (shift - c / 2) / (shift + c / 2))
        k_sigma = let("k_σ,M", where(psi.equals(-1), 23.9, internal_k_sigma(psi)))
        slenderness = let("λ̄_p,M", plate_slenderness(c, p.t_w, p.epsilon, k_sigma), id="lambda_p_web_bending")
        rho = let("ρ_M", section.basis.rules.internal_rho(slenderness, psi), id="rho_web_bending")
        b_c = let("b_c", where(psi < 0, c / (1 - psi), c), MM, Text("Compressed width", "Gedrückte Breite"))
        b_e1 = let("b_e1", where(psi < 0, 0.4, 2 / (5 - psi)) * rho * b_c, MM)
        gap = let(
            "Δb_w", (1 - rho) * b_c, MM, Text("Ineffective width of the web", "Ausfallbreite des Stegs")
        )
        return gap, let("z_w", c / 2 - b_e1 - gap / 2, MM)


def _modulus_about_z(section: SectionContext, p: "Profile", c: Line) -> Line:
    let = section.let
    with section.sheet.clause(EN_1993_1_5, "4.4 and Table 4.2"):
        caption = Text("Flanges in bending about z", "Flansche bei Biegung um z")
        psi = let("ψ_z", 1 - 2 * c / p.b, caption=caption)
        k_sigma = let("k_σ,z", outstand_k_sigma(psi))
        slenderness = let("λ̄_p,z", plate_slenderness(c, p.t_f, p.epsilon, k_sigma))
        rho = let("ρ_f,z", section.basis.rules.outstand_rho(slenderness))
        tip = let("Δb_z", (1 - rho) * c, MM)
        lost = let("ΔA_z", 2 * tip * p.t_f, CM2)
        y = let("y_f", (p.b - tip) / 2, MM)
        e_z = let("e_z", lost * y / (p.A - lost), MM)
        I_eff = let("I_eff,z", p.I_z - lost * (y**2 + tip**2 / 12) - (p.A - lost) * e_z**2, CM4)
        return let("W_eff,z", I_eff / maximum(p.b / 2 - tip + e_z, p.b / 2 - e_z), CM3, id="W_eff_z")
