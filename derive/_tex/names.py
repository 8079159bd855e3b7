"""How a symbol's name is set in type: `rho_Hg`, `V1`, `ΔP`, `Re`, `mdot`."""

from __future__ import annotations

import re
import unicodedata
from functools import cache

from derive._math.names import GREEK

_COMMANDS = {name: name for name in [*GREEK.values(), "varepsilon", "varphi", "varpi", "ell"]} | {
    "eps": "varepsilon", "epsilon": "varepsilon", "phi": "varphi", "lamda": "lambda", "inf": "infty",
    "ϖ": "varpi", "ℓ": "ell",
}  # fmt: skip
_PARTS = re.compile(r"([^\W_]*?)([0-9]*)('*)(?:_(\w*))?('*)")


@cache
def name_latex(name: str) -> str:
    if component := re.fullmatch(r"([\w']+)\.(\w+)", name):
        whole, axis = component.groups()
        return name_latex(f"{whole}_{axis}")
    if change := re.fullmatch(r"(Delta_?|Δ_?|delta_|δ_?)([^\W\d_].*)", name):
        delta = r"\Delta" if change[1][0] in "DΔ" else r"\delta"
        if delta == r"\Delta" or "_" not in change[1] or change[2][0].isupper():
            return f"{delta} {name_latex(change[2])}"
    parts = _PARTS.fullmatch(name)
    if not parts:
        return _upright(name)
    head, digits, primes, index, last_primes = parts.groups()
    indices = [_index(part) for part in [digits, *(index or "").split("_")] if part]
    subscript = ",".join(indices)
    subscript = f"_{subscript}" if len(subscript) == 1 else f"_{{{subscript}}}" if subscript else ""
    return _head(head) + primes + last_primes + subscript


def accented(latex: str, accent: str) -> str:
    """Over the letter alone, not its index or the Δ before it."""
    parts = re.fullmatch(r"(\\[Dd]elta )?((?:[^_^'{}]|\{[^{}]*\})+)(.*)", latex)
    before, head, after = parts.groups("") if parts else ("", latex, "")
    wide = accent == "vec" and head.startswith((r"\mathrm", r"\mathit", r"\text"))
    return rf"{before}\{'overrightarrow' if wide else accent}{{{head}}}{after}"


def _letter(word: str) -> str | None:
    command = _COMMANDS.get(GREEK.get(word, word))
    return f"\\{command}" if command else word if len(word) == 1 and word.isascii() else None


def _head(word: str) -> str:
    if letter := _letter(word):
        return letter
    if word == "hbar":
        return r"\hbar"
    if word[-3:] in ("dot", "bar") and (letter := _letter(word[:-3])):
        return f"\\{word[-3:]}{{{letter}}}"
    if word[:1] == "d" and word[1:] in ("P", "p", "T", "H", "h", "z", "x", "t", "V", "L"):
        return rf"\mathit{{{word}}}"
    return _upright(word)


def _index(word: str) -> str:
    short = word.isascii() and (word.isdigit() or (len(word) == 2 and not word.isalpha()) or word.isupper())
    if word == "pi":  # initials far more often than the letter, which can be typed as π
        return _upright(word)
    return _letter(word) or (word if short else _upright(word))


def _upright(word: str) -> str:
    if word.isascii():
        return rf"\mathrm{{{word}}}"
    if any(letter in GREEK for letter in word):
        return " ".join(_letter(letter) or _upright(letter) for letter in word)
    latin = all(unicodedata.normalize("NFD", letter)[0].isascii() for letter in word)
    return rf"\text{{{word}}}" if latin else rf"\mathrm{{{word}}}"
