"""A definite integral, line by line: its integrand, an antiderivative between the bounds, its value."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial

from derive._math import tree
from derive._math.algebra.calculus import antiderivative, is_tabulated, value_at
from derive._math.algebra.forms import best_form
from derive._math.algebra.identities import inverse_hyperbolic, one_square
from derive._math.algebra.order import variable_last
from derive._math.algebra.polish import common_factor, polish
from derive._math.algebra.signs import Signs, sign, split_roots
from derive._math.algebra.strike import strike
from derive._math.algebra.techniques import change_of_variable, goes_by_parts, linearised, powers_apart
from derive._math.algebra.terms import Term, Unwieldy, as_term, build, expand, key, term, terms, tidy
from derive._math.tree import Bracket, Expr, Integral, Relation, Sym
from derive._solver.calculus.functions import functions_in
from derive._solver.context import Context
from derive._solver.steps import Rewrite

QUADRATURE = "quadrature"  # the key under which numbers may ask for no antiderivative at all


# What may be done to an integral, in this order. Each names the phrase of its line.
_KINDS = ("integrand", "linearised", "change", "antiderivative", "by_parts", "tabulated", "bounds")
_NEW_VARIABLES = ("s", "u", "w", "X", ("xi",))


@dataclass
class _Forms:
    """The successive forms of one integral, under the kind of step that gives each."""

    of_kind: dict[str, Expr] = field(default_factory=dict)
    change: tuple[Relation, ...] = ()


def integrated(relation: Relation, context: Context) -> Iterator[Rewrite]:
    """From the innermost integrals out. Those with no closed form are left standing."""
    left_alone: set[Expr] = set()
    while waiting := [n for n in relation.walk() if isinstance(n, Integral) and n not in left_alone]:
        innermost = [
            n for n in waiting if not any(m in waiting for child in n.children for m in tree.walk(child))
        ]
        forms = {integral: _forms(integral, context) for integral in innermost}
        start, stages = relation, dict[Expr, Expr]()
        for kind in _KINDS:
            stages |= {integral: own.of_kind[kind] for integral, own in forms.items() if kind in own.of_kind}
            line = start.map(partial(_replaced, stages, context))
            same = list(map(key, line.sides)) == list(map(key, relation.sides)) and line.size >= relation.size
            if line != relation and (kind != "integrand" or not same):
                using = [part for own in forms.values() for part in own.change if kind == "change"]
                yield Rewrite(kind, line, (relation,), tuple(using))
                relation = line
        for integral, own in forms.items():
            if "bounds" not in own.of_kind:
                left_alone |= {integral, *tree.walk(stages.get(integral, integral))}


def _replaced(stages: Mapping[Expr, Expr], context: Context, side: Expr) -> Expr:
    """What an integral gives up joins the factors that stand before it."""
    new = tree.transform(side, lambda node: stages.get(node, node))
    if new == side or side in stages:
        return new
    standing = any(isinstance(node, tree.Binder | tree.Apply) for node in tree.walk(new))
    if isinstance(side, tree.Div) and side.numerator in stages and new.has(tree.Binder):
        # A mean value: its divisor joins the constant, and no integral stands on a bar.
        *factors, last = top.factors if isinstance(top := stages[side.numerator], tree.Mul) else (top,)
        if isinstance(last, tree.Binder):
            return tree.mul((context.order(tidy(tree.Div(tree.mul(factors), side.denominator))), last))
    return context.order(
        strike(new) if standing or isinstance(side, tree.Add) else best_form(new, context.signs)
    )


def _forms(integral: Integral, context: Context) -> _Forms:
    x, forms = integral.variable, _Forms()
    if functions_in(integral.body):
        return forms
    numerical = context.rungs.get(QUADRATURE)
    constant, rest = _apart(integral.body if numerical else one_square(integral.body), x, context)
    apart = _scaled(constant, replace(integral, body=rest), context)
    if not numerical:
        simple = rest == tree.ONE or (key(rest) == key(integral.body) and rest.size >= integral.body.size)
        forms.of_kind["integrand"] = integral if simple else apart
        if (lowered := linearised(rest, x)) != rest:
            rest = lowered
            forms.of_kind["linearised"] = _scaled(constant, replace(integral, body=rest), context)
        if _evaluated(*_changed(constant, replace(integral, body=rest), forms, context), forms, context):
            return forms
    return _Forms({} if constant == Term() else {"integrand": apart})


def _changed(constant: Term, integral: Integral, forms: _Forms, context: Context) -> tuple[Term, Integral]:
    """In a new variable, if that brings it into the table."""
    x, signs = integral.variable, context.signs
    if is_tabulated(integral.body, x, signs):
        return constant, integral
    new = Sym(context.fresh(_NEW_VARIABLES, 1, [x])[0])
    if not (change := change_of_variable(integral.body, x, new, signs)):
        return constant, integral
    low, high = (value_at(change.variable, x, bound, signs) for bound in integral.bounds)
    if low is None or high is None:
        return constant, integral
    outside, body = _apart(change.integrand, new.name, context)
    if sign(change.slope, {x: 1, **signs}) < 0:  # the bounds go back in rising order
        low, high = high, low
        outside, body = _apart(build(-part for part in terms(change.integrand)), new.name, context)
    constant, changed = constant * outside, Integral(body, new.name, (low, high))
    forms.change = Relation(new, change.variable), Relation(tree.Derivative(new, x), change.slope)
    forms.of_kind["change"] = _scaled(constant, changed, context)
    return constant, changed


def _evaluated(constant: Term, integral: Integral, forms: _Forms, context: Context) -> bool:
    """Adds an antiderivative between the bounds, and its value. False if there is none."""
    x, body, signs = integral.variable, integral.body, context.signs
    if (primitive := antiderivative(body, x, signs)) is None:
        return False
    if tree.ZERO in integral.bounds:
        # From zero, the variable stays on the side of the pole where artanh has a value.
        primitive = tidy(inverse_hyperbolic(primitive, signs))
    low, high = (value_at(primitive, x, bound, signs) for bound in integral.bounds)
    if low is None or high is None:
        return False
    value = context.order(best_form(build([constant * term(polish(tree.subtract(high, low)))]), signs))
    if powers := powers_apart(body, x):
        constant, body = constant * powers[0], powers[1]
        forms.of_kind["integrand"] = _scaled(constant, replace(integral, body=body), context)
        primitive = antiderivative(body, x, signs) or primitive
    kind = (
        "by_parts"
        if goes_by_parts(body, x)
        else "antiderivative"
        if is_tabulated(body, x, signs)
        else "tabulated"
    )
    bracket = Bracket(_with_bars(primitive, x, signs), x, integral.bounds)
    forms.of_kind |= {
        kind: value if body == tree.ONE else _scaled(constant, bracket, context),
        "bounds": value,
    }
    return True


def _scaled(constant: Term, binder: tree.Binder, context: Context) -> Expr:
    inner = replace(binder, body=variable_last(context.order(binder.body), binder.variable))
    outside = context.order(build([Term(abs(constant.coefficient), constant.factors)]))
    product = inner if outside == tree.ONE else tree.mul((outside, inner))
    return tree.Neg(product) if constant.coefficient < 0 else product


def _apart(body: Expr, x: str, context: Context) -> tuple[Term, Expr]:
    """The constant factor, and what is left to integrate: opened, unless it is a power that integrates whole."""
    names = frozenset((x,))
    parts = terms(body)
    common = common_factor(parts).split(names)[0] if len(parts) > 1 else Term()
    constant, bound = split_roots(
        common * as_term([part / common for part in parts]), names, context.signs
    ).split(names)
    whole = len(bound.factors) == 1 and bound.factors[0][1] != 1
    try:
        return constant, build([bound] if whole else expand([bound], names))
    except Unwieldy:
        return constant, build([bound])


def _with_bars(primitive: Expr, x: str, signs: Signs) -> Expr:
    """`ln|T - T_a|`: the difference may be negative, though the ratio of its two ends is not."""

    def barred(node: Expr) -> Expr:
        logarithm = isinstance(node, tree.Call) and node.name == "ln" and x in node.symbols
        if not logarithm or not any(isinstance(inner, tree.Add) for inner in tree.walk(node)):
            return node
        positive = sign(node.children[0], {x: 1, **signs}) > 0
        return node if positive else tree.call("ln", tree.call("abs", node.children[0]))

    return tree.transform(primitive, barred)
