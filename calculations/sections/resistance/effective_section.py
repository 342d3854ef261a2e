"""The effective section of class 4: A_eff in pure compression, W_eff in pure bending."""

from dataclasses import dataclass

from calculations.sections.resistance.classification import Classification
from calculations.sections.resistance.context import SectionSheet
from calculations.sections.resistance.plate_rules import (
    internal_buckling_factor,
    outstand_buckling_factor,
    plate_rules,
)
from calculations.sheet import EN_1993_1_5, Constant, Line, Quantity, Text, maximum, minimum, sqrt, where
from calculations.sheet.units import CM2, CM3, CM4, MM


@dataclass(frozen=True)
class EffectiveSection:
    rho_f: Line
    rho_w: Line
    lost_flange: Line
    """The area that one compressed flange loses."""
    A_eff: Line
    gap: Line
    """The length of web that is lost in bending."""
    z_gap: Line
    """Its middle, from the gross section's centroid towards the compressed flange."""
    e_y: Line
    I_eff_y: Line
    W_eff_y: Line
    W_eff_z: Line | None


def effective_section(
    section: SectionSheet, parts: Classification, *, with_minor_axis: bool
) -> EffectiveSection:
    p, c_f, c_w = section.profile, parts.c_f, parts.c_w
    with section.sheet.clause(*plate_rules(p).widths_clause):
        caption = Text("Flange in uniform compression", "Flansch unter gleichmäßigem Druck")
        slenderness = section.let(
            "λ̄_p,f", _slenderness(section, c_f / p.t_f, 0.43), caption=caption, id="lambda_p_flange"
        )
        rho_f = section.let("ρ_f", _outstand_rho(section, slenderness), id="rho_flange")
        caption = Text("Area that a compressed flange loses", "Ausfallfläche eines gedrückten Flansches")
        lost = section.let("ΔA_f", 2 * (1 - rho_f) * c_f * p.t_f, CM2, caption)

        caption = Text("Web in uniform compression", "Steg unter gleichmäßigem Druck")
        slenderness = section.let(
            "λ̄_p,w", _slenderness(section, c_w / p.t_w, 4), caption=caption, id="lambda_p_web"
        )
        rho_w = section.let("ρ_w", _internal_rho(section, slenderness, Constant(1)), id="rho_web")
    with section.sheet.clause(EN_1993_1_5, "4.3(3)"):
        caption = Text("Effective area in compression", "Wirksame Fläche bei Druck")
        A_eff = section.let("A_eff", p.A - 2 * lost - (1 - rho_w) * c_w * p.t_w, CM2, caption, "A_eff")

    z_f = section.let("z_f", (p.h - p.t_f) / 2, MM)
    gap, z_gap = _web_in_bending(section, c_w, lost, z_f)
    with section.sheet.clause(EN_1993_1_5, "4.3(4)"):
        caption = Text("Effective section in bending about y", "Wirksamer Querschnitt bei Biegung um y")
        A_y = section.let("A_eff,y", p.A - lost - gap * p.t_w, CM2, caption)
        caption = Text("Shift of the centroid", "Verschiebung des Schwerpunkts")
        e_y = section.let("e_y", (lost * z_f + gap * p.t_w * z_gap) / A_y, MM, caption)
        I_lost = section.let(
            "ΔI_y", lost * (z_f**2 + p.t_f**2 / 12) + gap * p.t_w * (z_gap**2 + gap**2 / 12), CM4
        )
        I_eff = section.let("I_eff,y", p.I_y - I_lost - A_y * e_y**2, CM4, id="I_eff_y")
        W_eff = section.let("W_eff,y", I_eff / (p.h / 2 + e_y), CM3, id="W_eff_y")
    W_eff_z = _minor_axis(section, c_f) if with_minor_axis else None
    return EffectiveSection(rho_f, rho_w, lost, A_eff, gap, z_gap, e_y, I_eff, W_eff, W_eff_z)


def _web_in_bending(section: SectionSheet, c: Line, lost_flange: Line, z_f: Line) -> tuple[Line, Line]:
    p = section.profile
    with section.sheet.clause(EN_1993_1_5, "4.4(3) and Table 4.1"):
        caption = Text(
            "Web in bending: shift of the centroid, with the effective flange and the whole web",
            "Steg bei Biegung: Schwerpunktverschiebung mit wirksamem Flansch und vollem Steg",
        )
        shift = section.let("e_f", lost_flange * z_f / (p.A - lost_flange), MM, caption)
        psi = section.let("ψ_M", (shift - c / 2) / (shift + c / 2))
        k_sigma = section.let("k_σ,M", where(psi.equals(-1), 23.9, internal_buckling_factor(psi)))
        slenderness = section.let(
            "λ̄_p,M", _slenderness(section, c / p.t_w, k_sigma), id="lambda_p_web_bending"
        )
        with section.sheet.clause(*plate_rules(p).widths_clause):
            rho = section.let("ρ_M", _internal_rho(section, slenderness, psi), id="rho_web_bending")
        b_c = section.let(
            "b_c", where(psi < 0, c / (1 - psi), c), MM, Text("Compressed width", "Gedrückte Breite")
        )
        b_e1 = section.let("b_e1", where(psi < 0, 0.4, 2 / (5 - psi)) * rho * b_c, MM)
        gap = section.let(
            "Δb_w", (1 - rho) * b_c, MM, Text("Lost width of the web", "Ausfallbreite des Stegs")
        )
        return gap, section.let("z_w", c / 2 - b_e1 - gap / 2, MM)


def _minor_axis(section: SectionSheet, c: Line) -> Line:
    p = section.profile
    with section.sheet.clause(EN_1993_1_5, "4.4 and Table 4.2"):
        caption = Text("Flanges in bending about z", "Flansche bei Biegung um z")
        psi = section.let("ψ_z", 1 - 2 * c / p.b, caption=caption)
        k_sigma = section.let("k_σ,z", outstand_buckling_factor(psi))
        slenderness = section.let("λ̄_p,z", _slenderness(section, c / p.t_f, k_sigma))
        with section.sheet.clause(*plate_rules(p).widths_clause):
            rho = section.let("ρ_f,z", _outstand_rho(section, slenderness))
        tip = section.let("Δb_z", (1 - rho) * c, MM)
        lost = section.let("ΔA_z", 2 * tip * p.t_f, CM2)
        y = section.let("y_f", (p.b - tip) / 2, MM)
        e_z = section.let("e_z", lost * y / (p.A - lost), MM)
        I_eff = section.let(
            "I_eff,z", section.minor.I_z - lost * (y**2 + tip**2 / 12) - (p.A - lost) * e_z**2, CM4
        )
        return section.let("W_eff,z", I_eff / maximum(p.b / 2 - tip + e_z, p.b / 2 - e_z), CM3, id="W_eff_z")


def _slenderness(section: SectionSheet, c_over_t: Quantity, k_sigma: Quantity | float) -> Quantity:
    return c_over_t / (28.4 * section.profile.epsilon * sqrt(k_sigma))


def _outstand_rho(section: SectionSheet, slenderness: Line) -> Quantity:
    plateau, k = plate_rules(section.profile).outstand_rho
    return where(slenderness <= plateau, 1, minimum((slenderness - k) / slenderness**2, 1))


def _internal_rho(section: SectionSheet, slenderness: Line, psi: Quantity) -> Quantity:
    if section.profile.grade.stainless:
        plateau, k = plate_rules(section.profile).internal_rho
        return where(slenderness <= plateau, 1, minimum(0.772 / slenderness - k / slenderness**2, 1))
    stocky = slenderness <= 0.5 + sqrt(0.085 - 0.055 * psi)
    return where(stocky, 1, (slenderness - 0.055 * (3 + psi)) / slenderness**2)
