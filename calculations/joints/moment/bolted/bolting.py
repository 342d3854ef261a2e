"""The end plate and its bolts on the sheet, and the rows in their order from the tension side."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import or_

from calculations.joints.bolt_group import BoltGroup, Ply
from calculations.joints.bolt_set import BoltSet, put_bolt
from calculations.joints.moment.column.web import Projection
from calculations.joints.moment.context import JointContext
from calculations.joints.moment.geometry import EndPlate, Level
from calculations.joints.moment.inputs import bolting as labels
from calculations.joints.moment.inputs.bolting import BoltedOptions, BoltedSide
from calculations.joints.moment.inputs.fields import THICKNESS, WIDTH
from calculations.joints.moment.inputs.reinforcement import BACKING_PLATES, BackingPlatesInput
from calculations.joints.moment.welding import Material, put_material
from calculations.sheet import EN_1993_1_8, GEOMETRY, Condition, Line, Quantity, Sheet, Text, total
from calculations.sheet.units import MM
from calculations.standards.en1993_1_8.t_stub import TStubFlange, washer_spread

COLUMN_FLANGE = Text("Column flange", "Stützenflansch")
_ROW, _ROWS = Text("Row ", "Reihe "), Text("Rows ", "Reihen ")
_COUNTED = {
    "top": Text(
        "The rows count from the tension side: from the top.", "Die Reihen zählen von der Zugseite: von oben."
    ),
    "bottom": Text(
        "The rows count from the tension side: from the bottom.",
        "Die Reihen zählen von der Zugseite: von unten.",
    ),
}
_BACKING = Text(
    "The backing plates reach from the flange's edges to within 3 mm of its roots, and 2·d past the outer "
    "rows.",
    "Die Futterplatten reichen vom Flanschrand bis 3 mm an die Ausrundung und 2·d über die äußeren Reihen "
    "hinaus.",
)


@dataclass(frozen=True)
class Row:
    number: int
    y: float
    """As in the geometry."""
    place: Line
    """From the plate's top edge."""


@dataclass(frozen=True)
class Bolting:
    shape: EndPlate
    options: BoltedOptions
    bolts: BoltSet
    rows: tuple[Row, ...]
    """From the tension side."""
    w: Line
    b_p: Line
    h_p: Line
    projections: dict[Level, Projection]
    plies: Sequence[Ply]
    """The end plate, then the column's flange unless it is a splice."""
    material: Material
    backing: tuple[Line, Material] | None
    F_t_Rd: Line
    """Of one bolt, punching included."""
    L_b: Line
    e_w: Line | None

    @property
    def plate(self) -> Ply:
        return self.plies[0]

    @property
    def edges(self) -> list[Line]:
        return [ply.e_2 for ply in self.plies]

    def is_any_thin(self, limit: Callable[[Line, Line, Line], Quantity]) -> Condition:
        """Whether a ply is no thicker than `limit` of d, f_ub and its f_y."""
        rules: list[Condition] = [
            ply.t <= limit(self.bolts.d, self.bolts.f_ub, ply.f_y) for ply in self.plies
        ]
        return reduce(or_, rules)

    def t_stub_flange(self, t: Line, m_pl: Line, m_bp: Line | None = None) -> TStubFlange:
        L_b = self.L_b if self.options.prying == "by-length" else None
        return TStubFlange(t, m_pl, m_bp, self.F_t_Rd, self.bolts.A_s, self.e_w, L_b)


def row_label(rows: Sequence[Row], *, as_group: bool = False) -> Text:
    if len(rows) == 1:
        return _ROW + str(rows[0].number)
    numbers = [str(row.number) for row in rows]
    return _ROWS + (f"{numbers[0]}–{numbers[-1]}" if as_group else ", ".join(numbers))


def put_bolting(
    sheet: Sheet, context: JointContext, options: BoltedOptions, backing: BackingPlatesInput | None
) -> Bolting:
    beam, basis = context.beam, context.basis
    inputs, shape, prefix = beam.inputs, beam.side.plate, beam.prefix
    assert isinstance(inputs, BoltedSide)
    assert shape is not None

    def given(symbol: str, value: float, caption: Text, key: str) -> Line:
        return sheet.given(symbol, value, MM, caption, key=prefix + key)

    def ply(id: str, symbol: str, name: Text, t: Line, material: Material, edge: str, b: Line) -> Ply:
        with sheet.clause(GEOMETRY):
            e_2 = sheet.let(edge, (b - w) / 2, MM, Text("Edge distance: ", "Randabstand: ") + name)
        return Ply(id, symbol, name, t, material.f_y, material.f_u, e_2)

    with sheet.section(labels.END_PLATE):
        t_p = given("t_p", shape.t, THICKNESS, "plate.thickness")
        b_p = given("b_p", shape.b, WIDTH, "plate.width")
        projections: dict[Level, Projection] = {
            "top": Projection(t_p, given("u_t", inputs.plate.above, labels.ABOVE, "plate.above")),
            "bottom": Projection(t_p, given("u_b", inputs.plate.below, labels.BELOW, "plate.below")),
        }
        caption = Text("Depth, from the geometry", "Höhe, aus der Geometrie")
        h_p = sheet.found("h_p", shape.bottom - shape.top, MM, caption, id="h_p")
        steel = inputs.plate.steel or inputs.beam.steel
        material = put_material(sheet, basis, steel, t_p, f"{prefix}plate", "p")
    backing_part = _put_backing(sheet, context, backing) if backing else None
    with sheet.section(labels.BOLTS):
        bolts = put_bolt(sheet, inputs.bolts.size, inputs.bolts.grade, basis.annex, key=f"{prefix}bolts")
        w = given("w", shape.gauge, labels.GAUGE, "bolts.gauge")
        rows = _put_rows(sheet, context, shape, sorted(inputs.bolts.rows))
        plies = [ply("plate", "p", labels.END_PLATE, t_p, material, "e_p", b_p)]
        if context.support:
            profile, column_material = context.support.column.profile, context.support.column.material
            plies.append(ply("flange", "fc", COLUMN_FLANGE, profile.t_f, column_material, "e_c", profile.b))
        F_t_Rd = BoltGroup(bolts, basis, plies, len(rows), w).tension_resistance(sheet)
        with sheet.clause(EN_1993_1_8, "Table 6.11"):
            grip = [t_p + plies[1].t if context.support else 2 * t_p, *(backing_part or ())[:1]]
            stretched = total([*grip, 2 * bolts.t_washer, (bolts.k + bolts.m_nut) / 2])
            L_b = sheet.let("L_b,bolt", stretched, MM, Text("Elongation length", "Dehnlänge"), id="L_b")
        e_w = sheet.let("e_w", washer_spread(bolts.d_w), MM) if options.mode_1 == "method-2" else None
    return Bolting(
        shape, options, bolts, rows, w, b_p, h_p, projections, plies, material, backing_part, F_t_Rd, L_b, e_w
    )


def _put_backing(sheet: Sheet, context: JointContext, backing: BackingPlatesInput) -> tuple[Line, Material]:
    assert context.support is not None
    steel = backing.steel or context.support.column.material.steel
    sheet.assume(_BACKING)
    with sheet.section(BACKING_PLATES):
        t = sheet.given("t_bp", backing.thickness, MM, THICKNESS, key="backing_plates.thickness")
        return t, put_material(sheet, context.basis, steel, t, "backing_plates", "bp")


def _put_rows(sheet: Sheet, context: JointContext, shape: EndPlate, typed: list[float]) -> tuple[Row, ...]:
    tension = context.forces.tension
    sheet.remark(_COUNTED[tension])
    ordered = list(zip(shape.rows, typed, strict=True))[:: 1 if tension == "top" else -1]
    caption = Text(", from the plate's top edge", ", ab Oberkante der Platte")
    key = f"{context.beam.prefix}bolts.rows"
    return tuple(
        Row(number, y, sheet.given(f"y_{number}", place, MM, _ROW + str(number) + caption, key=key))
        for number, (y, place) in enumerate(ordered, 1)
    )
