"""Flexural and torsional buckling: EN 1993-1-1, 6.3.1 and EN 1993-1-4, 5.4.2."""

from dataclasses import dataclass

from calculations.sections.resistance.context import SectionSheet
from calculations.sheet import EN_1993_1_1, EN_1993_1_4, PI, Line, Quantity, Text, sqrt
from calculations.sheet.units import CM2, KN, NO_UNIT
from calculations.standards.en1993_1_1.buckling_curves import chi, flexural_curves, imperfection_factor, phi

RESTRAINED = Text("Restrained against this mode", "Gegen diese Versagensform gehalten")
_WELDED_OPEN = Text(
    "Imperfection factor of a welded open section", "Imperfektionsbeiwert eines geschweißten offenen Profils"
)


@dataclass(frozen=True)
class Strut:
    """One mode of buckling in compression."""

    slenderness: Line
    chi: Line
    N_b_Rd: Line
    alpha: Line | None
    """None where the member is restrained against it."""

    @property
    def is_free(self) -> bool:
        return self.alpha is not None


def flexural_critical_force(section: SectionSheet, inertia: Line, length: Line) -> Quantity:
    return PI**2 * section.profile.E * inertia / length**2


def torsional_critical_force(section: SectionSheet, G: Line, length: Line) -> Quantity:
    p, minor = section.profile, section.minor
    polar = section.let(
        "i²_0",
        (p.I_y + minor.I_z) / p.A,
        CM2,
        Text("Polar radius of gyration, squared", "Quadrat des polaren Trägheitsradius"),
    )
    return (G * minor.I_t + PI**2 * p.E * minor.I_w / length**2) / polar


def strut(section: SectionSheet, mode: str, N_Rk: Line, critical: Quantity | None) -> Strut:
    """`mode` is y, z or T; `critical` is None where it is restrained. Torsion takes the curve of z."""
    sheet, p, alpha = section.sheet, section.profile, None
    with sheet.clause(*((EN_1993_1_4, "5.4.2") if p.grade.stainless else (EN_1993_1_1, "6.3.1"))):
        if critical is None:
            slenderness = section.let(f"λ̄_{mode}", 0, caption=RESTRAINED, id=f"lambda_{mode}")
            reduction = section.let(f"χ_{mode}", 1, id=f"chi_{mode}")
        else:
            caption = Text("Elastic critical force", "Ideale Verzweigungslast")
            N_cr = section.let(f"N_cr,{mode}", critical, KN, caption, f"N_cr_{mode}")
            slenderness = section.let(f"λ̄_{mode}", sqrt(N_Rk / N_cr), id=f"lambda_{mode}")
            alpha = _imperfection(section, mode)
            Phi = section.let(f"Φ_{mode}", phi(slenderness, alpha))
            reduction = section.let(f"χ_{mode}", chi(slenderness, Phi), id=f"chi_{mode}")
        N_b_Rd = section.let(
            f"N_b,{mode},Rd", reduction * N_Rk / section.basis.gamma_M1, KN, id=f"N_b_{mode}_Rd"
        )
    return Strut(slenderness, reduction, N_b_Rd, alpha)


def _imperfection(section: SectionSheet, mode: str) -> Line:
    p = section.profile
    if p.grade.stainless:
        with section.sheet.clause(EN_1993_1_4, "Table 5.3"):
            return section.sheet.given(f"α_{mode}", 0.49 if mode == "y" else 0.76, NO_UNIT, _WELDED_OPEN)
    with section.sheet.clause(EN_1993_1_1, "Table 6.1 and Table 6.2"):
        return imperfection_factor(section.sheet, flexural_curves(p.shape, p.grade.name)[mode != "y"], mode)
