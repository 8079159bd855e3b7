"""Examine, once the work is handed in: mark it, settle each `?`, and write the gradebook."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from flask import Blueprint, abort, redirect, request, url_for
from werkzeug import Response

from derive import Refusal
from derive._api.marking_rules import TOLERANCE, UNIT_PENALTY
from derive._api.workbench import marks
from derive._api.workbench.review import FOLDER, Review, read_review
from derive._web.bench import bench
from derive._web.examine import exam_folder
from derive._web.jobs import start_job
from derive._web.pages import page, words

routes = Blueprint("review", __name__, url_prefix="/examine")

_SHARES = {"tolerance": TOLERANCE, "unit_penalty": UNIT_PENALTY}  # typed as percentages
_EXPORTS = ("gradebook*", "report.html", "feedback")


@routes.get("/marks")
def gradebook() -> str:
    folder = exam_folder()
    review = read_review(folder)
    return page(
        "marks",
        name=bench().folder.name_of(folder),
        review=review,
        shares=_SHARES | (review.options if review else {}),
        files=[
            path.relative_to(folder).as_posix()
            for pattern in _EXPORTS
            for path in sorted((folder / FOLDER).glob(pattern), reverse=True)
        ],
    )


@routes.post("/mark")
def mark() -> dict[str, Any]:
    folder, upload = exam_folder(), request.files.get("work")
    if not upload:
        raise Refusal(words()("marks.no_work"))
    shares = {name: _number(name) / 100 for name in _SHARES}
    return start_job(
        folder, partial(marks.mark_work, folder, bench().save_upload(upload), shares), "review.gradebook"
    )


@routes.post("/write")
def write() -> dict[str, Any]:
    folder = exam_folder()
    return start_job(folder, partial(marks.write_gradebook, folder), "review.gradebook")


@routes.get("/review")
def answer() -> str:
    folder = exam_folder()
    review, (row, column) = _requested_answer(folder)
    student = review.students[row]
    return page(
        "review",
        name=bench().folder.name_of(folder),
        review=review,
        row=row,
        column=column,
        queue=sorted({*review.to_settle(), (row, column)}),
        copies=bench().slow.run(partial(marks.typeset_copy, folder, student, words().language)),
    )


@routes.post("/review")
def give() -> Response:
    """Leads to the next `?`, and after the last to the gradebook."""
    folder = exam_folder()
    with bench().changing:
        bench().refuse_if_busy()
        review, place = _requested_answer(folder)
        if request.form["paper"] != review.students[place[0]].paper:  # marked again since the page was shown
            abort(409)
        review.give(*place, _number("points"))
        review.save(folder)
    name, left = bench().folder.name_of(folder), review.still_open
    if not left:
        return redirect(url_for(".gradebook", exam=name), 303)
    row, column = next((other for other in left if other > place), left[0])
    return redirect(url_for(".answer", exam=name, row=row, column=column), 303)


def _requested_answer(folder: Path) -> tuple[Review, tuple[int, int]]:
    review = read_review(folder) or abort(404)
    row, column = (request.values.get(key, -1, int) for key in ("row", "column"))
    if row not in range(len(review.students)) or column not in range(len(review.students[row].answers)):
        abort(404)
    return review, (row, column)


def _number(field: str) -> float:
    try:
        return float(request.form[field].replace(",", "."))
    except ValueError:
        raise Refusal(words()("marks.no_number", text=request.form[field])) from None
