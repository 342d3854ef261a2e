"""The weld group coloured by utilisation, with its force vectors."""

import numpy as np

from calculations.engine.result import Result
from calculations.graphics import Diagram, words
from calculations.inputs.load_cases import Column
from calculations.joints.weld_group.checks import Details
from calculations.joints.weld_group.stresses import PointForces
from calculations.sheet import Line, Sheet, Text
from calculations.sheet.numbers import utilisation_text

_STEPS = 13
_ARROW_EVERY = 3


def _between(start: PointForces, end: PointForces) -> PointForces:
    """The forces are linear along a weld; here each quantity holds them at even steps."""

    def steps(name: str) -> Line:
        return Line(name, np.linspace(getattr(start, name).value, getattr(end, name).value, _STEPS))

    return PointForces(start.weld, start.end, start.beta_Lw, *map(steps, ("y", "z", "F_x", "F_y", "F_z")))


@np.errstate(all="ignore")
def diagrams(result: Result, sheet: Sheet) -> list[Diagram]:
    details: Details = sheet.details
    title = Text("Utilisation and forces along the welds", "Ausnutzung und Kräfte längs der Nähte")
    diagram = Diagram(title, x_label="y [mm]", y_label="z [mm]", equal_aspect=True, y_down=True)
    y_c, z_c = (float(details.layout.section.centroid[axis]) for axis in ("y", "z"))
    welds = list(map(_between, details.points[::2], details.points[1::2]))
    y, z = [weld.y.value + y_c for weld in welds], [weld.z.value + z_c for weld in welds]
    utilisations = [weld.utilisation(details.strength).value for weld in welds]
    diagram.graded_line(_with_gaps(y), _with_gaps(z), _with_gaps(utilisations))
    F_y, F_z = _sampled([weld.F_y.value for weld in welds]), _sampled([weld.F_z.value for weld in welds])
    if largest := float(np.hypot(F_y, F_z).max()):
        scale = 0.25 * max(np.ptp(y), np.ptp(z)) / largest
        name = words(
            Text("Force in the plane, up to {F} N/mm", "Kraft in der Ebene, bis {F} N/mm"), F=largest
        )
        diagram.arrows(_sampled(y), _sampled(z), F_y * scale, F_z * scale, name, "muted")
    diagram.markers([y_c], [z_c], Text("Centroid", "Schwerpunkt"), "ink", shape="crosses")
    y_g, z_g = details.governing.weld.given.ends[details.governing.end]
    worst = float(result.case_utilisations[sheet.cases[0]])
    name = Text(
        f"Governing point, η = {utilisation_text(worst)}",
        f"Maßgebender Punkt, η = {utilisation_text(worst, 'de')}",
    )
    diagram.markers([y_g], [z_g], name, "ink", shape="rings")
    return [diagram]


def _with_gaps(runs: list[Column]) -> Column:
    return np.concatenate([np.append(run, np.nan) for run in runs])


def _sampled(runs: list[Column]) -> Column:
    return np.concatenate([run[::_ARROW_EVERY] for run in runs])
