"""Choose the form in which a result is boxed: among a few rewritings, that which costs least to read."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache

from derive._math import tree
from derive._math.algebra import factoring, identities
from derive._math.algebra.polish import cost, polish, with_ratios
from derive._math.algebra.signs import Signs, without_abs
from derive._math.algebra.terms import HALF, Unwieldy, exact_power, term
from derive._math.names import stem
from derive._math.tree import Expr

_LONGEST = 80  # leaves: no rewriting would make a longer formula fit to box
_SUM, _NUMBERS, _ROOT, _POWER = "a sum", "several numbers", "a fractional power", "a literal power"
_SUM_AND_BAR = "a sum and a fraction"

# Each is tried in turn, if the formula holds one of its functions.
REWRITINGS: tuple[tuple[Callable[[Expr, Signs], Expr], set[str]], ...] = (
    (identities.pythagoras, {"sin", "cos"}),
    (identities.one_root, {"sqrt"}),
    (identities.whole_powers, {_ROOT}),
    (identities.under_one_power, {_ROOT}),
    (identities.one_logarithm, {"ln"}),
    (identities.undone_logarithms, {"ln", "log10"}),
    (without_abs, {"abs"}),
    (identities.one_power, {_POWER}),
    (identities.one_exponential, {"exp"}),
    (identities.hyperbolic, {"exp"}),
    (identities.inverse_hyperbolic, {"ln"}),
    (identities.tangents, {"sin", "sinh"}),
    (identities.double_angles, {"sin"}),
    (identities.one_bar, {_SUM_AND_BAR}),
    (identities.whole_coefficients, {_SUM_AND_BAR}),
    (identities.conjugates, {_SUM_AND_BAR}),
    (identities.shared_out, {_SUM_AND_BAR}),
    (factoring.hidden_brackets, {_SUM}),
    (factoring.perfect_squares, {_SUM}),
    (factoring.opened_brackets, {_SUM}),
    (identities.one_number, {_NUMBERS}),
    (identities.rise, {"exp"}),
    (lambda expr, signs: polish(expr), {"ln"}),  # logarithms that a common factor has brought together
)


def best_form(expr: Expr, signs: Signs) -> Expr:
    """For a final result: earlier, a tangent would hide a double angle, and one root the unknown under it."""
    return rewritten(polish(expr), signs)


def rewritten(expr: Expr, signs: Signs) -> Expr:
    """As it stands, unless an identity makes it easier to read."""
    return _rewritten(expr, frozenset((name, signs[name]) for name in expr.symbols if name in signs))


@lru_cache(maxsize=4096)
def _rewritten(expr: Expr, known: frozenset[tuple[str, int]]) -> Expr:
    if expr.size > _LONGEST:
        return expr
    signs = dict(known)
    held = _features(expr)
    for rewriting, functions in REWRITINGS:
        if functions & held:
            with suppress(Unwieldy, ZeroDivisionError):
                other = rewriting(expr, signs)
                if other != expr:
                    expr = min(expr, polish(other), other, key=boxed_cost)
    return with_ratios(expr)


def _features(expr: Expr) -> set[str]:
    nodes = list(tree.walk(expr))
    kinds = set(map(type, nodes))
    present = {
        _SUM: tree.Add in kinds,
        _SUM_AND_BAR: {tree.Add, tree.Div} <= kinds,
        _NUMBERS: sum(isinstance(node, tree.Num) for node in nodes) > 1,
        _POWER: any(isinstance(node, tree.Pow) and bool(node.exponent.symbols) for node in nodes),
        _ROOT: any(isinstance(node, tree.Pow) and isinstance(node.exponent, tree.Div) for node in nodes),
    }
    return {node.name for node in nodes if isinstance(node, tree.Call)} | {k for k in present if present[k]}


def boxed_cost(expr: Expr) -> float:
    """Numbers will be put in it, and each symbol that recurs is typed again."""
    nodes = list(tree.walk(expr))
    repeats = sum(isinstance(node, tree.Sym) for node in nodes) - len(expr.symbols)
    return cost(expr) + 0.3 * (repeats + isinstance(expr, tree.Neg)) + sum(map(_unfinished, nodes))


def _unfinished(node: Expr) -> float:
    """What a teacher would not leave: a square under a root, or `R_1 (R_2 + R_3)` beside `R_2 R_3`."""
    match node:
        case tree.Call("sqrt", (tree.Div(tree.ONE, _),)):
            return 0.5
        case tree.Call("sqrt", (radicand,)):
            size, diameter = (
                term(radicand).coefficient,
                tree.PI in tree.walk(radicand),
            )  # sqrt(4 S/pi) is usual
            return 0.5 * (size != 1 and not diameter and exact_power(size, HALF) is not None)
        case tree.Add(parts):
            products = [part for part in parts if isinstance(part, tree.Mul)]
            alike = len({stem(name) for name in node.symbols}) == 1
            return 1.5 * (alike and any(isinstance(f, tree.Add) for part in products for f in part.factors))
    return 0
