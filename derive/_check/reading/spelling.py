"""Settle what the characters of a side spell: its numbers, its units and its names."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from derive._check.reading.commands import ACCENTS, LETTERS
from derive._check.reading.lexicon import Lexicon
from derive._check.reading.nodes import unit_named
from derive._check.reading.statements import Assertion
from derive._check.reading.tokens import MARK, OPAQUE, Face, Kind, Space, Token, Unreadable, at, closing
from derive._math.names import spelt_out

_WHOLE_NAMES = frozenset("Re Pr Nu Fr Gr Ra Bi We St Pe Sc Ma Fo pH pKa COP NPSH".split())
_WHOLE_INDICES = frozenset("atm max min eff tot moy ext int eau air in out net ref abs rms avg".split())
_DECORATIONS = frozenset("'^_(°")
_POWER_OF_TEN = re.compile(r"(?:[*.] )?10 \^ (?:[{(] ([-+] )?(\d{1,3}) [)}] |([-+] )?(\d{1,3}) )")
_MONEY = ("$", "\\$", "€", "£")
_PRIMED = {"′": ("ft", "arcmin", "min"), "″": ("in", "arcsec", "s")}
_SPECIES = re.compile(r"([A-Z][a-z]?\d*)+[+-]*(\((aq|[slg])\))?")
_THOUSANDS = r"[1-9]\d{{0,2}}(?:{0}\d{{3}})+(?:{1}\d+)?"


@dataclass
class Vocabulary:
    """The habits of an exercise, which tell `AV` for a product and `u(r)` for a function."""

    lexicon: Lexicon
    decimal_comma: bool
    names: frozenset[str] = frozenset()  # known to be symbols, without their underscores
    letters: set[str] = field(default_factory=set)  # seen alone as symbols
    heads: set[str] = field(default_factory=set)  # runs of letters seen as a whole left-hand side
    indexed: dict[str, str] = field(default_factory=dict)  # known names such as ρ_s, by `rhos`
    functions: dict[str, str] = field(default_factory=dict)  # with the variable of each
    arguments: dict[str, str] = field(default_factory=dict)  # of a function of several, as first written
    variables: list[str] = field(default_factory=list)  # of integration, the latest last

    def learn(self, statements: Iterable[Assertion]) -> None:
        for statement in statements:
            first = statement.sides[0]
            if at(first, 0).kind is Kind.LETTERS and (
                len(first) == 1 or first[1].is_sign("_") or (first[0].text == "i" and first[1].text == "(")
            ):
                self.heads.add(first[0].text)
            if _is_glued_index(first):
                head, index = (token.text for token in first)
                self.indexed[spelt_out(head + index)] = f"{head}_{index}"
            if not any(_surely_a_unit(token) for side in statement.sides for token in side):
                self.letters.update(t.text for t in first if t.kind is Kind.UNIT and len(t.text) == 1)
            for side in statement.sides:
                self.letters.update(_lone_letters(side))

    def is_one_name(self, run: Token) -> bool:
        text = run.text
        known = sum(letter in self.letters for letter in text)
        if text in self.names or (len(text) > 2 and self.lexicon.has("constant", text)):
            return True
        if text in _WHOLE_NAMES and (
            text == "Re" or known < len(text) or (text in self.heads and text != "Ma")
        ):
            return True
        product = run.face is Face.ITALIC and re.fullmatch("[a-z][A-Z]", text) and known  # pV
        if text in self.heads and known < len(text) and text[0] != "d" and not product:
            return True
        if run.face is Face.TYPED and text[0] != "d":
            return known < len(text) - (len(text) < 4) or not known
        return not known and (len(text) > 4 or (text.isupper() and len(text) == 2))


def _is_glued_index(head: Sequence[Token]) -> bool:
    """A typed `ρs = …` gives a value to one symbol, and `ρg = …` to a product."""
    typed = len(head) == 2 and all(t.kind is Kind.LETTERS and t.face is Face.TYPED for t in head)
    greek = typed and not head[1].space and "α" <= head[0].text <= "ω" and head[0].text not in "δπ"
    return (
        greek and head[1].text.isascii() and head[1].text.islower() and head[1].text not in ("g", "t", "gh")
    )


def _surely_a_unit(token: Token) -> bool:
    wordy = any(len(part.text) > 1 or part.text in "μΩ" for part in token.parts if part.kind is Kind.LETTERS)
    return token.kind is Kind.UNIT and (wordy or not token.parts or token.space is Space.SHOWN)


def _lone_letters(side: Sequence[Token]) -> Iterator[str]:
    skip_to = -1
    for index, token in enumerate(side):
        if token.is_sign("_"):
            skip_to = (closing(side, index + 1) or 0) if at(side, index + 1).kind is Kind.OPEN else index + 1
        elif token.kind is Kind.LETTERS and index > skip_to and len(token.text) == 1:
            yield token.text


class Choices:
    """The way taken at each kind of ambiguity; the first way is the likeliest."""

    def __init__(self, taken: dict[str, int]) -> None:
        self.taken = taken
        self.met: dict[str, int] = {}
        self.doubtful = False  # the notation may mean something that is not arithmetic on real numbers

    def way(self, ambiguity: str, ways: int = 2) -> int:
        self.met[ambiguity] = max(ways, self.met.get(ambiguity, 0))
        return min(self.taken.get(ambiguity, 0), ways - 1)


def spelt(side: Sequence[Token], vocabulary: Vocabulary, choices: Choices) -> list[Token]:
    """Numbers with a decimal point, units that are surely units, and one NAME for each symbol."""
    # Upright letters with no number before them are an equation between units.
    choices.doubtful |= any(
        t.face is Face.UPRIGHT
        and t.kind is Kind.LETTERS
        and t.text in "msNJWV"
        and not _in_index(side, i)
        and t.text not in vocabulary.heads
        for i, t in enumerate(side)
    )
    choices.doubtful |= any(token.kind is Kind.UNIT and token.text.startswith("\\") for token in side)
    if len(side) == 1 and re.fullmatch(r"\d\d?(,\d\d?){2,}", side[0].text):  # a list
        return [side[0]._replace(kind=Kind.NAME, text=OPAQUE + side[0].text)]
    tokens = _without_label(side, choices)
    # An `x` that may be a times sign is one, unless it is a symbol elsewhere.
    tokens = [
        t.parts[0] if t.is_sign("*") and t.parts and "x" in vocabulary.letters and choices.way("x") else t
        for t in tokens
    ]
    texts = {token.text for token in tokens}
    tokens = list(tokens if texts.isdisjoint("|/‖") else _double_bars(tokens))
    tokens = tokens if texts.isdisjoint(("[", *_MONEY)) else list(_concentrations(tokens))
    tokens = list(_settled_units(tokens, vocabulary, choices))
    return list(_names(list(_numbers(tokens, vocabulary, choices)), vocabulary, choices))


def _in_index(side: Sequence[Token], index: int) -> bool:
    """Or in the brackets of `M(N)`."""
    is_subject = at(side, index - 1).text == "(" and at(side, index - 2).kind is Kind.LETTERS
    return is_subject or any(token.is_sign("_") for token in side[max(0, index - 4) : index])


def _without_label(side: Sequence[Token], choices: Choices) -> Sequence[Token]:
    """`(3)` or `(0,5)` after a space may number the equation or mark it, and `(12 L)` say a volume again."""
    kinds = [token.kind for token in side[-5:]]
    if kinds == [Kind.UNIT, Kind.OPEN, Kind.NUMBER, Kind.UNIT, Kind.CLOSE] and side[-4].space:
        first, second = unit_named(side[-5].text), unit_named(side[-2].text)
        if first and second and first.scale != second.scale and first.dimension == second.dimension:
            return side if choices.way("label") else side[:-4]
    if len(side) < 4 or side[-1].text not in (")", "]") or side[-3].kind is not Kind.OPEN:
        return side
    last, opening, inside = side[-4], side[-3], side[-2]
    short = inside.kind is Kind.NUMBER or re.fullmatch("[IVX*]+", inside.text)
    if not short or not opening.space or last.is_operator or last.kind in (Kind.FUNCTION, Kind.COMMAND):
        return side
    label_first = last.kind is Kind.UNIT or (opening.space is Space.SHOWN and last.text not in (")", "]"))
    return side[:-3] if choices.way("label") != label_first else side


def _double_bars(side: Sequence[Token]) -> Sequence[Token]:
    """`||` is a norm or, as `//` is, two resistances in parallel."""
    tokens: list[Token] = []
    for token in side:
        doubled = token.is_sign("|", "/") and tokens and tokens[-1].is_sign(token.text) and not token.space
        if doubled:
            tokens[-1] = token._replace(text="‖" if token.text == "|" else "∥")
        else:
            tokens.append(token)
    bars = [index for index, token in enumerate(tokens) if token.is_sign("‖")]
    between = all(
        at(tokens, index - 1).kind in (Kind.NUMBER, Kind.LETTERS, Kind.CLOSE, Kind.UNIT)
        and re.match(r"[\d(RrZz]|frac", at(tokens, index + 1).text)
        for index in bars
    )
    if bars and any(token.is_sign("|") for token in tokens):  # `|a||b|`
        return side
    return [t._replace(text="∥") if between and t.is_sign("‖") else t for t in tokens]


def _concentrations(side: Sequence[Token]) -> Iterator[Token]:
    """`[H_3O^+]` is one symbol. A sign of money beside a number is passed over."""
    index = 0
    while index < len(side):
        token, end = side[index], closing(side, index) if side[index].text == "[" else None
        formula = (
            "".join(part.text for part in side[index + 1 : end] if part.text not in "{}_^") if end else ""
        )
        chemical = at(side, index + 1).face is Face.UPRIGHT or re.search(r"[+-]$|[A-Z].*[A-Z]", formula)
        named = (
            end == index + 2 and side[index + 1].kind is Kind.NAME and side[index + 1].face is Face.UPRIGHT
        )
        if end and (named or (chemical and _SPECIES.fullmatch(formula))):
            yield token._replace(kind=Kind.NAME, text=f"[{formula}]", end=side[end].end)
            index = end
        elif (
            token.kind is Kind.UNIT
            or token.text not in _MONEY
            or Kind.NUMBER not in (at(side, index - 1).kind, at(side, index + 1).kind)
        ):
            yield token
        index += 1


def _settled_units(side: Sequence[Token], vocabulary: Vocabulary, choices: Choices) -> Iterator[Token]:
    names = (token.text for token in side if token.kind in (Kind.LETTERS, Kind.NAME))
    literal = any(name != "π" and not name.startswith(MARK) for name in names)
    angular = any(token.text == "°" for token in side)
    for token in side:
        if token.kind is Kind.UNIT and token.text in _PRIMED:
            choices.doubtful |= len(side) == 2 and side[0].text == "1"  # a scale, as in `1′ ≈ 1.85 km`
            yield token._replace(text=_PRIMED[token.text][1 if angular else choices.way("primes", 3)])
        elif (
            token.kind is Kind.UNIT
            and token.parts
            and not _is_unit(token, side, literal, vocabulary, choices)
        ):
            yield from (part for part in token.parts if part.kind is not Kind.GAP)
        else:
            yield token


def _is_unit(token: Token, side: Sequence[Token], literal: bool, known: Vocabulary, choices: Choices) -> bool:
    words = [part.text for part in token.parts if part.kind is Kind.LETTERS]
    symbols = all(letter in known.letters for word in words for letter in word)
    apart = token.space is Space.SHOWN
    if literal:
        return not symbols and ("Ω" in words or max(map(len, words)) > (1 if apart else 2))
    if max(map(len, words)) == 1 and side[-1].kind is not Kind.UNIT and not any(map(_surely_a_unit, side)):
        return bool(choices.way("unit"))
    before = side[side.index(token) - 1]
    after_fraction = before.kind is not Kind.NUMBER or at(side, side.index(token) - 2).kind is Kind.COMMAND
    if after_fraction and not apart and sum(map(len, words)) < 3 and "/" not in token.text:
        return bool(choices.way("unit"))
    if set(words) & set("tjS") & set(token.text) and (
        len(token.text) > 1 or (token.text == "j" and not apart)
    ):
        return False
    if token.text == "M":  # a molarity, or a mass
        return bool(choices.way("unit")) == symbols
    if token.text == "δ":
        return apart and token is side[-1]
    if token.text == "g" and not apart and token.face is Face.ITALIC:  # 1.5g is an acceleration
        return bool(choices.way("unit"))
    if not symbols:
        return token.text not in tuple("tTHFCSjhlLA") or apart or not choices.way("unit")
    if " " in token.text and "-" not in token.text:  # 2 g h
        return bool(choices.way("unit"))
    if apart and token is side[-1] and len(side) < 9:
        return True
    measured = (
        apart or "/" in token.text or any(re.search("[.,]", t.text) for t in side if t.kind is Kind.NUMBER)
    )
    return bool(choices.way("unit")) != measured


def _numbers(side: Sequence[Token], vocabulary: Vocabulary, choices: Choices) -> Iterator[Token]:
    tokens: list[Token] = []
    for index, token in enumerate(side):
        if token.kind is not Kind.NUMBER or at(side, index - 1).is_sign("_"):
            tokens.append(token)
            continue
        in_index = at(side, index - 1).text == "{" and at(side, index - 2).is_sign("_")
        if _has_flat_exponent(side, index) and not choices.way("flat exponent"):
            return _numbers(
                [*side[: index + 1], token._replace(kind=Kind.SIGN, text="^"), *side[index + 1 :]],
                vocabulary,
                choices,
            )
        raised = at(side, index + 1).is_sign("^")
        factors = [token.text] if in_index else _factors(token, raised, vocabulary.decimal_comma, choices)
        for place, factor in enumerate(factors):
            tokens += [token._replace(kind=Kind.SIGN, text="*")] * bool(place) + [token._replace(text=factor)]
    return _scientific(tokens, choices)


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


def _names(tokens: list[Token], vocabulary: Vocabulary, choices: Choices) -> Iterator[Token]:
    index = 0
    while index < len(tokens):
        token = tokens[index]
        index += 1
        if known := _indexed(tokens, index - 1, vocabulary):
            token, index = known
        elif (
            token.kind is Kind.LETTERS
            and len(token.text) > 1
            and not _one_name(tokens, index - 1, vocabulary, choices)
        ):
            tokens[index:index] = [token._replace(text=letter, space=Space.NONE) for letter in token.text[1:]]
            token = token._replace(text=token.text[0])
        if token.kind not in (Kind.LETTERS, Kind.NAME):
            yield token
            continue
        name, index = _decorated(tokens, index, token, choices)
        yield token._replace(kind=Kind.NAME, text=name, end=tokens[index - 1].end)


def _indexed(tokens: Sequence[Token], index: int, vocabulary: Vocabulary) -> tuple[Token, int] | None:
    """A problem's `ρ_s`, typed as `ρs` or `rhos`."""
    token, after = tokens[index], at(tokens, index + 1)
    end = index + 1 + (after.kind is Kind.LETTERS and not after.space and not token.text.isascii())
    name = vocabulary.indexed.get(spelt_out("".join(part.text for part in tokens[index:end])))
    if not name or token.face is not Face.TYPED or at(tokens, end).is_sign("_"):
        return None
    head, _, rest = name.partition("_")
    return token._replace(
        kind=Kind.NAME, text=f"{LETTERS.get(head, head)}_{rest}", end=tokens[end - 1].end
    ), end


def _one_name(tokens: Sequence[Token], index: int, vocabulary: Vocabulary, choices: Choices) -> bool:
    token = tokens[index]
    if at(tokens, index - 1).is_sign("^") and token.face is Face.ITALIC:
        return False
    if token.text.isupper() and token.text not in vocabulary.heads and token.face is Face.ITALIC:
        if at(tokens, index + 1).is_sign("_"):
            return False
        if at(tokens, index + 1).is_sign("^") and vocabulary.is_one_name(token):  # AB² or RI²
            return not choices.way("pair")
    return vocabulary.is_one_name(token)


def _decorated(tokens: list[Token], index: int, head: Token, choices: Choices) -> tuple[str, int]:
    """A name with its primes and indices, in one spelling however they were typed."""
    marks, indices, subject = "", [], ""
    glued = at(tokens, index)
    if glued.kind is Kind.NUMBER and not glued.space and glued.text.isdigit() and head.text not in ("π", "d"):
        choices.doubtful |= head.face is Face.ITALIC and head.text.islower()
        indices.append(glued.text)
        index += 1
    while at(tokens, index).text in _DECORATIONS:
        ahead = "".join(at(tokens, index + offset).text[:1] or " " for offset in range(8))
        if mark := re.match(r"'|\^(\{('+|[*°+-]|\(\w\))\}|['*°])", ahead):
            marks += mark[0].strip("^{}")
            index += mark.end()
        elif ahead[0] == "°" and at(tokens, index + 1).text != "C":
            marks, index = marks + "°", index + 1
        elif charge := re.match(r"\^(\{\d[+-]\}|[+-](?=[-+_ )}\]]))", ahead):  # an ion
            marks, index = marks + charge[1].strip("{}"), index + charge.end()
            choices.doubtful = True
        elif re.match(r"\^\{['*]\d\}", ahead):  # a mark, then a power
            marks += tokens.pop(index + 2).text
        elif ahead[0] == "^" and head.text != "e" and (label := _label(tokens, index + 1, bool(indices))):
            marks, index = marks + label[0], label[1]
        elif power := re.match(r"\^(\d|\{-?\d\})(?=_)", ahead):  # the index comes after the power
            raised = tokens[index : index + power.end()]
            del tokens[index : index + power.end()]
            text, index = _index(tokens, index + 1)
            indices.append(text)
            tokens[index:index] = raised
        elif ahead[0] == "(" and (end := _subject(tokens, index)):
            subject = "".join(token.text for token in tokens[index : end + 1] if token.text not in "{}_^")
            index = end + 1
        elif ahead[0] == "_":
            text, index = _index(tokens, index + 1)
            indices.append(text)
        else:
            break
    name = (
        head.text
        + marks
        + "".join(f"_{text}" for text in indices if not re.fullmatch(r"(\([rtxyzθ]\))?", text))
    )
    return ("Re" if name in ("R_e", "Re_e") else name) + subject, index


def _subject(tokens: Sequence[Token], index: int) -> int | None:
    """Where the brackets end, if they say what a quantity is of, or in: `n(ester)`, `M(H₂O)`, `T(°C)`."""
    end = closing(tokens[index : index + 40], 0)
    inside = tokens[index + 1 : index + (end or 0)]
    letters = [token for token in inside if token.kind in (Kind.LETTERS, Kind.NAME, Kind.WORD, Kind.UNIT)]
    worded = any(token.kind is Kind.WORD for token in inside) or at(inside, 0).text in ("°", "^")
    upright = all(token.face is Face.UPRIGHT for token in letters) and at(inside, 0).kind is not Kind.NUMBER
    summed = any(
        t.is_sign("+", "-", "*", "/") and at(inside, i + 1).text != "}" for i, t in enumerate(inside)
    )
    return index + end if end and letters and not summed and (worded or upright) else None


def _label(tokens: Sequence[Token], index: int, indexed: bool) -> tuple[str, int] | None:
    """A raised word is no exponent: `S^{\\text{vap}}`, `P^{CM}`, `H^\\ominus`."""
    end = closing(tokens, index) if at(tokens, index).text == "{" else index
    inside = [token for token in tokens[index : (end or 0) + 1] if token.text not in "{}"]
    worded = all(t.kind in (Kind.LETTERS, Kind.NAME, Kind.WORD) and t.face is Face.UPRIGHT for t in inside)
    text = "".join(token.text for token in inside)
    if end and re.search(r"\\ominus|[⊖⦵]", text):  # a standard state, however it is drawn
        return "°", end + 1
    worded |= indexed and bool(re.fullmatch("[A-MO-Z]", text))  # `U_3^J`
    if (
        end
        and inside
        and (worded or re.fullmatch(r"[A-Z]{2,4}|(?=.*[aeiou])[a-z]{3,9}|s?te|\\[A-Za-z]+", text))
    ):
        return "^" + text.lstrip("\\"), end + 1
    return None


def _index(tokens: list[Token], index: int) -> tuple[str, int]:
    first = at(tokens, index)
    if first.kind is Kind.OPEN:
        end = closing(tokens, index)
        if end is None:
            raise Unreadable(first)
        text = "".join(token.text for token in tokens[index + 1 : end] if token.text not in "{}.,")
        return re.sub(r"(?<=[\dA-Z])[-→](?=[\dA-Z])|[, ]", "", text), end + 1
    if first.kind is Kind.COMMAND and (first.text[0] == "\\" or first.text in ACCENTS.values()):
        end = index + 1 + (first.text[0] != "\\")
        return "".join(token.text for token in tokens[index:end]).lstrip("\\"), end
    if first.kind in (Kind.CLOSE, Kind.STOP, Kind.COMMAND) or first.is_sign("_", "^"):
        raise Unreadable(first if first.text else tokens[index - 1])
    if first.kind is Kind.LETTERS and first.face is Face.ITALIC and first.text not in _WHOLE_INDICES:
        tokens[index + 1 : index + 1] = [first._replace(text=first.text[1:])] if first.text[1:] else []
        return first.text[0], index + 1
    second = at(tokens, index + 1)
    if first.face is Face.TYPED and second.kind is Kind.NUMBER and not second.space:
        return first.text + second.text, index + 2
    return first.text, index + 1
