"""The column at a joint on the sheet, with what reinforces it."""

from dataclasses import dataclass, replace

from calculations.inputs.steel import SteelInput
from calculations.joints.moment.geometry import Column
from calculations.joints.moment.inputs import reinforcement as labels
from calculations.joints.moment.inputs.column import COLUMN, ColumnJointInputs
from calculations.joints.moment.inputs.fields import STIFFENER_WIDTH, THICKNESS, WIDTH, fillet
from calculations.joints.moment.welding import Material, Weld, put_material, put_weld
from calculations.sections.design_basis import DesignBasis
from calculations.sections.i_section import Profile, put_profile
from calculations.sheet import EN_1993_1_8, Line, Quantity, Sheet, Text
from calculations.sheet.units import CM2, MM
from calculations.standards.en1993_1_1.classification import epsilon
from calculations.standards.en1993_1_8.column_web import Web
from calculations.standards.en1993_1_8.fillet_welds import WeldMethod

_STRONGEST_FOR_FULL_GAIN = 355


@dataclass(frozen=True)
class PlatePart:
    key: str
    t: Line
    b: Line
    material: Material
    epsilon: Line
    welds: tuple[Weld, ...]
    """At the column's flange, then at its web."""


@dataclass(frozen=True)
class StiffenersPart:
    plate: PlatePart
    cope: Line
    b_1: Line
    """What the cope leaves of a rib's width."""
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
    if (typed := inputs.stiffeners) and shape.stiffeners:
        with sheet.section(labels.STIFFENERS):
            plate = _put_plate(
                sheet,
                basis,
                "stiffeners",
                "st",
                shape.stiffeners.t,
                shape.stiffeners.b,
                typed.steel or given.steel,
                STIFFENER_WIDTH,
            )
            welds = _put_welds(
                sheet,
                "stiffener",
                labels.STIFFENERS,
                "stiffeners",
                "st",
                shape.stiffeners.flange_throat,
                shape.stiffeners.web_throat,
            )
            cope = sheet.given("c_st", shape.stiffeners.cope, MM, labels.COPE, key="stiffeners.cope")
            b_1 = sheet.let("b_1", plate.b - cope, MM, Text("Width at the flange", "Breite am Flansch"))
            stiffeners = StiffenersPart(
                replace(plate, welds=welds), cope, b_1, typed.method == "ribs", typed.fitted
            )
    if tie := inputs.tension_plate_input:
        with sheet.section(labels.TENSION_PLATE):
            plate = _put_plate(
                sheet, basis, "tension_plate", "z", tie.thickness, tie.width, tie.steel or given.steel
            )
            welds = _put_welds(
                sheet,
                "tension_plate",
                labels.TENSION_PLATE,
                "tension_plate",
                "z",
                fillet(tie.flange_weld),
                fillet(tie.web_weld),
            )
            tension_plate = replace(plate, welds=welds)
    if inputs.web_plates and shape.web_plates:
        with sheet.section(labels.WEB_PLATES):
            plate = _put_plate(
                sheet, basis, "web_plates", "s", shape.web_plates.t, shape.web_plates.b, given.steel
            )
            name = Text("Weld of the web plates", "Naht der Stegbleche")
            weld = put_weld(
                sheet, "web_plate_weld", name, "a_s", fillet(inputs.web_plates.weld), "web_plates.weld"
            )
            web_plates = replace(plate, welds=(weld,))
            in_compression, in_tension = _reinforced_webs(
                sheet, web, web_plates, shape.web_plates.count, given.steel, basis
            )
    if (strut := inputs.diagonal_stiffener) and shape.diagonal:
        with sheet.section(labels.DIAGONAL):
            plate = _put_plate(
                sheet,
                basis,
                "diagonal_stiffener",
                "d",
                strut.thickness,
                shape.diagonal.b,
                strut.steel or given.steel,
                STIFFENER_WIDTH,
            )
            name = Text("End welds of the diagonal", "Endnähte der Diagonalsteife")
            weld = put_weld(
                sheet, "diagonal_weld", name, "a_d", fillet(strut.weld), "diagonal_stiffener.weld"
            )
            diagonal = replace(plate, welds=(weld,))
    return ColumnPart(
        shape,
        profile,
        material,
        inputs.welds.method,
        in_compression,
        in_tension,
        stiffeners,
        tension_plate,
        web_plates,
        diagonal,
        given.overhang,
    )


def _put_plate(
    sheet: Sheet,
    basis: DesignBasis,
    key: str,
    suffix: str,
    t: float,
    b: float,
    steel: SteelInput,
    width: Text = WIDTH,
) -> PlatePart:
    thickness = sheet.given(f"t_{suffix}", t, MM, THICKNESS, key=f"{key}.thickness")
    breadth = sheet.given(f"b_{suffix}", b, MM, width, key=f"{key}.width")
    material = put_material(sheet, basis, steel, thickness, "column" if key == "web_plates" else key, suffix)
    return PlatePart(key, thickness, breadth, material, sheet.let(f"ε_{suffix}", epsilon(material.f_y)), ())


def _put_welds(
    sheet: Sheet, id: str, name: Text, key: str, suffix: str, flange: float | None, web: float | None
) -> tuple[Weld, Weld]:
    at_flange = name + Text(", weld at the flange", ", Naht am Flansch")
    at_web = name + Text(", weld at the web", ", Naht am Steg")
    return (
        put_weld(sheet, f"{id}_flange_weld", at_flange, f"a_{suffix},f", flange, f"{key}.flange_weld"),
        put_weld(sheet, f"{id}_web_weld", at_web, f"a_{suffix},w", web, f"{key}.web_weld"),
    )


def _reinforced_webs(
    sheet: Sheet, web: Web, plates: PlatePart, count: int, steel: SteelInput, basis: DesignBasis
) -> tuple[Web, Web]:
    with sheet.clause(EN_1993_1_8, "6.2.6.1(6)"):
        caption = Text(
            "Shear area; a second plate adds nothing", "Schubfläche; ein zweites Blech bringt keinen Zuwachs"
        )
        A_v = sheet.let("A_vc", web.A_v + plates.b * web.t, CM2, caption, id="A_vc")
    gain = 1.5 if count == 1 else 2.0
    with sheet.clause(EN_1993_1_8, "6.2.6.2(6)"):
        caption = Text("Effective thickness in compression", "Wirksame Dicke bei Querdruck")
        t_c = sheet.let("t_w,eff,c", gain * web.t, MM, caption, id="t_w_eff_c")
    if plates.welds[0].a is not None:
        nominal = steel.material.strength(0, basis.annex).f_y
        gain = 1.4 if max(nominal, float(web.f_y)) <= _STRONGEST_FOR_FULL_GAIN else 1.3
    with sheet.clause(EN_1993_1_8, "6.2.6.3(8)"):
        caption = Text("Effective thickness in tension", "Wirksame Dicke bei Querzug")
        t_t = sheet.let("t_w,eff,t", gain * web.t, MM, caption, id="t_w_eff_t")
    return replace(web, t=t_c, A_v=A_v), replace(web, t=t_t, A_v=A_v)
