"""Lateral-torsional buckling: the critical moment, and the curve that applies."""

from functools import partial

import numpy as np

from calculations.mechanics.critical_moment import STABILITY_THEORY, height_factor, moment_factor
from calculations.mechanics.moment_diagram import NEGLIGIBLE, Mask, MomentDiagram, per_case
from calculations.members.beam_column.buckling_context import CANTILEVER, OTHER_SEGMENT, BucklingContext
from calculations.sections.resistance.context import ISectionContext
from calculations.sheet import (
    EN_1993_1_1,
    OWN_METHOD,
    PI,
    Citation,
    Condition,
    InputError,
    Line,
    Quantity,
    Sheet,
    Text,
    clause,
    maximum,
    minimum,
    sqrt,
    where,
)
from calculations.sheet.units import CM2, KN, KNM, NO_UNIT
from calculations.standards.buckling_rules import BucklingMode, Curve
from calculations.standards.en1993_1_1 import lateral_torsional_buckling as ltb

# C2 of a simply supported span, for a segment whose own moment diagram is not known.
_USUAL_C2 = {"uniform": 0.46, "point": 0.63}
# The values of C1 that go with it.
_USUAL_C1 = {"uniform": (0.0, 1.14), "point": (1.34, 1.37)}
_TITLE = Text("Lateral-torsional buckling", "Biegedrillknicken")
_RESTRAINED = Text("Restrained against lateral-torsional buckling", "Gegen Biegedrillknicken gehalten")
_C1 = Text(
    "From the buckling mode under the moment diagram, by iteration; warping, which raises it, is neglected",
    "Aus der Eigenform zum Momentenverlauf, durch Iteration; die günstig wirkende Verwölbung "
    "bleibt außer Ansatz",
)
_C2 = Text(
    "From the buckling modes with the load at its height and at the shear centre, by iteration",
    "Aus den Eigenformen mit Lastangriff in der gegebenen Höhe und im Schubmittelpunkt, durch Iteration",
)
_C2_UNKNOWN = Text(
    "The segment's load is not known: at least the value of a simply supported span, and no relief",
    "Die Last des Abschnitts ist nicht bekannt: mindestens der Wert des Einfeldträgers, keine Entlastung",
)
_C1_ALONE = Text(
    "C1 = {C1} is user-defined, and the moment diagram does not show the load that it stands for. With a "
    "load height, give the C2 that goes with it: 1.55 beside C1 = 2.58 for fixed ends, for example. Or leave "
    "C1 blank and give the whole moment diagram.",
    "C1 = {C1} ist benutzerdefiniert, und der Momentenverlauf zeigt die zugehörige Last nicht. Geben Sie bei "
    "einer Lastangriffshöhe auch das zugehörige C2 an, etwa 1,55 zu C1 = 2,58 bei beidseitiger Einspannung. "
    "Oder lassen Sie C1 leer und geben Sie den ganzen Momentenverlauf an.",
)
_SAME_SIDE = Text(
    "The load acts upwards, which reverses the effect of its height",
    "Die Last wirkt nach oben; das kehrt die Wirkung ihrer Angriffshöhe um",
)
_QUARTER = Text(
    "Moment at {share} of the length, over M_y,max", "Moment bei {share} der Länge, bezogen auf M_y,max"
)
_ESTIMATE = Text(
    "For comparison only: an estimate of C_1 from these three values",
    "Nur zum Vergleich: Näherung für C_1 aus diesen drei Werten",
)
_NO_CURVE = Text(
    "The annex {annex} gives no curve for 6.3.2.3 for a welded section with h/b = {ratio}. "
    "Choose the general method, 6.3.2.2.",
    "Der Anhang {annex} nennt für ein geschweißtes Profil mit h/b = {ratio} keine Linie nach 6.3.2.3. Wählen "
    "Sie den allgemeinen Fall, 6.3.2.2.",
)
_IN_METRES = Text(
    "The load's height is below 1 mm. Give it in mm, not in m, or 0 for the shear centre.",
    "Die Lastangriffshöhe liegt unter 1 mm. Geben Sie sie in mm statt in m an oder 0 für den "
    "Schubmittelpunkt.",
)
_TABULATED = Text("For the moment diagram", "Für den Momentenverlauf")
_M_CR = Text("Elastic critical moment, with fork supports", "Ideales Biegedrillknickmoment bei Gabellagerung")


def check_lateral_torsional(context: BucklingContext, M_y: Quantity, M_y_Rk: Line, G: Line) -> BucklingMode:
    section, buckling, curve = context.section, context.inputs.buckling, None
    sheet, shape, rules = section.sheet, section.profile.shape, section.basis.buckling
    with sheet.section(_TITLE):
        if length := context.put("length_lt"):
            z_g, C1, C2, M_cr = map(context.put, ("load_height", "C1", "C2", "M_cr"))
            is_in_metres = M_cr is None and 0 < abs(buckling.load_height) < 1
            sheet.refuse_if(Condition(is_in_metres), "buckling.load_height", _IN_METRES)
            is_rolled = rules.has_rolled_curves and buckling.ltb_method == "rolled"
            k_c = context.put("k_c") if is_rolled else None
            with sheet.clause(STABILITY_THEORY):
                sheet.publish("C1", C1 := C1 or _moment_factor(context))
                sheet.publish("M_cr", M_cr := M_cr or _critical_moment(context, length, G, z_g, C1, C2))
            slenderness = sheet.let("λ̄_LT", ltb.slenderness(M_y_Rk, M_cr), id="lambda_LT")
            general = ltb.general_curve(shape.h, shape.b, welded=shape.welded)
            curve = _rolled_curve(section) if is_rolled else rules.general_curve(general)
            sheet.publish("chi_LT", chi := curve(sheet, slenderness))
            if is_rolled:
                sheet.publish("k_c", k_c := k_c or _correction_factor(context, C1))
                chi = ltb.modified_reduction_factor(sheet, chi, slenderness, k_c)
        else:
            sheet.found("M_cr", np.inf, KNM, _RESTRAINED, id="M_cr")
            with sheet.clause(EN_1993_1_1, "6.3.2.1(2)"):
                slenderness, chi = sheet.let("λ̄_LT", 0, id="lambda_LT"), sheet.let("χ_LT", 1, id="chi_LT")
        sheet.publish("chi_LT_mod", chi)
        resistance = ltb.buckling_resistance(chi, M_y_Rk, section.basis.gamma_M1)
        M_b_Rd = sheet.let("M_b,Rd", resistance, KNM, id="M_b_Rd")
        with sheet.clause(EN_1993_1_1, "6.3.2.1"):
            context.check("lateral_torsional", _TITLE, M_y / M_b_Rd, "length_lt", is_free=curve is not None)
    return BucklingMode(slenderness, chi, M_b_Rd, curve)


def _moment_factor(context: BucklingContext) -> Line:
    sheet, diagram = context.section.sheet, context.forces.y.diagram
    if not context.inputs.spans_member("length_lt"):
        return sheet.let("C_1", 1, caption=OTHER_SEGMENT)
    C1 = sheet.found("C_1", moment_factor(diagram.shape), NO_UNIT, _C1)
    if sheet.is_printing and float(C1) > 1 + 1e-6:
        _put_estimate(sheet, diagram)
    return C1


@clause(Citation("López, Yong and Serna", "López/Yong/Serna"))
def _put_estimate(sheet: Sheet, diagram: MomentDiagram) -> None:
    """Lets a checking engineer test the iteration with a pocket calculator."""
    shares = diagram.at_fractions(np.array([[0.25], [0.5], [0.75]])) / diagram.peak
    first, middle, last = (
        sheet.found(f"m_{index}", value, NO_UNIT, _QUARTER.format(share=share))
        for index, value, share in zip("123", np.round(shares, 9), ("1/4", "1/2", "3/4"), strict=True)
    )
    estimate = sqrt(35 / (1 + 9 * first**2 + 16 * middle**2 + 9 * last**2))
    sheet.let("C_1,est", estimate, caption=_ESTIMATE, id="C1_estimate")


def _may_lift(diagram: MomentDiagram) -> Mask:
    """Whether the span's load acts upwards. A straight diagram shows none, so its sign must tell."""
    return np.where(diagram.is_straight, diagram.middle < 0, diagram.span_moment < 0)


def _is_reversed(context: BucklingContext, z_g: Line) -> Mask:
    """Whether a user-defined C2 changes sign. Where the load's direction is in doubt, it gives no relief."""
    diagram = context.forces.y.diagram
    if z_g < 0:
        return _may_lift(diagram)
    is_regular = ~diagram.is_irregular & context.inputs.spans_member("length_lt")
    return is_regular & (diagram.span_moment < -NEGLIGIBLE * diagram.peak)


def _refuse_C1_alone(context: BucklingContext) -> None:
    """Between simple supports and fixed ends, C2 runs from 0.46 to 1.6."""
    sheet, diagram, C1 = context.section.sheet, context.forces.y.diagram, context.inputs.buckling.C1
    least, most = _USUAL_C1[diagram.span_load]
    if C1 is None or least <= C1 <= most:
        return
    bends = diagram.peak > 0.01 * context.forces.y.M_el
    is_open = per_case(sheet, bends & ~(diagram.shows_load & context.inputs.spans_member("length_lt")))
    sheet.refuse_if(is_open, "buckling.C2", _C1_ALONE.format(C1=float(C1)))


def _critical_moment(
    context: BucklingContext, length: Line, G: Line, z_g: Line | None, C1: Line, C2: Line | None
) -> Line:
    sheet, profile = context.section.sheet, context.section.profile
    N_cr = sheet.let("N_cr,LT", PI**2 * profile.E * profile.I_z / length**2, KN)
    c_squared = sheet.let("c²", profile.I_w / profile.I_z + G * profile.I_t / N_cr, CM2)
    lever = sqrt(c_squared)
    if z_g is not None:
        if C2 is None:
            _refuse_C1_alone(context)
            C2 = _height_factor(context, float(length), G, float(z_g), float(lever))
        elif (lifts := per_case(sheet, _is_reversed(context, z_g))).any():
            C2 = sheet.let("C_2,ef", where(lifts, -C2, C2), caption=_SAME_SIDE)
        sheet.publish("C2", C2)
        lever = sqrt(c_squared + (C2 * z_g) ** 2) - C2 * z_g
    return sheet.let("M_cr", C1 * N_cr * lever, KNM, _M_CR)


def _height_factor(context: BucklingContext, length: float, G: Line, z_g: float, lever: float) -> Line:
    """The C2 with which the usual formula meets the iteration."""
    sheet, profile, diagram = context.section.sheet, context.section.profile, context.forces.y.diagram
    spans_member, has_C1 = context.inputs.spans_member("length_lt"), context.inputs.buckling.C1 is not None
    shape, stiffness = profile.shape, float(profile.E / G) / profile.shape.I_t
    is_destabilising = _may_lift(diagram) if z_g < 0 else diagram.span_moment >= 0
    may_help = ~is_destabilising & diagram.is_simply_supported & spans_member
    height = np.where(may_help, np.clip(z_g, -shape.h / 2, shape.h / 2), z_g)
    zeta = height / length * np.sqrt(stiffness * shape.I_z)
    factor = height_factor(diagram.shape, stiffness * shape.I_w / length**2, zeta, may_help)
    if not (spans_member or has_C1):
        factor = factor * moment_factor(diagram.shape)
    lowering = lever * (1 - factor**2) / (2 * factor)
    usual = np.where(is_destabilising, _USUAL_C2[diagram.span_load] * abs(z_g), 0)
    if not spans_member:
        return sheet.found("C_2", np.maximum(lowering, usual) / z_g, NO_UNIT, _C2_UNKNOWN)
    # A single moment, or a user-defined C1 beside a straight diagram, implies a load that is not shown.
    is_hidden = diagram.is_straight & (np.equal(*diagram.ends) | has_C1)
    caption = _C2_UNKNOWN if is_hidden.any() else _C2
    return sheet.found("C_2", np.where(is_hidden, usual, lowering) / z_g, NO_UNIT, caption)


def _rolled_curve(section: ISectionContext) -> Curve:
    shape, annex = section.profile.shape, section.basis.annex
    table = annex.ltb_welded if shape.welded else annex.ltb_rolled
    if (curve := table.curve(ratio := shape.h / shape.b)) is None:
        raise InputError.at("buckling.ltb_method", _NO_CURVE.format(annex=annex.code, ratio=ratio))
    return partial(ltb.rolled_reduction_factor, curve=curve, plateau=table.lambda_LT_0, beta=table.beta)


def _correction_factor(context: BucklingContext, C1: Line) -> Line:
    """Between the diagrams of Table 6.6, k_c is 1/√C1, but at least that of the nearest simple case."""
    sheet, diagram, from_C1 = context.section.sheet, context.forces.y.diagram, minimum(1 / sqrt(C1), 1)
    with sheet.clause(OWN_METHOD):
        if context.is_cantilever:
            return sheet.let("k_c", 1, caption=CANTILEVER)
        if context.section.basis.annex.k_c_from_C1:
            with sheet.clause(EN_1993_1_1, "6.3.2.3(2)"):
                return sheet.let("k_c", from_C1, caption=ltb.FROM_ANNEX)
        if not context.inputs.spans_member("length_lt"):
            return sheet.let("k_c", from_C1)
    table, tabulated = ltb.CORRECTION_FACTORS[diagram.span_load], np.full_like(diagram.middle, np.nan)
    is_regular = ~diagram.is_irregular
    for shares, k_c in table.items():
        misfit = np.abs(diagram.ends - np.outer(shares, diagram.middle)).max(axis=0)
        tabulated[(misfit < NEGLIGIBLE * diagram.peak) & is_regular] = k_c
    is_tabulated, is_straight = per_case(sheet, ~np.isnan(tabulated)), per_case(sheet, diagram.is_straight)
    is_sloping = per_case(sheet, (abs(diagram.span_moment) <= NEGLIGIBLE * diagram.peak) & is_regular)
    with sheet.clause(EN_1993_1_1, "Table 6.6"):
        with sheet.when(is_sloping):
            linear = ltb.linear_correction_factor(diagram.put_end_moments(sheet, "LT")[1])
        with sheet.when(is_tabulated):
            from_table = sheet.found("k_c,tab", tabulated, NO_UNIT, _TABULATED)
        if not (~is_straight & ~is_tabulated).any():
            return sheet.let("k_c", where(is_straight, linear, from_table))
    nearest = where(is_sloping, linear, where(per_case(sheet, is_regular), table[0, 0], 0.94))
    between = where(is_tabulated, from_table, maximum(from_C1, nearest))
    with sheet.clause(OWN_METHOD):
        return sheet.let("k_c", where(is_straight, linear, between))
