"""A joint's class by strength, and whether its rotation capacity is shown."""

from collections.abc import Callable, Iterable

from calculations.joints.moment.beam.end import square_to_face
from calculations.joints.moment.beam.weld_reserve import WeldReserve
from calculations.joints.moment.components import PANEL
from calculations.joints.moment.compression import haunch_gain
from calculations.joints.moment.context import JointContext
from calculations.joints.moment.strength import MomentCheck
from calculations.joints.moment.welding import Material
from calculations.sheet import EN_1993_1_8, Condition, Line, Sheet, Text, clause
from calculations.sheet.units import KNM
from calculations.standards.en1993_1_8.joint_classification import classify_by_strength
from calculations.standards.en1993_1_8.joint_resistance import do_welds_allow_hinge
from calculations.standards.en1993_1_8.rotation_capacity import HIGHEST_GRADE, is_stronger_than_member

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
    support, M_j_Rd, M_pl_Rd = context.support, moment.M_j_Rd, context.bending.M_pl_Rd
    parts = [*materials, context.beam.material, *([support.column.material] if support else [])]
    f_y = max(
        max(part.steel.material.strength(0, context.basis.annex).f_y, float(part.f_y)) for part in parts
    )
    with sheet.section(Text("Classification", "Klassifizierung")), sheet.clause(EN_1993_1_8, "6.4.1"):
        lesser = (reserve and reserve.M_j_w_Rd) or M_j_Rd
        full = _strength_class(sheet, context, lesser)
        capacity = "not-shown"
        if sheet.branch(is_stronger_than_member(lesser, full), _STRONGER_THAN_MEMBER):
            capacity = "not-needed"
        elif has_large_axial_force or f_y > HIGHEST_GRADE:
            sheet.remark(_OUT_OF_RANGE)
        elif not reserve or do_welds_allow_hinge(sheet, reserve.eta_w, M_j_Rd, M_pl_Rd, context.is_braced):
            if moment.governing is PANEL and not (support and support.column.diagonal):
                sheet.remark(_BY_PANEL)
                capacity = "shown"
            elif is_ductile():
                capacity = "shown"
        if capacity == "not-shown":
            sheet.remark(_NOT_SHOWN)
        sheet.highlight()
        sheet.publish("rotation_capacity", capacity)


@clause(EN_1993_1_8, "5.2.3")
def _strength_class(sheet: Sheet, context: JointContext, M_j_Rd: Line) -> Line:
    M_b, M_c, column = context.bending.M_pl_Rd, None, context.support.column if context.support else None
    if haunch := context.beam.haunch:
        gain = haunch_gain(context, square_to_face(haunch.depth, context.beam.slope))
        caption = Text("Plastic moment of the haunched beam", "Plastisches Moment des Trägers mit Voute")
        M_b = sheet.let("M_pl,h,Rd", M_b + gain, KNM, caption)
    if column:
        plastic = column.profile.W_pl_y * column.profile.f_y / context.basis.gamma_M0
        caption = Text("Plastic moment of the column", "Plastisches Moment der Stütze")
        M_c = sheet.let("M_c,pl,Rd", plastic, KNM, caption)
    is_top = column is not None and column.shape.end is not None
    return classify_by_strength(sheet, M_j_Rd, M_b, M_c, is_top_of_column=is_top)
