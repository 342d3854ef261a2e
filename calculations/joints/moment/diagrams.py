"""A joint's diagrams: bolt rows, weld stresses, the moment-rotation curve, and all load cases."""

from collections.abc import Iterator
from math import isfinite

import numpy as np

from calculations.engine.result import Result
from calculations.graphics import Diagram, words
from calculations.graphics.palette import Tone
from calculations.inputs.load_cases import Column
from calculations.joints.moment.context import ConnectionResult, Curve
from calculations.joints.moment.inputs.column import SECOND_BEAM
from calculations.joints.moment.sequence import SECOND_SUFFIX, Details
from calculations.joints.moment.strength import TRACES
from calculations.sheet import Quantity, Sheet, Text
from calculations.sheet.units import KN, KNM, MRAD
from calculations.standards.en1993_1_8.joint_resistance import SMALL_AXIAL_FORCE
from calculations.standards.en1993_1_8.rotational_stiffness import stiffness_ratio

_STRESS = Text("Stress [N/mm²]", "Spannung [N/mm²]")
_WELD_STRESSES = Text("Stresses in the welds", "Spannungen in den Nähten")
_BOUNDARIES = (Text("Boundary: rigid", "Grenze starr"), Text("Boundary: pinned", "Grenze gelenkig"))
_LIMIT = Text("Limit", "Grenzwert")


def joint_diagrams(result: Result, sheet: Sheet) -> list[Diagram]:
    details: Details = sheet.details
    marks = ((Text.same(""), ""), (SECOND_BEAM + ": ", SECOND_SUFFIX))
    return [
        diagram
        for side, (prefix, suffix) in zip(details.sides, marks, strict=False)
        for diagram in _of_one_beam(result, side, prefix, suffix)
    ]


def _of_one_beam(result: Result, side: ConnectionResult, prefix: Text, suffix: str) -> Iterator[Diagram]:
    if side.rows:
        yield _rows(side, prefix)
    if side.welds:
        yield (_along_welds if side.is_line_section else _weld_bars)(side, prefix)
    if side.curve and isfinite(side.curve.S_j_ini):
        yield _moment_rotation(side.curve, prefix)
    yield _load_cases(result, prefix, suffix)


def _rows(side: ConnectionResult, prefix: Text) -> Diagram:
    title = prefix + Text("Bolt rows: forces and resistances", "Schraubenreihen: Kräfte und Tragfähigkeiten")
    names = [words(Text("Row {n}", "Reihe {n}"), n=row.number) for row in side.rows]
    diagram = Diagram(title, x_label="F [kN]", y_label="", categories=names)
    diagram.bars([float(row.F_Ed) / KN.factor for row in side.rows], Text("Force", "Kraft"), "accent")
    effective = [float(row.F_Rd or 0) / KN.factor for row in side.rows]
    diagram.bars(effective, Text("Effective resistance", "Wirksame Tragfähigkeit"), "muted")
    alone = [float(row.alone) / KN.factor for row in side.rows]
    diagram.bars(alone, Text("Row alone", "Reihe einzeln"), "light")
    return diagram


def _weld_bars(side: ConnectionResult, prefix: Text) -> Diagram:
    diagram = Diagram(
        prefix + _WELD_STRESSES, x_label=_STRESS, y_label="", categories=[weld.name for weld in side.welds]
    )
    stresses = [weld.stresses[0] for weld in side.welds]
    diagram.bars(stresses, None, "accent", utilisations=[stress / side.weld_limit for stress in stresses])
    diagram.limit("x", side.weld_limit, _LIMIT)
    return diagram


def _along_welds(side: ConnectionResult, prefix: Text) -> Diagram:
    depth = Text("Below the beam's top [mm]", "Unter Oberkante Träger [mm]")
    diagram = Diagram(prefix + _WELD_STRESSES, x_label=_STRESS, y_label=depth, y_down=True)
    for weld in side.welds:
        stresses, y = np.array(weld.stresses), np.array(weld.y)
        if len(y) == 1:
            diagram.graded_line([0, stresses[0]], [y[0], y[0]], [stresses[0] / side.weld_limit] * 2)
        else:
            diagram.area([0, *stresses, 0], [y[0], *y, y[-1]], None, "light")
            diagram.graded_line(stresses, y, stresses / side.weld_limit)
    diagram.limit("x", side.weld_limit, _LIMIT)
    return diagram


def _moment_rotation(curve: Curve, prefix: Text) -> Diagram:
    title = prefix + Text("Moment-rotation curve", "Momenten-Rotations-Kennlinie")
    diagram = Diagram(title, x_label="φ [mrad]", y_label="M_j [kNm]")
    shares = np.concatenate(([0], np.linspace(2 / 3, 1, 16)))
    M = shares * curve.M_j_Rd
    phi = M * stiffness_ratio(Quantity(shares), Quantity(1.0)).value / curve.S_j_ini
    last = max(1.3 * phi[-1], curve.phi)
    name = Text("Joint", "Anschluss")
    diagram.line(np.append(phi, last) / MRAD.factor, np.append(M, M[-1]) / KNM.factor, name)
    for S, name in zip(curve.boundaries or (), _BOUNDARIES, strict=False):
        tone: Tone = "ink" if name is _BOUNDARIES[0] else "muted"
        end = min(last, 1.15 * curve.M_j_Rd / S)
        diagram.line([0, end / MRAD.factor], [0, S * end / KNM.factor], name, tone, dashed=True)
    tone = "fail" if curve.M_j_Ed > curve.M_j_Rd else "accent"
    diagram.markers([curve.phi / MRAD.factor], [curve.M_j_Ed / KNM.factor], "M_j,Ed", tone, shape="rings")
    return diagram


def _load_cases(result: Result, prefix: Text, suffix: str) -> Diagram:
    title = prefix + Text(
        "All load cases against the resistance", "Alle Lastfallkombinationen und die Tragfähigkeit"
    )
    diagram = Diagram(title, x_label="M [kNm]", y_label="N [kN]")
    N, M, *resistances = (result.batch_result.traces[id + suffix] for id in TRACES)
    utilisations = result.case_utilisations
    name: Text | None = Text(
        "Resistance, worst case of each sign", "Tragfähigkeit, ungünstigster Fall je Vorzeichen"
    )
    for sign, cases in ((-1, np.flatnonzero(M <= 0)), (1, np.flatnonzero(M > 0))):
        if len(cases):
            worst = cases[utilisations[cases].argmax()]
            axial, moment = _boundary(*(float(each[worst]) for each in resistances))
            diagram.line(sign * moment / KNM.factor, axial / KN.factor, name, "ink")
            name = None
    diagram.cloud(M / KNM.factor, N / KN.factor, utilisations, result.position.loads.names)
    return diagram


def _boundary(M_Rd: float, N_t: float, N_c: float, N_pl: float, arm: float) -> tuple[Column, Column]:
    """Eq. 6.24 sets in at 5 % of the beam's resistance, which gives the line its steps."""
    small = SMALL_AXIAL_FORCE * N_pl
    corners = np.array([0, small, -small, small * 1.0001, -small * 1.0001])
    N = np.unique(np.clip(np.concatenate((np.linspace(-N_c, N_t, 60), corners)), -N_c, N_t))
    used = np.abs(N) / np.where(N > 0, N_t or 1.0, N_c)
    M = np.minimum(M_Rd - np.clip(N, 0, small) * arm, np.where(np.abs(N) > small, M_Rd * (1 - used), M_Rd))
    reached = M >= 0
    N, M = N[reached], M[reached]
    return np.concatenate((N[:1], N, N[-1:])), np.concatenate(([0], M, [0]))
