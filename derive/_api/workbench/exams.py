"""A folder of papers, as the workbench shows it."""

from __future__ import annotations

import json
import tempfile
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from derive._api.exams import papers
from derive._documents.handout import Handout
from derive._documents.rendering import render
from derive._exams.manifest import NAME as MANIFEST
from derive._exams.manifest import problems_of, read_manifest, student_of
from derive._exams.output_folder import file_stem
from derive._exams.publishing import TO_MARK
from derive._exams.spread import Spread, spread_of
from derive._files import read_text

__all__ = ["MANIFEST", "Overview", "draw", "overview", "paper_page"]


class Overview(NamedTuple):
    title: str
    seed: int
    students: dict[str, str]  # by the code of their paper; a spare one has an empty name
    spread: Spread
    several: bool  # whether it has more than one problem
    files: Sequence[str]  # the files and folders at its top


def draw(problems: Sequence[Path], folder: Path, **options: Any) -> Sequence[str]:
    """As `derive.papers`, where several problems make an exam. Returns the warnings."""
    with tempfile.TemporaryDirectory() as scratch:
        exam = Path(scratch, "exam.yaml")
        exam.write_text(f"problems: {json.dumps(list(map(str, problems)), ensure_ascii=False)}", "utf-8")
        return papers(exam if len(problems) > 1 else problems[0], folder, **options).warnings


def overview(folder: Path) -> Overview:
    manifest = read_manifest(folder)
    head, records = manifest.head, manifest.records
    tops = dict.fromkeys(name.partition("/")[0] for name in [*head["files"], TO_MARK])
    return Overview(
        manifest.header.title,
        head["seed"],
        {record["id"]: student_of(record).name for record in records},
        spread_of(head, records),
        len(head["problems"]) > 1,
        [name for name in tops if (folder / name).exists()],
    )


def paper_page(folder: Path, code: str, edition: str) -> str:
    """The page that was written with the papers; without one, it is made from the manifest."""
    manifest = read_manifest(folder)
    record = manifest.record(code)
    name = student_of(record).name
    if (path := folder / edition / f"{file_stem(code, name)}.html").is_file():
        return read_text(path)
    problems = list(map(manifest.solved, problems_of(record)))
    header = replace(manifest.header, student=name, variant=code)
    return render(Handout(problems, edition, header), "html").text
