"""The N-M interaction with every load case, and one load case's elastic stresses."""

from dataclasses import replace

import numpy as np

from calculations.engine.result import Result
from calculations.graphics import Diagram
from calculations.graphics.palette import Tone
from calculations.inputs.load_cases import Column
from calculations.mechanics.partial_forces import Proportions, plastic_utilisation
from calculations.members.cross_section.checks import Details
from calculations.members.cross_section.inputs import CrossSection
from calculations.members.diagrams import add_closed_curve, effective_section_diagrams, interaction_diagram
from calculations.sections.resistance.context import ISectionContext, SectionForces
from calculations.sections.resistance.partial_forces import real_proportions
from calculations.sections.resistance.stresses import flange_stresses, magnitudes, web_stresses
from calculations.sheet import Quantity, Sheet, Text
from calculations.standards.en1993_1_1.section_resistance import equivalent_stress

_STRESS = "σ, τ [N/mm²]"


def diagrams(result: Result, sheet: Sheet) -> list[Diagram]:
    details: Details = sheet.details
    section, forces = details.section, details.forces
    return [
        _interaction(result, section),
        _down_the_web(section, forces),
        _across_the_flange(section, forces),
        *effective_section_diagrams(section, details.unreduced, is_hogging=bool(forces.M_y < 0)),
    ]


def _interaction(result: Result, section: ISectionContext) -> Diagram:
    inputs = result.position.inputs
    assert isinstance(inputs, CrossSection)
    method, shape = inputs.options.method, section.profile.shape
    diagram = interaction_diagram(result, section, is_main=method == "code")
    f_yd = float(section.profile.f_y / section.basis.gamma_M0)
    if method == "elastic":
        N, M = np.array([-1, 0, 1]) * shape.A * f_yd, np.array([0, 1, 0]) * shape.W_el_y * f_yd
        add_closed_curve(diagram, N, M, Text("First yield", "Elastische Grenze"), is_main=True)
    elif method == "partial-forces":
        profile, angles, lever = section.profile, np.linspace(np.pi, 0, 121), shape.h - shape.t_f
        flange = float(profile.b * profile.t_f * profile.f_yf / section.basis.gamma_M0)
        web = float(lever * profile.t_w * profile.f_yw / section.basis.gamma_M0) / flange
        n, m = 3 * np.cos(angles), np.sin(angles)
        models = (Proportions(web), real_proportions(section))
        scale = flange / np.maximum(*(plastic_utilisation(np.abs(n), m, 0, 0, 0, model) for model in models))
        name = Text("Partial internal forces", "Teilschnittgrößenverfahren")
        add_closed_curve(diagram, n * scale, m * scale * lever, name, is_main=True)
    return diagram


def _curves(sigma: Quantity, tau: Quantity) -> list[tuple[Column, str, Tone]]:
    sigma_v = equivalent_stress(sigma, tau)
    return [(sigma.value, "σ_x", "accent"), (tau.value, "τ", "warn"), (sigma_v.value, "σ_v", "ink")]


def _down_the_web(section: ISectionContext, forces: SectionForces) -> Diagram:
    profile, shape = section.profile, section.profile.shape
    title = Text(
        "Elastic stresses in the web (gross section)", "Elastische Spannungen im Steg (Bruttoquerschnitt)"
    )
    diagram = Diagram(title, x_label=_STRESS, y_label="z [mm]", y_down=True)
    z = np.linspace(-1, 1, 41) * (shape.h_w / 2 - shape.r)
    for values, name, tone in _curves(*web_stresses(section, forces, Quantity(shape.S_y_toe), Quantity(z))):
        diagram.line(values, z, name, tone)
    faces = np.array([-shape.h, shape.h]) / 2
    at_faces = web_stresses(section, forces, Quantity(0), Quantity(faces))[0].value
    diagram.markers(at_faces, faces, Text("σ_x at the outer faces", "σ_x an den Rändern"), "accent")
    diagram.limit("x", float(profile.f_yw / section.basis.gamma_M0), "f_yd", "muted")
    return diagram


def _across_the_flange(section: ISectionContext, forces: SectionForces) -> Diagram:
    """The flange in which N and M_y add."""
    profile = section.profile
    is_bottom = float(forces.M_y) * (float(forces.N) or -1) > 0
    title = Text("Elastic stresses in the top flange", "Elastische Spannungen im Obergurt")
    if is_bottom:
        title = Text("Elastic stresses in the bottom flange", "Elastische Spannungen im Untergurt")
    diagram = Diagram(title, x_label="y [mm]", y_label=_STRESS)
    y = np.linspace(-1, 1, 41) * profile.shape.b / 2
    in_flange = forces if is_bottom else replace(forces, M_y=-forces.M_y)
    sigma = flange_stresses(section, in_flange, Quantity(-y))[0]
    tau = flange_stresses(section, magnitudes(forces), Quantity(np.abs(y)))[1]
    for values, name, tone in _curves(sigma, tau):
        diagram.line(y, values, name, tone)
    diagram.limit("y", float(profile.f_yf / section.basis.gamma_M0), "f_yd", "muted")
    return diagram
