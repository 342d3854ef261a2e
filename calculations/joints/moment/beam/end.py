"""A beam's end on the sheet: its section, slope, haunch and welds, and the arms of its flanges."""

from dataclasses import dataclass

from calculations.joints.moment.geometry import Flange, Level, Side
from calculations.joints.moment.inputs import beam as labels
from calculations.joints.moment.inputs.beam import BeamSide
from calculations.joints.moment.welding import Material, Weld, put_material, put_weld
from calculations.sections.design_basis import DesignBasis
from calculations.sections.i_section import Profile, put_profile
from calculations.sheet import GEOMETRY, Line, Quantity, Sheet, Text, arctan, clause, cos, sin
from calculations.sheet.units import DEG, MM, suffixed

FLANGE_NAMES = {
    "top": labels.TOP_FLANGE,
    "bottom": labels.BOTTOM_FLANGE,
    "haunch": Text("Haunch flange", "Voutengurt"),
}
_WELD_NAMES = {
    "top": Text("Weld of the top flange", "Naht am Obergurt"),
    "bottom": Text("Weld of the bottom flange", "Naht am Untergurt"),
    "web": Text("Weld of the web", "Naht am Steg"),
    "haunch": Text("Weld of the haunch's flange", "Naht am Voutengurt"),
}
_RIDGE = Text("The beams fall away from the joint", "Die Träger fallen vom Stoß aus ab")
_LEVER = Text("Distance between the outer flanges", "Abstand der äußeren Gurte")


@dataclass(frozen=True)
class FlangePart:
    """A flange, with the web that it belongs to."""

    shape: Flange
    b: Line
    t_f: Line
    t_w: Line
    root: Line
    material: Material
    f_yw: Line
    weld: Weld
    angle: Line | None
    """None where it is square to the joint's plane."""


@dataclass(frozen=True)
class HaunchPart:
    depth: Line
    length: Line
    gamma: Line
    """The angle between its flange and the beam's."""
    beam_weld: Weld


@dataclass(frozen=True)
class BeamEnd:
    side: Side
    inputs: BeamSide
    profile: Profile
    slope: Line | None
    span: Line | None
    flanges: tuple[FlangePart, ...]
    web_weld: Weld
    haunch: HaunchPart | None
    z_f: Line
    arms: dict[Level, Line] | None
    """From the beam's axis to the outer flanges; None where both are half of z_f."""

    @property
    def prefix(self) -> str:
        return self.side.prefix

    @property
    def material(self) -> Material:
        return self.flanges[0].material

    def symbol(self, symbol: str) -> str:
        return suffixed(symbol, "2" if self.prefix else "")

    def outer(self, level: Level) -> FlangePart:
        return self.flanges[0 if level == "top" else -1]

    def arm(self, level: Level) -> Quantity:
        return self.z_f / 2 if self.arms is None else self.arms[level]

    def share(self, N: Quantity, level: Level) -> Quantity:
        """What one flange takes of a force on the beam's axis."""
        return N / 2 if self.arms is None else N * self.arms[opposite(level)] / self.z_f

    def welds_to(self, t: Quantity) -> list[tuple[Weld, Line, Quantity]]:
        """Its welds, with the thicknesses that they join; `t` is of the end plate or column flange."""
        welds = [(flange.weld, flange.t_f, t) for flange in self.flanges]
        welds.append((self.web_weld, self.flanges[-1].t_w, t))
        if self.haunch:
            welds.append((self.haunch.beam_weld, self.flanges[-1].t_w, self.profile.t_f))
        return welds


def opposite(level: Level) -> Level:
    return "bottom" if level == "top" else "top"


def put_beam_end(sheet: Sheet, basis: DesignBasis, side: Side, inputs: BeamSide) -> BeamEnd:
    prefix, beam, given = side.prefix, side.beam, inputs.beam
    profile = put_profile(
        sheet, given.section, given.steel, basis, key=f"{prefix}beam", suffix="b2" if prefix else "b"
    )
    span = sheet.given("L_b", given.span, MM, labels.SPAN, key=f"{prefix}beam.span") if given.span else None
    slope = _put_slope(sheet, side, given.slope)
    material = Material(given.steel, profile.f_yf, profile.f_u)
    flanges = []
    for shape in beam.flanges[:2]:
        name, symbol = f"{shape.name}_flange", f"a_{shape.name[0]}"
        key = f"{prefix}welds.{name}"
        weld = put_weld(sheet, f"weld_{name}", _WELD_NAMES[shape.name], symbol, shape.throat, key)
        sizes = profile.b, profile.t_f, profile.t_w, profile.root
        flanges.append(FlangePart(shape, *sizes, material, profile.f_yw, weld, slope))
    web_weld = put_weld(sheet, "weld_web", _WELD_NAMES["web"], "a_w", beam.web_throat, f"{prefix}welds.web")
    haunch, arms = None, None
    if beam.haunch:
        haunch, flange = _put_haunch(sheet, basis, side, material, slope)
        flanges.append(flange)
        arms = _put_arms(sheet, profile, slope, haunch, flange)
        lever = arms["top"] + arms["bottom"]
    else:
        lever = along_face(profile.h - profile.t_f, slope)
    with sheet.clause(GEOMETRY):
        z_f = sheet.let(suffixed("z_f", "2" if prefix else ""), lever, MM, _LEVER, id="z_f")
    return BeamEnd(side, inputs, profile, slope, span, tuple(flanges), web_weld, haunch, z_f, arms)


def along_face(length: Quantity, angle: Line | None) -> Quantity:
    return length if angle is None else length / cos(angle)


def square_to_face(force: Quantity, angle: Line | None) -> Quantity:
    return force if angle is None else force * cos(angle)


def _put_slope(sheet: Sheet, side: Side, typed: float) -> Line | None:
    if not typed:
        return None
    key = f"{side.prefix}beam.slope"
    if typed * side.beam.slope > 0:
        return sheet.given("θ_b2" if side.prefix else "θ_b", typed, DEG, labels.SLOPE, key=key)
    roof = sheet.given("θ_r", typed, DEG, Text("Slope of the roof", "Dachneigung"), key=key)
    with sheet.clause(GEOMETRY):
        return sheet.let("θ_b", -roof, DEG, _RIDGE)


def _put_haunch(
    sheet: Sheet, basis: DesignBasis, side: Side, beam: Material, slope: Line | None
) -> tuple[HaunchPart, FlangePart]:
    haunch, shape, key = side.beam.haunch, side.beam.flanges[-1], f"{side.prefix}haunch"
    assert haunch is not None
    cut = haunch.section

    def given(symbol: str, value: float, caption: Text, name: str = "section") -> Line:
        return sheet.given(symbol, value, MM, caption, key=f"{key}.{name}")

    with sheet.section(labels.HAUNCH):
        depth = given("h_h", haunch.depth, labels.HAUNCH_DEPTH, "depth")
        length = given("L_h", haunch.length, labels.HAUNCH_LENGTH, "length")
        b = given("b_h", cut.b, Text("Flange width", "Gurtbreite"))
        t_f = given("t_fh", cut.t_f, Text("Flange thickness", "Gurtdicke"))
        t_w = given("t_wh", cut.t_w, Text("Web thickness", "Stegdicke"))
        caption = Text("Root radius, or leg of the flange welds", "Ausrundung oder Schenkel der Halsnaht")
        root = sheet.found("s_h", cut.root, MM, caption)
        material = put_material(sheet, basis, beam.steel, max(t_f, t_w, key=float), f"{side.prefix}beam", "h")
        weld = put_weld(
            sheet, "weld_haunch_flange", _WELD_NAMES["haunch"], "a_h", shape.throat, f"{key}.flange_weld"
        )
        name = Text("Weld of the haunch's web to the beam", "Naht des Voutenstegs am Träger")
        beam_weld = put_weld(sheet, "weld_haunch_web", name, "a_hb", haunch.beam_throat, f"{key}.beam_weld")
    with sheet.clause(GEOMETRY):
        rise = depth / length if slope is None else (depth + length * sin(slope)) / (length * cos(slope))
        caption = Text("Slope of the haunch's flange", "Neigung des Voutengurts")
        angle = sheet.let("θ_h", arctan(rise), DEG, caption, id="theta_haunch")
        caption = Text(
            "Angle between haunch flange and beam flange", "Winkel zwischen Vouten- und Trägergurt"
        )
        gamma = angle if slope is None else sheet.let("γ_h", angle - slope, DEG, caption)
    flange = FlangePart(shape, b, t_f, t_w, root, material, material.f_y, weld, angle)
    return HaunchPart(depth, length, gamma, beam_weld), flange


@clause(GEOMETRY)
def _put_arms(
    sheet: Sheet, beam: Profile, slope: Line | None, haunch: HaunchPart, flange: FlangePart
) -> dict[Level, Line]:
    below = along_face(beam.h / 2, slope) + haunch.depth - along_face(flange.t_f / 2, flange.angle)
    caption = Text("From the beam's axis to the top flange", "Von der Trägerachse zum Obergurt")
    z_t = sheet.let("z_t", along_face((beam.h - beam.t_f) / 2, slope), MM, caption)
    caption = Text("From the beam's axis to the haunch's flange", "Von der Trägerachse zum Voutengurt")
    return {"top": z_t, "bottom": sheet.let("z_h", below, MM, caption)}
