"""The beam beside the load, with the load's spread, and its section."""

from calculations.graphics import Drawing, outlines, same_scale
from calculations.members.drawing import section_view
from calculations.members.load_introduction.inputs import LoadIntroduction
from calculations.sheet.text import Text


def drawings(inputs: LoadIntroduction) -> list[Drawing]:
    return same_scale(_elevation(inputs), section_view(inputs.beam.section, inputs.beam.steel, "beam"))


def _elevation(inputs: LoadIntroduction) -> Drawing:
    shape, bearing = inputs.beam.section.shape, inputs.bearing
    top, half, spread = -shape.h / 2, bearing.stiff_length / 2, shape.t_f + shape.root
    right = half + max(0.6 * shape.h, 2 * spread)
    is_end = bearing.type == "end"
    left = -half - bearing.end_distance if is_end else -right
    view = Drawing(Text("Elevation", "Ansicht"), room=(300, 250))
    left_edge = [(left, -top), (left, top)] if is_end else outlines.broken((left, -top), (left, top))
    view.polygon([*left_edge, *outlines.broken((right, top), (right, -top))], key="beam.section")

    toe = (max(-half - spread, left), half + spread)
    for side in (1, -1) if bearing.type == "through" else (1,):
        face, inner = side * top, side * (top + spread)
        view.polygon([(-half, face), (half, face), (toe[1], inner), (toe[0], inner)], "zone")
        view.line([(-half, face), (toe[0], inner), (toe[1], inner), (half, face)], "accent")
        _bearing(view, inputs, side)
    for side in (1, -1):
        view.line([(left, side * (top + shape.t_f)), (right, side * (top + shape.t_f))])
        view.line([(left, side * (top + spread)), (right, side * (top + spread))], "thin")
    view.section_forces((right, 0), (1, 0), (0, 1), ("N", "V_z", "M_y"), clockwise=False)
    view.label((0, top + spread), "s_w", (1, 1))

    stations, keys = [-half, half], ["bearing.plate" if bearing.length is None else "bearing.length"]
    if bearing.end_distance:
        stations, keys = [left, *stations], ["bearing.end_distance", *keys]
    view.dimensions("top", stations, keys, start=top)
    view.dimensions("bottom", toe, start=top + spread)
    if bearing.stiffener_spacing is not None:
        note = Text("Transverse stiffeners at {a} mm", "Quersteifen im Abstand von {a} mm")
        view.note(note.format(a=bearing.stiffener_spacing))
    return view


def _bearing(view: Drawing, inputs: LoadIntroduction, side: int) -> None:
    """On the top flange for side 1, under the bottom one for −1."""
    shape, bearing = inputs.beam.section.shape, inputs.bearing
    face = -side * shape.h / 2
    if bearing.plate is None:
        width, height, key = bearing.stiff_length, 0.08 * shape.h, "bearing.length"
    else:
        width, height, key = bearing.plate, 0.15 * shape.h + 2 * (bearing.weld or 0), "bearing.plate"
    view.rectangle(-width / 2, face, width, -side * height, "plate", key)
    if bearing.weld:
        for edge in (1, -1):
            view.fillet((edge * width / 2, face), (edge, 0), (0, -side), bearing.weld, "bearing.weld")
        view.throat(
            (width / 2 + bearing.weld / 2, face - side * bearing.weld / 2),
            bearing.weld,
            (1, -side),
            "bearing.weld",
        )
    view.force((0, face - side * height), (0, side), "F_z", pushing=True)
