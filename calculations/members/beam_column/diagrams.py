"""The moment diagram, the buckling curves with the member's points, and the section's diagrams."""

import numpy as np

from calculations.engine.result import Result
from calculations.graphics import Diagram, words
from calculations.graphics.palette import Tone
from calculations.mechanics.moment_diagram import MomentDiagram, Places
from calculations.members.beam_column.checks import Details
from calculations.members.diagrams import effective_section_diagrams, interaction_diagram
from calculations.sheet import Quantity, Sheet, Text
from calculations.sheet.units import KNM
from calculations.standards.buckling_rules import BeamColumn


def diagrams(result: Result, sheet: Sheet) -> list[Diagram]:
    details: Details = sheet.details
    moments = details.forces.y.diagram.shape
    return [
        _moments(details),
        *_buckling_curves(details.member),
        *effective_section_diagrams(
            details.section, details.unreduced, is_hogging=-moments.min() > moments.max()
        ),
        interaction_diagram(result, details.section),
    ]


def _moments(details: Details) -> Diagram:
    diagram = Diagram(
        Text("Moment diagram", "Momentenverlauf"), x_label="x [mm]", y_label="M [kNm]", y_down=True
    )

    def draw(moment: MomentDiagram, name: str, tone: Tone) -> None:
        stations = moment.x[:, 0]
        x = np.unique(np.concatenate((np.linspace(0, moment.length, 41), stations, stations + 0.01)))
        values = moment.at(Places(moment.x, x[:, None]))[:, 0] / KNM.factor
        diagram.area([0, *x, moment.length], [0, *values, 0], name, tone)

    draw(details.forces.y.diagram, "M_y", "accent")
    if details.forces.z.diagram.peak.any():
        draw(details.forces.z.diagram, "M_z", "warn")
    diagram.markers(
        float(details.worst_place), 0, Text("Governing section", "Maßgebender Querschnitt"), shape="rings"
    )
    return diagram


@np.errstate(all="ignore")
def _buckling_curves(member: BeamColumn) -> list[Diagram]:
    """None for a member that is restrained against every mode."""
    tones: tuple[Tone, ...] = ("accent", "warn", "muted", "ink")
    every = zip((member.y, member.z, member.torsional, member.lateral), tones, strict=True)
    modes = [(mode, mode.curve, tone) for mode, tone in every if mode.curve]
    if not modes:
        return []
    diagram = Diagram(Text("Buckling curves", "Knicklinien"), x_label="λ̄", y_label="χ", y_range=(0, 1.05))
    slenderness = np.linspace(0, max(2.0, *(1.15 * float(mode.slenderness) for mode, _, _ in modes)), 101)
    for mode, curve, tone in modes:
        chi = curve(Sheet(np.arange(len(slenderness))), Quantity(slenderness))
        label = words("{symbol} = {chi}", symbol=mode.chi.symbol, chi=round(float(mode.chi), 3))
        diagram.line(slenderness, chi.value, label, tone, dashed=tone == "muted")
        diagram.markers(float(mode.slenderness), float(mode.chi), tone=tone)
    return [diagram]
