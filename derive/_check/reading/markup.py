"""Blank what is neither prose nor mathematics: code, drawings, settings, addresses. Offsets and lines stay."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from derive._check.reading import commands
from derive._check.reading.macros import argument

Span = tuple[int, int]

_LATEX = (
    # An environment that draws, or that holds code, is told by its name.
    r"\\begin\{(\w*(?:picture|tikz|[Vv]erbatim|listing|code|console|python|axis|algorithmic|filecontents)\w*"
    r"|minted|alltt|comment|asy|forest|sage\w+|matlab\w*)\*?\}.*?(?:\\end\{\1\*?\}|\Z)|\\end\{document\}.*"
    r"|\\(?:verb\*?|lstinline)([^\w\s{[])[^\n]*?\2"
    r"|\\(?:(?:fill)?draw|node|path|addplot3?)\b(?=\s*[\[(+]| at )[^;]{0,5000}+;"
    # What beamer shows on which slide
    r"|(?:(?<=[a-z}])|(?<=\[))<(?:[\d+.][\d+.,|-]*|-\d+)(?:\| ?\w+@[\d+-]+)?>"
    # TeX's own assignments and tests
    r"|\\(?:parindent|hang\w+|\w+(?:sep|skip|width|height|penalty)|font ?\\\w+) ?= ?[^\s$]+"
    r"|\\if(?:num|dim)\b[^=<>\n]{1,40}[=<>]"
)
# Commands whose arguments are all settings, addresses, drawings or code.
_SETS = re.compile(
    r"include\w+|usepackage|documentclass|input|url|geometry|\w+set(?:up)?|set(?:length|counter)|\w*style|tikz"
    r"|\w+format|new(?!line|page)\w+|define\w+|lstinline|mintinline|chemfig|ps[a-z]+"
)
_CALL = re.compile(r"\\(?:begin\{(?P<environment>\w+)\*?\}|(?P<name>[A-Za-z]+)\*?(?=[\[{])|.)")
_OPTION = re.compile(r"(?: ?=)?\s?\[((?:[^\[\]{}]|\{(?:[^{}]|\{[^{}]*+\})*+\}){0,999}+)\]")
_SETTING = re.compile(r"(?:^|,)\s*[a-z][A-Za-z ./-]{2,30}=")
_TIGHT_SETTING = re.compile(r"(?:^|,)\s*[a-z]{4}[A-Za-z./-]{0,30}=\S")
_DRAWS = re.compile(
    r"\s*(?:\\(?:(?:fill)?draw|node|path|coordinate|addplot|put|ctikzset)\b|\([-\d., ]+\)\s*(?:to|node|--))"
)
_COLUMNS = re.compile(r"tab|array|longtable|tblr", re.I)

# Pandoc's and kramdown's, as in `{#fig-a width=50% fig-alt="…"}`
ATTRIBUTES = (
    r"""\{(?=[: ]*(?:[#.][A-Za-z][\w:.-]*+(?: |(?<=[\w-]{4})\})|[a-z][a-z-]{2,}=["']|(?:width|height)=))[: ]*+"""
    r"""(?:(?:[#.][\w:.-]++|[\w-]++=(?:"(?:[^"\\]|\\.){0,5000}+"|'[^']{0,5000}+'|[^\s{}]++))\s*+)++\}"""
)
_MARKDOWN = re.compile(
    r"\A\s*(?:---\n[\w-]+:.{0,5000}?\n---|\+\+\+\n.{0,5000}?\n\+\+\+)[ \t]*$|<!--.*?(?:-->|\Z)|\{/\*.{0,2000}?\*/\}"
    r"|(?<![~\w}])~~(?=[^\s~])[^\n]{1,999}?(?<=[^\s~])~~(?!~)"
    r"|^[ \t>]*```[ \t]*(?P<language>[^\n`]*)\n(?P<fenced>.*?)(?:^[ \t>]*```|\Z)|^[ \t]*>>> [^\n]*"
    r"|<!DOCTYPE[^<>]{0,200}>|<(?P<tag>script|style|svg|head)\b.*?(?:</(?P=tag)>|\Z)|https?://[^\s)]+"
    # Images, the address of a link, a note's mark, Obsidian's anchors, and attributes
    r"|!?\[\[[A-Za-z]{2}[^\]\n]{0,300}\]\]|!\[(?:[^\[\]]|\[[^\[\]]*+\]){0,2000}+\]\((?:[^()]|\([^()]*+\)){0,2000}+\)"
    r"(?:\{[^\n]{0,5000}\}(?=[ \t]*$))?"
    r"|(?<=\])\((?:[.#/]|[\w/%-]+\.[a-z]{2,5}\b)(?!\d)[^\s()]*\)|\[\^\w+\]|(?<=\$\$) ?\^[\w-]{3,}$"
    rf"|(?:(?<=\])|(?<=\)))\{{(?: ?\.[A-Za-z][\w-]*)++ ?\}}|{ATTRIBUTES}",
    re.S | re.M,
)
_PLAIN_TEXT = re.compile(r"(?:text|txt|plain\w*|latex|tex|none)\b")
_CODE = re.compile(
    r"^\s*(?:import|from \S+ import|def|return|#include|(?:int|float|double|const|var) \w+ =|for .*:\s*$)\b"
    r"|\b(?:print\w*|disp|plot|range)\(|\b(?:np|plt|math)\.\w",
    re.M,
)


def without_markup(text: str, latex: bool) -> str:
    if not latex:
        return _MARKDOWN.sub(lambda found: found[0] if _is_typed_work(found) else blank(found[0]), text)
    text = re.sub(_LATEX, lambda found: blank(found[0]), text, flags=re.S)
    return blanked(text, _settings(text))


def blank(text: str) -> str:
    return re.sub(r"[^\n]", " ", text)


def blanked(text: str, spans: Iterable[Span]) -> str:
    pieces, done = [], 0
    for start, end in sorted(spans):
        start = max(start, done)
        pieces += [text[done:start], blank(text[start:end])]
        done = max(done, end)
    return "".join(pieces) + text[done:]


def _is_typed_work(found: re.Match[str]) -> bool:
    """A fence that names no language may hold a calculation."""
    if found["fenced"] is None:
        return False
    language = found["language"].strip()
    return bool(_PLAIN_TEXT.match(language)) if language else not _CODE.search(found["fenced"])


def _settings(text: str) -> Iterator[Span]:
    """The arguments that set something, whichever command takes them, and any environment that starts to draw."""
    done = 0
    for call in _CALL.finditer(text):
        name, at = call["environment"] or call["name"], call.end()
        if not name or at <= done or name in commands.IGNORED or name in commands.LETTERS:
            continue
        shows = name in commands.TEXT or name in commands.DRESSING or name == "item"
        sets_all = bool(call["name"] and not shows and _SETS.fullmatch(name))
        while True:
            if option := _OPTION.match(text, at):
                at = option.end()
                if sets_all or (_is_bullet(option[1]) if name == "item" else _SETTING.search(option[1])):
                    yield option.span()
                    done = at
            elif text[at : at + 1] == "{" and (group := argument(text, at))[2] > at + 1:
                first, last, at = group
                columns = call["environment"] and _COLUMNS.search(name)
                if sets_all or columns or (not shows and _is_settings(text[first:last])):
                    yield first, last
                    done = at
                if columns and not re.search(r"width|\d\w\w$", text[first:last]):
                    break
            else:
                break
        if call["environment"] and _DRAWS.match(text, at):
            done = max(at, text.find(rf"\end{{{name}", at))
            yield call.start(), done


def _is_settings(inside: str) -> bool:
    return "$" not in inside and bool(_TIGHT_SETTING.match(inside))


def _is_bullet(label: str) -> bool:
    return not re.search(r"=|[^\W\d]{4}", re.sub(r"\\[A-Za-z]+", "", label))
