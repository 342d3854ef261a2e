"""Fillet welds: EN 1993-1-8, 4.1, 4.5 and 4.11."""

from dataclasses import dataclass
from typing import Literal

from calculations.sheet import EN_1993_1_8, Constant, Line, Quantity, Sheet, Text, clause
from calculations.sheet.quantity import maximum, minimum, ratio, sqrt, total
from calculations.sheet.units import MM, MPA, N_PER_MM
from catalog.annexes import Annex

WeldMethod = Literal["directional", "simplified"]
WELD_METHODS: dict[WeldMethod, Text] = {
    "directional": Text("Directional (4.5.3.2)", "Richtungsbezogen (4.5.3.2)"),
    "simplified": Text("Simplified (4.5.3.3)", "Vereinfacht (4.5.3.3)"),
}
MINIMUM_LENGTH = 30.0
MINIMUM_LENGTH_IN_THROATS = 6

_THIN_PART = Text(
    "A welded part is {t} mm thick. EN 1993-1-8, 4.1(1) holds from 4 mm, and for hollow sections from 2.5 "
    "mm; thinner parts fall under EN 1993-1-3.",
    "Ein geschweißtes Teil ist {t} mm dick. EN 1993-1-8, 4.1(1) gilt ab 4 mm, für Hohlprofile ab 2,5 mm; für "
    "dünnere Teile gilt EN 1993-1-3.",
)
_TOO_THIN = Text("Too thin for the rules of EN 1993-1-8", "Zu dünn für die Regeln der EN 1993-1-8")
_SHORT_WELD = Text(
    "A weld shorter than 30 mm or 6·a may not carry load: lengthen it or leave it out.",
    "Eine Naht unter 30 mm oder 6·a darf keine Kräfte übertragen: verlängern oder nicht ansetzen.",
)
_SMALL_THROAT = Text(
    "A fillet weld needs a throat of at least 3 mm.", "Eine Kehlnaht braucht mindestens 3 mm Nahtdicke."
)
_THIN_WELD = Text(
    "{name}: the throat of {a} mm is below the {advised} mm that the annex asks for at this thickness. "
    "That may be waived where the welding conditions allow it.",
    "{name}: Die Nahtdicke von {a} mm liegt unter den {advised} mm, die der Anhang bei dieser Blechdicke "
    "verlangt. Darauf darf bei geeigneten Schweißbedingungen verzichtet werden.",
)
_UNFAVOURABLE_SIDE = Text(
    ", fillet on the unfavourable side (on the other side this is the normal stress)",
    ", Naht auf der ungünstigen Seite (auf der anderen Seite ist dies die Normalspannung)",
)


@dataclass(frozen=True)
class WeldStrength:
    method: WeldMethod
    f_d: Line
    """The limit of the method's stress: f_vw,d, or f_u/(β_w·γ_M2)."""
    f_normal: Line | None = None
    """The directional method's limit of σ⊥."""


@dataclass(frozen=True)
class WeldForces:
    """Per length of one fillet: off the face that it sits on, and in that face along and across its axis."""

    normal: Quantity | None = None
    along: Quantity | None = None
    across: Quantity | None = None


@clause(EN_1993_1_8, "4.1(1)")
def warn_of_thin_part(sheet: Sheet, t: Quantity, *, may_be_hollow: bool = True) -> None:
    if t < 4:
        is_covered = may_be_hollow and t >= 2.5
        sheet.warn("thin-part", _THIN_PART.format(t=float(t)), reservation=None if is_covered else _TOO_THIN)


@clause(EN_1993_1_8, "4.5.1")
def require_length(sheet: Sheet, id: str, name: Text, l_eff: Line, a: Line, key: str) -> None:
    rule = l_eff >= maximum(Constant(MINIMUM_LENGTH, MM), MINIMUM_LENGTH_IN_THROATS * a)
    sheet.require(id, Text("Minimum length: ", "Mindestlänge: ") + name, rule, key=key, hint=_SHORT_WELD)


@clause(EN_1993_1_8, "4.5.2")
def require_throat(
    sheet: Sheet, id: str, name: Text, a: Line, t_max: Quantity, annex: Annex, key: str
) -> None:
    """`name` says which weld; `t_max` is the thicker of the parts that it joins."""
    title = Text("Minimum throat: ", "Mindestnahtdicke: ") + name
    sheet.require(id, title, a >= Constant(3, MM), key=key, hint=_SMALL_THROAT)
    # From 30 mm on, the annex asks for no more than 5 mm.
    if annex.throat_by_thickness and float(a) < (advised := min(float(t_max) ** 0.5 - 0.5, 5.0)):
        sheet.warn("thin-weld", _THIN_WELD.format(name=name, a=float(a), advised=round(advised, 2)))


@clause(EN_1993_1_8, "4.5.3.2, Eq. 4.1")
def directional_strength(sheet: Sheet, f_u: Quantity, beta_w: Quantity, gamma_M2: Quantity) -> WeldStrength:
    caption = Text("Limit of the equivalent stress", "Grenzwert der Vergleichsspannung")
    f_d = sheet.let("f_w,d", f_u / (beta_w * gamma_M2), MPA, caption)
    caption = Text("Limit of the normal stress", "Grenzwert der Normalspannung")
    return WeldStrength("directional", f_d, sheet.let("f_⊥,d", 0.9 * f_u / gamma_M2, MPA, caption))


@clause(EN_1993_1_8, "4.5.3.2, Eq. 4.1")
def equivalent_stress(sigma_perp: Quantity, tau_perp: Quantity, tau_par: Quantity) -> Quantity:
    return sqrt(sigma_perp**2 + 3 * (tau_perp**2 + tau_par**2))


@clause(EN_1993_1_8, "4.5.3.2, Figure 4.5")
def throat_stresses(sheet: Sheet, a: Quantity, forces: WeldForces) -> tuple[Quantity, Quantity, Quantity]:
    """σ⊥, τ⊥ and τ∥ of a fillet with equal legs. On its other side, σ⊥ and τ⊥ change places."""
    transverse = [abs(force) for force in (forces.normal, forces.across) if force is not None]
    normal = Text("Normal stress on the throat", "Normalspannung in der Nahtfläche")
    shear = Text("Shear stress across the axis", "Schubspannung quer zur Nahtachse")
    sigma_perp = tau_perp = tau_par = total([])
    if len(transverse) == 1:
        sigma_perp = sheet.let("σ_⊥", transverse[0] / (sqrt(2) * a), MPA, normal)
        tau_perp = sheet.let("τ_⊥", sigma_perp, MPA, shear)
    elif transverse:
        sigma_perp = sheet.let("σ_⊥", abs(transverse[0] - transverse[1]) / (sqrt(2) * a), MPA, normal)
        tau_perp = sheet.let("τ_⊥", total(transverse) / (sqrt(2) * a), MPA, shear + _UNFAVOURABLE_SIDE)
    if forces.along is not None:
        caption = Text("Shear stress along the axis", "Schubspannung längs der Nahtachse")
        tau_par = sheet.let("τ_∥", abs(forces.along) / a, MPA, caption)
    return sigma_perp, tau_perp, tau_par


@clause(EN_1993_1_8, "4.5.3.3, Eq. 4.2")
def resultant(sheet: Sheet, forces: WeldForces) -> Line:
    acting = [force for force in (forces.normal, forces.along, forces.across) if force is not None]
    size = abs(acting[0]) if len(acting) == 1 else sqrt(total(force**2 for force in acting))
    caption = Text("Resultant force per length", "Resultierende Kraft je Länge")
    return sheet.let("F_w,Ed", size, N_PER_MM, caption)


@clause(EN_1993_1_8, "4.5.3.3, Eq. 4.4")
def simplified_strength(sheet: Sheet, f_u: Quantity, beta_w: Quantity, gamma_M2: Quantity) -> WeldStrength:
    caption = Text("Design shear strength of the weld", "Bemessungswert der Scherfestigkeit der Naht")
    return WeldStrength("simplified", sheet.let("f_vw,d", f_u / (sqrt(3) * beta_w * gamma_M2), MPA, caption))


@clause(EN_1993_1_8, "4.5.3")
def weld_strength(
    sheet: Sheet, method: WeldMethod, f_u: Quantity, beta_w: Quantity, gamma_M2: Quantity
) -> WeldStrength:
    """With f_u and β_w of the weaker part."""
    strength = simplified_strength if method == "simplified" else directional_strength
    return strength(sheet, f_u, beta_w, gamma_M2)


@clause(EN_1993_1_8, "4.5.3")
def weld_utilisation(
    sheet: Sheet, strength: WeldStrength, a: Quantity, forces: WeldForces, beta_Lw: Quantity | None = None
) -> Quantity:
    """Prints the weld's stresses or forces, and returns the formula of its utilisation."""

    def reduced(resistance: Quantity) -> Quantity:
        return resistance if beta_Lw is None else beta_Lw * resistance

    if strength.f_normal is None:
        with sheet.clause(EN_1993_1_8, "4.5.3.3, Eq. 4.3"):
            F_w_Ed = resultant(sheet, forces)
            caption = Text("Resistance per length", "Beanspruchbarkeit je Länge")
            return ratio(F_w_Ed, sheet.let("F_w,Rd", reduced(strength.f_d * a), N_PER_MM, caption))
    sigma_perp, tau_perp, tau_par = throat_stresses(sheet, a, forces)
    caption = Text("Equivalent stress", "Vergleichsspannung")
    sigma_w = sheet.let("σ_w,Ed", equivalent_stress(sigma_perp, tau_perp, tau_par), MPA, caption)
    utilisation = ratio(sigma_w, reduced(strength.f_d))
    if forces.normal is None and forces.across is None:
        return utilisation
    # The side that the fillet lies on is not known, so each limit of Eq. 4.1 gets the worse one.
    largest = sigma_perp if forces.normal is None or forces.across is None else tau_perp
    return maximum(utilisation, ratio(largest, reduced(strength.f_normal)))


@clause(EN_1993_1_8, "4.5.3")
def check_fillet_weld(
    sheet: Sheet,
    id: str,
    title: Text,
    strength: WeldStrength,
    a: Quantity,
    forces: WeldForces,
    *,
    beta_Lw: Quantity | None = None,
    keys: tuple[str, ...] = (),
) -> Line:
    hint = Text(
        "The weld governs: a larger throat helps.", "Die Naht ist maßgebend: Eine größere Nahtdicke hilft."
    )
    with sheet.clause(EN_1993_1_8, "4.5.3.3" if strength.method == "simplified" else "4.5.3.2"):
        utilisation = weld_utilisation(sheet, strength, a, forces, beta_Lw)
        return sheet.check(id, title, utilisation, hint=hint, keys=keys)


@clause(EN_1993_1_8, "4.11, Eq. 4.9")
def long_joint_factor(L_j: Quantity, a: Quantity) -> Quantity:
    return minimum(1.2 - 0.2 * L_j / (150 * a), 1)


@clause(EN_1993_1_8, "4.11, Eq. 4.9")
def throat_of_long_joint(L_j: Quantity, a_0: Quantity) -> Quantity:
    """The throat a for which a·β_Lw = a_0, where L_j > 150·a_0."""
    return (a_0 + 0.2 * L_j / 150) / 1.2
