"""Formulas in MathML Core, which browsers set by themselves. The page's style draws boxes and strokes."""

from __future__ import annotations

from functools import lru_cache
from html import escape

from derive._tex import layout
from derive._tex.layout import Atom, MathNode, items_of, kind_of
from derive._tex.reader import read_math

_SPACING = {
    "binary": ("0.222em", "0.222em"),
    "relation": ("0.278em", "0.278em"),
    "punctuation": ("0", "0.167em"),
}
_FACES = {
    "bold": "font-weight:bold", "italic": "font-style:italic", "sans": "font-family:sans-serif",
    "mono": "font-family:monospace",
}  # fmt: skip
# Browsers place the spacing forms of accents better than the combining ones.
_MARKS = dict(
    zip(
        "\u20d7\u20d6\u0307\u0308\u0304\u0302\u0303\u030c\u0306\u0301\u0300\u030a",
        "→←˙¨¯ˆ˜ˇ˘´`˚",
        strict=True,
    )
)
_MARKED = {
    "boxed": '<mrow class="boxed" displaystyle="true" style="border:0.06em solid;padding:0.3em">',
    "cancel": '<mrow style="background:linear-gradient(to top left,#0000 47%,currentColor 50%,#0000 53%)">',
    "phantom": '<mrow style="visibility:hidden">',
    "display": '<mrow displaystyle="true" scriptlevel="0">',
    "inline": '<mrow displaystyle="false" scriptlevel="0">',
    "script": '<mrow displaystyle="false" scriptlevel="1">',
}
_THIN = '<mspace width="0.167em"></mspace>'


@lru_cache(maxsize=8192)
def mathml(latex: str, display: bool = False) -> str:
    formula = read_math(latex)
    if display:
        return f'<math display="block" alttext="{escape(latex)}">{_set(formula)}</math>'
    # A browser never breaks a line inside <math>, so a long formula is cut after its relations.
    pieces: list[list[MathNode]] = [[]]
    for item in items_of(formula):
        pieces[-1].append(item)
        if kind_of(item) == "relation" and layout.width(formula) > layout.SHORT:
            pieces.append([])
    return "<wbr>".join(f"<math>{_set(layout.MathList(tuple(piece)))}</math>" for piece in pieces if piece)


def _set(node: MathNode, tight: bool = False) -> str:
    """`tight` is for scripts, where signs take no space."""
    node = layout.primes_lowered(node)
    match node:
        case Atom():
            return _atom(node, tight)
        case layout.Kern(ems):
            return (
                f'<mspace width="{ems}em"></mspace>'
                if ems > 0
                else f'<mrow style="margin-left:{ems}em"></mrow>'
            )
        case layout.MathList(items):
            return f"<mrow>{_row(items, tight)}</mrow>"
        case layout.Frac(top, bottom, bar):
            opening = "<mfrac>" if bar else '<mfrac linethickness="0">'
            return f"{opening}{_set(top, tight)}{_set(bottom, tight)}</mfrac>"
        case layout.Root(body, index):
            inner = _set(body, tight)
            return f"<mroot>{inner}{_set(index, True)}</mroot>" if index else f"<msqrt>{inner}</msqrt>"
        case layout.Scripts(base, below, above, stacked):
            names = ("under", "over") if stacked else ("sub", "sup")
            tag = "m" + names[0] * bool(below) + names[1] * bool(above)
            scripts = "".join(_set(script, True) for script in (below, above) if script)
            return f"<{tag}>{_set(base, tight)}{scripts}</{tag}>"
        case layout.Fenced(left, body, right):
            return f"<mrow>{_fence(left)}{_set(body, tight)}{_fence(right)}</mrow>"
        case layout.Accent():
            return _accent(node, tight)
        case layout.Marked(body, how):
            return f"{_MARKED[how]}{_set(body, tight)}</mrow>"
    return _grid(node)


def _row(items: tuple[MathNode, ...], tight: bool) -> str:
    pieces = []
    for index, item in enumerate(items):
        before = index and layout.needs_thin_space(items[index - 1], item)
        pieces.append(_THIN * bool(before) + _set(item, tight))
    return "".join(pieces)


def _atom(atom: Atom, tight: bool) -> str:
    text = escape(atom.text)
    match atom.kind:
        case "letter":
            return f"<mi>{text}</mi>"
        case "italic":
            return f"<mrow>{''.join(f'<mi>{escape(letter)}</mi>' for letter in atom.text)}</mrow>"
        case "limit":
            return f'<mo lspace="0" rspace="0" movablelimits="true">{text}</mo>'
        case "upright" | "function":
            return f'<mi mathvariant="normal">{text}</mi>'
        case "number":
            return f"<mn>{text}</mn>"
        case "text":
            style = f' style="{_FACES[atom.face]}"' if atom.face else ""
            return f"<mtext{style}>{text.replace(' ', '&nbsp;')}</mtext>"
        case "large":
            return f'<mo lspace="0" rspace="0.167em">{text}</mo>'
    left, right = _SPACING.get("" if tight else atom.kind, ("0", "0"))
    size = (
        f'"true" symmetric="true" minsize="{atom.height}em" maxsize="{atom.height}em"'
        if atom.height
        else '"false"'
    )
    sign = f'<mo lspace="{left}" rspace="{right}" stretchy={size}>{text}</mo>'
    return f"<mrow>{sign}<mi></mi></mrow>" if atom.height else sign  # alone under a power, it would not grow


def _fence(sign: str) -> str:
    return f'<mo lspace="0" rspace="0" stretchy="true" symmetric="true">{escape(sign)}</mo>' if sign else ""


def _accent(accent: layout.Accent, tight: bool) -> str:
    body = _set(accent.body, tight)
    if accent.mark in "\u0305\u0332":
        side = "bottom" if accent.under else "top"
        return f'<mrow style="border-{side}:0.05em solid;padding-{side}:0.12em">{body}</mrow>'
    small = "font-size:70%;" * (accent.mark == "\u20d7" and not accent.wide)
    look = f'stretchy="{str(accent.wide).lower()}" style="{small}padding-bottom:0.12em"'
    mark = f"<mo {look}>{_MARKS.get(accent.mark, accent.mark)}</mo>"
    if accent.under:
        return f'<munder accentunder="true">{body}{mark}</munder>'
    return f'<mover accent="true">{body}{mark}</mover>'


def _grid(grid: layout.Grid) -> str:
    rows = []
    for row in grid.rows:
        cells = []
        for index, (cell, column) in enumerate(zip(row, grid.columns, strict=True)):
            gap = 0 if not index or (grid.lines and index % 2) else 1
            side = layout.ALIGNMENTS[column]
            style = f"text-align:{side};text-align:-webkit-{side};padding:0.25em 0 0.25em {gap}em"
            cells.append(f'<mtd style="{style}">{_set(cell)}</mtd>')
        rows.append(f"<mtr>{''.join(cells)}</mtr>")
    return f'<mtable displaystyle="{str(grid.lines).lower()}">{"".join(rows)}</mtable>'
