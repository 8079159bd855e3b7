"""A finished sheet, in no format yet. Every `text` is Markdown with $math$, already made safe by prose.py."""

from __future__ import annotations

from decimal import Decimal
from typing import ClassVar

from derive._math.frozen import frozen


@frozen
class Paragraph:
    type: ClassVar[str] = "paragraph"
    text: str
    kind: str = "text"  # or "conclusion", "check", "remark"


@frozen
class Formula:
    """A displayed equation, already broken into lines that fit a page."""

    type: ClassVar[str] = "formula"
    latex: str
    kind: str  # "law", "hypotheses", "step", "formula" (a literal answer), "application" or "result"
    tag: str = ""


@frozen
class Table:
    type: ClassVar[str] = "table"
    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


Block = Paragraph | Formula | Table


@frozen
class Part:
    """One question and its solution."""

    number: int
    ask: str
    points: Decimal | None
    blocks: tuple[Block, ...]
    answers: tuple[str, ...]  # the final answers alone, as text
    supplied: str = ""  # its own data, if its text does not print them


@frozen
class Sheet:
    language: str
    title: str
    statement: str
    data: tuple[Paragraph, ...]  # the data in the working units, and the notations
    supplied: str  # the data that the statement does not print, which a student needs all the same
    warnings: tuple[str, ...]
    parts: tuple[Part, ...]

    @property
    def points(self) -> Decimal | None:
        marked = [part.points for part in self.parts if part.points is not None]
        return sum(marked, Decimal(0)) if marked else None
