"""SVG in pixels that knows how far it extends and where texts already stand.

It uses no ids, patterns, markers or style sheets, so that any number of pictures can share a
page, and browsers and WeasyPrint draw them alike.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from html import escape
from typing import Literal, NamedTuple

from calculations.graphics.lettering import FONT, MACRON, SUBSCRIPT_SIZE, runs, text_width
from calculations.graphics.palette import INK, PAPER

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]

TEXT_SIZE = 11.0
_SHIFT: dict[Anchor, float] = {"start": 0.0, "middle": 0.5, "end": 1.0}


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, points: Iterable[Point]) -> "Box":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def corners(self) -> tuple[Point, Point]:
        return (self.left, self.top), (self.right, self.bottom)

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.top - by, self.right + by, self.bottom + by)

    def overlap(self, other: "Box") -> float:
        if self.right <= other.left or other.right <= self.left:
            return 0.0
        across = min(self.right, other.right) - max(self.left, other.left)
        return across * max(0.0, min(self.bottom, other.bottom) - max(self.top, other.top))


def text_box(at: Point, text: str, anchor: Anchor = "middle") -> Box:
    """The room that a text takes; `at` is half way up its capitals."""
    width = text_width(text, TEXT_SIZE)
    left = at[0] - _SHIFT[anchor] * width
    return Box(left, at[1] - TEXT_SIZE / 2, left + width, at[1] + TEXT_SIZE / 2)


def trace(points: Sequence[Point], closed: bool = False) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points) + ("Z" if closed else "")


class Canvas:
    def __init__(self) -> None:
        self.occupied: list[Box] = []
        self._elements: list[str] = []
        self._reach: list[Point] = []

    @property
    def extent(self) -> Box:
        box = Box.around(self._reach or [(0.0, 0.0)])
        self._reach = list(box.corners)
        return box

    def cover(self, points: Iterable[Point]) -> None:
        self._reach.extend(points)

    @contextmanager
    def of_input(self, key: str | None) -> Iterator[None]:
        """Groups what is drawn for one input, so that the editor can highlight it."""
        if key:
            self._elements.append(f'<g data-key="{escape(key)}">')
        yield
        if key:
            self._elements.append("</g>")

    def path(
        self, data: str, stroke: str = INK, width: float = 1, fill: str = "none", extra: str = ""
    ) -> None:
        if data:
            self._elements.append(
                f'<path d="{data}" fill="{fill}" stroke="{stroke}" stroke-width="{width:g}"{extra}/>'
            )

    def line(self, points: Sequence[Point], stroke: str = INK, width: float = 1, dash: str = "") -> None:
        self.cover(points)
        self.path(trace(points), stroke, width, extra=f' stroke-dasharray="{dash}"' if dash else "")

    def polygon(self, points: Sequence[Point], fill: str, stroke: str = "none", width: float = 1) -> None:
        self.cover(points)
        self.path(trace(points, closed=True), stroke, width, fill)

    def circle(self, at: Point, radius: float, fill: str, stroke: str, width: float = 1) -> None:
        self.cover(Box(*at, *at).grown(radius).corners)
        self._elements.append(
            f'<circle cx="{at[0]:.1f}" cy="{at[1]:.1f}" r="{radius:.1f}" fill="{fill}"'
            f' stroke="{stroke}" stroke-width="{width:g}"/>'
        )

    def arrowhead(self, tail: Point, tip: Point, colour: str, size: float = 7) -> None:
        angle = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
        barbs = [
            (tip[0] + size * math.cos(angle + turn), tip[1] + size * math.sin(angle + turn))
            for turn in (-0.36, 0.36)
        ]
        self.polygon([tip, *barbs], colour, colour, 0.6)

    def text(
        self,
        at: Point,
        text: str,
        anchor: Anchor = "middle",
        colour: str = INK,
        *,
        turned: bool = False,
        backed: bool = False,
    ) -> None:
        """A `turned` text reads upwards and is centred; a `backed` one hides what is behind it."""
        x, y = at
        box = text_box(at, text, anchor)
        turn = f' transform="rotate(-90 {x:.1f} {y:.1f})"' if turned else ""
        if backed:
            self._elements.append(
                f'<rect x="{box.left - 1:.1f}" y="{box.top:.1f}" width="{box.width + 2:.1f}"'
                f' height="{box.height:.1f}" rx="2" fill="{PAPER}" fill-opacity=".85"{turn}/>'
            )
        # WeasyPrint sets SVG text letter by letter, and would put the bar of λ̄ beside it.
        ends = [box.left + text_width(text[:at], TEXT_SIZE) for at, sign in enumerate(text) if sign == MACRON]
        self.path("".join(f"M{end - 0.5:.1f} {y - 5.5:.1f}h-4.5" for end in ends), colour, 0.6, extra=turn)
        pieces = runs(text.replace(MACRON, ""))
        if len(pieces) > 1 or ends:
            # WeasyPrint aligns each span on its own, so a text of several starts at its left.
            x, anchor = box.left, "start"
        self._elements.append(
            f'<text x="{x:.1f}" y="{y + 0.33 * TEXT_SIZE:.1f}" text-anchor="{anchor}"'
            f' fill="{colour}"{turn}>{_spans(pieces)}</text>'
        )
        if turned:
            across, along = box.height / 2, box.width / 2
            box = Box(at[0] - across, y - along, at[0] + across, y + along)
        self.occupied.append(box)
        self.cover(box.corners)

    def svg(self, title: str, css_class: str, zoom: float = 1) -> str:
        box = self.extent.grown(4)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" class="{css_class}" role="img"'
            f' aria-label="{escape(title)}"'
            f' width="{zoom * box.width:.0f}" height="{zoom * box.height:.0f}"'
            f' viewBox="{box.left:.1f} {box.top:.1f} {box.width:.0f} {box.height:.0f}"'
            f' font-family="{FONT}" font-size="{TEXT_SIZE:g}" stroke-linejoin="round">'
            f"{''.join(self._elements)}</svg>"
        )


def _spans(pieces: list[tuple[str, bool]]) -> str:
    spans = [escape(piece) for piece, _ in pieces[:1]]
    for piece, low in pieces[1:]:
        shift = f'dy="2.5" font-size="{SUBSCRIPT_SIZE * TEXT_SIZE:g}"' if low else 'dy="-2.5"'
        kept = escape(piece).replace(" ", "\N{NO-BREAK SPACE}")
        spans.append(f"<tspan {shift}>{kept}</tspan>")
    return "".join(spans)
