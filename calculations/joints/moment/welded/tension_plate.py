"""The tension plate, which continues the top flange across the column's end, and its welds to the column."""

from calculations.joints.moment.beam.forces import FlangeForces
from calculations.joints.moment.column.parts import PlatePart
from calculations.joints.moment.column.stiffeners import forces_in_flange_plane, past_the_web
from calculations.joints.moment.components import TENSION_PLATE, Resistance, check_component
from calculations.joints.moment.context import JointContext, Support
from calculations.joints.moment.welding import check_weld, strength_between
from calculations.sections.design_basis import DesignBasis
from calculations.sheet import EN_1993_1_1, STATICS, Line, Sheet, Text, at_least, clause, maximum, minimum
from calculations.sheet.units import KN, N_PER_MM
from calculations.standards.en1993_1_1.section_resistance import tension_resistance
from calculations.standards.en1993_1_8.fillet_welds import WeldForces


@clause(EN_1993_1_1, "6.2.3")
def plate_in_tension(sheet: Sheet, basis: DesignBasis, plate: PlatePart) -> Resistance:
    A, steel = plate.b * plate.t, plate.material
    N_t_Rd = minimum(
        tension_resistance(A, steel.f_y, basis.gamma_M0), 0.9 * A * steel.f_u / basis.gamma_M2_net
    )
    return Resistance(sheet.let("N_t,z,Rd", N_t_Rd, KN, TENSION_PLATE.name, id="N_t_z_Rd"), TENSION_PLATE)


@clause(STATICS)
def check_tension_plate(
    sheet: Sheet,
    context: JointContext,
    support: Support,
    plate: PlatePart,
    flanges: FlangeForces,
    N_t_Rd: Line,
) -> None:
    """In compression it is part of the compression zone; its welds are checked here for both signs."""
    column, profile = support.column, support.column.profile
    with sheet.section(TENSION_PLATE.name):
        if column.stiffeners and column.stiffeners.carry_all:
            flanges = forces_in_flange_plane(sheet, context, column, flanges)
        pull = flanges.F_t if context.forces.tension == "top" else -flanges.F_c
        F_z = sheet.let("F_z,Ed", pull, KN, Text("Force in the plate", "Kraft im Blech"), id="F_z_Ed")
        with sheet.clause(EN_1993_1_1, "6.2.3"):
            check_component(sheet, TENSION_PLATE, at_least(F_z, 0), N_t_Rd, "")
        at_flange, at_web = plate.welds
        if at_flange.a is None and at_web.a is None:
            return
        strength = strength_between(sheet, context.basis, column.weld_method, plate.material, column.material)
        caption = Text("Force on each of its welds", "Kraft auf jede seiner Nähte")
        F = sheet.let("F_z,w,Ed", past_the_web(column, abs(F_z)), KN, caption)
        if at_flange.a is not None:
            across = sheet.let("q_x", F / (2 * minimum(plate.b, profile.b)), N_PER_MM, at_flange.name)
            check_weld(sheet, at_flange, strength, WeldForces(across=across))
        if at_web.a is not None:
            from_both = maximum(support.beta, 1) * F if (support.beta > 1).any() else F
            along = sheet.let("q_∥", from_both / (2 * profile.d), N_PER_MM, at_web.name)
            check_weld(sheet, at_web, strength, WeldForces(along=along))
