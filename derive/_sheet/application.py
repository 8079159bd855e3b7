"""The numbers of one outcome as the sheet prints them: enough digits for a calculator, and no more."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, lru_cache

from derive._math import tree
from derive._math.algebra import signs
from derive._math.algebra.upright import upright
from derive._math.dimension import DIMENSIONLESS, TEMPERATURE, Dimension
from derive._math.evaluate import Undefined, evaluate
from derive._math.homogeneity import Inference
from derive._math.quantities import Quantity
from derive._math.tree import Expr, Relation, Sym
from derive._math.units import Unit, read_unit
from derive._math.units.systems import usual_si_unit
from derive._problem.looked_up import Reading
from derive._problem.model import Given, Model
from derive._sheet.angles import in_degrees, reads_in_degrees
from derive._sheet.digits import MOST_EXTRA, Calculation, working_number
from derive._sheet.lines import Member, member, solid
from derive._sheet.spelling import printer_for
from derive._sheet.working_units import WorkingUnits, preferred
from derive._solver.answers import Solved, usual_unit
from derive._solver.numbers.outcome import Outcome
from derive._solver.steps import Iteration, Newton, Result, Roots
from derive._tex.latex import Printer, is_multiple_of_angles, sign_latex
from derive._tex.numerals import quantity_latex, rounded, shortest

_SI = WorkingUnits()
_DEGREE = tree.number(Fraction(math.radians(1)))


@lru_cache(maxsize=4096)
def _members(relation: Relation, printer: Printer) -> tuple[Member, Member]:
    return member(relation.left, printer), member(relation.right, printer, sign_latex(relation))


def quantity_member(number: Decimal, unit: Unit, mark: str, sign: str = "=") -> Member:
    latex = quantity_latex(number, unit, mark)
    width = (
        len(number.as_tuple().digits)
        + 2
        + len(unit.text)
        + 6 * (r"\times" in latex)
        + max(0, min(3, -number.adjusted()))
    )
    return solid(latex, width, sign)


def datum_number(given: Given, unit: Unit, digits: int) -> Decimal:
    """In `unit`. A conversion keeps the digits that were typed, and adds no more than its neighbours have."""
    assert given.number is not None and given.si is not None
    if given.looked_up == "computed":  # a digit more than a result, since enthalpies are subtracted
        return working_number(unit.from_si(given.si), digits + 1)
    if is_same_size(given.unit, unit):
        return given.number
    value = unit.from_si(given.si)
    exact = shortest(value, 12)
    most = max(digits, len(given.number.as_tuple().digits)) + 1 + bool(given.unit.offset)
    return exact if len(exact.as_tuple().digits) <= most else working_number(value, digits)


def is_same_size(first: Unit, second: Unit) -> bool:
    return math.isclose(first.scale, second.scale, rel_tol=1e-9) and first.offset == second.offset


def applications(solved: Solved, mark: str) -> dict[Outcome, Application]:
    """Of each outcome, in the best working units in which every line comes out right."""
    *others, plain = preferred(solved.model)
    more: Counter[str] = Counter()  # shared, since the data are listed once
    for units in (*others, plain):
        found = {own: Application(solved.model, own, mark, units, more) for own in solved.outcomes}
        if units is plain or all(numbers.is_coherent() for numbers in found.values()):
            break
    while sum(numbers.settle_digits() for numbers in found.values()):
        pass
    return found


@lru_cache(maxsize=4096)
def _measures_named(formula: Expr) -> tuple[Expr, dict[str, Quantity]]:
    """With a symbol for each number that has a dimension, so that it can take a value in other units."""
    found: dict[str, Quantity] = {}

    def named(node: Expr) -> Expr:
        if not isinstance(node, tree.Measure) or not node.quantity.unit.dimension:
            return node
        name = f"{node.quantity.number} {node.quantity.unit.text}"
        found[name] = node.quantity
        return Sym(name)

    return tree.transform(formula, named), found


@lru_cache(maxsize=4096)
def _holds_integral(expr: Expr) -> bool:
    return any(isinstance(node, tree.Integral) for node in tree.walk(expr))


@lru_cache(maxsize=4096)
def readings_in(formula: Expr) -> tuple[Expr, ...]:
    """The values of numerical solutions that a formula computes with."""
    nodes: list[Expr] = list(dict.fromkeys(tree.numerical_in(formula)))
    whole = tree.unsigned(formula) in nodes or any(
        isinstance(node, tree.Binder) for node in tree.walk(formula)
    )
    return () if whole else tuple(nodes)


class Application:
    def __init__(
        self,
        model: Model,
        outcome: Outcome,
        mark: str,
        units: WorkingUnits = _SI,
        more: Counter[str] | None = None,
    ) -> None:
        self.more: Counter[str] = Counter() if more is None else more  # digits, beyond a working value's
        self.model, self.outcome, self.mark, self.units = model, outcome, mark, units
        self.printer = printer_for(model, outcome.derivation, mark)
        self.digits = model.digits
        self._units: dict[str, Unit] = {}
        self._numbers: dict[tuple[str, int], Decimal] = {}

    def math(self, expr: Expr | Relation) -> str:
        return f"${self.printer(expr)}$"

    def members(self, relation: Relation) -> list[Member]:
        if relation.right in self._derived:
            relation = replace(relation, right=self._upright(relation.right))
        return list(_members(relation, self.printer))

    @cached_property
    def _derived(self) -> frozenset[Expr]:
        """The formulas of the results, but for those that the author wrote."""
        derivation = self.outcome.derivation
        stated = {side for premise in derivation.premises for side in premise.relation.sides}
        return self._settled - stated

    def _upright(self, formula: Expr) -> Expr:
        return upright(formula, self._is_negative)

    def _is_negative(self, expr: Expr) -> bool:
        with suppress(Undefined):
            if self.has_numbers(expr):
                return evaluate(expr, self.outcome.values) < 0
        return signs.sign(expr, self.outcome.derivation.signs) < 0

    def upright_sides(self, relation: Relation) -> Relation:
        """With both sides positive, rather than both negative."""
        left, right = self._upright(tree.Div(*relation.sides)).children
        return Relation(left, right)

    def has_numbers(self, *parts: Expr | Relation) -> bool:
        return all(self.outcome.has_number(name) for part in parts for name in part.symbols)

    @cached_property
    def _inference(self) -> Inference:
        inference = Inference(self.model.dimensions, self.outcome.values)
        for name, step in self.outcome.derivation.step_of.items():
            if name not in self.model.dimensions and isinstance(step, Result | Roots):
                inference.adopt(name, step.formula if isinstance(step, Result) else step.candidates[0])
        return inference

    def dimension(self, expr: Expr) -> Dimension:
        return self._inference.quietly(expr) or DIMENSIONLESS

    @cached_property
    def _asked(self) -> dict[str, Unit]:
        targets = [target for question in self.model.questions for target in question.targets]
        return {target.name: target.units[0] for target in reversed(targets) if target.units}

    def unit(self, name: str) -> Unit:
        """The one in which the working shows it."""
        if name not in self._units:
            self._units[name] = self._unit(name)
        return self._units[name]

    def _unit(self, name: str) -> Unit:
        given = self.outcome.given.get(name)
        if own := given.unit if given else self._asked.get(name):
            return self.units.like(own)
        if self.units.thermometer and name in self._temperatures:
            return self.units.thermometer
        known = self.model.dimensions
        unit = self.units.of(known[name] if name in known else self.dimension(Sym(name)))
        if name not in known:
            return read_unit("m^2/s^2") if unit.text == "J/kg" else unit  # a discriminant is no energy
        usual = usual_unit(self.model, self.outcome.derivation, name)
        return usual if unit.is_si and usual != usual_si_unit(usual.dimension) else unit

    @cached_property
    def _temperatures(self) -> set[str]:
        """Unlike their differences."""
        return {name for name in self.outcome.values if name.partition("(")[0] in self.model.temperatures}

    @cached_property
    def values(self) -> Mapping[str, float]:
        """In the working units."""
        if self.units.is_si:
            return self.outcome.values
        values = {name: self.unit(name).from_si(value) for name, value in self.outcome.values.items()}
        for name, step in self.outcome.derivation.step_of.items():
            # A group or a constant of integration may hold a temperature, whose zero then moves it.
            if isinstance(step, Result) and name not in self.model.dimensions and name in values:
                with suppress(Undefined):
                    values[name] = self._evaluate(step.formula, values)
        return values

    def _measure(self, quantity: Quantity) -> float:
        return self.units.like(quantity.unit).from_si(quantity.si or 0)

    def _evaluate(self, formula: Expr, values: Mapping[str, float]) -> float:
        named, measures = _measures_named(formula)
        if not measures:
            return evaluate(formula, values)
        return evaluate(named, {**values, **{n: self._measure(q) for n, q in measures.items()}})

    def computed(self, expr: Expr) -> float:
        """In the working units."""
        return self._evaluate(expr, self.values)

    def _equalities(self) -> Iterator[tuple[Expr, Expr]]:
        """The sides of each equation that a number comes from."""
        for step in dict.fromkeys(self.outcome.derivation.step_of.values()):
            for own in step.computed if isinstance(step, Iteration) else (step,):
                if isinstance(own, Result) and own.name in self.values:
                    yield Sym(own.name), own.formula
                elif isinstance(own, Roots) and own.name in self.outcome.picks:
                    yield Sym(own.name), own.root(self.outcome.picks[own.name])
            if isinstance(step, Iteration | Newton):
                yield from ((relation.left, relation.right) for relation in step.relations)

    def is_coherent(self) -> bool:
        """Whether the formulas hold in the working units: T_2/T_1 does not in °C."""
        if any(tree.numerical_in(*sides) for sides in self._equalities()):
            return False  # it was integrated in SI units
        try:
            for sides in self._equalities():
                left, right = ([self._evaluate(t, self.values) for t in tree.summands(s)] for s in sides)
                if abs(sum(left) - sum(right)) > 1e-6 * max(map(abs, left + right)):
                    return False
        except (Undefined, KeyError):
            return False
        return True

    def worked(self, name: str, values: Mapping[str, float] | None = None) -> float:
        """Its value in the working; `values` are those of another root or trial, in SI units."""
        return self.values[name] if values is None else self.unit(name).from_si(values[name])

    def number(self, name: str, extra: int = 1, values: Mapping[str, float] | None = None) -> Decimal:
        if values is not None:
            return self._number(name, extra, values)
        return self._lengthened(name, extra + self.more[name])

    def _lengthened(self, name: str, extra: int) -> Decimal:
        if (name, extra) not in self._numbers:
            self._numbers[name, extra] = self._number(name, extra, None)
        return self._numbers[name, extra]

    def _number(self, name: str, extra: int, values: Mapping[str, float] | None) -> Decimal:
        if name in self.outcome.given and values is None:
            return datum_number(self.outcome.given[name], self.unit(name), self.digits + extra)
        if self.model.dimensions.get(name) == TEMPERATURE and not self.units.thermometer:
            extra += 1  # so that 273.15 can be taken off
        value, asked = self.worked(name, values), self._asked.get(name)
        if asked and values is None:  # 69.25 would not round to the 69.2 of its box
            unit, boxed = self.unit(name), rounded(asked.from_si(self.outcome.values[name]), self.digits)
            while extra < MOST_EXTRA and boxed != rounded(
                asked.from_si(unit.to_si(float(rounded(value, self.digits + extra)))), self.digits
            ):
                extra += 1
        return working_number(value, self.digits + extra)

    @cached_property
    def angles(self) -> frozenset[str]:
        """The unknowns that the working shows in degrees."""
        declared = [name for name, given in self.outcome.given.items() if given.unit.is_degrees]
        targets = (target for question in self.model.questions for target in question.targets)
        declared += [target.name for target in targets if target.units and target.units[0].is_degrees]
        return in_degrees(self.outcome.derivation, frozenset(declared))

    def _degrees(self, name: str, extra: int = 1, values: Mapping[str, float] | None = None) -> Decimal:
        degrees = math.degrees((values or self.outcome.values)[name])
        return (
            shortest(degrees, 8)
            if name in self.outcome.given
            else working_number(degrees, self.digits + extra)
        )

    def shown(self, name: str, values: Mapping[str, float] | None = None) -> tuple[Decimal, Unit]:
        if name in self.angles:
            return self._degrees(name, 1 + self.more[name] * (values is None), values), read_unit("deg")
        return self.number(name, 1, values), self.unit(name)

    def value(self, name: str, values: Mapping[str, float] | None = None) -> Member:
        return quantity_member(*self.shown(name, values), self.mark)

    def stated(self, name: str, values: Mapping[str, float] | None = None) -> str:
        """`$V = 1.897 m/s$`."""
        return f"${self.printer(Sym(name))} = {self.value(name, values).latex}$"

    def of(self, expr: Expr) -> Member:
        """The value of any expression."""
        if isinstance(expr, Sym):
            return self.value(expr.name)
        number = working_number(self.computed(expr), self.digits + 1)
        return quantity_member(number, self.units.of(self.dimension(expr)), self.mark)

    def integral(self, node: tree.Integral) -> tuple[Decimal, Unit]:
        number = working_number(self.computed(node), self.digits + 2)
        return number, self.units.of(self.dimension(node))

    def _integrated(self, expr: Expr) -> Expr:
        """With each integral replaced by its value, which a calculator would not give."""
        if isinstance(expr, tree.Integral):
            return tree.number(Fraction(self.integral(expr)[0]))
        if isinstance(expr, tree.Binder) or not _holds_integral(expr):
            return expr
        return expr.rebuilt([self._integrated(child) for child in expr.children])

    def _calculation(self, formula: Expr) -> tuple[Calculation, frozenset[str]]:
        """With the angles that it shows in degrees."""
        names, given = formula.symbols, self.outcome.given
        degrees = frozenset(
            name
            for name in names
            if name in self.angles or (name in given and given[name].unit.is_degrees)
            if self._adds_angles(formula) or reads_in_degrees(formula, name)
        )
        formula, measures = (formula, {}) if self.units.is_si else _measures_named(formula)
        constants = {name: self._measure(quantity) for name, quantity in measures.items()}
        if read := {node: Sym(f"reading {index}") for index, node in enumerate(readings_in(formula))}:
            constants |= {symbol.name: evaluate(node, self.values) for node, symbol in read.items()}
            formula = tree.transform(formula, lambda node: read.get(node, node))
            names = names & formula.symbols

        def printed(name: str, more: int) -> Decimal:
            if name in degrees:
                return shortest(math.radians(self._degrees(name, 1 + more)), 14)
            if name in constants:
                return working_number(constants[name], self.digits + 1 + more)
            return self._lengthened(name, 1 + more)

        return Calculation(formula, {name: self.values[name] for name in names} | constants, printed), degrees

    def _adds_angles(self, formula: Expr) -> bool:
        return is_multiple_of_angles(formula) and formula.symbols <= self.angles

    def _applied(self) -> Iterator[tuple[str, Expr]]:
        """The formulas of the results, the last first."""
        derivation = self.outcome.derivation
        for name, step in reversed(derivation.step_of.items()):
            if name in derivation.written_out and name not in self.targets:
                continue
            if isinstance(step, Result):
                yield name, step.shown.right
            elif isinstance(step, Roots) and name in self.outcome.picks:
                yield name, step.root(self.outcome.picks[name])

    @cached_property
    def targets(self) -> frozenset[str]:
        return frozenset(target.name for question in self.model.questions for target in question.targets)

    def settle_digits(self) -> bool:
        """Before any line is written, so that a quantity has one printed value. Tells whether one grew."""
        grown = False
        for name, formula in self._applied():
            if formula.children and self.has_numbers(Sym(name), formula):
                asked = self._asked.get(name, self.unit(name))
                boxed = name in self.targets and is_same_size(asked, self.shown(name)[1])
                grown |= self._settle(formula, self.more, name, boxed)
        return grown

    def _settle(self, formula: Expr, more: Counter[str], name: str, boxed: bool) -> bool:
        calculation, _ = self._calculation(formula)
        exact = self.values[name] if name else evaluate(calculation.formula, calculation.values)
        if name in self.angles or self._adds_angles(formula):
            calculation = replace(calculation, formula=tree.Div(calculation.formula, _DEGREE))
            exact = math.degrees(exact)
        if boxed:
            return calculation.settle(more, rounded(exact, self.digits), self.digits, boxed)
        digits = self.digits + 1 + self.more[name]
        return calculation.settle(
            more, self.shown(name)[0] if name else working_number(exact, digits), digits, boxed
        )

    @cached_property
    def _settled(self) -> frozenset[Expr]:
        return frozenset(formula for _, formula in self._applied())

    def _as_tabulated(self, formula: Expr) -> dict[str, Decimal]:
        """Where an interpolation reads its first column, in the unit of the table, which cancels."""
        return {
            name: datum_number(self.outcome.given[name], own.table.units[0], self.digits + 2)
            for own in self.model.lookups
            if isinstance(own, Reading) and self.reads_as_tabulated(own)
            if formula.symbols == {*own.supplies, *own.argument.symbols}
            for name in (*own.ends, *own.argument.symbols)
        }

    def reads_as_tabulated(self, reading: Reading) -> bool:
        """Whether it is interpolated at a datum, on a line of its own."""
        step, at = self.outcome.derivation.step_of.get(reading.name), reading.argument
        return (
            isinstance(at, Sym)
            and at.name in self.outcome.given
            and isinstance(step, Result)
            and bool(reading.levels)
            and step.formula.symbols == {*reading.supplies, at.name}
        )

    def substituted(self, formula: Expr, boxed: bool = False) -> Member | None:
        """The formula with numbers in its places; None if that would only repeat its value.

        With `boxed`, they need only give the digits of an answer.
        """
        if isinstance(tree.unsigned(formula), Sym) or not formula.symbols:
            return None
        settled = formula in self._settled
        formula = self._integrated(self._upright(formula) if formula in self._derived else formula)
        if not formula.symbols:
            return None
        calculation, degrees = self._calculation(formula)
        more = Counter({name: self.more[name] for name in calculation.values})
        if not settled:  # a check, or an answer in chosen symbols
            self._settle(formula, more, "", boxed)
        numbers = {name: calculation.printed(name, own) for name, own in more.items()}
        numbers |= self._as_tabulated(formula)
        printer, named = self.printer.with_numbers(numbers, degrees), calculation.formula
        return (
            solid(printer.angles(named), 8 * named.size)
            if self._adds_angles(formula)
            else member(named, printer)
        )
