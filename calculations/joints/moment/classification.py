"""Whether a joint's rotation capacity is shown: EN 1993-1-8, 6.4."""

from collections.abc import Callable, Iterable

from calculations.joints.moment.beam.weld_reserve import WeldReserve, do_welds_allow_hinge
from calculations.joints.moment.components import PANEL
from calculations.joints.moment.context import JointContext
from calculations.joints.moment.stiffness import CLASSES, strength_class
from calculations.joints.moment.strength import MomentCheck
from calculations.joints.moment.welding import Material
from calculations.sheet import EN_1993_1_8, Condition, Sheet, Text

_STRONGEST = 355
_STRONGER_THAN_MEMBER = Text(
    "The hinge forms in the member, so the joint needs no rotation capacity.",
    "Das Fließgelenk bildet sich im Bauteil; der Anschluss braucht keine Rotationskapazität.",
)
_OUT_OF_RANGE = Text(
    "The rules on rotation capacity hold only up to S355 and for a small axial force.",
    "Die Regeln zur Rotationskapazität gelten nur bis S355 und für kleine Normalkräfte.",
)
_BY_PANEL = Text(
    "The panel in shear governs, and gives rotation capacity for a plastic global analysis.",
    "Das Schubfeld ist maßgebend und gibt Rotationskapazität für eine plastische Tragwerksberechnung.",
)
_NOT_SHOWN = Text(
    "Rotation capacity for a plastic global analysis is not shown.",
    "Die Rotationskapazität für eine plastische Tragwerksberechnung ist nicht nachgewiesen.",
)


def classify(
    sheet: Sheet,
    context: JointContext,
    moment: MomentCheck,
    has_large_axial_force: Condition,
    reserve: WeldReserve | None,
    materials: Iterable[Material],
    is_ductile: Callable[[], bool],
) -> None:
    """For one load case. `is_ductile` prints the rule for bolts or for welds, and says if it is met."""
    with sheet.section(CLASSES):
        lesser = (reserve and reserve.M_j_w_Rd) or moment.M_j_Rd
        full = strength_class(sheet, context, lesser)
        support = context.support
        parts = [*materials, context.beam.material, *([support.column.material] if support else [])]
        grades = [
            max(part.steel.material.strength(0, context.basis.annex).f_y, float(part.f_y)) for part in parts
        ]
        with sheet.clause(EN_1993_1_8, "6.4.1"):
            if sheet.branch(lesser >= 1.2 * full, _STRONGER_THAN_MEMBER):
                sheet.highlight()
                sheet.publish("rotation_capacity", "not-needed")
                return
            if has_large_axial_force or max(grades) > _STRONGEST:
                sheet.remark(_OUT_OF_RANGE)
                is_shown = False
            elif not do_welds_allow_hinge(sheet, context, moment.M_j_Rd, reserve):
                is_shown = False
            elif moment.governing is PANEL and not (support and support.column.diagonal):
                sheet.remark(_BY_PANEL)
                is_shown = True
            else:
                is_shown = is_ductile()
            if not is_shown:
                sheet.remark(_NOT_SHOWN)
        sheet.highlight()
        sheet.publish("rotation_capacity", "shown" if is_shown else "not-shown")
