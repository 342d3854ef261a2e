"""The class of a section, for each load case."""

from collections.abc import Sequence
from dataclasses import dataclass

from calculations.inputs.section import WELD_ALLOWANCE
from calculations.sections.resistance.context import SectionForces, SectionSheet, quietly
from calculations.sections.resistance.plate_rules import (
    PlateRules,
    internal_buckling_factor,
    outstand_buckling_factor,
    plate_rules,
)
from calculations.sheet import (
    EN_1993_1_1,
    Condition,
    Constant,
    Line,
    Quantity,
    Text,
    acts,
    maximum,
    minimum,
    sqrt,
    where,
)
from calculations.sheet.quantity import ALWAYS
from calculations.sheet.units import KN, MM, MPA

# Above this stress ratio a web counts as in pure compression. Otherwise a trace of bending would
# move the plastic neutral axis into the web, and raise a slender strut by up to three classes.
_ALMOST_UNIFORM = 0.9
_LIMIT = Text("Limit of class {n}", "Grenzwert der Klasse {n}")
_WEB_CLASS = Text("Class of the web", "Klasse des Stegs")
_LOW_STRESS = Text(
    "Limit of class 3, raised for a stress below the design strength",
    "Grenzwert der Klasse 3, erhöht für eine Spannung unter der Grenzspannung",
)


@dataclass(frozen=True)
class Classification:
    c_f: Line
    c_w: Line
    number: Line

    @property
    def is_plastic(self) -> Condition:
        return quietly(self.number <= 2)

    @property
    def is_slender(self) -> Condition:
        return quietly(self.number > 3)


def classify(
    section: SectionSheet, forces: SectionForces | None, *, by_stress: bool = False
) -> Classification:
    """Without forces, the class in pure bending about y.

    `by_stress` lets a part at low stress be of class 3. That holds for the section, never for buckling.
    """
    p, rules = section.profile, plate_rules(section.profile)
    with section.sheet.clause(rules.standard, "Table 5.2"):
        allowance = p.root
        if p.shape.weld_allowance is not None:
            key = f"{p.key}.section.weld_allowance"
            allowance = section.sheet.given(
                p.symbol("Δc"), p.shape.weld_allowance, MM, WELD_ALLOWANCE, key=key
            )
        c_f = section.let(
            "c_f", (p.b - p.t_w) / 2 - allowance, MM, Text("Flange outstand", "Flanschüberstand")
        )
        flange = _flange_class(section, rules, c_f, forces, by_stress)
        c_w = section.let("c_w", p.h_w - 2 * allowance, MM, Text("Width of the web", "Stegbreite"))
        web = _web_class(section, rules, c_w, forces, by_stress)
        caption = Text("Class of the section", "Querschnittsklasse")
        number = section.let("CL", maximum(flange, web), caption=caption, id="section_class")
    return Classification(c_f, c_w, number)


def _by_limits(slenderness: Quantity, limits: Sequence[Quantity]) -> Quantity:
    first, second, third = (slenderness <= limit for limit in limits)
    return where(first, 1, where(second, 2, where(third, 3, 4)))


def _raised_by_low_stress(section: SectionSheet, index: str, limit: Quantity, compression: Quantity) -> Line:
    with section.sheet.clause(EN_1993_1_1, "5.5.2(9)"):
        caption = Text("Largest compressive stress", "Größte Druckspannung")
        sigma = section.let(f"σ_com,{index}", maximum(compression, Constant(0.1, MPA)), MPA, caption)
        relief = sqrt(maximum(section.profile.f_y / (section.basis.gamma_M0 * sigma), 1))
        return section.let(f"(c/t)_3,{index}", limit * relief, caption=_LOW_STRESS)


def _flange_class(
    section: SectionSheet, rules: PlateRules, c: Line, forces: SectionForces | None, by_stress: bool
) -> Line:
    p = section.profile
    slenderness = section.let("(c/t)_f", c / p.t_f)
    limits = [limit * p.epsilon for limit in rules.outstand]
    if forces and forces.M_z is not None and slenderness > limits[2]:
        with section.sheet.when(acts(forces.M_z)):
            even = section.let(
                "σ_f",
                abs(forces.M_y) / p.W_el_y - forces.N / p.A,
                MPA,
                Text("Compression in the flange from N and M_y", "Druckspannung im Flansch aus N und M_y"),
            )
            across = section.let("σ_f,z", abs(forces.M_z) / section.minor.W_el_z, MPA)
            gradient = maximum((even + across * (1 - 2 * c / p.b)) / (even + across), -3)
            psi = section.let("ψ_f", where(even + across > 0, gradient, -3))
            k_sigma = section.let("k_σ,f", outstand_buckling_factor(psi))
            raised = maximum(rules.outstand[2], rules.outstand_gradient * sqrt(k_sigma)) * p.epsilon
        limits[2] = where(acts(forces.M_z), raised, limits[2])
    if by_stress and forces and (is_slender := quietly(slenderness > limits[2])).any():
        tip = abs(forces.M_y) / p.W_el_y - forces.N / p.A
        if forces.M_z is not None:
            tip = tip + abs(forces.M_z) / section.minor.W_el_z
        with section.sheet.when(is_slender):
            limits[2] = where(is_slender, _raised_by_low_stress(section, "f", limits[2], tip), limits[2])
    caption = Text("Class of the flange", "Klasse des Flansches")
    return section.let("CL_f", _by_limits(slenderness, limits), caption=caption, id="flange_class")


def _web_class(
    section: SectionSheet, rules: PlateRules, c: Line, forces: SectionForces | None, by_stress: bool
) -> Line:
    p = section.profile
    slenderness = section.let("(c/t)_w", c / p.t_w)
    stocky = slenderness <= rules.compressed[0] * p.epsilon
    if stocky:
        caption = _WEB_CLASS + Text(", even in pure compression", ", selbst bei reinem Druck")
        return section.let("CL_w", where(stocky, 1, 4), caption=caption, id="web_class")
    if forces is None:
        class_3 = rules.internal_class_3[0] if p.grade.stainless else 124
        limits = [limit * p.epsilon for limit in (*(2 * each for each in rules.mostly_stretched), class_3)]
        caption = _WEB_CLASS + Text(" in bending", " bei Biegung")
        return section.let("CL_w", _by_limits(slenderness, limits), caption=caption, id="web_class")

    # Without compression α is at most 0.5, so a web of class 1 in bending needs no stress ratio.
    needs_psi = quietly((forces.N < 0) | (slenderness > 2 * rules.mostly_stretched[0] * p.epsilon))
    with section.sheet.when(needs_psi):
        psi = _web_stress_ratio(section, c, forces)
    N = _counted_axial_force(section, forces, slenderness > 2 * rules.mostly_stretched[0] * p.epsilon)
    share = minimum(maximum(0.5 * (1 - N / (c * p.t_w * p.f_y)), 0.05), 1)
    caption = Text("Compressed share of the plastic web", "Gedrückter Anteil des plastizierten Stegs")
    alpha = section.let(
        "α", where(needs_psi, where(psi >= _ALMOST_UNIFORM, 1, share), share), caption=caption
    )
    # A limit is printed only where the web exceeds all those before it.
    lines: list[Quantity] = []
    exceeds = ALWAYS
    for n, (compressed, stretched) in enumerate(
        zip(rules.mostly_compressed, rules.mostly_stretched, strict=True), 1
    ):
        limit = where(alpha > 0.5, compressed * p.epsilon / (13 * alpha - 1), stretched * p.epsilon / alpha)
        with section.sheet.when(exceeds):
            lines.append(section.let(f"(c/t)_{n}", limit, caption=_LIMIT.format(n=n)))
        exceeds = quietly(exceeds & (slenderness > lines[-1]))
    with section.sheet.when(exceeds):
        lines.append(section.let("(c/t)_3", _elastic_limit(section, rules, psi), caption=_LIMIT.format(n=3)))
    if by_stress and (is_slender := quietly(exceeds & (slenderness > lines[2]))).any():
        edge = abs(forces.M_y) * c / (2 * p.I_y) - forces.N / p.A
        with section.sheet.when(is_slender):
            lines[2] = where(is_slender, _raised_by_low_stress(section, "w", lines[2], edge), lines[2])
    return section.let("CL_w", _by_limits(slenderness, lines), caption=_WEB_CLASS, id="web_class")


def _counted_axial_force(section: SectionSheet, forces: SectionForces, needs_tension: Condition) -> Quantity:
    """Tension raises a web's class only as far as it acts at first yield.

    Otherwise a section could fail elastically in class 3, and pass in class 2 under larger loads.
    """
    p = section.profile
    if not (is_stretched := needs_tension & (forces.N > 0)).any():
        return forces.N
    stress = forces.N / p.A + abs(forces.M_y) / p.W_el_y
    if forces.M_z is not None:
        stress = stress + abs(forces.M_z) / section.minor.W_el_z
    f_yd = p.f_y / section.basis.gamma_M0
    if not (has_yielded := quietly(is_stretched & (stress > f_yd))).any():
        return forces.N
    with section.sheet.when(has_yielded):
        caption = Text(
            "Tension at first yield, as all forces grow together",
            "Zugkraft bei Fließbeginn, wenn alle Schnittgrößen gemeinsam anwachsen",
        )
        at_yield = section.let("N_el", forces.N * f_yd / stress, KN, caption)
    return where(has_yielded, at_yield, forces.N)


def _web_stress_ratio(section: SectionSheet, c: Line, forces: SectionForces) -> Line:
    p = section.profile
    axial, bending = forces.N / p.A, abs(forces.M_y) * c / (2 * p.I_y)
    caption = Text(
        "Stresses at the web's edges, compression positive", "Randspannungen des Stegs, Druck positiv"
    )
    sigma_1 = section.let("σ_1", bending - axial, MPA, caption)
    sigma_2 = section.let("σ_2", -(bending + axial), MPA)
    # A web without compression or bending is classed as for bending, so that M_c,Rd stays true.
    uncompressed = where(acts(forces.M_y), -3, -1)
    return section.let("ψ", where(sigma_1 > 0, maximum(sigma_2 / sigma_1, -3), uncompressed))


def _elastic_limit(section: SectionSheet, rules: PlateRules, psi: Line) -> Quantity:
    epsilon = section.profile.epsilon
    if not section.profile.grade.stainless:
        return where(psi > -1, 42 * epsilon / (0.67 + 0.33 * psi), 62 * epsilon * (1 - psi) * sqrt(-psi))
    bending, general = rules.internal_class_3
    k_sigma = section.let("k_σ", internal_buckling_factor(psi))
    mixed = where(quietly(psi.equals(-1)), Constant(bending), general * sqrt(k_sigma))
    return where(quietly(psi.equals(1)), rules.compressed[2], mixed) * epsilon
