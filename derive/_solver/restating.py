"""A result in terms of chosen symbols, or drawn from a formula that the sheet already has."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence

from derive._math import tree
from derive._math.algebra.calculus import by_sympy
from derive._math.algebra.forms import best_form
from derive._math.algebra.isolate import single_root
from derive._math.algebra.polish import polish, simplest
from derive._math.evaluate import Undefined, holds
from derive._math.graph import in_order
from derive._math.tree import Expr, Relation, Sym
from derive._problem.fresh_names import FreshNames
from derive._solver.boxes import close_answers
from derive._solver.context import Context
from derive._solver.formulas import behind, closed_formula, stepwise
from derive._solver.hypotheses import is_algebraic
from derive._solver.ladder import solve_blocks
from derive._solver.numbers.outcome import Outcome
from derive._solver.plan.blocks import plan
from derive._solver.steps import Derivation, Result, Rewrite, Stage, Step


def in_terms_of(
    derivation: Derivation, picks: Mapping[str, int], name: str, chosen: Sequence[str]
) -> Stage | None:
    """It `needs` the result itself, unless it is derived afresh from the laws."""
    for steps, needs in _routes(derivation, picks, name, chosen):
        last = steps[-1] if steps else None
        if isinstance(last, Rewrite | Result) and last.relation.right.symbols <= set(chosen):
            shown = [step for step in steps if not isinstance(step, Rewrite) or step.relation not in step.of]
            result = Result(name, last.relation.right, "stated", (last.relation,))
            return Stage((*shown, *([result] if isinstance(last, Rewrite) else [])), needs)
    return None


def _routes(
    derivation: Derivation, picks: Mapping[str, int], name: str, chosen: Sequence[str]
) -> Iterator[tuple[Sequence[Step], tuple[str, ...]]]:
    """Write the result out; else derive it forward; else trade its symbols for the chosen ones, as in λ = 64/Re."""
    step = derivation.step_of.get(name)
    if isinstance(step, Result):
        lines = _results(derivation, chosen)
        steps = stepwise(step.shown, lines, derivation.order, derivation.signs)
        yield steps or [Result(name, step.shown.right, "stated", (step.shown,))], (name,)
    yield _forward(derivation, name, chosen), ()
    if isinstance(step, Result):
        definitions = [own for symbol in chosen if isinstance(own := derivation.step_of.get(symbol), Result)]
        # The speed that Re holds is kept, and replaces the pressure drop; failing that, all is written in the data.
        shared = [
            n for own in definitions for n in tree.symbols_in_order(own.formula) if n in derivation.step_of
        ]
        for kept in (shared, []) if shared else ([],):
            yield _by_trading(derivation, picks, step, chosen, definitions, kept), (name,)


def _forward(derivation: Derivation, name: str, chosen: Sequence[str]) -> list[Step]:
    """Solve the laws again, with the chosen symbols as the only data."""
    premises = [premise for premise in derivation.premises if is_algebraic(premise.relation)]
    planned = plan([premise.relation for premise in premises], chosen, [name])
    if name in planned.loose or name in chosen:
        return []
    signs = dict.fromkeys(chosen, 1) | dict(derivation.signs)
    context = Context(
        signs,
        [name],
        frozenset([name]),
        set(chosen),
        derivation.order,
        FreshNames(()),
        {},
        {},
        frozenset(chosen),
    )
    context.take(tree.symbols_in_order(*(premise.relation for premise in premises)))
    upto = next(index for index, block in enumerate(planned.blocks) if name in block.unknowns)
    solved = close_answers(context, solve_blocks(context, premises, planned.blocks[: upto + 1]))
    maker = {name: stage for stage in solved for name in stage.names}
    stages = in_order([maker[name]], lambda stage: [maker[n] for n in stage.needs if n in maker])
    closed = all(isinstance(step, Result) for stage in stages for step in stage.computed)
    return [step for stage in stages for step in stage.steps] if closed else []


def from_formula(outcome: Outcome, formula: Relation, name: str) -> Result | None:
    """Use a formula found earlier, as it stands or solved for another of its symbols, if it holds here too."""
    derivation = outcome.derivation
    literal = outcome.has_number(name) and not all(map(outcome.has_number, formula.symbols))
    if literal or not formula.symbols <= outcome.values.keys():
        return None
    if formula.left == Sym(name):
        step = Result(name, formula.right, "recall", (formula,))
    elif (found := single_root(formula, name, derivation.signs, frozenset())) and not found.lines:
        root = derivation.order(best_form(found.roots[0], derivation.signs))
        step = Result(name, root, found.how, (formula,), found.sign_used)
    else:
        return None
    try:
        return step if holds(step.relation, outcome.values, 1e-6) else None
    except Undefined:
        return None


def _results(derivation: Derivation, kept: Collection[str]) -> dict[str, Relation]:
    steps = derivation.step_of.items()
    return {name: step.shown for name, step in steps if isinstance(step, Result) and name not in kept}


def _by_trading(
    derivation: Derivation,
    picks: Mapping[str, int],
    step: Result,
    chosen: Sequence[str],
    definitions: Sequence[Result],
    kept: Sequence[str],
) -> list[Rewrite]:
    def written_out(result: Result, but: Collection[str]) -> Rewrite:
        formula = closed_formula(derivation, picks, result.name, but) or result.formula
        lines = _results(derivation, but)
        using = tuple(lines[name] for name in behind(result.formula, lines))
        return Rewrite("substitute", Relation(Sym(result.name), formula), (result.relation,), using)

    steps = [written_out(step, [*chosen, *kept])]
    current = steps[0].relation
    if current.right.symbols <= set(chosen):
        return steps
    targets = [written_out(own, kept) for own in definitions]
    useful = frozenset(chosen).union(*(target.relation.symbols for target in targets))
    for own in (own for symbol in kept if isinstance(own := derivation.step_of[symbol], Result)):
        line = written_out(own, ())
        for datum in (
            n for n in tree.symbols_in_order(current.right) if n in line.relation.right.symbols - useful
        ):
            if found := single_root(line.relation, datum, derivation.signs, frozenset()):
                solved = Relation(Sym(datum), derivation.order(found.roots[0]))
                traded = derivation.order(polish(tree.substitute(current.right, {datum: solved.right})))
                steps += [line, Rewrite("express", solved, (line.relation,), subjects=(solved.left,))]
                steps.append(Rewrite("substitute", Relation(current.left, traded), (current,), (solved,)))
                current = steps[-1].relation
                break
    formula = current.right
    exchanged: dict[str, Expr] = {}
    for target in targets:
        formula = _traded(
            derivation, formula, tree.substitute_in(target.relation, exchanged), chosen, exchanged
        )
    lines = tuple(target.relation for target in targets)
    return [*steps, *targets, Rewrite("compare", Relation(current.left, formula), (current,), lines)]


def _traded(
    derivation: Derivation, formula: Expr, line: Relation, chosen: Sequence[str], traded: dict[str, Expr]
) -> Expr:
    options = []
    for datum in tree.symbols_in_order(line.right):
        if datum not in chosen and (found := single_root(line, datum, derivation.signs, frozenset())):
            result = polish(tree.substitute(formula, {datum: found.roots[0]}))
            if not result.symbols <= set(chosen) and result.size > 12:
                result = simplest(
                    filter(None, [result, by_sympy(lambda f: f.factor(), result, signs=derivation.signs)])
                )
            options.append((len(result.symbols - set(chosen)), result.size, datum, found.roots[0], result))
    if not options:
        return formula
    *_, datum, value, result = min(options, key=lambda option: option[:2])
    traded.update({old: tree.substitute(own, {datum: value}) for old, own in traded.items()} | {datum: value})
    return derivation.order(result)
