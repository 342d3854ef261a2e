"""The class of a section for each load case, plate by plate."""

from dataclasses import dataclass

from calculations.sections.resistance.context import SectionForces
from calculations.sections.section import Plate, SectionContext
from calculations.sheet import OWN_METHOD, STATICS, Condition, Constant, Line, Quantity, Text
from calculations.sheet.quantity import acts, at_least, at_most, maximum, sqrt, where
from calculations.sheet.units import KN, MPA, NO_UNIT
from calculations.standards.en1993_1_1.classification import internal_classes_1_and_2, raised_for_low_stress
from calculations.standards.en1993_1_5.effective_widths import outstand_k_sigma

# Above this stress ratio a web counts as in pure compression. Otherwise a trace of bending would
# move the plastic neutral axis into the web, and raise a slender strut by up to three classes.
_ALMOST_UNIFORM = 0.9
CLASSIFICATION = Text("Classification", "Querschnittsklassifizierung")
_CLASS = Text("Class of the section", "Querschnittsklasse")
_UNIFORM = Text("Compression in the flange from N and M_y", "Druckspannung im Flansch aus N und M_y")
_EDGES = Text("Stresses at the web's edges, compression positive", "Randspannungen des Stegs, Druck positiv")
_LIMIT = Text("Limit of class {n}", "Grenzwert der Klasse {n}")
_LOW_STRESS = Text(
    "Limit of class 3, raised for a stress below the design strength",
    "Grenzwert der Klasse 3, erhöht für eine Spannung unter der Grenzspannung",
)
_AT_YIELD = Text(
    "Tension at first yield, as all forces grow together",
    "Zugkraft bei Fließbeginn, wenn alle Schnittgrößen gemeinsam anwachsen",
)


@dataclass(frozen=True)
class Classification:
    plates: list[Plate]
    number: Line

    @property
    def is_plastic(self) -> Condition:
        return Condition(self.number.value <= 2)

    @property
    def is_slender(self) -> Condition:
        return Condition(self.number.value > 3)


def classify(
    section: SectionContext, forces: SectionForces | None, *, by_stress: bool = False
) -> Classification:
    """Without forces, the class in pure bending about y.

    `by_stress` lets a part at low stress be of class 3. That holds for the section, never for buckling.
    """
    with section.sheet.clause(*section.basis.rules.clauses["classes"]):
        plates, classes = section.profile.put_plates(section), []
        for plate in plates:
            index, rule = plate.name[0], _internal_class if plate.is_internal else _outstand_class
            number = rule(section, plate, section.let(f"(c/t)_{index}", plate.c / plate.t), forces, by_stress)
            classes.append(section.let(f"CL_{index}", number, NO_UNIT, plate.caption, f"{plate.name}_class"))
        return Classification(plates, section.let("CL", maximum(*classes), NO_UNIT, _CLASS, "section_class"))


def _by_limits(is_within: list[Condition]) -> Quantity:
    return where(is_within[0], 1, where(is_within[1], 2, where(is_within[2], 3, 4)))


def _raised_limit(section: SectionContext, plate: Plate, limit: Quantity, stress: Quantity) -> Line:
    with section.sheet.clause(STATICS):
        caption = Text("Largest compressive stress", "Größte Druckspannung")
        sigma = section.let(f"σ_com,{plate.name[0]}", at_least(stress, Constant(0.1, MPA)), MPA, caption)
    raised = raised_for_low_stress(limit, section.profile.f_y, section.basis.gamma_M0, sigma)
    return section.let(f"(c/t)_3,{plate.name[0]}", raised, caption=_LOW_STRESS)


def _outstand_class(
    section: SectionContext, plate: Plate, slenderness: Line, forces: SectionForces | None, by_stress: bool
) -> Quantity:
    sheet, profile, table = section.sheet, section.profile, section.basis.rules.class_limits
    limits = [limit * profile.epsilon for limit in table.outstand_in_compression]
    if forces and slenderness > limits[2]:
        uniform = plate.stress_from(abs(forces.M_y)) - forces.N / profile.A
        at_tip = abs(forces.M_z) / profile.W_el_z
        with sheet.when(acts(forces.M_z)):
            sigma, sigma_z = section.let("σ_f", uniform, MPA, _UNIFORM), section.let("σ_f,z", at_tip, MPA)
            gradient = at_least((sigma + sigma_z * plate.psi_z) / (sigma + sigma_z), -3)
            psi = section.let("ψ_f", where(sigma + sigma_z > 0, gradient, -3))
            in_bending = table.outstand_in_bending_class_3 * sqrt(section.let("k_σ,f", outstand_k_sigma(psi)))
        limits[2] = where(acts(forces.M_z), at_least(in_bending * profile.epsilon, limits[2]), limits[2])
        if by_stress:
            with sheet.when(is_slender := slenderness > limits[2]):
                raised = _raised_limit(section, plate, limits[2], uniform + at_tip)
            limits[2] = where(is_slender, raised, limits[2])
    return _by_limits([slenderness <= limit for limit in limits])


def _internal_class(
    section: SectionContext, plate: Plate, slenderness: Line, forces: SectionForces | None, by_stress: bool
) -> Quantity:
    sheet, profile, rules = section.sheet, section.profile, section.basis.rules
    table = rules.class_limits
    if is_stocky := slenderness <= table.internal_in_compression[0] * profile.epsilon:
        return where(is_stocky, 1, 4)
    if forces is None:
        return _by_limits([slenderness <= limit * profile.epsilon for limit in table.internal_in_bending])

    # Without compression α is at most 0.5, so a web of class 1 in bending needs no stress ratio.
    exceeds_class_1 = slenderness > table.internal_in_bending[0] * profile.epsilon
    with sheet.when(needs_psi := (forces.N < 0) | exceeds_class_1):
        psi = _stress_ratio(section, plate, forces)
    N = _counted_axial_force(section, forces, exceeds_class_1)
    share = at_most(at_least(0.5 * (1 - N / (plate.c * plate.t * profile.f_y)), 0.05), 1)
    caption = Text("Compressed share of the plastic web", "Gedrückter Anteil des plastizierten Stegs")
    share = where(needs_psi, where(psi >= _ALMOST_UNIFORM, 1, share), share)
    alpha = section.let("α", share, caption=caption)

    def put_limit(n: int, limit: Quantity) -> Line:
        return section.let(f"(c/t)_{n}", limit, caption=_LIMIT.format(n=n))

    first, second = internal_classes_1_and_2(alpha, profile.epsilon, table)
    is_class_1 = slenderness <= put_limit(1, first)
    with sheet.when(~is_class_1):
        is_class_2 = slenderness <= put_limit(2, second)
    with sheet.when(~is_class_1 & ~is_class_2):
        third: Quantity = put_limit(3, rules.internal_class_3(sheet, psi, profile.epsilon, table))
        if by_stress:
            edge = plate.stress_from(abs(forces.M_y)) - forces.N / profile.A
            with sheet.when(is_slender := slenderness > third):
                third = where(is_slender, _raised_limit(section, plate, third, edge), third)
    return _by_limits([is_class_1, is_class_2, slenderness <= third])


def _counted_axial_force(
    section: SectionContext, forces: SectionForces, needs_tension: Condition
) -> Quantity:
    """Tension raises a web's class only as far as it acts at first yield.

    Otherwise a section could fail elastically in class 3, and pass in class 2 under larger loads.
    """
    if not (is_in_tension := needs_tension & (forces.N > 0)).any():
        return forces.N
    profile, f_yd = section.profile, section.profile.f_y / section.basis.gamma_M0
    stress = forces.N / profile.A + abs(forces.M_y) / profile.W_el_y + abs(forces.M_z) / profile.W_el_z
    with section.sheet.clause(OWN_METHOD), section.sheet.when(has_yielded := is_in_tension & (stress > f_yd)):
        at_yield = section.let("N_el", forces.N * f_yd / stress, KN, _AT_YIELD)
    return where(has_yielded, at_yield, forces.N)


def _stress_ratio(section: SectionContext, plate: Plate, forces: SectionForces) -> Line:
    axial, bending = forces.N / section.profile.A, plate.stress_from(abs(forces.M_y))
    sigma_1 = section.let("σ_1", bending - axial, MPA, _EDGES)
    sigma_2 = section.let("σ_2", -(bending + axial), MPA)
    # A web without compression or bending is classed as for bending, so that M_c,Rd stays true.
    uncompressed = where(acts(forces.M_y), -3, -1)
    return section.let("ψ", where(sigma_1 > 0, at_least(sigma_2 / sigma_1, -3), uncompressed))
