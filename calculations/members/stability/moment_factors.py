"""The factors that the standard tabulates by the shape of the moment diagram: C_m and k_c."""

import numpy as np

from calculations.inputs.load_cases import Column
from calculations.mechanics.moment_diagram import NEGLIGIBLE, Mask, MomentDiagram, SpanLoad
from calculations.sheet import (
    EN_1993_1_1,
    Condition,
    Line,
    Quantity,
    Sheet,
    Text,
    acts,
    maximum,
    minimum,
    sqrt,
    where,
)
from calculations.sheet.units import KNM, NO_UNIT

# Table 6.6, for a span with its own load: the larger and the other end moment over the one at mid-length.
_K_C: dict[SpanLoad, dict[tuple[float, float], float]] = {
    "uniform": {(0, 0): 0.94, (-2, -2): 0.90, (-2, 0): 0.91},
    "point": {(0, 0): 0.86, (-1, -1): 0.77, (-1.2, 0): 0.82},
}
_TABULATED = Text("For the moment diagram", "Für den Momentenverlauf")
_UNTABULATED = Text(
    "The table does not show this moment diagram: the safe value",
    "Die Tabelle enthält diesen Momentenverlauf nicht: sicherer Wert",
)


def per_case(sheet: Sheet, mask: Mask) -> Condition:
    """A condition on the diagrams, which keep their columns even for one load case."""
    return Condition(mask[0] if sheet.is_printing else mask)


def _end_moments(sheet: Sheet, diagram: MomentDiagram, index: str) -> tuple[Line, Line]:
    larger, other = diagram.ends
    M_h = sheet.found(f"M_h,{index}", larger, KNM, Text("Larger end moment", "Größeres Randmoment"))
    M_k = sheet.found(f"M_k,{index}", other, KNM, Text("Other end moment", "Anderes Randmoment"))
    return M_h, sheet.let(f"ψ_{index}", where(acts(M_h), M_k / M_h, 1))


def equivalent_moment_factor(sheet: Sheet, diagram: MomentDiagram, index: str) -> Quantity:
    """C_m of Table B.3, as a formula over lines that it puts on the sheet."""
    is_irregular = per_case(sheet, diagram.is_irregular)
    with sheet.when(is_irregular):
        sheet.remark(_UNTABULATED)
    with sheet.when(~is_irregular):
        M_h, psi = _end_moments(sheet, diagram, index)
        is_loaded = per_case(sheet, diagram.span_moment != 0)
        with sheet.when(is_loaded):
            caption = Text("Moment at mid-length", "Moment in Stabmitte")
            M_s = sheet.found(f"M_s,{index}", diagram.middle, KNM, caption)
            ends_govern = abs(M_s) <= abs(M_h)
            with sheet.when(ends_govern):
                alpha_s = sheet.let(f"α_s,{index}", M_s / M_h)
            with sheet.when(~ends_govern):
                alpha_h = sheet.let(f"α_h,{index}", M_h / M_s)
    if diagram.span_load == "uniform":
        reversing = where(psi >= 0, 0.1 - 0.8 * alpha_s, 0.1 * (1 - psi) - 0.8 * alpha_s)
        base, slope = 0.95, 0.05
    else:
        reversing = where(psi >= 0, -0.8 * alpha_s, 0.2 * -psi - 0.8 * alpha_s)
        base, slope = 0.90, 0.10
    by_ends = maximum(where(alpha_s >= 0, 0.2 + 0.8 * alpha_s, reversing), 0.4)
    by_span = where((alpha_h < 0) & (psi < 0), base + slope * alpha_h * (1 + 2 * psi), base + slope * alpha_h)
    loaded = where(Condition(ends_govern.value), by_ends, by_span)
    return where(is_irregular, 1, where(is_loaded, loaded, maximum(0.6 + 0.4 * psi, 0.4)))


def correction_factor(sheet: Sheet, diagram: MomentDiagram, C1: Line) -> Line:
    """k_c of Table 6.6.

    Between its diagrams it is 1/√C1, but never less than the table gives for the nearest plain case.
    """
    is_sloping = (np.abs(diagram.span_moment) <= NEGLIGIBLE * diagram.peak) & ~diagram.is_irregular
    tabulated = _tabulated(diagram)
    is_tabulated = per_case(sheet, ~np.isnan(tabulated))
    with sheet.clause(EN_1993_1_1, "Table 6.6"):
        with sheet.when(per_case(sheet, is_sloping)):
            sloping = 1 / (1.33 - 0.33 * _end_moments(sheet, diagram, "LT")[1])
        with sheet.when(is_tabulated):
            from_table = sheet.found("k_c,tab", tabulated, NO_UNIT, _TABULATED)
        spanning = where(per_case(sheet, diagram.is_irregular), 0.94, _K_C[diagram.span_load][0, 0])
        between = maximum(minimum(1 / sqrt(C1), 1), where(per_case(sheet, is_sloping), sloping, spanning))
        k_c = where(per_case(sheet, diagram.is_straight), sloping, where(is_tabulated, from_table, between))
        return sheet.let("k_c", k_c, id="k_c")


def _tabulated(diagram: MomentDiagram) -> Column:
    (larger, other), middle = diagram.ends, diagram.middle
    found = np.full_like(middle, np.nan)
    for (first, second), k_c in _K_C[diagram.span_load].items():
        misfit = np.maximum(np.abs(larger - first * middle), np.abs(other - second * middle))
        found[(misfit < NEGLIGIBLE * diagram.peak) & ~diagram.is_irregular] = k_c
    return found
