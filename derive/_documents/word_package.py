"""The zip that is a Word file: its parts, its pictures, and what ties them together."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Mapping
from pathlib import Path
from xml.etree import ElementTree

from derive._documents.templating import fill_template, template_place
from derive._errors import Refusal
from derive._zips import undated_entry

_TEMPLATED_PARTS = ("document", "styles", "footer")
_SCHEMAS = "http://schemas.openxmlformats.org"
_RELATION = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml"
# Without it, Word opens the file as one from 2007.
_SETTINGS = (
    f'<w:settings xmlns:w="{_SCHEMAS}/wordprocessingml/2006/main"><w:compat><w:compatSetting '
    'w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat></w:settings>'
)


def word_file(folder: Path | None, context: Mapping[str, object], pictures: Mapping[str, bytes]) -> bytes:
    """A picture's name is also the id by which the document cites it."""
    parts = {name: _part(name, folder, context) for name in _TEMPLATED_PARTS} | {"settings": _SETTINGS}
    endings = {
        "rels": "application/vnd.openxmlformats-package.relationships+xml",
        "png": "image/png",
        "jpg": "image/jpeg",
    }
    types = [f'<Default Extension="{ending}" ContentType="{kind}"/>' for ending, kind in endings.items()]
    types += [
        f'<Override PartName="/word/{name}.xml" ContentType="{_TYPE}.{name}{".main" * (name == "document")}+xml"/>'
        for name in parts
    ]
    linked = {name: (name, f"{name}.xml") for name in parts if name != "document"}
    entries: dict[str, str | bytes] = {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">{"".join(types)}</Types>',
        "_rels/.rels": _relations({"document": ("officeDocument", "word/document.xml")}),
        "word/_rels/document.xml.rels": _relations(
            linked | {name: ("image", f"media/{name}") for name in pictures}
        ),
        **{f"word/{name}.xml": xml for name, xml in parts.items()},
        **{f"word/media/{name}": content for name, content in pictures.items()},
    }
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in entries.items():
            archive.writestr(undated_entry(name), content)
    return buffer.getvalue()


def _part(name: str, folder: Path | None, context: Mapping[str, object]) -> str:
    template = f"docx/{name}.xml.j2"
    xml = fill_template(template, folder, context)
    try:
        ElementTree.fromstring(xml)
    except ElementTree.ParseError as error:
        raise Refusal(
            f"this template writes broken XML: {error}.", template_place(template, folder)
        ) from None
    return xml


def _relations(targets: Mapping[str, tuple[str, str]]) -> str:
    links = (
        f'<Relationship Id="{key}" Type="{_RELATION}/{kind}" Target="{to}"/>'
        for key, (kind, to) in targets.items()
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{"".join(links)}</Relationships>'
