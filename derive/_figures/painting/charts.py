"""Draw curves and points on their axes."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import cycle, groupby

from derive._figures.painting.canvas import PT, Bounds, Canvas, lettering, pen
from derive._figures.painting.scales import Scale, linear, logarithmic
from derive._figures.shapes import FORCE, GREY, INK, Chart, Curve, Point, rectangle
from derive._tex.numerals import number_latex, shortest

_COLOURS = ("#1f3a5f", FORCE, "#2e6b34", "#b26a00", "#6a3d9a")
_DASHES = ((), (3.7, 1.6), (6.4, 1.6, 1, 1.6), (1, 1.65))  # for a photocopy
_MARKERS = ((24, 0), (4, 0.125), (4, 0), (3, 0.25), (3, 0.75))  # how many corners, and the turn of the first
_GRID = "#dddddd"
_TICK, _GAP = 0.12, 0.14
_SAMPLE = 0.7  # the length of a line in the legend

Sample = Callable[[Point], None]  # draws what stands for a curve or a point in the legend


def draw_chart(canvas: Canvas, chart: Chart) -> None:
    plot, legend = _Plot(canvas, chart), list[tuple[str, Sample]]()
    plot.axes()
    for curve in (curve for curve in chart.curves if curve.faint):
        plot.background(curve)
    plot.titles()
    strong = (curve for curve in chart.curves if not curve.faint)
    for curve, colour, dashes in zip(strong, cycle(_COLOURS), cycle(_DASHES)):
        legend.append((curve.label, plot.curve(curve, colour, dashes)))
    for point, marker in zip(chart.points, cycle(_MARKERS)):
        legend.append((point.text, plot.point(point.at, marker)))
    plot.legend([(text, sample) for text, sample in legend if text.strip()])


def _is_finite(point: Point) -> bool:
    return math.isfinite(point[0]) and math.isfinite(point[1])


def _scales(chart: Chart) -> tuple[Scale, Scale]:
    if chart.window:
        (left, bottom), (right, top) = chart.window
        return logarithmic(left, right, "1"), logarithmic(bottom, top, "1 1.5 2 3 4 5 6 8")
    every = [*(at for curve in chart.curves for at in curve.points), *(point.at for point in chart.points)]
    x, y = ([at[axis] for at in every if _is_finite(at)] for axis in (0, 1))
    long_labels = not 1e-2 <= max(map(abs, x), default=1) <= 1e5
    return linear(x, 5 if long_labels else 8), linear(y, 8)


class _Plot:
    def __init__(self, canvas: Canvas, chart: Chart) -> None:
        self.canvas, self.chart = canvas, chart
        self.width, self.height = (12.1, 7.55) if chart.window else (9.5, 5.85)
        self.frame = Bounds(0, 0, self.width, self.height)
        self.x, self.y = _scales(chart)

    def placed(self, at: Point) -> Point:
        return self.x.share(at[0]) * self.width, self.y.share(at[1]) * self.height

    def axes(self) -> None:
        canvas, grid, ink = self.canvas, pen(0.4 * PT, _GRID), pen(0.7 * PT)
        corners = rectangle(*self.frame)
        canvas.stroke(2, (*corners, *corners[:2]) if self.chart.window else corners[:3], ink)
        for tick in self.x.ticks:
            x = self.x.share(float(tick)) * self.width
            canvas.stroke(0, ((x, 0), (x, self.height)), grid)
            canvas.stroke(2, ((x, 0), (x, _TICK)), ink)
            text = f"$10^{{{tick.adjusted()}}}$" if self.x.logarithmic else self.number(float(tick))
            canvas.write(lettering(text, 9), (x, 0), "s", _GAP)
        for tick in self.y.ticks:
            y = self.y.share(float(tick)) * self.height
            canvas.stroke(0, ((0, y), (self.width, y)), grid)
            canvas.stroke(2, ((0, y), (_TICK, y)), ink)
            canvas.write(lettering(self.number(float(tick)), 9), (0, y), "w", _GAP)
        between = logarithmic(self.x.low, self.x.high, "2 3 4 5 6 7 8 9").ticks if self.x.logarithmic else ()
        for tick in between:
            x = self.x.share(float(tick)) * self.width
            canvas.stroke(0, ((x, 0), (x, self.height)), pen(0.3 * PT, _GRID))

    def number(self, value: float) -> str:
        return f"${number_latex(shortest(value, 12), self.chart.decimal_mark)}$"

    def titles(self) -> None:
        """Beyond the numbers."""
        covered, middle = self.canvas.covered, self.height / 2
        places = (
            ((self.width / 2, covered.bottom), "s"),
            ((covered.left, middle), "w"),
            ((covered.right, middle), "e"),
        )
        for title, (at, side) in zip(self.chart.titles, places, strict=False):
            self.canvas.write(lettering(title, upright=side != "s"), at, side, 0.2)

    def background(self, curve: Curve) -> None:
        points = [self.placed(at) for at in curve.points]
        self.canvas.stroke(1, points, pen(0.6 * PT, GREY), self.frame)
        x, y = points[-1]
        at, side = ((x, y + 0.1), "w") if curve.points[-1][0] < self.x.high else ((x, y), "e")
        if 0 <= y <= self.height:
            self.canvas.write(lettering(curve.label, 7), at, side, 0.1)

    def curve(self, curve: Curve, colour: str, dashes: Sequence[float]) -> Sample:
        dot, line = (
            partial(self.canvas.disc, 3, radius=2.5 * PT, colour=colour),
            pen(1.4 * PT, colour, dashes),
        )
        for run in (list(run) for finite, run in groupby(curve.points, _is_finite) if finite):
            points = [self.placed(at) for at in run]
            if curve.dots:
                for at in points:
                    dot(at)
            else:
                self.canvas.stroke(3, points, line, self.frame)

        def dash(at: Point) -> None:
            self.canvas.stroke(3, [(at[0] + way * _SAMPLE / 2, at[1]) for way in (-1, 1)], line)

        return dot if curve.dots else dash

    def point(self, at: Point, marker: tuple[int, float]) -> Sample:
        """With dotted lines to the axes."""
        count, turn = marker
        radius = (2.75 if count > 4 else 3.5) * PT
        angles = [math.tau * (turn + corner / count) for corner in range(count)]

        def mark(at: Point) -> None:
            self.canvas.fill(
                5, [(at[0] + radius * math.cos(a), at[1] + radius * math.sin(a)) for a in angles], INK
            )

        x, y = self.placed(at)
        self.canvas.stroke(2, ((0, y), (x, y), (x, 0)), pen(0.8 * PT, INK, _DASHES[-1]))
        mark((x, y))
        return mark

    def legend(self, entries: Sequence[tuple[str, Sample]]) -> None:
        """Over the chart, where it can hide no curve."""
        widest = max((lettering(text).size[0] for text, _ in entries), default=0)
        left, y = (self.width - widest - _SAMPLE - 0.3) / 2, self.height + 0.15
        for text, sample in reversed(entries):
            letters = lettering(text)
            half = max(letters.size[1], 0.35) / 2 + 0.04
            sample((left + _SAMPLE / 2, y + half))
            self.canvas.write(letters, (left + _SAMPLE, y + half), "e", 0.3)
            y += 2 * half
