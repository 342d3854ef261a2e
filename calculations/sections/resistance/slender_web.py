"""What EN 1993-1-5 asks of the slender web of an I-section besides shear buckling: 4.6, 7.1 and 8."""

from calculations.sections.resistance.context import ISectionContext, SectionForces
from calculations.sections.resistance.resistances import Resistances
from calculations.sections.resistance.shear import THICKER_WEB
from calculations.sheet import EN_1993_1_5, Line, Quantity, Text, at_least, at_most, ratio, where
from calculations.sheet.units import CM2, KNM, MPA
from calculations.standards.en1993_1_5.slender_webs import bending_with_shear, flange_induced_limit

_FLANGES_ALONE = Text("The flanges alone carry the moment.", "Die Flansche allein tragen das Moment.")
_FLANGE_INDUCED = Text(
    "The compressed flange can buckle into so slender a web. Thicken the web.",
    "Der Druckflansch kann in einen so schlanken Steg hineinknicken. Wählen Sie den Steg dicker.",
)


def direct_stress_ratio(section: ISectionContext, unreduced: Resistances, forces: SectionForces) -> Quantity:
    """η_1 of 4.6: elastic in every class, with the effective section in class 4."""
    profile, effective, is_slender = section.profile, unreduced.effective, unreduced.classification.is_slender
    W_y = profile.W_el_y if effective is None else where(is_slender, effective.W_eff_y, profile.W_el_y)
    stress = abs(forces.N) / where(forces.N > 0, profile.A, unreduced.A_c) + abs(forces.M_y) / W_y
    if unreduced.W_z is not None:
        stress += abs(forces.M_z) / where(is_slender, unreduced.W_z, profile.W_el_z)
    return stress / (profile.f_y / section.basis.gamma_M0)


def _compressed_flange(section: ISectionContext, unreduced: Resistances) -> Quantity:
    whole = section.profile.b * section.profile.t_f
    if unreduced.effective is None:
        return whole
    return where(unreduced.classification.is_slender, whole - unreduced.effective.lost_flange, whole)


def check_buckling_interaction(
    section: ISectionContext, unreduced: Resistances, V_b_Rd: Line | None, forces: SectionForces
) -> None:
    if V_b_Rd is None or not (is_high := abs(forces.V_z) > 0.5 * V_b_Rd).any():
        return
    sheet, profile, N = section.sheet, section.profile, abs(forces.N)
    caption = Text("Shear buckling and bending interact", "Schubbeulen und Biegung wirken zusammen")
    with sheet.clause(EN_1993_1_5, "7.1"), sheet.when(is_high, caption):
        f_yd = section.let("f_yd", profile.f_y / section.basis.gamma_M0, MPA)
        caption = Text("Effective compressed flange", "Wirksamer Druckflansch")
        A_fc = section.let("A_fc", _compressed_flange(section, unreduced), CM2, caption)
        lost = section.let("ΔA_fc", profile.b * profile.t_f - A_fc, CM2)
        caption = Text("Moment resistance of the flanges", "Biegetragfähigkeit der Flansche")
        M_f = section.let("M_f", A_fc * (profile.h - profile.t_f) * f_yd, KNM, caption)
        caption = Text("Effective flanges and the whole web", "Wirksame Flansche und voller Steg")
        W_pl = profile.W_pl_y - lost * (profile.h - profile.t_f) / 2 - lost**2 / (4 * profile.t_w)
        M_pl = section.let("M_pl", at_least(W_pl * f_yd, M_f), KNM, caption)
        n = section.let("n_pl", at_most(N / ((profile.A - 2 * lost) * f_yd), 1))
        a = section.let("a_pl", at_most(profile.web.a, 0.5))
        M_pl_Rd = section.let("M_pl,N,Rd", profile.plastic_moment("y", M_pl, n, a), KNM)
        web_is_compressed = -profile.h_w * profile.t_w * f_yd >= forces.N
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


def require_stable_flange(section: ISectionContext, unreduced: Resistances) -> None:
    sheet, profile, A_fc = section.sheet, section.profile, _compressed_flange(section, unreduced)
    k = where(unreduced.classification.is_plastic, 0.4, 0.55)
    limit = flange_induced_limit(k, profile.E, profile.f_yf, profile.h_w * profile.t_w, A_fc)
    rule = profile.h_w / profile.t_w <= section.let("(h/t)_max", limit)
    title = Text("Flange-induced buckling", "Flanschinduziertes Stegbeulen")
    with sheet.clause(EN_1993_1_5, "8"):
        sheet.require(
            "flange_induced_buckling", title, rule, key=f"{profile.key}.section", hint=_FLANGE_INDUCED
        )
