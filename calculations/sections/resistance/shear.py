"""Shear resistance, plastic and against buckling of the web."""

from dataclasses import dataclass

from calculations.sections.resistance.context import SectionForces, SectionSheet
from calculations.sections.resistance.plate_rules import plate_rules
from calculations.sections.steel import put_epsilon
from calculations.sheet import (
    EN_1993_1_1,
    EN_1993_1_4,
    EN_1993_1_5,
    Line,
    Quantity,
    Text,
    acts,
    minimum,
    sqrt,
    where,
)
from calculations.sheet.units import KN, NO_UNIT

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


def plastic_shear_resistance(section: SectionSheet) -> Line:
    p = section.profile
    with section.sheet.clause(EN_1993_1_1, "6.2.6"):
        caption = Text("Shear along z", "Querkraft in z-Richtung")
        return section.let(
            "V_pl,z,Rd", p.A_v_z * p.f_yw / (sqrt(3) * section.basis.gamma_M0), KN, caption, "V_pl_z_Rd"
        )


def shear_resistances(section: SectionSheet, panel: WebPanel, *, with_minor_axis: bool) -> ShearResistances:
    p = section.profile
    V_z_Rd = V_pl_z_Rd = plastic_shear_resistance(section)
    V_pl_y_Rd = None
    if with_minor_axis:
        with section.sheet.clause(EN_1993_1_1, "6.2.6"):
            flanges = 2 * p.b * p.t_f * p.f_yf / (sqrt(3) * section.basis.gamma_M0)
            V_pl_y_Rd = section.let(
                "V_pl,y,Rd", flanges, KN, Text("Shear along y", "Querkraft in y-Richtung"), "V_y_Rd"
            )
    V_b_Rd = shear_buckling_resistance(section, panel)
    if V_b_Rd is not None:
        V_z_Rd = section.let("V_z,Rd", minimum(V_pl_z_Rd, V_b_Rd), KN)
    if p.id("V_z_Rd"):
        section.sheet.publish("V_z_Rd", V_z_Rd)
    return ShearResistances(V_pl_z_Rd, V_pl_y_Rd, V_b_Rd)


def shear_buckling_resistance(section: SectionSheet, panel: WebPanel) -> Line | None:
    sheet, p = section.sheet, section.profile
    unstiffened, stiffened = plate_rules(p).shear
    stainless, a = p.grade.stainless, panel.spacing
    epsilon = p.epsilon
    if p.f_yw is not p.f_y:
        epsilon = put_epsilon(sheet, p.f_yw, "w" + p.suffix, stainless_E=p.E if stainless else None)
    with sheet.clause(*((EN_1993_1_4, "5.6") if stainless else (EN_1993_1_5, "5.1(2)"))):
        eta = sheet.given("η_V", section.basis.annex.eta, NO_UNIT, Text("η of the annex", "η nach NA"))
        limit, reference = unstiffened * epsilon / eta, 86.4 * p.t_w * epsilon
        if a is not None:
            with sheet.clause(EN_1993_1_5, "A.3"):
                shape = (p.h_w / a) ** 2
                k_tau = section.let("k_τ", where(a >= p.h_w, 5.34 + 4 * shape, 4 + 5.34 * shape), id="k_tau")
            limit, reference = stiffened * epsilon * sqrt(k_tau) / eta, 37.4 * p.t_w * epsilon * sqrt(k_tau)
        if sheet.branch(
            p.h_w / p.t_w <= limit,
            Text("The web does not buckle in shear", "Kein Schubbeulen des Stegs"),
            Text("The web may buckle in shear", "Schubbeulen ist nachzuweisen"),
        ):
            return None
    sheet.assume(_STIFFENERS)
    sheet.not_checked(Text("Transverse stiffeners and end posts.", "Quersteifen und Auflagersteifen."))
    with sheet.clause(*((EN_1993_1_4, "5.6") if stainless else (EN_1993_1_5, "5.2 and 5.3"))):
        slenderness = section.let("λ̄_w", p.h_w / reference, id="lambda_w")
        chi = section.let("χ_w", minimum(_web_contribution(section, slenderness, panel), eta), id="chi_w")
        resistance = chi * p.f_yw * p.h_w * p.t_w / (sqrt(3) * section.basis.gamma_M1)
        return section.let("V_b,Rd", resistance, KN, Text("Shear buckling", "Schubbeulen"), "V_b_Rd")


def _web_contribution(section: SectionSheet, slenderness: Line, panel: WebPanel) -> Quantity:
    if not section.profile.grade.stainless:
        if panel.has_rigid_end_post:
            return where(slenderness >= 1.08, 1.37 / (0.7 + slenderness), 0.83 / slenderness)
        return 0.83 / slenderness
    if section.profile.edition == "2006":
        return 0.11 + 0.64 / slenderness - 0.05 / slenderness**2
    slender = 1.56 / (0.91 + slenderness) if panel.has_rigid_end_post else 1.19 / (0.54 + slenderness)
    return where(slenderness >= 0.65, slender, 0.65 / slenderness)


def check_shear(section: SectionSheet, shear: ShearResistances, forces: SectionForces) -> None:
    with section.sheet.clause(EN_1993_1_1, "6.2.6"):
        title = Text("Shear along z", "Querkraft in z-Richtung")
        section.check("shear_z", title, forces.V_z, shear.V_pl_z_Rd, THICKER_WEB)
        if forces.V_y is not None:
            with section.sheet.when(acts(forces.V_y)):
                title = Text("Shear along y", "Querkraft in y-Richtung")
                section.check("shear_y", title, forces.V_y, shear.V_pl_y_Rd, LARGER_FLANGES)


def check_shear_buckling(section: SectionSheet, V_b_Rd: Line | None, V_z: Quantity) -> None:
    if V_b_Rd is not None:
        with section.sheet.clause(EN_1993_1_5, "5.5"):
            section.check("shear_buckling", Text("Shear buckling", "Schubbeulen"), V_z, V_b_Rd, _BUCKLES)
