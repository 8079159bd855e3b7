"""`derive.mark` and what it returns."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from derive._documents import handout
from derive._errors import Refusal
from derive._exams.manifest import read_manifest
from derive._exams.marking.copies import Marking
from derive._exams.marking.gradebook import MarkedClass
from derive._exams.marking.own_marks import OwnMarks
from derive._exams.marking.run import mark_class, summary
from derive._exams.progress import Progress
from derive._exams.publishing import Papers
from derive._grading.marks import Score
from derive._grading.rules import TOLERANCE, UNIT_PENALTY, Rules
from derive._wording import wording

FORMATS = tuple(form for form in handout.FORMATS if form != "json")


class GradebookRow(NamedTuple):
    paper: str
    name: str
    id: str
    total: float | None  # None if nothing could be marked
    score: Score


class ReviewNote(NamedTuple):
    paper: str
    name: str
    text: str


@dataclass(frozen=True)
class Gradebook:
    """A marked class: a row a student, and the notes that need the teacher's eye.

    >>> book = derive.mark(derive.papers("siphon", "exam", count=2), "exam/key.csv", "marks", language="en")
    >>> [(row.paper, row.score.left) for row in book.rows]
    [('001', 0), ('002', 0)]
    >>> book.summary.startswith("Marked: 2 of 2.")
    True
    """

    folder: Path
    summary: str
    rows: tuple[GradebookRow, ...]
    notes: tuple[ReviewNote, ...]
    _class: MarkedClass = field(repr=False, compare=False)


def mark(
    papers: Papers | str | os.PathLike[str],
    work: str | os.PathLike[str],
    folder: str | os.PathLike[str],
    *,
    format: str = "md",
    tolerance: float = TOLERANCE,
    unit_penalty: float = UNIT_PENALTY,
    language: str | None = None,
    paper: str = "a4",
    templates: str | os.PathLike[str] | None = None,
    force: bool = False,
    own_marks: OwnMarks | None = None,
    progress: Progress | None = None,
) -> Gradebook:
    """Mark `work`, a spreadsheet of final answers or a folder or zip of derivations, and write the marks in `folder`.

    `papers` is what `derive.papers` returned or wrote. The keywords are the options of `derive mark`, and
    `progress` is as for `derive.papers`.

    `own_marks` are the teacher's, kept from then on as if typed in the gradebook. A student is given by their
    paper, name or ID; an answer by its heading in the gradebook, as "2.1 h", or by its index in `score.marks`.
    None gives an answer back to derive.

    >>> exam = derive.papers("siphon", "exam", count=2)
    >>> book = derive.mark(exam, "exam/key.csv", "marks")
    >>> [row.score.got == row.score.of for row in book.rows]
    [True, True]
    >>> book = derive.mark(exam, "exam/key.csv", "marks", force=True, own_marks={"002": {0: 0}})
    >>> [row.score.got == row.score.of for row in book.rows]
    [True, False]
    """
    handout.check_choice("format", format, FORMATS)
    setup = handout.PageSetup.checked(paper, templates)
    manifest = read_manifest(papers.folder if isinstance(papers, Papers) else Path(papers))
    try:
        language = wording(language or manifest.head["language"], setup.templates).language
    except Refusal:
        if language:
            raise
        language = "en"  # the exam was in a language of templates that are not given here
    marking = Marking(manifest, language, Rules(tolerance, unit_penalty), paper, setup.templates)
    book = mark_class(marking, Path(work), Path(folder), format, force, own_marks or {}, progress)
    rows = (
        GradebookRow(
            book.code(copy.paper), copy.student.name, copy.student.id, copy.total, Score(tuple(copy.marks))
        )
        for copy in book.copies
    )
    notes = (ReviewNote(*row) for row in book.review[1:])
    return Gradebook(Path(folder), summary(book), tuple(rows), tuple(notes), book)
