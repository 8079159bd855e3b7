"""Draw a sketch, and find a clear place for each of its labels."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise, product

from derive._figures import shapes
from derive._figures.painting.canvas import PT, Bounds, Canvas, lettering, pen
from derive._figures.shapes import INK, Label, Point, Sketch

_WALLS = 0.075  # of a tube, both together
_FURTHER = (0, 0.15, 0.3, 0.6)  # how far a label may move away from its place
_AIR = 0.04  # around a label

Stroke = tuple[Sequence[Point], float]  # a line, and half its width


def draw_sketch(canvas: Canvas, sketch: Sketch) -> None:
    ink = [stroke for shape in sketch.shapes for stroke in _shape(canvas, shape)]
    _place_labels(canvas, [shape for shape in sketch.shapes if isinstance(shape, Label)], ink)
    for points, half in ink:
        canvas.keep(Bounds.around(points).padded(half + 0.08))


def _shape(canvas: Canvas, shape: shapes.Shape) -> list[Stroke]:
    """Draws it, and returns the strokes that a label should keep off, with their half widths."""
    match shape:
        case shapes.Polyline(points, width, colour, dashed):
            canvas.stroke(2, points, pen(width, colour, (6, 4) * dashed))
            return [(points, width / 2)]
        case shapes.Tube(points, width, colour):
            canvas.stroke(3, points, pen(width + _WALLS))
            canvas.stroke(4, _lengthened(points), pen(width, colour))
            return [(points, width / 2)]
        case shapes.Cone():
            canvas.fill(3, _cone(shape, _WALLS), INK)
            canvas.fill(4, _cone(shape, 0), shapes.WATER)
        case shapes.Area(points, colour, hatched, symbol):
            canvas.fill(6 if symbol else 1, points, colour, pen(0.8 * PT) if symbol else "none", hatched)
            return [((*points, points[0]), 0)] if symbol or hatched else []
        case shapes.Disc(centre, radius, colour):
            canvas.disc(5, centre, radius, colour, pen(0.9 * PT))
            return [((centre, centre), radius * 0.9)]
        case shapes.Arrow(tail, head, colour, width, both_ways):
            start = _arrowhead(canvas, tail, head, shape) if both_ways else tail
            canvas.stroke(7, (start, _arrowhead(canvas, head, tail, shape)), pen(width, colour))
            return [((tail, head), 0.03)]
    return []


def _arrowhead(canvas: Canvas, tip: Point, away: Point, arrow: shapes.Arrow) -> Point:
    """Returns where the shaft ends, inside it."""
    share = (0.12 + 4.5 * arrow.width) / (math.dist(tip, away) or 1)
    dx, dy = (away[0] - tip[0]) * share, (away[1] - tip[1]) * share
    barbs = [(tip[0] + dx + side * dy, tip[1] + dy - side * dx) for side in (0.36, -0.36)]
    canvas.fill(7, [tip, *barbs], arrow.colour)
    return tip[0] + 0.8 * dx, tip[1] + 0.8 * dy


def _cone(cone: shapes.Cone, more: float) -> list[Point]:
    (x0, y0), (x1, y1), length = cone.wide_end, cone.narrow_end, 2 * math.dist(cone.wide_end, cone.narrow_end)
    sides = (
        (x0, y0, cone.wide + more),
        (x1, y1, cone.narrow + more),
        (x1, y1, -cone.narrow - more),
        (x0, y0, -cone.wide - more),
    )
    return [(x - (y1 - y0) * width / length, y + (x1 - x0) * width / length) for x, y, width in sides]


def _lengthened(points: Sequence[Point]) -> list[Point]:
    """By a hair at each end, so that no seam shows where two tubes meet."""

    def beyond(end: Point, before: Point) -> Point:
        step = 0.025 / (math.dist(end, before) or 1)
        return end[0] + (end[0] - before[0]) * step, end[1] + (end[1] - before[1]) * step

    return [beyond(points[0], points[1]), *points[1:-1], beyond(points[-1], points[-2])]


def _place_labels(canvas: Canvas, labels: Sequence[Label], ink: Sequence[Stroke]) -> None:
    """Each label takes the first of its places that is clear, or else the least covered."""
    taken: list[Bounds] = []

    def cover(box: Bounds) -> int:
        near = ((box.padded(half + _AIR), points) for points, half in ink)
        crossed = sum(any(wide.is_crossed(*ends) for ends in pairwise(points)) for wide, points in near)
        return crossed + 3 * sum(box.padded(2 * _AIR).overlaps(other) for other in taken)

    for label in (label for label in labels if label.text.strip()):
        letters = lettering(label.text, colour=label.colour)
        places = _places(label, (letters.size[0] + 2 * _AIR, letters.size[1] + 2 * _AIR))
        place = next((place for place in places if not cover(place)), None) or min(places, key=cover)
        taken.append(place)
        canvas.write(letters, (place.left, place.top), "se", _AIR)


def _places(label: Label, size: Point) -> list[Bounds]:
    """From the best: a label moves a little further on its side before it tries the next."""
    choices = product(enumerate(label.sides.split()), _FURTHER)
    return [
        Bounds.beside(label.at, size, side, (label.gap + further) * (0.7 if len(side) > 1 else 1))
        for (_, side), further in sorted(choices, key=lambda choice: 0.35 * choice[0][0] + choice[1])
    ]
