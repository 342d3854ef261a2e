"""What EN 1993-1-5 asks of the slender web of an I-section besides shear buckling: 4.6, 7.1 and 8."""

from calculations.sections.resistance.context import SectionForces, SectionSheet
from calculations.sections.resistance.resistances import Resistances
from calculations.sections.resistance.shear import THICKER_WEB
from calculations.sheet import EN_1993_1_5, Constant, Line, Quantity, Text, at_least, at_most, ratio, where
from calculations.sheet.units import CM2, KNM, MPA
from calculations.standards.en1993_1_5.slender_webs import bending_with_shear, flange_induced_limit

_FLANGES_ALONE = Text("The flanges alone carry the moment.", "Die Flansche allein tragen das Moment.")
_FLANGE_INDUCED = Text(
    "The compressed flange can buckle into so slender a web. Thicken the web.",
    "Der Druckflansch kann in einen so schlanken Steg hineinknicken. Wählen Sie den Steg dicker.",
)


def direct_stress_ratio(section: SectionSheet, unreduced: Resistances, forces: SectionForces) -> Quantity:
    """η_1 of 4.6: elastic in every class, with the effective section in class 4."""
    p, effective, is_slender = section.profile, unreduced.effective, unreduced.parts.is_slender
    W_y = p.W_el_y if effective is None else where(is_slender, effective.W_eff_y, p.W_el_y)
    stress = abs(forces.N) / where(forces.N > 0, p.A, unreduced.A_c) + abs(forces.M_y) / W_y
    if unreduced.W_z is not None:
        stress += abs(forces.M_z) / where(is_slender, unreduced.W_z, p.W_el_z)
    return stress / (p.f_y / section.basis.gamma_M0)


def _compressed_flange(section: SectionSheet, unreduced: Resistances) -> Quantity:
    whole = section.profile.b * section.profile.t_f
    if unreduced.effective is None:
        return whole
    return where(unreduced.parts.is_slender, whole - unreduced.effective.lost_flange, whole)


def check_buckling_interaction(
    section: SectionSheet, unreduced: Resistances, V_b_Rd: Line | None, forces: SectionForces
) -> None:
    if V_b_Rd is None or not (is_high := abs(forces.V_z) > 0.5 * V_b_Rd).any():
        return
    sheet, p, N = section.sheet, section.profile, abs(forces.N)
    caption = Text("Shear buckling and bending interact", "Schubbeulen und Biegung wirken zusammen")
    with sheet.clause(EN_1993_1_5, "7.1"), sheet.when(is_high, caption):
        f_yd = section.let("f_yd", p.f_y / section.basis.gamma_M0, MPA)
        caption = Text("Effective compressed flange", "Wirksamer Druckflansch")
        A_fc = section.let("A_fc", _compressed_flange(section, unreduced), CM2, caption)
        lost = section.let("ΔA_fc", p.b * p.t_f - A_fc, CM2)
        M_f = section.let("M_f", A_fc * (p.h - p.t_f) * f_yd, KNM, Text("Flanges alone", "Flansche allein"))
        caption = Text("Effective flanges and the whole web", "Wirksame Flansche und voller Steg")
        W_pl = p.W_pl_y - lost * (p.h - p.t_f) / 2 - lost**2 / (4 * p.t_w)
        M_pl = section.let("M_pl", at_least(W_pl * f_yd, M_f), KNM, caption)
        n = section.let("n_pl", at_most(N / ((p.A - 2 * lost) * f_yd), 1))
        a = section.let("a_pl", at_most(p.web.a, 0.5))
        M_pl_Rd = section.let("M_pl,N,Rd", p.plastic_moment("y", M_pl, n, a), KNM)
        web_is_compressed = -p.h_w * p.t_w * f_yd >= forces.N
        flanges = at_most(M_f * at_least(1 - N / (2 * A_fc * f_yd), 0), M_pl_Rd)
        M_f_Rd = section.let("M_f,Rd", where(web_is_compressed, 0, flanges), KNM, id="M_f_Rd")
        bending = ratio(abs(forces.M_y), M_pl_Rd)
        if unreduced.M_c_z_Rd is not None:
            bending += abs(forces.M_z) / unreduced.M_c_z_Rd
        elastic = direct_stress_ratio(section, unreduced, forces)
        eta_1 = section.let("η̄_1", where(web_is_compressed, elastic, bending))
        eta_3 = section.let("η̄_3", abs(forces.V_z) / V_b_Rd)
        share = section.let("η̄_f", ratio(M_f_Rd, M_pl_Rd))
        with sheet.when(~(needs_web := eta_1 >= share)):
            sheet.remark(_FLANGES_ALONE)
        with sheet.when(needs_web):
            title = Text("Shear buckling with bending", "Schubbeulen mit Biegung")
            total = bending_with_shear(eta_1, eta_3, share)
            section.check("shear_buckling_interaction", title, total, None, THICKER_WEB)


def require_stable_flange(section: SectionSheet, unreduced: Resistances) -> None:
    sheet, p, k = section.sheet, section.profile, where(unreduced.parts.is_plastic, Constant(0.4), 0.55)
    limit = flange_induced_limit(k, p.E, p.f_yf, p.h_w * p.t_w, _compressed_flange(section, unreduced))
    rule = p.h_w / p.t_w <= section.let("(h/t)_max", limit)
    title = Text("Flange-induced buckling", "Flanschinduziertes Stegbeulen")
    with sheet.clause(EN_1993_1_5, "8"):
        sheet.require("flange_induced_buckling", title, rule, key=f"{p.key}.section", hint=_FLANGE_INDUCED)
