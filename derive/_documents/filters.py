"""How each kind of template keeps text as text: Jinja's settings, and the filters that it is given."""

from __future__ import annotations

import importlib
import json
import re
from base64 import b64encode
from collections.abc import Callable
from typing import Any

from markupsafe import Markup

from derive._documents.markdown import table_cell

Filters = dict[str, Callable[..., object]]

# The `FILTERS` of each turn Markdown and math into its format. A job imports only the one that it writes.
_CONVERTERS = {"tex": "latex", "html": "html", "typ": "typst", "xml": "word"}


class _Typeset(str):
    """Markdown that is already safe."""


def escaping(group: str, ending: str) -> tuple[dict[str, Any], Filters]:
    """For the templates of the subfolder `group` that write files with this ending."""
    match group, ending:
        case "exams", "xml":
            return {"autoescape": True}, {"base64": lambda content: b64encode(content).decode()}
        case "exams", "md":  # mostly the students' own text, so all is escaped unless `typeset`
            from derive._sheet.prose import escape

            settings = {"finalize": lambda text: text if isinstance(text, _Typeset) else escape(str(text))}
            return settings, {"typeset": lambda markdown: _Typeset(table_cell(markdown))}
        case "web" | "practice", "html":  # all is escaped, but what the converters have made
            filters: Filters = {name: _as_markup(convert) for name, convert in _converters("html").items()}
            return {"autoescape": True}, filters | {"json": _script_json}
        case "laws", _:
            return {}, {"cell": lambda text: table_cell(" ".join(text.split()))}
        case _, "md":
            return {}, {"cell": table_cell}
        case _, "json":
            return {}, {"json": lambda data: json.dumps(data, ensure_ascii=False, indent=2)}
    return {}, _converters(ending)


def _converters(ending: str) -> Filters:
    filters: Filters = importlib.import_module(f"derive._documents.{_CONVERTERS[ending]}").FILTERS
    return filters


def _as_markup(convert: Callable[..., object]) -> Callable[[str], Markup]:
    return lambda source: Markup(convert(source))


def _script_json(data: object) -> Markup:
    """JSON for a script element, which no text in it can end."""
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
    return Markup(re.sub("<(?=!|/?script)", r"\\u003c", text, flags=re.I))
