"""One beam welded to the column, from the components to the checks."""

from collections.abc import Iterator
from functools import partial

from calculations.joints.moment.beam.checks import check_beam
from calculations.joints.moment.beam.forces import FlangeForces
from calculations.joints.moment.beam.weld_reserve import weld_reserve
from calculations.joints.moment.classification import classify
from calculations.joints.moment.column.stiffeners import check_stiffeners
from calculations.joints.moment.column.welds import into_web, web_load
from calculations.joints.moment.components import (
    COLUMN_FLANGE,
    FLANGE_AT_END,
    WEB_TENSION,
    check_component,
    weakest,
)
from calculations.joints.moment.compression import CompressionZone, check_flange_zone, compression_zone
from calculations.joints.moment.context import ConnectionResult, Curve, JointContext, Support, at_both_flanges
from calculations.joints.moment.geometry import Level
from calculations.joints.moment.stiffness import STIFFNESS, column_coefficients, rotational_stiffness
from calculations.joints.moment.strength import (
    AXIAL_RESISTANCE,
    MOMENT_RESISTANCE,
    TENSION_RESISTANCE,
    MomentCheck,
    axial_resistance,
    check_axial_force,
    check_moment,
)
from calculations.joints.moment.welded.beam_welds import check_beam_welds, require_room_at_end
from calculations.joints.moment.welded.column_flange import require_width_and_welds
from calculations.joints.moment.welded.tension_plate import check_tension_plate
from calculations.joints.moment.welded.tension_zone import TensionZone, tension_zone
from calculations.joints.moment.welding import BEAM_WELDS, DETAILING, require_throats, strength_between
from calculations.sheet import EN_1993_1_8, OWN_METHOD, STATICS, Line, Quantity, Sheet, Text, clause
from calculations.sheet.quantity import Value, acts, at_least, maximum, minimum
from calculations.sheet.units import KN, KNM, MM, MRAD
from calculations.standards.en1993_1_8.rotation_capacity import welded_joint_capacity
from calculations.standards.en1993_1_8.rotational_stiffness import web_coefficient

_STIFFENED_WEB = Text(
    "The web in tension is stiffened: k_3 = ∞.", "Der Steg mit Querzug ist ausgesteift: k_3 = ∞."
)
_THROAT_NOT_USED = Text(
    "The top flange is butt-welded to the tension plate; the throat given for it is not used.",
    "Der Obergurt ist stumpf an das Zugblech geschweißt; die dafür angegebene Nahtdicke wird nicht "
    "verwendet.",
)


def connect_by_welds(sheet: Sheet, context: JointContext) -> ConnectionResult:
    beam, forces, support = context.beam, context.forces, context.support
    assert support is not None
    column = support.column
    with sheet.section(Text("Tension zone", "Zugzone")):
        pulled = at_both_flanges(
            sheet, context, forces.tension, partial(tension_zone, sheet, context, support)
        )
    zone = compression_zone(sheet, context)
    with sheet.section(MOMENT_RESISTANCE):
        with sheet.clause(EN_1993_1_8, "6.2.7.1(4)"):
            z = sheet.let("z_eq", beam.z_f, MM, Text("Lever arm", "Hebelarm"), id="z_eq")
            F_Rd = weakest(sheet, "F_Rd", *pulled[forces.tension].resistances, zone.limit, id="F_Rd")
            M_j_Rd = sheet.let("M_j,Rd", F_Rd.line * z, KNM, MOMENT_RESISTANCE, id="M_j_Rd")
        moment = check_moment(sheet, context, M_j_Rd, F_Rd.governing)
    with sheet.section(AXIAL_RESISTANCE), sheet.clause(STATICS):
        distinct = {id(each.line): each for level in pulled.values() for each in level.resistances}
        caption = TENSION_RESISTANCE + Text(": that of the weaker flange", ": die des schwächeren Gurts")
        weakest(sheet, "N_j,t,Rd", *distinct.values(), caption=caption, id="N_j_t_Rd")
        caption = TENSION_RESISTANCE + Text(
            ": both flanges share the force", ": Beide Gurte teilen sich die Kraft"
        )
        limits = {level: each.resistances for level, each in pulled.items()}
        tension = axial_resistance(sheet, beam, "N_j,t,2", limits, caption, id="N_j_t_both_Rd")
        is_large = check_axial_force(sheet, context, zone, tension, moment)
    with sheet.section(Text("Components under the flange forces", "Komponenten unter den Gurtkräften")):
        flanges = _check_components(sheet, context, z, pulled, zone)
    with sheet.section(BEAM_WELDS):
        parts = column.material, *(each.material for each in beam.flanges)
        strength = strength_between(sheet, context.basis, beam.inputs.welds.method, *parts)
        welds = check_beam_welds(sheet, context, strength, flanges)

        def under_moment(silent: Sheet, under: JointContext, share: Value) -> None:
            force = Line("F", share * F_Rd.line.value)
            check_beam_welds(silent, under, strength, FlangeForces(z, force, force))

        reserve = weld_reserve(sheet, context, strength, M_j_Rd, under_moment)
    on_web = web_load(sheet, context, zone, flanges, _web_tensions(context, support, pulled, flanges))
    check_stiffeners(
        sheet,
        context,
        zone,
        flanges,
        lambda level: _stiffener_tension(sheet, pulled[level], _pull(context, flanges, level), level),
        {level: each.flange.resistance for level, each in pulled.items() if each.flange},
    )
    if column.tension_plate and (N_t_Rd := pulled["top"].N_t_Rd):
        check_tension_plate(sheet, context, support, column.tension_plate, flanges, N_t_Rd)
        if isinstance(beam.inputs.welds.top_flange, float):
            sheet.warn("throat-not-used", _THROAT_NOT_USED)
    check_beam(sheet, context, zone, flanges)
    curve = None
    if sheet.is_printing:
        curve = _stiffness(sheet, context, support, zone, pulled[forces.tension], moment, z)

    def conclude() -> None:
        if sheet.is_printing:
            classify(
                sheet, context, moment, is_large, reserve, [], partial(_is_ductile, sheet, context, support)
            )
        with sheet.section(DETAILING):
            require_throats(sheet, context.basis, beam.welds_to(column.profile.t_f))
            for level, each in pulled.items():
                if (flange := each.bending_flange) and acts(pull := _pull(context, flanges, level)).any():
                    require_width_and_welds(sheet, context, level, flange.b_eff, pull, strength)
            require_room_at_end(sheet, context, column.overhang)

    pulls = [(beam.outer(level).shape.centre, _pull(context, flanges, level)) for level in pulled]
    return ConnectionResult(
        z, pulls, on_web, conclude, curve, welds, float(strength.f_d), is_line_section=True
    )


def _pull(context: JointContext, flanges: FlangeForces, level: Level) -> Quantity:
    return flanges.F_t if level == context.forces.tension else -flanges.F_c


def _web_tensions(
    context: JointContext, support: Support, pulled: dict[Level, TensionZone], flanges: FlangeForces
) -> Iterator[Quantity]:
    """Per length of the column's web."""
    for level, zone in pulled.items():
        if zone.b_eff and ((pull := _pull(context, flanges, level)) > 0).any():
            yield into_web(support.column, level, pull, zone.stiffeners_share) / zone.b_eff


@clause(STATICS)
def _check_components(
    sheet: Sheet, context: JointContext, z: Line, pulled: dict[Level, TensionZone], zone: CompressionZone
) -> FlangeForces:
    beam, forces = context.beam, context.forces
    couple = abs(forces.M) / z
    caption = Text("Force in the tension flange", "Kraft im Zuggurt")
    F_t = sheet.let("F_t,Ed", couple + beam.share(forces.N, forces.tension), KN, caption, id="F_t_Ed")
    caption = Text("Force in the compression flange", "Kraft im Druckgurt")
    F_c = sheet.let("F_c,Ed", couple - beam.share(forces.N, forces.compression), KN, caption, id="F_c_Ed")
    # A flange whose force is reversed is covered by the check of the axial force.
    pull, push = at_least(F_t, 0), at_least(F_c, 0)
    check_flange_zone(sheet, context, zone, push)
    with sheet.clause(EN_1993_1_8, "6.2.6.3"):
        check_component(sheet, WEB_TENSION, pull, pulled[forces.tension].web.line, beam.prefix)
    with sheet.clause(EN_1993_1_8, "6.2.6.4.3"):
        for level, force in ((forces.tension, F_t), (forces.compression, F_c)):
            # The column's flange bends away from a push as it does from a pull.
            if flange := pulled[level].bending_flange:
                check_component(sheet, COLUMN_FLANGE, force, flange.F_fc_Rd, beam.prefix)
                if flange.at_end:
                    check_component(sheet, FLANGE_AT_END, force, flange.at_end, beam.prefix)
    return FlangeForces(z, F_t, F_c)


@clause(OWN_METHOD)
def _stiffener_tension(sheet: Sheet, zone: TensionZone, pull: Quantity, level: Level) -> Quantity | None:
    if zone.stiffeners_share is None or zone.web_alone is None or zone.flange is None or not (pull > 0).any():
        return None
    caption = Text(
        "Tension in the stiffeners: their share, or what the column's web or flange cannot carry alone",
        "Zug in den Steifen: ihr Anteil oder das, was Steg oder Flansch der Stütze allein nicht tragen",
    )
    excess = pull - minimum(zone.web_alone, zone.flange.resistance)
    return sheet.let(f"F_st,{level[0]}", maximum(zone.stiffeners_share * pull, excess), KN, caption)


def _stiffness(
    sheet: Sheet,
    context: JointContext,
    support: Support,
    zone: CompressionZone,
    pulled: TensionZone,
    moment: MomentCheck,
    z: Line,
) -> Curve:
    with sheet.section(STIFFNESS):
        coefficients = column_coefficients(sheet, context, zone, z)
        with sheet.clause(EN_1993_1_8, "Table 6.11"):
            if pulled.is_web_stiffened or pulled.b_eff is None:
                sheet.remark(_STIFFENED_WEB)
            else:
                k_3 = web_coefficient(support.column.web_in_tension, pulled.b_eff)
                coefficients.append(
                    sheet.let("k_3", k_3, MM, Text("Web in tension", "Steg mit Querzug"), id="k_3")
                )
        return rotational_stiffness(sheet, context, moment, z, coefficients)


def _is_ductile(sheet: Sheet, context: JointContext, support: Support) -> bool:
    shape, forces = support.column.shape, context.forces
    if shape.is_stiffened(forces.tension) or shape.diagonal:
        return False
    h_b = context.beam.profile.h + (context.beam.haunch.depth if context.beam.haunch else 0)
    capacity = welded_joint_capacity(support.column.profile.h, h_b, shape.is_stiffened(forces.compression))
    caption = Text(
        "Rotation capacity; compare it with what the analysis needs",
        "Rotationskapazität; mit dem Bedarf der Tragwerksberechnung vergleichen",
    )
    sheet.let("φ_Cd", capacity, MRAD, caption, id="phi_Cd")
    return True
