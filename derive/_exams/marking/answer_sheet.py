"""A spreadsheet of final answers: a row a student, a column an answer."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product
from pathlib import Path

from derive._errors import Place, Refusal
from derive._exams.manifest import problems_of
from derive._exams.marking.copies import Copy, Marking
from derive._exams.marking.owners import Owners
from derive._exams.platforms import role_of
from derive._exams.students import Identity, Student, is_summary
from derive._grading.final_answers import AnswerMarker, Entry
from derive._grading.marks import Slot
from derive._math.names import spelt_out
from derive._math.typed import plain
from derive._spreadsheets import SpreadsheetRow, read_table

_NUMBERED = re.compile(
    r"(?i)(?:q|question|ex|exercice|exercise)?\.? ?([0-9]{1,3})(?:[.,-]([0-9]{1,3}))?(?:[.):]? +|$)(.*)"
)
_WITH_UNIT = re.compile(r"(.*?) *(?:\[(.*)\]|(?:^| )\((.*)\)|\(([^()]*)\))")
_CONCLUSION = "conclusion"
# What a form adds to the answers: its own marking of each, and when it was sent.
_OF_THE_FORM = re.compile(
    r"(?i).*\[(?:score|feedback|note|commentaires?)\]|(?:points|feedback|commentaires) - .*"
    r"|timestamp|horodateur|(?:total )?score|score total|total points|(?:start|completion) time"
)


@dataclass(frozen=True)
class FilledRow:
    paper: int
    student: Student
    entries: Mapping[int, Sequence[Entry]]  # by index of slot; a slot with no column has no key
    strays: Sequence[str]  # the headings of filled cells that this paper does not ask for


def read_answer_sheet(path: Path, marking: Marking) -> tuple[list[FilledRow | Copy], list[str]]:
    """What is to be marked or cannot be, and the notes about no student in particular."""
    table = read_table(path, _fitness)
    if table is None:
        raise Refusal(
            "no column is headed Version, Name or ID. Start from the to-mark.xlsx beside the manifest.",
            Place(str(path), 1),
        )
    header, identity, words = table.header.cells, Identity.of(table.header.cells), marking.words
    found, notes = _by_owner(table.rows, identity, marking)
    columns = {
        paper: _columns(header, marking.slots(paper)) for paper in range(len(marking.manifest.records))
    }
    known = {column for own in columns.values() for column in own}
    if not known:
        slots = marking.slots(0)
        raise Refusal(
            f"no column is headed with an answer of these papers, such as `{marking.label(slots[-1], slots)}`.",
            table.header.place,
        )
    filled = {column for row in table.rows for column, cell in enumerate(row.cells) if cell}
    unknown = [header[c] if c < len(header) else "" for c in sorted(filled - known)]
    notes += [words("mark.note.column", heading=heading) for heading in unknown if not _is_expected(heading)]
    work: list[FilledRow | Copy] = []
    for (paper, student), rows in found.items():
        rows = [row for row in rows if any(row[column] for column in known)]
        if len({row.cells for row in rows}) > 1:
            lines = words.join([str(row.place.line) for row in rows])
            work.append(marking.unmarked(paper, student, words("mark.note.rows", lines=lines)))
        elif rows:
            entries = defaultdict(list)
            for column, (index, unit) in columns[paper].items():
                entries[index].append(Entry(rows[0][column], unit))
            strays = [header[column] for column in sorted(known - columns[paper].keys()) if rows[0][column]]
            work.append(FilledRow(paper, student, dict(entries), strays))
    return work, notes


def _fitness(cells: Sequence[str]) -> int:
    roles = len(Identity.of(cells).columns)
    return roles and roles + (sum(map(bool, cells)) > roles)


def _is_expected(heading: str) -> bool:
    return bool(role_of(heading) or _OF_THE_FORM.fullmatch(heading)) or _CONCLUSION in heading.lower()


def _by_owner(
    rows: Sequence[SpreadsheetRow], identity: Identity, marking: Marking
) -> tuple[dict[tuple[int, Student], list[SpreadsheetRow]], list[str]]:
    owners, found, notes = Owners(marking.manifest), defaultdict(list), []
    for row in rows:
        student, code = identity.student(row), identity.cell(row, "variant")
        clues = (
            owners.coded(re.findall("[0-9]+", code)),
            owners.named(student.name),
            owners.numbered(" ".join([student.id, *student.known_as("email", "username")])),
        )
        paper = owners.agreed(*clues)
        # A code that is no paper's, or a name that is not that of the code's owner, is a clue against.
        if (
            paper is not None
            and (not code or clues[0])
            and (any(clues[1:]) or not (student.name and owners.students[paper].name))
        ):
            own = owners.students[paper]
            found[paper, own if own.name else student].append(row)
        elif not is_summary(student):
            what = marking.words(
                "mark.row", line=row.place.line, text=f"{code} {student.name} {student.id}".strip()
            )
            notes.append(owners.doubt(what, clues, marking.words))
    return found, notes


def _columns(header: Sequence[str], slots: Sequence[Slot]) -> dict[int, tuple[int, str]]:
    """For each column that means one slot of this paper: the slot's index, and the column's unit."""
    return _matched(
        tuple(header), tuple((slot.position, slot.question, _spelling(slot.name)) for slot in slots)
    )


@lru_cache(maxsize=1024)
def _matched(header: tuple[str, ...], slots: tuple[tuple[int, int, str], ...]) -> dict[int, tuple[int, str]]:
    columns = {}
    for column, heading in enumerate(header):
        if _OF_THE_FORM.fullmatch(heading):
            continue
        meanings = list(_meanings(heading, several=slots[-1][0] > 1))
        # In another letter case only if that leaves no doubt: p and P may both be asked.
        for exact, (position, question, name, unit) in product((True, False), meanings):
            fits = [
                index
                for index, slot in enumerate(slots)
                if position in (None, slot[0]) and question in (None, slot[1])
                if name in (None, slot[2]) or (not exact and (name or "").casefold() == slot[2].casefold())
            ]
            if len(fits) == 1:
                columns[column] = fits[0], unit
                break
    return columns


def _meanings(heading: str, several: bool) -> Iterator[tuple[int | None, int | None, str | None, str]]:
    """`2.3 F (kN)`, of which any part may be left out: the problem, the question, the name and the unit."""
    numberings: list[tuple[int | None, int | None, str]] = [(None, None, heading)]
    if match := _NUMBERED.fullmatch(heading):
        first, second = int(match[1]), match[2] and int(match[2])
        numberings.append((first, second or None, match[3]) if second or several else (1, first, match[3]))
    for position, question, rest in numberings:
        split = _WITH_UNIT.fullmatch(rest)
        for name, unit in [
            (rest, ""),
            *([(split[1], split[2] or split[3] or split[4] or "")] if split else []),
        ]:
            if name or position:
                yield position, question, "" if name.lower() == _CONCLUSION else _spelling(name) or None, unit


def _spelling(name: str) -> str:
    return re.sub(r"[\s_{}$\\]", "", spelt_out(plain(name))) if name else ""


def mark_answers(marking: Marking, submission: FilledRow) -> Copy:
    words, slots = marking.words, marking.slots(submission.paper)
    problems = problems_of(marking.manifest.records[submission.paper])
    solutions = list(map(marking.manifest.solved, problems))
    markers = [AnswerMarker(solved, marking.rules, words) for solved in solutions]
    copy = Copy(submission.paper, submission.student)
    copy.notes += [words("mark.note.stray", heading=heading) for heading in submission.strays]
    for index, slot in enumerate(slots):
        filled = list(dict.fromkeys(entry for entry in submission.entries.get(index, ()) if entry.text))
        if len(filled) == 1:
            copy.marks.append(markers[slot.position - 1].mark(slot, filled[0]))
            continue
        outcome = "twice" if filled else "missing" if index in submission.entries else "no_column"
        mark = marking.rules.mark(slot, outcome, words(f"mark.outcome.{outcome}"))
        if outcome == "missing":  # with a stray cell, it may be in the wrong column
            mark = replace(mark, share=None if submission.strays else mark.share, mistake=outcome)
        copy.marks.append(replace(mark, written=" ; ".join(entry.text for entry in filled)))
    copy.expect(solutions, slots, words)
    return copy
