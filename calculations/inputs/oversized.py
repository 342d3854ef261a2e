"""Refuses, before it is validated, input that would cost far more time or memory than its size."""

from collections.abc import Mapping
from typing import Any

from calculations.inputs.load_cases import LoadCases
from calculations.inputs.values import quoted
from calculations.sheet.errors import InputError
from calculations.sheet.text import Text

MOST_INPUTS = 10_000  # Each faulty one costs a traceback.
_LONGEST_TEXT, _MOST_BITS, _DEEPEST = 2000, 4000, 10
_PADDED_ALLOWANCE, _PADDED_RATIO = 500_000, 10
_OVERSIZED = Text(
    "This is far longer than anything that a position takes.",
    "Dies ist weit länger als alles, was eine Position aufnimmt.",
)
_UNEVEN = Text(
    "One load case has {most} stations, far more than the others. Give it fewer, or a position of its own.",
    "Eine Lastfallkombination hat {most} Stellen, weit mehr als die übrigen. Geben Sie ihr weniger Stellen "
    "oder eine eigene Position.",
)


def refuse_oversized(value: Any, room: float, *path: object) -> float:
    """`room` is how many values it may hold. Returns the room that is left."""
    is_table = isinstance(value, Mapping)
    for key, each in (
        value.items() if is_table else enumerate(value) if isinstance(value, list | tuple) else ()
    ):
        room -= 1
        if type(each) is float and room >= 0:
            continue
        is_long = isinstance(each, str) and len(each) > _LONGEST_TEXT
        is_large = isinstance(each, int) and each.bit_length() > _MOST_BITS
        if room < 0 or is_long or is_large or len(path) > _DEEPEST:
            raise InputError.at(".".join(map(quoted, (*path, key))), _OVERSIZED)
        room = refuse_oversized(each, room, *path, key)
    return room


def refuse_uneven_stations(loads: LoadCases) -> None:
    """A batch is computed as if all its load cases had as many stations as the longest."""
    if loads.stations:
        counts = loads.stations.counts
        if (counts > 0).sum() * counts.max() > _PADDED_ALLOWANCE + _PADDED_RATIO * counts.sum():
            raise InputError.at("load_cases", _UNEVEN.format(most=int(counts.max())))
