"""A result with its intermediates written out: at a stroke, or by steps that a reader can follow."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from derive._math import tree
from derive._math.algebra.forms import best_form, boxed_cost
from derive._math.algebra.identities import one_bar
from derive._math.algebra.order import AuthorsOrder, as_boxed
from derive._math.algebra.signs import Signs
from derive._math.algebra.terms import Unwieldy, build, expand, terms
from derive._math.graph import in_order, reachable
from derive._math.tree import Expr, Relation, Sym
from derive._solver.effort import AT_ONCE, is_short
from derive._solver.steps import Derivation, Result, Rewrite, Roots, inputs
from derive._solver.tidying import readable

_READABLE_SIZE = 120
_WORTH_A_LINE = 0.15


def closed_formula(
    derivation: Derivation, picks: Mapping[str, int], name: str, kept: Collection[str] = ()
) -> Expr | None:
    """With every unknown but the `kept` written out; None if one is only known as a number, or it grows too long."""
    steps = derivation.step_of
    formulas: dict[str, Expr] = {}
    for current in in_order(
        [name], lambda n: sorted(inputs(steps[n])) if n in steps and n not in kept else ()
    ):
        step = steps.get(current)
        if step is None or current in kept:
            continue
        if not isinstance(step, Result | Roots):
            return None
        own = step.formula if isinstance(step, Result) else step.root(picks[current])
        written = tree.substitute(own, formulas)
        if written.size > max(3 * _READABLE_SIZE, own.size):
            return None
        try:
            formulas[current] = (
                own if written is own else derivation.order(best_form(written, derivation.signs))
            )
        except (Unwieldy, ZeroDivisionError):
            return None
    formula = formulas.get(name, Sym(name))
    too_long = formula.size > _READABLE_SIZE and not isinstance(formula, tree.Add)
    return (
        None
        if too_long or any(isinstance(node, tree.Integral | tree.Numerical) for node in tree.walk(formula))
        else formula
    )


def behind(formula: Expr, lines: Mapping[str, Relation]) -> list[str]:
    """The names of `lines` that a formula holds, and those that they hold in turn."""

    def held(expr: Expr) -> list[str]:
        return [name for name in tree.symbols_in_order(expr) if name in lines]

    return reachable(held(formula), lambda name: held(lines[name].right))


def stepwise(
    line: Relation, lines: Mapping[str, Relation], order: AuthorsOrder, signs: Signs
) -> list[Rewrite]:
    """Put `lines` into `line`. If they are many, those that it cites are first written out themselves."""
    steps: list[Rewrite] = []
    if len(behind(line.right, lines)) > AT_ONCE:
        restated = dict(lines)
        for name in (name for name in lines if name in line.right.symbols):
            steps += (own := _in_layers(lines[name], restated, order, signs))
            restated[name] = own[-1].relation if own else lines[name]
        lines = restated
    return steps + _in_layers(line, lines, order, signs)


def _in_layers(
    line: Relation, lines: Mapping[str, Relation], order: AuthorsOrder, signs: Signs
) -> list[Rewrite]:
    steps: list[Rewrite] = []
    while names := behind(line.right, lines):
        if len(names) > AT_ONCE:
            inner = frozenset().union(*(lines[name].right.symbols for name in names))
            names = [name for name in names if name not in inner][:AT_ONCE]
        formula = line.right
        while not formula.symbols.isdisjoint(names):
            formula = tree.substitute(formula, {name: lines[name].right for name in names})
        raw = Relation(line.left, readable(formula, order))
        steps.append(Rewrite("substitute", raw, (line,), tuple(lines[name] for name in names)))
        best = as_boxed(order(_best(formula, signs)), line.left)
        if boxed_cost(best) < boxed_cost(raw.right) - _WORTH_A_LINE:
            steps.append(Rewrite("simplify", Relation(line.left, best), (raw,)))
        line = steps[-1].relation
    return steps


def _best(formula: Expr, signs: Signs) -> Expr:
    """Terms may only meet once the brackets are opened, as in `m (g + g (M - m)/(M + m))`."""
    forms = (
        [formula, one_bar(build(expand(terms(formula))), signs)]
        if is_short(formula, literal=True)
        else [formula]
    )
    return min((best_form(form, signs) for form in forms), key=boxed_cost)
