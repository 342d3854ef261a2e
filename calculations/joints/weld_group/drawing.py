"""The weld group, to scale."""

import numpy as np

from calculations.graphics import Drawing, Point, words
from calculations.joints.weld_group.inputs import WeldGroup
from calculations.sheet.text import Text

_MOST_DIMENSIONS = 7


def drawings(inputs: WeldGroup) -> list[Drawing]:
    view = Drawing(Text("Welds, seen along x", "Nahtbild, Blick in x-Richtung"), room=(300, 260))
    areas = [line.throat * line.length for line in inputs.lines]
    middles = np.mean([line.ends for line in inputs.lines], axis=1).tolist()
    y_c, z_c = np.average(middles, axis=0, weights=areas).tolist()
    for index, (line, (y, z)) in enumerate(zip(inputs.lines, middles, strict=True)):
        key = f"lines.{index}.throat"
        view.line(line.ends, "weld", key)
        outwards = (1 if y > y_c else -1, 1 if z > z_c else -1)
        view.label((y, z), words("{n}: a = {a}", n=index + 1, a=line.throat), outwards, key)
    view.label((y_c, z_c), "C", (-1, -1), distance=10)
    points = [end for line in inputs.lines for end in line.ends]
    point = inputs.group.load_point
    load = (point[1], point[2]) if point else (y_c, z_c)
    view.force(load, (1, 0), "V_y", pushing=False)
    view.force(load, (0, 1), "V_z", pushing=False)
    view.moment(load, "M_x", clockwise=True, facing=-90)
    marked = [load] if point else []
    view.dimensions("bottom", _chain(points, marked, 0))
    view.dimensions("left", _chain(points, marked, 1))
    view.note(
        words(Text("Centroid C at y = {y}, z = {z}", "Schwerpunkt C bei y = {y}; z = {z}"), y=y_c, z=z_c)
    )
    return [view]


def _chain(corners: list[Point], marked: list[Point], axis: int) -> list[float]:
    places = sorted({corner[axis] for corner in corners})
    shown = places if len(places) <= _MOST_DIMENSIONS else [places[0], places[-1]]
    return sorted({*shown, *(point[axis] for point in marked)})
