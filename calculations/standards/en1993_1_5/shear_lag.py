"""Shear lag in flanges: EN 1993-1-5, 3.2 and 3.3."""

import numpy as np

from calculations.inputs.load_cases import Column
from calculations.sheet import EN_1993_1_5, clause


@clause(EN_1993_1_5, "Table 3.1")
def effective_width_factors(kappa: float) -> tuple[float, float]:
    """β_1 in sagging and β_2 in hogging, up to κ = 0.70."""
    if kappa <= 0.02:
        return 1, 1
    return 1 / (1 + 6.4 * kappa**2), 1 / (1 + 6.0 * (kappa - 1 / (2500 * kappa)) + 1.6 * kappa**2)


@clause(EN_1993_1_5, "3.3, Eq. 3.5")
def effective_area_factor(beta: Column, kappa: float) -> Column:
    return np.maximum(beta**kappa, beta)
