"""The tables of a marked class: its marks, what needs the teacher's eye, and its commonest mistakes."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from derive._exams.key import identity_headings
from derive._exams.marking.copies import Copy, Marking
from derive._exams.marking.lookalikes import Lookalikes
from derive._exams.writing_tables import OPEN, Cell, RowFormula
from derive._grading.marks import Slot

_TOTAL = '=IF(COUNT({0})=0,"",ROUND(SUM({0}),2))'
_STILL_OPEN = '=COUNTIF({0},"~?")'
_MOST_NAMED = 3
TOTAL_COLUMN = 3


def figure(points: float, decimals: int = 2) -> Decimal:
    return Decimal(f"{round(points + 1e-9, decimals):.{decimals}f}".rstrip("0").rstrip("."))


def told_apart(headings: Sequence[str]) -> list[str]:
    """The equations and the conclusion of one question share a heading: the second is `2.1 #2`."""
    ranks = (headings[:index].count(heading) + 1 for index, heading in enumerate(headings))
    return [
        f"{heading} #{rank}" if rank > 1 else heading for heading, rank in zip(headings, ranks, strict=True)
    ]


@dataclass(frozen=True)
class MarkedClass:
    marking: Marking
    copies: Sequence[Copy]
    notes: Sequence[str]  # about no student in particular

    def code(self, paper: int) -> str:
        return str(self.marking.manifest.records[paper]["id"])

    def points(self, points: float) -> str:
        return f"{figure(points):f}".replace(".", self.marking.words.decimal_mark)

    def _heading(self, slot: Slot) -> str:
        """By the problem's name in the exam, which is the same on every paper."""
        several = len(self.marking.manifest.head["problems"]) > 1
        return f"{f'{slot.problem}.' * several}{slot.question} {slot.name}".strip()

    def answers(self, copy: Copy) -> list[str]:
        """The name of each of its marks."""
        return told_apart([self._heading(mark.slot) for mark in copy.marks])

    def marks(self) -> Iterator[list[Cell]]:
        words, order = self.marking.words, list(self.marking.manifest.head["problems"])

        def column(slot: Slot) -> tuple[int, int, int]:
            return order.index(slot.problem), slot.question, slot.rank

        slots = dict(sorted({column(mark.slot): mark.slot for c in self.copies for mark in c.marks}.items()))
        first = [*identity_headings(words), *(words(f"mark.column.{key}") for key in ("total", "of", "open"))]
        span = range(len(first), len(first) + len(slots))
        yield [*first, *(f"{self._heading(slot)} (/{self.points(slot.points)})" for slot in slots.values())]
        for copy in self.copies:
            got: dict[object, Cell] = {
                column(m.slot): OPEN if m.is_left else figure(m.got, 4) for m in copy.marks
            }
            yield [
                self.code(copy.paper),
                copy.student.name or None,
                copy.student.id or None,
                RowFormula(_TOTAL, span, None if copy.total is None else figure(copy.total)),
                figure(sum(mark.of for mark in copy.marks)),
                RowFormula(_STILL_OPEN, span, sum(mark.is_left for mark in copy.marks)),
                *map(got.get, slots),
            ]

    @cached_property
    def review(self) -> list[list[str]]:
        """Under its header: a paper, a student and a note."""
        words, lookalikes = self.marking.words, Lookalikes(self.marking.manifest)
        notes = [[*c.notes, *self._copied(c, lookalikes), *self._unsettled(c)] for c in self.copies]
        marked = [own for copy, own in zip(self.copies, notes, strict=True) if copy.total is not None]
        shared = [note for note in marked[0] if all(note in own for own in marked)] if len(marked) > 2 else []
        rows = [[*identity_headings(words)[:2], words("mark.column.note")]]
        rows += [["", "", note] for note in self.notes]
        rows += [["", words("mark.everyone"), note] for note in shared]
        for copy, own in zip(self.copies, notes, strict=True):
            rows += [[self.code(copy.paper), copy.student.name, note] for note in own if note not in shared]
        return rows

    def _copied(self, copy: Copy, lookalikes: Lookalikes) -> Iterator[str]:
        words, slots = self.marking.words, [mark.slot for mark in copy.marks]
        for papers, marks in lookalikes.of(copy):
            records = [self.marking.manifest.records[paper] for paper in papers[:_MOST_NAMED]]
            names = [
                f"{record['id']} {record.get('student', {}).get('name', '')}".strip() for record in records
            ]
            answers = words.join([self.marking.label(mark.slot, slots) for mark in marks])
            yield words(
                "mark.note.fits", answers=answers, papers=", ".join(names) + "…" * (len(papers) > len(names))
            )

    def _unsettled(self, copy: Copy) -> Iterator[str]:
        """The marks left open, and the zeros given for want of an answer."""
        words, slots, by_reason = self.marking.words, [mark.slot for mark in copy.marks], defaultdict(list)
        for mark in copy.marks:
            if (mark.is_left and mark.outcome != "left") or mark.mistake == "missing":
                label = self.marking.label(mark.slot, slots)
                by_reason[mark.reason].append(
                    words("mark.written", answer=label, text=mark.written) if mark.written else label
                )
        return (
            words("mark.note.open", answers=", ".join(own), reason=reason)
            for reason, own in by_reason.items()
        )

    @cached_property
    def mistakes(self) -> list[list[str | int]]:
        """Under its header: an answer, a mistake, how many made it, and among how many."""
        words = self.marking.words
        marks = [mark for copy in self.copies for mark in copy.marks if not mark.is_left]
        marked = Counter(self._heading(mark.slot) for mark in marks)
        made = Counter((self._heading(mark.slot), mark.mistake) for mark in marks if mark.mistake)
        rows: list[list[str | int]] = [
            [words(f"mark.column.{key}") for key in ("answer", "mistake", "students", "among")]
        ]
        for (answer, kind), count in sorted(made.most_common(), key=lambda item: item[0][1] == "missing"):
            rows.append([answer, words(f"mark.mistake.{kind}"), count, marked[answer]])
        return rows
