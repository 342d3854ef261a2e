"""An envelope gives each force's bounds, not which act together. So every pairing of them is verified."""

import re
from collections.abc import Collection, Iterator, Mapping
from itertools import product

import numpy as np

from calculations.inputs.load_cases import MEMBER_FORCES
from calculations.tables.importing.member import Member
from calculations.tables.reading.column_names import is_extreme_tag, key_of
from calculations.tables.reading.table import Numbers

Bounds = tuple[Numbers, Numbers]
Forces = dict[str, Numbers]
BENDING = (("My", "Vz", 1), ("Mz", "Vy", -1))
"""A moment, its shear force, and the sign in V = ±dM/dx."""

_BOUND = r"(?:max|min)(?:imum|imal)?\.?"
_FORCE = r"[ _]*(?:[NP]|[VMFQ]_?[xyzt23]?)\b"
# "max N" and "My min" name a row whose other forces go with that extreme.
_NAMES_FORCE = re.compile(rf"{_BOUND}{_FORCE}|\b{_FORCE}[ _,]*{_BOUND}", re.IGNORECASE)
_SAME_SHEAR = 0.01
_STEEPEST = 1.05


def is_bound(tag: str) -> bool:
    return key_of(tag) in ("max", "min")


def acts_together(tag: str) -> bool:
    """Whether the row holds one force's extreme, with the forces that go with it."""
    return not is_bound(tag) and bool(_NAMES_FORCE.search(tag) or is_extreme_tag(tag.partition(" (")[0]))


def pairings(forces: Forces, verified: Collection[str]) -> Iterator[tuple[str, dict[str, float]]]:
    """The sets of bounds at one place that are not among the rows already, each with its name.

    A smaller force can be the worse one, as where compression relieves bolts, so both bounds count.
    """
    choices = []
    for key, values in forces.items():
        least, most = float(np.fmin.reduce(values)), float(np.fmax.reduce(values))
        if key in verified and least < most:
            choices.append([(f"min {key}", least), (f"max {key}", most)])
        else:
            choices.append([("", max(least, most, key=abs))])
    varied = [index for index, choice in enumerate(choices) if len(choice) > 1]
    present = {tuple(row[index] for index in varied) for row in zip(*forces.values(), strict=True)}
    for pairing in product(*choices):
        names, numbers = zip(*pairing, strict=True)
        if tuple(numbers[index] for index in varied) not in present:
            yield ", ".join(filter(None, names)), dict(zip(forces, numbers, strict=True))


def bounds_along(member: Member, runs: list[list[int]]) -> tuple[Numbers, dict[str, Bounds]]:
    """The places of all runs, and each force's least and largest value there."""
    places = [np.array([member.x[row] for row in run]) for run in runs]
    x = np.unique(np.concatenate(places))
    bounds = dict.fromkeys(MEMBER_FORCES, (np.zeros(len(x)), np.zeros(len(x))))
    for force in member.table.forces.keys() & bounds.keys():
        least, most = np.full(len(x), np.nan), np.full(len(x), np.nan)
        for run, own in zip(runs, places, strict=True):
            values = member.table.forces[force][run]
            # A run that skips a place still passes it.
            between = np.interp(x, own, values, np.nan, np.nan)
            for bound, extreme in ((least, np.fmin), (most, np.fmax)):
                extreme(bound, between, out=bound)
                extreme.at(bound, np.searchsorted(x, own), values)
        bounds[force] = least, most
    return x, bounds


def paired_diagrams(x: Numbers, bounds: Mapping[str, Bounds]) -> Iterator[tuple[str, Forces]]:
    """Stations for each pairing of an axial force with a diagram about each axis."""
    least, most = bounds["N"]
    axial = [("min N" if (least < most).any() else "", least)]
    if (most > np.maximum(least, 0)).any():
        axial.append(("max N", most))
    # Three rows a place: before it, with the largest shear force, and after it.
    choices = [[(name, {"N": values.repeat(3)}) for name, values in axial]]
    choices += [list(_diagrams(x, bounds, *bending)) for bending in BENDING]
    for pairing in product(*choices):
        columns = {"x": x.repeat(3), "Mx": _largest(bounds["Mx"]).repeat(3)}
        for _, forces in pairing:
            columns |= forces
        rows = np.column_stack(list(columns.values())).round(9) + 0.0
        is_new = np.concatenate(([True], np.diff(rows, axis=0).any(axis=1)))
        name = ", ".join(name for name, _ in pairing if name)
        yield name, dict(zip(columns, rows[is_new].T, strict=True))


def _largest(bounds: Bounds) -> Numbers:
    return np.where(-bounds[0] > bounds[1], *bounds)


def _diagrams(
    x: Numbers, bounds: Mapping[str, Bounds], moment: str, shear: str, sign: int
) -> Iterator[tuple[str, Forces]]:
    """The two bounds, and the larger of them at each place if the shear forces allow such a diagram."""
    least, most = bounds[moment]
    low, high = np.sort(sign * np.array(bounds[shear]), axis=0)
    gaps = np.diff(x) / 1000
    curves = [(f"max {moment}", most, 1), (f"min {moment}", least, -1)]
    if (least == most).all():
        curves = [("", most, 1)] if (low == high).all() else curves
    else:
        both = _largest((least, most))
        steepest = np.abs([*np.diff(least) / gaps, *np.diff(most) / gaps, *low, *high]).max()
        is_possible = (np.abs(np.diff(both)) <= _STEEPEST * steepest * gaps).all()
        if is_possible and (both != least).any() and (both != most).any():
            curves.append((f"max |{moment}|", both, 1 if both[len(x) // 2] >= 0 else -1))
    for name, moments, side in curves:
        slopes = _slopes(np.diff(moments) / gaps, low, high, side)
        yield name, {moment: moments.repeat(3), shear: sign * slopes}


def _slopes(chords: Numbers, low: Numbers, high: Numbers, side: int) -> Numbers:
    """A bound of the shear force is not the slope of a bound of the moment. These slopes balance the moments.

    Between two places they bend the diagram to its `side` as far as the shear forces allow.
    """
    largest = _largest((low, high))
    if not largest.any():
        return largest.repeat(3)
    rising, falling = (high, low) if side > 0 else (-low, -high)
    is_loaded = np.maximum(abs(np.diff(low)), abs(np.diff(high))) > _SAME_SHEAR * np.abs(largest).max()
    starts = np.where(is_loaded, side * np.maximum(rising[:-1], side * chords), chords)
    ends = np.where(is_loaded, side * np.minimum(falling[1:], side * chords), chords)
    before, after = np.concatenate((largest[:1], ends)), np.concatenate((starts, largest[-1:]))
    is_covered = np.maximum(abs(before), abs(after)) >= abs(largest)
    return np.column_stack((before, np.where(is_covered, before, largest), after)).ravel()
