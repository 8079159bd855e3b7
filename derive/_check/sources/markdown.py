"""The dialects of Markdown to plain Markdown with `$` mathematics, line for line."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from derive._check.reading.document import find_math, line_start
from derive._check.reading.markup import ATTRIBUTES
from derive._check.sources import packages
from derive._check.sources.tags import without_tags
from derive._check.sources.transcript import Origin, Rewriting, Transcript, rewritten

_FENCE = re.compile(r"([ \t>]*+)(`{3,}+|~{3,}+|:{3,}+)[ \t]*+([^`]*+)")
_MATH_FENCE = re.compile(r"\{?math\}?(\s|$)")
# MyST's directives and bookdown's blocks that hold prose. Any other name after a fence is a language.
_PROSE_FENCE = re.compile(
    r"\{(?:prf:)?(admonition|attention|block2?|card|caution|corollary|danger|definition|div|dropdown|error|example"
    r"|exercise|grid|hint|important|lemma|list-table|margin|note|proof|proposition|remark|seealso|sidebar|solution"
    r"|tab|table|theorem|tip|toggle|topic|warning)\b[^}]*\}(.*)"
)
_BREAK = re.compile(r"(?:<br ?/?>|(?<=</p>)|(?<=</li>)|(?<=</tr>)|(?<=</h\d>))(?=\s*+(?!</)\S)")
_OPTION = re.compile(r"[ \t>]*:[\w-]+:( |$)")
_NO_BLANK_LINE = r"(?:(?!\n[ \t]*\n).)"
_OPENING = r"\\\\\[(?!\d[^\[\]\n]{0,20}(?<!\\)\])"  # not a new row with its height
_MATH = re.compile(
    rf"(?P<doubled>\\\\\((?:(?!\\\\\(){_NO_BLANK_LINE}){{1,2000}}?\\\\\)"
    rf"|{_OPENING}(?:(?!{_OPENING}){_NO_BLANK_LINE}){{1,5000}}?\\\\\])"
    rf"|\$\${_NO_BLANK_LINE}{{1,5000}}?\$\$|\$(?:[^$\n]|\n(?![ \t]*\n)){{1,2000}}\$|\\\$",
    re.S,
)
_DOUBLED = re.compile(r"(?<!\\)\\\\(?:[,;!%]|(?:d?frac|times|cdot|text|mathrm|sqrt|begin)\b|\\\\)")

_REWRITINGS: tuple[Rewriting, ...] = (
    # GitHub and MyST
    (r"\$`([^`\n]+)`\$", r"$\1$"),
    (r"(?:\{math\}|:math:)`([^`]{1,2000})`", r"$\1$"),
    (r"\{(sub|sup)(?:er)?(?:script)?\}`([^`\n]+)`", r"<\1>\2</\1>"),
    (r"\{[a-z:]{2,12}\}`[^`\n]+`|^[ \t>]*\([\w:./-]+\)=[ \t]*$|(?<=\$\$)[ \t]*\([A-Za-z][\w:.-]+\)[ \t]*$", " "),
    # R Markdown, bookdown and Quarto: a value that the document computes is not known
    (r"`(?:r|\{(?:r|python|julia)\}) [^`\n]+`", "?"),
    (r"\(\\#[\w:./-]+\)|\\@ref\([\w:./-]+\)|(?<!\w)@(?:eq|fig|tbl|sec|ex[mr])-[\w-]+", " "),
    (r"(?<=[.,;:$])\^\[(?=[A-Za-z]{2})|(?<=[a-z]{3})\^\[(?=[A-Za-z]{2})", " — ["),  # a footnote in the line
    (rf"(?<!::)(?<!:: ){ATTRIBUTES}", " "),  # after `:::`, they may say that an exercise starts
)  # fmt: skip


def read(text: str, name: str) -> Transcript:
    """HTML may hold all its paragraphs on one line. Each then gets a line, and keeps the source's number."""
    lines = [[line] if line.lstrip().startswith("|") else _BREAK.split(line) for line in text.split("\n")]
    if all(len(parts) == 1 for parts in lines):
        return Transcript(normalised(text), name=name)
    whole = Transcript.of(((part, Origin(n)) for n, parts in enumerate(lines, 1) for part in parts), name)
    return replace(whole, text=normalised(whole.text))


def normalised(text: str) -> str:
    text = without_tags(rewritten("\n".join(_unfenced(text.split("\n"))), *_REWRITINGS))
    return packages.normalised(_out_of_quotes(_MATH.sub(_unescaped, text)))


def _out_of_quotes(text: str) -> str:
    """In a formula that starts in a quotation, the `>` before each line is no inequality."""
    pieces, done = list[str](), 0
    for math in find_math(text, latex=False) if ">" in text else ():
        if line_start(text, math.outer_start).startswith(">"):
            pieces += text[done : math.start], re.sub(r"\n[ \t]*>[> ]*", "\n", text[math.start : math.end])
            done = math.end
    return "".join(pieces) + text[done:]


def _unfenced(lines: list[str]) -> Iterator[str]:
    """Mathematics goes between `$$`, prose comes out of its fence, and code has three backticks."""
    opened: list[tuple[str, str]] = []  # each fence, with what takes the place of its end
    options = False
    for line in lines:
        if options and _OPTION.match(line):
            yield ""
            continue
        fence, options = _FENCE.fullmatch(line), False
        margin, marks, info = fence.groups() if fence else ("", "", "")
        if marks and opened and not info.strip() and marks.startswith(opened[-1][0]):
            yield margin + opened.pop()[1]
        elif not marks or (opened and opened[-1][1]):
            yield line
        elif _MATH_FENCE.match(info):
            opened.append((marks, "$$"))
            options = True
            yield f"{margin}$${_MATH_FENCE.sub('', info, 1)}"
        elif prose := _PROSE_FENCE.match(info):
            opened.append((marks, ""))
            options = True
            yield f"::: {prose[1]} {prose[2].strip()}".rstrip()
        elif marks[0] == ":" or (marks[0] == "~" and not info):
            yield line
        else:
            opened.append((marks, "```"))
            yield f"{margin}```{info}"


def _unescaped(math: re.Match[str]) -> str:
    """Where Markdown is rendered before the mathematics, authors double their backslashes and escape `_`."""
    if math["doubled"] or _DOUBLED.search(math[0]):
        return re.sub(r"\\([\\_*^=<>])", r"\1", math[0])
    return re.sub(
        r"(\\(?:text|math)[a-z]*\{[^{}]*\}|\\\\)|\\([_*^=<>])", lambda found: found[1] or found[2], math[0]
    )
