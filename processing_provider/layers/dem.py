"""Ground level from a raster, at points of the local frame."""

from __future__ import annotations

import numpy as np
from osgeo import gdal

from ...core import BedrockError, Finding
from ...core.numerics import Floats
from ...core.translation import tr
from ...core.units import METRES
from ..framework.crs import declared_unit, map_crs
from ..framework.datasets import open_dataset
from ..framework.frame import Frame
from ..framework.height_units import chosen_unit, metres_assumed
from ..framework.run import Run
from ..framework.snapshots import RasterSnapshot

TILE = 1024  # cells; points far apart never cause the ground between them to be read
BATCH = 250_000  # points
BAND_UNITS = {  # by the names that a raster gives them
    **dict.fromkeys(("m", "metre", "meter", "metres", "meters"), METRES["m"]),
    **dict.fromkeys(("ft", "foot", "feet"), METRES["ft"]),
    **dict.fromkeys(("us survey foot", "ftus", "us-ft"), METRES["usft"]),
}
# No ground lies beyond these, even in feet: such cells are NoData that was not declared.
LOWEST_CELL, HIGHEST_CELL = -9000, 32000


class Dem:
    """The first band of a raster file, whose heights are in `unit` m. `findings` say what was assumed about it."""

    def __init__(self, run: Run, frame: Frame, layer: RasterSnapshot, unit_parameter: str = "DEM_UNIT") -> None:
        self.name: str = layer.name
        self.crs = map_crs(layer.crs)
        self._frame, self._progress = frame, run.progress
        dataset = open_dataset(layer.storage.source, gdal.OF_RASTER) if layer.storage.provider == "gdal" else None
        if dataset is None or not dataset.RasterCount:
            text = tr("The layer {layer} is not a raster file. Export it as a GeoTIFF, and use that.")
            raise BedrockError(text.format(layer=self.name))
        self._dataset = dataset
        self._band = self._dataset.GetRasterBand(1)
        self._to_cell = gdal.InvGeoTransform(self._dataset.GetGeoTransform())
        self._user_no_data = layer.user_no_data
        unit = (
            chosen_unit(run, unit_parameter)
            or declared_unit(layer)
            or BAND_UNITS.get(self._band.GetUnitType().lower())
            or chosen_unit(run, "HEIGHT_UNIT")
        )
        self.unit = unit or 1.0
        self.findings: list[Finding] = [] if unit else metres_assumed(self.crs, self.name)

    @classmethod
    def read(cls, run: Run, frame: Frame, name: str = "DEM", log: bool = True) -> Dem | None:
        """Return the raster given as the parameter `name`, if any. With `log`, its findings go to the log."""
        if not run.is_set(name):
            return None
        dem = cls(run, frame, run.raster(name))
        if log:
            run.log(dem.findings)
        return dem

    def sample(self, x: Floats, y: Floats) -> Floats:
        """Return bilinear heights in m at local positions of any shape; NaN outside the raster and on NoData."""
        x, y = np.broadcast_arrays(np.asarray(x, float), np.asarray(y, float))
        east, north, heights = x.ravel(), y.ravel(), np.full(x.size, np.nan)
        for start in range(0, x.size, BATCH):
            batch = slice(start, start + BATCH)
            heights[batch] = self._sample_batch(east[batch], north[batch])
        return heights.reshape(x.shape)

    def _sample_batch(self, x: Floats, y: Floats) -> Floats:
        heights = np.full(len(x), np.nan)
        try:
            x, y = self._frame.from_local(x, y, self.crs)
        except BedrockError:
            return heights  # the site lies where the DEM's projection is not defined
        width, height, to_cell = self._dataset.RasterXSize, self._dataset.RasterYSize, self._to_cell
        column = to_cell[0] + to_cell[1] * x + to_cell[2] * y
        row = to_cell[3] + to_cell[4] * x + to_cell[5] * y
        inside = np.flatnonzero((column >= 0) & (column <= width) & (row >= 0) & (row <= height))
        if not inside.size:
            return heights
        column, row = np.clip(column[inside] - 0.5, 0, width - 1), np.clip(row[inside] - 0.5, 0, height - 1)
        tile = (row // TILE) * (width // TILE + 1) + column // TILE
        order = np.argsort(tile, kind="stable")
        for group in np.split(order, np.flatnonzero(np.diff(tile[order])) + 1):
            self._progress.check()
            heights[inside[group]] = self._interpolate(column[group], row[group])
        return heights

    def _interpolate(self, column: Floats, row: Floats) -> Floats:
        left, top = int(column.min()), int(row.min())
        width = min(int(column.max()) + 2, self._dataset.RasterXSize) - left
        height = min(int(row.max()) + 2, self._dataset.RasterYSize) - top
        cells = self._window(left, top, width, height)
        column, row = column - left, row - top
        west, north = column.astype(int), row.astype(int)
        total, weights = np.zeros(len(row)), np.zeros(len(row))
        for down, row_weight in ((0, 1 - (row - north)), (1, row - north)):
            for across, column_weight in ((0, 1 - (column - west)), (1, column - west)):
                value = cells[np.minimum(north + down, height - 1), np.minimum(west + across, width - 1)]
                weight = row_weight * column_weight * np.isfinite(value)
                total += weight * np.nan_to_num(value)
                weights += weight
        # Beside a hole the remaining neighbours share the weight; in it there is no height.
        own_cell = cells[np.rint(row).astype(int), np.rint(column).astype(int)]
        return np.where(np.isfinite(own_cell), total / np.maximum(weights, 1e-12), np.nan)

    def _window(self, left: int, top: int, width: int, height: int) -> Floats:
        try:
            data = self._band.ReadRaster(left, top, width, height, buf_type=gdal.GDT_Float64)
            mask = self._band.GetMaskBand().ReadRaster(left, top, width, height, buf_type=gdal.GDT_Byte)
        except RuntimeError:  # GDAL raises or returns None, as the last plugin to configure it chose
            data = mask = None
        if data is None or mask is None:
            raise BedrockError(
                tr("The raster {layer} cannot be read. Replace the file, which may be damaged.").format(layer=self.name)
            )
        values = np.frombuffer(data, float) * (self._band.GetScale() or 1.0) + (self._band.GetOffset() or 0.0)
        valid = (np.frombuffer(mask, np.uint8) > 0) & (values > LOWEST_CELL) & (values < HIGHEST_CELL)
        for lowest, highest in self._user_no_data:
            valid &= (values < lowest) | (values > highest)
        return np.where(valid, values * self.unit, np.nan).reshape(height, width)
