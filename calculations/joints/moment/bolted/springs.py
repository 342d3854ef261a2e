"""The tension rows as springs: EN 1993-1-8, 6.3.2 and 6.3.3.1."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculations.joints.moment.bolted.bolting import Bolting, Row, row_label
from calculations.joints.moment.bolted.face import Face
from calculations.joints.moment.bolted.moment_resistance import TensionRow
from calculations.joints.moment.context import JointContext
from calculations.joints.moment.stiffness import web_coefficient
from calculations.sheet import EN_1993_1_8, Line, Quantity, Sheet, Text, total
from calculations.sheet.units import MM

_LEAST_LENGTH = Text(
    "Least effective length, alone or in a group: ", "Kleinste wirksame Länge, einzeln oder in einer Gruppe: "
)
_BENDING = {"plate": 5, "flange": 4}


@dataclass(frozen=True)
class EquivalentSpring:
    z_eq: Line
    k_eq: Line


def equivalent_spring(
    sheet: Sheet, context: JointContext, bolting: Bolting, faces: Sequence[Face], rows: Sequence[TensionRow]
) -> EquivalentSpring:
    with sheet.clause(EN_1993_1_8, "Table 6.11"):
        k_10 = sheet.let(
            "k_10", 1.6 * bolting.bolts.A_s / bolting.L_b, MM, Text("Bolts in tension", "Schrauben mit Zug")
        )
        springs = []
        with sheet.table(
            Text("Stiffness coefficients of the rows", "Steifigkeitskoeffizienten der Reihen")
        ) as table:
            for each in rows:
                with sheet.row(table, row_label([each.row]), suffix=f"_{each.row.number}"):
                    sheet.publish("k_10", k_10)
                    flexibilities = [
                        term
                        for face in faces
                        for term in _flexibilities(sheet, context, face, each.row, len(rows))
                    ]
                    springs.append(
                        sheet.let(
                            f"k_eff,{each.row.number}", 1 / total([*flexibilities, 1 / k_10]), MM, id="k_eff"
                        )
                    )
    with sheet.clause(EN_1993_1_8, "6.3.3.1"):
        first = total(k * each.h for k, each in zip(springs, rows, strict=True))
        second = total(k * each.h**2 for k, each in zip(springs, rows, strict=True))
        z_eq = sheet.let(
            "z_eq",
            second / first if len(rows) > 1 else rows[0].h,
            MM,
            Text("Equivalent lever arm", "Äquivalenter Hebelarm"),
            id="z_eq",
        )
        caption = Text("Equivalent coefficient", "Äquivalenter Steifigkeitskoeffizient")
        return EquivalentSpring(
            z_eq, sheet.let("k_eq", first / z_eq if len(rows) > 1 else springs[0], MM, caption, id="k_eq")
        )


def _flexibilities(sheet: Sheet, context: JointContext, face: Face, row: Row, count: int) -> list[Quantity]:
    part, index = face.part, _BENDING[face.part.id]
    l_eff = sheet.found(
        f"l_eff,{part.symbol}", _least_length(face, row, count), MM, _LEAST_LENGTH + part.name
    )
    k = sheet.let(
        f"k_{index}",
        0.9 * l_eff * part.t**3 / face.singles[row.number].m ** 3,
        MM,
        face.component.name,
        id=f"k_{index}",
    )
    if context.support is None:
        return [2 / k]
    if part.id == "plate":
        return [1 / k]
    k_3 = web_coefficient(context.support.column.web_in_tension, l_eff)
    return [
        1 / k,
        1 / sheet.let("k_3", k_3, MM, Text("Column web in tension", "Stützensteg mit Querzug"), id="k_3"),
    ]


def _least_length(face: Face, row: Row, count: int) -> float:
    """In a group of the first `count` rows, a row has half of each pitch, or its share as an end."""
    lengths = [float(face.singles[row.number].lengths.mode_1)]
    pitches = {}
    for group in face.groups:
        if len(group.rows) == 2 and row in group.rows and group.rows[-1].number <= count:
            (other,) = (each for each in group.rows if each is not row)
            is_upper = row.y < other.y
            pitches[is_upper] = pitch = abs(other.y - row.y)
            circular, non_circular = face.seats[row.number].end(is_upper=is_upper)
            lengths += [float(circular) + pitch, float(non_circular) + pitch / 2]
    if len(pitches) == 2:
        lengths.append(sum(pitches.values()) / 2)
    return min(lengths)
