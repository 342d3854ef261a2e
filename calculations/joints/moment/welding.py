"""A joint's welds on the sheet: fillets are checked, full-penetration butt welds need no check."""

from collections.abc import Iterable
from dataclasses import dataclass

from calculations.inputs.steel import SteelInput
from calculations.sections.design_basis import DesignBasis
from calculations.sections.steel import put_beta_w, put_strengths
from calculations.sheet import EN_1993_1_8, Condition, Line, Quantity, Sheet, Text, sqrt
from calculations.sheet.units import MM
from calculations.standards.en1993_1_8.fillet_welds import (
    WeldForces,
    WeldMethod,
    WeldStrength,
    check_fillet_weld,
    require_throat,
    warn_of_thin_part,
    weld_strength,
)

BEAM_WELDS = Text("The beam's welds", "Schweißnähte am Träger")
DETAILING = Text("Detailing", "Konstruktive Regeln")
_BUTT = Text(
    ": full-penetration butt weld, as strong as the weaker part.",
    ": durchgeschweißte Stumpfnaht, so tragfähig wie das schwächere Teil.",
)


@dataclass(frozen=True)
class Material:
    steel: SteelInput
    f_y: Line
    f_u: Line


@dataclass(frozen=True)
class Weld:
    id: str
    name: Text
    key: str
    a: Line | None
    """None for a butt weld."""

    def legs(self, factor: float = 1) -> list[Quantity]:
        """A multiple of its leg as terms of a sum: none for a butt weld."""
        if self.a is None:
            return []
        return [sqrt(2) * self.a if factor == 1 else factor * sqrt(2) * self.a]

    def less_toe(self, distance: Quantity) -> Quantity:
        """Figure 6.2: a yield line lies 0.8 of the leg off the face."""
        return distance if self.a is None else distance - self.legs(0.8)[0]


def put_material(
    sheet: Sheet, basis: DesignBasis, steel: SteelInput, thickness: Line, key: str, suffix: str
) -> Material:
    strengths = put_strengths(sheet, steel, float(thickness), basis, key=f"{key}.steel", suffix=suffix)
    return Material(steel, strengths.f_y, strengths.f_u)


def put_weld(sheet: Sheet, id: str, name: Text, symbol: str, throat: float | None, key: str) -> Weld:
    if throat is not None:
        return Weld(id, name, key, sheet.given(symbol, throat, MM, name, key=key))
    with sheet.clause(EN_1993_1_8, "4.7.1"):
        sheet.remark(name + _BUTT)
    return Weld(id, name, key, None)


def strength_between(sheet: Sheet, basis: DesignBasis, method: WeldMethod, *parts: Material) -> WeldStrength:
    weaker = min(parts, key=lambda part: float(part.f_u) / part.steel.material.beta_w(basis.annex))
    return weld_strength(sheet, method, weaker.f_u, put_beta_w(sheet, weaker.steel, basis), basis.gamma_M2)


def check_weld(sheet: Sheet, weld: Weld, strength: WeldStrength, forces: WeldForces) -> Line:
    assert weld.a is not None
    return check_fillet_weld(sheet, weld.id, weld.name, strength, weld.a, forces, keys=(weld.key,))


def require_throats(
    sheet: Sheet, basis: DesignBasis, welds: Iterable[tuple[Weld, Quantity, Quantity]]
) -> None:
    """Each weld comes with the thicknesses of the two parts that it joins."""
    for weld, *thicknesses in welds:
        warn_of_thin_part(sheet, min(thicknesses, key=float), may_be_hollow=False)
        if weld.a is not None:
            thicker = max(thicknesses, key=float)
            require_throat(sheet, f"throat_{weld.id}", weld.name, weld.a, thicker, basis.annex, weld.key)


def transverse_resistance(strength: WeldStrength, a: Quantity) -> Quantity:
    """Per length of a fillet that is pulled off its face."""
    return strength.f_d * a if strength.method == "simplified" else strength.f_d * a / sqrt(2)


def is_as_strong(
    basis: DesignBasis, strength: WeldStrength, weld: Weld, t: Quantity, f_y: Quantity
) -> Condition:
    """Whether the two fillets carry the yield force of the plate that they join."""
    if weld.a is None:
        return Condition(True)
    return 2 * transverse_resistance(strength, weld.a) >= t * f_y / basis.gamma_M0
