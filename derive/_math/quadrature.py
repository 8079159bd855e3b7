"""Integrals and sums of a function of floats, and the integrals and limits of a numerical solution."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache, partial
from itertools import pairwise

from derive import _limits
from derive._math import tree
from derive._math.floats import RealFunction, Undefined, clean_sum


def added_up(term: RealFunction, low: float, high: float) -> float:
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


def integral_along(solution: tree.Trajectory, function: RealFunction, low: float, high: float) -> float:
    """An integral of a numerical solution, step by step. To infinity, its last half must add nothing."""
    if high <= low:
        return -integral_along(solution, function, high, low) if high < low else 0.0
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


def limit_along(solution: tree.Trajectory, function: RealFunction, point: float) -> float:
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


def quadrature(function: RealFunction, low: float, high: float, negligible: float = 0.0) -> float:
    """A definite integral by QUADPACK, which copes with singular ends. Raises Undefined if it diverges."""
    if low == high:
        return 0.0
    if math.isinf(low) and math.isinf(high):
        return quadrature(function, low, 0.0) + quadrature(function, 0.0, high)
    if math.isinf(low):
        return -quadrature(function, high, low)
    if math.isinf(high):
        return _to_infinity(function, low, math.copysign(1, high))
    smooth = _gauss_legendre(function, low, high, negligible)
    return _adaptive(function, low, high, negligible) if smooth is None else smooth


def quadrature_around(function: RealFunction, low: float, high: float, cuts: Sequence[float]) -> float:
    """Piece by piece, and in shorter ones where the integrand changes within a thin layer at a cut or an end."""
    if high <= low:
        return -quadrature_around(function, high, low, cuts) if high < low else 0.0
    if math.isinf(high - low):
        whole = quadrature(function, low, high)  # which tells if it diverges
        if not cuts:
            return whole
        function = partial(_faded, function)
        reach = max(abs(cuts[0]), abs(cuts[-1])) or 1.0
        cuts = [*([cuts[0] - reach] * math.isinf(low)), *cuts, *([cuts[-1] + reach] * math.isinf(high))]
    edges = [low]
    for cut in cuts:
        edges += [cut] if min(cut - edges[-1], high - cut) > 1e-12 * abs(cut) else []
    edges.append(high)
    layers = [x for a, b in pairwise(edges) for x in (*_layer(function, a, b), *_layer(function, b, a))]
    pieces = list(pairwise(sorted({*edges, *layers})))
    # A piece that holds nothing but rounding errors is not asked for ten digits of its own.
    size = sum(abs(function(a + 0.382 * (b - a)) * (b - a)) for a, b in pieces if math.isfinite(b - a))
    return clean_sum(*(quadrature(function, a, b, 1e-12 * size) for a, b in pieces))


def _faded(function: RealFunction, x: float) -> float:
    try:
        return function(x)
    except OverflowError:
        return 0.0


def _layer(function: RealFunction, edge: float, other: float) -> list[float]:
    """A cut at each decade towards the edge, if the integrand does there what nothing further in foretells."""
    if math.isinf(other - edge):
        return []
    points = [edge + (other - edge) * share for share in (0.02, *(10.0**-n for n in range(2, 14)))]
    points = [x for x in points if abs(x - edge) > 1e-11 * abs(edge)]
    try:
        outer, inner, *values = map(function, points)
    except (ArithmeticError, ValueError, Undefined):
        return []
    change = max((abs(value - inner) for value in values), default=0.0)
    if len(values) < 2 or change <= 4 * abs(outer - inner) + 1e-9 * abs(inner):
        return []
    if abs(values[-1] - values[-2]) > 1e-2 * change:
        return []  # a singular end, which QUADPACK does better whole
    unsettled = [n for n, value in enumerate(values) if abs(value - values[-1]) > 1e-2 * change]
    return [edge + (other - edge) / 10, *points[1 : max(unsettled, default=-1) + 4]]


def _gauss_legendre(function: RealFunction, low: float, high: float, negligible: float) -> float | None:
    """Two fixed rules that agree settle a smooth integrand, and spare the half second of importing scipy."""
    middle, half = (low + high) / 2, (high - low) / 2
    coarse, fine = ([w * function(middle + half * x) for x, w in _nodes(count)] for count in (21, 32))
    allowed = 1e-12 * sum(map(abs, fine)) + negligible / (abs(half) or 1)
    if allowed and abs(sum(coarse) - sum(fine)) <= allowed:
        return half * clean_sum(*fine)
    return None


@lru_cache
def _nodes(count: int) -> list[tuple[float, float]]:
    from numpy.polynomial.legendre import leggauss

    return [(float(x), float(weight)) for x, weight in zip(*leggauss(count), strict=True)]


def _adaptive(function: RealFunction, low: float, high: float, negligible: float) -> float:
    from scipy.integrate import quad

    value, error, details, *trouble = quad(
        function, low, high, epsabs=negligible, epsrel=1e-10, limit=200, full_output=1
    )
    scale = float(sum(map(abs, details["rlist"][: details["last"]])))
    if trouble and (error > 1e-7 * scale or "divergent" in trouble[0]):
        raise Undefined("diverges")
    return float(value)


def _to_infinity(function: RealFunction, start: float, direction: float) -> float:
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
