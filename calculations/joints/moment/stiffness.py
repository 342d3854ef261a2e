"""Rotational stiffness and the joint's classes: EN 1993-1-8, 6.3 and 5.2."""

from collections.abc import Sequence
from math import inf, isclose

from calculations.joints.moment.beam.end import square_to_face
from calculations.joints.moment.column.web import WebZone
from calculations.joints.moment.compression import CompressionZone, haunch_gain
from calculations.joints.moment.context import Curve, JointContext
from calculations.joints.moment.strength import MomentCheck
from calculations.sheet import (
    EN_1993_1_8,
    Condition,
    Constant,
    Line,
    Quantity,
    Sheet,
    Text,
    minimum,
    total,
    where,
)
from calculations.sheet.units import DEG, KNM, KNM_PER_RAD, MM, NO_UNIT
from calculations.standards.en1993_1_8.column_web import Web

STIFFNESS = Text("Rotational stiffness", "Rotationssteifigkeit")
CLASSES = Text("Classification", "Klassifizierung")
PSI = 2.7
_INITIAL = Text("Initial stiffness", "Anfangssteifigkeit")
_NO_SPAN = Text(
    "The class by stiffness needs the beam's span.",
    "Für die Klassifizierung nach der Steifigkeit fehlt die Stützweite des Trägers.",
)
_CLASSED_BY = {
    "stiffness_class": Text("Class by stiffness: ", "Klasse nach der Steifigkeit: "),
    "strength_class": Text("Class by strength: ", "Klasse nach der Tragfähigkeit: "),
}
_CLASS_NAMES = {
    "rigid": Text("rigid", "starr"),
    "semi-rigid": Text("semi-rigid", "verformbar"),
    "pinned": Text("nominally pinned", "gelenkig"),
    "full-strength": Text("full-strength", "volltragfähig"),
    "partial-strength": Text("partial-strength", "teiltragfähig"),
}


def web_coefficient(web: Web, b_eff: Quantity) -> Quantity:
    return 0.7 * b_eff * web.t / web.d


def column_coefficients(sheet: Sheet, context: JointContext, zone: CompressionZone, z: Line) -> list[Line]:
    """k_1 and k_2, as far as they are finite."""
    if (support := context.support) is None:
        return []
    column, level = support.column, context.forces.compression
    coefficients = []
    with sheet.clause(EN_1993_1_8, "Table 6.11"):
        if column.diagonal or support.panel is None:
            sheet.remark(
                Text(
                    "The panel is stiffened or free of shear: k_1 = ∞.",
                    "Das Schubfeld ist ausgesteift oder schubfrei: k_1 = ∞.",
                )
            )
        else:
            k_1 = 0.38 * column.web_in_compression.A_v / (support.beta * z)
            coefficients.append(sheet.let("k_1", k_1, MM, Text("Panel in shear", "Schubfeld"), id="k_1"))
        web: WebZone | None = zone.at[level].web
        if web is None or column.shape.is_stiffened(level):
            sheet.remark(
                Text(
                    "The web in compression is stiffened: k_2 = ∞.",
                    "Der Steg mit Querdruck ist ausgesteift: k_2 = ∞.",
                )
            )
        else:
            k_2 = web_coefficient(column.web_in_compression, web.b_eff)
            coefficients.append(
                sheet.let("k_2", k_2, MM, Text("Web in compression", "Steg mit Querdruck"), id="k_2")
            )
    return coefficients


def rotational_stiffness(
    sheet: Sheet, context: JointContext, moment: MomentCheck, z: Line, coefficients: Sequence[Line]
) -> Curve:
    """For one load case, since no check depends on it."""
    M_Ed, M_Rd = moment.M_j_Ed, moment.M_j_Rd
    if not coefficients:
        caption = Text("No component deforms", "Keine Komponente verformt sich")
        S_ini = sheet.found("S_j,ini", inf, KNM_PER_RAD, caption, id="S_j_ini")
        sheet.highlight()
        return Curve(inf, float(M_Rd), float(M_Ed), 0.0, _stiffness_class(sheet, context, S_ini))
    with sheet.clause(EN_1993_1_8, "6.3.1"):
        S_ini = sheet.let(
            "S_j,ini",
            context.beam.profile.E * z**2 / total(1 / k for k in coefficients),
            KNM_PER_RAD,
            _INITIAL,
            id="S_j_ini",
        )
        sheet.highlight()
        softening = where(M_Ed <= Constant(2) / 3 * M_Rd, 1, (1.5 * minimum(M_Ed / M_Rd, 1)) ** PSI)
        mu = sheet.let("μ", softening, NO_UNIT, Text("Stiffness ratio", "Steifigkeitsverhältnis"), id="mu")
        S_j = sheet.let(
            "S_j", S_ini / mu, KNM_PER_RAD, Text("Secant stiffness", "Sekantensteifigkeit"), id="S_j"
        )
        phi = sheet.let("φ_j", M_Ed / S_j, DEG, Text("Rotation", "Verdrehung"), id="phi_j")
    with sheet.clause(EN_1993_1_8, "Table 5.2"):
        caption = Text(
            "Stiffness for an elastic global analysis", "Steifigkeit für eine elastische Tragwerksberechnung"
        )
        sheet.let("S_j,n", S_ini / (2 if context.support else 3), KNM_PER_RAD, caption, id="S_j_n")
    return Curve(float(S_ini), float(M_Rd), float(M_Ed), float(phi), _stiffness_class(sheet, context, S_ini))


def _stiffness_class(sheet: Sheet, context: JointContext, S_ini: Line) -> tuple[float, float] | None:
    profile, span = context.beam.profile, context.beam.span
    if span is None:
        sheet.remark(_NO_SPAN)
        return None
    with sheet.clause(EN_1993_1_8, "5.2.2.5"):
        stiffness = profile.E * profile.I_y / span
        frame = (
            Text("Rigid in a braced frame", "Starr im unverschieblichen Rahmen")
            if context.is_braced
            else Text("Rigid in a sway frame", "Starr im verschieblichen Rahmen")
        )
        rigid = sheet.let(
            "S_j,sup", (8 if context.is_braced else 25) * stiffness, KNM_PER_RAD, frame, id="S_j_rigid"
        )
        pinned = sheet.let(
            "S_j,inf", 0.5 * stiffness, KNM_PER_RAD, Text("Pinned", "Gelenkig"), id="S_j_pinned"
        )
        _classify(sheet, "stiffness_class", S_ini, pinned, rigid, ("semi-rigid", "rigid"))
    return float(rigid), float(pinned)


def strength_class(sheet: Sheet, context: JointContext, M_j_Rd: Line) -> Line:
    """Returns the resistance of a full-strength joint."""
    members: list[Quantity] = [context.bending.M_pl_Rd]
    with sheet.clause(EN_1993_1_8, "5.2.3"):
        if haunch := context.beam.haunch:
            gain = haunch_gain(context, square_to_face(haunch.depth, context.beam.slope))
            caption = Text("Of the beam with its haunch", "Des Trägers mit Voute")
            members = [sheet.let("M_pl,h,Rd", members[0] + gain, KNM, caption)]
        if support := context.support:
            profile = support.column.profile
            M_c = sheet.let(
                "M_c,pl,Rd",
                profile.W_pl_y * profile.f_y / context.basis.gamma_M0,
                KNM,
                Text("Of the column", "Der Stütze"),
            )
            members.append(2 * M_c if support.column.shape.end is None else M_c)
        full = sheet.let("M_pl,min,Rd", minimum(*members), KNM, Text("Full strength", "Volltragfähigkeit"))
        _classify(sheet, "strength_class", M_j_Rd, 0.25 * full, full, ("partial-strength", "full-strength"))
    return full


def _classify(
    sheet: Sheet, id: str, value: Line, low: Quantity, high: Quantity, names: tuple[str, str]
) -> None:
    if isclose(value, high):
        # As where the beam's own flange governs: rounding must not decide the class.
        name, reason = names[1], Condition(True)
    elif value >= high:
        name, reason = names[1], (value >= high) & (value > low)
    elif value > low:
        name, reason = names[0], (value > low) & (value < high)
    else:
        name, reason = "pinned", (value <= low) & (value < high)
    sheet.branch(reason, _CLASSED_BY[id] + _CLASS_NAMES[name])
    sheet.highlight()
    sheet.publish(id, name)
