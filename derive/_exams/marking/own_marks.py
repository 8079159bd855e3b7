"""The teacher's own marks, which outlast a run.

A ledger beside the gradebook records what was written in each cell, so a cell that differs is the teacher's.
"""

from __future__ import annotations

import hashlib
import json
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path

from derive._errors import NOWHERE, Place, Refusal, listed
from derive._exams.manifest import data_of
from derive._exams.marking.copies import Copy
from derive._exams.marking.gradebook import TOTAL_COLUMN, MarkedClass, figure, told_apart
from derive._exams.writing_tables import OPEN
from derive._spreadsheets import SpreadsheetRow, read_table

LEDGER = "own-marks.json"
_FORMAT = 1
_HEADING = re.compile(r"(.+) \(/([0-9]+(?:[.,][0-9]+)?)\)")
_POINTS = re.compile(r"[0-9]{1,6}(?:[.,][0-9]*)?|[.,][0-9]+")
_ROUNDING = 0.0051  # headings and totals show two decimals

# By paper's code, name or ID; then by answer. None gives an answer back to derive.
OwnMarks = Mapping[str, Mapping[str | int, float | None]]


@dataclass
class _Account:
    """One row of the gradebook. `data` and `work` are digests: of the paper's data, and of what was handed in."""

    paper: str
    name: str
    id: str
    data: str = ""
    work: str = ""
    written: dict[str, float | None] = field(default_factory=dict)
    own: dict[str, tuple[float, str]] = field(
        default_factory=dict
    )  # the points, and the work that they were for

    def is_sound(self) -> bool:
        texts = self.paper, self.name, self.id, self.data, self.work, *(work for _, work in self.own.values())
        marks = *(points for points, _ in self.own.values()), *self.written.values()
        return all(isinstance(text, str) for text in texts) and all(
            points is None or (math.isfinite(points) and points >= 0) for points in marks
        )

    def give(self, answer: str, points: float | None) -> None:
        if points is None:
            self.own.pop(answer, None)
        else:
            self.own[answer] = points, self.work


class Ledger:
    """Read before anything is marked, so that a bad entry stops the run at once."""

    def __init__(self, folder: Path, gradebooks: Sequence[str]) -> None:
        self._accounts = _read_ledger(folder / LEDGER)
        strict = bool(self._accounts)
        rows = [row for name in gradebooks for row in _typed_rows(folder / name, strict)]
        if not strict:
            self._accounts = _without_ledger(rows)
        by_paper: dict[str, list[_Account]] = {}
        for account in (account for account in self._accounts if account.written):
            by_paper.setdefault(account.paper.lstrip("0"), []).append(account)
        seen: dict[tuple[int, str], tuple[float | None, Place]] = {}
        for row, cells in rows:
            if not strict and not by_paper.get(row[0].lstrip("0")):
                continue
            account = _account_of(row, by_paper.get(row[0].lstrip("0"), []))
            for answer, points in _changes(row, cells, account, strict):
                earlier, place = seen.setdefault((id(account), answer), (points, row.place))
                if earlier != points:
                    raise Refusal(f"{answer} has another mark at {place}. Make the two agree.", row.place)
                account.give(answer, points)

    def settle(self, book: MarkedClass, given: OwnMarks) -> MarkedClass:
        """The class with the teacher's marks in place of derive's."""
        words, accounts = book.marking.words, []
        earlier = {(a.paper, a.name, a.id, a.data): a for a in self._accounts}
        for copy in book.copies:
            who = book.code(copy.paper), copy.student.name, copy.student.id
            data, work = digest(data_of(book.marking.manifest.records[copy.paper])), copy.digest
            old = earlier.pop((*who, data), None) or earlier.pop((*who, ""), None)
            accounts.append(_Account(*who, data, work, own=old.own if old else {}))
        for student, marks in given.items():
            _give(student, marks, book, accounts)
        for copy, account in zip(book.copies, accounts, strict=True):
            _apply(copy, account, book)
        unused = [replace(account, written={}) for account in earlier.values() if account.own]
        self._accounts = accounts + unused
        notes = [words("mark.note.unused", paper=f"{a.paper} {a.name}".strip(), file=LEDGER) for a in unused]
        return replace(book, notes=[*book.notes, *notes])

    def write(self, path: Path) -> None:
        ledger = {"format": _FORMAT, "rows": list(map(asdict, self._accounts))}
        path.write_text(json.dumps(ledger, ensure_ascii=False), "utf-8")


def digest(content: object) -> str:
    return hashlib.sha256(repr(content).encode()).hexdigest()[:16]


def _read_ledger(path: Path) -> list[_Account]:
    try:
        ledger = json.loads(path.read_bytes())
        accounts = [_Account(**row) for row in ledger["rows"]]
        for account in accounts:
            account.own = {answer: (float(points), work) for answer, (points, work) in account.own.items()}
            if not account.is_sound():
                raise ValueError
    except (FileNotFoundError, NotADirectoryError):
        return []
    except (OSError, ValueError, TypeError, KeyError, AttributeError, OverflowError, RecursionError):
        raise Refusal(
            "this record of your own marks cannot be read. Restore it, or choose another folder after -o.",
            Place(str(path)),
        ) from None
    return accounts


_Cells = dict[str, tuple[str, float]]  # by answer: what is typed, and the most that it may be


def _typed_rows(path: Path, strict: bool) -> Iterator[tuple[SpreadsheetRow, _Cells]]:
    if not path.is_file():
        return
    table = read_table(
        path, lambda cells: sum(bool(_HEADING.fullmatch(cell)) for cell in cells[TOTAL_COLUMN:])
    )
    if table is None:
        if strict:
            raise Refusal(
                "the headings of the marks are gone. Restore them, or delete this file.", Place(str(path), 1)
            )
        return
    found = {n: match for n, cell in enumerate(table.header.cells) if (match := _HEADING.fullmatch(cell))}
    columns = list(zip(told_apart([match[1] for match in found.values()]), found.items(), strict=True))
    for row in (row for row in table.rows if row[0] or (row[1] and any(row[n] for n in found))):
        yield row, {answer: (row[n], float(match[2].replace(",", "."))) for answer, (n, match) in columns}


def _without_ledger(rows: Sequence[tuple[SpreadsheetRow, _Cells]]) -> list[_Account]:
    """In a folder that has none, the answers left open are those with a `?` in either gradebook."""
    accounts: dict[tuple[str, str], _Account] = {}
    for row, cells in rows:
        account = accounts.setdefault((row[0].zfill(3), row[1]), _Account(row[0].zfill(3), row[1], row[2]))
        account.written |= {answer: None for answer, (text, _) in cells.items() if text == OPEN}
    return list(accounts.values())


def _account_of(row: SpreadsheetRow, accounts: Sequence[_Account]) -> _Account:
    """Among those of the row's paper."""
    named = [account for account in accounts if account.name == row[1]]
    found = named if len(named) < 2 else [a for a in named if a.id.lstrip("0") == row[2].lstrip("0")]
    if len(found) != 1:
        raise Refusal("this row's version or name is not as it was written. Restore it.", row.place)
    return found[0]


def _changes(
    row: SpreadsheetRow, cells: _Cells, account: _Account, strict: bool
) -> Iterator[tuple[str, float | None]]:
    if lost := [answer for answer in account.written if answer not in cells]:
        raise Refusal(f"the column of {listed(lost)} is gone. Restore its heading.", Place(row.place.file, 1))
    total = 0.0
    for answer, (text, most) in cells.items():
        if answer not in account.written:
            if strict and text:
                raise Refusal(f"this paper does not ask for {answer}. Empty the cell.", row.place)
            continue
        points = None if text in (OPEN, "") else _points(text, most, answer, row.place)
        written, total = account.written[answer], total + (points or 0)
        if (points is None) != (written is None) or abs((points or 0) - (written or 0)) > _ROUNDING:
            yield answer, points
    if strict and _POINTS.fullmatch(typed := row[TOTAL_COLUMN]):
        sums = (total, sum(filter(None, account.written.values())))
        if all(abs(float(typed.replace(",", ".")) - own) > 2 * _ROUNDING for own in sums):
            raise Refusal(
                f"the total {typed} is not the sum of the marks. Type marks under the answers, and empty this cell.",
                row.place,
            )


def _points(text: str, most: float, answer: str, place: Place) -> float:
    if not _POINTS.fullmatch(text) or (points := float(text.replace(",", "."))) > most + _ROUNDING:
        raise Refusal(
            f"`{text}` is no mark for {answer}. Give a number from 0 to {figure(most)}, or ?.", place
        )
    return points


def _give(
    student: str, marks: Mapping[str | int, float | None], book: MarkedClass, accounts: Sequence[_Account]
) -> None:
    rows = [n for n, a in enumerate(accounts) if student and student in (a.paper, a.name, a.id)]
    if len(rows) != 1:
        raise Refusal(
            f"{student!r} is the version, name or ID of {len(rows)} students. Give one that is of one."
        )
    copy, account = book.copies[rows[0]], accounts[rows[0]]
    answers = book.answers(copy)
    for key, points in marks.items():
        if key not in answers and key not in range(len(answers)):
            raise Refusal(f"the paper of {student} has no answer {key!r}. It has {listed(answers, most=30)}.")
        index = answers.index(key) if isinstance(key, str) else key
        answer, most = answers[index], copy.marks[index].of
        account.give(answer, None if points is None else _points(str(points), most, answer, NOWHERE))


def _apply(copy: Copy, account: _Account, book: MarkedClass) -> None:
    words, stale = book.marking.words, []
    for index, (answer, mark) in enumerate(zip(book.answers(copy), copy.marks, strict=True)):
        if answer in account.own:
            points, work = account.own[answer]
            account.own[answer] = points, work or account.work
            stale += [answer] * (work not in ("", account.work) or points > mark.of + _ROUNDING)
            share = min(1.0, points / mark.of) if mark.of else 0.0
            mark = copy.marks[index] = replace(
                mark, share=share, outcome="teacher", reason=words("mark.own"), mistake=""
            )
        account.written[answer] = None if mark.is_left else float(figure(mark.got, 4))
    if stale:
        copy.notes.append(words("mark.note.changed", answers=", ".join(stale)))
