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
from .cells import (
    Notation,
    expected_number,
    is_empty,
    notation_of,
    overall_notation,
    parse_number,
    reads_two_ways,
    to_flag,
    to_key,
    to_number,
    to_whole_number,
)
from .columns import Columns, contenders, give_roles
from .headings import Heading, as_unit, plain_name, split_unit, units_in_titles
from .roles import Vocabulary
from .spreadsheets import check_workbook_size, is_workbook, read_workbook
from .text import Row, check_counts, check_text_size, read_text, row_error, split_table
from .vocabulary import count_known, field_role

SUFFIXES = frozenset({".csv", ".tsv", ".psv", ".txt", ".dat", ".xlsx", ".xlsm", ".xls", ".ods"})
MOST_TITLE_ROWS = 100
SUMMARY_WORDS = frozenset({"total", "totals", "sum", "mean", "average", "totale", "totali", "somma", "media"})
Value = TypeVar("Value")


class NoRows(BedrockError):
    """A table is empty."""


@dataclass(frozen=True, eq=False)
class Sheet:
    """A table's headings (empty strings where it has none) and its rows, all of one width.

    Columns and rows count from 0; messages give the line of the file. `titles` are the rows above the headings.
    `separator` is empty for a spreadsheet and a blank for columns parted by blank space. `short` lists the rows that
    had fewer cells than the table is wide. `findings` say what was left out. `tab` names the sheet of a workbook.
    """

    path: Path
    headings: list[str]
    rows: list[Row]
    titles: list[Row]
    separator: str
    short: list[int]
    findings: tuple[Finding, ...] = ()
    tab: str = ""

    def columns(self, vocabulary: Vocabulary, chosen: Sequence[str] = ()) -> Columns:
        """Return the role and unit of each column, as `give_roles` does."""
        return give_roles(self.path.name, self.headings, self.cells, vocabulary, chosen, self._stated_units)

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
        """Return the unit in a column's heading, such as ft or ms, or an empty string."""
        return "" if column is None else split_unit(self.headings[column])[1]

    def cells(self, column: int) -> list[str]:
        """Return a column as it was typed."""
        return [row.fields[column] for row in self.rows]

    def is_numeric(self, column: int) -> bool:
        """Tell whether most of the filled cells of a column are numbers."""
        return _mostly_numbers(self.cells(column))

    def numeric_columns(self) -> list[int]:
        """Return the columns for which `is_numeric` holds."""
        return [column for column in range(len(self.headings)) if self.is_numeric(column)]

    def numbers(self, column: int | None, required: bool = False) -> Floats:
        """Return a column's numbers as written, NaN where there is none. With `required`, refuse empty cells."""
        if column is None:
            return np.full(len(self.rows), np.nan)
        notation, unit = self.notation(column), self.unit(column)
        values = np.array(self._read(column, lambda cell: to_number(cell.removesuffix(unit), notation)), float)
        if required and np.isnan(values).any():
            raise self.bad_cell(int(np.argmax(np.isnan(values))), column, tr("a number"))
        return values

    def lengths(self, column: int | None, usual_unit: float = 1.0, required: bool = False) -> Floats:
        """Return `numbers` in m, from the unit in the column's heading or else from one of `usual_unit` m."""
        return self.numbers(column, required) * METRES.get(self.unit(column), usual_unit)

    def values(self, columns: Columns, role: str, usual: float = 1.0, required: bool = False) -> Floats:
        """Return the `numbers` of a role in its own unit. `usual` is the factor where no unit is stated."""
        return self.numbers(columns.find(role), required) * columns.scale(role, usual)

    def whole_numbers(self, column: int) -> Integers:
        """Return a column of whole numbers, all of which must be there. "G12" is 12."""
        return np.array(self._read(column, to_whole_number, tr("a whole number")), int)

    def flags(self, column: int, default: bool = True) -> Booleans:
        """Return a column of yes and no, written as words or numbers; `default` where empty."""
        return np.array(self._read(column, lambda cell: to_flag(cell, default), tr("1 or 0")), bool)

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
    def _stated_units(self) -> list[Heading]:
        return units_in_titles(self.title_lines())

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
    check_content_size(path)
    if not is_workbook(path):
        findings: list[Finding] = []
        return _arrange(path, *split_table(path, read_text(path, findings)), findings)
    book = {name: rows for name, rows in read_workbook(path).items() if rows}
    if sheet is None:
        sheet = max(book, key=lambda name: _promise(book[name]), default="")
        others = [name for name in book if name != sheet]
    elif sheet in book:
        others = []
    else:
        text = tr("{file} has no filled sheet named {sheet}. Choose one of: {sheets}.")
        raise BedrockError(text.format(file=path.name, sheet=sheet, sheets=name_some(book)))
    text = tr("{file}: the sheet {sheet} was read, and not {others}. To read another, save it as a file of its own.")
    finding = Finding("other_sheets", text.format(file=path.name, sheet=sheet, others=name_some(others)))
    return replace(_arrange(path, book.get(sheet, []), "", [finding] if others else []), tab=sheet)


def read_tables(path: Path) -> list[Sheet]:
    """Return the table of a text file, or those of all the sheets of a workbook that hold rows of data."""
    if not is_workbook(path):
        return [read_table(path)]
    check_content_size(path)
    sheets = []
    for name, rows in read_workbook(path).items():
        with suppress(NoRows):
            sheets.append(replace(_arrange(path, rows, "", []), tab=name))
    return sheets or [read_table(path)]


def _promise(rows: list[Row]) -> tuple[bool, bool]:
    top = rows[:MOST_TITLE_ROWS]
    has_headings = any(count_known(row.fields) > 1 for row in top)
    return has_headings, sum(_count_numbers(row.fields) > 1 for row in top) > 1


def _count_numbers(cells: Sequence[str]) -> int:
    return sum(parse_number(cell) is not None for cell in cells)


def _mostly_numbers(cells: Sequence[str]) -> bool:
    filled = [cell for cell in cells[:: max(1, len(cells) // 500)] if not is_empty(cell)]
    return 2 * _count_numbers(filled) > len(filled)


def _arrange(path: Path, rows: list[Row], separator: str, findings: list[Finding]) -> Sheet:
    """Tell titles, headings, data and closing text apart."""
    head, start = _find_start(rows)
    headings = [] if head is None else list(rows[head].fields)
    titles = rows[: start if head is None else head]
    body = [row for row in rows[start:] if not row.comment and row.fields != headings]
    if headings and body and all(as_unit(cell) or is_empty(cell) for cell in body[0].fields):
        units = body.pop(0).fields
        if separator != " " or len(units) == len(headings):
            headings[: len(units)] = [f"{name} {unit}".strip() for name, unit in zip(headings, units)]
    body = _without_footer(path, body, separator, findings)
    if not body:
        raise NoRows(tr("{file} holds no rows of data. Choose a filled table.").format(file=path.name))

    width = max(len(headings), *(len(row.fields) for row in body))
    check_counts(path, len(body), width, width * len(body))
    # An unquoted decimal comma, or a blank in a name, pushes the following cells under the wrong headings.
    if separator in (",", " ") and count_known(headings) > 1:
        for row in body:
            if any(row.fields[len(headings) :]):
                text = tr(
                    "there are {cells} cells under {count} headings. Head every column, and put quotation marks "
                    "around a value that holds the separator, such as a decimal comma."
                )
                raise row_error(path, row, text.format(cells=len(row.fields), count=len(headings)))
    short = [place for place, row in enumerate(body) if len(row.fields) < width]
    for place in short:
        body[place] = Row(body[place].number, _padded(body[place].fields, width), "")
    headings = _padded(headings, width)
    kept = [place for place in range(width) if headings[place] or any(row.fields[place] for row in body)]
    if len(kept) < width:
        headings = [headings[place] for place in kept]
        body = [Row(row.number, [row.fields[place] for place in kept], "") for row in body]
    return Sheet(path, headings, body, titles, separator, short, tuple(findings))


def _without_footer(path: Path, body: list[Row], separator: str, findings: list[Finding]) -> list[Row]:
    """Leave out the notes and totals beneath the data."""
    end = len(body)
    while end and not _count_numbers(body[end - 1].fields):
        end -= 1
    if 0 < end < len(body) and (separator == " " or all(sum(map(bool, row.fields)) == 1 for row in body[end:])):
        text = tr("{file}: the text from line {row} on holds no numbers, and was not read.")
        findings.append(Finding("closing_text", text.format(file=path.name, row=body[end].number), warning=False))
        body = body[:end]
    while body and any(plain_name(cell) in SUMMARY_WORDS for cell in body[-1].fields):
        text = tr("{file}: line {row} sums up the table, and was not read.")
        findings.append(Finding("total_row", text.format(file=path.name, row=body.pop().number), warning=False))
    return body


def _padded(cells: list[str], width: int) -> list[str]:
    return cells + [""] * (width - len(cells))


def _find_start(rows: list[Row]) -> tuple[int | None, int]:
    """Return the place of the row of headings, if there is one, and that of the first row of data."""
    plain = [row.fields for row in rows if not row.comment]
    later = plain[len(plain) // 2 :]
    later = later[:: max(1, len(later) // 50)]
    if not later:
        return None, len(rows)
    width = sorted(map(len, later))[len(later) // 2]
    numeric = [place for place in range(width) if _mostly_numbers([row[place] for row in later if place < len(row)])]
    filled = sorted(sum(map(bool, row)) for row in later)[len(later) // 2]

    def is_data(row: Row) -> bool:
        cells = [row.fields[place] for place in numeric if place < len(row.fields) and not is_empty(row.fields[place])]
        words = [cell for cell in cells if parse_number(cell) is None]
        # A mistyped number does not turn the first row into headings.
        mistyped = len(words) == 1 and len(cells) > 1 and words[0][0] in "+-0123456789"
        return not row.comment and len(cells) >= min(2, max(1, len(numeric))) and (not words or mistyped)

    top = rows[:MOST_TITLE_ROWS]
    first = next((place for place, row in enumerate(top) if is_data(row)), None)
    # A title such as "Line 1, shot 3" names columns too, but has another width than the table.
    may_head = [sum(map(bool, row.fields)) >= filled - 1 and not is_data(row) for row in top]
    scores = [count_known(row.fields) if possible else 0 for row, possible in zip(top, may_head)]
    best = max(range(len(top)), key=lambda place: (scores[place], first is not None and place == first - 1))
    # Titles such as "Spacing; 2; 24" pass for data, so the headings may come a little after the first such row.
    above_data = first is None or best < first or (best - first < 10 and not any(scores[:first]))
    if scores[best] > 1 and above_data and (not top[best].comment or len(top[best].fields) >= width):
        return best, best + 1
    if first is None:
        return (0, 1) if not numeric and not top[0].comment else (None, 0)
    above = top[first - 1]
    fits = len(above.fields) == width or not (above.comment or len(above.fields) > width)
    if first and fits and sum(map(bool, above.fields)) >= max(min(2, filled), filled - 1):
        return first - 1, first
    return None, first
