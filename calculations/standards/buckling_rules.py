"""Where carbon and stainless steel differ in the buckling of members."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial

from calculations.sheet import EN_1993_1_1, EN_1993_1_4, Condition, Line, Quantity, Sheet, acts, at_most
from calculations.sheet.units import KNM
from calculations.standards.en1993_1_1 import interaction_factors as annex_b
from calculations.standards.en1993_1_1.beam_columns import interaction_about_y, interaction_about_z
from calculations.standards.en1993_1_1.buckling_curves import reduction_factor
from calculations.standards.en1993_1_1.lateral_torsional_buckling import general_reduction_factor
from calculations.standards.en1993_1_4 import member_buckling as stainless

Curve = Callable[[Sheet, Quantity], Line]
"""χ for a slenderness."""


@dataclass(frozen=True)
class BucklingMode:
    slenderness: Line
    chi: Line
    resistance: Line
    curve: Curve | None
    """None where the member is restrained against this mode."""


@dataclass(frozen=True)
class BeamColumn:
    """A member's resistances to each action alone, and its largest forces, as magnitudes."""

    y: BucklingMode
    z: BucklingMode
    torsional: BucklingMode
    lateral: BucklingMode
    forces: tuple[Quantity, Quantity, Quantity]
    """N_Ed, M_y,Ed and M_z,Ed."""
    M_y_Rk: Line
    M_z_Rk: Line
    gamma_M1: Line
    is_plastic: Condition

    @cached_property
    def twists_first(self) -> Condition:
        return self.torsional.slenderness > self.z.slenderness


def _carbon_interaction(sheet: Sheet, member: BeamColumn, C_m: Callable[[str], Line]) -> dict[str, Quantity]:
    (N_Ed, _, M_z_Ed), is_plastic, M_b_Rd = member.forces, member.is_plastic, member.lateral.resistance

    def axial(index: str, mode: BucklingMode) -> tuple[Line, Line, Condition]:
        # Past n = 1 the member has failed, and the factors would turn negative.
        return mode.slenderness, sheet.let(f"n_{index}", at_most(N_Ed / mode.resistance, 1)), is_plastic

    about_y, about_z = axial("y", member.y), axial("z", member.z)
    k_yy = sheet.let("k_yy", annex_b.k_yy(C_m("C_my"), *about_y), id="k_yy")
    if member.lateral.curve is None:
        k_zy = k_Ty = sheet.let("k_zy", annex_b.k_zy(k_yy, is_plastic), id="k_zy")
    else:
        k_zy = sheet.let("k_zy", annex_b.k_zy_with_torsion(C_mLT := C_m("C_mLT"), *about_z), id="k_zy")
        with sheet.when(member.twists_first):
            k_Ty = sheet.let("k_Ty", annex_b.k_zy_with_torsion(C_mLT, *axial("T", member.torsional)))
    with sheet.when(acts(M_z_Ed)):
        k_zz = sheet.let("k_zz", annex_b.k_zz(C_m("C_mz"), *about_z), id="k_zz")
        k_yz = sheet.let("k_yz", annex_b.k_yz(k_zz, is_plastic), id="k_yz")
        M_z_Rd = sheet.let("M_z,Rd", member.M_z_Rk / member.gamma_M1, KNM)
    return {
        "y": interaction_about_y(*member.forces, member.y.resistance, M_b_Rd, M_z_Rd, k_yy, k_yz),
        "z": interaction_about_z(*member.forces, member.z.resistance, M_b_Rd, M_z_Rd, k_zy, k_zz),
        "T": interaction_about_z(*member.forces, member.torsional.resistance, M_b_Rd, M_z_Rd, k_Ty, k_zz),
    }


def _stainless_interaction(sheet: Sheet, member: BeamColumn, _: object) -> dict[str, Quantity]:
    N_Ed, _, M_z_Ed = member.forces
    N_b_min1_Rd = sheet.least("N_b,min1,Rd", member.z.resistance, member.torsional.resistance)
    N_b_min_Rd = sheet.least("N_b,min,Rd", member.y.resistance, N_b_min1_Rd)
    n_y = sheet.let("n_y", N_Ed / member.y.resistance)
    k_y = sheet.let("k_y", stainless.interaction_factor(member.y.slenderness, n_y), id="k_y")
    M_y_Rd = sheet.let("M_y,Rd", member.M_y_Rk / member.gamma_M1, KNM)
    with sheet.when(acts(M_z_Ed)):
        n_z = sheet.let("n_z", N_Ed / N_b_min1_Rd)
        k_z = sheet.let("k_z", stainless.interaction_factor(member.z.slenderness, n_z), id="k_z")
        M_z_Rd = sheet.let("M_z,Rd", member.M_z_Rk / member.gamma_M1, KNM)
    return {
        "y": stainless.interaction(*member.forces, N_b_min_Rd, M_y_Rd, M_z_Rd, k_y, k_z),
        "z": stainless.interaction(*member.forces, N_b_min1_Rd, member.lateral.resistance, M_z_Rd, 1, k_z),
    }


@dataclass(frozen=True)
class BucklingRules:
    strut_curve: Callable[[str, str], Curve]
    """By the section's curve of Table 6.2, and the mode: y, z or T."""
    general_curve: Callable[[str], Curve]
    """For lateral-torsional buckling, by the section's curve of Table 6.4."""
    has_rolled_curves: bool
    """Whether 6.3.2.3 may be used."""
    interaction: Callable[[Sheet, BeamColumn, Callable[[str], Line]], dict[str, Quantity]]
    """The sums by mode. Its last argument gives C_my, C_mz or C_mLT."""
    standard: str
    interaction_clauses: dict[str, str]
    has_M_b_Rd_about_y: bool
    """Whether the sum about y holds M_b,Rd, and so applies to biaxial bending without compression."""


CARBON_BUCKLING = BucklingRules(
    strut_curve=lambda curve, mode: partial(reduction_factor, curve=curve, index=mode),
    general_curve=lambda curve: partial(general_reduction_factor, curve=curve),
    has_rolled_curves=True,
    interaction=_carbon_interaction,
    standard=EN_1993_1_1,
    interaction_clauses={"factors": "Annex B", "y": "6.3.3, Eq. 6.61", "z": "6.3.3, Eq. 6.62"},
    has_M_b_Rd_about_y=True,
)
STAINLESS_BUCKLING = BucklingRules(
    strut_curve=lambda _, mode: partial(stainless.reduction_factor, mode=mode),
    general_curve=lambda _: stainless.lateral_torsional_reduction_factor,
    has_rolled_curves=False,
    interaction=_stainless_interaction,
    standard=EN_1993_1_4,
    interaction_clauses={"factors": "5.5.2", "y": "5.5.2", "z": "5.5.2"},
    has_M_b_Rd_about_y=False,
)
