"""The XML parts of a Word file, read within limits."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from derive import _limits
from derive._check.sources.transcript import Saved
from derive._errors import Place, Refusal
from derive._zips import DAMAGED, OfficeParts


class Archive:
    """Elements and attributes go by their local names, and those of Office Math start with `m:`."""

    def __init__(self, saved: Saved) -> None:
        self._place = Place(saved.name)
        with self._refusing_damage():
            self._parts = OfficeParts(
                zipfile.ZipFile(io.BytesIO(saved.data)), _limits.WORD_XML_BYTES, self._place
            )
        self.names = self._parts.names

    def document(self) -> Element:
        targets = (
            link.get("Target", "")
            for link in self.part("_rels/.rels")
            if link.get("Type", "").endswith("/officeDocument")
        )
        body = self.part(next(targets, "word/document.xml").lstrip("/")).find("body")
        if body is None:
            raise Refusal(
                "this archive is not a Word document. Unpack it, or save the work as .docx.", self._place
            )
        return body

    def part(self, name: str) -> Element:
        """Empty if there is none of that name."""
        with self._refusing_damage():
            return self._parsed(self._parts.read(name)) if name in self.names else Element("")

    @contextmanager
    def _refusing_damage(self) -> Iterator[None]:
        try:
            yield
        except Refusal:
            raise
        except (*DAMAGED, expat.ExpatError):
            raise Refusal("this Word file is damaged. Open it and save it again.", self._place) from None

    def _parsed(self, xml: bytes) -> Element:
        builder, parser, depth = TreeBuilder(), expat.ParserCreate(namespace_separator=" "), 0

        def start(tag: str, attributes: dict[str, str]) -> None:
            nonlocal depth
            depth += 1
            if depth > _limits.XML_NESTING:
                raise Refusal(f"its parts are nested more than {_limits.XML_NESTING} deep.", self._place)
            builder.start(_local(tag), {key.rpartition(" ")[2]: value for key, value in attributes.items()})

        def end(tag: str) -> None:
            nonlocal depth
            depth -= 1
            builder.end(_local(tag))

        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler = builder.data
        parser.Parse(xml, True)
        return builder.close()


def _local(tag: str) -> str:
    namespace, _, name = tag.rpartition(" ")
    return f"m:{name}" if namespace.endswith("/math") else name


def child(element: Element | None, *path: str) -> Element | None:
    for tag in path:
        element = next((each for each in element if each.tag == tag), None) if element is not None else None
    return element


def value(element: Element | None, *path: str, default: str = "") -> str:
    found = child(element, *path)
    return default if found is None else found.get("val", default)


def is_on(element: Element | None, *path: str) -> bool:
    return child(element, *path) is not None and value(element, *path) not in ("0", "false", "off")
