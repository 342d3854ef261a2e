"""The partial internal forces method (Kindmann and Frickel), on the mid-line model and the real section."""

from calculations.mechanics.partial_forces import Proportions, plastic_utilisation
from calculations.sections.resistance.context import ISectionContext, SectionForces
from calculations.sections.resistance.interaction import AXIAL_FORCE, LARGER_SECTION
from calculations.sections.resistance.resistances import BENDING_Y
from calculations.sections.resistance.shear import SHEAR_Z, THICKER_WEB
from calculations.sheet import EN_1993_1_1, Citation, Line, Quantity, Text
from calculations.sheet.quantity import acts, at_least, maximum, minimum, ratio, sqrt
from calculations.sheet.units import KN, KNM, MM, NO_UNIT, suffixed
from catalog.i_section import FILLET_CENTROID

_KINDMANN_FRICKEL = Citation("Kindmann and Frickel", "Kindmann/Frickel")
_ITERATED = Text(
    "By iteration: 1 over the factor on all forces at which the section is exhausted",
    "Durch Iteration: Kehrwert des Faktors auf alle Schnittgrößen, bei dem der Querschnitt erschöpft ist",
)
_REAL = Text(
    "The real section, which carries less than the mid-line model",
    "Der wirkliche Querschnitt, der weniger trägt als das Mittellinienmodell",
)
_REAL_WEB = Text(
    "The real section: its web between the flanges, with any root radii",
    "Der wirkliche Querschnitt: sein Steg zwischen den Flanschen, mit etwaigen Ausrundungen",
)
_REAL_ITERATED = Text("The same for the real section", "Ebenso für den wirklichen Querschnitt")


def check_partial_forces(section: ISectionContext, forces: SectionForces) -> None:
    sheet, profile, gamma_M0 = section.sheet, section.profile, section.basis.gamma_M0
    b, t_w, t_f, f_yf, f_yw = profile.b, profile.t_w, profile.t_f, profile.f_yf, profile.f_yw
    with sheet.clause(_KINDMANN_FRICKEL):
        caption = Text("Partial internal forces: lever arm", "Teilschnittgrößenverfahren: Hebelarm")
        lever = section.let("h_s", profile.h - profile.t_f, MM, caption)
        N_f = section.let("N_pl,f", b * t_f * f_yf / gamma_M0, KN, Text("One flange", "Ein Flansch"))
        N_w = section.let("N_pl,w", lever * t_w * f_yw / gamma_M0, KN, Text("Web", "Steg"))
        caption = Text("τ over τ_Rd in the web", "τ zu τ_Rd im Steg")
        v_z = section.let("v_z", sqrt(3) * abs(forces.V_z) / N_w, caption=caption)
        caption = Text("Limit axial force of the web", "Grenznormalkraft des Stegs")
        web = section.let("N_lim,w", N_w * sqrt(at_least(1 - v_z**2, 0)), KN, caption)
        flange, v_y, m_z = N_f, 0.0, 0.0
        if (acts(forces.V_y) | acts(forces.M_z)).any():
            caption = Text("τ over τ_Rd in the flanges", "τ zu τ_Rd in den Flanschen")
            shear = section.let("v_y", sqrt(3) * abs(forces.V_y) / (2 * N_f), caption=caption)
            bending = section.let("m_z", 2 * abs(forces.M_z) / (N_f * profile.b))
            k_tau = section.let("k_τ,f", sqrt(at_least(1 - shear**2, 0)))
            caption = Text("Limit axial force of a flange", "Grenznormalkraft eines Flansches")
            flange = section.let("N_lim,f", N_f * sqrt(at_least(k_tau * (k_tau - bending), 0)), KN, caption)
            v_y, m_z = shear.value, bending.value
        if sheet.is_printing:
            caption = Text("Limit moment with the other forces", "Grenzmoment bei den übrigen Schnittgrößen")
            in_web = section.let("N_w", minimum(abs(forces.N), web), KN)
            moment = lever * (flange - (abs(forces.N) - in_web) / 2 + ratio(web**2 - in_web**2, 4 * web))
            section.let("M_y,lim", at_least(moment, 0), KNM, caption)
        n, m_y = abs(forces.N.value) / N_f.value, abs(forces.M_y.value) / (N_f.value * lever.value)
        found = plastic_utilisation(n, m_y, v_z.value, v_y, m_z, Proportions(float(N_w / N_f)))
        utilisation: Quantity = sheet.found(suffixed("η_pl", profile.suffix), found, NO_UNIT, _ITERATED)
    with sheet.clause(EN_1993_1_1, "6.2.1(6)"):
        if _is_overrated(section, lever):
            real_web = section.let("N_pl,w,r", (profile.A - 2 * b * t_f) * f_yw / gamma_M0, KN, _REAL_WEB)
            real_v_z = section.let("v_z,r", sqrt(3) * abs(forces.V_z) / real_web)
            found = plastic_utilisation(n, m_y, real_v_z.value, v_y, m_z, real_proportions(section))
            real = sheet.found(suffixed("η_pl,r", profile.suffix), found, NO_UNIT, _REAL_ITERATED)
            utilisation = maximum(utilisation, real)
        title = Text("Plastic resistance", "Plastische Tragfähigkeit")
        section.check("partial_forces", title, utilisation, None, LARGER_SECTION)
        _check_each_force_alone(section, forces, lever, N_f)


def _is_overrated(section: ISectionContext, lever: Line) -> bool:
    """The model counts the web on into the flanges. Unless root radii make up for that, it is too strong."""
    shape, h_s = section.profile.shape, float(lever)
    flange = shape.b * shape.t_f
    return h_s * shape.t_w > shape.A - 2 * flange or h_s**2 * shape.t_w / 4 > shape.W_pl_y - flange * h_s


def real_proportions(section: ISectionContext) -> Proportions:
    profile, shape = section.profile, section.profile.shape
    lever, per_area = shape.h - shape.t_f, float(profile.f_yw / (profile.b * profile.t_f * profile.f_yf))
    web = shape.h_w * shape.t_w
    fillets = shape.A - 2 * shape.b * shape.t_f - web
    arm = shape.h_w / 2 - FILLET_CENTROID * shape.r
    return Proportions(web * per_area, shape.h_w / lever, shape.t_f / lever, fillets * per_area, arm / lever)


def _check_each_force_alone(section: ISectionContext, forces: SectionForces, lever: Line, N_f: Line) -> None:
    profile, f_yd = section.profile, section.profile.f_yw / section.basis.gamma_M0
    web, modulus = profile.A - 2 * profile.b * profile.t_f, profile.W_pl_y - profile.b * profile.t_f * lever
    if lever * profile.t_w > web:
        N_Rd = section.let("N_pl,Rd", 2 * N_f + web * f_yd, KN, _REAL)
        section.check("axial", AXIAL_FORCE, forces.N, N_Rd, LARGER_SECTION)
    if lever**2 * profile.t_w / 4 > modulus:
        M_Rd = section.let("M_pl,y,Rd", N_f * lever + modulus * f_yd, KNM, _REAL)
        section.check("bending_y", BENDING_Y, forces.M_y, M_Rd, LARGER_SECTION)
    if lever * profile.t_w > profile.A_v_z:
        V_Rd = section.let("V_pl,z,Rd", profile.A_v_z * f_yd / sqrt(3), KN, _REAL)
        section.check("shear_z", SHEAR_Z, forces.V_z, V_Rd, THICKER_WEB)
