"""Start a long job, follow it, and cancel it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from flask import Blueprint, url_for

from derive._web.bench import LongJob, bench
from derive._web.pages import error_data, words

routes = Blueprint("jobs", __name__, url_prefix="/examine")


def start_job(folder: Path, task: Callable[..., Sequence[str] | None], then: str) -> dict[str, Any]:
    """On the exam in `folder`. `then` is the page that shows its result."""
    name = bench().folder.name_of(folder)
    bench().start_job(LongJob(reports=True, exam=name, next=url_for(then, exam=name)), task)
    return status()


@routes.get("/job")
def status() -> dict[str, Any]:
    job, say = bench().job, words()
    if job.is_over:
        return {"error": error_data(job.error)} if job.error else {"next": job.next}
    stage, done, total = job.progress
    return {"stage": say(f"job.{stage or 'Starting'}", done=done, total=total), "done": done, "total": total}


@routes.post("/cancel")
def cancel() -> dict[str, Any]:
    bench().job.cancelled = True
    return {}
