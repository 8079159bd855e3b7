"""An expression in vectors or complex numbers, as its real parts."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce

from derive._errors import Refusal
from derive._math import tree
from derive._math.algebra.signs import Signs, sign
from derive._math.algebra.strike import strike
from derive._math.algebra.terms import rational, tidy
from derive._math.functions import FUNCTIONS
from derive._math.operators import AXES, OPERATORS
from derive._math.parser import formula
from derive._math.text import to_text
from derive._math.tree import ONE, ZERO, Apply, Call, Div, Expr, Operation, Relation, Sym, call
from derive._problem.lowering.complexes import is_imaginary_unit
from derive._problem.model import Whole

Parts = tuple[Expr, ...]  # one for a real number, two for a complex one, three for a vector
_HIGHEST_EXPANDED = 4  # beyond this power, the polar form is shorter
_PARTS = {"real": ("a",), "complex": ("re(a)", "im(a)"), "vector": ("a.x", "a.y", "a.z")}


@dataclass
class Components:
    wholes: Mapping[str, Whole]
    values: Mapping[str, Expr]  # of the parts that are null, or that go by another name
    signs: Signs
    sizes: dict[str, Operation | Call] = field(default_factory=dict)  # the norms, moduli and arguments met

    def __call__(self, expr: Expr) -> Parts:
        parts = self._parts(expr)
        return parts if parts == (expr,) else tuple(map(strike, parts))

    def equations(self, relation: Relation) -> list[Relation]:
        """One for each part; complex denominators are cleared first."""
        (top, below), (other, under) = map(self._fraction, relation.sides)
        left, right = strike(tree.mul((top, under))), strike(tree.mul((other, below)))
        if (top, other) == relation.sides:
            left, right = relation.sides
        return [
            Relation(one, two, relation.sign)
            for one, two in zip(*_padded([self(left), self(right)]), strict=True)
        ]

    def size(self, node: Operation | Call) -> Expr:
        """The formula of a norm, a modulus or an argument."""
        operand = node.arguments[0]
        if node.name == "abs":
            return strike(self._modulus(operand, self(operand)))
        if node.name == "norm":
            return _length(self(operand))
        top, below = self._fraction(operand)
        x, y = map(tidy, _padded([self(tree.mul((top, Operation("conj", (below,))))), (ZERO, ZERO)])[0])
        return call("atan", tidy(Div(y, x))) if sign(x, self.signs) > 0 else call("atan2", y, x)

    def _parts(self, expr: Expr) -> Parts:
        if isinstance(expr, Sym | Apply):
            return self._symbol(expr)
        if not expr.children:
            return (ZERO, ONE) if is_imaginary_unit(expr) else (expr,)
        operands = [self(child) for child in expr.children]
        if isinstance(expr, Operation) or (isinstance(expr, Call) and expr.name == "abs"):
            return self._operation(expr, operands)
        if all(len(operand) == 1 for operand in operands):
            reals = tuple(operand[0] for operand in operands)
            return (expr if reals == expr.children else expr.rebuilt(reals),)
        match expr:
            case tree.Add() | tree.Neg():
                return tuple(expr.rebuilt(row) for row in zip(*_padded(operands), strict=True))
            case tree.Mul():
                return reduce(_product, operands)
            case Div():
                return _quotient(*operands)
            case tree.Pow(_, exponent):
                return _power(operands[0], operands[1], exponent)
            case Call("sqrt"):
                return _power(operands[0], (Div(ONE, tree.TWO),), Div(ONE, tree.TWO))
            case Call(name, (_,)) if FUNCTIONS[name].complex_parts:
                return _function(name, operands[0])
            case tree.Derivative() | tree.Binder() if all(len(bound) == 1 for bound in operands[1:]):
                bounds = [bound[0] for bound in operands[1:]]
                return tuple(ZERO if part == ZERO else expr.rebuilt([part, *bounds]) for part in operands[0])
        raise Refusal(
            f"{to_text(expr)} is only computed on real numbers. Take re, im or abs of what it holds."
        )

    def _symbol(self, node: Sym | Apply) -> Parts:
        points = [self(child) for child in node.children]
        if any(len(point) > 1 for point in points):
            raise Refusal(f"{to_text(node)} needs a formula for {node.name}, since its argument is complex.")
        owner, _, axis = node.name.partition(".")
        if axis and owner in self.wholes:
            _place_of(axis, self.wholes[owner].axes)
        whole = self.wholes.get(node.name)
        names = [whole.parts.get(axis, "") for axis in whole.axes] if whole else [node.name]
        real = node.rebuilt([point[0] for point in points])
        assert isinstance(real, Sym | Apply)
        return tuple(self.values.get(name) or replace(real, name=name) if name else ZERO for name in names)

    def _operation(self, node: Operation | Call, operands: Sequence[Parts]) -> Parts:
        first = node.arguments[0]
        if node.name == "abs" and len(operands[0]) == 1:
            return (call("abs", *operands[0]),)
        if node.name in ("norm", "abs", "arg"):
            if isinstance(first, Sym) and first.name in self.wholes:
                self.sizes[to_text(node)] = node
                return (Sym(to_text(node)),)
            return (self.size(node),)
        assert isinstance(node, Operation)
        operator = OPERATORS[node.name]
        if node.name in AXES:
            return (_padded([operands[0], (ZERO,) * 3])[0][_place_of(node.name, node.axes)],)
        slots: dict[Expr, Expr] = {Sym("c"): ZERO}
        for letter, parts in zip("abc", operands, strict=False):
            if len(parts) == 2 and operator.takes != "complex":
                raise _complex_vector()
            names = [formula(text.replace("a", letter)) for text in _PARTS[operator.takes]]
            slots |= dict(zip(names, (*parts, ZERO, ZERO), strict=False))
        parts = tuple(tree.replace(formula(text), slots) for text in operator.gives)
        return tuple(map(tidy, parts)) if len(operands) == 2 and operands[0] == operands[1] else parts  # v·v

    def _modulus(self, expr: Expr, parts: Parts) -> Expr:
        """That of a product is the product of the moduli."""
        top, below = self._fraction(expr)
        if below != ONE:
            return Div(self._modulus(top, self(top)), self._modulus(below, self(below)))
        match expr:
            case tree.Mul() | Div():
                return expr.rebuilt([self._modulus(child, self(child)) for child in expr.children])
            case tree.Neg(inner) | Operation("conj", (inner,)):
                return self._modulus(inner, self(inner))
            case tree.Pow(base, exponent) if len(self(exponent)) == 1:
                return tree.Pow(self._modulus(base, self(base)), *self(exponent))
            case Call("exp", (exponent,)):
                return call("exp", self(exponent)[0])
        match length := _length(parts):
            case Call("abs", (inner,)) if known := sign(inner, self.signs):
                return inner if known > 0 else tree.neg(inner)
        return length

    def _fraction(self, expr: Expr) -> tuple[Expr, Expr]:
        """A numerator, and a denominator that is 1 unless it has both a real and an imaginary part."""
        if len(self(expr)) != 2 or not isinstance(expr, tree.Neg | tree.Mul | Div | tree.Add):
            return expr, ONE
        tops, belows = zip(*map(self._fraction, expr.children), strict=True)
        if isinstance(expr, Div):
            if len(divisor := self(tops[1])) == 2 and ZERO not in divisor:
                return strike(tree.mul((tops[0], belows[1]))), strike(tree.mul((belows[0], tops[1])))
            return strike(Div(tree.mul((tops[0], belows[1])), tops[1])), belows[0]
        if isinstance(expr, tree.Add):
            distinct = [below for below in dict.fromkeys(belows) if below != ONE]
            terms = (
                tree.mul((top, *(d for d in distinct if d != own)))
                for top, own in zip(tops, belows, strict=True)
            )
            return strike(tree.add(terms)), tree.mul(distinct)
        return expr.rebuilt(tops), strike(tree.mul(belows))


def _place_of(axis: str, axes: Sequence[str]) -> int:
    if axis not in axes:
        raise Refusal(f"there is no axis {axis}: the components are {', '.join(axes)}.")
    return axes.index(axis)


def _complex_vector() -> Refusal:
    return Refusal("a vector has real components. Write one complex equation for each axis.")


def _padded(operands: Sequence[Parts]) -> list[Parts]:
    """A real number beside complex ones has no imaginary part, and 0 beside vectors is the null vector."""
    most = max(map(len, operands))
    return [(*parts, *(ZERO,) * (most - len(parts))) for parts in operands]


def _length(parts: Parts) -> Expr:
    sizes = [tree.unsigned(part) for part in parts if part != ZERO]
    if len(sizes) < 2:
        return call("abs", *sizes) if sizes else ZERO
    return call("sqrt", strike(tree.add(tree.Pow(size, tree.TWO) for size in sizes)))


def _product(first: Parts, second: Parts) -> Parts:
    if 1 in (len(first), len(second)):
        return tuple(strike(tree.mul((one, other))) for one in first for other in second)
    if 3 in (len(first), len(second)):
        raise _complex_vector()
    (a, b), (c, d) = first, second
    real = tree.subtract(tree.mul((a, c)), tree.mul((b, d)))
    return strike(real), strike(tree.add((tree.mul((a, d)), tree.mul((b, c)))))


def _quotient(top: Parts, below: Parts) -> Parts:
    if len(below) == 2:
        x, y = below
        if x == ZERO:
            top, below = _product(top, (ZERO, tree.neg(ONE))), (y,)
        elif y == ZERO:
            below = (x,)
        else:
            top, below = _product(top, (x, tree.neg(y))), (formula("x^2 + y^2", *map(tree.unsigned, below)),)
    return tuple(Div(part, below[0]) for part in top)


def _function(name: str, point: Parts) -> Parts:
    return tuple(formula(text, *_padded([point, (ZERO, ZERO)])[0]) for text in FUNCTIONS[name].complex_parts)


def _power(base: Parts, power: Parts, exponent: Expr) -> Parts:
    if len(power) == 2:
        logarithm = _function("ln", base) if len(base) == 2 else (call("ln", *base),)
        return _function("exp", _product(power, logarithm))
    whole = rational(exponent)
    if whole and whole.denominator == 1 and abs(whole) <= _HIGHEST_EXPANDED:
        raised = tuple(map(tidy, reduce(_product, [base] * abs(whole.numerator))))
        return raised if whole > 0 else _quotient((ONE,), raised)
    size, angle = tree.Pow(_length(base), *power), tree.mul((*power, call("atan2", *base[::-1])))
    return tuple(tree.mul((size, call(name, angle))) for name in ("cos", "sin"))
