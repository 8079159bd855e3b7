"""Match the numbers put into a formula, one by one, with those that were stated."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from derive._check.judging import tolerances
from derive._check.judging.findings import Amount, Finding, Lines, Slot
from derive._check.judging.knowledge import Value
from derive._check.judging.rounding import Estimate
from derive._check.judging.step import ChainStep
from derive._check.reading.chains import Chain
from derive._check.reading.nodes import Numeral, bare, figures, lone_figure, unit_of, units
from derive._math import tree
from derive._math.dimension import Dimension
from derive._math.tree import Expr


class StatedQuantity(NamedTuple):
    """One figure with its unit, whatever its sign."""

    figure: Numeral
    unit: str
    si: float
    dimension: Dimension
    start: int = 0  # in the text

    @staticmethod
    def of(expr: Expr, start: int = 0) -> StatedQuantity | None:
        whole, figure = unit_of(expr), lone_figure(expr)
        if not (whole and whole.unit and figure and figure.value):
            return None
        return StatedQuantity(
            figure, whole.text, float(figure.value) * whole.unit.scale, whole.unit.dimension, start
        )

    @property
    def amount(self) -> Amount:
        return Amount(float(self.figure.value), self.unit, 12)

    def is_worth(self, other: StatedQuantity, tolerance: float = tolerances.ROUNDED_DATA) -> bool:
        return self.dimension == other.dimension and math.isclose(self.si, other.si, rel_tol=tolerance)

    def rounds(self, other: StatedQuantity) -> bool:
        """Whether it may stand for the other in a sentence."""
        last_digit = min(0.35, self.figure.step / float(self.figure.value))
        return self.is_worth(other, max(tolerances.IN_WORDS, last_digit))

    def is_like(self, other: StatedQuantity) -> bool:
        """Degrees of two scales are not compared."""
        return self.dimension == other.dimension and (
            self.unit == other.unit or "°" not in self.unit + other.unit
        )

    def has_the_digits_of(self, other: StatedQuantity) -> bool:
        decades = math.log10(self.figure.value / other.figure.value)
        return len(other.figure.digits) > 1 and abs(decades - round(decades)) < 0.012


def quantities_in(chains: Sequence[Chain]) -> list[StatedQuantity]:
    """All that stand alone: in the prose, in a table, or as a side."""
    sides = {s.start: s for chain in chains for s in (*chain.mentions, *chain.sides, *chain.afterwards)}
    return [
        found for at, side in sides.items() for r in side.readings[:1] if (found := StatedQuantity.of(r, at))
    ]


def miscopied(
    step: ChainStep, stated: Sequence[StatedQuantity], line_of: Callable[[int], int]
) -> Finding | None:
    """A quantity stated nowhere, in the place of one with the same digits: swapped, or under another unit."""
    start, side = step.chain.sides[step.index + 1].start, step.written.right
    nodes = [*([] if step.index else units(step.written.left)), *([] if lone_figure(side) else units(side))]
    put_in = [found for node in nodes if (found := StatedQuantity.of(node))]
    for new in put_in if step.equation.symbols else ():
        if any(new.is_worth(other) for other in stated):
            continue
        for old in [other for other in stated if other.start < start][:-30:-1]:
            digits, own = old.figure.digits.rstrip("0"), new.figure.digits.rstrip("0")
            swapped = old.unit == new.unit and sorted(digits) == sorted(own) and len(own) > 2
            unconverted = old.figure.value == new.figure.value and len(own) > 1
            if (
                (swapped or unconverted)
                and old.dimension == new.dimension
                and not any(map(old.is_worth, put_in))
            ):
                slots: dict[str, Slot] = {"datum": old.amount, "written": new.amount}
                lines = Lines.of([line_of(old.start)])
                return Finding("wrong", "substitution", "not_stated", slots | {"lines": lines})
    return None


class _Unlike(Exception):
    pass


def appears(value: Value | float, side: Expr) -> bool:
    """Whether the side has a figure with these digits, rounded or not, under any power of ten."""
    numbers = (value.si.value, *value.forms) if isinstance(value, Value) else (value,)
    shown = figures(side)
    found = any(_same_digits(abs(number), figure) for number in numbers for figure in shown)
    computed = isinstance(value, Value) and value.computed and value.si
    near = bool(computed and any(not computed.gap(Estimate.exact(float(figure.shown))) for figure in shown))
    return found or near or (isinstance(value, Value) and 0 in numbers)  # a zero is left out


def digits_of(number: float) -> str:
    return f"{abs(number):.6e}"[:8].replace(".", "").rstrip("0")


def resembles(value: Value, side: Expr) -> bool:
    """Whether the side has a figure that is the value miscopied: digits swapped, or one of three changed."""
    pairs = ((digits_of(form), figure.digits.rstrip("0")) for form in value.forms for figure in figures(side))
    return any(
        sorted(own) == sorted(other) or (len(own) > 2 and sum(map(str.__ne__, own, other)) == 1)
        for own, other in pairs
        if len(own) == len(other) > 1
    )


def _same_digits(number: float, figure: Numeral) -> bool:
    shown = float(figure.shown)
    if not number or not shown:
        return number == shown
    scaled = number / 10.0 ** round(math.log10(number) - math.log10(shown))
    return (
        abs(scaled - shown) <= min(figure.step * 0.999, tolerances.ROUNDED_DATA * shown)
        or abs(scaled / shown - 1) < 0.003
    )


def misplaced(formula: Expr, numbers: Expr, values: Mapping[str, Value]) -> tuple[str, Numeral] | None:
    """The one symbol in whose place stands a number that is not its value, if the two have the same shape."""
    try:
        pairs = dict.fromkeys(_pairs(formula, bare(numbers)))
    except _Unlike:  # whatever the shape, digits may be swapped
        known = sorted(formula.symbols & values.keys())
        pairs = {
            (name, figure): None
            for name in known
            for figure in figures(numbers)
            if resembles(values[name], figure)
        }
    found = [
        (name, figure)
        for name, part in pairs
        if name in values and (figure := lone_figure(part)) and not appears(values[name], numbers)
    ]
    return found[0] if len(found) == 1 else None


def _pairs(formula: Expr, numbers: Expr) -> Iterator[tuple[str, Expr]]:
    if isinstance(formula, tree.Sym):
        yield formula.name, numbers
    elif not formula.symbols:
        same = figures(formula) == figures(numbers) or formula == tree.PI
        if not same:
            raise _Unlike
    elif isinstance(formula, tree.Mul | tree.Div):
        for level in (0, 1):
            yield from _zipped(_factors(formula)[level], _factors(numbers)[level])
    elif type(formula) is type(numbers):
        yield from _zipped(list(formula.children), list(numbers.children))
    else:
        raise _Unlike


def _zipped(formulas: list[Expr], numbers: list[Expr]) -> Iterator[tuple[str, Expr]]:
    if len(formulas) != len(numbers):
        raise _Unlike
    for pair in zip(formulas, numbers, strict=True):
        yield from _pairs(*pair)


def _factors(expr: Expr) -> tuple[list[Expr], list[Expr]]:
    """Those above the bar, and those below."""
    if isinstance(expr, tree.Mul):
        parts = [_factors(factor) for factor in expr.factors]
        return [f for above, _ in parts for f in above], [f for _, below in parts for f in below]
    if isinstance(expr, tree.Div):
        top, bottom = _factors(expr.numerator), _factors(expr.denominator)
        return top[0] + bottom[1], top[1] + bottom[0]
    return [expr], []
