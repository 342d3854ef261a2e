"""The shear in the column's web panel: by EN 1993-1-8, 5.3(3), and by cuts between all its forces."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, combinations, pairwise

import numpy as np

from calculations.joints.moment.beam.end import BeamEnd
from calculations.joints.moment.beam.forces import EndForces
from calculations.joints.moment.column.panel import Panel
from calculations.joints.moment.column.sections import unbalanced
from calculations.joints.moment.components import PANEL, check_component
from calculations.joints.moment.context import ConnectionResult
from calculations.sheet import (
    EN_1993_1_8,
    OWN_METHOD,
    STATICS,
    Condition,
    Line,
    Quantity,
    Sheet,
    Text,
    clause,
    where,
)
from calculations.sheet.quantity import Value
from calculations.sheet.units import KN, KNM, MM
from calculations.standards.en1993_1_8.web_panel import panel_shear

_SHEAR = Text("Shear in the panel", "Schubkraft im Schubfeld")
_CUTS = Text("Cuts between the flanges and rows", "Schnitte zwischen den Gurten und Reihen")
_NO_WORSE = Text(
    "No part of the panel between two flanges or bolt rows is more highly utilised.",
    "Kein Teil des Schubfelds zwischen zwei Gurten oder Schraubenreihen ist höher ausgenutzt.",
)
_LEVEL = Text("Depth below the beam's top", "Tiefe unter Oberkante Träger")
_PULL = Text("Pull towards the first beam", "Zug zum ersten Träger hin")
_BELOW_IT = Text("Shear below the cut, with V_c,Ed", "Querkraft unter dem Schnitt, mit V_c,Ed")


@dataclass(frozen=True)
class PanelSide:
    beam: BeamEnd
    forces: EndForces
    connection: ConnectionResult


def check_panel(
    sheet: Sheet, panel: Panel, t_fc: Line, sides: Sequence[PanelSide], V_c: Line, user_beta: Line | None
) -> Quantity:
    """Returns the largest shear that was checked."""
    shear = panel_shear(unbalanced([_top_force(sheet, t_fc, side) for side in sides], user_beta), V_c)
    V_wp_Ed = sheet.let("V_wp,Ed", shear, KN, _SHEAR, id="V_wp_Ed")
    with sheet.clause(EN_1993_1_8, "6.2.6.1"):
        check_component(sheet, PANEL, V_wp_Ed, panel.V_wp_Rd, "")
    with sheet.clause(OWN_METHOD):
        pulls = _pulls_by_level(sides, user_beta)
        shears = list(accumulate(pulls.values(), initial=V_c.value))[1:]
        shallower, *deeper = sorted({round(side.beam.outer("bottom").shape.centre, 6) for side in sides})
        if deeper:
            caption = Text("Shear below the shallower beam", "Schubkraft unterhalb des niedrigeren Trägers")
            below = abs(shears[list(pulls).index(shallower)])
            sheet.found("V_wp,low,Ed", below, KN, caption, id="V_wp_low_Ed")
        utilisation, top, height, mean = _worst_part(panel, list(pulls), shears)
        governs = Condition(utilisation > (V_wp_Ed / panel.V_wp_Rd).value * (1 + 1e-9))
        if not governs.any():
            sheet.remark(_NO_WORSE)
            return V_wp_Ed
        with sheet.when(governs):
            _print_cuts(sheet, pulls, shears)
            V_s = _check_part(sheet, panel, top, height, mean)
            if deeper:
                sheet.publish("V_wp_Ed", V_s)
    return where(governs, V_s, V_wp_Ed)


@clause(STATICS)
def _top_force(sheet: Sheet, t_fc: Line, side: PanelSide) -> Line:
    beam, forces = side.beam, side.forces
    caption = Text(
        "Moment at the inner side of the column's flange", "Moment an der Innenseite des Stützenflansches"
    )
    M = sheet.let(beam.symbol("M_wp"), forces.M - forces.V * t_fc, KNM, caption)
    caption = Text("Pull on the panel's upper edge", "Zug am oberen Rand des Schubfelds")
    return sheet.let(beam.symbol("F_wp"), beam.share(forces.N, "top") - M / side.connection.z, KN, caption)


def _pulls_by_level(sides: Sequence[PanelSide], user_beta: Line | None) -> dict[float, Value]:
    """Towards the first beam, from the top down."""
    factors = (float(user_beta or 1),) if len(sides) == 1 else (1.0, -1.0)
    pulls: dict[float, Value] = {}
    for side, factor in zip(sides, factors, strict=True):
        for y, force in side.connection.pulls:
            pulls[round(y, 6)] = pulls.get(round(y, 6), 0.0) + factor * force.value
    return dict(sorted(pulls.items()))


def _worst_part(panel: Panel, levels: Sequence[float], shears: Sequence[Value]) -> list[Value]:
    """Any part between two levels can shear off. Returns its utilisation, top, height and mean shear."""
    steps = (shear * (lower - upper) for shear, (upper, lower) in zip(shears, pairwise(levels), strict=False))
    moments = accumulate(steps, initial=0.0)
    worst: list[Value] = [-1.0] * 4
    for (top, M_top), (bottom, M_bottom) in combinations(zip(levels, moments, strict=True), 2):
        height = bottom - top
        mean = abs(M_bottom - M_top) / height
        found = (mean / float(panel.resistance_of_part(Quantity(height))), top, height, mean)
        if np.any(is_worse := found[0] > worst[0] * (1 + 1e-9)):
            worst = [np.where(is_worse, new, old) for new, old in zip(found, worst, strict=True)]
    return worst


def _print_cuts(sheet: Sheet, pulls: dict[float, Value], shears: Sequence[Value]) -> None:
    with sheet.table(_CUTS) as table:
        for number, ((y, pull), shear) in enumerate(zip(pulls.items(), shears, strict=True), 1):
            with sheet.row(table, Text.same(str(number))):
                sheet.found("y", y, MM, _LEVEL)
                sheet.found("F", pull, KN, _PULL)
                sheet.found("V", shear, KN, _BELOW_IT)


def _check_part(sheet: Sheet, panel: Panel, top: Value, height: Value, mean: Value) -> Line:
    sheet.found("y_s", top, MM, Text("Top of the part that governs", "Oberer Rand des maßgebenden Teils"))
    h_s = sheet.found("h_s", height, MM, Text("Height of that part", "Höhe dieses Teils"))
    caption = Text("Mean shear in that part", "Mittlere Schubkraft in diesem Teil")
    V_s = sheet.found("V_wp,s,Ed", mean, KN, caption, id="V_wp_s_Ed")
    caption = Text(
        "A short part also needs hinges in the column's flanges to shear off",
        "Ein kurzer Teil schert erst ab, wenn sich auch in den Stützenflanschen Fließgelenke bilden",
    )
    resistance = sheet.let("V_wp,s,Rd", panel.resistance_of_part(h_s), KN, caption, id="V_wp_s_Rd")
    check_component(sheet, PANEL, V_s, resistance, "")
    return V_s
