"""A document as the checker reads it: Markdown or TeX, with the place that each line comes from."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Literal, NamedTuple, get_args

from derive import _limits
from derive._errors import Place, Refusal

Cause = Literal["picture", "scan", "old_equation", "layout", "file", "code", "aside"]
Rewriting = tuple[str, str | Callable[[re.Match[str]], str]]  # a pattern, and what takes its place
GAP = re.compile(rf"\\unread\{{({'|'.join(get_args(Cause))})\}}")
_IMAGE = re.compile(r"!\[[^\]\n]{0,300}\][(\[]|<img\b|^[^%]*\\includegraphics")


def gap(cause: Cause) -> str:
    """What stands in a transcript for a part that could not be read. It makes an `unread` claim."""
    return rf"\unread{{{cause}}}"


def left_out(cause: Cause) -> str:
    """The same for a part that is seldom a claim, such as a plot: it makes none."""
    return f"<!-- {gap(cause)} -->"


def without_gaps(text: str) -> str:
    """For showing: an ellipsis stands for each, and offsets stay as they are."""
    return re.sub(rf"(?:<!-- )?{GAP.pattern}(?: -->)?", lambda found: "…".ljust(len(found[0])), text)


def refuse_past(limit: int, size: int, name: str) -> None:
    if size > limit:
        raise Refusal(f"the text is over the limit of {limit // 10**6} MB. Split it.", Place(name))


class Saved(NamedTuple):
    """A file as it was handed in. It may bring in other files from `folder`, if it has one."""

    data: bytes
    name: str
    folder: Path | None = None


class Origin(NamedTuple):
    """A place in the source, counted from 1. `file` is given for a file that the document brings in."""

    line: int
    file: str | None = None
    cell: int | None = None
    page: int | None = None
    paragraph: int | None = None


@dataclass(frozen=True)
class Transcript:
    text: str
    latex: bool = False
    name: str = ""
    origins: tuple[Origin, ...] = ()  # one for each line of `text`; none if its lines are the source's

    @staticmethod
    def of(passages: Iterable[tuple[str, Origin]], name: str, latex: bool = False) -> Transcript:
        """Each passage starts a line."""
        texts, origins, size = [], list[Origin](), -1
        for text, origin in passages:
            refuse_past(_limits.FILE_BYTES, size := size + len(text) + 1, name)
            texts.append(text)
            origins += [origin] * (text.count("\n") + 1)
        return Transcript("\n".join(texts), latex, name, tuple(origins))

    def origin(self, line: int) -> Origin:
        return self.origins[line - 1] if self.origins else Origin(line)

    @property
    def gaps(self) -> list[tuple[str, Origin]]:
        """The parts that could not be read: the cause of each, and its place."""
        lines = enumerate(self.text.split("\n"), 1)
        return [
            (cause, self.origin(number))
            for number, line in lines
            for cause in (*GAP.findall(line), *["picture"] * bool(_IMAGE.search(line)))
        ]

    @property
    def is_whole(self) -> bool:
        """Whether nothing was left unread: if not, what seems to be missing may be there all the same."""
        return not self.gaps


def in_place_of(old: str, new: str) -> str:
    """`new` on as many lines as `old`, so that the lines below keep their numbers."""
    extra = new.count("\n") - old.count("\n")
    return new.replace("\n", " ", extra) if extra > 0 else new + "\n" * -extra


def rewritten(text: str, *rewritings: Rewriting) -> str:
    """One after the other, with every line kept at its number."""

    def replacement(new: str | Callable[[re.Match[str]], str], found: re.Match[str]) -> str:
        return in_place_of(found[0], found.expand(new) if isinstance(new, str) else new(found))

    for pattern, new in rewritings:
        text = re.sub(pattern, partial(replacement, new), text, flags=re.M | re.S)
    return text
