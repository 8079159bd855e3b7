"""The identities that a reader applies at sight. Each keeps the value wherever the formula has one."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import permutations

from derive._math import tree
from derive._math.algebra.polish import cost, factored, polish, product, simplest
from derive._math.algebra.signs import Signs, root, sign, term_sign
from derive._math.algebra.terms import (
    HALF,
    UNIT,
    Factor,
    Term,
    as_term,
    build,
    exact_power,
    expand,
    key,
    rational,
    term,
    terms,
)
from derive._math.text import as_decimal
from derive._math.tree import ONE, TWO, Add, Call, Div, Expr, Mul, Pow, call

_QUOTIENTS = {"sin": ("cos", "tan"), "sinh": ("cosh", "tanh")}
_ONE_PLUS_SQUARE = {"tan": ("cos", -2), "sinh": ("cosh", 2)}
_MOST_DIGITS = 4
_TWICE = Term(Fraction(2))


def in_products(expr: Expr, change: Callable[[Term], Term]) -> Expr:
    def changed(node: Expr) -> Expr:
        if not isinstance(node, Mul | Div | Pow | Call):
            return node
        single = term(node)
        other = change(single)
        return node if other == single else build([other])

    return tree.transform(expr, changed)


def in_sums(expr: Expr, change: Callable[[Sequence[Term]], Expr | None]) -> Expr:
    return tree.transform(expr, lambda node: (isinstance(node, Add) and change(terms(node))) or node)


def _calls(single: Term, *names: str) -> list[tuple[Call, Fraction]]:
    return [(base, power) for base, power in single.factors if isinstance(base, Call) and base.name in names]


def squares_as(parts: Sequence[Term], kept: str) -> tuple[Term, ...]:
    """With the squares of the other function written in the `kept` one, sin or cos."""

    def turned(single: Term) -> Term:
        for base, power in _calls(single, "cos" if kept == "sin" else "sin"):
            if power > 0 and power % 2 == 0:
                square = term(tree.subtract(ONE, Pow(Call(kept, base.arguments), TWO)))
                single = single / term(base) ** power * square ** (power / 2)
        return single

    return expand(map(turned, expand(parts)))


def pythagoras(expr: Expr, signs: Signs) -> Expr:
    """`cos² + sin²` is 1."""

    def reduced(parts: Sequence[Term]) -> Expr | None:
        if not any(power > 1 for part in expand(parts) for _, power in _calls(part, "sin", "cos")):
            return None
        best = simplest(polish(build(squares_as(parts, kept))) for kept in ("sin", "cos"))
        return best if cost(best) < cost(build(parts)) else None

    return in_sums(expr, reduced)


def one_square(expr: Expr) -> Expr:
    """`1 + tan²` as `1/cos²` and `1 + sinh²` as `cosh²`. Under a root, the cosine is taken to be positive."""

    def merged(single: Term) -> Term:
        for base, power in single.factors:
            for inner in (n for n in tree.walk(base) if isinstance(n, Call) and n.name in _ONE_PLUS_SQUARE):
                if key(base) == key(tree.add((ONE, Pow(inner, TWO)))):
                    name, degree = _ONE_PLUS_SQUARE[inner.name]
                    square = Term(UNIT, ((Call(name, inner.arguments), degree * power),))
                    single = single / Term(UNIT, ((base, power),)) * square
        return single

    return in_products(expr, merged)


def tangents(expr: Expr, signs: Signs) -> Expr:
    """`tan a` for `sin a/cos a`, and `tanh a` likewise."""

    def merged(single: Term) -> Term:
        for base, power in _calls(single, *_QUOTIENTS):
            below, ratio = (Call(name, base.arguments) for name in _QUOTIENTS[base.name])
            if (below, -power) in single.factors and power.denominator == 1:
                single = single * (term(ratio) * term(below) / term(base)) ** power
        return single

    return in_products(expr, merged)


def double_angles(expr: Expr, signs: Signs) -> Expr:
    """`sin 2a` for `2 sin a cos a`."""

    def doubled(single: Term) -> Term:
        for base, power in _calls(single, "sin"):
            cosine = Call("cos", base.arguments)
            if (cosine, power) in single.factors and power.denominator == 1:
                double = term(call("sin", tree.mul((TWO, *base.arguments))))
                single = single * (double / (_TWICE * term(base) * term(cosine))) ** power
        return single

    return in_products(expr, doubled)


def _exponent(single: Term) -> tuple[Term, list[Term]]:
    """What stands before the exponentials, and the terms of their joint exponent."""
    found = _calls(single, "exp")
    rest = Term(single.coefficient, tuple(factor for factor in single.factors if factor not in found))
    return rest, [Term(power) * part for base, power in found for part in terms(base.arguments[0])]


def one_exponential(expr: Expr, signs: Signs) -> Expr:
    """`exp(a + b)` for `exp(a) exp(b)`."""

    def joined(single: Term) -> Term:
        rest, exponent = _exponent(single)
        several = len(_calls(single, "exp")) > 1
        return rest * term(call("exp", polish(build(expand(exponent))))) if several else single

    return in_products(expr, joined)


def one_power(expr: Expr, signs: Signs) -> Expr:
    """`a^(k - 1)` for `a^k/a`."""

    def joined(single: Term) -> Term:
        powers = [
            (own, power) for own, power in single.factors if isinstance(own, Pow) and power.denominator == 1
        ]
        for own, power in powers:
            if whole := dict(single.factors).get(own.base):
                exponent = polish(build([Term(power) * term(own.exponent), Term(whole)]))
                return single / Term(UNIT, ((own, power), (own.base, whole))) * term(Pow(own.base, exponent))
        return single

    return in_products(expr, joined)


def hyperbolic(expr: Expr, signs: Signs) -> Expr:
    """`2 cosh u` for `exp(u) + exp(-u)`, and `tanh u` for `(exp(2 u) - 1)/(exp(2 u) + 1)`."""

    def recognised(parts: Sequence[Term]) -> Expr | None:
        if len(parts) != 2:
            return None
        (first, a), (second, b) = map(_exponent, parts)
        if not (a or b) or first.key != second.key or abs(first.coefficient) != abs(second.coefficient):
            return None
        mean, half = (
            polish(build(Term(HALF) * part for part in expand([*b, *own]))) for own in (a, [-p for p in a])
        )
        odd = first.coefficient != second.coefficient
        front = -second if odd and isinstance(half, tree.Neg) else second
        wave = call("sinh" if odd else "cosh", tree.unsigned(half))
        return build([_TWICE * front * term(call("exp", mean)) * term(wave)])

    waves = in_sums(expr, recognised)
    return expr if waves == expr else tangents(one_exponential(waves, signs), signs)


def inverse_hyperbolic(expr: Expr, signs: Signs) -> Expr:
    """`2 artanh u` for `ln((1 + u)/(1 - u))`."""

    def recognised(node: Expr) -> Expr:
        match node:
            case Call("ln", (Div(Add((one, u)), Add() as below),)) if one == ONE:
                if key(below) == key(tree.subtract(ONE, u)):
                    return tree.mul((TWO, call("atanh", u)))
        return node

    return tree.transform(expr, recognised)


def one_root(expr: Expr, signs: Signs) -> Expr:
    """The root of a square; one root for several; `R sqrt(g h/R²)` without its R."""
    return in_products(expr, lambda single: _under_one_root(single, signs))


def _under_one_root(single: Term, signs: Signs) -> Term:
    def positive(factor: Factor) -> bool:
        return term_sign(Term(UNIT, ((factor[0], UNIT),)), signs) > 0

    roots = [(base, power) for base, power in single.factors if abs(power) == HALF]
    if not roots:
        return single
    # `square` is the square of all that may pass under a root, or out of it.
    square, outside = Term(), Term(single.coefficient)
    for base, power in roots:
        square *= factored(terms(base)) ** (2 * power)
    inside = {key(base) for base, _ in square.factors}
    for factor in (factor for factor in single.factors if factor not in roots):
        if key(factor[0]) in inside and factor[1].denominator == 1 and positive(factor):
            square *= Term(UNIT, (factor,)) ** Fraction(2)
        else:
            outside *= Term(UNIT, (factor,))
    perfect = all(power % 2 == 0 for _, power in square.factors)
    for base, power in square.factors:
        whole = Fraction(int(power / 2))
        known = term_sign(Term(UNIT, ((base, UNIT),)), signs)
        if whole and (known or perfect):
            size = Term(Fraction(known)) * term(base) if known else term(call("abs", base))
            outside, square = outside * size**whole, square / term(base) ** (2 * whole)
    if (exact := exact_power(square.coefficient, HALF)) is not None:
        outside, square = outside * Term(exact), Term(UNIT, square.factors)
    if square.factors and square.coefficient == 1 and all(power < 0 for _, power in square.factors):
        return outside / (Term() / square) ** HALF
    return outside * square**HALF


def whole_powers(expr: Expr, signs: Signs) -> Expr:
    """`R³` for `(R²)^(3/2)`, and `r k^(1/3)` for `(k r³)^(1/3)`."""

    def pulled(single: Term) -> Term:
        powers = (root(term(base), 1 / power, signs) for base, power in single.factors)
        return Term(single.coefficient) * product(powers)

    return in_products(expr, pulled)


def under_one_power(expr: Expr, signs: Signs) -> Expr:
    """`(a/b)^(1/3)` for `a/b (a/b)^(-2/3)`."""

    def joined(single: Term) -> Term:
        for base, power in single.factors:
            if isinstance(base, Mul | Div) and power.denominator > 2:
                whole = Fraction(-1 if power > 0 else 1)
                rest = Term(single.coefficient, tuple(f for f in single.factors if f[0] != base))
                if len((rest := rest / term(base) ** whole).factors) < len(single.factors) - 1:
                    return rest * Term(UNIT, ((base, power + whole),))
        return single

    return in_products(expr, joined)


def one_logarithm(expr: Expr, signs: Signs) -> Expr:
    """`ln(a b)` for `ln a + ln b`."""

    def joined(parts: Sequence[Term]) -> Expr | None:
        logarithms = [part.built for part in parts]
        if not all(isinstance(own, Call) and own.name == "ln" for own in logarithms):
            return None
        return call("ln", polish(tree.mul(own.children[0] for own in logarithms)))

    return in_sums(expr, joined)


def undone_logarithms(expr: Expr, signs: Signs) -> Expr:
    """`x + 2 log(a/b)` for `log(10^x (a/b)²)`."""

    def undone(node: Expr) -> Expr:
        if not isinstance(node, Call) or node.name not in ("ln", "log10"):
            return node
        single = term(node.arguments[0])
        for base, power in single.factors:
            ten = isinstance(base, Pow) and base.base == tree.number(10)
            if ten if node.name == "log10" else isinstance(base, Call) and base.name == "exp":
                rest = single / Term(UNIT, ((base, power),))
                sizes = {abs(own) for _, own in rest.factors}
                positive = all(sign(own, signs) > 0 for own, _ in rest.factors)
                size = sizes.pop() if len(sizes) == rest.coefficient == 1 and positive else UNIT
                inner = Term(rest.coefficient, tuple((own, its / size) for own, its in rest.factors))
                logarithm = Term(size) * term(call(node.name, inner.built))
                return build([Term(power) * term(base.children[-1]), logarithm])
        return node

    return tree.transform(expr, undone)


def one_number(expr: Expr, signs: Signs) -> Expr:
    """`1.328` for `4 × 0.332`, if the product is no harder to read than its factors."""

    def multiplied(single: Term) -> Term:
        numbers = [(b, p) for b, p in single.factors if p.denominator == 1 and rational(b) is not None]
        value = single.coefficient * math.prod((rational(b) or 0) ** p.numerator for b, p in numbers)
        decimal = as_decimal(Fraction(value))
        if not numbers or decimal is None or len(decimal.as_tuple().digits) > _MOST_DIGITS:
            return single
        return term(tree.number(Fraction(value))) * Term(
            UNIT, tuple(f for f in single.factors if f not in numbers)
        )

    return in_products(expr, multiplied)


def one_bar(expr: Expr, signs: Signs) -> Expr:
    """`(m_2 - m_1) g/(m_1 + m_2)` for `2 m_2 g/(m_1 + m_2) - g`."""

    def joined(parts: Sequence[Term]) -> Expr | None:
        below = {
            base for part in parts for base, power in part.factors if power == -1 and isinstance(base, Add)
        }
        if len(below) != 1:
            return None
        bar = term(below.pop())
        above = expand([part * bar for part in parts])
        forms = dict.fromkeys((above, squares_as(above, "sin"), squares_as(above, "cos")))
        return simplest(build([factored(form) / bar]) for form in forms)

    return in_sums(expr, joined)


def whole_coefficients(expr: Expr, signs: Signs) -> Expr:
    """`(6 a - 4 b + c)/24` for `a/4 - b/6 + c/24`."""

    def cleared(parts: Sequence[Term]) -> Expr | None:
        denominators = {part.coefficient.denominator for part in parts}
        if len(denominators - {1}) < 2 or any(power < 0 for part in parts for _, power in part.factors):
            return None
        below = Term(Fraction(math.lcm(*denominators)))
        return build([as_term([part * below for part in parts]) / below])

    return in_sums(expr, cleared)


def conjugates(expr: Expr, signs: Signs) -> Expr:
    """`a + b` for `(a² - b²)/(a - b)`."""

    def cancelled(single: Term) -> Term:
        sums = [base for base, power in single.factors if isinstance(base, Add) and abs(power) == 1]
        for squares, plain in permutations(sums, 2):
            if len(terms(plain)) == 2:
                conjugate = as_term([terms(plain)[0], -terms(plain)[1]])
                one = term(plain) * conjugate / as_term(expand([term(plain) * conjugate]))
                if len(one.factors) == 3 and len((one * term(squares)).factors) == 2:
                    return single * one ** dict(single.factors)[squares]
        return single

    return in_products(expr, cancelled)


def shared_out(expr: Expr, signs: Signs) -> Expr:
    """`1 + k t/m` for `(m + k t)/m`: a factor goes into the bracket with which it cancels."""

    def spread(single: Term) -> Term:
        sums = [(base, power) for base, power in single.factors if isinstance(base, Add) and abs(power) == 1]
        if len(sums) != 1:
            return single
        ((bracket, power),) = sums
        outer = single**power / term(bracket)
        if outer.factors and any(not (outer * part).factors for part in terms(bracket)):
            return as_term([outer * part for part in terms(bracket)]) ** power
        return single

    return in_products(expr, spread)


def rise(expr: Expr, signs: Signs) -> Expr:
    """`t - tau (1 - exp(-t/tau))` for `t + tau exp(-t/tau) - tau`."""

    def paired(parts: Sequence[Term]) -> Expr | None:
        for plain, decaying in permutations(parts, 2) if len(parts) > 2 else ():
            rest, exponent = _exponent(decaying)
            if exponent and plain.symbols and (rest.key, rest.coefficient) == (plain.key, -plain.coefficient):
                joined = plain * as_term([Term(), decaying / plain])
                return build(joined if part is plain else part for part in parts if part is not decaying)
        return None

    return in_sums(expr, paired)
