"""The stresses at the web's toe under the load."""

from dataclasses import dataclass

from calculations.members.load_introduction.patch import BEARING_KEYS, LONGER_BEARING, Patch
from calculations.sections.resistance.context import ISectionContext, SectionForces
from calculations.sections.resistance.interaction import LARGER_SECTION
from calculations.sections.resistance.resistances import Resistances
from calculations.sections.resistance.shear import THICKER_WEB
from calculations.sections.resistance.stresses import design_strengths, first_moment_at_toe
from calculations.sheet import EN_1993_1_1, EN_1993_1_5, Citation, Condition, Line, Quantity, Text
from calculations.sheet.quantity import maximum, minimum, sqrt, where
from calculations.sheet.units import MM, MPA
from calculations.standards.en1993_1_1.section_resistance import equivalent_stress

# Of f_y: what a frame model leaves at a pinned end is no tension.
_NEGLIGIBLE = 0.01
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
_BIAXIAL = Text(
    "Equivalent stress of the two normal stresses", "Vergleichsspannung der beiden Normalspannungen"
)
_OTHER_TOE = Text("Normal stress at the other toe", "Normalspannung am anderen Steganschnitt")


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


def normal_stress(
    section: ISectionContext, unreduced: Resistances, forces: SectionForces, z: Quantity
) -> Quantity:
    """At z below the gross section's centroid; in class 4, on the effective section."""
    beam, effective = section.profile, unreduced.effective
    gross = forces.N / beam.A + forces.M_y * z / beam.I_y
    if effective is None:
        return gross
    area = where(forces.N > 0, beam.A, effective.A_eff)
    lever = where(forces.M_y > 0, z - effective.e_y, z + effective.e_y)
    reduced = forces.N / area + forces.M_y * lever / effective.I_eff_y
    return where(unreduced.classification.is_slender, reduced, gross)


def needs_toe_check(
    section: ISectionContext, unreduced: Resistances, patch: Patch, F: Quantity, forces: SectionForces
) -> Condition:
    """Patch loading alone covers only a load that presses on a flange that is not in tension."""
    sheet, beam = section.sheet, section.profile
    z = (beam.h - beam.t_f) / 2
    with sheet.clause(EN_1993_1_5, "7.2"):
        stress = normal_stress(section, unreduced, forces, -z)
        if patch.type == "through":
            stress = maximum(stress, normal_stress(section, unreduced, forces, z))
        caption = Text("Stress in the loaded flange", "Spannung im belasteten Flansch")
        needed = (sheet.let("σ_x,f", stress, MPA, caption) > _NEGLIGIBLE * beam.f_yf) | (F < 0)
        with sheet.when(~needed, _NOT_NEEDED):
            sheet.not_checked(_LEFT_OUT)
    return needed


def check_toe(
    section: ISectionContext, unreduced: Resistances, patch: Patch, F: Quantity, forces: SectionForces
) -> Toe:
    sheet, beam = section.sheet, section.profile
    spread = beam.t_f + beam.root
    length = patch.s_s + 2 * spread if patch.c is None else patch.s_s + spread + minimum(patch.c, spread)
    with sheet.clause(Citation("Load spread at 45°", "Lastausbreitung unter 45°")):
        caption = Text("Loaded length at the web's toe", "Lastausbreitung am Steganschnitt")
        s_w = sheet.let("s_w", length, MM, caption, id="s_w")
    with sheet.clause(EN_1993_1_1, "6.2.1(5)"):
        sigma_Rd, tau_Rd = design_strengths(section, beam.f_yw)
        bearing = Text("Bearing stress in the web", "Stegpressung")
        sigma_oz = sheet.let("σ_oz", -F / (beam.t_w * s_w), MPA, bearing, id="sigma_oz")
        z = sheet.let("z", -beam.d / 2, MM, Text("Web's toe under the load", "Steganschnitt unter der Last"))
        shear = forces.V_z * first_moment_at_toe(section) / (beam.I_y * beam.t_w)
        tau = sheet.let("τ_xz", shear, MPA, id="tau_xz")

        def stresses_at(z: Quantity, index: str, caption: Text | None) -> tuple[Quantity, Quantity]:
            id = index.replace(",", "_")
            stress = normal_stress(section, unreduced, forces, z)
            sigma_x = sheet.let(f"σ_x{index}", stress, MPA, caption, id=f"sigma_x{id}")
            both = sheet.let(f"σ_xz{index}", biaxial(sigma_x, sigma_oz), MPA, _BIAXIAL)
            return sigma_x, sheet.let(f"σ_v{index}", equivalent_stress(both, tau), MPA, id=f"sigma_v{id}")

        sigma_x, sigma_v = stresses_at(z, "", None)
        if patch.type == "through":
            sigma_x_2, sigma_v_2 = stresses_at(-z, ",2", _OTHER_TOE)
            sigma_x, sigma_v = maximum(abs(sigma_x), abs(sigma_x_2)), maximum(sigma_v, sigma_v_2)
        sheet.check("web_bearing_stress", bearing, sigma_oz, sigma_Rd, hint=LONGER_BEARING, keys=BEARING_KEYS)
        title = Text("Normal stress at the web's toe", "Normalspannung am Steganschnitt")
        sheet.check("web_normal_stress", title, sigma_x, sigma_Rd, hint=LARGER_SECTION, keys=beam.keys)
        title = Text("Shear stress at the web's toe", "Schubspannung am Steganschnitt")
        sheet.check("web_shear_stress", title, tau, tau_Rd, hint=THICKER_WEB, keys=beam.keys)
        title = Text("Equivalent stress at the web's toe", "Vergleichsspannung am Steganschnitt")
        utilisation = sheet.check(
            "web_equivalent_stress", title, sigma_v, sigma_Rd, hint=LONGER_BEARING, keys=BEARING_KEYS
        )
    return Toe(s_w, sigma_oz, sigma_Rd, utilisation)
