"""The tension rows as springs: EN 1993-1-8, 6.3.2 and 6.3.3.1."""

from collections.abc import Sequence

from calculations.joints.moment.bolted.bolting import Bolting, Row, row_label
from calculations.joints.moment.bolted.moment_resistance import TensionRow
from calculations.joints.moment.bolted.t_stubs import TStubs
from calculations.joints.moment.context import JointContext
from calculations.sheet import EN_1993_1_8, Constant, Line, Quantity, Sheet, Text, clause, total
from calculations.sheet.units import MM
from calculations.standards.en1993_1_8 import bolt_rows
from calculations.standards.en1993_1_8.rotational_stiffness import web_coefficient

_SMALLEST_LENGTH = Text(
    "Smallest effective length, alone or in a group: ",
    "Kleinste wirksame Länge, einzeln oder in einer Gruppe: ",
)
_COEFFICIENTS = Text("Stiffness coefficients of the rows", "Steifigkeitskoeffizienten der Reihen")
_BENDING = {"plate": 5, "flange": 4}


@clause(EN_1993_1_8, "6.3.3.1")
def equivalent_spring(
    sheet: Sheet, context: JointContext, bolting: Bolting, parts: Sequence[TStubs], rows: Sequence[TensionRow]
) -> tuple[Line, Line]:
    """z_eq and k_eq."""
    caption = Text("Bolts in tension", "Schrauben mit Zug")
    k_10 = sheet.let("k_10", bolt_rows.bolt_coefficient(bolting.bolts.A_s, bolting.L_b), MM, caption)
    springs = []
    with sheet.table(_COEFFICIENTS) as table:
        for each in rows:
            with sheet.row(table, row_label([each.row]), suffix=f"_{each.row.number}"):
                sheet.publish("k_10", k_10)
                k_i = [k for part in parts for k in _coefficients(sheet, context, part, each.row, len(rows))]
                k_eff = bolt_rows.effective_coefficient([*k_i, k_10])
                springs.append((sheet.let(f"k_eff,{each.row.number}", k_eff, MM, id="k_eff"), each.h))
    arm = bolt_rows.equivalent_lever_arm(springs) if len(rows) > 1 else rows[0].h
    z_eq = sheet.let("z_eq", arm, MM, Text("Equivalent lever arm", "Äquivalenter Hebelarm"), id="z_eq")
    k_eq = bolt_rows.equivalent_coefficient(springs, z_eq) if len(rows) > 1 else springs[0][0]
    caption = Text("Equivalent coefficient", "Äquivalenter Steifigkeitskoeffizient")
    return z_eq, sheet.let("k_eq", k_eq, MM, caption, id="k_eq")


@clause(EN_1993_1_8, "Table 6.11")
def _coefficients(sheet: Sheet, context: JointContext, part: TStubs, row: Row, count: int) -> list[Line]:
    ply, name = part.ply, f"k_{_BENDING[part.ply.id]}"
    l_eff = sheet.found(
        f"l_eff,{ply.symbol}", _smallest_length(part, row, count), MM, _SMALLEST_LENGTH + ply.name
    )
    bending = bolt_rows.bending_coefficient(l_eff, ply.t, part.singles[row.number].values["m"])
    k = sheet.let(name, bending, MM, part.component.name, id=name)
    if context.support is None:
        return [k, k]  # a splice has two plates
    if ply.id == "plate":
        return [k]
    k_3 = web_coefficient(context.support.column.web_in_tension, l_eff)
    return [k, sheet.let("k_3", k_3, MM, Text("Column web in tension", "Stützensteg mit Querzug"), id="k_3")]


def _smallest_length(part: TStubs, row: Row, count: int) -> float:
    """Alone, or in any group of the first `count` rows."""
    lengths: list[Quantity] = [part.singles[row.number].l_eff_1]
    pitches = []
    for group in part.groups:
        if len(group.rows) == 2 and row in group.rows and group.rows[-1].number <= count:
            (other,) = (each for each in group.rows if each is not row)
            pitches.append(p := Constant(abs(other.y - row.y)))
            lengths += part.positions[row.number].ending_group(p, is_upper=row.y < other.y)
    if len(pitches) == 2:
        lengths += part.positions[row.number].inside_group(total(pitches) / 2)
    return min(map(float, lengths))
