"""The whole run: give out the papers, draw them, write the folder."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from derive._documents.handout import FORMATS, Document, Handout
from derive._documents.rendering import render
from derive._errors import Place, Refusal
from derive._exams import manifest
from derive._exams.assignment import Assignment, assign
from derive._exams.exam import Exam
from derive._exams.export import EXPORTS, Bank, Export
from derive._exams.key import Key, is_blank
from derive._exams.manifest import Manifest, Record, data_of, head_of, read_manifest, record_of
from derive._exams.merging import merge, volumes
from derive._exams.output_folder import Staging, file_stem, refuse_overwriting, staged
from derive._exams.papers import Paper, draw_papers, form_name
from derive._exams.progress import Progress, tracked
from derive._exams.students import Student
from derive._exams.variants.drawing import DEFAULT_SEED, MOST_VARIANTS
from derive._exams.variants.family import Draw, Family, Rejected, Valid
from derive._exams.workers import Workers
from derive._wording import wording

_KEY_CSV, _KEY_XLSX, _BLANK = "key.csv", "key.xlsx", "to-mark.xlsx"


@dataclass(frozen=True)
class Order:
    """What the teacher asks for."""

    exam: Exam
    folder: Path
    count: int
    students: Sequence[Student]
    seed: int | None
    formats: Sequence[str]
    editions: Sequence[str]
    layout: Handout  # the paper size and the templates
    tolerance: float
    add: bool
    force: bool
    hand_in: bool  # whether the papers say how to hand work in

    @property
    def documents(self) -> list[tuple[str, str]]:
        """The edition and format of each file of a paper. The JSON of all papers is the manifest."""
        return [
            (e, form) for e in self.editions for form in self.formats if form in FORMATS and form != "json"
        ]


@dataclass(frozen=True)
class Papers:
    """What `derive.papers` wrote. `files` are paths from `folder`; `spread` is a table of the answers' ranges.

    >>> exam = derive.papers("siphon", "exam", count=2, formats=["moodle"])
    >>> exam.count, exam.new, "moodle.xml" in exam.files
    (2, 2, True)
    """

    folder: Path
    count: int
    new: int
    seed: int
    spread: str = field(repr=False)
    files: Sequence[str] = field(repr=False)
    warnings: Sequence[str]


class _Task(NamedTuple):
    paper: Paper
    student: Student
    documents: Sequence[tuple[str, str]]


def publish(order: Order, progress: Progress | None) -> Papers:
    earlier = _earlier_run(order)
    assignment = assign(
        order.students, order.count, earlier.assignment if earlier else {}, keep_all=order.add
    )
    if max(assignment) > MOST_VARIANTS:
        raise Refusal(
            f"{max(assignment)} papers are over the limit of {MOST_VARIANTS}. Split the class.",
            order.exam.place,
        )
    with closing(Workers(order)) as workers:
        return _Run(order, earlier, assignment, workers, progress).publish()


def _earlier_run(order: Order) -> Manifest | None:
    if order.add:
        return read_manifest(order.folder / manifest.NAME)
    if not order.force:
        mend = "Use --add to keep its papers and add to them, or --force to replace them"
        refuse_overwriting(order.folder, [manifest.NAME], mend)
        return None
    try:
        return read_manifest(order.folder / manifest.NAME)
    except Refusal:
        return None


def _file(edition: str, form: str, number: int, student: Student) -> str:
    return f"{edition}/{file_stem(f'{number:03}', student.name)}.{form}"


def _attempt(name: str, form: int, order: Order, index: int) -> Valid | Rejected:
    return order.exam.problems[name].attempt(form, index)


def _written(order: Order, task: _Task) -> tuple[Record, dict[str, Document]]:
    (paper, student, wanted), exam = task, order.exam
    solutions = [exam.problems[name].solved(draw) for name, draw in paper.problems]
    name = f"{student.name} ({student.id})" if student.id and "@" not in student.id else student.name
    header = replace(exam.header, student=name, variant=paper.code)
    handout = replace(order.layout, problems=solutions, header=header, instructions=exam.instructions)
    how = wording(exam.language, handout.templates)("exam.hand_in", code=paper.code) if order.hand_in else ""
    instructions = {"statement": f"{exam.instructions}\n\n{how}".strip()} if how else {}
    documents = {
        _file(edition, form, paper.number, student): render(
            replace(handout, edition=edition, instructions=instructions.get(edition, exam.instructions)), form
        )
        for edition, form in wanted
    }
    return record_of(paper, student, solutions, exam), documents


def _called(_: Order, work: Callable[[], object]) -> object:
    return work()


def _merged(bookmarks: Mapping[str, str], _: Order, files: tuple[Sequence[Path], Path]) -> None:
    papers, output = files
    merge(papers, bookmarks, output)


def _posed(export: Export, name: str, order: Order, variant: tuple[str, Draw]) -> object:
    code, draw = variant
    return export.pose(code, replace(order.layout, problems=[order.exam.problems[name].solved(draw)]))


class _Run:
    def __init__(
        self,
        order: Order,
        earlier: Manifest | None,
        assignment: Assignment,
        workers: Workers[Order],
        progress: Progress | None,
    ) -> None:
        self.order, self.assignment, self.workers, self.progress = order, assignment, workers, progress
        self.earlier, self.kept = earlier, earlier if order.add else None
        self.seed: int = self.kept.head["seed"] if self.kept else DEFAULT_SEED
        self.seed = self.seed if order.seed is None else order.seed
        self.head = head_of(order.exam, self.seed)
        self.words = wording(order.exam.language, order.layout.templates)
        self.warnings: dict[str, None] = {}
        self.merged = [
            (edition, *volume)
            for edition, form in order.documents
            if form == "pdf"
            for volume in volumes(edition, len(assignment))
        ]
        self.exports = [EXPORTS[form] for form in order.formats if form in EXPORTS]
        self.files = [
            *(_file(*document, *paper) for document in order.documents for paper in assignment.items()),
            *(name for _, name, _ in self.merged),
            *(export.file for export in self.exports),
            _KEY_CSV,
            _KEY_XLSX,
        ]

    def publish(self) -> Papers:
        order = self.order
        self._refuse_clashes()
        drawn = tracked(
            self.progress,
            draw_papers(order.exam, max(self.assignment), self.seed, self._attempts),
            max(self.assignment),
            "Drawing",
        )
        papers = [paper for paper in drawn if paper.number in self.assignment]
        files = list(dict.fromkeys([*(self.kept.head["files"] if self.kept else ()), *self.files]))
        with staged(order.folder) as stage:
            path = stage.path(manifest.NAME)
            manifest.write_manifest(path, self.head | {"files": files}, self._write_papers(papers, stage))
            spread = self._write_tables(path, stage)
            self._merge(stage)
            for export in self.exports:
                bank = Bank(
                    order.exam.header.title,
                    order.tolerance,
                    self.words,
                    self._banked(export, papers),
                    order.layout.templates,
                )
                self.warnings |= dict.fromkeys(export.write(bank, stage.path(export.file)))
            stage.commit(manifest.NAME, self._stale())
        self._warn_of_files_behind(files)
        new = len(self.assignment) - len(self.kept.records if self.kept else ())
        return Papers(
            order.folder, len(self.assignment), new, self.seed, spread, list(stage.names), list(self.warnings)
        )

    def _refuse_clashes(self) -> None:
        if not self.order.force:
            own = set(self.kept.head["files"] if self.kept else ())
            refuse_overwriting(self.order.folder, [name for name in self.files if name not in own])
        for key in ("seed", "problems") if self.kept else ():
            if self.kept and self.kept.head[key] != self.head[key]:
                raise self._other_exam(
                    f"with {'another seed' if key == 'seed' else 'other problems or options'}"
                )

    def _other_exam(self, how: str) -> Refusal:
        return Refusal(
            f"the papers here were drawn {how}, so none can be added. Go back to that, or use --force.",
            Place(str(self.order.folder / manifest.NAME)),
        )

    def _attempts(
        self, family: Family, form: int, indices: Iterable[int], wanted: int
    ) -> Iterator[Valid | Rejected]:
        name = next(name for name, own in self.order.exam.problems.items() if own is family)
        return self.workers.map(partial(_attempt, name, form), indices, wanted)

    def _write_papers(self, papers: Sequence[Paper], stage: Staging) -> Iterator[Record]:
        tasks = [_Task(paper, self.assignment[paper.number], self._missing(paper)) for paper in papers]
        before = {record["id"]: data_of(record) for record in self.kept.records} if self.kept else {}
        for record, documents in tracked(
            self.progress, self.workers.map(_written, tasks), len(tasks), "Writing"
        ):
            if record["id"] in before and before[record["id"]] != data_of(record):
                raise self._other_exam("from another exam file")
            for name, document in documents.items():
                stage.path(name).write_bytes(document.content)
                for side, content in document.files.items():
                    stage.path(f"{name.partition('/')[0]}/{side}").write_bytes(content)
                self.warnings |= dict.fromkeys(document.warnings)
            yield record

    def _missing(self, paper: Paper) -> Sequence[tuple[str, str]]:
        folder, student = self.order.folder, self.assignment[paper.number]
        return [
            document
            for document in self.order.documents
            if not (self.kept and (folder / _file(*document, paper.number, student)).exists())
        ]

    def _write_tables(self, path: Path, stage: Staging) -> str:
        """The key, and the table to mark in. Returns the spread of the answers."""
        key = Key(self.head, partial(manifest.written_records, path), self.words)
        tables = {_KEY_XLSX: key.write_xlsx, _KEY_CSV: key.write_csv, _BLANK: key.write_blank}
        if not is_blank(self.order.folder / _BLANK):
            self.warnings[f"{_BLANK} has been filled in, so it is left as it was."] = None
            del tables[_BLANK]
        paths = {name: stage.path(name) for name in sorted(tables)}
        writes: list[Callable[[], object]] = [partial(write, paths[name]) for name, write in tables.items()]
        *_, spread = self.workers.map_long(_called, [*writes, key.spread])
        return str(spread)

    def _merge(self, stage: Staging) -> None:
        bookmarks = {
            file_stem(f"{n:03}", s.name): f"{n:03} {s.name}".strip() for n, s in self.assignment.items()
        }
        papers = list(self.assignment.items())
        files = [
            ([stage.current(_file(edition, "pdf", *paper)) for paper in papers[part]], stage.path(name))
            for edition, name, part in self.merged
        ]
        merged = self.workers.map_long(partial(_merged, bookmarks), files)
        list(tracked(self.progress, merged, len(files), "Merging"))

    def _banked(self, export: Export, papers: Sequence[Paper]) -> Iterator[tuple[str, Iterable[object]]]:
        """Each form of each problem, with its variants."""
        for name, family in self.order.exam.problems.items():
            for form in range(len(family.forms)):
                draws = [
                    (p.code, draw)
                    for p in papers
                    for own, draw in p.problems
                    if (own, draw.form) == (name, form)
                ]
                draws = draws[: 1 if family.size == 1 else None]
                if draws:
                    posed = self.workers.map(partial(_posed, export, name), draws)
                    yield form_name(name, form), tracked(self.progress, posed, len(draws), "Exporting")

    def _stale(self) -> list[Path]:
        """The papers being replaced: left there, they would not match the new key."""
        folder = self.order.folder
        paths = (
            [folder / name for name in self.earlier.head["files"]] if self.earlier and not self.kept else []
        )
        inside = folder.resolve()
        return [path for path in paths if path.is_file() and inside in path.resolve().parents]

    def _warn_of_files_behind(self, files: Sequence[str]) -> None:
        if self.kept and len(self.kept.records) < len(self.assignment) and len(files) > len(self.files):
            warning = "the new papers lack some formats or editions. Run --add again with those."
            self.warnings[warning] = None
