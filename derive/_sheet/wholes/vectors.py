"""The formula of a vector, where one line can compute all its components."""

from __future__ import annotations

from collections.abc import Sequence

from derive._math import tree
from derive._math.tree import Expr, Operation, Relation, Sym
from derive._problem.model import Model
from derive._solver.steps import Result, Stage


def vector_formula(model: Model, name: str, law: Relation, stages: Sequence[Stage]) -> Relation | None:
    """The law itself if it is solved for the vector; else what all its components have in common."""
    if law.left == Sym(name):
        return law if _is_linear(model, law.right) else None
    owners = {part: Sym(whole) for whole, own in model.wholes.items() for part in own.parts.values()}
    results = [step for stage in stages for step in stage.computed if isinstance(step, Result)]
    formulas = {tree.substitute(step.formula, owners) for step in results}
    if (
        len(formulas) > 1
        or len(results) < len(stages)
        or not all(_is_linear(model, own) for own in law.sides)
    ):
        return None
    return Relation(Sym(name), formulas.pop())


def _is_linear(model: Model, expr: Expr) -> bool:
    """Sums of vectors times numbers. A product of two vectors is worked by components."""
    if expr in model.aliases.values():  # a norm, which has a line of its own
        return True
    if isinstance(expr, tree.Binder | tree.Apply | tree.Derivative):
        return False
    if isinstance(expr, Operation) and expr.arguments and expr.name != "vector":
        return False
    return all(_is_linear(model, child) for child in expr.children)
