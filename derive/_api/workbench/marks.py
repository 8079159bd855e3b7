"""Mark the work on a folder of papers, and mark it again with the teacher's own marks."""

from __future__ import annotations

import shutil
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from derive._api.marking import Gradebook, mark
from derive._api.workbench.copies import Annotated, annotated
from derive._api.workbench.review import FOLDER, MarkedAnswer, MarkedStudent, Review, read_review
from derive._check import check
from derive._check.sources import Transcript
from derive._errors import Place, Refusal
from derive._exams.manifest import problems_of, read_manifest
from derive._exams.marking.copies import Copy
from derive._exams.marking.whole_exam import check_against
from derive._exams.progress import Progress
from derive._grading.rules import Rules
from derive._reports.results import results_of

_HANDED_IN = "handed-in"


def mark_work(exam: Path, work: Path, options: dict[str, Any], progress: Progress) -> None:
    """The work is kept with the marks, since the teacher's are written by marking it again."""
    earlier = read_review(exam)
    if earlier and not earlier.is_written:  # they are for the earlier work, and must be recorded as such
        write_gradebook(exam, progress)
    book = mark(exam, work, exam / FOLDER, format="html", force=True, progress=progress, **options)
    kept = exam / FOLDER / _HANDED_IN
    kept.mkdir(exist_ok=True)
    shutil.move(work, kept / work.name)
    _review(book, work.name, options).save(exam)


def write_gradebook(exam: Path, progress: Progress) -> None:
    if not (review := read_review(exam)):
        raise Refusal("no work has been marked yet.", Place(str(exam)))
    own: dict[str, dict[str | int, float | None]] = {
        student.key: {answer.heading: answer.got for answer in student.answers if answer.given}
        for student in review.students
        if student.key
    }
    work, folder = exam / FOLDER / _HANDED_IN / Path(review.work).name, exam / FOLDER
    options = review.options
    book = mark(exam, work, folder, format="html", force=True, own_marks=own, progress=progress, **options)
    _review(book, review.work, options).save(exam)


def _review(book: Gradebook, work: str, options: dict[str, Any]) -> Review:
    review = Review(work, options, list(book.notes))
    uses = Counter(key for row in book.rows for key in {row.paper, row.name, row.id} if key)
    for row, copy in zip(book.rows, book._class.copies, strict=True):
        answers = list(_answers(copy, book._class.answers(copy)))
        key = next((key for key in (row.paper, row.id, row.name) if uses[key] == 1), "")
        texts = [{"text": own.text, "latex": own.latex, "name": own.name} for own in copy.work]
        review.students.append(MarkedStudent(row.paper, row.name, key, bool(copy.digest), answers, texts))
    return review


def _answers(copy: Copy, headings: Sequence[str]) -> Iterator[MarkedAnswer]:
    questions = sorted({(own.slot.position, own.question) for own in copy.marks})
    for heading, own in zip(headings, copy.marks, strict=True):
        question, got = questions.index((own.slot.position, own.question)), None if own.is_left else own.got
        yield MarkedAnswer(
            heading, question, got, own.of, own.reason, own.written, copy.expected.get(own.slot, "")
        )


def typeset_copy(exam: Path, student: MarkedStudent, language: str) -> list[Annotated]:
    """Each file that the student handed in, held to their paper."""
    manifest = read_manifest(exam)
    record = manifest.record(student.paper)
    models = [manifest.solved(problem).model for problem in problems_of(record)]

    def judged(work: Transcript) -> Annotated:
        try:
            return annotated(check_against(work, models, Rules(), language))
        except Refusal:  # it does not say which exercise it treats
            return annotated(results_of(check(work, language=language), Rules()))

    return [judged(Transcript(**fields)) for fields in student.work]
