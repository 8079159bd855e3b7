r"""Copied out of a rendered page, `2.5\,m` and `\sin\!(x)` lose their backslash. Such a sign is a space again."""

from __future__ import annotations

from collections.abc import Sequence

from derive._check.reading.tokens import Face, Kind, Space, Token, at
from derive._math.units import is_common_word

_HABIT = 3  # one `0.5,t` proves nothing


def with_thin_spaces(tokens: Sequence[Token]) -> Sequence[Token]:
    tight = [
        index
        for index, token in enumerate(tokens)
        if token.text in (",", ";", "!")
        and token.face is Face.ITALIC
        and not (token.space or at(tokens, index + 1).space)
    ]
    before_units = {index for index in tight if _is_before_a_unit(tokens, index)}
    eaten = {index for index in before_units if tokens[index + 1].face is Face.UPRIGHT}
    eaten |= {
        index for index in tight if tokens[index].text == "!" and at(tokens, index - 1).kind is Kind.FUNCTION
    }
    doubled = {index for index in tight if at(tokens, index - 1).text == ","}
    if len(eaten | doubled | {index for index in before_units if "." in tokens[index - 1].text}) >= _HABIT:
        eaten |= before_units | {index for index in tight if _is_between_factors(tokens, index)}
    if not eaten:
        return tokens
    return [
        token._replace(space=Space.SHOWN) if index - 1 in eaten else token
        for index, token in enumerate(tokens)
        if index not in eaten
    ]


def _is_before_a_unit(tokens: Sequence[Token], index: int) -> bool:
    before, word = at(tokens, index - 1), at(tokens, index + 1)
    measured = before.kind is Kind.NUMBER or (
        before.text == "}" and at(tokens, index - 2).kind is Kind.NUMBER
    )
    unit = word.kind is Kind.LETTERS and (is_common_word(word.text) or word.text == "mu")
    return measured and unit and tokens[index].text != "!" and not at(tokens, index + 2).is_sign("_", "'")


def _is_between_factors(tokens: Sequence[Token], index: int) -> bool:
    """Not between the arguments of `f(x,t)`, the indices of `v_{1,x}`, or two equalities."""
    before, after = at(tokens, index - 1), at(tokens, index + 1)
    starts = after.kind in (Kind.LETTERS, Kind.FUNCTION, Kind.COMMAND, Kind.OPEN)
    if tokens[index].text != "," or not starts or at(tokens, index + 2).kind is Kind.RELATION:
        return False
    depth = 0
    for place in range(index - 1, max(-1, index - 200), -1):
        token = tokens[place]
        depth += (token.kind is Kind.CLOSE) - (token.kind is Kind.OPEN)
        if depth < 0 and token.text == "{":
            return not at(tokens, place - 1).is_sign("_")
        if depth < 0:
            return at(tokens, place - 1).kind is Kind.FUNCTION
        if token.kind in (Kind.ROW, Kind.GAP):
            break
    return before.kind in (Kind.NUMBER, Kind.LETTERS, Kind.CLOSE)
