"""A sheet's Markdown as HTML, in which text can only be text."""

from __future__ import annotations

import re
from html import escape
from typing import TYPE_CHECKING, Literal

from derive._documents.markdown import (
    DISPLAYED,
    alignment,
    parse_blocks,
    parse_line,
    plain_text,
    typographic_text,
)
from derive._tex.layout import width
from derive._tex.mathml import mathml
from derive._tex.reader import read_math

if TYPE_CHECKING:
    from markdown_it.tree import SyntaxTreeNode

Math = Literal["mathml", "tex"]
# A browser would end a line between a formula and its bracket or punctuation.
_PUNCTUATED = re.compile(r"\(?<math>(?:(?!</math>).)*</math>(?:\u202f?[).,;:?!])+")
_EMPTY = {"softbreak": "\n", "hardbreak": "<br>\n", "hr": "<hr>\n"}


def markdown_to_html(markdown: str, math: Math = "mathml") -> str:
    """`tex` leaves the math between \\( \\) and \\[ \\], for a site that sets it itself."""
    return _children(parse_blocks(markdown), math).strip()


def line_to_html(markdown: str, math: Math = "mathml") -> str:
    return _children(parse_line(markdown), math)


def displayed(latex: str) -> str:
    """The page's style shrinks a formula that is wider than the column, from its width in ems."""
    return f'<span class="display" style="--width:{width(read_math(latex)):.1f}">{mathml(latex, True)}</span>'


def _children(node: SyntaxTreeNode, math: Math) -> str:
    return "".join(_html(child, math) for child in node.children)


def _text(text: str, math: Math) -> str:
    # Such a site would take a typed \( for the start of a formula.
    return escape(text).replace("\\", "<span>\\</span>") if math == "tex" else escape(text)


def _html(node: SyntaxTreeNode, math: Math) -> str:
    if node.type in DISPLAYED:
        latex = node.content.strip()
        formula = displayed(latex) if math == "mathml" else rf"\[{escape(latex)}\]"
        return f"<div>{formula}</div>\n" if node.type == "math_block" else formula
    match node.type:
        case "text":
            return _text(re.sub("\u00a0(?=[:;?!»])", "\u202f", typographic_text(node)), math)
        case "math_inline":
            return mathml(node.content) if math == "mathml" else rf"\({escape(node.content)}\)"
        case "code_inline":
            return f"<code>{escape(node.content)}</code>"
        case "fence":
            return f"<pre>{escape(node.content)}</pre>\n"
        case "inline":
            return _PUNCTUATED.sub(r'<span style="white-space:nowrap">\g<0></span>', _children(node, math))
        case "paragraph" if node.hidden:
            return _children(node, math)
        case kind if kind in _EMPTY:
            return _EMPTY[kind]
    tag = "h3" if node.type == "heading" else node.tag
    attributes = {"style": f"text-align:{alignment(node)}"} if tag in ("th", "td") else node.attrs
    opening = "".join(f' {name}="{escape(str(value))}"' for name, value in attributes.items())
    return f"<{tag}{opening}>{_children(node, math)}</{tag}>" + "\n" * node.block


FILTERS = {
    "prose": markdown_to_html,
    "line": line_to_html,
    "formula": displayed,
    "plain": lambda markdown: escape(plain_text(markdown)),
}
