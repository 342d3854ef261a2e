"""The column's web panel in shear: EN 1993-1-8, 5.3 and 6.2.6.1."""

from calculations.sheet import EN_1993_1_8, Line, Quantity, Sheet, Text, clause, minimum, sqrt, total

BETA_OF_ONE_SIDED_JOINT = 1  # Table 5.4
_STOCKY = Text("The web does not buckle in shear.", "Der Steg beult nicht unter Schub.")
_SLENDER = Text(
    "The column's web has d/t_w = {ratio}, more than 69ε = {limit}. EN 1993-1-8, 6.2.6.1(1) does not cover "
    "it: choose a thicker web.",
    "Der Stützensteg hat d/t_w = {ratio}, mehr als 69ε = {limit}. EN 1993-1-8, 6.2.6.1(1) gilt dafür nicht: "
    "Wählen Sie einen dickeren Steg.",
)


@clause(EN_1993_1_8, "5.3(3)")
def panel_shear(delta_F_b: Quantity, V_c2_Ed: Quantity) -> Quantity:
    """Eq. 5.3 at the panel's upper edge. ΔF_b is (M_b1,Ed − M_b2,Ed)/z, with the flanges' share of N."""
    return abs(delta_F_b + V_c2_Ed)


@clause(EN_1993_1_8, "5.3(9)")
def transformation_parameter(delta_F_b: Quantity, F_b: Quantity) -> Quantity:
    """Eq. 5.4 in flange forces: for equal beams without N, ΔF_b/F_b is |1 − M_j,b2,Ed/M_j,b1,Ed|."""
    return minimum(delta_F_b / F_b, 2)


@clause(EN_1993_1_8, "6.2.6.1(1)")
def refuse_slender_web(sheet: Sheet, d_c: Line, t_w: Line, epsilon: Line, key: str) -> None:
    slenderness, limit = d_c / t_w, 69 * epsilon
    if not sheet.branch(slenderness <= limit, _STOCKY):
        cause = _SLENDER.format(ratio=round(float(slenderness), 1), limit=round(float(limit), 1))
        sheet.refuse_if(slenderness > limit, key, cause)


@clause(EN_1993_1_8, "6.2.6.1(2), Eq. 6.7")
def shear_resistance(f_y_wc: Quantity, A_vc: Quantity, gamma_M0: Quantity, *V_wp_add_Rd: Line) -> Quantity:
    return total([0.9 * f_y_wc * A_vc / (sqrt(3) * gamma_M0), *V_wp_add_Rd])


@clause(EN_1993_1_8, "6.2.6.1(4), Eq. 6.8")
def added_by_stiffeners(M_pl_fc_Rd: Line, M_pl_st_Rd: Line, d_s: Line) -> Quantity:
    return minimum(4 * M_pl_fc_Rd / d_s, (2 * M_pl_fc_Rd + 2 * M_pl_st_Rd) / d_s)
