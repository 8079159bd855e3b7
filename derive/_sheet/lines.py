"""Break a long equation at a sensible sign, so that it stays on the page in every format."""

from __future__ import annotations

import re
from collections.abc import Sequence

from derive._errors import Refusal
from derive._math import tree
from derive._math.frozen import frozen
from derive._math.tree import Expr
from derive._tex.latex import Printer
from derive._tex.layout import width as ems
from derive._tex.reader import read_math

PAGE_WIDTH = 80.0  # in the printer's characters, for 16 cm at 11 points with room for a number
_WIDEST_PIECE = 0.8 * PAGE_WIDTH
_CHARACTERS = 2.05  # in an em
_RELATIONS = (
    "=",
    r"\approx",
    r"\simeq",
    r"\leq",
    r"\geq",
    r"\Rightarrow",
    r"\Leftrightarrow",
    r"\iff",
    r"\implies",
)
_JOINTS = ("+", "-", r"\times", r"\cdot", r"\quad", r"\qquad")

Piece = tuple[str, float]  # LaTeX, and its width


@frozen
class Member:
    """One side of a chain `a = b = c`, in the pieces between which a line may end."""

    latex: str
    width: float
    pieces: tuple[Piece, ...]
    sign: str = "="


def solid(latex: str, width: float, sign: str = "=") -> Member:
    return Member(latex, width, ((latex, width),), sign)


def _of_pieces(pieces: Sequence[Piece], sign: str) -> Member:
    latex, widths = zip(*pieces, strict=True)
    return Member(" ".join(latex), sum(widths), tuple(pieces), sign)


def member(expr: Expr, printer: Printer, sign: str = "=") -> Member:
    whole = printer.set(expr)
    if whole.width < PAGE_WIDTH / 2:
        return solid(whole.latex, whole.width, sign)
    if isinstance(expr, tree.Sym):
        expr = printer.aliases.get(expr.name, expr)
    return _of_pieces(_terms(expr, printer), sign)


def _terms(expr: Expr, printer: Printer) -> list[Piece]:
    pieces: list[Piece] = []
    for term, whole in zip(tree.summands(expr), printer.terms(expr), strict=True):
        if whole.width <= _WIDEST_PIECE:
            pieces.append((whole.latex, whole.width))
        else:
            sign = "- " if isinstance(term, tree.Neg) else "+ " if pieces else ""
            pieces += _around(sign, _factor(tree.unsigned(term), printer))
    return pieces


def _factor(expr: Expr, printer: Printer) -> list[Piece]:
    """What is too wide is written with brackets of a fixed size, which may stand on different lines."""
    whole = printer.set(expr)
    if whole.width > _WIDEST_PIECE:
        match expr:
            case tree.Add() | tree.Neg():
                return _bracketed(expr, printer)
            case tree.Mul(factors):
                first, *others = (_factor(factor, printer) for factor in factors)
                return first + [piece for other in others for piece in _around(r"\times ", other)]
            case tree.Div(top, bottom) if printer.set(bottom).width <= _WIDEST_PIECE:
                return _factor(tree.Div(tree.ONE, bottom), printer) + _around(
                    r"\times ", _factor(top, printer)
                )
            case tree.Div(top, bottom):
                inverse = _bracketed(bottom, printer, "^{-1}")
                return inverse if top == tree.ONE else _factor(top, printer) + _around(r"\times ", inverse)
            case tree.Call("sqrt", (radicand,)):
                return _bracketed(radicand, printer, "^{1/2}")
            case tree.Pow(base, exponent):
                return _bracketed(base, printer, f"^{{{printer.set(exponent, flat=True).latex}}}")
    is_sum = isinstance(expr, tree.Add) or whole.latex.startswith("-")
    return [(rf"\left({whole.latex}\right)", whole.width + 2) if is_sum else (whole.latex, whole.width)]


def _bracketed(expr: Expr, printer: Printer, power: str = "") -> list[Piece]:
    return _around(r"\biggl[", _terms(expr, printer), rf"\biggr]{power}")


def _around(before: str, pieces: Sequence[Piece], after: str = "") -> list[Piece]:
    wrapped = list(pieces)
    wrapped[0] = before + wrapped[0][0], wrapped[0][1] + 2.4 * bool(before)
    wrapped[-1] = wrapped[-1][0] + after, wrapped[-1][1] + 2.4 * bool(after)
    return wrapped


def broken_latex(latex: str) -> str:
    """A teacher's own displayed formula, cut at the signs that no bracket holds."""
    if _CHARACTERS * ems(read_math(latex)) <= PAGE_WIDTH or re.search(r"\\(begin|over|rm|bf|it)\b", latex):
        return latex
    sides: list[tuple[str, list[str]]] = [("", [""])]
    depth, previous = 0, "="
    for token in re.findall(r"\\[A-Za-z]+|\\.|.", latex, re.S):
        free = not depth and previous not in (*_RELATIONS, *_JOINTS, "^", "_", r"\not", r"\right")
        if free and token in _RELATIONS:
            sides.append((token, [""]))
        else:
            sides[-1][1].extend([""] * (free and token in _JOINTS))
            sides[-1][1][-1] += token
        depth += (token in ("{", r"\left")) - (token in ("}", r"\right"))
        previous = token.strip() or previous
    try:
        return broken([_of_pieces(list(map(_measured, pieces)), sign) for sign, pieces in sides])[0]
    except Refusal:  # a cut fell between a command and its argument
        return latex


def _measured(latex: str) -> Piece:
    return latex, _CHARACTERS * ems(read_math(latex)) + 1


def broken(members: Sequence[Member]) -> tuple[str, float]:
    """The LaTeX of the chain, and the width of its longest line."""
    first, rest = members[0], members[1:]
    total = sum(part.width + 2.6 for part in members) - 2.6
    if total <= PAGE_WIDTH or (len(first.pieces) == 1 and not rest):
        return " ".join([first.latex, *(f"{part.sign} {part.latex}" for part in rest)]), total
    hanging = first.width < PAGE_WIDTH / 5
    room = PAGE_WIDTH - first.width * hanging
    lines: list[tuple[str, float]] = []
    for index, part in enumerate(rest if hanging else members):
        lead = f"{part.sign} " if hanging or index else ""
        if lines and lines[-1][1] + part.width + 2.6 <= room and not lines[-1][0].startswith(r"\quad"):
            lines[-1] = f"{lines[-1][0]} {lead}{part.latex}", lines[-1][1] + part.width + 2.6
            continue
        lines.append((lead + part.pieces[0][0], part.pieces[0][1] + 2.6))
        for latex, width in part.pieces[1:]:
            if lines[-1][1] + width <= room:
                lines[-1] = f"{lines[-1][0]} {latex}", lines[-1][1] + width
            else:
                lines.append((rf"\quad {latex}", width + 3))
    widest = max(width for _, width in lines) + first.width * hanging
    if len(lines) == 1:
        return f"{first.latex} {lines[0][0]}" if hanging else lines[0][0], widest
    body = r" \\ ".join(f"&{latex}" for latex, _ in lines)
    return rf"\begin{{aligned}} {first.latex + ' ' if hanging else ''}{body} \end{{aligned}}", widest
