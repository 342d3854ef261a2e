"""Uniform members in compression: EN 1993-1-1, 6.3.1."""

from calculations.sheet import EN_1993_1_1, Line, Quantity, Sheet, Text, clause, minimum, sqrt

IMPERFECTION_FACTORS = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}  # Table 6.1
_CURVE = Text("Imperfection factor of curve {curve}", "Imperfektionsbeiwert, Linie {curve}")


@clause(EN_1993_1_1, "6.3.1.1(3)")
def buckling_resistance(chi: Quantity, N_Rk: Quantity, gamma_M1: Quantity) -> Quantity:
    """Eq. 6.47 and 6.48: N_Rk is A·f_y, or A_eff·f_y in class 4."""
    return chi * N_Rk / gamma_M1


@clause(EN_1993_1_1, "6.3.1.2, Eq. 6.49")
def reduction_factor(sheet: Sheet, slenderness: Quantity, curve: str, index: str) -> Line:
    """χ. `index` is the subscript of its symbols."""
    with sheet.clause(EN_1993_1_1, "Table 6.1 and Table 6.2"):
        alpha = sheet.given(f"α_{index}", IMPERFECTION_FACTORS[curve], caption=_CURVE.format(curve=curve))
    Phi = sheet.let(f"Φ_{index}", 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2))
    return sheet.let(f"χ_{index}", minimum(1 / (Phi + sqrt(Phi**2 - slenderness**2)), 1))


@clause(EN_1993_1_1, "6.3.1.2(1)")
def slenderness(N_Rk: Quantity, N_cr: Quantity) -> Quantity:
    return sqrt(N_Rk / N_cr)


@clause(EN_1993_1_1, "Table 6.2")
def flexural_curves(h: float, b: float, t_f: float, grade: str, *, welded: bool) -> tuple[str, str]:
    """Of an I-section, about y and about z."""
    rolled = not welded
    rows = (  # Limits; S235 to S420; S460
        (rolled and h / b > 1.2 and t_f <= 40, ("a", "b"), ("a0", "a0")),
        (rolled and h / b > 1.2 and 40 < t_f <= 100, ("b", "c"), ("a", "a")),
        (rolled and h / b <= 1.2 and t_f <= 100, ("b", "c"), ("a", "a")),
        (rolled and t_f > 100, ("d", "d"), ("c", "c")),
        (welded and t_f <= 40, ("b", "c"), ("b", "c")),
        (welded and t_f > 40, ("c", "d"), ("c", "d")),
    )
    return next(s460 if grade == "S460" else others for applies, others, s460 in rows if applies)
