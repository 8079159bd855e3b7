"""The edges of an environment inside mathematics: a matrix, a definition by cases, or only rows."""

from __future__ import annotations

import re

from derive._check.reading.characters import CharacterLexer
from derive._check.reading.macros import after_option, argument
from derive._check.reading.tokens import OPAQUE, Face, Kind

_MATRICES = re.compile(r"(?:[pbvBV]|p?small)?matrix\*?")
_WITH_COLUMNS = ("array", "alignat", "alignedat", "tabular", "minipage")
_ARITHMETIC = re.compile(r"\d[\s)}]*(?:[-+*/×·]|\\times|\\cdot)[\s({]*\d|\d[.,]\d")
_NO_FENCE = re.compile(r"\s*\\right ?\.")
_LONGEST = 5000


def begin(lexer: CharacterLexer, name: str, text: str, start: int, end: int) -> int:
    """Its `\\begin` stands from `start` to `end`. Tells where to read on."""
    closer = rf"\end{{{name}}}"
    close = text.find(closer, end, end + _LONGEST)
    fenced = name == "array" and lexer.last().text in ("(", "[", "|")
    if fenced and lexer.last().text == "|" and _NO_FENCE.match(text, close + len(closer)):
        lexer.tokens.pop()  # a bar that only sets the rows off
    if (fenced or _MATRICES.fullmatch(name)) and close < 0:
        lexer.add(Kind.UNKNOWN, name, start, end)
        return end
    if (fenced or _MATRICES.fullmatch(name)) and not _has_equations(text[end:close]):
        _matrix(lexer, name, text, (start, close + len(closer)), (end, close))
        return close + len(closer)
    if name.rstrip("*") in _WITH_COLUMNS:
        end = argument(text, after_option(text, end))[2]
    elif text.startswith(("[t]", "[b]", "[c]"), end):
        end = after_option(text, end)
    braced = lexer.last().text == "⦃" and lexer.last(2).is_operator
    if braced or ("cases" in name and lexer.last().is_operator):
        # It is one symbol, and each branch is read for itself.
        del lexer.tokens[len(lexer.tokens) - braced :]
        lexer.add(Kind.SIGN, "?", start, end)
        lexer.add(Kind.STOP, "cases", start, end)
    else:
        edge(lexer, name, start, end)
    return end


def edge(lexer: CharacterLexer, name: str, start: int, end: int) -> None:
    lexer.add(Kind.STOP if "cases" in name else Kind.ROW, name, start, end)


def _has_equations(rows: str) -> bool:
    return "=" in re.sub(r"\([^()]*\)|_\{[^{}]*\}", "", rows)


def _matrix(
    lexer: CharacterLexer, name: str, text: str, whole: tuple[int, int], rows: tuple[int, int]
) -> None:
    entries = text[slice(*rows)]
    if not _ARITHMETIC.search(entries):
        lexer.add(Kind.NAME, OPAQUE + re.sub(r"\s", "", entries), *whole)
    elif name == "array" or "&" in entries:  # as one symbol, it would hide a calculation
        lexer.add(Kind.UNKNOWN, name, *whole)
    else:
        _column(lexer, text, *rows)


def _column(lexer: CharacterLexer, text: str, start: int, end: int) -> None:
    """As a row: `(1 + 1 ; 2)`."""
    lexer.add(Kind.OPEN, "(", start, start)
    first = len(lexer.tokens)
    lexer.feed(text, start, end, Face.ITALIC)
    rows = lexer.tokens[first : len(lexer.tokens) - (lexer.last().kind is Kind.ROW)]
    lexer.tokens[first:] = [t._replace(kind=Kind.SIGN, text=";") if t.kind is Kind.ROW else t for t in rows]
    lexer.add(Kind.CLOSE, ")", end, end)
