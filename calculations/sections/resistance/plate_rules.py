"""The figures in which carbon steel and the two editions for stainless steel differ, for single plates."""

from dataclasses import dataclass

from calculations.sections.i_section import Profile
from calculations.sheet import EN_1993_1_1, EN_1993_1_4, EN_1993_1_5, Quantity, where


@dataclass(frozen=True)
class PlateRules:
    """Limits are of c/t over ε, for the classes in order."""

    standard: str
    outstand: tuple[float, float, float]
    outstand_gradient: float
    """Class 3, times √k_σ."""
    compressed: tuple[float, float, float]
    mostly_compressed: tuple[float, float]
    """Over 13α − 1."""
    mostly_stretched: tuple[float, float]
    """Over α."""
    widths_clause: tuple[str, str]
    outstand_rho: tuple[float, float]
    """ρ = 1/λ − k/λ²: the slenderness up to which ρ = 1, and k."""
    shear: tuple[float, float]
    """h_w/t_w over ε/η, without stiffeners and, times √k_τ, with them."""
    internal_rho: tuple[float, float] = (0, 0)
    """Stainless steel, ρ = 0.772/λ − k/λ²: as for an outstand."""
    internal_class_3: tuple[float, float] = (0, 0)
    """Stainless steel: in bending and, times √k_σ, in general."""


CARBON = PlateRules(
    standard=EN_1993_1_1,
    outstand=(9, 10, 14),
    outstand_gradient=21,
    compressed=(33, 38, 42),
    mostly_compressed=(396, 456),
    mostly_stretched=(36, 41.5),
    widths_clause=(EN_1993_1_5, "4.4"),
    outstand_rho=(0.748, 0.188),
    shear=(72, 31),
)
_STAINLESS = {
    "2006": PlateRules(
        standard=EN_1993_1_4,
        outstand=(9, 9.4, 11),
        outstand_gradient=16.7,
        compressed=(25.7, 26.7, 30.7),
        mostly_compressed=(308, 320),
        mostly_stretched=(28, 29.1),
        widths_clause=(EN_1993_1_4, "5.2.3"),
        outstand_rho=(0.589, 0.242),
        shear=(52, 23),
        internal_rho=(0.541, 0.125),
        internal_class_3=(74.8, 15.3),
    ),
    "A1:2015": PlateRules(
        standard=EN_1993_1_4,
        outstand=(9, 10, 14),
        outstand_gradient=21,
        compressed=(33, 35, 37),
        mostly_compressed=(396, 420),
        mostly_stretched=(36, 38),
        widths_clause=(EN_1993_1_4, "5.2.3"),
        outstand_rho=(0.748, 0.188),
        shear=(56.2, 24.3),
        internal_rho=(0.651, 0.079),
        internal_class_3=(90, 18.5),
    ),
}


def plate_rules(profile: Profile) -> PlateRules:
    return _STAINLESS[profile.edition] if profile.grade.stainless else CARBON


def internal_buckling_factor(psi: Quantity) -> Quantity:
    """k_σ of EN 1993-1-5, Table 4.1."""
    bent = where(psi > -1, 7.81 - 6.29 * psi + 9.78 * psi**2, 5.98 * (1 - psi) ** 2)
    return where(psi > 0, 8.2 / (1.05 + psi), bent)


def outstand_buckling_factor(psi: Quantity) -> Quantity:
    """k_σ of EN 1993-1-5, Table 4.2, with the larger compression at the tip."""
    return 0.57 - 0.21 * psi + 0.07 * psi**2
