"""Writes vector layers and tables."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable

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
from .destinations import Destination, Kind
from .drafts import not_written
from .presentation import Style
from .run import Run

__all__ = ["FIELD_TYPES", "Row", "Style", "open_writer", "write_layer"]

Row = tuple["QgsGeometry | None", Sequence[Any]]

if Qgis.QGIS_VERSION_INT >= 33800:
    FIELD_TYPES = {str: QMetaType.Type.QString, int: QMetaType.Type.Int, float: QMetaType.Type.Double}
else:
    FIELD_TYPES = {str: QVariant.String, int: QVariant.Int, float: QVariant.Double}

# These can name a CRS only by its code. Without one, their metres would be read as degrees.
CODE_ONLY_DRIVERS = ("GeoJSON", "GML")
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

    def fill(sink: QgsFeatureSink) -> None:
        for geometry, values in rows:
            run.progress.check()
            feature = QgsFeature(fields)
            if geometry is not None:
                feature.setGeometry(geometry)
            feature.setAttributes([_plain(value, convert) for value, convert in zip(values, converters)])
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                raise not_written(destination.text, sink.lastError())

    if not destination.is_on_disk:
        title = destination.text.removeprefix("memory:") if destination.kind is Kind.MEMORY else ""
        layer = QgsMemoryProviderUtils.createMemoryLayer(title or "output", fields, geometry_type, crs)
        # QGIS 3.22 would take a memory layer's local metres for degrees.
        layer.setCrs(crs)
        fill(layer.dataProvider())
        run.outputs.add_layer(destination, style, layer)
        return
    has_shapes = geometry_type != QgsWkbTypes.Type.NoGeometry
    _check_format(run, destination, crs if has_shapes else QgsCoordinateReferenceSystem())
    with run.outputs.file(name) as draft:
        writer = open_writer(draft, destination, fields, geometry_type, crs, run.context.transformContext())
        try:
            fill(writer)
            if not writer.flushBuffer():
                raise not_written(destination.text, writer.lastError())
        finally:
            # A traceback would hold the file open, and Windows could not remove it.
            sip.delete(writer)
    if destination.text.lower().endswith(".shp") and not has_shapes:
        # A shapefile without shapes is only its table.
        destination = replace(destination, text=destination.text[:-3] + "dbf")
    run.outputs.add_layer(destination, style)


def open_writer(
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
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(destination.driver)
    if draft.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    writer = QgsVectorFileWriter.create(str(draft), fields, geometry_type, crs, transforms, options)
    if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
        raise not_written(destination.text, writer.errorMessage())
    return writer


def _check_format(run: Run, destination: Destination, crs: QgsCoordinateReferenceSystem) -> None:
    names = {"output": destination.label, "file": destination.path.name, "table": destination.table}
    if destination.driver in CODE_ONLY_DRIVERS and crs.isValid() and not crs.authid().startswith(("EPSG:", "OGC:")):
        text = tr("{file} cannot hold the CRS of {output}, which has no EPSG code. Choose a GeoPackage.")
        raise BedrockError(text.format(**names))
    if destination.kind is Kind.TABLE and destination.owns_file and "|" in destination.text:
        text = tr("{file} holds other layers. They were kept, and {output} is its layer {table}.")
        run.log([Finding("layers_kept", text.format(**names))])


def _plain(value: Any, convert: Callable[[Any], Any]) -> Any:
    """A numpy scalar as an attribute makes QGIS drop the whole feature."""
    if value is None:
        return None
    plain = convert(value)
    return None if convert is float and math.isnan(plain) else plain
