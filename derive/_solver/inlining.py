"""Which results later lines write out, and which they cite by their value."""

from __future__ import annotations

from dataclasses import replace

from derive._math import tree
from derive._math.algebra.forms import best_form
from derive._math.algebra.signs import sign
from derive._math.algebra.terms import terms
from derive._math.tree import Expr, Relation, Sym
from derive._problem.questions import LIMIT
from derive._solver.boxes import in_the_data
from derive._solver.context import Context, Inline
from derive._solver.formulas import behind
from derive._solver.steps import Result, Rewrite, Stage, State, inputs, outputs


def register(context: Context, stage: Stage) -> Stage:
    """Note what later blocks may rely on: signs, what is literal, what to write out in place."""
    stage = _without_false_literal(context, stage)
    for step in stage.computed:
        context.take(outputs(step))
        if not context.literal.isdisjoint(inputs(step)):
            context.literal.update(outputs(step))
        if isinstance(step, Result):
            context.formulas[step.name] = step.formula
            if (
                step.name not in context.signs
                and step.formula.size < 100
                and (known := sign(step.formula, context.signs))
            ):
                context.signs[step.name] = known
    last = stage.steps[-1]
    limit = any(getattr(source, "law", "") == LIMIT for source in stage.sources)
    if isinstance(last, Result) and (
        limit or any(not context.limiting.isdisjoint(s.relation.symbols) for s in stage.sources)
    ):
        context.limiting.add(last.name)
    if isinstance(last, Result) and (last.name in context.limiting or _is_written_out(context, last)):
        match stage.steps:
            case (State(source), Result(kind="stated")) if last.formula.size <= 14 and not getattr(
                source, "remark", ""
            ):
                context.inline[last.name] = Inline(last.formula, source, shown=False)
            case _:
                context.inline[last.name] = Inline(last.formula, last.relation, shown=True)
    return stage


def _is_written_out(context: Context, result: Result) -> bool:
    if not context.varying.isdisjoint(result.formula.symbols):
        context.varying.add(result.name)
        return True
    if result.name in context.asked or result.formula.size > 40:
        return False
    if result.name in context.literal:
        # A group that the author names and uses throughout keeps its name until the box.
        return result.kind != "stated" or result.formula.size <= 3 or context.uses[result.name] <= 3
    # A section from its diameter, or a weight used once, needs no line of its own.
    parts, symbols = terms(result.formula), result.formula.symbols
    coupled = result.name in context.coupled  # the working would carry it all the way to the answer
    plain = len(parts) == 1 and all(
        (power > 0 or coupled) and not base.children for base, power in parts[0].factors
    )
    cancels = coupled and not symbols.isdisjoint(context.coupled)  # as m = W/g may, beside W
    if not plain or not symbols or not (cancels or result.kind == "stated") or result.name in context.watched:
        return False
    if result.name in context.totalled and not coupled and result.formula.children:
        return False  # each term of a total is worth its number
    uses = context.uses[result.name]
    short = (len(symbols) == 1 and (uses <= 3 or coupled)) or (len(symbols) <= 3 and uses <= 2)
    return isinstance(result.formula, Sym) or (short and symbols <= context.given)


def _without_false_literal(context: Context, stage: Stage) -> Stage:
    """`h/L` has a value although L has none, once h is written out."""
    last = stage.steps[-1]
    if not isinstance(last, Result) or not context.is_literal(last.formula):
        return stage
    formulas = {name: context.formulas[name] for name in context.literal if name in context.formulas}
    formula: Expr = last.formula
    while not formula.symbols.isdisjoint(formulas) and formula.size < 200:
        formula = tree.substitute(formula, formulas)
    formula = context.order(best_form(formula, context.signs))
    if last.formula.symbols.isdisjoint(formulas) or context.is_literal(formula):
        return stage
    lines = {name: Relation(Sym(name), own) for name, own in formulas.items()}
    for name in (name for name in context.asked if name in lines):  # as their boxes will have them
        closing = in_the_data(context, lines[name], lines)
        lines[name] = closing[-1].relation if closing else lines[name]
    using = tuple(lines[name] for name in behind(last.formula, lines))
    line = Rewrite("substitute", tree.Relation(Sym(last.name), formula), (last.relation,), using)
    before = Rewrite(last.kind, last.relation, last.of) if last.kind != "stated" else None
    steps = (
        *stage.steps[:-1],
        *filter(None, [before]),
        line,
        Result(last.name, formula, "stated", (line.relation,)),
    )
    return replace(stage, steps=steps, needs=(*stage.needs, *sorted(formula.symbols)))
