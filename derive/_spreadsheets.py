"""Tables as spreadsheets save them: any separator or encoding, or XLSX, under any title."""

from __future__ import annotations

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from derive import _limits
from derive._errors import Place, Refusal
from derive._files import clean, decode, read_bytes, read_in_time
from derive._zips import OfficeParts

_SEPARATORS = ";\t,|"
_TITLE_ROWS = 300  # Apogée describes each of its columns on a row of its own
_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_GUARD = re.compile(r"^'(?=[-=+@])")  # what keeps a cell from being taken for a formula
_FORCED_TEXT = re.compile(r'="([^"]*)"')


@dataclass(frozen=True)
class SpreadsheetRow:
    cells: tuple[str, ...]
    place: Place

    def __getitem__(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True)
class Spreadsheet:
    header: SpreadsheetRow
    rows: tuple[SpreadsheetRow, ...]


def read_table(path: Path, fitness: Callable[[Sequence[str]], int]) -> Spreadsheet | None:
    """The rows under the header: the row that `fitness` rates highest. None if it rates all at 0."""
    return read_in_time(lambda: _table(path, fitness), str(path))


def _table(path: Path, fitness: Callable[[Sequence[str]], int]) -> Spreadsheet | None:
    data = read_bytes(path)
    if data.startswith(_OLD_OFFICE):
        raise Refusal(
            "this workbook is in the old format, or has a password. Save it as XLSX or CSV.", Place(str(path))
        )
    is_workbook = data.startswith(_ZIP)
    if is_workbook:
        readings: Sequence[Iterator[SpreadsheetRow]] = [iter(sheet) for sheet in _sheets(data, str(path))]
    else:
        text = decode(data, str(path))
        readings = [_csv_rows(text, separator, str(path)) for separator in _SEPARATORS]
    best, found, fault = 0, None, None
    for rows in readings:
        top: list[SpreadsheetRow] = []
        broken = None
        try:
            top += islice(rows, _TITLE_ROWS)
        except Refusal as refusal:  # under another separator, its quotes may be sound
            fault, broken = fault or refusal, refusal
        for index, row in enumerate(top):
            if (rating := fitness(row.cells)) > best:
                best, found = rating, (row, top[index + 1 :], rows, broken)
    if found is None:
        if fault:
            raise fault
        return None
    header, first, rest, broken = found
    if broken:
        raise broken
    body = tuple(row for row in (*first, *islice(rest, _limits.SHEET_ROWS)) if row.cells != header.cells)
    if len(body) > _limits.SHEET_ROWS or next(rest, None):
        raise Refusal(
            f"this table is over the limit of {_limits.SHEET_ROWS:,} rows. Split it.", Place(str(path))
        )
    for row in body if not is_workbook else ():
        if any(row.cells[len(header.cells) :]):
            raise Refusal(
                'this row has more cells than the header. Put in "quotes" a cell that holds the separator, '
                "such as a decimal comma.",
                row.place,
            )
    return Spreadsheet(header, body)


def _tidy(cell: str) -> str:
    text = " ".join(cell.split())
    return forced[1] if (forced := _FORCED_TEXT.fullmatch(text)) else _GUARD.sub("", text)


def _csv_rows(text: str, separator: str, file: str) -> Iterator[SpreadsheetRow]:
    lines = text.split("\n")
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            # An open quote swallows the rows under it, up to the end or to a quote that closes no cell.
            source = "\n".join(lines[line - 1 : reader.line_num]).strip()
            if any("\n" in cell for cell in cells) and not _is_quoted(source, separator):
                raise csv.Error
            if any(map(str.isalnum, "".join(tidy := tuple(map(_tidy, cells))))):
                yield SpreadsheetRow(tidy, Place(file, line))
            line = reader.line_num + 1
    except csv.Error:
        raise Refusal("a cell runs on over several lines. Close its quote.", Place(file, line)) from None


def _is_quoted(row: str, separator: str) -> bool:
    """Whether each quote that opens a cell is closed at its end."""
    between = re.escape(separator)
    cell = rf' *+(?:"(?:[^"]|"")*+" *|(?!")[^\n{between}]*+)'
    return bool(re.fullmatch(f"{cell}(?:{between}{cell})*+", row))


def _sheets(data: bytes, file: str) -> list[list[SpreadsheetRow]]:
    import openpyxl

    try:
        with warnings.catch_warnings(action="ignore"):  # of styles and extensions that are not read
            plain = _unzipped(data, file)
            books = [openpyxl.load_workbook(plain, True, data_only=v) for v in (True, False)]
            pairs = zip(books[0].worksheets, books[1].worksheets, strict=True)
            return _rows([pair for pair in pairs if pair[0].sheet_state == "visible"], file)
    except Refusal:
        raise
    except Exception:  # openpyxl lets through whatever its zip and XML readers raise
        raise Refusal("cannot read this workbook. Save it again as XLSX, or as CSV.", Place(file)) from None


def _unzipped(data: bytes, file: str) -> io.BytesIO:
    """openpyxl has no limits, so it is given only parts that passed ours, and no picture."""
    parts, plain = (
        OfficeParts(zipfile.ZipFile(io.BytesIO(data)), _limits.WORKBOOK_BYTES, Place(file)),
        io.BytesIO(),
    )
    with zipfile.ZipFile(plain, "w") as archive:
        for name in parts.names:
            archive.writestr(name, b"" if name.startswith("xl/media/") else parts.read(name))
    return plain


def _rows(pairs: Sequence[tuple[Any, Any]], file: str) -> list[list[SpreadsheetRow]]:
    """Of each sheet, given once with its values and once with its formulas."""
    sheets, spanned = list[list[SpreadsheetRow]](), 0
    for values, formulas in pairs:
        sheets.append([])
        for sheet in (values, formulas):
            sheet.reset_dimensions()  # some programs write wrong ones
        for line, (row, typed) in enumerate(zip(values.iter_rows(), formulas.iter_rows(), strict=True), 1):
            spanned += min(len(row), _limits.SHEET_COLUMNS) or 1
            if spanned > _limits.SHEET_CELLS:
                raise Refusal(
                    f"this workbook spans over {_limits.SHEET_CELLS:,} cells. Save the one sheet needed as CSV.",
                    Place(file),
                )
            if row and any(cells := tuple(map(_cell_text, row[: _limits.SHEET_COLUMNS], typed))):
                sheets[-1].append(SpreadsheetRow(cells, Place(file, line)))
    return sheets


def _cell_text(cell: Any, typed: Any) -> str:
    """A formula that was never computed stays text, so that it does not pass for an empty cell."""
    value = typed.value if cell.value is None and cell.data_type != "str" else cell.value
    if value is None:
        return ""
    if isinstance(value, int | float) and not isinstance(value, bool):
        if "%" in cell.number_format:
            return f"{100 * value:.15g} %"
        return f"{value:.15g}".zfill(len(cell.number_format) * bool(re.fullmatch("0+", cell.number_format)))
    return _tidy(clean(str(value)))
