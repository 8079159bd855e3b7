"""A sheet's Markdown in Typst. Text goes into strings, where it can only be text."""

from __future__ import annotations

from functools import lru_cache
from typing import TYPE_CHECKING

from derive._documents.markdown import (
    DISPLAYED,
    alignment,
    link_address,
    parse_blocks,
    parse_line,
    plain_text,
    table_rows,
    typographic_text,
)
from derive._tex.typst import string, typst_math

if TYPE_CHECKING:
    from markdown_it.tree import SyntaxTreeNode

_FIXED = {"softbreak": " ", "hardbreak": "#linebreak();", "hr": "#line(length: 100%, stroke: 0.4pt)\n\n"}
_WRAPPERS = {
    "em": "#emph[%s];",
    "strong": "#strong[%s];",
    "heading": "#heading(level: 3)[%s]\n\n",
    "paragraph": "%s\n\n",
    "blockquote": "#quote(block: true)[%s]\n\n",
    "list_item": "[%s], ",
    "bullet_list": "#list(%s)\n\n",
}


@lru_cache(maxsize=4096)
def markdown_to_typst(markdown: str) -> str:
    return _children(parse_blocks(markdown))


@lru_cache(maxsize=4096)
def line_to_typst(markdown: str) -> str:
    return _children(parse_line(markdown))


def _children(node: SyntaxTreeNode) -> str:
    return "".join(map(_typst, node.children)).strip()


def _typst(node: SyntaxTreeNode) -> str:
    if node.type in DISPLAYED:
        return f"{typst_math(node.content.strip(), True)}\n\n"
    match node.type:
        case "text":
            return f"#{string(typographic_text(node))};"
        case "math_inline":
            return typst_math(node.content)
        case "code_inline":
            return f"#raw({string(node.content)});"
        case "fence":
            return f"#raw(block: true, {string(node.content.rstrip())})\n\n"
        case "link":
            address = link_address(node)
            return _children(node) + (f" (#raw({string(address)});)" if address else "")
        case "ordered_list":
            return f"#enum(start: {int(node.attrs.get('start', 1))}, {_children(node)})\n\n"
        case "table":
            head, *rows = table_rows(node)
            cells = ["".join(f"[{_children(cell)}], " for cell in row) for row in (head, *rows)]
            sides = "".join(f"{alignment(cell)} + horizon, " for cell in head)
            return f"#table(columns: {len(head)}, align: ({sides}), table.header({cells[0]}), {''.join(cells[1:])})\n\n"
    return _FIXED.get(node.type) or _WRAPPERS.get(node.type, "%s") % _children(node)


FILTERS = {
    "prose": markdown_to_typst,
    "line": line_to_typst,
    "formula": lambda latex: typst_math(latex, True),
    "plain": lambda markdown: string(plain_text(markdown)),
}
