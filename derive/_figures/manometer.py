"""A manometer, described as one walks along its tube: a start, then each column of fluid."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from derive._figures import shapes
from derive._figures.scene import Scene
from derive._figures.shapes import Disc, Label, Point, Shape, Sketch, Tube
from derive._yaml import Node, flag_of, text_of

_HEIGHTS = ("down", "up", "level")
_KEYS = ("fluid", *_HEIGHTS, "point", "pipe", "open", "show")
_STEP, _LANE, _BEND, _BORE = 1.1, 3.8, 0.5, 0.26
_USUAL_COLOURS = {r"merc|\bhg\b": "#7d848c", r"\b(air|ga[sz])\b": "white", r"\b(water|eau)\b": shapes.WATER}
_OTHER_COLOURS = ("#f3dc9a", "#9cc9a3", "#e8b4ae", "#c5b8e0")

_Keys = Mapping[str, Node]


def draw(node: Node, scene: Scene) -> Sketch:
    stops = [item.fields("a part of a manometer", _KEYS) for item in node.items()]
    if len(stops) < 2 or stops[0].keys() & {"fluid", "down", "up"}:
        raise node.refusal(
            "a manometer lists its start, as {point: A}, then each column, as {fluid: oil, down: h}."
        )
    levels = _levels(stops, node.items(), scene)
    rank = shapes.ranks(levels)
    heights = [rank[level] * _STEP for level in levels]
    colours = _colours(stops[1:])
    paths, places, rising = [], [(0.0, heights[0])], heights[1] > heights[0]
    for start, end in pairwise(heights):
        x = places[-1][0]
        turns = end == start or (end > start) != rising
        paths.append(_turn(x, start, end, rising) if turns else [(x, start), (x, end)])
        rising ^= turns
        places.append(paths[-1][-1])
    drawn: list[Shape] = []
    for stop, colour, path in zip(stops[1:], colours, paths, strict=True):
        drawn += [
            Tube(tuple(path), _BORE, colour),
            *_notes(stop, path, 0 < path[0][0] == places[-1][0], scene),
        ]
    for stop, (x, y) in zip(stops[1:-1], places[1:-1], strict=True):
        drawn.insert(0, Label((x, y), scene.text(stop.get("point"), "a point"), "w e nw ne", 0.25))
    for stop, (x, y) in zip(stops, places, strict=True):
        drawn[:0] = _level(stop["level"], x, y, scene) if "level" in stop else []
    return Sketch((*_ends(stops, places, colours, rising, scene), *drawn))


def _levels(stops: Sequence[_Keys], nodes: Sequence[Node], scene: Scene) -> list[float]:
    levels = [scene.length(stops[0]["level"]) if "level" in stops[0] else 0.0]
    for stop, node in zip(stops[1:], nodes[1:], strict=True):
        keys = [key for key in _HEIGHTS if key in stop]
        if len(keys) > 1 or (not keys and stop is not stops[-1]):
            raise node.refusal("a column needs one of `down`, `up` or `level`. Only the last can do without.")
        if not keys:
            levels.append(max(levels))
        else:
            length = scene.length(stop[keys[0]])
            levels.append({"level": length, "up": levels[-1] + length, "down": levels[-1] - length}[keys[0]])
    return levels


def _colours(columns: Sequence[_Keys]) -> list[str]:
    others: dict[str, str] = {}
    colours = []
    for index, column in enumerate(columns):
        name = text_of(column, "fluid").lower() or str(index)
        usual = next((colour for word, colour in _USUAL_COLOURS.items() if re.search(word, name)), None)
        colours.append(usual or others.setdefault(name, _OTHER_COLOURS[len(others) % len(_OTHER_COLOURS)]))
    return colours


def _turn(x: float, start: float, end: float, rising: bool) -> list[Point]:
    """Through a U, upright or upside down, into the next leg."""
    way = 1 if rising else -1
    y = (max if rising else min)(start, end) + way * 0.35
    angles = [math.pi / 2 * step / 8 for step in range(9)]
    into = [(x + _BEND * (1 - math.cos(a)), y + way * _BEND * math.sin(a)) for a in angles]
    out = [(2 * x + _LANE - px, py) for px, py in reversed(into)]
    return [(x, start), *into, *out, (x + _LANE, end)]


def _notes(stop: _Keys, path: Sequence[Point], is_last_leg: bool, scene: Scene) -> Iterator[Shape]:
    """The column's height and fluid. A bend has them inside it; a straight column, on its free side."""
    (x0, y0), (x1, y1), (_, middle) = path[0], path[-1], path[len(path) // 2]
    name, height = scene.caption(stop.get("fluid"), stop), stop.get("down") or stop.get("up")
    if x0 != x1:
        yield Label(((x0 + x1) / 2, middle), name, "n" if middle > y0 else "s", 0.25)
    way, side = (1, "e") if x0 != x1 or is_last_leg else (-1, "w")
    if height and y0 != y1:
        x = x0 + 0.7 * way
        yield from (shapes.guide((x0, y0), (x, y0)), shapes.guide((x1, y1), (x, y1)))
        yield from shapes.dimension(
            x, y0, y1, "\n".join([name] * (x0 == x1) + [scene.label(height)]).strip(), side
        )
    elif x0 == x1:
        yield Label((x0, (y0 + y1) / 2), name, f"{side} n{side} s{side} e w", 0.28)


def _level(node: Node, x: float, y: float, scene: Scene) -> list[Shape]:
    return [shapes.guide((x, y), (x + 0.7, y)), Label((x + 0.7, y), scene.level_label(node), "e ne se", 0.05)]


def _ends(
    stops: Sequence[_Keys], places: Sequence[Point], colours: Sequence[str], rising: bool, scene: Scene
) -> Iterator[Shape]:
    """A vessel, a length of pipe or an open tube. Two points of one pipe, at one level, are joined."""
    (first, level), (last, last_level) = places[0], places[-1]
    if "pipe" in stops[0] and "pipe" in stops[-1] and level == last_level:
        yield Tube(((first, level), (last, level)), 0.5, colours[0])
    for stop, (x, y), colour in ((stops[0], places[0], colours[0]), (stops[-1], places[-1], colours[-1])):
        own = stop if stop is stops[0] else {}
        name = scene.caption(stop.get("pipe") or stop.get("point"), own)
        if flag_of(stop, "open"):
            way = 1 if rising or stop is stops[0] else -1
            yield Tube(((x, y), (x, y + 0.7 * way)), _BORE, "white")
            yield Label((x, y), name, "w e", 0.25)
            yield Label((x, y + 0.7 * way), scene.words("figure.open"), "n s")
            continue
        if "pipe" in stop:
            yield Tube(((x - 1.1, y), (x + 1.1, y)), 0.5, colour)
        else:
            yield Tube(
                tuple((x + 0.2 * math.cos(a / 4), y + 0.2 * math.sin(a / 4)) for a in range(28)), 0.45, colour
            )
        yield Disc((x, y), 0.035, shapes.INK)
        yield Label((x, y), name, "n w s e", 0.52)
