"""The value of an expression in vectors or complex numbers, computed whole.

It shares no rule with the lowering to real parts, so that it can vouch for it.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

from derive._math import tree
from derive._math.evaluate import Undefined, evaluate
from derive._math.tree import Expr, Operation, Relation, Sym

Vector = tuple[float, ...]
WholeValue = complex | Vector
_STEP = 1e-4  # of a central difference, as a share of the point

_OPERATORS: dict[str, Callable[..., WholeValue]] = {
    "vector": lambda *parts: (*(part.real for part in parts), 0.0)[:3],
    "dot": lambda a, b: sum(x * y for x, y in zip(a, b, strict=True)),
    "cross": lambda a, b: tuple(a[i - 2] * b[i - 1] - a[i - 1] * b[i - 2] for i in range(3)),
    "norm": lambda a: math.hypot(*a),
    "re": lambda z: z.real,
    "im": lambda z: z.imag,
    "arg": lambda z: cmath.phase(z + 0j),
    "conj": lambda z: z.conjugate(),
}


def size(value: WholeValue) -> float:
    return math.hypot(*value) if isinstance(value, tuple) else abs(value)


def total(first: WholeValue, second: WholeValue) -> WholeValue:
    if isinstance(first, tuple) and isinstance(second, tuple):
        return tuple(a + b for a, b in zip(first, second, strict=True))
    if not isinstance(first, tuple) and not isinstance(second, tuple):
        return first + second
    if 0 not in (first, second):
        raise Undefined("domain")
    return first or second


def product(first: WholeValue, second: WholeValue) -> WholeValue:
    if not isinstance(first, tuple):
        return product(second, first) if isinstance(second, tuple) else first * second
    if isinstance(second, tuple) or second.imag:
        raise Undefined("domain")
    return tuple(part * second.real for part in first)


def whole_value(
    expr: Expr, values: Mapping[str, WholeValue], formulas: Mapping[str, Relation] | None = None
) -> WholeValue:
    """`formulas` define functions. Raises Undefined, and KeyError for a symbol or a function with no value."""
    try:
        value: WholeValue = _value(expr, values, formulas or {})
    except (ZeroDivisionError, OverflowError, ValueError, TypeError, AttributeError):
        raise Undefined("domain") from None
    return value


def _value(expr: Expr, values: Mapping[str, WholeValue], formulas: Mapping[str, Relation]) -> Any:
    def at(body: Expr, variable: str, point: WholeValue) -> Any:
        return _value(body, {**values, variable: point}, formulas)

    match expr:
        case Sym(name):
            return values[name]
        case tree.Const() if expr not in (tree.PI, tree.INFINITY):
            return 1j
        case tree.Subs(body, variable, (point,)):
            return at(body, variable, _value(point, values, formulas))
        case tree.Derivative(body, variable, 1):
            middle = _value(Sym(variable), values, formulas)
            step = _STEP * abs(middle)
            return (at(body, variable, middle + step) - at(body, variable, middle - step)) / (2 * step)
        case tree.Binder() | tree.Derivative():
            raise Undefined("domain")
    operands = [_value(child, values, formulas) for child in expr.children]
    match expr:
        case tree.Apply(name):
            head, body = formulas[name].sides
            points = {
                variable: own
                for x, own in zip(head.children, operands, strict=True)
                for variable in x.symbols
            }
            return _value(body, {**values, **points}, formulas)
        case Operation(name, _, axes) if name in axes:
            return operands[0][axes.index(name)] if operands else tuple(float(axis == name) for axis in axes)
        case Operation(name):
            return _OPERATORS[name](*operands)
        case tree.Add():
            return reduce(total, operands)
        case tree.Mul() | tree.Neg():
            return reduce(product, [*operands, -1 if isinstance(expr, tree.Neg) else 1])
        case tree.Div():
            return product(operands[0], 1 / operands[1])
    if not any(isinstance(operand, complex | tuple) for operand in operands):
        names = [str(index) for index in range(len(operands))]
        return evaluate(expr.rebuilt(list(map(Sym, names))), dict(zip(names, operands, strict=True)))
    if isinstance(expr, tree.Call):
        point = operands[0] + 0j  # not -0, which lies on the other side of the cut
        return (
            size(point)
            if expr.name == "abs"
            else getattr(cmath, {"ln": "log"}.get(expr.name, expr.name))(point)
        )
    return (operands[0] + 0j) ** operands[1]
