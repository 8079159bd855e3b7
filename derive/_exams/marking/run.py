"""The whole run: find each student's work, mark it, write the folder."""

from __future__ import annotations

import re
import statistics
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import replace
from itertools import groupby
from pathlib import Path

from derive._documents.handout import FORMATS, Document, Header
from derive._documents.rendering import render_markdown
from derive._documents.templating import fill_template
from derive._errors import Place, Refusal
from derive._exams.manifest import problems_of, student_of
from derive._exams.marking import answer_sheet, handed_in
from derive._exams.marking.archives import unpacked
from derive._exams.marking.copies import Copy, Marking
from derive._exams.marking.gradebook import MarkedClass
from derive._exams.marking.own_marks import LEDGER, Ledger, OwnMarks, digest
from derive._exams.marking.typed_work import mark_typed_work
from derive._exams.marking.uploads import UPLOADS, Upload
from derive._exams.output_folder import file_stem, refuse_overwriting, staged
from derive._exams.progress import Progress, tracked
from derive._exams.workers import Workers
from derive._exams.writing_tables import write_csv, write_xlsx

_BOOK, _FEEDBACK, _REPORT = "gradebook", "feedback", "report"
_FEEDBACK_FILE = re.compile(rf"[0-9]{{3,5}}(-.*)?\.({'|'.join(FORMATS)})")
_MISTAKES_IN_REPORT = 15

_ToMark = answer_sheet.FilledRow | handed_in.Submission | Copy


def mark_class(
    marking: Marking,
    work: Path,
    folder: Path,
    form: str,
    force: bool,
    own: OwnMarks,
    progress: Progress | None,
) -> MarkedClass:
    tables = [f"{_BOOK}.csv", f"{_BOOK}.xlsx"]
    if work.resolve() in [(folder / name).resolve() for name in tables]:
        raise Refusal(
            "the gradebook would overwrite these answers. Choose another folder after -o.", Place(str(work))
        )
    if not force:
        refuse_overwriting(
            folder,
            [*tables, _FEEDBACK, f"{_REPORT}.{form}"],
            "Use --force to mark again: the marks that you typed are kept",
        )
    ledger = Ledger(folder, tables)
    book = ledger.settle(_marked(marking, work, folder, progress), own)
    upload = Upload(book)
    if upload.file and upload.left_out:
        note = marking.words("mark.note.left_out", file=upload.file, count=upload.left_out)
        book = replace(book, notes=[*book.notes, note])
    with staged(folder) as stage:
        ledger.write(stage.path(LEDGER))
        if upload.file:
            upload.write(stage.path(upload.file))
        for name, document in tracked(
            progress, _feedback(book, form), sum(map(_has_marks, book.copies)), "Writing"
        ):
            stage.path(f"{_FEEDBACK}/{name}.{form}").write_bytes(document.content)
        stage.path(f"{_REPORT}.{form}").write_bytes(_report(book, form).content)
        write_csv(stage.path(tables[0]), book.marks(), marking.words.decimal_mark)
        titles = (marking.words(f"mark.sheet.{key}") for key in ("marks", "review", "mistakes"))
        write_xlsx(
            stage.path(tables[1]), dict(zip(titles, (book.marks(), book.review, book.mistakes), strict=True))
        )
        earlier = [path for path in (folder / _FEEDBACK).glob("*") if _FEEDBACK_FILE.fullmatch(path.name)]
        stage.commit(tables[1], [*earlier, *(folder / name for name in UPLOADS)])
    return book


def _mark(marking: Marking, work: _ToMark) -> Copy:
    if isinstance(work, answer_sheet.FilledRow):
        entries = [(index, entry.text) for index, own in sorted(work.entries.items()) for entry in own]
        return replace(answer_sheet.mark_answers(marking, work), digest=digest(entries))
    if isinstance(work, Copy):
        return work
    return replace(
        mark_typed_work(marking, work),
        digest=digest(sorted(file.digest for file in work.files)),
        work=[replace(file.work, name=file.name) for file in work.files if file.work],
    )


def _marked(marking: Marking, path: Path, output: Path, progress: Progress | None) -> MarkedClass:
    work: Sequence[_ToMark]
    with unpacked(path) as source:
        if source.is_dir():
            work, notes = handed_in.read_work_folder(source, marking, output)
            if not work and not notes:
                raise Refusal("there is no file in this folder.", Place(str(path)))
        else:
            work, notes = answer_sheet.read_answer_sheet(source, marking)
    with closing(Workers(marking)) as workers:
        copies = list(tracked(progress, workers.map(_mark, work), len(work), "Marking"))
    returned, spare = {copy.paper for copy in copies}, []
    for paper, record in enumerate(marking.manifest.records):
        if paper not in returned and "student" in record:
            copies.append(marking.unmarked(paper, student_of(record), marking.words("mark.note.absent")))
        elif paper not in returned:
            spare.append(record["id"])
    if spare:
        notes.append(marking.words("mark.note.spare", papers=", ".join(spare[:30]) + "…" * (len(spare) > 30)))
    return MarkedClass(marking, sorted(copies, key=lambda copy: copy.paper), notes)


def _has_marks(copy: Copy) -> bool:
    return copy.total is not None


def _feedback(book: MarkedClass, form: str) -> Iterator[tuple[str, Document]]:
    marking, stems = book.marking, Counter[str]()
    for copy in filter(_has_marks, book.copies):
        if not copy.expected:  # the teacher gave all its marks
            solutions = map(marking.manifest.solved, problems_of(marking.manifest.records[copy.paper]))
            copy.expect(list(solutions), [mark.slot for mark in copy.marks], marking.words)
        context = {
            "say": marking.words,
            "points": book.points,
            "copy": copy,
            "of": sum(mark.of for mark in copy.marks),
            "still_open": sum(mark.of for mark in copy.marks if mark.is_left),
            "exercises": [
                (n, list(marks)) for n, marks in groupby(copy.marks, lambda mark: mark.slot.position)
            ],
        }
        header = replace(
            marking.manifest.header, title="", student=copy.student.name, variant=book.code(copy.paper)
        )
        stem = file_stem(header.variant, header.student)
        stems[stem.casefold()] += 1
        name = f"{stem}-{twin}" if (twin := stems[stem.casefold()]) > 1 else stem
        yield name, _document(_FEEDBACK, context, form, marking, header)


def _report(book: MarkedClass, form: str) -> Document:
    context = {
        "say": book.marking.words,
        "summary": summary(book),
        "review": book.review,
        "mistakes": book.mistakes[: _MISTAKES_IN_REPORT + 1],
    }
    return _document(_REPORT, context, form, book.marking, Header())


def _document(
    kind: str, context: Mapping[str, object], form: str, marking: Marking, header: Header
) -> Document:
    text = fill_template(f"exams/{kind}.md.j2", marking.templates, context)
    title = " – ".join(filter(None, [marking.manifest.header.title, marking.words(f"mark.{kind}")]))
    return render_markdown(text, form, title, marking.language, header, marking.paper, marking.templates)


def summary(book: MarkedClass) -> str:
    words, totals = book.marking.words, [copy.total for copy in book.copies if copy.total is not None]
    still_open = sum(mark.is_left for copy in book.copies for mark in copy.marks)
    sentences = [words("mark.summary.marked", marked=len(totals), students=len(book.copies))]
    if totals:
        least, mean, most = (book.points(pick(totals)) for pick in (min, statistics.fmean, max))
        of = book.points(sum(mark.of for mark in book.copies[0].marks))
        sentences.append(words("mark.summary.totals", least=least, mean=mean, most=most, of=of))
    return " ".join([*sentences, words("mark.summary.open", marks=still_open, notes=len(book.review) - 1)])
