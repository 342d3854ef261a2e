"""Verifies a cross-section by the chosen method."""

from dataclasses import dataclass, replace

from calculations.engine.forces import Loads
from calculations.members.cross_section.inputs import CrossSection
from calculations.members.diagrams import trace_forces
from calculations.members.inputs import open_with_options
from calculations.members.section_scope import declare_section_scope, reserve_for_weak_welds
from calculations.sections.resistance.classification import CLASSIFICATION, classify
from calculations.sections.resistance.context import ISectionContext, SectionForces
from calculations.sections.resistance.interaction import CHECKS, check_by_class, reduced_resistances
from calculations.sections.resistance.partial_forces import check_partial_forces
from calculations.sections.resistance.resistances import RESISTANCES, Resistances, resistances
from calculations.sections.resistance.shear import check_shear, check_shear_buckling, shear_resistances
from calculations.sections.resistance.slender_web import check_buckling_interaction, require_stable_flange
from calculations.sections.resistance.stresses import check_elastic
from calculations.sheet import Sheet, Text, acts

_NOT_PLASTIC = Text(
    "The section is of class 3 or 4, and the partial internal forces method holds only for classes 1 and 2. "
    "Choose the method “code”.",
    "Der Querschnitt gehört zur Klasse 3 oder 4; das Teilschnittgrößenverfahren gilt nur für die Klassen 1 "
    "und 2. Wählen Sie das Verfahren nach 6.2 („code“).",
)
_SLENDER = Text(
    "The section is of class 4 at these stresses, and the elastic method holds only for classes 1 to 3. "
    "Choose the method “code”.",
    "Der Querschnitt gehört bei diesen Spannungen zur Klasse 4; der elastische Nachweis gilt nur für die "
    "Klassen 1 bis 3. Wählen Sie das Verfahren nach 6.2 („code“).",
)
_ELASTIC_INSTEAD = Text(
    "Under this compression the web is of neither class 1 nor 2, so the elastic stresses are checked",
    "Bei dieser Druckkraft gehört der Steg nicht zur Klasse 1 oder 2; daher wird elastisch nachgewiesen",
)
_STABILITY = Text(
    "Buckling of the member, and local transverse forces.",
    "Die Stabilität des Stabs und die Einleitung von Einzellasten.",
)


@dataclass(frozen=True)
class Details:
    section: ISectionContext
    forces: SectionForces
    unreduced: Resistances


def verify(sheet: Sheet, inputs: CrossSection, loads: Loads) -> Details:
    method = inputs.options.method
    section = open_with_options(sheet, inputs, inputs.member, inputs.options)
    forces = SectionForces.of(loads)
    trace_forces(sheet, forces.N, forces.M_y)
    with sheet.section(CLASSIFICATION):
        classification = classify(section, forces, by_stress=method != "code")
        is_compressed = (forces.N < 0) | acts(forces.M_y) | acts(forces.M_z)
        needs_elastic = is_compressed & ~classification.is_plastic
        if method == "partial-forces" and sheet.branch(needs_elastic, _ELASTIC_INSTEAD):
            method, in_bending = "elastic", classify(replace(section, sheet=Sheet(sheet.cases)), None)
            is_too_slender = classification.is_slender | ~in_bending.is_plastic
            sheet.refuse_if(is_compressed & is_too_slender, "options.method", _NOT_PLASTIC)
        elif method == "elastic":
            sheet.refuse_if(is_compressed & classification.is_slender, "options.method", _SLENDER)
    with sheet.section(RESISTANCES):
        unreduced = resistances(section, classification, with_minor_axis=acts(forces.M_z).any())
        shear = shear_resistances(section, inputs.web.put(sheet), with_minor_axis=acts(forces.V_y).any())
        reduced = reduced_resistances(section, unreduced, shear, forces)
    with sheet.section(CHECKS):
        if method == "code":
            check_shear(section, shear, forces)
            check_by_class(section, unreduced, reduced, forces)
        elif method == "elastic":
            check_elastic(section, forces)
        else:
            check_partial_forces(section, forces)
        check_shear_buckling(section, shear.V_b_Rd, forces.V_z)
        check_buckling_interaction(section, unreduced, shear.V_b_Rd, forces)
        require_stable_flange(section, unreduced)
    sheet.not_checked(_STABILITY)
    declare_section_scope(section)
    reserve_for_weak_welds(section, forces.V_z)
    return Details(section, forces, unreduced)
