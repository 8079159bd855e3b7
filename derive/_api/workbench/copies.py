"""A derivation typeset a line at a time, each with its verdict."""

from __future__ import annotations

import io
import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from derive._api.checking import check
from derive._api.problems import ProblemSource
from derive._check.judging.findings import Verdict
from derive._check.results import Claim, Source
from derive._documents.html import line_to_html, markdown_to_html
from derive._errors import Refusal
from derive._grading.marks import Mark
from derive._math.parser import parse_expression
from derive._math.quantities import read_quantity
from derive._reports.pages import message_of
from derive._reports.results import Results
from derive._reports.text import noteworthy, tally, total, where
from derive._reports.typesetting import Passage, passages
from derive._sheet.lines import broken_latex
from derive._tex.latex import Printer
from derive._tex.numerals import quantity_latex

_WORST_FIRST: tuple[Verdict, ...] = ("wrong", "unread", "carried", "undecided", "right", "premise")
_QUANTITY = re.compile(r"-?[0-9]+(?:[.,][0-9]+)?(?:e-?[0-9]+)?(?: [^\s0-9*/+-]\S*)?")
# TeX, a logarithm with no base, `2 g h`, which the equation language takes for a unit, and a very long line.
_DOUBTFUL = re.compile(r"[$\\]|log\(|[0-9] [^\W\d]+ [^\W\d]|.{400}")


class AnnotatedLine(NamedTuple):
    html: str
    place: str  # its number, or its page in a PDF
    verdict: str  # the worst of its claims'; empty if it makes none
    notes: Sequence[str]  # in HTML


class Annotated(NamedTuple):
    name: str
    lines: Sequence[AnnotatedLine]
    tally: str
    total: str  # empty without a problem, as are the marks
    marks: Sequence[Mark]


def check_work(work: str | bytes, name: str, problem: ProblemSource | None, language: str) -> Annotated:
    """`work` is typed text, or the content of a file."""
    source = work if isinstance(work, str) else io.BytesIO(work)
    return annotated(check(source, problem, language=language, name=name))


def annotated(report: Results) -> Annotated:
    source, score = report._source, report.score
    found = list(_blocks(passages(source.text, source.latex)))
    starts = [passage.start for passage in found]
    claims: list[list[Claim]] = [[] for _ in found]
    for claim in report.claims if found else ():
        claims[max(0, bisect_right(starts, claim._span[1] - 1) - 1)].append(claim)
    noted = set(map(id, noteworthy(report)))
    lines = [
        AnnotatedLine(
            markdown_to_html((_as_formula(passage, source) if own else "") or passage.markdown),
            (where(own[0], source.words) or str(own[0].line)) if own else "",
            min((claim.verdict for claim in own), key=_WORST_FIRST.index, default=""),
            [line_to_html(message_of(claim)) for claim in own if id(claim) in noted],
        )
        for passage, own in zip(found, claims, strict=True)
    ]
    marked = (total(score, source.words), score.marks) if score else ("", ())
    return Annotated(source.name, lines, tally(report, source.words), *marked)


def _as_formula(passage: Passage, source: Source) -> str:
    """A line typed as on a calculator; nothing if typesetting could change what it says."""
    line, mark = source.text[passage.start :].partition("\n")[0], source.words.decimal_mark
    if source.latex or passage.joint != Passage(0, "").joint or _DOUBTFUL.search(line) or "=" not in line:
        return ""

    def side(text: str) -> str:
        if not _QUANTITY.fullmatch(text):
            return Printer(mark)(parse_expression(text))
        quantity = read_quantity(text)  # with all its digits
        assert quantity.number is not None
        return quantity_latex(quantity.number, quantity.unit, mark)

    try:
        return f"$${broken_latex(' = '.join(side(text.strip()) for text in line.split('=')))}$$"
    except Refusal:
        return ""


def _blocks(found: Iterator[Passage]) -> Iterator[Passage]:
    """The rows of a table stay together."""
    table: list[Passage] = []
    for passage in (*found, Passage(0, "")):
        if passage.joint == "\n":
            table.append(passage)
            continue
        if table:
            yield Passage(table[0].start, "\n".join(row.markdown for row in table))
        table = []
        if passage.markdown:
            yield passage
