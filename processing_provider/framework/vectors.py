"""Writes vector layers and tables."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable

from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QMetaType, QVariant

from ...core import BedrockError, Finding
from ...core.formats.tables.cells import as_text
from ...core.translation import tr
from .crs import require_alive
from .datasets import open_dataset
from .destinations import Destination, Kind
from .drafts import not_written
from .presentation import Style
from .run import Run

__all__ = ["FIELD_TYPES", "Row", "Style", "write_layer"]

Row = tuple["QgsGeometry | None", Sequence[Any]]

if Qgis.QGIS_VERSION_INT >= 33800:
    FIELD_TYPES = {str: QMetaType.Type.QString, int: QMetaType.Type.Int, float: QMetaType.Type.Double}
else:
    FIELD_TYPES = {str: QVariant.String, int: QVariant.Int, float: QVariant.Double}

# These can name a CRS only by its code. Without one, their metres would be read as degrees.
CODE_ONLY_DRIVERS = ("GeoJSON", "GML")
TABLE_DRIVERS = ("CSV", "XLSX", "ODS")
# A workbook's cells are typed, but GDAL writes an OpenDocument text that starts so as a formula.
TEXT_CELLS: dict[str, Callable[[Any], str]] = {
    "CSV": lambda value: as_text(str(value)),
    "ODS": lambda value: re.sub("^(?=of:=)", "'", str(value)),
}


def write_layer(
    run: Run,
    name: str,
    columns: Mapping[str, type],
    rows: Iterable[Row],
    geometry_type: QgsWkbTypes.Type = QgsWkbTypes.Type.NoGeometry,
    crs: QgsCoordinateReferenceSystem | None = None,
    style: Style | None = None,
) -> None:
    """Write the sink `name` if the user asked for it. `columns` maps field names to str, int or float; NaN is NULL."""
    if not run.is_set(name):
        return
    destination, crs = run.outputs.destinations[name], require_alive(crs or QgsCoordinateReferenceSystem())
    text = TEXT_CELLS.get(destination.driver, str)
    fields = QgsFields()
    for column, kind in columns.items():
        fields.append(QgsField(text(column), FIELD_TYPES[kind]))
    converters = [text if kind is str else kind for kind in columns.values()]

    def fill(sink: QgsFeatureSink) -> int:
        count = 0
        for geometry, values in rows:
            run.progress.check()
            feature = QgsFeature(fields)
            if geometry is not None:
                feature.setGeometry(geometry)
            feature.setAttributes([_plain(value, convert) for value, convert in zip(values, converters)])
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise not_written(destination.text, sink.lastError())
            count += 1
        return count

    if not destination.is_on_disk:
        title = destination.text.removeprefix("memory:") if destination.kind is Kind.MEMORY else ""
        layer = QgsMemoryProviderUtils.createMemoryLayer(title or "output", fields, geometry_type, crs)
        # QGIS 3.22 would take a memory layer's local metres for degrees.
        layer.setCrs(crs)
        fill(layer.dataProvider())
        run.outputs.add_layer(destination, style, layer)
        return
    has_shapes = geometry_type != QgsWkbTypes.Type.NoGeometry
    _note_format(run, destination, has_shapes)
    if destination.text.endswith(".shp") and not has_shapes:
        # A shapefile without shapes is only its table.
        destination = replace(
            destination, text=destination.text[:-3] + "dbf", path=destination.path.with_suffix(".dbf")
        )
    with run.outputs.file(name) as draft:
        writer = _open_writer(draft, destination, fields, geometry_type, crs, run.context.transformContext())
        try:
            count = fill(writer)
            if not writer.flushBuffer():
                raise not_written(destination.text, writer.lastError())
        finally:
            # A traceback would hold the file open, and Windows could not remove it.
            sip.delete(writer)
        _read_back(draft.with_name(destination.path.name), destination, count, crs if has_shapes else None)
    run.outputs.add_layer(destination, style)


def _open_writer(
    draft: Path,
    destination: Destination,
    fields: QgsFields,
    geometry_type: QgsWkbTypes.Type,
    crs: QgsCoordinateReferenceSystem,
    transforms: QgsCoordinateTransformContext,
) -> QgsVectorFileWriter:
    """Begin the draft of a destination. One that is a database may have other tables already."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = destination.driver, destination.table
    options.fileEncoding = destination.encoding or "UTF-8"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(destination.driver)
    # QGIS's empty SRID for SQLite would stand in place of the CRS.
    options.layerOptions = [
        one for one in QgsVectorFileWriter.defaultLayerOptions(destination.driver) if one != "SRID="
    ]
    if draft.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    writer = QgsVectorFileWriter.create(str(draft), fields, geometry_type, crs, transforms, options)
    if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
        reason = writer.errorMessage()
        sip.delete(writer)  # left to a traceback, it would outlive GDAL and crash QGIS on leaving
        raise not_written(destination.text, reason)
    return writer


def _note_format(run: Run, destination: Destination, has_shapes: bool) -> None:
    names = {"output": destination.label, "file": destination.path.name, "table": destination.table}
    if has_shapes and destination.driver in TABLE_DRIVERS:
        text = tr("{file} holds the table of {output}, but not its positions. Choose a GeoPackage to keep them.")
        run.log([Finding("positions_left_out", text.format(**names))])
    if destination.kind is Kind.TABLE and destination.owns_file and "|" in destination.text:
        text = tr("{file} holds other layers. They were kept, and {output} is its layer {table}.")
        run.log([Finding("layers_kept", text.format(**names))])


def _read_back(draft: Path, destination: Destination, count: int, crs: QgsCoordinateReferenceSystem | None) -> None:
    """Some formats drop rows or the CRS, and report no error."""
    names = {"output": destination.label, "file": destination.path.name}
    if not count or destination.driver in TABLE_DRIVERS:
        return
    dataset = open_dataset(draft, gdal.OF_VECTOR)
    layers = [] if dataset is None else [dataset.GetLayer(index) for index in range(dataset.GetLayerCount())]
    layers = [one for one in layers if one.GetName() == destination.table] or layers
    is_whole = sum(one.GetFeatureCount() for one in layers) >= count
    has_crs = any(one.GetSpatialRef() is not None for one in layers)
    del dataset, layers  # a traceback would hold the file open
    if not is_whole:
        raise BedrockError(tr("{file} cannot hold all the rows of {output}. Choose a GeoPackage.").format(**names))
    if crs is not None and crs.isValid():
        lacks_code = destination.driver in CODE_ONLY_DRIVERS and not crs.authid().startswith(("EPSG:", "OGC:"))
        if lacks_code or not has_crs:
            raise BedrockError(tr("{file} cannot hold the CRS of {output}. Choose a GeoPackage.").format(**names))


def _plain(value: Any, convert: Callable[[Any], Any]) -> Any:
    """A numpy scalar as an attribute makes QGIS drop the whole feature."""
    if value is None:
        return None
    plain = convert(value)
    return None if convert is float and math.isnan(plain) else plain
