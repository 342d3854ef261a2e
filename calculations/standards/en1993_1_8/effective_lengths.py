"""Effective lengths of bolt rows: EN 1993-1-8, 6.2.6.4 and 6.2.6.5, Tables 6.4 to 6.6 and Figure 6.11.

Each pair is l_eff,cp of the circular pattern, then l_eff,nc of the non-circular one. Mode 1 takes
the smaller of the two, and mode 2 takes l_eff,nc.
"""

from collections.abc import Callable
from functools import lru_cache
from math import inf, sqrt
from typing import NamedTuple

from calculations.sheet import EN_1993_1_8, PI, Constant, Line, Quantity, Sheet, Text, clause, minimum
from calculations.sheet.units import NO_UNIT

# The bolt-row locations. The tables give some of them two names.
INNER_ROW = OTHER_INNER_ROW = "inner"
END_ROW = OTHER_END_ROW = "end"
ROW_ADJACENT_TO_STIFFENER = FIRST_ROW_BELOW_TENSION_FLANGE = "stiffened"
END_ROW_ADJACENT_TO_STIFFENER = "stiffened end"
NO_END = Constant(inf)
"""e_1 where the column continues."""
Patterns = tuple[Quantity, Quantity]


class Lengths(NamedTuple):
    individually: Callable[[], Patterns]
    in_group: Callable[[Quantity], Patterns] = NotImplemented  # the table's "not relevant"


@clause(EN_1993_1_8, "Table 6.4")
def unstiffened_column_flange(m: Quantity, e: Quantity, e_1: Quantity) -> dict[str, Lengths]:
    return {
        INNER_ROW: Lengths(
            individually=lambda: (2 * PI * m, 4 * m + 1.25 * e),
            in_group=lambda p: (2 * p, p),
        ),
        END_ROW: Lengths(
            individually=lambda: (
                _smaller_of(2 * PI * m, PI * m + 2 * e_1),
                _smaller_of(4 * m + 1.25 * e, 2 * m + 0.625 * e + e_1),
            ),
            in_group=lambda p: (
                _smaller_of(PI * m + p, 2 * e_1 + p),
                _smaller_of(2 * m + 0.625 * e + 0.5 * p, e_1 + 0.5 * p),
            ),
        ),
    }


@clause(EN_1993_1_8, "Table 6.5")
def stiffened_column_flange(m: Quantity, e: Quantity, e_1: Quantity, alpha: Quantity) -> dict[str, Lengths]:
    return {
        ROW_ADJACENT_TO_STIFFENER: Lengths(
            individually=lambda: (2 * PI * m, alpha * m),
            in_group=lambda p: (PI * m + p, 0.5 * p + alpha * m - (2 * m + 0.625 * e)),
        ),
        OTHER_INNER_ROW: Lengths(
            individually=lambda: (2 * PI * m, 4 * m + 1.25 * e),
            in_group=lambda p: (2 * p, p),
        ),
        OTHER_END_ROW: Lengths(
            individually=lambda: (
                _smaller_of(2 * PI * m, PI * m + 2 * e_1),
                _smaller_of(4 * m + 1.25 * e, 2 * m + 0.625 * e + e_1),
            ),
            in_group=lambda p: (
                _smaller_of(PI * m + p, 2 * e_1 + p),
                _smaller_of(2 * m + 0.625 * e + 0.5 * p, e_1 + 0.5 * p),
            ),
        ),
        END_ROW_ADJACENT_TO_STIFFENER: Lengths(
            individually=lambda: (
                _smaller_of(2 * PI * m, PI * m + 2 * e_1),
                e_1 + alpha * m - (2 * m + 0.625 * e),
            ),
        ),
    }


@clause(EN_1993_1_8, "Table 6.6")
def row_outside_tension_flange(
    m_x: Quantity, e_x: Quantity, e: Quantity, w: Quantity, b_p: Quantity
) -> Patterns:
    """The table's first row. It is never part of a group."""
    return (
        minimum(2 * PI * m_x, PI * m_x + w, PI * m_x + 2 * e),
        minimum(4 * m_x + 1.25 * e_x, e + 2 * m_x + 0.625 * e_x, 0.5 * b_p, 0.5 * w + 2 * m_x + 0.625 * e_x),
    )


@clause(EN_1993_1_8, "Table 6.6")
def end_plate(m: Quantity, e: Quantity, alpha: Quantity) -> dict[str, Lengths]:
    return {
        FIRST_ROW_BELOW_TENSION_FLANGE: Lengths(
            individually=lambda: (2 * PI * m, alpha * m),
            in_group=lambda p: (PI * m + p, 0.5 * p + alpha * m - (2 * m + 0.625 * e)),
        ),
        OTHER_INNER_ROW: Lengths(
            individually=lambda: (2 * PI * m, 4 * m + 1.25 * e),
            in_group=lambda p: (2 * p, p),
        ),
        OTHER_END_ROW: Lengths(
            individually=lambda: (2 * PI * m, 4 * m + 1.25 * e),
            in_group=lambda p: (PI * m + p, 2 * m + 0.625 * e + 0.5 * p),
        ),
    }


def _smaller_of(away_from_end: Quantity, at_end: Quantity) -> Quantity:
    return away_from_end if at_end.value == inf else minimum(away_from_end, at_end)


@clause(EN_1993_1_8, "Figure 6.11")
def stiffening_factor(sheet: Sheet, m: Quantity, m_2: Quantity, e: Quantity, row: int) -> Line:
    lambda_1 = sheet.let("λ_1", m / (m + e), NO_UNIT)
    lambda_2 = sheet.let("λ_2", m_2 / (m + e), NO_UNIT)
    source = Text("From the figure's curves, for λ_1 and λ_2", "Aus dem Bild, für λ_1 und λ_2")
    return sheet.found(f"α_{row}", _alpha(float(lambda_1), float(lambda_2)), NO_UNIT, source)


@lru_cache(maxsize=1024)
def _alpha(lambda_1: float, lambda_2: float) -> float:
    """By bisection between the figure's outer curves: a curve of larger α lies at a smaller λ_1."""
    low, high = 4.45, 8.0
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
