"""`p = rho*g*h` beside `integrate(p*b, (h, 0, H))`: a plain symbol that varies is written out before calculus."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import partial

from derive._errors import Refusal
from derive._math import tree
from derive._math.algebra.strike import strike_both
from derive._math.tree import Apply, Derivative, Expr, Integral, Relation, Sym
from derive._solver.calculus.functions import order_in, variables_of, written_out
from derive._solver.calculus.varying import (
    OPERATORS,
    fixed_by,
    formulas_of,
    laws_of_change,
    operands,
    operators,
)
from derive._solver.context import Context
from derive._solver.hypotheses import is_algebraic
from derive._solver.steps import Premise, Rewrite

Profiles = dict[
    str, tuple[Premise, Expr]
]  # each symbol that changes with a variable: its law and its formula


def write_integrands(context: Context, premises: Sequence[Premise]) -> tuple[list[Premise], set[str]]:
    """The premises with such symbols written out, and the variables that they change with."""
    written, variables = list(premises), set()
    relations = [premise.relation for premise in premises if not is_algebraic(premise.relation)]
    along = [node.variable for relation in relations for node in operators(relation)]
    for x in dict.fromkeys([*along, *variables_of(relations, context.given).values()]):
        profiles = _profiles(context, written, x)
        before, written = written, [_written_out(context, written, profiles, x, own) for own in written]
        if _is_sought(context, written, x):
            written = [_differentiated(context, premise, x) for premise in written]
        elif written != before:
            variables.add(x)
    return written, variables


def with_values(
    premises: list[Premise], special: Sequence[Relation], given: Collection[str]
) -> list[Premise]:
    """With `b = 0` put into the calculus, and into whatever may change along with it."""
    fixed = fixed_by(given, [premise.relation for premise in premises], "") if special else set()
    for value in special:
        (name,) = value.left.symbols
        for index, premise in enumerate(premises):
            old = premise.relation
            if premise.source and name in old.symbols and not (is_algebraic(old) and old.symbols <= fixed):
                line = strike_both(tree.substitute_in(old, {name: value.right}))
                step = Rewrite("special", line, (old,), (value,))
                premises[index] = premise.rewritten(step, *sorted(value.symbols.difference(given)))
    return premises


def _written_out(
    context: Context, premises: Sequence[Premise], profiles: Profiles, x: str, premise: Premise
) -> Premise:
    whole = _is_formula(context, premises, profiles, x, premise)
    while varying := [
        name
        for name in profiles
        if name in (premise.relation.symbols if whole else operands(premise.relation, x))
    ]:
        if any(isinstance(node, Integral | tree.Sum) for node in operators(premise.relation)):
            _refuse_two_meanings(context, premises, profiles, x, varying[0], premise)
        formulas = {name: profiles[name][1] for name in varying}
        written = (
            partial(tree.substitute, values=formulas)
            if whole
            else partial(_written, variable=x, formulas=formulas)
        )
        using = tuple(profiles[name][0].source or profiles[name][0].relation for name in varying)
        premise = premise.rewritten(
            Rewrite(
                "substitute", premise.relation.map(written).map(context.order), (premise.relation,), using
            )
        )
    return premise


def _is_formula(
    context: Context, premises: Sequence[Premise], profiles: Profiles, x: str, premise: Premise
) -> bool:
    """Whether it gives a function of x, which takes what varies in it wherever it is integrated or differentiated."""
    left, relations = premise.relation.left, [other.relation for other in premises]
    if not isinstance(left, Apply) or left.argument != Sym(x) or x in context.given:
        return False
    if any(law.source is premise.source for law, _ in profiles.values()):
        return False
    # Beside a differential equation in p, `p(z) = rho*r*T` gives rho.
    sought = any(order_in(relation, left.name) > 0 for relation in relations)
    return not sought or premise.relation.symbols <= {x, *profiles, *fixed_by(context.given, relations, x)}


def _is_sought(context: Context, premises: Sequence[Premise], x: str) -> bool:
    """In `diff(E, y) = 0`, with no function of y, the variable is an unknown like any other."""
    relations = [premise.relation for premise in premises]
    if x in context.given or x in variables_of(relations, context.given).values():
        return False
    fixed = fixed_by(context.given, relations, x)
    slopes = [
        r for r in relations if any(isinstance(n, Derivative) and n.variable == x for n in operators(r))
    ]
    return any(x in r.symbols and (x in context.asked or r.symbols <= fixed | {x}) for r in slopes)


def _differentiated(context: Context, premise: Premise, x: str) -> Premise:
    if not any(isinstance(node, Derivative) and node.variable == x for node in operators(premise.relation)):
        return premise
    line = premise.relation.map(lambda side: context.order(written_out(side, {}, context.signs)))
    return premise.rewritten(Rewrite("derivative", line, (premise.relation,)))


def _written(expr: Expr, variable: str, formulas: Mapping[str, Expr]) -> Expr:
    def written(node: Expr) -> Expr:
        if isinstance(node, OPERATORS) and node.variable == variable:
            return replace(node, body=tree.substitute(node.body, formulas))
        return node

    return tree.transform(expr, written)


def _profiles(context: Context, premises: Sequence[Premise], x: str) -> Profiles:
    stated = {premise.relation: premise for premise in premises}
    relations = [relation for relation, premise in stated.items() if premise.source]
    wanted = frozenset().union(*(operands(relation, x) for relation in stated))
    laws = laws_of_change(relations, fixed_by(context.given, list(stated), x), x, wanted=wanted)
    return {name: (stated[laws[name]], formula) for name, formula in formulas_of(laws, context.signs).items()}


def _refuse_two_meanings(
    context: Context, premises: Sequence[Premise], profiles: Profiles, x: str, name: str, premise: Premise
) -> None:
    """If t has a value, `a = V/t` may be a constant and `v = a*t` a function: nothing tells them apart."""
    relations = [other.relation for other in premises]
    laws = [law.relation for law, _ in profiles.values()]
    running = x in variables_of(relations, context.given).values()
    elsewhere = any(
        x in relation.symbols and is_algebraic(relation) and relation not in laws for relation in relations
    )
    if x in context.given or (not running and (elsewhere or x in context.asked)):
        raise varying_integrand(name, x, premise)


def varying_integrand(name: str, x: str, premise: Premise) -> Refusal:
    kinds = (
        type(node).__name__.lower() for node in operators(premise.relation) if isinstance(node, tree.Binder)
    )
    kind = next(kinds, "integral")
    return Refusal(
        f"{name} depends on {x}, the variable of this {kind}. If it changes along it, write {name}({x}) "
        f"everywhere; if it is a constant, give the variable of the {kind} another name.",
        premise.place,
    )
