"""Which checks of compression with bending apply, and their equivalent moment factors."""

from collections.abc import Callable
from functools import cache, partial

from calculations.mechanics.moment_diagram import per_case
from calculations.members.beam_column.buckling_context import CANTILEVER, OTHER_SEGMENT, BucklingContext
from calculations.sheet import EN_1993_1_1, OWN_METHOD, Condition, Line, Quantity, Text, acts, minimum, where
from calculations.sheet.units import KNM
from calculations.standards.buckling_rules import BeamColumn
from calculations.standards.en1993_1_1 import interaction_factors as annex_b

_INTERACTION = Text("Compression and bending", "Druck und Biegung")
_NO_INTERACTION = Text(
    "Without compression above 0.1 % of N_b,Rd, or without a free mode of buckling, this check does not "
    "apply.",
    "Ohne Druck über 0,1 % von N_b,Rd oder ohne freie Knickform entfällt dieser Nachweis.",
)
# Of the least buckling resistance. Frame programs leave such traces in every beam, and the interaction
# formulae do not fade out with them: stainless steel has k_y = 1.2 under the slightest compression.
_TRACE = 0.001
_COMPRESSED = Text("The compression is not negligible.", "Die Druckkraft ist nicht vernachlässigbar.")
_SWAY = Text("Sway mode", "Verschieblich")
_MIDDLE = Text("Moment at mid-length", "Moment in Stabmitte")
_BELOW_SWAY = Text(
    "In a sway mode, {symbol} is 0.9 (Table B.3). Leave it blank, or give at least that.",
    "Bei einem verschieblichen System ist {symbol} = 0,9 (Tabelle B.3). Lassen Sie das Feld leer oder geben "
    "Sie mindestens diesen Wert an.",
)
_UNTABULATED = Text(
    "The table does not show this moment diagram, so the safe value is used",
    "Die Tabelle enthält diesen Momentenverlauf nicht; es gilt der sichere Wert",
)


def check_interaction(context: BucklingContext, member: BeamColumn) -> None:
    sheet, rules, (N, M_y, M_z) = context.section.sheet, context.section.basis.buckling, member.forces
    is_biaxial = Condition(member.lateral.curve is not None) & acts(M_y) & acts(M_z)
    moves_sideways = Condition(any(mode.curve for mode in (member.z, member.torsional, member.lateral)))
    least = minimum(member.y.resistance, member.z.resistance, member.torsional.resistance)
    is_strut = (_TRACE * least < N) & (moves_sideways | Condition(member.y.curve is not None))
    applies_y = is_strut | is_biaxial if rules.has_M_b_Rd_about_y else is_strut
    applies_z = (is_strut & (moves_sideways | acts(M_z))) | is_biaxial
    with sheet.section(_INTERACTION), sheet.clause(OWN_METHOD):
        sheet.state(is_strut, _COMPRESSED if is_strut.any() else None)
        sums = {}
        if (applies := applies_y | applies_z).any():
            from_diagram = cache(partial(_equivalent_moment_factor, context))
            with sheet.when(applies), sheet.clause(rules.standard, rules.interaction_clauses["factors"]):
                sums = rules.interaction(sheet, member, partial(_moment_factor, context, from_diagram))
        for axis, applies, lengths in (
            ("y", applies_y, ("length_y", "length_lt")),
            ("z", applies_z, ("length_z", "length_lt", "length_t")),
        ):
            title = _INTERACTION + Text(f", buckling about {axis}", f", Knicken um {axis}")
            with sheet.clause(rules.standard, rules.interaction_clauses[axis]):
                with sheet.when(~applies):
                    sheet.remark(_NO_INTERACTION)
                context.check(f"interaction_{axis}", title, where(applies, sums.get(axis, 0), 0), *lengths)
        if "T" in sums and member.twists_first.any():
            with sheet.when(is_strut & (acts(M_y) | acts(M_z)) & member.twists_first):
                title = _INTERACTION + Text(", torsional buckling", ", Drillknicken")
                context.check("interaction_torsional", title, sums["T"], "length_t", "length_lt")


def _moment_factor(context: BucklingContext, from_diagram: Callable[[str], Quantity], name: str) -> Line:
    sheet, inputs = context.section.sheet, context.inputs
    length, axis, sways = {
        "C_my": ("length_y", "y", inputs.buckling.sway),
        "C_mz": ("length_z", "z", inputs.buckling.sway_z),
        "C_mLT": ("length_lt", "y", False),
    }[name]
    # A sway mode is longer than the member, but is bent by the member's own moments.
    is_sway_length = sways and inputs.buckling_length(length) > inputs.member.length
    with sheet.clause(EN_1993_1_1, "Table B.3"):
        if C_m := context.put(name):
            is_below = Condition(sways) & (C_m < annex_b.SWAY_MOMENT_FACTOR)
            sheet.refuse_if(is_below, f"buckling.{name}", _BELOW_SWAY.format(symbol=name))
        elif not (inputs.spans_member(length) or is_sway_length):
            C_m = sheet.let(name, 1, caption=OTHER_SEGMENT)
        elif context.is_cantilever and name == "C_mLT":
            C_m = sheet.let(name, 1, caption=CANTILEVER)
        elif sways:
            C_m = sheet.let(name, annex_b.C_m_sway(from_diagram(axis)), caption=_SWAY)
        else:
            C_m = sheet.let(name, from_diagram(axis))
    sheet.publish(name, C_m)
    return C_m


def _equivalent_moment_factor(context: BucklingContext, axis: str) -> Quantity:
    """Picks the row of Table B.3."""
    sheet, diagram = context.section.sheet, (context.forces.y if axis == "y" else context.forces.z).diagram
    is_irregular, is_loaded = per_case(sheet, diagram.is_irregular), per_case(sheet, diagram.span_moment != 0)
    with sheet.when(is_irregular):
        sheet.remark(_UNTABULATED)
    with sheet.when(~is_irregular):
        M_h, psi = diagram.put_end_moments(sheet, axis)
        with sheet.when(is_loaded):
            M_s = sheet.found(f"M_s,{axis}", diagram.middle, KNM, _MIDDLE)
            with sheet.when(ends_govern := abs(M_s) <= abs(M_h)):
                alpha_s = sheet.let(f"α_s,{axis}", M_s / M_h)
            with sheet.when(~ends_govern):
                alpha_h = sheet.let(f"α_h,{axis}", M_h / M_s)
    loaded = annex_b.C_m_with_load(psi, alpha_s, alpha_h, ends_govern, diagram.span_load)
    return where(is_irregular, 1, where(is_loaded, loaded, annex_b.C_m_linear(psi)))
