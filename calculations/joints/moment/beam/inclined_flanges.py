"""An inclined flange also pulls along the joint's plane: on its own weld, and on the web."""

from math import degrees

from calculations.joints.moment.beam.end import FlangePart
from calculations.joints.moment.beam.forces import FlangeForces
from calculations.joints.moment.context import JointContext
from calculations.joints.moment.welding import check_weld
from calculations.sheet import STATICS, Line, Quantity, Sheet, Text, clause, maximum, tan, total
from calculations.sheet.units import KN, N_PER_MM
from calculations.standards.en1993_1_8.fillet_welds import WeldForces, WeldStrength

# EN 1993-1-8, 4.3.2.1: a fillet joins faces at 60° to 120°.
_STEEPEST_FILLET = 30 + 1e-9
_STEEP = Text(
    "{name}: the flange meets the joint's plane at {angle}°. EN 1993-1-8, 4.3.2.1 covers fillets between "
    "faces at 60° to 120°: choose a butt weld or a longer haunch.",
    "{name}: Der Gurt trifft unter {angle}° auf die Anschlussebene. EN 1993-1-8, 4.3.2.1 regelt Kehlnähte "
    "zwischen Flanken unter 60° bis 120°: Wählen Sie eine Stumpfnaht oder eine längere Voute.",
)
_STEEP_RESERVATION = Text(
    "The weld of the haunch's flange is not verified", "Naht am Voutengurt nicht nachgewiesen"
)
_WEB_SHEAR = Text(
    "Shear in the web: with the inclined flanges' forces, or without them if that is more",
    "Querkraft im Steg: mit den Kräften der geneigten Gurte oder, falls größer, ohne sie",
)


@clause(STATICS)
def web_shear(sheet: Sheet, context: JointContext, flanges: FlangeForces) -> Line:
    """What the web and its welds carry in the joint's plane."""
    beam, forces = context.beam, context.forces
    pulls = {forces.tension: forces.N + flanges.F_c, forces.compression: -flanges.F_c}
    parts = [pull * tan(angle) for level, pull in pulls.items() if (angle := beam.outer(level).angle)]
    if not parts:
        return forces.V
    if context.support is None:
        # In one of a splice's two beams they add to the shear force.
        shear = abs(total(parts)) + abs(forces.V)
    else:
        shear = maximum(abs(total([forces.V, *parts])), abs(forces.V))
    return sheet.let("V_w,Ed", shear, KN, _WEB_SHEAR, id="V_w_Ed")


@clause(STATICS)
def check_flange_weld(
    sheet: Sheet, flange: FlangePart, strength: WeldStrength, normal: Line, whole: Quantity | None = None
) -> Line:
    """`whole` is the flange's force per length of weld, where contact takes its normal part."""
    across = None
    if flange.angle is not None:
        across = sheet.let("q_z", (whole or normal) * tan(flange.angle), N_PER_MM)
        if (angle := abs(degrees(flange.shape.angle))) > _STEEPEST_FILLET:
            text = _STEEP.format(name=flange.weld.name, angle=round(90 - angle, 1))
            sheet.warn("steep-fillet", text, abs(across) > 0, reservation=_STEEP_RESERVATION)
    return check_weld(sheet, flange.weld, strength, WeldForces(normal, across=across))
