"""A limit or a truncated expansion from the values of a function alone, ever nearer to the point."""

from __future__ import annotations

import math
from collections.abc import Iterable
from itertools import pairwise

from derive._math.floats import RealFunction, Undefined

_SPARE_DEGREES = 6


def extrapolated(
    function: RealFunction, point: float, at: float, order: int | None
) -> tuple[float, float] | None:
    """The limit, or with an `order` the expansion taken `at` a place, with its error. None if nothing settles."""
    far = math.isinf(point)

    def beside(gap: float) -> float:
        return function(math.copysign(1 / gap, point) if far else point + gap)

    if order is None:
        return _settled(
            beside, ((abs(point) if point and not far else 1e9) * 3.0**-n for n in range(1, 55)), 1.5
        )
    from numpy import array
    from numpy.polynomial import Chebyshev, Polynomial

    distance = math.copysign(1, point) / at if far else at - point

    def truncated(reach: float) -> float:
        fit = Chebyshev.interpolate(
            lambda s: array([beside(reach * float(own)) for own in s]), order + _SPARE_DEGREES, (0, 1)
        )
        return float(fit.convert(kind=Polynomial).cutdeg(order)(distance / reach))

    return _settled(truncated, (abs(distance) * 2.0**-n for n in range(-12, 12)), 8) if distance else None


def _settled(estimate: RealFunction, gaps: Iterable[float], gain: float) -> tuple[float, float] | None:
    """The last estimate to end a steady run of gains, after which rounding takes over."""
    values = []
    for gap in gaps:
        try:
            values.append(estimate(gap))
        except Undefined:
            values.append(math.nan)
    changes = [abs(after - before) for before, after in pairwise(values)]
    for end in range(len(changes) - 1, 2, -1):
        if all(before > gain * after > 0 for before, after in pairwise(changes[end - 3 : end + 1])):
            return values[end + 1], changes[end - 1] + 1e-12 * abs(values[end])
    return None
