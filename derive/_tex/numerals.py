"""Numbers and units in LaTeX, with a language's decimal mark."""

from __future__ import annotations

import re
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from fractions import Fraction
from functools import cache, lru_cache

from derive._math.units import Unit

_UNIT_SIGNS = str.maketrans(
    {"%": r"\%", "Ω": r"\Omega", "δ": r"\delta", "°": r"{}^{\circ}", "μ": r"\mu ", "_": r"\_"}
)
# A bound is rounded towards the values that keep to it.
SAFE_SIDE = {"=": ROUND_HALF_UP, "<": ROUND_FLOOR, ">": ROUND_CEILING}


@lru_cache(maxsize=8192)
def rounded(value: float, digits: int, way: str = ROUND_HALF_UP) -> Decimal:
    """To significant digits, halves away from zero as on a calculator, trailing zeros kept."""
    if not value:
        return Decimal(0)
    exact = Decimal(f"{value:.12e}")
    result = exact.quantize(Decimal(1).scaleb(exact.adjusted() - digits + 1), way)
    return result if result.adjusted() == exact.adjusted() else rounded(float(result), digits)


def shortest(value: float, digits: int = 10) -> Decimal:
    """The value with no float residue and no trailing zero."""
    return rounded(value, digits).normalize()


def number_latex(number: Decimal, mark: str = ".") -> str:
    return _number_latex(str(number), mark)


@lru_cache(maxsize=8192)
def _number_latex(text: str, mark: str) -> str:
    """Keyed on its text, since 1.0 and 1.00 are equal numbers."""
    number = Decimal(text)
    power = number.adjusted()
    if number and not -3 <= power <= 5:
        mantissa = _positional(number.scaleb(-power), mark)
        ten = f"10^{{{power}}}"
        return mantissa[:-1] + ten if mantissa in ("1", "-1") else rf"{mantissa} \times {ten}"
    return _positional(number, mark)


def _positional(number: Decimal, mark: str) -> str:
    whole, _, decimals = format(number if number else abs(number), "f").partition(".")
    if len(whole.lstrip("-")) > 4:
        whole = re.sub(r"(?<=\d)(?=(\d{3})+$)", r"\\,", whole)
    return f"{whole}{'{,}' if mark == ',' else mark}{decimals}" if decimals else whole


def quantity_latex(number: Decimal, unit: Unit, mark: str = ".") -> str:
    if unit.is_degrees:
        return degrees_latex(number, mark)
    return number_latex(number, mark) + (rf"\ {unit_latex(unit, mark)}" if unit.factors else "")


def degrees_latex(number: Decimal, mark: str) -> str:
    return _positional(number, mark) + r"^{\circ}"


@cache
def unit_latex(unit: Unit, mark: str = ".") -> str:
    """With a slash or with negative powers, as the author wrote it."""
    slash = "/" in re.sub(r"\^\(.*?\)", "", unit.text) and any(power > 0 for _, power in unit.factors)
    above = [_factor(word, power, mark) for word, power in unit.factors if power > 0 or not slash]
    below = [_factor(word, -power, mark) for word, power in unit.factors if power < 0 and slash]
    latex = r"{\cdot}".join(above)
    if below:
        latex += "/" + (below[0] if len(below) == 1 else "(" + r"{\cdot}".join(below) + ")")
    return rf"\mathrm{{{latex}}}" if latex else ""


def _factor(word: str, power: Fraction, mark: str) -> str:
    latex = word.translate(_UNIT_SIGNS)
    if not latex.isascii():
        latex = rf"\text{{{latex}}}"
    if power == 1:
        return latex
    if word == "°":  # which is a superscript itself
        latex = "deg"
    exponent = str(power) if power.denominator < 10 else _positional(shortest(float(power), 6), mark)
    return f"{latex}^{exponent}" if len(exponent) == 1 else f"{latex}^{{{exponent}}}"
