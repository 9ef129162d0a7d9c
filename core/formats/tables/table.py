"""The one reader of tables: CSV, text and spreadsheets, with or without titles and headings."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Callable, TypeVar

import numpy as np

from ...errors import BedrockError
from ...findings import Finding, name_some
from ...numerics import Booleans, Floats, Integers
from ...translation import tr
from ...units import METRES
from .arranging import MOST_TITLE_ROWS, NoRows, arrange, count_numbers, mostly_numbers
from .cells import (
    Notation,
    expected_number,
    notation_of,
    overall_notation,
    reads_two_ways,
    to_flag,
    to_key,
    to_whole_number,
)
from .columns import Column, Columns, contenders, give_roles
from .headings import Heading, plain_name, split_unit
from .roles import Vocabulary
from .spreadsheets import check_workbook_size, is_workbook, read_workbook
from .stated_units import SAMPLE, stated_units, to_measure
from .text import Row, check_text_size, read_text, row_error, split_table
from .vocabulary import count_known, field_role, to_rejected
from .watching import note_reading

SUFFIXES = frozenset({".csv", ".tsv", ".psv", ".txt", ".dat", ".xlsx", ".xlsm", ".xls", ".ods"})
Value = TypeVar("Value")


@dataclass(frozen=True, eq=False)
class Sheet:
    """A table's headings (empty strings where it has none) and its rows, all of one width.

    Columns and rows count from 0; messages give the line of the file. `titles` are the rows above the headings.
    `separator` is empty for a spreadsheet and a blank for columns parted by blank space. `short` lists the rows that
    had fewer cells than the table is wide. `findings` say what was left out. `tab` names the sheet of a workbook.
    `footnotes` are the remarks among and beneath the rows.
    """

    path: Path
    headings: list[str]
    rows: list[Row]
    titles: list[Row]
    separator: str
    short: list[int]
    findings: tuple[Finding, ...] = ()
    tab: str = ""
    footnotes: Sequence[Row] = ()

    def columns(self, vocabulary: Vocabulary, chosen: Sequence[str] = ()) -> Columns:
        """Return the role and unit of each column, as `give_roles` does."""
        titles = tuple(self.stated_units)
        note_reading(Columns(self.path.name, vocabulary, tuple(map(Column, self.headings)), titles=titles), self)
        columns = give_roles(self.path.name, self.headings, self.cells, vocabulary, chosen, titles)
        note_reading(columns, self)
        return columns

    def title_lines(self) -> list[str]:
        """Return the text above the headings."""
        return [" ".join(filter(None, row.fields)) for row in self.titles]

    def find(self, role: str) -> int | None:
        """Return the column for one role of `vocabulary.FIELDS`."""
        places = contenders(field_role(role), self.headings, self.cells)
        if len(places) > 1:
            text = tr("{file} has several columns that could be {role}: {columns}. Rename or delete all but one.")
            names = name_some(map(self.name, places))
            raise BedrockError(text.format(file=self.path.name, role=field_role(role).usual_name, columns=names))
        return next(iter(places), None)

    def choose(self, choice: str) -> int:
        """Return the column that a user named by its heading, or by its number from 1."""
        wanted, names = plain_name(choice), [plain_name(heading) for heading in self.headings]
        if choice.strip().isdecimal() and len(wanted) < 9 and wanted.isdigit() and 1 <= int(wanted) <= len(names):
            return int(wanted) - 1
        for known in (names, [split_unit(heading)[0] for heading in self.headings]):
            if wanted and wanted in known:
                return known.index(wanted)
        text = tr("{file} has no column {name} (it has: {columns}). Add or rename the column.")
        raise BedrockError(text.format(file=self.path.name, name=choice, columns=self.list_columns()))

    def find_first(self, *roles: str) -> int | None:
        """Return the column of the first of `roles` that the table has."""
        return next((column for column in map(self.find, roles) if column is not None), None)

    def list_columns(self) -> str:
        """Name the first columns for a message."""
        return name_some(map(self.name, range(len(self.headings))), 12)

    def name(self, column: int) -> str:
        """Name a column for a message: by its heading, or else its number."""
        return self.headings[column] or str(column + 1)

    def unit(self, column: int | None) -> str:
        """Return the unit in a column's heading or cells, such as ft or ms, or an empty string."""
        if column is None:
            return ""
        heading = self.headings[column]
        own = {one.unit for one in self.stated_units if one.column == heading}
        return split_unit(heading)[1] or (own.pop() if len(own) == 1 else "")

    def cells(self, column: int) -> list[str]:
        """Return a column as it was typed."""
        return [row.fields[column] for row in self.rows]

    def is_numeric(self, column: int) -> bool:
        """Tell whether most of the filled cells of a column are numbers."""
        return mostly_numbers(self.cells(column))

    def numeric_columns(self) -> list[int]:
        """Return the columns for which `is_numeric` holds."""
        return [column for column in range(len(self.headings)) if self.is_numeric(column)]

    def numbers(self, column: int | None, required: bool = False, unit: str = "") -> Floats:
        """Return a column's numbers as written, NaN where there is none. With `required`, refuse empty cells.

        A cell may repeat the `unit`, which is that of the heading unless given.
        """
        if column is None:
            return np.full(len(self.rows), np.nan)
        notation, unit = self.notation(column), unit or self.unit(column)
        values = np.array(self._read(column, lambda cell: to_measure(cell, unit, notation)), float)
        if required and np.isnan(values).any():
            raise self.bad_cell(int(np.argmax(np.isnan(values))), column, tr("a number"))
        return values

    def lengths(self, column: int | None, usual_unit: float = 1.0, required: bool = False) -> Floats:
        """Return `numbers` in m, from the unit in the column's heading or else from one of `usual_unit` m."""
        return self.numbers(column, required) * METRES.get(self.unit(column), usual_unit)

    def values(self, columns: Columns, role: str, usual: float = 1.0, required: bool = False) -> Floats:
        """Return the `numbers` of a role in its own unit. `usual` is the factor where no unit is stated."""
        return self.numbers(columns.find(role), required, columns.unit(role)) * columns.scale(role, usual)

    def whole_numbers(self, column: int) -> Integers:
        """Return a column of whole numbers, all of which must be there. "G12" is 12."""
        return np.array(self._read(column, to_whole_number, tr("a whole number")), int)

    def flags(self, column: int, default: bool = True) -> Booleans:
        """Return a column of yes and no, written as words or numbers; `default` where empty."""
        return np.array(self._read(column, lambda cell: to_flag(cell, default), tr("1 or 0")), bool)

    def rejections(self, column: int) -> Booleans:
        """Return which rows a column such as "Rejected" marks."""
        return np.array(self._read(column, to_rejected, tr("1 or 0")), bool)

    def keys(self, column: int | None) -> list[str | None]:
        """Return a column of names, the same for 1, 1.0 and 01; None where there is none."""
        return [None] * len(self.rows) if column is None else self._read(column, to_key)

    def notation(self, column: int) -> Notation:
        """Return the marks that a column's numbers use; failing any sign of them, those of the whole table."""
        cells = set(self.cells(column))
        if not any(map(reads_two_ways, cells)):
            return Notation()
        own = notation_of(cells)
        # A spreadsheet gives its true numbers with a point, whatever the text in other columns uses.
        if own != Notation() or not self.separator:
            return own
        return self._overall

    def error(self, row: int, problem: str) -> BedrockError:
        """Return the error for a fault in a row."""
        return row_error(self.path, self.rows[row], problem)

    def bad_cell(self, row: int, column: int, expected: str) -> BedrockError:
        """Return the error for a cell that is not `expected`."""
        value = self.rows[row].fields[column]
        if value:
            text = tr('column {column} holds "{value}". Change it to {expected}.')
        else:
            text = tr("column {column} is empty. Fill in {expected}, or delete the row.")
        return self.error(row, text.format(column=self.name(column), value=value[:40], expected=expected))

    @cached_property
    def stated_units(self) -> list[Heading]:
        """What the table says of units outside its headings."""
        sample = [row.fields for row in self.rows[:SAMPLE]]
        footnotes = [" ".join(filter(None, row.fields)) for row in self.footnotes]
        return stated_units(self.headings, sample, self.cells, self.title_lines(), footnotes)

    @cached_property
    def _overall(self) -> Notation:
        return overall_notation((cell for row in self.rows for cell in row.fields), self.separator)

    def _read(self, column: int, convert: Callable[[str], Value], expected: str = "") -> list[Value]:
        cells, values = self.cells(column), {}
        for cell in dict.fromkeys(cells):
            try:
                values[cell] = convert(cell)
            except ValueError as error:
                raise self.bad_cell(cells.index(cell), column, expected or expected_number(error)) from None
        return [values[cell] for cell in cells]


def is_table_file(path: Path) -> bool:
    """Tell whether a file exists and has the extension of a table."""
    return path.suffix.lower() in SUFFIXES and os.path.isfile(path)


def check_table_size(path: Path) -> None:
    """Refuse a table that is too large to read, before anything opens it. Other files pass, as do missing ones."""
    if is_table_file(path):
        check_content_size(path)


def check_content_size(path: Path) -> None:
    """Like `check_table_size`, for a file that is to be read as a table whatever its extension."""
    if is_workbook(path):
        check_workbook_size(path)
    else:
        check_text_size(path, read_text(path))


def read_table(path: Path, sheet: str | None = None) -> Sheet:
    """Return the table in a file, whatever its extension.

    Of a workbook it reads `sheet`, or else the first sheet with known headings, or else the first with numbers.
    """
    return read_book(path).table(sheet)


def read_tables(path: Path) -> list[Sheet]:
    """Return the table of a text file, or those of all the sheets of a workbook that hold rows of data."""
    book = read_book(path)
    return book.tables() or [book.table()]


@dataclass(frozen=True)
class Book:
    """A file's rows that are not blank, by the name of their sheet. Text has one sheet, without a name."""

    path: Path
    tabs: dict[str, list[Row]]
    separator: str = ""
    findings: tuple[Finding, ...] = ()

    def arranged(self, rows: list[Row], tab: str = "") -> Sheet:
        """Return the table that some of the rows make."""
        findings = list(self.findings)
        headings, body, titles, short, footnotes = arrange(self.path, rows, self.separator, findings)
        return Sheet(self.path, headings, body, titles, self.separator, short, tuple(findings), tab, footnotes)

    def tables(self) -> list[Sheet]:
        """Return the table of each sheet that holds rows of data."""
        sheets = []
        for tab, rows in self.tabs.items():
            with suppress(NoRows):
                sheets.append(self.arranged(rows, tab))
        return sheets

    def likeliest(self) -> str:
        """Return the name of the first sheet with known headings, or else of the first with numbers."""
        return max(self.tabs, key=lambda name: _promise(self.tabs[name]), default="")

    def table(self, tab: str | None = None) -> Sheet:
        """Return the table of a sheet, or else of the `likeliest` with a warning that names the others."""
        if tab is None or self.separator:
            tab = self.likeliest()
            return self.noting_others(self.arranged(self.tabs.get(tab, []), tab), [tab])
        if tab not in self.tabs:
            text = tr("{file} has no filled sheet named {sheet}. Choose one of: {sheets}.")
            raise BedrockError(text.format(file=self.path.name, sheet=tab, sheets=name_some(self.tabs)))
        return self.arranged(self.tabs[tab], tab)

    def noting_others(self, sheet: Sheet, read: Sequence[str]) -> Sheet:
        """Return a table with a warning that names any sheets but those that were `read`."""
        others = [name for name in self.tabs if name not in read]
        text = tr(
            "{file}: the sheet {sheet} was read, and not {others}. To read another, save it as a file of its own."
        )
        message = text.format(file=self.path.name, sheet=name_some(read), others=name_some(others))
        return replace(sheet, findings=(Finding("other_sheets", message), *sheet.findings)) if others else sheet


def read_book(path: Path) -> Book:
    """Return the rows of a text file or a workbook."""
    check_content_size(path)
    if is_workbook(path):
        return Book(path, {name: rows for name, rows in read_workbook(path).items() if rows})
    findings: list[Finding] = []
    rows, separator = split_table(path, read_text(path, findings))
    return Book(path, {"": rows}, separator, tuple(findings))


def _promise(rows: list[Row]) -> tuple[bool, bool]:
    top = rows[:MOST_TITLE_ROWS]
    has_headings = any(count_known(row.fields) > 1 for row in top)
    return has_headings, sum(count_numbers(row.fields) > 1 for row in top) > 1
