"""Symbols of our own, which look on the sheet like none of the author's."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from string import ascii_lowercase

from derive._tex.names import name_latex


class FreshNames:
    def __init__(self, taken: Iterable[str]) -> None:
        self._taken = set(map(name_latex, taken))

    def copy(self, reserved: Iterable[str] = ()) -> FreshNames:
        """What is taken from the copy stays free here."""
        names = FreshNames(reserved)
        names._taken |= self._taken
        return names

    def are_free(self, names: Iterable[str]) -> bool:
        return self._taken.isdisjoint(map(name_latex, names))

    def take(self, names: Iterable[str]) -> None:
        self._taken.update(map(name_latex, names))

    def first_free(self, choices: Iterable[Sequence[str]]) -> tuple[str, ...]:
        """The first choice of which no name is taken. They all are from then on."""
        names = next(filter(self.are_free, choices))
        self.take(names)
        return tuple(names)

    def numbered(self, letter: str) -> str:
        """K_1, or else K_2, and so on."""
        return self.first_free([f"{letter}_{n}"] for n in count(1))[0]

    def primed(self, letter: str) -> str:
        """Z, or else Z', and so on."""
        return self.first_free([letter + "'" * n] for n in count())[0]


def index_pairs() -> Iterator[tuple[str, str]]:
    """a and b, c and d, and so on; then a2 and b2."""
    for turn in count(1):
        indices = [letter + str(turn) * (turn > 1) for letter in ascii_lowercase]
        yield from zip(indices[::2], indices[1::2], strict=True)
