"""The kinds of file, told by their first bytes, and the reader of each."""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from derive import _limits
from derive._check.sources import latex, markdown, notebook
from derive._check.sources.signs import plain_letters
from derive._check.sources.transcript import Saved, Transcript, refuse_past
from derive._errors import Place, Refusal
from derive._files import clean, decode, read_bytes, read_in_time


class Format(NamedTuple):
    """`reader` is the module that reads it, imported on use. Without one, `refusal` says what to do."""

    signature: bytes
    reader: str = ""
    refusal: str = ""


_BINARY = (
    Format(rb"\s*(?:\xef\xbb\xbf)?%PDF-\d", "pdf"),
    Format(
        rb"PK\x03\x04.{26}mimetypeapplication/vnd\.oasis",
        refusal="this is an OpenDocument file. Save it as .docx.",
    ),
    Format(rb"PK\x03\x04", "word"),
    Format(
        rb"\xd0\xcf\x11\xe0|\{\\rtf\d",
        refusal="this document is in an old format, or has a password. Save it as .docx.",
    ),
    Format(
        rb"\xff\xd8\xff|\x89PNG|GIF8[79]a|II\*\0|MM\0\*|RIFF.{4}WEBP|\0.{3}ftyp(?:hei|mif|avif)",
        refusal="this is a photograph or a scan, which is not read. Type the work.",
    ),
)  # fmt: skip


def read_work(path: str | os.PathLike[str]) -> Transcript:
    """Refuses a file of which nothing can be read; `is_whole` tells whether all of it could."""
    return _transcript(Saved(read_bytes(path, _limits.DOCUMENT_BYTES), str(path), Path(path).parent))


def transcribe(work: str | bytes, name: str = "") -> Transcript:
    """The same for a text or a file's content, which can bring in no other file."""
    if isinstance(work, str):
        return read_in_time(partial(_of_text, clean(work), name, None), name)
    return _transcript(Saved(work, name))


def _transcript(saved: Saved) -> Transcript:
    refuse_past(_limits.DOCUMENT_BYTES, len(saved.data), saved.name)
    kind = next((kind for kind in _BINARY if re.match(kind.signature, saved.data[:1024], re.S)), None)
    if kind is None:
        text = decode(saved.data, saved.name)
        return read_in_time(partial(_of_text, text, saved.name, saved.folder), saved.name)
    if kind.refusal:
        raise Refusal(kind.refusal, Place(saved.name))
    read: Callable[[Saved], Transcript] = import_module(f"{__package__}.{kind.reader}").read
    return read_in_time(partial(read, saved), saved.name)


def _of_text(text: str, name: str, folder: Path | None) -> Transcript:
    if notebook.is_notebook(text, name):
        return notebook.read(text, name)
    refuse_past(_limits.FILE_BYTES, len(text), name)
    text = plain_letters(text)
    return latex.read(text, name, folder) if latex.is_latex(text, name) else markdown.read(text, name)
