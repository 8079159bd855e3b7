"""Which unknowns are angles that the working may show in degrees, as the data and the answers are."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import lru_cache

from derive._math import tree
from derive._math.evaluate import evaluate
from derive._math.functions import CIRCULAR, FUNCTIONS
from derive._math.graph import reachable
from derive._math.quantities import Quantity
from derive._math.tree import Expr, Relation
from derive._math.units import read_unit
from derive._solver.steps import Derivation, Result
from derive._tex.latex import is_multiple_of_angles
from derive._tex.numerals import shortest


@lru_cache(maxsize=256)
def in_degrees(derivation: Derivation, declared: frozenset[str]) -> frozenset[str]:
    """Angles that are only added and put under sines. One that is a factor, as in s = R θ, needs its radians."""
    relations = [premise.relation for premise in derivation.premises] if declared else []
    sums = [
        r.symbols
        for r in relations
        if all(is_multiple_of_angles(side) or side == tree.ZERO for side in r.sides)
    ]
    others = [relation for relation in relations if relation.symbols not in sums]
    arcs = [
        r for r in others if is_multiple_of_angles(r.left) and _is_arc(r.right)
    ]  # θ = arctan x is no factor
    sides = [side for r in others for side in ((r.right,) if r in arcs else r.sides)]
    arguments = [own.symbols for relation in others for own in _arguments(relation)]
    factors = frozenset().union(*map(_outside_sines, sides))
    found: set[str] = set()
    for name in declared.union(*arguments):
        linked = reachable(
            [name], lambda n: [other for own in (*sums, *arguments) if n in own for other in own]
        )
        found.update(linked if factors.isdisjoint(linked) else ())
    return frozenset(found)


def _is_arc(expr: Expr) -> bool:
    inner = tree.unsigned(expr)
    return isinstance(inner, tree.Call) and FUNCTIONS[inner.name].gives_angle


def _is_sine(expr: Expr) -> bool:
    trigonometric = isinstance(expr, tree.Call) and expr.name in CIRCULAR
    return trigonometric and is_multiple_of_angles(expr.children[0])


def _arguments(relation: Relation) -> Iterator[Expr]:
    return (node.children[0] for node in relation.walk() if _is_sine(node))


def _outside_sines(expr: Expr) -> frozenset[str]:
    if _is_sine(expr):
        return frozenset()
    return frozenset().union(*map(_outside_sines, expr.children)) if expr.children else expr.symbols


def reads_in_degrees(formula: Expr, name: str) -> bool:
    """Whether a calculator set to degrees takes this angle as it is printed."""
    return name not in _outside_sines(formula)


@lru_cache(maxsize=256)
def needs_radians(derivation: Derivation, name: str) -> bool:
    """Whether a formula takes it as a factor."""
    formulas = (step.formula for step in derivation.step_of.values() if isinstance(step, Result))
    return any(not is_multiple_of_angles(own) and not reads_in_degrees(own, name) for own in formulas)


@lru_cache(maxsize=256)
def without_pi(angle: Expr) -> Expr:
    """`180° - arcsin x`, for an angle that the sheet gives in degrees."""

    def turned(term: Expr) -> Expr:
        size = tree.unsigned(term)
        if size.symbols or size.has(tree.Call) or tree.PI not in tree.walk(size):
            return term
        degrees = tree.Measure(Quantity(shortest(math.degrees(evaluate(size, {}))), read_unit("deg")))
        return degrees if size == term else tree.Neg(degrees)

    terms = tree.summands(angle)
    return tree.add(map(turned, terms)) if len(terms) > 1 else angle
