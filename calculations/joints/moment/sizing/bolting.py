"""End plates and bolt patterns for a candidate, laid out by good detailing, and what they cost."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from math import ceil, tan

import numpy as np

from calculations.engine.cost import Cost, bolt_cost
from calculations.engine.design_space import PLATES, STIFFER, Candidate, Freedom, Ladder
from calculations.inputs.load_cases import LoadCases
from calculations.joints.moment.geometry import (
    LEVELS,
    Beam,
    EndPlate,
    Flange,
    Joint,
    Level,
    Side,
    Stiffeners,
    leg,
)
from calculations.joints.moment.inputs.joint import JointInputs
from calculations.sheet.text import Text
from catalog.annexes import find_annex
from catalog.bolts import Bolt, find_bolt
from catalog.i_section import DENSITY

BOLTING_FREEDOMS = (
    Freedom("thickness", Text("Plate thickness", "Plattendicke")),
    Freedom("projection", Text("Plate projection", "Plattenüberstand")),
    Freedom("bolt-size", Text("Bolt size", "Schraubengröße")),
    Freedom("bolt-class", Text("Bolt class", "Festigkeitsklasse")),
    Freedom("rows", Text("Bolt rows", "Schraubenreihen")),
    Freedom("gauge", Text("Gauge and plate width", "Wurzelmaß und Plattenbreite")),
)
STOCK_SIZES = ("M12", "M16", "M20", "M24", "M27", "M30", "M36")
STOCK_CLASSES = ("8.8", "10.9")
MOST_INNER_ROWS = 4
_EDGE, _PITCH = 1.5, 2.5  # in hole diameters; Table 3.3 allows 1.2 and 2.2
_SUMMARY = Text("plate {h} × {b} × {t}, {n} {size} {grade}", "Platte {h} × {b} × {t}, {n} {size} {grade}")


@dataclass(frozen=True)
class Bolting:
    size: str | None
    grade: str | None
    extended: tuple[Level, ...]
    """Where a free projection takes a row."""
    inner: Mapping[Level, int] | None
    """The rows inside each flange; None where the rows stay as they are."""
    free: Collection[str]

    @property
    def family(self) -> tuple[object, ...]:
        return self.size, self.extended

    def bolt(self, now: EndPlate) -> Bolt:
        return find_bolt(self.size or now.bolt.size, self.grade or now.bolt.grade)


def plate_ladders(free: Collection[str]) -> list[Ladder]:
    helps = {"moment": 2.0, "axial": 2.0, "shear": 1.0, "plate_shear": 1.0, STIFFER: 0.0}
    return [Ladder("thickness", PLATES, helps, ample=PLATES[-1])] if "thickness" in free else []


def boltings(inputs: JointInputs, loads: LoadCases, free: Collection[str], target: float) -> list[Bolting]:
    joint = inputs.geometry
    moments = [_face_moments(joint, side, loads) for side in joint.sides]
    pulled = [level for level in LEVELS if any(each[level] > 0 for each in moments)] or list(LEVELS)
    extensions: list[tuple[Level, ...]] = [()]
    if "projection" in free and "rows" in free:
        extensions += [(level,) for level in pulled] + [LEVELS] * (len(pulled) == 2)
    counts = product(*(range(1, MOST_INNER_ROWS + 1 if level in pulled else 3) for level in LEVELS))
    inners = [dict(zip(LEVELS, count, strict=True)) for count in counts] if "rows" in free else [None]
    sizes = STOCK_SIZES if "bolt-size" in free else (None,)
    grades = STOCK_CLASSES if "bolt-class" in free else (None,)
    every = [Bolting(*choice, free) for choice in product(sizes, grades, extensions, inners)]
    gamma_M2 = inputs.factors.gamma_M2 or find_annex(inputs.annex).carbon.gamma_M2
    hopeful = [
        bolting
        for bolting in every
        if all(
            _may_carry(side, bolting, M, target / gamma_M2)
            for side, M in zip(joint.sides, moments, strict=True)
        )
    ]
    # Where no pattern has a chance, the strongest are still tried, so that the check names the obstacle.
    return hopeful or [each for each in every if each.grade == grades[-1] and each.extended == extensions[-1]]


def _face_moments(joint: Joint, side: Side, loads: LoadCases) -> dict[Level, float]:
    """By the flange in tension: a moment in Nmm that the joint must carry, wherever the forces are given."""
    N, V, M = (1e3 * loads.column(key + ("_2" if side.prefix else "")) for key in ("N", "Vz", "My"))
    doubt = np.abs(V) * (0.6 * joint.column.section.h if joint.column else 0)
    doubt += np.abs(N) * (side.beam.haunch.depth if side.beam.haunch else 0)
    return {"top": float((-1e3 * M - doubt).max()), "bottom": float((1e3 * M - doubt).max())}


def _may_carry(side: Side, bolting: Bolting, moments: Mapping[Level, float], factor: float) -> bool:
    """With every bolt at its tension resistance: a bound that spares trying hopeless patterns."""
    assert side.plate is not None
    bolt = bolting.bolt(side.plate)
    rows = _rows(side.plate, side.beam, None, bolting, bolt)
    arms = {"top": sum(max(side.beam.depth - y, 0) for y in rows), "bottom": sum(max(y, 0) for y in rows)}
    return all(2 * 0.9 * bolt.f_ub * bolt.A_s * factor * arms[level] >= moments[level] for level in LEVELS)


def design_plate(
    joint: Joint,
    side: Side,
    beam: Beam,
    stiffeners: Stiffeners | None,
    bolting: Bolting,
    sizes: Mapping[str, float],
) -> Candidate:
    """`beam` is the side's, with the candidate's throats."""
    now = side.plate
    assert now is not None
    bolt, t = bolting.bolt(now), sizes.get("thickness", now.t)
    rows = _rows(now, beam, stiffeners, bolting, bolt)
    above, below = -now.top, now.bottom - beam.depth
    if "projection" in bolting.free:
        edge = _up(_EDGE * bolt.d_0)
        above = _up(max(edge - rows[0], leg(beam.outer("top").throat) + 5))
        below = _up(max(edge + rows[-1] - beam.depth, leg(beam.outer("bottom").throat) + 5))
    gauge, width = now.gauge, now.b
    if "gauge" in bolting.free:
        gauge = _minimum_gauge(joint, beam, bolt)
        width = _up(max(gauge + 2 * _EDGE * bolt.d_0, *(flange.b for flange in beam.flanges)), 10)
    values = {
        "plate.thickness": t,
        "plate.width": width,
        "plate.above": round(above, 3),
        "plate.below": round(below, 3),
        "bolts.size": bolt.size,
        "bolts.grade": bolt.grade,
        "bolts.gauge": gauge,
        "bolts.rows": [round(y + above, 3) for y in rows],
    }
    height, plates = above + beam.depth + below, 1 if joint.column else 2
    cost = Cost(plates * height * width * t * DENSITY, plates, 2 * len(rows), 2 * len(rows) * bolt_cost(bolt))
    summary = _SUMMARY.format(
        h=round(height), b=width, t=t, n=2 * len(rows), size=bolt.size, grade=bolt.grade
    )
    return Candidate({side.prefix + key: value for key, value in values.items()}, cost, (summary,))


def _up(length: float, step: float = 5) -> float:
    return float(ceil(length / step - 1e-9) * step)


def _minimum_gauge(joint: Joint, beam: Beam, bolt: Bolt) -> float:
    """The narrowest is the strongest: it leaves plate and flange the shortest span."""
    webs = [beam.section_at(y).t_w + 2 * leg(beam.web_throat) for y in (0, beam.depth)]
    if column := joint.column:
        webs.append(column.section.t_w + 2 * column.section.root)
    return _up(max(max(webs) + bolt.washer_diameter, 2.4 * bolt.d_0))


def _rows(
    now: EndPlate, beam: Beam, stiffeners: Stiffeners | None, bolting: Bolting, bolt: Bolt
) -> list[float]:
    """Their y, from the top down: as close to the outer flanges as the washers allow."""
    if bolting.inner is None:
        return list(now.rows)
    pitch, rows = _up(_PITCH * bolt.d_0), []
    for level, sign, room in zip(LEVELS, (1, -1), (-now.top, now.bottom - beam.depth), strict=True):
        flange = beam.outer(level)
        clear = _clearance(flange, stiffeners, bolt)
        inner, outer = (side * _up(side * (flange.centre + side * clear)) for side in (sign, -sign))
        rows += list(_inner_rows(beam, bolt, inner, sign * pitch, bolting.inner[level]))
        fits = room - abs(outer - (0 if level == "top" else beam.depth)) >= 1.2 * bolt.d_0
        if level in bolting.extended if "projection" in bolting.free else fits:
            rows.append(outer)
    return sorted(rows)


def _inner_rows(beam: Beam, bolt: Bolt, y: float, step: float, count: int) -> Iterator[float]:
    """A row that would meet the beam's own bottom flange, above a haunch, moves past it."""
    for _ in range(count):
        for flange in beam.flanges[1:-1]:
            if abs(y - flange.centre) < (clear := _clearance(flange, None, bolt)):
                y = _up(flange.centre + clear) if step > 0 else -_up(clear - flange.centre)
        yield y
        y += step


def _clearance(flange: Flange, stiffeners: Stiffeners | None, bolt: Bolt) -> float:
    """From a flange's centre to a bolt whose washer clears it, the stiffener behind it and their welds."""
    lean = (bolt.washer_thickness + max(bolt.nut_height, bolt.head_height)) * abs(tan(flange.angle))
    parts = [flange.depth / 2 + max(leg(flange.throat), lean)]
    if stiffeners:
        parts.append(stiffeners.t / 2 + leg(stiffeners.flange_throat))
    return max(max(parts) + bolt.washer_diameter / 2, 1.1 * bolt.d_0)
