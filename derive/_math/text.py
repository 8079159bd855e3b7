"""Trees back to the equation language."""

from __future__ import annotations

from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from derive._math import tree
from derive._math.operators import AXES
from derive._math.tree import Expr, Relation

_SUM, _PRODUCT, _POWER, _ATOM = range(4)


def as_decimal(value: Fraction) -> Decimal | None:
    """The exact decimal, for the fractions that have one."""
    if 10**40 % value.denominator and 10**300 % value.denominator:
        return None
    return (Decimal(value.numerator) / value.denominator).normalize()


def decimal_text(number: Decimal, most_digits: int = 7) -> str:
    """In full, or with an exponent if it is tiny or has more than `most_digits` before the point."""
    return format(number, "f" if -5 < number.adjusted() < most_digits else "e")


@lru_cache(maxsize=50_000)
def to_text(expr: Expr | Relation) -> str:
    if isinstance(expr, Relation):
        return f"{to_text(expr.left)} {expr.sign} {to_text(expr.right)}"
    return _text(expr)[0]


def _inside(expr: Expr, level: int) -> str:
    text, own = _text(expr)
    return f"({text})" if own < level else text


def _text(expr: Expr) -> tuple[str, int]:
    match expr:
        case tree.Sym(name) | tree.Const(name):
            return name, _ATOM if "(" in name or " " not in name else _SUM
        case tree.Num(value):
            decimal = as_decimal(value)
            if decimal is None:
                return str(value), _PRODUCT
            return decimal_text(decimal, 12), _ATOM
        case tree.Measure(quantity):
            return f"{quantity.number} {quantity.unit.text}", _SUM
        case tree.Neg(operand):
            return f"-{_inside(operand, _PRODUCT)}", _SUM
        case tree.Add((first, *rest)):
            signed = (
                f"{'-' if isinstance(term, tree.Neg) else '+'} {_inside(tree.unsigned(term), _PRODUCT)}"
                for term in rest
            )
            return " ".join([to_text(first), *signed]), _SUM
        case tree.Mul(factors):
            return "*".join(_inside(factor, _PRODUCT) for factor in factors), _PRODUCT
        case tree.Div(numerator, denominator):
            return f"{_inside(numerator, _PRODUCT)}/{_inside(denominator, _POWER)}", _PRODUCT
        case tree.Pow(base, exponent):
            return f"{_inside(base, _ATOM)}^{_inside(exponent, _ATOM)}", _POWER
        case tree.Operation(name, (vector,)) if name in AXES:
            return f"{_inside(vector, _ATOM)}.{name}", _ATOM
        case tree.Call(name) | tree.Apply(name) | tree.Operation(name):
            return f"{name}({', '.join(map(to_text, expr.children))})", _ATOM
        case tree.Point(coordinates):
            return ", ".join(map(to_text, coordinates)), _SUM
        case tree.Struck(term):
            return f"cancel({to_text(term)})", _ATOM
        case tree.Derivative(body, variable, order):
            return f"diff({to_text(body)}, {variable}{f', {order}' if order > 1 else ''})", _ATOM
        case tree.Integral(body, variable, (low, high)):
            return f"integrate({to_text(body)}, ({variable}, {to_text(low)}, {to_text(high)}))", _ATOM
        case tree.Subs(body, variable, (point,)):
            return f"subs({to_text(body)}, {variable}, {to_text(point)})", _ATOM
        case tree.Limit(body, variable, (point,)):
            return f"limit({to_text(body)}, {variable}, {to_text(point)})", _ATOM
        case tree.Sum(body, variable, (low, high)):
            return f"sum({to_text(body)}, ({variable}, {to_text(low)}, {to_text(high)}))", _ATOM
        case tree.Series(body, variable, (point, at), order):
            whole = f"series({to_text(body)}, {variable}, {to_text(point)}, {order})"
            return whole if at == tree.Sym(variable) else f"subs({whole}, {variable}, {to_text(at)})", _ATOM
        case tree.Numerical():
            return _text(expr.written)
        case tree.Bracket(body, variable, (low, high)):
            return _text(tree.subtract(tree.Subs(body, variable, (high,)), tree.Subs(body, variable, (low,))))
    raise TypeError(f"cannot print {expr!r}")
