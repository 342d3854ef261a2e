"""The shear force in the bolts (EN 1993-1-8, 6.2.2(2) and Table 3.4) and in the end plate."""

from dataclasses import dataclass
from itertools import pairwise

from calculations.joints.moment.bolted.bolting import Bolting, Clamped
from calculations.joints.moment.context import JointContext
from calculations.joints.moment.inputs.bolting import BoltedSide
from calculations.joints.moment.strength import MomentCheck
from calculations.sheet import EN_1993_1_1, EN_1993_1_8, Constant, Line, Sheet, Text, minimum, ratio, sqrt
from calculations.sheet.units import KN, MM, MM2, NO_UNIT
from calculations.standards.en1993_1_8.bolts import bearing_factor, bearing_resistance, shear_resistance

SHEAR_RESISTANCE = Text("Shear resistance", "Querkrafttragfähigkeit")
_PLATE_SHEAR = Text("End plate in shear", "Stirnplatte mit Querkraft")
_ALPHA_V_SHANK = 0.6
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


@dataclass(frozen=True)
class Spacings:
    """Along the joint: the least distance to each part's end, and the least pitch, where there is one."""

    ends: dict[str, Line]
    pitch: Line | None


def put_spacings(sheet: Sheet, context: JointContext, bolting: Bolting) -> Spacings:
    rows = sorted(bolting.rows, key=lambda row: row.y)
    to_end = minimum(rows[0].place, bolting.h_p - rows[-1].place)
    ends = {
        "plate": sheet.let(
            "e_1,p",
            to_end,
            MM,
            Text("Least distance to the plate's end", "Kleinster Abstand zum Plattenende"),
        )
    }
    if (column := context.joint.column) and column.end is not None:
        ends["flange"] = sheet.found(
            "e_1,c",
            rows[0].y - column.end,
            MM,
            Text("Least distance to the column's end", "Kleinster Abstand zum Stützenende"),
        )
    pitches = [lower.place - upper.place for upper, lower in pairwise(rows)]
    pitch = (
        sheet.let("p_1", min(pitches, key=float), MM, Text("Least pitch", "Kleinster Lochabstand"))
        if pitches
        else None
    )
    return Spacings(ends, pitch)


def check_shear(
    sheet: Sheet,
    context: JointContext,
    bolting: Bolting,
    spacings: Spacings,
    tension_rows: int,
    moment: MomentCheck,
    tension_share: Line | None,
) -> None:
    """`tension_share` is how far an axial tension uses up the rows outside the tension zone."""
    F_v = _bolt_in_shear(sheet, context, bolting)
    bearings = [_bearing(sheet, context, bolting, spacings, part) for part in bolting.clamped]
    sheet.assume(_WORST_BOLT)
    with sheet.clause(EN_1993_1_8, "6.2.2(2)"):
        rows = sheet.given("n_r", len(bolting.rows), NO_UNIT, Text("Rows", "Reihen"))
        caption = Text("Rows in the tension zone", "Reihen in der Zugzone")
        pulled = sheet.given("n_t", tension_rows, NO_UNIT, caption)
        left = F_v if tension_share is None else (1 - minimum(tension_share, 1) / 1.4) * F_v
        caption = Text("A bolt outside the tension zone", "Eine Schraube außerhalb der Zugzone")
        free = sheet.let("F_V,Rd", minimum(left, *bearings), KN, caption)
        resistance = 2 * (rows - pulled) * free
        if bolting.options.shear_rows == "all":
            reduced = minimum(Constant(0.4) / 1.4 * F_v, *bearings)
            resistance += (
                2
                * pulled
                * sheet.let("F_V,t,Rd", reduced, KN, Text("A bolt in tension", "Eine Schraube unter Zug"))
            )
        V_j_Rd = sheet.let("V_j,Rd", resistance, KN, SHEAR_RESISTANCE, id="V_j_Rd")
        if tension_rows and (_AHEAD * moment.M_j_Ed < moment.M_j_Rd).any():
            used = sheet.let("κ_M", minimum(_AHEAD * ratio(moment.M_j_Ed, moment.M_j_Rd), 1), NO_UNIT)
            regained = used * V_j_Rd + (1 - used) * 2 * rows * free
            V_j_Rd = sheet.let("V_j,M,Rd", regained, KN, _SMALL_MOMENT, id="V_j_M_Rd")
        keys = tuple(context.beam.prefix + key for key in ("bolts.size", "bolts.rows", "bolts.grade"))
        sheet.check(
            "shear",
            SHEAR_RESISTANCE,
            context.forces.V,
            V_j_Rd,
            hint=_HINT,
            keys=(*keys, "options.shear_rows"),
        )


def check_plate_shear(sheet: Sheet, context: JointContext, bolting: Bolting) -> None:
    """Close rows can bear more than the plate beside them carries to the web."""
    basis, plate, h_p, d_0, n = (
        context.basis,
        bolting.plate,
        bolting.h_p,
        bolting.bolts.d_0,
        len(bolting.rows),
    )
    t, f_y, f_u = plate.t, plate.material.f_y, plate.material.f_u
    places = sorted((row.place for row in bolting.rows), key=float)
    with sheet.section(_PLATE_SHEAR):
        with sheet.clause(EN_1993_1_1, "6.2.6"):
            caption = Text("Both sides of the web", "Beiderseits des Stegs")
            gross = sheet.let("V_p,g,Rd", 2 * h_p * t * f_y / (sqrt(3) * basis.gamma_M0), KN, caption)
            caption = Text("Through the holes", "Durch die Löcher")
            net = sheet.let(
                "V_p,n,Rd", 2 * (h_p - n * d_0) * t * f_u / (sqrt(3) * basis.gamma_M2), KN, caption
            )
        with sheet.clause(EN_1993_1_8, "3.10.2"):
            A_nv = sheet.let("A_nv", (minimum(places[-1], h_p - places[0]) - (n - 0.5) * d_0) * t, MM2)
            A_nt = sheet.let("A_nt", (plate.e - d_0 / 2) * t, MM2)
            torn = 2 * (f_u * A_nt / basis.gamma_M2 + f_y * A_nv / (sqrt(3) * basis.gamma_M0))
            caption = Text("Block tearing, in the worse direction", "Blockversagen, ungünstigere Richtung")
            block = sheet.let("V_eff,1,Rd", torn, KN, caption)
            resistance = sheet.least("V_p,Rd", gross, net, block, id="V_p_Rd")
            hint = Text("A thicker plate helps.", "Eine dickere Platte hilft.")
            keys = (f"{context.beam.prefix}plate.thickness",)
            sheet.check("plate_shear", _PLATE_SHEAR, context.forces.V, resistance, hint=hint, keys=keys)


def _bolt_in_shear(sheet: Sheet, context: JointContext, bolting: Bolting) -> Line:
    inputs, bolts = context.beam.inputs, bolting.bolts
    assert isinstance(inputs, BoltedSide)
    key = f"{context.beam.prefix}bolts.thread_in_shear_plane"
    with sheet.clause(EN_1993_1_8, "Table 3.4"):
        if inputs.bolts.thread_in_shear_plane:
            caption = Text("Thread in the shear plane", "Gewinde in der Scherfuge")
            alpha_v, area = (
                sheet.given("α_v", bolts.bolt.alpha_v_thread, NO_UNIT, caption, key=key),
                bolts.A_s,
            )
        else:
            alpha_v = sheet.given(
                "α_v",
                _ALPHA_V_SHANK,
                NO_UNIT,
                Text("Shank in the shear plane", "Schaft in der Scherfuge"),
                key=key,
            )
            area = sheet.found("A", bolts.bolt.A, MM2, Text("Area of the shank", "Schaftquerschnitt"))
    return shear_resistance(sheet, alpha_v, bolts.f_ub, area, context.basis.gamma_M2)


def _bearing(
    sheet: Sheet, context: JointContext, bolting: Bolting, spacings: Spacings, part: Clamped
) -> Line:
    bolts, f_u = bolting.bolts, part.material.f_u
    ends = [spacings.ends[part.id]] if part.id in spacings.ends else []
    pitches = [spacings.pitch] if spacings.pitch else []
    with sheet.ids(f"_{part.id}"):
        factor = bearing_factor(
            sheet, bolts.d_0, bolts.f_ub / f_u, ends=ends, pitches=pitches, e_2=part.e, p_2=bolting.w
        )
        return bearing_resistance(
            sheet,
            part.symbol,
            part.name,
            factor,
            f_u=f_u,
            d=bolts.d,
            t=part.t,
            gamma_M2=context.basis.gamma_M2,
        )
