"""The dimensions that a formula may have, by what its letters may stand for."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from fractions import Fraction
from functools import cache, lru_cache, reduce
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from derive._check.judging.dimensions import PURE_NUMBERS
from derive._check.reading.nodes import Dimensioned, Numeral, lone_figure, units
from derive._math import tree
from derive._math.dimension import Dimension
from derive._math.evaluate import Undefined, evaluate
from derive._math.functions import FUNCTIONS
from derive._math.tree import Expr, Relation, Sym
from derive._math.units import read_unit
from derive._yaml import read_yaml

Possible = frozenset[float] | None  # dimensions, each by its code; None for any

_PURE = frozenset([0.0])
_MOST_POSSIBLE = 2000
_MOST_CHOICES = 150
_CONSTANT = re.compile(r"[A-KQck](_\d|'+)?")
_NAME = re.compile(
    r"(?P<prefix>[ΔδΣd]?)(?P<letter>[^\W\d_]|Re)(?P<marks>(?:vec|bar|d?dot)*)(?P<index>[_(].*)?"
)
_PLAIN_INDEX = re.compile(r"_(\d+|[ifABxyz]|0[xyz]|max|min|tot|rad)$")


class _Mismatch(Exception):
    def __init__(self, parts: Sequence[Expr]) -> None:
        self.parts = parts


class _Spelling(NamedTuple):
    letter: str  # its key in the table
    family: str  # `v_1`, `v'` and `v̇` go by the dimension of `v`; `c_p` may not go by that of `c`
    marks: str = ""


@cache
def code_of(dimension: Dimension) -> float:
    """Codes add up as dimensions multiply, and hundreds of products are tried for one formula."""
    return float(sum(power * 64**rank for rank, power in enumerate(dimension.exponents)))


@cache
def _table() -> dict[str, str]:
    rows = read_yaml(Path(__file__).with_name("letters.yaml")).mapping("letters")
    return {letter: node.text("units") for letters, node in rows.items() for letter in letters.split()}


@lru_cache(maxsize=4096)
def _spelling(name: str) -> _Spelling:
    found = _NAME.fullmatch(name.replace("'", ""))
    if not found or name in _table():
        return _Spelling(name, name)
    family = found["prefix"] + found["letter"] + _PLAIN_INDEX.sub("", found["index"] or "")
    return _Spelling(found["letter"], family, found["marks"])


def family_of(name: str) -> str:
    return _spelling(name).family


@lru_cache(maxsize=4096)
def usual_meanings(name: str, rare_too: bool = True) -> tuple[float, ...]:
    common, _, rare = _table().get(_spelling(name).letter, "").partition("|")
    listed = (common + rare * rare_too).split()
    return tuple(0.0 if unit == "1" else code_of(read_unit(unit).dimension) for unit in listed)


class Meanings(NamedTuple):
    """What each family of symbols may stand for, and the `data`: numbers that have a unit elsewhere."""

    of_family: Callable[[str], Sequence[float]]
    data: Collection[Fraction]

    def possible(self, expr: Expr) -> Possible:
        try:
            return _Assignment(self, {}).of(expr)
        except _Mismatch:
            return None

    def unlike(self, claim: Relation) -> Sequence[Expr]:
        """Two parts that no choice of meanings makes alike, or one that none makes a pure number."""
        names = [node.name for node in claim.walk() if isinstance(node, Sym | tree.Apply)]
        names += [node.variable for node in claim.walk() if isinstance(node, tree.Derivative)]
        shared = [key for key, times in Counter(map(family_of, names)).items() if times > 1]
        waiting: list[dict[str, float]] = [{}]
        first: Sequence[Expr] = ()
        for _ in range(_MOST_CHOICES):
            chosen = waiting.pop()
            try:
                _Assignment(self, chosen).alike(claim.sides)
            except _Mismatch as mismatch:
                first = first or mismatch.parts
                if not waiting:
                    return first
                continue
            open_ = next((key for key in shared if key not in chosen and self.of_family(key)), None)
            if open_ is None:
                break
            waiting += [chosen | {open_: meaning} for meaning in reversed(self.of_family(open_))]
        return ()

    def is_tested(self, claim: Relation) -> bool:
        """Whether it has two terms whose dimensions can be told, and so could have been unlike."""
        sums = (tree.Add(claim.sides), *(node for node in claim.walk() if isinstance(node, tree.Add)))
        return any(sum(bool(term.symbols and self.possible(term)) for term in s.terms) > 1 for s in sums)


class _Assignment(NamedTuple):
    """The meanings, with one `chosen` for some families."""

    meanings: Meanings
    chosen: Mapping[str, float]

    def of(self, expr: Expr) -> Possible:
        match expr:
            case Sym(name):
                return self._of_symbol(name)
            case tree.Mul():
                return self._of_product(expr)
            case tree.Apply(name, argument):  # `u(m)` is an uncertainty
                uncertain = name in "uU" and isinstance(argument, Sym) and argument.name not in "txyzr"
                return None if uncertain else self._of_symbol(name)
            case Dimensioned(body):
                return frozenset([code_of(expr.unit.dimension)]) if expr.unit and lone_figure(body) else None
            case tree.Num(value):
                return _PURE if value and (value in PURE_NUMBERS or not isinstance(expr, Numeral)) else None
            case tree.Const() | tree.Neg() | tree.Bracket() | tree.Subs():
                return self.of(expr.children[0]) if expr.children else _PURE
            case tree.Add(terms):
                return self.alike([term for term in terms if not _may_be_a_constant(term)])
            case tree.Div(above, below):
                return _product(self.of(above), _raised(self.of(below), -1))
            case tree.Derivative(body, variable, order):
                return _product(self.of(body), _raised(self._of_symbol(variable), -order))
            case tree.Integral(body, variable):
                return _product(self.of(body), self._of_symbol(variable))
            case tree.Pow(
                Sym("dt" | "dx" | "dy" | "dz" | "dr")
            ):  # under a derivative that is read as a fraction
                return None
            case tree.Pow(base, exponent):
                return _raised(self.of(base), _exponent(exponent))
            case tree.Call(name, (argument, *_)) if FUNCTIONS[name].dimension in ("same", "root"):
                return _raised(self.of(argument), Fraction(1, 2) if name == "sqrt" else 1)
            case tree.Call(name, (argument,)):
                inside = self.of(argument)  # a hand writes `ln r` and `sin t`
                if inside and not inside & _PURE and len(argument.symbols) > 1 and not name.startswith("l"):
                    raise _Mismatch([argument])
                return _PURE
        return None

    def alike(self, parts: Sequence[Expr]) -> Possible:
        """A bare number takes the dimension of the terms beside it."""
        told = [(part, found) for part in parts if (part.symbols or units(part)) and (found := self.of(part))]
        common = told[0][1] if told else None
        for (last, _), (part, found) in pairwise(told):
            if not (common := found.intersection(common or ())):
                raise _Mismatch([last, part])
        return common

    def _of_symbol(self, name: str) -> Possible:
        letter, family, marks = _spelling(name)
        if "'" in name and letter in "fgxyuθ":  # it may be a derivative
            return None
        meanings = [self.chosen[family]] if family in self.chosen else self.meanings.of_family(family)
        if not (marks and meanings):
            return frozenset(meanings) or None
        rate = code_of(Dimension.of(s=-1)) * (marks.count("dot") + marks.count("ddot"))
        unit_vector = "vec" in marks and letter in "eijknruxyz"
        return frozenset([*(meaning + rate for meaning in meanings), *[0.0] * unit_vector])

    def _of_product(self, product: tree.Mul) -> Possible:
        match product.factors:
            case (Sym("f" | "g" | "h" | "F" | "G"), tree.Add()) | (Sym("f" | "g" | "h"), tree.Div()):
                return None  # it may be a function
        if Sym("d") in product.factors[:-1]:  # it may be a differential
            return None
        parts = [self.of(factor) for factor in product.factors]
        # In `4 g` or `3 t²`, the number may be a datum.
        numbers = {factor.value for factor in product.factors if isinstance(factor, Numeral)}
        stated = any(number in self.meanings.data for number in numbers - {2})
        if stated or len(numbers) > 1 or (numbers and product.symbols <= {"t", "x"}):
            return None
        return reduce(_product, parts)


def _may_be_a_constant(term: Expr) -> bool:
    """Of integration: a capital that stands alone, or `C_1 x`."""
    match tree.unsigned(term):
        case Sym(name):
            return term == Sym(name) and bool(_CONSTANT.fullmatch(name))
        case tree.Mul((Sym(name), factor)):
            return name[:2] in ("C_", "c_") and name[2:].isdigit() and factor.symbols < set("txyzr")
    return False


def _product(first: Possible, second: Possible) -> Possible:
    if not (first and second) or len(first) * len(second) > _MOST_POSSIBLE:
        return None
    return frozenset({one + other for one in first for other in second})


def _raised(base: Possible, power: Fraction | int | None) -> Possible:
    return frozenset(map(float(power).__mul__, base)) if base and power else None


def _exponent(exponent: Expr) -> Fraction | None:
    """An empirical power, or one with a symbol, tells nothing."""
    try:
        halves = 2 * evaluate(exponent, {})
    except (Undefined, KeyError, TypeError):
        return None
    return Fraction(int(halves), 2) if halves in range(-12, 13) else None
