"""The member in elevation, with its load and positive forces, and in section."""

from calculations.graphics import Drawing, words
from calculations.graphics.lettering import Label
from calculations.members.beam_column.inputs import Member
from calculations.members.drawing import section_view
from calculations.sheet.text import Text

_LENGTHS = {"length_y": "L_cr,y", "length_z": "L_cr,z", "length_t": "L_cr,T", "length_lt": "L_LT"}


def drawings(inputs: Member) -> list[Drawing]:
    return [_elevation(inputs), section_view(inputs.member.section, inputs.member.steel, "member")]


def _elevation(inputs: Member) -> Drawing:
    shape, length, buckling = inputs.member.section.shape, inputs.member.length, inputs.buckling
    top, bottom = -shape.h / 2, shape.h / 2
    view = Drawing(Text("Elevation", "Ansicht"), room=(250, 150))
    view.rectangle(0, top, length, shape.h, key="member.section")
    for z in (top + shape.t_f, bottom - shape.t_f):
        view.line([(0, z), (length, z)], "thin")
    view.line([(0, 0), (length, 0)], "centre")
    view.section_forces((0, 0), (-1, 0), (0, -1), ("N", "V_z", "M_y,0"), clockwise=True)
    view.section_forces((length, 0), (1, 0), (0, 1), ("N", "V_z", "M_y,L"), clockwise=False)

    z = -buckling.load_height
    if buckling.span_load == "point":
        view.force((length / 2, z), (0, 1), "F", pushing=True)
    else:
        view.line([(0, z), (length, z)], "accent", "buckling.load_height")
        for step in range(1, 6):
            view.force((length * step / 6, z), (0, 1), "q" if step == 3 else "", pushing=True)
    view.dimensions("bottom", [0, length], ["member.length"])
    if z:
        view.note(words("z_g = {z} mm", z=buckling.load_height))
    for key, symbol in _LENGTHS.items():
        view.note(_length_note(symbol, inputs.buckling_length(key)))
    return view


def _length_note(symbol: str, length: float) -> Label:
    if not length:
        return Text(f"{symbol}: restrained", f"{symbol}: gehalten")
    return Text.same(symbol + " = {length} mm").format(length=length)
