"""To plain TeX and `\\SI`: the commands of common packages, and those that authors keep in a file of their own."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

from derive import _limits
from derive._check.reading.commands import is_known
from derive._check.reading.macros import argument, definitions
from derive._check.reading.unit_commands import unit_run
from derive._check.sources.transcript import Rewriting, gap, in_place_of, rewritten
from derive._math.units import is_common_word

_CALL = re.compile(r"\\([A-Za-z]+)\*?|\\.")
_OPTION = re.compile(r"\[([^\[\]\n]{0,80})\]")
_GROUP = re.compile(r" ?\{")
# Converters cut a number into pieces: `9\text{.}\text{80}`, `\mathbf{1 9 . 6}`, `2\text{E-3}`.
_IN_NUMBERS: tuple[Rewriting, ...] = (
    (r"(?<![_^])\\text ?\{([−-]?\d[\d.,]*|[.,](?=\}(?:\d|\\text ?\{\d))|[.,]\d+)\}", r"\1"),
    (r"(?<=\\mathbf\{)[\d.](?: [\d.])+(?=\})", lambda found: found[0].replace(" ", "")),
    (r"(?<=\d)\\(?:text|mathrm)\{(?:[eE]([-+]?\d+)\}|E\}(?:\{([-+]?\d+)\}|([-+]?\d+)))", r"e\1\2\3"),
)
_MOST_GROWTH = 20  # a command that writes an argument twice doubles it at each depth


class Arguments(NamedTuple):
    option: str
    groups: list[str]


class Command(NamedTuple):
    """It takes an option and up to `most` groups. `write` gives None for a call that is another package's."""

    most: int
    write: Callable[[Arguments], str | None]


def _template(most: int, text: str) -> Command:
    """In `text`, `#1` is the first group."""

    def write(call: Arguments) -> str | None:
        whole = len(call.groups) == most
        return re.sub(r"#(\d)", lambda slot: call.groups[int(slot[1]) - 1], text) if whole else None

    return Command(most, write)


def _derivative(d: str, most: int, least: int = 1) -> Command:
    def write(call: Arguments) -> str | None:
        if len(call.groups) < least:
            return None
        body, *variables = call.groups if call.groups[1:] else ("", *call.groups)
        order = f"^{{{call.option}}}" if call.option else ""
        below = " ".join(f"{d} {variable}{order}" for variable in variables)
        return rf"\frac{{{d}{'^2' if variables[1:] else order} {body}}}{{{below}}}"

    return Command(most, write)


def _differential(call: Arguments) -> str:
    return r"\mathrm{d}" + f"^{{{call.option}}}" * bool(call.option) + "".join(call.groups)


def _differential_or_derivative(call: Arguments) -> str | None:
    return _derivative(_D, 2).write(call) if call.groups[1:] else _differential(call)


def _power_of_ten(call: Arguments) -> str | None:
    r"""`3\E{5}` or `\sci{3}{5}`."""
    if not (call.groups and re.fullmatch(r"[-+]?\d\d?", call.groups[-1].strip())):
        return None
    return rf"{''.join(call.groups[:-1])}\times 10^{{{call.groups[-1]}}}"


def _measure(call: Arguments) -> str | None:
    r"""A number and its unit, or a unit alone."""
    *numbers, unit = call.groups or [""]
    if not re.match(r"\s*[^\d\s.-]", unit) or not all(re.search(r"\d", number) for number in numbers):
        return None
    return rf"\SI{{{numbers[0]}}}{{{unit}}}" if numbers else rf"\si{{{unit}}}"


def _datum(call: Arguments) -> str | None:
    r"""Whatever its name, `\x{T}{10}{\kelvin}` states a value, and `\x{1.5}{m/s}` is a quantity."""
    if len(call.groups) < 2 or not re.fullmatch(r"\s*-?\d[\d.,]*(?:e-?\d+)?\s*", call.groups[-2]):
        return None
    *symbol, number, unit = call.groups
    spelt = unit_run(unit, 0, len(unit)) or (
        is_common_word(re.split("[/.^]", unit)[0]) and not number.isdigit()
    )
    return (
        "".join(rf"\ensuremath{{{name}}} = " for name in symbol) + rf"\SI{{{number}}}{{{unit}}}"
        if spelt
        else None
    )


def _quantity(call: Arguments) -> str | None:
    """siunitx's has two groups, and physics's only sizes its brackets."""
    if not call.groups:
        return f"[{call.option}]" if call.option else ""
    return None if call.groups[1:] else rf"\left({call.groups[0]}\right)"


def _unit(call: Arguments) -> str | None:
    r"""`\unit{3}{\metre}` of SIunits, `\unit[3]{m}` of units, or siunitx's `\unit{m}`, which stays."""
    if call.groups[1:] and re.search(r"\d", call.groups[0]):
        return rf"\SI{{{call.groups[0]}}}{{{call.groups[1]}}}"
    return rf"\SI{{{call.option}}}{{{call.groups[0]}}}" if _is_value(call.option) and call.groups else None


def _unit_fraction(call: Arguments) -> str | None:
    if len(call.groups) < 2:
        return None
    unit = f"{{{call.groups[0]}/({call.groups[1]})}}"
    return rf"\SI{{{call.option}}}{unit}" if call.option else rf"\si{unit}"


def _printed_number(call: Arguments) -> str | None:
    if not (call.option and call.groups):
        return None
    return (
        rf"\SI{{{call.groups[0]}}}{{{call.option}}}"
        if _is_value(call.option)
        else rf"\num{{{call.groups[0]}}}"
    )


def _is_value(option: str) -> bool:
    return bool(option) and "=" not in option


def _overset(call: Arguments) -> str | None:
    """An accent that is built by hand, or an equality that is asked about and not claimed."""
    above, below = [group.strip() for group in call.groups] if call.groups[1:] else ("", "")
    if above in ("?", "!"):
        return r"\sim"
    accent = {".": "dot", r"\cdot": "dot", r"\bullet": "dot", "..": "ddot"}.get(above)
    accent = "vec" if re.fullmatch(r"\\(?:to|\w*rightarrow|rightharpoonup)", above) else accent
    return rf"\{accent}{{{below}}}" if accent and re.match(r"\\?[A-Za-z]", below) else None


def _angle(call: Arguments) -> str | None:
    parts = "".join(call.groups).split(";")
    terms = [f"{part}/{60**place}" if place else part for place, part in enumerate(parts[:3]) if part.strip()]
    return f"({' + '.join(terms)})°" if parts[1:] else f"{parts[0]}°" if call.groups else None


def _chemical(call: Arguments) -> str | None:
    """A species is written as it is by hand. A reaction is not a claim."""
    formula = "".join(call.groups).strip()
    if re.search(r"->|<-|=| \+ ", formula):
        return r"\text{reaction}"
    formula = re.sub(r"(?<=[A-Za-z)\]])(\d+)", r"_{\1}", formula)
    return r"\mathrm{" + re.sub(r"\^?(\d?[+-])(?=$|\()", r"^{\1}", formula) + "}" if formula else None


_D, _PARTIAL = r"\mathrm{d}", r"\partial"
_TEMPLATES = {
    (1, r"\left(#1\right)"): "pqty bqty Bqty paren parens",
    (1, r"\left|#1\right|"): "abs absolutevalue vqty",
    (1, r"\left\|#1\right\|"): "norm",
    (1, r"\left[#1\right]"): "eval evaluated",
    (1, r"\langle #1\rangle"): "expval ev braket",
    (1, r"\vec{#1}"): "va vectorarrow vv",
    (1, r"\mathbf{#1}"): "vb vectorbold",
    (1, r"\hat{#1}"): "vu vectorunit",
    (1, "O(#1)"): "order",
    (1, r"\quad\text{#1}\quad"): "qq qqtext",
    (1, "^{#1}"): "textsuperscript up",
    (1, "_{#1}"): "textsubscript",
    (2, "(#1)/(#2)"): "flatfrac",
    (3, r"\SI{#1}{#3} \text{ to } \SI{#2}{#3}"): "SIrange qtyrange",
    (0, r"\cdot"): "vdot dotproduct",
    (0, r"\times"): "cross crossproduct cp",
    (0, r"\nabla"): "grad gradient",
    (0, r"\nabla\times"): "curl",
    (0, r"\nabla^2"): "laplacian",
    (2, "{#1}"): "cancelto",  # it is worth what the arrow points to
    (1, "="): "xlongequal",
    (1, r"\Rightarrow"): "xRightarrow",
    (1, r"\Leftrightarrow"): "xLeftrightarrow",
    (1, r"\rightarrow"): "xrightarrow",
    (1, r"\angle{#1}"): "phase",
    (1, "#1"): "grave acute eqalign eqalignno displaylines",
    (0, r"\quad"): "eqno leqno",
    # What follows is in no package, but authors define it alike.
    (2, r"\frac{#1}{#2}"): "Frac ffrac myfrac fr",
    (0, r"\mathrm{d}"): "d ud dif di rd drm",
    (0, r"\,\mathrm{d}x"): "dx",
    (0, r"\,\mathrm{d}t"): "dt",
    (0, r"\frac{1}{2}"): "half demi",
    (0, r"\Rightarrow"): "RA Rar imp",
    (0, r"\Leftrightarrow"): "LRA Lra ssi",
    (2, r"\frac{\mathrm{d}^2 #1}{\mathrm{d} #2^2}"): "ddd",
    (0, r"\displaystyle"): "ds dis disp dps",
    (0, r"\varepsilon"): "eps veps",
    (0, "°"): "degres degre",
    (0, r"\text{°C}"): "degC oC degreeC dC",
    (0, "‰"): "permil textperthousand",
    (0, r"\text{€}"): "euro",
    (0, r",\quad"): "qc qcomma qand qor qif qthen qfor qwhere",
}
_COMMANDS = {name: _template(*template) for template, names in _TEMPLATES.items() for name in names.split()} | {
    "dv": _derivative(_D, 2), "odv": _derivative(_D, 2), "derivative": _derivative(_D, 2),
    "pdv": _derivative(_PARTIAL, 3), "partialderivative": _derivative(_PARTIAL, 3),
    "diff": Command(2, _differential_or_derivative), "diffp": _derivative(_PARTIAL, 2, least=2),
    "dd": Command(2, _differential_or_derivative), "differential": Command(1, _differential),
    "qty": Command(2, _quantity), "quantity": Command(1, _quantity),
    "unit": Command(2, _unit), "unitfrac": Command(2, _unit_fraction),
    "np": Command(1, _printed_number), "numprint": Command(1, _printed_number), "num": Command(1, _printed_number),
    "overset": Command(2, _overset), "stackrel": Command(2, _overset),
    "ang": Command(1, _angle), "ce": Command(1, _chemical), "ch": Command(1, _chemical),
}  # fmt: skip
# A command that nothing defines is told by its name, if its arguments are what the name asks for.
_BY_NAME = {
    r"(?i)(?!new|set|save|use|par|sbox)\w*(?:result|r[eé]ponse|answer|box|cadre|highl|highm|soulign|surlign|important)\w*"
    r"|ans|res|hl|ul|red|blue|green|rouge|bleu|vert": _template(1, "#1"),
    "class|style|cssId|enclose": _template(2, "#2"),
    r"(?i)pts?|points?|marks?|bareme": _template(1, ""),
    r"[Ee]{1,2}|x?ten|dix|sci\w*|sn": Command(2, _power_of_ten),
    r"[uU]n?|\w*[uU]nit\w*|SI(?!list)\w+|val(?:eur|ue)?|mesure": Command(2, _measure),
    r"pd|pder\w*|pdiff?|d?part(?:ial)?d\w*|dpart\w*|der(?:iv)?p\w*": _derivative(_PARTIAL, 2, least=2),
    r"od|der|deriv\w*": _derivative(_D, 2, least=2),
}
# One that holds a result anywhere in the document is a frame throughout.
_FRAME = re.compile(r"(?:=|\\approx|\\\[|\$)\s*\\([A-Za-z]+)\{(?=\\(?:SI|qty)\{|[^{}$]{1,40}=[^{}$])")
_UNIT_VECTOR = re.compile(r"([ijkxyzr])hat|hat([ijkxyzr])|[eu]([xyz])")


def normalised(text: str) -> str:
    """A command that the document defines keeps the meaning that it is given."""
    if "\\" not in text:
        return text
    text = rewritten(text, *_IN_NUMBERS)
    names = set(_CALL.findall(text)) - definitions(text)[0].keys()
    frames = set(_FRAME.findall(text))
    return _rewritten(text, {name: command for name in names if (command := _command(name, name in frames))})


def _command(name: str, is_frame: bool) -> Command | None:
    if name in _COMMANDS or is_known(name):
        return _COMMANDS.get(name)
    if axis := _UNIT_VECTOR.fullmatch(name):
        return _template(0, rf"\vec{{e}}_{axis[3]}" if axis[3] else rf"\hat{{{axis[1] or axis[2]}}}")
    named = (command for names, command in _BY_NAME.items() if re.fullmatch(names, name))
    return next(named, _template(1, "#1") if is_frame else Command(3, _datum))


def _rewritten(text: str, commands: dict[str, Command], depth: int = 0) -> str:
    pieces, done, at = [], 0, 0
    while depth < _limits.NESTING and (found := _CALL.search(text, at)):
        at = found.end()
        if command := commands.get(found[1]):
            call, end = _arguments(text, at, command.most)
            if command.write(call) is None:
                continue
            groups = [_rewritten(group, commands, depth + 1) for group in call.groups]
            new = command.write(Arguments(call.option, groups)) or ""
            new = new if len(new) <= _MOST_GROWTH * (end - found.start()) else gap("layout")
            apart = " " * (new[-1:].isalpha() and text[end : end + 1].isalpha())
            pieces += [text[done : found.start()], in_place_of(text[found.start() : end], new + apart)]
            done = at = end
    return "".join(pieces) + text[done:]


def _arguments(text: str, at: int, most: int) -> tuple[Arguments, int]:
    option = _OPTION.match(text, at) if most else None
    at, groups = option.end() if option else at, list[str]()
    while len(groups) < most and _GROUP.match(text, at):
        first, last, at = argument(text, at)
        groups.append(text[first:last])
    return Arguments(option[1] if option else "", groups), at
