"""An equation as the answer: the law, struck by the hypotheses, with its definitions written out."""

from __future__ import annotations

from collections.abc import Collection

from derive._math import tree
from derive._math.graph import reachable
from derive._math.tree import explicit
from derive._problem.fresh_names import FreshNames
from derive._problem.model import Equation
from derive._solver.context import Context
from derive._solver.steps import Derivation, Stage
from derive._solver.working import Row, Working


def written(
    derivation: Derivation, equation: Equation, given: frozenset[str], kept: Collection[str]
) -> Stage:
    """A term that has a formula of its own is written out, unless it is `kept` or asked elsewhere."""
    context = Context(
        dict(derivation.signs), (), frozenset(), set(), derivation.order, FreshNames(()), {}, {}, given
    )
    working = Working(context, [], [])
    premise = derivation.premise_of[equation]
    formulas: dict[str, tuple[Row, tree.Expr]] = {}
    for other in derivation.premises:
        found = explicit(other.relation)
        if found and other is not premise and other.source and found[0] not in {*given, *kept, *formulas}:
            formulas[found[0]] = Row(other.relation, other), found[1]
    sides = (premise.relation.left, premise.relation.right)
    bare = [
        part.name
        for side in sides
        for part in map(tree.unsigned, tree.summands(side))
        if isinstance(part, tree.Sym)
    ]

    def following(name: str) -> list[str]:
        parts = map(tree.unsigned, tree.summands(formulas[name][1]))
        return [part.name for part in parts if isinstance(part, tree.Sym) and part.name in formulas]

    for name in reachable([name for name in bare if name in formulas], following):
        working.definitions[name] = formulas[name][0]
    working.open(Row(premise.relation, premise))
    return Stage(tuple(working.steps), tuple(working.needs), (equation,))
