"""The normal form: a sum of terms, each a coefficient times powers, in order of first appearance."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterable
from fractions import Fraction
from functools import lru_cache, reduce
from itertools import compress, product

from derive._math import tree
from derive._math.frozen import cached, frozen
from derive._math.functions import FUNCTIONS
from derive._math.parser import formula
from derive._math.text import as_decimal, to_text
from derive._math.tree import ONE, ZERO, Add, Call, Div, Expr, Mul, Neg, Num, Pow, Relation

Factor = tuple[Expr, Fraction]
HALF, UNIT = Fraction(1, 2), Fraction(1)
_MOST_TERMS = 20_000
_CLOSED = (Mul, Div, Neg, Num, Pow)
_remembered = lru_cache(maxsize=100_000)


class Unwieldy(ArithmeticError):
    """The expression grows beyond anything that a sheet could show."""


@frozen
class Term:
    coefficient: Fraction = UNIT
    factors: tuple[Factor, ...] = ()

    @cached
    def key(self) -> frozenset[Hashable]:
        """Equal for like terms."""
        return frozenset(map(factor_key, self.factors))

    @cached
    def symbols(self) -> frozenset[str]:
        return frozenset().union(*(base.symbols for base, _ in self.factors))

    def __neg__(self) -> Term:
        opposite = Term(-self.coefficient, self.factors)
        opposite.__dict__.update(
            {name: known for name, known in self.__dict__.items() if name in ("key", "symbols")}
        )
        return opposite

    def __mul__(self, other: Term) -> Term:
        if not other.factors and other.coefficient == 1 and self.coefficient:
            return self  # with all that it has cached
        coefficient = _times(self.coefficient, other.coefficient)
        if not coefficient or not other.factors or not self.factors:
            return Term(coefficient, self.factors + other.factors if coefficient else ())
        merged = {key(base): (base, power) for base, power in self.factors}
        for base, power in other.factors:
            slot = key(base)
            is_new_sum = isinstance(base, Add) and slot not in merged and power.denominator == 1
            if is_new_sum and any(isinstance(known, frozenset) for known in merged):  # the key of a sum
                opposite = _sum_key(-term for term in terms(base))
                if opposite in merged:
                    slot, coefficient = opposite, coefficient * (-1) ** (power.numerator % 2)
            merged[slot] = (merged[slot][0], merged[slot][1] + power) if slot in merged else (base, power)
        return _settled(coefficient, merged.values())

    def __truediv__(self, other: Term) -> Term:
        return self * other.inverse

    @cached
    def inverse(self) -> Term:
        return self ** Fraction(-1)

    def __pow__(self, power: Fraction) -> Term:
        if power.denominator == 1:
            digits = self.coefficient.numerator.bit_length() + self.coefficient.denominator.bit_length() - 2
            if digits * abs(power) > 3000:
                raise Unwieldy
            return _settled(
                self.coefficient**power.numerator, ((b, _times(own, power)) for b, own in self.factors)
            )
        if not self.factors and (exact := exact_power(self.coefficient, power)) is not None:
            return Term(exact)
        # The root of an even power is not its base unless the sign is known.
        if self.coefficient == 1 and len(self.factors) == 1 and self.factors[0][1].numerator % 2:
            return _settled(UNIT, [(self.factors[0][0], self.factors[0][1] * power)])
        return Term(UNIT, ((build([self]), power),))

    def split(self, names: Collection[str]) -> tuple[Term, Term]:
        """The part free of `names`, with the coefficient, and the part that depends on them."""
        if not any(name in names for name in self.symbols):
            return self, _ONE
        holds = [any(name in names for name in base.symbols) for base, _ in self.factors]
        free = tuple(factor for factor, bound in zip(self.factors, holds, strict=True) if not bound)
        return Term(self.coefficient, free), Term(UNIT, tuple(compress(self.factors, holds)))

    @cached
    def built(self) -> Expr:
        return _monomial(self)


_ONE = Term()


def _times(first: Fraction, second: Fraction) -> Fraction:
    """Most coefficients and powers are UNIT itself, and fractions are slow."""
    return second if first is UNIT else first if second is UNIT else first * second


def factor_key(factor: Factor) -> Hashable:
    # Hashing a Fraction takes a modular inverse, and this is the hottest line of the algebra.
    return key(factor[0]), factor[1].as_integer_ratio()


def _settled(coefficient: Fraction, factors: Iterable[Factor]) -> Term:
    """Drop null powers, and open the products and numbers that are no longer under a root."""
    kept: list[Factor] = []
    opened: list[Term] = []
    for base, power in factors:
        closed = isinstance(base, _CLOSED) or (isinstance(base, Call) and base.name == "sqrt")
        if closed and power and power.denominator == 1 and term(base).factors != ((base, UNIT),):
            opened.append(term(base) ** power)
        elif power:
            kept.append((base, power))
    return reduce(Term.__mul__, opened, Term(coefficient, tuple(kept) if coefficient else ()))


def exact_power(value: Fraction, power: Fraction) -> Fraction | None:
    if value < 0 or power.denominator > 12 or max(value.numerator, value.denominator) > 10**15:
        return None
    root = Fraction(*(round(part ** (1 / power.denominator)) for part in value.as_integer_ratio()))
    return root**power.numerator if root**power.denominator == value else None


def _sum_key(parts: Iterable[Term]) -> Hashable:
    return frozenset((part.key, part.coefficient.as_integer_ratio()) for part in parts)


@_remembered
def key(expr: Expr) -> Hashable:
    """Equal for expressions that differ only in the order of their terms and factors."""
    if not expr.children:
        return expr
    parts = terms(expr)
    if len(parts) != 1 or parts[0].coefficient != 1 or [power for _, power in parts[0].factors] != [1]:
        return _sum_key(parts)
    base = parts[0].factors[0][0]
    return (base.rebuilt([ZERO] * len(base.children)), *map(key, base.children)) if base.children else base


@_remembered
def terms(expr: Expr) -> tuple[Term, ...]:
    """Like terms merged; brackets are opened only where no factor stands before them."""
    match expr:
        case Add(parts):
            return merge(term for part in parts for term in terms(part))
        case Neg(operand):
            return tuple(-term for term in terms(operand))
    return opened(_product(expr))


def opened(single: Term) -> tuple[Term, ...]:
    match single:
        case Term(coefficient, ((Add() as inner, 1),)) if abs(coefficient) == 1:
            return tuple(Term(coefficient) * part for part in terms(inner))
    return (single,) if single.coefficient else ()


def merge(parts: Iterable[Term]) -> tuple[Term, ...]:
    merged: dict[Hashable, Term] = {}
    for part in parts:
        first = merged.get(part.key)
        merged[part.key] = Term(first.coefficient + part.coefficient, first.factors) if first else part
    return tuple(part for part in merged.values() if part.coefficient)


def term(expr: Expr) -> Term:
    """The whole expression as one term: a sum becomes a factor."""
    return as_term(terms(expr))


def as_term(parts: Collection[Term]) -> Term:
    if len(parts) < 2:
        return next(iter(parts), Term(Fraction(0)))
    if all(part.coefficient < 0 for part in parts):
        return Term(-UNIT, ((build([-part for part in parts]), UNIT),))
    return Term(UNIT, ((build(parts), UNIT),))


def _product(expr: Expr) -> Term:
    match expr:
        # A measured number, as 2.51 or 2300, stays in sight instead of melting into a fraction.
        case Num(value) if (value.denominator in (1, 2, 4) and value < 1000) or as_decimal(value) is None:
            return Term(value)
        case Mul(factors):
            return reduce(Term.__mul__, map(term, factors))
        case Div(numerator, denominator):
            return term(numerator) / term(denominator)
        case Pow(base, exponent) if (power := rational(exponent)) is not None:
            return term(base) ** power
        case Call("sqrt", (radicand,)):
            return term(radicand) ** HALF
    if not expr.children:
        return Term(UNIT, ((expr, UNIT),))
    node = expr.rebuilt([tidy(child) for child in expr.children])
    folded = fold_call(node) if isinstance(node, Call) else node
    if isinstance(node, Pow) and (node.base == ONE or rational(node.exponent) is not None):
        return Term() if node.base == ONE else _product(node)
    return Term(UNIT, ((node, UNIT),)) if folded == node else term(folded)


def rational(expr: Expr) -> Fraction | None:
    """The exact value of an arithmetic of plain numbers."""
    if isinstance(expr, Num):
        return expr.value
    if expr.symbols or not isinstance(expr, Neg | Add | Mul | Div):
        return None
    values = [value for child in expr.children if (value := rational(child)) is not None]
    if len(values) < len(expr.children):
        return None
    if isinstance(expr, Div):
        return values[0] / values[1]
    return (
        -values[0]
        if isinstance(expr, Neg)
        else reduce(Fraction.__mul__ if isinstance(expr, Mul) else Fraction.__add__, values)
    )


def fold_call(node: Call) -> Expr:
    match node.name, node.arguments:
        case (name, (point,)) if not point.symbols and (exact := FUNCTIONS[name].exact.get(to_text(point))):
            return formula(exact)
        case ("sin" | "cos" as name, (point,)) if not point.symbols and (turned := _within_a_turn(point)):
            return fold_call(Call(name, (turned,)))
        case ("exp", (Call("ln", (inner,)),)) | ("ln", (Call("exp", (inner,)),)):
            return inner
        case ("sin" | "cos" | "tan" as name, (Call(undone, (inner,)),)) if undone == f"a{name}":
            return inner
        case ("log", (inner,)):
            return fold_call(Call("ln", (inner,)))
    return node


def _within_a_turn(angle: Expr) -> Expr | None:
    """`pi` for `3 pi`; None if it is no multiple of pi beyond a turn."""
    single = term(angle)
    beyond = single.factors == ((tree.PI, UNIT),) and abs(single.coefficient) >= 2
    return build([Term(single.coefficient % 2, single.factors)]) if beyond else None


def difference(relation: Relation) -> tuple[Term, ...]:
    return merge([*terms(relation.left), *(-part for part in terms(relation.right))])


def expand(parts: Iterable[Term], names: Collection[str] | None = None) -> tuple[Term, ...]:
    """Open the brackets that hold one of `names`, or all of them."""
    result: list[Term] = []
    for part in parts:
        if not any(isinstance(base, Add) for base, _ in part.factors):
            result.append(part)
            continue
        choices: list[tuple[Term, ...]] = []
        count = 1
        for base, power in part.factors:
            wanted = names is None or any(name in names for name in base.symbols)
            if isinstance(base, Add) and wanted and power.denominator == 1 and 0 < power <= 6:
                choices += [expand(terms(base), names)] * power.numerator
                count *= len(choices[-1]) ** power.numerator
            else:
                choices.append((Term(UNIT, ((base, power),)),))
        if len(result) + count > _MOST_TERMS:
            raise Unwieldy
        result += [reduce(Term.__mul__, picked, Term(part.coefficient)) for picked in product(*choices)]
    return merge(result)


@_remembered
def tidy(expr: Expr) -> Expr:
    return build(terms(expr))


def build(parts: Iterable[Term]) -> Expr:
    """Back to a tree, led by a positive term if there is one."""
    ordered = [part for part in parts if part.coefficient]
    first = next((index for index, part in enumerate(ordered) if part.coefficient > 0), 0)
    if first:
        ordered.insert(0, ordered.pop(first))
    built = [part.built for part in ordered]
    return Add(tuple(built)) if len(built) > 1 else built[0] if built else ZERO


def _rank(factor: Factor) -> int:
    base, power = factor
    if power.denominator == 2 == 2 * abs(power.numerator) or not isinstance(
        base, Num | tree.Const | tree.Sym | tree.Apply | Add
    ):
        return 3 if isinstance(base, tree.Measure | tree.Derivative) else 5
    return (
        0
        if isinstance(base, Num)
        else 1
        if isinstance(base, tree.Const)
        else 4
        if isinstance(base, Add)
        else 2
    )


@_remembered
def _tall(expr: Expr) -> bool:
    return any(
        isinstance(node, tree.Binder | tree.Derivative | Div) and node.symbols for node in tree.walk(expr)
    )


def _monomial(single: Term) -> Expr:
    top, bottom = single.coefficient.as_integer_ratio()
    above: list[Expr] = [Num(Fraction(abs(top)))] if abs(top) != 1 else []
    below: list[Expr] = [Num(Fraction(bottom))] if bottom != 1 else []
    beside: list[Expr] = []
    for base, power in sorted(single.factors, key=_rank):
        if isinstance(base, Call) and base.name == "exp":
            beside.append(Call("exp", (build([Term(power) * term(base.arguments[0])]),)))
        elif power.numerator < 0:
            below.append(raised(base, -power))
        else:
            (beside if _tall(base) else above).append(raised(base, power))
    if any(map(_tall, below)):
        above, beside = above + beside, []
    body = tree.mul([Div(tree.mul(above), tree.mul(below)), *beside] if below else above + beside)
    return Neg(body) if top < 0 else body


def raised(base: Expr, power: Fraction) -> Expr:
    if power.numerator == 1 and power.denominator < 3:
        return base if power.denominator == 1 else Call("sqrt", (base,))
    if power.denominator == 1 or (power.denominator > 9 and as_decimal(power)):
        return Pow(base, Num(power))
    if power.denominator > 9 and as_decimal(1 / power):
        return Pow(base, Div(ONE, Num(1 / power)))
    for numerator in range(2, 10):
        if power.denominator > 9 and as_decimal(numerator / power):
            return Pow(base, Div(tree.number(numerator), Num(numerator / power)))
    return Pow(base, Div(tree.number(power.numerator), tree.number(power.denominator)))


def scaled(coefficient: Expr, monomial: Expr) -> Expr:
    """The coefficient, whole, and then the monomial: `(R_1 + R_2) I`."""
    body = tree.mul(factor for factor in (tree.unsigned(coefficient), monomial) if factor != ONE)
    return tree.neg(body) if isinstance(coefficient, Neg) else body
