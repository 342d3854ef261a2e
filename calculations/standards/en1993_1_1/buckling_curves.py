"""The buckling curves of EN 1993-1-1, 6.3.1.2."""

from calculations.sheet import EN_1993_1_1, Line, Operand, Quantity, Sheet, Text, minimum, sqrt
from calculations.sheet.units import NO_UNIT
from catalog.i_section import ISection

IMPERFECTIONS = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
_CURVE = Text("Imperfection factor of curve {curve}", "Imperfektionsbeiwert, Linie {curve}")


def flexural_curves(shape: ISection, grade: str) -> tuple[str, str]:
    """About y and about z, by Table 6.2."""
    if shape.welded:
        return ("b", "c") if shape.t_f <= 40 else ("c", "d")
    is_s460 = grade == "S460"
    if shape.t_f > 100:
        return ("c", "c") if is_s460 else ("d", "d")
    if shape.h / shape.b > 1.2 and shape.t_f <= 40:
        return ("a0", "a0") if is_s460 else ("a", "b")
    return ("a", "a") if is_s460 else ("b", "c")


def imperfection_factor(sheet: Sheet, curve: str, index: str) -> Line:
    return sheet.given(f"α_{index}", IMPERFECTIONS[curve], NO_UNIT, _CURVE.format(curve=curve))


def phi(
    slenderness: Quantity, alpha: Operand, plateau: Operand = 0.2, beta: Operand | None = None
) -> Quantity:
    square = slenderness**2 if beta is None else beta * slenderness**2
    return 0.5 * (1 + alpha * (slenderness - plateau) + square)


def chi(slenderness: Quantity, phi: Quantity, beta: Operand | None = None) -> Quantity:
    if beta is None:
        return minimum(1 / (phi + sqrt(phi**2 - slenderness**2)), 1)
    return minimum(1 / (phi + sqrt(phi**2 - beta * slenderness**2)), 1, 1 / slenderness**2)


def reduction_factor(sheet: Sheet, slenderness: Quantity, curve: str, index: str) -> Line:
    """χ of a strut of carbon steel. `index` is the subscript of its symbols."""
    with sheet.clause(EN_1993_1_1, "6.3.1.2"):
        alpha = imperfection_factor(sheet, curve, index)
        return sheet.let(f"χ_{index}", chi(slenderness, sheet.let(f"Φ_{index}", phi(slenderness, alpha))))
