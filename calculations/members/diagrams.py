"""Diagrams of a section: its resistance to N and M_y, and its ineffective parts in class 4."""

from dataclasses import replace

import numpy as np

from calculations.engine.result import Result
from calculations.graphics import Diagram, outlines, words
from calculations.inputs.load_cases import Column
from calculations.sections.resistance.classification import classify
from calculations.sections.resistance.context import ZERO, SectionForces
from calculations.sections.resistance.interaction import reduced_resistances
from calculations.sections.resistance.resistances import Resistances, resistances
from calculations.sections.resistance.shear import ShearResistances, plastic_shear_resistance
from calculations.sections.section import SectionContext
from calculations.sheet import Quantity, Sheet, Text
from calculations.sheet.units import KN, KNM


def trace_forces(sheet: Sheet, N: Quantity, M_y: Quantity) -> None:
    """Keeps what `interaction_diagram` plots."""
    sheet.trace("N", N)
    sheet.trace("M_y", M_y)


@np.errstate(all="ignore")
def _resistance_curve(section: SectionContext) -> tuple[Column, Column]:
    """M_N,y,Rd over N by the ordinary rules, each point in the class that it has at first yield."""
    profile = section.profile
    shares = np.linspace(-1, 1, 201)
    section = replace(section, sheet=Sheet(np.arange(len(shares))))
    N = Quantity(shares) * profile.A * profile.f_y / section.basis.gamma_M0
    M = Quantity(1 - np.abs(shares)) * profile.W_el_y * profile.f_y / section.basis.gamma_M0
    forces = SectionForces(N, ZERO, M)
    unreduced = resistances(section, classify(section, forces), with_minor_axis=False)
    shear = ShearResistances(plastic_shear_resistance(section), None, None)
    M_N_y_Rd = reduced_resistances(section, unreduced, shear, forces).M_N_y_Rd
    return np.maximum(N.value, -unreduced.N_c_Rd.value), M_N_y_Rd.value


def add_closed_curve(diagram: Diagram, N: Column, M: Column, name: Text, *, is_main: bool) -> None:
    """From its upper half, in N and mm."""
    x, y = np.concatenate((N, N[::-1])) / KN.factor, np.concatenate((M, -M[::-1])) / KNM.factor
    diagram.line(x, y, name, "accent" if is_main else "muted", dashed=not is_main)


def interaction_diagram(result: Result, section: SectionContext, *, is_main: bool = True) -> Diagram:
    title = Text("N-M interaction of the section", "N-M-Interaktion des Querschnitts")
    diagram = Diagram(title, x_label="N [kN]", y_label="M_y [kNm]")
    name = Text("Resistance by 6.2, without V and M_z", "Tragfähigkeit nach 6.2, ohne V und M_z")
    add_closed_curve(diagram, *_resistance_curve(section), name, is_main=is_main)
    traces = result.batch_result.traces
    names = result.position.loads.names
    diagram.cloud(traces["N"] / KN.factor, traces["M_y"] / KNM.factor, result.case_utilisations, names)
    return diagram


def effective_section_diagrams(
    section: SectionContext, unreduced: Resistances, *, is_hogging: bool
) -> list[Diagram]:
    """One diagram in class 4, else none."""
    if (effective := unreduced.effective) is None:
        return []
    title = Text(
        "Effective section: in compression (left), in bending about y (right)",
        "Wirksamer Querschnitt: bei Druck (links), bei Biegung um y (rechts)",
    )
    diagram = Diagram(title, x_label="[mm]", y_label="z [mm]", equal_aspect=True, y_down=True)
    outline = np.array(section.profile.outline())
    b, h = np.ptp(outline, axis=0)
    apart, down = max(0.7 * b, 0.3 * h), -1 if is_hogging else 1
    legend: Text | None = Text("Not effective", "Nicht wirksam")
    for middle in (-apart, apart):
        diagram.area(outline[:, 0] + middle, outline[:, 1], tone="ink")
    for middle, parts in zip((-apart, apart), effective.lost_parts, strict=True):
        for y, z, width, depth in (part for part in parts if min(part[2:]) > 0):
            corners = outlines.rectangle(middle + y - width / 2, down * z - depth / 2, width, depth)
            along_y, along_z = np.transpose([*corners, corners[0]])
            diagram.line(along_y, along_z, legend, "fail", width=2.5)
            legend = None
    e_y = float(effective.e_y)
    name = words(Text("Centroid, shifted by {e} mm", "Schwerachse, um {e} mm verschoben"), e=round(e_y, 1))
    diagram.line([apart - b / 2, apart + b / 2], down * e_y, name, dashed=True)
    return [diagram]
