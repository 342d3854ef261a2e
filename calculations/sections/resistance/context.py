"""A section's forces, and the start of a position that has one I-section."""

from dataclasses import dataclass
from functools import reduce
from typing import Any, Self

import numpy as np

from calculations.engine.forces import Loads
from calculations.inputs import Inputs
from calculations.sections.design_basis import put_design_basis
from calculations.sections.i_section import Profile, SteelMember, put_profile
from calculations.sections.section import SectionContext
from calculations.sheet import Constant, Quantity, Sheet, Text
from calculations.sheet.quantity import Value

ZERO = Constant(0)


def worst_utilisation(sheet: Sheet) -> Value:
    """Over all checks on a sheet, for each of its load cases."""
    return reduce(np.maximum, (utilisation for _, utilisation in sheet.utilisations), np.float64(0))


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
class ISectionContext(SectionContext):
    """For the rules that name the parts of an I."""

    profile: Profile


def open_section(
    sheet: Sheet, inputs: Inputs, member: SteelMember, key: str, **options: Any
) -> ISectionContext:
    """Begins the calculation of a position that has one section. `options` are the design basis's."""
    stainless = member.steel.material.stainless
    basis = put_design_basis(sheet, inputs, stainless=stainless, used=("gamma_M0", "gamma_M1"), **options)
    with sheet.section(Text("Section and steel", "Querschnitt und Werkstoff")):
        return ISectionContext(sheet, put_profile(sheet, member.section, member.steel, basis, key=key), basis)
