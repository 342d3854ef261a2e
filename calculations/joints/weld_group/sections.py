"""Warns where a section's flanges take a shear force that only its web can bring in."""

import numpy as np

from calculations.joints.weld_group.inputs import WeldGroup, WeldInput
from calculations.joints.weld_group.layout import Layout
from calculations.joints.weld_group.outlines import AXES, flanges_of, is_box, takes_as_wall
from calculations.joints.weld_group.stresses import Actions, forces_at, stress_field, utilisation_at
from calculations.sheet import Condition, Sheet, Text
from calculations.sheet.numbers import NOISE
from calculations.standards.en1993_1_8.fillet_welds import WeldStrength

_ON_FLANGES = Text(
    "The lines form an I-section or the like, and its flange welds take V{axis}, which only the web brings "
    "in. Let the web's lines take V{axis} and the flanges' V{other} (“Takes V”, lines.shear).",
    "Die Nähte bilden ein I-Profil oder Ähnliches, und die Flanschnähte tragen V{axis}, das nur der Steg "
    "einleitet. Weisen Sie V{axis} den Stegnähten und V{other} den Flanschnähten zu („Trägt V“, "
    "lines.shear).",
)
_FAILS = Text(" The welds then fail.", " Der Nachweis ist dann nicht erbracht.")
_WEB_WELDS = Text(
    "Not verified with the shear in the web's welds", "Mit der Querkraft in den Stegnähten nicht nachgewiesen"
)
_HOLLOW = Text(
    "If these lines go around a hollow section, each shear force comes in only through the walls that run "
    "its way, a torque runs around them, and the welds fail. In that case set what each line takes "
    "(“Takes V”, lines.shear).",
    "Umlaufen diese Nähte ein Hohlprofil, so leiten nur die Wände in Kraftrichtung die Querkraft ein, ein "
    "Torsionsmoment läuft als Schubfluss um, und der Nachweis ist nicht erbracht. Legen Sie dann fest, was "
    "jede Naht trägt („Trägt V“, lines.shear).",
)


def warn_of_shear_on_flanges(
    sheet: Sheet, inputs: WeldGroup, layout: Layout, acting: Actions, strength: WeldStrength
) -> None:
    def fails_by_walls() -> Condition:
        """Where only that fails."""
        silent, failing = Sheet(sheet.cases), []
        for takes in (WeldInput.takes, takes_as_wall):
            field = stress_field(silent, inputs, layout, acting, takes)
            points = (forces_at(silent, layout, field, weld, end) for weld in layout.welds for end in (0, 1))
            worst = np.max([utilisation_at(layout, strength, point).value for point in points], axis=0)
            failing.append(worst > 1 + NOISE)
        return Condition(failing[1] & ~failing[0])

    for (axis, other), V in zip(AXES, (acting.V_z, acting.V_y), strict=True):
        if any(line.takes(axis) for line in flanges_of(inputs.lines, axis, other)):
            text, acts = _ON_FLANGES.format(axis=axis, other=other), Condition(V.value != 0)
            decides = acts & fails_by_walls()
            sheet.warn("web-welds-overloaded", text + _FAILS, decides, reservation=_WEB_WELDS)
            sheet.warn("shear-on-flange-welds", text, acts & ~decides)
    if is_box(inputs.lines) and all(line.shear == "both" for line in inputs.lines):
        is_bent = Condition((acting.M_y.value != 0) | (acting.M_z.value != 0))
        sheet.warn("shear-on-all-walls", _HOLLOW, is_bent & fails_by_walls())
