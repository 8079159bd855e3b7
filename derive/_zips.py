"""The entries of a zip, be it a class's work, a Word file or a workbook. No size that it declares is trusted."""

from __future__ import annotations

import zipfile
import zlib
from typing import IO

from derive import _limits
from derive._errors import Place, Refusal

# What zipfile raises on a damaged archive. A Refusal is a ValueError too: let it through first.
DAMAGED = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError, LookupError)


def opened(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> IO[bytes]:
    """Read it by a size at a time. It ends at the size that the entry declares."""
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise zipfile.BadZipFile  # zipfile unpacks the other methods with no bound on memory
    return archive.open(entry)


def undated_entry(name: str) -> zipfile.ZipInfo:
    """To write, so that the same content gives the same bytes."""
    entry = zipfile.ZipInfo(name)
    entry.compress_type, entry.external_attr = zipfile.ZIP_DEFLATED, 0o644 << 16
    return entry


class OfficeParts:
    """The entries of an Office file. All that are read count towards the same limits."""

    def __init__(self, archive: zipfile.ZipFile, most_bytes: int, place: Place) -> None:
        self._archive, self._most_bytes, self._place = archive, most_bytes, place
        self._bytes = self._tags = 0
        self.names = dict.fromkeys(archive.namelist())

    def read(self, name: str) -> bytes:
        entry = self._archive.getinfo(name)
        self._bytes += entry.file_size
        if self._bytes > self._most_bytes:
            raise self._too_large(f"{self._most_bytes // 10**6} MB")
        with opened(self._archive, entry) as file:
            data = file.read(entry.file_size)
        self._tags += data.count(b"<")
        if self._tags > _limits.XML_TAGS:
            raise self._too_large(f"{_limits.XML_TAGS:,} XML tags")
        if b"<!DOCTYPE" in data.replace(b"\0", b""):  # in UTF-16 too
            raise Refusal("it declares XML entities, which Office never does. Save it again.", self._place)
        return data

    def _too_large(self, limit: str) -> Refusal:
        return Refusal(f"unzipped, it is over the limit of {limit}. Save only the part needed.", self._place)
