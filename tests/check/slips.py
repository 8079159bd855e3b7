"""Plant a slip in a sheet by editing its TeX. Nothing here comes from the checker's own reader."""

import re
from decimal import Decimal

from derive._tex.names import name_latex
from derive._tex.numerals import number_latex

_DISPLAY = re.compile(r"^\$\$(.*)\$\$$", re.M)
_NUMBER = r"(?<![\d_^{,.])(?<![_^]\{)(?<!\\,)\d+(?:\\,\d{3})*(?:(?:\.|\{,\})\d+)?(?: \\times 10\^\{-?\d+\})?"
_RESULT = re.compile(rf"(?<== )-?({_NUMBER})(?=\\ \\mathrm|\}}? *(?:$|\\quad|\\qquad|\\tag))")
_FACTOR = r"(?:\\rho|\\lambda|[A-Za-z])(?:_\w|_\{\w+\})?(?:\^2)?"
_TERM = rf" [+-] (?:\\frac\{{[^{{}}]+\}}\{{[^{{}}]+\}}|{_FACTOR}(?: {_FACTOR})*)(?= [+=-] |$|\\right|\))"
# A unit, a label, or a remark is no place for a slip in the algebra.
_NOT_ALGEBRA = re.compile(
    r"\\ \\mathrm\{(?:[^{}]|\{[^{}]*\})*\}|\\(?:text|tag|begin|end)\{[^{}]*\}|_\{[^{}]*\}|10\^\{-?\d+\}"
)


def _value(latex):
    latex = latex.replace("{,}", ".").replace("\\,", "")
    return Decimal(re.sub(r" \\times 10\^\{(-?\d+)\}", r"e\1", latex))


def _scaled(factor):
    def edits(formula, solved, mark):
        for found in _RESULT.finditer(formula):
            if value := _value(found[1]):
                yield found.span(1), number_latex(value * factor, mark)

    return edits


def _replacing(pattern, replacement):
    def edits(formula, solved, mark):
        spared = [found.span() for found in _NOT_ALGEBRA.finditer(formula)]
        for found in re.finditer(pattern, formula):
            if not any(start <= found.start() < end for start, end in spared):
                yield found.span(), replacement(found[0]) if callable(replacement) else replacement

    return edits


def _dropping_a_term(formula, solved, mark):
    """To drop a term that is zero in this problem is no slip."""
    zeros = {
        name_latex(name) for outcome in solved.outcomes for name, value in outcome.values.items() if not value
    }
    for (start, end), new in _replacing(_TERM, "")(formula, solved, mark):
        if not any(zero in formula[start:end] for zero in zeros | {"C_1"}):
            yield (start, end), new


def _datum(wanted, instead):
    """In a numerical application, another number in the place of a datum."""

    def edits(formula, solved, mark):
        for given in solved.model.given.values():
            for found in re.finditer(_NUMBER, formula) if given.si and wanted(given) else ():
                applied = "\\times" in formula and not _RESULT.match(formula, found.start())
                if applied and abs(float(_value(found[0])) / given.si - 1) < 1e-9:
                    yield found.span(), f"({number_latex(instead(given), mark)})"

    return edits


def _is_a_diameter(given):
    return given.name[0] in "dD" and given.name[1:2] in ("", "_")


KINDS = {
    # The sign of 0, or of a constant of integration, is free.
    "sign": _replacing(r"(?<=[^=&] )[+-](?= (?!0(?![.{\d])|C_\d|\\frac\{C_))", {"+": "-", "-": "+"}.get),
    "factor 2": _replacing(
        r"(?<=[{ ])2 (?:\\times )?(?=[\\A-Za-z\d])(?!\\(times|right|q+uad|tag|end|\\))", ""
    ),
    "π": _replacing(r"\\pi(?: \\times)? (?=[A-Za-z\d]|\\(?!times|quad|right))", ""),
    "g": _replacing(r"(?<=\\rho) g(?!\w)|(?<=\{2) g(?!\w)| \\times 9(?:\.|\{,\})81\d?", ""),
    "power of ten": _scaled(10),
    "minutes for seconds": _scaled(60),
    "unconverted": _datum(
        lambda given: not (given.unit.is_si or given.unit.is_angle), lambda given: given.number
    ),
    "radius for diameter": _datum(_is_a_diameter, lambda given: Decimal(f"{given.si / 2:.6g}")),
    "term dropped": _dropping_a_term,
    "square forgotten": _replacing(r"(?<!\\mathrm\{d\})(?<!\\mathrm\{d\}\w)(?<!\{1)(?<! 1)\^2", ""),
}


def _glosses(model):
    """How a sentence starts to say what a symbol of a library law is in this problem."""
    laws = [law for system in model.systems for law in system.statements if getattr(law, "binding", None)]
    names = {name for law in laws for name, *_ in law.binding.values if name not in model.dimensions}
    return {f"${name_latex(name)} = " for name in names}


def places(kind, sheet, solved):
    """Each slip of this kind that the Markdown sheet has room for: its line, and the sheet with it."""
    mark = "," if solved.model.language == "fr" else "."
    glosses = _glosses(solved.model)
    for display in _DISPLAY.finditer(sheet):
        if any(gloss in sheet[display.end() :].lstrip().partition("\n")[0] for gloss in glosses):
            continue  # a law in symbols of its own, which the problem does not hold it to
        for (start, end), new in KINDS[kind](display[1], solved, mark):
            before, after = sheet[: display.start(1) + start], sheet[display.start(1) + end :]
            yield before.count("\n") + 1, before + new + after
