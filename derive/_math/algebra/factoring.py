"""Brackets that a reader would close or open at sight."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from itertools import permutations

from derive._math.algebra.identities import in_products, in_sums
from derive._math.algebra.polish import cost, factored
from derive._math.algebra.signs import Signs
from derive._math.algebra.terms import HALF, UNIT, Term, as_term, build, exact_power, expand, terms
from derive._math.names import stem
from derive._math.tree import Add, Expr, Sym, walk


def hidden_brackets(expr: Expr, signs: Signs) -> Expr:
    """`(V - U) (cos a - 1)` for `(V - U) cos a - V + U`."""

    def closed(parts: Sequence[Term]) -> Expr | None:
        for bracket in (base for part in parts for base, power in part.factors if isinstance(base, Add)):
            inside = Term(UNIT, ((bracket, UNIT),))
            holding = [part for part in parts if dict(part.factors).get(bracket, 0) >= 1]
            rest = [part for part in parts if part not in holding]
            if holding and len(rest) == len(bracket.terms):
                scale = factored(rest) / factored(terms(bracket))
                if not any(isinstance(base, Add) for base, _ in scale.factors):
                    return build([inside * factored([*(part / inside for part in holding), scale])])
        return None

    return in_sums(expr, closed)


def perfect_squares(expr: Expr, signs: Signs) -> Expr:
    """`(1 - s)²` for `s² - 2 s + 1`."""

    def closed(parts: Sequence[Term]) -> Expr | None:
        parts = expand(parts) if len(parts) < 5 else ()
        for first, middle, last in permutations(parts) if len(parts) == 3 else ():
            ratio = middle / first * Term(HALF)
            square = first * ratio * ratio
            if (square.key, square.coefficient) == (last.key, last.coefficient):
                size = _root(first)
                forms = [build([first * as_term([Term(), ratio]) ** Fraction(2)])]
                forms += [build([as_term([size, size * ratio]) ** Fraction(2)])] if size else []
                if not first.symbols or (last.symbols and not any(p < 0 for _, p in first.factors)):
                    return min(forms, key=cost)
        return None

    return in_sums(expr, closed)


def _root(single: Term) -> Term | None:
    size = exact_power(single.coefficient, HALF)
    if size is None or any(power % 2 for _, power in single.factors):
        return None
    return Term(size, tuple((base, power / 2) for base, power in single.factors))


def _symbols(expr: Expr) -> int:
    return sum(isinstance(node, Sym) for node in walk(expr))


def opened_brackets(expr: Expr, signs: Signs) -> Expr:
    """`2 L - 3 b` for `3 (L - b) - L`: a bracket is opened where terms then meet, or a factor cancels."""

    def spread(single: Term) -> Term:
        sums = [base for base, power in single.factors if isinstance(base, Add) and power == 1]
        if len(sums) != 1:
            return single
        outer = single / Term(UNIT, ((sums[0], UNIT),))
        opened = as_term([outer * part for part in terms(sums[0])])
        before, after = build([single]), build([opened])
        return opened if cost(after) < cost(before) - 0.5 and _symbols(after) <= _symbols(before) else single

    def merged(parts: Sequence[Term]) -> Expr | None:
        opened = build(expand(parts))
        alike = len({stem(name) for name in opened.symbols}) == 1
        met = len(terms(opened)) <= len(parts)
        return opened if opened.size < build(parts).size + met + 2 * alike else None

    return in_sums(in_products(expr, spread), merged)
