"""A formula that the reader could not take as it was typed, read again in the problem's own symbols."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from dataclasses import replace

from derive._check.reading.chains import Side, read
from derive._math.names import spelt_out

_PIECE = re.compile(r"(?:[^=≈⇒→:;,$\n]|(?<=\d),(?=\d))+")
_LABEL = re.compile(r"(?m)^[ >#*]*(?:Q? ?\d(?:\.\d|\w)?[.)]\s|\d\.\d\s|\(?[a-z]+\)\s)?")
_NAME = re.compile(r"(?<![\\\w])(\d*)([^\W\d_][^\W²³]*)")
_FUNCTION = re.compile(r"^e$|(?:exp|ln|log|sqrt|racine|pi|π|(?:arc|^a)?(?:sin|cos|tan))$")
_LONGEST_PIECE, _LONGEST_NAME = 160, 12
_LOOKALIKES = {"ρ": "p", "ω": "w", "μ": "u"}


def in_greek(text: str, names: Collection[str]) -> str:
    """With ρ for each p that is no part of `pi` or `exp`, where the problem has no p and the copy no ρ."""
    heads = {name.partition("_")[0].lower() for name in names}
    for greek, latin in _LOOKALIKES.items():
        if greek in names and latin not in heads and greek not in text and spelt_out(greek) not in text:
            text = re.sub(rf"(?<!ex){latin}(?!i)", greek, text)
    return text


def retyped(text: str, start: int, end: int, names: Collection[str]) -> Iterator[Side]:
    """Each side of an equation there, and each formula alone or among words."""
    for piece in _PIECE.finditer(text, start, end):
        label = _LABEL.match(text, piece.start(), piece.end())
        typed = text[label.end() if label else piece.start() : piece.end()].lstrip().rstrip(" .")
        spelt = _NAME.sub(lambda run: run[1] + "*" * bool(run[1]) + _spelt(run[2], names), typed)
        spelt = re.sub(r"(\*\w)\(", r"\1*(", spelt)
        spelt = re.sub(r"√([\w*/]+)$", r"√(\1)", spelt)
        for formula in [spelt] if "?" not in spelt else re.findall(r"(?<!\S)[^\s?]*[*/][^\s?]*(?!\S)", spelt):
            for chains in read(f"x = {formula}", False, None) if 0 < len(formula) <= _LONGEST_PIECE else ():
                if chains[0].sides[-1].readings:
                    yield replace(chains[0].sides[-1], start=piece.start(), end=piece.end())


def _spelt(run: str, names: Collection[str]) -> str:
    """`gh` is g times h, and `Vo`, `v0` and `U0` may all be V_0. A question mark if it is none of the names."""
    function = _FUNCTION.search(run)
    letters = run[: function.start()] if function else run
    factors = _split(letters.replace("_", ""), names) if len(letters) <= _LONGEST_NAME else None
    return "?" if factors is None else "*".join([*factors, *([function[0]] if function else [])])


def _split(run: str, names: Collection[str]) -> list[str] | None:
    if not run:
        return []
    longest_first = sorted(names, key=lambda name: (-len(name), name))
    for any_head, flags in ((False, re.NOFLAG), (False, re.I), (True, re.I)):
        for name in longest_first:
            head, _, index = name.partition("_")
            pattern = (
                r"\w" if any_head and index else f"(?:{re.escape(spelt_out(head))}|{re.escape(head)})"
            ) + re.escape(index).replace("0", "[0o]")
            found = re.match(pattern, run, flags)
            if found and (rest := _split(run[found.end() :], names)) is not None:
                return [name, *rest]
    return None
