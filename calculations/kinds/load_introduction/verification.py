"""Verifies a load introduction: the web's stresses, patch loading, and the section as a whole."""

from dataclasses import dataclass, replace

import numpy as np

from calculations.forces import Loads
from calculations.kinds.load_introduction import schema
from calculations.kinds.load_introduction.schema import Bearing, LoadIntroduction
from calculations.kinds.load_introduction.toe import BEARING_KEYS, LONGER_BEARING, Toe, check_toe
from calculations.members.inputs import declare_section_scope, put_spacing
from calculations.numbers import NOISE
from calculations.rules.patch_loading import Patch, PatchResistance, patch_resistance
from calculations.rules.sections.classification import classify
from calculations.rules.sections.context import SectionForces, SectionSheet, open_section, worst_utilisation
from calculations.rules.sections.headings import CHECKS, CLASSIFICATION, RESISTANCES
from calculations.rules.sections.interaction import check_by_class, reduced_resistances
from calculations.rules.sections.resistances import Resistances, resistances
from calculations.rules.sections.shear import (
    ShearResistances,
    WebPanel,
    check_shear,
    check_shear_buckling,
    shear_resistances,
)
from calculations.rules.sections.slender_web import (
    check_buckling_interaction,
    direct_stress_ratio,
    require_stable_flange,
)
from calculations.sheet import EN_1993_1_5, Condition, Line, Quantity, Sheet, maximum, sqrt, where
from calculations.sheet.units import MM, NO_UNIT
from calculations.text import Text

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
_PULLS = Text(
    "A negative F_z pulls on the flange. The web's stresses are checked, but not the flange in bending or "
    "the connection.",
    "Ein negatives F_z zieht am Flansch. Die Stegspannungen sind nachgewiesen, nicht aber die Flanschbiegung "
    "und der Anschluss.",
)
# The share of F_z that the beam must carry away as shear, on one side at least.
_LEAST_SHEAR = {"span": 0.5, "through": 0.0, "end": 1.0}
_UNBALANCED = Text(
    "V_z is smaller than the shear force that F_z itself causes: half of it within the span, all of it at an "
    "end. Give the larger shear force beside the load.",
    "V_z ist kleiner als die Querkraft, die F_z selbst erzeugt: im Feld die Hälfte, am Trägerende die ganze "
    "Last. Geben Sie die größere Querkraft neben der Last an.",
)
_HELD = Text(
    "The load acts in the plane of the web, and the loaded flange is held sideways and against twist.",
    "Die Last wirkt in der Stegebene; der belastete Flansch ist seitlich und gegen Verdrehen gehalten.",
)
_UNCHECKED = Text(
    "Buckling of the member, bending of the flange across its width, and the part that brings the load, with "
    "its welds.",
    "Die Stabilität des Stabs, die Querbiegung des Flansches sowie das lasteinleitende Teil und seine Nähte.",
)


@dataclass(frozen=True)
class Details:
    on: SectionSheet
    forces: SectionForces
    plain: Resistances
    patch: Patch
    toe: Toe
    resistance: PatchResistance


def verify(sheet: Sheet, inputs: LoadIntroduction, loads: Loads) -> Details:
    on = open_section(sheet, inputs, inputs.beam.section, inputs.beam.steel, "beam")
    F, forces, is_whole = loads["Fz"], SectionForces.of(loads), inputs.options.scope == "section"
    with sheet.section(Text("Bearing", "Lasteinleitung")):
        patch = _put_patch(sheet, inputs.bearing)
    with sheet.section(CLASSIFICATION):
        parts = classify(on, forces)
    with sheet.section(RESISTANCES):
        plain = resistances(on, parts, with_minor_axis=forces.M_z is not None)
        shear = shear_resistances(on, WebPanel(patch.a), with_minor_axis=forces.V_y is not None)
    with sheet.section(Text("Stresses at the web's toe", "Spannungen am Steganschnitt")):
        toe = check_toe(on, plain, patch, F, forces)
    with sheet.section(Text("Patch loading", "Querlastbeulen")):
        resistance = patch_resistance(on, patch)
        eta_1 = direct_stress_ratio(on, plain, forces) if is_whole else toe.utilisation
        _check_patch(on, F, resistance.F_Rd, eta_1)
    with sheet.section(CHECKS):
        check_shear_buckling(on, shear.V_b_Rd, forces.V_z)
        check_buckling_interaction(on, plain, shear.V_b_Rd, forces)
        require_stable_flange(on, plain)
        if is_whole:
            _check_section(replace(on, one_check=_ONE_CHECK), plain, shear, forces)
        else:
            _warn_of_section(on, plain, shear, forces)
    sheet.warn("force-pulls", _PULLS, F < 0)
    is_unbalanced: Condition = abs(forces.V_z) < 0.9 * _LEAST_SHEAR[patch.type] * abs(F)
    if patch.type == "span" and is_unbalanced.any():
        is_unbalanced &= ~_has_other_side(loads)
    sheet.warn("shear-below-load", _UNBALANCED, is_unbalanced)
    sheet.assume(_HELD)
    sheet.not_checked(_UNCHECKED)
    declare_section_scope(on)
    return Details(on, forces, plain, patch, toe, resistance)


def _has_other_side(loads: Loads) -> Condition:
    """An import gives each side of a load a load case, one after the other. V_z jumps by F_z between them."""
    F, V = loads["Fz"].value, loads["Vz"].value
    before, after = (
        (loads.of_neighbour("Fz", step) == F) & np.isclose(abs(loads.of_neighbour("Vz", step) - V), abs(F))
        for step in (-1, 1)
    )
    return Condition(before | after)


def _put_patch(sheet: Sheet, bearing: Bearing) -> Patch:
    with sheet.clause(EN_1993_1_5, "6.3"):
        if bearing.plate is None or bearing.weld is None:
            s_s = sheet.given("s_s", bearing.stiff_length, MM, schema.LENGTH, id="s_s", key="bearing.length")
        else:
            t_p = sheet.given("t_p", bearing.plate, MM, schema.PLATE, key="bearing.plate")
            a_w = sheet.given("a_w", bearing.weld, MM, schema.WELD, key="bearing.weld")
            s_s = sheet.let("s_s", t_p + 2 * sqrt(2) * a_w, MM, schema.LENGTH, id="s_s")
    c = None
    if bearing.type == "end":
        c = sheet.given("c", bearing.end_distance, MM, schema.END_DISTANCE, key="bearing.end_distance")
    return Patch(
        bearing.type, s_s, c, put_spacing(sheet, bearing.stiffener_spacing, "bearing.stiffener_spacing")
    )


def _check_patch(on: SectionSheet, F: Line, F_Rd: Line, direct_stress: Quantity) -> None:
    sheet = on.sheet
    with sheet.clause(EN_1993_1_5, "6.6"):
        eta_2 = on.let("η_2", maximum(F, 0) / F_Rd, id="eta_2")
        sheet.check(
            "patch_buckling",
            Text("Patch loading", "Querlastbeulen"),
            eta_2,
            hint=LONGER_BEARING,
            keys=BEARING_KEYS,
        )
    with sheet.clause(EN_1993_1_5, "4.6 and 7.2"):
        eta_1 = on.let("η_1", direct_stress, id="eta_1")
        title = Text("Patch loading with bending and axial force", "Querlast mit Biegung und Normalkraft")
        total = where(F > 0, (eta_2 + 0.8 * eta_1) / 1.4, 0)
        sheet.check("patch_interaction", title, total, hint=LONGER_BEARING, keys=BEARING_KEYS)
    sheet.trace("eta_1", eta_1)
    sheet.trace("eta_2", eta_2)


def _check_section(
    on: SectionSheet, plain: Resistances, shear: ShearResistances, forces: SectionForces
) -> None:
    check_shear(on, shear, forces)
    check_by_class(on, plain, reduced_resistances(on, plain, shear, forces), forces)


def _warn_of_section(
    on: SectionSheet, plain: Resistances, shear: ShearResistances, forces: SectionForces
) -> None:
    sheet, silent = on.sheet, Sheet(on.sheet.cases)
    _check_section(replace(on, sheet=silent), plain, shear, forces)
    utilisation = sheet.found(
        "η_section", worst_utilisation(silent), NO_UNIT, _FOR_INFORMATION, id="eta_section"
    )
    sheet.warn("section-overloaded", _OVERLOADED, utilisation > 1 + NOISE, reservation=_WEB_ONLY)
    sheet.not_checked(Text("The section as a whole.", "Der Gesamtquerschnitt."))
