"""Ground level from a raster, at points of the local frame."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike
from osgeo import gdal
from qgis.core import QgsUnitTypes

from ...core import BedrockError, Finding
from ...core.assembly.dem_check import check_unit, datum_findings, find_voids, known_ground, on_dem_datum
from ...core.numerics import Booleans, Floats, Integers, finite_median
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
MOST_TILES_SEARCHED = 9  # for voids between the stations, beforehand; others are reported when they are met


class Dem:
    """The first band of a raster file, whose heights are in `unit` m. `findings` say what was assumed about it."""

    def __init__(self, run: Run, frame: Frame, layer: RasterSnapshot, unit_parameter: str = "DEM_UNIT") -> None:
        self.name: str = layer.name
        self.crs = map_crs(layer.crs)
        self._frame, self._run = frame, run
        dataset = open_dataset(layer.storage.source, gdal.OF_RASTER) if layer.storage.provider == "gdal" else None
        if dataset is None or not dataset.RasterCount:
            text = tr("The layer {layer} is not a raster file. Export it as a GeoTIFF, and use that.")
            raise BedrockError(text.format(layer=self.name))
        self._dataset = dataset
        self._band = self._dataset.GetRasterBand(1)
        self._to_cell = gdal.InvGeoTransform(self._dataset.GetGeoTransform())
        self._user_no_data = layer.user_no_data
        self._chosen_unit = chosen_unit(run, unit_parameter)
        unit = (
            self._chosen_unit
            or declared_unit(layer)
            or BAND_UNITS.get(self._band.GetUnitType().lower())
            or chosen_unit(run, "HEIGHT_UNIT")
        )
        self.unit = unit or 1.0
        self.findings: list[Finding] = [] if unit else metres_assumed(self.crs, self.name)
        self._is_logged = False
        # Only in the ground may zeros be voids. These are kept by tile, and judged by the stations once they are known.
        self._is_ground = False
        self._voids: dict[tuple[int, int], Booleans] = {}
        self._stations, self._level = np.empty((3, 0)), math.nan

    @classmethod
    def read(cls, run: Run, frame: Frame, name: str = "DEM", log: bool = True) -> Dem | None:
        """Return the ground given as the parameter `name`, if any. Zeros that fill its voids are NoData.

        With `log` its findings go to the log, now and as they arise. Otherwise they wait for `hand_over_findings`.
        """
        if not run.is_set(name):
            return None
        dem = cls(run, frame, run.raster(name))
        dem._is_ground = True
        if log:
            run.log(dem.hand_over_findings())
        return dem

    def hand_over_findings(self) -> list[Finding]:
        """Return the findings so far, for the caller to report. Later ones go to the log."""
        self._is_logged = True
        return list(self.findings)

    def check_against(
        self, x: Floats, y: Floats, ground: Floats, line: Integers | None = None, will_shift: bool = False
    ) -> None:
        """Test the DEM against the `ground` in m, NaN where unknown, at stations in local m.

        It is refused if it is in another unit, or has only voids there. Voids are reported, and so is another datum
        unless the caller `will_shift` the heights to it. Each `line`, numbered from 0, may have a datum of its own.
        """
        x, y, ground = (np.ravel(one).astype(float) for one in (x, y, ground))
        if not x.size:
            return
        # Points that stand alone are taken to share one datum.
        line = np.zeros(len(x), int) if line is None else np.where(np.bincount(line)[line] > 1, line + 1, 0)
        ground, (column, row) = known_ground(ground, line), self._cells_at(x, y)
        self._is_ground = False
        own_cell = self._heights(np.floor(column) + 0.5, np.floor(row) + 0.5)
        trusted = np.where(own_cell == 0, np.nan, own_cell)
        levels = on_dem_datum(trusted, ground, line)
        self._stations = np.array([np.floor(row), np.floor(column), levels])[:, np.isfinite(levels + own_cell)]
        self._level = finite_median(trusted if np.isfinite(trusted).any() else ground)
        self._is_ground, self._voids = True, {}

        heights = self._heights(column, row)
        if np.isnan(heights).all() and np.isfinite(own_cell).any():
            text = tr(
                "The DEM {layer} has only zeros under the survey, which fill a void or its margin. Choose a DEM that "
                "covers the site, or leave it out."
            )
            raise BedrockError(text.format(layer=self.name))
        check_unit(self.name, heights, ground, line, is_in_metres=self._chosen_unit == 1)
        if not will_shift:
            self._note(datum_findings(self.name, heights, ground))
        self._search_between(column[np.isfinite(own_cell)], row[np.isfinite(own_cell)])

    def check_lines(self, parts: Sequence[tuple[str, ArrayLike, ArrayLike, ArrayLike]]) -> None:
        """Test it against lines that will be shifted to it. Each part is a line's name, and x, y and z in local m."""
        if parts:
            names, *columns = zip(*parts)
            x, y, z = (np.hstack(column) for column in columns)
            line = np.repeat(np.unique(names, return_inverse=True)[1], [np.size(one) for one in columns[0]])
            self.check_against(x, y, z, line, will_shift=True)

    def sample(self, x: Floats, y: Floats) -> Floats:
        """Return bilinear heights in m at local positions of any shape; NaN outside the raster and on NoData."""
        x, y = np.broadcast_arrays(np.asarray(x, float), np.asarray(y, float))
        east, north, heights = x.ravel(), y.ravel(), np.full(x.size, np.nan)
        for start in range(0, x.size, BATCH):
            batch = slice(start, start + BATCH)
            heights[batch] = self._heights(*self._cells_at(east[batch], north[batch]))
        return heights.reshape(x.shape)

    def _cells_at(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """Column and row, with their fractions, counted from the raster's corner."""
        try:
            x, y = self._frame.from_local(x, y, self.crs)
        except BedrockError:
            x = y = np.full(len(x), np.nan)  # the site lies where the DEM's projection is not defined
        to_cell = self._to_cell
        return to_cell[0] + to_cell[1] * x + to_cell[2] * y, to_cell[3] + to_cell[4] * x + to_cell[5] * y

    def _heights(self, column: Floats, row: Floats) -> Floats:
        heights = np.full(len(row), np.nan)
        width, height = self._dataset.RasterXSize, self._dataset.RasterYSize
        inside = np.flatnonzero((column >= 0) & (column <= width) & (row >= 0) & (row <= height))
        if not inside.size:
            return heights
        column, row = np.clip(column[inside] - 0.5, 0, width - 1), np.clip(row[inside] - 0.5, 0, height - 1)
        tile = (row // TILE) * (width // TILE + 1) + column // TILE
        order = np.argsort(tile, kind="stable")
        for group in np.split(order, np.flatnonzero(np.diff(tile[order])) + 1):
            self._run.progress.check()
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

    def _search_between(self, column: Floats, row: Floats) -> None:
        """Look for voids in the box around some cells, so that a report can name them."""
        if column.size and np.ptp(column) * np.ptp(row) < MOST_TILES_SEARCHED * TILE**2:
            right = min(int(column.max()) + 1, self._dataset.RasterXSize)
            bottom = min(int(row.max()) + 1, self._dataset.RasterYSize)
            left, top = max(int(column.min()), 0), max(int(row.min()), 0)
            if left < right and top < bottom:
                self._window(left, top, right - left, bottom - top)

    def _window(self, left: int, top: int, width: int, height: int) -> Floats:
        cells = self._read(left, top, width, height)
        if not self._is_ground or cells.all():
            return cells
        rows, columns = np.nonzero(cells == 0)
        (down, row), (across, column) = np.divmod(rows + top, TILE), np.divmod(columns + left, TILE)
        is_void = np.zeros(len(rows), bool)
        for tile in itertools.product(np.unique(down).tolist(), np.unique(across).tolist()):
            some = (down == tile[0]) & (across == tile[1])
            is_void[some] = self._voids_of(*tile)[row[some], column[some]]
        if is_void.any():
            text = tr(
                "The DEM {layer} has cells of exactly zero at the site, far from the level of the ground around them. "
                "They were taken as voids without a height. Fill them, or declare zero as NoData."
            )
            self._note([Finding("dem_voids", text.format(layer=self.name))])
        cells[rows[is_void], columns[is_void]] = np.nan
        return cells

    def _voids_of(self, down: int, across: int) -> Booleans:
        if (down, across) not in self._voids:
            left, top = across * TILE, down * TILE
            size = min(TILE, self._dataset.RasterXSize - left), min(TILE, self._dataset.RasterYSize - top)
            row, column, level = self._stations - [[top], [left], [0]]
            on_it = (row >= 0) & (row < size[1]) & (column >= 0) & (column < size[0])
            stations = row[on_it].astype(int), column[on_it].astype(int), level[on_it]
            metres = QgsUnitTypes.fromUnitToUnitFactor(self.crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)
            cell_size = metres / math.hypot(*self._to_cell[1:3])
            self._voids[down, across] = find_voids(self._read(left, top, *size), cell_size, stations, self._level)
        return self._voids[down, across]

    def _note(self, findings: list[Finding]) -> None:
        new = [one for one in findings if one not in self.findings]
        self.findings += new
        if self._is_logged:
            self._run.log(new)

    def _read(self, left: int, top: int, width: int, height: int) -> Floats:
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
