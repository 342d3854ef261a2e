"""Lateral-torsional buckling: EN 1993-1-1, 6.3.2 and EN 1993-1-4, 5.4.3."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from calculations.mechanics.critical_moment import height_factor, moment_factor
from calculations.mechanics.moment_diagram import NEGLIGIBLE, Mask, MomentDiagram
from calculations.members.stability.compression import RESTRAINED, flexural_critical_force
from calculations.members.stability.moment_factors import correction_factor, per_case
from calculations.sections.resistance.context import SectionSheet
from calculations.sheet import EN_1993_1_1, EN_1993_1_4, InputError, Line, Text, minimum, sqrt, where
from calculations.sheet.units import CM2, KN, KNM, NO_UNIT
from calculations.standards.en1993_1_1.buckling_curves import chi, imperfection_factor, phi

Method = Literal["rolled", "general"]
# C2 of a simply supported span, for a segment whose own moment diagram is not known.
_USUAL_C2 = {"uniform": 0.46, "point": 0.63}
# The values of C1 that go with it.
_USUAL_C1 = {"uniform": (0.0, 1.14), "point": (1.34, 1.37)}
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
    "C1 = {C1} is an own value, and the moment diagram does not show the load that it stands for. With a "
    "load height, give the C2 that goes with it: 1.55 beside C1 = 2.58 for fixed ends, for example. Or leave "
    "C1 blank and give the whole moment diagram.",
    "C1 = {C1} ist ein eigener Wert, und der Momentenverlauf zeigt die zugehörige Last nicht. Geben Sie bei "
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
OTHER_SEGMENT = Text(
    "The buckling length is not the member's, so its moment diagram is not known",
    "Die Knicklänge ist nicht die Stablänge; ihr Momentenverlauf ist daher nicht bekannt",
)
_NO_CURVE = Text(
    "The annex {annex} gives no curve for 6.3.2.3 for a welded section with h/b = {ratio}. "
    "Choose the general "
    "method, 6.3.2.2.",
    "Der Anhang {annex} nennt für ein geschweißtes Profil mit h/b = {ratio} keine Linie nach 6.3.2.3. Wählen "
    "Sie den allgemeinen Fall, 6.3.2.2.",
)


@dataclass(frozen=True)
class Segment:
    """The length between lateral restraints, and what the user says about it."""

    length: Line
    is_whole_member: bool
    z_g: Line | None
    C1: Line | None
    C2: Line | None
    M_cr: Line | None
    k_c: Line | None
    method: Method


@dataclass(frozen=True)
class Curve:
    alpha: Line
    plateau: Line | float
    beta: Line | None = None


@dataclass(frozen=True)
class Beam:
    slenderness: Line
    chi: Line
    """With the factor f, where that applies."""
    M_b_Rd: Line
    curve: Curve | None
    """None where the member is restrained."""


def lateral_torsional(
    section: SectionSheet, segment: Segment | None, diagram: MomentDiagram, G: Line, M_Rk: Line
) -> Beam:
    sheet, curve = section.sheet, None
    if segment is None:
        sheet.found("M_cr", np.inf, KNM, RESTRAINED, id="M_cr")
        slenderness = section.let("λ̄_LT", 0, id="lambda_LT")
        reduction = section.let("χ_LT", 1, id="chi_LT")
    else:
        with sheet.clause(EN_1993_1_1, "6.3.2.2"):
            C1 = _moment_factor(section, segment, diagram)
            M_cr = segment.M_cr or _critical_moment(section, segment, diagram, G, C1)
            sheet.publish("M_cr", M_cr)
            slenderness = section.let("λ̄_LT", sqrt(M_Rk / M_cr), id="lambda_LT")
        with sheet.clause(*_source(section, segment.method)):
            curve = _curve(section, segment.method)
            Phi = section.let("Φ_LT", phi(slenderness, curve.alpha, curve.plateau, curve.beta))
            on_curve = where(slenderness <= curve.plateau, 1, chi(slenderness, Phi, curve.beta))
            reduction = section.let("χ_LT", on_curve, id="chi_LT")
            if curve.beta is not None:
                k_c = segment.k_c or _correction_factor(section, segment, diagram, C1)
                sheet.publish("k_c", k_c)
                f = section.let(
                    "f", minimum(1 - 0.5 * (1 - k_c) * (1 - 2 * (slenderness - 0.8) ** 2), 1), id="f"
                )
                reduction = section.let("χ_LT,mod", minimum(reduction / f, 1, 1 / slenderness**2))
    sheet.publish("chi_LT_mod", reduction)
    with sheet.clause(EN_1993_1_1, "6.3.2.1"):
        M_b_Rd = section.let("M_b,Rd", reduction * M_Rk / section.basis.gamma_M1, KNM, id="M_b_Rd")
    return Beam(slenderness, reduction, M_b_Rd, curve)


def _moment_factor(section: SectionSheet, segment: Segment, diagram: MomentDiagram) -> Line:
    if segment.C1 is not None:
        C1 = segment.C1
    elif segment.is_whole_member:
        C1 = section.sheet.found("C_1", moment_factor(diagram.shape), NO_UNIT, _C1)
        if section.sheet.is_printing and float(C1) > 1 + 1e-6:
            _put_estimate(section, diagram)
    else:
        C1 = section.let("C_1", 1, caption=OTHER_SEGMENT)
    section.sheet.publish("C1", C1)
    return C1


def _put_estimate(section: SectionSheet, diagram: MomentDiagram) -> None:
    """Lets a checking engineer test the iteration with a pocket calculator."""
    shares = diagram.at_fractions(np.array([[0.25], [0.5], [0.75]])) / diagram.peak
    first, middle, last = (
        section.sheet.found(f"m_{index}", value, NO_UNIT, _QUARTER.format(share=share))
        for index, value, share in zip("123", np.round(shares, 9), ("1/4", "1/2", "3/4"), strict=True)
    )
    estimate = sqrt(35 / (1 + 9 * first**2 + 16 * middle**2 + 9 * last**2))
    section.let("C_1,est", estimate, caption=_ESTIMATE, id="C1_estimate")


def _may_lift(diagram: MomentDiagram) -> Mask:
    """Whether the span's load acts upwards. A straight diagram shows none, so its sign must tell."""
    return np.where(diagram.is_straight, diagram.middle < 0, diagram.span_moment < 0)


def _is_reversed(segment: Segment, diagram: MomentDiagram, z_g: Line) -> Mask:
    """Whether an own C2 changes its sign. Where the load's direction is in doubt, it gives no relief."""
    if z_g < 0:
        return _may_lift(diagram)
    is_plain = ~diagram.is_irregular & segment.is_whole_member
    return is_plain & (diagram.span_moment < -NEGLIGIBLE * diagram.peak)


def _refuse_C1_alone(section: SectionSheet, segment: Segment, diagram: MomentDiagram) -> None:
    """Between simple supports and fixed ends, C2 runs from 0.46 to 1.6."""
    least, most = _USUAL_C1[diagram.span_load]
    if segment.C1 is None or least <= float(segment.C1) <= most:
        return
    is_unseen = np.maximum(np.abs(diagram.span_moment) / diagram.peak, diagram.straying) <= NEGLIGIBLE
    bends = diagram.peak > 0.01 * section.profile.shape.W_el_y * float(section.profile.f_y)
    is_open = per_case(section.sheet, bends & (is_unseen | (not segment.is_whole_member)))
    section.sheet.refuse_if(is_open, "buckling.C2", _C1_ALONE.format(C1=float(segment.C1)))


def _critical_moment(
    section: SectionSheet, segment: Segment, diagram: MomentDiagram, G: Line, C1: Line
) -> Line:
    minor, z_g = section.minor, segment.z_g
    N_cr = section.let("N_cr,LT", flexural_critical_force(section, minor.I_z, segment.length), KN)
    arm = section.let("c²", minor.I_w / minor.I_z + G * minor.I_t / N_cr, CM2)
    lever = sqrt(arm)
    if z_g is not None:
        if segment.C2 is None:
            _refuse_C1_alone(section, segment, diagram)
        C2 = segment.C2 or _height_factor(section, segment, diagram, G, z_g, float(lever))
        if (
            segment.C2 is not None
            and (lifts := per_case(section.sheet, _is_reversed(segment, diagram, z_g))).any()
        ):
            C2 = section.let("C_2,ef", where(lifts, -C2, C2), caption=_SAME_SIDE)
        section.sheet.publish("C2", C2)
        lever = sqrt(arm + (C2 * z_g) ** 2) - C2 * z_g
    caption = Text(
        "Elastic critical moment, with fork supports", "Ideales Biegedrillknickmoment bei Gabellagerung"
    )
    return section.let("M_cr", C1 * N_cr * lever, KNM, caption)


def _height_factor(
    section: SectionSheet, segment: Segment, diagram: MomentDiagram, G: Line, z_g: Line, lever: float
) -> Line:
    """The C2 with which the usual formula meets the iteration."""
    shape, length, z = section.profile.shape, float(segment.length), float(z_g)
    stiffness = float(section.profile.E / G) / shape.I_t
    is_tipping = _may_lift(diagram) if z < 0 else diagram.span_moment >= 0
    may_help = ~is_tipping & diagram.is_simply_supported & segment.is_whole_member
    height = np.where(may_help, np.clip(z, -shape.h / 2, shape.h / 2), z)
    zeta = height / length * np.sqrt(stiffness * shape.I_z)
    factor = height_factor(diagram.shape, stiffness * shape.I_w / length**2, zeta, may_help)
    usual = np.where(is_tipping, _USUAL_C2[diagram.span_load] * abs(z), 0)
    if not segment.is_whole_member:
        factor = factor * moment_factor(diagram.shape) if segment.C1 is None else factor
        lowering = np.maximum(lever * (1 - factor**2) / (2 * factor), usual)
        return section.sheet.found("C_2", lowering / z, NO_UNIT, _C2_UNKNOWN)
    lowering = lever * (1 - factor**2) / (2 * factor)
    # A single moment, or an own C1 beside a straight diagram, speaks of a load that the case does not show.
    is_hidden = diagram.is_straight & (np.equal(*diagram.ends) | (segment.C1 is not None))
    if is_hidden.any():
        lowering = np.where(is_hidden, usual, lowering)
        return section.sheet.found("C_2", lowering / z, NO_UNIT, _C2_UNKNOWN)
    return section.sheet.found("C_2", lowering / z, NO_UNIT, _C2)


def _source(section: SectionSheet, method: Method) -> tuple[str, str]:
    if section.profile.grade.stainless:
        return EN_1993_1_4, "5.4.3"
    return EN_1993_1_1, "6.3.2.3" if method == "rolled" else "6.3.2.2"


def _curve(section: SectionSheet, method: Method) -> Curve:
    sheet, shape, annex = section.sheet, section.profile.shape, section.basis.annex
    proportion = shape.h / shape.b
    if section.profile.grade.stainless:
        return Curve(imperfection_factor(sheet, "d", "LT"), 0.4)
    if method == "general":
        return Curve(imperfection_factor(sheet, ("cd" if shape.welded else "ab")[proportion > 2], "LT"), 0.2)
    parameters = annex.ltb_welded if shape.welded else annex.ltb_rolled
    if (name := parameters.curve(proportion)) is None:
        raise InputError.at("buckling.ltb_method", _NO_CURVE.format(annex=annex.code, ratio=proportion))
    caption = Text("From the annex", "Nach NA")
    return Curve(
        imperfection_factor(sheet, name, "LT"),
        sheet.given("λ̄_LT,0", parameters.lambda_LT_0, NO_UNIT, caption),
        sheet.given("β_LT", parameters.beta, NO_UNIT, caption),
    )


def _correction_factor(section: SectionSheet, segment: Segment, diagram: MomentDiagram, C1: Line) -> Line:
    if segment.is_whole_member and not section.basis.annex.k_c_from_C1:
        return correction_factor(section.sheet, diagram, C1)
    return section.let("k_c", minimum(1 / sqrt(C1), 1), id="k_c")
