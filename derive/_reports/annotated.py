"""A Markdown copy of the work, with a note under each line that calls for one."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from derive._check.reading.document import find_math
from derive._check.results import Claim
from derive._check.sources.transcript import without_gaps
from derive._reports.results import Results
from derive._reports.text import earned, noteworthy, points, tally, total

_TABLE = re.compile(r"(?:^[ \t]*\|[^\n]*\n?)+", re.M)
_FENCE = re.compile(r"^[ \t]*```.*?^[ \t]*```", re.M | re.S)


class _Annotated(NamedTuple):
    text: str
    notes: list[Claim]


def as_markdown(report: Results) -> str:
    from derive._documents.templating import fill_template  # a report in text does without Jinja

    source, say = report._source, report._source.words
    # LaTeX and typed sums are not Markdown: they are quoted as they stand.
    verbatim = source.latex or not any(find_math(source.text, latex=False))
    context = {
        "say": say,
        "passages": list(_passages(report, verbatim)),
        "fence": "`" * max(3, 1 + max(map(len, re.findall("`+", source.text)), default=0))
        if verbatim
        else "",
        "dialect": "latex" if source.latex else "text",
        "tally": tally(report, say),
        "score": report.score,
        "earned": lambda mark: earned(mark, say),
        "total": lambda score: total(score, say),
        "points": lambda number: points(number, say),
        "note": lambda claim: claim._markdown,
        "cell": lambda text: re.sub(r"([\\`*_|<$\[])", r"\\\1", text),
    }
    return fill_template("check/copy.md.j2", None, context)


def _passages(report: Results, verbatim: bool) -> Iterator[_Annotated]:
    text = without_gaps(report._source.text)
    blocks = [] if verbatim else _blocks(text)
    notes: dict[int, list[Claim]] = {}
    for claim in noteworthy(report):
        notes.setdefault(_next_break(text, claim._span[0], blocks), []).append(claim)
    done = 0
    for end in sorted({*notes, len(text)}):
        if text[done:end].strip() or end in notes:
            yield _Annotated(text[done:end].strip("\n"), notes.get(end, []))
        done = end


def _blocks(text: str) -> list[tuple[int, int]]:
    """What a note must not interrupt: formulas, tables and code."""
    spans = [(math.outer_start, math.outer_end) for math in find_math(text, latex=False)]
    spans += [
        (found.start(), found.end() - 1) for pattern in (_TABLE, _FENCE) for found in pattern.finditer(text)
    ]
    merged: list[tuple[int, int]] = []
    for start, end in sorted(spans):
        if merged and start <= merged[-1][1]:
            start, earlier = merged.pop()
            end = max(end, earlier)
        merged.append((start, end))
    return merged


def _next_break(text: str, offset: int, blocks: list[tuple[int, int]]) -> int:
    while (offset := text.find("\n", offset)) >= 0:
        index = bisect_right(blocks, (offset, len(text))) - 1
        if index < 0 or blocks[index][1] <= offset:
            return offset
        offset = blocks[index][1]
    return len(text)
