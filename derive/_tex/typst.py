"""Formulas in Typst. Every character is escaped, so that none can be taken for Typst's own syntax."""

from __future__ import annotations

from functools import lru_cache

from derive._tex import layout
from derive._tex.layout import Atom, MathNode
from derive._tex.reader import read_math

_CLASSES = {"ordinary": "normal"}
_LINES = {"\u0305": "overline", "\u0332": "underline", "⏞": "overbrace", "⏟": "underbrace"}
# Functions are called through `math`, since a template may give their short names to something else.
# In a box, an inline equation keeps the baseline; its edges must follow the ink, not the line of text.
PREAMBLE = """\
#let math = math
#let boxed(body) = box(stroke: 0.5pt, inset: 0.4em, {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  $math.display(body)$
})
"""


def string(text: str) -> str:
    escaped = (f"\\u{{{ord(c):x}}}" if c in '"\\' or c < " " else c for c in text)
    return f'"{"".join(escaped)}"'


@lru_cache(maxsize=8192)
def typst_math(latex: str, display: bool = False) -> str:
    formula = read_math(latex)
    body = _lines(formula)
    if display:
        return f"$ {body} $"
    return (
        f"#box(${body}$);"
        if layout.width(formula) < layout.SHORT and len(layout.items_of(formula)) > 1
        else f"${body}$"
    )


def _lines(node: MathNode) -> str:
    """Typst aligns lines at `&` only where they are the whole of a formula."""
    if isinstance(node, layout.Grid) and node.lines:
        rows = ("&".join(_set(cell) for cell in row) for row in node.rows)
        return " \\\n".join(rows)
    return _set(node)


def _set(node: MathNode) -> str:
    """Pieces are joined with no space, which Typst would show next to text."""
    match node:
        case Atom():
            return _atom(node)
        case layout.Kern(ems):
            return f"#h({ems}em);"
        case layout.MathList(items):
            return "".join(map(_after, (None, *items), items)) or '""'
        case layout.Frac(top, bottom, True):
            return f"math.frac({_set(top)}, {_set(bottom)})"
        case layout.Frac(top, bottom):
            return f"math.vec(delim: #none, {_set(top)}, {_set(bottom)})"
        case layout.Root(body, index):
            return f"math.root({_set(index)}, {_set(body)})" if index else f"math.sqrt({_set(body)})"
        case layout.Scripts(base, below, above, stacked):
            scripts = "".join(f", {side}: {_set(s)}" for side, s in (("b", below), ("t", above)) if s)
            inline = ", inline: #false" * (stacked and layout.kind_of(base) in ("large", "limit"))
            return f"math.attach(math.{'limits' if stacked else 'scripts'}({_set(base)}{inline}){scripts})"
        case layout.Fenced(left, body, right):
            return f"math.lr({_fence(left, 'opening')}{_set(body)}{_fence(right, 'closing')})"
        case layout.Accent(body, mark):
            return (
                f"math.{_LINES[mark]}({_set(body)})"
                if mark in _LINES
                else f"math.accent({_set(body)}, {_signs(mark)})"
            )
        case layout.Marked(body, "phantom"):
            return f"#hide(${_set(body)}$);"
        case layout.Marked(body, "boxed"):
            return f"boxed({_lines(body)})"
        case layout.Marked(body, how):
            return f"math.{how}({_lines(body)})"
    return _grid(node)


def _after(previous: MathNode | None, node: MathNode) -> str:
    """The bars of two fractions would touch."""
    return "#h(0.15em);" * (isinstance(previous, layout.Frac) and isinstance(node, layout.Frac)) + _set(node)


def _signs(text: str) -> str:
    return "".join(f"\\u{{{ord(character):x}}}" for character in text)


def _fence(sign: str, side: str) -> str:
    return f'math.class("{side}", {_signs(sign)})' if sign else ""


def _atom(atom: Atom) -> str:
    match atom.kind:
        case "letter" | "italic" | "large":
            return _signs(atom.text)
        case "upright":
            return f"math.upright({_signs(atom.text)})"
        case "number":
            return string(atom.text)
        case "text":
            return f"math.{atom.face or 'upright'}({string(atom.text)})"
        case "function" | "limit":
            return f"math.op({string(atom.text)})"
    signs = string(atom.text) if atom.text.isalpha() else _signs(atom.text) or '""'
    sized = f"math.stretch({signs}, size: #{atom.height}em)" if atom.height and atom.text else signs
    return f'math.class("{_CLASSES.get(atom.kind, atom.kind)}", {sized})'


def _grid(grid: layout.Grid) -> str:
    if grid.lines:
        rows = ["&".join(f"math.display({_set(cell)})" for cell in row) for row in grid.rows]
        return f"math.mat(delim: #none, row-gap: #0.6em, {'; '.join(rows)})"
    marks = {"l": "&{}", "c": "{}", "r": "{}&"}
    rows = [
        ", ".join(marks[column].format(_set(cell)) for cell, column in zip(row, grid.columns, strict=True))
        for row in grid.rows
    ]
    return f"math.mat(delim: #none, column-gap: #1em, row-gap: #0.4em, {'; '.join(rows)})"
