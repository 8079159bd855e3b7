"""A chain of vectors or complex numbers becomes one chain for each part, which is then judged as any other."""

from __future__ import annotations

import cmath
import math
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from itertools import count as count_from

from derive._check.reading.chains import Chain, Side
from derive._check.reading.nodes import Dimensioned, Numeral, in_si, lone_figure, renamed
from derive._check.reading.tokens import MARK, OPAQUE
from derive._check.with_problem.reference import Reference
from derive._check.with_problem.wholes.marking import Marker
from derive._check.with_problem.wholes.reading import WholeReader
from derive._errors import Refusal
from derive._math import tree
from derive._math.algebra.terms import Unwieldy
from derive._math.dimension import DIMENSIONLESS
from derive._math.evaluate import Undefined, evaluate
from derive._math.operators import Shape
from derive._math.text import to_text
from derive._math.tree import ZERO, Expr, Sym
from derive._math.units import si_unit
from derive._problem.lowering.complexes import is_imaginary_unit
from derive._problem.lowering.components import Components, Parts

Readings = Sequence[tuple[Expr, Parts]]  # of one side, the likeliest first, each with its parts
_NEGLIGIBLE = 0.005  # a part below this share of the whole may be left out
_ALIKE = 0.02
_NORMS: tuple[Shape, ...] = ("vector",)
_BOTH: tuple[Shape, ...] = ("vector", "complex")
_FAULTS = (Refusal, Undefined, KeyError, ZeroDivisionError, Unwieldy, ValueError)


class Splitter:
    def __init__(self, reference: Reference, text: str) -> None:
        model = reference.solved.model
        self.reference, self.spelt = reference, reference.spelt
        axes = next((whole.axes for whole in model.wholes.values() if whole.shape == "vector"), None)
        axes = axes or (() if model.imaginary or model.wholes else ("x", "y", "z"))
        self.reader = WholeReader(reference, axes)
        imaginary = model.imaginary or "j" * bool(self.reader.complexes())
        self.marker = Marker(text, imaginary, axes, frozenset(model.dimensions))
        self.text = text
        self._opaque = count_from()
        self.components = Components(self.reader.wholes, {}, {})

    def __call__(self, chains: Sequence[Chain]) -> list[Chain]:
        return [own for chain in chains for own in self._split(chain)]

    def _concerns(self, expr: Expr) -> bool:
        """Whether it holds anything but real symbols."""
        try:
            nodes = [*tree.walk(expr), *tree.walk(self.reader.read(expr))]
        except _FAULTS:
            return True
        names = (node.name for node in nodes if isinstance(node, Sym | tree.Apply))
        return any(map(is_imaginary_unit, nodes)) or any(
            n.startswith(MARK) or n in self.reader.wholes for n in names
        )

    def _gives_a_formula(self, chain: Chain) -> bool:
        """A complex function with real coefficients is differentiated and rearranged as a real one is."""
        heads, tails = chain.sides[0].readings, chain.sides[-1].readings
        return any(map(self.reader.is_formula, heads)) and all(tail.symbols for tail in tails)

    def _split(self, chain: Chain) -> Iterator[Chain]:
        concerned = [any(map(self._concerns, side.readings)) for side in chain.sides]
        if not any(concerned) or (not any(concerned[1:]) and self._gives_a_formula(chain)):
            yield chain
            return
        underlines = r"\underline" in self.text[chain.sides[0].start : chain.sides[-1].end]
        sides = self._read(chain, _BOTH if underlines else _NORMS)
        match sides[0][:1]:
            case [(Sym(name), (_,))] if name not in self.spelt and any(
                own and len(own[0][1]) == 2 for own in sides
            ):
                self.reader.adopt(name, False)  # a complex number under a name of the work's own
                sides = self._read(chain, _NORMS)
        if _are_unlike(sides):  # `F = (3, 4) N`, typed with no arrow
            sides = self._read(chain, ())
        doubtful = False
        if not underlines and self._is_about_moduli(sides):
            doubtful = all(expr.symbols for own in sides for expr, _ in own)
            sides = self._read(chain, _BOTH)
        count = max((len(own[0][1]) for own in sides if own), default=1)
        if count == 1:
            yield self._chain(chain, [[parts[0] for _, parts in own] for own in sides], doubtful, concerned)
            return
        polar = [bool(own) and _polar(own[0][0]) is not None for own in sides]
        if any(polar) and sides[0]:
            kept = [index for index, own in enumerate(polar) if not own]
            yield from self._by_parts(chain, sides, count, kept)
            yield from self._polar_forms(chain, sides, polar)
            if not any(_is_cartesian(sides[index][0][1]) for index in kept if sides[index]):
                yield from self._converted(chain, sides, polar.index(True))
        else:
            yield from self._by_parts(chain, sides, count, range(len(sides)))

    def _read(self, chain: Chain, sizes: Collection[Shape]) -> list[list[tuple[Expr, Parts]]]:
        """Of each side, the readings that make sense, each with its parts."""
        found: list[list[tuple[Expr, Parts]]] = []
        for side in chain.sides:
            found.append([])
            for reading in side.readings:
                with suppress(*_FAULTS):
                    expr = self.reader.read(reading, sizes)
                    found[-1].append((expr, self._parts(expr)))
            found[-1].sort(
                key=lambda own: len(own[0].symbols - self.spelt.keys() - self.reader.wholes.keys())
            )
        return found

    def _parts(self, expr: Expr) -> Parts:
        match expr:
            case tree.Mul((whole, Dimensioned(tree.ONE, unit))):
                return tuple(part if part == ZERO else Dimensioned(part, unit) for part in self._parts(whole))
        parts = self.components(tree.transform(expr, self._numeric_call))
        sizes = {
            n: self.components.size(node)
            for n, node in list(self.components.sizes.items())
            if n not in self.spelt
        }
        return tuple(tree.substitute(part, sizes) for part in parts)

    def _numeric_call(self, node: Expr) -> Expr:
        """With its angle in radians; and the root or the logarithm of a negative number as a complex one."""
        if not isinstance(node, tree.Call) or node.symbols:
            return node
        node, unit = in_si(node, offsets=False), self.reader.unit
        match node:
            case tree.Call("sqrt" | "ln" as name, (point,)) if (
                self.marker.imaginary and min(self._value(point), default=0) < 0
            ):
                real = tree.call(name, tree.neg(point))
                return (
                    tree.Mul((unit, real)) if name == "sqrt" else tree.Add((real, tree.Mul((unit, tree.PI))))
                )
        return node

    def _in_work(self, expr: Expr) -> Expr:
        return renamed(expr, self.spelt)

    def _value(self, expr: Expr) -> list[float]:
        """Under the data of each question."""
        found = []
        for truth in () if self.reader.is_whole(expr) else self.reference.truths:
            with suppress(*_FAULTS):
                found.append(evaluate(in_si(self._in_work(expr)), truth))
        return found

    def _is_about_moduli(self, sides: Sequence[Readings]) -> bool:
        """`Z = 5 Ω` and `U = Z I` are, unless they hold between the complex numbers."""
        read = [own[0] for own in sides if own]
        nodes = [node for expr, _ in read for node in tree.walk(expr)]
        if any(is_imaginary_unit(n) or getattr(n, "name", "") == "conj" for n in nodes):
            return False
        if len(read) < 2 or not any(len(parts) == 2 for _, parts in read):
            return False
        first, last = (
            [complex(*own) for own in zip(*map(self._value, p), strict=False)] for _, p in (read[0], read[-1])
        )
        if not first or not last:
            return not read[-1][0].symbols
        return not any(abs(a - b) <= _ALIKE * abs(a) for a, b in zip(first, last, strict=False))

    def _chain(
        self, chain: Chain, readings: Sequence[Sequence[Expr]], doubtful: bool, concerned: Sequence[bool]
    ) -> Chain:
        def side(old: Side, own: Sequence[Expr], changed: bool) -> Side:
            if not old.readings or not changed:
                return old
            if not own:
                return replace(old, readings=(Sym(f"{OPAQUE}{next(self._opaque)}"),), doubtful=True)
            return replace(old, readings=tuple(dict.fromkeys(map(self._in_work, own))), doubtful=doubtful)

        return replace(chain, sides=tuple(map(side, chain.sides, readings, concerned)))

    def _some(self, chain: Chain, kept: Sequence[int]) -> Chain:
        signs = [chain.signs[index - 1] for index in kept[1:]]
        statement = replace(chain.statement, signs=signs)
        return replace(chain, sides=tuple(chain.sides[index] for index in kept), statement=statement)

    def _by_parts(
        self, chain: Chain, sides: Sequence[Readings], count: int, kept: Sequence[int]
    ) -> Iterator[Chain]:
        if len(kept) < 2:
            return
        if _are_unlike(sides) or sum(bool(sides[index]) for index in kept) < 2:  # no part can be told
            yield self._chain(chain, [[] for _ in sides], True, [True] * len(sides))
            return
        for axis in range(count):
            rows = [[(*parts, ZERO, ZERO)[axis] for _, parts in sides[index]] for index in kept]
            if all(_is_null(row[0]) for row in rows if row):
                continue
            head = sides[kept[0]][0][1] if sides[kept[0]] else ()
            rows[1:] = [
                [self._left_out(head, axis) if own == ZERO else own for own in row] for row in rows[1:]
            ]
            yield self._chain(self._some(chain, kept), rows, False, [True] * len(kept))

    def _left_out(self, head: Parts, axis: int) -> Expr:
        """A part that is not written is null, or too small to matter."""
        for values in zip(*map(self._value, head), strict=False) if axis < len(head) else ():
            if 0 < abs(values[axis]) < _NEGLIGIBLE * math.hypot(*values):
                return _figure(values[axis])
        return Numeral.of(Decimal(0))

    def _polar_forms(self, chain: Chain, sides: Sequence[Readings], polar: Sequence[bool]) -> Iterator[Chain]:
        """Each is held to the modulus and the argument of the first side."""
        head = sides[0][0][0]
        for index, own in enumerate(sides):
            written = _polar(own[0][0]) if index and polar[index] else None
            lefts = (tree.call("abs", head), tree.Operation("arg", (head,)))
            for left, right in zip(lefts, written or (), strict=False):
                with suppress(*_FAULTS):
                    rows = [self._parts(left), [right]]
                    yield self._chain(self._some(chain, [0, index]), rows, False, [True, True])

    def _converted(self, chain: Chain, sides: Sequence[Readings], index: int) -> Iterator[Chain]:
        """A result in polar form alone earns the marks of its parts, if it is right to its own digits."""
        head, written = sides[0][0][1], _polar(sides[index][0][0])
        figures = [figure for own in written or () if (figure := lone_figure(own))]
        if not written or not index or len(head) != 2:
            return
        size, angle = (evaluate(in_si(own), {}) for own in written)
        steps = [
            abs(own / float(f.value)) * f.step if f.value else 0
            for own, f in zip((size, angle), figures, strict=True)
        ]
        for true in map(complex, *map(self._value, head)):
            if abs(true - cmath.rect(size, angle)) <= 0.6 * math.hypot(steps[0], size * min(steps[1], 0.02)):
                for part, value in zip(head, (true.real, true.imag), strict=True):
                    unit = si_unit(
                        self.reference.dimensions.get(to_text(self._in_work(part)), DIMENSIONLESS)
                    ).text
                    row = Dimensioned(_figure(value), unit) if unit else _figure(value)
                    yield self._chain(self._some(chain, [0, index]), [[part], [row]], True, [True, True])
                return


def _figure(value: float) -> Expr:
    size = Numeral.of(Decimal(f"{abs(value):.4g}"))
    return tree.Neg(size) if value < 0 else size


def _is_cartesian(parts: Parts) -> bool:
    return all(part == ZERO or lone_figure(part) for part in parts)


def _are_unlike(sides: Sequence[Readings]) -> bool:
    """A vector on one side, and on another what is not."""
    return len({len(own[0][1]) == 3 for own in sides if own and not _is_null(own[0][0])}) > 1


def _is_null(expr: Expr) -> bool:
    figure = lone_figure(expr)
    return expr == ZERO or (figure is not None and not figure.value)


def _factors(expr: Expr) -> list[Expr]:
    return (
        [own for factor in expr.factors for own in _factors(factor)] if isinstance(expr, tree.Mul) else [expr]
    )


def _polar(expr: Expr) -> tuple[Expr, Expr] | None:
    """The modulus and the angle of `5 V ∠ 30°`, the angle within half a turn."""
    match _factors(expr):
        case [size, tree.Call("exp", (exponent,)), Dimensioned(tree.ONE, unit)]:
            size = Dimensioned(size, unit)
        case [size, tree.Call("exp", (exponent,))]:
            pass
        case _:
            return None
    match sorted(_factors(tree.unsigned(exponent)), key=is_imaginary_unit):
        case [angle, imaginary] if is_imaginary_unit(imaginary) and lone_figure(angle) and lone_figure(size):
            return size, _principal(tree.neg(angle) if isinstance(exponent, tree.Neg) else angle)
    return None


def _principal(angle: Expr) -> Expr:
    figure, radians = lone_figure(angle), evaluate(in_si(angle), {})
    assert figure is not None
    unit = next((node.text for node in tree.walk(angle) if isinstance(node, Dimensioned)), "rad")
    if abs(radians) > math.pi:
        scale, radians = float(figure.value) / abs(radians), math.remainder(radians, math.tau)
        figure = Numeral.of(round(Decimal(abs(radians) * scale), -figure.last_place))
    return Dimensioned(tree.Neg(figure) if radians < 0 else figure, unit)
