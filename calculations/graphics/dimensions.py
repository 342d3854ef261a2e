"""Dimension chains, stacked outside the drawing, with figures that make way for each other."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from calculations.graphics.canvas import TEXT_SIZE, Box, Canvas, Point, trace
from calculations.graphics.lettering import text_width
from calculations.graphics.palette import MUTED
from calculations.sheet.numbers import plain

Side = Literal["left", "right", "top", "bottom"]

_PITCH = 19.0
_GAP = 4.0


@dataclass(frozen=True)
class Chain:
    side: Side
    stations: Sequence[float]
    keys: Sequence[str | None]
    start: float | None


def spread(centres: Sequence[float], widths: Sequence[float]) -> list[float]:
    """The nearest centres, in the same order, at which items of these widths do not overlap."""
    offsets, used = [], 0.0
    for width in widths:
        offsets.append(used + width / 2)
        used += width
    # Less these offsets the centres must not fall, so neighbours that do are pooled.
    pools: list[tuple[float, int]] = []
    for centre, offset in zip(centres, offsets, strict=True):
        mean, count = centre - offset, 1
        while pools and pools[-1][0] > mean:
            other, others = pools.pop()
            mean, count = (mean * count + other * others) / (count + others), count + others
        pools.append((mean, count))
    means = [mean for mean, count in pools for _ in range(count)]
    return [mean + offset for mean, offset in zip(means, offsets, strict=True)]


def draw_chains(canvas: Canvas, chains: Sequence[Chain], shapes: Box, scale: float, language: str) -> None:
    """The chains go outside all that is drawn, and their witness lines reach in to `shapes`."""
    drawn = canvas.extent
    tiers: dict[Side, int] = {}
    for chain in chains:
        tiers[chain.side] = tier = tiers.get(chain.side, 0) + 1
        # A figure stands above its line, so a chain below or to the right needs more room.
        offset = tier * _PITCH + 3 if chain.side in ("right", "bottom") else 6 - tier * _PITCH
        start = getattr(shapes, chain.side) if chain.start is None else chain.start * scale
        _draw_chain(canvas, chain, start, getattr(drawn, chain.side) + offset, scale, language)


def _draw_chain(
    canvas: Canvas, chain: Chain, start: float, level: float, scale: float, language: str
) -> None:
    upright = chain.side in ("left", "right")
    outwards = 1 if level > start else -1

    def at(along: float, across: float) -> Point:
        return (across, along) if upright else (along, across)

    keys = [*chain.keys, *[None] * len(chain.stations)]
    spans = sorted(
        ((min(pair), max(pair), key) for pair, key in zip(pairwise(chain.stations), keys, strict=False)),
        key=lambda span: span[0],
    )
    spans = [span for span in spans if span[1] - span[0] >= 0.05]
    if not spans:
        return
    marks = sorted({end * scale for span in spans for end in span[:2]})
    witness = [[at(m, start + outwards * 3), at(m, level + outwards * 3)] for m in marks]
    canvas.path("".join(map(trace, witness)), MUTED, 0.35)
    ticks = [[at(m - 2.2, level + 2.2), at(m + 2.2, level - 2.2)] for m in marks]
    canvas.path("".join(map(trace, ticks)), MUTED, 1)

    figures = [plain(round(high - low, 1), language, 6) for low, high, _ in spans]
    widths = [text_width(text, TEXT_SIZE) + _GAP for text in figures]
    centres = [(low + high) / 2 * scale for low, high, _ in spans]
    # At a chain's end, a figure that does not fit between its witness lines stands outside them.
    for end, along in ((0, -1), (-1, 1)):
        if widths[end] - _GAP / 2 > (spans[end][1] - spans[end][0]) * scale:
            centres[end] = marks[end] + along * (widths[end] / 2 + 1)
    places = spread(centres, widths)
    for (low, high, key), text, place in zip(spans, figures, places, strict=True):
        with canvas.of_input(key):
            canvas.line([at(low * scale - 3, level), at(high * scale + 3, level)], MUTED, 0.5)
            canvas.text(at(place, level - 8), text, turned=upright, backed=True)
