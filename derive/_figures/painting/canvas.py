"""Strokes, areas and letters in layers. Lengths are in centimetres, and y points up."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from derive._figures.images import Image
from derive._figures.shapes import GREY, INK, Point
from derive._figures.typst_engine import query_metadata, typeset, unprintable
from derive._tex.typst import PREAMBLE, string, typst_math

PT = 2.54 / 72
_MARGIN = 0.1
_LETTERS = 9  # their layer, over all others
_MATH = re.compile(r"(?<!\\)\$((?:\\.|[^$\\])+)\$")
_HEAD = f"""{PREAMBLE}
#set document(date: none)
#set text(font: "New Computer Modern", top-edge: "bounds", bottom-edge: "bounds")
#set par(leading: 0.45em)
#let hatched(colour) = tiling(size: (4pt, 4pt), {{
  place(rect(width: 4pt, height: 4pt, fill: colour))
  for x in (-4pt, 0pt, 4pt) {{ place(line(start: (x, 4pt), end: (x + 4pt, 0pt), stroke: 0.5pt + rgb("{GREY}"))) }}
}})
#let (M, L) = (curve.move, curve.line)
"""


class Bounds(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Sequence[Point]) -> Bounds:
        x, y = zip(*points, strict=True)
        return cls(min(x), min(y), max(x), max(y))

    @classmethod
    def beside(cls, at: Point, size: Point, side: str, gap: float) -> Bounds:
        """`side` is a point of the compass; with none, the box is centred."""
        x = at[0] + (("e" in side) - ("w" in side)) * (size[0] / 2 + gap)
        y = at[1] + (("n" in side) - ("s" in side)) * (size[1] / 2 + gap)
        return cls(x - size[0] / 2, y - size[1] / 2, x + size[0] / 2, y + size[1] / 2)

    @property
    def size(self) -> Point:
        return self.right - self.left, self.top - self.bottom

    def padded(self, by: float) -> Bounds:
        return Bounds(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def overlaps(self, other: Bounds) -> bool:
        across = self.left <= other.right and other.left <= self.right
        return across and self.bottom <= other.top and other.bottom <= self.top

    def is_crossed(self, start: Point, end: Point) -> bool:
        """By a segment: its own box overlaps this one, and its line leaves a corner on each side."""
        if not self.overlaps(Bounds.around((start, end))):
            return False
        sides = [
            (end[0] - start[0]) * (y - start[1]) - (end[1] - start[1]) * (x - start[0])
            for x in (self.left, self.right)
            for y in (self.bottom, self.top)
        ]
        return min(sides) <= 0 <= max(sides)


class Lettering(NamedTuple):
    source: str
    size: Point
    missing: tuple[str, ...]  # the signs that no font has


@lru_cache(maxsize=4096)
def lettering(text: str, points: float = 10, colour: str = INK, upright: bool = False) -> Lettering:
    """Its lines are centred, one under another. An `upright` text reads from the bottom up."""
    missing = unprintable(text)
    shown = text.translate(dict.fromkeys(map(ord, missing), "?"))
    lines = "#linebreak();".join(map(_line, filter(str.strip, shown.split("\n"))))
    source = f"box(align(center, text({points}pt, {_colour(colour)})[{lines}]))"
    source = f"rotate(-90deg, reflow: true, {source})" if upright else source
    size = json.loads(
        query_metadata(f"{_HEAD}#context metadata(measure({source}).values().map(side => side.cm()))")
    )
    return Lettering(source, (size[0], size[1]), tuple(missing))


def _line(line: str) -> str:
    pieces = _MATH.split(line.strip())
    return "".join(
        typst_math(piece) if index % 2 else "#" + string(piece.replace(r"\$", "$")) + ";"
        for index, piece in enumerate(pieces)
        if piece
    )


def _colour(colour: str) -> str:
    return f'rgb("{colour}")' if colour.startswith("#") else colour


def pen(width: float, colour: str = INK, dashes: Sequence[float] = ()) -> str:
    """`dashes` are in widths."""
    dash = f", dash: ({', '.join(f'{dash * width:.3f}cm' for dash in dashes)})" if dashes else ""
    return f'(paint: {_colour(colour)}, thickness: {width:.4f}cm, join: "round"{dash})'


def _path(points: Sequence[Point]) -> str:
    return ",".join(f"{'L' if n else 'M'}(({x:.3f}cm,{-y:.3f}cm))" for n, (x, y) in enumerate(points))


def _placed(left: float, top: float, source: str) -> str:
    return f"place(dx: {left:.3f}cm, dy: {-top:.3f}cm, {source})"


class Canvas:
    """The picture is cut to what it holds."""

    def __init__(self) -> None:
        self._marks: list[tuple[int, str, Bounds]] = []
        self._missing: list[str] = []

    @property
    def covered(self) -> Bounds:
        return Bounds.around([corner for _, _, box in self._marks for corner in (box[:2], box[2:])])

    def keep(self, box: Bounds) -> None:
        """In the picture, even if it is blank."""
        self._marks.append((0, "", box))

    def stroke(self, layer: int, points: Sequence[Point], pen: str, within: Bounds | None = None) -> None:
        source = f"place(curve(stroke: {pen}, {_path(points)}))"
        if within:
            width, height = within.size
            moved = _placed(-within.left, -within.top, source)
            window = f"box(width: {width:.3f}cm, height: {height:.3f}cm, clip: true, {moved})"
            source = _placed(within.left, within.top, window)
        self._marks.append((layer, source, within or Bounds.around(points)))

    def fill(
        self, layer: int, points: Sequence[Point], colour: str, pen: str = "none", hatched: bool = False
    ) -> None:
        paint = f"hatched({_colour(colour)})" if hatched else _colour(colour)
        source = f'place(curve(fill: {paint}, stroke: {pen}, {_path(points)}, curve.close(mode: "straight")))'
        self._marks.append((layer, source, Bounds.around(points)))

    def disc(self, layer: int, centre: Point, radius: float, colour: str, pen: str = "none") -> None:
        box = Bounds.around([centre]).padded(radius)
        circle = f"circle(radius: {radius:.3f}cm, fill: {_colour(colour)}, stroke: {pen})"
        self._marks.append((layer, _placed(box.left, box.top, circle), box))

    def write(self, letters: Lettering, at: Point, side: str = "", gap: float = 0) -> Bounds:
        box = Bounds.beside(at, letters.size, side, gap)
        # With room to spare, so that no line is broken.
        roomy = (
            f"box(width: {letters.size[0] + 1:.3f}cm, height: {letters.size[1] + 1:.3f}cm, {letters.source})"
        )
        self._marks.append((_LETTERS, _placed(box.left, box.top, roomy), box))
        self._missing += letters.missing
        return box

    def image(self, ending: str) -> Image:
        frame = self.covered.padded(_MARGIN)
        width, height = frame.size
        marks = "\n".join(source for _, source, _ in sorted(self._marks, key=lambda mark: mark[0]))
        page = f"#set page(width: {width:.3f}cm, height: {height:.3f}cm, margin: 0pt, fill: white)"
        drawing = _placed(-frame.left, -frame.top, f"box(width: 100%, height: 100%, {{\n{marks}\n}})")
        content, _ = typeset(f"{_HEAD}{page}\n#{drawing}", {}, ending)
        notes = [f"no font on this machine has {sign} (U+{ord(sign):04X})." for sign in self._missing]
        return Image(content, ending, width, height, tuple(dict.fromkeys(notes)))
