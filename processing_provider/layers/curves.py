"""Dispersion curves as tables, and their images as GeoTIFFs."""

from __future__ import annotations

import math
import os
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsPointXY, QgsWkbTypes

from ...core import BedrockError
from ...core.formats.tables.vocabulary import field_role
from ...core.surface_waves.curve import KINDS, WAVES, DispersionCurve, DispersionImage
from ...core.translation import tr
from ..framework.algorithm import BedrockAlgorithm
from ..framework.datasets import open_dataset
from ..framework.parameters import TABLE, file_output, layer_output
from ..framework.rasters import write_geotiff
from ..framework.run import Run
from ..framework.tables import Table
from ..framework.vectors import write_layer

COLUMNS = {
    **dict.fromkeys(("frequency", "velocity", "velocity_sd", "wavelength"), float),
    **{"wave": str, "kind": str, "mode": int, "used": int, "site": str, "image": str},
    **{"wavelength_min": float, "wavelength_max": float},
}
ASSUMED_ERROR = 0.05  # of the velocity, where a table gives none; empirical
IMAGE_CELLS = 600  # each way


@dataclass(frozen=True)
class SiteCurve:
    """A curve with its site's name, the middle of its array in the layer's CRS or NaN, and its image's file."""

    curve: DispersionCurve
    site: str = ""
    x: float = math.nan
    y: float = math.nan
    image: str = ""


def add_curve_outputs(algorithm: BedrockAlgorithm, image: bool = True) -> None:
    """Declare what `write_curves` writes: `CURVE`, and perhaps `IMAGE`."""
    algorithm.add(
        layer_output("CURVE", tr("Dispersion curve"), TABLE),
        tr("A row for each point: frequency (Hz), velocity and velocity_sd (m/s), wavelength (m), mode and used."),
    )
    if image:
        algorithm.add(
            file_output("IMAGE", tr("Dispersion image"), tr("GeoTIFF files (*.tif)")),
            tr("Not a map: x is frequency (Hz) and y is velocity (m/s). The dock shows it behind the curve."),
        )


def write_curves(
    run: Run,
    curves: Sequence[SiteCurve],
    crs: QgsCoordinateReferenceSystem | None = None,
    image: DispersionImage | None = None,
    name: str = "CURVE",
) -> None:
    """Write the sink `name` and `IMAGE`, if they were asked for. The rows are points if any curve has a position."""
    path = ""
    if image is not None and run.is_set("IMAGE"):
        _write_image(run, image)
        run.results["IMAGE"] = path = str(Path(run.outputs.destinations["IMAGE"].text).absolute())
    rows = []
    for one in curves:
        curve = one.curve
        place = QgsGeometry.fromPointXY(QgsPointXY(one.x, one.y)) if math.isfinite(one.x) else None
        limits = [limit if 0 < limit < math.inf else None for limit in curve.wavelength_limits]
        shared = (one.site or None, path or one.image or None, *limits)
        for *numbers, mode, used in zip(
            curve.frequency, curve.velocity, curve.sd, curve.wavelength, curve.mode, curve.used
        ):
            rows.append((place, (*numbers, curve.wave, curve.kind, mode, used, *shared)))
    placed = any(math.isfinite(one.x) for one in curves)
    write_layer(run, name, COLUMNS, rows, QgsWkbTypes.Type.Point if placed else QgsWkbTypes.Type.NoGeometry, crs)


def read_curves(run: Run, name: str, index: int = 0) -> tuple[list[SiteCurve], QgsCoordinateReferenceSystem]:
    """Return a curve for each site, wave and kind in the layer `name`, by rising frequency, and the layer's CRS."""
    table = Table(run, name, index=index)
    fields = {column: _field(table, column) for column in COLUMNS}
    for column, role in (("frequency", "dispersion.frequency"), ("velocity", "dispersion.velocity")):
        if fields[column] is None:
            fields[column] = table.require(role)
    groups: dict[tuple[str, str, str], list[QgsFeature]] = defaultdict(list)
    for feature in table.features():
        wave, kind = _choice(table, feature, fields["wave"], WAVES), _choice(table, feature, fields["kind"], KINDS)
        groups[table.key(feature, fields["site"]) or "", wave, kind].append(feature)
    if not groups:
        raise BedrockError(tr("The layer {layer} holds no points. Choose a dispersion curve.").format(layer=table.name))
    curves = []
    for (site, wave, kind), features in groups.items():
        frequency, velocity, sd, used, mode = np.array(sorted(_point(table, one, fields) for one in features)).T
        shortest, longest = (table.number(features[0], fields[f"wavelength_{end}"]) for end in ("min", "max"))
        limits = shortest if shortest > 0 else 0.0, longest if longest > 0 else math.inf
        middle = next((one.geometry().centroid().asPoint() for one in features if not one.geometry().isEmpty()), None)
        x, y = (math.nan, math.nan) if middle is None else (middle.x(), middle.y())
        curve = DispersionCurve(frequency, velocity, sd, used, mode, wave, kind, limits)
        image = table.key(features[0], fields["image"])
        curves.append(SiteCurve(curve, site, x, y, str(table.folder / image) if image else ""))
    return curves, table.crs


def read_image(path: str) -> DispersionImage | None:
    """Return the image that `write_curves` wrote, or None if its file is gone or unreadable."""
    dataset = open_dataset(path, gdal.OF_RASTER, ["GTiff"]) if os.path.isfile(path) else None
    if dataset is None or max(dataset.RasterXSize, dataset.RasterYSize) > IMAGE_CELLS:
        return None
    left, width, _, top, _, height = dataset.GetGeoTransform()
    columns, rows = np.arange(dataset.RasterXSize) + 0.5, np.arange(dataset.RasterYSize) + 0.5
    cells = dataset.GetRasterBand(1).ReadRaster(buf_type=gdal.GDT_Float64)
    if cells is None:
        return None
    power = np.frombuffer(cells).reshape(len(rows), len(columns))[::-1].T
    return DispersionImage(left + width * columns, (top + height * rows)[::-1], np.maximum(power, 0))


def _write_image(run: Run, image: DispersionImage) -> None:
    """A raster's cells are even, which an image's need not be."""
    frequency, width = np.linspace(image.frequency[0], image.frequency[-1], IMAGE_CELLS, retstep=True)
    velocity, height = np.linspace(image.velocity[0], image.velocity[-1], IMAGE_CELLS, retstep=True)
    by_frequency = np.array([np.interp(velocity, image.velocity, row) for row in image.relative])
    cells = np.array([np.interp(frequency, image.frequency, row) for row in by_frequency.T[::-1]])
    corner = [frequency[0] - width / 2, width, 0, velocity[-1] + height / 2, 0, -height]
    write_geotiff(run, "IMAGE", cells, corner, QgsCoordinateReferenceSystem(), "")


def _field(table: Table, column: str) -> int | None:
    """A shapefile cuts names to ten letters, and numbers those that then repeat."""
    names = [name.lower() for name in table.field_names]
    cut = {"velocity_sd": "velocity_s", "wavelength_min": "waveleng_1", "wavelength_max": "waveleng_2"}
    place = next((names.index(name) for name in (column, cut.get(column)) if name in names), None)
    return None if place is None else table.take(place, field_role(column))


def _choice(table: Table, feature: QgsFeature, field: int | None, choices: Sequence[str]) -> str:
    text = (table.key(feature, field) or choices[0]).lower()
    if field is not None and text not in choices:
        raise table.bad_value(feature[field], feature.id(), field, " / ".join(choices))
    return text


def _point(table: Table, feature: QgsFeature, fields: dict[str, int | None]) -> tuple[float, ...]:
    """Return frequency, velocity, its error, used and mode."""
    frequency, velocity, sd, mode = (
        table.number(feature, fields[name]) for name in ("frequency", "velocity", "velocity_sd", "mode")
    )
    if math.isnan(sd) or sd == 0:
        sd = ASSUMED_ERROR * velocity
    if math.isnan(mode):
        mode = 0.0
    for name, valid, expected in (
        ("frequency", 0 < frequency < math.inf, tr("a number above 0")),
        ("velocity", 0 < velocity < math.inf, tr("a number above 0")),
        ("velocity_sd", 0 < sd < math.inf, tr("a number above 0")),
        ("mode", mode in range(-1, 100), tr("0 for the fundamental mode, a higher mode's number, or -1")),
    ):
        if (field := fields[name]) is not None and not valid:
            raise table.bad_value(feature[field], feature.id(), field, expected)
    flag = fields["used"]
    used = flag is None or table.read_flag(feature[flag], feature.id(), flag)
    return frequency, velocity, sd, used, mode
