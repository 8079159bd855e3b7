"""A problem as it stands in the editor: its sheet, its data and its answers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from derive._api.solutions import Solution
from derive._documents.handout import Document
from derive._documents.html import line_to_html
from derive._documents.outline import outline, sheet_of, wording_of
from derive._documents.pictures import Pictures
from derive._documents.rendering import render_outline
from derive._exams.exam import read_exam
from derive._files import clean
from derive._problem.from_python import Translator
from derive._problem.model import Given, as_typed
from derive._wording import wording
from derive._yaml import parse_yaml


@dataclass(frozen=True)
class Draft:
    """`path` is where it is or would be saved. `given` changes data without touching the text."""

    text: str
    path: Path
    given: Mapping[str, str] = field(default_factory=dict)
    edition: str = "solution"


class Preview(NamedTuple):
    sheet: str  # a whole page
    unpainted: int  # how many of its figures have no source yet
    warnings: Sequence[str]
    data: Mapping[str, str]  # as the text has them
    answers: Sequence[str]  # in HTML
    symbols: Sequence[str]


def preview(draft: Draft, painted: bool) -> Preview:
    """Painting a figure takes longer than all the rest, so a first look does without."""
    solution, data = _solved(draft)
    handout, pictures = solution._handout(draft.edition), Pictures("html", painted=painted)
    words = wording_of(handout.problems[0], handout)
    page = render_outline(outline(handout, pictures), "html", words, None, pictures)
    parts = (part for solved in handout.problems for part in sheet_of(solved, handout).parts)
    return Preview(
        page.text,
        0 if painted else pictures.count,
        page.warnings,
        data,
        [line_to_html(answer) for part in parts for answer in part.answers],
        sorted({name for solved in handout.problems for name in solved.model.dimensions}),
    )


def document(draft: Draft, format: str) -> Document:
    return _solved(draft)[0].document(format, edition=draft.edition)


def _solved(draft: Draft) -> tuple[Solution, dict[str, str]]:
    """A change to a datum that the text no longer has is dropped."""
    root = parse_yaml(clean(draft.text), str(draft.path))
    exam = read_exam(root, draft.path.parent, None, {}, None)
    data = {
        name: _typed(datum, wording(model.file_language).decimal_mark)
        for model in exam.models
        for name, datum in as_typed(model.given).items()
        if exam.is_lone_problem and not datum.supplied
    }
    if changes := {name: text for name, text in draft.given.items() if name in data}:
        exam = read_exam(root, draft.path.parent, None, changes, None)
    return Solution([exam], Translator()), data


def _typed(datum: Given, decimal_mark: str) -> str:
    number = "" if datum.number is None else str(datum.number).lower().replace(".", decimal_mark)
    return f"{'(…)' if datum.parts else number} {datum.unit.text}".strip()
