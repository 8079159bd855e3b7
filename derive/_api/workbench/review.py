"""The marks of a folder of papers, kept on disk with what a teacher needs to settle those left open."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from derive._errors import Place, Refusal
from derive._files import read_bytes, write_whole
from derive._limits import ZIP_BYTES

FOLDER, _REVIEW = "marks", "review.json"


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

    @property
    def still_open(self) -> list[tuple[int, int]]:
        return [(row, n) for row, n in self.to_settle() if not self.students[row].answers[n].given]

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
