"""The `tables` of a problem: rows typed in the file, or saved by a spreadsheet."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise
from pathlib import Path

from derive import _limits
from derive._errors import listed, located
from derive._math.parser import NAME
from derive._math.quantities import read_number
from derive._math.typed import plain
from derive._math.units import Unit, read_unit
from derive._problem.data import names_a_difference
from derive._problem.fresh_names import FreshNames
from derive._problem.looked_up import DataTable
from derive._problem.lookups.fits import read_fit
from derive._spreadsheets import SpreadsheetRow, read_table
from derive._yaml import Node, items_of

_KEYS = ("units", "rows", "file", "columns", "fit", "coefficients")
_HEADING = re.compile(rf"({NAME.pattern}) *\( *({NAME.pattern}) *\)")
_NUMERAL = re.compile(r"[-+−]?[0-9.,][0-9.,eE+ -]*%?")


def with_rows_inside(section: Node, folder: Path | None) -> Node:
    """The same tables with their files read into them, so that the problem stands alone."""
    tables = dict(section.mapping("tables"))
    for heading, node in tables.items():
        fields = node.fields(f"the table {heading}", _KEYS, needed=("units",))
        if ("rows" in fields) == ("file" in fields):
            raise node.refusal(f"the table {heading} needs either `rows` or `file`.")
        if "file" in fields:
            rows = Node(tuple(_rows_of(fields["file"], items_of(fields, "columns"), folder)), node.place)
            kept = {key: own for key, own in fields.items() if key not in ("file", "columns")}
            tables[heading] = replace(node, value=kept | {"rows": rows})
        elif "columns" in fields:
            raise fields["columns"].refusal("`columns` picks two columns of a `file`. Remove it.")
    return replace(section, value=tables)


def _rows_of(file: Node, columns: Sequence[Node], folder: Path | None) -> Iterator[Node]:
    name, root = file.text("file"), folder or Path()
    path = root / name.replace("\\", "/")
    if "\0" in name or not Path(os.path.realpath(path)).is_relative_to(root.resolve()):
        raise file.refusal(f"{name} is outside the problem's folder. Copy it there.")
    if not os.path.isfile(path):  # which a name too long, or a loop of links, is not
        raise file.refusal(f"there is no file {name} in the problem's folder.")
    for row, picked in _named_columns(path, columns) if columns else _two_columns(path, file):
        yield Node(tuple(Node(row[column], row.place) for column in picked), row.place)


def _two_columns(path: Path, file: Node) -> Iterator[tuple[SpreadsheetRow, Sequence[int]]]:
    """From the first row that holds a number: what stands above is a title."""
    table = read_table(path, lambda cells: len(cells) > 1 and any(map(_NUMERAL.fullmatch, cells)))
    if table is None:
        raise file.refusal(f"{path.name} has no row of two numbers.")
    rows = (table.header, *table.rows)
    filled = sorted({column for row in rows for column, cell in enumerate(row.cells) if cell})
    if len(filled) != 2:
        raise file.refusal(
            f"a table takes two columns, and {path.name} has {len(filled)}. "
            "Name them by their headings, as in columns: [Q, H]."
        )
    return ((row, filled) for row in rows)


def _named_columns(path: Path, columns: Sequence[Node]) -> Iterator[tuple[SpreadsheetRow, Sequence[int]]]:
    names = [column.text("a heading") for column in columns]
    if len(names) != 2:
        raise columns[0].refusal(
            "`columns` takes two headings: that of the variable, then that of the value."
        )

    def found(cells: Sequence[str]) -> list[int]:
        """A heading may go on with its unit, in brackets."""
        bare = [re.sub(r" *[(\[].*", "", cell) for cell in cells]
        return [own.index(name) for name in names if name in (own := cells if name in cells else bare)]

    table = read_table(path, lambda cells: len(found(cells)) == 2)
    if table is None:
        raise columns[0].refusal(f"no row of {path.name} has the headings {listed(names)}.")
    picked = found(table.header.cells)
    return ((row, picked) for row in table.rows)


def read_tables(section: Node, language: str, names: FreshNames) -> Iterator[DataTable]:
    for heading, node in section.mapping("tables").items():
        called = _HEADING.fullmatch(plain(heading).strip())
        if not called:
            raise node.refusal(f"name a table with its one variable, as H(Q), unlike {heading}.")
        fields = node.fields(f"the table {heading}", _KEYS)
        units = _units(fields["units"], (called[2], called[1]))
        table = DataTable(called[1], called[2], units, _rows(fields["rows"], units, language), node.place)
        if "coefficients" in fields and "fit" not in fields:
            raise fields["coefficients"].refusal(
                "`coefficients` names those of a `fit`. Add one, or remove it."
            )
        yield replace(table, fit=read_fit(table, fields, names)) if "fit" in fields else table


def _units(node: Node, names: Sequence[str]) -> tuple[Unit, Unit]:
    if len(node.items()) != 2:
        raise node.refusal("`units` takes that of the variable, then that of the value, as in [L/s, m].")
    with located(node.place):
        units = [read_unit(item.text("a unit")) for item in node.items()]
    x, y = (u.as_difference() if names_a_difference(n) else u for u, n in zip(units, names, strict=True))
    return x, y


def _rows(node: Node, units: Sequence[Unit], language: str) -> tuple[tuple[Decimal, Decimal], ...]:
    if not 2 <= len(node.items()) <= _limits.TABLE_ROWS:
        raise node.refusal(f"a table takes from 2 to {_limits.TABLE_ROWS} rows, which the sheet prints.")
    rows = []
    for row in node.items():
        if len(row.items()) != 2:
            raise row.refusal("a row takes two numbers, with a space after the comma between them: [10, 47].")
        with located(row.place):
            x, y = (
                read_number(cell.text("a number").removesuffix("%" * (unit.text == "%")), language)
                for cell, unit in zip(row.items(), units, strict=True)
            )
        rows.append((x, y))
    rising = rows[0][0] < rows[1][0]
    for ((before, _), (after, _)), row in zip(pairwise(rows), node.items()[1:], strict=True):
        if before == after or (before < after) != rising:
            raise row.refusal(
                f"{after} is out of order after {before}. Sort the rows, with one for each value."
            )
    return tuple(rows if rising else reversed(rows))
