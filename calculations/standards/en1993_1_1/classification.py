"""EN 1993-1-1, 5.5 and Table 5.2: the largest c/t of a part in compression, for classes 1, 2 and 3."""

from typing import NamedTuple

from calculations.sheet import EN_1993_1_1, Constant, Quantity, Sheet, clause, maximum, sqrt, where
from calculations.sheet.units import MPA


class ClassLimits(NamedTuple):
    """Multiples of ε, for the classes in order."""

    internal_in_bending: tuple[float, float, float]
    internal_in_compression: tuple[float, float, float]
    internal_alpha_above_half: tuple[float, float]
    internal_alpha_up_to_half: tuple[float, float]
    outstand_in_compression: tuple[float, float, float]
    outstand_in_bending_class_3: float
    internal_in_bending_class_3: float = 0
    """Stainless steel alone has it."""


TABLE_5_2 = ClassLimits(
    internal_in_bending=(72, 83, 124),
    internal_in_compression=(33, 38, 42),
    internal_alpha_above_half=(396, 456),  # ε/(13α − 1)
    internal_alpha_up_to_half=(36, 41.5),  # ε/α
    outstand_in_compression=(9, 10, 14),
    outstand_in_bending_class_3=21,  # ε√k_σ
)


@clause(EN_1993_1_1, "Table 5.2")
def epsilon(f_y: Quantity, E: Quantity | None = None) -> Quantity:
    """E counts for stainless steel alone."""
    return sqrt(Constant(235, MPA) / f_y)


@clause(EN_1993_1_1, "Table 5.2")
def internal_classes_1_and_2(alpha: Quantity, epsilon: Quantity, table: ClassLimits) -> list[Quantity]:
    """In bending and compression."""
    rows = zip(table.internal_alpha_above_half, table.internal_alpha_up_to_half, strict=True)
    return [
        where(alpha > 0.5, high * epsilon / (13 * alpha - 1), low * epsilon / alpha) for high, low in rows
    ]


@clause(EN_1993_1_1, "Table 5.2")
def internal_class_3(sheet: Sheet, psi: Quantity, epsilon: Quantity, table: ClassLimits) -> Quantity:
    """In bending and compression. The sheet and the table are for its counterpart in EN 1993-1-4."""
    return where(psi > -1, 42 * epsilon / (0.67 + 0.33 * psi), 62 * epsilon * (1 - psi) * sqrt(-psi))


@clause(EN_1993_1_1, "5.5.2(9)")
def raised_for_low_stress(limit: Quantity, f_y: Quantity, gamma_M0: Quantity, sigma: Quantity) -> Quantity:
    """The limit of class 3, where the largest compressive stress is σ_com,Ed."""
    return limit * sqrt(maximum(f_y / (gamma_M0 * sigma), 1))
