"""Settle what the digits of a side spell: decimal marks, thousands, and powers of ten."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from derive._check.reading.tokens import Face, Kind, Token, Unreadable, at
from derive._check.reading.vocabulary import Choices, Vocabulary

_THOUSANDS = r"[1-9]\d{{0,2}}(?:{0}\d{{3}})+(?:{1}\d+)?"
_POWER_OF_TEN = re.compile(r"(?:[*.] )?10 \^ (?:[{(] ([-+] )?(\d{1,3}) [)}] |([-+] )?(\d{1,3}) )")


def with_numerals(side: Sequence[Token], vocabulary: Vocabulary, choices: Choices) -> Iterator[Token]:
    tokens: list[Token] = []
    for index, token in enumerate(side):
        if token.text == "k" and tokens and _is_kilo(side, index, vocabulary):
            tokens[-1] = tokens[-1]._replace(text=f"{tokens[-1].text}e3", end=token.end)
            continue
        if token.kind is not Kind.NUMBER or at(side, index - 1).is_sign("_"):
            tokens.append(token)
            continue
        if _is_list(side, index, vocabulary.decimal_comma):
            for item in re.split("(,)", token.text):
                tokens.append(token._replace(kind=Kind.SIGN if item == "," else Kind.NUMBER, text=item))
            continue
        in_index = at(side, index - 1).text == "{" and at(side, index - 2).is_sign("_")
        if _has_flat_exponent(side, index) and not choices.way("flat exponent"):
            return with_numerals(
                [*side[: index + 1], token._replace(kind=Kind.SIGN, text="^"), *side[index + 1 :]],
                vocabulary,
                choices,
            )
        raised = at(side, index + 1).is_sign("^")
        factors = [token.text] if in_index else _factors(token, raised, vocabulary.decimal_comma, choices)
        for place, factor in enumerate(factors):
            tokens += [token._replace(kind=Kind.SIGN, text="*")] * bool(place) + [token._replace(text=factor)]
    return _scientific(tokens, choices)


def _is_list(side: Sequence[Token], index: int, decimal_comma: bool) -> bool:
    """The components of `(2,3,0)`, or of `(3,4)` where it is all of a side and decimals have points."""
    text = side[index].text
    is_number = re.fullmatch(_THOUSANDS.format(",", r"\."), text) if "," in text else True
    if is_number or (decimal_comma and "." in text):
        return False
    depth = sum((token.text == "(") - (token.text == ")") for token in side[:index])
    is_pair = not decimal_comma and len(side) < 5 and side[0].text + side[-1].text == "()"
    return depth > 0 and (text.count(",") > 1 or is_pair)


def _is_kilo(side: Sequence[Token], index: int, vocabulary: Vocabulary) -> bool:
    """`4.7k`, among resistances."""
    number, after = side[index - 1], at(side, index + 1)
    glued = number.kind is Kind.NUMBER and not side[index].space and not at(side, index - 2).is_sign("^", "_")
    alone = after.kind is not Kind.LETTERS and not after.is_sign("_", "^") and "e" not in number.text.lower()
    return vocabulary.has_kilohms and "k" not in vocabulary.heads | vocabulary.names and glued and alone


def _has_flat_exponent(side: Sequence[Token], index: int) -> bool:
    """`1.7×10-3` is a power that has lost its superscript."""
    ten, minus, digits = (at(side, index + offset) for offset in range(3))
    is_a_factor = re.search(r",\d+\.10$", ten.text) or (ten.text == "10" and at(side, index - 1).is_sign("*"))
    is_tight = minus.is_sign("-") and not (minus.space or digits.space) and ten.face is Face.TYPED
    return bool(is_a_factor and is_tight and re.fullmatch(r"\d\d?", digits.text))


def _factors(token: Token, raised: bool, comma: bool, choices: Choices) -> list[str]:
    """One number, or several where a point stands for a product, as in `2.10^3`."""
    text = token.text
    mark, other = (",", ".") if comma else (".", ",")
    if (
        raised
        and text.endswith(".10")
        and text not in (".10", "0.10")
        and (comma or len(text) > 4 or not choices.way("number"))
    ):
        return [*_factors(token._replace(text=text[:-3]), False, comma, choices), "10"]
    if other not in text and text.count(mark) < 2:
        return [text.replace(",", ".")]
    ways = []
    if re.fullmatch(_THOUSANDS.format(re.escape(other), re.escape(mark)), text):
        ways.append([text.replace(other, "").replace(",", ".")])
    if re.fullmatch(_THOUSANDS.format(re.escape(mark), re.escape(other)), text):
        ways.append([text.replace(mark, "").replace(",", ".")])
    if len(re.findall("[.,]", text)) == 1:
        ways.insert(0 if comma else len(ways), [text.replace(",", ".")])
        choices.doubtful |= not comma and text in ("1,2", "2,3", "3,4")  # a list, as likely as not
    if comma and re.fullmatch(r"\d+(,\d+)?(\.([1-9]\d*|0(?=,))(,\d+)?)+", text) and not text.startswith("0."):
        ways.append(text.replace(".", " ").replace(",", ".").split())
    if not ways:
        raise Unreadable(token)
    return ways[choices.way("number", len(ways)) if len(ways) > 1 else 0]


def _scientific(tokens: Sequence[Token], choices: Choices) -> Iterator[Token]:
    """`2.5 × 10^{-3}` is one figure."""
    index = 0
    while index < len(tokens):
        token = tokens[index]
        if token.kind is Kind.NUMBER and (power := _power_of_ten(tokens, index, choices)):
            index += power[0].count(" ")
            exponent = "".join(filter(None, power.groups())).replace(" ", "")
            token = token._replace(text=f"{token.text}e{exponent}", end=tokens[index].end)
        yield token
        index += 1


def _power_of_ten(tokens: Sequence[Token], index: int, choices: Choices) -> re.Match[str] | None:
    """The one that belongs to the number at `index`."""
    before, ahead = at(tokens, index - 1), [token.text for token in tokens[index + 1 : index + 9]]
    if "10" not in ahead[:2] or before.text in ("^", "_") or before.kind is Kind.COMMAND:
        return None
    power = _POWER_OF_TEN.match(" ".join(ahead) + " ") if "e" not in tokens[index].text.lower() else None
    return None if power and before.is_sign("/") and choices.way("over a power of ten") else power
