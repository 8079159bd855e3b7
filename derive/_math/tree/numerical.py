"""The node of a function that is only known by numerical integration, which `trajectories` does."""

from __future__ import annotations

import sys
from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import lru_cache
from typing import Protocol

from derive._math.frozen import frozen
from derive._math.tree.nodes import Apply, Derivative, Expr, Subs, Sym
from derive._math.tree.walks import walk


class Trajectory(ABC):
    """The numerical solution of differential equations, on one set of data."""

    @abstractmethod
    def at(self, name: str, order: int, x: float) -> float:
        """A function, or its derivative."""

    @abstractmethod
    def knots(self, low: float, high: float, steps: int = sys.maxsize) -> tuple[list[float], bool]:
        """Points between which it is smooth and slow, and whether so many `steps` stop short of the range."""

    @abstractmethod
    def disagreement(self, low: float, high: float) -> float:
        """How far a second computation lies from it over the range, as a share of its size."""


class Integrable(Protocol):
    @property
    def variable(self) -> str: ...

    @property
    def orders(self) -> tuple[tuple[str, int], ...]: ...

    def solved(self, values: tuple[float, ...]) -> Trajectory: ...


@frozen
class Numerical(Expr):
    """A function known by numerical integration, or its derivative. To algebra it is a number like any other."""

    equations: Integrable
    name: str
    order: int
    arguments: tuple[Expr, ...]  # the point, then the parameters of the equations

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.arguments

    def rebuilt(self, children: Sequence[Expr]) -> Expr:
        return Numerical(self.equations, self.name, self.order, tuple(children))

    @property
    def written(self) -> Expr:
        """As the author writes it."""
        x, point = self.equations.variable, self.arguments[0]
        if not self.order:
            return Apply(self.name, point)
        slope = Derivative(Apply(self.name, Sym(x)), x, self.order)
        return slope if point == Sym(x) else Subs(slope, x, (point,))


def numerical_in(*parts: Expr) -> list[Numerical]:
    return [node for part in parts for node in _numerical(part)]


@lru_cache(maxsize=4096)
def _numerical(expr: Expr) -> tuple[Numerical, ...]:
    """Each variant of a problem asks this of the same formulas."""
    return tuple(node for node in walk(expr) if isinstance(node, Numerical))
