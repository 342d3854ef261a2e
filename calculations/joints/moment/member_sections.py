"""The sections of beam and column at a joint, under N, V_z and M_y."""

from dataclasses import dataclass

from calculations.sections.design_basis import DesignBasis
from calculations.sections.i_section import Profile
from calculations.sections.resistance import interaction, shear
from calculations.sections.resistance.classification import classify
from calculations.sections.resistance.context import ISectionContext, SectionForces
from calculations.sections.resistance.partial_forces import check_partial_forces
from calculations.sections.resistance.resistances import resistances
from calculations.sections.resistance.slender_web import check_buckling_interaction
from calculations.sheet import EN_1993_1_1, Condition, Line, Quantity, Sheet, Text, acts, at_least, where
from calculations.sheet.units import KNM
from calculations.standards.en1993_1_1.section_resistance import moment_resistance


@dataclass(frozen=True)
class Bending:
    M_c_Rd: Line
    M_pl_Rd: Line
    V_pl_Rd: Line
    section_class: Line


def check_section(
    sheet: Sheet,
    id: str,
    title: Text,
    profile: Profile,
    basis: DesignBasis,
    *,
    N: Quantity,
    V: Quantity,
    M: Quantity,
) -> None:
    """By partial internal forces in classes 1 and 2, else by 6.2; all as one check."""
    section, forces = ISectionContext(sheet, profile, basis, one_check=(id, title)), SectionForces(N, V, M)
    classification = classify(section, forces)
    if classification.is_plastic.any():
        with sheet.when(classification.is_plastic):
            check_partial_forces(section, forces)
    V_b_Rd = shear.shear_buckling_resistance(section, shear.WebPanel())
    shear.check_shear_buckling(section, V_b_Rd, V)
    needs_resistances = ~classification.is_plastic | Condition(V_b_Rd is not None)
    if not needs_resistances.any():
        return
    with sheet.when(needs_resistances):
        unreduced = resistances(section, classification, with_minor_axis=False)
        check_buckling_interaction(section, unreduced, V_b_Rd, forces)
    with sheet.when(~classification.is_plastic):
        in_shear = shear.ShearResistances(shear.plastic_shear_resistance(section), None, V_b_Rd)
        shear.check_shear(section, in_shear, forces)
        reduced = interaction.reduced_resistances(section, unreduced, in_shear, forces)
        interaction.check_by_class(section, unreduced, reduced, forces)


def bending_resistance(sheet: Sheet, profile: Profile, basis: DesignBasis, V: Quantity) -> Bending:
    """M_c,Rd by the class in pure bending, reduced where the shear force passes half of V_pl,Rd."""
    section = ISectionContext(sheet, profile, basis)
    classification = classify(section, None)
    W_y: Quantity = profile.W_pl_y if classification.is_plastic else profile.W_el_y
    if classification.is_slender:
        W_y = profile.put_effective(section, classification.plates, False).W_eff_y
    plastic = moment_resistance(profile.W_pl_y, profile.f_y, basis.gamma_M0)
    M_pl_Rd = section.let("M_pl,Rd", plastic, KNM, Text("Plastic moment", "Plastisches Moment"))
    V_pl_Rd = shear.plastic_shear_resistance(section)
    with sheet.clause(EN_1993_1_1, "6.2.5 and 6.2.8"):
        rho = interaction.shear_reduction(section, "ρ_V", V, V_pl_Rd)
        with sheet.when(acts(rho)):
            W_w = interaction.web_modulus(section, classification.is_plastic)
        modulus = where(acts(rho), at_least(W_y - rho * W_w, 0), W_y)
        caption = Text("Bending resistance", "Biegetragfähigkeit")
        M_c_Rd = section.let("M_c,Rd", modulus * profile.f_y / basis.gamma_M0, KNM, caption)
    return Bending(M_c_Rd, M_pl_Rd, V_pl_Rd, classification.number)
