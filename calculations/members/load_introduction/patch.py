"""Patch loading under the bearing: the steps of EN 1993-1-5, section 6, and its checks."""

from dataclasses import dataclass

from calculations.sections.resistance.context import ISectionContext
from calculations.sheet import EN_1993_1_5, Constant, Line, Quantity, Sheet, Text, at_least, clause, where
from calculations.sheet.units import KN, MM, NO_UNIT
from calculations.standards.en1993_1_5 import patch_loading

TITLE = Text("Patch loading", "Querlastbeulen")
LONGER_BEARING = Text(
    "Lengthen the bearing, choose a thicker web, or fit stiffeners under the load.",
    "Verlängern Sie die Lasteinleitung, wählen Sie einen dickeren Steg oder setzen Sie Steifen "
    "unter die Last.",
)
BEARING_KEYS = ("bearing.length", "bearing.plate", "beam.section", "beam.steel")


@dataclass(frozen=True)
class Patch:
    type: patch_loading.BearingType
    s_s: Line
    c: Line | None
    """From the bearing to the end of the beam, for type c."""
    a: Line | None
    """Between transverse stiffeners."""


@clause(EN_1993_1_5, "6.5")
def patch_resistance(sheet: Sheet, section: ISectionContext, patch: Patch) -> tuple[Line, Line]:
    """l_y and F_Rd."""
    beam, s_s, l_e = section.profile, patch.s_s, None
    h_w, t_w, f_yw = beam.h_w, beam.t_w, beam.f_yw
    if s_s > h_w:
        s_s = sheet.let("s_s,ef", patch_loading.stiff_bearing_length(s_s, h_w), MM)
    factor = patch_loading.buckling_factor(patch.type, h_w, patch.a, s_s, patch.c)
    k_F = sheet.let("k_F", factor, NO_UNIT, Text("Buckling factor", "Beulwert"), id="k_F")
    caption = Text("Elastic critical force", "Ideale Beullast")
    F_cr = sheet.let("F_cr", patch_loading.critical_force(k_F, beam.E, t_w, h_w), KN, caption, id="F_cr")
    m_1 = sheet.let("m_1", patch_loading.parameter_m_1(beam.f_yf, beam.b, f_yw, t_w), id="m_1")
    if patch.c is not None:
        length = patch_loading.length_at_end(k_F, beam.E, t_w, f_yw, h_w, s_s, patch.c)
        l_e = sheet.let("l_e", length, MM, id="l_e")

    def trial(index: str, m_2: Quantity, caption: Text) -> tuple[Line, Line]:
        length = patch_loading.loaded_length(s_s, beam.t_f, m_1, m_2, patch.a, l_e)
        l_y = sheet.let(f"l_y{index}", length, MM, caption)
        return l_y, sheet.let(f"λ̄_F{index}", patch_loading.slenderness(l_y, t_w, f_yw, F_cr))

    # Near λ_F = 0.5 both assumptions confirm themselves; m_2 = 0 is the safe one, so it is tried first.
    caption = Text("Loaded length", "Lastausbreitungslänge")
    l_y, lambda_F = trial(",0", Constant(0), caption + Text(", with m_2 = 0", " mit m_2 = 0"))
    counts = lambda_F > patch_loading.M_2_COUNTS_ABOVE
    if sheet.branch(counts, Text("m_2 counts", "m_2 wird angesetzt"), Text("m_2 stays 0", "m_2 bleibt 0")):
        l_y, lambda_F = trial(
            "", sheet.let("m_2", patch_loading.parameter_m_2(h_w, beam.t_f), id="m_2"), caption
        )
    sheet.publish("l_y", l_y)
    sheet.publish("lambda_F", lambda_F)
    chi_F = sheet.let("χ_F", patch_loading.reduction_factor(lambda_F), id="chi_F")
    L_eff = sheet.let("L_eff", patch_loading.effective_length(chi_F, l_y), MM, id="L_eff")
    F_Rd = patch_loading.resistance(f_yw, L_eff, t_w, section.basis.gamma_M1)
    return l_y, sheet.let("F_Rd", F_Rd, KN, id="F_Rd")


def with_bending(F: Quantity, eta_1: Quantity, eta_2: Quantity) -> Quantity:
    """A load that pulls does not buckle the web."""
    return where(F > 0, patch_loading.interaction(eta_1, eta_2), 0)


@clause(EN_1993_1_5, "6.6")
def check_patch(sheet: Sheet, F: Quantity, F_Rd: Line, direct_stress: Quantity) -> Line:
    """Returns η_2."""
    eta_2 = sheet.let("η_2", patch_loading.utilisation(at_least(F, 0), F_Rd), id="eta_2")
    sheet.check("patch_buckling", TITLE, eta_2, hint=LONGER_BEARING, keys=BEARING_KEYS)
    with sheet.clause(EN_1993_1_5, "4.6 and 7.2"):
        eta_1 = sheet.let("η_1", direct_stress, id="eta_1")
        title = Text("Patch loading with bending and axial force", "Querlast mit Biegung und Normalkraft")
        interaction = with_bending(F, eta_1, eta_2)
        sheet.check("patch_interaction", title, interaction, hint=LONGER_BEARING, keys=BEARING_KEYS)
    sheet.trace("eta_1", eta_1)
    sheet.trace("eta_2", eta_2)
    return eta_2
