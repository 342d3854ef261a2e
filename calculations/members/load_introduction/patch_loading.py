"""The resistance of a web to a transverse force: EN 1993-1-5, section 6."""

from dataclasses import dataclass
from typing import Literal

from calculations.sections.resistance.context import SectionSheet
from calculations.sheet import EN_1993_1_5, Line, Quantity, Text, minimum, sqrt
from calculations.sheet.units import KN, MM

BearingType = Literal["span", "through", "end"]
"""Types a, b and c of Figure 6.1."""


@dataclass(frozen=True)
class Patch:
    type: BearingType
    s_s: Line
    c: Line | None
    """From the bearing to the end of the beam, for type c."""
    a: Line | None
    """Between transverse stiffeners."""


@dataclass(frozen=True)
class PatchResistance:
    l_y: Line
    F_Rd: Line


def patch_resistance(section: SectionSheet, patch: Patch) -> PatchResistance:
    sheet, p = section.sheet, section.profile
    s_s = patch.s_s
    if s_s > p.h_w:
        with sheet.clause(EN_1993_1_5, "6.3(1)"):
            s_s = section.let("s_s,ef", minimum(s_s, p.h_w), MM)
    with sheet.clause(EN_1993_1_5, "Figure 6.1"):
        k_F = section.let(
            "k_F", _buckling_factor(patch, s_s, p.h_w), caption=Text("Buckling factor", "Beulwert"), id="k_F"
        )
    with sheet.clause(EN_1993_1_5, "6.4"):
        caption = Text("Elastic critical force", "Ideale Beullast")
        F_cr = section.let("F_cr", 0.9 * k_F * p.E * p.t_w**3 / p.h_w, KN, caption, "F_cr")
    with sheet.clause(EN_1993_1_5, "6.5"):
        m_1 = section.let("m_1", p.f_yf * p.b / (p.f_yw * p.t_w), id="m_1")
        l_e = None
        if patch.c is not None:
            l_e = section.let(
                "l_e", minimum(k_F * p.E * p.t_w**2 / (2 * p.f_yw * p.h_w), s_s + patch.c), MM, id="l_e"
            )

        def trial(index: str, m_2: Line | None, caption: Text) -> tuple[Line, Line]:
            l_y = section.let(f"l_y{index}", _loaded_length(section, patch, s_s, l_e, m_1, m_2), MM, caption)
            return l_y, section.let(f"λ̄_F{index}", sqrt(l_y * p.t_w * p.f_yw / F_cr))

        # Near λ_F = 0.5 both assumptions confirm themselves; m_2 = 0 is the safe one, so it is tried first.
        l_y, slenderness = trial(
            ",0", None, Text("Loaded length, with m_2 = 0", "Lastausbreitungslänge mit m_2 = 0")
        )
        if sheet.branch(
            slenderness > 0.5, Text("m_2 counts", "m_2 wird angesetzt"), Text("m_2 stays 0", "m_2 bleibt 0")
        ):
            m_2 = section.let("m_2", 0.02 * (p.h_w / p.t_f) ** 2, id="m_2")
            l_y, slenderness = trial("", m_2, Text("Loaded length", "Lastausbreitungslänge"))
    sheet.publish("l_y", l_y)
    sheet.publish("lambda_F", slenderness)
    with sheet.clause(EN_1993_1_5, "6.2 and 6.4"):
        chi = section.let("χ_F", minimum(0.5 / slenderness, 1), id="chi_F")
        L_eff = section.let("L_eff", chi * l_y, MM, id="L_eff")
        return PatchResistance(
            l_y, section.let("F_Rd", p.f_yw * L_eff * p.t_w / section.basis.gamma_M1, KN, id="F_Rd")
        )


def _buckling_factor(patch: Patch, s_s: Line, h_w: Line) -> Quantity | float:
    if patch.c is not None:
        return minimum(2 + 6 * (s_s + patch.c) / h_w, 6)
    unstiffened = 6 if patch.type == "span" else 3.5
    return unstiffened if patch.a is None else unstiffened + 2 * (h_w / patch.a) ** 2


def _loaded_length(
    section: SectionSheet, patch: Patch, s_s: Line, l_e: Line | None, m_1: Line, m_2: Line | None
) -> Quantity:
    """The least of Eq. 6.10 and, at an end, Eq. 6.11 and 6.12."""
    t_f = section.profile.t_f
    m = m_1 if m_2 is None else m_1 + m_2
    lengths = [s_s + 2 * t_f * (1 + sqrt(m))]
    if l_e is not None:
        short = m_1 / 2 + (l_e / t_f) ** 2
        lengths += [l_e + t_f * sqrt(short if m_2 is None else short + m_2), l_e + t_f * sqrt(m)]
    return minimum(*lengths, *([] if patch.a is None else [patch.a]))
