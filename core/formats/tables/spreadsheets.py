"""Reads the cells of Excel and OpenDocument workbooks through GDAL, which QGIS ships."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ...errors import BedrockError
from ...translation import tr
from .text import Row
from .workbook_size import Tally, unreadable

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
                raise unreadable(path)
            layers = [book.GetLayer(index) for index in range(book.GetLayerCount())]
            tally = Tally(path)
            sheets = {layer.GetName(): _rows(layer, tally) for layer in layers}
            if gdal.GetLastErrorType() >= gdal.CE_Failure:
                raise unreadable(path)
            return sheets
    except (RuntimeError, UnicodeError):
        raise unreadable(path) from None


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


def _rows(layer: Any, tally: Tally) -> list[Row]:
    # The text of an xls workbook, and the size of one that lies in scattered pieces, show only now.
    places, rows = range(layer.GetLayerDefn().GetFieldCount()), []
    tally.add_sheet(layer.GetFeatureCount(), len(places))
    for feature in layer:
        cells = list(map(feature.GetFieldAsString, places))
        tally.add_text(sum(map(len, cells)))
        if any(cells := [cell.strip() for cell in cells]):
            rows.append(Row(feature.GetFID(), cells, ""))
    return rows
