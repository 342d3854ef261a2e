"""Rotation capacity: EN 1993-1-8, 6.4."""

from calculations.sheet import EN_1993_1_8, Condition, Constant, Quantity, clause
from calculations.sheet.units import MRAD

HIGHEST_GRADE = 355  # 6.4.1(2)


@clause(EN_1993_1_8, "6.4.1(3)")
def is_stronger_than_member(M_j_Rd: Quantity, M_pl_Rd: Quantity) -> Condition:
    return M_j_Rd >= 1.2 * M_pl_Rd


@clause(EN_1993_1_8, "6.4.3")
def welded_joint_capacity(h_c: Quantity, h_b: Quantity, is_stiffened_in_compression: bool) -> Quantity:
    """φ_Cd, where the column's web is unstiffened in tension."""
    return 0.025 * h_c / h_b if is_stiffened_in_compression else Constant(15, MRAD)
