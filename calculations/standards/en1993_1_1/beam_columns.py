"""Uniform members in bending and axial compression: EN 1993-1-1, 6.3.3.

N_b,Rd is χ·N_Rk/γ_M1, M_b,Rd is χ_LT·M_y,Rk/γ_M1, and M_z,Rd is M_z,Rk/γ_M1. A doubly symmetric section has
no ΔM_Ed.
"""

from calculations.sheet import EN_1993_1_1, Quantity, clause


@clause(EN_1993_1_1, "6.3.3, Eq. 6.61")
def interaction_about_y(
    N_Ed: Quantity,
    M_y_Ed: Quantity,
    M_z_Ed: Quantity,
    N_b_y_Rd: Quantity,
    M_b_Rd: Quantity,
    M_z_Rd: Quantity,
    k_yy: Quantity,
    k_yz: Quantity,
) -> Quantity:
    return N_Ed / N_b_y_Rd + k_yy * (M_y_Ed / M_b_Rd) + k_yz * (M_z_Ed / M_z_Rd)


@clause(EN_1993_1_1, "6.3.3, Eq. 6.62")
def interaction_about_z(
    N_Ed: Quantity,
    M_y_Ed: Quantity,
    M_z_Ed: Quantity,
    N_b_z_Rd: Quantity,
    M_b_Rd: Quantity,
    M_z_Rd: Quantity,
    k_zy: Quantity,
    k_zz: Quantity,
) -> Quantity:
    return N_Ed / N_b_z_Rd + k_zy * (M_y_Ed / M_b_Rd) + k_zz * (M_z_Ed / M_z_Rd)
