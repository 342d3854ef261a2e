"""The rows' effective resistances and the moment that they give: EN 1993-1-8, 6.2.7.2."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from calculations.joints.moment.beam.end import along_face
from calculations.joints.moment.bolted.bolting import Bolting, Row, row_label
from calculations.joints.moment.bolted.t_stubs import TStubs
from calculations.joints.moment.components import BOLTS, NO_ROWS, Component, Resistance, value_in, weakest
from calculations.joints.moment.context import JointContext
from calculations.joints.moment.inputs.bolting import TENSION_ZONE
from calculations.joints.moment.strength import MOMENT_RESISTANCE
from calculations.sheet import EN_1993_1_8, OWN_METHOD, Line, Sheet, Text, clause, total
from calculations.sheet.units import KN, KNM, MM
from calculations.standards.en1993_1_8.bolt_rows import (
    design_moment_resistance,
    remaining_resistance,
    thickness_for_plastic_distribution,
    triangular_limit,
)

_LEVER_ARM, _NOT_COUNTED = Text(": lever arm", ": Hebelarm"), Text(": not counted", ": nicht angesetzt")
_WAIVED = Text(
    "A ply is thin enough for a plastic distribution; the annex waives the triangular limit.",
    "Ein Blech ist dünn genug für eine plastische Verteilung; der Anhang verzichtet auf die "
    "Dreiecksverteilung.",
)
_IN_GROUPS = Text("Remaining resistance of the groups", "Verbleibende Tragfähigkeit der Gruppen")
_TRIANGULAR = Text(
    "A row before it is close to bolt failure: triangular limit",
    "Eine Reihe davor liegt nahe am Schraubenversagen: Dreiecksverteilung",
)


@dataclass(frozen=True)
class TensionRow:
    row: Row
    h: Line
    resistance: Resistance

    @property
    def F(self) -> Line:
        return self.resistance.line


@dataclass(frozen=True)
class MomentResistance:
    rows: Sequence[TensionRow]
    M_j_Rd: Line
    F_sum: Line
    limit: Resistance

    def limiting(self, case: int = 0) -> list[Component]:
        """What limits each row that carries anything; or the compression zone alone, if it is used up."""
        if value_in(self.F_sum, case) >= value_in(self.limit.line, case) * (1 - 1e-9):
            return [self.limit.governing(case)]
        return [each.resistance.governing(case) for each in self.rows if value_in(each.F, case) > 0] or [
            NO_ROWS
        ]


@clause(EN_1993_1_8, "6.2.7.2(6)")
def rows_alone(sheet: Sheet, bolting: Bolting, parts: Sequence[TStubs]) -> dict[int, Resistance]:
    alone = {}
    for row in bolting.rows:
        r, caption = row.number, row_label([row]) + Text(", alone", ", einzeln")
        singles = (part.singles[r].resistance for part in parts)
        alone[r] = weakest(sheet, f"F_R,{r}", *singles, caption=caption, id=f"F_alone_{r}")
    return alone


@clause(EN_1993_1_8, "6.2.7.2")
def moment_resistance(
    sheet: Sheet,
    context: JointContext,
    bolting: Bolting,
    parts: Sequence[TStubs],
    alone: dict[int, Resistance],
    limit: Resistance,
) -> MomentResistance:
    arms = _lever_arms(sheet, context, bolting)
    may_be_limited = len(arms) > 1 and not _is_triangular_limit_waived(sheet, context, bolting)
    done: list[TensionRow] = []
    for row, h in arms:
        with sheet.section(row_label([row]) + Text(", effective resistance", ", wirksame Tragfähigkeit")):
            candidates = [alone[row.number], *_left_in_groups(sheet, parts, row, done)]
            if done:
                left = remaining_resistance(limit.line, total(each.F for each in done))
                caption = Text("Remaining compression resistance", "Verbleibende Drucktragfähigkeit")
                candidates.append(Resistance(sheet.let("ΔF_c,Rd", left, KN, caption), (limit,)))
            else:
                candidates.append(limit)
            previous, F_tr_Rd = [(each.F, each.h) for each in done], alone[row.number].line
            if may_be_limited and (triangular := triangular_limit(F_tr_Rd, h, previous, bolting.F_t_Rd)):
                candidates.append(Resistance(sheet.let("F_tri,Rd", triangular, KN, _TRIANGULAR), BOLTS))
            effective = weakest(sheet, f"F_t{row.number},Rd", *candidates, id=f"F_t{row.number}_Rd")
            done.append(TensionRow(row, h, effective))
    with sheet.section(Text("Sum of the rows", "Summe der Reihen")):
        F_sum = sheet.let("ΣF_t,Rd", total(each.F for each in done), KN, id="F_t_sum_Rd")
        moment = design_moment_resistance([(each.F, each.h) for each in done])
        M_j_Rd = sheet.let("M_j,Rd", moment, KNM, MOMENT_RESISTANCE, id="M_j_Rd")
    return MomentResistance(done, M_j_Rd, F_sum, limit)


@clause(EN_1993_1_8, "Figure 6.15")
def _lever_arms(sheet: Sheet, context: JointContext, bolting: Bolting) -> list[tuple[Row, Line]]:
    """Of the rows in the tension zone, or else of the farthest row."""
    level = context.forces.compression
    flange, u = context.beam.outer(level), bolting.projections[level].u
    inset = along_face(flange.t_f / 2, flange.angle)
    caption = Text("Centre of compression, from the plate's top edge", "Druckpunkt, ab Oberkante der Platte")
    y_c = sheet.let("y_c", u + inset if level == "top" else bolting.h_p - u - inset, MM, caption)
    with sheet.clause(OWN_METHOD):
        f = sheet.given("f", bolting.options.tension_zone, caption=TENSION_ZONE, key="options.tension_zone")
        caption = Text("Minimum lever arm of further rows", "Mindesthebelarm weiterer Reihen")
        least = sheet.let("h_min", (1 - f) * (bolting.h_p - y_c if level == "top" else y_c), MM, caption)
    arms = []
    for row in bolting.rows:
        distance = row.place - y_c if level == "top" else y_c - row.place
        counts = float(distance) > 0 and (row.number == 1 or float(distance) >= float(least) - 1e-9)
        caption = row_label([row]) + (_LEVER_ARM if counts else _NOT_COUNTED)
        h = sheet.let(f"h_{row.number}", distance, MM, caption, id=f"h_{row.number}")
        if counts:
            arms.append((row, h))
    return arms


def _left_in_groups(
    sheet: Sheet, parts: Sequence[TStubs], row: Row, done: Sequence[TensionRow]
) -> list[Resistance]:
    left = []
    groups = [(part.ply, group) for part in parts for group in part.groups if group.rows[-1] is row]
    with sheet.clause(EN_1993_1_8, "6.2.7.2(8)"), sheet.table(_IN_GROUPS) as table:
        for ply, group in groups:
            with sheet.row(table, row_label(group.rows, as_group=True) + ", " + ply.name):
                F_g = sheet.let("F_g,Rd", group.resistance.line, KN)
                used = sheet.let("ΣF_t", total(each.F for each in done[group.rows[0].number - 1 :]), KN)
                rest = sheet.let("ΔF_g", remaining_resistance(F_g, used), KN)
                left.append(Resistance(rest, (group.resistance,)))
    if not left:
        return []
    least = reduce(np.minimum, (each.line.value for each in left))
    caption = Text("Smallest of these values", "Kleinster dieser Werte")
    return [Resistance(sheet.found("ΔF_g,Rd", least, KN, caption), tuple(left))]


@clause(EN_1993_1_8, "6.2.7.2(9)")
def _is_triangular_limit_waived(sheet: Sheet, context: JointContext, bolting: Bolting) -> bool:
    may_waive = context.basis.annex.thin_plates_waive_triangular_limit
    return may_waive and sheet.branch(bolting.is_any_thin(thickness_for_plastic_distribution), _WAIVED)
