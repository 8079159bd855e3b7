"""The answer key, a row a paper, and the same table left blank for the students' answers."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from derive._errors import Refusal
from derive._exams.manifest import Record, problems_of, student_of
from derive._exams.spread import spread_table
from derive._exams.writing_tables import Cell, Rows, write_csv, write_xlsx
from derive._spreadsheets import read_table
from derive._tex.numerals import SAFE_SIDE, rounded
from derive._wording import Wording

_IDENTITY = ("variant", "student", "id")


class Column(NamedTuple):
    """`problem` is its rank on the student's own paper; 0 if the paper is a lone problem."""

    problem: int
    question: int
    rank: int
    name: str
    unit: str = ""

    def __str__(self) -> str:
        number = ".".join(str(part) for part in self[:2] if part)
        return " ".join(filter(None, [number, self.name, self.unit and f"({self.unit})"]))


Cells = Callable[[Record], dict[Column, Cell]]


class Key:
    """`records` gives the manifest's variants afresh at each call."""

    def __init__(self, head: Record, records: Callable[[], Iterable[Record]], words: Wording) -> None:
        self.head, self.records, self.words = head, records, words
        self._columns: dict[str, list[Column]] = {}

    def write_csv(self, path: Path) -> None:
        write_csv(path, self._table(self._answers), self.words.decimal_mark)

    def write_xlsx(self, path: Path) -> None:
        sheets = {"exam.answers": self._answers, "exam.data": _data}
        write_xlsx(path, {self.words(title): self._table(cells) for title, cells in sheets.items()})

    def write_blank(self, path: Path) -> None:
        write_xlsx(path, {self.words("exam.answers"): self._table(self._answers, blank=True)})

    def spread(self) -> str:
        return spread_table(self.head, self.records())

    def _table(self, cells: Cells, blank: bool = False) -> Rows:
        if cells.__name__ not in self._columns:
            found = sorted({column for record in self.records() for column in cells(record)})
            # The same answer may come at another rank in another problem of a pool.
            self._columns[cells.__name__] = list({str(column): column for column in found}.values())
        headings = list(map(str, self._columns[cells.__name__]))
        yield [*identity_headings(self.words), *headings]
        for record in self.records():
            own = {} if blank else {str(column): cell for column, cell in cells(record).items()}
            yield [*identity_cells(record), *map(own.get, headings)]

    def _answers(self, record: Record) -> dict[Column, Cell]:
        cells: dict[Column, Cell] = {}
        for place, problem in _numbered(record):
            digits = self.head["problems"][problem["problem"]]["digits"]
            for number, question in enumerate(problem["questions"], 1):
                for rank, answer in enumerate(question["answers"]):
                    unit = "" if answer["value"] is None else _unit(answer)
                    cells[Column(place, number, rank, answer["name"], unit)] = _shown(answer, digits)
                if question["conclusions"]:
                    column = Column(place, number, len(question["answers"]), self.words("exam.conclusion"))
                    cells[column] = " ; ".join(question["conclusions"])
        return cells


def is_blank(path: Path) -> bool:
    """Whether the table for the students' answers is missing, or still has none."""
    if not path.exists():
        return True
    try:
        table = read_table(path, lambda cells: 1)
    except Refusal:
        return False
    return table is not None and not any(any(row.cells[len(_IDENTITY) :]) for row in table.rows)


def identity_headings(words: Wording) -> list[str]:
    return [words(f"exam.column.{role}") for role in _IDENTITY]


def identity_cells(record: Record) -> list[Cell]:
    student = student_of(record)
    return [record["id"], student.name or None, student.id or None]


def _numbered(record: Record) -> Iterator[tuple[int, Record]]:
    problems = problems_of(record)
    return enumerate(problems, int(len(problems) > 1))


def _unit(quantity: Mapping[str, str]) -> str:
    return "" if quantity["unit"] in ("dimensionless", "1", "-") else quantity["unit"]


def _shown(answer: Record, digits: int) -> Cell:
    value: float | None = answer["value"]
    if value is None:
        return str(answer["formula"] or "")
    if answer.get("whole"):
        return round(value)
    return rounded(value, digits, SAFE_SIDE[answer.get("bound", "=")[0]])


def _data(record: Record) -> dict[Column, Cell]:
    cells: dict[Column, Cell] = {}
    for place, problem in _numbered(record):
        cells |= {Column(place, 0, -1, name): label for name, label in problem.get("sets", {}).items()}
        for number, owner in enumerate([problem, *problem["questions"]]):
            for rank, (name, datum) in enumerate(owner.get("given", {}).items()):
                if datum["value"] is not None:
                    cells[Column(place, number, rank, name, _unit(datum))] = Decimal(repr(datum["value"]))
    return cells
