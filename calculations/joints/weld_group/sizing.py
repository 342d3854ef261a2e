"""Sizing a weld group: the smallest throats that pass."""

import math
from collections.abc import Collection, Iterator, Mapping
from functools import partial

from calculations.engine.cost import Cost, fillet_cm3
from calculations.engine.design_space import THROATS, Candidate, Freedom, Ladder, Layout, Sizing
from calculations.inputs.load_cases import LoadCases
from calculations.joints.weld_group.inputs import TOLERANCE, WeldGroup
from calculations.sheet.text import Text
from calculations.standards.en1993_1_8.fillet_welds import MINIMUM_LENGTH_IN_THROATS


def _layouts(inputs: WeldGroup, loads: LoadCases, free: Collection[str], target: float) -> Iterator[Layout]:
    """One throat for all welds and, where the given ones differ, throats in their proportions."""
    thinnest = min(line.throat for line in inputs.lines)
    proportions = tuple(line.throat / thinnest for line in inputs.lines)
    for shares in dict.fromkeys([(1.0,) * len(proportions), proportions]):
        fitting = tuple(step for step in THROATS if _are_long_enough(inputs, _throats(shares, step)))
        # Thicker welds also lift some reservations, such as that of a web's welds.
        ladder = Ladder("throat", fitting or THROATS[:1], {"weld": 0, "reservation": 0})
        yield Layout(shares, partial(_candidate, inputs, shares), [ladder])


def _throats(shares: tuple[float, ...], thinnest: float) -> list[float]:
    return [float(math.ceil(round(share * thinnest, 6))) for share in shares]


def _are_long_enough(inputs: WeldGroup, throats: list[float]) -> bool:
    pairs = zip(throats, inputs.lines, strict=True)
    return all(line.length + TOLERANCE >= MINIMUM_LENGTH_IN_THROATS * throat for throat, line in pairs)


def _candidate(inputs: WeldGroup, shares: tuple[float, ...], sizes: Mapping[str, float]) -> Candidate:
    throats = _throats(shares, sizes["throat"])
    volume = sum(fillet_cm3(throat, line.length) for throat, line in zip(throats, inputs.lines, strict=True))
    return Candidate(
        {f"lines.{index}.throat": throat for index, throat in enumerate(throats)},
        Cost(weld_cm3=inputs.group.count * volume),
        (Text.same(f"a = {' / '.join(f'{throat:g}' for throat in dict.fromkeys(throats))} mm"),),
    )


SIZING = Sizing(lambda inputs: [Freedom("throat", Text("Throats", "Nahtdicken"))], _layouts)
