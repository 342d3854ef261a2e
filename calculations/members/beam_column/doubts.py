"""Inputs that can be read in a second way. The member is tried again with that reading.

Nothing is said unless it passes as given and fails when read the other way.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from calculations.inputs.load_cases import Column
from calculations.mechanics.moment_diagram import Mask, per_case
from calculations.members.beam_column.free_end import free_end_signs, least_critical_moment
from calculations.members.beam_column.inputs import Member
from calculations.members.beam_column.internal_forces import Bending, InternalForces
from calculations.sections.resistance.context import ISectionContext, worst_utilisation
from calculations.sheet import Sheet, Text

# A shear force within this factor of the diagram's slope, plus 1 kN, is that slope rounded.
_ROUNDED, _ROUNDING = 1.1, 1000
# A segment is often typed with the whole beam's shear force, which suggests up to this factor on its moment.
_OF_WHOLE_BEAM = 1.5
# Warping, and a table's nearest diagram, explain user-defined factors that gain up to this in utilisation.
_EXPLAINED = 1.25
# Times the length: less than any cantilever's effective length, so restraints lie between.
_RESTRAINED = 0.7
_FACTORS_BY_LENGTH = {
    "length_lt": ("C1", "C2", "k_c", "C_mLT"),
    "length_y": ("C_my",),
    "length_z": ("C_mz",),
}
_SPAN_LOAD = Text(
    "{shear} is larger than the slope between the end moments, so a load acts within the span. With the "
    "moment of that load the member would fail. Give {moment}_mid.",
    "{shear} ist größer als die Steigung zwischen den Randmomenten; im Feld wirkt also eine Last. Mit deren "
    "Moment wäre der Nachweis nicht erbracht. Geben Sie {moment}_mid an.",
)
_SPAN_LOAD_RESERVATION = Text("The moment within the span is missing", "Das Feldmoment fehlt")
_USER_FACTORS = Text(
    "The member passes only with the user-defined {keys}, not with the values of its moment diagram. Check "
    "that they hold for every load case. Restraint at the ends belongs in the buckling lengths or in M_cr.",
    "Der Nachweis gelingt nur mit den benutzerdefinierten Werten für {keys}, nicht mit denen des "
    "Momentenverlaufs. Prüfen Sie, ob sie für alle Lastfallkombinationen gelten. Einspannungen gehören in "
    "die Knicklängen oder in M_cr.",
)
_USER_FACTORS_RESERVATION = Text(
    "User-defined factors contradict the moment diagram", "Die Beiwerte widersprechen dem Momentenverlauf"
)
_NO_HEIGHT = Text(
    "C2 has no effect, since the load acts at the shear centre. With the load on the top flange the member "
    "would fail. Check buckling.load_height.",
    "C2 bleibt ohne Wirkung, da die Last im Schubmittelpunkt angreift. Bei Lastangriff am Obergurt wäre der "
    "Nachweis nicht erbracht. Prüfen Sie buckling.load_height.",
)
_BELOW = Text(
    "The load acts below the shear centre; as far above it, the member would fail. A load on the top flange "
    "has a positive height, unlike z_p in DIN 18800.",
    "Die Last greift unter dem Schubmittelpunkt an; ebenso weit darüber wäre der Nachweis nicht erbracht. "
    "Eine Last am Obergurt hat eine positive Höhe, anders als z_p nach DIN 18800.",
)
_EFFECTIVE_LENGTH = Text(
    "An effective length does not cover a cantilever with a destabilising load: if the root can warp, M_cr "
    "may be as low as {M_cr} kNm, and the member would fail. Give the cantilever's M_cr.",
    "Eine Ersatzlänge erfasst einen Kragarm mit kippend wirkender Last nicht: Kann sich die Einspannstelle "
    "verwölben, sinkt M_cr bis auf {M_cr} kNm, und der Nachweis wäre nicht erbracht. Geben Sie M_cr des "
    "Kragarms an.",
)
_CANTILEVER_RESERVATION = Text("The cantilever's M_cr is missing", "M_cr des Kragarms fehlt")
_SWAY_LENGTH = Text(
    "The member sways about {axis}, but its buckling length is no longer than itself. That holds only for "
    "second-order forces with the frame's imperfections (5.2.2(7)). Give the sway mode's length, or state in "
    "the options that the forces are of second order.",
    "Das System ist beim Knicken um {axis} verschieblich, die Knicklänge aber nicht größer als die "
    "Stablänge. Das gilt nur für Schnittgrößen nach Theorie II. Ordnung mit Imperfektionen des Tragwerks "
    "(5.2.2(7)). Geben Sie die Knicklänge des Systems an oder in den Optionen, dass Theorie II. Ordnung "
    "vorliegt.",
)
_SWAY_RESERVATION = Text(
    "The sway mode's buckling length is missing", "Die Knicklänge des verschieblichen Systems fehlt"
)


@dataclass(frozen=True)
class Trials:
    section: ISectionContext
    inputs: Member
    forces: InternalForces
    check: Callable[[ISectionContext, Member, InternalForces], object]
    utilisation: Column
    """As given."""

    def failure(self, among: Mask, forces: InternalForces | None = None, **buckling: float | None) -> Column:
        """The utilisation with these changes where only they make a load case fail, else 0."""
        among = among & (self.utilisation <= 1)
        if not among.any():
            return np.zeros(among.shape)
        silent = Sheet(self.section.sheet.cases)
        inputs = self.inputs.with_buckling(ends_held=True, **buckling)
        self.check(replace(self.section, sheet=silent), inputs, forces or self.forces)
        other = worst_utilisation(silent)
        return np.where(among & (other > 1), other, 0)

    def warn(self, code: str, text: Text, where: Mask, reservation: Text | None = None) -> None:
        self.section.sheet.warn(code, text, per_case(self.section.sheet, where), reservation=reservation)


def declare_doubts(trials: Trials) -> None:
    _doubt_straight_diagram(trials, "y", "Vz", np.ones(1))
    if trials.section.profile.I_z <= trials.section.profile.I_y:
        # About z nothing is downwards, so the load is taken to cause the larger end moment, as at a support.
        _doubt_straight_diagram(trials, "z", "Vy", np.where(trials.forces.z.diagram.ends[0] > 0, -1.0, 1.0))
    _doubt_user_factors(trials)
    _doubt_load_height(trials)
    _doubt_effective_length(trials)
    _doubt_sway_lengths(trials)


def _doubt_straight_diagram(trials: Trials, axis: str, shear: str, direction: Column) -> None:
    """Tries the load that makes the typed shear force the diagram's largest."""
    bending: Bending = getattr(trials.forces, axis)
    given, typed_shear = bending.diagram, np.abs(bending.given_shear[0])
    slope = np.abs(given.moments[-1] - given.moments[0]) / given.length
    is_loaded = bending.lacks_middle & (typed_shear > _ROUNDED * slope + _ROUNDING)
    if not is_loaded.any():
        return
    bulges, lever = given.bulges.copy(), given.length / (4 if given.span_load == "uniform" else 2)
    bulges[0] += is_loaded * direction * (typed_shear - slope) * lever
    loaded = replace(given, bulges=bulges)
    changes: dict[str, Any] = {axis: replace(bending, diagram=loaded)}
    fails = trials.failure(loaded.is_curved & ~given.is_curved, replace(trials.forces, **changes)) > 0
    # End moments of a sagging segment, or none at all, may have been typed beside another place's shear.
    is_support = (given.ends[0] < 0) & (axis == "y")
    is_gross = (loaded.peak > _OF_WHOLE_BEAM * given.peak) & np.not_equal(*given.ends)
    text, is_missing = _SPAN_LOAD.format(shear=shear, moment=f"M{axis}"), is_support | is_gross
    trials.warn("span-moment-missing", text, fails & is_missing, _SPAN_LOAD_RESERVATION)
    trials.warn("span-moment-missing", text, fails & ~is_missing)


def _doubt_user_factors(trials: Trials) -> None:
    inputs, diagram = trials.inputs, trials.forces.y.diagram
    keys_given = [
        key
        for length, keys in _FACTORS_BY_LENGTH.items()
        for key in keys
        if inputs.spans_member(length) and getattr(inputs.buckling, key) is not None
    ]
    if not keys_given:
        return
    # A single moment is the largest of a diagram that only the user-defined factors describe.
    is_single = diagram.is_straight & np.equal(*diagram.ends)
    other = trials.failure(~is_single, None, **dict.fromkeys(keys_given))
    contradicts = diagram.shows_load & (other > _EXPLAINED * trials.utilisation)
    text = _USER_FACTORS.format(keys=", ".join(keys_given))
    trials.warn("own-factors-decide", text, contradicts, _USER_FACTORS_RESERVATION)
    trials.warn("own-factors-decide", text, (other > 0) & ~contradicts)


def _doubt_load_height(trials: Trials) -> None:
    buckling, bends = trials.inputs.buckling, trials.forces.y.diagram.peak > 0
    if buckling.length_lt == 0 or buckling.M_cr is not None:
        return
    if buckling.load_height < 0:
        above = trials.failure(bends, load_height=-buckling.load_height)
        trials.warn("load-height-decides", _BELOW, above > 0)
    elif buckling.load_height == 0 and buckling.C2:
        on_top = trials.failure(bends, load_height=trials.section.profile.shape.h / 2)
        trials.warn("load-height-decides", _NO_HEIGHT, on_top > 0)


def _doubt_effective_length(trials: Trials) -> None:
    inputs, buckling = trials.inputs, trials.inputs.buckling
    is_effective = inputs.buckling_length("length_lt") >= _RESTRAINED * inputs.member.length
    if not is_effective or inputs.spans_member("length_lt") or buckling.M_cr is not None:
        return
    signs, root = free_end_signs(inputs, trials.forces), trials.forces.y.diagram.ends[0]
    is_destabilised = (signs.is_unloaded | signs.has_tip_load) & (root * buckling.load_height < 0)
    M_cr = least_critical_moment(trials.section.profile, inputs)
    fails = trials.failure(is_destabilised, M_cr=M_cr, k_c=1) > 0
    text = _EFFECTIVE_LENGTH.format(M_cr=float(f"{M_cr:.3g}"))
    trials.warn("cantilever-length", text, fails, _CANTILEVER_RESERVATION)


def _doubt_sway_lengths(trials: Trials) -> None:
    inputs, profile = trials.inputs, trials.section.profile
    length, compression = 2 * inputs.member.length, -trials.forces.N.min(axis=0)
    modes = (("y", inputs.buckling.sway, profile.I_y), ("z", inputs.buckling.sway_z, profile.I_z))
    for axis, sways, inertia in modes:
        key = f"length_{axis}"
        if sways and getattr(inputs.buckling, key) is None and not inputs.options.second_order:
            is_strut = compression > 0.04 * np.pi**2 * float(profile.E * inertia) / length**2  # 6.3.1.2(4)
            fails = trials.failure(is_strut, None, **{key: length}) > 0
            trials.warn("sway-length", _SWAY_LENGTH.format(axis=axis), fails, _SWAY_RESERVATION)
            trials.warn("sway-length", _SWAY_LENGTH.format(axis=axis), is_strut & ~fails)
