"""The evidence on a question to which no answer was found."""

from __future__ import annotations

import math
import re
from functools import cached_property

from derive._grading.evidence.grounds import Grounds, Shown
from derive._grading.finding import candidates
from derive._grading.matching import Wanted
from derive._grading.stated import Stated, values_of
from derive._grading.work import Work, stems

_MARKUP = re.compile(
    r"(?ms)\A.*\\begin\{document\}|^\s*%[^\n]*|\\(?:end|begin|\w*section|paragraph)\*?\{[^}]*\}|\\[A-Za-z]+"
)
_WORD = re.compile(r"(?!(?:i+|iv)\b)\b[^\W\d_]{2,}|[<>≤≥✓✔✗]")


class SilenceEvidence:
    at = None

    def __init__(self, wanted: Wanted, is_a_formula: bool) -> None:
        self.wanted, self.work, self.answer = wanted, wanted.work, wanted.answer
        self.is_a_formula = is_a_formula
        self.placed = self.work.placed(wanted.question)

    def is_unread(self) -> Shown:
        unread = [own for own in self.work.named(self.answer) if own.is_unread]
        return bool(unread) and Grounds(unread[-1])

    def may_be_there(self) -> Shown:
        """A stray result or formula, or else its value anywhere, unless the student says that they give up."""
        work, (start, end) = self.work, self.work.place_of(self.wanted.question)
        if work.may_hide(self.wanted.question):
            return True
        if self.is_a_formula:
            return any(map(self._may_be_its_formula, self.placed))
        gives_up = not self.placed and work.lexicon.finds("giving_up", work.text[start:end].replace("’", "'"))
        is_stray = any(own in self.placed for own in candidates(self.wanted))
        return is_stray or (not gives_up and self.wanted.may_be_elsewhere())

    def is_not_worked_out(self) -> Shown:
        """Its numbers are put in, or its formula is right and holds nothing that is still to be found."""
        if self.is_a_formula:
            return False
        work, truth = self.work, self.work.point(self.answer.outcome)
        goals = [
            own for si in (self.answer.si, self.wanted.expected) if si for own in self.wanted.as_numbers(si)
        ]
        at_hand = {work.spelling(name) for name in self.answer.outcome.given}
        at_hand |= {name for own in work.results for name in own.names}
        at_hand |= {work.spelling(answer.target.name) for own, answer in work.taken.items() if own.amounts}
        for stated in reversed(self._unfinished):
            values = [value for side in stated.sums for value in values_of(side)]
            for side in stated.expressions if stated.names else ():
                values += work.values_of(side, {name: truth[name] for name in at_hand & truth.keys()}, stated)
            if any(
                math.isclose(abs(v), goal, rel_tol=work.rules.tolerance) for v in values for goal in goals
            ):
                return Grounds(stated)
        return False

    def is_begun(self) -> Shown:
        """A true law that holds its symbol, and nothing false after it."""
        head = self.work.spelling(self.wanted.name)
        about = [own for own in self._unfinished if own.is_about(head) and own.has_unlike_sides]
        return bool(about) and about[-1].is_true_of(head) and Grounds(about[-1])

    def is_begun_wrongly(self) -> Shown:
        wrong = [own for own in self._unfinished if own.has("wrong") and own in self.work.named(self.answer)]
        return bool(wrong) and Grounds(wrong[-1])

    def is_left_out(self) -> Shown:
        return not any(own.sums or own.has_unlike_sides for own in self._unfinished) and is_left_out(
            self.work, self.wanted.question
        )

    @cached_property
    def _unfinished(self) -> list[Stated]:
        """The working with no result that bears its name, or stands in its place with no other."""
        own = {*self.work.named(self.answer), *(own for own in self.placed if not self.work.is_asked(own))}
        return [s for s in self.work.stated if s in own and s not in self.work.taken and not s.amounts]

    def _may_be_its_formula(self, stated: Stated) -> bool:
        known = set(self.work.reference.spelt.values())
        formulas = [
            own.readings[0] for own in stated.expressions if stated.rulings or own.readings[0].size > 3
        ]
        return not stated.amounts and any(not formula.symbols <= known for formula in formulas)


def is_left_out(work: Work, question: int) -> bool:
    """A firm zero. Prose alone, of which nothing was understood, may say anything."""
    is_understood = work.taken or work.checked.claims or not has_prose(work, question)
    may_be_there = work.may_hide(question) or strays(work, question) or _tells_of(work, question)
    return bool(is_understood) and not may_be_there


def strays(work: Work, question: int) -> list[Stated]:
    """The results in its place that are no answer, and nothing that the solution has."""
    results = (own for own in work.placed(question) if own.amounts and own.sign == "=")
    meant = (own for own in results if own.has_working or own.names)
    return [own for own in meant if not (work.is_known(own) or work.is_asked(own))]


def has_prose(work: Work, question: int, after: int = 0) -> bool:
    """Whether anything is said in words where its answers should stand, other than that it is skipped."""
    start, end = work.between_answers(question)
    start, text = max(start, after), work.text[:end]
    for stated in reversed([own for own in work.stated if own.rulings and own.sign == "="]):
        text = text[: stated.start] + text[stated.end :] if stated.start >= start else text
    lines = _MARKUP.sub("", text[start:]).replace("’", "'").split("\n")
    said = (line for line in lines if not (work.lexicon.finds("giving_up", line) or _is_title(work, line)))
    return any(not _is_label(work, word) for line in said for word in _WORD.findall(line))


def _tells_of(work: Work, question: int) -> bool:
    """Whether a line of words stands alone in its place, as `see the photograph` or a method spelt out."""
    start, end = work.place_of(question)
    is_open = question in work.sections or end == len(work.text)
    lines = work.text[start:end].replace("’", "'").split("\n")
    lines = lines[question not in work.sections : None if is_open else -1]
    said = [_MARKUP.sub("", line) for line in lines if not ("=" in line or _is_title(work, line))]
    said = [line for line in said if len(_WORD.findall(line)) > 1]
    is_expected = any(  # of another question, whose words may stand in the same place
        own.question.conclude or own.question.explanation
        for number, own in enumerate(work.solved.questions, 1)
        if work.place_of(number)[0] <= start < work.place_of(number)[1]
    )
    if any(work.lexicon.finds("giving_up", line) for line in said):
        return False
    return any(work.lexicon.finds("attachment", line) or not is_expected for line in said)


def _is_title(work: Work, line: str) -> bool:
    """A line that opens with `#` may also be a comment that concludes."""
    if not line.lstrip().startswith("#"):
        return False
    model = work.solved.model
    printed = stems(" ".join([model.title.text, *(question.ask.text for question in model.questions)]))
    own = [word for word in _WORD.findall(line) if not stems(word) & printed]
    return all(word.lower() in work.lexicon.common or _is_label(work, word) for word in own)


def _is_label(work: Work, word: str) -> bool:
    return any(work.lexicon.has(key, word) for key in ("same_exercise", "exercise", "numbered_exercise"))
