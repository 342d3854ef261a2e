"""What EN 1993-1-5 asks of a slender web besides shear buckling: sections 4.6, 7.1 and 8."""

from calculations.sections.resistance.context import SectionForces, SectionSheet, quietly
from calculations.sections.resistance.interaction import plastic_moment_share
from calculations.sections.resistance.resistances import Resistances
from calculations.sections.resistance.shear import THICKER_WEB
from calculations.sheet import (
    EN_1993_1_5,
    Constant,
    Line,
    Quantity,
    Text,
    maximum,
    minimum,
    ratio,
    sqrt,
    where,
)
from calculations.sheet.units import CM2, KNM, MPA

_FLANGE_INDUCED = Text(
    "The compressed flange can buckle into so slender a web. Thicken the web.",
    "Der Druckflansch kann in einen so schlanken Steg hineinknicken. Wählen Sie den Steg dicker.",
)


def direct_stress_ratio(section: SectionSheet, plain: Resistances, forces: SectionForces) -> Quantity:
    """η_1 of 4.6: elastic in every class, with the effective section in class 4."""
    p, effective, is_slender = section.profile, plain.effective, plain.parts.is_slender
    W_y = p.W_el_y if effective is None else where(is_slender, effective.W_eff_y, p.W_el_y)
    stress = abs(forces.N) / where(quietly(forces.N > 0), p.A, plain.A_c) + abs(forces.M_y) / W_y
    if forces.M_z is not None and plain.W_z is not None:
        stress = stress + abs(forces.M_z) / where(is_slender, plain.W_z, section.minor.W_el_z)
    return stress / (p.f_y / section.basis.gamma_M0)


def _compressed_flange(section: SectionSheet, plain: Resistances) -> Quantity:
    whole = section.profile.b * section.profile.t_f
    if plain.effective is None:
        return whole
    return where(plain.parts.is_slender, whole - plain.effective.lost_flange, whole)


def check_buckling_interaction(
    section: SectionSheet, plain: Resistances, V_b_Rd: Line | None, forces: SectionForces
) -> None:
    if V_b_Rd is None or not (is_high := abs(forces.V_z) > 0.5 * V_b_Rd).any():
        return
    sheet, p = section.sheet, section.profile
    N = abs(forces.N)
    caption = Text("Shear buckling and bending interact", "Schubbeulen und Biegung wirken zusammen")
    with sheet.clause(EN_1993_1_5, "7.1"), sheet.when(is_high, caption):
        f_yd = section.let("f_yd", p.f_y / section.basis.gamma_M0, MPA)
        caption = Text("Effective compressed flange", "Wirksamer Druckflansch")
        A_fc = section.let("A_fc", _compressed_flange(section, plain), CM2, caption)
        lost = section.let("ΔA_fc", p.b * p.t_f - A_fc, CM2)
        M_f = section.let("M_f", A_fc * (p.h - p.t_f) * f_yd, KNM, Text("Flanges alone", "Flansche allein"))
        caption = Text("Effective flanges and the whole web", "Wirksame Flansche und voller Steg")
        W_pl = p.W_pl_y - lost * (p.h - p.t_f) / 2 - lost**2 / (4 * p.t_w)
        M_pl = section.let("M_pl", maximum(W_pl * f_yd, M_f), KNM, caption)
        n = section.let("n_pl", minimum(N / ((p.A - 2 * lost) * f_yd), 1))
        a = section.let("a_pl", minimum((p.A - 2 * p.b * p.t_f) / p.A, 0.5))
        M_pl_Rd = section.let("M_pl,N,Rd", M_pl * plastic_moment_share(n, a), KNM)
        web_is_compressed = -p.h_w * p.t_w * f_yd >= forces.N
        flanges = minimum(M_f * maximum(1 - N / (2 * A_fc * f_yd), 0), M_pl_Rd)
        M_f_Rd = section.let("M_f,Rd", where(web_is_compressed, 0, flanges), KNM, id="M_f_Rd")
        bending = ratio(abs(forces.M_y), M_pl_Rd)
        if forces.M_z is not None and plain.M_c_z_Rd is not None:
            bending = bending + abs(forces.M_z) / plain.M_c_z_Rd
        eta_1 = section.let(
            "η̄_1", where(quietly(web_is_compressed), direct_stress_ratio(section, plain, forces), bending)
        )
        eta_3 = section.let("η̄_3", abs(forces.V_z) / V_b_Rd)
        share = section.let("η̄_f", ratio(M_f_Rd, M_pl_Rd))
        needs_web = eta_1 >= share
        with sheet.when(~needs_web):
            sheet.remark(
                Text("The flanges alone carry the moment.", "Die Flansche allein tragen das Moment.")
            )
        with sheet.when(needs_web):
            title = Text("Shear buckling with bending", "Schubbeulen mit Biegung")
            total = eta_1 + (1 - share) * (2 * eta_3 - 1) ** 2
            section.check("shear_buckling_interaction", title, total, None, THICKER_WEB)


def require_stable_flange(section: SectionSheet, plain: Resistances) -> None:
    p = section.profile
    with section.sheet.clause(EN_1993_1_5, "8"):
        k = where(plain.parts.is_plastic, Constant(0.4), 0.55)
        limit = section.let(
            "(h/t)_max", k * p.E / p.f_yf * sqrt(p.h_w * p.t_w / _compressed_flange(section, plain))
        )
        title = Text("Flange-induced buckling", "Flanschinduziertes Stegbeulen")
        rule = p.h_w / p.t_w <= limit
        section.sheet.require(
            "flange_induced_buckling", title, rule, key=f"{p.key}.section", hint=_FLANGE_INDUCED
        )
