"""A student's work, in whatever it was typed, as the safe Markdown of a sheet. Nothing here refuses it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from derive._check.reading.document import Math, find_math, without_preamble
from derive._check.reading.macros import Macros, expand
from derive._check.sources.transcript import without_gaps
from derive._errors import Refusal
from derive._sheet.lines import broken_latex
from derive._sheet.prose import escape
from derive._sheet.safe_math import safe_math

_MOST_EXPANSIONS, _LONGEST_FORMULA = 200, 20_000
_LINES = r"\\(?:begin|end)\{(?:aligned|split|gathered|align\*?|equation\*?)\}"
_TOKEN = re.compile(r"\\(?:begin|end)\{[^{}]*\}|\\\\(?:\[[^\]\n]{0,12}\])?|\\.|[{}&]", re.S)
_QUANTITY = re.compile(r"(\\(?:SI|qty)\{[^{}]*\}\{(?:[^{}]|\{[^{}]*\})*\})")
_SCRIPT = re.compile(r"<(su[bp])>([^<]{1,30})</su[bp]>")  # as Word's raised and lowered text is transcribed
_SCRIPTS = re.compile(r"((?:<su[bp]>[^<]{1,30}</su[bp]>)+)")
_HEADING = re.compile(r"\s*(?:#{1,6} +(.*)|\\(?:sub)*section\*?\{(.*)\}\s*$)")
_LATEX_DRESS = re.compile(
    r"\\(?:begin|end|label)\{[^{}]*\}|\\(?:maketitle|noindent|centering|(?:big|med|small)skip)\b|\\\\"
    r"|\\(?:textbf|textit|emph|underline)\b|(?<!\\)[{}]"
)


class Passage(NamedTuple):
    """A line of text, or one line of a displayed formula."""

    start: int
    markdown: str
    joint: str = "\\\n"  # what joins it to a passage of the same joint: by default, a new line


def passages(source: str, latex: bool) -> Iterator[Passage]:
    text, macros = without_preamble(without_gaps(source), latex)
    end = Math(len(text), len(text), len(text), len(text), display=True)
    line, start, done = "", 0, 0
    for math in (*find_math(text, latex), end):
        for piece in re.finditer(r"[^\n]+|\n\s*", text[done : math.outer_start]):
            if piece[0][0] != "\n":
                line += _prose(piece[0], latex, starts=not line)
                continue
            yield from _line(start, line)
            yield from [Passage(start, "", "\n\n")] * (piece[0].count("\n") > 1)
            line, start = "", done + piece.end()
        if math.display:
            yield from _line(start, line)
            yield from _displayed(text, math, macros)
            line, start = "", math.outer_end
        else:
            line += _math(text[math.start : math.end], macros, display=False)
        done = math.outer_end


def _line(start: int, line: str) -> Iterator[Passage]:
    if line := line.strip():
        yield Passage(start, line, "\n" if line[0] == "|" else "\n\n" if line[0] == "#" else "\\\n")


def _prose(text: str, latex: bool, starts: bool) -> str:
    """Headings, tables and bold type are kept. Any other `*` or `_` may be a product or an index."""
    if starts and (heading := _HEADING.match(text)):
        return f"### {_prose(heading[1] or heading[2] or '', latex, starts=False)}"
    if latex:
        parts = _QUANTITY.split(text)
        parts[1::2] = [_math(quantity, {}, display=False) for quantity in parts[1::2]]
        parts[::2] = [_escaped(_undressed(part)) for part in parts[::2]]
        return "".join(parts)
    parts = _SCRIPTS.split(text)
    parts[::2], parts[1::2] = map(_escaped, parts[::2]), map(_scripts, parts[1::2])
    escaped = re.sub(r"(?<!\w)\\\*\\\*(\S(?:.*?\S)?)\\\*\\\*(?!\w)", r"**\1**", "".join(parts))
    # A line of = would underline the one before as a heading.
    return re.sub("^(?==+$)", r"\\", escaped.replace("\\|", "|"))


def _scripts(tags: str) -> str:
    scripts = (f"{'_' if tag == 'sub' else '^'}{{{text}}}" for tag, text in _SCRIPT.findall(tags))
    return _math("{}" + "".join(scripts), {}, display=False)


def _undressed(latex: str) -> str:
    text = re.sub(r"\\item\b", "•", _LATEX_DRESS.sub("", latex))
    return re.sub(r"\\([%&_#${}])|\\[ ,;]|~", lambda found: found[1] or " ", text)


def _escaped(text: str) -> str:
    return " " * text[:1].isspace() + escape(text) + " " * (text[-1:].isspace() and not text.isspace())


def _displayed(text: str, math: Math, macros: Macros) -> Iterator[Passage]:
    """Line by line, so that a note can follow the line that it is about."""
    body = re.sub(_LINES, lambda found: " " * len(found[0]), text[math.start : math.end]) + r"\\"
    depth, row, start, done = 0, "", 0, 0
    for token in _TOKEN.finditer(body):
        depth += token[0].startswith(("{", r"\begin")) - token[0].startswith(("}", r"\end"))
        ends = token.end() == len(body) or (not depth and token[0].startswith(r"\\"))
        if ends or (not depth and token[0] == "&"):
            row, done = row + body[done : token.start()], token.end()
        if ends and row.strip():
            yield Passage(math.start + start, _math(row, macros, display=True), "\n\n")
        row, start = ("", done) if ends else (row, start)


def _math(latex: str, macros: Macros, display: bool) -> str:
    """What cannot be typeset is shown as it was typed."""
    try:
        plain = safe_math(_expanded(latex, macros))
    except Refusal:
        return f"` {' '.join(latex.replace('`', chr(39)).split())} `"
    return f"$${broken_latex(plain)}$$" if display else f"${plain}$" if plain else ""


def _expanded(latex: str, macros: Macros) -> str:
    for _ in range(_MOST_EXPANSIONS):
        call = next((found for found in re.finditer(r"\\([A-Za-z]+)", latex) if found[1] in macros), None)
        if call is None or len(latex) > _LONGEST_FORMULA:
            break
        body, end = expand(macros[call[1]], latex, call.end())
        latex = f"{latex[: call.start()]} {body} {latex[end:]}"
    return latex
