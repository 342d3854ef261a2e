"""The T-stubs of one clamped part: each row alone, and every group of neighbours (EN 1993-1-8, 6.2.7.2).

The end plate and the column's flange differ only in what stiffens them and in the web behind them.
"""

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations, groupby

from calculations.joints.moment.bolted.bolting import Clamped, Row, row_label
from calculations.joints.moment.components import BOLTS, Component, Resistance, weakest
from calculations.joints.moment.geometry import Flange
from calculations.joints.moment.welding import Weld
from calculations.sheet import EN_1993_1_8, Line, Sheet, Text
from calculations.sheet.units import MM
from calculations.standards.en1993_1_8.effective_lengths import (
    Patterns,
    RowPlace,
    group_patterns,
    stiffening_factor,
)
from calculations.standards.en1993_1_8.t_stub import (
    EffectiveLengths,
    Modes,
    TStubFlange,
    effective_lengths,
    t_stub,
)

TO_FACE = Text(
    "From the row to the face of the flange or stiffener", "Von der Reihe bis zum Gurt oder zur Steife"
)
TO_END = Text("From the row to the column's end", "Von der Reihe bis zum Stützenende")
_TO_LIMITS = (
    Text("Length of plate that it has above it", "Verfügbare Plattenlänge über der Reihe"),
    Text("Length of plate that it has below it", "Verfügbare Plattenlänge unter der Reihe"),
)
Edges = tuple[float | None, float | None]
_GROUPS = Text("Rows in groups", "Reihen in Gruppen")


@dataclass(frozen=True)
class Barrier:
    """A flange or a stiffener: no group crosses it, and it stiffens the row next to it."""

    shape: Flange
    weld: Weld


@dataclass(frozen=True)
class Bay:
    """The rows between two barriers, in the order of their numbers."""

    rows: tuple[Row, ...]
    above: Barrier | None
    below: Barrier | None

    def neighbour(self, row: Row) -> Barrier | None:
        """The nearer barrier, unless another row lies before it."""
        barriers = [each for each in (self.above, self.below) if each]
        nearer = min(barriers, key=lambda each: each.shape.distance(row.y), default=None)
        if nearer and row is min(self.rows, key=lambda each: nearer.shape.distance(each.y)):
            return nearer
        return None


@dataclass(frozen=True)
class Seat:
    """Where a row sits. `barrier` is the one next to it, at `m_2`."""

    row: Row
    place: RowPlace
    barrier: Barrier | None
    m_2: Line | None

    def end(self, *, is_upper: bool) -> Patterns:
        """Its share of the effective lengths as the upper or the lower end of a group."""
        if self.barrier and (self.barrier.shape.centre < self.row.y) == is_upper:
            return self.place.stiffened_end()
        return self.place.end_towards_edge(is_upper=is_upper)


@dataclass(frozen=True)
class Stub:
    """One row, or a group."""

    rows: tuple[Row, ...]
    m: Line
    lengths: EffectiveLengths
    resistance: Resistance
    web: Line | None
    """The resistance of the web alone."""


WebRule = Callable[[Sheet, Sequence[Seat], Line], tuple[Resistance, Line]]
"""From the rows and their l_eff,1: the web's resistance in tension, with and without stiffeners."""


@dataclass
class Face:
    part: Clamped
    component: Component
    flange: TStubFlange
    table: str
    seats: dict[int, Seat] = field(default_factory=dict)
    singles: dict[int, Stub] = field(default_factory=dict)
    """Both by the row's number. A row outside the beam has no seat."""
    groups: list[Stub] = field(default_factory=list)

    @property
    def stubs(self) -> list[Stub]:
        return [*self.singles.values(), *self.groups]

    def add_bays(
        self,
        sheet: Sheet,
        bays: Sequence[Bay],
        m: Line,
        n: Line,
        web: WebRule,
        edges: Edges = (None, None),
    ) -> None:
        """Bays that share `m`. `edges` are the y of the part's upper and lower end, where they matter."""
        alike: dict[Hashable, list[tuple[Row, Barrier | None, Edges]]] = {}
        for bay in bays:
            for row in bay.rows:
                barrier = bay.neighbour(row)
                e_1 = (
                    None if bay.above else self._end_distance(bay, row, m, edges[0]),
                    None if bay.below else self._end_distance(bay, row, m, edges[1]),
                )
                likeness = (
                    (round(barrier.shape.distance(row.y), 6), barrier.shape.throat) if barrier else None
                )
                # Whether it shares a stiffener with a row on the other side depends on the stiffener.
                shared = barrier.shape.name if barrier and self.part.id == "flange" else None
                alike.setdefault((likeness, shared, e_1), []).append((row, barrier, e_1))
        for rows in alike.values():
            with sheet.section(row_label([row for row, _, _ in rows]) + Text(", alone", ", einzeln")):
                self._add_singles(sheet, rows, m, n, web)
        with sheet.table(_GROUPS) as table:
            for bay in bays:
                for first, last in combinations(range(len(bay.rows)), 2):
                    members = bay.rows[first : last + 1]
                    with sheet.row(table, row_label(members, as_group=True)):
                        self._add_group(sheet, [self.seats[row.number] for row in members], n, web)

    def add_alone(
        self,
        sheet: Sheet,
        rows: Sequence[Row],
        patterns: Patterns,
        m: Line,
        n: Line,
        web: Callable[[Line], tuple[Resistance, Line]] | None,
    ) -> None:
        """Rows that are alike, each by itself."""
        with sheet.clause(EN_1993_1_8, self.table):
            lengths = effective_lengths(sheet, *patterns)
        modes = t_stub(sheet, self.flange, lengths, m, n, None)
        resistance, plain_web = self._weakest(sheet, "", modes, web(lengths.mode_1) if web else None)
        named = {
            "m": m,
            "n": n,
            "l_eff_cp": lengths.circular,
            "l_eff_nc": lengths.non_circular,
            "F_T_Rd": resistance.line,
        }
        named |= {f"F_T{mode}": line for mode, line in enumerate(modes.numbered, 1)}
        for row in rows:
            self.singles[row.number] = Stub((row,), m, lengths, resistance, plain_web)
            for id, line in named.items():
                sheet.publish(f"{id}_{self.part.id}_{row.number}", line)

    def _end_distance(self, bay: Bay, row: Row, m: Line, end: float | None) -> float | None:
        """Only for the row nearest to the end, and for any other whose yield lines reach it."""
        if end is None:
            return None
        distance = abs(row.y - end)
        is_nearest = distance == min(abs(each.y - end) for each in bay.rows)
        return distance if is_nearest or distance < 2 * float(m) + 0.625 * float(self.part.e) else None

    def _add_singles(
        self,
        sheet: Sheet,
        rows: Sequence[tuple[Row, Barrier | None, Edges]],
        m: Line,
        n: Line,
        web: WebRule,
    ) -> None:
        row, barrier, edges = rows[0]
        alpha = m_2 = None
        if barrier:
            with sheet.clause(EN_1993_1_8, "Figure 6.11"):
                m_2 = sheet.let(
                    "m_2",
                    barrier.weld.less_toe(sheet.found("d_f", barrier.shape.distance(row.y), MM, TO_FACE)),
                    MM,
                )
            alpha = stiffening_factor(sheet, m, m_2, self.part.e, row.number)
        captions = (TO_END,) * 2 if self.part.id == "flange" else _TO_LIMITS
        ends = (
            None if distance is None else sheet.found(symbol, distance, MM, caption)
            for symbol, distance, caption in zip(("e_1", "e_1,b"), edges, captions, strict=True)
        )
        place = RowPlace(m, self.part.e, alpha, *ends)
        for each, own_barrier, _ in rows:
            self.seats[each.number] = Seat(each, place, own_barrier, m_2)
            if alpha:
                sheet.publish(f"alpha_{self.part.id}_{each.number}", alpha)
        seat = self.seats[row.number]
        self.add_alone(
            sheet, [each for each, _, _ in rows], place.alone(), m, n, lambda l_eff: web(sheet, [seat], l_eff)
        )

    def _add_group(self, sheet: Sheet, seats: Sequence[Seat], n: Line, web: WebRule) -> None:
        upper, lower = sorted((seats[0], seats[-1]), key=lambda seat: seat.row.y)
        rows, m = tuple(seat.row for seat in seats), upper.place.m
        with sheet.clause(EN_1993_1_8, self.table):
            pitches = sheet.found(
                "Σp",
                lower.row.y - upper.row.y,
                MM,
                Text("From its first row to its last", "Von der ersten bis zur letzten Reihe"),
            )
            count = sheet.given("n_b", len(rows), caption=Text("Number of rows", "Anzahl der Reihen"))
            lengths = effective_lengths(
                sheet, *group_patterns(upper.end(is_upper=True), pitches, lower.end(is_upper=False))
            )
        modes = t_stub(sheet, self.flange, lengths, m, n, count)
        resistance, plain_web = self._weakest(sheet, "g,", modes, web(sheet, seats, lengths.mode_1))
        self.groups.append(Stub(rows, m, lengths, resistance, plain_web))
        sheet.publish(f"F_T_Rd_{self.part.id}_{rows[0].number}_to_{rows[-1].number}", resistance.line)

    def _weakest(
        self, sheet: Sheet, index: str, modes: Modes, web: tuple[Resistance, Line] | None
    ) -> tuple[Resistance, Line | None]:
        candidates = [
            *(Resistance(mode, self.component) for mode in modes.bending),
            Resistance(modes.bolts, BOLTS),
        ]
        with sheet.clause(EN_1993_1_8, "6.2.7.2(8)" if index else "6.2.7.2(6)"):
            resistance = weakest(
                sheet, f"F_{index}{self.part.symbol},Rd", *candidates, *(web[:1] if web else ())
            )
        return resistance, web[1] if web else None


def bays_between(rows: Sequence[Row], barriers: Sequence[Barrier]) -> Iterator[Bay]:
    """`barriers` are in order from the top."""
    for count, members in groupby(rows, key=lambda row: sum(each.shape.centre < row.y for each in barriers)):
        yield Bay(
            tuple(members),
            barriers[count - 1] if count else None,
            barriers[count] if count < len(barriers) else None,
        )
