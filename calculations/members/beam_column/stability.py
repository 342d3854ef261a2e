"""The member's buckling checks in their order, and those in compression."""

from dataclasses import replace

import numpy as np

from calculations.mechanics.critical_moment import STABILITY_THEORY
from calculations.mechanics.moment_diagram import per_case
from calculations.members.beam_column.buckling_context import BucklingContext
from calculations.members.beam_column.free_end import as_cantilever, ask_about_free_end, free_end_signs
from calculations.members.beam_column.inputs import Member
from calculations.members.beam_column.interaction import check_interaction
from calculations.members.beam_column.internal_forces import InternalForces
from calculations.members.beam_column.lateral_torsional import check_lateral_torsional
from calculations.sections.resistance.context import ISectionContext, SectionForces, worst_utilisation
from calculations.sections.resistance.resistances import Resistances
from calculations.sections.section import Section
from calculations.sheet import EN_1993_1_1, PI, STATICS, Line, Sheet, Text, acts, maximum
from calculations.sheet.units import CM2, KN, KNM, MPA
from calculations.standards.buckling_rules import BeamColumn, BucklingMode
from calculations.standards.en1993_1_1 import buckling_curves

_STRUTS = {
    "y": ("buckling_y", "length_y", Text("Flexural buckling about y", "Biegeknicken um y")),
    "z": ("buckling_z", "length_z", Text("Flexural buckling about z", "Biegeknicken um z")),
    "T": ("buckling_torsional", "length_t", Text("Torsional buckling", "Drillknicken")),
}
_RESTRAINED = Text("Restrained against this mode", "Gegen diese Versagensform gehalten")
_COMPRESSION = Text("Largest compression", "Größte Druckkraft")
_POLAR_RADIUS = Text("Polar radius of gyration, squared", "Quadrat des polaren Trägheitsradius")
_CRITICAL_FORCE = Text("Elastic critical force", "Ideale Verzweigungslast")
_BUCKLES_ABOUT_Z = Text(
    "This section is stiffer about z than about y, so M_z could make it buckle laterally. That is not "
    "covered.",
    "Dieser Querschnitt ist um z steifer als um y; M_z könnte daher zum Biegedrillknicken führen. Dieser "
    "Fall ist nicht enthalten.",
)


def check_stability(
    section: ISectionContext,
    inputs: Member,
    unreduced: Resistances,
    forces: InternalForces,
    largest: SectionForces,
) -> BeamColumn:
    sheet, signs = section.sheet, free_end_signs(inputs, forces)
    is_cantilever = inputs.buckling.M_cr is not None and sheet.branch(per_case(sheet, signs.is_unloaded))
    context, first = BucklingContext(section, inputs, forces, is_cantilever), len(sheet.utilisations)
    member = _check_modes(context, unreduced, largest)
    if signs.any():
        held, free = Sheet(sheet.cases), Sheet(sheet.cases)
        held.utilisations = sheet.utilisations[first:]
        trial, cantilever = replace(section, sheet=free), as_cantilever(section.profile, inputs)
        _check_modes(replace(context, section=trial, inputs=cantilever), unreduced, largest)
        ask_about_free_end(sheet, signs, *(np.atleast_1d(worst_utilisation(each)) for each in (held, free)))
    return member


def _check_modes(context: BucklingContext, unreduced: Resistances, largest: SectionForces) -> BeamColumn:
    section, M_z = context.section, largest.M_z
    sheet, profile = section.sheet, section.profile
    with sheet.section(Text("Values for buckling", "Ausgangswerte der Stabilitätsnachweise")):
        with sheet.clause(STATICS):
            N = sheet.let("N_c,Ed", maximum(-largest.N, 0), KN, _COMPRESSION)
        G = sheet.found("G", profile.grade.G, MPA, Text("Shear modulus", "Schubmodul"))
        with sheet.clause(EN_1993_1_1, "Table 6.7"):
            N_Rk = sheet.let("N_Rk", unreduced.A_c * profile.f_y, KN)
            M_y_Rk = sheet.let("M_y,Rk", unreduced.W_y * profile.f_y, KNM)
            with sheet.when(acts(M_z)):
                M_z_Rk = sheet.let("M_z,Rk", (unreduced.W_z or profile.W_el_z) * profile.f_y, KNM)
    y, z, torsional = (_check_strut(context, mode, N, N_Rk, G) for mode in _STRUTS)
    lateral = check_lateral_torsional(context, largest.M_y, M_y_Rk, G)
    if lateral.curve and profile.I_z > profile.I_y:
        sheet.refuse_if(acts(M_z), "member.section", _BUCKLES_ABOUT_Z)
    forces, is_plastic = (N, largest.M_y, M_z), unreduced.classification.is_plastic
    member = BeamColumn(y, z, torsional, lateral, forces, M_y_Rk, M_z_Rk, section.basis.gamma_M1, is_plastic)
    check_interaction(context, member)
    return member


def _check_strut(context: BucklingContext, mode: str, N: Line, N_Rk: Line, G: Line) -> BucklingMode:
    (id, key, title), section, curve = _STRUTS[mode], context.section, None
    sheet, basis = section.sheet, section.basis
    with sheet.section(title):
        length = context.put(key)
        with sheet.clause(EN_1993_1_1, "6.3.1.1"):
            if length is None:
                slenderness = sheet.let(f"λ̄_{mode}", 0, caption=_RESTRAINED)
            else:
                N_cr = _critical_force(sheet, section.profile, mode, length, G)
                slenderness = sheet.let(f"λ̄_{mode}", buckling_curves.slenderness(N_Rk, N_cr))
                # Torsional buckling takes the curve about z: 6.3.1.4(3).
                curve = basis.buckling.strut_curve(section.profile.buckling_curves[mode != "y"], mode)
            chi = curve(sheet, slenderness) if curve else sheet.let(f"χ_{mode}", 1)
            sheet.publish(f"lambda_{mode}", slenderness)
            sheet.publish(f"chi_{mode}", chi)
            resistance = buckling_curves.buckling_resistance(chi, N_Rk, basis.gamma_M1)
            N_b_Rd = sheet.let(f"N_b,{mode},Rd", resistance, KN, id=f"N_b_{mode}_Rd")
            context.check(id, title, N / N_b_Rd, key, is_free=curve is not None)
    return BucklingMode(slenderness, chi, N_b_Rd, curve)


def _critical_force(sheet: Sheet, profile: Section, mode: str, length: Line, G: Line) -> Line:
    with sheet.clause(STABILITY_THEORY):
        if mode == "T":
            polar = sheet.let("i²_0", (profile.I_y + profile.I_z) / profile.A, CM2, _POLAR_RADIUS)
            N_cr = (G * profile.I_t + PI**2 * profile.E * profile.I_w / length**2) / polar
        else:
            N_cr = PI**2 * profile.E * (profile.I_y if mode == "y" else profile.I_z) / length**2
        return sheet.let(f"N_cr,{mode}", N_cr, KN, _CRITICAL_FORCE, id=f"N_cr_{mode}")
