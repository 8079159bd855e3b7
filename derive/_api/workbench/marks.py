"""The marks of a folder of papers, kept on disk with what a teacher needs to settle those left open."""

from __future__ import annotations

import json
import shutil
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from derive._api.marking import Gradebook, mark
from derive._api.workbench.copies import Annotated, annotated
from derive._api.workbench.exams import record_of
from derive._check import check
from derive._check.sources import Transcript
from derive._errors import Place, Refusal
from derive._exams.manifest import problems_of, read_manifest
from derive._exams.marking.copies import Copy
from derive._exams.marking.whole_exam import check_against
from derive._exams.progress import Progress
from derive._files import read_bytes, write_whole
from derive._grading.rules import Rules
from derive._limits import ZIP_BYTES
from derive._reports.results import results_of

FOLDER, _REVIEW, _HANDED_IN = "marks", "review.json", "handed-in"


@dataclass
class MarkedAnswer:
    heading: str  # in the gradebook
    question: int  # counted through the paper, from 0
    got: float | None  # None while it is left to the teacher
    of: float
    reason: str
    written: str
    expected: str  # Markdown
    given: bool = False  # by the teacher, since the gradebook was written


@dataclass
class MarkedStudent:
    paper: str
    name: str
    key: str  # what tells them from all the others, if anything does
    handed_in: bool
    answers: list[MarkedAnswer]
    work: list[dict[str, Any]]  # the fields of each transcript

    @property
    def total(self) -> float | None:
        got = [answer.got for answer in self.answers if answer.got is not None]
        return sum(got) if got else None


@dataclass
class Review:
    work: str  # the name of the file that was marked
    options: dict[str, Any]  # of `derive.mark`
    notes: list[Sequence[str]]  # a paper, a name and a text
    students: list[MarkedStudent] = field(default_factory=list)

    @property
    def is_written(self) -> bool:
        """Whether the gradebook has all the marks that the teacher gave."""
        return not any(answer.given for student in self.students for answer in student.answers)

    @property
    def columns(self) -> dict[str, float]:
        """The points of each answer that some paper asks for."""
        return {answer.heading: answer.of for student in self.students for answer in student.answers}

    @property
    def totals(self) -> list[float]:
        return [student.total for student in self.students if student.total is not None]

    def to_settle(self) -> Iterator[tuple[int, int]]:
        """The student and the answer of each `?`, and of each that was one. The absent have none."""
        for row, student in enumerate(self.students):
            for column, answer in enumerate(student.answers):
                if answer.given or (answer.got is None and student.handed_in):
                    yield row, column

    def give(self, row: int, column: int, points: float) -> None:
        student = self.students[row]
        answer = student.answers[column]
        if not student.key:
            raise Refusal("two students have this paper and this name. Type this mark in the gradebook.")
        if not 0 <= points <= round(answer.of, 4):
            raise Refusal(f"{points:g} is no mark for {answer.heading}. Give one from 0 to {answer.of:g}.")
        answer.got, answer.given = round(points, 4), True

    def save(self, exam: Path) -> None:
        write_whole(exam / FOLDER / _REVIEW, json.dumps(asdict(self), ensure_ascii=False))


def read_review(exam: Path) -> Review | None:
    if not (path := exam / FOLDER / _REVIEW).is_file():
        return None
    content = read_bytes(path, ZIP_BYTES)
    try:
        fields = json.loads(content)
        students = [
            MarkedStudent(**own | {"answers": [MarkedAnswer(**answer) for answer in own["answers"]]})
            for own in fields["students"]
        ]
        return Review(**fields | {"students": students})
    except (ValueError, TypeError, KeyError):
        raise Refusal("this file is damaged. Delete it, and mark again.", Place(str(path))) from None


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
    record = record_of(manifest, student.paper)
    models = [manifest.solved(problem).model for problem in problems_of(record)]

    def judged(work: Transcript) -> Annotated:
        try:
            return annotated(check_against(work, models, Rules(), language))
        except Refusal:  # it does not say which exercise it treats
            return annotated(results_of(check(work, language=language), Rules()))

    return [judged(Transcript(**fields)) for fields in student.work]
