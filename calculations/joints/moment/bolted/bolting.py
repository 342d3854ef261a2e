"""The end plate and its bolts on the sheet, and the rows in their order from the tension side."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculations.joints.bolt_set import BoltSet, put_bolt
from calculations.joints.moment.column.web import Projection
from calculations.joints.moment.context import JointContext
from calculations.joints.moment.geometry import EndPlate, Level
from calculations.joints.moment.inputs import bolting as labels
from calculations.joints.moment.inputs.bolting import BoltedOptions, BoltedSide
from calculations.joints.moment.inputs.fields import THICKNESS, WIDTH
from calculations.joints.moment.inputs.reinforcement import BACKING_PLATES, BackingPlatesInput
from calculations.joints.moment.welding import Material, put_material
from calculations.sheet import EN_1993_1_8, Condition, Line, Quantity, Sheet, Text, minimum, sqrt, total
from calculations.sheet.units import KN, MM
from calculations.standards.en1993_1_8.bolts import punching_resistance, tension_resistance
from calculations.standards.en1993_1_8.t_stub import BoltLength, TStubFlange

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
class Clamped:
    """The end plate, or the column's flange."""

    id: str
    symbol: str
    name: Text
    t: Line
    e: Line
    material: Material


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
    plate: Clamped
    flange: Clamped | None
    backing: tuple[Line, Material] | None
    F_t_Rd: Line
    """Of one bolt, punching included."""
    L_b: Line
    e_w: Line | None

    @property
    def clamped(self) -> tuple[Clamped, ...]:
        return (self.plate, self.flange) if self.flange else (self.plate,)

    @property
    def edges(self) -> list[Line]:
        return [part.e for part in self.clamped]

    def is_any_thin(self, factor: Quantity) -> Condition:
        """Whether a clamped part is no thicker than `factor`·√(f_ub/f_y)."""
        rules: list[Condition] = [
            part.t <= factor * sqrt(self.bolts.f_ub / part.material.f_y) for part in self.clamped
        ]
        return rules[0] | rules[1] if self.flange else rules[0]

    def t_stub_flange(self, t: Line, m_pl: Line, m_bp: Line | None = None) -> TStubFlange:
        length = BoltLength(self.L_b, self.bolts.A_s) if self.options.prying == "by-length" else None
        return TStubFlange(t, m_pl, self.F_t_Rd, self.e_w, m_bp, length)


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

    with sheet.section(labels.END_PLATE):
        t_p = given("t_p", shape.t, THICKNESS, "plate.thickness")
        b_p = given("b_p", shape.b, WIDTH, "plate.width")
        projections: dict[Level, Projection] = {
            "top": Projection(t_p, given("u_t", inputs.plate.above, labels.ABOVE, "plate.above")),
            "bottom": Projection(t_p, given("u_b", inputs.plate.below, labels.BELOW, "plate.below")),
        }
        h_p = sheet.found(
            "h_p",
            shape.bottom - shape.top,
            MM,
            Text("Depth, from the geometry", "Höhe, aus der Geometrie"),
            id="h_p",
        )
        material = put_material(
            sheet, basis, inputs.plate.steel or inputs.beam.steel, t_p, f"{prefix}plate", "p"
        )
    backing_part = _put_backing(sheet, context, backing) if backing else None
    with sheet.section(labels.BOLTS):
        bolts = put_bolt(sheet, inputs.bolts.size, inputs.bolts.grade, basis.annex, key=f"{prefix}bolts")
        w = given("w", shape.gauge, labels.GAUGE, "bolts.gauge")
        rows = _put_rows(sheet, context, shape, sorted(inputs.bolts.rows))
        edge = Text("Edge distance: ", "Randabstand: ")
        plate = Clamped(
            "plate",
            "p",
            labels.END_PLATE,
            t_p,
            sheet.let("e_p", (b_p - w) / 2, MM, edge + labels.END_PLATE),
            material,
        )
        flange = None
        if context.support:
            column = context.support.column
            e_c = sheet.let("e_c", (column.profile.b - w) / 2, MM, edge + COLUMN_FLANGE)
            flange = Clamped("flange", "fc", COLUMN_FLANGE, column.profile.t_f, e_c, column.material)
        F_t_Rd = _tension_with_punching(sheet, context, bolts, [plate, flange] if flange else [plate])
        with sheet.clause(EN_1993_1_8, "Table 6.11"):
            grip = [t_p + flange.t if flange else 2 * t_p, *([backing_part[0]] if backing_part else [])]
            stretched = total([*grip, 2 * bolts.t_washer, (bolts.k + bolts.m_nut) / 2])
            L_b = sheet.let("L_b,bolt", stretched, MM, Text("Elongation length", "Dehnlänge"), id="L_b")
        with sheet.clause(EN_1993_1_8, "Table 6.2"):
            e_w = sheet.let("e_w", bolts.d_w / 4, MM) if options.mode_1 == "method-2" else None
    return Bolting(
        shape, options, bolts, rows, w, b_p, h_p, projections, plate, flange, backing_part, F_t_Rd, L_b, e_w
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


def _tension_with_punching(sheet: Sheet, context: JointContext, bolts: BoltSet, parts: list[Clamped]) -> Line:
    gamma = context.basis.gamma_M2
    limits = [tension_resistance(sheet, bolts.f_ub, bolts.A_s, gamma)]
    for part in parts:
        with sheet.ids(f"_{part.id}"):
            limits.append(
                punching_resistance(
                    sheet, part.symbol, part.name, bolts.d_m, part.t, part.material.f_u, gamma
                )
            )
    return sheet.let(
        "B_t,Rd",
        minimum(*limits),
        KN,
        Text("One bolt, punching included", "Eine Schraube, mit Durchstanzen"),
        id="B_t_Rd",
    )
