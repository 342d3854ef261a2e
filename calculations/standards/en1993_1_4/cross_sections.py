"""EN 1993-1-4, 5.2 and 5.6: classes, effective widths and shear buckling, of 2006 and with A1:2015."""

from calculations.sheet import EN_1993_1_4, Constant, Quantity, Sheet, clause, minimum, sqrt, where
from calculations.sheet.units import MPA
from calculations.standards.en1993_1_1.classification import ClassLimits
from calculations.standards.en1993_1_5.effective_widths import internal_k_sigma

TABLE_5_2_OF_2006 = ClassLimits(
    internal_in_bending=(56, 58.2, 74.8),
    internal_in_compression=(25.7, 26.7, 30.7),
    internal_alpha_above_half=(308, 320),  # ε/(13α − 1)
    internal_alpha_up_to_half=(28, 29.1),  # ε/α
    outstand_in_compression=(9, 9.4, 11),  # welded
    outstand_in_bending_class_3=16.7,  # ε√k_σ, welded
    internal_in_bending_class_3=15.3,  # ε√k_σ
)
TABLE_5_2_OF_2015 = ClassLimits(
    internal_in_bending=(72, 76, 90),
    internal_in_compression=(33, 35, 37),
    internal_alpha_above_half=(396, 420),
    internal_alpha_up_to_half=(36, 38),
    outstand_in_compression=(9, 10, 14),
    outstand_in_bending_class_3=21,
    internal_in_bending_class_3=18.5,
)
# 5.6: h_w/t up to the first times ε/η needs no check, or up to the second times ε·√k_τ/η with stiffeners.
SHEAR_BUCKLING_LIMITS_OF_2006 = (52, 23)
SHEAR_BUCKLING_LIMITS_OF_2015 = (56.2, 24.3)


@clause(EN_1993_1_4, "Table 5.2")
def epsilon(f_y: Quantity, E: Quantity) -> Quantity:
    return sqrt(Constant(235, MPA) / f_y * (E / Constant(210_000, MPA)))


@clause(EN_1993_1_4, "Table 5.2")
def internal_class_3(sheet: Sheet, psi: Quantity, epsilon: Quantity, table: ClassLimits) -> Quantity:
    general = table.internal_in_bending_class_3 * sqrt(sheet.let("k_σ", internal_k_sigma(psi)))
    with_bending = where(psi.equals(-1), table.internal_in_bending[2], general)
    return where(psi.equals(1), table.internal_in_compression[2], with_bending) * epsilon


@clause(EN_1993_1_4, "5.2.3")
def internal_rho_of_2006(lambda_p: Quantity, psi: Quantity) -> Quantity:
    return where(lambda_p <= 0.541, 1, minimum(0.772 / lambda_p - 0.125 / lambda_p**2, 1))


@clause(EN_1993_1_4, "5.2.3")
def internal_rho_of_2015(lambda_p: Quantity, psi: Quantity) -> Quantity:
    return where(lambda_p <= 0.651, 1, minimum(0.772 / lambda_p - 0.079 / lambda_p**2, 1))


@clause(EN_1993_1_4, "5.2.3")
def outstand_rho_of_2006(lambda_p: Quantity) -> Quantity:
    return where(lambda_p <= 0.589, 1, minimum(1 / lambda_p - 0.242 / lambda_p**2, 1))


@clause(EN_1993_1_4, "5.2.3")
def outstand_rho_of_2015(lambda_p: Quantity) -> Quantity:
    return where(lambda_p <= 0.748, 1, minimum(1 / lambda_p - 0.188 / lambda_p**2, 1))


@clause(EN_1993_1_4, "5.6")
def chi_w_of_2006(lambda_w: Quantity, has_rigid_end_post: bool) -> Quantity:
    return 0.11 + 0.64 / lambda_w - 0.05 / lambda_w**2


@clause(EN_1993_1_4, "5.6")
def chi_w_of_2015(lambda_w: Quantity, has_rigid_end_post: bool) -> Quantity:
    slender = 1.56 / (0.91 + lambda_w) if has_rigid_end_post else 1.19 / (0.54 + lambda_w)
    return where(lambda_w >= 0.65, slender, 0.65 / lambda_w)
