"""What is written on a drawing at a fixed size: labels, forces, moments and the scale bar."""

import math
from collections.abc import Sequence

from calculations.graphics.canvas import Anchor, Box, Canvas, Point, text_box
from calculations.graphics.outlines import arc, moved, rectangle, unit
from calculations.graphics.palette import ACCENT, INK, MUTED, PAPER
from calculations.sheet.numbers import plain

ARROW = 30.0
MOMENT_RADIUS = 17.0

# A label's places in order of preference: the turn from its direction, and the leader's stretch.
_PLACES = sorted(
    ((turn, stretch) for turn in (0, 0.45, -0.45, 0.9, -0.9, 1.5, -1.5) for stretch in (0, 12, 26, 44)),
    key=lambda place: abs(place[0]) * 30 + place[1],
)


def _beside(point: Point, direction: Point) -> tuple[Point, Anchor]:
    """Where a text stands that continues a line ending at this point."""
    if abs(direction[0]) < 0.3:
        return (point[0], point[1] + math.copysign(8, direction[1])), "middle"
    if direction[0] > 0:
        return (point[0] + 3, point[1]), "start"
    return (point[0] - 3, point[1]), "end"


def _free_place(
    canvas: Canvas, at: Point, text: str, direction: Point, distance: float
) -> tuple[Point, Point, Anchor]:
    angle = math.atan2(direction[1], direction[0])
    tried = []
    for turn, stretch in _PLACES:
        heading = (math.cos(angle + turn), math.sin(angle + turn))
        end = moved(at, heading, distance + stretch)
        place, anchor = _beside(end, heading)
        box = text_box(place, text, anchor).grown(1.5)
        clash = sum(box.overlap(other) for other in canvas.occupied)
        if not clash:
            return end, place, anchor
        tried.append((clash, end, place, anchor))
    return min(tried)[1:]


def draw_label(canvas: Canvas, at: Point, text: str, direction: Point, distance: float) -> None:
    end, place, anchor = _free_place(canvas, at, text, direction, distance)
    canvas.line([at, end], MUTED, 0.5)
    canvas.circle(at, 1.1, MUTED, "none")
    canvas.text(place, text, anchor, backed=True)


def draw_force(canvas: Canvas, at: Point, text: str, direction: Point, *, pushing: bool, heads: int) -> None:
    heading = unit(direction)
    away = (-heading[0], -heading[1]) if pushing else heading
    far = moved(at, away, ARROW)
    tail, tip = (far, at) if pushing else (at, far)
    canvas.line([tail, moved(tip, heading, -3)], ACCENT, 1.3)
    for head in range(heads):
        canvas.arrowhead(tail, moved(tip, heading, -6 * head), ACCENT)
    _, place, anchor = _free_place(canvas, far, text, away, 0)
    canvas.text(place, text, anchor, ACCENT, backed=True)
    canvas.occupied.append(Box.around([tail, tip]).grown(2))


def draw_moment(
    canvas: Canvas, at: Point, text: str, *, clockwise: bool, facing: float, away_from: Point = (0, 1)
) -> None:
    """An arc about `at`, whose middle lies `facing` degrees clockwise from the right."""
    sweep = 75 if clockwise else -75
    points = arc(at, MOMENT_RADIUS, facing - sweep, facing + sweep, 14)
    canvas.line(points[:-1], ACCENT, 1.3)
    canvas.arrowhead(points[-3], points[-1], ACCENT)
    top = min(points[2], points[-3], key=lambda point: point[0] * away_from[0] + point[1] * away_from[1])
    _, place, anchor = _free_place(canvas, top, text, (top[0] - at[0], top[1] - at[1]), 5)
    canvas.text(place, text, anchor, ACCENT, backed=True)
    canvas.occupied.append(Box.around(points))


def draw_section_forces(
    canvas: Canvas, at: Point, outwards: Point, shear: Point, names: Sequence[str], *, clockwise: bool
) -> None:
    normal, across = unit(outwards), unit(shear)
    centre = moved(at, normal, 17)
    draw_force(canvas, moved(centre, normal, 2), names[0], normal, pushing=False, heads=1)
    start = moved(moved(at, normal, 11), across, -ARROW / 2)
    draw_force(canvas, start, names[1], across, pushing=False, heads=1)
    facing = math.degrees(math.atan2(normal[1], normal[0]))
    draw_moment(canvas, centre, names[2], clockwise=clockwise, facing=facing, away_from=across)


def draw_notes(canvas: Canvas, notes: Sequence[str]) -> None:
    extent = canvas.extent
    for number, note in enumerate(notes):
        canvas.text((extent.left, extent.bottom + 15 + 13 * number), note, "start", MUTED)


def draw_scale_bar(canvas: Canvas, scale: float, language: str) -> None:
    longest = 95 / scale
    decade = 10.0 ** math.floor(math.log10(longest))
    factor = max(factor for factor in (1, 2, 5) if factor == 1 or factor * decade <= longest)
    length, parts = factor * decade, 4 if factor == 2 else 5
    extent = canvas.extent
    left, top, step = extent.left + 9, extent.bottom + 11, length * scale / parts
    for part in range(parts):
        canvas.polygon(rectangle(left + part * step, top, step, 3), PAPER if part % 2 else INK, INK, 0.5)
    canvas.text((left - 4, top + 1.5), "0", "end", MUTED)
    end = (left + parts * step + 4, top + 1.5)
    canvas.text(end, f"{plain(length, language)} mm", "start", MUTED)
