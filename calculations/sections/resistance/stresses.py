"""Elastic stresses in a thin-walled I-section, and the yield criterion of EN 1993-1-1, 6.2.1(5)."""

from collections.abc import Callable
from functools import partial

import numpy as np

from calculations.sections.resistance.context import ISectionContext, SectionForces
from calculations.sections.resistance.interaction import LARGER_SECTION
from calculations.sections.resistance.shear import THICKER_WEB
from calculations.sheet import EN_1993_1_1, Constant, Line, Quantity, Text, maximum, sqrt
from calculations.sheet.quantity import Value
from calculations.sheet.units import CM3, MM, MPA
from calculations.standards.en1993_1_1.section_resistance import equivalent_stress

_POINTS = 13
_WORST = Text(
    "Place of the largest σ_v in the {part}, by search", "Stelle des größten σ_v im {part}, durch Suche"
)
_EQUIVALENT = Text("Equivalent stress", "Vergleichsspannung")


def first_moment_at_toe(section: ISectionContext) -> Line:
    caption = Text("First moment of area at the web's toe", "Statisches Moment am Steganschnitt")
    return section.sheet.found("S_y", section.profile.shape.S_y_toe, CM3, caption)


def design_strengths(section: ISectionContext, f_y: Line) -> tuple[Line, Line]:
    caption = Text("Design strength", "Grenzspannung")
    sigma_Rd = section.let("σ_Rd", f_y / section.basis.gamma_M0, MPA, caption)
    return sigma_Rd, section.let("τ_Rd", sigma_Rd / sqrt(3), MPA)


def web_stresses(
    section: ISectionContext, forces: SectionForces, S_y: Quantity, z: Quantity
) -> tuple[Quantity, Quantity]:
    """σ and τ at z below the centroid."""
    profile = section.profile
    first_moment = S_y + profile.t_w * (profile.d**2 / 4 - z**2) / 2
    tau = forces.V_z * first_moment / (profile.I_y * profile.t_w)
    return forces.N / profile.A + forces.M_y * z / profile.I_y, tau


def flange_stresses(
    section: ISectionContext, forces: SectionForces, y: Quantity
) -> tuple[Quantity, Quantity]:
    """σ at the bottom flange's outer face and τ, at y from the web on the side that M_z stretches."""
    profile = section.profile
    sigma = forces.N / profile.A + forces.M_y / profile.W_el_y + forces.M_z * y / profile.I_z
    from_V_z = forces.V_z * (profile.b / 2 - y) * (profile.h - profile.t_f) / (2 * profile.I_y)
    return sigma, from_V_z + forces.V_y * (profile.b**2 / 4 - y**2) / (2 * profile.I_z)


def magnitudes(forces: SectionForces) -> SectionForces:
    """By symmetry there is a corner where all normal stresses add. The shear stresses are added there too."""
    return SectionForces(*map(abs, vars(forces).values()))


def _worst_place(
    stresses: Callable[[Quantity], tuple[Quantity, Quantity]], start: float, end: float
) -> Value:
    place: Value = np.float64(start)
    worst: Value = -1.0
    for here in np.linspace(start, end, _POINTS):
        found = equivalent_stress(*stresses(Quantity(here))).value
        place, worst = np.where(found > worst, here, place), np.maximum(found, worst)
    return place


def check_elastic(section: ISectionContext, signed: SectionForces) -> None:
    sheet, profile, shape, forces = section.sheet, section.profile, section.profile.shape, magnitudes(signed)
    with sheet.clause(EN_1993_1_1, "6.2.1(5)"):
        sigma_Rd, tau_Rd = design_strengths(section, profile.f_y)
        S_y = first_moment_at_toe(section)
        in_flange = partial(flange_stresses, section, forces)
        in_web = partial(web_stresses, section, forces, S_y)
        caption = Text("At the flange's tip", "An der Flanschkante")
        sigma = section.let("σ_x,max", in_flange(profile.b / 2)[0], MPA, caption, "sigma_x")
        title = Text("Normal stress", "Normalspannung")
        section.check("normal_stress", title, sigma, sigma_Rd, LARGER_SECTION)

        caption = Text("In the middle of the web", "In Stegmitte")
        tau_w = section.let("τ_w,max", in_web(Constant(0, MM))[1], MPA, caption, "tau_web")
        caption = Text("In the middle of the flange", "In Flanschmitte")
        tau_f = section.let("τ_f,max", in_flange(Constant(0, MM))[1], MPA, caption, "tau_flange")
        title = Text("Shear stress", "Schubspannung")
        section.check("shear_stress", title, maximum(tau_w, tau_f), tau_Rd, THICKER_WEB)

        # Root radii thicken web and flange; welds are not counted on to do so.
        y = _worst_place(in_flange, shape.t_w / 2 + shape.r, shape.b / 2)
        y = sheet.found("y", y, MM, _WORST.format(part=Text("flange", "Flansch")))
        sigma_v_f = _put_equivalent(section, "f", *in_flange(y))
        z = _worst_place(in_web, 0, shape.h_w / 2 - shape.r)
        z = sheet.found("z", z, MM, _WORST.format(part=Text("web", "Steg")))
        sigma_v_w = _put_equivalent(section, "w", *in_web(z))
        sigma_v = section.let("σ_v", maximum(sigma_v_f, sigma_v_w), MPA, id="sigma_v")
        section.check("equivalent_stress", _EQUIVALENT, sigma_v, sigma_Rd, LARGER_SECTION)


def _put_equivalent(section: ISectionContext, index: str, sigma: Quantity, tau: Quantity) -> Line:
    lines = section.let(f"σ_x,{index}", sigma, MPA), section.let(f"τ_{index}", tau, MPA)
    return section.let(f"σ_v,{index}", equivalent_stress(*lines), MPA)
