"""Where exercises and sections start."""

from __future__ import annotations

import re
from collections.abc import Iterator

from derive._check.reading.lexicon import Lexicon
from derive._check.reading.tokens import Kind, Token

_LATEX_HEADING = (
    r"\\(?:(?:sub)*section\*?\s?(?:\[[^\]\n]*\])?|frametitle|begin\{frame\}(?:\[[^\]\n]*\])?)\{(?P<title>.*)"
    r"|\\begin\{(?P<name>theorem|lemma|proof|defin\w+)"
)
_HEADING = rf"^#{{1,6}} +(?P<hashed>.*)|^(?P<underlined>[^\W\d][^\n=]*)\n===+$|{_LATEX_HEADING}"
_QUESTION = re.compile(r"\d|[a-h]\)|q\d", re.I)
# What may stand before the words of a title: the markup of a box, of a type or of a list, a number, an ornament.
_DRESS = (
    r"(?:.{0,80}?title ?= ?|:::+ ?[a-z]++)??"
    r"(?:\\(?:begin|[vh]space\*?|color)\{[\w.]+\}|\\(?!tag|label|\w*ref|cap)[A-Za-z]++"
    r"|(?:\d[\d.]*+|(?-i:[IVX]++)(?= ?[-.]))|[^\w\n$(]|_){0,40}+"
)
_EXERCISE_MARKUP = (
    r"(?:(?<!:):{3,9}|^[!?]{3}\+?|^> ?\[!) *\{?[.#]?(?:exer|exr-|exm-|ex[ae]mple|problem)"
    r"|\\begin\{(?:\w*(?:exer|problem|ex[ae]mple)\w*|exo\w*|prob|ex|question|[eé]nonc[eé]|task)\*?\}"
    r"|\\end\{(?:sol\w*|corr\w*|answer|r[eé]ponse)\*?\}"
    r"|\\(?:(?:new|nouvel)?(?:exer[a-z]*|exo|problem)|question(?!\{)|titledquestion|chapter)\b"
    r"|^\\(?:ex|prob|ex[ae]mple)\{"
)


def headings(text: str, latex: bool, lexicon: Lexicon) -> list[Token]:
    """An exercise starts afresh. After a section, what came before may confirm a claim but not refute it."""
    solutions = re.finditer(rf"^[ \t>#*_]*{lexicon.pattern('solution')}[ *_:.]*$", text, re.I | re.M)
    marks: dict[int, Kind | None] = {found.start(): None for found in solutions}
    marks |= dict.fromkeys(_sections(text, latex, lexicon), Kind.SECTION)
    for start, again in _exercises(text, lexicon):
        if again:
            marks.pop(start, None)
        else:
            marks[start] = Kind.EXERCISE
    tokens, solved = [], False
    for start, kind in sorted(marks.items()):
        # A second solution belongs to another exercise, whose heading was not recognised.
        if kind is not None or solved:
            tokens.append(Token(kind or Kind.SECTION, "", start, start))
        solved = kind is None
    return tokens


def _sections(text: str, latex: bool, lexicon: Lexicon) -> Iterator[int]:
    """A title that is said again, as on the next slide, starts none."""
    previous = None
    for found in re.finditer(_LATEX_HEADING if latex else _HEADING, text, re.M):
        title = re.sub(r"^\W+", "", found[found.lastgroup or 0])
        again = title == previous and "frame" in found[0]
        if not (again or _QUESTION.match(title) or lexicon.opens("same_exercise", title)):
            yield found.start()
        previous = title


def _exercises(text: str, lexicon: Lexicon) -> Iterator[tuple[int, bool]]:
    """Where each title stands, and whether it only names the last exercise again, as its solution may."""
    word, short, kind = map(lexicon.pattern, ("exercise", "numbered_exercise", "kind_of_exercise"))
    numbered = (
        rf"(?:{word}|{short})s?\.?[ ~]*(?:n[°o]\.?|#)?[ ~]*(?P<number>\d+(?:[.-]\d+)*[a-z]?|(?-i:[IVX]+)\b)"
    )
    titles = rf"^{_DRESS}(?:{kind} )?(?:{numbered}|{word}s?(?: {kind})?\s*[:.*}}\n])"
    previous = None
    for found in re.finditer(f"{titles}|{_EXERCISE_MARKUP}", text, re.I | re.M):
        rest = text[found.end() : found.end() + 40].partition("\n")[0]
        yield (
            found.start(),
            bool(previous) and found["number"] == previous and lexicon.finds("solution", rest),
        )
        previous = found["number"]
