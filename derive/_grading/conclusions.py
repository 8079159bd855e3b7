"""Which case a conclusion in words stands for, where that is plain."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import takewhile

from derive._check.reading.lexicon import Lexicon
from derive._files import bare_words
from derive._grading.follow_through import replayed
from derive._math.evaluate import Undefined, holds
from derive._problem.model import Choice, Model
from derive._sheet.as_data import words_of
from derive._solver.answers import Answered
from derive._solver.numbers.outcome import Outcome

_STEM = 5
_APPROVAL = "+"  # what `valid`, `fine` and `holds` all say
_SENTENCE = re.compile(r"(?:[^.!?\n()]|(?<=\d)\.(?=\d))+[.!?]?")
_HEADING = re.compile(r"\\(?:paragraph|\w*section)\*?\{[^}]*\}")
_MARKUP = re.compile(r"\\[A-Za-z]+|[$*_{}#]")

Meaning = dict[str, bool]  # the stem of each word of a clause, in order, and whether it is affirmed


def concluded(
    text: str,
    answered: Answered,
    model: Model,
    wrong: Mapping[str, float],
    lexicon: Lexicon,
    compares: bool = False,
) -> str:
    """The outcome on the student's own numbers, of which `wrong` holds those that differ; empty if no case is named.

    Where the text `compares` the right quantities, it is enough that its words go against nothing.
    """
    outcomes = set()
    for choice in answered.question.conclude:
        words = [
            f"{words_of(case, model)}. {'' if case.name.isdigit() else case.name}" for case in choice.cases
        ]
        cases = Cases(words, answered.question.ask.text, lexicon)
        true, own = (_case_at(choice, answered.outcome, values) for values in ({}, wrong))
        left = cases.left_by(text)
        if own in left and (len(left) == 1 or compares):
            outcomes.add("right" if own == true else "carried")
        elif len(left) != 1:
            return "" if left else "in_words"
        else:
            outcomes.add(
                "wrong" if own is not None and true not in left and cases.is_outright(text) else "in_words"
            )
    if "in_words" in outcomes or ("wrong" in outcomes and len(outcomes) > 1):
        return "in_words"
    return min(outcomes, key=("wrong", "carried", "right").index)


def _case_at(choice: Choice, outcome: Outcome, wrong: Mapping[str, float]) -> int | None:
    values = replayed(outcome, wrong)
    try:
        fits = [
            all(holds(outcome.derivation.computable(when), values) for when in case.when)
            for case in choice.cases
        ]
    except (Undefined, KeyError):
        return None
    return fits.index(True) if any(fits) else None


class Cases:
    """The words of each case of a question, and which of them a text agrees with."""

    def __init__(self, cases: Sequence[str], ask: str, lexicon: Lexicon) -> None:
        self._cases, self._ask, self._lexicon = cases, ask, lexicon
        self._meanings, self._asked = list(map(self._meaning_of_text, cases)), self._meaning_of_text(ask)
        self._known = {_APPROVAL, *self._asked}.union(*self._meanings)
        self._all = set(range(len(cases)))

    def left_by(self, text: str) -> set[int]:
        """Those that no clause goes against."""
        plain = bare_words(text)
        quoted = {at for at, case in enumerate(self._cases) if plain in map(bare_words, case.split(". "))}
        if plain and len(quoted) == 1:
            return quoted
        return self._all.intersection(*map(self._left_by_clause, self._asserted(text)))

    def is_outright(self, text: str) -> bool:
        """A zero needs a clause that decides alone, is no heading, and has no long word that might turn it round."""
        for clause in self._asserted(text):
            words = _words(clause)
            is_heading = len(words) == 1 and words[0] in self._ask.lower()
            stems = {stem for word in words if len(word) >= _STEM for stem in self._meaning(word)}
            if stems <= self._known and not is_heading and len(self._left_by_clause(clause, True)) == 1:
                return True
        return False

    def _left_by_clause(self, clause: str, is_strict: bool = False) -> set[int]:
        words = _words(clause)
        is_yes = any(self._lexicon.has("yes", word) for word in words)
        # `no` opens `no cavitation` too, so it must stand alone or before a word such as `it`.
        is_no = self._lexicon.has("no", "".join(words[:1])) and all(
            w in self._lexicon.common for w in words[1:2]
        )
        said = self._meaning(" ".join(words[is_no:]))
        if self._is_an_echo(clause):
            is_no = self._lexicon.finds("negation", clause)
            is_yes = not is_no
        denied = [stem for stem, is_affirmed in said.items() if not is_affirmed]
        # What is denied may be a word that turns the rest round, as in `it does not leave the ground`.
        left = (
            self._all
            if denied and denied[0] not in self._known and _APPROVAL not in said
            else self._fitting(said)
        )
        if (is_yes or is_no) and len(self._cases) == 2:
            yes = self._yes or {0}  # the usual order, which is not sure enough for a zero
            return left & (yes if is_yes else self._all - yes) if self._yes or not is_strict else left
        return left

    @cached_property
    def _yes(self) -> set[int]:
        """The case that `yes` stands for, if its words or the question's tell. Both open with their subject."""
        yes = {at for at, case in enumerate(self._cases) if self._lexicon.opens("yes", case)}
        asked = list(self._meaning_of_text("".join(re.findall(r"[^.?]*\?", self._ask)) or self._ask).items())
        yes = yes or self._fitting(dict(asked[1:] or asked))
        return yes if len(yes) == 1 else set()

    def _fitting(self, said: Meaning) -> set[int]:
        """By one word that tells the cases apart: its approval, what it denies, or else the first."""
        telling = [stem for stem in said if stem in self._telling]
        for stem in sorted(telling, key=lambda stem: (stem != _APPROVAL, said[stem]))[:1]:
            agreeing = {at for at, case in enumerate(self._meanings) if case.get(stem) == said[stem]}
            return agreeing or {at for at, case in enumerate(self._meanings) if stem not in case}
        return self._all

    @cached_property
    def _telling(self) -> set[str]:
        """If the cases affirm and deny one thing, only that counts: the rest is their commentary."""
        cases = self._meanings
        stems = {stem for case in cases for stem in case}
        opposed = {stem for stem in stems if {True, False} <= {case.get(stem) for case in cases}}
        subjects = {next(iter(case)) for case in cases if len(case) > 1} & self._asked.keys() - {_APPROVAL}
        apart = {stem for stem in stems - subjects if not all(stem in case for case in cases)}
        return opposed & {_APPROVAL} or opposed or apart

    def _asserted(self, text: str) -> Iterator[str]:
        """The clauses that neither ask nor suppose. A supposition lasts until its sentence draws a conclusion."""
        supposes = self._lexicon.finds("conditional", text)
        for sentence in _SENTENCE.findall(_HEADING.sub("\n", text)):
            parts = re.split(rf"(?i)\b{self._lexicon.pattern('inference')}(?!\w)|:(?= *\w+\W+\w)", sentence)
            for part in () if sentence.endswith("?") else parts:
                clauses = self._clauses(part)
                # `It is not` answers the question, unless it may answer the supposition.
                clauses = [own for own in clauses if not (supposes and self._is_an_echo(own))]
                yield from takewhile(lambda own: not self._lexicon.finds("conditional", own), clauses)

    def _is_an_echo(self, clause: str) -> bool:
        return self._lexicon.opens("echo", " ".join(_words(clause))) and not self._meaning(clause)

    def _clauses(self, text: str) -> list[str]:
        text = (
            _MARKUP.sub(" ", text.replace("’", "'"))
            .lower()
            .replace("n't", " not")
            .replace("cannot", "can not")
        )
        text = re.sub(r"[^\n.,;]*: *(?=(?:non?|oui|yes|false)\W*$)", "", text)  # `Cavitation: no`
        text = re.sub(r"\b(?:((?:too|trop) \w+)|fails?|unable) (?:to|pour)\b", r"\1 not", text)
        text = re.sub("[✓✔✅]", " ok ", text)
        text = re.sub(r"\b(sub|super|trans)[- ]", r"\1", text)
        joints = "|".join(map(self._lexicon.pattern, ("inference", "clause", "alternative")))
        return [
            clause
            for clause in re.split(rf"[,;:.!()→⇒—–]|=>|->| - |\b(?:{joints})(?!\w)", text)
            if clause.strip()
        ]

    def _meaning_of_text(self, text: str) -> Meaning:
        found: Meaning = {}
        for clause in self._clauses(text):
            found |= {stem: sense for stem, sense in self._meaning(clause).items() if stem not in found}
        return found

    def _meaning(self, clause: str) -> Meaning:
        """A negation bears on what follows it, or on the verb just before: `ne cavite pas`."""
        lexicon, words = self._lexicon, _words(clause)
        negations = [at for at, word in enumerate(words) if lexicon.has("negation", word)]
        start = negations[0] - lexicon.has("late_negation", words[negations[0]]) if negations else len(words)
        is_ruled_out = lexicon.finds("ruling_out", clause)  # `the risk is nil`
        found: Meaning = {}
        for at, word in enumerate(words):
            is_affirmed = (at < start) != is_ruled_out
            if words[:at] in (["to"], ["pour"]):  # what a number is for, as in `94 m to stop`
                continue
            if self._group("disapproval", word):
                found[_APPROVAL] = not is_affirmed
            elif self._group("approval", word):
                found.setdefault(_APPROVAL, is_affirmed)
            elif (
                at not in negations
                and word[2:]
                and word not in lexicon.common
                and not lexicon.has("filler", word)
            ):
                found[self._stem(word)] = is_affirmed
        return found

    def _group(self, key: str, word: str) -> str:
        """The entry of the lexicon that holds the word, however it is spelt."""
        bare = _plain(word)
        return next(
            (group for start, group in _entries(self._lexicon, key) if f"{bare} ".startswith(start)), ""
        )

    def _stem(self, word: str) -> str:
        """`subcritical` and `supercritical` must differ, and `floats` be `float`."""
        bare = _plain(self._group("synonyms", word) or word)
        return bare[: _STEM + 2 * bare.startswith(("super", "sub", "trans", "under", "over"))].removesuffix(
            "s"
        )


def _plain(word: str) -> str:
    """Without the accents and the doubled consonants that students lose."""
    return re.sub(r"([^aeiou])\1", r"\1", "".join(bare_words(word)))


def _words(clause: str) -> list[str]:
    return re.findall(r"[^\W\d_]{2,}", clause)


@lru_cache(maxsize=32)
def _entries(lexicon: Lexicon, key: str) -> list[tuple[str, str]]:
    """How each word starts, with a space if it ends there, and the entry that it is in."""
    words = ((word, group) for group in lexicon.words(key) for word in group.split("/"))
    return [(_plain(word) + " " * (word[-1] != "*"), group) for word, group in words]
