"""The algebra that complex numbers share with real ones: sums, products and quotients, with j for a mere letter."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from derive._math import tree
from derive._math.algebra.forms import best_form
from derive._math.algebra.isolate import single_root
from derive._math.algebra.strike import strike
from derive._math.algebra.terms import UNIT, Factor, Term, build, difference, expand, rational, tidy
from derive._math.text import to_text
from derive._math.tree import Expr, Operation, Relation, Sym, formula_for
from derive._problem.lowering.complexes import gives_real, is_imaginary_unit

_RATIONAL = (tree.Add, tree.Neg, tree.Mul, tree.Div, Sym, tree.Num)


def _with_letters(expr: Expr, letters: dict[Expr, Expr]) -> Expr:
    """With a letter, added to `letters`, for each part on which the rules of real numbers might go wrong."""
    whole_power = isinstance(expr, tree.Pow) and (rational(expr.exponent) or Fraction(1, 2)).denominator == 1
    if isinstance(expr, _RATIONAL) or whole_power or expr == tree.PI:
        return expr.rebuilt([_with_letters(child, letters) for child in expr.children])
    letters[Sym(to_text(expr))] = expr
    return Sym(to_text(expr))


def _without_letters(expr: Expr, letters: dict[Expr, Expr]) -> Expr:
    """With j² as -1, and j ahead of the symbols that it multiplies."""

    def restored(node: Expr) -> Expr:
        if isinstance(node, tree.Pow) and is_imaginary_unit(node.base) and (power := rational(node.exponent)):
            turned = node.base if power % 2 else tree.ONE
            return tree.neg(turned) if power % 4 > 1 else turned
        if isinstance(node, tree.Mul):
            return tree.mul(
                sorted(node.factors, key=lambda f: (not isinstance(f, tree.Num), not is_imaginary_unit(f)))
            )
        return letters.get(node, node)

    return strike(tree.transform(expr, restored))


def simplified(expr: Expr, always: bool = False) -> Expr:
    """Without its fractions of fractions; and `always` with its like terms gathered."""
    if gives_real(expr):
        return expr.rebuilt([simplified(expr.children[0])])
    bars = (node for node in tree.walk(expr) if isinstance(node, tree.Div))
    if not always and not any(part.has(tree.Div) for bar in bars for part in bar.children):
        return expr
    letters: dict[Expr, Expr] = {}
    return _without_letters(best_form(tidy(_with_letters(expr, letters)), {}), letters)


def root(relation: Relation, name: str) -> Expr | None:
    """Where there is only one: the unknown, or its conjugate, stands under no power or function."""
    other = tree.replace_in(relation, {Operation("conj", (Sym(name),)): Sym("conjugate")})
    if name not in other.symbols:
        conjugate = root(other, "conjugate") if "conjugate" in other.symbols else None
        return None if conjugate is None else Operation("conj", (conjugate,))
    if (formula := formula_for(relation, name)) is not None:
        return formula
    if any(name in node.symbols and not isinstance(node, _RATIONAL) for node in relation.walk()):
        return None
    letters: dict[Expr, Expr] = {}
    found = single_root(relation.map(lambda side: _with_letters(side, letters)), name, {}, frozenset())
    # A square root would be one of two.
    return (
        _without_letters(found.roots[0], letters)
        if found and _with_letters(found.roots[0], {}) == found.roots[0]
        else None
    )


def _gathered(relation: Relation, names: Sequence[str]) -> dict[tuple[Factor, ...], list[Term]]:
    """The coefficients of each product of the unknowns, the first of them positive."""
    found: dict[tuple[Factor, ...], list[Term]] = {}
    parts = [part.split(names) for part in expand(difference(relation), names)]
    negative = next((free.coefficient < 0 for free, bound in parts if bound.factors), False)
    for free, bound in parts:
        found.setdefault(bound.factors, []).append(-free if negative else free)
    return found


def linear_form(relation: Relation, names: Sequence[str]) -> list[Expr] | None:
    """The coefficient of each unknown, then the right-hand side; None unless the equation is linear."""
    found = _gathered(relation, names)
    factors = [build(found.pop(((Sym(name), UNIT),), ())) for name in names]
    constant = build(-part for part in found.pop((), ()))
    return None if found else [*factors, constant]


def quadratic_form(relation: Relation, name: str) -> list[Expr] | None:
    """a, b and c, once the powers of the unknown are cleared from the denominators."""
    found = _gathered(relation, [name])
    if any(len(own) > 1 or own[0][0] != Sym(name) for own in found if own):
        return None
    powers = {own[0][1] if own else Fraction(0): build(parts) for own, parts in found.items()}
    lowest = min(powers, default=Fraction(0))
    if lowest > 0 or lowest + 2 not in powers or not powers.keys() <= {lowest, lowest + 1, lowest + 2}:
        return None
    trio = [powers.get(lowest + degree, tree.ZERO) for degree in (2, 1, 0)]
    return [tidy(tree.neg(own)) for own in trio] if isinstance(trio[0], tree.Neg) else trio


def determinant(matrix: Sequence[Sequence[Expr]]) -> Expr:
    if len(matrix) == 1:
        return matrix[0][0]
    minors = ([[*row[:n], *row[n + 1 :]] for row in matrix[1:]] for n in range(len(matrix)))
    terms = [tree.mul((entry, determinant(minor))) for entry, minor in zip(matrix[0], minors, strict=True)]
    return _without_letters(
        tidy(tree.add(tree.neg(term) if n % 2 else term for n, term in enumerate(terms))), {}
    )
