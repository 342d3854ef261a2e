"""Units, and the indices of symbols."""

import math
from dataclasses import dataclass
from functools import cache


@dataclass(frozen=True, slots=True)
class Unit:
    id: str
    """As in the JSON result."""
    label: str
    """As printed."""
    factor: float
    """Its size in N and mm."""


NO_UNIT = Unit("", "", 1.0)
MM = Unit("mm", "mm", 1.0)
M = Unit("m", "m", 1e3)
MM2 = Unit("mm2", "mm²", 1.0)
CM2 = Unit("cm2", "cm²", 1e2)
CM3 = Unit("cm3", "cm³", 1e3)
CM4 = Unit("cm4", "cm⁴", 1e4)
CM6 = Unit("cm6", "cm⁶", 1e6)
KN = Unit("kN", "kN", 1e3)
KNM = Unit("kNm", "kNm", 1e6)
MPA = Unit("N/mm2", "N/mm²", 1.0)
N_PER_MM = Unit("N/mm", "N/mm", 1.0)
N_PER_MM3 = Unit("N/mm3", "N/mm³", 1.0)
KNM_PER_M = Unit("kNm/m", "kNm/m", 1e3)
KNM_PER_RAD = Unit("kNm/rad", "kNm/rad", 1e6)
DEG = Unit("deg", "°", math.pi / 180)
MRAD = Unit("mrad", "mrad", 1e-3)


@cache
def suffixed(symbol: str, suffix: str) -> str:
    """As EN 1993-1-8 writes them: h_b, t_fc, f_y,p."""
    if not suffix:
        return symbol
    if "_" not in symbol:
        return f"{symbol}_{suffix}"
    return symbol + suffix if symbol in ("t_w", "t_f", "h_w") else f"{symbol},{suffix}"
