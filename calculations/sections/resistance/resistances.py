"""Resistances to axial force and to bending, each acting alone: EN 1993-1-1, 6.2.3 to 6.2.5."""

from dataclasses import dataclass

from calculations.sections.resistance.classification import Classification
from calculations.sections.resistance.context import SectionSheet
from calculations.sections.resistance.effective_section import EffectiveSection, effective_section
from calculations.sheet import EN_1993_1_1, Line, Quantity, Text, where
from calculations.sheet.units import KN, KNM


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


def resistances(
    section: SectionSheet,
    parts: Classification,
    *,
    with_minor_axis: bool,
    effective: EffectiveSection | None = None,
) -> Resistances:
    """An `effective` section that is already known is not worked out again."""
    sheet, p, gamma_M0 = section.sheet, section.profile, section.basis.gamma_M0
    if effective is None and parts.is_slender.any():
        with sheet.when(parts.is_slender):
            effective = effective_section(section, parts, with_minor_axis=with_minor_axis)

    def if_slender(reduced: Line | None, gross: Quantity) -> Quantity:
        return gross if reduced is None else where(parts.is_slender, reduced, gross)

    A_c = if_slender(effective.A_eff if effective else None, p.A)
    W_y = if_slender(effective.W_eff_y if effective else None, where(parts.is_plastic, p.W_pl_y, p.W_el_y))
    with sheet.clause(EN_1993_1_1, "6.2.3"):
        N_pl_Rd = section.let("N_pl,Rd", p.A * p.f_y / gamma_M0, KN, Text("Tension", "Zug"), "N_pl_Rd")
    with sheet.clause(EN_1993_1_1, "6.2.4"):
        N_c_Rd = section.let("N_c,Rd", A_c * p.f_y / gamma_M0, KN, Text("Compression", "Druck"), "N_c_Rd")
    W_z = M_c_z_Rd = None
    with sheet.clause(EN_1993_1_1, "6.2.5"):
        caption = Text("Bending about y", "Biegung um y")
        M_c_y_Rd = section.let("M_c,y,Rd", W_y * p.f_y / gamma_M0, KNM, caption, "M_c_y_Rd")
        if with_minor_axis:
            gross = where(parts.is_plastic, section.minor.W_pl_z, section.minor.W_el_z)
            W_z = if_slender(effective.W_eff_z if effective else None, gross)
            caption = Text("Bending about z", "Biegung um z")
            M_c_z_Rd = section.let("M_c,z,Rd", W_z * p.f_y / gamma_M0, KNM, caption, "M_c_z_Rd")
    return Resistances(parts, effective, A_c, W_y, W_z, N_pl_Rd, N_c_Rd, M_c_y_Rd, M_c_z_Rd)
