"""The stresses at the web's toe under the load."""

from dataclasses import dataclass

from calculations.members.load_introduction.patch_loading import Patch
from calculations.sections.resistance.context import SectionForces, SectionSheet
from calculations.sections.resistance.interaction import LARGER_SECTION
from calculations.sections.resistance.resistances import Resistances
from calculations.sections.resistance.shear import THICKER_WEB
from calculations.sections.resistance.stresses import design_strengths, equivalent, first_moment_at_toe
from calculations.sheet import (
    EN_1993_1_1,
    EN_1993_1_5,
    Condition,
    Line,
    Quantity,
    Text,
    maximum,
    minimum,
    sqrt,
    where,
)
from calculations.sheet.units import MM, MPA

LONGER_BEARING = Text(
    "Lengthen the bearing, choose a thicker web, or fit stiffeners under the load.",
    "Verlängern Sie die Lasteinleitung, wählen Sie einen dickeren Steg oder setzen Sie Steifen "
    "unter die Last.",
)
BEARING_KEYS = ("bearing.length", "bearing.plate", "beam.section", "beam.steel")
# Of f_y: what a frame model leaves at a pinned end is no tension.
_TRACE = 0.01
_NOT_NEEDED = Text(
    "The loaded flange is not in tension, so patch loading covers the web",
    "Der belastete Flansch ist nicht gezogen; der Querlastnachweis deckt den Steg ab",
)
_LEFT_OUT = Text(
    "The elastic stresses at the web's toe, where the loaded flange is not in tension. The web may yield "
    "under the load.",
    "Die elastischen Spannungen am Steganschnitt, wo der belastete Flansch nicht gezogen ist. Der Steg darf "
    "unter der Last fließen.",
)


@dataclass(frozen=True)
class Toe:
    s_w: Line
    sigma_oz: Line
    sigma_Rd: Line
    utilisation: Line
    """Of the equivalent stress."""


def biaxial(sigma_x: Quantity, sigma_z: Quantity) -> Quantity:
    """The equivalent stress of the two normal stresses."""
    return sqrt(sigma_x**2 + sigma_z**2 - sigma_x * sigma_z)


def normal_stress(section: SectionSheet, plain: Resistances, forces: SectionForces, z: Quantity) -> Quantity:
    """At z below the gross section's centroid; in class 4, on the effective section."""
    p, effective = section.profile, plain.effective
    gross = forces.N / p.A + forces.M_y * z / p.I_y
    if effective is None:
        return gross
    area = where(forces.N > 0, p.A, effective.A_eff)
    lever = where(forces.M_y > 0, z - effective.e_y, z + effective.e_y)
    return where(plain.parts.is_slender, forces.N / area + forces.M_y * lever / effective.I_eff_y, gross)


def needs_toe_check(
    section: SectionSheet, plain: Resistances, patch: Patch, F: Quantity, forces: SectionForces
) -> Condition:
    """Patch loading alone covers only a load that presses on a flange that is not in tension."""
    p, z = section.profile, (section.profile.h - section.profile.t_f) / 2
    with section.sheet.clause(EN_1993_1_5, "7.2"):
        stress = normal_stress(section, plain, forces, -z)
        if patch.type == "through":
            stress = maximum(stress, normal_stress(section, plain, forces, z))
        caption = Text("Stress in the loaded flange", "Spannung im belasteten Flansch")
        needed = (section.let("σ_x,f", stress, MPA, caption) > _TRACE * p.f_yf) | (F < 0)
        with section.sheet.when(~needed, _NOT_NEEDED):
            section.sheet.not_checked(_LEFT_OUT)
    return needed


def check_toe(
    section: SectionSheet, plain: Resistances, patch: Patch, F: Quantity, forces: SectionForces
) -> Toe:
    sheet, p = section.sheet, section.profile
    spread = p.t_f + p.root
    length = patch.s_s + 2 * spread if patch.c is None else patch.s_s + spread + minimum(patch.c, spread)
    caption = Text("Loaded length at the web's toe", "Lastausbreitung am Steganschnitt")
    s_w = section.let("s_w", length, MM, caption, "s_w")
    with sheet.clause(EN_1993_1_1, "6.2.1(5)"):
        sigma_Rd, tau_Rd = design_strengths(section, p.f_yw)
        sigma_oz = section.let(
            "σ_oz", -F / (p.t_w * s_w), MPA, Text("Bearing stress", "Stegpressung"), "sigma_oz"
        )
        z = section.let("z", -p.d / 2, MM, Text("The toe under the load", "Steganschnitt unter der Last"))
        sigma_x = section.let("σ_x", normal_stress(section, plain, forces, z), MPA, id="sigma_x")
        shear = forces.V_z * first_moment_at_toe(section) / (p.I_y * p.t_w)
        tau = section.let("τ_xz", shear, MPA, id="tau_xz")
        both = section.let(
            "σ_xz", biaxial(sigma_x, sigma_oz), MPA, Text("Both normal stresses", "Beide Normalspannungen")
        )
        sigma_v = section.let("σ_v", equivalent(both, tau), MPA, id="sigma_v")
        normal: Quantity = sigma_x
        worst: Quantity = sigma_v
        if patch.type == "through":
            caption = Text(
                "At the other toe, where the load leaves", "Am anderen Steganschnitt, wo die Last austritt"
            )
            sigma_x_2 = section.let(
                "σ_x,2", normal_stress(section, plain, forces, -z), MPA, caption, "sigma_x_2"
            )
            both = section.let("σ_xz,2", biaxial(sigma_x_2, sigma_oz), MPA)
            sigma_v_2 = section.let("σ_v,2", equivalent(both, tau), MPA, id="sigma_v_2")
            normal, worst = maximum(abs(sigma_x), abs(sigma_x_2)), maximum(sigma_v, sigma_v_2)

        title = Text("Bearing stress in the web", "Stegpressung")
        sheet.check("web_bearing_stress", title, sigma_oz, sigma_Rd, hint=LONGER_BEARING, keys=BEARING_KEYS)
        title = Text("Normal stress at the web's toe", "Normalspannung am Steganschnitt")
        sheet.check("web_normal_stress", title, normal, sigma_Rd, hint=LARGER_SECTION, keys=p.keys)
        title = Text("Shear stress at the web's toe", "Schubspannung am Steganschnitt")
        sheet.check("web_shear_stress", title, tau, tau_Rd, hint=THICKER_WEB, keys=p.keys)
        title = Text("Equivalent stress at the web's toe", "Vergleichsspannung am Steganschnitt")
        utilisation = sheet.check(
            "web_equivalent_stress", title, worst, sigma_Rd, hint=LONGER_BEARING, keys=BEARING_KEYS
        )
    return Toe(s_w, sigma_oz, sigma_Rd, utilisation)
