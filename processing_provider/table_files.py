"""Reads again, with the plugin's own reader, a CSV file or spreadsheet that QGIS has misread as a layer."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from qgis.core import QgsExpressionContext, QgsProcessing, QgsProcessingParameterDefinition, QgsVectorLayer

from ..core import BedrockError
from ..core.formats.headings import count_known, plain_name
from ..core.formats.table import Sheet, read_table
from ..core.formats.text import LARGEST_FILE
from ..core.translation import tr
from .snapshots import VectorSnapshot

SUFFIXES = frozenset({".csv", ".tsv", ".psv", ".txt", ".dat", ".xlsx", ".xlsm", ".xls", ".ods"})


def table_file(parameter: QgsProcessingParameterDefinition | None, value: Any) -> Path | None:
    """Return the file given to a parameter that needs no geometry. It can be read even if QGIS cannot open it."""
    if parameter is None or parameter.type() != "source" or not isinstance(value, str):
        return None
    takes_tables = QgsProcessing.SourceType.TypeVector in parameter.dataTypes()
    return Path(value) if takes_tables and Path(value).suffix.lower() in SUFFIXES and os.path.isfile(value) else None


def misread_table(layer: VectorSnapshot) -> Sheet | None:
    """Return the table in the file of a layer without geometry, or None if the layer serves as it is."""
    provider, path = layer.storage.provider, layer.storage.file
    if layer.is_spatial or provider not in ("ogr", "delimitedtext") or path is None:
        return None
    if path.suffix.lower() not in SUFFIXES or not path.is_file() or path.stat().st_size > LARGEST_FILE:
        return None
    # Selected, filtered or edited rows cannot be found again in the file.
    understood, changed = count_known(layer.fields.names()) > 1, layer.differs_from_file
    # In the delimited-text dialog the user has seen the columns, and chosen how to split them.
    if understood and (changed or provider == "delimitedtext"):
        return None
    sheet = read_table(path, layer.storage.table or None)
    if not any(sheet.headings) or _agree(layer, sheet):
        return None
    if changed:
        if count_known(sheet.headings) < 2:
            return None
        text = tr(
            "QGIS has not found the headings of {file}, so a selection, filter or edit of it cannot be used. "
            "Use the whole layer, or save the file as UTF-8 with the headings in its first row."
        )
        raise BedrockError(text.format(file=path.name))
    return sheet


def is_misread(layer: QgsVectorLayer) -> bool:
    """Tell whether a layer's features are not the rows of its file. For the main thread."""
    return misread_table(VectorSnapshot(layer, QgsExpressionContext())) is not None


def _agree(layer: VectorSnapshot, sheet: Sheet) -> bool:
    """Tell whether QGIS sees the same table. Text beyond ASCII may have been decoded otherwise."""
    return (
        [plain_name(name) for name in layer.fields.names()] == [plain_name(name) for name in sheet.headings]
        and layer.most_features == len(sheet.rows)
        and not sheet.findings
        and all("".join(row.fields).isascii() for row in sheet.rows)
    )
