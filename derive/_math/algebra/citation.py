"""Recognise in a formula one that already has a name."""

from __future__ import annotations

from collections.abc import Sequence

from derive._math import tree
from derive._math.algebra.terms import Term, build, expand, key, merge, term, terms
from derive._math.tree import Add, Div, Expr, Mul


def citing(expr: Expr, name: Expr, formula: Expr) -> Expr | None:
    """With `name` in the place of `formula`, as a factor of a product or some terms of a sum; None if it is absent."""
    pattern = terms(formula)

    def recognised(node: Expr) -> Expr:
        if len(pattern) > 1 and isinstance(node, Add):
            return _in_sum(terms(node), term(name), pattern) or node
        if len(pattern) == 1 and isinstance(node, Mul | Div):
            return _in_product(term(node), term(name), pattern[0]) or node
        return node

    # A factor that was taken out of a bracket may hide it.
    for form in (expr, build(expand(terms(expr)))):
        if name in tree.walk(found := tree.transform(form, recognised)):
            return found
    return None


def _in_sum(parts: Sequence[Term], name: Term, pattern: Sequence[Term]) -> Expr | None:
    for sign in (Term(), -Term()):
        rest = merge([*parts, *(-sign * part for part in pattern)])
        if len(rest) == len(parts) - len(pattern):
            return build([sign * name, *rest])
    return None


def _in_product(single: Term, name: Term, pattern: Term) -> Expr | None:
    powers = {key(base): power for base, power in single.factors}
    for own, its in ((name, pattern), (name.inverse, pattern.inverse)):
        if all(powers.get(key(base)) == power for base, power in its.factors):
            return build([single / its * own])
    return None
