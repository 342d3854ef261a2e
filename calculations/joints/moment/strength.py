"""The joint under its moment and axial force: EN 1993-1-8, 6.2.7.1."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from calculations.joints.moment.beam.end import BeamEnd, opposite
from calculations.joints.moment.column.web_axial import check_web_under_both_flanges
from calculations.joints.moment.components import Component, Resistance, value_in, weakest, worst_case
from calculations.joints.moment.compression import CompressionZone
from calculations.joints.moment.context import JointContext
from calculations.joints.moment.geometry import LEVELS, Level
from calculations.sheet import (
    EN_1993_1_8,
    STATICS,
    Condition,
    Line,
    Sheet,
    Text,
    clause,
    maximum,
    minimum,
    where,
)
from calculations.sheet.units import KN, KNM
from calculations.standards.en1993_1_8.joint_resistance import (
    SMALL_AXIAL_FORCE,
    interaction,
    moment_utilisation,
)
from calculations.standards.en1993_1_8.rotational_stiffness import elastic_limit

MOMENT_RESISTANCE = Text("Moment resistance", "Momententragfähigkeit")
AXIAL_RESISTANCE = Text("Axial resistance", "Normalkrafttragfähigkeit")
TENSION_RESISTANCE = Text("Resistance to tension", "Zugtragfähigkeit")
TRACES = ("N", "M", "M_j_Rd", "N_j_t_Rd", "N_j_c_Rd", "N_pl", "arm")  # for the diagram of all load cases
_COMPRESSION_RESISTANCE = Text("Resistance to compression", "Drucktragfähigkeit")
_ELASTIC = Text("Elastic moment resistance", "Elastische Momententragfähigkeit")
_ABOUT_COMPRESSION = Text(
    "Moment about the centre of compression; a compressive force gives no relief",
    "Moment um den Druckpunkt; eine Druckkraft wird nicht entlastend angesetzt",
)
_SMALL = Text("Eq. 6.24 is not needed.", "Gl. 6.24 ist nicht erforderlich.")
_LARGE = Text(
    "The axial force exceeds 5 % of the beam's resistance.",
    "Die Normalkraft übersteigt 5 % der Tragfähigkeit des Trägers.",
)
_WITH_MOMENT = Text(
    "Tension that goes to the tension zone with the moment; the whole joint carries any more",
    "Zugkraft, die mit dem Moment in die Zugzone geht; den Rest trägt der ganze Anschluss",
)
MOMENT_AND_AXIAL = Text("Moment with axial force", "Moment mit Normalkraft")
_NO_STIFFNESS = Text(
    "The axial force exceeds 5 % of the beam's resistance. The rules for stiffness and rotation capacity "
    "(EN 1993-1-8, 6.3.1(4) and 6.4.1(2)) do not hold there; the stiffness given is that under pure bending.",
    "Die Normalkraft übersteigt 5 % der Tragfähigkeit des Trägers. Die Regeln für Steifigkeit und "
    "Rotationskapazität (EN 1993-1-8, 6.3.1(4) und 6.4.1(2)) gelten dort nicht; die angegebene Steifigkeit "
    "gilt für reine Biegung.",
)


@dataclass(frozen=True)
class MomentCheck:
    M_j_Ed: Line
    M_j_Rd: Line
    governing: Component
    N_m: Line
    """The tension that M_j,Ed includes."""
    N_pl: Line


@clause(EN_1993_1_8, "6.2.7.1")
def check_moment(
    sheet: Sheet,
    context: JointContext,
    M_j_Rd: Line,
    governing: Callable[[int], Component],
    z: Line | None = None,
) -> MomentCheck:
    """`governing` gives the component that limits the resistance in one load case of the batch.

    `z` is the lever arm of a bolted joint, whose centre of compression cannot pull.
    """
    beam, forces = context.beam, context.forces
    arm = beam.arm(forces.compression)
    N_pl = sheet.let("N_pl,b,Rd", beam.profile.A * beam.profile.f_y / context.basis.gamma_M0, KN)
    small = minimum(maximum(forces.N, 0), SMALL_AXIAL_FORCE * N_pl)
    if z is not None and (opens := small * (z - arm) > abs(forces.M)).any():
        small = where(opens, abs(forces.M) / (z - arm), small)
    N_m = sheet.let("N_M,Ed", small, KN, _WITH_MOMENT)
    sheet.let("M_j,el,Rd", elastic_limit(M_j_Rd), KNM, _ELASTIC, id="M_j_el_Rd")
    M_j_Ed = sheet.let("M_j,Ed", abs(forces.M) + N_m * arm, KNM, _ABOUT_COMPRESSION, id="M_j_Ed")
    component = governing(worst_case(M_j_Ed, M_j_Rd))
    sheet.remark(Text("Governing: ", "Maßgebend: ") + component.name + ".")
    sheet.publish("governing_component", component.id)
    hint, keys = component.hint, component.keys(beam.prefix)
    sheet.check("moment", MOMENT_RESISTANCE, moment_utilisation(M_j_Ed, M_j_Rd), hint=hint, keys=keys)
    return MomentCheck(M_j_Ed, M_j_Rd, component, N_m, N_pl)


@clause(EN_1993_1_8, "6.2.7.1")
def check_axial_force(
    sheet: Sheet, context: JointContext, zone: CompressionZone, tension: Resistance, moment: MomentCheck
) -> Condition:
    """Returns where the axial force is too large for the rules on stiffness and rotation."""
    beam, forces, N, M = context.beam, context.forces, context.forces.N, context.forces.M
    panel = [context.support.panel] if context.support and context.support.panel else []
    limits = {level: (*zone.at[level].resistances, *panel) for level in LEVELS}
    compression = axial_resistance(sheet, beam, "N_j,c", limits, _COMPRESSION_RESISTANCE, id="N_j_c_Rd")
    N_j_Rd = sheet.let("N_j,Rd", where(N >= 0, tension.line, compression.line), KN, id="N_j_Rd")
    case = worst_case(N, N_j_Rd)
    component = (tension if value_in(N, case) >= 0 else compression).governing(case)
    # Rows on one side of the axis carry a tension only together with a moment.
    effect = N if (tension.line > 0).any() else N - moment.N_m
    hint, keys = component.hint, component.keys(beam.prefix)
    sheet.check("axial", AXIAL_RESISTANCE, effect, N_j_Rd, hint=hint, keys=keys)
    is_large = abs(N) > SMALL_AXIAL_FORCE * moment.N_pl
    sheet.state(is_large, _LARGE if is_large.any() else _SMALL)
    with sheet.when(is_large):
        sheet.warn("large-axial-force", _NO_STIFFNESS)
        # Both resistances belong to forces on the beam's axis, so the moment is taken about that axis.
        both = interaction(abs(M), moment.M_j_Rd, abs(N), N_j_Rd)
        hint, keys = moment.governing.hint, moment.governing.keys(beam.prefix)
        sheet.check("moment_axial", MOMENT_AND_AXIAL, both, hint=hint, keys=keys)
    check_web_under_both_flanges(sheet, context, zone)
    traced = (N, M, moment.M_j_Rd, tension.line, compression.line, moment.N_pl, beam.arm(forces.compression))
    for id, line in zip(TRACES, traced, strict=True):
        sheet.trace(id, line)
    return is_large


@clause(STATICS)
def axial_resistance(
    sheet: Sheet,
    beam: BeamEnd,
    symbol: str,
    limits: Mapping[Level, Sequence[Resistance]],
    caption: Text,
    id: str,
) -> Resistance:
    """The force on the beam's axis under which either flange reaches the least of its limits."""
    if beam.arms is None:
        distinct = tuple({each.line: each for level in LEVELS for each in limits[level]}.values())
        line = sheet.let(f"{symbol},Rd", 2 * minimum(*(each.line for each in distinct)), KN, caption, id=id)
        return Resistance(line, distinct)
    by_flange = []
    for level in LEVELS:
        force = minimum(*(each.line for each in limits[level])) * beam.z_f / beam.arm(opposite(level))
        by_flange.append(Resistance(sheet.let(f"{symbol},{level[0]},Rd", force, KN), tuple(limits[level])))
    return weakest(sheet, f"{symbol},Rd", *by_flange, caption=caption, id=id)
