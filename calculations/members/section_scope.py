"""What every verification of an I-section assumes, and what it leaves unchecked."""

from math import sqrt

from calculations.sections.resistance.context import ISectionContext
from calculations.sheet import Quantity, Text
from calculations.sheet.units import KN

_ELASTIC_ANALYSIS = Text(
    "The forces are design values from an elastic analysis, and act in the section's principal axes.",
    "Die Schnittgrößen sind Bemessungswerte einer elastischen Berechnung und wirken in den Hauptachsen.",
)
_NO_HOLES = Text(
    "The section has no holes or notches, and shear lag is negligible.",
    "Der Querschnitt hat keine Löcher oder Ausklinkungen; Schubverzerrungen sind vernachlässigbar.",
)
_AS_WELDED = Text(
    "A rolled stainless section follows the rules for welded ones.",
    "Für ein gewalztes Profil aus nichtrostendem Stahl gelten die Regeln für geschweißte Profile.",
)
_WELDS = Text("The welds between web and flanges.", "Die Halsnähte zwischen Steg und Flanschen.")
_OTHER_LIMIT_STATES = Text(
    "Torsion, deflections, fatigue, brittle fracture and fire.",
    "Torsion, Verformungen, Ermüdung, Sprödbruch und Brandfall.",
)
_OVERLOADED = Text(
    "Two fillets of a = {a} mm between web and flange carry the shear flow of only V_z = {V} kN (EN "
    "1993-1-8, 4.5.3.3). Thicken them, or give weld = 0 for full penetration.",
    "Zwei Halskehlnähte mit a = {a} mm übertragen nur den Schubfluss aus V_z = {V} kN (EN 1993-1-8, "
    "4.5.3.3). Wählen Sie sie dicker oder geben Sie für durchgeschweißte Nähte die Dicke 0 an.",
)
_RESERVATION = Text("The web-to-flange welds are overloaded", "Die Halsnähte sind überlastet")


def declare_section_scope(section: ISectionContext) -> None:
    section.sheet.assume(_ELASTIC_ANALYSIS)
    section.sheet.assume(_NO_HOLES)
    if section.profile.shape.welded:
        section.sheet.not_checked(_WELDS)
    elif not section.basis.rules.covers_rolled_sections:
        section.sheet.assume(_AS_WELDED)
    section.sheet.not_checked(_OTHER_LIMIT_STATES)


def reserve_for_weak_welds(section: ISectionContext, V_z: Quantity) -> None:
    """The web-to-flange welds are not verified, but must not be plainly too weak for the shear."""
    profile, shape, basis = section.profile, section.profile.shape, section.basis
    if not shape.weld:
        return
    f_vw_d = float(profile.f_u / basis.gamma_M2) / (sqrt(3) * profile.grade.beta_w(basis.annex))
    first_moment = shape.b * shape.t_f * (shape.h - shape.t_f) / 2
    V_Rd = 2 * shape.weld * f_vw_d * shape.I_y / first_moment
    text = _OVERLOADED.format(a=shape.weld, V=round(V_Rd / KN.factor))
    section.sheet.warn("web-welds-overloaded", text, abs(V_z) > V_Rd, reservation=_RESERVATION)
