"""The classes of a joint by stiffness and by strength: EN 1993-1-8, 5.2."""

from math import isclose

from calculations.sheet import EN_1993_1_8, Condition, Line, Quantity, Sheet, Text, clause, minimum
from calculations.sheet.units import KNM, KNM_PER_RAD

_RIGID_IF_BRACED = Text("Rigid in a braced frame", "Starr im unverschieblichen Rahmen")
_RIGID_IF_SWAY = Text("Rigid in a sway frame", "Starr im verschieblichen Rahmen")
_CLASSED_BY = {
    "stiffness_class": Text("Class by stiffness: ", "Klasse nach der Steifigkeit: "),
    "strength_class": Text("Class by strength: ", "Klasse nach der Tragfähigkeit: "),
}
_CLASS_NAMES = {
    "rigid": Text("rigid", "starr"),
    "semi-rigid": Text("semi-rigid", "verformbar"),
    "pinned": Text("nominally pinned", "gelenkig"),
    "full-strength": Text("full-strength", "volltragfähig"),
    "partial-strength": Text("partial-strength", "teiltragfähig"),
}


@clause(EN_1993_1_8, "5.2.2.5, Figure 5.4")
def classify_by_stiffness(
    sheet: Sheet, S_j_ini: Line, E: Line, I_b: Line, L_b: Line, *, is_braced: bool
) -> tuple[float, float]:
    """Returns the boundaries of a rigid and of a nominally pinned joint."""
    k_b, caption = (8, _RIGID_IF_BRACED) if is_braced else (25, _RIGID_IF_SWAY)
    rigid = sheet.let("S_j,sup", k_b * E * I_b / L_b, KNM_PER_RAD, caption, id="S_j_rigid")
    caption = Text("Nominally pinned", "Gelenkig")
    pinned = sheet.let("S_j,inf", 0.5 * E * I_b / L_b, KNM_PER_RAD, caption, id="S_j_pinned")
    _classify(sheet, "stiffness_class", S_j_ini, pinned, rigid, ("semi-rigid", "rigid"))
    return float(rigid), float(pinned)


@clause(EN_1993_1_8, "5.2.3, Figure 5.5")
def classify_by_strength(
    sheet: Sheet, M_j_Rd: Line, M_b_pl_Rd: Line, M_c_pl_Rd: Line | None, *, is_top_of_column: bool
) -> Line:
    """Returns the resistance of a full-strength joint. A splice has no M_c,pl,Rd."""
    members: list[Quantity] = [M_b_pl_Rd]
    if M_c_pl_Rd:
        members.append(M_c_pl_Rd if is_top_of_column else 2 * M_c_pl_Rd)
    full = sheet.let("M_pl,min,Rd", minimum(*members), KNM, Text("Full strength", "Volltragfähigkeit"))
    _classify(sheet, "strength_class", M_j_Rd, 0.25 * full, full, ("partial-strength", "full-strength"))
    return full


def _classify(
    sheet: Sheet, id: str, value: Line, low: Quantity, high: Quantity, names: tuple[str, str]
) -> None:
    if isclose(value, high):
        # As where the beam's own flange governs: rounding must not decide the class.
        name, reason = names[1], Condition(True)
    elif value >= high:
        name, reason = names[1], (value >= high) & (value > low)
    elif value > low:
        name, reason = names[0], (value > low) & (value < high)
    else:
        name, reason = "pinned", (value <= low) & (value < high)
    sheet.branch(reason, _CLASSED_BY[id] + _CLASS_NAMES[name])
    sheet.highlight()
    sheet.publish(id, name)
