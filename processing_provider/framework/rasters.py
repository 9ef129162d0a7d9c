"""Writes GeoTIFFs, and has them load named and styled."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ...core.numerics import Floats
from .crs import require_alive
from .datasets import open_dataset
from .drafts import not_written
from .presentation import Style
from .run import Run
from .snapshots import RasterSnapshot

NO_DATA = -9999.0
KIND_KEY, RECORD_KEY = "SEISMIC_BEDROCK_OUTPUT", "SEISMIC_BEDROCK_MAP"
ROWS_PER_WRITE = 256
CREATION_OPTIONS = ["COMPRESS=DEFLATE", "PREDICTOR=3", "TILED=YES", "INTERLEAVE=BAND"]


def write_raster(
    run: Run,
    name: str,
    values: Floats | Mapping[str, Floats],
    geotransform: Sequence[float],
    crs: QgsCoordinateReferenceSystem,
    style: Style | None = None,
    unit: str = "m",
    record: str = "",
) -> None:
    """Write the raster destination `name` if the user asked for it.

    `values` are in `unit`, top row first, with NaN for NoData; or several such bands by name. `geotransform` is
    GDAL's, in `crs`: left, cell width, 0, top, 0, minus cell height. A `record` goes into the metadata.
    """
    if not run.is_set(name):
        return
    write_geotiff(run, name, values, geotransform, crs, unit, record=record)
    run.outputs.add_layer(run.outputs.destinations[name], style)


def write_geotiff(
    run: Run,
    name: str,
    values: Floats | Mapping[str, Floats],
    geotransform: Sequence[float],
    crs: QgsCoordinateReferenceSystem,
    unit: str,
    member: str = "",
    record: str = "",
) -> None:
    """Write the output `name`, or a `member` of that folder, laid out as for `write_raster`."""
    bands = values if isinstance(values, Mapping) else {"": values}
    metadata = {KIND_KEY: name} | ({RECORD_KEY: record} if record else {})
    with run.outputs.file(name, member) as draft:
        # GDAL raises or returns its errors, depending on a global switch that belongs to the application.
        try:
            written = _create(run, str(draft), bands, geotransform, require_alive(crs), unit, metadata)
        except RuntimeError:
            written = False
        if not written:
            raise not_written(member or run.outputs.destinations[name].text, gdal.GetLastErrorMsg())


def written_as(path: str) -> str:
    """Return the name of the output as which this plugin wrote a file; empty for any other."""
    dataset = open_dataset(path) if path.lower().endswith((".tif", ".tiff")) and Path(path).is_file() else None
    return "" if dataset is None else dataset.GetMetadataItem(KIND_KEY) or ""


def metadata_item(layer: RasterSnapshot, key: str) -> str:
    """Return an item of a raster's metadata, in any format that GDAL reads; empty if it has none."""
    dataset = open_dataset(layer.storage.source, gdal.OF_RASTER) if layer.storage.provider == "gdal" else None
    item = None if dataset is None else dataset.GetMetadataItem(key)
    # GDAL gives bytes for what is not UTF-8.
    return item.decode(errors="replace") if isinstance(item, bytes) else item or ""


def fill_band(run: Run, band: gdal.Band, values: Floats) -> bool:
    """Copy `values` into a band, NaN as NoData, and tell whether that worked."""
    band.SetNoDataValue(NO_DATA)
    for top in range(0, len(values), ROWS_PER_WRITE):
        run.progress.check()
        rows = np.nan_to_num(values[top : top + ROWS_PER_WRITE], nan=NO_DATA).astype(np.float32)
        # WriteRaster, unlike WriteArray, works where GDAL was built against another numpy.
        if band.WriteRaster(0, top, rows.shape[1], rows.shape[0], rows.tobytes()):
            return False
    return True


def _create(
    run: Run,
    path: str,
    bands: Mapping[str, Floats],
    geotransform: Sequence[float],
    crs: QgsCoordinateReferenceSystem,
    unit: str,
    metadata: Mapping[str, str],
) -> bool:
    rows, columns = next(iter(bands.values())).shape
    dataset = gdal.GetDriverByName("GTiff").Create(path, columns, rows, len(bands), gdal.GDT_Float32, CREATION_OPTIONS)
    if dataset is None:
        return False
    try:
        dataset.SetGeoTransform([float(term) for term in geotransform])
        for key, text in metadata.items():
            dataset.SetMetadataItem(key, text)
        if crs.isValid():
            dataset.SetProjection(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))
        for number, (name, values) in enumerate(bands.items(), 1):
            dataset.GetRasterBand(number).SetUnitType(unit)
            dataset.GetRasterBand(number).SetDescription(name)
            if not fill_band(run, dataset.GetRasterBand(number), values):
                return False
        return not dataset.FlushCache()
    finally:
        # A traceback would hold the file open, and Windows could not remove it.
        del dataset
