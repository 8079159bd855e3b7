"""Whose paper a file or a row belongs to. Nothing is guessed where two could be meant."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable

from derive._exams.manifest import Manifest, student_of
from derive._exams.students import Student
from derive._files import bare_words
from derive._wording import Wording


class Owners:
    """Each clue gives the papers that it fits, by their index in the manifest."""

    def __init__(self, manifest: Manifest) -> None:
        self.students = list(map(student_of, manifest.records))
        self.codes = [record["id"] for record in manifest.records]
        self._by_code = {int(code): paper for paper, code in enumerate(self.codes)}
        self._names = [frozenset(bare_words(student.name)) for student in self.students]
        parts = (bare_words(word) for student in self.students for word in student.name.split())
        written = frozenset[str]().union(*self._names)
        # A file's name drops the apostrophe of N'Diaye, and may drop the hyphen of Jean-Noël.
        self._glued = {"".join(own): own for own in parts if "".join(own) not in written}
        self._ids = [
            {_spaced(own) for own in (student.id, *student.known_as("id", "email", "username")) if own}
            for student in self.students
        ]
        self._by_word: dict[str, set[int]] = defaultdict(set)
        self._by_login: dict[str, set[int]] = defaultdict(set)
        for paper, student in enumerate(self.students):
            for word in (
                *self._names[paper],
                *(word for own in self._ids[paper] for word in own.split()[:1]),
            ):
                self._by_word[word].add(paper)
            for login in _logins(student):
                self._by_login[login].add(paper)

    def sender(self, owner: str, account: str) -> set[int]:
        """Who a platform says handed a file in. Their account tells apart two of one name."""
        named = self._by_login.get("".join(bare_words(owner))) or self.named(owner)
        return {paper for paper in named if account and self._has_account(paper, account)} or named

    def _has_account(self, paper: int, account: str) -> bool:
        return any(re.fullmatch(rf"\D*{account} ", own) for own in self._ids[paper])

    def coded(self, codes: Iterable[str]) -> set[int]:
        numbers = (int(code) for code in codes if len(code) < 9)
        return {self._by_code[number] for number in numbers if number in self._by_code}

    def named(self, text: str) -> set[int]:
        """Those whose whole name is in the text; failing that, those whose name holds all its words."""
        words = frozenset(part for word in bare_words(text) for part in self._glued.get(word, (word,)))
        near = self._near(words)
        whole = {paper for paper in near if self._names[paper] and self._names[paper] <= words}
        # Marie Martin is not meant where Jean-Marie Martin is.
        fullest = {
            paper for paper in whole if not any(self._names[paper] < self._names[other] for other in whole)
        }
        letters = {word for word in words if not word.isdigit()}
        return fullest or {paper for paper in near if letters and letters <= self._names[paper]}

    def numbered(self, text: str) -> set[int]:
        """Those whose ID, e-mail address or username is in the text."""
        spaced = _spaced(text)
        return {
            paper
            for paper in self._near(spaced.split())
            if any(own.strip() and own in spaced for own in self._ids[paper])
        }

    def _near(self, words: Iterable[str]) -> set[int]:
        return set().union(*(self._by_word.get(word, ()) for word in words))

    def agreed(self, *clues: set[int]) -> int | None:
        """The one paper that fits every clue that fits any."""
        found = set.intersection(*filter(None, clues)) if any(clues) else set()
        return found.pop() if len(found) == 1 else None

    def doubt(self, what: str, clues: Iterable[set[int]], words: Wording) -> str:
        """The note about work whose owner is not agreed."""
        papers = [f"{self.codes[p]} {self.students[p].name}".strip() for p in sorted(set().union(*clues))[:6]]
        return words("mark.note.whose" if papers else "mark.note.nobody", what=what, papers=", ".join(papers))


def _logins(student: Student) -> set[str]:
    """Their username, and their name with no spaces from any of its words on: Canvas starts at the last name."""
    words = bare_words(student.name)
    logins = [*student.known_as("username"), *(mail.partition("@")[0] for mail in student.known_as("email"))]
    turned = {"".join(words[n:] + words[:n]) for n in range(len(words))}
    return turned | {"".join(bare_words(login)) for login in logins} - {""}


def _spaced(text: str) -> str:
    """Spreadsheets drop the zeros that an ID starts with."""
    return f" {' '.join(word.lstrip('0') or word for word in bare_words(text))} "
