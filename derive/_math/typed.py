"""Undo what keyboards and word processors do to mathematics."""

from __future__ import annotations

import re

_SIGNS = str.maketrans(
    dict.fromkeys("\u00a0\u202f\u2009\u2007\u2002\u2003\t\n", " ")
    | dict.fromkeys("−–—‑‐", "-")
    | dict.fromkeys("×·⋅∙•∗", "*")
    | dict.fromkeys("′’‘´ʹ", "'")
    | dict.fromkeys("÷⁄∕", "/")
    | {"″": "''", "”": "''", "≤": "<=", "⩽": "<=", "≥": ">=", "⩾": ">=", "≠": "!="}
    | {"\u00b5": "μ", "\u2206": "Δ", "\u2126": "Ω", "ϵ": "ε", "ϕ": "φ", "℃": "°C", "℉": "°F", "∞": "oo"}
)
SCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺₀₁₂₃₄₅₆₇₈₉", "0123456789-+0123456789")  # to the same signs on the line


def plain(text: str) -> str:
    """The same text with one spelling for each sign: `m²·s⁻¹` becomes `m^2*s^-1`."""
    if text.isascii():
        return text.replace("\t", " ").replace("\n", " ")
    text = re.sub("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: "^" + power[0].translate(SCRIPTS), text)
    text = re.sub("_?([₀-₉]+)", lambda index: "_" + index[1].translate(SCRIPTS), text)
    return text.translate(_SIGNS)
