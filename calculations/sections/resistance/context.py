"""A section's forces, and the start of a position that has one I-section."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from calculations.engine.forces import Loads
from calculations.inputs import Inputs
from calculations.inputs.section import SectionInput
from calculations.inputs.steel import SteelInput
from calculations.sections.design_basis import put_design_basis
from calculations.sections.i_section import Profile, put_profile
from calculations.sections.section import SectionContext
from calculations.sheet import Condition, Constant, Quantity, Sheet, Text
from calculations.sheet.quantity import Value
from catalog.steels import StainlessEdition

ZERO = Constant(0)


def quietly(condition: Condition) -> Condition:
    """The same condition, for where the sheet has already said why it holds."""
    return Condition(condition.value)


def worst_utilisation(sheet: Sheet) -> Value:
    """Over all checks on a sheet, for each of its load cases."""
    worst: Value = np.float64(0)
    for _, utilisation in sheet.utilisations:
        worst = np.maximum(worst, utilisation)
    return worst


@dataclass(frozen=True)
class SectionForces:
    """Tension is positive."""

    N: Quantity
    V_z: Quantity
    M_y: Quantity
    V_y: Quantity = ZERO
    M_z: Quantity = ZERO

    @classmethod
    def of(cls, loads: Loads) -> Self:
        return cls(loads["N"], loads["Vz"], loads["My"], loads["Vy"], loads["Mz"])


@dataclass(frozen=True)
class SectionSheet(SectionContext):
    """For the rules that name the parts of an I."""

    profile: Profile

    @property
    def minor(self) -> Profile:
        return self.profile


def open_section(
    sheet: Sheet,
    inputs: Inputs,
    section: SectionInput,
    steel: SteelInput,
    key: str,
    edition: StainlessEdition = "A1:2015",
    *,
    second_order: bool = False,
) -> SectionSheet:
    """Begins the calculation of a position that has one section."""
    stainless, used = steel.material.stainless, ("gamma_M0", "gamma_M1")
    basis = put_design_basis(
        sheet, inputs, stainless=stainless, edition=edition, used=used, second_order=second_order
    )
    with sheet.section(Text("Section and steel", "Querschnitt und Werkstoff")):
        return SectionSheet(sheet, put_profile(sheet, section, steel, basis, key=key), basis)
