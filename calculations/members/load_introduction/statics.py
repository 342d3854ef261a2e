"""Checks that the beam's forces are in equilibrium with the load, and tries what else they may mean."""

from dataclasses import replace

import numpy as np

from calculations.engine.forces import Loads
from calculations.members.load_introduction.checks import Details, check_beam
from calculations.members.load_introduction.inputs import LoadIntroduction, Scope
from calculations.members.load_introduction.patch import Patch
from calculations.sections.resistance.context import ISectionContext, SectionForces
from calculations.sheet import STATICS, Condition, Line, Quantity, Sheet, Text, maximum, where
from calculations.sheet.findings import DesignWarning
from calculations.sheet.units import KN, MM

# Other loads near by, and rounding, let V_z differ from F_z by this share without a warning.
_SLACK = 0.1
_MINIMUM_SHEAR = Text(
    "Shear force beside the load, at least what equilibrium with F_z demands",
    "Querkraft neben der Last, mindestens aus dem Gleichgewicht mit F_z",
)
_UNBALANCED = Text(
    "V_z is smaller than the shear force that F_z itself causes: half of it within the span, all of it at an "
    "end. That is verified in its place. Give the larger shear force beside the load.",
    "V_z ist kleiner als die Querkraft, die F_z selbst erzeugt: im Feld die Hälfte, am Trägerende die ganze "
    "Last. Nachgewiesen wird diese. Geben Sie die größere Querkraft neben der Last an.",
)
_OTHER_SIDE = DesignWarning(
    "other-side-fails",
    Text(
        "If V_z is the shear force on one side of the load, the other side carries at least F_z − V_z, and "
        "fails. Give the larger shear force beside the load.",
        "Ist V_z die Querkraft auf einer Seite der Last, so trägt die andere mindestens F_z − V_z; dort ist "
        "der Nachweis nicht erbracht. Geben Sie die größere Querkraft neben der Last an.",
    ),
    Text("The larger shear force is missing", "Die größere Querkraft fehlt"),
)
_BEAM_END = DesignWarning(
    "end-fails",
    Text(
        "The forces are those of a beam's end: shear on one side, and next to no moment. There the web would "
        "fail. Give M_y if the beam goes on, or choose the type “end” with the distance to the end. A load "
        "through the web near an end is not covered.",
        "Die Schnittgrößen sind die eines Trägerendes: Querkraft auf einer Seite und fast kein Moment. Dort "
        "wäre der Steg nicht nachgewiesen. Geben Sie M_y an, wenn der Träger weiterläuft, oder wählen Sie "
        "den Typ „end“ (Trägerende) mit dem Endabstand. Eine durchgeleitete Last am Trägerende ist nicht "
        "erfasst.",
    ),
    Text("Not verified for a beam's end", "Für ein Trägerende nicht nachgewiesen"),
)
_REACTION = DesignWarning(
    "reaction-fails",
    Text(
        "If the negative F_z is a support reaction, it presses on the bottom flange, and the web fails. "
        "Enter a reaction as a positive F_z, with the sign of M_y reversed. If it pulls, set bearing.hanger "
        "(“A negative force hangs from the flange”).",
        "Ist das negative F_z eine Auflagerkraft, so drückt es auf den Untergurt, und der Steg ist nicht "
        "nachgewiesen. Geben Sie eine Auflagerkraft als positives F_z ein und kehren Sie das Vorzeichen von "
        "M_y um. Zieht die Last, setzen Sie bearing.hanger („Eine negative Querlast hängt am Flansch“).",
    ),
    Text("Not verified for a support reaction", "Für eine Auflagerkraft nicht nachgewiesen"),
)
_FAILS_AS_REACTION = Text(
    "At the beam's end, V_z is larger than F_z. If the beam rests on its flange, V_z is the support "
    "reaction, and the web fails. Enter the reaction as F_z.",
    "Am Trägerende ist V_z größer als F_z. Liegt der Träger auf dem Flansch auf, so ist V_z die "
    "Auflagerkraft, und der Steg ist nicht nachgewiesen. Geben Sie die Auflagerkraft als F_z ein.",
)
_NO_REACTION = DesignWarning(
    "reaction-missing", _FAILS_AS_REACTION, Text("The support reaction is missing", "Die Auflagerkraft fehlt")
)
# No reservation: a load may well stand near an end that a web cleat carries.
_LARGER_REACTION = DesignWarning("shear-above-load", _FAILS_AS_REACTION)
_ONLY_ELASTIC = Text(
    "A load case fails only by the elastic stresses at the web's toe. EN 1993-1-5 does not ask for them "
    "under a flange that is not in tension. If the web may yield under the load, switch them off "
    "(options.web_stresses).",
    "Ein Lastfall scheitert nur an den elastischen Spannungen am Steganschnitt. EN 1993-1-5 verlangt diesen "
    "Nachweis unter einem nicht gezogenen Flansch nicht. Darf der Steg unter der Last fließen, wählen Sie "
    "ihn ab (options.web_stresses).",
)


def shear_beside_load(section: ISectionContext, patch: Patch, loads: Loads) -> Quantity:
    """V_z, or the share of F_z that the beam must carry away on one side if that is more."""
    F, V = loads["Fz"], loads["Vz"]
    if patch.type == "through":
        return V
    is_at_end = _is_at_end(section, patch)
    V_min = abs(F) if is_at_end else abs(F) / 2
    is_unbalanced: Condition = abs(V) < (1 - _SLACK) * V_min
    if not is_at_end and is_unbalanced.any():
        is_unbalanced &= ~_has_other_side(loads)
    section.sheet.warn("shear-below-load", _UNBALANCED, is_unbalanced)
    if not (is_less := abs(V) < V_min).any():
        return V
    with section.sheet.when(is_less), section.sheet.clause(STATICS):
        counted = section.sheet.let("V_z", maximum(abs(V), V_min), KN, _MINIMUM_SHEAR)
    return where(is_less, counted, V)


def warn_of_other_readings(details: Details, inputs: LoadIntroduction, loads: Loads) -> None:
    """Where the forces may well mean something else, that is verified too. If only it fails, say so."""
    section, patch, forces = details.section, details.patch, details.forces
    F, V = loads["Fz"], abs(loads["Vz"])

    def try_reading(
        warning: DesignWarning, is_likely: Condition, at: Patch, load: Quantity, beam: SectionForces
    ) -> None:
        if (is_likely := is_likely & ~details.fails).any():
            fails = is_likely & _fails(section, is_likely, inputs.options, at, load, beam)
            section.sheet.warn(warning.code, warning.text, fails, reservation=warning.reservation)

    if patch.type != "through":
        is_smaller = ((1 - _SLACK) * abs(F) / 2 > V) & ~_has_other_side(loads)
        try_reading(_OTHER_SIDE, is_smaller, patch, F, replace(forces, V_z=abs(F) - V))
    if patch.type != "end":
        is_one_sided = V > _SLACK * F if patch.type == "through" else abs(V - F) < _SLACK * F
        is_end = (F > 0) & is_one_sided & (abs(forces.M_y) < V * section.profile.h / 4)
        try_reading(_BEAM_END, is_end, replace(patch, type="end", c=Line("c", np.float64(0), MM)), F, forces)
    if _is_at_end(section, patch):
        is_larger = ((1 + _SLACK) * abs(F) < V) & (abs(forces.M_y) < V * section.profile.h)
        is_missing = abs(F) < _SLACK * V
        try_reading(_NO_REACTION, is_larger & is_missing, patch, V, forces)
        try_reading(_LARGER_REACTION, is_larger & ~is_missing, patch, V, forces)
    if not inputs.bearing.hanger:
        try_reading(_REACTION, F < 0, patch, -F, replace(forces, M_y=-forces.M_y))


def warn_if_only_elastic_fails(details: Details, inputs: LoadIntroduction, F: Quantity) -> None:
    """Worked examples to EN 1993-1-5 leave these stresses out, and pass."""
    if inputs.options.web_stresses and details.fails.any():
        options = inputs.options.model_copy(update={"web_stresses": False})
        still_fails = _fails(details.section, details.fails, options, details.patch, F, details.forces)
        details.section.sheet.warn("only-elastic-stresses-fail", _ONLY_ELASTIC, details.fails & ~still_fails)


def _fails(
    section: ISectionContext,
    cases: Condition,
    options: Scope,
    patch: Patch,
    F: Quantity,
    forces: SectionForces,
) -> Condition:
    """Verifies the beam again for some load cases, without printing."""
    silent = Sheet(section.sheet.cases)
    with silent.when(cases):
        return check_beam(replace(section, sheet=silent), options, patch, F, forces).fails


def _is_at_end(section: ISectionContext, patch: Patch) -> bool:
    """A longer overhang may carry load of its own, and so take a share as a span does."""
    return patch.c is not None and float(patch.c) <= float(section.profile.h)


def _has_other_side(loads: Loads) -> Condition:
    """An import gives each side of a load a load case, one after the other. V_z jumps by F_z between them."""
    F, V = loads["Fz"].value, loads["Vz"].value
    before, after = (
        (loads.of_neighbour("Fz", step) == F) & np.isclose(abs(loads.of_neighbour("Vz", step) - V), abs(F))
        for step in (-1, 1)
    )
    return Condition(before | after)
