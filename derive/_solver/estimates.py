"""Slopes, sums and areas of a function known only by its values, each with its error: the proof's own calculus."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import pairwise

from derive._math.evaluate import Undefined
from derive._math.quadrature import added_up, quadrature, quadrature_around

Estimate = tuple[float, float]  # a value, and how far off it may be

_STENCILS = {1: (1 / 12, -2 / 3, 0, 2 / 3, -1 / 12), 2: (-1 / 12, 4 / 3, -5 / 2, 4 / 3, -1 / 12)}


class Untold(Exception):
    """Numbers cannot tell: a function has no formula, or a symbol has several values at a point."""


def has_pole(height: Callable[[float], float], low: float, high: float) -> bool:
    """Close in on the highest point inside the range, and see whether it keeps rising."""
    step = (high - low) / 16.3
    heights = {x: height(x) for x in (low + step * (count + 0.13) for count in range(1, 16))}
    top, start = max(heights, key=heights.__getitem__), max(heights.values())
    for _ in range(40):
        step /= 2
        heights = {top: heights[top]} | {x: height(x) for x in (top - step, top + step) if low < x < high}
        top = max(heights, key=heights.__getitem__)
    return heights[top] > 1e6 * start and min(top - low, high - top) > 1e-6 * (high - low)


def slope_at(function: Callable[[float], Estimate], x: float, reach: float, order: int) -> Estimate:
    """By ever shorter steps, until two agree or rounding takes over."""
    last: Estimate | None = None
    best: Estimate | None = None
    for power in range(10 if x else 20):
        step = reach * 0.0437 * 4.7**-power  # no round number, which a period could divide
        try:
            samples = [function(x + step * offset) for offset in range(-2, 3)]
        except Undefined:
            continue
        value = (
            sum(weight * own for weight, (own, _) in zip(_STENCILS[order], samples, strict=True))
            / step**order
        )
        noise = 5 * max(error for _, error in samples) / step**order
        if last:
            change = abs(value - last[0])
            best = value, change + noise
            if change <= max(noise, 1e-8 * abs(value)):
                break
        last = value, noise
    if best is None:
        raise Untold
    return best


def sum_of(term: Callable[[float], Estimate], low: float, high: float) -> Estimate:
    if any(math.isfinite(end) and abs(end - round(end)) > 1e-9 for end in (low, high)):
        raise Undefined("diverges")
    try:
        value = added_up(lambda index: term(index)[0], low, high)
    except Undefined:
        with suppress(Undefined):
            if math.isfinite(high) or abs(term(low + 1000)[0]) < abs(term(low + 500)[0]) / 2.1:
                raise Untold from None  # too long to add up
        raise Undefined("diverges") from None
    return value, 1e-9 * abs(value)


def area_under(
    function: Callable[[float], Estimate], ends: Sequence[float], cuts: Sequence[float] | None
) -> Estimate:
    worst = [0.0]

    def integrand(x: float) -> float:
        try:
            value, error = function(x)
        except Undefined:
            raise OverflowError from None  # which quadrature forgives where the integrand has faded
        worst[0] = max(worst[0], error)
        return value

    try:
        parts = [
            quadrature(integrand, a, b)
            if cuts is None
            else quadrature_around(integrand, a, b, [cut for cut in cuts if min(a, b) < cut < max(a, b)])
            for a, b in pairwise(ends)
        ]
    except OverflowError:
        raise Undefined("diverges") from None
    width = abs(ends[-1] - ends[0])
    return math.fsum(parts), 1e-9 * sum(map(abs, parts)) + (worst[0] * width if math.isfinite(width) else 0.0)
