"""A sheet as a PDF, through Typst."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path

from derive._documents.templating import fill_template, template_place
from derive._errors import Refusal
from derive._figures.extra import require_extra
from derive._figures.typst_engine import TypstFailure, typeset, unprintable
from derive._files import read_bytes
from derive._tex.typst import PREAMBLE

_TEMPLATE = "sheet.typ.j2"
_PICTURES = (".png", ".jpg", ".jpeg", ".svg")


def pdf_file(
    folder: Path | None, context: Mapping[str, object], pictures: Mapping[str, bytes]
) -> tuple[bytes, list[str]]:
    """The file, and warnings for the teacher."""
    source = PREAMBLE + fill_template(_TEMPLATE, folder, context)
    files = {**_own_pictures(folder), **pictures}
    require_extra("typst", "write PDF")
    missing = unprintable(source)
    for sign in missing:
        source = source.replace(sign, f"[U+{ord(sign):04X}]")
    try:
        content, warnings = typeset(source, files)
    except TypstFailure as failure:
        line = re.search(r"^\s*[0-9]+ │ (.*)", failure.diagnostic, re.M)
        where = f" It stopped at: {line[1].strip()[:120]}" if line else ""
        place = template_place(_TEMPLATE, folder)
        raise Refusal(f"Typst cannot set this page: {failure}.{where}", place) from None
    notes = [f"no font on this machine has {sign}: the PDF shows [U+{ord(sign):04X}]." for sign in missing]
    return content, [*notes, *(f"Typst: {warning}" for warning in warnings)]


def _own_pictures(folder: Path | None) -> dict[str, bytes]:
    """Those beside the teacher's templates, such as a logo, which the PDF's template may cite by name."""
    paths = folder.iterdir() if folder else ()
    return {p.name: read_bytes(p) for p in paths if p.suffix.lower() in _PICTURES and p.is_file()}
