"""A joint's rotational stiffness, and its class by stiffness."""

from collections.abc import Sequence
from math import inf

from calculations.joints.moment.compression import CompressionZone
from calculations.joints.moment.context import Curve, JointContext
from calculations.joints.moment.strength import MomentCheck
from calculations.sheet import EN_1993_1_8, Line, Sheet, Text, clause
from calculations.sheet.units import DEG, KNM_PER_RAD, MM, NO_UNIT
from calculations.standards.en1993_1_8.joint_classification import classify_by_stiffness
from calculations.standards.en1993_1_8.rotational_stiffness import (
    initial_stiffness,
    panel_coefficient,
    stiffness_for_elastic_analysis,
    stiffness_ratio,
    web_coefficient,
)

STIFFNESS = Text("Rotational stiffness", "Rotationssteifigkeit")
_INITIAL = Text("Initial stiffness", "Anfangssteifigkeit")
_NO_SPAN = Text(
    "The class by stiffness needs the beam's span.",
    "Für die Klassifizierung nach der Steifigkeit fehlt die Stützweite des Trägers.",
)
_NO_K_1 = Text(
    "The panel is stiffened or free of shear: k_1 = ∞.",
    "Das Schubfeld ist ausgesteift oder schubfrei: k_1 = ∞.",
)
_NO_K_2 = Text(
    "The web in compression is stiffened: k_2 = ∞.", "Der Steg mit Querdruck ist ausgesteift: k_2 = ∞."
)


@clause(EN_1993_1_8, "Table 6.11")
def column_coefficients(sheet: Sheet, context: JointContext, zone: CompressionZone, z: Line) -> list[Line]:
    """k_1 and k_2, as far as they are finite."""
    if (support := context.support) is None:
        return []
    column, level, finite = support.column, context.forces.compression, []
    if column.diagonal or support.panel is None:
        sheet.remark(_NO_K_1)
    else:
        k_1 = panel_coefficient(column.web_in_compression.A_v, support.beta, z)
        finite.append(sheet.let("k_1", k_1, MM, Text("Panel in shear", "Schubfeld"), id="k_1"))
    if (web := zone.at[level].web) is None or column.shape.is_stiffened(level):
        sheet.remark(_NO_K_2)
    else:
        k_2 = web_coefficient(column.web_in_compression, web.b_eff)
        finite.append(sheet.let("k_2", k_2, MM, Text("Web in compression", "Steg mit Querdruck"), id="k_2"))
    return finite


@clause(EN_1993_1_8, "6.3.1")
def rotational_stiffness(
    sheet: Sheet, context: JointContext, moment: MomentCheck, z: Line, coefficients: Sequence[Line]
) -> Curve:
    """For one load case, since no check depends on it."""
    M_Ed, M_Rd, E = moment.M_j_Ed, moment.M_j_Rd, context.beam.profile.E
    if not coefficients:
        caption = Text("No component deforms", "Keine Komponente verformt sich")
        S_ini = sheet.found("S_j,ini", inf, KNM_PER_RAD, caption, id="S_j_ini")
        sheet.highlight()
        return Curve(inf, float(M_Rd), float(M_Ed), 0.0, _stiffness_class(sheet, context, S_ini))
    S_ini = sheet.let("S_j,ini", initial_stiffness(E, z, coefficients), KNM_PER_RAD, _INITIAL, id="S_j_ini")
    sheet.highlight()
    caption = Text("Stiffness ratio", "Steifigkeitsverhältnis")
    mu = sheet.let("μ", stiffness_ratio(M_Ed, M_Rd), NO_UNIT, caption, id="mu")
    S_j = sheet.let("S_j", S_ini / mu, KNM_PER_RAD, Text("Secant stiffness", "Sekantensteifigkeit"), id="S_j")
    phi = sheet.let("φ_j", M_Ed / S_j, DEG, Text("Rotation", "Verdrehung"), id="phi_j")
    S_j_n = stiffness_for_elastic_analysis(S_ini, "beam-to-column" if context.support else "other joints")
    caption = Text("Stiffness for an elastic global analysis", "Steifigkeit für eine elastische Berechnung")
    sheet.let("S_j,n", S_j_n, KNM_PER_RAD, caption, id="S_j_n")
    return Curve(float(S_ini), float(M_Rd), float(M_Ed), float(phi), _stiffness_class(sheet, context, S_ini))


def _stiffness_class(sheet: Sheet, context: JointContext, S_ini: Line) -> tuple[float, float] | None:
    profile, span = context.beam.profile, context.beam.span
    if span is None:
        sheet.remark(_NO_SPAN)
        return None
    return classify_by_stiffness(sheet, S_ini, profile.E, profile.I_y, span, is_braced=context.is_braced)
