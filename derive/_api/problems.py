"""`derive.Problem`, `derive.Question` and `derive.load`; and what the other calls take for a problem."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from derive._exams.exam import Exam, load_exam, lone_problem, read_exam
from derive._exams.variants.family import Family, check_variations
from derive._limits import MOST_DIGITS
from derive._problem.from_python import Translator
from derive._problem.model import Model
from derive._problem.reader import load_model, read_model
from derive._yaml import from_python

if TYPE_CHECKING:
    import pint


class Question:
    """`find` maps symbols to units, or lists them. Other keywords are those of a question in a problem file.

    >>> asked = derive.Question({"S": "cm^2"}, ask="Find the area.", points=2)
    >>> derive.solve(derive.Problem(given={"a": "3 cm"}, equations=["S = a^2"], questions=[asked]))["S"].name
    'S'
    """

    def __init__(
        self, find: Any = None, *, ask: str | None = None, points: float | None = None, **keys: Any
    ) -> None:
        self._keys = {
            key: v for key, v in {"find": find, "ask": ask, "points": points, **keys}.items() if v is not None
        }


class Problem:
    """A problem, checked as it is made. Other keywords are those of a problem file: title, assume, language...

    >>> tile = derive.Problem(given={"a": "3 cm"}, equations=["S = a^2"], questions=[derive.Question(["S"])])
    >>> print(tile.given["a"])
    3.0 centimeter
    """

    _model: Model

    def __init__(
        self,
        *,
        equations: Iterable[Any],
        questions: Iterable[Question],
        given: Mapping[Any, Any] | None = None,
        **keys: Any,
    ) -> None:
        self._translator = translator = Translator()
        asked = [question._keys if isinstance(question, Question) else question for question in questions]
        stated = [equations] if isinstance(equations, str) else list(equations)
        keys = {"given": given or {}, "equations": stated, **keys, "questions": asked}
        data = translator.problem(keys).mapping("a problem")["given"]  # every symbol is met, with its sign
        own = keys.get("assume", [])
        keys["assume"] = [
            *(own if isinstance(own, list | tuple) else [own]),
            *translator.signs(data.mapping("given")),
        ]
        self._model = read_model(translator.problem(keys), Path())
        check_variations(self._model)

    @classmethod
    def _of(cls, model: Model, translator: Translator | None = None) -> Problem:
        problem = cls.__new__(cls)
        problem._model, problem._translator = model, translator or Translator()
        return problem

    @property
    def given(self) -> Mapping[str, pint.Quantity[float] | None]:
        """Each datum by its name, in its own unit; None for a literal one."""
        data = self._model.given.items()
        return {
            name: None if own.number is None else own.unit.quantity(float(own.number)) for name, own in data
        }

    def __repr__(self) -> str:
        return f"<Problem {self._model.title.text!r}: {len(self._model.questions)} question(s)>"


def load(path: str | os.PathLike[str]) -> Problem:
    """The problem in a file, or the bundled problem of that name.

    >>> "g" in derive.load("siphon").given
    True
    """
    model = load_model(Path(path))
    check_variations(model)
    return Problem._of(model)


ProblemSource = Problem | str | os.PathLike[str]  # a file, or the name of a bundled problem or exam


def exam_of(
    source: ProblemSource,
    given: Mapping[Any, Any] | None = None,
    language: str | None = None,
    digits: int | None = None,
    to_draw: bool = False,
) -> Exam:
    """A problem is an exam of one. Papers are drawn from its source, so `to_draw` writes the changes there."""
    translator = source._translator if isinstance(source, Problem) else Translator()
    settings = {translator.text(name): translator.text(value) for name, value in (given or {}).items()}
    digits = None if digits is None else from_python(digits).integer("digits", 1, MOST_DIGITS)
    if not isinstance(source, Problem):
        return load_exam(os.fspath(source), language, settings, digits)
    model = source._model
    if to_draw:
        return read_exam(model.source, model.folder, language, settings, digits)
    if settings or language or digits:
        model = read_model(model.source, model.folder, language, settings, digits)
    return lone_problem(Family.of(model))
