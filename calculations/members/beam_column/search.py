"""Finds the most highly stressed section of a member, for all load cases at once."""

from collections.abc import Callable, Sequence

import numpy as np

from calculations.inputs.load_cases import Column
from calculations.members.beam_column.internal_forces import InternalForces

ForcesAt = dict[str, Column]
"""x and the forces there."""
_REACH = 1 / 30  # of the length: to either side of the best place, for the parabola through a peak


class _Best:
    """The highest score so far in each load case, and what was noted with it."""

    def __init__(self, count: int) -> None:
        self.score = np.full(count, -np.inf)
        self.noted: ForcesAt = {}

    def offer(self, score: Column, noted: ForcesAt) -> None:
        cases = np.flatnonzero(score > self.score)
        self.score[cases] = score.take(cases, mode="clip")
        for name, values in noted.items():
            if name not in self.noted:
                self.noted[name] = np.zeros_like(self.score)
            self.noted[name][cases] = values.take(cases, mode="clip")


def worst_section(
    forces: InternalForces, utilisation: Callable[[ForcesAt], Column], steps: Sequence[Column]
) -> ForcesAt:
    """Tries the usual places and the `steps` of the resistance, then closes in on the peak between them."""
    first, last, length = forces.x[0], forces.x[-1], forces.y.diagram.length
    worst, peak = (_Best(forces.N.shape[1]) for _ in range(2))

    def visit(section: ForcesAt) -> Column:
        worst.offer(found := utilisation(section), section)
        return found

    def visit_at(x: Column) -> Column:
        return visit(forces.section_at(np.clip(x, 0, length)))

    for section in forces.sections():
        x = section["x"]
        peak.offer(np.where((first < x) & (x < last), visit(section), -1), {"x": x})
    for x in steps:
        visit_at(x)
    if (is_curved := forces.y.diagram.is_curved | forces.z.diagram.is_curved).any():
        middle, reach = peak.noted["x"], is_curved * (_REACH * length)
        before, after = (peak.score - visit_at(x) for x in (middle - reach, middle + reach))
        shift = np.where(before + after > 1e-9, (before - after) / (2 * (before + after)), 0)
        visit_at(middle + reach * np.where(np.isnan(shift), 0, shift).clip(-3, 3))
    return worst.noted
