"""What every rule for a section needs: the sheet, the section on it, and its forces."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from calculations.engine.forces import Loads
from calculations.inputs import Inputs
from calculations.inputs.section import SectionInput
from calculations.inputs.steel import SteelInput
from calculations.sections.design_basis import DesignBasis, put_design_basis
from calculations.sections.i_section import (
    ELASTIC_MODULUS,
    PLASTIC_MODULUS,
    SECOND_MOMENT,
    Profile,
    put_profile,
)
from calculations.sheet import Condition, Line, Operand, Quantity, Sheet, Text, acts
from calculations.sheet.quantity import Value
from calculations.sheet.units import CM3, CM4, CM6, NO_UNIT, Unit
from catalog.steels import StainlessEdition


def quietly(condition: Condition) -> Condition:
    """The same condition, for where the sheet has already said why it holds."""
    return Condition(condition.value)


def if_acting(force: Quantity) -> Quantity | None:
    return force if acts(force).any() else None


def worst_utilisation(sheet: Sheet) -> Value:
    """Over all checks on a sheet, for each of its load cases."""
    worst: Value = np.float64(0)
    for _, utilisation in sheet.utilisations:
        worst = np.maximum(worst, utilisation)
    return worst


@dataclass(frozen=True)
class SectionForces:
    """Tension is positive. A force about the minor axis is None where it is zero, to keep formulas short."""

    N: Quantity
    V_z: Quantity
    M_y: Quantity
    V_y: Quantity | None = None
    M_z: Quantity | None = None

    @classmethod
    def of(cls, loads: Loads) -> Self:
        return cls(loads["N"], loads["Vz"], loads["My"], if_acting(loads["Vy"]), if_acting(loads["Mz"]))


@dataclass(frozen=True)
class MinorAxis:
    I_z: Line
    W_el_z: Line
    W_pl_z: Line
    I_t: Line
    I_w: Line


@dataclass(frozen=True)
class SectionSheet:
    """A sheet with one section on it."""

    sheet: Sheet
    profile: Profile
    basis: DesignBasis
    minor_axis: MinorAxis | None = None
    one_check: tuple[str, Text] | None = None
    """An id and a title under which all the section's checks count as one."""

    @property
    def minor(self) -> MinorAxis:
        if self.minor_axis is None:
            raise TypeError("This section was put on the sheet for bending about y only.")
        return self.minor_axis

    def let(
        self, symbol: str, formula: Operand, unit: Unit = NO_UNIT, caption: Text | None = None, id: str = ""
    ) -> Line:
        return self.sheet.let(self.profile.symbol(symbol), formula, unit, caption, id=self.profile.id(id))

    def check(self, id: str, title: Text, effect: Operand, resistance: Operand | None, hint: Text) -> Line:
        if self.one_check:
            id, title = self.one_check[0], self.one_check[1] + " – " + title
        return self.sheet.check(id, title, effect, resistance, hint=hint, keys=self.profile.keys)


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
    basis = put_design_basis(
        sheet,
        inputs,
        stainless=steel.material.stainless,
        used=("gamma_M0", "gamma_M1"),
        second_order=second_order,
    )
    shape = section.shape
    with sheet.section(Text("Section and steel", "Querschnitt und Werkstoff")):
        profile = put_profile(sheet, section, steel, basis.annex, key=key, edition=edition)
        torsion = Text("Torsion constant", "Torsionsflächenmoment")
        minor = MinorAxis(
            sheet.found("I_z", shape.I_z, CM4, SECOND_MOMENT, id="I_z"),
            sheet.found("W_el,z", shape.W_el_z, CM3, ELASTIC_MODULUS, id="W_el_z"),
            sheet.found("W_pl,z", shape.W_pl_z, CM3, PLASTIC_MODULUS, id="W_pl_z"),
            sheet.found("I_t", shape.I_t, CM4, torsion, id="I_t"),
            sheet.found("I_w", shape.I_w, CM6, Text("Warping constant", "Wölbflächenmoment"), id="I_w"),
        )
    return SectionSheet(sheet, profile, basis, minor)
