"""The equivalent T-stub in tension: EN 1993-1-8, 6.2.4 and Table 6.2."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculations.sheet import EN_1993_1_8, Line, Operand, Quantity, Sheet, Text, clause, minimum, where
from calculations.sheet.units import KN, KNM_PER_M, MM

_MODE_1 = Text("Mode 1: the flange yields", "Modus 1: Fließen des Flansches")
_MODE_2 = Text(
    "Mode 2: the bolts fail as the flange yields", "Modus 2: Schraubenversagen mit Fließen des Flansches"
)
_MODE_3 = Text("Mode 3: the bolts fail", "Modus 3: Schraubenversagen")
_LIMIT = Text("Longest bolt that gives prying", "Größte Dehnlänge mit Abstützkräften")


@dataclass(frozen=True)
class TStubFlange:
    t_f: Quantity
    m_pl: Quantity
    m_bp: Quantity | None
    """The plastic moments per length of the flange, and of backing plates."""
    F_t_Rd: Quantity
    A_s: Quantity
    """Both of one bolt."""
    e_w: Line | None
    """Given for method 2 of mode 1."""
    L_b: Quantity | None
    """None where prying is assumed (note 1)."""


@clause(EN_1993_1_8, "Table 6.2")
def failure_modes(
    sheet: Sheet, flange: TStubFlange, l_eff_1: Line, l_eff_2: Line, m: Line, n: Line, n_b: Operand
) -> tuple[list[Line], Sequence[Line]]:
    """Of `n_b` rows of two bolts: modes 1 to 3, and the resistances in bending that count."""
    M_pl_1_Rd, M_pl_2_Rd = l_eff_1 * flange.m_pl, l_eff_2 * flange.m_pl
    M_bp_Rd = flange.m_bp and l_eff_1 * flange.m_bp
    sum_F_t_Rd = 2 * n_b * flange.F_t_Rd
    modes = [
        sheet.let("F_T,1,Rd", _mode_1(M_pl_1_Rd, M_bp_Rd, m, n, flange.e_w), KN, _MODE_1),
        sheet.let("F_T,2,Rd", (2 * M_pl_2_Rd + n * sum_F_t_Rd) / (m + n), KN, _MODE_2),
        sheet.let("F_T,3,Rd", sum_F_t_Rd, KN, _MODE_3),
    ]
    if flange.L_b is None:
        return modes, modes[:2]
    L_b_star = sheet.let("L_b,max", 8.8 * m**3 * flange.A_s * n_b / (l_eff_1 * flange.t_f**3), MM, _LIMIT)
    bending = where(flange.L_b <= L_b_star, minimum(*modes[:2]), 2 * M_pl_1_Rd / m)
    return modes, [sheet.let("F_T,1-2,Rd", bending, KN, Text("Modes 1 and 2", "Modi 1 und 2"))]


def _mode_1(M_pl_1_Rd: Quantity, M_bp_Rd: Quantity | None, m: Line, n: Line, e_w: Line | None) -> Quantity:
    if e_w is None:  # method 1
        if M_bp_Rd is None:
            return 4 * M_pl_1_Rd / m
        return (4 * M_pl_1_Rd + 2 * M_bp_Rd) / m
    if M_bp_Rd is None:  # method 2
        return (8 * n - 2 * e_w) * M_pl_1_Rd / (2 * m * n - e_w * (m + n))
    return ((8 * n - 2 * e_w) * M_pl_1_Rd + 4 * n * M_bp_Rd) / (2 * m * n - e_w * (m + n))


@clause(EN_1993_1_8, "Table 6.2")
def plastic_moment(sheet: Sheet, symbol: str, t_f: Quantity, f_y: Quantity, gamma_M0: Quantity) -> Line:
    """M_pl,1,Rd, M_pl,2,Rd or M_bp,Rd over its Σl_eff."""
    caption = Text("Plastic moment per length", "Plastisches Moment je Länge")
    return sheet.let(symbol, 0.25 * t_f**2 * f_y / gamma_M0, KNM_PER_M, caption)


@clause(EN_1993_1_8, "Table 6.2")
def prying_arm(sheet: Sheet, edges: Sequence[Quantity], m: Quantity) -> Line:
    """e_min is the least of `edges`, the edge distances of the parts that bear on each other."""
    caption = Text("Arm of the prying force", "Hebelarm der Abstützkraft")
    return sheet.let("n", minimum(*edges, 1.25 * m), MM, caption)


@clause(EN_1993_1_8, "Table 6.2")
def washer_spread(d_w: Quantity) -> Quantity:
    """e_w."""
    return d_w / 4
