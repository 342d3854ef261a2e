"""Effective lengths of bolt rows: EN 1993-1-8, Tables 6.4 to 6.6 and Figure 6.11.

The tables' entries for rows in a group add up to the group's pitches and one share for each of its two ends.
"""

from dataclasses import dataclass
from functools import lru_cache
from math import sqrt

from calculations.sheet import EN_1993_1_8, PI, Line, Quantity, Sheet, Text, maximum, minimum
from calculations.sheet.units import NO_UNIT

LEAST_ALPHA, GREATEST_ALPHA = 4.45, 8.0
Patterns = tuple[Quantity, Quantity]
"""A length of the circular pattern, and one of the non-circular."""


@dataclass(frozen=True)
class RowPlace:
    """A row beside a web. `alpha` is given next to a flange or stiffener.

    `e_1` is given near an edge above it, such as the column's end, and `e_below` near one below it.
    """

    m: Line
    e: Line
    alpha: Line | None = None
    e_1: Line | None = None
    e_below: Line | None = None

    def alone(self) -> Patterns:
        m, e, alpha, e_1 = self.m, self.e, self.alpha, self.e_1
        circular = 2 * PI * m
        other = 4 * m + 1.25 * e if alpha is None else alpha * m
        if self.e_below is not None:
            edges = [edge for edge in (e_1, self.e_below) if edge is not None]
            ends = self.end_towards_edge(is_upper=True)[1] + self.end_towards_edge(is_upper=False)[1]
            return minimum(circular, *(PI * m + 2 * edge for edge in edges)), ends
        if e_1 is None:
            return circular, other
        cut_short = (2 * m + 0.625 * e if alpha is None else self.stiffened_end()[1]) + e_1
        return minimum(circular, PI * m + 2 * e_1), minimum(other, cut_short)

    def free_end(self) -> Patterns:
        return PI * self.m, 2 * self.m + 0.625 * self.e

    def stiffened_end(self) -> Patterns:
        assert self.alpha is not None
        circular, free = self.free_end()
        rest = self.alpha * self.m - free
        return circular, rest if rest > 0 else maximum(rest, 0)

    def end_towards_edge(self, *, is_upper: bool = True) -> Patterns:
        circular, free = self.free_end()
        if (edge := self.e_1 if is_upper else self.e_below) is None:
            return circular, free
        return minimum(circular, 2 * edge), minimum(free, edge)


def group_patterns(first: Patterns, pitches: Quantity, last: Patterns) -> Patterns:
    return first[0] + 2 * pitches + last[0], first[1] + pitches + last[1]


def extension_patterns(m_x: Quantity, e_x: Quantity, e: Quantity, w: Quantity, b_p: Quantity) -> Patterns:
    """The row outside the beam's flange."""
    half = 2 * m_x + 0.625 * e_x
    return (
        minimum(2 * PI * m_x, PI * m_x + w, PI * m_x + 2 * e),
        minimum(4 * m_x + 1.25 * e_x, e + half, 0.5 * b_p, 0.5 * w + half),
    )


def stiffening_factor(sheet: Sheet, m: Quantity, m_2: Quantity, e: Quantity, row: int) -> Line:
    with sheet.clause(EN_1993_1_8, "Figure 6.11"):
        lambda_1 = sheet.let("λ_1", m / (m + e), NO_UNIT)
        lambda_2 = sheet.let("λ_2", m_2 / (m + e), NO_UNIT)
        source = Text("From the figure's curves, for λ_1 and λ_2", "Aus dem Bild, für λ_1 und λ_2")
        return sheet.found(f"α_{row}", alpha_of(float(lambda_1), float(lambda_2)), NO_UNIT, source)


@lru_cache(maxsize=1024)
def alpha_of(lambda_1: float, lambda_2: float) -> float:
    """By bisection: a curve of larger α lies at a smaller λ_1."""
    low, high = LEAST_ALPHA, GREATEST_ALPHA
    if _curve(high, lambda_2) >= lambda_1:
        return high
    for _ in range(45):
        middle = (low + high) / 2
        low, high = (middle, high) if _curve(middle, lambda_2) > lambda_1 else (low, middle)
    return low


def _curve(alpha: float, lambda_2: float) -> float:
    lambda_1_lim = 1.25 / (alpha - 2.75)
    lambda_2_lim = alpha * lambda_1_lim / 2
    nearness = max(lambda_2_lim - lambda_2, 0) / lambda_2_lim
    return float(lambda_1_lim + (1 - lambda_1_lim) * nearness ** (alpha / sqrt(2)))
