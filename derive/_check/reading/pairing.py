"""A value that a sentence or a row of a table gives to a symbol with no `=`: `$m$ is 2 kg`."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from derive._check.reading.lexicon import Lexicon
from derive._check.reading.tokens import NOTHING, Face, Kind, Token, at

Piece = list[Token]

_SYMBOL = re.compile(r"(?:Δ?L|AL)'*(?:_(?:[LN]|\{[LNW,]+\}))?")
_QUANTITY = re.compile(r"-?N(?:[*.]N\^(?:N|\{-?N\}))?U?")
_SHAPES = {
    Kind.LETTERS: "L",
    Kind.NAME: "L",
    Kind.NUMBER: "N",
    Kind.UNIT: "U",
    Kind.WORD: "W",
    Kind.COMMAND: "A",
}
_POINTS = frozenset("ABCDEGHMNOS")  # `the pressure at B is 2 bar`
_REACH = 12  # pieces


def paired(pieces: Sequence[Piece], lexicon: Lexicon) -> Iterator[Piece]:
    """The same pieces, with each such pair made one equality."""
    index = 0
    while index < len(pieces):
        piece = pieces[index]
        if piece[0].text == "(" and piece[-1].text == ")" and piece[2:] and _is_symbol(piece[1:-1]):
            piece = piece[1:-1] if at(pieces[min(index + 1, len(pieces) - 1)], 0).is_sign(":") else piece
        ahead = range(index + 1, min(index + _REACH, len(pieces))) if _is_symbol(piece) else ()
        value = next((later for later in ahead if is_quantity(pieces[later])), None)
        if value and (_in_a_row(pieces, index, value) or _in_a_sentence(pieces, index, value, lexicon)):
            sign = pieces[index + 1][0]._replace(kind=Kind.RELATION, text="=")
            piece, index = [*piece, sign, *pieces[value]], value
        yield piece
        index += 1


def is_quantity(piece: Piece) -> bool:
    """One number, with its sign, its power of ten and its unit."""
    return bool(_QUANTITY.fullmatch(_shape(piece)))


def _shape(piece: Piece) -> str:
    return "".join(t.text if t.text == "Δ" else _SHAPES.get(t.kind, t.text) for t in piece[:20])


def _is_symbol(piece: Piece) -> bool:
    first = piece[0]
    named = first.kind in (Kind.LETTERS, Kind.NAME, Kind.COMMAND) and (
        first.face is Face.ITALIC or len(first.text) == 1
    )
    return named and bool(_SYMBOL.fullmatch(_shape(piece)))


def _tokens(pieces: Sequence[Piece], start: int, end: int) -> list[Token]:
    return [token for piece in pieces[max(0, start) : end] for token in piece if token.text not in ("$", " ")]


def _in_a_row(pieces: Sequence[Piece], symbol: int, value: int) -> bool:
    """The symbol has its cell, and the value has the next. A number alone must end the row: a unit may follow."""
    before, between = _tokens(pieces, symbol - 3, symbol), _tokens(pieces, symbol + 1, value)
    rest = _tokens(pieces, value + 1, value + 4 * _REACH)
    rest = rest[: next((index for index, token in enumerate(rest) if token.kind is Kind.ROW), len(rest))]
    edge = at(before, len(before) - 1)
    if not (len(between) == 1 and between[0].is_cell_edge and (edge.is_cell_edge or edge.kind is Kind.ROW)):
        return False
    if pieces[value][-1].kind is not Kind.UNIT:
        return all(token.is_cell_edge for token in rest)
    return not any(token.kind is Kind.NUMBER for token in rest)


def _in_a_sentence(pieces: Sequence[Piece], symbol: int, value: int, lexicon: Lexicon) -> bool:
    between = _tokens(pieces, symbol + 1, value)
    link = " ".join(token.text for token in between)
    before = next(reversed(_tokens(pieces, symbol - 3, symbol)), NOTHING)
    after = at(_tokens(pieces, value + 1, value + 4), 0)
    governed = before.text.lower() in lexicon.common and not lexicon.has("conjunction", before.text)
    is_point = len(pieces[symbol]) == 1 and pieces[symbol][0].text in _POINTS
    if governed or is_point or before.text in ("à", "'"):
        return False
    goes_on = after.kind is Kind.WORD and not lexicon.has("conjunction", after.text)
    if lexicon.has("equals", link):
        return not goes_on
    if pieces[value][-1].kind is not Kind.UNIT:
        return False
    if link == ":":  # in a list of data
        return after.kind in (Kind.ROW, Kind.STOP) or after.is_sign(";", ".")
    # `a mass m of 3 kg`, but not `the mass m of 3 L of water` or `the mass m of 3 L is`
    amount = lexicon.has("share_of", after.text) or lexicon.has("equals", after.text)
    named = before.kind is Kind.WORD and lexicon.has("measuring", link)
    return named and not amount and (not goes_on or after.text in lexicon.common)
