"""Which case a conclusion in words stands for, where that is plain."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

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
_MARKUP = re.compile(r"\\[A-Za-z]+|[$*_{}#]")

Meaning = dict[str, bool]  # the stem of each word of a clause, and whether it is affirmed


def concluded(
    text: str, answered: Answered, model: Model, wrong: Mapping[str, float], lexicon: Lexicon
) -> str:
    """The outcome, judged on the student's own numbers: `wrong` holds those that differ from the solution's."""
    outcomes = set()
    for choice in answered.question.conclude:
        cases = _cases(choice, model)
        said = case_said(text, cases, answered.question.ask.text, lexicon)
        true, own = (_case_at(choice, answered.outcome, values) for values in ({}, wrong))
        if said is None or own is None:
            return "in_words"
        if said != own and (
            said == true or not _is_outright(text, cases, answered.question.ask.text, lexicon)
        ):
            return "in_words"
        outcomes.add("wrong" if said != own else "right" if own == true else "carried")
    if "wrong" in outcomes:
        return "wrong" if len(outcomes) == 1 else "in_words"
    return "carried" if "carried" in outcomes else "right"


def compared(
    text: str, answered: Answered, model: Model, wrong: Mapping[str, float], lexicon: Lexicon
) -> str:
    """The outcome of the right comparison, followed by words that name no case: none of them may go against it."""
    outcome = "right"
    for choice in answered.question.conclude:
        true, own = (_case_at(choice, answered.outcome, values) for values in ({}, wrong))
        if own not in _cases_left(text, _cases(choice, model), answered.question.ask.text, lexicon):
            return "in_words"
        outcome = outcome if own == true else "carried"
    return outcome


def names_a_case(text: str, answered: Answered, model: Model, lexicon: Lexicon) -> bool:
    ask = answered.question.ask.text
    return all(
        case_said(text, _cases(choice, model), ask, lexicon) is not None
        for choice in answered.question.conclude
    )


def _cases(choice: Choice, model: Model) -> list[str]:
    return [f"{words_of(case, model)}. {'' if case.name.isdigit() else case.name}" for case in choice.cases]


def _is_outright(text: str, cases: Sequence[str], ask: str, lexicon: Lexicon) -> bool:
    """A zero needs a clause that decides alone, is no heading, and has no long word that might turn it round."""
    asked = _merged(_clauses(ask, lexicon), lexicon)
    known = {
        _APPROVAL,
        *asked,
        *(stem for case in cases for stem in _merged(_clauses(case, lexicon), lexicon)),
    }
    for clause in _clauses(text, lexicon):
        words = re.findall(r"[^\W\d_]+", clause)
        is_heading = len(words) == 1 and words[0] in ask.lower()
        stems = {stem for word in words if len(word) >= _STEM for stem in _meaning(word, lexicon)}
        if stems <= known and not is_heading and case_said(clause, cases, ask, lexicon) is not None:
            return True
    return False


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


def case_said(text: str, cases: Sequence[str], ask: str, lexicon: Lexicon) -> int | None:
    """The one case that the text agrees with, if nothing in it says otherwise."""
    plain = " ".join(bare_words(text))
    quoted = [
        at for at, case in enumerate(cases) if plain in (" ".join(bare_words(p)) for p in case.split(". "))
    ]
    if plain and len(quoted) == 1:
        return quoted[0]
    left = _cases_left(text, cases, ask, lexicon)
    return left.pop() if len(left) == 1 else None


def _cases_left(text: str, cases: Sequence[str], ask: str, lexicon: Lexicon) -> set[int]:
    meanings = [_merged(_clauses(case, lexicon), lexicon) for case in cases]
    left = set(range(len(cases)))
    sentences = [
        own for own in _SENTENCE.findall(text) if not own.endswith("?") and not _supposes(own, lexicon)
    ]
    for clause in (clause for sentence in sentences for clause in _clauses(sentence, lexicon)):
        answer = next((word for word in ("yes", "no") if _is_reply(clause, word, lexicon)), None)
        if answer and len(cases) == 2:
            asked = {at for at, case in enumerate(cases) if lexicon.opens("yes", case)}
            asked = asked or _fitting(_merged(_clauses(ask, lexicon), lexicon), meanings)
            left &= left if len(asked) != 1 else asked if answer == "yes" else {0, 1} - asked
        if not answer or len(clause.split()) > 1:
            rest = clause.split(maxsplit=1)[-1] if answer == "no" else clause
            left &= _fitting(_meaning(rest, lexicon), meanings)
    return left


def _supposes(sentence: str, lexicon: Lexicon) -> bool:
    return lexicon.finds("conditional", sentence) and not lexicon.finds("inference", sentence)


def _is_reply(clause: str, reply: str, lexicon: Lexicon) -> bool:
    """`no` opens `no cavitation` too, so it must stand alone or before a word such as `it`."""
    words = re.findall(r"[^\W\d_]{2,}", clause)
    is_apart = all(word in lexicon.common for word in words[1:2])
    return any(lexicon.has(reply, word) for word in (words if reply == "yes" else words[:is_apart]))


def _clauses(text: str, lexicon: Lexicon) -> list[str]:
    text = (
        _MARKUP.sub(" ", text.replace("’", "'")).lower().replace("n't", " not").replace("cannot", "can not")
    )
    text = re.sub(r"[^\n.,;]*: *(?=(?:non?|oui|yes)\W*$)", "", text)  # `Cavitation: no`
    text = re.sub("[✓✔✅]", " ok ", text)
    text = re.sub(r"\b(sub|super|trans)[- ]", r"\1", text)
    breaks = (
        rf"[,;:.!()→⇒—–]|=>|->| - |\b(?:{lexicon.pattern('inference')}|{lexicon.pattern('clause')})(?!\w)"
    )
    return [clause for clause in re.split(breaks, text) if clause.strip()]


def _meaning(clause: str, lexicon: Lexicon) -> Meaning:
    """A negation bears on what follows it, or on the verb just before: `ne cavite pas`."""
    words = re.findall(r"[^\W\d_]+", clause)
    found: Meaning = {}
    negations = [at for at, word in enumerate(words) if lexicon.has("negation", word)]
    is_ruled_out = lexicon.finds("ruling_out", clause)  # `the risk is nil`
    for at, word in enumerate(words):
        is_late = bool(negations) and lexicon.has("late_negation", words[negations[0]])
        is_affirmed = (not negations or at < negations[0] - is_late) != is_ruled_out
        if lexicon.has("disapproval", word):
            found[_APPROVAL] = not is_affirmed
        elif lexicon.has("approval", word):
            found.setdefault(_APPROVAL, is_affirmed)
        elif at not in negations and len(word) > 2 and word not in lexicon.common:
            found[_stem(word, lexicon)] = is_affirmed
    return found


def _stem(word: str, lexicon: Lexicon) -> str:
    """`subcritical` and `supercritical` must differ, and `floats` be `float`."""
    group = next((own for own in lexicon.words("synonyms") if _is_in(word, own)), word)
    bare = "".join(bare_words(group))
    return bare[: _STEM + 2 * bare.startswith(("super", "sub", "trans", "under", "over"))].removesuffix("s")


def _is_in(word: str, group: str) -> bool:
    return any(word == own or (own.endswith("*") and word.startswith(own[:-1])) for own in group.split("/"))


def _merged(clauses: Sequence[str], lexicon: Lexicon) -> Meaning:
    return {stem: sense for clause in reversed(clauses) for stem, sense in _meaning(clause, lexicon).items()}


def _fitting(said: Meaning, cases: Sequence[Meaning]) -> set[int]:
    """The cases that are left by the words that tell them apart."""
    left, telling = set(range(len(cases))), [stem for stem in _telling(cases) if stem in said]
    denied = [stem for stem in telling if not said[stem]]  # then the rest of the clause is only its subject
    for stem in denied or telling:
        agreeing = {at for at, case in enumerate(cases) if case.get(stem) == said[stem]}
        opposed = {at for at, case in enumerate(cases) if case.get(stem) == (not said[stem])}
        left &= agreeing or set(range(len(cases))) - opposed
    return left


def _telling(cases: Sequence[Meaning]) -> Iterator[str]:
    """If the cases affirm and deny one thing, only that counts: the rest is their commentary."""
    stems = sorted({stem for case in cases for stem in case})
    opposed = [stem for stem in stems if {True, False} <= {case.get(stem) for case in cases}]
    if _APPROVAL in opposed:
        yield _APPROVAL
    else:
        yield from opposed or (stem for stem in stems if not all(stem in case for case in cases))
