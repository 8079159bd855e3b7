"""Expressions as the author wrote them: nothing is reordered or evaluated on construction."""

from __future__ import annotations

import sys
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import chain
from typing import Protocol

from derive._math.frozen import cached, frozen
from derive._math.quantities import Quantity


class Expr:
    closure: Callable[[Mapping[str, float]], float] | None = None  # kept here by `evaluate`

    @property
    def children(self) -> tuple[Expr, ...]:
        return ()

    def rebuilt(self, children: Sequence[Expr]) -> Expr:
        return self

    @cached
    def symbols(self) -> frozenset[str]:
        """The names of the free symbols."""
        return frozenset().union(*[child.symbols for child in self.children])

    @cached
    def size(self) -> int:
        """How much there is to read: the number of leaves and functions."""
        return sum(child.size for child in self.children) + isinstance(self, Call) or 1

    @cached
    def descendants(self) -> Sequence[Expr]:
        """In reading order."""
        found, stack = [], list(self.children[::-1])
        while stack:
            found.append(node := stack.pop())
            stack += node.children[::-1]
        return tuple(found)

    def has(self, *kinds: type[Expr]) -> bool:
        """Whether it is, or holds, a node of one of these kinds."""
        return isinstance(self, kinds) or any(isinstance(node, kinds) for node in self.descendants)


@frozen
class Num(Expr):
    """Never negative: -2 is Neg(Num(2))."""

    value: Fraction


@frozen
class Measure(Expr):
    """A number with a unit, as in `Q < 5 L/s`."""

    quantity: Quantity


@frozen
class Const(Expr):
    name: str  # pi or oo; or the imaginary unit, which is never evaluated


@frozen
class Sym(Expr):
    name: str

    @cached
    def symbols(self) -> frozenset[str]:
        return frozenset((self.name,))


@frozen
class Neg(Expr):
    operand: Expr

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.operand,)

    def rebuilt(self, children: Sequence[Expr]) -> Expr:
        return Neg(children[0])


@frozen
class Add(Expr):
    """A difference is a sum with a Neg in it."""

    terms: tuple[Expr, ...]

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.terms

    def rebuilt(self, children: Sequence[Expr]) -> Expr:
        return add(children)


@frozen
class Mul(Expr):
    factors: tuple[Expr, ...]

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.factors

    def rebuilt(self, children: Sequence[Expr]) -> Expr:
        return mul(children)


@frozen
class Div(Expr):
    numerator: Expr
    denominator: Expr

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.numerator, self.denominator

    def rebuilt(self, children: Sequence[Expr]) -> Expr:
        return Div(*children)


@frozen
class Pow(Expr):
    base: Expr
    exponent: Expr

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.base, self.exponent

    def rebuilt(self, children: Sequence[Expr]) -> Expr:
        return Pow(*children)


@frozen
class Call(Expr):
    """A function of the language: sqrt, ln, sin..."""

    name: str
    arguments: tuple[Expr, ...]

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.arguments

    def rebuilt(self, children: Sequence[Expr]) -> Expr:
        return Call(self.name, tuple(children))


@frozen
class Operation(Expr):
    """An operator on vectors or complex numbers, as `dot` or `.x`. The solver never meets one."""

    name: str
    arguments: tuple[Expr, ...]
    axes: tuple[str, ...] = ("x", "y", "z")

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.arguments

    def rebuilt(self, children: Sequence[Expr]) -> Expr:
        return Operation(self.name, tuple(children), self.axes)


@frozen
class Apply(Expr):
    """A function of the problem at a point: u(r), z(0)."""

    name: str
    argument: Expr

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.argument,)

    def rebuilt(self, children: Sequence[Expr]) -> Expr:
        return Apply(self.name, children[0])


@frozen
class Point(Expr):
    """The argument of a field: the `x, y` of u(x, y). The solver never meets one."""

    coordinates: tuple[Expr, ...]

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.coordinates

    def rebuilt(self, children: Sequence[Expr]) -> Expr:
        return Point(tuple(children))


@frozen
class Struck(Expr):
    """A term that a hypothesis makes null, with the letter of that hypothesis. It is only shown."""

    term: Expr
    mark: str


@frozen
class Derivative(Expr):
    body: Expr
    variable: str
    order: int = 1

    @property
    def children(self) -> tuple[Expr, ...]:
        return (self.body,)

    def rebuilt(self, children: Sequence[Expr]) -> Expr:
        return type(self)(children[0], self.variable, self.order)


@frozen
class Partial(Derivative):
    """Written with ∂."""


@frozen
class Binder(Expr):
    """A body whose variable is taken at, or between, the bounds."""

    body: Expr
    variable: str
    bounds: tuple[Expr, ...]

    @property
    def children(self) -> tuple[Expr, ...]:
        return self.body, *self.bounds

    def rebuilt(self, children: Sequence[Expr]) -> Expr:
        return type(self)(children[0], self.variable, tuple(children[1:]))

    @cached
    def symbols(self) -> frozenset[str]:
        return (self.body.symbols - {self.variable}).union(*(bound.symbols for bound in self.bounds))


@frozen
class Integral(Binder):
    pass


@frozen
class Bracket(Binder):
    """An antiderivative between two bounds."""


@frozen
class Subs(Binder):
    """The body at one value of the variable."""


@frozen
class Limit(Binder):
    """What the body tends to, as the variable nears the one bound."""


@frozen
class Sum(Binder):
    """Over the whole numbers from one bound to the other."""


@frozen
class Series(Binder):
    """The body expanded about the first bound, up to the power `order`, and taken at the second."""

    order: int

    def rebuilt(self, children: Sequence[Expr]) -> Expr:
        return Series(children[0], self.variable, tuple(children[1:]), self.order)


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


@frozen
class Relation:
    left: Expr
    right: Expr
    sign: str = "="  # or < <= > >= !=

    @cached
    def symbols(self) -> frozenset[str]:
        return self.left.symbols | self.right.symbols

    @property
    def size(self) -> int:
        return self.left.size + self.right.size

    @property
    def sides(self) -> tuple[Expr, Expr]:
        return self.left, self.right

    @property
    def subject(self) -> str:
        """The symbol that stands alone on its left, if any."""
        return self.left.name if isinstance(self.left, Sym) else ""

    def map(self, change: Callable[[Expr], Expr]) -> Relation:
        return Relation(change(self.left), change(self.right), self.sign)

    def transform(self, change: Callable[[Expr], Expr]) -> Relation:
        """Apply `change` to every node of both sides, leaves first."""
        return self.map(lambda side: transform(side, change))

    def has(self, *kinds: type[Expr]) -> bool:
        return self.left.has(*kinds) or self.right.has(*kinds)

    def walk(self) -> Iterator[Expr]:
        return chain((self.left,), self.left.descendants, (self.right,), self.right.descendants)

    def flipped(self) -> Relation:
        return Relation(self.right, self.left, self.sign.translate(str.maketrans("<>", "><")))

    def negated(self) -> Relation:
        opposite = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "!=": "="}
        return Relation(self.left, self.right, opposite[self.sign])


ZERO, ONE, TWO = (Num(Fraction(n)) for n in range(3))
PI, INFINITY = Const("pi"), Const("oo")


def number(value: int | Fraction) -> Expr:
    return Neg(Num(Fraction(-value))) if value < 0 else Num(Fraction(value))


def neg(expr: Expr) -> Expr:
    return expr.operand if isinstance(expr, Neg) else expr if expr == ZERO else Neg(expr)


def add(terms: Iterable[Expr]) -> Expr:
    flat = tuple(part for term in terms for part in summands(term))
    return Add(flat) if len(flat) > 1 else flat[0] if flat else ZERO


def mul(factors: Iterable[Expr]) -> Expr:
    flat = tuple(
        part for factor in factors for part in (factor.factors if isinstance(factor, Mul) else (factor,))
    )
    return Mul(flat) if len(flat) > 1 else flat[0] if flat else ONE


def subtract(left: Expr, right: Expr) -> Expr:
    return add((left, neg(right)))


def call(name: str, *arguments: Expr) -> Expr:
    return Call(name, arguments)


def arguments_of(node: Apply) -> tuple[Expr, ...]:
    return node.argument.coordinates if isinstance(node.argument, Point) else (node.argument,)


def summands(expr: Expr) -> tuple[Expr, ...]:
    return expr.terms if isinstance(expr, Add) else (expr,)


def unsigned(expr: Expr) -> Expr:
    return expr.operand if isinstance(expr, Neg) else expr


def walk(expr: Expr) -> Iterator[Expr]:
    """Every node, in reading order."""
    return chain((expr,), expr.descendants)


def walk_through(children: Callable[[Expr], Sequence[Expr]], *exprs: Expr) -> Iterator[Expr]:
    """In reading order, going down from each node only to the `children` that are picked for it."""
    stack = list(exprs[::-1])
    while stack:
        yield (node := stack.pop())
        stack += children(node)[::-1]


def names_of(nodes: Iterable[Expr]) -> set[str]:
    """Those of the symbols and of the problem's functions among them."""
    return {node.name for node in nodes if isinstance(node, Sym | Apply)}


def numerical_in(*parts: Expr) -> list[Numerical]:
    return [node for part in parts for node in _numerical(part)]


@lru_cache(maxsize=4096)
def _numerical(expr: Expr) -> tuple[Numerical, ...]:
    """Each variant of a problem asks this of the same formulas."""
    return tuple(node for node in walk(expr) if isinstance(node, Numerical))


def symbols_in_order(*parts: Expr | Relation) -> list[str]:
    names: dict[str, None] = {}
    for part in parts:
        nodes, free = part.walk() if isinstance(part, Relation) else walk(part), part.symbols
        names |= {node.name: None for node in nodes if type(node) is Sym and node.name in free}
    return list(names)


def transform(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """Apply `change` to every node, leaves first."""
    children = expr.children
    return change(expr.rebuilt([transform(child, change) for child in children]) if children else expr)


def replace(expr: Expr, nodes: Mapping[Expr, Expr]) -> Expr:
    """Put expressions in the place of whole nodes, leaves first."""
    return transform(expr, lambda node: nodes.get(node, node))


def replace_in(relation: Relation, nodes: Mapping[Expr, Expr]) -> Relation:
    return relation.map(lambda side: replace(side, nodes))


def substitute(expr: Expr, values: Mapping[str, Expr]) -> Expr:
    """Put expressions in the place of free symbols, all at once."""
    if values.keys().isdisjoint(expr.symbols):
        return expr
    if isinstance(expr, Sym):
        return values[expr.name]
    if isinstance(expr, Binder):
        inner = {name: values[name] for name in expr.body.symbols - {expr.variable} if name in values}
        return expr.rebuilt([substitute(expr.body, inner), *(substitute(b, values) for b in expr.bounds)])
    if isinstance(expr, Derivative) and expr.variable in values:
        point = values[expr.variable]
        others = {name: values[name] for name in expr.symbols - {expr.variable} if name in values}
        return Subs(substitute(expr, others), expr.variable, (point,))
    return expr.rebuilt([substitute(child, values) for child in expr.children])


def substitute_in(relation: Relation, values: Mapping[str, Expr]) -> Relation:
    return relation.map(lambda side: substitute(side, values))


def explicit(relation: Relation) -> tuple[str, Expr] | None:
    """The symbol and its formula, if the equation is already solved for one."""
    for lone, other in ((relation.left, relation.right), (relation.right, relation.left)):
        if isinstance(lone, Sym) and lone.name not in other.symbols:
            return lone.name, other
    return None


def formula_for(relation: Relation, unknown: str) -> Expr | None:
    found = explicit(relation.flipped() if relation.right == Sym(unknown) else relation)
    return found[1] if found and found[0] == unknown else None
