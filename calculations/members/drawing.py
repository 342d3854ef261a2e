"""The view of an I-section, with its dimensions and the positive forces."""

from calculations.graphics import Drawing, words
from calculations.inputs.section import SectionInput
from calculations.inputs.steel import SteelInput
from calculations.sheet.text import Text


def section_view(section: SectionInput, steel: SteelInput, table: str) -> Drawing:
    shape = section.shape

    def key(name: str) -> str:
        return f"{table}.section" if section.name else f"{table}.section.{name}"

    h, b, t_w, t_f = shape.h, shape.b, shape.t_w, shape.t_f
    view = Drawing(Text("Section", "Querschnitt"), room=(190, 210))
    view.i_section((0, 0), h=h, b=b, tw=t_w, tf=t_f, r=shape.r, weld=shape.weld or 0, key=f"{table}.section")
    view.dimensions("right", [-h / 2, t_f - h / 2, h / 2 - t_f, h / 2], [key("tf"), key("h"), key("tf")])
    view.dimensions("right", [-h / 2, h / 2], [key("h")])
    view.dimensions("top", [-b / 2, b / 2], [key("b")])
    view.label((t_w / 2, -shape.d / 6), words("t_w = {t}", t=t_w), (1, -1), key("tw"))
    root = (-t_w / 2 - 0.3 * shape.root, t_f - h / 2 + 0.3 * shape.root)
    if shape.weld:
        view.throat(root, shape.weld, (-1, 1), key("weld"))
    elif shape.r:
        view.label(root, words("r = {r}", r=shape.r), (-1, 1), key("r"))
    # Seen against x, as on a positive cut face: y points to the left.
    view.force((-b / 2, 0), (-1, 0), "V_y, M_y")
    view.force((0, h / 2), (0, 1), "V_z, M_z")
    view.line([(-b / 2, 0), (b / 2, 0)], "centre")
    view.note(f"{shape.name}, {steel.grade}")
    return view
