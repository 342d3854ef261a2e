"""The column's section where bolt holes weaken a flange in tension: EN 1993-1-1, 6.2.5(4)."""

from collections.abc import Sequence

from calculations.joints.beam_end import BeamEnd
from calculations.parts import Gammas, Profile
from calculations.sheet import EN_1993_1_1, Line, Sheet, maximum, ratio
from calculations.sheet.units import KN, KNM, MM
from calculations.text import Text

_NET = Text("Column section at the holes", "Stützenquerschnitt an den Schraubenlöchern")
_HINT = Text(
    "Smaller bolts or a heavier column help.", "Kleinere Schrauben oder eine schwerere Stütze helfen."
)
_LOST = Text(
    "What the holes take of the flange's yield force", "Verlust an Fließkraft des Flansches durch die Löcher"
)


def check_net_sections(
    sheet: Sheet, g: Gammas, column: Profile, beams: Sequence[BeamEnd], cuts: Sequence[tuple[Line, Line]]
) -> None:
    """`cuts` are N and M at the beams' flanges; a positive M stretches the first beam's side."""
    f_y, z = column.f_y / g.gamma_M0, column.h - column.t_f
    for beam in beams:
        if (plate := beam.side.plate) is None:
            continue
        sign = -1 if beam.prefix else 1
        is_pulled = maximum(*(sign * M / column.W_pl_y + N / column.A for N, M in cuts)) > 0
        if not is_pulled.any():
            continue
        with sheet.section(_NET), sheet.clause(EN_1993_1_1, "6.2.5(4)"), sheet.when(is_pulled):
            d_0 = sheet.found("d_0", plate.bolt.d_0, MM, Text("Diameter of the holes", "Lochdurchmesser"))
            net = 0.9 * (column.b - 2 * d_0) * column.f_u / g.gamma_M2_net
            lost = sheet.let("ΔN_f", maximum(column.b * f_y - net, 0) * column.t_f, KN, _LOST)
            # The neutral axis moves, as the web makes up for it.
            plastic = column.W_pl_y * f_y - lost * z / 2 - lost**2 / (4 * column.t_w * f_y)
            M_Rd = sheet.let("M_net,Rd", maximum(plastic, column.W_pl_y * f_y - lost * z), KNM)
            N_Rd = sheet.let("N_net,Rd", column.A * f_y - 2 * lost, KN)
            sums = (ratio(-M if beam.prefix else M, M_Rd) + ratio(N, N_Rd) for N, M in cuts)
            keys = ("column.section", f"{beam.prefix}bolts.size")
            sheet.check("column_net_section", _NET, maximum(*sums, 0), hint=_HINT, keys=keys)
