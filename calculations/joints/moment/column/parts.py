"""The column at a joint on the sheet, with what reinforces it."""

from dataclasses import dataclass, replace

from calculations.inputs.steel import SteelInput
from calculations.joints.moment.geometry import Column, Plates, Stiffeners
from calculations.joints.moment.inputs import reinforcement as labels
from calculations.joints.moment.inputs.column import COLUMN, ColumnJointInputs
from calculations.joints.moment.inputs.fields import STIFFENER_WIDTH, THICKNESS, WIDTH, fillet
from calculations.joints.moment.welding import Material, Weld, put_material, put_weld
from calculations.sections.design_basis import DesignBasis
from calculations.sections.i_section import Profile, put_profile
from calculations.sheet import GEOMETRY, Line, Quantity, Sheet, Text
from calculations.sheet.units import CM2, MM
from calculations.standards.en1993_1_1.classification import epsilon
from calculations.standards.en1993_1_8.column_web import Web
from calculations.standards.en1993_1_8.fillet_welds import WeldMethod
from calculations.standards.en1993_1_8.supplementary_web_plates import (
    shear_area,
    thickness_in_compression,
    thickness_in_tension,
)

_WEB_PLATE_WELD = Text("Weld of the web plates", "Naht der Stegbleche")
_DIAGONAL_WELD = Text("End welds of the diagonal", "Endnähte der Diagonalsteife")


@dataclass(frozen=True)
class PlatePart:
    key: str
    t: Line
    b: Line
    material: Material
    epsilon: Line
    welds: tuple[Weld, ...]
    """At the column's flange, then at its web."""

    @property
    def f_y(self) -> Line:
        return self.material.f_y


@dataclass(frozen=True)
class StiffenersPart:
    plate: PlatePart
    cope: Line
    b_1: Line
    """What the cope leaves of a stiffener's width."""
    carry_all: bool
    is_fitted: bool


@dataclass(frozen=True)
class ColumnPart:
    shape: Column
    profile: Profile
    material: Material
    weld_method: WeldMethod
    web_in_compression: Web
    web_in_tension: Web
    stiffeners: StiffenersPart | None
    tension_plate: PlatePart | None
    web_plates: PlatePart | None
    diagonal: PlatePart | None
    overhang: float | None
    """As it was given."""

    @property
    def spread(self) -> Quantity:
        """The length by which a flange's force spreads on its way into the web."""
        return 5 * (self.profile.t_f + self.profile.root)


def put_column(sheet: Sheet, basis: DesignBasis, inputs: ColumnJointInputs, shape: Column) -> ColumnPart:
    given = inputs.column
    with sheet.section(COLUMN):
        profile = put_profile(sheet, given.section, given.steel, basis, key="column", suffix="c")
    material = Material(given.steel, profile.f_yf, profile.f_u)
    web = Web(profile.t_w, profile.d, profile.A_v_z, profile.f_yw, profile.E, basis.gamma_M0, basis.gamma_M1)
    in_compression = in_tension = web
    stiffeners = tension_plate = web_plates = diagonal = None

    def put_plate(key: str, suffix: str, size: Plates | Stiffeners, steel: SteelInput | None) -> PlatePart:
        t = sheet.given(f"t_{suffix}", size.t, MM, THICKNESS, key=f"{key}.thickness")
        width = STIFFENER_WIDTH if "stiffener" in key else WIDTH
        b = sheet.given(f"b_{suffix}", size.b, MM, width, key=f"{key}.width")
        steel_key = "column" if key == "web_plates" else key
        own = put_material(sheet, basis, steel or given.steel, t, steel_key, suffix)
        return PlatePart(key, t, b, own, sheet.let(f"ε_{suffix}", epsilon(own.f_y)), ())

    if (typed := inputs.stiffeners) and shape.stiffeners:
        with sheet.section(labels.STIFFENERS):
            plate = put_plate("stiffeners", "st", shape.stiffeners, typed.steel)
            plate = _with_welds(sheet, plate, "stiffener", "st", labels.STIFFENERS, typed)
            cope = sheet.given("c_st", shape.stiffeners.cope, MM, labels.COPE, key="stiffeners.cope")
            with sheet.clause(GEOMETRY):
                b_1 = sheet.let("b_1", plate.b - cope, MM, Text("Width at the flange", "Breite am Flansch"))
            stiffeners = StiffenersPart(plate, cope, b_1, typed.method == "ribs", typed.fitted)
    if (on_top := inputs.tension_plate_input) and shape.tension_plate:
        with sheet.section(labels.TENSION_PLATE):
            plate = put_plate("tension_plate", "z", shape.tension_plate, on_top.steel)
            tension_plate = _with_welds(sheet, plate, "tension_plate", "z", labels.TENSION_PLATE, on_top)
    if inputs.web_plates and shape.web_plates:
        with sheet.section(labels.WEB_PLATES):
            plate, a = put_plate("web_plates", "s", shape.web_plates, None), fillet(inputs.web_plates.weld)
            weld = put_weld(sheet, "web_plate_weld", _WEB_PLATE_WELD, "a_s", a, "web_plates.weld")
            web_plates = replace(plate, welds=(weld,))
            in_compression, in_tension = _reinforced_webs(sheet, basis, web, web_plates, shape.web_plates)
    if (strut := inputs.diagonal_stiffener) and shape.diagonal:
        with sheet.section(labels.DIAGONAL):
            plate, a = put_plate("diagonal_stiffener", "d", shape.diagonal, strut.steel), fillet(strut.weld)
            weld = put_weld(sheet, "diagonal_weld", _DIAGONAL_WELD, "a_d", a, "diagonal_stiffener.weld")
            diagonal = replace(plate, welds=(weld,))
    plates = stiffeners, tension_plate, web_plates, diagonal
    method = inputs.welds.method
    return ColumnPart(shape, profile, material, method, in_compression, in_tension, *plates, given.overhang)


def _with_welds(
    sheet: Sheet, plate: PlatePart, id: str, suffix: str, name: Text, given: labels.WeldedPlateInput
) -> PlatePart:
    def put(part: str, place: Text, throat: float | None) -> Weld:
        symbol, key = f"a_{suffix},{part[0]}", f"{plate.key}.{part}_weld"
        return put_weld(sheet, f"{id}_{part}_weld", name + place, symbol, throat, key)

    at_flange = put("flange", Text(", weld at the flange", ", Naht am Flansch"), fillet(given.flange_weld))
    at_web = put("web", Text(", weld at the web", ", Naht am Steg"), fillet(given.web_weld))
    return replace(plate, welds=(at_flange, at_web))


def _reinforced_webs(
    sheet: Sheet, basis: DesignBasis, web: Web, plates: PlatePart, shape: Plates
) -> tuple[Web, Web]:
    caption = Text(
        "Shear area; a second plate adds nothing", "Schubfläche; ein zweites Blech bringt keinen Zuwachs"
    )
    A_v = sheet.let("A_vc", shear_area(web.A_v, plates.b, web.t), CM2, caption, id="A_vc")
    caption = Text("Effective thickness in compression", "Wirksame Dicke bei Querdruck")
    t_c = sheet.let("t_w,eff,c", thickness_in_compression(web.t, shape.count), MM, caption, id="t_w_eff_c")
    f_y = max(plates.material.steel.material.strength(0, basis.annex).f_y, float(web.f_y))
    thickness = thickness_in_tension(web.t, shape.count, is_butt_welded=plates.welds[0].a is None, f_y=f_y)
    caption = Text("Effective thickness in tension", "Wirksame Dicke bei Querzug")
    t_t = sheet.let("t_w,eff,t", thickness, MM, caption, id="t_w_eff_t")
    return replace(web, t=t_c, A_v=A_v), replace(web, t=t_t, A_v=A_v)
