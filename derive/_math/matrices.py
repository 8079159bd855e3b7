"""Small linear systems, solved exactly."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

_Column = Sequence[Fraction]


def combination(columns: Sequence[_Column], wanted: _Column) -> tuple[Fraction, ...] | None:
    """The weights by which independent `columns` add up to `wanted`; None if there are none."""
    rows = [list(row) for row in zip(*columns, wanted, strict=True)]
    for index in range(len(columns)):
        pivot = next(at for at in range(index, len(rows)) if rows[at][index])
        rows[index], rows[pivot] = rows[pivot], rows[index]
        unit = [cell / rows[index][index] for cell in rows[index]]
        rows = [[cell - row[index] * own for cell, own in zip(row, unit, strict=True)] for row in rows]
        rows[index] = unit
    if any(row[-1] for row in rows[len(columns) :]):
        return None
    return tuple(row[-1] for row in rows[: len(columns)])


def are_independent(columns: Sequence[_Column]) -> bool:
    return all(combination(columns[:index], column) is None for index, column in enumerate(columns))


def least_squares(columns: Sequence[_Column], wanted: _Column) -> tuple[Fraction, ...]:
    """The weights by which independent `columns` come nearest to `wanted`, from the normal equations."""

    def projected(vector: _Column) -> _Column:
        return [sum((a * b for a, b in zip(own, vector, strict=True)), Fraction(0)) for own in columns]

    weights = combination([projected(column) for column in columns], projected(wanted))
    assert weights is not None
    return weights
