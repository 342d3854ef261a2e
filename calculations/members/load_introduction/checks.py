"""The checks under one load: the web's stresses, patch loading, and the section as a whole."""

from dataclasses import dataclass, replace

import numpy as np

from calculations.members.load_introduction.inputs import Scope
from calculations.members.load_introduction.patch import (
    TITLE,
    Patch,
    check_patch,
    patch_resistance,
    with_bending,
)
from calculations.members.load_introduction.toe import Toe, check_toe, needs_toe_check
from calculations.sections.resistance.classification import CLASSIFICATION, classify
from calculations.sections.resistance.context import ISectionContext, SectionForces, worst_utilisation
from calculations.sections.resistance.interaction import CHECKS, check_by_class, reduced_resistances
from calculations.sections.resistance.resistances import RESISTANCES, Resistances, resistances
from calculations.sections.resistance.shear import (
    ShearResistances,
    WebPanel,
    check_shear,
    check_shear_buckling,
    shear_resistances,
)
from calculations.sections.resistance.slender_web import (
    check_buckling_interaction,
    direct_stress_ratio,
    require_stable_flange,
)
from calculations.sheet import Condition, Line, Quantity, Sheet, Text, acts
from calculations.sheet.numbers import NOISE
from calculations.sheet.quantity import ALWAYS, Value
from calculations.sheet.units import NO_UNIT

_ONE_CHECK = ("section", Text("Whole section", "Gesamtquerschnitt"))
_FOR_INFORMATION = Text(
    "The whole section by EN 1993-1-1, 6.2. It does not count for the verdict",
    "Der Gesamtquerschnitt nach EN 1993-1-1, 6.2. Er geht nicht in das Ergebnis ein",
)
_OVERLOADED = Text(
    "Only the web is checked, and the section as a whole cannot carry these forces. Choose a larger section.",
    "Nur der Steg wird nachgewiesen; der Gesamtquerschnitt kann diese Schnittgrößen nicht aufnehmen. "
    "Wählen Sie ein größeres Profil.",
)
_WEB_ONLY = Text("Web only: the section is overloaded", "Nur Steg: Der Querschnitt ist überlastet")
_FLANGE_COUNTS = Text(
    "With η_1 from the outer fibre, as EN 1993-1-5, 4.6 has it, patch loading with bending (7.2) fails. "
    "Check the whole section, and lengthen the bearing or choose a larger section.",
    "Mit η_1 aus der Randfaser nach EN 1993-1-5, 4.6 ist der Nachweis für Querlast mit Biegung (7.2) nicht "
    "erbracht. Weisen Sie den Gesamtquerschnitt nach und verlängern Sie die Lasteinleitung oder wählen Sie "
    "ein größeres Profil.",
)
_INTERACTION_FAILS = Text(
    "Web only: patch loading with bending fails", "Nur Steg: Querlast mit Biegung nicht nachgewiesen"
)


@dataclass(frozen=True)
class Details:
    section: ISectionContext
    forces: SectionForces
    unreduced: Resistances
    patch: Patch
    toe: Toe
    l_y: Line
    fails: Condition
    """In any check, also in those that the scope "web" leaves to a reservation."""


def check_beam(
    section: ISectionContext, options: Scope, patch: Patch, F: Quantity, forces: SectionForces
) -> Details:
    sheet, is_whole = section.sheet, options.scope == "section"
    with sheet.section(CLASSIFICATION):
        classification = classify(section, forces)
    with sheet.section(RESISTANCES):
        unreduced = resistances(section, classification, with_minor_axis=acts(forces.M_z).any())
        shear = shear_resistances(section, WebPanel(patch.a), with_minor_axis=acts(forces.V_y).any())
    with sheet.section(Text("Stresses at the web's toe", "Spannungen am Steganschnitt")):
        is_elastic = ALWAYS if options.web_stresses else needs_toe_check(section, unreduced, patch, F, forces)
        with sheet.when(is_elastic):
            toe = check_toe(section, unreduced, patch, F, forces)
    with sheet.section(TITLE):
        l_y, F_Rd = patch_resistance(sheet, section, patch)
        outer_fibre = direct_stress_ratio(section, unreduced, forces)
        eta_1 = outer_fibre if is_whole or not options.web_stresses else toe.utilisation
        eta_2 = check_patch(sheet, F, F_Rd, eta_1)
    with sheet.section(CHECKS):
        check_shear_buckling(section, shear.V_b_Rd, forces.V_z)
        check_buckling_interaction(section, unreduced, shear.V_b_Rd, forces)
        require_stable_flange(section, unreduced)
        left_out: Value = 0.0
        if is_whole:
            _check_section(replace(section, one_check=_ONE_CHECK), unreduced, shear, forces)
        else:
            left_out = _warn_of_section(
                section, unreduced, shear, forces, with_bending(F, outer_fibre, eta_2)
            )
    fails = Condition(np.maximum(worst_utilisation(sheet), left_out) > 1 + NOISE)
    return Details(section, forces, unreduced, patch, toe, l_y, fails)


def _check_section(
    section: ISectionContext, unreduced: Resistances, shear: ShearResistances, forces: SectionForces
) -> None:
    check_shear(section, shear, forces)
    check_by_class(section, unreduced, reduced_resistances(section, unreduced, shear, forces), forces)


def _warn_of_section(
    section: ISectionContext,
    unreduced: Resistances,
    shear: ShearResistances,
    forces: SectionForces,
    interaction: Quantity,
) -> Value:
    sheet, silent = section.sheet, Sheet(section.sheet.cases)
    _check_section(replace(section, sheet=silent), unreduced, shear, forces)
    utilisation = sheet.found(
        "η_section", worst_utilisation(silent), NO_UNIT, _FOR_INFORMATION, id="eta_section"
    )
    sheet.warn("section-overloaded", _OVERLOADED, utilisation > 1 + NOISE, reservation=_WEB_ONLY)
    is_hidden = (interaction > 1 + NOISE) & (utilisation <= 1 + NOISE)
    sheet.warn("interaction-exceeded", _FLANGE_COUNTS, is_hidden, reservation=_INTERACTION_FAILS)
    sheet.not_checked(Text("The section as a whole.", "Der Gesamtquerschnitt."))
    return np.maximum(utilisation.value, interaction.value)
