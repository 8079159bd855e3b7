"""The one reading of a sheet's Markdown, for every other format."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from markdown_it import MarkdownIt
    from markdown_it.tree import SyntaxTreeNode

DISPLAYED = ("math_block", "math_inline_double")


@cache
def _parser() -> MarkdownIt:
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    parser = MarkdownIt("commonmark", {"html": False}).enable("table").disable(["image", "code"])
    return parser.use(dollarmath_plugin, allow_labels=False, double_inline=True)


@lru_cache(maxsize=4096)
def parse_blocks(markdown: str) -> SyntaxTreeNode:
    from markdown_it.tree import SyntaxTreeNode

    return SyntaxTreeNode(_parser().parse(markdown))


@lru_cache(maxsize=4096)
def parse_line(markdown: str) -> SyntaxTreeNode:
    """Read as one line of text, in which `1.` or `#` starts nothing."""
    from markdown_it.tree import SyntaxTreeNode

    return SyntaxTreeNode(_parser().parseInline(markdown))


def first_paragraph(markdown: str) -> tuple[str, str]:
    """The paragraph that the text opens with, if it does, and the rest."""
    if "\n" not in markdown and not markdown.startswith("$$"):
        return markdown, ""
    first = next(iter(parse_blocks(markdown).children), None)
    end = first.map[1] if first and first.map and first.type == "paragraph" else 0
    lines = markdown.split("\n")
    return "\n".join(lines[:end]), "\n".join(lines[end:]).strip("\n")


def typographic_text(node: SyntaxTreeNode) -> str:
    """The text of a text node, with a typographer's apostrophes."""
    return re.sub(r"(?<=[^\W\d])'(?=[^\W\d]|$)", "’", node.content)


def plain_text(markdown: str) -> str:
    """For a title bar or the description of a picture."""
    pieces = (
        re.sub(r"\\(?:mathrm|mathit|text)\b|[\\{}]", "", node.content)
        if "math" in node.type
        else node.content
        for node in parse_line(markdown).walk(include_self=False)
        if not node.children
    )
    return "".join(piece or " " for piece in pieces).strip()


def link_address(node: SyntaxTreeNode) -> str:
    """What paper must print after a link's label: its address, unless the label is that."""
    address = str(node.attrs["href"])
    return "" if "".join(child.content for child in node.children) == address else address


def table_rows(table: SyntaxTreeNode) -> list[list[SyntaxTreeNode]]:
    return [row.children for part in table.children for row in part.children]


def alignment(cell: SyntaxTreeNode) -> str:
    return str(cell.attrs.get("style", "center")).removeprefix("text-align:")


def table_cell(markdown: str) -> str:
    """As it must be written in a table."""
    return markdown.replace("|", "\\|")
