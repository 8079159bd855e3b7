"""Worked solutions from unsolved equations. The names in `__all__` are the whole public interface."""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from derive._errors import Refusal
from derive._version import __version__ as __version__

if TYPE_CHECKING:
    from derive._api.answers import Answer
    from derive._api.catalogue import Example, catalogue, new, templates
    from derive._api.checking import Report, check
    from derive._api.exams import papers, variants
    from derive._api.library import Laws, laws
    from derive._api.marking import Gradebook, mark
    from derive._api.problems import Problem, Question, load
    from derive._api.solutions import Solution, solve
    from derive._documents.handout import Document
    from derive._exams.publishing import Papers

__all__ = [
    "Answer", "Document", "Example", "Gradebook", "Laws", "Papers", "Problem", "Question", "Refusal", "Report",
    "Solution", "catalogue", "check", "laws", "load", "mark", "new", "papers", "solve", "templates", "variants",
]  # fmt: skip

# Each is imported on first use, so that `derive --help` does not wait for the engine.
_HOMES = {
    "_api.answers": ("Answer",),
    "_api.catalogue": ("Example", "catalogue", "new", "templates"),
    "_api.checking": ("Report", "check"),
    "_api.exams": ("papers", "variants"),
    "_api.library": ("Laws", "laws"),
    "_api.marking": ("Gradebook", "mark"),
    "_api.problems": ("Problem", "Question", "load"),
    "_api.solutions": ("Solution", "solve"),
    "_documents.handout": ("Document",),
    "_exams.publishing": ("Papers",),
}


def __getattr__(name: str) -> Any:
    for home, names in _HOMES.items():
        if name in names:
            return getattr(importlib.import_module(f"derive.{home}"), name)
    raise AttributeError(f"module 'derive' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
