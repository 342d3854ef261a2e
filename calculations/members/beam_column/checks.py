"""Verifies a member: its sections along the length, then its stability."""

from dataclasses import dataclass, replace

import numpy as np

from calculations.engine.forces import Loads
from calculations.members.beam_column.doubts import Trials, declare_doubts
from calculations.members.beam_column.inputs import Member
from calculations.members.beam_column.internal_forces import InternalForces, read_internal_forces
from calculations.members.beam_column.limits import declare_limits
from calculations.members.beam_column.sections import check_worst_section, put_largest
from calculations.members.beam_column.stability import check_stability
from calculations.members.inputs import open_with_options
from calculations.members.section_scope import declare_section_scope, reserve_for_weak_welds
from calculations.sections.resistance.classification import CLASSIFICATION, classify
from calculations.sections.resistance.context import ZERO, ISectionContext, SectionForces, worst_utilisation
from calculations.sections.resistance.interaction import CHECKS
from calculations.sections.resistance.resistances import RESISTANCES, Resistances, resistances
from calculations.sections.resistance.shear import check_shear, check_shear_buckling, shear_resistances
from calculations.sections.resistance.slender_web import require_stable_flange
from calculations.sheet import Line, Sheet, Text, acts
from calculations.standards.buckling_rules import BeamColumn


@dataclass(frozen=True)
class Details:
    section: ISectionContext
    forces: InternalForces
    unreduced: Resistances
    worst_place: Line
    member: BeamColumn


def verify(sheet: Sheet, inputs: Member, loads: Loads) -> Details:
    section = open_with_options(sheet, inputs, inputs.member, inputs.options)
    with sheet.section(Text("Internal forces", "Schnittgrößen")):
        forces = read_internal_forces(section, loads, inputs)
        largest = put_largest(sheet, forces)
    details = _check(section, inputs, forces, largest)
    declare_limits(section, inputs, forces)
    declare_doubts(Trials(section, inputs, forces, _check, np.atleast_1d(worst_utilisation(sheet))))
    declare_section_scope(section)
    reserve_for_weak_welds(section, largest.V_z)
    return details


def _check(
    section: ISectionContext, inputs: Member, forces: InternalForces, largest: SectionForces | None = None
) -> Details:
    sheet = section.sheet
    largest = largest or put_largest(sheet, forces)
    with sheet.section(CLASSIFICATION):
        # M_z would ease the flange's limit, but need not act where the flange is most compressed.
        classification = classify(section, replace(largest, M_z=ZERO))
    with sheet.section(RESISTANCES):
        unreduced = resistances(section, classification, with_minor_axis=acts(largest.M_z).any())
        shear = shear_resistances(section, inputs.web.put(sheet), with_minor_axis=acts(largest.V_y).any())
    with sheet.section(CHECKS):
        check_shear(section, shear, largest)
        check_shear_buckling(section, shear.V_b_Rd, largest.V_z)
        require_stable_flange(section, unreduced)
        worst_place = check_worst_section(section, unreduced, shear, forces, largest.N)
    member = check_stability(section, inputs, unreduced, forces, largest)
    return Details(section, forces, unreduced, worst_place, member)
