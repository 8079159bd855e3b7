"""Draw until there are enough valid variants, or say why there cannot be."""

from __future__ import annotations

import math
import re
import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import islice, repeat

from derive._errors import Refusal
from derive._exams.variants.chance import dealt, shuffled
from derive._exams.variants.family import Family, Rejected, Valid
from derive._exams.variants.spacing import spaced

MOST_VARIANTS = 10_000
DEFAULT_SEED = 1
MOST_SEED = 10**18
_MOST_MISSES = 3000  # in a row. It decides which papers a seed gives: it can never change
_SAMPLE = 200
_SECONDS = 10.0  # without one valid draw

# Runs `Family.attempt` on each index, lazily and in order. The last argument is how many must be valid.
Attempts = Callable[[Family, int, Iterable[int], int], Iterator[Valid | Rejected]]


def in_turn(family: Family, form: int, indices: Iterable[int], wanted: int) -> Iterator[Valid | Rejected]:
    return (family.attempt(form, index) for index in indices)


def draw_variants(
    family: Family, count: int, seed: int, stream: str = "", attempts: Attempts = in_turn
) -> Iterator[Valid]:
    """`stream` tells apart the problems of an exam. A problem that does not vary is the same each time."""
    forms = [dealt(turn, len(family.forms), seed, stream, "form")[0] for turn in range(count)]
    sources: dict[int, Iterator[Valid]] = {}
    for form, wanted in Counter(forms).items():
        if family.size == 1:
            sources[form] = repeat(_only(family, form))
        else:
            order = shuffled(family.size, seed, stream, "data", form)
            sources[form] = _Search(family, form, wanted).variants(attempts(family, form, order, wanted))
    return (next(sources[form]) for form in forms)


def _only(family: Family, form: int) -> Valid:
    attempt = family.attempt(form, 0)
    if isinstance(attempt, Rejected):
        raise Refusal(
            f"on the problem's own data, {attempt.reason} Change them, or vary them.", attempt.place
        )
    return attempt


class _Search:
    def __init__(self, family: Family, form: int, wanted: int) -> None:
        self.family, self.form, self.wanted = family, form, wanted
        self.tried = self.valid = 0
        self.rejections: Counter[Rejected] = Counter()
        if wanted > family.size:
            sizes = " × ".join(f"{variation.size} of {variation.name}" for variation in family.variations)
            raise Refusal(
                f"{self._need}, but the ranges hold only {family.size} combinations ({sizes}). "
                "Widen them, shorten a step, or vary another datum.",
                family.variations[0].place,
            )

    @property
    def _need(self) -> str:
        return f"{self.wanted} variants are needed" + f" of exchange {self.form}" * bool(self.form)

    def variants(self, attempts: Iterator[Valid | Rejected]) -> Iterator[Valid]:
        yield from islice(spaced(self._valid(attempts)), self.wanted)
        raise self._shortage()

    def _valid(self, attempts: Iterator[Valid | Rejected]) -> Iterator[Valid]:
        examples: dict[Rejected, Rejected] = {}
        seen: set[tuple[object, ...]] = set()
        misses, since = 0, time.monotonic()
        for attempt in attempts:
            self.tried += 1
            if isinstance(attempt, Valid) and self.form:
                # Two draws may round to the same inverse problem.
                if (data := tuple(attempt.draw.numbers.values())) in seen:
                    place = self.family.exchanges[self.form - 1].node.place
                    attempt = Rejected("once rounded, the data are those of another variant.", place)
                seen.add(data)
            if isinstance(attempt, Valid):
                self.valid += 1
                yield attempt
                misses, since = 0, time.monotonic()
                continue
            kind = Rejected(re.sub(r"(?<![\w.])-?\d[\d.e+-]*", "", attempt.reason), attempt.place)
            self.rejections[examples.setdefault(kind, attempt)] += 1
            misses += 1
            if misses == _MOST_MISSES:
                return
            # Giving up early may refuse, but never changes a paper.
            if self.valid < self.wanted and (self._hopeless or time.monotonic() - since > _SECONDS):
                raise self._shortage()

    @property
    def _hopeless(self) -> bool:
        """Whether even a most generous reading of the rate so far falls short."""
        rate = (self.valid + 5 * math.sqrt(self.valid) + 15) / self.tried
        left = min(self.family.size - self.tried, 10**15)
        return _SAMPLE <= self.tried <= left and self.valid + rate * left < self.wanted

    def _shortage(self) -> Refusal:
        causes = self.rejections.most_common(5)
        among = "all" if self.tried == self.family.size else "the first"
        lines = [
            f"{self._need}, but {self.valid} of {among} {self.tried} draws are valid "
            f"({self.family.size} combinations in all).",
            *(f"  {cause.place}: {count} rejected: {cause.reason}" for cause, count in causes),
            "Move or widen the ranges, or ask for fewer.",
        ]
        return Refusal("\n".join(lines), causes[0][0].place)
