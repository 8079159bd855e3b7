"""The one factory of Jinja environments. A teacher's own templates come first, and run in the sandbox."""

from __future__ import annotations

import traceback
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FunctionLoader, StrictUndefined, TemplateNotFound, TemplateSyntaxError
from jinja2.exceptions import SecurityError
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment

from derive._budget import OutOfTime, within
from derive._bundle import TEMPLATES
from derive._documents.filters import escaping
from derive._errors import Place, Refusal
from derive._files import read_text

_COMMENTS = {"comment_start_string": "<#", "comment_end_string": "#>"}  # `{#` is Typst's own
_TAGS = {  # braces are LaTeX's own
    "block_start_string": "<%",
    "block_end_string": "%>",
    "variable_start_string": "<<",
    "variable_end_string": ">>",
}
_DELIMITERS: dict[str, dict[str, Any]] = {"tex": _TAGS | _COMMENTS, "typ": _COMMENTS}
_SECONDS = 20
_MOST_REPEATS = 100_000


class _Sandbox(ImmutableSandboxedEnvironment):
    """Also stops the arithmetic that would fill the memory in one step."""

    intercepted_binops = frozenset(("*", "**"))

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        sizes = [len(side) if hasattr(side, "__len__") else abs(side) for side in (left, right)]
        repeats = operator == "*" and any(hasattr(side, "__len__") for side in (left, right))
        if (repeats and sizes[0] * sizes[1] > _MOST_REPEATS) or (operator == "**" and max(sizes) > 1000):
            raise SecurityError(f"the result of {operator} is too large")
        return super().call_binop(context, operator, left, right)


def template_place(name: str, folder: Path | None) -> Place:
    """For a refusal to cite."""
    return Place(str(_path(name, folder)))


def _path(name: str, folder: Path | None) -> Path:
    return folder / name if folder and (folder / name).is_file() else TEMPLATES / name


@cache
def _base(folder: Path | None) -> Environment:
    def stamp(name: str) -> object:
        path = _path(name, folder)
        return path.is_file() and (path, path.stat().st_mtime_ns, path.stat().st_size)

    def load(name: str) -> tuple[str, str, Callable[[], bool]] | None:
        path, seen = _path(name, folder), stamp(name)
        inside = any(path.resolve().is_relative_to(root.resolve()) for root in (folder, TEMPLATES) if root)
        return (read_text(path), str(path), lambda: stamp(name) == seen) if inside and seen else None

    return (_Sandbox if folder else Environment)(
        loader=FunctionLoader(load),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=bool(folder),
    )


@cache
def _environment(group: str, ending: str, folder: Path | None) -> Environment:
    """For the templates of one subfolder that write one format."""
    settings, filters = escaping(group, ending)
    environment = _base(folder).overlay(**settings, **_DELIMITERS.get(ending, {}))
    environment.filters = environment.filters | filters  # an overlay shares those of its base
    return environment


def fill_template(name: str, folder: Path | None, context: Mapping[str, object]) -> str:
    """`name` is such as `sheet.tex.j2`: its ending before `.j2` says what it writes."""

    def fill() -> str:
        group, ending = name.rpartition("/")[0], name.split(".")[-2]
        return _environment(group, ending, folder).get_template(name).render(context)

    if folder is None:
        return fill()
    place = template_place(name, folder)
    try:
        return within(_SECONDS, fill)
    except OutOfTime:
        raise Refusal(f"this template runs for over {_SECONDS} seconds. Look at its loops.", place) from None
    except TemplateSyntaxError as error:
        place = Place(error.filename or place.file, error.lineno)
        raise Refusal(f"this template cannot be read: {(error.message or '').rstrip('.')}.", place) from None
    except Refusal:
        raise
    except Exception as error:  # a teacher's template can raise anything
        frames = [
            frame for frame in traceback.extract_tb(error.__traceback__) if not frame.filename.endswith(".py")
        ]
        place = Place(frames[-1].filename, frames[-1].lineno or 0) if frames else place
        raise Refusal(f"this template fails: {_fault(error)}.", place) from None


def _fault(error: Exception) -> str:
    if isinstance(error, TemplateNotFound):
        return f"{error.name} is not in the folder of templates"
    if isinstance(error, KeyError):
        return f"there is no phrase or key {error}"
    return str(error).rstrip(".") or type(error).__name__
