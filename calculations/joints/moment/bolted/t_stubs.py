"""The T-stubs of the end plate or of the column's flange: each row alone, and every group of neighbours."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations

from calculations.joints.bolt_group import Ply
from calculations.joints.moment.bolted.bolting import Row, row_label
from calculations.joints.moment.bolted.row_positions import Bay, RowPosition, Stiffener, group_patterns
from calculations.joints.moment.components import BOLTS, Component, Resistance, weakest
from calculations.sheet import EN_1993_1_8, Line, Operand, Sheet, Text
from calculations.sheet.units import MM
from calculations.standards.en1993_1_8.effective_lengths import NO_END, Patterns, stiffening_factor
from calculations.standards.en1993_1_8.t_stub import TStubFlange, failure_modes

TO_WEB = Text("From the bolt to the yield line at the web", "Von der Schraube bis zur Fließlinie am Steg")
TO_FACE = Text(
    "From the row to the face of the flange or stiffener", "Von der Reihe bis zum Gurt oder zur Steife"
)
TO_END = Text("From the row to the column's end", "Von der Reihe bis zum Stützenende")
_TO_PLATE_ENDS = (
    Text("Available length of plate above the row", "Verfügbare Plattenlänge über der Reihe"),
    Text("Available length of plate below the row", "Verfügbare Plattenlänge unter der Reihe"),
)
_CIRCULAR = Text("Circular pattern", "Kreisförmiges Muster")
_NON_CIRCULAR = Text("Non-circular pattern", "Nicht kreisförmiges Muster")
_FOR_MODE_1 = Text("Effective length for mode 1", "Wirksame Länge für Modus 1")
_PITCHES = Text("From the group's first row to its last", "Von der ersten bis zur letzten Reihe")
_COUNT, _MEAN_PITCH = Text("Number of rows", "Anzahl der Reihen"), Text("Mean pitch", "Mittlerer Lochabstand")
Ends = tuple[float | None, float | None]
WebRule = Callable[[Sheet, Sequence[Row], Line], tuple[Resistance, Line]]
"""From the rows and their l_eff,1: the web's resistance in tension, with and without stiffeners."""


@dataclass(frozen=True)
class TStub:
    """One row, or a group."""

    rows: Sequence[Row]
    l_eff_1: Line
    resistance: Resistance
    web: Line | None
    """The resistance of the unstiffened web."""
    values: dict[str, Line]
    """By their ids in the result."""


@dataclass
class TStubs:
    ply: Ply
    component: Component
    flange: TStubFlange
    table: str
    positions: dict[int, RowPosition] = field(default_factory=dict)
    singles: dict[int, TStub] = field(default_factory=dict)
    """Both by the row's number. A row outside the beam has no position beside a web."""
    groups: list[TStub] = field(default_factory=list)

    @property
    def all(self) -> list[TStub]:
        return [*self.singles.values(), *self.groups]

    def add_bays(
        self, sheet: Sheet, bays: Sequence[Bay], m: Line, n: Line, web: WebRule, ends: Ends = (None, None)
    ) -> None:
        """Bays that share `m`. `ends` are the y of the ply's upper and lower end, where they matter."""
        alike: dict[tuple[Hashable, Hashable, Ends], dict[Row, Stiffener | None]] = {}
        for bay in bays:
            for row in bay.rows:
                stiffener = bay.adjacent(row)
                distances = (
                    None if bay.above else self._end_distance(bay, row, m, ends[0]),
                    None if bay.below else self._end_distance(bay, row, m, ends[1]),
                )
                place = stiffener and (round(stiffener.shape.distance(row.y), 6), stiffener.shape.throat)
                # Whether it shares a stiffener with a row on the other side depends on the stiffener.
                shared = stiffener.shape.name if stiffener and self.ply.id == "flange" else None
                alike.setdefault((place, shared, distances), {})[row] = stiffener
        for (_, _, distances), adjacent in alike.items():
            with sheet.section(row_label(rows := list(adjacent)) + Text(", alone", ", einzeln")):
                position = self._locate(sheet, adjacent, m, distances)
                with sheet.clause(EN_1993_1_8, self.table):
                    self.add_alone(sheet, rows, position.individually(), m, n, web)
        with sheet.table(Text("Rows in groups", "Reihen in Gruppen")) as table:
            for bay in bays:
                for first, last in combinations(range(len(bay.rows)), 2):
                    with sheet.row(table, row_label(bay.rows[first : last + 1], as_group=True)):
                        self._add_group(sheet, bay.rows[first : last + 1], n, web)

    def add_alone(
        self, sheet: Sheet, rows: Sequence[Row], patterns: Patterns, m: Line, n: Line, web: WebRule | None
    ) -> None:
        """Rows that are alike, each by itself."""
        stub = self._resist(sheet, rows[:1], patterns, m, n, web)
        for row in rows:
            self.singles[row.number] = replace(stub, rows=[row])
            for id, line in stub.values.items():
                sheet.publish(f"{id}_{self.ply.id}_{row.number}", line)

    def _end_distance(self, bay: Bay, row: Row, m: Line, end: float | None) -> float | None:
        """Only for the row nearest to the end, and for any other whose yield lines reach it."""
        if end is None:
            return None
        distance = abs(row.y - end)
        is_nearest = distance == min(abs(each.y - end) for each in bay.rows)
        return distance if is_nearest or distance < 2 * float(m) + 0.625 * float(self.ply.e_2) else None

    def _locate(self, sheet: Sheet, alike: dict[Row, Stiffener | None], m: Line, ends: Ends) -> RowPosition:
        (first, stiffener), e = next(iter(alike.items())), self.ply.e_2
        alpha = m_2 = None
        if stiffener:
            with sheet.clause(EN_1993_1_8, "Figure 6.11"):
                d_f = sheet.found("d_f", stiffener.shape.distance(first.y), MM, TO_FACE)
                m_2 = sheet.let("m_2", stiffener.weld.less_toe(d_f), MM)
            alpha = stiffening_factor(sheet, m, m_2, e, first.number)
        captions = (TO_END,) * 2 if self.ply.id == "flange" else _TO_PLATE_ENDS
        above, below = (
            NO_END if distance is None else sheet.found(symbol, distance, MM, caption)
            for symbol, distance, caption in zip(("e_1", "e_1,b"), ends, captions, strict=True)
        )
        for row, own in alike.items():
            self.positions[row.number] = RowPosition(
                row, self.table, m, e, above, below, own, m_2, alpha or NO_END
            )
            if alpha:
                sheet.publish(f"alpha_{self.ply.id}_{row.number}", alpha)
        return self.positions[first.number]

    def _add_group(self, sheet: Sheet, rows: Sequence[Row], n: Line, web: WebRule) -> None:
        upper, lower = (
            self.positions[row.number] for row in sorted((rows[0], rows[-1]), key=lambda row: row.y)
        )
        with sheet.clause(EN_1993_1_8, self.table):
            pitches = sheet.found("Σp", lower.row.y - upper.row.y, MM, _PITCHES)
            n_b = sheet.given("n_b", len(rows), caption=_COUNT)
            p = sheet.let("p", pitches / (n_b - 1), MM, _MEAN_PITCH)
            stub = self._resist(sheet, rows, group_patterns(upper, lower, p, n_b), upper.m, n, web, n_b)
        self.groups.append(stub)
        sheet.publish(f"F_T_Rd_{self.ply.id}_{rows[0].number}_to_{rows[-1].number}", stub.resistance.line)

    def _resist(
        self,
        sheet: Sheet,
        rows: Sequence[Row],
        patterns: Patterns,
        m: Line,
        n: Line,
        web: WebRule | None,
        n_b: Operand = 1,
    ) -> TStub:
        l_eff_cp = sheet.let("l_eff,cp", patterns[0], MM, _CIRCULAR)
        l_eff_nc = sheet.let("l_eff,nc", patterns[1], MM, _NON_CIRCULAR)
        l_eff_1 = sheet.least("l_eff,1", l_eff_cp, l_eff_nc, caption=_FOR_MODE_1)
        (F_T1, F_T2, F_T3), bending = failure_modes(sheet, self.flange, l_eff_1, l_eff_nc, m, n, n_b)
        candidates = [*(Resistance(mode, self.component) for mode in bending), Resistance(F_T3, BOLTS)]
        unstiffened = None
        if web:
            F_web, unstiffened = web(sheet, rows, l_eff_1)
            candidates.append(F_web)
        index, paragraph = ("g,", "6.2.7.2(8)") if len(rows) > 1 else ("", "6.2.7.2(6)")
        with sheet.clause(EN_1993_1_8, paragraph):
            resistance = weakest(sheet, f"F_{index}{self.ply.symbol},Rd", *candidates)
        values = {"m": m, "n": n, "l_eff_cp": l_eff_cp, "l_eff_nc": l_eff_nc, "F_T_Rd": resistance.line}
        return TStub(
            rows, l_eff_1, resistance, unstiffened, values | {"F_T1": F_T1, "F_T2": F_T2, "F_T3": F_T3}
        )
