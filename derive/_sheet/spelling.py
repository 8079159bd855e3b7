"""How each quantity is spelt in LaTeX: as the author, the statement or a library law has it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache

from derive._errors import located
from derive._math.names import stem
from derive._math.tree import Expr
from derive._problem.model import Equation, Model
from derive._sheet.safe_math import safe_math
from derive._solver.steps import Derivation
from derive._tex.latex import Printer
from derive._tex.names import accented, name_latex


def printer_for(model: Model, derivation: Derivation, mark: str) -> Printer:
    return _printer(mark, _spellings(model), derivation, tuple(model.aliases.items()))


def _spellings(model: Model) -> tuple[tuple[str, str], ...]:
    spellings = []
    for name, symbol in model.symbols.items():
        if symbol.latex:
            with located(symbol.place):
                spellings.append((name, safe_math(symbol.latex.strip("$"))))
    spelt = dict(spellings)
    spelt = dict([*_of_laws(model), *_as_in_statement(model), *_alike(model, spelt)]) | spelt
    for name in sorted(model.fields.vectors - model.wholes.keys()) if model.fields else ():
        spelt.setdefault(name, accented(name_latex(name), "vec"))
    return tuple((spelt | dict(_of_wholes(model, spelt))).items())


def _of_laws(model: Model) -> Iterator[tuple[str, str]]:
    """The symbols that only stand in a library law, when it is shown whole."""
    for law in model.statements:
        if isinstance(law, Equation) and law.binding:
            own = (pair for pair in law.binding.spellings if pair[0] not in model.dimensions)
            yield from ((name, safe_math(latex)) for name, latex in own)


def _of_wholes(model: Model, spellings: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """A vector has an arrow, and its components none. A French sheet underlines complex numbers."""
    for name, whole in model.wholes.items():
        latex = spellings.get(name) or name_latex(name)
        dressed = re.search(r"\\(vec|overrightarrow|mathbf|boldsymbol|underline)(?![a-z])", latex)
        if name in spellings and whole.shape == "vector":
            bare = latex.replace(dressed[0], "") if dressed else latex
            yield from ((own, f"{{{bare}}}_{{{name_latex(axis)}}}") for axis, own in whole.parts.items())
        if name not in model.aliases and not dressed and (whole.shape == "vector" or model.language == "fr"):
            yield name, accented(latex, "vec" if whole.shape == "vector" else "underline")


def _as_in_statement(model: Model) -> Iterator[tuple[str, str]]:
    """Of the two shapes of φ and of ε, the one that the author's text has."""
    for letter in ("phi", "epsilon"):
        if f"\\{letter}" in model.statement.text and f"\\var{letter}" not in model.statement.text:
            for name in (
                name
                for name in model.dimensions
                if name.isidentifier() and f"\\var{letter}" in name_latex(name)
            ):
                yield name, name_latex(name).replace(f"\\var{letter}", f"\\{letter}")


def _alike(model: Model, spellings: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """One font for one kind of quantity: where a law sets a power in script, the other powers follow."""
    scripts = {
        (stem(name), model.dimensions.get(name)): script[0]
        for name, latex in spellings.items()
        if (script := re.match(r"\\mathcal\{\w\}", latex))
    }
    for name, dimension in model.dimensions.items() if scripts else ():
        letter = scripts.get((stem(name), dimension))
        if letter and name not in spellings and name.isidentifier():
            yield name, letter + name_latex(name).removeprefix(name_latex(stem(name)))


@lru_cache(maxsize=256)
def _printer(
    mark: str,
    spellings: tuple[tuple[str, str], ...],
    derivation: Derivation,
    aliases: tuple[tuple[str, Expr], ...],
) -> Printer:
    """Kept, with all that it has set, from one variant to the next."""
    return Printer(mark, dict(spellings), {**derivation.aliases, **dict(aliases)})
