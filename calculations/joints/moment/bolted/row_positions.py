"""Which row of Tables 6.4 to 6.6 applies to a bolt row, and the cases that the tables leave out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from calculations.joints.moment.bolted.bolting import Row
from calculations.joints.moment.geometry import Flange
from calculations.joints.moment.welding import Weld
from calculations.sheet import OWN_METHOD, Line, Quantity, at_least, at_most, clause, minimum
from calculations.standards.en1993_1_8 import effective_lengths as tables
from calculations.standards.en1993_1_8.effective_lengths import NO_END, Lengths, Patterns


@dataclass(frozen=True)
class Stiffener:
    """On the column, or a beam's flange on the plate: no group crosses it, and it stiffens the next row."""

    shape: Flange
    weld: Weld


@dataclass(frozen=True)
class Bay:
    """The rows between two stiffeners, in the order of their numbers."""

    rows: tuple[Row, ...]
    above: Stiffener | None
    below: Stiffener | None

    def adjacent(self, row: Row) -> Stiffener | None:
        """The nearer stiffener, unless another row lies before it."""
        stiffeners = [each for each in (self.above, self.below) if each]
        nearer = min(stiffeners, key=lambda each: each.shape.distance(row.y), default=None)
        if nearer and row is min(self.rows, key=lambda each: nearer.shape.distance(each.y)):
            return nearer
        return None


def bays_between(rows: Sequence[Row], stiffeners: Sequence[Stiffener]) -> Iterator[Bay]:
    """`stiffeners` are in order from the top."""
    bounds = [None, *stiffeners, None]
    for above, members in groupby(rows, lambda row: sum(each.shape.centre < row.y for each in stiffeners)):
        yield Bay(tuple(members), bounds[above], bounds[above + 1])


@dataclass(frozen=True)
class RowPosition:
    """A row beside a web. `m_2` and `alpha` come with an adjacent `stiffener`."""

    row: Row
    table: str
    m: Line
    e: Line
    e_above: Quantity = NO_END
    e_below: Quantity = NO_END
    stiffener: Stiffener | None = None
    m_2: Line | None = None
    alpha: Quantity = NO_END

    def individually(self) -> Patterns:
        e_1, e_far = sorted((self.e_above, self.e_below), key=float)
        table = self._table(e_1)
        if e_1 is NO_END:
            return table[
                tables.ROW_ADJACENT_TO_STIFFENER if self.stiffener else tables.INNER_ROW
            ].individually()
        if self.stiffener:
            circular, non_circular = table[tables.END_ROW_ADJACENT_TO_STIFFENER].individually()
            # Away from the column's end it becomes the ordinary row adjacent to a stiffener.
            return circular, at_most(_without_negative_share(non_circular, e_1), self.alpha * self.m)
        circular, non_circular = table[tables.END_ROW].individually()
        return circular, non_circular if e_far is NO_END else _between_two_ends(self.m, self.e, e_1, e_far)

    def inside_group(self, p: Quantity) -> Patterns:
        return self._table(NO_END)[tables.INNER_ROW].in_group(p)

    def ending_group(self, p: Quantity, *, is_upper: bool) -> Patterns:
        table = self._table(self.e_above if is_upper else self.e_below)
        if self.stiffener and (self.stiffener.shape.centre < self.row.y) == is_upper:
            circular, non_circular = table[tables.ROW_ADJACENT_TO_STIFFENER].in_group(p)
            return circular, _without_negative_share(non_circular, 0.5 * p)
        return table[tables.END_ROW].in_group(p)

    def _table(self, e_1: Quantity) -> dict[str, Lengths]:
        if self.table == "Table 6.4":
            return tables.unstiffened_column_flange(self.m, self.e, e_1)
        if self.table == "Table 6.5":
            return tables.stiffened_column_flange(self.m, self.e, e_1, self.alpha)
        return tables.end_plate(self.m, self.e, self.alpha)


def group_patterns(upper: RowPosition, lower: RowPosition, p: Quantity, n_b: Quantity) -> Patterns:
    """The sum over `n_b` rows. The tables are linear in p, so the mean pitch serves for all of them."""
    first, last = upper.ending_group(p, is_upper=True), lower.ending_group(p, is_upper=False)
    inner = upper.inside_group(p)
    return first[0] + (n_b - 2) * inner[0] + last[0], first[1] + (n_b - 2) * inner[1] + last[1]


# Beyond the tables


@clause(OWN_METHOD)
def _between_two_ends(m: Quantity, e: Quantity, e_1: Quantity, e_2: Quantity) -> Quantity:
    """Table 6.4's non-circular pattern of an end row, cut short on both sides."""
    return minimum(2 * m + 0.625 * e, e_1) + minimum(2 * m + 0.625 * e, e_2)


def _without_negative_share(l_eff_nc: Quantity, rest: Quantity) -> Quantity:
    """Figure 6.11 stops at α = 8, so α·m − (2·m + 0.625·e) turns negative for e > 9.6·m. We take it as 0."""
    return at_least(l_eff_nc, rest)
