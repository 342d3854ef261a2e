"""The rows under an axial tension: within each row's and group's resistance, centred on the beam's axis."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from calculations.joints.moment.beam.end import along_face
from calculations.joints.moment.bolted.bolting import Bolting, Row, row_label
from calculations.joints.moment.bolted.t_stubs import TStubs
from calculations.joints.moment.components import NO_ROWS, Resistance
from calculations.joints.moment.context import JointContext
from calculations.joints.moment.strength import TENSION_RESISTANCE
from calculations.sheet import OWN_METHOD, Line, Quantity, Sheet, Text, clause, maximum, minimum, total
from calculations.sheet.units import KN, KNM, MM, NO_UNIT

_ON_AXIS = 1e-6
_ONE_SIDED = Text(
    "All rows lie on one side of the beam's axis, so they cannot carry a tension on it.",
    "Alle Reihen liegen auf einer Seite der Trägerachse und können daher keinen mittigen Zug aufnehmen.",
)
_WEAKER_GROUPS = Text(
    "Groups that resist less than their rows alone", "Gruppen, die weniger tragen als ihre Reihen einzeln"
)
_NEARER = Text("ΣF_max·z of the rows nearer to the axis", "ΣF_max·z der achsnäheren Reihen")
_BALANCED = Text(
    "Rows in balance about the axis, those nearest to it first",
    "Reihen im Gleichgewicht um die Achse, die achsnahen zuerst",
)


@dataclass(frozen=True)
class TensionResistance:
    resistance: Resistance
    forces: dict[int, Line]
    """What the rows carry of it, by their numbers; empty if it is zero."""


@dataclass(frozen=True)
class _Pull:
    row: Row
    F: Line
    z: Line


@clause(OWN_METHOD)
def tension_resistance(
    sheet: Sheet,
    context: JointContext,
    bolting: Bolting,
    parts: Sequence[TStubs],
    alone: dict[int, Resistance],
) -> TensionResistance:
    beam = context.beam
    caption = Text("The beam's axis, from the plate's top edge", "Trägerachse, ab Oberkante der Platte")
    y_a = sheet.let(
        "y_a", bolting.projections["top"].u + along_face(beam.profile.h / 2, beam.slope), MM, caption
    )
    pulls = _within_groups(sheet, bolting, y_a, parts, alone)
    forces = {pull.row.number: pull.F for pull in pulls if float(pull.z) <= _ON_AXIS}
    off_axis = sorted(
        (pull for pull in pulls if pull.row.number not in forces), key=lambda pull: float(pull.z)
    )
    above = [pull for pull in off_axis if pull.row.place < y_a]
    below = [pull for pull in off_axis if pull.row.place > y_a]
    if above and below:
        forces |= _balanced(sheet, above, below)
    elif not forces:
        sheet.remark(_ONE_SIDED)
    line = sheet.let(
        "N_j,t,Rd", total(forces[number] for number in sorted(forces)), KN, TENSION_RESISTANCE, id="N_j_t_Rd"
    )
    return TensionResistance(Resistance(line, tuple(alone.values()) if forces else NO_ROWS), forces)


def _within_groups(
    sheet: Sheet, bolting: Bolting, y_a: Line, parts: Sequence[TStubs], alone: dict[int, Resistance]
) -> list[_Pull]:
    shares = _group_shares(sheet, parts, alone)
    pulls = []
    with sheet.table(Text("All rows in tension", "Alle Reihen unter Zug")) as table:
        for row in bolting.rows:
            with sheet.row(table, row_label([row])):
                force: Quantity = alone[row.number].line
                if row.number in shares:
                    least = reduce(np.minimum, (each.value for each in shares[row.number]))
                    source = Text("Smallest κ_g of its groups", "Kleinstes κ_g ihrer Gruppen")
                    force = sheet.found(f"κ_{row.number}", least, NO_UNIT, source) * force
                F = sheet.let(f"F_max,{row.number}", force, KN)
                pulls.append(_Pull(row, F, sheet.let(f"z_{row.number}", abs(row.place - y_a), MM)))
    return pulls


def _group_shares(
    sheet: Sheet, parts: Sequence[TStubs], alone: dict[int, Resistance]
) -> dict[int, list[Line]]:
    """By row: for each group that limits it, how much of its rows' own resistances it can take."""
    shares: dict[int, list[Line]] = {}
    with sheet.table(_WEAKER_GROUPS) as table:
        for part in parts:
            for group in part.groups:
                own = sum(alone[row.number].line.value for row in group.rows)
                if not np.any(group.resistance.line.value < own):
                    continue
                with sheet.row(table, row_label(group.rows, as_group=True) + ", " + part.ply.name):
                    F_g = sheet.let("F_g,Rd", group.resistance.line, KN)
                    caption = Text("Sum of its rows, each alone", "Summe ihrer einzelnen Reihen")
                    summed = sheet.found("ΣF_R", own, KN, caption)
                    share = sheet.let("κ_g", minimum(F_g / summed, 1), NO_UNIT)
                for row in group.rows:
                    shares.setdefault(row.number, []).append(share)
    return shares


def _balanced(sheet: Sheet, above: Sequence[_Pull], below: Sequence[_Pull]) -> dict[int, Line]:
    """The stronger side gives up its outermost rows, which costs the least force."""
    caption = Text("Moment of the rows above the axis", "Moment der Reihen über der Achse")
    M_above = sheet.let("M_t", total(pull.F * pull.z for pull in above), KNM, caption)
    caption = Text("Moment of the rows below the axis", "Moment der Reihen unter der Achse")
    M_below = sheet.let("M_b", total(pull.F * pull.z for pull in below), KNM, caption)
    if np.allclose(M_above.value, M_below.value, rtol=1e-12):
        return {pull.row.number: pull.F for pull in (*above, *below)}
    M_N = sheet.least("M_N", M_above, M_below)
    forces = {}
    with sheet.table(_BALANCED) as table:
        for side in (above, below):
            used = 0.0
            for pull in side:
                with sheet.row(table, row_label([pull.row])):
                    left, r = maximum(M_N - sheet.found("ΣM", used, KNM, _NEARER), 0), pull.row.number
                    forces[r] = sheet.let(f"F_N,{r}", minimum(pull.F, left / pull.z), KN)
                used = used + pull.F.value * pull.z.value
    return forces
