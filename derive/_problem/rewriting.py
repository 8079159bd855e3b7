"""A model with some of its parts replaced, wherever they stand."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import fields, is_dataclass, replace
from typing import Any

from derive._problem.model import Model


def rewritten(model: Model, change: Callable[[Any], Any]) -> Model:
    """`change` sees each part of the model, outermost first, and returns another, or None to be shown its parts.

    A statement that several questions share is still shared afterwards.
    """
    done: dict[int, Any] = {}

    def visit(part: Any) -> Any:
        if id(part) not in done:
            changed = change(part)
            done[id(part)] = inside(part) if changed is None else changed
        return done[id(part)]

    def inside(part: Any) -> Any:
        if type(part) is tuple:
            return tuple(map(visit, part))
        if isinstance(part, dict):
            return {key: visit(value) for key, value in part.items()}
        if is_dataclass(part) and not isinstance(part, type) and type(part).__module__ == Model.__module__:
            return replace(part, **{own.name: visit(getattr(part, own.name)) for own in fields(part)})
        return part

    result: Model = inside(model)
    return result
