"""`derive.variants` and `derive.papers`."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from derive._api.problems import Problem, ProblemSource, exam_of, load
from derive._documents.handout import EDITIONS, PageSetup, check_choice
from derive._documents.handout import FORMATS as DOCUMENT_FORMATS
from derive._errors import Refusal, located
from derive._exams.exam import lone_problem
from derive._exams.export import EXPORT_FORMATS
from derive._exams.papers import draw_papers
from derive._exams.progress import Progress
from derive._exams.publishing import Order, Papers, publish
from derive._exams.students import read_class
from derive._exams.variants.drawing import DEFAULT_SEED, MOST_SEED, MOST_VARIANTS
from derive._exams.variants.family import Family
from derive._grading.rules import TOLERANCE, Rules
from derive._yaml import from_python

__all__ = ["DEFAULT_SEED", "FORMATS", "MOST_SEED", "MOST_VARIANTS", "papers", "variants"]

FORMATS = (*DOCUMENT_FORMATS, *EXPORT_FORMATS)
_TO_PRACTISE = 20  # variants on a practice page, unless a number is given


def variants(problem: ProblemSource, count: int, seed: int = DEFAULT_SEED) -> list[Problem]:
    """The same problem on other data, each verified: those that `papers` draws from this seed.

    Raises Refusal if its `vary` cannot give so many.

    >>> side = {"value": "3 m", "vary": [4, 5]}
    >>> tile = derive.Problem(given={"a": side}, equations=["S = a^2"], questions=[derive.Question(["S"])])
    >>> sorted(derive.solve(other)["S"].quantity.magnitude for other in derive.variants(tile, 2))
    [16.0, 25.0]
    """
    problem = problem if isinstance(problem, Problem) else load(problem)
    family = Family.of(problem._model)
    with located(family.source.place):
        count, seed = _count(count), _seed(seed)
    draws = (paper.problems[0][1] for paper in draw_papers(lone_problem(family), count, seed))
    return [Problem._of(family.alone(draw), problem._translator) for draw in draws]


def papers(
    problem: ProblemSource,
    folder: str | os.PathLike[str],
    *,
    count: int | None = None,
    class_list: str | os.PathLike[str] | None = None,
    seed: int | None = None,
    formats: Sequence[str] = (),
    editions: Sequence[str] = (),
    tolerance: float = TOLERANCE,
    add: bool = False,
    force: bool = False,
    hand_in: bool = False,
    given: Mapping[Any, Any] | None = None,
    language: str | None = None,
    digits: int | None = None,
    paper: str = "a4",
    templates: str | os.PathLike[str] | None = None,
    progress: Progress | None = None,
    **header: str,
) -> Papers:
    """Draw a different paper for each student from a problem or an exam, and write them with their key.

    The keywords are the options of `derive variants`; the formats "moodle" and "qti" export a quiz, and
    "practice" a page for students.
    `progress(stage, done, total)` is called after each item. If it raises, the folder is left as it was.

    >>> exam = derive.papers("siphon", "exam", count=2, seed=7, formats=["html", "qti"], course="Fluids 101")
    >>> sorted(name for name in exam.files if name.startswith(("statement", "qti")))
    ['qti.zip', 'statement/001.html', 'statement/002.html']
    """
    unnumbered = count is None and not class_list
    if unnumbered and "practice" not in formats:
        raise Refusal("say how many papers with -n (count), or for whom with --class (class_list).")
    if add and force:
        raise Refusal("--add keeps the papers and --force replaces them: choose one.")
    students = read_class(os.fspath(class_list)) if class_list else []
    if count is not None and (count := _count(count)) < len(students):
        raise Refusal(f"the class has {len(students)} students, more than -n {count}. Leave -n out.")
    exam = exam_of(problem, given, language, digits, to_draw=True)
    if unnumbered:
        sizes = [family.size for family in exam.problems.values() if family.size > 1]
        count = min([_TO_PRACTISE, *sizes]) if sizes else 1
    order = Order(
        exam=replace(exam, header=exam.header.overridden(**header)),
        folder=Path(folder),
        count=count or 0,
        students=students,
        seed=None if seed is None else _seed(seed),
        formats=_chosen("format", formats, FORMATS) or ["md"],
        editions=_chosen("edition", editions, EDITIONS) or ["statement", "solution"],
        setup=PageSetup.checked(paper, templates),
        tolerance=Rules(tolerance).tolerance,
        add=add,
        force=force,
        hand_in=hand_in,
    )
    return publish(order, progress)


def _count(count: int) -> int:
    return from_python(count).integer("count", 1, MOST_VARIANTS)


def _seed(seed: int) -> int:
    return from_python(seed).integer("seed", 0, MOST_SEED)


def _chosen(what: str, words: Sequence[str], known: Sequence[str]) -> list[str]:
    chosen = list(dict.fromkeys([words] if isinstance(words, str) else words))
    for word in chosen:
        check_choice(what, word, known)
    return chosen
