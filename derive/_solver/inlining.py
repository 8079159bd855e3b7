"""Which results later lines write out, and which they cite by their value."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from derive._math import tree
from derive._math.algebra.forms import best_form
from derive._math.algebra.signs import sign
from derive._math.algebra.terms import Unwieldy, terms
from derive._math.graph import reachable
from derive._math.tree import Expr, Relation, Sym
from derive._problem.questions import LIMIT
from derive._solver import effort
from derive._solver.context import Context, Inline
from derive._solver.formulas import behind, stepwise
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
    short = len(symbols) == 1 or (len(symbols) <= 3 and context.uses[result.name] <= 2)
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
        lines[name] = _closed(context, Result(name, formulas[name]), lines).shown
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


def close_answers(context: Context, stages: Sequence[Stage]) -> list[Stage]:
    """End each answer in the data and the results asked, where that is short and says more."""
    steps = {name: step for stage in stages for step in stage.computed for name in outputs(step)}
    plain = {
        name: step.relation
        for name, step in steps.items()
        if isinstance(step, Result) and name in context.uses and step.formula.size <= effort.LONGEST_LINE
    }
    unasked = {name: line for name, line in plain.items() if name not in context.watched}
    literal = {name: line for name, line in plain.items() if name in context.literal}
    closed: dict[str, Result] = {}
    for name in context.asked:
        if isinstance(step := steps.get(name), Result) and name not in context.inline:
            turn = context.turns.get(name, 0)
            later = {
                other: plain[other] for other, its in context.turns.items() if its > turn and other in plain
            }
            own = _closed(context, step, literal if name in context.literal else unasked | later)
            closed[name] = own = own if own.closing else _shortened(context, step)
            literal |= {name: own.shown} if name in literal else {}
    closed = {name: step for name, step in closed.items() if step.closing}
    if not closed:
        return list(stages)

    def cites(name: str) -> frozenset[str]:
        if name in closed:
            return closed[name].shown.symbols
        return inputs(steps[name]) if name in steps else context.formulas.get(name, tree.ZERO).symbols

    # What is only written out needs no number.
    computed = reachable([*context.watched, *(context.formulas.keys() - steps.keys())], cites)
    for name in {name for step in closed.values() for name in behind(step.formula, unasked)} - set(computed):
        context.inline.setdefault(name, Inline(plain[name].right, plain[name], shown=True))
    return [
        replace(stage, steps=(*stage.steps[:-1], closed[last.name]))
        if isinstance(last := stage.steps[-1], Result) and last.name in closed
        else stage
        for stage in stages
    ]


def _closed(context: Context, result: Result, lines: Mapping[str, Relation]) -> Result:
    literal, names = result.name in context.literal, behind(result.formula, lines)
    parts = (result.formula, *(lines[name].right for name in names))
    # With numbers, an intermediate is worth its own line, unless it hides that symbols cancel or merge.
    inner = frozenset().union(*(part.symbols for part in parts[1:]))
    doubled = (result.formula.symbols & inner).difference(names)
    if not names or not (literal or doubled) or (len(names) > effort.AT_ONCE * (1 + literal)):
        return result
    if not any(isinstance(node, tree.Integral) for part in parts for node in tree.walk(part)):
        with suppress(Unwieldy, ZeroDivisionError):
            steps = stepwise(result.relation, lines, context.order, context.signs)
            written = steps[-1].relation.right
            if not literal and (cited := _worked_again(result.formula, written, lines)):
                return _closed(context, result, {n: line for n, line in lines.items() if n not in cited})
            # A law that gives the answer as it stands is worked in its own terms.
            merges = result.kind != "stated" and written.size < sum(p.size for p in parts) - len(names) - 1
            if (literal or merges or doubled - written.symbols) and effort.is_short(written, literal):
                return replace(result, closing=tuple(steps))
    return result


def _worked_again(formula: Expr, written: Expr, lines: Mapping[str, Relation]) -> set[str]:
    """The names that recur, and whose formula merges with nothing: their value serves better."""
    counts, parts = Counter(tree.walk(formula)), set(tree.walk(written))
    return {
        n for n, line in lines.items() if counts[Sym(n)] > 1 and line.right.children and line.right in parts
    }


def _shortened(context: Context, result: Result) -> Result:
    """An earlier answer is written out only if it cancels against the rest: τ/(RC) is 1."""
    turn = context.turns.get(result.name, 0)
    for name in tree.symbols_in_order(result.formula):
        if name in context.formulas and context.turns.get(name, turn) < turn:
            shorter = _closed(context, result, {name: Relation(Sym(name), context.formulas[name])})
            if shorter.shown.right.size < result.formula.size:
                return shorter
    return result
