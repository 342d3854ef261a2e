"""The equivalent T-stub in tension: EN 1993-1-8, 6.2.4."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculations.sheet import EN_1993_1_8, Line, Quantity, Sheet, Text, minimum, where
from calculations.sheet.units import KN, KNM_PER_M, MM

_MODE_1 = Text("Mode 1: the flange yields", "Modus 1: Fließen des Flansches")
_MODE_2 = Text(
    "Mode 2: the bolts fail as the flange yields", "Modus 2: Schraubenversagen mit Fließen des Flansches"
)
_MODE_3 = Text("Mode 3: the bolts fail", "Modus 3: Schraubenversagen")


@dataclass(frozen=True)
class BoltLength:
    """What decides whether prying forces arise."""

    L_b: Quantity
    A_s: Quantity


@dataclass(frozen=True)
class TStubFlange:
    t: Quantity
    m_pl: Quantity
    F_t_Rd: Quantity
    """Of one bolt."""
    e_w: Quantity | None = None
    """Given for method 2 of mode 1."""
    m_bp: Quantity | None = None
    """The backing plates' plastic moment per length."""
    bolt_length: BoltLength | None = None
    """None where prying is assumed."""


@dataclass(frozen=True)
class EffectiveLengths:
    circular: Line
    non_circular: Line
    mode_1: Line


@dataclass(frozen=True)
class Modes:
    bending: tuple[Line, ...]
    """Modes 1 and 2, or the one that replaces them where prying depends on the bolts' length."""
    numbered: tuple[Line, Line, Line]

    @property
    def bolts(self) -> Line:
        return self.numbered[2]


def plastic_moment(sheet: Sheet, symbol: str, t: Quantity, f_y: Quantity, gamma_M0: Quantity) -> Line:
    with sheet.clause(EN_1993_1_8, "Table 6.2"):
        caption = Text("Plastic moment per length", "Plastisches Moment je Länge")
        return sheet.let(symbol, 0.25 * t**2 * f_y / gamma_M0, KNM_PER_M, caption)


def prying_arm(sheet: Sheet, edges: Sequence[Quantity], m: Quantity) -> Line:
    """`edges` are the distances to the edges of the parts that bear on each other."""
    with sheet.clause(EN_1993_1_8, "Table 6.2"):
        caption = Text("Arm of the prying force", "Hebelarm der Abstützkraft")
        return sheet.let("n", minimum(*edges, 1.25 * m), MM, caption)


def effective_lengths(sheet: Sheet, circular: Quantity, non_circular: Quantity) -> EffectiveLengths:
    cp = sheet.let("l_eff,cp", circular, MM, Text("Circular pattern", "Kreisförmiges Muster"))
    nc = sheet.let("l_eff,nc", non_circular, MM, Text("Non-circular pattern", "Nicht kreisförmiges Muster"))
    return EffectiveLengths(cp, nc, sheet.least("l_eff,1", cp, nc, caption=Text("For mode 1", "Für Modus 1")))


def t_stub(
    sheet: Sheet,
    flange: TStubFlange,
    lengths: EffectiveLengths,
    m: Quantity,
    n: Quantity,
    rows: Quantity | None,
) -> Modes:
    """For `rows` rows of two bolts; None is one row alone."""
    l_1, l_2, m_pl = lengths.mode_1, lengths.non_circular, flange.m_pl
    bolts = (2 if rows is None else 2 * rows) * flange.F_t_Rd
    with sheet.clause(EN_1993_1_8, "Table 6.2"):
        mode_1 = sheet.let("F_T,1,Rd", _mode_1(flange, l_1, m, n), KN, _MODE_1)
        mode_2 = sheet.let("F_T,2,Rd", (2 * l_2 * m_pl + n * bolts) / (m + n), KN, _MODE_2)
        mode_3 = sheet.let("F_T,3,Rd", bolts, KN, _MODE_3)
        if (length := flange.bolt_length) is None:
            return Modes((mode_1, mode_2), (mode_1, mode_2, mode_3))
        caption = Text("Longest bolt that gives prying", "Größte Dehnlänge mit Abstützkräften")
        area = length.A_s if rows is None else length.A_s * rows
        longest = sheet.let("L_b,max", 8.8 * m**3 * area / (l_1 * flange.t**3), MM, caption)
        bending = where(length.L_b <= longest, minimum(mode_1, mode_2), 2 * l_1 * m_pl / m)
        return Modes(
            (sheet.let("F_T,1-2,Rd", bending, KN, Text("Modes 1 and 2", "Modi 1 und 2")),),
            (mode_1, mode_2, mode_3),
        )


def _mode_1(flange: TStubFlange, l_1: Quantity, m: Quantity, n: Quantity) -> Quantity:
    m_pl, m_bp, e_w = flange.m_pl, flange.m_bp, flange.e_w
    if e_w is None:
        return 4 * l_1 * m_pl / m if m_bp is None else l_1 * (4 * m_pl + 2 * m_bp) / m
    work = (8 * n - 2 * e_w) * m_pl
    return l_1 * (work if m_bp is None else work + 4 * n * m_bp) / (2 * m * n - e_w * (m + n))
