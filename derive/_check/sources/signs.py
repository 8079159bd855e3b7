"""The characters of a typeset page, as TeX."""

from __future__ import annotations

import re
import unicodedata

from derive._check.reading.commands import ACCENT_MARKS
from derive._files import clean

ACCENTS = ACCENT_MARKS | {"˙": "dot", "¨": "ddot", "→": "vec"}
ACCENTS |= dict.fromkeys("¯ˉ‾", "bar") | dict.fromkeys("ˆ^", "hat") | dict.fromkeys("˜~", "tilde")

# Adobe's Symbol font, by code. Word and some PDFs keep these codes, as they are or from U+F000 on.
_SYMBOL_FONT = {
    start + offset: sign
    for start, signs in {
        0x20: " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼",
        0xA1: "ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…",
        0xD0: "∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪",
        0xF1: "⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭",
    }.items()
    for offset, sign in enumerate(signs)
}
_PRIVATE = {0xF000 + code: sign for code, sign in _SYMBOL_FONT.items()}
_THROUGHOUT = _PRIVATE | _SYMBOL_FONT
_IN_MATH = str.maketrans(
    {sign: "\\" + sign for sign in "{}%&#$"}
    | {
        "\\": r"\backslash ",
        "~": r"\sim ",
        "\u00a0": r"\ ",
        "\u2003": r"\quad ",
        "\u2001": r"\quad ",
        "\n": " ",
    }
    | dict.fromkeys("\u2002\u2004\u2005\u2006\u2009\u200a\u202f\u205f", r"\,")
    | dict.fromkeys("\u200b\u2061\u2062\u2063\u2064", "")
)
_LETTERS = r"[A-Za-zÀ-ÖØ-öø-ÿœŒ]+"
_WORDS = re.compile(rf"( ?{_LETTERS}(?:[ '’]{_LETTERS})* ?)")
UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")


def from_symbol_font(text: str, throughout: bool = False) -> str:
    return text.translate(_THROUGHOUT if throughout else _PRIVATE)


def legible(text: str) -> str:
    return clean(UNPRINTABLE.sub("\ufffd", text))


def plain_letters(text: str) -> str:
    """Unicode's mathematical italic and bold letters, as ordinary ones."""
    return re.sub("[\U0001d400-\U0001d7ffℎⅆⅇⅈ]", lambda found: unicodedata.normalize("NFKC", found[0]), text)


def in_math(text: str) -> str:
    """A space that was typed in a formula shows."""
    return re.sub(" +", "\u00a0", plain_letters(text)).translate(_IN_MATH)


def upright(text: str) -> str:
    """Its words are text, and its digits and signs stay mathematics."""
    parts = _WORDS.split(text)
    return "".join(_word(part) if place % 2 else in_math(part) for place, part in enumerate(parts))


def _word(text: str) -> str:
    return rf"\mathrm{{{text}}}" if text.isalpha() and text.isascii() else rf"\text{{{text}}}"
