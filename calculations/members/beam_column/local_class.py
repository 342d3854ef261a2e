"""Where a member of class 3 has too little bending beside its compression, and its web is of class 4.

Classes 1 and 2 rest on the axial force alone, and the member's class already counts the largest.
"""

from dataclasses import dataclass, replace

import numpy as np

from calculations.inputs.load_cases import Column
from calculations.members.beam_column.internal_forces import InternalForces
from calculations.sections.resistance.classification import classify
from calculations.sections.resistance.context import ZERO, ISectionContext, SectionForces
from calculations.sections.resistance.resistances import Resistances, resistances
from calculations.sections.section import EffectiveSection
from calculations.sheet import EN_1993_1_1, Condition, Quantity, Sheet, Text, where

_STRESS_RATIOS = np.linspace(1, -1, 4000, endpoint=False)
_DROPPED = Text(
    "With less bending beside the compression, the web is of class 4 at this place.",
    "Bei geringerer Biegung neben der Druckkraft gehört der Steg an dieser Stelle zur Klasse 4.",
)


@dataclass(frozen=True)
class LocalClass:
    unreduced: Resistances
    """In the member's class."""
    may_drop: Condition
    effective: EffectiveSection
    edges: list[Column]
    """The places where class 4 ends, just inside it."""

    def resistances(self, section: ISectionContext, forces: SectionForces) -> Resistances:
        """Prints the class and the resistances again, if they are not the member's."""
        forces, sheet, unreduced = replace(forces, M_z=ZERO), section.sheet, self.unreduced
        if sheet.is_printing and not (self.may_drop & classify(_silent(section), forces).is_slender).any():
            return unreduced
        sheet.remark(_DROPPED)
        with sheet.ids("_at_x"), sheet.clause(EN_1993_1_1, "5.5.2"):
            classification = classify(section, forces)
            drops = Condition((self.may_drop & classification.is_slender).value)
            number = section.let(
                "CL(x)", where(drops, classification.number, unreduced.classification.number)
            )
            classification, about_z = replace(classification, number=number), unreduced.W_z is not None
            known = None if sheet.is_printing else self.effective
            return resistances(section, classification, with_minor_axis=about_z, effective=known)


def local_class(
    section: ISectionContext, unreduced: Resistances, forces: InternalForces, N_min: Quantity
) -> LocalClass | None:
    """None where the member's class holds all along."""
    is_elastic = unreduced.classification.number.equals(3) & (N_min < 0)
    if not is_elastic.any():
        return None
    silent = _silent(section)
    may_drop = is_elastic & classify(silent, SectionForces(N_min, ZERO, ZERO)).is_slender
    if not may_drop.any():
        return None
    limit = _largest_slender_eccentricity(silent) * forces.N
    roots = np.concatenate([forces.y.diagram.crossings(side * limit) for side in (1, -1)])
    roots = np.sort(np.where(may_drop.value, roots, np.nan), axis=0)
    edges = [np.where(np.isnan(row), forces.x[0], row) for row in roots if not np.isnan(row).all()]
    plates, about_z = unreduced.classification.plates, unreduced.W_z is not None
    effective = section.profile.put_effective(silent, plates, about_z)
    return LocalClass(unreduced, may_drop, effective, edges)


def _silent(section: ISectionContext) -> ISectionContext:
    return replace(section, sheet=Sheet(section.sheet.cases))


def _largest_slender_eccentricity(section: ISectionContext) -> float:
    """M_y over N, which alone decides between classes 3 and 4."""
    shape, N = section.profile.shape, -section.profile.A * section.profile.f_y
    eccentricities = (1 - _STRESS_RATIOS) / (1 + _STRESS_RATIOS) * 2 * shape.I_y / (shape.c_web * shape.A)
    classification = classify(section, SectionForces(N, ZERO, N * Quantity(eccentricities)))
    return float(eccentricities[classification.is_slender.value].max()) * (1 - 1e-9)
