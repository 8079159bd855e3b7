"""The formula of a vector, where one line can compute all its components."""

from __future__ import annotations

from collections.abc import Sequence

from derive._math import tree
from derive._math.tree import Expr, Operation, Relation, Sym
from derive._problem.model import Model
from derive._solver.steps import Result, Stage


def vector_formula(model: Model, name: str, law: Relation, stages: Sequence[Stage]) -> Relation | None:
    """The law itself if it is solved for the vector; else that of a component, for whole vectors."""
    if law.left == Sym(name):
        return law if _is_linear(model, law.right) else None
    owners = {part: Sym(whole) for whole, own in model.wholes.items() for part in own.parts.values()}
    results = [step for stage in stages for step in stage.computed if isinstance(step, Result)]
    formulas = [tree.substitute(step.formula, owners) for step in results]
    sides = [
        side for side in law.sides if side.symbols or set(side.children) - {tree.ZERO}
    ]  # but for the null vector
    if any(side.has(Operation) or not _is_linear(model, side) for side in sides):
        return None
    # A component that lacks a term, since a datum is null there, does not tell the whole formula.
    whole = [own for own in formulas if own.symbols == law.symbols - {name}]
    return Relation(Sym(name), whole[0]) if whole and len(results) == len(stages) else None


def _is_linear(model: Model, expr: Expr) -> bool:
    """Sums of vectors times numbers. A product of two vectors is worked by components."""
    if expr in model.aliases.values():  # a norm, which has a line of its own
        return True
    if isinstance(expr, tree.Binder | tree.Apply | tree.Derivative):
        return False
    if isinstance(expr, Operation) and expr.arguments and expr.name != "vector":
        return False
    return all(_is_linear(model, child) for child in expr.children)
