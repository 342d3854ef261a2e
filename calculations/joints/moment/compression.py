"""The compression zone: the column's web, and the beam's flange with its web (EN 1993-1-8, 6.2.6.7)."""

from collections.abc import Mapping
from dataclasses import dataclass

from calculations.joints.moment.beam.end import square_to_face
from calculations.joints.moment.beam.forces import FlangeForces
from calculations.joints.moment.column.web import Projection, WebZone, compressed_web
from calculations.joints.moment.components import (
    BEAM_FLANGE,
    WEB_COMPRESSION,
    Resistance,
    check_component,
    weakest,
)
from calculations.joints.moment.context import JointContext, at_both_flanges
from calculations.joints.moment.geometry import Level
from calculations.sheet import EN_1993_1_8, Line, Quantity, Sheet, Text, clause
from calculations.sheet.units import KN, KNM, MM
from calculations.standards.en1993_1_8.beam_flange import flange_in_compression

_BORNE = Text(
    "Width of the flange that bears on the narrower column, b_c + 2·t_p",
    "Gurtbreite, die an der schmaleren Stütze anliegt, b_c + 2·t_p",
)
_HAUNCHED = Text(
    "The beam's section deepened by the haunch, without the intermediate flange",
    "Um die Voute erhöhter Trägerquerschnitt, ohne den Zwischengurt",
)


@dataclass(frozen=True)
class FlangeZone:
    web: WebZone | None
    flange: Resistance

    @property
    def resistances(self) -> tuple[Resistance, ...]:
        return (self.web.resistance, self.flange) if self.web else (self.flange,)


@dataclass(frozen=True)
class CompressionZone:
    at: dict[Level, FlangeZone]
    limit: Resistance
    """Of all the forces in the tension zone together."""
    M_c_Rd: Line
    """Of the beam at the joint, with its haunch."""


def compression_zone(
    sheet: Sheet, context: JointContext, plate: Mapping[Level, Projection] | None = None
) -> CompressionZone:
    support, level = context.support, context.forces.compression
    with sheet.section(Text("Compression zone", "Druckzone")):
        h, M_c_Rd = _section_at_joint(sheet, context)

        def at_flange(each: Level) -> FlangeZone:
            projection = plate[each] if plate else None
            web = compressed_web(sheet, context, support, each, projection) if support else None
            return FlangeZone(web, _beam_flange(sheet, context, each, h, M_c_Rd))

        zones = at_both_flanges(sheet, context, level, at_flange)
        limits = [*zones[level].resistances, *([support.panel] if support and support.panel else [])]
        title = Text("Limit of the tension zone's force", "Grenze der Zugkraft")
        with sheet.section(title), sheet.clause(EN_1993_1_8, "6.2.7.2(7)"):
            return CompressionZone(zones, weakest(sheet, "F_c,Rd", *limits, id="F_c_Rd"), M_c_Rd)


def flange_push(context: JointContext, flanges: FlangeForces, level: Level) -> Quantity:
    """Negative where the flange pulls. A large axial compression presses the tension flange too."""
    forces = context.forces
    if level == forces.compression:
        return flanges.contact or flanges.F_c
    return -context.beam.share(forces.N, level) - abs(forces.M) / flanges.z


def check_flange_zone(sheet: Sheet, context: JointContext, zone: CompressionZone, push: Quantity) -> None:
    """Each component at the compression flange, under that flange's force."""
    pressed, prefix = zone.at[context.forces.compression], context.beam.prefix
    if pressed.web:
        with sheet.clause(EN_1993_1_8, "6.2.6.2"):
            check_component(sheet, WEB_COMPRESSION, push, pressed.web.resistance.line, prefix)
    with sheet.clause(EN_1993_1_8, "6.2.6.7"):
        check_component(sheet, BEAM_FLANGE, push, pressed.flange.line, prefix)


def haunch_gain(context: JointContext, added: Quantity) -> Quantity:
    """What the plastic moment gains when the beam's section is deepened by `added`."""
    profile = context.beam.profile
    f_y = min(profile.f_y, context.beam.flanges[-1].material.f_y, key=float)
    return (profile.A * added / 2 + profile.t_w * added**2 / 4) * f_y / context.basis.gamma_M0


@clause(EN_1993_1_8, "6.2.6.7(1)")
def _section_at_joint(sheet: Sheet, context: JointContext) -> tuple[Line, Line]:
    """Its depth, square to the beam's axis, and its moment resistance."""
    beam, profile, M_c_Rd = context.beam, context.beam.profile, context.bending.M_c_Rd
    if beam.haunch is None:
        return profile.h, M_c_Rd
    added = sheet.let("Δh", square_to_face(beam.haunch.depth, beam.slope), MM)
    h = sheet.let("h_bh", profile.h + added, MM, Text("Depth with the haunch", "Höhe mit Voute"))
    if float(context.bending.section_class) <= 2:
        deepened = M_c_Rd + haunch_gain(context, added)
    else:
        deepened = M_c_Rd * (h - profile.t_f) / (profile.h - profile.t_f)
    return h, sheet.let("M_c,h,Rd", deepened, KNM, _HAUNCHED, id="M_c_h_Rd")


def borne_width(sheet: Sheet, context: JointContext, level: Level) -> Line | None:
    """Of a flange that stands out past the column's by more than the end plate can spread, at 45°."""
    support, plate = context.support, context.beam.side.plate
    if not (support and plate):
        return None
    width = support.column.profile.shape.b + 2 * plate.t
    if width >= context.beam.outer(level).shape.b:
        return None
    return sheet.found("b_f,eff", width, MM, _BORNE, id="b_f_eff")


@clause(EN_1993_1_8, "6.2.6.7(1), Eq. 6.21")
def _beam_flange(sheet: Sheet, context: JointContext, level: Level, h: Line, M_c_Rd: Line) -> Resistance:
    flange = context.beam.outer(level)
    alone = flange.b * flange.t_f * flange.material.f_y / context.basis.gamma_M0
    force = flange_in_compression(sheet, M_c_Rd, h, context.beam.profile.t_f, alone)
    if (borne := borne_width(sheet, context, level)) is not None:
        force = force * borne / flange.b
    line = sheet.let("F_c,fb,Rd", square_to_face(force, flange.angle), KN, BEAM_FLANGE.name, id="F_c_fb_Rd")
    return Resistance(line, BEAM_FLANGE)
