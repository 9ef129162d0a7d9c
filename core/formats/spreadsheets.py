"""Reads the cells of Excel and OpenDocument workbooks through GDAL, which QGIS ships."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ..errors import BedrockError
from ..translation import tr
from .text import Row

LARGEST_CONTENT = 200_000_000  # bytes, unpacked
MOST_CELLS = 10_000_000
_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
# GDAL's own guess at the headings fails under a title, and its guess at the types empties cells.
_AS_TYPED = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLSX", "ODS", "XLS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


def is_workbook(path: Path) -> bool:
    """Tell by its first bytes whether a file is a workbook rather than text."""
    try:
        with path.open("rb") as file:
            return file.read(4) in _SIGNATURES
    except OSError:
        return False


def check_workbook_size(path: Path) -> None:
    """Refuse a workbook that unpacks to too much."""
    _driver(path)


def read_workbook(path: Path) -> dict[str, list[Row]]:
    """Return the rows that are not blank, for each sheet."""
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
            sheets = {layer.GetName(): _rows(path, layer) for layer in layers}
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
    try:
        with zipfile.ZipFile(path) as archive:
            sizes = {member.filename: member.file_size for member in archive.infolist()}
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
        raise _unreadable(path) from None
    if sum(sizes.values()) > LARGEST_CONTENT:
        raise _too_large(path)
    return "ODS" if "content.xml" in sizes else "XLSX"


def _rows(path: Path, layer: Any) -> list[Row]:
    width = layer.GetLayerDefn().GetFieldCount()
    if width * layer.GetFeatureCount() > MOST_CELLS:
        raise _too_large(path)
    rows = (
        Row(feature.GetFID(), [feature.GetFieldAsString(place).strip() for place in range(width)], "")
        for feature in layer
    )
    return [row for row in rows if any(row.fields)]


def _unreadable(path: Path) -> BedrockError:
    text = tr("{file} is damaged, locked by a password, or no spreadsheet. Save it again as xlsx, ods or CSV.")
    return BedrockError(text.format(file=path.name))


def _too_large(path: Path) -> BedrockError:
    return BedrockError(tr("The workbook {file} is too large. Save the sheet alone, as CSV.").format(file=path.name))
