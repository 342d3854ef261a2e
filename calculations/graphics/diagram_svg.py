"""A diagram as SVG, for paper."""

import math
from dataclasses import dataclass
from itertools import groupby, pairwise

from calculations.graphics.annotations import draw_label
from calculations.graphics.canvas import TEXT_SIZE, Canvas, Point, trace
from calculations.graphics.lettering import text_width, translate
from calculations.graphics.outlines import rectangle
from calculations.graphics.palette import FAINT, MUTED
from calculations.graphics.series import Plot, Range, Series
from calculations.sheet.numbers import plain

_WIDTH, _HEIGHT = 255.0, 160.0
_BAR = 11.0
_TINT = ' fill-opacity=".18"'


@dataclass(frozen=True)
class Frame:
    """The plotting area, whose top left corner is the canvas's origin."""

    x: Range
    y: Range
    width: float
    height: float
    y_down: bool

    def at(self, x: float, y: float) -> Point:
        up = (y - self.y[0]) / (self.y[1] - self.y[0])
        across = (x - self.x[0]) / (self.x[1] - self.x[0])
        return across * self.width, (up if self.y_down else 1 - up) * self.height

    def holds(self, point: Point) -> bool:
        return -0.5 <= point[0] <= self.width + 0.5 and -0.5 <= point[1] <= self.height + 0.5

    def clipped(self, start: Point, end: Point) -> list[Point]:
        """The part of a straight line that lies within the frame (Liang and Barsky)."""
        low, high = 0.0, 1.0
        for first, last, size in zip(start, end, (self.width, self.height), strict=True):
            if first != last:
                cuts = (-0.1 - first) / (last - first), (size + 0.1 - first) / (last - first)
                low, high = max(low, min(cuts)), min(high, max(cuts))
            elif not -0.1 <= first <= size + 0.1:
                return []
        dx, dy = end[0] - start[0], end[1] - start[1]
        return [(start[0] + t * dx, start[1] + t * dy) for t in (low, high) if low <= high]


def ticks(span: Range, most: int) -> list[float]:
    least_step = (span[1] - span[0]) / most
    decade = 10.0 ** math.floor(math.log10(least_step))
    step = next(f * decade for f in (1, 2, 5, 10, 20) if f * decade >= least_step)
    return [n * step for n in range(math.ceil(span[0] / step), math.floor(span[1] / step) + 1)]


def diagram_svg(plot: Plot, language: str) -> str:
    canvas, frame = Canvas(), _frame(plot, language)
    _axes(canvas, plot, frame, language)
    _limits(canvas, plot, frame, language)
    _bars(canvas, plot, frame, language)
    for series in plot.series:
        pairs = zip(series.x.tolist(), series.y.tolist(), strict=True)
        _series(canvas, series, [frame.at(x, y) for x, y in pairs], frame)
    _notes(canvas, plot, frame, language)
    _legend(canvas, plot, frame, language)
    return canvas.svg(translate(plot.title, language), "diagram")


def _frame(plot: Plot, language: str) -> Frame:
    x, y = plot.span("x"), plot.span("y")
    if count := len(plot.categories):
        names = max(text_width(translate(name, language), TEXT_SIZE) for name in plot.categories)
        height = count * (len(plot.bar_sets) * _BAR + 9)
        return Frame(x, (-0.5, count - 0.5), max(150, _WIDTH + 40 - names), height, y_down=True)
    if not plot.equal_aspect:
        return Frame(x, y, _WIDTH, _HEIGHT, plot.y_down)
    height = 1.25 * _HEIGHT
    per_pixel = max((x[1] - x[0]) / _WIDTH, (y[1] - y[0]) / height)

    def widened(span: Range, pixels: float) -> Range:
        return (sum(span) - pixels * per_pixel) / 2, (sum(span) + pixels * per_pixel) / 2

    return Frame(widened(x, _WIDTH), widened(y, height), _WIDTH, height, plot.y_down)


def _axes(canvas: Canvas, plot: Plot, frame: Frame, language: str) -> None:
    widest = max(text_width(plain(value, language, 6), TEXT_SIZE) for value in ticks(frame.x, 7))
    for value in ticks(frame.x, max(2, min(7, int(frame.width / (widest + 14))))):
        x = frame.at(value, 0)[0]
        canvas.line([(x, 0), (x, frame.height)], FAINT if value else MUTED, 0.5)
        canvas.text((x, frame.height + 9), plain(value, language, 6), colour=MUTED)
    for row, category in enumerate(plot.categories):
        canvas.text((-5, frame.at(0, row)[1]), translate(category, language), "end")
    for value in () if plot.categories else ticks(frame.y, 7):
        y = frame.at(0, value)[1]
        canvas.line([(0, y), (frame.width, y)], FAINT if value else MUTED, 0.5)
        canvas.text((-5, y), plain(value, language, 6), "end", MUTED)
    canvas.polygon(rectangle(0, 0, frame.width, frame.height), "none", MUTED, 0.5)
    if plot.y_label:
        place = (canvas.extent.left - 10, frame.height / 2)
        canvas.text(place, translate(plot.y_label, language), turned=True)
    canvas.text((frame.width / 2, frame.height + 23), translate(plot.x_label, language))


def _bars(canvas: Canvas, plot: Plot, frame: Frame, language: str) -> None:
    for number, bars in enumerate(plot.bar_sets):
        for row, value in enumerate(bars.values.tolist()):
            zero, middle = frame.at(0, row)
            top = middle + (number - len(plot.bar_sets) / 2) * _BAR
            end = min(max(frame.at(value, row)[0], 0), frame.width) if math.isfinite(value) else zero
            canvas.polygon(rectangle(zero, top + 0.5, end - zero, _BAR - 1), bars.colours[row])
            canvas.text((max(zero, end) + 3, top + _BAR / 2), plain(value, language, 3), "start", backed=True)


def _series(canvas: Canvas, series: Series, points: list[Point], frame: Frame) -> None:
    if series.shape in ("dots", "crosses", "rings"):
        _markers(canvas, series, [point for point in points if frame.holds(point)])
        return
    grouped = groupby(points, key=lambda point: math.isfinite(point[0] + point[1]))
    runs = [list(run) for finite, run in grouped if finite]
    if series.shape == "area":
        inside = [
            [(min(max(x, 0), frame.width), min(max(y, 0), frame.height)) for x, y in run] for run in runs
        ]
        outline = "".join(trace(run, closed=True) for run in inside)
        canvas.path(outline, "none", 0, series.colour, _TINT)
    data = "".join(_visible(run, frame) for run in runs)
    dash = ' stroke-dasharray="5 3"' if series.dashed else ""
    canvas.path(data, series.colour, 0.85 * series.width, extra=dash)
    for tail, tip in runs if series.shape == "arrows" else ():
        if frame.holds(tip):
            canvas.arrowhead(tail, tip, series.colour, min(5, math.dist(tail, tip)))


def _visible(run: list[Point], frame: Frame) -> str:
    pieces: list[list[Point]] = []
    for start, end in pairwise(run):
        part = frame.clipped(start, end)
        if part and pieces and math.dist(pieces[-1][-1], part[0]) < 0.01:
            pieces[-1].append(part[1])
        elif part:
            pieces.append(part)
    return "".join(map(trace, pieces))


def _markers(canvas: Canvas, series: Series, points: list[Point]) -> None:
    size = 0.8 * series.width
    if series.shape == "rings":
        for point in points:
            canvas.circle(point, 0.85 * size, "none", series.colour, 1.2)
    elif series.shape == "crosses":
        strokes = f"l{size:.1f} {size:.1f}m0 {-size:.1f}l{-size:.1f} {size:.1f}"
        data = "".join(f"M{x - size / 2:.1f} {y - size / 2:.1f}{strokes}" for x, y in points)
        canvas.path(data, series.colour, size / 4)
    else:
        # One path of round dots costs far less in a PDF than a circle for each.
        data = "".join(f"M{x:.1f} {y:.1f}h.1" for x, y in points)
        canvas.path(data, series.colour, size, extra=' stroke-linecap="round"')


def _limits(canvas: Canvas, plot: Plot, frame: Frame, language: str) -> None:
    for limit in plot.limits:
        x, y = frame.at(limit.value, limit.value)
        ends = [(x, 0), (x, frame.height)] if limit.axis == "x" else [(0, y), (frame.width, y)]
        if not frame.holds(ends[0]):
            continue
        canvas.line(ends, limit.colour, 0.8, "5 3")
        if text := translate(limit.text, language):
            if limit.axis == "x":
                canvas.text((x, -8), text, "middle", limit.colour)
            else:
                canvas.text((frame.width - 4, y - 8), text, "end", limit.colour, backed=True)


def _notes(canvas: Canvas, plot: Plot, frame: Frame, language: str) -> None:
    for note in plot.notes:
        x, y = frame.at(note.x, note.y)
        if frame.holds((x, y)):
            inwards = (1 if x <= frame.width / 2 else -1, -1 if y > 24 else 1)
            draw_label(canvas, (x, y), translate(note.text, language), inwards, 12)


def _legend(canvas: Canvas, plot: Plot, frame: Frame, language: str) -> None:
    entries: dict[str, Series | str] = {
        translate(bars.name, language): bars.colour for bars in plot.bar_sets if bars.name
    }
    ranked = sorted(plot.series, key=lambda series: series.legend_rank)
    entries |= {translate(series.name, language): series for series in ranked if series.name}
    extent = canvas.extent
    left = max(extent.left, frame.width - _WIDTH - 45)
    x, y = left, extent.bottom + 11
    for name, entry in entries.items():
        width = 20 + text_width(name, TEXT_SIZE)
        if x > left and x + width > frame.width:
            x, y = left, y + 14
        _sample(canvas, entry, x, y)
        canvas.text((x + 20, y), name, "start")
        x += width + 12


def _sample(canvas: Canvas, entry: Series | str, x: float, y: float) -> None:
    """The legend's picture of a series, or of bars of a colour."""
    patch = rectangle(x, y - 4, 16, 8)
    if isinstance(entry, str):
        canvas.polygon(patch, entry)
    elif entry.shape == "area":
        canvas.path(trace(patch, closed=True), entry.colour, 0.8, entry.colour, _TINT)
    elif entry.shape in ("line", "arrows"):
        ends = (x, y), (x + 16, y)
        canvas.line(ends, entry.colour, 0.85 * entry.width, "5 3" if entry.dashed else "")
        if entry.shape == "arrows":
            canvas.arrowhead(*ends, entry.colour, 5)
    else:
        _markers(canvas, entry, [(x + 10, y)])
