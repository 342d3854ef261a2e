"""Fillet welds: EN 1993-1-8, 4.5 and 4.11."""

from dataclasses import dataclass
from typing import Literal

from calculations.sheet import (
    EN_1993_1_8,
    Constant,
    Line,
    Quantity,
    Sheet,
    Text,
    maximum,
    minimum,
    ratio,
    sqrt,
    total,
)
from calculations.sheet.units import MM, MPA, N_PER_MM, NO_UNIT
from catalog.annexes import Annex

WeldMethod = Literal["directional", "simplified"]
WELD_METHODS: dict[WeldMethod, Text] = {
    "directional": Text("Directional (4.5.3.2)", "Richtungsbezogen (4.5.3.2)"),
    "simplified": Text("Simplified (4.5.3.3)", "Vereinfacht (4.5.3.3)"),
}
LEAST_THROAT = 3.0
THINNEST_PART = 4.0
THINNEST_HOLLOW_SECTION = 2.5
LEAST_LENGTH = 30.0
LEAST_LENGTH_IN_THROATS = 6
_CLAUSES = {"directional": "4.5.3.2", "simplified": "4.5.3.3"}


@dataclass(frozen=True)
class WeldStrength:
    method: WeldMethod
    f_d: Line
    """The limit of the method's stress: f_vw,d, or f_u/(β_w·γ_M2)."""
    f_normal: Line | None
    """The directional method's limit of σ⊥."""


@dataclass(frozen=True)
class WeldForces:
    """Per length of one fillet: off the face that it sits on, and in that face along and across its axis."""

    normal: Quantity | None = None
    along: Quantity | None = None
    across: Quantity | None = None


def weld_strength(
    sheet: Sheet, method: WeldMethod, f_u: Quantity, beta_w: Quantity, gamma_M2: Quantity
) -> WeldStrength:
    """With f_u and β_w of the weaker part."""
    with sheet.clause(EN_1993_1_8, _CLAUSES[method]):
        if method == "simplified":
            caption = Text("Design shear strength of the weld", "Bemessungswert der Scherfestigkeit der Naht")
            return WeldStrength(
                method, sheet.let("f_vw,d", f_u / (sqrt(3) * beta_w * gamma_M2), MPA, caption), None
            )
        f_d = sheet.let(
            "f_w,d",
            f_u / (beta_w * gamma_M2),
            MPA,
            Text("Limit of the equivalent stress", "Grenzwert der Vergleichsspannung"),
        )
        f_normal = sheet.let(
            "f_⊥,d",
            0.9 * f_u / gamma_M2,
            MPA,
            Text("Limit of the normal stress", "Grenzwert der Normalspannung"),
        )
        return WeldStrength(method, f_d, f_normal)


def weld_utilisation(
    sheet: Sheet, strength: WeldStrength, a: Quantity, forces: WeldForces, beta_Lw: Quantity | None = None
) -> Quantity:
    """Prints the weld's stresses or forces, and returns the formula of its utilisation."""

    def reduced(resistance: Quantity) -> Quantity:
        return resistance if beta_Lw is None else beta_Lw * resistance

    with sheet.clause(EN_1993_1_8, _CLAUSES[strength.method]):
        if strength.f_normal is None:
            F_w_Ed = resultant(sheet, forces.normal, forces.along, forces.across)
            caption = Text("Resistance per length", "Beanspruchbarkeit je Länge")
            return ratio(F_w_Ed, sheet.let("F_w,Rd", reduced(strength.f_d * a), N_PER_MM, caption))
        equivalent, normal = throat_stresses(sheet, a, forces)
        utilisation = ratio(equivalent, reduced(strength.f_d))
        return (
            utilisation if normal is None else maximum(utilisation, ratio(normal, reduced(strength.f_normal)))
        )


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
    utilisation = weld_utilisation(sheet, strength, a, forces, beta_Lw)
    hint = Text(
        "The weld governs: a larger throat helps.", "Die Naht ist maßgebend: Eine größere Nahtdicke hilft."
    )
    with sheet.clause(EN_1993_1_8, _CLAUSES[strength.method]):
        return sheet.check(id, title, utilisation, hint=hint, keys=keys)


def resultant(sheet: Sheet, *components: Quantity | None) -> Line:
    acting = [component for component in components if component is not None]
    size = abs(acting[0]) if len(acting) == 1 else sqrt(total(component**2 for component in acting))
    return sheet.let(
        "F_w,Ed", size, N_PER_MM, Text("Resultant force per length", "Resultierende Kraft je Länge")
    )


def throat_stresses(sheet: Sheet, a: Quantity, forces: WeldForces) -> tuple[Line, Line | None]:
    """The equivalent stress and the largest σ⊥ of a fillet with equal legs."""
    transverse = [abs(force) for force in (forces.normal, forces.across) if force is not None]
    shear = Text("Shear stress across the axis", "Schubspannung quer zur Nahtachse")
    normal = Text("Normal stress on the throat", "Normalspannung in der Nahtfläche")
    squares: list[Quantity] = []
    sigma = largest_sigma = None
    if len(transverse) == 1:
        sigma = largest_sigma = sheet.let("σ_⊥", transverse[0] / (sqrt(2) * a), MPA, normal)
        squares.append(sheet.let("τ_⊥", sigma, MPA, shear) ** 2)
    elif transverse:
        # The forces add up in σ⊥ or in τ⊥, by the side that the fillet lies on: each limit gets the worse.
        sigma = sheet.let("σ_⊥", abs(transverse[0] - transverse[1]) / (sqrt(2) * a), MPA, normal)
        largest_sigma = sheet.let("τ_⊥", total(transverse) / (sqrt(2) * a), MPA, _UNFAVOURABLE_SIDE)
        squares.append(largest_sigma**2)
    if forces.along is not None:
        along = Text("Shear stress along the axis", "Schubspannung längs der Nahtachse")
        squares.append(sheet.let("τ_∥", abs(forces.along) / a, MPA, along) ** 2)
    shear_part = 3 * total(squares)
    equivalent = sqrt(shear_part if sigma is None else sigma**2 + shear_part)
    return sheet.let(
        "σ_w,Ed", equivalent, MPA, Text("Equivalent stress", "Vergleichsspannung")
    ), largest_sigma


_UNFAVOURABLE_SIDE = Text(
    "Shear stress across the axis, fillet on the unfavourable side (on the other side this is the normal "
    "stress)",
    "Schubspannung quer zur Nahtachse, Naht auf der ungünstigen Seite (auf der anderen Seite ist dies die "
    "Normalspannung)",
)


def long_joint_factor(sheet: Sheet, L_j: Quantity, a: Quantity) -> Line:
    with sheet.clause(EN_1993_1_8, "4.11"):
        caption = Text("Reduction for a long joint", "Abminderung für lange Anschlüsse")
        return sheet.let("β_Lw", minimum(1.2 - 0.2 * L_j / (150 * a), 1), NO_UNIT, caption)


def require_throat(
    sheet: Sheet, id: str, name: Text, a: Line, t_max: Quantity, annex: Annex, key: str
) -> None:
    """`name` says which weld; `t_max` is the thicker of the parts that it joins."""
    with sheet.clause(EN_1993_1_8, "4.5.2"):
        hint = Text(
            "A fillet weld needs a throat of at least 3 mm.",
            "Eine Kehlnaht braucht mindestens 3 mm Nahtdicke.",
        )
        title = Text("Least throat: ", "Mindestnahtdicke: ") + name
        sheet.require(id, title, a >= Constant(LEAST_THROAT, MM), key=key, hint=hint)
    if annex.throat_by_thickness:
        # From 30 mm on, the annex is content with 5 mm.
        advised = min(float(t_max) ** 0.5 - 0.5, 5.0)
        if float(a) < advised:
            sheet.warn("thin-weld", _THIN_WELD.format(name=name, a=float(a), advised=round(advised, 2)))


_THIN_WELD = Text(
    "{name}: the throat of {a} mm is below the {advised} mm that the annex asks for at this thickness. "
    "That may be waived where the welding conditions allow it.",
    "{name}: Die Nahtdicke von {a} mm liegt unter den {advised} mm, die der Anhang bei dieser Blechdicke "
    "verlangt. Darauf darf bei geeigneten Schweißbedingungen verzichtet werden.",
)


def warn_of_thin_part(sheet: Sheet, t: Quantity, *, may_be_hollow: bool = True) -> None:
    if float(t) < THINNEST_PART:
        is_covered = may_be_hollow and float(t) >= THINNEST_HOLLOW_SECTION
        reservation = None if is_covered else _THIN_RESERVATION
        sheet.warn("thin-part", _THIN_PART.format(t=float(t)), reservation=reservation)


_THIN_PART = Text(
    "A welded part is {t} mm thick. EN 1993-1-8, 4.1(1) holds from 4 mm, and for hollow sections from 2.5 "
    "mm; thinner parts fall under EN 1993-1-3.",
    "Ein geschweißtes Teil ist {t} mm dick. EN 1993-1-8, 4.1(1) gilt ab 4 mm, für Hohlprofile ab 2,5 mm; für "
    "dünnere Teile gilt EN 1993-1-3.",
)
_THIN_RESERVATION = Text("Too thin for the rules of EN 1993-1-8", "Zu dünn für die Regeln der EN 1993-1-8")


def require_length(sheet: Sheet, id: str, name: Text, length: Line, a: Line, key: str) -> None:
    with sheet.clause(EN_1993_1_8, "4.5.1"):
        hint = Text(
            "A weld shorter than 30 mm or 6·a may not carry load: lengthen it or leave it out.",
            "Eine Naht unter 30 mm oder 6·a darf keine Kräfte übertragen: verlängern oder nicht ansetzen.",
        )
        least = maximum(Constant(LEAST_LENGTH, MM), LEAST_LENGTH_IN_THROATS * a)
        sheet.require(
            id, Text("Least length: ", "Mindestlänge: ") + name, length >= least, key=key, hint=hint
        )
