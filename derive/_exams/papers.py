"""The problems and the data of each paper."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from derive._errors import Refusal
from derive._exams.exam import Exam
from derive._exams.variants.chance import dealt
from derive._exams.variants.drawing import Attempts, draw_variants, in_turn
from derive._exams.variants.family import Draw


@dataclass(frozen=True, slots=True)
class Paper:
    number: int
    problems: tuple[tuple[str, Draw], ...]  # in the paper's order, each under its name in the exam

    @property
    def code(self) -> str:
        return paper_code(self.number)


def paper_code(number: int) -> str:
    return f"{number:03}"


def form_name(problem: str, form: int) -> str:
    """`2a`, or `2a-x1` for its first exchange."""
    return f"{problem}-x{form}" if form else problem


def draw_papers(exam: Exam, count: int, seed: int, attempts: Attempts = in_turn) -> Iterator[Paper]:
    varies = any(family.size > 1 or family.exchanges for family in exam.problems.values())
    if count > 1 and not varies and all(len(pool.names) == pool.pick for pool in exam.pools):
        raise Refusal(
            "nothing varies, so all papers would be alike. Give a datum its range, as in "
            "`d: {value: 12 mm, vary: {from: 8, to: 20, step: 1}}`.",
            exam.place,
        )
    contents = [_problems_on(exam, turn, seed) for turn in range(count)]
    needed = Counter(name for names in contents for name in names)
    variants = {
        name: draw_variants(exam.problems[name], n, seed, name, attempts) for name, n in needed.items()
    }
    for number, names in enumerate(contents, 1):
        yield Paper(number, tuple((name, next(variants[name]).draw) for name in names))


def _problems_on(exam: Exam, turn: int, seed: int) -> list[str]:
    names = [
        pool.names[index]
        for number, pool in enumerate(exam.pools, 1)
        for index in sorted(dealt(turn, len(pool.names), seed, number, "pool")[: pool.pick])
    ]
    return [names[index] for index in dealt(turn, len(names), seed, "order")] if exam.shuffle else names
