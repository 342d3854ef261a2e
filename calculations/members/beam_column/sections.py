"""Checks the member's sections along its length."""

from dataclasses import replace

import numpy as np

from calculations.inputs.load_cases import Column
from calculations.mechanics.moment_diagram import per_case
from calculations.members.beam_column.internal_forces import InternalForces
from calculations.members.beam_column.local_class import local_class
from calculations.members.beam_column.search import ForcesAt, worst_section
from calculations.members.diagrams import trace_forces
from calculations.sections.resistance.context import ZERO, ISectionContext, SectionForces, worst_utilisation
from calculations.sections.resistance.interaction import check_by_class, reduced_resistances
from calculations.sections.resistance.resistances import Resistances
from calculations.sections.resistance.shear import ShearResistances
from calculations.sections.resistance.slender_web import check_buckling_interaction
from calculations.sheet import Line, Quantity, Sheet, Text
from calculations.sheet.units import KN, KNM, MM, Unit

_ROUNDING = 1000  # N: what a table of rounded moments may add to their slope
_ONE_CHECK = ("section", Text("Section", "Querschnitt"))
_SEARCHED = Text("Governing section, found by search", "Maßgebende Stelle, durch Suche ermittelt")
_THERE = Text("At this place", "An dieser Stelle")
_SHEAR_THERE = Text("At this place, as a magnitude", "An dieser Stelle, als Betrag")
_LARGEST = Text("Largest along the member", "Größtwert entlang des Stabs")
_FROM_DIAGRAM = Text(
    "The shear force is at least the slope of the moment diagram.",
    "Die Querkraft ist mindestens die Steigung der Momentenlinie.",
)
_SHEAR_TOO_SMALL = Text(
    "The given {key} is smaller than the slope of the moment diagram. The larger of the two counts.",
    "Die angegebene Querkraft {key} ist kleiner als die Steigung der Momentenlinie. Der größere Wert gilt.",
)


def put_largest(sheet: Sheet, forces: InternalForces) -> SectionForces:
    """N is the most compressive, the others are magnitudes."""

    def largest(symbol: str, values: Column, unit: Unit, id: str) -> Line:
        return sheet.found(symbol, values, unit, _LARGEST, id=id)

    shear = {}
    for key, bending in (("Vz", forces.y), ("Vy", forces.z)):
        shear[key] = bending.shear_at_stations.max(axis=0)
        given = np.abs(bending.given_shear).max(axis=0)
        is_small = per_case(sheet, (given > 0) & (given + _ROUNDING < 0.75 * shear[key]))
        sheet.warn("shear-below-diagram", _SHEAR_TOO_SMALL.format(key=key), is_small)
    sheet.assume(_FROM_DIAGRAM)
    M_z = forces.z.diagram.peak
    return SectionForces(
        sheet.found("N_min", forces.N.min(axis=0), KN, Text("Minimum axial force", "Kleinste Normalkraft")),
        largest("V_z,max", shear["Vz"], KN, "V_z_Ed"),
        largest("M_y,max", forces.y.diagram.peak, KNM, "M_y_Ed"),
        largest("V_y,max", shear["Vy"], KN, "V_y_Ed") if shear["Vy"].any() else ZERO,
        largest("M_z,max", M_z, KNM, "M_z_Ed") if M_z.any() else ZERO,
    )


def check_worst_section(
    section: ISectionContext,
    unreduced: Resistances,
    shear: ShearResistances,
    forces: InternalForces,
    N: Quantity,
) -> Line:
    """Searches without printing, then prints the checks at the governing place. `N` is the least."""
    sheet, M_c_y_Rd = section.sheet, unreduced.M_c_y_Rd.value
    units = {"N": KN, "V_z": KN, "M_y": KNM}
    units |= ({"V_y": KN} if shear.V_pl_y_Rd else {}) | ({"M_z": KNM} if unreduced.M_c_z_Rd else {})
    local = local_class(section, unreduced, forces, N)

    def check(section: ISectionContext, forces: SectionForces) -> None:
        there = local.resistances(section, forces) if local else unreduced
        check_by_class(section, there, reduced_resistances(section, there, shear, forces), forces)
        check_buckling_interaction(section, there, shear.V_b_Rd, forces)

    def utilisation(at_place: ForcesAt) -> Column:
        silent = Sheet(sheet.cases)
        there = SectionForces(**{name: Quantity(at_place[name]) for name in units})
        check(replace(section, sheet=silent), there)
        # Where the axial force governs all along, the place of the largest moment says most.
        found: Column = worst_utilisation(silent) + np.abs(there.M_y.value) * (1e-12 / M_c_y_Rd)
        return found

    worst = worst_section(forces, utilisation, local.edges if local else ())
    x = sheet.found("x", worst["x"], MM, _SEARCHED, id="x_section")
    there = {name: _put_force(sheet, name, worst[name], unit) for name, unit in units.items()}
    check(replace(section, one_check=_ONE_CHECK), SectionForces(**there))
    trace_forces(sheet, there["N"], there["M_y"])
    return x


def _put_force(sheet: Sheet, name: str, values: Column, unit: Unit) -> Line:
    """A shear force that follows from the moment diagram has no sign, so none is printed with one."""
    if name in ("V_y", "V_z"):
        return sheet.found(f"{name}(x)", np.abs(values), unit, _SHEAR_THERE)
    return sheet.found(f"{name}(x)", values, unit, _THERE)
