"""The numerical roots of one equation in one unknown."""

from __future__ import annotations

import math
import sys
from collections.abc import Collection, Mapping, Sequence
from itertools import pairwise

from derive import _limits
from derive._math import scan
from derive._math.evaluate import evaluate, imbalance, trajectory
from derive._math.floats import RealFunction
from derive._math.tree import Expr, Relation, Sym, Trajectory, numerical_in
from derive._solver.numbers import turns

_SHOTS = 24
Body = Sequence[tuple[str, Expr]]  # the other unknowns of the equation, each from those before it


def search(
    relation: Relation,
    unknown: str,
    body: Body,
    values: Mapping[str, float],
    bounds: tuple[float, float],
    start: float = 1.0,
    last: bool = False,
) -> tuple[list[dict[str, float]], bool]:
    """Each solution, the smallest first, and whether they go on beyond the last.

    `start` is a first guess, and `last` says that the author wants the largest.
    """
    names, point = [unknown, *(name for name, _ in body)], dict(values)
    relations = [relation, *(Relation(Sym(name), formula) for name, formula in body)]
    phases = turns.phases(relations, names)

    def at(x: float) -> dict[str, float]:
        point[unknown] = x
        for name, formula in body:
            point[name] = evaluate(formula, point)
        return point

    def gap(x: float) -> float:
        return evaluate(relation.left, at(x)) - evaluate(relation.right, point)

    def phase(x: float) -> float:
        at(x)
        return sum(abs(evaluate(argument, point)) for argument in phases)

    moving = {
        trajectory(node, values)
        for node in numerical_in(*relation.sides, *(formula for _, formula in body))
        if node.arguments[0] == Sym(unknown)
        and all(own.symbols.isdisjoint(names) for own in node.arguments[1:])
    }
    if is_shooting(relation, unknown, body):
        roots, endless = _shots(gap, lambda x: imbalance(relation, at(x)), bounds, start), False
    elif moving:
        roots, endless = _events(gap, moving, bounds, last)
    elif not phases:
        roots, endless = scan.roots(gap, *bounds), False
    elif unknown in turns.angles(relations):
        roots, endless = scan.angles(gap, *bounds), False
    else:
        roots, endless = scan.oscillating(gap, phase, *bounds)
    return [{name: own[name] for name in names} for own in map(at, roots)], endless


def is_shooting(relation: Relation, unknown: str, body: Body) -> bool:
    """Whether each trial takes a numerical integration of its own."""
    names = {unknown, *(name for name, _ in body)}
    nodes = numerical_in(*relation.sides, *(formula for _, formula in body))
    return any(not names.isdisjoint(own.symbols) for node in nodes for own in node.arguments[1:])


def _shots(
    gap: RealFunction, sized: scan.Imbalance, bounds: tuple[float, float], start: float
) -> list[float]:
    """A few trials between two bounds; with no such range, the one root that is near at hand."""
    low, high = bounds
    if math.isfinite(high - low):
        return scan.among(
            gap, [low + (high - low) * (step + 0.01) / (_SHOTS + 0.02) for step in range(_SHOTS + 1)]
        )
    size = -abs(start) if high <= 0 else start
    return [size * scan.root_near(lambda share: sized(size * share), 1.0)]


def _events(
    gap: RealFunction, solutions: Collection[Trajectory], bounds: tuple[float, float], last: bool
) -> tuple[list[float], bool]:
    """Along numerical solutions, which are only followed far if their first steps show no root."""
    for steps in (_limits.FIRST_STEPS * (5 if last else 1), sys.maxsize):
        found = [solution.knots(*bounds, steps) for solution in solutions]
        knots, cut = sorted({x for own, _ in found for x in own}), any(cut for _, cut in found)
        points = [a + (b - a) * third / 3 for a, b in pairwise(knots) for third in range(3)] + knots[-1:]
        roots = scan.among(gap, points) if points else []
        if any(bounds[0] < root < bounds[1] for root in roots) or not cut:
            break
    return roots, cut and len(roots) > 1 and abs(roots[-1]) > max(map(abs, knots)) / 2
