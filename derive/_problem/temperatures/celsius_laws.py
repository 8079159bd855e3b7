"""Where the zero of the temperature scale matters, and a law may have been written for °C or °F."""

from __future__ import annotations

import random
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from fractions import Fraction

from derive._errors import Refusal
from derive._math import tree
from derive._math.algebra.terms import Term, build, difference, terms
from derive._math.dimension import DIMENSIONLESS, TEMPERATURE, Dimension
from derive._math.evaluate import Undefined, imbalance
from derive._math.jacobian import can_make_up
from derive._math.names import stem
from derive._math.text import to_text
from derive._math.tree import Expr, Relation, Sym
from derive._math.units.unit import kelvins_in
from derive._problem.model import Equation, Hypothesis, Model
from derive._problem.temperatures.differences import lone_name, named_as_temperature

ICE_POINT = 273
_ENERGIES = (Dimension.of(kg=1, m=2, s=-2), Dimension.of(m=2, s=-2))
_SPECIFIC_HEAT = Dimension.of(m=2, s=-2, K=-1)
# Times an absolute temperature, an entropy is an energy: so are R, k_B and c_p.
_ENTROPIES = (
    _SPECIFIC_HEAT,
    *(Dimension.of(kg=1, m=2, s=s, K=-1, mol=mol) for s, mol in ((-2, 0), (-2, -1), (-3, 0))),
)
_ENTROPY_LETTERS = ("s", "ds", "r", "rs", "c", "cp", "cv")
_OF_GASES = (Dimension.of(m=3, K=-1), Dimension.of(kg=1, m=-1, s=-2, K=-1))  # V = k*T and p = k*T
_KELVIN_POWERS = (Fraction(1, 2), 4)  # of the speed of sound, and of radiation
_TRIES = 20


def feels_zero(relation: Relation, temperatures: Collection[str]) -> bool:
    """Whether it changes when all these temperatures rise together. Tried on arbitrary numbers."""
    plain = _algebraic(relation)
    risen = _risen(plain, temperatures)
    draw = random.Random(0)
    for _ in range(_TRIES if risen else 0):
        point = {name: draw.uniform(1, 2) for name in sorted(plain.symbols)}
        with suppress(Undefined):
            cold, scale = imbalance(plain, point)
            warm, _ = imbalance(plain, point | {name: point[name] + 1 for name in risen})
            return abs(warm - cold) > 1e-9 * scale
    return bool(risen)


def _algebraic(relation: Relation) -> Relation:
    """With a symbol for each slope, each value of a function, and each temperature that is written out."""
    slopes = (node for node in relation.walk() if isinstance(node, tree.Derivative))
    relation = tree.replace_in(relation, {node: Sym(f"?{to_text(node)}") for node in slopes})
    values: dict[Expr, Expr] = {}
    for node in relation.walk():
        if isinstance(node, tree.Apply):
            values[node] = Sym(to_text(node))
        elif isinstance(node, tree.Measure) and node.quantity.unit.offset:
            values[node] = Sym(f"°({to_text(node)})")
    return tree.replace_in(relation, values)


def _risen(plain: Relation, temperatures: Collection[str]) -> set[str]:
    return {name for name in plain.symbols if name.partition("(")[0] in ("°", *temperatures)}


def names_in(relation: Relation) -> set[str]:
    """Those of its functions too."""
    return {node.name for node in relation.walk() if isinstance(node, tree.Apply)} | relation.symbols


class CelsiusDoubts:
    """A law of thermodynamics takes powers and ratios of T, or its product with an entropy. A fit adds to them."""

    def __init__(self, model: Model, absolute: Collection[str]) -> None:
        self.model, self.absolute = model, set(absolute)
        self.data = {given.name: given for given in model.data}
        written = [(name, symbol.unit) for name, symbol in model.symbols.items() if symbol.unit]
        written += [(given.name, given.unit) for given in model.data]
        for target in model.targets:
            written += [(getattr(target.expr, "name", ""), unit) for unit in target.units]
        for statement in model.statements:
            written += [(to_text(expr), unit) for expr, unit in getattr(statement, "units", ())]
            measures = (node for node in statement.relation.walk() if isinstance(node, tree.Measure))
            written += [("°", node.quantity.unit) for node in measures if node.quantity.unit.offset]
        self.thermometers = {name: unit.thermometer for name, unit in written if unit.thermometer}
        self._declared: Collection[str] = ()
        self._statement: Equation | Hypothesis | None = None

    def doubted(self, statement: Equation | Hypothesis, declared: Collection[str] = ()) -> str | None:
        """The temperature that it may take in °C. Of those `declared` so, the form of the law alone decides."""
        if not names_in(statement.relation) & self.absolute or _takes_kelvins(statement):
            return None
        self._statement, self._declared = statement, declared
        return next(self._in_sum(difference(statement.relation), frozenset(), Fraction(1), False), None)

    def refuse(self, statements: Sequence[Equation | Hypothesis]) -> None:
        doubts = {statement: name for statement in statements if (name := self.doubted(statement))}
        kept = [s for s in self.model.statements if s in doubts or not feels_zero(s.relation, self.absolute)]
        if doubts and not self._answers_stand([statement.relation for statement in kept]):
            raise self._refusal(*next(iter(doubts.items())))

    def _refusal(self, statement: Equation | Hypothesis, name: str) -> Refusal:
        scale = self.thermometers.get(name) or next(iter(self.thermometers.values()))
        law = to_text(statement.relation)
        doubt = (
            f"nothing says whether {law} takes {name} in {scale} or in kelvins, and the answer depends on it."
        )
        only_temperatures = all(lone_name(part, self.absolute) for part in difference(statement.relation))
        if isinstance(statement, Hypothesis) or only_temperatures:
            hint = f"If it is a difference, name it Delta_{name}. Else add `symbols: {{{name}: {{scale: {scale}}}}}`"
        elif statement.law:
            hint = f"Add `scale: {scale}` to the law {statement.law}"
        else:
            hint = f"Write `- {{eq: '{law}', scale: {scale}}}`"
        return Refusal(f"{doubt} {hint}, or the same with `scale: K` if kelvins are meant.", statement.place)

    def _feels(self, expr: Expr) -> bool:
        return feels_zero(Relation(expr, tree.ZERO), self.absolute)

    def _degree(self, part: Term) -> Fraction:
        """Its power of absolute temperature. A difference has none."""
        degree = Fraction(0)
        for base, power in part.factors:
            if isinstance(base, Sym | tree.Apply):
                degree += power * (base.name in self.absolute)
            elif isinstance(base, tree.Add | tree.Mul | tree.Div) and self._feels(base):
                degree += power * max(map(self._degree, terms(base)))
        return degree

    def _in_sum(
        self,
        parts: Sequence[Term],
        outer: frozenset[str],
        power: Fraction,
        nested: bool,
        in_call: bool = False,
    ) -> Iterator[str]:
        """`outer` are the coefficients of the sum, and `power` is the one that it is raised to."""
        if not self._feels(build(parts)):
            return
        yield from self._added_temperatures(parts, nested)
        uneven = len(set(map(self._degree, parts))) > 1
        affine = in_call or (uneven and (nested or len(parts) > 2))
        for part in parts:
            coefficients = outer | {
                name
                for base, own in part.factors
                if self.absolute.isdisjoint(base.symbols)
                for name in base.symbols
                if own * kelvins_in(self._dimension(name)) < 0 and self._dimension(name) != TEMPERATURE
            }
            degree = self._degree(part) * (1 if uneven and nested else power)
            for base, own in part.factors:
                if not isinstance(base, Sym | tree.Apply):
                    yield from self._inside(base, coefficients, own * power)
                elif base.name in self.absolute and own > 0:
                    fitted = degree > 0 and self._is_fitted(base.name, degree, coefficients, affine)
                    if (
                        fitted
                        or self._is_enthalpy(base.name, part, parts)
                        or self._over_ice_point(part, parts)
                    ):
                        yield base.name

    def _inside(self, base: Expr, coefficients: frozenset[str], power: Fraction) -> Iterator[str]:
        if isinstance(base, tree.Add | tree.Mul | tree.Div):
            yield from self._in_sum(terms(base), coefficients if power > 0 else frozenset(), power, True)
            return
        children = base.children
        if isinstance(base, tree.Binder):  # its variable is a temperature if its bounds are
            bound = next((own for own in base.bounds if own.symbols & self.absolute), None)
            children = (tree.substitute(base.body, {base.variable: bound}) if bound else base.body,)
        for child in children:
            yield from self._in_sum(
                terms(child), frozenset(), Fraction(1), True, isinstance(base, tree.Call | tree.Pow)
            )

    def _dimension(self, name: str) -> Dimension:
        return self.model.dimensions.get(name, DIMENSIONLESS)

    def _points_to_celsius(self, name: str) -> bool:
        if name in self._declared or name in self.thermometers:
            return True
        return name not in self.data and not self.thermometers.keys().isdisjoint({"°", *self.absolute})

    def _is_fitted(self, name: str, degree: Fraction, coefficients: Collection[str], affine: bool) -> bool:
        if getattr(self._statement, "empirical", False):
            return self._points_to_celsius(name) and degree not in _KELVIN_POWERS
        return any(
            own in self.thermometers
            or name in self._declared
            or (
                self._points_to_celsius(name)
                and (affine or (degree == 1 and self._dimension(own) not in _OF_GASES))
            )
            for own in coefficients
            if not self._is_entropy(own, affine) and kelvins_in(self._dimension(own)) > -4
        )

    def _is_entropy(self, name: str, affine: bool) -> bool:
        """`L = L_0 - k*T` has the form and the units of `g = h - s*T`: only the letter tells a fit."""
        dimension = self._dimension(name)
        if affine and dimension == _SPECIFIC_HEAT and name in self.data:
            return stem(name.removeprefix("Delta_").removeprefix("Δ")).lower() in _ENTROPY_LETTERS
        return dimension in _ENTROPIES

    def _is_enthalpy(self, name: str, part: Term, parts: Sequence[Term]) -> bool:
        """`h = c*T` with c per °C: an energy that may be counted from 0 °C."""
        if not all(isinstance(base, Sym) and power == 1 for base, power in part.factors):
            return False
        heats = [own for own in part.symbols & self.data.keys() if self._dimension(own) == _SPECIFIC_HEAT]
        lone = [own.built for own in (*parts, *(-own for own in parts)) if isinstance(own.built, Sym)]
        return any(own in self.thermometers or name in self._declared for own in heats) and any(
            self._dimension(own.name) in _ENERGIES for own in lone
        )

    def _over_ice_point(self, part: Term, parts: Sequence[Term]) -> bool:
        """`1 + T/T_0` with T_0 = 273 K, which already turns °C into kelvins."""
        below = [self.data.get(getattr(base, "name", "")) for base, power in part.factors if power == -1]
        return (
            any(own and not own.unit.offset and round(own.si or 0) == ICE_POINT for own in below)
            and any(not own.factors and own.coefficient == part.coefficient for own in parts)
            and any(map(self._points_to_celsius, part.symbols & self.absolute))
        )

    def _added_temperatures(self, parts: Sequence[Term], nested: bool) -> Iterator[str]:
        """Two temperatures make no sum, but in a mean: one is a difference, or a constant of a fit."""
        names = [lone_name(part, self.absolute) for part in parts]
        if not all(names) or any(abs(part.coefficient) != 1 for part in parts):
            return
        celsius = [name for name in reversed(names) if name in self._declared or name in self.thermometers]
        constants = [name for name in celsius if name in self.data and not named_as_temperature(name)]
        if not nested:
            yield from (*constants, *(name for name in celsius if name in self.data), *celsius)
        elif constants:
            yield from (name for name in names if name not in constants)

    def _answers_stand(self, relations: Sequence[Relation]) -> bool:
        """Whether unknowns that are not asked can take up a shift of the zero, as `a` does in `R = a + b*T`."""
        plain = [_algebraic(relation) for relation in relations]
        names = sorted(frozenset().union(*(relation.symbols for relation in plain)))
        fixed = set(self.data).union(*(target.expr.symbols for target in self.model.targets))
        free = [n for n in names if n in self.model.dimensions and "(" not in n and n not in fixed]
        risen = set().union(*(_risen(relation, self.absolute) for relation in plain))
        draw = random.Random(0)
        for _ in range(_TRIES if free else 0):
            with suppress(Undefined):
                return can_make_up(plain, free, risen, {name: draw.uniform(1, 2) for name in names})
        return False


def _takes_kelvins(statement: Equation | Hypothesis) -> bool:
    """A law says so by the units of its symbols."""
    units = [unit for _, unit in getattr(statement, "units", ()) if unit.dimension == TEMPERATURE]
    return bool(units) and not any(unit.offset for unit in units)
