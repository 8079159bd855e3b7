"""Respell a teacher's math with the commands that every format and every Markdown viewer knows."""

from __future__ import annotations

import re
import unicodedata

from derive._errors import Refusal, did_you_mean
from derive._math.names import GREEK
from derive._math.typed import SCRIPTS
from derive._tex.siunitx import POWERS, PREFIXES, UNITS
from derive._tex.symbols import SYMBOLS, TEXT_FACES

SIGNS = (
    {atom.text: f"\\{name}" for name, atom in reversed(SYMBOLS.items()) if not atom.text.isascii()}
    | {letter: f"\\{name}" for letter, name in GREEK.items()}
    | {
        "ε": r"\varepsilon", "φ": r"\varphi", "µ": r"\mu", "∆": r"\Delta", "·": r"\cdot", "−": "-", "–": "-",
        "′": "'", "’": "'", "″": "''", "°": r"{}^{\circ}", "‖": r"\Vert",
        "\u00a0": "\\ ", "\u202f": r"\,", "\u2009": r"\,",
    }
)  # fmt: skip
_GROUP = r"\s*\{((?:[^{}]|\{[^{}]*\})*)\}"
_SYNONYMS = {
    "bm": r"\boldsymbol", "mathscr": r"\mathcal", "degree": r"{}^{\circ}", "textdegree": "°",
    "lt": "<", "gt": ">", "nonumber": "", "notag": "", "euro": "€", "dd": r"\mathrm{d}",
} | {name: rf"\operatorname{{{name}}}" for name in "tg cotg arctg sh ch th grad rot".split()}  # fmt: skip
_LINES = {
    "align": "aligned",
    "split": "aligned",
    "gather": "gathered",
    "multline": "gathered",
    "dcases": "cases",
}


def respelt(latex: str) -> str:
    latex = re.sub(rf"\\(?:SI|qty){_GROUP}{_GROUP}", lambda m: rf"{_number(m[1])}\ {_unit(m[2])}", latex)
    latex = re.sub(rf"\\(?:si|unit){_GROUP}", lambda m: _unit(m[1]), latex)
    latex = re.sub(rf"\\(num|ang){_GROUP}", lambda m: _number(m[2]) + "°" * (m[1] == "ang"), latex)
    latex = re.sub(rf"\\label{_GROUP}|\\(?:begin|end)\{{(?:equation\*?|displaymath)\}}", "", latex)
    latex = re.sub(rf"\\tag{_GROUP}", r"\\qquad\\text{(\1)}", latex)
    latex = re.sub(rf"\\textcircled{_GROUP}", r"(\1)", latex)
    latex = re.sub("[①-⑳]", lambda m: f"({unicodedata.numeric(m[0]):.0f})", latex)
    latex = re.sub(rf"\\hspace\*?{_GROUP}", r"\\quad ", latex)
    latex = re.sub(r"\\(begin|end)\{(\w+)\*?\}", lambda m: rf"\{m[1]}{{{_LINES.get(m[2], m[2])}}}", latex)
    latex = re.sub(r"\\([A-Za-z]+|.)", lambda m: _SYNONYMS.get(m[1], m[0]), latex)
    latex = re.sub(
        r"(\\begin\{(?:aligned|gathered)\}\s*)\[", r"\1{}[", latex
    )  # TeX would take it for an option
    return _characters(latex.strip())


def _number(text: str) -> str:
    mantissa, _, power = text.strip().lower().partition("e")
    return r" \times ".join(filter(None, [mantissa, power and f"10^{{{power}}}"]))


def _unit(text: str) -> str:
    """The units of siunitx, as `\\kilo\\gram\\per\\metre\\cubed` or as `kg.m^{-3}`."""
    words = re.findall(r"\\([A-Za-z]+)(?:\{(-?[0-9]+)\})?", text)
    if not any(word in UNITS for word, _ in words):
        return r"\mathrm{" + re.sub(r"(?<![0-9])\.|\.(?![0-9])", r"{\\cdot}", text) + "}"
    factors: list[tuple[str, int]] = []
    prefix, power = "", 1
    for word, argument in words:
        if word in UNITS:
            factors.append((prefix + UNITS[word], power))
            prefix, power = "", 1
        elif word in PREFIXES:
            prefix = PREFIXES[word]
        elif word in ("per", "square", "cubic"):
            power *= POWERS.get(word, -1)
        elif factors and (word in POWERS or (word == "tothe" and argument)):
            factors[-1] = factors[-1][0], factors[-1][1] * (POWERS.get(word) or int(argument))
        else:
            raise Refusal(f"\\{word} is not a unit that a sheet accepts.{did_you_mean(word, UNITS)}")
    return r"\mathrm{" + r"{\cdot}".join(f"{s}^{{{p}}}" if p != 1 else s for s, p in factors) + "}"


def _characters(latex: str) -> str:
    """Signs typed in Unicode become commands, and what TeX would obey becomes text."""
    pieces: list[str] = []
    groups: list[bool] = []  # whether each open brace holds text
    previous = ""
    for token in re.findall(r"\\[A-Za-z]+|\\.|[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+|[₀-₉]+|[0-9],(?=[0-9])|.", latex, re.S):
        in_text = any(groups)
        if token == "{":
            groups.append(previous[1:] in TEXT_FACES)
        elif token == "}" and groups:
            groups.pop()
        previous = previous if token == " " else token
        if token[0] == "\\":
            pieces.append(token.replace("\n", " "))
        elif token[1:] == ",":
            pieces.append(token if in_text else f"{token[0]}{{,}}")  # TeX would put a space after it
        else:
            pieces.append(_character(token, in_text, latex))
    return "".join(pieces).strip()


def _character(character: str, in_text: bool, latex: str) -> str:
    if character in "%#" or (in_text and character in "_&"):
        return f"\\{character}"
    if character == '"' and not in_text:
        return "''"
    if character.isascii():
        return character if character.isprintable() else " "
    latin = (
        "À" <= character <= "ÿ" and unicodedata.category(character).startswith("L")
    ) or character in "œŒ€‰"
    if in_text and (latin or character in "’°\u00a0"):
        return character
    if (script := character.translate(SCRIPTS)) != character:
        sign = f"{'_' if '₀' <= character[0] <= '₉' else '^'}{{{script}}}"
    elif character in SIGNS:
        sign = SIGNS[character] + " " * SIGNS[character][-1].isalpha()
    elif latin:
        return f"\\text{{{character}}}"
    else:
        code = f"U+{ord(character):04X}"
        raise Refusal(f"{character} ({code}) cannot be typeset in ${latex}$. Put it outside the math.")
    return f"}}{sign}\\text{{" if in_text else sign
