"""The rows' effective resistances and the moment that they give: EN 1993-1-8, 6.2.7.2."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from calculations.joints.moment.beam.end import along_face
from calculations.joints.moment.bolted.bolting import Bolting, Row, row_label
from calculations.joints.moment.bolted.face import Face
from calculations.joints.moment.components import BOLTS, NO_ROWS, Component, Resistance, value_in, weakest
from calculations.joints.moment.context import JointContext
from calculations.joints.moment.inputs.bolting import TENSION_ZONE
from calculations.joints.moment.strength import MOMENT_RESISTANCE
from calculations.sheet import EN_1993_1_8, Line, Quantity, Sheet, Text, maximum, total, where
from calculations.sheet.units import KN, KNM, MM

_BRITTLE = 1.9
_LEVER_ARM, _NOT_COUNTED = Text(": lever arm", ": Hebelarm"), Text(": not counted", ": nicht angesetzt")
_WAIVED = Text(
    "A clamped part is thin enough for a plastic distribution; the annex waives the triangular limit.",
    "Ein Blech ist dünn genug für eine plastische Verteilung; der Anhang verzichtet auf die "
    "Dreiecksverteilung.",
)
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


def rows_alone(sheet: Sheet, bolting: Bolting, faces: Sequence[Face]) -> dict[int, Resistance]:
    with sheet.clause(EN_1993_1_8, "6.2.7.2(6)"):
        return {
            row.number: weakest(
                sheet,
                f"F_R,{row.number}",
                *(face.singles[row.number].resistance for face in faces),
                caption=row_label([row]) + Text(", alone", ", einzeln"),
                id=f"F_alone_{row.number}",
            )
            for row in bolting.rows
        }


def moment_resistance(
    sheet: Sheet,
    context: JointContext,
    bolting: Bolting,
    faces: Sequence[Face],
    alone: dict[int, Resistance],
    limit: Resistance,
) -> MomentResistance:
    arms = _lever_arms(sheet, context, bolting)
    may_be_limited = len(arms) > 1 and not _is_triangular_limit_waived(sheet, context, bolting)
    done: list[TensionRow] = []
    for row, h in arms:
        with sheet.section(row_label([row]) + Text(", effective resistance", ", wirksame Tragfähigkeit")):
            candidates = [alone[row.number], *_left_in_groups(sheet, faces, row, done)]
            with sheet.clause(EN_1993_1_8, "6.2.7.2(7)"):
                if done:
                    left = maximum(limit.line - total(each.F for each in done), 0)
                    caption = Text("What the compression zone has left", "Rest der Druckzone")
                    candidates.append(Resistance(sheet.let("ΔF_c,Rd", left, KN, caption), (limit,)))
                else:
                    candidates.append(limit)
            if may_be_limited:
                candidates += _triangular_limit(sheet, bolting, h, done, alone[row.number].line)
            with sheet.clause(EN_1993_1_8, "6.2.7.2"):
                done.append(
                    TensionRow(
                        row, h, weakest(sheet, f"F_t{row.number},Rd", *candidates, id=f"F_t{row.number}_Rd")
                    )
                )
    with sheet.section(Text("Sum of the rows", "Summe der Reihen")), sheet.clause(EN_1993_1_8, "Eq. 6.25"):
        F_sum = sheet.let("ΣF_t,Rd", total(each.F for each in done), KN, id="F_t_sum_Rd")
        M_j_Rd = sheet.let(
            "M_j,Rd", total(each.h * each.F for each in done), KNM, MOMENT_RESISTANCE, id="M_j_Rd"
        )
    return MomentResistance(done, M_j_Rd, F_sum, limit)


def _lever_arms(sheet: Sheet, context: JointContext, bolting: Bolting) -> list[tuple[Row, Line]]:
    """Of the rows in the tension zone, or else of the farthest row."""
    level = context.forces.compression
    flange, u = context.beam.outer(level), bolting.projections[level].u
    inset = along_face(flange.t_f / 2, flange.angle)
    with sheet.clause(EN_1993_1_8, "Figure 6.15"):
        caption = Text(
            "Centre of compression, from the plate's top edge", "Druckpunkt, ab Oberkante der Platte"
        )
        y_c = sheet.let("y_c", u + inset if level == "top" else bolting.h_p - u - inset, MM, caption)
    f = sheet.given("f", bolting.options.tension_zone, caption=TENSION_ZONE, key="options.tension_zone")
    caption = Text(
        "Least lever arm of any further row that counts",
        "Kleinster Hebelarm jeder weiteren angesetzten Reihe",
    )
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
    sheet: Sheet, faces: Sequence[Face], row: Row, done: Sequence[TensionRow]
) -> list[Resistance]:
    left = []
    with sheet.clause(EN_1993_1_8, "6.2.7.2(8)"):
        with sheet.table(Text("What its groups have left", "Rest ihrer Gruppen")) as table:
            for face in faces:
                for group in face.groups:
                    if group.rows[-1] is row:
                        with sheet.row(table, row_label(group.rows, as_group=True) + ", " + face.part.name):
                            F_g = sheet.let("F_g,Rd", group.resistance.line, KN)
                            used = sheet.let(
                                "ΣF_t", total(each.F for each in done[group.rows[0].number - 1 :]), KN
                            )
                            left.append(
                                Resistance(sheet.let("ΔF_g", maximum(F_g - used, 0), KN), (group.resistance,))
                            )
        if not left:
            return []
        least = reduce(np.minimum, (each.line.value for each in left))
        return [
            Resistance(
                sheet.found("ΔF_g,Rd", least, KN, Text("The least of these", "Kleinster dieser Werte")),
                tuple(left),
            )
        ]


def _is_triangular_limit_waived(sheet: Sheet, context: JointContext, bolting: Bolting) -> bool:
    if not context.basis.annex.thin_plates_waive_triangular_limit:
        return False
    with sheet.clause(EN_1993_1_8, "6.2.7.2(9)"):
        return sheet.branch(bolting.is_any_thin(bolting.bolts.d / _BRITTLE), _WAIVED)


def _triangular_limit(
    sheet: Sheet, bolting: Bolting, h: Line, done: Sequence[TensionRow], unlimited: Line
) -> list[Resistance]:
    """It starts from the farthest row that exceeds 1.9·F_t,Rd."""
    limit: Quantity = unlimited
    for earlier in reversed(done):
        if (is_brittle := _BRITTLE * bolting.F_t_Rd < earlier.F).any():
            limit = where(is_brittle, earlier.F * h / earlier.h, limit)
    if limit is unlimited:
        return []
    with sheet.clause(EN_1993_1_8, "6.2.7.2(9)"):
        return [Resistance(sheet.let("F_tri,Rd", limit, KN, _TRIANGULAR), BOLTS)]
