"""The shear force in the bolts (EN 1993-1-8, 6.2.2(2) and Table 3.4) and in the end plate."""

from dataclasses import replace
from itertools import pairwise

from calculations.joints.bolt_group import BoltGroup
from calculations.joints.moment.bolted.bolting import Bolting
from calculations.joints.moment.context import JointContext
from calculations.joints.moment.inputs.bolting import BoltedSide
from calculations.joints.moment.strength import MomentCheck
from calculations.sheet import EN_1993_1_8, GEOMETRY, OWN_METHOD, Line, Sheet, Text, clause, minimum, ratio
from calculations.sheet.units import KN, MM
from calculations.standards.en1993_1_8.bolt_rows import shear_resistance_in_tension_zone
from calculations.standards.en1993_1_8.bolts import shear_resistance_with_tension

SHEAR_RESISTANCE = Text("Shear resistance", "Querkrafttragfähigkeit")
_PLATE_SHEAR = Text("End plate in shear", "Stirnplatte mit Querkraft")
# Prying and an elastic distribution load a bolt ahead of the moment, but by far less than this factor.
_AHEAD = 10
_SMALL_MOMENT = Text(
    "Below a tenth of M_j,Rd the tension zone's bolts regain shear resistance in proportion (Table 3.4)",
    "Unter einem Zehntel von M_j,Rd gewinnen die Schrauben der Zugzone ihre Abschertragfähigkeit anteilig "
    "zurück (Tabelle 3.4)",
)
_HINT = Text(
    "More or larger bolts help, most of all on the compression side; against bearing, thicker parts.",
    "Mehr oder größere Schrauben helfen, vor allem auf der Druckseite; gegen Lochleibung dickere Bleche.",
)
_WORST_BOLT = Text(
    "Every bolt is given the bearing resistance of the worst placed one, for either direction of the shear "
    "force.",
    "Jede Schraube erhält die Lochleibungstragfähigkeit der ungünstigsten, für beide Richtungen der "
    "Querkraft.",
)


@clause(GEOMETRY)
def put_bolt_group(sheet: Sheet, context: JointContext, bolting: Bolting) -> BoltGroup:
    """The bolts with their smallest end distances and pitch."""
    rows, plies = sorted(bolting.rows, key=lambda row: row.y), list(bolting.plies)
    to_end = minimum(rows[0].place, bolting.h_p - rows[-1].place)
    caption = Text("Smallest distance to the plate's end", "Kleinster Abstand zum Plattenende")
    plies[0] = replace(plies[0], e_1=sheet.let("e_1,p", to_end, MM, caption))
    if (column := context.joint.column) and column.end is not None:
        caption = Text("Smallest distance to the column's end", "Kleinster Abstand zum Stützenende")
        plies[1] = replace(plies[1], e_1=sheet.found("e_1,c", rows[0].y - column.end, MM, caption))
    pitch = min((lower.place - upper.place for upper, lower in pairwise(rows)), key=float, default=None)
    p_1 = sheet.let("p_1", pitch, MM, Text("Smallest pitch", "Kleinster Lochabstand")) if pitch else None
    return BoltGroup(bolting.bolts, context.basis, plies, len(rows), bolting.w, p_1)


@clause(EN_1993_1_8, "6.2.2(2)")
def check_shear(
    sheet: Sheet,
    context: JointContext,
    bolting: Bolting,
    group: BoltGroup,
    tension_rows: int,
    moment: MomentCheck,
    tension_share: Line | None,
) -> None:
    """`tension_share` is how far an axial tension uses up the rows outside the tension zone."""
    inputs, table = context.beam.inputs, f"{context.beam.prefix}bolts"
    assert isinstance(inputs, BoltedSide)
    F_v_Rd = group.shear_resistance(
        sheet, through_thread=inputs.bolts.thread_in_shear_plane, key=f"{table}.thread_in_shear_plane"
    )
    bearings = [group.bearing_resistance(sheet, ply) for ply in group.plies]
    sheet.assume(_WORST_BOLT)
    n_r = sheet.given("n_r", group.n_1, caption=Text("Number of rows", "Anzahl der Reihen"))
    n_t = sheet.given("n_t", tension_rows, caption=Text("Rows in the tension zone", "Reihen in der Zugzone"))
    left = shear_resistance_with_tension(F_v_Rd, minimum(tension_share, 1)) if tension_share else F_v_Rd
    caption = Text("A bolt outside the tension zone", "Eine Schraube außerhalb der Zugzone")
    free = sheet.let("F_V,Rd", minimum(left, *bearings), KN, caption)
    resistance = 2 * (n_r - n_t) * free
    if bolting.options.shear_rows == "all":
        reduced = minimum(shear_resistance_in_tension_zone(F_v_Rd), *bearings)
        caption = Text("A bolt in tension", "Eine Schraube unter Zug")
        resistance += 2 * n_t * sheet.let("F_V,t,Rd", reduced, KN, caption)
    V_j_Rd = sheet.let("V_j,Rd", resistance, KN, SHEAR_RESISTANCE, id="V_j_Rd")
    if tension_rows and (_AHEAD * moment.M_j_Ed < moment.M_j_Rd).any():
        with sheet.clause(OWN_METHOD):
            used = sheet.let("κ_M", minimum(_AHEAD * ratio(moment.M_j_Ed, moment.M_j_Rd), 1))
            regained = used * V_j_Rd + (1 - used) * 2 * n_r * free
            V_j_Rd = sheet.let("V_j,M,Rd", regained, KN, _SMALL_MOMENT, id="V_j_M_Rd")
    keys = (f"{table}.size", f"{table}.rows", f"{table}.grade", "options.shear_rows")
    sheet.check("shear", SHEAR_RESISTANCE, context.forces.V, V_j_Rd, hint=_HINT, keys=keys)


@clause(EN_1993_1_8, "3.10.2")
def check_plate_shear(sheet: Sheet, context: JointContext, bolting: Bolting, group: BoltGroup) -> None:
    """Close rows can bear more than the plate beside them carries to the web."""
    places = sorted((row.place for row in bolting.rows), key=float)
    shorter_block = minimum(places[-1], bolting.h_p - places[0])
    with sheet.section(_PLATE_SHEAR):
        resistance = group.ply_shear_resistance(sheet, bolting.plate, bolting.h_p, shorter_block, n_2=2)
        hint = Text("A thicker plate helps.", "Eine dickere Platte hilft.")
        keys = (f"{context.beam.prefix}plate.thickness",)
        sheet.check("plate_shear", _PLATE_SHEAR, context.forces.V, resistance, hint=hint, keys=keys)
