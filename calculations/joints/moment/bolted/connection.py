"""One beam's bolted end plate, from the components to the checks."""

from functools import partial

from calculations.joints.moment.beam.checks import check_beam
from calculations.joints.moment.beam.weld_reserve import weld_reserve
from calculations.joints.moment.bolted.beam_welds import check_beam_welds
from calculations.joints.moment.bolted.bolting import Bolting, put_bolting
from calculations.joints.moment.bolted.column_flange import (
    column_flange_t_stubs,
    stiffener_tension,
    web_tensions,
)
from calculations.joints.moment.bolted.detailing import detail_bolting
from calculations.joints.moment.bolted.end_plate import end_plate_t_stubs
from calculations.joints.moment.bolted.moment_resistance import (
    MomentResistance,
    moment_resistance,
    rows_alone,
)
from calculations.joints.moment.bolted.row_forces import (
    forces_at_resistance,
    lever_arm,
    pulls_on_support,
    row_forces,
)
from calculations.joints.moment.bolted.shear import (
    SHEAR_RESISTANCE,
    check_plate_shear,
    check_shear,
    put_bolt_group,
)
from calculations.joints.moment.bolted.springs import equivalent_spring
from calculations.joints.moment.bolted.tension_resistance import tension_resistance
from calculations.joints.moment.classification import classify
from calculations.joints.moment.column.stiffeners import check_stiffeners
from calculations.joints.moment.column.welds import web_load
from calculations.joints.moment.components import COLUMN_FLANGE, END_PLATE
from calculations.joints.moment.compression import check_flange_zone, compression_zone
from calculations.joints.moment.context import ConnectionResult, JointContext, RowFigures
from calculations.joints.moment.inputs.bolting import BoltedOptions
from calculations.joints.moment.inputs.reinforcement import BackingPlatesInput
from calculations.joints.moment.stiffness import STIFFNESS, column_coefficients, rotational_stiffness
from calculations.joints.moment.strength import (
    AXIAL_RESISTANCE,
    MOMENT_RESISTANCE,
    check_axial_force,
    check_moment,
)
from calculations.joints.moment.welding import BEAM_WELDS, DETAILING, strength_between
from calculations.sheet import EN_1993_1_8, Sheet, Text
from calculations.standards.en1993_1_8.bolt_rows import thickness_for_rotation_capacity

_PRYING = Text(
    "Prying forces are assumed to arise (EN 1993-1-8, Table 6.2, note 1).",
    "Es werden Abstützkräfte angenommen (EN 1993-1-8, Tabelle 6.2, Anmerkung 1).",
)
_PRESSED = Text(
    "The axial compression adds to the force in the compression zone.",
    "Die Druckkraft erhöht die Kraft in der Druckzone.",
)
_DUCTILE = Text(
    "Bending of a thin plate governs, and gives rotation capacity for a plastic global analysis.",
    "Die Biegung eines dünnen Blechs ist maßgebend und gibt Rotationskapazität für eine plastische "
    "Tragwerksberechnung.",
)


def connect_by_end_plate(
    options: BoltedOptions, backing: BackingPlatesInput | None, sheet: Sheet, context: JointContext
) -> ConnectionResult:
    bolting = put_bolting(sheet, context, options, backing)
    if options.prying == "assumed":
        sheet.assume(_PRYING)
    parts = [end_plate_t_stubs(sheet, context, bolting)]
    if context.support:
        parts.append(column_flange_t_stubs(sheet, context, context.support, bolting))
    zone = compression_zone(sheet, context, bolting.projections)
    with sheet.section(MOMENT_RESISTANCE):
        alone = rows_alone(sheet, bolting, parts)
        resistance = moment_resistance(sheet, context, bolting, parts, alone, zone.limit)
        z = lever_arm(sheet, context, resistance)
        moment = check_moment(sheet, context, resistance.M_j_Rd, lambda case: resistance.limiting(case)[0], z)
    with sheet.section(AXIAL_RESISTANCE):
        tension = tension_resistance(sheet, context, bolting, parts, alone)
        is_large = check_axial_force(sheet, context, zone, tension.resistance, moment)
    with sheet.section(Text("Forces in the rows", "Kräfte in den Reihen")):
        forces = row_forces(sheet, context, bolting, resistance, moment, z, tension)
        # Above 5 %, Eq. 6.24 covers this.
        if (is_pressed := (context.forces.N < 0) & ~is_large).any():
            with sheet.when(is_pressed, _PRESSED):
                check_flange_zone(sheet, context, zone, forces.flanges.F_c)
    with sheet.section(SHEAR_RESISTANCE):
        group = put_bolt_group(sheet, context, bolting)
        check_shear(sheet, context, bolting, group, len(resistance.rows), moment, forces.tension_share)
        check_plate_shear(sheet, context, bolting, group)
    with sheet.section(BEAM_WELDS):
        materials = (bolting.material, *(flange.material for flange in context.beam.flanges))
        strength = strength_between(sheet, context.basis, context.beam.inputs.welds.method, *materials)
        check_welds = partial(check_beam_welds, bolting=bolting, plate=parts[0], strength=strength)
        welds = check_welds(sheet, context, forces=forces)
        reserve = weld_reserve(
            sheet,
            context,
            strength,
            resistance.M_j_Rd,
            lambda scrap, under, share: check_welds(
                scrap, under, forces=forces_at_resistance(resistance, z, share)
            ),
        )
    on_web = web_load(sheet, context, zone, forces.flanges, web_tensions(sheet, parts[-1], forces))
    check_stiffeners(
        sheet, context, zone, forces.flanges, partial(stiffener_tension, sheet, parts[-1], forces)
    )
    check_beam(sheet, context, zone, forces.flanges)
    curve = None
    if sheet.is_printing and resistance.rows:
        with sheet.section(STIFFNESS):
            z_eq, k_eq = equivalent_spring(sheet, context, bolting, parts, resistance.rows)
            coefficients = [*column_coefficients(sheet, context, zone, z_eq), k_eq]
            curve = rotational_stiffness(sheet, context, moment, z_eq, coefficients)

    def conclude() -> None:
        if sheet.is_printing:
            is_ductile = partial(_is_ductile, sheet, bolting, resistance)
            classify(sheet, context, moment, is_large, reserve, [bolting.material], is_ductile)
        with sheet.section(DETAILING):
            detail_bolting(sheet, context, bolting, group)

    effective = {each.row.number: each.F for each in resistance.rows}
    rows = [
        RowFigures(number, alone[number].line, effective.get(number), force)
        for number, force in forces.rows.items()
    ]
    pulls = pulls_on_support(context, bolting, forces)
    return ConnectionResult(z, pulls, on_web, conclude, curve, welds, float(strength.f_d), rows)


def _is_ductile(sheet: Sheet, bolting: Bolting, resistance: MomentResistance) -> bool:
    if not set(resistance.limiting()) <= {END_PLATE, COLUMN_FLANGE}:
        return False
    with sheet.clause(EN_1993_1_8, "6.4.2(2), Eq. 6.32"):
        return sheet.branch(bolting.is_any_thin(thickness_for_rotation_capacity), _DUCTILE)
