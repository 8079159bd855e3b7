"""What can be told for sure of an author's words. The rest stands as a label, which needs no grammar."""

from __future__ import annotations

import re
from functools import lru_cache

from derive._wording import Wording

_WORD = re.compile(r"\$[^$]*\$|[\w’-]+")


@lru_cache(maxsize=256)
def _listed(words: Wording, key: str) -> frozenset[str]:
    return frozenset(words(f"grammar.{key}").split())


@lru_cache(maxsize=4096)
def within_sentence(text: str, words: Wording) -> str:
    """Without its capital, unless it starts with a person's name, an acronym or a symbol."""
    first = re.match(r"[^\W\d_][\w’-]*", text)
    if not first or words("grammar.language") != words.language:
        return text
    word = first[0]
    symbol = len(word) == 1 and word.lower() not in _listed(words, "determiners") | _listed(
        words, "prepositions"
    )
    inner = word.partition("’")[0][1:]
    return text if symbol or _is_person(word, words) or inner != inner.lower() else text[0].lower() + text[1:]


def without_article(mention: str, words: Wording) -> str:
    for article in (words(f"grammar.article.{kind}") for kind in ("masculine", "feminine", "elided")):
        if mention.startswith(article + " " * (not article.endswith("’"))):
            return mention.removeprefix(article).lstrip()
    return mention


def _is_person(word: str, words: Wording) -> bool:
    return word.endswith(("’s", "’")) or word.partition("-")[0] in _listed(words, "people")


@lru_cache(maxsize=4096)
def is_sentence(title: str, words: Wording) -> bool:
    """It has a known verb, or opens as no label does. In another language, it is left as it stands."""
    parts = _WORD.findall(title.lower())
    if not parts or words("grammar.language") != words.language:
        return True
    opening = {parts[0], parts[0].partition("’")[0] + "’"}
    return bool(
        opening & _listed(words, "determiners")
        or _listed(words, "verbs").intersection(parts)
        or (opening & _listed(words, "prepositions") and "," in title)
    )


@lru_cache(maxsize=4096)
def as_law(title: str, words: Wording) -> str:
    """`Hooke’s law`, `le bilan d’énergie`: if it opens with a word for a law, or with a person's. Else empty."""
    if is_sentence(title, words) or "," in title:
        return ""
    text, parts = within_sentence(title, words), _WORD.findall(title)
    lower = [part.lower() for part in parts]
    index = next((index for index, part in enumerate(lower) if part in _listed(words, "laws")), None)
    if index is None:
        return ""
    noun, before, after = lower[index], lower[:index], lower[index + 1 : index + 2]
    personal = _is_person(parts[0], words) and words("grammar.head") == "last"
    if not (personal or _listed(words, "ordinals").issuperset(before)):
        return ""
    if words("grammar.head") == "last" and not _listed(words, "prepositions").issuperset(after):
        return ""  # what follows may be a verb
    if noun in _listed(words, "bare") or any(part.endswith(("’s", "’")) for part in before):
        return text
    if text.startswith(tuple(_listed(words, "vowels"))):
        return words("grammar.article.elided") + text
    gender = "masculine" if noun in _listed(words, "masculine") else "feminine"
    return f"{words(f'grammar.article.{gender}')} {text}"
