"""The joint under its moment and axial force: EN 1993-1-8, 6.2.7.1."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from calculations.joints.moment.beam.end import BeamEnd, opposite
from calculations.joints.moment.column.web_axial import check_web_under_both_flanges
from calculations.joints.moment.components import Component, Resistance, weakest, worst_case
from calculations.joints.moment.compression import CompressionZone
from calculations.joints.moment.context import JointContext
from calculations.joints.moment.geometry import LEVELS, Level
from calculations.sheet import (
    EN_1993_1_8,
    Condition,
    Constant,
    Line,
    Sheet,
    Text,
    maximum,
    minimum,
    ratio,
    where,
)
from calculations.sheet.units import KN, KNM

MOMENT_RESISTANCE = Text("Moment resistance", "Momententragfähigkeit")
AXIAL_RESISTANCE = Text("Axial resistance", "Normalkrafttragfähigkeit")
TENSION_RESISTANCE = Text("Resistance to tension", "Zugtragfähigkeit")
SMALL_AXIAL_FORCE = 0.05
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
    "Rotationskapazität "
    "(EN 1993-1-8, 6.3.1(4) und 6.4.1(2)) gelten dort nicht; die angegebene Steifigkeit gilt für reine "
    "Biegung.",
)


@dataclass(frozen=True)
class MomentCheck:
    M_j_Ed: Line
    M_j_Rd: Line
    governing: Component
    N_m: Line
    """The tension that M_j,Ed includes."""
    N_pl: Line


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
    with sheet.clause(EN_1993_1_8, "6.2.7.1(2)"):
        N_pl = sheet.let("N_pl,b,Rd", beam.profile.A * beam.profile.f_y / context.basis.gamma_M0, KN)
        small = minimum(maximum(forces.N, 0), SMALL_AXIAL_FORCE * N_pl)
        if z is not None and (opens := small * (z - arm) > abs(forces.M)).any():
            small = where(opens, abs(forces.M) / (z - arm), small)
        N_m = sheet.let("N_M,Ed", small, KN, _WITH_MOMENT)
    with sheet.clause(EN_1993_1_8, "6.2.7.1(1)"):
        elastic = Text("Elastic moment resistance", "Elastische Momententragfähigkeit")
        sheet.let("M_j,el,Rd", Constant(2) / 3 * M_j_Rd, KNM, elastic, id="M_j_el_Rd")
        caption = Text(
            "Moment about the centre of compression; a compressive force gives no relief",
            "Moment um den Druckpunkt; eine Druckkraft wird nicht entlastend angesetzt",
        )
        M_j_Ed = sheet.let("M_j,Ed", abs(forces.M) + N_m * arm, KNM, caption, id="M_j_Ed")
        component = governing(worst_case(M_j_Ed, M_j_Rd))
        sheet.remark(Text("Governing: ", "Maßgebend: ") + component.name + ".")
        sheet.publish("governing_component", component.id)
        sheet.check(
            "moment", MOMENT_RESISTANCE, M_j_Ed, M_j_Rd, hint=component.hint, keys=component.keys(beam.prefix)
        )
    return MomentCheck(M_j_Ed, M_j_Rd, component, N_m, N_pl)


def check_axial_force(
    sheet: Sheet, context: JointContext, zone: CompressionZone, tension: Resistance, moment: MomentCheck
) -> Condition:
    """Returns where the axial force is too large for the rules on stiffness and rotation."""
    beam, forces = context.beam, context.forces
    compression = _compression_resistance(sheet, context, zone)
    with sheet.clause(EN_1993_1_8, "6.2.7.1"):
        N_j_Rd = sheet.let("N_j,Rd", where(forces.N >= 0, tension.line, compression.line), KN, id="N_j_Rd")
        case = worst_case(forces.N, N_j_Rd)
        is_pulled = (forces.N.value >= 0).flat[case]
        component = (tension if is_pulled else compression).governing(case)
        # Rows on one side of the axis carry a tension only together with a moment.
        effect = forces.N if (tension.line > 0).any() else forces.N - moment.N_m
        sheet.check(
            "axial", AXIAL_RESISTANCE, effect, N_j_Rd, hint=component.hint, keys=component.keys(beam.prefix)
        )
    with sheet.clause(EN_1993_1_8, "6.2.7.1(2)"):
        is_large = abs(forces.N) > SMALL_AXIAL_FORCE * moment.N_pl
        with sheet.when(
            ~is_large,
            Text("Eq. 6.24 is not needed.", "Gl. 6.24 ist nicht erforderlich."),
        ):
            pass
    with sheet.clause(EN_1993_1_8, "Eq. 6.24"), sheet.when(is_large, _LARGE):
        sheet.warn("large-axial-force", _NO_STIFFNESS)
        # Both resistances belong to forces on the beam's axis, so the moment is taken about that axis.
        interaction = ratio(abs(forces.M), moment.M_j_Rd) + ratio(abs(forces.N), N_j_Rd)
        sheet.check(
            "moment_axial",
            MOMENT_AND_AXIAL,
            interaction,
            hint=moment.governing.hint,
            keys=moment.governing.keys(beam.prefix),
        )
    check_web_under_both_flanges(sheet, context, zone)
    traces = {
        "N": forces.N,
        "M": forces.M,
        "M_j_Rd": moment.M_j_Rd,
        "N_j_t_Rd": tension.line,
        "N_j_c_Rd": compression.line,
    }
    for id, line in (traces | {"N_pl": moment.N_pl, "arm": beam.arm(forces.compression)}).items():
        sheet.trace(id, line)
    return is_large


def _compression_resistance(sheet: Sheet, context: JointContext, zone: CompressionZone) -> Resistance:
    beam, support = context.beam, context.support
    panel = [support.panel] if support and support.panel else []
    caption = Text("Resistance to compression", "Drucktragfähigkeit")
    limits = {level: (*zone.at[level].resistances, *panel) for level in LEVELS}
    return axial_resistance(sheet, beam, "N_j,c", limits, caption, id="N_j_c_Rd")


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
