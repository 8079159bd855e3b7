"""The words that an editor can offer: keys from the schema, and laws, functions and units from their tables."""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import Any, NamedTuple

from derive._bundle import SCHEMA
from derive._documents.law_pages import LawPage
from derive._math.functions import FUNCTIONS
from derive._math.units import read_unit
from derive._math.units.vocabulary import unit_names
from derive._problem.laws import library, translated


class LawCard(NamedTuple):
    key: str
    title: str
    latex: str  # none for a law that chooses among cases
    symbols: list[tuple[str, str, str]]  # its name, its unit, and what it is
    call: str  # as an item of `equations`


def vocabulary(language: str) -> dict[str, Any]:
    """`keys` are by the key that they stand under; the empty one is the top of the file."""
    laws, schema = library(), json.loads(SCHEMA.read_bytes())
    return {
        "keys": {
            under: {key: _about(own, language) for key, own in keys.items()}
            for under, keys in _keys("", schema, schema["$defs"], frozenset())
        },
        "laws": {key: law.phrase("name", language) for key, law in laws.laws.items()},
        "constants": {key: translated(own.fields.get("name"), language) for key, own in laws.tables.items()},
        "functions": dict.fromkeys(FUNCTIONS, ""),
        "units": _units(language),
    }


def _about(schema: dict[str, Any], language: str) -> str:
    """The schema is in English alone."""
    return str(schema.get("description", "")) if language == "en" else ""


def _keys(
    under: str, schema: dict[str, Any], definitions: dict[str, Any], entered: frozenset[str]
) -> Iterator[tuple[str, dict[str, Any]]]:
    """Names that the author chooses, as those of the data, are a level called `given.*`."""
    if (name := schema.get("$ref", "").rpartition("/")[2]) and name not in entered:
        yield from _keys(under, definitions[name], definitions, entered | {name})
    if "items" in schema:
        yield from _keys(under, schema["items"], definitions, entered)
    if isinstance(schema.get("additionalProperties"), dict):
        yield from _keys(f"{under}.*", schema["additionalProperties"], definitions, entered)
    if "properties" in schema:
        yield under, schema["properties"]
        for key, inner in schema["properties"].items():
            yield from _keys(key, inner, definitions, entered)


def _units(language: str) -> dict[str, str]:
    """Those that have a name, by symbol, and the compound ones of the library's laws."""
    named = {symbol: name for name, symbol in reversed(unit_names(language).items())}
    used = (symbol.unit for law in library().laws.values() for symbol in law.symbols.values())
    compound = {unit.text: "" for unit in used if unit.factors}
    return {text: about for text, about in (compound | named).items() if not read_unit(text, True).doubtful}


def law_cards(language: str) -> list[LawCard]:
    cards = []
    for key, law in library().laws.items():
        page = LawPage(law, language)
        two_points = any(name.endswith("_1") and f"{name[:-1]}2" in law.symbols for name in law.symbols)
        cards.append(
            LawCard(
                key,
                page.phrase("name"),
                page.latex if page.equation else "",
                [(row.name, row.unit, row.about) for row in page.symbols],
                f"{{law: {key}{', between: [1, 2]' * two_points}}}",
            )
        )
    return cards
