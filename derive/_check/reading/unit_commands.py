"""The units of siunitx and SIunits, which are spelt in commands."""

from __future__ import annotations

import re

from derive._check.reading.macros import Macro, Macros
from derive._tex import siunitx
from derive._tex.symbols import word_pairs

# With those of SIunits, and the signs of LaTeX that stand in units.
_PREFIXES = siunitx.PREFIXES | word_pairs("yocto y zepto z atto a femto f peta P mu μ circ °")
_UNIT_COMMANDS = (
    _PREFIXES | siunitx.UNITS | word_pairs("Omega Ω degreecelsius °C rad rad cdot * times * usk * cdotp *")
)
_POWERS = {word: str(power) for word, power in siunitx.POWERS.items()}
# SIunits also runs the words together, as in \metrepersquaresecond.
_WORD = "|".join(sorted([*_UNIT_COMMANDS, *_POWERS, "per", "reciprocal", "rp"], key=len, reverse=True))
_COMPOUND = rf"\\(?:{_WORD})+(?:np)?(?![A-Za-z])"
_SPELT_OUT = re.compile(
    rf"(?!\\(?:mu|Omega|circ|cdotp?|times|bar|square|degree|percent)(?![A-Za-z])){_COMPOUND}"
)
_RUN = re.compile(rf"(?:\s*(?!\\(?:cdot|times|bar)){_COMPOUND})+")


def unit_run(text: str, start: int, end: int) -> int | None:
    r"""Where the unit ends, if one such as `\kilo\metre\per\hour` starts here outside any `\SI`."""
    run = _RUN.match(text, start, end) if _SPELT_OUT.match(text, start, end) else None
    return run.end() if run else None


def unit_text(latex: str, macros: Macros) -> str:
    r"""`\kilo\gram\per\cubic\metre` or `kg.m^{-3}` as `read_unit` takes it."""
    latex = re.sub(r"\\([A-Za-z]+)", lambda name: macros.get(name[1], Macro((), name[0])).body, latex)
    latex = re.sub(r"\\(?:mathrm|text|rm)\b|\$|\^(?=\{?\\circ)", "", latex)
    latex = re.sub(_COMPOUND, lambda name: "".join(rf"\{word}" for word in re.findall(_WORD, name[0])), latex)
    latex = re.sub(r"\\per\s*(?=\{?\()", "/", latex)
    text, sign, power, divided = "", "", "", False
    for command, other in re.findall(r"\\([A-Za-z]+)\s*|(\\.|.)", latex):
        if command in ("per", "reciprocal", "rp"):
            sign, divided = "-", divided or (command == "per" and bool(text))
        elif command in ("square", "cubic"):
            power = _POWERS[command]
        elif command in _POWERS or command == "tothe":
            text = text[:-1] + f"^{sign}1 " if sign and "^" not in text[-4:] else text  # \rpcubed
            sign = ""
            text = re.sub(r"(?:\^(-?)1)? ?$", rf"^\g<1>{_POWERS.get(command, '')}", text, count=1)
        elif command in _PREFIXES:
            text += _UNIT_COMMANDS[command]
        elif command:
            text += _UNIT_COMMANDS.get(command, command)
            # Whoever writes `\joule\per\kilogram\kelvin` means J/(kg K).
            sign = "-" if divided and not text.endswith("*") else sign
            text += f"^{sign}{power or 1} " if sign or power else " "
            sign = power = ""
        elif sign and other.isalpha():  # `\per ft`
            text, sign = f"{text}/{other}", ""
        elif other not in "{}" and not (sign and other.isspace()):
            text += "%" if other == r"\%" else " " if other[0] in "\\~" else other
    return re.sub(r" ?([*/)]) ?", r"\1", text.replace("//", "/")).strip()
