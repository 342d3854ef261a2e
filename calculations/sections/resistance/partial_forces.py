"""The partial internal forces method (Kindmann and Frickel), on the mid-line model and the real section."""

from dataclasses import dataclass

import numpy as np

from calculations.sections.resistance.context import SectionForces, SectionSheet
from calculations.sections.resistance.interaction import LARGER_SECTION
from calculations.sections.resistance.shear import THICKER_WEB
from calculations.sheet import EN_1993_1_1, Line, Quantity, Text, maximum, minimum, ratio, sqrt
from calculations.sheet.quantity import Value
from calculations.sheet.units import KN, KNM, MM, NO_UNIT
from catalog.i_section import FILLET_CENTROID

_HALVINGS = 10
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
_REAL_ITERATED = Text(
    "The same iteration for the real section", "Dieselbe Iteration für den wirklichen Querschnitt"
)


@dataclass(frozen=True)
class Proportions:
    """Strengths over a flange's, and lengths over the distance between the flanges' mid-lines."""

    web: float
    web_depth: float = 1.0
    flange_thickness: float = 0.0
    fillets: float = 0.0
    fillet_arm: float = 0.0


def check_partial_forces(section: SectionSheet, forces: SectionForces) -> None:
    sheet, p, gamma_M0 = section.sheet, section.profile, section.basis.gamma_M0
    with sheet.clause(EN_1993_1_1, "6.2.1(6)"):
        caption = Text(
            "Partial internal forces: distance between the flanges' mid-lines",
            "Teilschnittgrößenverfahren: Abstand der Flanschmittellinien",
        )
        lever = section.let("h_s", p.h - p.t_f, MM, caption)
        N_f = section.let("N_pl,f", p.b * p.t_f * p.f_yf / gamma_M0, KN, Text("One flange", "Ein Flansch"))
        N_w = section.let("N_pl,w", lever * p.t_w * p.f_yw / gamma_M0, KN, Text("The web", "Der Steg"))
        v_z = section.let(
            "v_z",
            sqrt(3) * abs(forces.V_z) / N_w,
            caption=Text("τ over τ_Rd in the web", "τ zu τ_Rd im Steg"),
        )
        caption = Text("Axial force left to the web", "Grenznormalkraft des Stegs")
        web = section.let("N_lim,w", N_w * sqrt(maximum(1 - v_z**2, 0)), KN, caption)
        flange, v_y, m_z = N_f, np.float64(0), np.float64(0)
        if forces.V_y is not None or forces.M_z is not None:
            caption = Text("τ over τ_Rd in the flanges", "τ zu τ_Rd in den Flanschen")
            shear = section.let(
                "v_y", 0 if forces.V_y is None else sqrt(3) * abs(forces.V_y) / (2 * N_f), caption=caption
            )
            bending = section.let("m_z", 0 if forces.M_z is None else 2 * abs(forces.M_z) / (N_f * p.b))
            left = section.let("k_τ,f", sqrt(maximum(1 - shear**2, 0)))
            caption = Text("Axial force left to a flange", "Grenznormalkraft eines Flansches")
            flange = section.let("N_lim,f", N_f * sqrt(maximum(left * (left - bending), 0)), KN, caption)
            v_y, m_z = shear.value, bending.value
        if sheet.is_printing:
            caption = Text(
                "Limit moment beside the other forces", "Grenzmoment bei den übrigen Schnittgrößen"
            )
            in_web = section.let("N_w", minimum(abs(forces.N), web), KN)
            moment = lever * (flange - (abs(forces.N) - in_web) / 2 + ratio(web**2 - in_web**2, 4 * web))
            section.let("M_y,lim", maximum(moment, 0), KNM, caption)
        n, m_y = abs(forces.N.value) / N_f.value, abs(forces.M_y.value) / (N_f.value * lever.value)
        found = exhaustion(n, m_y, v_z.value, v_y, m_z, Proportions(float(N_w / N_f)))
        utilisation: Quantity = sheet.found(p.symbol("η_pl"), found, NO_UNIT, _ITERATED)
        if _is_overrated(section, lever):
            strength = (p.A - 2 * p.b * p.t_f) * p.f_yw / gamma_M0
            real_web = section.let("N_pl,w,r", strength, KN, _REAL_WEB)
            real_v_z = section.let("v_z,r", sqrt(3) * abs(forces.V_z) / real_web)
            found = exhaustion(n, m_y, real_v_z.value, v_y, m_z, real_proportions(section))
            utilisation = maximum(
                utilisation, sheet.found(p.symbol("η_pl,r"), found, NO_UNIT, _REAL_ITERATED)
            )
        title = Text("Plastic resistance", "Plastische Tragfähigkeit")
        section.check("partial_forces", title, utilisation, None, LARGER_SECTION)
        _check_each_force_alone(section, forces, lever, N_f)


def _is_overrated(section: SectionSheet, lever: Line) -> bool:
    """The model counts the web on into the flanges. Unless root radii make up for that, it is too strong."""
    shape, h_s = section.profile.shape, float(lever)
    flange = shape.b * shape.t_f
    return h_s * shape.t_w > shape.A - 2 * flange or h_s**2 * shape.t_w / 4 > shape.W_pl_y - flange * h_s


def real_proportions(section: SectionSheet) -> Proportions:
    p, shape = section.profile, section.profile.shape
    lever, per_area = shape.h - shape.t_f, float(p.f_yw / (p.b * p.t_f * p.f_yf))
    web = shape.h_w * shape.t_w
    fillets = shape.A - 2 * shape.b * shape.t_f - web
    arm = shape.h_w / 2 - FILLET_CENTROID * shape.r
    return Proportions(web * per_area, shape.h_w / lever, shape.t_f / lever, fillets * per_area, arm / lever)


def _check_each_force_alone(section: SectionSheet, forces: SectionForces, lever: Line, N_f: Line) -> None:
    p = section.profile
    f_yd = p.f_yw / section.basis.gamma_M0
    web, modulus = p.A - 2 * p.b * p.t_f, p.W_pl_y - p.b * p.t_f * lever
    if lever * p.t_w > web:
        N_Rd = section.let("N_pl,Rd", 2 * N_f + web * f_yd, KN, _REAL)
        section.check("axial", Text("Axial force", "Normalkraft"), forces.N, N_Rd, LARGER_SECTION)
    if lever**2 * p.t_w / 4 > modulus:
        M_Rd = section.let("M_pl,y,Rd", N_f * lever + modulus * f_yd, KNM, _REAL)
        section.check("bending_y", Text("Bending about y", "Biegung um y"), forces.M_y, M_Rd, LARGER_SECTION)
    if lever * p.t_w > p.A_v_z:
        V_Rd = section.let("V_pl,z,Rd", p.A_v_z * f_yd / sqrt(3), KN, _REAL)
        section.check(
            "shear_z", Text("Shear along z", "Querkraft in z-Richtung"), forces.V_z, V_Rd, THICKER_WEB
        )


def exhaustion(n: Value, m_y: Value, v_z: Value, v_y: Value, m_z: Value, of: Proportions) -> Value:
    """The least u for which the section, with its strength times u, carries the forces.

    Axial forces are in units of a flange's, M_y in units of that times the lever arm. N takes the web from
    its middle outwards, then the root radii, then a flange from its inner face. Bisection narrows u down;
    the reserve is concave in u, so the closing chord errs on the safe side.
    """
    has_minor_axis = np.any(v_y) or np.any(m_z)
    v_z2, v_y2 = v_z * v_z, v_y * v_y
    modulus = 1 + of.web * of.web_depth / 4 + of.fillets * of.fillet_arm
    alone = (v_z, np.sqrt(v_y2 + m_z * m_z), n / (2 + of.web + of.fillets), m_y / modulus)
    low = np.maximum(np.maximum(alone[0], alone[1]), np.maximum(alone[2], alone[3]))
    # The yield surface is convex, so the sum of the single utilisations is enough.
    step = sum(alone) - low

    def reserve(u: Value) -> Value:
        flange, square = u, u * u
        if has_minor_axis:
            left = np.sqrt(np.abs(square - v_y2))
            flange = np.sqrt(np.abs(left * (left - m_z)))
        kept = np.sqrt(np.abs(square - v_z2))
        in_web = of.web * kept + 1e-300
        taken = np.minimum(n, in_web)
        moment, rest = 0.25 * of.web_depth * (in_web - taken * taken / in_web), n - taken
        if of.fillets:
            taken = np.minimum(rest, of.fillets * kept)
            moment, rest = moment + of.fillet_arm * (of.fillets * kept - taken), rest - taken
        left = flange - 0.5 * rest
        if of.flange_thickness:
            moment = moment + 0.5 * of.flange_thickness * rest * np.maximum(left, 0) / (flange + 1e-300)
        return left + moment - m_y

    for _ in range(_HALVINGS):
        step = 0.5 * step
        low = low + step * (reserve(low + step) < 0)
    missing = np.maximum(-reserve(low), 0)
    return low + step * missing / (missing + np.maximum(reserve(low + step), 0) + 1e-300)
