"""Typst, which sets pages, draws figures and converts pictures."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Literal, cast

from derive._tex.typst import string

if TYPE_CHECKING:
    import typst

_UNCOMMON = re.compile("[^\0-\u017f\u0391-\u03c9\u2009\u2013\u2014\u2019\u2026\u202f]")


class TypstFailure(Exception):
    def __init__(self, message: str, diagnostic: str) -> None:
        super().__init__(message)
        self.diagnostic = diagnostic


@cache
def _fonts() -> typst.Fonts:
    """Typst's own, then the machine's for the signs that those lack."""
    import typst

    return typst.Fonts()


def typeset(
    source: str, files: Mapping[str, bytes], form: str = "pdf", archival: bool = False
) -> tuple[bytes, list[str]]:
    """The result and Typst's warnings. The source can read `files`, and nothing else on the machine."""
    import typst

    with tempfile.TemporaryDirectory(prefix="derive-") as folder:
        root = Path(folder)
        for name, content in {**files, "sheet.typ": source.encode()}.items():
            (root / name).write_bytes(content)
        try:
            compiler = typst.Compiler(root / "sheet.typ", root=root, font_paths=_fonts())
            result, warnings = compiler.compile_with_warnings(
                format=cast(Literal["pdf", "svg", "png"], form),
                ppi=250,
                pdf_standards=["a-2b"] if archival else [],
            )
        except typst.TypstError as error:
            raise TypstFailure(error.message, error.diagnostic) from None
    assert isinstance(result, bytes)
    return result, [warning.message for warning in warnings]


def query_metadata(source: str) -> str:
    """The JSON of the one `metadata` in a source that reads no file."""
    import typst

    return typst.Compiler(source.encode(), font_paths=_fonts()).query("metadata", field="value", one=True)


def unprintable(text: str) -> list[str]:
    """Its signs that no font has."""
    return [sign for sign in dict.fromkeys(_UNCOMMON.findall(text)) if not _has_glyph(sign)]


@cache
def _has_glyph(sign: str) -> bool:
    """Typst draws an empty box without a word, except in an archival PDF."""
    try:
        typeset(f"#{string('a' + sign)}", {}, archival=True)
    except TypstFailure:
        return False
    return True
