"""A sheet's Markdown as LaTeX that pdflatex compiles, in which text can only be text."""

from __future__ import annotations

import codecs
import re
import unicodedata
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from derive._documents.markdown import (
    alignment,
    link_address,
    parse_blocks,
    parse_line,
    plain_text,
    table_rows,
)
from derive._tex.layout import width
from derive._tex.plain import SIGNS
from derive._tex.reader import read_math

if TYPE_CHECKING:
    from markdown_it.tree import SyntaxTreeNode

# latexcodec leaves the first of these as they are, and has nothing for the others.
_OWN = {
    "\\": r"\textbackslash{}", "{": r"\{", "}": r"\}", "$": r"\$", "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}", "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}",
    '"': r"\textquotedbl{}", "`": r"\textasciigrave{}", "[": "{[}", "]": "{]}", "\u00a0": "~", "\u202f": r"\,",
    "\u2009": r"\,", "€": r"\texteuro{}", "°": r"\textdegree{}", "‰": r"\textperthousand{}", "’": "'", "–": "--",
    "«": r"\guillemotleft{}", "»": r"\guillemotright{}", "…": r"\dots{}", "⁄": "/",
    "·": r"\textperiodcentered{}",
}  # fmt: skip
_SAFE_EMS, _LINE_CHARACTERS = 34, 85
_WRAPPERS = {
    "em": r"\emph{%s}",
    "strong": r"\textbf{%s}",
    "heading": "\\textbf{%s}\\par\\nopagebreak\n",
    "paragraph": "%s\n\n",
}
_ENVIRONMENTS = {"bullet_list": "itemize", "ordered_list": "enumerate", "blockquote": "quote"}


@cache
def _character(character: str) -> str:
    import latexcodec  # noqa: F401  (registers the codec)

    if character in _OWN:
        return _OWN[character]
    if unicodedata.category(character) == "Cf" or character == "\ufe0f":
        return "{}"  # it has no look of its own
    if character in SIGNS:
        return f"${SIGNS[character]}$"
    if (
        character.isspace()
        or (character.isalnum() and character.isascii())
        or "À" <= character <= "ÿ"
        or character in "œŒ"
    ):
        return character if character.isprintable() else " "
    kind, *parts = (unicodedata.decomposition(character) or "none").split()
    inner = "".join(_character(chr(int(part, 16))) for part in parts) if kind.startswith("<") else ""
    if kind in ("<super>", "<sub>", "<circle>"):
        return f"({inner})" if kind == "<circle>" else rf"\text{kind[1:-1]}script{{{inner}}}"
    try:
        latex = str(codecs.encode(character, "ulatex"))
    except UnicodeEncodeError:
        # pdflatex has no glyph for it: its code is printed, rather than nothing.
        return inner or f"{{[}}U+{ord(character):04X}{{]}}"
    return f"{{{latex}}}" if latex[-1:].isalpha() else latex


def text_to_latex(text: str) -> str:
    # Two hyphens or commas would be joined into another sign.
    return "".join(map(_character, re.sub(r"(?<=-)(?=-)|(?<=,)(?=,)", "\u200d", text)))


@lru_cache(maxsize=4096)
def markdown_to_latex(markdown: str) -> str:
    # A blank line before a displayed formula would print one.
    return _children(parse_blocks(markdown)).replace("\n\n\\[", "\n\\[").strip()


@lru_cache(maxsize=4096)
def line_to_latex(markdown: str) -> str:
    return _children(parse_line(markdown))


def displayed(latex: str) -> str:
    """TeX measures one that may be too wide, and scales it down if it is."""
    return rf"\fitted{{{latex}}}" if width(read_math(latex)) > _SAFE_EMS else latex


def _children(node: SyntaxTreeNode) -> str:
    return "".join(map(_latex, node.children))


def _latex(node: SyntaxTreeNode) -> str:
    match node.type:
        case "text":
            return text_to_latex(node.content)
        case "softbreak" | "hardbreak":
            return "\n" if node.type == "softbreak" else "\\newline\n"
        case "math_inline":
            read_math(node.content)  # whoever wrote this Markdown, TeX gets no command that is not allowed
            return f"${node.content}$"
        case "math_block" | "math_inline_double":
            return f"\\[ {displayed(node.content.strip())} \\]\n"
        case "code_inline":
            return rf"\texttt{{{text_to_latex(node.content)}}}"
        case "fence":
            lines = (re.sub("^$| ", "~", text_to_latex(line)) for line in node.content.splitlines())
            return "\\begin{flushleft}\\ttfamily\n" + "\\\\\n".join(lines) + "\n\\end{flushleft}\n\n"
        case "link":
            address = text_to_latex(link_address(node)).replace("/", r"/\allowbreak{}")
            return _children(node) + (rf" (\texttt{{{address}}})" if address else "")
        case "list_item":
            assert node.parent
            number = int(node.parent.attrs.get("start", 1)) + node.parent.children.index(node)
            label = f"[{number}.]" if node.info else ""
            return f"\\item{label} {_children(node).strip()}\n"
        case "hr":
            return "\\noindent\\hrulefill\n\n"
        case "table":
            return _table(node)
    if node.type in _ENVIRONMENTS:
        name = _ENVIRONMENTS[node.type]
        return f"\\begin{{{name}}}\n{_children(node)}\\end{{{name}}}\n\n"
    return _WRAPPERS.get(node.type, "%s") % _children(node)


def _table(table: SyntaxTreeNode) -> str:
    cells = table_rows(table)
    head, *rows = [" & ".join(map(_children, row)) + " \\\\\n" for row in cells]
    columns = "".join(alignment(cell)[0] for cell in cells[0])
    lengths = [max(len(_children(cell)) for cell in column) for column in zip(*cells, strict=True)]
    if sum(lengths) > _LINE_CHARACTERS and any(len(n.content) > 25 for n in table.walk() if n.type == "text"):
        columns = rf"p{{{0.9 / len(lengths) - 0.03:.2f}\linewidth}}" * len(lengths)
    body = f"\\hline\n{head}\\hline\n{''.join(rows)}\\hline\n"
    return f"\\[ \\fitted{{\\begin{{tabular}}{{{columns}}}\n{body}\\end{{tabular}}}} \\]\n\n"


FILTERS = {
    "prose": markdown_to_latex,
    "line": line_to_latex,
    "formula": displayed,
    "plain": lambda markdown: text_to_latex(plain_text(markdown)),
}
