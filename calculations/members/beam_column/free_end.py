"""Buckling takes both ends as held. This finds where the inputs suggest a cantilever instead."""

from dataclasses import dataclass
from math import sqrt

import numpy as np

from calculations.inputs.load_cases import Column
from calculations.mechanics.moment_diagram import NEAR_END, NEGLIGIBLE, Mask, MomentDiagram, per_case
from calculations.members.beam_column.inputs import Member
from calculations.members.beam_column.internal_forces import InternalForces
from calculations.sections.section import Section
from calculations.sheet import Sheet, Text
from calculations.sheet.units import KNM

_NO_MOMENT = 0.02  # of the peak
_NO_SHEAR = 0.1  # of the peak over the length; a uniform load has 2 at the root
_TRACE = 0.02  # of the elastic resistance to bending
_SAME_RESULT = 0.01
_OVERHANG = 1.5  # times the length; less may stand for loose supports or a destabilising load
_WHAT_TO_DO = Text(
    " Buckling is verified with both ends held. For a cantilever, give buckling.length_y, buckling.length_z "
    "and buckling.M_cr, or buckling.length_lt in its place. Only if it is no cantilever, confirm that both "
    "ends are held (buckling.ends_held = true).",
    " Die Stabilitätsnachweise setzen zwei gehaltene Enden voraus. Geben Sie für einen Kragarm "
    "buckling.length_y, buckling.length_z und buckling.M_cr an, ersatzweise buckling.length_lt. Nur wenn es "
    "kein Kragarm ist, bestätigen Sie, dass beide Enden gehalten sind (buckling.ends_held = true).",
)
_UNLOADED_END = Text(
    "Moment and shear force both vanish at one end, as at a free end.",
    "An einem Ende verschwinden Moment und Querkraft, wie an einem freien Ende.",
)
_TIP_LOAD = Text(
    "The moment falls to zero at one end, and the load acts as on a cantilever with a load at its tip.",
    "Das Moment fällt an einem Ende auf null, und die Last wirkt wie an einem Kragarm mit Last an der "
    "Spitze.",
)
_LONG = Text(
    "Of the buckling length about z and the lateral-torsional one, one is longer than the member, as for a "
    "cantilever, and the other is blank.",
    "Von Knicklänge um z und Biegedrillknicklänge ist eine größer als die Stablänge, wie bei einem Kragarm, "
    "und die andere nicht angegeben.",
)
_RESERVATION = Text("A free end is taken as held", "Ein freies Ende ist als gehalten angesetzt")


@dataclass(frozen=True)
class FreeEndSigns:
    is_unloaded: Mask
    """An end has neither moment nor shear force. The other signs also fit some members with held ends."""
    has_tip_load: Mask
    is_long: Mask

    def any(self) -> bool:
        return bool((self.is_unloaded | self.has_tip_load | self.is_long).any())


def free_end_signs(inputs: Member, forces: InternalForces) -> FreeEndSigns:
    buckling, y, z = inputs.buckling, forces.y.diagram, forces.z.diagram
    bends = (y.peak > _TRACE * forces.y.M_el) & (not buckling.ends_held)
    bends_sideways = (z.peak > _TRACE * forces.z.M_el) & (not buckling.ends_held)
    is_unloaded = _has_unloaded_end(y, bends) | _has_unloaded_end(z, bends_sideways)

    root, tip = y.ends
    falls_to_zero = bends & (np.abs(tip) <= _NO_MOMENT * y.peak) & (np.abs(root) > 0.98 * y.peak)
    middle = y.middle / np.where(root == 0, np.inf, root)
    # With no load in the span to have that height, it is the height of the load at the end.
    is_destabilising = (root * buckling.load_height < 0) & (np.abs(middle - 0.5) < NEGLIGIBLE)
    # The end's force acts with the span's load, not against it. In a column under wind that is usual.
    is_beam = np.abs(forces.N).max(axis=0) * y.length < 0.1 * y.peak
    is_pulled = is_beam & (middle < 0.49)
    has_tip_load = falls_to_zero & (middle > 0.2) & (is_destabilising | is_pulled)
    # A single V_z of twice the slope leaves nothing for the other end of a uniformly loaded span.
    shear = np.abs(forces.y.given_shear).min(axis=0)
    is_unloaded |= falls_to_zero & (np.abs(shear * y.length - 2 * y.peak) < _NO_SHEAR * y.peak)

    is_long = buckling.length_lt is None and inputs.buckling_length("length_z") > y.length + 1
    is_long_strut = buckling.length_z is None and inputs.buckling_length("length_lt") > _OVERHANG * y.length
    is_strut = (forces.N.min(axis=0) < 0) & (not buckling.ends_held)
    return FreeEndSigns(is_unloaded, has_tip_load, (bends & is_long) | (is_strut & is_long_strut))


def _has_unloaded_end(diagram: MomentDiagram, bends: Mask) -> Mask:
    has_bare_end: Mask = bends & (np.abs(diagram.ends[1]) <= _NO_MOMENT * diagram.peak)
    if not has_bare_end.any():
        return has_bare_end
    ends = diagram.moments[[0, -1]]
    is_level = np.abs(diagram.near_ends - ends) <= _NO_SHEAR * NEAR_END * diagram.peak
    is_bare = np.abs(ends) <= _NO_MOMENT * diagram.peak
    # Stations without shear forces are joined by straight lines, which hide that a parabola ends level.
    is_parabola = np.abs(diagram.ends[0] + 4 * diagram.span_moment) <= _NO_SHEAR * diagram.peak
    is_parabola &= ~diagram.is_irregular & (diagram.span_load == "uniform")
    found: Mask = has_bare_end & ((is_level & is_bare).any(axis=0) | is_parabola)
    return found


def as_cantilever(profile: Section, inputs: Member) -> Member:
    """With a cantilever's values wherever the inputs give those of a member between held ends."""
    changes = {key: 2 * inputs.member.length for key in ("length_y", "length_z") if inputs.spans_member(key)}
    if inputs.spans_member("length_lt") and inputs.buckling.M_cr is None:
        changes |= {"M_cr": least_critical_moment(profile, inputs), "C1": 1, "k_c": 1, "C_mLT": 1}
    return inputs.with_buckling(**changes)


def least_critical_moment(profile: Section, inputs: Member) -> float:
    """In kNm, if the root can warp: Prandtl's M_0 for a tip load, with (M/M_0)² + M·z_g/(G·I_t) = 1."""
    torsion = profile.grade.G * float(profile.I_t)
    M_0 = 4.013 * sqrt(float(profile.E * profile.I_z) * torsion) / inputs.member.length
    lowering = abs(inputs.buckling.load_height) * M_0 / (2 * torsion)
    return M_0 * (sqrt(1 + lowering**2) - lowering) / KNM.factor


def ask_about_free_end(sheet: Sheet, signs: FreeEndSigns, held: Column, free: Column) -> None:
    """By the utilisations in buckling with held ends, and as a cantilever."""
    matters = free > held + _SAME_RESULT
    for is_shown, cause in (
        (signs.is_unloaded, _UNLOADED_END),
        (signs.has_tip_load, _TIP_LOAD),
        (signs.is_long & (held <= 1), _LONG),
    ):
        text, reservation = cause + _WHAT_TO_DO, _RESERVATION if cause is _UNLOADED_END else None
        sheet.refuse_if(per_case(sheet, is_shown & (free > 1) & (free > held)), "buckling.ends_held", text)
        sheet.warn("ends-not-held", text, per_case(sheet, is_shown & matters), reservation=reservation)
