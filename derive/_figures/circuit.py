"""A line of tanks, pipes, machines, fittings and branches, from left to right, with its elevations."""

from __future__ import annotations

import math
import statistics
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from derive._errors import listed
from derive._figures import shapes
from derive._figures.scene import Scene
from derive._figures.shapes import Area, Arrow, Cone, Disc, Label, Point, Polyline, Shape, Sketch, Tube
from derive._yaml import Node, flag_of

KINDS = ("tank", "pipe", "pump", "turbine", "valve", "filter", "elbow", "point", "jet", "branches")
_KEYS = (*KINDS, "level", "show", "diameter", "closed")
_MOST_PARTS = 60
_TANK = 1.9  # its width
_PORT = 0.85  # the depth of its pipe
_FOOT = 0.3  # the height of that pipe over its bottom
_STEP = 2.2  # from one level to the next
_RUN, _LINK, _APART = 2.9, 1.2, 1.5  # the length of a pipe, that of a bare link, and the gap between branches


@dataclass
class _Part:
    kind: str
    name: str = ""
    data: str = ""  # the symbols that it shows
    level: float | None = None
    level_text: str = ""
    diameter: float | None = None
    closed: bool = False
    branches: list[list[_Part]] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "\n".join(filter(None, [self.name, self.data, self.level_text]))


def draw(node: Node, scene: Scene) -> Sketch:
    parts = _read(node, scene)
    every = list(_walk(parts))
    if not 2 <= len(every) <= _MOST_PARTS:
        raise node.refusal(f"a circuit lists from 2 to {_MOST_PARTS} parts, as in [tank, pipe, jet].")
    layout = _Layout(every)
    layout.follow(parts)
    return Sketch((*layout.shapes, *layout.labels))


def _read(node: Node, scene: Scene) -> list[_Part]:
    parts = []
    for item in node.items():
        written = Node({item.text("a part"): Node("", item.place)}, item.place) if item.is_text else item
        fields = written.fields("a part of a circuit", _KEYS)
        kinds = [kind for kind in KINDS if kind in fields]
        if len(kinds) != 1:
            raise item.refusal(f"a part of a circuit is exactly one of {listed(KINDS, 'or')}.")
        kind = kinds[0]
        for key, fits in {
            "level": kind != "pipe",
            "diameter": kind == "pipe",
            "closed": kind == "tank",
        }.items():
            if key in fields and not fits:
                raise fields[key].refusal(f"a {kind} has no `{key}`. Give it to another part.")
        name = "" if kind == "branches" else scene.text(fields[kind], "a name")
        part = _Part(kind, name, scene.caption(None, fields, "diameter"))
        if "level" in fields:
            beyond = {"above": 1e30, "below": -1e30}.get(fields["level"].text("level"))
            part.level = beyond or scene.length(fields["level"])
            part.level_text = "" if beyond else scene.level_label(fields["level"])
        part.diameter = scene.length(fields["diameter"]) if "diameter" in fields else None
        part.closed = flag_of(fields, "closed")
        part.branches = [_read(branch, scene) for branch in fields[kind].items() if kind == "branches"]
        if kind == "branches" and (len(part.branches) < 2 or not all(part.branches)):
            raise item.refusal("`branches` takes two lists of parts or more.")
        parts.append(part)
    return parts


def _walk(parts: Sequence[_Part]) -> Iterator[_Part]:
    for part in parts:
        yield part
        for branch in part.branches:
            yield from _walk(branch)


@dataclass
class _Pen:
    """Where the line has got to."""

    x: float
    y: float
    last: _Part | None = None
    bore: float = 0.18
    heading: tuple[int, int] = (1, 0)


class _Layout:
    def __init__(self, parts: Sequence[_Part]) -> None:
        self.shapes: list[Shape] = []
        self.labels: list[Label] = []
        self.ranks = shapes.ranks(part.level for part in parts if part.level is not None)
        self.bores = shapes.ranks(part.diameter for part in parts if part.diameter is not None)
        # A long line is drawn tighter, down to what its labels need.
        self.run = max(2.1, _RUN - 0.2 * max(0, sum(part.kind == "pipe" for part in parts) - 2))

    def height(self, part: _Part) -> float | None:
        """Of its pipe."""
        return None if part.level is None else self.ranks[part.level] * _STEP - _PORT * (part.kind == "tank")

    def next_height(self, parts: Sequence[_Part], otherwise: float) -> float:
        heights = (self.height(part) for part in _walk(parts))
        return next((height for height in heights if height is not None), otherwise)

    def follow(self, parts: Sequence[_Part], pen: _Pen | None = None) -> _Pen:
        pen = pen or _Pen(0, self.next_height(parts, 0))
        pipes: list[_Part] = []
        for index, part in enumerate(parts):
            if part.kind == "pipe":
                pipes.append(part)
                continue
            y = self._level_of(part, parts[index + 1 :], pen)
            if pen.last or pipes:
                self._link(pen, y, pipes, part)
            pen.y, pipes = y, []
            self._place(part, pen, parts[index + 1 :])
        if pipes:
            self._link(pen, pen.y, pipes, _Part("point"))
        return pen

    def _level_of(self, part: _Part, rest: Sequence[_Part], pen: _Pen) -> float:
        height = self.height(part)
        if height is not None:
            return height
        if part.branches:
            ends = [self.next_height([*branch, *rest], pen.y) for branch in part.branches]
            return ends[0] if rest else statistics.fmean([pen.y, *ends])
        after_elbow = part.kind == "elbow" and pen.last and pen.last.kind == "elbow"
        return self.next_height(rest, pen.y) if after_elbow and pen.last and pen.last.level is None else pen.y

    def _link(self, pen: _Pen, y: float, pipes: Sequence[_Part], to: _Part) -> None:
        path = self._route(pen, y, len(pipes), to.kind)
        self._pipes(path, pipes or [_Part("pipe")], pen)
        (x0, y0), (x1, y1) = path[-2:]
        pen.x, pen.heading = x1, (x1 > x0, (y1 > y0) - (y1 < y0))

    def _route(self, pen: _Pen, y: float, pipes: int, to: str) -> list[Point]:
        x, last = pen.x, pen.last or _Part("point")
        is_sucked = last.kind == "tank" and not last.closed and y > pen.y + _PORT
        if is_sucked and to not in ("tank", "branches"):
            return [(x - 0.4, pen.y + 0.1), (x - 0.4, y), (x + (self.run - 0.6 if pipes else 0.7), y)]
        if last.kind == "elbow" and y != pen.y and to not in ("tank", "branches"):
            vertical = [(x - 0.1, pen.y), (x, pen.y), (x, y)]
            return (
                vertical
                if to in ("jet", "point")
                else [*vertical, (x + (0.1 if to == "elbow" else _LINK), y)]
            )
        end = x + (self.run * pipes or _LINK + 0.5 * abs(y - pen.y))
        slope = [(x + 0.55, pen.y), (end - 0.5, y)] if y != pen.y else []
        return [(x, pen.y), *slope, (end, y)]

    def _pipes(self, path: Sequence[Point], pipes: Sequence[_Part], pen: _Pen) -> None:
        """Pipes in a row share the longest stretch of the path."""
        at = max(
            range(len(path) - 1),
            key=lambda i: 2 * abs(path[i + 1][0] - path[i][0]) + abs(path[i + 1][1] - path[i][1]),
        )
        (x0, y0), (x1, y1) = path[at : at + 2]
        cuts = [
            (x0 + (x1 - x0) * i / len(pipes), y0 + (y1 - y0) * i / len(pipes)) for i in range(len(pipes) + 1)
        ]
        for index, (pipe, start, end) in enumerate(zip(pipes, cuts, cuts[1:], strict=False)):
            before = pen.bore
            pen.bore = before if pipe.diameter is None else 0.18 + 0.16 * self.bores[pipe.diameter]
            points = (
                *([] if index else path[:at]),
                start,
                end,
                *(path[at + 2 :] if index == len(pipes) - 1 else []),
            )
            self.shapes.append(Tube(tuple(points), pen.bore))
            if before != pen.bore and (index or (pen.last and pen.last.kind == "point")):
                self.shapes.append(_taper(points[0], points[1], before, pen.bore))
            sides = "e w" if x0 == x1 else "n s" if y0 == y1 else "sw ne" if y1 < y0 else "nw se"
            middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
            self.labels.append(Label(middle, pipe.text, sides, pen.bore / 2 + 0.15))

    def _place(self, part: _Part, pen: _Pen, rest: Sequence[_Part]) -> None:
        x, y, pen.last = pen.x, pen.y, part
        if part.kind == "tank":
            outlet = next((other for other in rest if other.kind != "pipe"), part)
            if outlet.kind == "jet":  # the tank reaches down to it, and the tube is horizontal
                pen.y = min(y, self.next_height([outlet], y))
            self.shapes += _tank(x, pen.y - _FOOT, y + _PORT, part.closed)
            above = "\n".join(filter(None, [part.data, part.level_text]))
            self.labels.insert(0, Label((x + _TANK / 2, y + _PORT + 0.45), above, "n nw ne", 0.05))
            self.labels.insert(0, Label((x + _TANK / 2 - 0.2, y + _PORT - 0.3), part.name, "s", 0))
            pen.x += _TANK
            return
        if part.kind == "jet":
            across, up = pen.heading
            self.shapes.append(
                Arrow((x + 0.1 * across, y + 0.1 * up), (x + 0.9 * across, y + 0.9 * up), "#2b6cb0", 0.04)
            )
        self.shapes += _symbol(part.kind, x, y)
        gap = 0.5 if part.kind in ("pump", "turbine") else 0.32
        self.labels.insert(
            0, Label((x, y), part.text, "e se s" if part.kind == "jet" else "s n se ne sw nw", gap)
        )
        if part.branches:
            self._branch(part, pen, rejoins=bool(rest))

    def _branch(self, part: _Part, pen: _Pen, rejoins: bool) -> None:
        ends = []
        for index, branch in enumerate(part.branches):
            own = _Pen(pen.x, pen.y, part, pen.bore)
            if rejoins or all(inner.level is None for inner in _walk(branch)):
                own.x, own.y = (
                    pen.x + 0.7,
                    pen.y + _APART * ((len(part.branches) - 1) / 2 - index) * (2 - rejoins),
                )
                self.shapes.append(Tube(((pen.x, pen.y), (own.x, own.y), (own.x + 0.1, own.y)), pen.bore))
            ends.append(self.follow(branch, own))
        if rejoins:
            far = max(end.x for end in ends) + 0.5
            pen.x = far + 0.7
            self.shapes += [
                Tube(((end.x, end.y), (far, end.y), (pen.x, pen.y), (pen.x + 0.1, pen.y)), end.bore)
                for end in ends
            ]


def _tank(x: float, bottom: float, surface: float, closed: bool) -> list[Shape]:
    walls = shapes.rectangle(x, bottom, x + _TANK, surface + 0.4)
    return [
        Area(shapes.rectangle(x, bottom, x + _TANK, surface)),
        Polyline(((x, surface), (x + _TANK, surface)), 0.02),
        Polyline((*walls, *walls[:2] * closed)),
        shapes.level_mark(x + _TANK / 2, surface),
    ]


def _taper(start: Point, towards: Point, before: float, after: float) -> Cone:
    """From one bore to the next, over the narrower pipe."""
    way = (0.5 if after < before else -0.5) / math.dist(start, towards)
    end = start[0] + (towards[0] - start[0]) * way, start[1] + (towards[1] - start[1]) * way
    return Cone(start, end, max(before, after), min(before, after))


def _symbol(kind: str, x: float, y: float) -> list[Shape]:
    def outline(colour: str, *corners: Point) -> Area:
        return Area(tuple((x + dx, y + dy) for dx, dy in corners), colour, symbol=True)

    match kind:
        case "pump":
            return [Disc((x, y), 0.38), outline(shapes.INK, (0.36, 0), (0.05, 0.18), (0.05, -0.18))]
        case "turbine":
            return [
                Disc((x, y), 0.38),
                outline("white", (-0.22, 0.12), (0.22, 0.28), (0.22, -0.28), (-0.22, -0.12)),
            ]
        case "valve":
            return [outline("white", (-0.28, 0.22), (0.28, -0.22), (0.28, 0.22), (-0.28, -0.22))]
        case "filter":
            return [outline("white", (-0.28, 0), (0, 0.28), (0, -0.28), (0, 0.28), (0.28, 0), (0, -0.28))]
        case "point":
            return [Disc((x, y), 0.04, shapes.INK)]
    return []
