"""Puts an I-section and its steel on the sheet."""

from dataclasses import dataclass

from calculations.inputs import section as labels
from calculations.inputs.section import SectionInput
from calculations.inputs.steel import SteelInput
from calculations.sections.steel import put_epsilon, put_strengths
from calculations.sheet import EN_1993_1_1, EN_1993_1_4, Line, Quantity, Sheet, Text, sqrt
from calculations.sheet.units import CM2, CM3, CM4, MM, MPA, Unit, suffixed
from calculations.standards.en1993_1_1.buckling_curves import flexural_curves
from catalog.annexes import Annex
from catalog.i_section import ISection
from catalog.steels import Grade, StainlessEdition

_ROLLED = Text(
    "{name}, rolled. The properties follow from the dimensions, root radii included.",
    "{name}, gewalzt. Die Querschnittswerte folgen aus den Maßen, einschließlich der Ausrundungen.",
)
_WELDED = Text(
    "{name}, welded. The properties follow from the dimensions, without the welds.",
    "{name}, geschweißt. Die Querschnittswerte folgen aus den Maßen, ohne die Nähte.",
)
SECOND_MOMENT = Text("Second moment of area", "Flächenträgheitsmoment")
ELASTIC_MODULUS = Text("Elastic section modulus", "Elastisches Widerstandsmoment")
PLASTIC_MODULUS = Text("Plastic section modulus", "Plastisches Widerstandsmoment")


@dataclass(frozen=True)
class Profile:
    """A section of a steel, as lines of a sheet."""

    shape: ISection
    grade: Grade
    edition: StainlessEdition
    key: str
    suffix: str
    h: Line
    b: Line
    t_w: Line
    t_f: Line
    root: Line
    """The root radius, or the leg of the welds."""
    h_w: Line
    d: Line
    A: Line
    I_y: Line
    W_el_y: Line
    W_pl_y: Line
    A_v_z: Line
    f_y: Line
    """Of the thickest part, and so of the section as a whole."""
    f_u: Line
    f_yf: Line
    f_yw: Line
    """These differ from f_y only in a welded section whose plates fall in different ranges of thickness."""
    E: Line
    epsilon: Line

    @property
    def keys(self) -> tuple[str, ...]:
        """The inputs that make it stronger."""
        return (f"{self.key}.section", f"{self.key}.steel")

    @property
    def buckling_curves(self) -> tuple[str, str]:
        """About y and about z."""
        shape = self.shape
        return flexural_curves(shape.h, shape.b, shape.t_f, self.grade.name, welded=shape.welded)

    @property
    def shear_centre(self) -> tuple[float, float]:
        """y_0 and z_0, from the centroid."""
        return 0, 0

    def symbol(self, symbol: str) -> str:
        return suffixed(symbol, self.suffix)

    def id(self, id: str) -> str:
        """Only a position's sole section publishes its values."""
        return "" if self.suffix else id


def put_profile(
    sheet: Sheet,
    section: SectionInput,
    steel: SteelInput,
    annex: Annex,
    *,
    key: str,
    suffix: str = "",
    edition: StainlessEdition = "A1:2015",
) -> Profile:
    """`key` is the table that holds `section` and `steel`; `suffix` is "b" for a beam, "c" for a column."""
    shape, grade = section.shape, steel.material
    sheet.remark((_WELDED if shape.welded else _ROLLED).format(name=shape.name))
    lines = _put_geometry(sheet, section, f"{key}.section", suffix)

    def strengths(thickness: float, part: str) -> tuple[Line, Line]:
        found = put_strengths(
            sheet, steel, thickness, annex, key=f"{key}.steel", suffix=part + suffix, edition=edition
        )
        return found.f_y, found.f_u

    f_y, f_u = strengths(shape.t_max, "")
    f_yf = f_yw = f_y
    thinner = min(shape.t_f, shape.t_w)
    if shape.welded and steel.strengths(thinner, annex, edition=edition)[0] != f_y.value:
        if shape.t_w < shape.t_f:
            f_yw = strengths(thinner, "w")[0]
        else:
            f_yf = strengths(thinner, "f")[0]
    with sheet.clause(*((EN_1993_1_4, "2.1.3") if grade.stainless else (EN_1993_1_1, "3.2.6"))):
        E = sheet.given("E", grade.E, MPA, Text("Modulus of elasticity", "Elastizitätsmodul"))
    epsilon = put_epsilon(sheet, f_y, suffix, stainless_E=E if grade.stainless else None)
    steel_lines = {"f_y": f_y, "f_u": f_u, "f_yf": f_yf, "f_yw": f_yw, "E": E, "epsilon": epsilon}
    profile = Profile(shape, grade, edition, key, suffix, **lines, **steel_lines)
    if not suffix:
        for id in ("A", "I_y", "W_el_y", "W_pl_y", "A_v_z", "f_y", "f_u", "epsilon"):
            sheet.publish(id, getattr(profile, id))
    return profile


def _put_geometry(sheet: Sheet, section: SectionInput, key: str, suffix: str) -> dict[str, Line]:
    shape = section.shape

    def given(symbol: str, value: float, caption: Text, name: str) -> Line:
        return sheet.given(
            suffixed(symbol, suffix), value, MM, caption, key=key if section.name else f"{key}.{name}"
        )

    def let(symbol: str, formula: Quantity, caption: Text, unit: Unit = MM) -> Line:
        return sheet.let(suffixed(symbol, suffix), formula, unit, caption)

    def found(symbol: str, value: float, unit: Unit, caption: Text) -> Line:
        return sheet.found(suffixed(symbol, suffix), value, unit, caption)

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
    A = found("A", shape.A, CM2, Text("Area", "Fläche"))
    I_y = found("I_y", shape.I_y, CM4, SECOND_MOMENT)
    W_el_y = found("W_el,y", shape.W_el_y, CM3, ELASTIC_MODULUS)
    W_pl_y = found("W_pl,y", shape.W_pl_y, CM3, PLASTIC_MODULUS)
    with sheet.clause(EN_1993_1_1, "6.2.6(3)"):
        shear_area = h_w * t_w if shape.welded else A - 2 * b * t_f + (t_w + 2 * root) * t_f
        A_v_z = let("A_v,z", shear_area, Text("Shear area, with η = 1", "Schubfläche, mit η = 1"), CM2)
    dimensions = {"h": h, "b": b, "t_w": t_w, "t_f": t_f, "root": root, "h_w": h_w, "d": d}
    return dimensions | {"A": A, "I_y": I_y, "W_el_y": W_el_y, "W_pl_y": W_pl_y, "A_v_z": A_v_z}
