"""Resistances to axial force and to bending, each acting alone: EN 1993-1-1, 6.2.3 to 6.2.5."""

from dataclasses import dataclass

from calculations.sections.resistance.classification import Classification
from calculations.sections.section import EffectiveSection, SectionContext
from calculations.sheet import Line, Quantity, Text, where
from calculations.sheet.units import KN, KNM
from calculations.standards.en1993_1_1 import section_resistance as rules

RESISTANCES = Text("Resistances of the section", "Beanspruchbarkeiten des Querschnitts")
BENDING_Y, BENDING_Z = Text("Bending about y", "Biegung um y"), Text("Bending about z", "Biegung um z")


@dataclass(frozen=True)
class Resistances:
    """The area and the moduli are those of each load case's class."""

    classification: Classification
    effective: EffectiveSection | None
    """None unless some load case is of class 4. It counts only where `classification.is_slender`."""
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
    classification: Classification,
    *,
    with_minor_axis: bool,
    effective: EffectiveSection | None = None,
) -> Resistances:
    """An `effective` section that is already known is not worked out again."""
    let, profile, f_y, gamma_M0 = section.let, section.profile, section.profile.f_y, section.basis.gamma_M0
    if effective is None and classification.is_slender.any():
        with section.sheet.when(classification.is_slender):
            effective = profile.put_effective(section, classification.plates, with_minor_axis)

    def modulus(W_pl: Line, W_el: Line, W_eff: Line | None) -> Quantity:
        gross = where(classification.is_plastic, W_pl, W_el)
        return where(classification.is_slender, W_eff, gross) if W_eff else gross

    A_c = where(classification.is_slender, effective.A_eff, profile.A) if effective else profile.A
    W_y = modulus(profile.W_pl_y, profile.W_el_y, effective.W_eff_y if effective else None)
    tension = rules.tension_resistance(profile.A, f_y, gamma_M0)
    N_pl_Rd = let("N_pl,Rd", tension, KN, Text("Tension", "Zug"), "N_pl_Rd")
    compression = rules.compression_resistance(A_c, f_y, gamma_M0)
    N_c_Rd = let("N_c,Rd", compression, KN, Text("Compression", "Druck"), "N_c_Rd")
    M_c_y_Rd = let("M_c,y,Rd", rules.moment_resistance(W_y, f_y, gamma_M0), KNM, BENDING_Y, "M_c_y_Rd")
    W_z = M_c_z_Rd = None
    if with_minor_axis:
        W_z = modulus(profile.W_pl_z, profile.W_el_z, effective.W_eff_z if effective else None)
        M_c_z_Rd = let("M_c,z,Rd", rules.moment_resistance(W_z, f_y, gamma_M0), KNM, BENDING_Z, "M_c_z_Rd")
    return Resistances(classification, effective, A_c, W_y, W_z, N_pl_Rd, N_c_Rd, M_c_y_Rd, M_c_z_Rd)
