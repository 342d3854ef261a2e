"""The checks under one load: the web's stresses, patch loading, and the section as a whole."""

from dataclasses import dataclass, replace

import numpy as np

from calculations.members.load_introduction.inputs import Scope
from calculations.members.load_introduction.patch_loading import Patch, PatchResistance, patch_resistance
from calculations.members.load_introduction.toe import (
    BEARING_KEYS,
    LONGER_BEARING,
    Toe,
    check_toe,
    needs_toe_check,
)
from calculations.sections.resistance.classification import classify
from calculations.sections.resistance.context import SectionForces, SectionSheet, worst_utilisation
from calculations.sections.resistance.headings import CHECKS, CLASSIFICATION, RESISTANCES
from calculations.sections.resistance.interaction import check_by_class, reduced_resistances
from calculations.sections.resistance.resistances import Resistances, resistances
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
from calculations.sheet import EN_1993_1_5, Constant, Line, Quantity, Sheet, Text, acts, maximum, where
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
    section: SectionSheet
    forces: SectionForces
    plain: Resistances
    patch: Patch
    toe: Toe
    resistance: PatchResistance
    utilisation: Value
    """The worst of all, also of what "the web only" leaves to a reservation."""


def check_beam(
    section: SectionSheet, options: Scope, patch: Patch, F: Quantity, forces: SectionForces
) -> Details:
    sheet, is_whole = section.sheet, options.scope == "section"
    with sheet.section(CLASSIFICATION):
        parts = classify(section, forces)
    with sheet.section(RESISTANCES):
        plain = resistances(section, parts, with_minor_axis=acts(forces.M_z or Constant(0)).any())
        shear = shear_resistances(
            section, WebPanel(patch.a), with_minor_axis=acts(forces.V_y or Constant(0)).any()
        )
    with sheet.section(Text("Stresses at the web's toe", "Spannungen am Steganschnitt")):
        is_elastic = ALWAYS if options.web_stresses else needs_toe_check(section, plain, patch, F, forces)
        with sheet.when(is_elastic):
            toe = check_toe(section, plain, patch, F, forces)
    with sheet.section(Text("Patch loading", "Querlastbeulen")):
        resistance = patch_resistance(section, patch)
        outer_fibre = direct_stress_ratio(section, plain, forces)
        eta_1 = outer_fibre if is_whole or not options.web_stresses else toe.utilisation
        eta_2 = _check_patch(section, F, resistance.F_Rd, eta_1)
    with sheet.section(CHECKS):
        check_shear_buckling(section, shear.V_b_Rd, forces.V_z)
        check_buckling_interaction(section, plain, shear.V_b_Rd, forces)
        require_stable_flange(section, plain)
        left_out: Value = 0.0
        if is_whole:
            _check_section(replace(section, one_check=_ONE_CHECK), plain, shear, forces)
        else:
            left_out = _warn_of_section(section, plain, shear, forces, _interaction(F, outer_fibre, eta_2))
    return Details(
        section, forces, plain, patch, toe, resistance, np.maximum(worst_utilisation(sheet), left_out)
    )


def _interaction(F: Quantity, eta_1: Quantity, eta_2: Quantity) -> Quantity:
    return where(F > 0, (eta_2 + 0.8 * eta_1) / 1.4, 0)


def _check_patch(section: SectionSheet, F: Quantity, F_Rd: Line, direct_stress: Quantity) -> Line:
    sheet = section.sheet
    with sheet.clause(EN_1993_1_5, "6.6"):
        eta_2 = section.let("η_2", maximum(F, 0) / F_Rd, id="eta_2")
        sheet.check(
            "patch_buckling",
            Text("Patch loading", "Querlastbeulen"),
            eta_2,
            hint=LONGER_BEARING,
            keys=BEARING_KEYS,
        )
    with sheet.clause(EN_1993_1_5, "4.6 and 7.2"):
        eta_1 = section.let("η_1", direct_stress, id="eta_1")
        title = Text("Patch loading with bending and axial force", "Querlast mit Biegung und Normalkraft")
        total = _interaction(F, eta_1, eta_2)
        sheet.check("patch_interaction", title, total, hint=LONGER_BEARING, keys=BEARING_KEYS)
    sheet.trace("eta_1", eta_1)
    sheet.trace("eta_2", eta_2)
    return eta_2


def _check_section(
    section: SectionSheet, plain: Resistances, shear: ShearResistances, forces: SectionForces
) -> None:
    check_shear(section, shear, forces)
    check_by_class(section, plain, reduced_resistances(section, plain, shear, forces), forces)


def _warn_of_section(
    section: SectionSheet,
    plain: Resistances,
    shear: ShearResistances,
    forces: SectionForces,
    interaction: Quantity,
) -> Value:
    sheet, silent = section.sheet, Sheet(section.sheet.cases)
    _check_section(replace(section, sheet=silent), plain, shear, forces)
    utilisation = sheet.found(
        "η_section", worst_utilisation(silent), NO_UNIT, _FOR_INFORMATION, id="eta_section"
    )
    sheet.warn("section-overloaded", _OVERLOADED, utilisation > 1 + NOISE, reservation=_WEB_ONLY)
    is_hidden = (interaction > 1 + NOISE) & (utilisation <= 1 + NOISE)
    sheet.warn("interaction-exceeded", _FLANGE_COUNTS, is_hidden, reservation=_INTERACTION_FAILS)
    sheet.not_checked(Text("The section as a whole.", "Der Gesamtquerschnitt."))
    return np.maximum(utilisation.value, interaction.value)
