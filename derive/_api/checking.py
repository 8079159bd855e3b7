"""`derive.check` and what it returns."""

from __future__ import annotations

import os
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

from derive._check import checking
from derive._check.sources import Transcript, read_work, transcribe
from derive._documents.handout import Document, check_choice
from derive._grading.rules import UNIT_PENALTY, Rules
from derive._limits import DOCUMENT_BYTES
from derive._reports.annotated import as_markdown
from derive._reports.results import Results, results_of
from derive._reports.text import as_json, as_text

if TYPE_CHECKING:
    from derive._api.problems import ProblemSource

TEXT_FORMATS = ("text", "json", "md", "html")
FORMATS = (*TEXT_FORMATS, "pdf")


@dataclass(frozen=True)
class Report(Results):
    """The `claims` of a derivation, their `counts` by verdict, and its `score` if it was held to a problem.

    >>> report = derive.check("x = 2*3*4 = 25")
    >>> report.counts["wrong"], report.claims[-1].message
    (1, 'This comes to 24, not 25.')
    >>> report.document("html").save("annotated.html")
    """

    _file: Path | None = field(default=None, repr=False, compare=False)

    def document(self, format: str = "text", *, everything: bool = False, colour: bool = False) -> Document:
        """As `render`, or as a `pdf`. In `text`, `everything` lists the right lines too."""
        check_choice("format", format, FORMATS)
        if format in ("html", "pdf"):
            from derive._reports.pages import as_page  # a report in text does without the engine

            document = as_page(self, format)
        elif format == "text":
            document = Document(as_text(self, everything, colour).encode(errors="replace"))
        else:
            document = Document((as_json if format == "json" else as_markdown)(self).encode(errors="replace"))
        return replace(document, _sources=[self._file] if self._file else [])

    def render(self, format: str = "text") -> str:
        """`text` for a terminal, `json`, or `md` or `html` for an annotated copy of the work."""
        check_choice("format", format, TEXT_FORMATS)
        return self.document(format).text

    def _repr_markdown_(self) -> str:
        return self.render("md")


def check(
    text: str | os.PathLike[str] | BinaryIO,
    problem: ProblemSource | None = None,
    *,
    language: str | None = None,
    unit_penalty: float = UNIT_PENALTY,
    name: str = "",
) -> Report:
    """Judge each claim of a derivation in Markdown, LaTeX or plain text: the text, a Path or an open file.
    A file may also be a notebook, a Word document or a PDF that has text.

    With a `problem` or an exam, the work is held to it and marked; a wrong or missing unit costs the share
    `unit_penalty` of an answer's points. `language` is the report's, and `name` what it calls the work.

    >>> tile = derive.Problem(given={"a": "3 m"}, equations=["S = a^2"], questions=[derive.Question(["S"])])
    >>> report = derive.check("S = a^2 = 6 m^2", tile)
    >>> [claim.verdict for claim in report.claims], report.score.got
    (['right', 'wrong'], 0.5)
    """
    rules = Rules(unit_penalty=unit_penalty)
    file = Path(text) if isinstance(text, os.PathLike) else None
    name = name or str(file or "")
    work = _read(text, name)
    if problem is None:
        results = results_of(checking.check(work, language=language), rules)
    else:
        from derive._api.problems import exam_of
        from derive._exams.marking.whole_exam import check_against

        results = check_against(work, exam_of(problem).models, rules, language)
    return Report(results.claims, results.score, results._source, file)


def _read(work: str | os.PathLike[str] | BinaryIO, name: str) -> Transcript:
    if isinstance(work, os.PathLike):
        return replace(read_work(work), name=name)
    return transcribe(work if isinstance(work, str) else work.read(DOCUMENT_BYTES + 1), name)
