"""What a formula comes to, given the data and the equations above it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from derive._check.judging import tolerances
from derive._check.judging.knowledge import Fact, Knowledge
from derive._check.judging.rounding import Estimate, coarseness
from derive._check.judging.solving import Effort, Point, SampledSystem
from derive._check.judging.sources import supports
from derive._math.evaluate import Undefined
from derive._math.frozen import frozen
from derive._math.tree import Expr


@frozen
class Evaluation:
    formula: Expr
    worth: Estimate
    values: Mapping[str, Estimate]  # of the formula's symbols
    inputs: frozenset[str]  # the symbols whose stated values were used
    support: tuple[Fact, ...]
    as_written: bool = True


def evaluations(
    formula: Expr, known: Mapping[str, Estimate], knowledge: Knowledge, as_written: bool, effort: Effort
) -> Iterator[Evaluation]:
    """One for each set of equations that settles the formula's value."""
    direct = formula.symbols <= known.keys()
    routes = supports(formula.symbols, known, knowledge.recent(as_written), knowledge.laws, as_written)
    for support in [()] if direct else routes:
        try:
            found = _through(formula, known, support, knowledge, effort)
        except Undefined:
            continue
        if found:
            yield replace(found, as_written=as_written)


def _through(
    formula: Expr,
    known: Mapping[str, Estimate],
    support: tuple[Fact, ...],
    knowledge: Knowledge,
    effort: Effort,
) -> Evaluation | None:
    if not support:
        values = {name: known[name] for name in formula.symbols}
        return Evaluation(formula, knowledge.rounding.estimate(formula, values), values, formula.symbols, ())
    equations = [fact.equation for fact in support]
    inputs = formula.symbols.union(*(equation.symbols for equation in equations)).intersection(known)
    pinned = {name: known[name].value for name in inputs}

    system = SampledSystem(equations, pinned, effort)

    def solved(draw: int, changed: Mapping[str, float]) -> Point | None:
        system.pinned = {**pinned, **changed}
        return system.point(draw, formula.symbols)

    if (first := solved(0, {})) is None or (second := solved(1, {})) is None:
        return None
    value = effort.value(formula, first)
    if abs(value - effort.value(formula, second)) > 1e-7 * abs(value):
        return None
    values = {name: known.get(name) or Estimate.exact(first[name]) for name in formula.symbols}
    worth = knowledge.rounding.estimate(formula, values)
    margin = 0.0
    for name in sorted(inputs):
        furthest = max(known[name].low, known[name].high, key=lambda end: abs(end - pinned[name]))
        if furthest != pinned[name] and (moved := solved(0, {name: furthest})):
            margin += abs(effort.value(formula, moved) - value)
    rounded = sum(coarseness(side) for equation in equations for side in equation.sides)
    worth = (
        worth.including(value - margin)
        .including(value + margin)
        .widened(min(tolerances.COEFFICIENTS, rounded))
    )
    return Evaluation(formula, worth, values, inputs, support)
