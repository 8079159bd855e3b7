"""TeX's arguments, and a document's own commands."""

from __future__ import annotations

import re
from itertools import islice
from typing import NamedTuple

from derive import _limits


class Macro(NamedTuple):
    defaults: tuple[str | None, ...]  # for each argument: None, or its default if it is optional
    body: str
    start: int = 0  # of its definition
    previous: Macro | None = None  # the one that it redefines

    def at(self, offset: int) -> Macro:
        macro = self
        while macro.previous and offset < macro.start:
            macro = macro.previous
        return macro


Macros = dict[str, Macro]

_DEFINITION = re.compile(
    r"\\(?P<how>(?:re)?newcommand|providecommand|Declare(?:RobustCommand|MathOperator|SIUnit|PairedDelimiter)"
    r"|(?:New|Renew|Provide|Declare)DocumentCommand)\*?\s*+\{?\s*+\\(?P<name>\w+)\s*\}?"
    r"\s*(?:\[(?P<count>\d)\])?\s*(?:\[(?P<default>[^\]\n]{0,80})\])?"
    r"|\\[gex]?def\s*\\(?P<defined>[A-Za-z]++)\s*+(?P<slots>(?:#\d)*+)(?=\s*\{)"
    r"|\\let\s*\\(?P<alias>[A-Za-z]++)\s*+=?(?=\s*\\)"
    r"|\\(?:re)?newenvironment\s*\{\w+\*?\}(?:\[[^\]\n]{0,80}\]){0,2}"
)
_KEEP_THEIR_MEANING = frozenset("si SI qty unit num frac sqrt vec left right boxed int sum".split())
_BRACE = re.compile(r"\\.|[{}]", re.S)
_SINGLE = re.compile(r"\s*(\\[A-Za-z]+|\\.|.?)", re.S)
_OPTION = re.compile(r"\s*\[[^\]\n]{0,200}\]")
_LONGEST_ARGUMENT = 5000


def argument(text: str, start: int) -> tuple[int, int, int]:
    """Where the argument at `start` begins and ends, without its braces, and where to read on."""
    single = _SINGLE.match(text, start)
    assert single
    if single[1] != "{":
        return single.start(1), single.end(), single.end()
    depth = 0
    last = text.rfind("}", single.end(), single.end() + _LONGEST_ARGUMENT)
    for brace in _BRACE.finditer(text, single.start(1), last + 1):
        depth += (brace[0] == "{") - (brace[0] == "}")
        if not depth:
            return single.end(), brace.start(), brace.end()
    return single.end(), single.end(), single.end()


def after_option(text: str, start: int) -> int:
    option = _OPTION.match(text, start)
    return option.end() if option else start


def definitions(text: str) -> tuple[Macros, list[tuple[int, int]]]:
    """The commands that the text defines, and the spans of their definitions."""
    macros: Macros = {}
    spans = []
    for found in islice(_DEFINITION.finditer(text), _limits.MACROS):
        name = found["name"] or found["defined"] or found["alias"]
        macro, after = _defined(found, text)
        if found["alias"]:  # it keeps the meaning that the other has now
            macro = macros.get(macro.body[1:], macro)
        if name and name not in _KEEP_THEIR_MEANING and macro.body not in (r"\relax", r"\undefined"):
            macros[name] = macro._replace(start=found.start(), previous=macros.get(name))
        spans.append((found.start(), after))
    return macros, spans


def _defined(found: re.Match[str], text: str) -> tuple[Macro, int]:
    start, end, after = argument(text, found.end())
    body, how = text[start:end], found["how"] or ""
    if how.endswith("Operator"):
        return Macro((), rf"\operatorname{{{body}}}"), after
    if how.endswith(("Delimiter", "DocumentCommand")) or "newenvironment" in found[0]:
        start, end, after = argument(text, after)
        if how.endswith("Delimiter"):
            return Macro(("", None), f"{body} #2 {text[start:end]}"), after
        kinds = re.findall(r"([ms])|o|O\{([^{}]*)\}", body)
        return Macro(
            tuple(None if kind == "m" else default for kind, default in kinds), text[start:end]
        ), after
    count = int(found["count"] or 0) or len(found["slots"] or "") // 2
    return Macro((found["default"], *[None] * count)[:count], body), after


def expand(macro: Macro, text: str, start: int) -> tuple[str, int]:
    """The macro's body with the arguments found at `start`, and where to read on."""
    arguments = {}
    for number, default in enumerate(macro.defaults, 1):
        if default is None:
            first, last, start = argument(text, start)
            arguments[f"#{number}"] = text[first:last]
        else:
            option, start = text[start : after_option(text, start)], after_option(text, start)
            arguments[f"#{number}"] = option.strip()[1:-1] if option else default
    # After a command, a space keeps the argument from running into its name.
    return re.sub(
        r"(\\[A-Za-z]+)?(#\d)",
        lambda slot: f"{slot[1]} " * bool(slot[1]) + arguments.get(slot[2], ""),
        macro.body,
    ), start
