"""The doubly symmetric I-section, rolled or welded."""

from dataclasses import dataclass
from typing import Protocol

from calculations.graphics import outlines
from calculations.inputs import section as labels
from calculations.inputs.section import SectionInput
from calculations.inputs.steel import SteelInput
from calculations.sections.design_basis import DesignBasis
from calculations.sections.resistance.effective_section import effective_section
from calculations.sections.section import EffectiveSection, Plate, Section, SectionContext, Web
from calculations.sections.steel import put_strengths
from calculations.sheet import EN_1993_1_1, GEOMETRY, Line, Quantity, Sheet, Text, sqrt
from calculations.sheet.units import CM2, CM3, CM4, CM6, MM, MPA, suffixed
from calculations.standards.en1993_1_1 import section_resistance as rules
from calculations.standards.en1993_1_1.buckling_curves import flexural_curves
from catalog.annexes import find_annex
from catalog.i_section import ISection

_ROLLED = Text(
    "{name}, rolled. The properties follow from the dimensions, root radii included.",
    "{name}, gewalzt. Die Querschnittswerte folgen aus den Maßen, einschließlich der Ausrundungen.",
)
_WELDED = Text(
    "{name}, welded. The properties follow from the dimensions, without the welds.",
    "{name}, geschweißt. Die Querschnittswerte folgen aus den Maßen, ohne die Nähte.",
)
_SECOND_MOMENT = Text("Second moment of area", "Flächenträgheitsmoment")
_ELASTIC_MODULUS = Text("Elastic section modulus", "Elastisches Widerstandsmoment")
_PLASTIC_MODULUS = Text("Plastic section modulus", "Plastisches Widerstandsmoment")
# By id: symbol, unit, caption, and whether a joint prints it for its members.
_PROPERTIES = {
    "A": ("A", CM2, Text("Area", "Fläche"), True),
    "I_y": ("I_y", CM4, _SECOND_MOMENT, True),
    "W_el_y": ("W_el,y", CM3, _ELASTIC_MODULUS, True),
    "W_pl_y": ("W_pl,y", CM3, _PLASTIC_MODULUS, True),
    "I_z": ("I_z", CM4, _SECOND_MOMENT, False),
    "W_el_z": ("W_el,z", CM3, _ELASTIC_MODULUS, False),
    "W_pl_z": ("W_pl,z", CM3, _PLASTIC_MODULUS, False),
    "I_t": ("I_t", CM4, Text("Torsion constant", "Torsionsflächenmoment"), False),
    "I_w": ("I_w", CM6, Text("Warping constant", "Wölbflächenmoment"), False),
}
_FLANGE_CLASS = Text("Class of the flange", "Klasse des Flansches")
_WEB_CLASS = Text("Class of the web", "Klasse des Stegs")


class SteelMember(Protocol):
    @property
    def section(self) -> SectionInput: ...

    @property
    def steel(self) -> SteelInput: ...


@dataclass(frozen=True)
class Profile(Section):
    shape: ISection
    h: Line
    b: Line
    t_w: Line
    t_f: Line
    root: Line
    """The root radius, or the leg of the welds."""
    h_w: Line
    d: Line

    def outline(self) -> list[tuple[float, float]]:
        return outlines.i_section(self.shape.h, self.shape.b, self.shape.t_w, self.shape.t_f, self.shape.r)

    def put_plates(self, section: SectionContext) -> list[Plate]:
        root = self.root
        if (delta_c := self.shape.weld_allowance) is not None:
            symbol, key = suffixed("Δc", self.suffix), f"{self.key}.section.weld_allowance"
            root = section.sheet.given(symbol, delta_c, MM, labels.WELD_ALLOWANCE, key=key)
        caption = Text("Flange outstand", "Flanschüberstand")
        c_f = section.let("c_f", (self.b - self.t_w) / 2 - root, MM, caption)
        c_w = section.let("c_w", self.h_w - 2 * root, MM, Text("Width of the web", "Stegbreite"))
        psi_z = 1 - 2 * c_f / self.b
        flange = Plate("flange", _FLANGE_CLASS, c_f, self.t_f, False, lambda M: M / self.W_el_y, psi_z)
        return [flange, Plate("web", _WEB_CLASS, c_w, self.t_w, True, lambda M: M * c_w / (2 * self.I_y))]

    def put_effective(self, section: SectionContext, plates: list[Plate], about_z: bool) -> EffectiveSection:
        return effective_section(section, self, plates[0].c, plates[1].c, about_z)

    def plastic_moment(self, axis: str, M_pl_Rd: Quantity, n: Quantity, a: Quantity) -> Quantity:
        return (rules.i_section_M_N_y if axis == "y" else rules.i_section_M_N_z)(M_pl_Rd, n, a)

    def biaxial_exponents(self, n: Quantity) -> tuple[float, Quantity]:
        return rules.i_section_exponents(n)


def put_profile(
    sheet: Sheet, section: SectionInput, steel: SteelInput, basis: DesignBasis, *, key: str, suffix: str = ""
) -> Profile:
    """`key` is the table that holds `section` and `steel`; `suffix` is "b" for a beam, "c" for a column."""
    shape, grade, steel_key = section.shape, steel.material, f"{key}.steel"
    sheet.remark((_WELDED if shape.welded else _ROLLED).format(name=shape.name))
    lines = _put_geometry(sheet, section, f"{key}.section", suffix)
    f_y, f_u = put_strengths(sheet, steel, shape.t_max, basis, key=steel_key, suffix=suffix)
    lines |= {"f_y": f_y, "f_u": f_u, "f_yf": f_y, "f_yw": f_y}
    thinner, part = (shape.t_w, "w") if shape.t_w < shape.t_f else (shape.t_f, "f")
    if shape.welded and steel.strengths(thinner, basis.annex, edition=basis.edition)[0] != f_y.value:
        stronger = put_strengths(sheet, steel, thinner, basis, key=steel_key, suffix=part + suffix)
        lines[f"f_y{part}"] = stronger.f_y
    with sheet.clause(*basis.rules.clauses["E"]):
        lines["E"] = sheet.given("E", grade.E, MPA, Text("Modulus of elasticity", "Elastizitätsmodul"))
    lines["epsilon"] = sheet.let(suffixed("ε", suffix), basis.rules.epsilon(f_y, lines["E"]))
    for id in () if suffix else (*_PROPERTIES, "A_v_z", "f_y", "f_u", "epsilon"):
        sheet.publish(id, lines[id])
    h_w, t_w, A, flanges = lines["h_w"], lines["t_w"], lines["A"], 2 * lines["b"] * lines["t_f"]
    moduli = h_w**2 * t_w / 4, h_w**3 * t_w / (6 * lines["h"]), h_w * t_w**2 / 4
    web = Web(h_w, t_w, *moduli, a=(A - flanges) / A)
    curves = flexural_curves(shape.h, shape.b, shape.t_f, grade.name, welded=shape.welded)
    return Profile(grade, key, suffix, web, (0, 0), curves, shape=shape, A_v_y=flanges, **lines)


def _put_geometry(sheet: Sheet, section: SectionInput, key: str, suffix: str) -> dict[str, Line]:
    shape = section.shape

    def given(symbol: str, value: float, caption: Text, name: str) -> Line:
        field = key if section.name else f"{key}.{name}"
        return sheet.given(suffixed(symbol, suffix), value, MM, caption, key=field)

    def let(symbol: str, formula: Quantity, caption: Text) -> Line:
        with sheet.clause(GEOMETRY):
            return sheet.let(suffixed(symbol, suffix), formula, MM, caption)

    h = given("h", shape.h, labels.DEPTH, "h")
    b = given("b", shape.b, labels.WIDTH, "b")
    t_w = given("t_w", shape.t_w, labels.WEB_THICKNESS, "tw")
    t_f = given("t_f", shape.t_f, labels.FLANGE_THICKNESS, "tf")
    if shape.weld is None:
        root = given("r", shape.r, labels.ROOT_RADIUS, "r")
    else:
        a = given("a", shape.weld, labels.WELD, "weld")
        root = let("s", sqrt(2) * a, Text("Leg of these welds", "Schenkellänge der Halsnähte"))
    h_w = let("h_w", h - 2 * t_f, Text("Depth between the flanges", "Steghöhe zwischen den Flanschen"))
    d = let("d", h_w - 2 * root, Text("Straight part of the web", "Gerader Stegteil"))
    lines = {"h": h, "b": b, "t_w": t_w, "t_f": t_f, "root": root, "h_w": h_w, "d": d}
    for id, (symbol, unit, caption, in_joints) in _PROPERTIES.items():
        if in_joints or not suffix:
            lines[id] = sheet.found(suffixed(symbol, suffix), getattr(shape, id), unit, caption)
        else:
            lines[id] = Line(symbol, getattr(shape, id), unit)
    area = h_w * t_w if shape.welded else rules.rolled_i_shear_area(lines["A"], b, t_w, t_f, root)
    with sheet.clause(EN_1993_1_1, "6.2.6(3)"):
        caption = Text("Shear area, with η = 1", "Schubfläche, mit η = 1")
        return lines | {"A_v_z": sheet.let(suffixed("A_v,z", suffix), area, CM2, caption)}


def elastic_resistances(member: SteelMember, annex: str, suffix: str = "") -> dict[str, float]:
    """Each force alone at first yield, characteristic, in N and Nmm. Torsion is St Venant's."""
    shape = member.section.shape
    f_y = member.steel.strengths(shape.t_max, find_annex(annex))[0]
    tau = f_y / 3**0.5
    return {
        f"N{suffix}": shape.A * f_y,
        f"Vy{suffix}": 2 * shape.b * shape.t_f / 1.5 * tau,
        f"Vz{suffix}": shape.I_y * shape.t_w / (shape.W_pl_y / 2) * tau,
        f"Mx{suffix}": shape.I_t / shape.t_max * tau,
        f"My{suffix}": shape.W_el_y * f_y,
        f"Mz{suffix}": shape.W_el_z * f_y,
    }
