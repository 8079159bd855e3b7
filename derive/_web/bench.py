"""What the routes share: the folder, the workers, and the long job that may be running."""

from __future__ import annotations

import os
import re
import shutil
import tempfile
import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path

from flask import current_app
from werkzeug.datastructures import FileStorage

import derive
from derive._api.workbench.drafts import Draft, preview
from derive._api.workbench.serving import TEMPLATES
from derive._web.folder import Folder
from derive._web.worker import Job, Worker

_EXAMPLE = "example:"  # before the name of a bundled problem, in a form


@dataclass
class LongJob(Job):
    exam: str = ""
    next: str = ""  # the address of its result
    is_over: bool = False
    error: Exception | None = None
    warnings: Sequence[str] = field(default_factory=list)


class Bench:
    """Three workers, so that a preview waits neither for a figure or a check, nor for an exam."""

    def __init__(self, root: Path) -> None:
        self.folder = Folder(root)
        self._scratch = Path(tempfile.mkdtemp(prefix="derive-")).resolve()
        sample = Draft(starter_text("en"), self.folder.root / "sample.yaml")
        self.quick = Worker(self.folder.root, self._scratch, partial(preview, sample, False))
        self.slow = Worker(self.folder.root, self._scratch)
        self._long = Worker(self.folder.root, self._scratch)
        self.job = LongJob(is_over=True)
        self.changing = threading.RLock()  # held to start a job, or to change what one would read

    def close(self) -> None:
        for worker in (self.quick, self.slow, self._long):
            worker.close()
        shutil.rmtree(self._scratch, ignore_errors=True)

    @cached_property
    def examples(self) -> dict[str, derive.Example]:
        return {example.name: example for example in derive.catalogue()}

    def problem_file(self, choice: str) -> Path:
        """Of a problem that a form names: one of the folder's, or `example:siphon`."""
        example = choice.startswith(_EXAMPLE) and self.examples.get(choice.removeprefix(_EXAMPLE))
        return example.path if example else self.folder.problem(choice)

    def save_upload(self, upload: FileStorage) -> Path:
        """Its ending tells how it is read, and its name is what messages call it."""
        stem, ending = os.path.splitext(re.sub(r"[^\w .()-]", "_", upload.filename or ""))
        path = Path(tempfile.mkdtemp(dir=self._scratch), (stem.strip(". ")[:50] or "upload") + ending[:10])
        upload.save(path)
        return path

    def refuse_if_busy(self) -> None:
        if not self.job.is_over:
            raise derive.Refusal(f"{self.job.exam} is being worked on. Wait for it, or cancel it.")

    def start_job(self, job: LongJob, task: Callable[..., Sequence[str] | None]) -> None:
        """`task` takes `progress`, and may return warnings."""
        with self.changing:
            self.refuse_if_busy()
            self.job = job

        def work() -> None:
            try:
                warnings = self._long.run(task, job)
                job.warnings = warnings or ()
            except Exception as error:  # the page that follows the job tells of it
                job.error = error
            job.is_over = True

        threading.Thread(target=work, daemon=True).start()


def starter_text(language: str) -> str:
    """The text of a new problem."""
    return (TEMPLATES / "web" / "starters" / f"{language}.yaml").read_text("utf-8")


def bench() -> Bench:
    """That of the request being answered."""
    own: Bench = current_app.extensions["bench"]
    return own
