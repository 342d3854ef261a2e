"""The column's section where bolt holes weaken a flange in tension: EN 1993-1-1, 6.2.5(4)."""

from collections.abc import Sequence

from calculations.joints.moment.beam_end import BeamEnd
from calculations.sections.design_basis import DesignBasis
from calculations.sections.i_section import Profile
from calculations.sheet import EN_1993_1_1, Condition, Line, Sheet, Text, maximum, ratio
from calculations.sheet.units import KN, KNM, MM, MPA

_NET = Text("Column section at the holes", "Stützenquerschnitt an den Schraubenlöchern")
_SECOND = Text(" of the second beam", " des zweiten Trägers")
_HINT = Text(
    "Smaller bolts or a heavier column help.", "Kleinere Schrauben oder eine schwerere Stütze helfen."
)
_LOST = Text(
    "What the holes take of the flange's yield force", "Verlust an Fließkraft des Flansches durch die Löcher"
)


def check_net_sections(
    sheet: Sheet,
    basis: DesignBasis,
    column: Profile,
    beams: Sequence[BeamEnd],
    cuts: Sequence[tuple[Line, Line]],
) -> None:
    """`cuts` are N and M at the beams' flanges; a positive M stretches the first beam's side."""
    for beam in beams:
        if (plate := beam.side.plate) is None:
            continue
        moments = [(N, -M if beam.prefix else M) for N, M in cuts]
        pulled = [(N, M, Condition((M / column.W_pl_y + N / column.A > 0).value)) for N, M in moments]
        if not (pulled := [each for each in pulled if each[2].any()]):
            continue
        title = _NET + _SECOND if beam.prefix else _NET
        with sheet.section(title), sheet.clause(EN_1993_1_1, "6.2.5(4)"):
            M_Rd, N_Rd = _net_resistances(sheet, basis, column, plate.bolt.d_0)
            keys = ("column.section", f"{beam.prefix}bolts.size")
            for N, M, is_pulled in pulled:
                with sheet.when(is_pulled):
                    interaction = maximum(ratio(M, M_Rd) + ratio(N, N_Rd), 0)
                    sheet.check("column_net_section", title, interaction, hint=_HINT, keys=keys)


def _net_resistances(sheet: Sheet, basis: DesignBasis, column: Profile, hole: float) -> tuple[Line, Line]:
    d_0 = sheet.found("d_0", hole, MM, Text("Diameter of the holes", "Lochdurchmesser"))
    f_y = sheet.let("f_yd", column.f_y / basis.gamma_M0, MPA)
    net = 0.9 * (column.b - 2 * d_0) * column.f_u / basis.gamma_M2_net
    lost = sheet.let("ΔN_f", maximum(column.b * f_y - net, 0) * column.t_f, KN, _LOST)
    plastic = column.W_pl_y * f_y - lost * (column.h - column.t_f) / 2 - lost**2 / (4 * column.t_w * f_y)
    caption = Text(
        "Plastic moment, with the neutral axis moved", "Plastisches Moment mit verschobener Nulllinie"
    )
    return sheet.let("M_net,Rd", plastic, KNM, caption), sheet.let("N_net,Rd", column.A * f_y - 2 * lost, KN)
