"""Resistances to axial force and to bending, each acting alone: EN 1993-1-1, 6.2.3 to 6.2.5."""

from dataclasses import dataclass

from calculations.sections.resistance.classification import Classification
from calculations.sections.section import EffectiveSection, SectionContext
from calculations.sheet import Line, Quantity, Text, where
from calculations.sheet.units import KN, KNM
from calculations.standards.en1993_1_1.section_resistance import (
    compression_resistance,
    moment_resistance,
    tension_resistance,
)

BENDING_Y, BENDING_Z = Text("Bending about y", "Biegung um y"), Text("Bending about z", "Biegung um z")


@dataclass(frozen=True)
class Resistances:
    """The area and the moduli are those of each load case's class."""

    parts: Classification
    effective: EffectiveSection | None
    """None unless some load case is of class 4. It counts only where `parts.is_slender`."""
    A_c: Quantity
    W_y: Quantity
    W_z: Quantity | None
    N_pl_Rd: Line
    N_c_Rd: Line
    M_c_y_Rd: Line
    M_c_z_Rd: Line | None
    """Like W_z, None where no load case bends the section about z."""


def resistances(
    section: SectionContext,
    parts: Classification,
    *,
    with_minor_axis: bool,
    effective: EffectiveSection | None = None,
) -> Resistances:
    """An `effective` section that is already known is not worked out again."""
    let, p, gamma_M0 = section.let, section.profile, section.basis.gamma_M0
    if effective is None and parts.is_slender.any():
        with section.sheet.when(parts.is_slender):
            effective = p.put_effective(section, parts.plates, with_minor_axis)

    def if_slender(reduced: Line | None, gross: Quantity) -> Quantity:
        return gross if reduced is None else where(parts.is_slender, reduced, gross)

    A_c = if_slender(effective.A_eff if effective else None, p.A)
    W_y = if_slender(effective.W_eff_y if effective else None, where(parts.is_plastic, p.W_pl_y, p.W_el_y))
    N_pl_Rd = let("N_pl,Rd", tension_resistance(p.A, p.f_y, gamma_M0), KN, Text("Tension", "Zug"), "N_pl_Rd")
    caption = Text("Compression", "Druck")
    N_c_Rd = let("N_c,Rd", compression_resistance(A_c, p.f_y, gamma_M0), KN, caption, "N_c_Rd")
    M_c_y_Rd = let("M_c,y,Rd", moment_resistance(W_y, p.f_y, gamma_M0), KNM, BENDING_Y, "M_c_y_Rd")
    W_z = M_c_z_Rd = None
    if with_minor_axis:
        W_z = if_slender(
            effective.W_eff_z if effective else None, where(parts.is_plastic, p.W_pl_z, p.W_el_z)
        )
        M_c_z_Rd = let("M_c,z,Rd", moment_resistance(W_z, p.f_y, gamma_M0), KNM, BENDING_Z, "M_c_z_Rd")
    return Resistances(parts, effective, A_c, W_y, W_z, N_pl_Rd, N_c_Rd, M_c_y_Rd, M_c_z_Rd)
