"""The welds between web and flanges are not verified, but must not be plainly too weak for the shear."""

from math import sqrt

from calculations.sections.resistance.context import SectionSheet
from calculations.sheet import Quantity, Text
from calculations.sheet.units import KN

_OVERLOADED = Text(
    "Two fillets of a = {a} mm between web and flange carry the shear flow of only V_z = {V} kN (EN "
    "1993-1-8, 4.5.3.3). Thicken them, or give weld = 0 for full penetration.",
    "Zwei Halskehlnähte mit a = {a} mm übertragen nur den Schubfluss aus V_z = {V} kN (EN 1993-1-8, "
    "4.5.3.3). Wählen Sie sie dicker oder geben Sie für durchgeschweißte Nähte die Dicke 0 an.",
)
_RESERVATION = Text("The web-to-flange welds are overloaded", "Die Halsnähte sind überlastet")


def reserve_for_weak_welds(section: SectionSheet, V_z: Quantity) -> None:
    p, shape = section.profile, section.profile.shape
    if not shape.weld:
        return
    f_vw_d = float(p.f_u / section.basis.gamma_M2) / (sqrt(3) * p.grade.beta_w(section.basis.annex))
    first_moment = shape.b * shape.t_f * (shape.h - shape.t_f) / 2
    V_Rd = 2 * shape.weld * f_vw_d * shape.I_y / first_moment
    text = _OVERLOADED.format(a=shape.weld, V=round(V_Rd / KN.factor))
    section.sheet.warn("web-welds-overloaded", text, abs(V_z) > V_Rd, reservation=_RESERVATION)
