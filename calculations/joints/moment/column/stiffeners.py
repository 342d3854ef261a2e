"""The transverse stiffeners and their welds, under the force that they take from a beam's flange."""

from collections.abc import Callable, Mapping

from calculations.joints.moment.beam.forces import FlangeForces
from calculations.joints.moment.column.parts import ColumnPart, StiffenersPart
from calculations.joints.moment.compression import CompressionZone, flange_push
from calculations.joints.moment.context import JointContext, Support
from calculations.joints.moment.geometry import Level
from calculations.joints.moment.inputs.reinforcement import STIFFENERS
from calculations.joints.moment.welding import check_weld, strength_between
from calculations.sections.design_basis import DesignBasis
from calculations.sheet import (
    EN_1993_1_1,
    OWN_METHOD,
    STATICS,
    Line,
    Quantity,
    Sheet,
    Text,
    clause,
    maximum,
    sqrt,
)
from calculations.sheet.units import KN, MM, N_PER_MM
from calculations.standards.en1993_1_1.section_resistance import shear_resistance
from calculations.standards.en1993_1_8.fillet_welds import WeldForces

_HINT = Text("Thicker or wider stiffeners help.", "Dickere oder breitere Steifen helfen.")
_KEYS = ("stiffeners.thickness", "stiffeners.width")
_PER_STIFFENER = Text("Largest force in one stiffener", "Größte Kraft in einer Steife")
_IN_PAIR = Text(
    "Compression in the pair of stiffeners: its share, or what the column cannot carry alone",
    "Druck im Steifenpaar: sein Anteil oder das, was die Stütze allein nicht trägt",
)
_CONTACT = Text(
    "The stiffeners are fitted to bear on the column's flanges.",
    "Die Steifen sind an die Stützenflansche angepasst und liegen dort an.",
)


@clause(STATICS)
def forces_in_flange_plane(
    sheet: Sheet, context: JointContext, column: ColumnPart, flanges: FlangeForces
) -> FlangeForces:
    """The flange forces with the moment taken at the middle of the column's flange."""
    added = abs(context.forces.V) * column.profile.t_f / (2 * flanges.z)
    caption = Text("At the middle of the column's flange", "In der Mitte des Stützenflansches")
    F_t = sheet.let("N_R,t", flanges.F_t + added, KN, caption)
    return FlangeForces(flanges.z, F_t, sheet.let("N_R,c", flanges.F_c + added, KN, caption))


def past_the_web(column: ColumnPart, force: Quantity) -> Quantity:
    """The part of a force across the column's flange that does not go straight into its web."""
    profile = column.profile
    return force * (profile.b - 2 * profile.root - profile.t_w) / profile.b


@clause(OWN_METHOD)
def check_stiffeners(
    sheet: Sheet,
    context: JointContext,
    zone: CompressionZone,
    flanges: FlangeForces,
    shared_pull: Callable[[Level], Quantity | None],
    flange_alone: Mapping[Level, Line] | None = None,
) -> None:
    """`shared_pull` gives the tension in a pair of stiffeners where the web carries its share."""
    support, forces = context.support, context.forces
    if support is None or (stiffeners := support.column.stiffeners) is None:
        return
    with sheet.section(STIFFENERS):
        if stiffeners.carry_all:
            flanges = forces_in_flange_plane(sheet, context, support.column, flanges)
        pushes, pulls = [], []
        for level in filter(support.column.shape.has_stiffeners, (forces.compression, forces.tension)):
            push = flange_push(context, flanges, level)
            pull = -flanges.F_c if level == forces.compression else flanges.F_t
            web = zone.at[level].web
            if (push > 0).any():
                if web and web.stiffeners_share:
                    shared = web.in_stiffeners(push, (flange_alone or {}).get(level))
                    push = sheet.let(f"F_st,c,{level[0]}", shared, KN, _IN_PAIR)
                pushes.append(push)
            found = pull if stiffeners.carry_all else shared_pull(level)
            if found is not None and (found > 0).any():
                pulls.append(found)

        def per_stiffener(symbol: str, pairs: list[Quantity], caption: Text) -> Line:
            pair = maximum(*pairs, 0)
            in_pair = past_the_web(support.column, pair) if stiffeners.carry_all else pair
            return sheet.let(symbol, 0.5 * in_pair, KN, caption)

        F = through_weld = per_stiffener("F_st,Ed", pushes + pulls, _PER_STIFFENER)
        sheet.publish("F_st_Ed", F)
        if stiffeners.is_fitted:
            sheet.assume(_CONTACT)
            caption = Text("Largest tension in one stiffener", "Größte Zugkraft in einer Steife")
            through_weld = per_stiffener("F_st,t,Ed", pulls, caption)
        _check_stiffener(sheet, context.basis, support, stiffeners, F, through_weld)


@clause(STATICS)
def _check_stiffener(
    sheet: Sheet, basis: DesignBasis, support: Support, stiffeners: StiffenersPart, F: Line, F_w: Line
) -> None:
    """`F_w` is the part of `F` that passes through the weld at the flange."""
    plate, b_1, column = stiffeners.plate, stiffeners.b_1, support.column
    l_st, f_y = column.profile.h_w, plate.f_y
    caption = Text("Distance of the force from the web", "Abstand der Kraft vom Steg")
    e_F = sheet.let("e_F", plate.b - b_1 / 2, MM, caption)
    caption = Text("Couple along the flanges", "Kräftepaar längs der Flansche")
    H = sheet.let("H_st,Ed", F * e_F / l_st, KN, caption)
    along_web: Quantity = F
    if (support.beta > 1).any():
        caption = Text("Force along the web, from both beams", "Kraft längs des Stegs, aus beiden Trägern")
        along_web = sheet.let("F_st,w,Ed", maximum(support.beta, 1) * F, KN, caption)
    with sheet.clause(EN_1993_1_1, "6.2.1(5)"):
        effect = sheet.let("F_st,v,Ed", sqrt(F**2 + 3 * H**2), KN)
        resistance = sheet.let("N_st,1,Rd", b_1 * plate.t * f_y / basis.gamma_M0, KN)
        title = STIFFENERS + Text(", section at the flange", ", Querschnitt am Flansch")
        sheet.check("stiffener_flange_section", title, effect, resistance, hint=_HINT, keys=_KEYS)
    with sheet.clause(EN_1993_1_1, "6.2.6"):
        resistance = sheet.let("V_st,Rd", shear_resistance(l_st * plate.t, f_y, basis.gamma_M0), KN)
        title = STIFFENERS + Text(", section at the web", ", Querschnitt am Steg")
        sheet.check("stiffener_web_section", title, along_web, resistance, hint=_HINT, keys=_KEYS)
    at_flange, at_web = plate.welds
    if at_flange.a is None and at_web.a is None:
        return
    strength = strength_between(sheet, basis, column.weld_method, plate.material, column.material)
    if at_flange.a is not None:
        normal = sheet.let("q_⊥", F_w / (2 * b_1), N_PER_MM, at_flange.name)
        check_weld(sheet, at_flange, strength, WeldForces(normal, sheet.let("q_∥", H / (2 * b_1), N_PER_MM)))
    if at_web.a is not None:
        along = sheet.let("q_∥", along_web / (2 * (l_st - 2 * stiffeners.cope)), N_PER_MM, at_web.name)
        check_weld(sheet, at_web, strength, WeldForces(along=along))
