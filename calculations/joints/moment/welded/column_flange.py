"""The column's unstiffened flange in bending, where the beam's flange is welded to it."""

from dataclasses import dataclass

from calculations.joints.moment.beam.end import square_to_face
from calculations.joints.moment.column.web import TO_COLUMN_END
from calculations.joints.moment.components import COLUMN_FLANGE, FLANGE_AT_END
from calculations.joints.moment.context import JointContext, Support
from calculations.joints.moment.geometry import Level
from calculations.joints.moment.welding import transverse_resistance
from calculations.sheet import EN_1993_1_8, OWN_METHOD, Line, Quantity, Sheet, Text, acts, clause
from calculations.sheet.units import KN, MM
from calculations.standards.en1993_1_8 import unstiffened_flange
from calculations.standards.en1993_1_8.fillet_welds import WeldStrength

# The yield lines beside a flange reach about this many thicknesses of the column's flange along the column.
_YIELD_LINES = 6
_NEAR_END = Text(
    "EN 1993-1-8, 4.10 assumes that the column runs on past the flange. Within 6·t_fc of its end, the "
    "bending part 7·k·t_fc of the effective width is reduced in proportion, to a half at the very end.",
    "EN 1993-1-8, 4.10 setzt voraus, dass die Stütze weiterläuft. Innerhalb von 6·t_fc vor ihrem Ende wird "
    "der Biegeanteil 7·k·t_fc der wirksamen Breite linear abgemindert, am Ende auf die Hälfte.",
)
_BOTH_SIGNS = Text(
    "EN 1993-1-8, 4.10 is applied to a flange in compression too. That is unconfirmed, and the safe side.",
    "EN 1993-1-8, 4.10 wird auch auf einen gedrückten Gurt angewendet. Das ist unbestätigt und liegt auf der "
    "sicheren Seite.",
)
_CONTACT = Text("The beam's end bears on the column's flange.", "Das Trägerende liegt am Stützenflansch an.")


@dataclass(frozen=True)
class UnstiffenedFlange:
    b_eff: Line
    F_fc_Rd: Line
    at_end: Line | None
    """The reduced resistance near the column's end."""

    @property
    def resistance(self) -> Line:
        return self.at_end or self.F_fc_Rd


@clause(EN_1993_1_8, "6.2.6.4.3")
def flange_in_bending(
    sheet: Sheet, context: JointContext, support: Support, level: Level
) -> UnstiffenedFlange:
    column, flange = support.column.profile, context.beam.outer(level)
    f_y = flange.material.f_y
    k = sheet.let("k", unstiffened_flange.factor_k(column.t_f, flange.t_f, column.f_yf, f_y))
    width = unstiffened_flange.effective_width(column.t_w, column.root, k, column.t_f)
    caption = Text("Effective width of the beam's flange", "Wirksame Breite des Trägergurts")
    b_eff = sheet.let("b_eff,b,fc", width, MM, caption, id="b_eff_b_fc")
    force = unstiffened_flange.bending_resistance(b_eff, flange.t_f, f_y, context.basis.gamma_M0)
    F_fc_Rd = sheet.let("F_fc,Rd", square_to_face(force, flange.angle), KN, COLUMN_FLANGE.name, id="F_fc_Rd")
    clear = context.clear_length(level)
    if clear is None or clear >= _YIELD_LINES * float(column.t_f):
        return UnstiffenedFlange(b_eff, F_fc_Rd, None)
    sheet.assume(_NEAR_END)
    with sheet.clause(OWN_METHOD):
        lost = 3.5 * k * (column.t_f - sheet.found("e_end", clear, MM, TO_COLUMN_END) / _YIELD_LINES)
        at_end = sheet.let(
            "F_fc,e,Rd", F_fc_Rd * (1 - lost / b_eff), KN, FLANGE_AT_END.name, id="F_fc_end_Rd"
        )
    return UnstiffenedFlange(b_eff, F_fc_Rd, at_end)


@clause(EN_1993_1_8, "4.10(3), Eq. 4.7")
def require_width_and_welds(
    sheet: Sheet, context: JointContext, level: Level, b_eff: Line, pull: Quantity, strength: WeldStrength
) -> None:
    flange, is_fitted = context.beam.outer(level), context.beam.inputs.welds.fitted
    material, weld = flange.material, flange.weld
    with sheet.when(pull < 0):
        sheet.assume(_BOTH_SIGNS)
        if is_fitted:
            sheet.assume(_CONTACT)
    with sheet.when(acts(pull)):
        title = Text("The column's flange needs no stiffeners", "Der Stützenflansch braucht keine Steifen")
        rule = b_eff >= unstiffened_flange.minimum_effective_width(material.f_y, material.f_u, flange.b)
        sheet.require(f"effective_width_{level}", title, rule, key="stiffeners", hint=COLUMN_FLANGE.advice)
    if weld.a is None:
        return
    with sheet.clause(EN_1993_1_8, "4.10(5)"), sheet.when(pull > 0 if is_fitted else acts(pull)):
        title = weld.name + Text(": as strong as the flange", ": so tragfähig wie der Gurt")
        hint = Text(
            "Choose a larger throat or a butt weld, or add stiffeners.",
            "Wählen Sie eine dickere Naht, eine Stumpfnaht oder Steifen.",
        )
        carried = sheet.let("F_w,f,Rd", 2 * flange.b * transverse_resistance(strength, weld.a), KN, weld.name)
        force = unstiffened_flange.weld_design_force(
            flange.b, flange.t_f, material.f_y, context.basis.gamma_M0
        )
        rule = carried >= sheet.let("N_pl,f,Rd", force, KN)
        sheet.require(f"full_strength_{weld.id}", title, rule, key=weld.key, hint=hint)
