"""The load's spread, the stresses down the web, and every load case against the interaction's limit."""

import numpy as np

from calculations.engine.result import Result
from calculations.graphics import Diagram, words
from calculations.inputs.load_cases import Column
from calculations.members.load_introduction.checks import Details
from calculations.members.load_introduction.toe import biaxial, normal_stress
from calculations.sections.resistance.stresses import web_stresses
from calculations.sheet import Quantity, Sheet, Text
from calculations.standards.en1993_1_1.section_resistance import equivalent_stress


def diagrams(result: Result, sheet: Sheet) -> list[Diagram]:
    stresses = [_stresses(sheet.details)] if "sigma_v" in sheet.values else []
    return [_spread(sheet.details), *stresses, _interaction(result)]


def _edges(details: Details, depth: Column) -> tuple[Column, Column]:
    """Of the load that has spread at 45° to this depth below the flange's face."""
    half, c = float(details.patch.s_s) / 2, details.patch.c
    return -half - np.minimum(depth, np.inf if c is None else float(c)), half + depth


def _spread(details: Details) -> Diagram:
    shape, patch = details.section.profile.shape, details.patch
    top, spread, l_y = -shape.h / 2, shape.t_f + shape.root, float(details.l_y)
    title = Text("Spread of the load", "Lastausbreitung")
    diagram = Diagram(title, x_label="x [mm]", y_label="z [mm]", equal_aspect=True, y_down=True)
    reach = max(0.7 * l_y, 0.6 * shape.h, float(patch.s_s) / 2 + 2 * spread)
    end = -reach if patch.c is None else -float(patch.s_s / 2 + patch.c)
    start = max(-l_y / 2, end)
    reach = max(reach, start + 1.1 * l_y)
    for z in (top, top + shape.t_f):
        diagram.area([end, reach, reach, end], [z, z, -z, -z], tone="light")
    depth = np.array([0, min(spread, np.inf if patch.c is None else float(patch.c)), spread])
    left, right = _edges(details, depth)
    x, z = np.concatenate((left, right[::-1])), top + np.concatenate((depth, depth[::-1]))
    diagram.area(x, z, words("s_w = {s} mm", s=round(float(details.toe.s_w), 1)))
    if patch.type == "through":
        diagram.area(x, -z)
    name = words(
        Text("l_y = {l} mm, for patch loading", "l_y = {l} mm, für das Querlastbeulen"), l=round(l_y, 1)
    )
    diagram.line([start, start + l_y], top + shape.t_f, name, "warn", width=3)
    return diagram


def _stresses(details: Details) -> Diagram:
    """Only the toes are checked. Between them σ_z is an estimate: the load spreads on at 45°, and with
    types a and c it passes into shear along the depth."""
    section, shape = details.section, details.section.profile.shape
    z = np.linspace(-1, 1, 41) * shape.d / 2
    is_through = details.patch.type == "through"
    left, right = _edges(details, shape.h / 2 - np.abs(z) if is_through else shape.h / 2 + z)
    remaining = 1 if is_through else 0.5 - z / shape.d
    sigma_z = Quantity(float(details.toe.sigma_oz * details.toe.s_w) / (right - left) * remaining)
    sigma_x = normal_stress(section, details.unreduced, details.forces, Quantity(z))
    tau = web_stresses(section, details.forces, Quantity(shape.S_y_toe), Quantity(z))[1]
    title = Text("Stresses down the web, under the load", "Spannungen im Steg unter der Last")
    diagram = Diagram(title, x_label="σ, τ [N/mm²]", y_label="z [mm]", y_down=True)
    diagram.line(sigma_x.value, z, "σ_x")
    name = Text("σ_z (estimated between the toes)", "σ_z (zwischen den Anschnitten geschätzt)")
    diagram.line(sigma_z.value, z, name, "muted", dashed=True)
    diagram.line(tau.value, z, "τ", "warn")
    diagram.line(equivalent_stress(biaxial(sigma_x, sigma_z), tau).value, z, "σ_v", "ink")
    diagram.limit("x", float(details.toe.sigma_Rd), "σ_Rd")
    return diagram


def _interaction(result: Result) -> Diagram:
    title = Text("Patch loading against direct stress", "Querlast und Längsspannung")
    diagram = Diagram(title, x_label="η_1", y_label="η_2 = F_z,Ed/F_Rd")
    diagram.line([0, 0.5, 1.75], [1, 1, 0], Text("Limit by 6.6 and 7.2", "Grenze nach 6.6 und 7.2"))
    traces = result.batch_result.traces
    diagram.cloud(traces["eta_1"], traces["eta_2"], result.case_utilisations, result.position.loads.names)
    return diagram
