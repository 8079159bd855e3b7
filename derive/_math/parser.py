"""The equation language: sympy's notation, read here and never run as Python."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from fractions import Fraction
from functools import cache
from itertools import pairwise

from derive import _limits
from derive._errors import Refusal, did_you_mean, listed
from derive._math import tree
from derive._math.evaluate import Undefined, evaluate
from derive._math.functions import FUNCTIONS, SPELLINGS
from derive._math.operators import AXES, OPERATORS
from derive._math.quantities import read_number, read_quantity
from derive._math.tree import Apply, Call, Derivative, Div, Expr, Integral, Num, Pow, Relation, Subs, Sym
from derive._math.typed import plain

NAME = re.compile(r"[^\W\d_]\w*'*(?:_\w+'*)?")
_AXIS = rf"\.(?:{'|'.join(AXES)})\b"
_TOKEN = re.compile(
    r"\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
    rf"|(?P<name>{NAME.pattern}(?:{_AXIS})?)|(?P<axis>{_AXIS})"
    r"|(?P<sign>\*\*|<=|>=|==|!=|[-+*/^=<>(),\[\]√])|(?P<end>$))"
)
_COMMA_NUMBER = re.compile(r"[0-9]+,[0-9]+(?:[eE][-+]?[0-9]+)?")
_DEGREES = re.compile(r" *(?:°|deg\b)(?= *(?:[-+=<>),\]]|/ *\d|$))")  # not °C, nor deg/s
_SIGNS = {"=": "=", "==": "=", "<": "<", "<=": "<=", ">": ">", ">=": ">=", "!=": "!="}
_CONSTANTS = {"pi": tree.PI, "π": tree.PI, "oo": tree.INFINITY}
_SYNONYMS = {"Derivative": "diff", "Integral": "integrate"} | {word: f.name for word, f in SPELLINGS.items()}
_CALCULUS = {"diff": (2, 5), "subs": (3, 3), "integrate": (4, 4)}  # the fewest and the most arguments
_ARGUMENTS = _CALCULUS | {name: function.arguments for name, function in FUNCTIONS.items()}
# An operator of one argument is read as a function of the problem, which it may be.
_OPERATIONS = {name: operator.arguments for name, operator in OPERATORS.items() if operator.arguments[1] > 1}
_EXPANSIONS = {"limit": "limit(f, x, a)", "series": "series(f, x, a, n)", "sum": "sum(f, (k, a, b))"}
BUILT_IN = frozenset({*_ARGUMENTS, *_SYNONYMS, *_OPERATIONS, *_EXPANSIONS})
RESERVED = frozenset(_CONSTANTS)


def parse_expression(text: str, language: str = "en", own: Collection[str] = ()) -> Expr:
    """`own` are the problem's fields, and the built-in functions whose names it has taken for its own."""
    sides, signs = _Parser(text, language, own).chain()
    if signs:
        raise Refusal(f"`{text}` must be an expression, with no {signs[0]} in it.")
    return sides[0]


def parse_relations(text: str, language: str = "en", own: Collection[str] = ()) -> list[Relation]:
    """One relation for each sign of `a = b = c` or `a < b < c`. `finite(x)` is read as `abs(x) < oo`."""
    sides, signs = _Parser(text, language, own).chain()
    match sides:
        case [Apply("finite", argument)]:
            return [Relation(tree.call("abs", argument), tree.INFINITY, "<")]
        case [_]:
            raise Refusal(f"`{text}` has no = sign. Write both sides.")
    return [Relation(*pair, sign) for pair, sign in zip(pairwise(sides), signs, strict=True)]


def formula(text: str, *arguments: Expr) -> Expr:
    """A formula of the table of functions, with the arguments in the places of x and y."""
    return tree.substitute(_tabulated(text), dict(zip("xy", arguments, strict=False)))


_tabulated = cache(parse_expression)


class _Parser:
    def __init__(self, text: str, language: str, own: Collection[str]) -> None:
        if len(text) > _limits.EQUATION_CHARACTERS:
            raise Refusal(f"this equation is over {_limits.EQUATION_CHARACTERS} characters long. Split it.")
        self.text, self.language, self.own = plain(text).strip(), language, own
        self.depth = 0
        self.comma_separates = False
        self._seek(0)

    def _seek(self, at: int) -> None:
        match = _TOKEN.match(self.text, at)
        self.start = (
            len(self.text) - len(self.text[at:].lstrip()) if not match else match.start(match.lastgroup or 0)
        )
        if not match:
            stray = self.text[self.start]
            hint = " Equations are not LaTeX: write rho*V^2/2, P_atm." if stray in "\\{$" else ""
            raise self._refusal(f"{stray} has no meaning in an equation.{hint}")
        self.kind, self.word, self.end = match.lastgroup, match[match.lastgroup or 0], match.end()

    def _take(self, *words: str) -> str:
        word = self.word
        if self.kind != "sign" or word not in words:
            return ""
        self._seek(self.end)
        return word

    def _refusal(self, message: str) -> Refusal:
        cut = max(0, self.start - 60)
        return Refusal(f"{message}\n    {self.text[cut : cut + 120]}\n    {' ' * (self.start - cut)}^")

    def _missing_operator_hint(self) -> str:
        before = self.text[: self.start]
        if power := re.search(r"([a-z]{2,}) *(?:\^|\*\*) *(\d+) *$", before):
            return f"For a power of a function, write {power[1]}(x)^{power[2]}; for a product, use *."
        if below := re.search(r"/ *([\d.,]+) *$", before):
            return f"Write products with *, and bracket all that is below the bar: /({below[1]}*{self.word})."
        return "Write products with *."

    def _unexpected(self, closing: str = "") -> Refusal:
        if self.kind == "end":
            missing = (
                f"a bracket is never closed. Add the {closing}." if closing else "a term is missing here."
            )
            return self._refusal(missing)
        if self.kind != "sign" or self.word in "([√":
            return self._refusal(
                f"an operator is missing before {self.word}. {self._missing_operator_hint()}"
            )
        if self.word in ")]" and not self.depth:
            return self._refusal(f"this {self.word} closes no bracket.")
        return self._refusal(f"{self.word} is out of place here.")

    def chain(self) -> tuple[list[Expr], list[str]]:
        sides, signs = [self._side()], []
        while sign := self._take(*_SIGNS):
            signs.append(_SIGNS[sign])
            sides.append(self._side())
        if self.kind != "end":
            raise self._unexpected()
        return sides, signs

    def _side(self) -> Expr:
        """A whole side or argument, which alone may be a number with a unit."""
        start, depth = self.start, self.depth
        try:
            expr = self._sum()
            if self.kind in ("name", "number"):
                raise self._unexpected()
        except Refusal as refusal:
            self.depth = depth
            return self._measure(start, refusal)
        return expr

    def _measure(self, start: int, otherwise: Refusal) -> Expr:
        stops, end, depth = "=<>!," if self.comma_separates else "=<>!", start, 0
        while end < len(self.text) and self.text[end] not in stops:
            depth += (self.text[end] == "(") - (self.text[end] == ")")
            if depth < 0:
                break
            end += 1
        try:
            quantity = read_quantity(self.text[start:end], self.language)
        except Refusal as refusal:
            if re.fullmatch(r"[-0-9.,e ]+ [^\W\d]{3,}\s*", self.text[start:end]):
                raise Refusal(f"{refusal.message} If it is a product, write it with *.") from None
            raise otherwise from None
        if quantity.number is None:
            raise otherwise
        self._seek(end)
        return tree.Measure(quantity) if quantity.unit.factors else tree.number(Fraction(quantity.number))

    def _sum(self) -> Expr:
        terms = [self._term(self._take("+", "-"))]
        while sign := self._take("+", "-"):
            terms.append(self._term(sign))
        return tree.Add(tuple(terms)) if len(terms) > 1 else terms[0]

    def _term(self, sign: str) -> Expr:
        """Products with their fraction bars where a hand would draw them: `f*L/D*V^2/(2*g)` has two."""
        runs: list[tuple[list[Expr], list[Expr]]] = [([self._power()], [])]
        while operator := self._take("*", "/"):
            if operator == "*" and runs[-1][1]:
                runs.append(([], []))
            runs[-1][operator == "/"].append(self._signed())
        factors: list[Expr] = []
        several = sum(bool(below) for _, below in runs) > 1
        for above, below in runs:
            if not factors and several and not isinstance(above[0], Num):
                factors, above = above[:-1], above[-1:]
            factors += [Div(tree.mul(above), tree.mul(below))] if below else above
        return tree.Neg(tree.mul(factors)) if sign == "-" else tree.mul(factors)

    def _signed(self) -> Expr:
        return tree.Neg(self._power()) if self._take("-", "+") == "-" else self._power()

    def _power(self) -> Expr:
        self.depth += 1
        if self.depth > _limits.NESTING:
            raise self._refusal(f"brackets and powers are nested over {_limits.NESTING} deep.")
        expr = self._atom()
        if self.kind == "axis":
            expr = tree.Operation(self.word[1:], (expr,))
            self._seek(self.end)
        if self._take("^", "**"):
            start = self.start
            expr = Pow(expr, self._signed())
            if _enormous(expr):
                self.start = start
                raise self._refusal(
                    f"this power is too large to compute: exponents stop at {_limits.EXPONENT}."
                )
        self.depth -= 1
        return expr

    def _atom(self) -> Expr:
        word = self.word
        if self.kind == "number":
            comma = None if self.comma_separates else _COMMA_NUMBER.match(self.text, self.start)
            if angle := _DEGREES.match(self.text, comma.end() if comma else self.end):
                quantity = read_quantity(self.text[self.start : angle.end()], self.language)
                self._seek(angle.end())
                return tree.Measure(quantity)
            value = read_number(comma[0] if comma else word, self.language)
            self._seek(comma.end() if comma else self.end)
            return Num(Fraction(value))
        if self.kind == "name":
            self._seek(self.end)
            if word in _CONSTANTS:
                return _CONSTANTS[word]
            name = word if word in self.own else _SYNONYMS.get(word, word)
            return self._call(name) if self._take("(") else Sym(word)
        if self._take("√"):
            return tree.call("sqrt", self._power())
        if opening := self._take("(", "["):
            with self._commas(separate=False):
                expr = self._sum()
            self._close(")" if opening == "(" else "]")
            return expr
        raise self._unexpected()

    @contextmanager
    def _commas(self, separate: bool) -> Iterator[None]:
        """Meanwhile a comma parts arguments, or else is a decimal mark."""
        outer, self.comma_separates = self.comma_separates, separate
        try:
            yield
        finally:
            self.comma_separates = outer

    def _arguments(self) -> list[Expr]:
        arguments = [self._side()]
        while self._take(","):
            arguments.append(self._side())
        return arguments

    def _close(self, closing: str) -> None:
        if not self._take(closing):
            raise self._unexpected(closing)

    def _call(self, name: str) -> Expr:
        if name in _EXPANSIONS and (expansion := self._expansion(name)):
            return expansion
        if name in _OPERATIONS:
            return self._operation(name)
        is_field = name.partition(".")[0] in self.own and name not in FUNCTIONS
        low, high = _ARGUMENTS.get(name, (1, _limits.FIELD_VARIABLES if is_field else 1))
        with self._commas(separate=high > 1):
            arguments = self._integrand_and_range() if name == "integrate" else self._arguments()
        if not low <= len(arguments) <= high and self.word == ")":
            raise self._refusal(_wrong_count(name, len(arguments), low if len(arguments) < low else high))
        expr = self._applied(name, arguments) if self.word == ")" else tree.ZERO
        self._close(")")
        return expr

    def _integrand_and_range(self) -> list[Expr]:
        integrand = self._side()
        if not (self._take(",") and self._take("(")):
            raise self._refusal("an integral needs its variable and bounds: integrate(f, (x, a, b)).")
        arguments = [integrand, *self._arguments()]
        self._close(")")
        return arguments

    def _expansion(self, name: str) -> Expr | None:
        """None, and nothing is read, if there is one argument: the name is then a function of the problem."""
        start = self.start
        with self._commas(separate=True):
            first = self._side()
            several = self._take(",") and not (self.kind == "number" and self.text[self.start - 2].isdigit())
            if not several:
                self._seek(start)
                return None
            ranged = bool(self._take("("))
            arguments = [first, *self._arguments()]
        if ranged:
            self._close(")")
        match name, ranged, arguments:
            case "limit", False, [body, Sym(x), point]:
                expr: Expr = tree.Limit(body, x, (point,))
            case "sum", True, [body, Sym(k), low, high]:
                expr = tree.Sum(body, k, (low, high))
            case "series", False, [body, Sym(x), point, Num(n)] if n in range(_limits.SERIES_ORDER + 1):
                expr = tree.Series(body, x, (point, Sym(x)), int(n))
            case _:
                order = f", with a whole n up to {_limits.SERIES_ORDER}" * (name == "series")
                raise self._refusal(f"write it as {_EXPANSIONS[name]}{order}.")
        self._close(")")
        return expr

    def _operation(self, name: str) -> Expr:
        with self._commas(separate=True):
            arguments = self._arguments()
        low, high = _OPERATIONS[name]
        if len(arguments) > high:
            raise self._refusal(_wrong_count(name, len(arguments), high))
        self._close(")")
        return tree.Operation(name, tuple(arguments)) if len(arguments) >= low else Apply(name, arguments[0])

    def _applied(self, name: str, arguments: list[Expr]) -> Expr:
        if name in FUNCTIONS and name not in self.own:
            ten = name == "log" and arguments[1:] == [Num(Fraction(10))]
            return Call("log10", (arguments[0],)) if ten else Call(name, tuple(arguments))
        if name not in _CALCULUS:
            return Apply(name, tree.Point(tuple(arguments)) if arguments[1:] else arguments[0])
        body, variable, *rest = arguments
        if not isinstance(variable, Sym):
            raise self._refusal(f"the second argument of {name} must be the name of its variable.")
        if name != "diff":
            return (Integral if name == "integrate" else Subs)(body, variable.name, tuple(rest))
        match rest:
            case [Num(order)] if order in (1, 2, 3, 4):
                return Derivative(body, variable.name, int(order))
            case _ if all(other == variable for other in rest):
                return Derivative(body, variable.name, len(rest) + 1)
            case [Sym() as other, *more]:
                return self._applied(name, [Derivative(body, variable.name), other, *more])
        raise self._refusal("write a derivative as diff(u(y), y) or diff(u(y), y, 2), of order 4 at most.")


def _wrong_count(name: str, count: int, wanted: int) -> str:
    if name in FUNCTIONS or name in OPERATORS or name in _CALCULUS:
        return f"{name} takes {wanted} argument(s), not {count}. Inside it, write decimals with a point."
    hint = did_you_mean(name, FUNCTIONS) or f" The functions are {listed(FUNCTIONS, most=40)}."
    return f"unknown function {name}: a function of several variables is defined as {name}(x, y) = ….{hint}"


def _enormous(power: Pow) -> bool:
    try:
        if not power.exponent.symbols and abs(evaluate(power.exponent, {})) > _limits.EXPONENT:
            return True
        if not power.symbols:
            evaluate(power, {})
    except Undefined as undefined:
        return undefined.reason == "overflow"
    return False
