"""sympy and pint objects as the nodes of a problem file, so that both ways in give one model."""

from __future__ import annotations

import re
import sys
from collections.abc import Collection, Mapping
from typing import Any

from derive._errors import Place, Refusal, located
from derive._math.text import to_text
from derive._math.tree import ZERO, Relation
from derive._yaml import Node, from_python

_EQUATION_KEYS = ("equations", "hypotheses", "instead")


class Translator:
    """Remembers the caller's own symbols, to give formulas back in them."""

    def __init__(self) -> None:
        self.symbols: dict[str, Any] = {}
        self._imaginary = ""
        self._names: dict[Any, str] = {}

    def problem(self, keys: Mapping[str, object]) -> Node:
        """sympy forgets the order of factors, so that of `given`, which comes first, stands in for it."""
        self._imaginary = str(keys.get("imaginary", ""))
        return Node({key: self.node(value, Place(key), key) for key, value in keys.items()}, Place("problem"))

    def node(self, value: object, place: Place, key: str = "") -> Node:
        if isinstance(value, Mapping):
            items = {self.text(name): (self.text(name), item) for name, item in value.items()}
            return Node({name: self.node(item, place, inner) for name, (inner, item) in items.items()}, place)
        if isinstance(value, list | tuple):
            places = [place if place.line else Place(place.file, n) for n in range(1, len(value) + 1)]
            return Node(
                tuple(self.node(item, own, key) for item, own in zip(value, places, strict=True)), place
            )
        with located(place):
            return from_python(self.text(value, equation=key in _EQUATION_KEYS), place)

    def text(self, value: Any, equation: bool = False) -> str:
        if hasattr(value, "magnitude") and hasattr(value, "units"):
            return f"{self._magnitude(value.magnitude)} {value.units:C}"
        if hasattr(value, "dimensionality"):
            return f"{value:C}"
        sympy = sys.modules.get("sympy")
        if sympy is None or not isinstance(value, sympy.Basic):
            return "" if value is None else str(value)
        if value in (sympy.true, sympy.false):
            raise Refusal(
                f"sympy has already reduced this relation to {value}. Give it as text, or with evaluate=False."
            )
        if value.is_number or value.has(
            sympy.physics.units.Quantity if "sympy.physics.units" in sys.modules else ()
        ):
            return str(value if not value.is_number or value.is_Integer else float(value))
        return self._expression(value, equation)

    def _magnitude(self, number: Any) -> str:
        if isinstance(number, complex):
            return f"({float(number.real)!r} {float(number.imag):+}{self._imaginary or 'j'})"
        if getattr(number, "size", 1) > 1:
            return f"({' ; '.join(repr(float(part)) for part in number.flat)})"
        return repr(float(number))

    def _with_operators(self, value: Any) -> Any:
        """sympy's I, re, im, arg and conjugate, as the equation language writes them."""
        import sympy

        for function, name in (
            (sympy.re, "re"),
            (sympy.im, "im"),
            (sympy.arg, "arg"),
            (sympy.conjugate, "conj"),
        ):
            value = value.replace(function, sympy.Function(name))
        if value.has(sympy.I) and not self._imaginary:
            raise Refusal('name the imaginary unit, as in imaginary="j".')
        return value.xreplace({sympy.I: sympy.Symbol(self._imaginary)})

    def _expression(self, value: Any, equation: bool) -> str:
        from sympy.core.function import AppliedUndef

        from derive._math.algebra.sympy_bridge import from_sympy

        for symbol in [
            *sorted(value.free_symbols, key=str),
            *(call.func for call in value.atoms(AppliedUndef)),
        ]:
            self._register(symbol)
        value, order = self._with_operators(value), list(self.symbols)
        if value.is_Relational:
            left, right = (from_sympy(side, order, self._names) for side in value.args)
            return to_text(Relation(left, right, value.rel_op.replace("==", "=")))
        expr = from_sympy(value, order, self._names)
        return to_text(Relation(expr, ZERO) if equation else expr)

    def _register(self, symbol: Any) -> None:
        name = (
            re.sub(r"\\(?:mathrm|text|rm)|[\\{}]", "", symbol.name)
            .strip()
            .replace(" ", "_")
            .replace(",", "_")
        )
        if self.symbols.setdefault(name, symbol) != symbol:
            raise Refusal(
                f"two different sympy symbols are named {name}. Make it once, with one set of assumptions."
            )
        self._names[symbol] = name

    def signs(self, given: Collection[str]) -> list[str]:
        """What `Symbol("V", positive=True)` says of an unknown."""
        flags = (
            ("is_positive", ">"),
            ("is_nonnegative", ">="),
            ("is_negative", "<"),
            ("is_nonpositive", "<="),
        )
        found = {
            name: next((sign for flag, sign in flags if getattr(symbol, flag) is True), "")
            for name, symbol in self.symbols.items()
            if getattr(symbol, "is_Symbol", False) is True and name not in given
        }
        return [f"{name} {sign} 0" for name, sign in found.items() if sign]
