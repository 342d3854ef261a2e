"""A joint's rotational stiffness: EN 1993-1-8, 5.1.2 and 6.3."""

from collections.abc import Sequence

from calculations.sheet import EN_1993_1_8, Constant, Line, Quantity, at_most, clause, total, where
from calculations.standards.en1993_1_8.column_web import Web

# Table 5.2 and Table 6.8. Their rows for welded connections and for bolted end plates are equal.
ETA = {"beam-to-column": 2, "other joints": 3}
PSI = 2.7


@clause(EN_1993_1_8, "5.1.2(4), Table 5.2")
def stiffness_for_elastic_analysis(S_j_ini: Line, joint: str) -> Quantity:
    return S_j_ini / ETA[joint]


@clause(EN_1993_1_8, "6.3.1(4), Eq. 6.27")
def initial_stiffness(E: Line, z: Line, k: Sequence[Line]) -> Quantity:
    return E * z**2 / total(1 / k_i for k_i in k)


@clause(EN_1993_1_8, "6.3.1(6)")
def elastic_limit(M_j_Rd: Quantity) -> Quantity:
    return Constant(2) / 3 * M_j_Rd


@clause(EN_1993_1_8, "6.3.1(6), Eq. 6.28")
def stiffness_ratio(M_j_Ed: Quantity, M_j_Rd: Quantity) -> Quantity:
    """μ, with ψ of Table 6.8."""
    return where(M_j_Ed <= elastic_limit(M_j_Rd), 1, (1.5 * at_most(M_j_Ed / M_j_Rd, 1)) ** PSI)


@clause(EN_1993_1_8, "Table 6.11")
def panel_coefficient(A_vc: Quantity, beta: Quantity, z: Quantity) -> Quantity:
    """k_1, of an unstiffened web panel in shear."""
    return 0.38 * A_vc / (beta * z)


@clause(EN_1993_1_8, "Table 6.11")
def web_coefficient(web: Web, b_eff: Quantity) -> Quantity:
    """k_2 and k_3, of an unstiffened column web in compression and in tension."""
    return 0.7 * b_eff * web.t / web.d
