"""Recognises lines around a section, whose flanges cannot bring in a shear force along its web."""

from collections.abc import Sequence

import numpy as np

from calculations.kinds.weld_group.layout import Layout
from calculations.kinds.weld_group.schema import WeldGroup, WeldInput
from calculations.kinds.weld_group.stresses import Actions, forces_at, stress_field, utilisation_at
from calculations.numbers import NOISE
from calculations.rules.weld_lines import Axis
from calculations.rules.welds import WeldStrength
from calculations.sheet import Condition, Sheet
from calculations.text import Text

_Y: Axis = "y"
_Z: Axis = "z"
# A line that leaves an axis by less than this share of its length runs along it, as a tapered flange does.
_SLOPE = 0.2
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
    "its way, and the welds fail. In that case set what each line takes (“Takes V”, lines.shear).",
    "Umlaufen diese Nähte ein Hohlprofil, so leiten nur die Wände in Kraftrichtung die Querkraft ein, und "
    "der Nachweis ist nicht erbracht. Legen Sie dann fest, was jede Naht trägt („Trägt V“, lines.shear).",
)


def warn_of_shear_on_flanges(
    sheet: Sheet, inputs: WeldGroup, layout: Layout, acting: Actions, strength: WeldStrength
) -> None:
    def fails_by_walls() -> Condition:
        """Where only that fails."""
        silent, failing = Sheet(sheet.cases), []
        for takes in (WeldInput.takes, _takes_as_wall):
            field = stress_field(silent, inputs, layout, acting, takes)
            points = (forces_at(silent, layout, field, weld, end) for weld in layout.welds for end in (0, 1))
            worst = np.max([utilisation_at(layout, strength, point).value for point in points], axis=0)
            failing.append(worst > 1 + NOISE)
        return Condition(failing[1] & ~failing[0])

    for axis, other, V in ((_Z, _Y, acting.V_z), (_Y, _Z, acting.V_y)):
        if any(line.takes(axis) for line in _flanges(inputs.lines, axis, other)):
            text, acts = _ON_FLANGES.format(axis=axis, other=other), Condition(V.value != 0)
            decides = acts & fails_by_walls()
            sheet.warn("web-welds-overloaded", text + _FAILS, decides, reservation=_WEB_WELDS)
            sheet.warn("shear-on-flange-welds", text, acts & ~decides)
    if _is_box(inputs.lines) and all(line.shear == "both" for line in inputs.lines):
        is_bent = Condition((acting.M_y.value != 0) | (acting.M_z.value != 0))
        sheet.warn("shear-on-all-walls", _HOLLOW, is_bent & fails_by_walls())


def _runs_along(line: WeldInput, axis: Axis) -> bool:
    across = 1 if axis == "y" else 0
    return abs(line.end[across] - line.start[across]) < _SLOPE * line.length


def _takes_as_wall(line: WeldInput, axis: Axis) -> bool:
    return not _runs_along(line, "z" if axis == "y" else "y")


def _flanges(lines: Sequence[WeldInput], axis: Axis, other: Axis) -> list[WeldInput]:
    """Of an I, a T or a channel with its web along `axis`: no lapped plate has such an outline."""
    along, flanges = ([line for line in lines if _runs_along(line, each)] for each in (axis, other))
    if not along or not flanges:
        return []
    # Short returns around the flanges' tips are no web.
    web = [line for line in along if line.length > max(each.length for each in along) / 2]
    faces, tips = (
        [point["yz".index(other)] for line in part for point in line.ends] for part in (web, flanges)
    )
    thickness, outstands = max(faces) - min(faces), (min(faces) - min(tips), max(tips) - max(faces))
    least = max(thickness / 2, 2 * max(line.throat for line in lines))
    has_two_faces = any(1 < web[0].distance_to(line) < max(outstands) / 2 for line in web)
    return flanges if min(outstands) > least or (has_two_faces and max(outstands) > 2 * thickness) else []


def _is_box(lines: Sequence[WeldInput]) -> bool:
    return len(lines) >= 4 and all(sum(_runs_along(line, axis) for line in lines) == 2 for axis in (_Y, _Z))
