"""One view to scale. Coordinates are the model's millimetres, x to the right and y downwards."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import Literal

from calculations.graphics import annotations, outlines
from calculations.graphics.canvas import Box, Canvas, Point, trace
from calculations.graphics.dimensions import Chain, Side, draw_chains
from calculations.graphics.lettering import Label, translate, words
from calculations.graphics.palette import ACCENT, BOLT, INK, MUTED, PAPER, PLATE, STEEL

Fill = Literal["steel", "cut", "plate", "bolt", "weld", "zone", "void", "hidden", "none"]
Stroke = Literal["solid", "thin", "hidden", "centre", "weld", "accent"]
Painter = Callable[[Canvas, float, str], None]

_FILLS: dict[Fill, tuple[str, str, float]] = {
    "steel": (STEEL, INK, 0.8),
    "cut": (PAPER, INK, 0.9),
    "plate": (PLATE, INK, 0.8),
    "bolt": (BOLT, INK, 0.6),
    "weld": (INK, "none", 0),
    "zone": (PLATE, "none", 0),
    "void": (PAPER, INK, 0.5),
    "none": ("none", INK, 0.8),
}
_STROKES: dict[Stroke, tuple[str, float, str]] = {
    "solid": (INK, 0.8, ""),
    "thin": (MUTED, 0.45, ""),
    "hidden": (MUTED, 0.55, "3.5 2"),
    "centre": (MUTED, 0.45, "9 2 1.5 2"),
    "weld": (INK, 2.6, ""),
    "accent": (ACCENT, 1.2, ""),
}


def _scaled(points: Sequence[Point], scale: float) -> list[Point]:
    return [(x * scale, y * scale) for x, y in points]


def _lettered(draw: Callable[[Canvas, Point, str], None], at: Point, text: Label) -> Painter:
    """Draws something with a text at a point of the model."""
    return lambda canvas, scale, language: draw(
        canvas, (at[0] * scale, at[1] * scale), translate(text, language)
    )


class Drawing:
    """Shapes cover those drawn before them. A `key` names the input that an element shows.

    `room` is the width and height in pixels that the shapes are fitted into; dimensions and
    labels keep their size and come on top of it.
    """

    def __init__(self, title: Label, room: tuple[float, float] = (240, 240)) -> None:
        self.title = title
        self.room = room
        self.largest_scale = math.inf
        self._points: list[Point] = []
        self._body: list[tuple[str | None, Painter]] = []
        self._arrows: list[tuple[str | None, Painter]] = []
        self._labels: list[tuple[str | None, Painter]] = []
        self._chains: list[Chain] = []
        self._notes: list[Label] = []

    @property
    def scale(self) -> float:
        """Pixels per millimetre."""
        box = Box.around(self._points or [(0.0, 0.0)])
        fitted = min(self.room[0] / max(box.width, 1.0), self.room[1] / max(box.height, 1.0))
        return min(fitted, self.largest_scale)

    def polygon(self, points: Sequence[Point], fill: Fill = "steel", key: str | None = None) -> None:
        if fill == "hidden":
            self.line([*points, points[0]], "hidden", key)
            return

        def paint(canvas: Canvas, scale: float, _: str) -> None:
            outline = _scaled(points, scale)
            canvas.polygon(outline, *_FILLS[fill])
            if fill == "cut":
                canvas.path("".join(map(trace, outlines.hatching(outline, 4))), INK, 0.4)

        self._points += points
        self._body.append((key, paint))

    def rectangle(
        self, x: float, y: float, width: float, height: float, fill: Fill = "steel", key: str | None = None
    ) -> None:
        self.polygon(outlines.rectangle(x, y, width, height), fill, key)

    def circle(self, at: Point, diameter: float, fill: Fill = "none", key: str | None = None) -> None:
        def paint(canvas: Canvas, scale: float, _: str) -> None:
            canvas.circle((at[0] * scale, at[1] * scale), diameter / 2 * scale, *_FILLS[fill])

        self._points += Box(*at, *at).grown(diameter / 2).corners
        self._body.append((key, paint))

    def line(self, points: Sequence[Point], stroke: Stroke = "solid", key: str | None = None) -> None:
        self._points += points
        self._body.append(
            (key, lambda canvas, scale, _: canvas.line(_scaled(points, scale), *_STROKES[stroke]))
        )

    def i_section(
        self,
        centre: Point,
        *,
        h: float,
        b: float,
        tw: float,
        tf: float,
        r: float = 0,
        weld: float = 0,
        fill: Fill = "cut",
        key: str | None = None,
    ) -> None:
        """A rolled section with its root radius `r`, or a welded one with its throat `weld`."""
        x, y = centre
        self.polygon([(x + u, y + v) for u, v in outlines.i_section(h, b, tw, tf, r)], fill, key)
        for right, down in ((1, 1), (1, -1), (-1, 1), (-1, -1)) if weld else ():
            corner = (x + right * tw / 2, y + down * (h / 2 - tf))
            self.fillet(corner, (right, 0), (0, -down), weld, key)

    def fillet(
        self, corner: Point, first: Point, second: Point, throat: float, key: str | None = None
    ) -> None:
        """A fillet weld in section, between the faces that leave the corner in two directions."""
        faces = outlines.unit(first), outlines.unit(second)
        half_cosine = math.hypot(faces[0][0] + faces[1][0], faces[0][1] + faces[1][1]) / 2
        toes = [outlines.moved(corner, face, throat / max(half_cosine, 0.3)) for face in faces]
        self.polygon([corner, *toes], "weld", key)

    def bolt_end(self, at: Point, *, d: float, washer: float, flats: float, key: str | None = None) -> None:
        """A bolt seen along its axis: washer, nut with its width across flats, and shank."""
        self.circle(at, washer, "void", key)
        self.polygon(outlines.arc(at, flats / math.sqrt(3), 0, 300, 5), "bolt", key)
        self.circle(at, d, "void", key)

    def bolt_side(
        self,
        y: float,
        head_at: float,
        nut_at: float,
        *,
        d: float,
        flats: float,
        head: float,
        nut: float,
        key: str | None = None,
    ) -> None:
        """A level bolt seen from the side, gripping what lies between two values of x."""
        along = math.copysign(1, nut_at - head_at)
        tip = nut_at + along * (nut + d / 4)
        self.rectangle(head_at, y - d / 2, tip - head_at, d, "bolt", key)
        self.rectangle(head_at, y - flats / 2, -along * head, flats, "bolt", key)
        self.rectangle(nut_at, y - flats / 2, along * nut, flats, "bolt", key)

    def dimensions(
        self,
        side: Side,
        stations: Sequence[float],
        keys: Sequence[str | None] = (),
        start: float | None = None,
    ) -> None:
        """A chain through `stations` (y at the left and right, else x), with a key for each span.

        Each chain goes outside the last one on its side. Its witness lines begin at the
        coordinate `start`, or at the drawing's edge.
        """
        self._chains.append(Chain(side, stations, keys, start))

    def label(
        self, at: Point, text: Label, direction: Point = (1, -1), key: str | None = None, distance: float = 18
    ) -> None:
        """A text on a leader of `distance` pixels, which turns and grows to keep clear of others."""
        draw = partial(annotations.draw_label, direction=direction, distance=distance)
        self._labels.append((key, _lettered(draw, at, text)))

    def throat(self, at: Point, throat: float, direction: Point = (1, -1), key: str | None = None) -> None:
        self.label(at, words("a = {a}", a=throat), direction, key)

    def text(self, at: Point, text: Label, key: str | None = None) -> None:
        """A text centred on a point."""
        self._arrows.append((key, _lettered(partial(Canvas.text, backed=True), at, text)))

    def force(
        self, at: Point, direction: Point, text: Label, *, pushing: bool = False, heads: int = 1
    ) -> None:
        """An arrow that leaves a point, or ends there if `pushing`. Two heads mark a moment."""
        draw = partial(annotations.draw_force, direction=direction, pushing=pushing, heads=heads)
        self._arrows.append((None, _lettered(draw, at, text)))

    def moment(self, at: Point, text: Label, *, clockwise: bool, facing: float = 0) -> None:
        """A curved arrow about a point, `facing` degrees clockwise from its right."""
        draw = partial(annotations.draw_moment, clockwise=clockwise, facing=facing)
        self._arrows.append((None, _lettered(draw, at, text)))

    def section_forces(
        self, at: Point, outwards: Point, shear: Point, names: tuple[str, str, str], *, clockwise: bool
    ) -> None:
        """Axial force, shear and moment, in this order, beside a member's cut end."""

        def paint(canvas: Canvas, scale: float, _: str) -> None:
            point = (at[0] * scale, at[1] * scale)
            annotations.draw_section_forces(canvas, point, outwards, shear, names, clockwise=clockwise)

        self._arrows.append((None, paint))

    def note(self, text: Label) -> None:
        """A line of text under the view."""
        self._notes.append(text)

    def svg(self, language: str, zoom: float = 1) -> str:
        canvas, scale = Canvas(), self.scale
        _paint(canvas, self._body + self._arrows, scale, language)
        shapes = canvas.extent
        _paint(canvas, self._labels, scale, language)
        draw_chains(canvas, self._chains, shapes, scale, language)
        annotations.draw_notes(canvas, [translate(note, language) for note in self._notes])
        annotations.draw_scale_bar(canvas, scale, language)
        return canvas.svg(translate(self.title, language), "drawing", zoom)

    def shapes_svg(self) -> str:
        """With no lettering, as a small picture beside a name."""
        canvas = Canvas()
        _paint(canvas, self._body, self.scale, "en")
        return canvas.svg(translate(self.title, "en"), "drawing")


def _paint(canvas: Canvas, painters: list[tuple[str | None, Painter]], scale: float, language: str) -> None:
    for key, painter in painters:
        with canvas.of_input(key):
            painter(canvas, scale, language)


def same_scale(*views: Drawing) -> list[Drawing]:
    """The finished views, all at the scale of the one that needs the smallest."""
    scale = min(view.scale for view in views)
    for view in views:
        view.largest_scale = scale
    return list(views)
