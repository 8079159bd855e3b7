"""A curve through the rows of a table, by least squares: a polynomial, or a power law."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from decimal import Decimal
from fractions import Fraction

from derive._math import tree
from derive._math.matrices import are_independent, least_squares
from derive._math.tree import Div, Expr, Pow, Sym
from derive._math.units import Unit, read_unit
from derive._math.units.unit import product, spelt
from derive._problem.data import symbol_name
from derive._problem.fresh_names import FreshNames, index_pairs
from derive._problem.looked_up import DataTable, Fit
from derive._yaml import Node

_DEGREES = {"linear": 1, "quadratic": 2, "cubic": 3}
_HIGHEST_POWER = 6


def read_fit(table: DataTable, fields: Mapping[str, Node], names: FreshNames) -> Fit:
    node = fields["fit"]
    kind = node.text("fit").lower() if node.is_text else ""
    if kind == "power":
        return _power_law(table, node, _coefficients(fields, (0, 1), names), names)
    if node.is_text and kind not in _DEGREES:
        raise node.refusal("`fit` takes linear, quadratic, cubic, power, or a list of powers such as [0, 2].")
    typed = [item.integer("a power", 0, _HIGHEST_POWER) for item in node.items()] if not kind else []
    powers = list(range(_DEGREES[kind] + 1)) if kind else list(dict.fromkeys(typed))
    if not powers or not are_independent(_columns(table, powers)):
        raise node.refusal("there are too few rows for this curve. Add rows, or fit fewer powers.")
    return _polynomial(table, node, powers, _coefficients(fields, powers, names), names)


def _columns(table: DataTable, powers: Sequence[int]) -> list[list[Fraction]]:
    return [[Fraction(x) ** power for x, _ in table.rows] for power in powers]


def _coefficients(fields: Mapping[str, Node], indices: Sequence[int], names: FreshNames) -> tuple[str, ...]:
    if "coefficients" not in fields:
        return names.first_free([f"{a}_{index}" for index in indices] for pair in index_pairs() for a in pair)
    node = fields["coefficients"]
    own = tuple(dict.fromkeys(symbol_name(item.text("a name"), item) for item in node.items()))
    if len(own) != len(indices):
        raise node.refusal(f"this curve has {len(indices)} coefficients. Give each a name of its own.")
    return own


def _reference(table: DataTable, names: FreshNames) -> str:
    return names.first_free([f"{table.variable}_{'ref' if a == 'a' else a}"] for a, _ in index_pairs())[0]


def _polynomial(
    table: DataTable, node: Node, powers: Sequence[int], own: Sequence[str], names: FreshNames
) -> Fit:
    """In x itself, unless its number depends on a convention: then in x - 0 °C, or in x over one turn."""
    x_unit, y_unit = table.units
    if y_unit.offset and 0 not in powers:
        raise node.refusal(f"a temperature in {y_unit.text} needs a constant term. Add the power 0.")
    weights = least_squares(_columns(table, powers), [Fraction(y) for _, y in table.rows])
    reference = _reference(table, names) if x_unit.offset or x_unit.turns else ""

    def formula(argument: Expr) -> Expr:
        x = argument
        if reference:
            x = tree.subtract(x, Sym(reference)) if x_unit.offset else Div(x, Sym(reference))
        raised = (
            [] if not power else [x] if power == 1 else [Pow(x, tree.number(power))] for power in powers
        )
        return tree.add(tree.mul([Sym(name), *factor]) for name, factor in zip(own, raised, strict=True))

    constants = {
        name: (Decimal(repr(float(weight))), _per(y_unit, x_unit, power))
        for name, weight, power in zip(own, weights, powers, strict=True)
    }
    return Fit(
        formula,
        constants | ({reference: (Decimal(not x_unit.offset), x_unit)} if reference else {}),
        tuple(own),
        lambda x: sum(float(weight) * x**power for weight, power in zip(weights, powers, strict=True)),
        is_power_law=False,
    )


def _per(y: Unit, x: Unit, power: int) -> Unit:
    if not power:
        return y
    exponents = dict(y.words)
    for word, own in () if x.turns else x.words:
        exponents[word] = exponents.get(word, Fraction(0)) - own * power
    words = tuple((word, own) for word, own in exponents.items() if own)
    return product(spelt(words), words).as_difference()


def _power_law(table: DataTable, node: Node, own: Sequence[str], names: FreshNames) -> Fit:
    """A straight line through the logarithms, as a spreadsheet fits it. x is referred to its unit."""
    x_unit, y_unit = table.units
    if x_unit.offset or y_unit.offset or any(number <= 0 for row in table.rows for number in row):
        raise node.refusal("a power law needs positive numbers, and temperatures in K. Check the rows.")
    xs, ys = ([Fraction(math.log(number)) for number in column] for column in zip(*table.rows, strict=True))
    intercept, slope = map(float, least_squares([[Fraction(1)] * len(xs), xs], ys))
    factor, reference = math.exp(intercept), _reference(table, names) if x_unit.words else ""
    constants = {own[0]: (Decimal(repr(factor)), y_unit), own[1]: (Decimal(repr(slope)), read_unit(""))}
    return Fit(
        lambda x: tree.mul([Sym(own[0]), Pow(Div(x, Sym(reference)) if reference else x, Sym(own[1]))]),
        constants | ({reference: (Decimal(1), x_unit)} if reference else {}),
        tuple(own),
        lambda x: factor * math.pow(x, slope),
        is_power_law=True,
    )
