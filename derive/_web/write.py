"""Write: the editor, and the sheet that follows it."""

from __future__ import annotations

import json
from functools import partial
from typing import Any

from flask import Blueprint, abort, request
from werkzeug import Response

from derive._api.choices import EDITIONS, FORMATS
from derive._api.workbench import drafts
from derive._api.workbench.serving import FILE_BYTES
from derive._api.workbench.vocabulary import law_cards, vocabulary
from derive._web.bench import bench, starter_text
from derive._web.folder import Conflict, Opened
from derive._web.guard import sheet_response
from derive._web.pages import attachment, page, words

routes = Blueprint("write", __name__, url_prefix="/write")

_FEATURED = ("siphon", "curved-dam", "cooling-ball", "insulated-wall", "coil-switch-on", "block-and-pulley")
_GIVEN = "given."  # before the name of a datum, in the form


@routes.get("")
def editor() -> str:
    """An example or a new problem has a name that it would be saved under, and no stamp."""
    folder, examples, asked = bench().folder, bench().examples, request.args
    if "file" in asked:
        name, opened = asked["file"], folder.open(asked["file"])
    elif "example" in asked:
        example = examples.get(asked["example"]) or abort(404)
        name, opened = example.path.name, Opened(example.path.read_text("utf-8"), "")
    elif "new" in asked:
        name, opened = words()("write.new_name"), Opened(starter_text(words().language), "")
    else:
        return page("welcome", featured=[examples[name] for name in _FEATURED])
    name = folder.name_of(folder.problem(name))
    return page("write", name=name, opened=opened, editions=EDITIONS, formats=FORMATS)


@routes.get("/frame")
def frame() -> Response:
    return sheet_response("<!DOCTYPE html><html><head></head><body></body></html>")


@routes.post("/preview")
def preview() -> dict[str, Any]:
    painted = "painted" in request.args
    worker = bench().slow if painted else bench().quick
    return worker.run(partial(drafts.preview, _draft(), painted))._asdict()


@routes.post("/stop")
def stop() -> dict[str, Any]:
    bench().quick.stop()
    return {}


@routes.post("/download")
def download() -> Response:
    draft, form = _draft(), request.form["format"]
    document = bench().slow.run(partial(drafts.document, draft, form))
    stem = draft.path.stem + f"-{draft.edition}" * (draft.edition != EDITIONS[0])
    name, content = f"{stem}.{form}", document.content
    response = (
        attachment(stem, {name: content, **document.files}) if document.files else attachment(name, content)
    )
    response.headers["Derive-Warnings"] = json.dumps(document.warnings)
    return response


@routes.post("/save")
def save() -> tuple[dict[str, str], int]:
    folder, name = bench().folder, request.form["name"]
    try:
        stamp = folder.save(name, _text(), request.form["stamp"])
    except Conflict as conflict:
        return {"stamp": conflict.stamp}, 409
    return {"stamp": stamp, "name": folder.name_of(folder.problem(name))}, 200


@routes.get("/vocabulary")
def completions() -> dict[str, Any]:
    return bench().slow.run(partial(vocabulary, words().language))


@routes.get("/laws")
def laws() -> dict[str, str]:
    return {"html": page("laws", laws=bench().slow.run(partial(law_cards, words().language)))}


def _text() -> str:
    text = request.form["text"].replace("\r\n", "\n")  # as a form sends its lines
    return text if len(text) <= FILE_BYTES else abort(413)


def _draft() -> drafts.Draft:
    form = request.form
    given = {
        key.removeprefix(_GIVEN): text
        for key, text in form.items()
        if key.startswith(_GIVEN) and text.strip()
    }
    return drafts.Draft(
        _text(), bench().folder.problem(form["name"]), given, form.get("edition", EDITIONS[0])
    )
