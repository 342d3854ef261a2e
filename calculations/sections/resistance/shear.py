"""Shear resistance, plastic and against buckling of the web."""

from dataclasses import dataclass

from calculations.sections.resistance.context import SectionForces
from calculations.sections.section import SectionContext
from calculations.sheet import EN_1993_1_1, EN_1993_1_5, Line, Quantity, Text, acts, minimum, sqrt
from calculations.sheet.units import KN, NO_UNIT, suffixed
from calculations.standards.en1993_1_1.section_resistance import shear_resistance
from calculations.standards.en1993_1_5.slender_webs import shear_k_tau, web_resistance, web_slenderness

SHEAR_Z = Text("Shear along z", "Querkraft in z-Richtung")
_SHEAR_Y = Text("Shear along y", "Querkraft in y-Richtung")
_SHEAR_BUCKLING = Text("Shear buckling", "Schubbeulen")
_STOCKY = Text("The web does not buckle in shear", "Kein Schubbeulen des Stegs")
_SLENDER = Text("The web may buckle in shear", "Schubbeulen ist nachzuweisen")
THICKER_WEB = Text(
    "The web governs. Choose a section with a thicker web, or a stronger steel.",
    "Der Steg ist maßgebend. Wählen Sie ein Profil mit dickerem Steg oder eine höhere Stahlsorte.",
)
_BUCKLES = Text(
    "The web buckles in shear. Thicken it, or set transverse stiffeners closer together.",
    "Der Steg beult unter Schub. Wählen Sie ihn dicker oder setzen Sie Quersteifen in kleinerem Abstand.",
)
LARGER_FLANGES = Text(
    "The flanges govern. Choose wider or thicker flanges, or a stronger steel.",
    "Die Flansche sind maßgebend. Wählen Sie breitere oder dickere Flansche oder eine höhere Stahlsorte.",
)
_STIFFENERS = Text(
    "Shear buckling: the web has rigid transverse stiffeners at the supports, and at the given spacing if "
    "there is one. The flanges' contribution is neglected.",
    "Schubbeulen: Der Steg hat starre Quersteifen an den Auflagern und, falls angegeben, im genannten "
    "Abstand. Der Beitrag der Flansche wird vernachlässigt.",
)


@dataclass(frozen=True)
class WebPanel:
    spacing: Line | None = None
    """Of transverse stiffeners."""
    has_rigid_end_post: bool = False


@dataclass(frozen=True)
class ShearResistances:
    V_pl_z_Rd: Line
    V_pl_y_Rd: Line | None
    V_b_Rd: Line | None
    """None where the web is too stocky to buckle."""


def plastic_shear_resistance(section: SectionContext) -> Line:
    resistance = shear_resistance(section.profile.A_v_z, section.profile.f_yw, section.basis.gamma_M0)
    return section.let("V_pl,z,Rd", resistance, KN, SHEAR_Z, "V_pl_z_Rd")


def shear_resistances(section: SectionContext, panel: WebPanel, *, with_minor_axis: bool) -> ShearResistances:
    V_z_Rd = V_pl_z_Rd = plastic_shear_resistance(section)
    V_pl_y_Rd = None
    if with_minor_axis:
        resistance = shear_resistance(section.profile.A_v_y, section.profile.f_yf, section.basis.gamma_M0)
        V_pl_y_Rd = section.let("V_pl,y,Rd", resistance, KN, _SHEAR_Y, "V_y_Rd")
    if (V_b_Rd := shear_buckling_resistance(section, panel)) is not None:
        with section.sheet.clause(EN_1993_1_1, "6.2.6"):
            V_z_Rd = section.let("V_z,Rd", minimum(V_pl_z_Rd, V_b_Rd), KN)
    section.sheet.publish("V_z_Rd", V_z_Rd)
    return ShearResistances(V_pl_z_Rd, V_pl_y_Rd, V_b_Rd)


def shear_buckling_resistance(section: SectionContext, panel: WebPanel) -> Line | None:
    sheet, profile, web, rules = section.sheet, section.profile, section.profile.web, section.basis.rules
    unstiffened, stiffened = rules.shear_buckling_limits
    epsilon, k_tau = profile.epsilon, None
    if profile.f_yw is not profile.f_y:
        epsilon = sheet.let(suffixed("ε", "w" + profile.suffix), rules.epsilon(profile.f_yw, profile.E))
    with sheet.clause(*rules.clauses["shear_buckling"]):
        eta = sheet.given("η_V", section.basis.annex.eta, NO_UNIT, Text("η of the annex", "η nach NA"))
        limit = unstiffened * epsilon / eta
        if panel.spacing is not None:
            k_tau = section.let("k_τ", shear_k_tau(web.h, panel.spacing), id="k_tau")
            limit = stiffened * epsilon * sqrt(k_tau) / eta
        if sheet.branch(web.h / web.t <= limit, _STOCKY, _SLENDER):
            return None
    sheet.assume(_STIFFENERS)
    sheet.not_checked(Text("Transverse stiffeners and end posts.", "Quersteifen und Auflagersteifen."))
    slenderness = section.let("λ̄_w", web_slenderness(web.h, web.t, epsilon, k_tau), id="lambda_w")
    with sheet.clause(*rules.clauses["chi_w"]):
        chi = section.let("χ_w", minimum(rules.chi_w(slenderness, panel.has_rigid_end_post), eta), id="chi_w")
    resistance = web_resistance(chi, profile.f_yw, web.h, web.t, section.basis.gamma_M1)
    return section.let("V_b,Rd", resistance, KN, _SHEAR_BUCKLING, "V_b_Rd")


def check_shear(section: SectionContext, shear: ShearResistances, forces: SectionForces) -> None:
    with section.sheet.clause(EN_1993_1_1, "6.2.6"):
        section.check("shear_z", SHEAR_Z, forces.V_z, shear.V_pl_z_Rd, THICKER_WEB)
        if shear.V_pl_y_Rd is not None:
            with section.sheet.when(acts(forces.V_y)):
                section.check("shear_y", _SHEAR_Y, forces.V_y, shear.V_pl_y_Rd, LARGER_FLANGES)


def check_shear_buckling(section: SectionContext, V_b_Rd: Line | None, V_z: Quantity) -> None:
    if V_b_Rd is not None:
        with section.sheet.clause(EN_1993_1_5, "5.5"):
            section.check("shear_buckling", _SHEAR_BUCKLING, V_z, V_b_Rd, _BUCKLES)
