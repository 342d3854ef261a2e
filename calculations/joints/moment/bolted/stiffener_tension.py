"""The tension that bolt rows put into the column's stiffeners and its web."""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from calculations.joints.moment.bolted.face import Face
from calculations.joints.moment.bolted.row_forces import RowForces
from calculations.joints.moment.geometry import Level
from calculations.sheet import Line, Sheet, Text, maximum, total
from calculations.sheet.units import KN, N_PER_MM

_BY_DISTANCE = Text(
    "The rows beside the ribs share their force between web and ribs by distance (SCI P398)",
    "Die Reihen neben den Rippen teilen ihre Kraft nach den Abständen auf Steg und Rippen auf (SCI P398)",
)
_PER_LENGTH = Text(
    "The largest min(ΣF_t,Ed; F_t,wc,Rd)/l_eff,1 of the rows and groups on the column's flange",
    "Größter Wert min(ΣF_t,Ed; F_t,wc,Rd)/l_eff,1 der Reihen und Gruppen am Stützenflansch",
)
_EXCESS = Text(
    "What these rows or their groups carry beyond the plain web's F_t,wc,Rd",
    "Was diese Reihen oder ihre Gruppen über F_t,wc,Rd des unversteiften Stegs hinaus tragen",
)


def web_tensions(sheet: Sheet, flange: Face, forces: RowForces) -> Iterator[Line]:
    """Per length. What exceeds the plain web's resistance goes into the ribs."""
    loads = [
        np.minimum(forces.together(stub.rows), stub.web.value) / stub.lengths.mode_1.value
        for stub in flange.stubs
        if stub.web
    ]
    yield sheet.found("q_t,wc", reduce(np.maximum, loads), N_PER_MM, _PER_LENGTH)


def stiffener_tension(sheet: Sheet, flange: Face, forces: RowForces, level: Level) -> Line | None:
    """For the pair of ribs at one level."""
    shares, excess = [], 0.0
    for number, seat in flange.seats.items():
        if seat.barrier and seat.m_2 and seat.barrier.shape.name == level and number in forces.rows:
            shares.append(forces.rows[number] * seat.place.m / (seat.place.m + seat.m_2))
            beyond = (
                forces.together(stub.rows) - stub.web.value
                for stub in flange.stubs
                if stub.web and seat.row in stub.rows
            )
            excess += reduce(np.maximum, beyond, 0.0)
    if not shares:
        return None
    by_distance = sheet.let("F_st,m", total(shares), KN, _BY_DISTANCE)
    return sheet.let(
        f"F_st,{level[0]}",
        maximum(by_distance, sheet.found("ΔF_wc", excess, KN, _EXCESS)),
        KN,
        Text("Tension in the pair", "Zug im Rippenpaar"),
    )
