"""What all the computing with floats shares."""

from __future__ import annotations

from collections.abc import Callable

RealFunction = Callable[[float], float]

# Below this share of its terms, a sum is rounding noise: 0.3 - 3*0.1 is zero.
NOISE = 4e-15


class Undefined(ArithmeticError):
    """No real value. `reason` is `domain`, `zero` (a division by it), `overflow` or `diverges`.

    Of a numerical solution, it is `beyond` its range or `unsettled`.
    """

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason


def clean_sum(*terms: float) -> float:
    total = sum(terms)
    return 0.0 if abs(total) < NOISE * max(map(abs, terms)) else total
