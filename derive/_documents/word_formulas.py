"""Displayed formulas on a Word page, which LibreOffice must show too."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from derive._tex.layout import Grid, Kern, Marked, MathList, MathNode, items_of, kind_of, width
from derive._tex.omml import omml
from derive._tex.reader import read_math

LINE = 9400  # in twentieths of a point, as every length here
_EM = 275  # of a formula, with room for the widest font that may stand in for Cambria
_PADDING = 240
_HALF_POINTS = 22


class FormulaPiece(NamedTuple):
    """A piece of a displayed formula."""

    width: int
    xml: str
    boxed: bool


def displayed(latex: str) -> str:
    return _display(_narrowed(read_math(latex), LINE / _EM), LINE)


def formula_cells(latex: str, room: int) -> list[list[FormulaPiece]]:
    """The rows of a formula, cut around its boxes, which become cells: LibreOffice draws no box in an equation."""
    formula = _narrowed(read_math(latex), (room - 2 * _PADDING) / _EM)
    lines = [formula]
    if isinstance(formula, Grid) and formula.rows[1:] and any(map(_is_box, last := _flat(formula.rows[-1]))):
        lines = [replace(formula, rows=formula.rows[:-1]), MathList(last[isinstance(last[0], Kern) :])]
    return [_cells(line, room) for line in lines]


def _display(formula: MathNode, room: int, side: str = "center") -> str:
    """In smaller type if it is still too wide, since a fraction cannot be broken."""
    size = int(2 * room / 20 / (1.08 * width(formula) or 1))
    xml = omml(formula, max(6, size) if size < _HALF_POINTS else 0)
    return f'<m:oMathPara><m:oMathParaPr><m:jc m:val="{side}"/></m:oMathParaPr>{xml}</m:oMathPara>'


def _flat(cells: Sequence[MathNode]) -> tuple[MathNode, ...]:
    return tuple(item for cell in cells for item in items_of(cell))


def _is_box(node: MathNode) -> bool:
    return isinstance(node, Marked) and node.how == "boxed"


def _narrowed(formula: MathNode, ems: float) -> MathNode:
    """Broken again, since these programs set wider than TeX and cut off what overflows."""
    if width(formula) <= ems:
        return formula
    if isinstance(formula, Marked):
        return replace(formula, body=_narrowed(formula.body, ems - 1))
    rows = formula.rows if isinstance(formula, Grid) and formula.lines else ((formula,),)
    runs: list[tuple[MathNode, ...]] = []
    for items in map(_flat, rows):
        continues = runs and items[1:] and isinstance(items[0], Kern) and kind_of(items[1]) == "binary"
        runs.append(runs.pop() + items[1:] if continues else items)
    first, *others = (line for run in runs for line in _wrapped(run, ems - 1))
    return (
        Grid(((MathList(first),), *((MathList((Kern(1), *line)),) for line in others)), "l", True)
        if others
        else formula
    )


def _wrapped(items: tuple[MathNode, ...], ems: float) -> list[tuple[MathNode, ...]]:
    """Cut at the last wide space that fits, else at the last relation, else at the last + or −, else at a ×."""
    if width(MathList(items)) <= ems:
        return [items]
    fitting = [index for index in range(2, len(items)) if width(MathList(items[:index])) <= ems]
    spaces = [i for i in fitting if items[i] in (Kern(1), Kern(2)) and kind_of(items[i - 1]) != "text"]
    relations, signs = ([i for i in fitting if kind_of(items[i]) == kind] for kind in ("relation", "binary"))
    cuts = spaces or relations or [i for i in signs if getattr(items[i], "text", "") in ("+", "−")] or signs
    return [items[: cuts[-1]], *_wrapped(items[cuts[-1] + bool(spaces) :], ems)] if cuts else [items]


def _cells(line: MathNode, room: int) -> list[FormulaPiece]:
    pieces = [(boxed, tuple(items)) for boxed, items in groupby(items_of(line), _is_box)]
    if not any(boxed for boxed, _ in pieces):
        return [FormulaPiece(room, _display(line, room), False)]
    bodies = [
        MathList(_flat([getattr(item, "body", item) if boxed else item for item in items]))
        for boxed, items in pieces
    ]
    wanted = [_EM * width(body) + _PADDING for body in bodies]
    widths = [int(own * min(1, (room - 40) / sum(wanted))) for own in wanted]
    cells = [
        FormulaPiece(own, _display(body, own, "center" if boxed else "left" if index else "right"), boxed)
        for index, (own, body, (boxed, _)) in enumerate(zip(widths, bodies, pieces, strict=True))
    ]
    spare = (room - sum(widths)) // 2
    first = (
        [FormulaPiece(spare, "", False), cells[0]]
        if cells[0].boxed
        else [cells[0]._replace(width=widths[0] + spare)]
    )
    return [*first, *cells[1:], FormulaPiece(room - sum(widths) - spare, "", False)]
