"""Where exercises and sections start."""

from __future__ import annotations

import re

from derive._check.reading.lexicon import Lexicon
from derive._check.reading.tokens import Kind, Token

_HEADING = re.compile(
    r"^#{1,6} +(.*)|\\(?:sub)*section\*?\{(.*)|\\begin\{(theorem|lemma|proof|defin\w+)", re.M
)
_QUESTION = re.compile(r"\d|[a-h]\)|q\d", re.I)
_EXERCISE_MARKUP = (
    r"(?:(?<!:):{3,9}|^[!?]{3}\+?|^> ?\[!) *\{?[.#]?(?:exer|exr-|exm-|ex[ae]mple|problem)"
    r"|\\begin\{(?:\w*exer\w*|exo\w*|\w*problem\w*|prob|ex|ex[ae]mple|question)\*?\}"
    r"|\\end\{(?:sol\w*|corr\w*|answer|r[eé]ponse)\*?\}"
    r"|\\(?:exer[a-z]*|exo|problem|question(?!\{)|titledquestion|chapter)\b"
)


def headings(text: str, latex: bool, lexicon: Lexicon) -> list[Token]:
    """An exercise starts afresh. After a section, what came before may confirm a claim but not refute it."""
    word, short = lexicon.pattern("exercise"), lexicon.pattern("numbered_exercise")
    exercise = (
        rf"^[ \t>#*_=-]*(?:\\\w+\*?\s?\{{)*(?:(?:{word}|{short})s?\.?[ ~]*(?:n[°o]\.?|#)?[ ~]*(?:\d+|(?-i:[IVX]+)\b)"
        rf"|{word}s?\s*[:.*}}\n])|{_EXERCISE_MARKUP}"
    )
    solutions = re.finditer(rf"^[ \t>#*_]*{lexicon.pattern('solution')}[ *_:.]*$", text, re.I | re.M)
    marks: dict[int, Kind | None] = {found.start(): None for found in solutions}
    for found in _HEADING.finditer(text):
        title = re.sub(r"^\W+", "", found[1] or found[2] or found[3] or "")
        if not (latex and found[1]) and not (_QUESTION.match(title) or lexicon.opens("same_exercise", title)):
            marks[found.start()] = Kind.SECTION
    marks |= {found.start(): Kind.EXERCISE for found in re.finditer(exercise, text, re.I | re.M)}
    tokens, solved = [], False
    for start, kind in sorted(marks.items()):
        # A second solution belongs to another exercise, whose heading was not recognised.
        if kind is not None or solved:
            tokens.append(Token(kind or Kind.SECTION, "", start, start))
        solved = kind is None
    return tokens
