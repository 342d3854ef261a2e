"""The forces in the rows and in the compression zone under the design loads."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from calculations.joints.moment.beam.forces import FlangeForces
from calculations.joints.moment.bolted.bolting import Bolting, Row, row_label
from calculations.joints.moment.bolted.moment_resistance import MomentResistance
from calculations.joints.moment.bolted.tension_resistance import TensionResistance
from calculations.joints.moment.context import JointContext
from calculations.joints.moment.strength import MOMENT_AND_AXIAL, MomentCheck
from calculations.sheet import (
    EN_1993_1_8,
    OWN_METHOD,
    Condition,
    Line,
    Quantity,
    Sheet,
    Text,
    clause,
    maximum,
    minimum,
    ratio,
    total,
    where,
)
from calculations.sheet.quantity import Value
from calculations.sheet.units import KN, MM, NO_UNIT

_IN_PROPORTION = Text(
    "The rows share the tension in proportion to their resistances.",
    "Die Zugkraft verteilt sich im Verhältnis der Tragfähigkeiten auf die Reihen.",
)


@dataclass(frozen=True)
class RowForces:
    flanges: FlangeForces
    rows: dict[int, Line]
    """By number, of the rows that carry tension in some load case."""
    tension_share: Line | None = None
    """How much of N_j,t,Rd the rows carry besides the moment."""

    def together(self, rows: Sequence[Row]) -> Value:
        """The force of a group, in the load cases in which both its end rows are in tension; else zero."""
        if any(row.number not in self.rows for row in rows):
            return np.float64(0)
        forces = [self.rows[row.number].value for row in rows]
        return sum(forces) * (np.minimum(forces[0], forces[-1]) > 0)


@clause(EN_1993_1_8, "6.2.7.2")
def lever_arm(sheet: Sheet, context: JointContext, moment: MomentResistance) -> Line:
    caption = Text("Lever arm of the rows' resultant", "Hebelarm der resultierenden Zugkraft")
    z = moment.M_j_Rd / moment.F_sum if moment.rows else context.beam.z_f
    return sheet.let("z_F", z, MM, caption, id="z_F")


@clause(OWN_METHOD)
def row_forces(
    sheet: Sheet,
    context: JointContext,
    bolting: Bolting,
    resistance: MomentResistance,
    moment: MomentCheck,
    z: Line,
    tension: TensionResistance,
) -> RowForces:
    """A share of the forces under M_j,Rd and one of those under N_j,t,Rd, so that they balance the load."""
    beam, N = context.beam, context.forces.N
    F_t = sheet.let("F_t,Ed", moment.M_j_Ed / z, KN, Text("Tension", "Zugkraft"), id="F_t_Ed")
    pressed = where(N >= 0, maximum(F_t - moment.N_m, 0), F_t - beam.share(N, context.forces.compression))
    F_c = sheet.let("F_c,Ed", pressed, KN, Text("Compression", "Druckkraft"), id="F_c_Ed")
    parts: dict[int, list[Quantity]] = {
        each.row.number: [each.F * F_t / resistance.F_sum] for each in resistance.rows
    }
    flanges, share = FlangeForces(z, F_t, F_c), None
    if (is_left := moment.N_m < N).any():
        flanges, share = _rest_of_tension(sheet, context, moment, flanges, tension, is_left)
        for number, force in tension.forces.items():
            parts.setdefault(number, []).append(force * share)
    sheet.remark(_IN_PROPORTION)
    forces = {
        number: sheet.let(f"F_t{number},Ed", total(parts[number]), KN, row_label([row]), id=f"F_t{number}_Ed")
        for row in bolting.rows
        if (number := row.number) in parts
    }
    return RowForces(flanges, forces, share)


def _rest_of_tension(
    sheet: Sheet,
    context: JointContext,
    moment: MomentCheck,
    flanges: FlangeForces,
    tension: TensionResistance,
    is_left: Condition,
) -> tuple[FlangeForces, Line]:
    beam, forces = context.beam, context.forces
    with sheet.clause(EN_1993_1_8, "6.2.7.1"):
        caption = Text("Tension that all rows share", "Zugkraft, die alle Reihen tragen")
        rest = sheet.let("N_r,Ed", maximum(forces.N - moment.N_m, 0), KN, caption)
        share = sheet.let("κ_N", ratio(rest, tension.resistance.line), NO_UNIT)
        with sheet.when(is_left):
            interaction = ratio(moment.M_j_Ed, moment.M_j_Rd) + share
            hint, keys = moment.governing.hint, moment.governing.keys(beam.prefix)
            sheet.check("moment_axial", MOMENT_AND_AXIAL, interaction, hint=hint, keys=keys)
    caption = Text("Flange force with its share of N_r,Ed", "Gurtkraft mit dem Anteil aus N_r,Ed")
    F_t = sheet.let("F_t,N,Ed", flanges.F_t + beam.share(rest, forces.tension), KN, caption)
    F_c = sheet.let("F_c,N,Ed", flanges.F_c - beam.share(rest, forces.compression), KN, caption)
    return FlangeForces(flanges.z, F_t, F_c, flanges.F_c), share


def pulls_on_support(
    context: JointContext, bolting: Bolting, forces: RowForces
) -> list[tuple[float, Quantity]]:
    """Each with its y. An axial compression bears on both flanges."""
    beam, own, flanges = context.beam, context.forces, forces.flanges
    return [
        *((row.y, forces.rows[row.number]) for row in bolting.rows if row.number in forces.rows),
        (beam.outer(own.compression).shape.centre, -(flanges.contact or flanges.F_c)),
        (beam.outer(own.tension).shape.centre, beam.share(minimum(own.N, 0), own.tension)),
    ]


def forces_at_resistance(moment: MomentResistance, z: Line, share: Value) -> RowForces:
    """Under a share of M_j,Rd alone."""
    rows = {each.row.number: Line("F", share * each.F.value) for each in moment.rows}
    whole = Line("F", share * moment.F_sum.value)
    return RowForces(FlangeForces(z, whole, whole), rows)
