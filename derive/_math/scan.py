"""Every root of a function of one variable, on the whole range of physical magnitudes."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from itertools import pairwise

from derive._math.floats import RealFunction, Undefined

Imbalance = Callable[[float], tuple[float, float]]  # a gap, and the size against which to judge it
_Sample = tuple[float, float | None]

_PER_DECADE = 5
_MAGNITUDES = [10 ** (step / _PER_DECADE) * 1.0123 for step in range(-9 * _PER_DECADE, 9 * _PER_DECADE)]
_MAGNITUDES = [*(10.0**n for n in range(-30, -9, 3)), *_MAGNITUDES, *(10.0**n for n in range(10, 31, 2))]
_FROM_ONE = [10 ** (step / 3) for step in sorted(range(-30, 34), key=abs)]
_BETWEEN_BOUNDS = 200
_MOST_ROOTS, _MOST_DIPS = 12, 8
_PER_RADIAN, _MOST_SWING_SAMPLES, _MOST_SWING_ROOTS = 5, 20_000, 100


def roots(function: RealFunction, low: float = -math.inf, high: float = math.inf) -> list[float]:
    """Smallest first. A change of sign across a pole comes out too: the caller puts each root back.

    Raises Undefined if the function is zero along a whole stretch, as `floor(x) - 3` is.
    """
    return _roots_among(function, [_sample(function, x) for x in _grid(low, high)], low, high, _MOST_ROOTS)


def oscillating(
    function: RealFunction, phase: RealFunction, low: float, high: float
) -> tuple[list[float], bool]:
    """The roots of a function that swings as `phase` grows, and whether they go on beyond the last one."""
    grid = _grid(low, high)
    samples = [_sample(function, x) for x in grid]
    inside = sorted({x for x in (low, *grid, high) if low <= x <= high and math.isfinite(x)})
    left, reach = _MOST_SWING_SAMPLES, math.inf
    for a, b in sorted(pairwise(inside), key=lambda span: abs(span[0])):
        start, end = _sample(phase, a)[1], _sample(phase, b)[1]
        count = 0 if start is None or end is None else int(abs(end - start) * _PER_RADIAN)
        if count and (count < 50 or _nears_zero(function, a, b)):
            if count > left:
                reach = min(abs(a), abs(b))
                break
            left -= count
            samples += [_sample(function, a + (b - a) * (n + 0.618) / count) for n in range(count)]
    samples = sorted((sample for sample in samples if abs(sample[0]) <= reach), key=lambda sample: sample[0])
    return _roots_among(function, samples, low, high, _MOST_SWING_ROOTS), math.isfinite(reach)


def among(function: RealFunction, points: list[float]) -> list[float]:
    """The roots of a function that is slow between these points, and is known no further."""
    samples = [_sample(function, x) for x in points]
    return _roots_among(function, samples, points[0], points[-1], _MOST_SWING_ROOTS)


def spread(low: float, high: float, count: int) -> list[float]:
    """Points strictly inside a range, two of them close to its ends; every magnitude, if it is endless."""
    if not math.isfinite(high - low):
        return [x for x in _grid(low, high) if low < x < high]
    shares = (1e-9, 1e-4, *((step + 0.382) / count for step in range(count)), 1 - 1e-4, 1 - 1e-9)
    return [low + (high - low) * share for share in shares]


def nearest_to_zero(function: RealFunction, points: list[float]) -> list[float]:
    """Every change of sign between these points, however many, and the bottom of each dip towards zero."""
    samples, bottoms = [_sample(function, x) for x in points], []
    for _, a, b, side in _dips(samples):
        descent = list(_descend(function, a, b, side))
        crossed = [(x, value) for x, value in descent if value and value * side < 0]
        samples += crossed
        bottoms += [] if crossed else [descent[-1][0]]
    signed = sorted((x, value) for x, value in samples if value)
    brackets = ((a, fa, b, fb) for (a, fa), (b, fb) in pairwise(signed) if (fa < 0) != (fb < 0))
    return bottoms + [x for bracket in brackets for x in _bracketed(function, *bracket)]


def _nears_zero(function: RealFunction, a: float, b: float) -> bool:
    """Whether the function goes up and down between two points by as much as it is from zero."""
    seen = [_sample(function, x)[1] for x in sorted(a + (b - a) * (n * 0.618034 % 1) for n in range(14))]
    values = [value for value in seen if value is not None]
    moves = [after - before for before, after in pairwise(values)]
    return bool(moves) and min(max(moves), -min(moves)) > min(map(abs, values)) / 2


def _grid(low: float, high: float) -> list[float]:
    both = (*(-x for x in _MAGNITUDES), 0.0, *_MAGNITUDES)
    points = [x for x in both if (x >= 0 or low < 0) and (x <= 0 or high > 0)]
    if math.isfinite(high - low):
        points += [low + (high - low) * step / _BETWEEN_BOUNDS for step in range(_BETWEEN_BOUNDS + 1)]
    return sorted(set(points))


def _roots_among(
    function: RealFunction, samples: list[_Sample], low: float, high: float, most: int
) -> list[float]:
    samples = _refined(function, samples)
    brackets = [
        (a, fa, b, fb) for (a, fa), (b, fb) in pairwise(samples) if fa and fb and (fa < 0) != (fb < 0)
    ]
    brackets.sort(key=lambda bracket: abs(bracket[0]))
    inside = [bracket for bracket in brackets if low <= bracket[2] and bracket[0] <= high]
    outside = [bracket for bracket in brackets if bracket[2] < low or high < bracket[0]]
    # The last roots matter as much as the first: the author may want the largest.
    del inside[most // 2 : -most // 2]
    kept = inside + outside[: max(0, _MOST_ROOTS - len(inside))]
    found = [x for bracket in kept for x in _bracketed(function, *bracket)]
    found += [x for x, value in samples if value == 0]
    flat = [x for x in found if _is_flat(function, x)]
    # Far out, terms vanish or swamp each other, and a stretch reads as zero without being so.
    if any(0.1 < abs(x) < 10 for x in flat) or (
        flat and len(flat) == len(found) and min(map(abs, flat)) < 100
    ):
        raise Undefined("singular")
    return sorted((x for x in found if x not in flat), key=abs)


def turn(low: float, high: float) -> tuple[float, float]:
    """Where to look for an angle: between its bounds, or else over a single turn."""
    if not math.isfinite(low):
        return (
            (high - math.tau, high)
            if high < 0
            else (-math.pi, max(math.pi, high if math.isfinite(high) else 0))
        )
    # A narrow range is widened, so that the sheet can name the root that it rejects.
    return low, max(high, low + math.pi) if math.isfinite(high) else low + math.tau


def angles(function: RealFunction, low: float, high: float) -> list[float]:
    """The roots of a function that repeats every turn."""
    start, end = turn(low, high)

    def within_turn(x: float) -> float:
        if not start - 1e-9 <= x <= end + 1e-9:
            raise Undefined("domain")
        return function(x)

    return roots(within_turn, start, end)


def _is_flat(function: RealFunction, x: float) -> bool:
    step = 1e-4 * abs(x) or 1e-3
    return any(_sample(function, x + side * step)[1] == 0 for side in (1, -1))


def _sample(function: RealFunction, x: float) -> _Sample:
    try:
        return x, function(x)
    except Undefined:
        return x, None


def _refined(function: RealFunction, samples: list[_Sample]) -> list[_Sample]:
    """More points at the edges of the domain, and in the dips, where two roots may hide between samples."""
    extra: list[_Sample] = []
    for (a, fa), (b, fb) in pairwise(samples):
        if (fa is None) != (fb is None):
            inside, outside = (b, a) if fa is None else (a, b)
            for _ in range(40):
                extra.append(middle := _sample(function, (inside + outside) / 2))
                inside, outside = (inside, middle[0]) if middle[1] is None else (middle[0], outside)
    for _, a, b, side in sorted(_dips(samples))[:_MOST_DIPS]:
        extra += _descend(function, a, b, side)
    return sorted([*samples, *extra], key=lambda sample: sample[0])


def _dips(samples: list[_Sample]) -> list[tuple[float, float, float, float]]:
    """Of each: how deep it is, its two ends, and the sign of the function there."""
    return [
        (abs(fm) / max(abs(fa), abs(fb)), a, b, math.copysign(1, fm))
        for (a, fa), (_, fm), (b, fb) in zip(samples, samples[1:], samples[2:], strict=False)
        if fa and fm and fb and fa * fm > 0 < fb * fm and abs(fm) < 0.999 * min(abs(fa), abs(fb))
    ]


def _descend(function: RealFunction, low: float, high: float, side: float) -> Iterator[_Sample]:
    for _ in range(40):
        first, second = (_sample(function, low + (high - low) * share) for share in (0.4, 0.6))
        yield from (first, second)
        if first[1] is None or second[1] is None or min(side * first[1], side * second[1]) <= 0:
            return
        low, high = (low, second[0]) if side * first[1] < side * second[1] else (first[0], high)


def _bracketed(function: RealFunction, a: float, fa: float, b: float, fb: float) -> Iterator[float]:
    """The Illinois method, with a bisection now and then so that it always closes in."""
    for turn in range(200):
        x = (a * fb - b * fa) / (fb - fa)
        if turn % 4 == 3 or not min(a, b) < x < max(a, b):
            x = (a + b) / 2
        value = _sample(function, x)[1]
        if value is None:
            return
        if value == 0 or abs(b - a) <= 4e-16 * abs(x):
            break
        if (value < 0) == (fb < 0):
            fa /= 2
        else:
            a, fa = b, fb
        b, fb = x, value
    yield x


def root_near(imbalance: Imbalance, start: float) -> float:
    """One root at little cost, positive if there is one near at hand. Raises Undefined if none is found."""
    quick = _secant(imbalance, start, start * 1.37)
    if quick is not None and quick > 1e-12:
        return quick
    for sign in (1,) if quick is not None else (1, -1):
        gaps: dict[int, float] = {}
        for x in _FROM_ONE:
            step = round(3 * math.log10(x))
            try:
                gaps[step] = imbalance(sign * x)[0]
            except Undefined:
                continue
            for near in (step - 1, step + 1):
                crosses = near in gaps and gaps[near] * gaps[step] <= 0
                if crosses and (root := _secant(imbalance, sign * x, sign * 10 ** (near / 3))) is not None:
                    return root
    if quick is None or abs(quick) < 1e-12:  # equations that disagree are met by zero
        raise Undefined("domain")
    return quick


def _secant(imbalance: Imbalance, old: float, new: float) -> float | None:
    try:
        old_gap, size = imbalance(old)
        if abs(old_gap) <= 1e-13 * size:
            return old
        for _ in range(30):
            gap, size = imbalance(new)
            if abs(gap) <= 1e-13 * size:
                return new
            if gap == old_gap:
                break
            old, old_gap, new = new, gap, new - gap * (new - old) / (gap - old_gap)
    except Undefined:
        pass
    return None
