"""From results and refusals to responses, in the language of the reader."""

from __future__ import annotations

import io
import os
import zipfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from flask import current_app, jsonify, request, send_file, url_for
from werkzeug import Response
from werkzeug.exceptions import HTTPException

from derive import Refusal
from derive._api.workbench.serving import TEMPLATES, Wording, fill_template, page_wording
from derive._web.bench import bench
from derive._web.guard import UPLOAD_BYTES
from derive._web.worker import Stopped

LANGUAGES = sorted(path.stem for path in TEMPLATES.glob("web/languages/*.yaml"))
LANGUAGE_COOKIE = "derive-language"


def words() -> Wording:
    chosen = request.cookies.get(LANGUAGE_COOKIE)
    liked = request.accept_languages.best_match(LANGUAGES) or "en"
    return page_wording("web", chosen if chosen in LANGUAGES else liked)


def page(template: str, /, **context: object) -> str:
    say = words()
    shared = {
        "say": say,
        "number": lambda value: f"{round(value, 2):g}".replace(".", say.decimal_mark),
        "url": url_for,
        "bench": bench(),
        "section": request.blueprint,
        "languages": {language: page_wording("web", language)("language") for language in LANGUAGES},
        "upload_megabytes": UPLOAD_BYTES // 10**6,
    }
    return fill_template(f"web/{template}.html.j2", None, shared | context)


def attachment(name: str, content: bytes | Mapping[str, bytes]) -> Response:
    """Several files, by their paths, make a zip."""
    if isinstance(content, bytes):
        return send_file(io.BytesIO(content), "application/octet-stream", True, name)
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for path, data in content.items():
            archive.writestr(path, data)
    return attachment(f"{name}.zip", packed.getvalue())


def error_data(error: Exception) -> dict[str, Any]:
    """`file` is as the page names it."""
    say = words()
    if isinstance(error, Refusal):
        inside = f"{bench().folder.root}{os.sep}"
        file = error.file.removeprefix(inside).rpartition(": --set ")[2]  # or the datum that was changed
        file = Path(file).name if os.path.isabs(file) else file.replace(os.sep, "/")
        return {"message": error.message.replace(inside, ""), "file": file, "line": error.line}
    if isinstance(error, Stopped):
        return {"message": say("error.stopped"), "stopped": True}
    if isinstance(error, HTTPException):
        key = f"error.{error.code}"
        return {"message": say(key if key in say else "error.400", megabytes=UPLOAD_BYTES // 10**6)}
    current_app.logger.error("derive failed", exc_info=error)
    return {"message": say("error.crash")}


def error_response(error: Exception) -> tuple[Response | str, int]:
    """A page for a link that was followed, and data for a script."""
    known = 422 if isinstance(error, Refusal | Stopped) else 500
    status = (error.code or 500) if isinstance(error, HTTPException) else known
    if request.accept_mimetypes.best == "application/json":
        return jsonify(error_data(error)), status
    if status == 403:  # nothing of the folder may be shown
        return Response(error_data(error)["message"], mimetype="text/plain"), status
    return page("refused", error=error_data(error)), status
