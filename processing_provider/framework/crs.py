"""What a layer's CRS really says. QGIS before 3.38 drops the vertical part of a compound CRS, so GDAL is asked."""

from __future__ import annotations

from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem

from ...core import BedrockError
from ...core.translation import tr
from .datasets import open_dataset
from .snapshots import RasterSnapshot, Snapshot

# A GeoPackage cannot have no CRS. It gets one of these, and the first would pass for degrees.
PLACEHOLDERS = ("undefined geographic srs", "undefined cartesian srs", "undefined srs")


def require_alive(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """Return `crs`, unless it died with the thread that made it (see `threads`): it is then valid, but empty."""
    # QGIS caches transforms by code, so they fail for a file's living CRS too if its namesake is dead.
    if any(one.isValid() and not one.toWkt() for one in (crs, QgsCoordinateReferenceSystem(crs.authid()))):
        text = tr(
            "QGIS has lost the definition of {crs}, which a background task had made. "
            "Save your work, restart QGIS, and run this again."
        )
        raise BedrockError(text.format(crs=crs.authid() or crs.description() or tr("the CRS")))
    return crs


def map_crs(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """Return the horizontal part of `crs`, since results are in metres; invalid if it only stands for "none"."""
    if crs.description().lower().replace("_", " ") in PLACEHOLDERS:
        return QgsCoordinateReferenceSystem()
    reference = _reference(require_alive(crs))
    if reference is None or not reference.IsCompound():
        return crs
    reference.StripVertical()
    return QgsCoordinateReferenceSystem.fromWkt(reference.ExportToWkt(["FORMAT=WKT2_2018"]))


def declared_unit(layer: Snapshot) -> float | None:
    """Return the metres in the height unit, if the layer's CRS or that in its file is compound."""
    for reference in (_reference(layer.crs), _file_reference(layer)):
        if reference is not None and reference.IsCompound():
            return float(reference.GetTargetLinearUnits("VERT_CS"))
    return None


def _reference(crs: QgsCoordinateReferenceSystem) -> osr.SpatialReference | None:
    if not crs.isValid():
        return None
    coded = crs.authid().startswith("EPSG:")
    reference = osr.SpatialReference()
    try:
        failed = reference.SetFromUserInput(
            crs.authid() if coded else crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019)
        )
    except RuntimeError:
        return None
    return None if failed else reference


def _file_reference(layer: Snapshot) -> osr.SpatialReference | None:
    storage, is_raster = layer.storage, isinstance(layer, RasterSnapshot)
    if storage.provider not in ("ogr", "gdal") or storage.file is None:
        return None
    dataset = open_dataset(*((storage.source, gdal.OF_RASTER) if is_raster else (storage.file, gdal.OF_VECTOR)))
    if dataset is None:
        return None
    holder = dataset if is_raster else dataset.GetLayer(storage.table or storage.index)
    reference = None if holder is None else holder.GetSpatialRef()
    return None if reference is None else reference.Clone()
