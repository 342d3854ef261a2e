"""Single bolts: EN 1993-1-8, Table 3.4."""

from collections.abc import Sequence

from calculations.sheet import EN_1993_1_8, PI, Line, Quantity, Sheet, Text, maximum, minimum
from calculations.sheet.units import KN, NO_UNIT


def tension_resistance(sheet: Sheet, f_ub: Quantity, A_s: Quantity, gamma_M2: Quantity) -> Line:
    with sheet.clause(EN_1993_1_8, "Table 3.4"):
        caption = Text("One bolt in tension", "Eine Schraube auf Zug")
        return sheet.let("F_t,Rd", 0.9 * f_ub * A_s / gamma_M2, KN, caption, id="F_t_Rd")


def punching_resistance(
    sheet: Sheet, part: str, name: Text, d_m: Quantity, t: Quantity, f_u: Quantity, gamma_M2: Quantity
) -> Line:
    with sheet.clause(EN_1993_1_8, "Table 3.4"):
        caption = Text("Punching: ", "Durchstanzen: ") + name
        return sheet.let(f"B_p,{part},Rd", 0.6 * PI * d_m * t * f_u / gamma_M2, KN, caption, id="B_p_Rd")


def shear_resistance(
    sheet: Sheet, alpha_v: Quantity, f_ub: Quantity, A: Quantity, gamma_M2: Quantity
) -> Line:
    with sheet.clause(EN_1993_1_8, "Table 3.4"):
        caption = Text("One bolt in shear", "Eine Schraube auf Abscheren")
        return sheet.let("F_v,Rd", alpha_v * f_ub * A / gamma_M2, KN, caption, id="F_v_Rd")


def bearing_factor(
    sheet: Sheet,
    d_0: Quantity,
    strength_ratio: Quantity,
    *,
    ends: Sequence[Quantity],
    pitches: Sequence[Quantity],
    e_2: Quantity,
    p_2: Quantity,
) -> Quantity:
    """k_1·α_b of the worst placed bolt, for either direction of the force. `strength_ratio` is f_ub/f_u."""
    with sheet.clause(EN_1993_1_8, "Table 3.4"):
        along = [*(e_1 / (3 * d_0) for e_1 in ends), *(p_1 / (3 * d_0) - 0.25 for p_1 in pitches)]
        alpha_b = sheet.let("α_b", minimum(*along, strength_ratio, 1), NO_UNIT)
        across = minimum(2.8 * e_2 / d_0 - 1.7, 1.4 * p_2 / d_0 - 1.7, 2.5)
        return sheet.let("k_1", across if across > 0 else maximum(across, 0), NO_UNIT) * alpha_b


def bearing_resistance(
    sheet: Sheet,
    part: str,
    name: Text,
    factor: Quantity,
    *,
    f_u: Quantity,
    d: Quantity,
    t: Quantity,
    gamma_M2: Quantity,
) -> Line:
    with sheet.clause(EN_1993_1_8, "Table 3.4"):
        caption = Text("Bearing: ", "Lochleibung: ") + name
        return sheet.let(f"F_b,{part},Rd", factor * f_u * d * t / gamma_M2, KN, caption, id="F_b_Rd")
