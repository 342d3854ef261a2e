"""The moment diagram, the buckling curves with the member's points, and the section's diagrams."""

import numpy as np

from calculations.engine.result import Result
from calculations.graphics import Diagram, words
from calculations.graphics.palette import Tone
from calculations.mechanics.moment_diagram import MomentDiagram, Places
from calculations.members.beam_column.checks import Details
from calculations.members.diagrams import effective_section_diagrams, interaction_diagram
from calculations.members.stability.beam_column import BeamColumn
from calculations.members.stability.compression import Strut
from calculations.members.stability.lateral_torsional import Curve
from calculations.sheet import Line, Quantity, Sheet, Text, where
from calculations.sheet.units import KNM
from calculations.standards.en1993_1_1.buckling_curves import chi, phi


def diagrams(result: Result, sheet: Sheet) -> list[Diagram]:
    details: Details = sheet.details
    moments = details.forces.y.diagram.shape
    return [
        _moments(details),
        *_buckling_curves(details.member),
        *effective_section_diagrams(
            details.section, details.plain, is_hogging=-moments.min() > moments.max()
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
    if details.member.M_z is not None:
        draw(details.forces.z.diagram, "M_z", "warn")
    diagram.markers(
        float(details.worst_place), 0, Text("Governing section", "Maßgebender Querschnitt"), shape="rings"
    )
    return diagram


@np.errstate(all="ignore")
def _buckling_curves(member: BeamColumn) -> list[Diagram]:
    """None for a member that is restrained against every mode."""
    modes: list[tuple[Curve, Line, Line, Tone]] = []
    struts: list[tuple[Strut, Tone]] = [(member.y, "accent"), (member.z, "warn"), (member.torsional, "muted")]
    for strut, tone in struts:
        if strut.alpha is not None:
            modes.append((Curve(strut.alpha, 0.2), strut.slenderness, strut.chi, tone))
    if member.beam.curve is not None:
        modes.append((member.beam.curve, member.beam.slenderness, member.beam.chi, "ink"))
    if not modes:
        return []
    diagram = Diagram(Text("Buckling curves", "Knicklinien"), x_label="λ̄", y_label="χ", y_range=(0, 1.05))
    reach = max(2.0, *(1.15 * float(mode[1]) for mode in modes))
    slenderness = Quantity(np.linspace(0, reach, 101))
    for curve, own, reduction, tone in modes:
        falling = chi(slenderness, phi(slenderness, curve.alpha, curve.plateau, curve.beta), curve.beta)
        values = where(slenderness <= curve.plateau, 1, falling).value
        label = words("{symbol} = {chi}", symbol=reduction.symbol, chi=round(float(reduction), 3))
        diagram.line(slenderness.value, values, label, tone, dashed=tone == "muted")
        diagram.markers(float(own), float(reduction), tone=tone)
    return [diagram]
