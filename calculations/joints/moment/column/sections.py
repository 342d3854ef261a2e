"""The column's sections at the joint: their forces and checks, and the stress that weakens its web."""

from collections.abc import Sequence
from math import tan

from calculations.engine.forces import Loads
from calculations.joints.moment.beam.end import BeamEnd
from calculations.joints.moment.beam.forces import EndForces, flange_pull, root_stress
from calculations.joints.moment.column.parts import ColumnPart
from calculations.joints.moment.fit import TOLERANCE
from calculations.joints.moment.member_sections import check_section
from calculations.sections.design_basis import DesignBasis
from calculations.sections.i_section import Profile
from calculations.sheet import (
    EN_1993_1_1,
    STATICS,
    Condition,
    Constant,
    Line,
    Quantity,
    Sheet,
    Text,
    acts,
    at_least,
    clause,
    maximum,
    ratio,
    total,
)
from calculations.sheet.units import KN, KNM, MM, MPA
from calculations.standards.en1993_1_8.column_web import stress_reduction

_BELOW = Text("Column section below the joint", "Stützenquerschnitt unter dem Anschluss")
_ABOVE = Text("Column section above the joint", "Stützenquerschnitt über dem Anschluss")
_BETWEEN = Text(
    "Column section at the shallower beam's flange", "Stützenquerschnitt am Gurt des niedrigeren Trägers"
)
_AT_CUT = Text("Moment at the level of the beam's flange", "Moment in Höhe des Trägergurts")
_ON_THE_END = Text(
    "The column ends at the joint, yet forces of a column above are given. They are applied to its end.",
    "Die Stütze endet am Anschluss, es sind aber Schnittgrößen einer oberen Stütze angegeben. Sie wirken auf "
    "das Stützenende.",
)
_NET = Text("Column section at the holes", "Stützenquerschnitt an den Schraubenlöchern")
_SECOND = Text(" of the second beam", " des zweiten Trägers")
_HINT = Text(
    "Smaller bolts or a heavier column help.", "Kleinere Schrauben oder eine schwerere Stütze helfen."
)
_LOST = Text(
    "Loss of the flange's yield force at the holes", "Verlust an Fließkraft des Flansches durch die Löcher"
)


def unbalanced(terms: Sequence[Quantity], user_beta: Line | None) -> Quantity:
    """What the beams leave for the column. A user-defined β stands in for a second beam."""
    if len(terms) > 1:
        return terms[0] - terms[1]
    return terms[0] if user_beta is None else user_beta * terms[0]


@clause(STATICS)
def verify_column(
    sheet: Sheet,
    loads: Loads,
    basis: DesignBasis,
    column: ColumnPart,
    beams: Sequence[BeamEnd],
    forces: Sequence[EndForces],
    user_beta: Line | None,
) -> Line:
    """Returns k_wc."""
    profile, N_c, V_c, M_c = column.profile, loads["N_c"], loads["Vz_c"], loads["My_c"]
    axes = [each.side.beam.axis + profile.shape.h / 2 * tan(each.side.beam.slope) for each in beams]
    node = sum(axes) / len(axes)
    bottoms = [beam.outer("bottom").shape.centre for beam in beams]
    with sheet.section(_BELOW):
        N, V, M_node = _below_node(sheet, loads, forces, user_beta, axes[0] - node)
        caption = Text("From the node down to the lowest flange", "Vom Knoten bis zum untersten Gurt")
        down = sheet.found("e_c1", max(bottoms) - node, MM, caption)
        M = sheet.let("M_c1,s,Ed", M_node - V * down, KNM, _AT_CUT, id="M_c_section_below")
        check_section(sheet, "column_section", _BELOW, profile, basis, N=N, V=V, M=M)
    cuts = [(N, M)]
    if max(bottoms) - min(bottoms) > TOLERANCE:
        with sheet.section(_BETWEEN):
            deeper = bottoms.index(max(bottoms))
            pull = flange_pull(beams[deeper], forces[deeper], "bottom")
            caption = Text("Between the two bottom flanges", "Zwischen den beiden Untergurten")
            offset = sheet.found("Δz", max(bottoms) - min(bottoms), MM, caption)
            shear = V + pull if deeper else V - pull
            M_m = sheet.let("M_cm,Ed", M + shear * offset, KNM, _AT_CUT, id="M_c_section_between")
            no_shear = Constant(0, KN)  # it is checked as the panel's
            check_section(sheet, "column_section_between", _BETWEEN, profile, basis, N=N, V=no_shear, M=M_m)
        cuts.append((N, M_m))
    is_loaded_above = acts(N_c) | acts(V_c) | acts(M_c)
    if is_loaded_above.any():
        with sheet.section(_ABOVE), sheet.when(is_loaded_above):
            caption = Text("From the node up to the top flange", "Vom Knoten bis zum Obergurt")
            top = min(beam.outer("top").shape.centre for beam in beams)
            up = sheet.found("e_c2", node - top, MM, caption)
            M_a = sheet.let("M_c2,s,Ed", M_c + V_c * up, KNM, _AT_CUT, id="M_c_section_above")
            check_section(sheet, "column_section_above", _ABOVE, profile, basis, N=N_c, V=V_c, M=M_a)
            if column.shape.end is not None:
                sheet.warn("forces-on-column-end", _ON_THE_END)
        cuts.append((N_c, M_a))
    _check_net_sections(sheet, basis, profile, beams, cuts)
    with sheet.section(Text("Longitudinal stress in the column's web", "Längsspannung im Stützensteg")):
        return stress_reduction(sheet, profile.f_yw, [root_stress(profile, *cut) for cut in cuts])


def _below_node(
    sheet: Sheet, loads: Loads, beams: Sequence[EndForces], user_beta: Line | None, offset: float
) -> tuple[Line, Line, Line]:
    """N, V and M. The first beam's axis lies `offset` below the node, and the second one's as far above."""
    sheet.remark(Text("From equilibrium at the node.", "Aus dem Gleichgewicht am Knoten."))
    axial = loads["N_c"] - total(beam.V for beam in beams)
    moment = loads["My_c"] + unbalanced([beam.M_node for beam in beams], user_beta)
    if offset:
        caption = Text(
            "The first beam's axis below the node, which lies midway between the two axes",
            "Achse des ersten Trägers unter dem Knoten, der mittig zwischen beiden Achsen liegt",
        )
        moment = moment + (beams[0].N + beams[1].N) * sheet.found("e_N", offset, MM, caption)
    shear = loads["Vz_c"] + unbalanced([beam.N for beam in beams], user_beta)
    return (
        sheet.let("N_c1,Ed", axial, KN, id="N_c_below"),
        sheet.let("V_c1,Ed", shear, KN, id="V_c_below"),
        sheet.let("M_c1,Ed", moment, KNM, id="M_c_below"),
    )


def _check_net_sections(
    sheet: Sheet, basis: DesignBasis, column: Profile, beams: Sequence[BeamEnd], cuts: list[tuple[Line, Line]]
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
                    interaction = at_least(ratio(M, M_Rd) + ratio(N, N_Rd), 0)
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
