"""`derive.Answer`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from derive._math.text import to_text
from derive._solver import answers as solving

if TYPE_CHECKING:
    import pint


class Answer:
    """One result of a solution.

    >>> tile = derive.Problem(given={"a": "3 m"}, equations=["S = a^2"], questions=[derive.Question(["S"])])
    >>> area = derive.solve(tile)["S"]
    >>> area.quantity.magnitude, area.formula
    (9.0, a**2)
    """

    def __init__(self, answer: solving.Answer, symbols: Mapping[str, Any]) -> None:
        self._answer, self._symbols = answer, symbols

    @property
    def components(self) -> Sequence[Answer]:
        """Of a vector or a complex number, those that may not be null; none for a real number."""
        return ()

    def _is_called(self, name: str) -> bool:
        return name in (self._answer.target.name, self.name)

    @property
    def name(self) -> str:
        return self._answer.target.written

    @property
    def quantity(self) -> pint.Quantity[Any] | None:
        """In the unit asked, in pint's application registry; None for a literal answer.

        Its magnitude is an array of three for a vector, and a `complex` for a complex number.
        """
        value = self._answer.value
        return None if value is None else self._answer.units[0].quantity(value)

    @property
    def formula(self) -> Any:
        """A sympy expression in the data alone; None where there is no closed form of readable size."""
        import sympy

        from derive._math.algebra.sympy_bridge import to_sympy

        if (formula := self._answer.formula) is None:
            return None
        return to_sympy(formula, lambda name: self._symbols.get(name, sympy.Symbol(name)))

    def _summary(self) -> str:
        answer = self._answer
        if answer.value is None and answer.formula:
            return f"{self.name} {answer.sign} {to_text(answer.formula)}"
        return f"{self.name} {answer.sign} {answer.value} {answer.units[0].text}".strip()

    def __repr__(self) -> str:
        return f"<Answer {self._summary()}>"


class CompoundAnswer(Answer):
    """A vector or a complex number."""

    def __init__(self, parts: Sequence[solving.Answer], symbols: Mapping[str, Any]) -> None:
        super().__init__(parts[0], symbols)
        self._target = parts[0].target.of or parts[0].target
        self._parts = {part.target.part: Answer(part, symbols) for part in parts}

    @property
    def components(self) -> Sequence[Answer]:
        return tuple(self._parts.values())

    def _is_called(self, name: str) -> bool:
        return name in (self._target.name, self.name)

    @property
    def name(self) -> str:
        return self._target.written

    @property
    def quantity(self) -> pint.Quantity[Any] | None:
        import numpy

        values = [self._parts[a]._answer.value if a in self._parts else 0.0 for a in self._target.axes]
        numbers = [value for value in values if value is not None]
        if len(numbers) < len(values):
            return None
        magnitude: Any = complex(*numbers) if len(numbers) == 2 else numpy.array(numbers)
        return self._answer.units[0].quantity(magnitude)

    @property
    def formula(self) -> Any:
        return None

    def _summary(self) -> str:
        return ", ".join(part._summary() for part in self.components)
