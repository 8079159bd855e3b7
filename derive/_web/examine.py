"""Examine: draw the papers, look through them, and download them."""

from __future__ import annotations

from functools import partial
from itertools import count
from pathlib import Path
from typing import Any

from flask import Blueprint, abort, request
from werkzeug import Response

from derive import Refusal
from derive._api.choices import EDITIONS, HEADER_FIELDS
from derive._api.exams import DEFAULT_SEED, FORMATS, MOST_VARIANTS
from derive._api.workbench import exams
from derive._web.bench import bench
from derive._web.guard import sheet_response
from derive._web.jobs import start_job
from derive._web.pages import attachment, page, words

routes = Blueprint("examine", __name__, url_prefix="/examine")

_ALWAYS = ("html", "json")  # the pages that are looked through, and the manifest


def exam_folder() -> Path:
    """Of the exam that the request names."""
    folder = bench().folder.subfolder(request.values["exam"])
    return folder if (folder / exams.MANIFEST).is_file() else abort(404)


@routes.get("")
def form() -> str:
    names = (words()("examine.new_name", number=number) for number in count(1))
    return page(
        "examine",
        name=next(name for name in names if not (bench().folder.root / name).exists()),
        formats=[form for form in FORMATS if form not in _ALWAYS],
        header=HEADER_FIELDS,
        seed=DEFAULT_SEED,
        most=MOST_VARIANTS,
    )


@routes.post("/draw")
def draw() -> dict[str, Any]:
    form, say, students = request.form, words(), request.files.get("class")
    problems = list(map(bench().problem_file, form.getlist("problem")))
    folder = bench().folder.subfolder(form["exam"])
    if not problems:
        raise Refusal(say("examine.no_problem"))
    if not students and not form.get("count"):
        raise Refusal(say("examine.nobody"))
    if (folder / exams.MANIFEST).exists() and "add" not in form:
        raise Refusal(say("examine.taken", name=form["exam"]))
    options = {
        "count": form.get("count") or None,
        "class_list": bench().save_upload(students) if students else None,
        "seed": form.get("seed") or None,
        "formats": [_ALWAYS[0], *form.getlist("format")],
        "add": "add" in form,
        "hand_in": "hand_in" in form,
        **{field: form.get(field, "") for field in HEADER_FIELDS},
    }
    return start_job(folder, partial(exams.draw, problems, folder, **options), "examine.papers")


@routes.get("/papers")
def papers() -> str:
    folder = exam_folder()
    name, last = bench().folder.name_of(folder), bench().job
    return page(
        "papers",
        name=name,
        exam=bench().slow.run(partial(exams.overview, folder)),
        warnings=last.warnings if last.exam == name else (),
    )


@routes.get("/paper")
def paper() -> Response:
    edition = request.args["edition"] if request.args["edition"] in EDITIONS else abort(404)
    task = partial(exams.paper_page, exam_folder(), request.args["code"], edition)
    return sheet_response(bench().slow.run(task))


@routes.get("/download")
def download() -> Response:
    """A file of an exam, or one of its folders as a zip."""
    folder = exam_folder()
    path = bench().folder.path(f"{bench().folder.name_of(folder)}/{request.args['file']}")
    if not path.is_relative_to(folder) or not (path.is_file() or path.is_dir()):
        abort(404)
    if path.is_file():
        return attachment(path.name, path.read_bytes())
    files = sorted(filter(Path.is_file, path.rglob("*")))
    return attachment(path.name, {own.relative_to(path.parent).as_posix(): own.read_bytes() for own in files})
