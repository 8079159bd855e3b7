"""A wall or a gate, plane or curved, with the liquid on its left and the forces on it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence

from derive._figures import shapes
from derive._figures.scene import Scene
from derive._figures.shapes import FORCE, Area, Arrow, Disc, Label, Point, Polyline, Shape, Sketch
from derive._math.evaluate import Undefined, evaluate
from derive._yaml import Node, items_of

_KEYS = ("depth", "top", "length", "angle", "profile", "behind", "ends", "forces", "centre", "fluid", "show")
_DEPTH, _LEFT, _STEPS = 4.0, -4.2, 40
_TOP, _BEHIND = 0.6, 0.35  # the heights of a gate's top edge and of the liquid behind, as parts of the depth

_Keys = Mapping[str, Node]


def draw(node: Node, scene: Scene) -> Sketch:
    fields = node.fields("a wall", _KEYS)
    for key in ("angle", "top", "length"):
        if key in fields and "profile" in fields:
            raise fields[key].refusal(f"`{key}` is for a plane wall, and this one has a `profile`.")
    face = _curved(fields["profile"], scene) if "profile" in fields else _plane(fields.get("angle"), scene)
    wetted = face[: round(_STEPS * _TOP) + 1] if "top" in fields else face
    left = _LEFT + min(0, face[-1][0])
    drawn = [
        *_ground(face, wetted, left),
        *_forces(fields, wetted, scene),
        *_dimensions(fields, face, wetted, left, scene),
        Label((left + 1.5, _DEPTH - 0.1), scene.caption(fields.get("fluid"), fields), "s"),
    ]
    for name, end, sides in zip(
        items_of(fields, "ends"), (wetted[-1], wetted[0]), ("nw e", "s nw"), strict=False
    ):
        drawn += [Disc(end, 0.07), Label(end, scene.text(name, "an end"), sides, 0.3)]
    return Sketch(tuple(drawn))


def _plane(angle: Node | None, scene: Scene) -> list[Point]:
    """From the foot to the surface. An angle that is not a datum is drawn at 60°, whatever its value."""
    degrees = 90.0
    if angle:
        degrees = math.degrees(scene.number(angle)) if scene.is_data(scene.expression(angle)) else 60
        if not 0 < degrees < 180:
            raise angle.refusal("`angle` is measured from the horizontal, and must lie between 0° and 180°.")
    run = _DEPTH / math.tan(math.radians(min(max(degrees, 30), 150)))
    return [(run * step / _STEPS, _DEPTH * step / _STEPS) for step in range(_STEPS + 1)]


def _curved(node: Node, scene: Scene) -> list[Point]:
    parts = [step / _STEPS for step in range(_STEPS + 1)]
    if node.text("profile") == "arc":
        return [(_DEPTH * math.sin(t * math.pi / 2), _DEPTH * (1 - math.cos(t * math.pi / 2))) for t in parts]
    expr = scene.expression(node, "x")
    try:
        heights = [evaluate(expr, {"x": t}) for t in parts] if expr.symbols == {"x"} else []
    except Undefined:
        heights = []
    if not heights or heights != sorted(heights) or heights[0] == heights[-1]:
        raise node.refusal(
            "`profile` is `arc`, or a function of x alone that rises from x = 0 to 1, such as x^3."
        )
    return [
        (_DEPTH * t, _DEPTH * (z - heights[0]) / (heights[-1] - heights[0]))
        for t, z in zip(parts, heights, strict=True)
    ]


def _ground(face: Sequence[Point], wetted: Sequence[Point], left: float) -> Iterator[Shape]:
    (x0, y0), (x1, y1) = face[-2:]
    crest = x1 + (x1 - x0) * 0.45 / (y1 - y0), y1 + 0.45
    right = max(crest[0], 0) + 2.2
    yield Area(((left, _DEPTH), (left, 0), *face))
    yield Polyline(((left, _DEPTH), face[-1]), 0.02)
    yield shapes.level_mark(left + 1.5, _DEPTH)
    yield Area(shapes.rectangle(left, -0.2, right, 0), "white", hatched=True)
    yield Polyline(((left, 0), (right, 0)))
    fixed = (*face[len(wetted) - 1 :], crest)
    if len(wetted) < len(face):
        yield Area((*fixed, *((x + 0.3, y) for x, y in reversed(fixed))), "white", hatched=True)
    yield Polyline(fixed, 0.04 if len(wetted) < len(face) else 0.1)
    yield Polyline(tuple(wetted), 0.1)


def _centre(wetted: Sequence[Point]) -> int:
    """Where the pressure acts on the wall as it is drawn, which is not to scale."""
    top = _DEPTH - wetted[-1][1]
    depth = 2 / 3 * (_DEPTH**3 - top**3) / (_DEPTH**2 - top**2)
    return min(range(1, len(wetted) - 1), key=lambda index: abs(_DEPTH - wetted[index][1] - depth))


def _forces(fields: _Keys, wetted: Sequence[Point], scene: Scene) -> Iterator[Shape]:
    forces = (
        fields["forces"].fields("forces", ("resultant", "horizontal", "vertical"))
        if "forces" in fields
        else {}
    )
    index = _centre(wetted)
    (x0, y0), (x, y), (x1, y1) = wetted[index - 1 : index + 2]
    along = math.hypot(x1 - x0, y1 - y0)
    ways = {
        "resultant": (-2.1 * (y1 - y0) / along, 2.1 * (x1 - x0) / along, "nw n w"),
        "horizontal": (-1.6, 0, "w sw"),
        "vertical": (0, 1.5 if x1 >= x0 else -1, "n nw s"),
    }
    for key, node in forces.items():
        dx, dy, sides = ways[key]
        yield Arrow((x + dx, y + dy), (x, y), FORCE, 0.05 if key == "resultant" else 0.035)
        yield Label((x + dx, y + dy), scene.label(node), sides, 0.08, FORCE)


def _dimensions(
    fields: _Keys, face: Sequence[Point], wetted: Sequence[Point], left: float, scene: Scene
) -> Iterator[Shape]:
    if "depth" in fields:
        yield from shapes.dimension(left - 0.3, 0, _DEPTH, scene.label(fields["depth"]), "w")
    right = max(face[-1][0], 0) + 1.1
    for key, (x, y) in (("top", wetted[-1]), ("centre", wetted[_centre(wetted)])):
        if key in fields:
            yield from (
                shapes.guide((x, y), (right + 0.15, y)),
                shapes.guide(face[-1], (right + 0.15, _DEPTH)),
            )
            yield from shapes.dimension(right, y, _DEPTH, scene.label(fields[key]), "e")
            right += 2.3
    if "length" in fields:
        (x0, y0), (x1, y1) = wetted[0], wetted[-1]
        dx, dy = (0.4 * side / math.hypot(x1 - x0, y1 - y0) for side in (y1 - y0, x0 - x1))
        yield Label(
            (x0 + 0.7 * (x1 - x0) + dx / 2, y0 + 0.7 * (y1 - y0) + dy / 2),
            scene.label(fields["length"]),
            "se e",
        )
    if "angle" in fields:
        turn = math.atan2(face[-1][1], face[-1][0])
        yield Polyline(
            tuple((0.8 * math.cos(turn * i / 12), 0.8 * math.sin(turn * i / 12)) for i in range(13)), 0.02
        )
        yield Label(
            (0.8 * math.cos(turn / 2), 0.8 * math.sin(turn / 2)), scene.label(fields["angle"]), "e ne"
        )
    if "behind" in fields:
        under = [point for point in face if point[1] <= _BEHIND * _DEPTH]
        (x, y), edge = under[-1], max(face[-1][0], 0) + 2.2
        yield from (
            Area((*under, (edge, y), (edge, 0))),
            Polyline(((x, y), (edge, y)), 0.02),
            shapes.level_mark(edge - 0.5, y),
        )
        yield from shapes.dimension(edge + 0.3, 0, y, scene.label(fields["behind"]), "e")
