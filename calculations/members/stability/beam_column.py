"""Compression and bending together: EN 1993-1-1, 6.3.3 with Annex B, and EN 1993-1-4, 5.5."""

from dataclasses import dataclass

from calculations.members.stability.compression import Strut
from calculations.members.stability.lateral_torsional import Beam
from calculations.sections.resistance.context import SectionSheet
from calculations.sheet import Condition, Line, Quantity, maximum, minimum, where
from calculations.sheet.units import KN, KNM


@dataclass(frozen=True)
class BeamColumn:
    """A member's resistances to each action alone, and its largest forces, as magnitudes."""

    y: Strut
    z: Strut
    torsional: Strut
    beam: Beam
    M_y_Rk: Line
    M_z_Rk: Line | None
    N: Line
    M_y: Line
    M_z: Line | None


@dataclass(frozen=True)
class MomentFactors:
    C_my: Line
    C_mz: Line | None
    C_mLT: Line | None
    """None where the member cannot twist."""


@dataclass(frozen=True)
class Sums:
    about_y: Quantity
    about_z: Quantity
    torsional: Quantity | None = None
    """Eq. 6.62 with torsional buckling in the place of z. It counts where `twists_first` holds."""


def twists_first(member: BeamColumn) -> Condition:
    return member.torsional.slenderness > member.z.slenderness


def carbon_sums(
    section: SectionSheet, member: BeamColumn, factors: MomentFactors, is_plastic: Condition
) -> Sums:
    """The left sides of Eq. 6.61 and 6.62."""
    lambda_y, lambda_z = member.y.slenderness, member.z.slenderness
    # Past n = 1 the member has failed, and the factors would turn negative.
    n_y = section.let("n_y", minimum(member.N / member.y.N_b_Rd, 1))
    n_z = section.let("n_z", minimum(member.N / member.z.N_b_Rd, 1))
    growth = where(is_plastic, minimum(lambda_y - 0.2, 0.8), 0.6 * minimum(lambda_y, 1))
    k_yy = section.let("k_yy", factors.C_my * (1 + growth * n_y), id="k_yy")
    if factors.C_mLT is None:
        k_zy = section.let("k_zy", where(is_plastic, 0.6, 0.8) * k_yy, id="k_zy")
    else:
        k_zy = section.let("k_zy", twisting_factor(lambda_z, n_z, factors.C_mLT, is_plastic), id="k_zy")
    bending = member.M_y / member.beam.M_b_Rd
    terms = [(member.y, k_yy), (member.z, k_zy)]
    if (is_weaker := twists_first(member)).any():
        k_Ty = k_zy
        if factors.C_mLT is not None:
            with section.sheet.when(is_weaker):
                n_T = section.let("n_T", minimum(member.N / member.torsional.N_b_Rd, 1))
                k_Ty = section.let(
                    "k_Ty", twisting_factor(member.torsional.slenderness, n_T, factors.C_mLT, is_plastic)
                )
        terms.append((member.torsional, k_Ty))
    about_y, *sideways = (member.N / strut.N_b_Rd + k * bending for strut, k in terms)
    if member.M_z is None or member.M_z_Rk is None or factors.C_mz is None:
        return Sums(about_y, *sideways)
    growth = where(is_plastic, minimum(2 * lambda_z - 0.6, 1.4), 0.6 * minimum(lambda_z, 1))
    k_zz = section.let("k_zz", factors.C_mz * (1 + growth * n_z), id="k_zz")
    k_yz = section.let("k_yz", where(is_plastic, 0.6 * k_zz, k_zz), id="k_yz")
    bending = member.M_z / section.let("M_z,Rd", member.M_z_Rk / section.basis.gamma_M1, KNM)
    return Sums(about_y + k_yz * bending, *(each + k_zz * bending for each in sideways))


def twisting_factor(lambda_z: Quantity, n_z: Quantity, C_mLT: Quantity, is_plastic: Condition) -> Quantity:
    """k_zy of Table B.2. Its lower bound is the same formula at λ_z = 1."""
    relief = minimum(lambda_z, 1) * n_z / (C_mLT - 0.25)
    plastic = where(lambda_z < 0.4, minimum(0.6 + lambda_z, 1 - 0.1 * relief), 1 - 0.1 * relief)
    return where(is_plastic, plastic, 1 - 0.05 * relief)


def stainless_sums(section: SectionSheet, member: BeamColumn) -> Sums:
    """Against flexural buckling, and against lateral-torsional buckling with k_LT = 1."""
    N, gamma_M1 = member.N, section.basis.gamma_M1
    sideways = section.let("N_b,min1,Rd", minimum(member.z.N_b_Rd, member.torsional.N_b_Rd), KN)
    least = section.let("N_b,min,Rd", minimum(member.y.N_b_Rd, sideways), KN)

    def factor(axis: str, slenderness: Line, resistance: Line) -> Line:
        n = section.let(f"n_{axis}", N / resistance)
        bounded = minimum(maximum(1 + 2 * (slenderness - 0.5) * n, 1.2), 1.2 + 2 * n)
        return section.let(f"k_{axis}", bounded, id=f"k_{axis}")

    k_y = factor("y", member.y.slenderness, member.y.N_b_Rd)
    flexural = N / least + k_y * (member.M_y / section.let("M_y,Rd", member.M_y_Rk / gamma_M1, KNM))
    lateral = N / sideways + member.M_y / member.beam.M_b_Rd
    if member.M_z is None or member.M_z_Rk is None:
        return Sums(flexural, lateral)
    k_z = factor("z", member.z.slenderness, sideways)
    minor = k_z * (member.M_z / section.let("M_z,Rd", member.M_z_Rk / gamma_M1, KNM))
    return Sums(flexural + minor, lateral + minor)
