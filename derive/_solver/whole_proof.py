"""Put vectors and complex numbers back into the author's own laws."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from functools import reduce

from derive._errors import Refusal
from derive._math import tree
from derive._math.evaluate import Undefined
from derive._math.text import to_text
from derive._math.wholes import WholeValue, product, size, total, whole_value
from derive._problem.model import Model
from derive._solver.numbers.outcome import Outcome

_TOLERANCE = 1e-5  # a derivative is a central difference


def with_wholes(model: Model, reals: Mapping[str, float]) -> dict[str, WholeValue]:
    """These values, and that of each vector and complex number whose parts are all among them."""
    values: dict[str, WholeValue] = dict(reals)
    for name, whole in model.wholes.items():
        if all(part in reals for part in whole.parts.values()):
            parts = tuple(reals[whole.parts[axis]] if axis in whole.parts else 0.0 for axis in whole.axes)
            values[name] = complex(*parts) if whole.shape == "complex" else parts
    return values


def prove_wholes(model: Model, outcome: Outcome) -> None:
    """Every line that the sheet shows of them. What holds calculus is left to the proof of its components."""
    system = outcome.setting.system
    if outcome.doubts or any(hypothesis.neglects for hypothesis in system.hypotheses):
        return  # the laws are then known to hold only nearly
    values = with_wholes(model, outcome.values)
    for equation in system.equations(outcome.setting.cases):
        lines = [line.relation for line in equation.origin.lines] if equation.origin else []
        formulas = {own.left.name: own for own in reversed(lines) if isinstance(own.left, tree.Apply)}
        for line in lines:
            with suppress(Undefined, KeyError):
                left, right = (
                    [whole_value(t, values, formulas) for t in tree.summands(s)] for s in line.sides
                )
                gap = reduce(total, [*left, *(product(term, -1) for term in right)])
                if size(gap) > _TOLERANCE * max(_scale(line, values, formulas), *map(size, left + right)):
                    raise Refusal(
                        f"the solution found does not satisfy {to_text(line)}. Write this equation by its parts.",
                        equation.place,
                    )


def _scale(
    line: tree.Relation, values: Mapping[str, WholeValue], formulas: Mapping[str, tree.Relation]
) -> float:
    """Against which a side that should be null is judged: what it would be if nothing cancelled."""

    def bound(node: tree.Expr) -> float:
        match node:
            case tree.Add() | tree.Neg() | tree.Operation("re" | "im" | "conj" | "vector"):
                return sum(map(bound, node.children))
            case tree.Mul() | tree.Operation("dot" | "cross"):
                return reduce(lambda first, child: first * bound(child), node.children, 1.0)
            case tree.Operation("arg"):
                return 1.0
            case tree.Div(top, below):
                return bound(top) / size(whole_value(below, values, formulas))
        return size(whole_value(node, values, formulas))

    if line.has(tree.Apply) and tree.ZERO in line.sides:
        raise Undefined("domain")  # the line that writes the function out has the terms
    return max(map(bound, line.sides))
