"""A job's folder: one GeoPackage for its layers and tables, with the rasters and reports beside it."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingDestinationParameter

FOLDER_PARAMETER = "OUTPUT_FOLDER"
PACKAGE = "job.gpkg"


def place_in_folder(output: QgsProcessingDestinationParameter, folder: Path) -> str:
    """Return the destination of an output, which is named after it: DEPTH is depth.tif, and REPORT_PDF report.pdf."""
    name = output.name().lower()
    if output.type() == "sink":
        return f"{folder / PACKAGE}|layername={name}"
    suffix = output.defaultFileExtension()
    return str(folder / f"{name.removesuffix(f'_{suffix}')}.{suffix}")
