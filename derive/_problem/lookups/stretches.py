"""A table that is integrated is a function with one case for each stretch between two rows."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise

from derive._math import tree
from derive._math.quantities import Quantity
from derive._math.tree import Apply, Div, Expr, Relation, Sym
from derive._math.units import Unit, read_unit
from derive._problem.looked_up import DataTable
from derive._problem.model import Case, Choice, Equation, Model


def integrated(model: Model) -> Iterator[str]:
    """The functions that vary along an integral."""
    for node in (node for node in model.nodes() if isinstance(node, tree.Integral)):
        yield from (
            n.name for n in tree.walk(node.body) if isinstance(n, Apply) and node.variable in n.symbols
        )


def _measure(number: Decimal, unit: Unit) -> Expr:
    return tree.Measure(Quantity(number, unit))


def _difference(number: Decimal, unit: Unit) -> Expr:
    """`100 °C` would read as a temperature."""
    return _measure(number, read_unit("K" if unit.scale == 1 else "°R") if unit.offset else unit)


def as_cases(table: DataTable) -> Choice:
    x, (x_unit, y_unit) = Sym(table.variable), table.units
    cases = []
    for (low, first), (high, last) in (
        [(table.rows[0], table.rows[-1])] if table.fit else pairwise(table.rows)
    ):
        start = _measure(low, x_unit)
        slope = Div(_difference(last - first, y_unit), _difference(high - low, x_unit))
        line = tree.add([_measure(first, y_unit), tree.mul([slope, tree.subtract(x, start)])])
        law = Equation(
            Relation(Apply(table.name, x), table.fit.formula(x) if table.fit else line), table.place
        )
        when = Relation(start, x, "<="), Relation(x, _measure(high, x_unit), "<=")
        cases.append(Case(when, equations=(law,)))
    return Choice(tuple(cases), table.place)
