"""Check: a derivation, and the verdict on each of its lines."""

from __future__ import annotations

from functools import partial

from flask import Blueprint, request

from derive._api.workbench.copies import check_work
from derive._api.workbench.serving import DOCUMENT_BYTES
from derive._web.bench import bench
from derive._web.pages import page, words

routes = Blueprint("check", __name__, url_prefix="/check")


@routes.get("")
def form() -> str:
    bench().slow.start()
    return page("check", megabytes=DOCUMENT_BYTES // 10**6)


@routes.post("")
def verdicts() -> dict[str, str]:
    """A file is checked in place of the text."""
    upload, choice = request.files.get("file"), request.form.get("problem")
    work = upload.read(DOCUMENT_BYTES + 1) if upload else request.form["text"]
    name = (upload.filename or "") if upload else ""
    problem = bench().problem_file(choice) if choice else None
    copy = bench().slow.run(partial(check_work, work, name, problem, words().language))
    return {"html": page("verdicts", copy=copy)}


@routes.post("/stop")
def stop() -> dict[str, str]:
    bench().slow.stop()
    return {}
