"""Trees to numbers of any kind, through closures; those for floats are built once for each tree."""

from __future__ import annotations

import math
import operator
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from functools import lru_cache
from itertools import pairwise
from typing import Generic, TypeVar

from derive import _limits
from derive._math import tree
from derive._math.functions import FUNCTIONS, NOISE
from derive._math.tree import Expr, Relation

Values = Mapping[str, float]
Evaluator = Callable[[Expr, Values], float]
T = TypeVar("T")
Compiled = Callable[[Mapping[str, T]], T]

_ODD_ROOTS = {sign / degree for sign in (1, -1) for degree in (3, 5, 7)}  # real for a negative number too


class Undefined(ArithmeticError):
    """No real value. `reason` is `domain`, `zero` (a division by it), `overflow` or `diverges`.

    Of a numerical solution, it is `beyond` its range or `unsettled`.
    """

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason


def evaluate(expr: Expr, values: Values) -> float:
    """Raises Undefined where there is no finite real value, and KeyError for a symbol with no value."""
    if expr.closure is None:
        expr.closure = _compiled(expr)  # to look it up would compare whole trees
    try:
        value = expr.closure(values)
    except ZeroDivisionError:
        raise Undefined("zero") from None
    except OverflowError:
        raise Undefined("overflow") from None
    except ValueError:
        raise Undefined("domain") from None
    if not math.isfinite(value):
        raise Undefined("overflow")
    return value


def imbalance(relation: Relation, values: Values, value: Evaluator = evaluate) -> tuple[float, float]:
    """Left minus right, and the size of the terms against which to judge it."""
    left, right = (
        [value(t, values) for t in tree.summands(side)] for side in (relation.left, relation.right)
    )
    return sum(left) - sum(right), max(map(abs, left + right))


def holds(relation: Relation, values: Values, tolerance: float = 1e-9) -> bool:
    gap, scale = imbalance(relation, values)
    if abs(gap) <= tolerance * scale:
        return relation.sign in ("=", "<=", ">=")
    return relation.sign in (("<", "<=", "!=") if gap < 0 else (">", ">=", "!="))


class Arithmetic(ABC, Generic[T]):
    """A kind of number to compute with: floats here, intervals in the checker."""

    @abstractmethod
    def leaf(self, node: Expr) -> Compiled[T]:
        """For all that is neither a symbol, an operation nor a function: numbers, integrals, a reader's own nodes."""

    @abstractmethod
    def operation(self, node: Expr) -> Callable[..., T]:
        """What gives the value of a node from those of its children."""

    def compiled(self, expr: Expr) -> Compiled[T]:
        if isinstance(expr, tree.Sym):
            return operator.itemgetter(expr.name)
        if type(expr) not in _OPERATIONS and not isinstance(expr, tree.Call):
            return self.leaf(expr)
        operation, parts = self.operation(expr), [self.compiled(child) for child in expr.children]
        first, last = parts[0], parts[-1]
        if len(parts) == 1:
            return lambda values: operation(first(values))
        if len(parts) == 2:
            return lambda values: operation(first(values), last(values))
        return lambda values: operation(*[part(values) for part in parts])


class _Floats(Arithmetic[float]):
    def leaf(self, node: Expr) -> Compiled[float]:
        match node:
            case tree.Num() | tree.Const() | tree.Measure():
                constant = _constant(node)
                return lambda values: constant
            case tree.Binder():
                return _bound(node)
            case tree.Numerical(_, name, order, (point, *_)):
                return lambda values: trajectory(node, values).at(name, order, evaluate(point, values))
            case tree.Apply() | tree.Derivative():
                return _undefined
        raise TypeError(f"cannot evaluate {node!r}")

    def operation(self, node: Expr) -> Callable[..., float]:
        return real_operation(node)

    def compiled(self, expr: Expr) -> Compiled[float]:
        return _compiled(expr)


_FLOATS = _Floats()


@lru_cache(maxsize=200_000)
def _compiled(expr: Expr) -> Compiled[float]:
    return Arithmetic.compiled(_FLOATS, expr)


def real_operation(node: Expr) -> Callable[..., float]:
    if isinstance(node, tree.Call):
        return FUNCTIONS[node.name].value
    return operator.mul if isinstance(node, tree.Mul) and len(node.factors) == 2 else _OPERATIONS[type(node)]


def _undefined(values: Values) -> float:
    raise Undefined("domain")


def _constant(expr: tree.Num | tree.Const | tree.Measure) -> float:
    if isinstance(expr, tree.Measure):
        return expr.quantity.si or 0.0
    return float(expr.value) if isinstance(expr, tree.Num) else math.pi if expr == tree.PI else math.inf


def _sum(*terms: float) -> float:
    total = sum(terms)
    return 0.0 if abs(total) < NOISE * max(map(abs, terms)) else total


def _power(base: float, exponent: float) -> float:
    if base < 0 and exponent in _ODD_ROOTS:
        return -math.pow(-base, exponent)
    if base == 0 and exponent < 0:
        raise ZeroDivisionError
    return math.pow(base, exponent)


_OPERATIONS: dict[type[Expr], Callable[..., float]] = {
    tree.Neg: operator.neg,
    tree.Add: _sum,
    tree.Mul: lambda *factors: math.prod(factors),
    tree.Div: operator.truediv,
    tree.Pow: _power,
}


def trajectory(node: tree.Numerical, values: Values) -> tree.Trajectory:
    return node.equations.solved(tuple(evaluate(own, values) for own in node.arguments[1:]))


def _bound(expr: tree.Binder) -> Compiled[float]:
    body, bounds = _compiled(expr.body), [_compiled(bound) for bound in expr.bounds]
    others = expr.body.symbols - {expr.variable}
    numerical = [
        node for node in tree.numerical_in(expr.body) if node.arguments[0] == tree.Sym(expr.variable)
    ]

    def value(values: Values) -> float:
        point = {name: values[name] for name in others}

        def at(x: float) -> float:
            point[expr.variable] = x
            return body(point)

        ends = [bound(values) for bound in bounds]
        if isinstance(expr, tree.Integral):
            return _along(trajectory(numerical[0], point), at, *ends) if numerical else quadrature(at, *ends)
        if isinstance(expr, tree.Sum):
            return added_up(at, *ends)
        if isinstance(expr, tree.Limit | tree.Series):
            if not numerical or isinstance(expr, tree.Series):
                raise Undefined("domain")
            return _settled(trajectory(numerical[0], point), at, ends[0])
        return at(ends[0]) if isinstance(expr, tree.Subs) else _sum(at(ends[1]), -at(ends[0]))

    return value


def added_up(term: Callable[[float], float], low: float, high: float) -> float:
    """Raises Undefined if the terms are too many, or if endless ones do not fade."""
    if math.isinf(low) or _limits.SUM_TERMS <= high - low < math.inf:
        raise Undefined("diverges")
    first, terms, largest = math.ceil(low - 1e-9), list[float](), 0.0
    for index in range(first, first + _limits.SUM_TERMS):
        if index > high + 1e-9:
            return math.fsum(terms)
        terms.append(term(index))
        largest = max(largest, abs(terms[-1]))
        if math.isinf(high) and len(terms) > 20 and max(map(abs, terms[-20:])) <= 1e-15 * largest:
            return math.fsum(terms)
    raise Undefined("diverges")


def _along(solution: tree.Trajectory, function: Callable[[float], float], low: float, high: float) -> float:
    """An integral of a numerical solution, step by step. To infinity, its last half must add nothing."""
    if high <= low:
        return -_along(solution, function, high, low) if high < low else 0.0
    for end in filter(math.isfinite, (low, high)):
        function(end)  # the solution must reach it
    endless = math.isinf(high - low)
    knots, _ = solution.knots(low, high, _limits.FIRST_STEPS) if endless else solution.knots(low, high)
    parts = [
        (b - a) / 2 * sum(weight * function((a + b + (b - a) * x) / 2) for x, weight in _nodes(6))
        for a, b in pairwise(knots)
    ]
    if endless:
        far = [part for x, part in zip(knots[1:], parts, strict=True) if abs(x) > 0.7 * max(map(abs, knots))]
        if not parts or sum(map(abs, far)) > 1e-6 * sum(map(abs, parts)):
            raise Undefined("diverges")
    return math.fsum(parts)


def _settled(solution: tree.Trajectory, function: Callable[[float], float], point: float) -> float:
    """The limit of a numerical solution. Far away, it must have stopped moving."""
    if math.isfinite(point):
        return function(point)
    knots, _ = solution.knots(min(0.0, point), max(0.0, point), _limits.FIRST_STEPS)
    values = {x: function(x) for x in sorted(knots, key=abs)}
    last, size = max(knots, key=abs), max(map(abs, values.values()))
    if any(
        abs(value - values[last]) > 1e-7 * size for x, value in values.items() if abs(x) > 0.7 * abs(last)
    ):
        raise Undefined("unsettled")
    return values[last] if abs(values[last]) > 1e-9 * size else 0.0


def quadrature(function: Callable[[float], float], low: float, high: float) -> float:
    """A definite integral by QUADPACK, which copes with singular ends. Raises Undefined if it diverges."""
    if low == high:
        return 0.0
    if math.isinf(low) and math.isinf(high):
        return quadrature(function, low, 0.0) + quadrature(function, 0.0, high)
    if math.isinf(low):
        return -quadrature(function, high, low)
    if math.isinf(high):
        return _to_infinity(function, low, math.copysign(1, high))
    smooth = _gauss_legendre(function, low, high)
    return _adaptive(function, low, high) if smooth is None else smooth


def _gauss_legendre(function: Callable[[float], float], low: float, high: float) -> float | None:
    """Two fixed rules that agree settle a smooth integrand, and spare the half second of importing scipy."""
    middle, half = (low + high) / 2, (high - low) / 2
    coarse, fine = ([w * function(middle + half * x) for x, w in _nodes(count)] for count in (21, 32))
    if any(fine) and abs(sum(coarse) - sum(fine)) <= 1e-12 * sum(map(abs, fine)):
        return half * _sum(*fine)
    return None


@lru_cache
def _nodes(count: int) -> list[tuple[float, float]]:
    from numpy.polynomial.legendre import leggauss

    return [(float(x), float(weight)) for x, weight in zip(*leggauss(count), strict=True)]


def _adaptive(function: Callable[[float], float], low: float, high: float) -> float:
    from scipy.integrate import quad

    value, error, details, *trouble = quad(
        function, low, high, epsabs=0, epsrel=1e-10, limit=200, full_output=1
    )
    scale = float(sum(map(abs, details["rlist"][: details["last"]])))
    if trouble and (error > 1e-7 * scale or "divergent" in trouble[0]):
        raise Undefined("diverges")
    return float(value)


def _to_infinity(function: Callable[[float], float], start: float, direction: float) -> float:
    """Nothing tells the scale on which a physical integrand lives, so it is looked for first."""

    def weight(x: float) -> float | None:
        try:
            return abs(function(x) * (x - start))
        except (OverflowError, ZeroDivisionError):
            return None

    first = 3 * round(math.log10(abs(start))) - 9 if start else -60
    edges = [start + direction * 10 ** (step / 3) for step in range(first, 270)]
    weights = [weight(edge) for edge in edges]
    peak = max(own or 0.0 for own in weights)
    if not peak:
        return 0.0
    rise = next(index for index, own in enumerate(weights) if own and own > 1e-4 * peak)
    end = max(index for index, own in enumerate(weights) if own and own > 1e-13 * peak) + 1
    if end == len(edges) or weights[end] is None:
        raise Undefined("diverges")

    def near(x: float) -> float:
        """Where the integrand has faded, its exponentials may overflow: Planck's law at short wavelengths."""
        return function(x) if rise == 0 or weights[rise - 1] is None or weight(x) is not None else 0.0

    pieces = [quadrature(function, low, high) for low, high in pairwise(edges[rise : end + 1])]
    return math.fsum([quadrature(near, start, edges[rise]), *pieces])
