"""Reads the cells of Excel and OpenDocument workbooks through GDAL, which QGIS ships.

A workbook is first measured from its bytes, since GDAL loads every cell, filled or not, before it tells how many there
are. Nothing is taken from what a workbook says of itself, unless GDAL would act on it.
"""

from __future__ import annotations

import re
import struct
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import Any

from ...errors import BedrockError
from ...translation import tr
from .text import MOST_COLUMNS, Row

_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# GDAL's own guess at the headings fails under a title, and its guess at the types empties cells.
_AS_TYPED = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLSX", "ODS", "XLS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
LARGEST_WORKBOOK = 200_000_000  # bytes on disk, pictures included
LARGEST_CONTENT = 50_000_000  # bytes of unpacked sheets, and again of the text in their cells
MOST_PARTS = 5000  # files in the archive
# Over all sheets, each as the rectangle from A1 to its last cell.
MOST_ROWS, MOST_CELLS = 250_000, 2_000_000
XLS_SHEET_HEAD = 100_000  # bytes within which a sheet states its size

_ROW = re.compile(rb"<(?:\w+:)?row(?=[\s/>])(?:[^<>]*?\sr\s*=\s*[\"'](\d+))?")
_CELL = re.compile(rb"<(?:\w+:)?c(?=[\s/>])(?:[^<>]*?\sr\s*=\s*[\"']([A-Z]+))?")
_SHARED_TEXT = re.compile(rb"<(?:\w+:)?si[\s/>]")
_SHARED_CELL = re.compile(rb"t\s*=\s*[\"']s[\"'][^<>]{0,200}>\s*<(?:\w+:)?v>\s*(\d{1,9})")
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(?=[\s/>])([^<>]*)>")
_ODS_REPEAT = re.compile(rb"-repeated\s*=\s*[\"'](\d+)")
_ODS_CONTENT = re.compile(rb"office:value|table:formula|<text:p")
_XLS_SHEET = re.compile(rb"\x09\x08[\x08\x10]\x00\x00[\x05\x06]\x10\x00")
# The layout of the record that gives a sheet's last row and column, by its type and length.
_XLS_DIMENSIONS = {(0x200, 14): "<4xI2xH", (0x200, 10): "<2xH2xH"}


def is_workbook(path: Path) -> bool:
    """Tell by its first bytes whether a file is a workbook rather than text."""
    try:
        with path.open("rb") as file:
            return file.read(4) in _SIGNATURES
    except OSError:
        return False


def read_workbook(path: Path) -> dict[str, list[Row]]:
    """Return the rows that are not blank, for each sheet of a workbook that `check_workbook_size` has passed."""
    try:
        from osgeo import gdal
    except ImportError:
        text = tr("Reading {file} needs GDAL's Python package. Install it, or save the sheet as CSV.")
        raise BedrockError(text.format(file=path.name)) from None
    driver = _driver(path)
    # The prefix makes GDAL overlook a wrong extension.
    source = str(path) if path.suffix.upper() == f".{driver}" or driver == "XLS" else f"{driver}:{path}"
    try:
        with _reading_as_typed(gdal):
            book = gdal.OpenEx(source, gdal.OF_VECTOR | gdal.OF_READONLY, [driver])
            if book is None:
                raise _unreadable(path)
            layers = [book.GetLayer(index) for index in range(book.GetLayerCount())]
            tally = _Tally(path)
            sheets = {layer.GetName(): _rows(layer, tally) for layer in layers}
            if gdal.GetLastErrorType() >= gdal.CE_Failure:
                raise _unreadable(path)
            return sheets
    except (RuntimeError, UnicodeError):
        raise _unreadable(path) from None


@contextmanager
def _reading_as_typed(gdal: Any) -> Iterator[None]:
    before = {name: gdal.GetThreadLocalConfigOption(name, None) for name in _AS_TYPED}
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    gdal.ErrorReset()
    try:
        for name, value in _AS_TYPED.items():
            gdal.SetThreadLocalConfigOption(name, value)
        yield
    finally:
        for name, value in before.items():
            gdal.SetThreadLocalConfigOption(name, value)
        gdal.PopErrorHandler()


def _driver(path: Path) -> str:
    if not zipfile.is_zipfile(path):
        return "XLS"
    with zipfile.ZipFile(path) as archive:
        return "ODS" if "content.xml" in archive.namelist() else "XLSX"


def _rows(layer: Any, tally: _Tally) -> list[Row]:
    # The text of an xls workbook, and the size of one that lies in scattered pieces, show only now.
    places = range(layer.GetLayerDefn().GetFieldCount())
    rows = []
    tally.add_sheet(layer.GetFeatureCount(), len(places))
    for feature in layer:
        cells = list(map(feature.GetFieldAsString, places))
        tally.add_text(sum(map(len, cells)))
        if any(cells := [cell.strip() for cell in cells]):
            rows.append(Row(feature.GetFID(), cells, ""))
    return rows


class _Tally:
    """Adds up the sheets of a workbook, and refuses it as soon as they pass a limit."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._rows = self._cells = self._text = 0

    def check_sheet(self, rows: int, columns: int) -> None:
        """Refuse a further sheet that reaches this far."""
        if self._rows + rows > MOST_ROWS or columns > MOST_COLUMNS or self._cells + rows * columns > MOST_CELLS:
            text = tr(
                "The workbook {file} is too large: a sheet reaches row {row} and column {column} or beyond, and the "
                "limits for all sheets together are {rows} rows, {columns} columns and {cells} cells. Delete the rows "
                "and columns beyond the table, even if they look empty, or save the table alone as CSV."
            )
            limits = {"rows": MOST_ROWS, "columns": MOST_COLUMNS, "cells": MOST_CELLS}
            raise BedrockError(text.format(file=self._path.name, row=rows, column=max(columns, 1), **limits))

    def add_sheet(self, rows: int, columns: int) -> None:
        """Count a sheet."""
        self.check_sheet(rows, columns)
        self._rows += rows
        self._cells += rows * columns

    def add_text(self, size: int) -> None:
        """Count the text of cells."""
        self._text += size
        if self._text > LARGEST_CONTENT:
            raise _too_much(self._path)


def check_workbook_size(path: Path) -> None:
    """Refuse a workbook that would take long to load."""
    try:
        if path.stat().st_size > LARGEST_WORKBOOK:
            raise _too_much(path)
        if not zipfile.is_zipfile(path):
            _measure_xls(path.read_bytes(), _Tally(path))
            return
        parts, tally = _xml_parts(path), _Tally(path)
    except (zipfile.BadZipFile, zlib.error, OSError, EOFError, ValueError, RuntimeError):
        raise _unreadable(path) from None
    if "content.xml" in parts:
        _measure_ods(parts["content.xml"], tally)
        return
    shared = _shared_lengths(path, parts.get("xl/sharedStrings.xml", b""))
    for part in parts.values():
        if b"sheetData" in part:
            _measure_xlsx(part, shared, tally)


def _unreadable(path: Path) -> BedrockError:
    """Return the error for a workbook that cannot be opened."""
    text = tr("{file} is damaged, locked by a password, or no spreadsheet. Save it again as xlsx, ods or CSV.")
    return BedrockError(text.format(file=path.name))


def _too_much(path: Path) -> BedrockError:
    text = tr(
        "The workbook {file} is too large: it unpacks to more than {limit} MB. Delete the rows and columns beyond "
        "the table, even if they look empty, or save the table alone as CSV."
    )
    return BedrockError(text.format(file=path.name, limit=LARGEST_CONTENT // 1_000_000))


def _xml_parts(path: Path) -> dict[str, bytes]:
    parts, room = {}, LARGEST_CONTENT
    with zipfile.ZipFile(path) as archive:
        members = archive.infolist()
        # No spreadsheet packs in other ways, and those cannot be unpacked a little at a time.
        usual = all(member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members)
        if not usual or len(members) > MOST_PARTS or len(set(archive.namelist())) < len(members):
            raise _unreadable(path)
        for member in members:
            member.file_size = 2 * LARGEST_CONTENT  # or unpacking would stop at the size that the archive claims
            with archive.open(member) as file:
                head = file.read(64)
                if head.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n")[:1] not in (b"<", b""):
                    continue
                part = head + file.read(max(room, 0) + 1)
            room -= len(part)
            if room < 0:
                raise _too_much(path)
            parts[member.filename] = part.replace(b"\0", b"")  # enough to find the tags in UTF-16
    # An entity could stand for any number of cells. Only drawings have a use for one.
    if any(b"<!ENTITY" in part for name, part in parts.items() if not name.endswith(".svg")):
        raise _unreadable(path)
    return parts


def _whole(digits: bytes) -> int:
    return int(digits.lstrip(b"0")[:12] or 0)


def _shared_lengths(path: Path, part: bytes) -> list[int]:
    """The size of each text that the cells of an xlsx workbook may refer to."""
    starts = [found.start() for found in islice(_SHARED_TEXT.finditer(part), MOST_CELLS + 1)]
    if len(starts) > MOST_CELLS:
        raise _too_much(path)
    return [end - start - len(b"<si><t></t></si>") for start, end in zip(starts, [*starts[1:], len(part)])]


def _measure_xlsx(part: bytes, shared: list[int], tally: _Tally) -> None:
    starts, rows, columns = [], 0, 0
    for row in _ROW.finditer(part):
        starts.append(row.start())
        # A row or a cell that gives no place follows the one before.
        rows = max(rows + 1, _whole(row[1] or b""))
        tally.check_sheet(rows, 0)
    seen = set()
    for start, end in zip(starts, [*starts[1:], len(part)]):
        if part.count(b"<", start, end) > MOST_COLUMNS:
            tally.check_sheet(rows, sum(1 for _ in islice(_CELL.finditer(part, start, end), MOST_COLUMNS + 1)))
        places = tuple(_CELL.findall(part, start, end))
        if places not in seen:
            seen.add(places)
            column = 0
            for letters in places:
                column = max(column + 1, _column_number(letters))
            columns = max(columns, column)
            tally.check_sheet(rows, columns)
    tally.add_sheet(rows, columns)
    uses = Counter(map(int, _SHARED_CELL.findall(part)))
    tally.add_text(sum(count * max(shared[index], 0) for index, count in uses.items() if index < len(shared)))


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(letters[:6][::-1]))


def _measure_ods(part: bytes, tally: _Tally) -> None:
    """Every sheet ends in empty rows and cells repeated to its very edge. They cost nothing unless a value follows."""
    row = column = rows = columns = 0
    row_repeats, written_rows, written_cells = 1, 0, 0
    for name, repeats, content in _ods_elements(part):
        if name == b"table":
            tally.add_sheet(max(rows, written_rows), columns)
            row = rows = columns = written_rows = 0
        elif name == b"table-row":
            row, column, row_repeats = row + repeats, 0, repeats
            written_rows, written_cells = written_rows + 1, 0
            tally.check_sheet(written_rows, columns)
        else:
            column, written_cells = column + repeats, written_cells + 1
            if written_cells > MOST_COLUMNS:
                tally.check_sheet(row, column)
            if _ODS_CONTENT.search(content):
                if row > rows or column > columns:
                    rows, columns = row, max(columns, column)
                    tally.check_sheet(rows, columns)
                if repeats * row_repeats > 1:
                    tally.add_text(len(content.partition(b">")[2]) * repeats * row_repeats)
    tally.add_sheet(max(rows, written_rows), columns)


def _ods_elements(part: bytes) -> Iterator[tuple[bytes, int, bytes]]:
    """The name of each table, row and cell, how often it is repeated, and its XML up to the next."""
    tag = _ODS_TAG.search(part)
    while tag:
        following = _ODS_TAG.search(part, tag.end())
        repeat = _ODS_REPEAT.search(tag[2])
        yield tag[1], _whole(repeat[1]) if repeat else 1, part[tag.start() : following.start() if following else None]
        tag = following


def _measure_xls(data: bytes, tally: _Tally) -> None:
    """The reader of this format sets aside memory for as many cells as each sheet claims."""
    for sheet in islice(_XLS_SHEET.finditer(data), MOST_PARTS):
        at, end = sheet.start(), min(sheet.start() + XLS_SHEET_HEAD, len(data) - 18)
        while at <= end:
            kind, length = struct.unpack_from("<HH", data, at)
            if layout := _XLS_DIMENSIONS.get((kind, length)):
                tally.add_sheet(*struct.unpack_from(layout, data, at + 4))
            if layout or not kind:
                break
            at += 4 + length
