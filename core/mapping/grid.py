"""The cells of a raster in a map's coordinates, whatever their unit."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..errors import BedrockError
from ..numerics import Floats, Integers, round_down, round_up
from ..translation import tr

MOST_CELLS = 25_000_000
MOST_CELLS_BY_DEFAULT = 4_000_000
FEWEST_CELLS_ACROSS_BY_DEFAULT = 200
CHEAP_CELLS = 400_000


class Projection(Protocol):
    """Converts between a map's coordinates and local metres."""

    def to_local(self, x: Floats, y: Floats) -> tuple[Floats, Floats]: ...

    def from_local(self, x: Floats, y: Floats) -> tuple[Floats, Floats]: ...


class LocalMetres:
    """The projection of a map that is drawn in local metres."""

    def to_local(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        return x, y

    from_local = to_local


@dataclass(frozen=True)
class Grid:
    """Rows run from the top down. `cell_size` is in ground m; the other lengths are in the map's unit."""

    left: float
    top: float
    cell_width: float
    cell_height: float
    columns: int
    rows: int
    cell_size: float
    projection: Projection

    @classmethod
    def covering(cls, low: Floats, high: Floats, cell_size: float, projection: Projection) -> Grid:
        """Return the grid over a box in local m, with cell edges at whole multiples of the cell."""
        x, y = projection.from_local(*np.meshgrid(*np.linspace(low, high, 5).T))
        step = 1e-3 * max(np.ptp(x), np.ptp(y))
        east, north = projection.to_local(x[2, 2] + np.array([0, step, 0]), y[2, 2] + np.array([0, 0, step]))
        metres_per_unit = np.hypot(east[1:] - east[0], north[1:] - north[0]) / step
        width, height = (float(f"{cell_size / scale:.6g}") for scale in metres_per_unit)
        first_column, top_row = math.floor(x.min() / width), math.ceil(y.max() / height)
        columns, rows = math.ceil(x.max() / width) - first_column, top_row - math.floor(y.min() / height)
        if columns * rows > MOST_CELLS:
            text = tr(
                "A cell size of {size:g} m gives {columns} by {rows} cells, and the limit is {limit} million. "
                "Choose {enough:g} m or more, or map a part of the site."
            )
            raise BedrockError(
                text.format(
                    size=cell_size,
                    columns=columns,
                    rows=rows,
                    limit=MOST_CELLS // 10**6,
                    enough=round_up(1.01 * cell_size * math.sqrt(columns * rows / MOST_CELLS)),
                )
            )
        return cls(first_column * width, top_row * height, width, height, columns, rows, cell_size, projection)

    @property
    def geotransform(self) -> tuple[float, ...]:
        """The grid as GDAL describes it."""
        return self.left, self.cell_width, 0.0, self.top, 0.0, -self.cell_height

    def centres(self, rows: Floats, columns: Floats) -> tuple[Floats, Floats]:
        """Return local x and y in m of the cell centres where the given rows and columns cross."""
        return self.centres_of(*np.meshgrid(rows, columns, indexing="ij"))

    def centres_of(self, rows: Floats, columns: Floats) -> tuple[Floats, Floats]:
        """Return local x and y in m of the centres of single cells."""
        x, y = self.left + (columns + 0.5) * self.cell_width, self.top - (rows + 0.5) * self.cell_height
        return self.projection.to_local(x, y)

    def cells_at(self, x: Floats, y: Floats) -> Integers:
        """Return the cells, counted row by row, that hold points in local m; -1 off the grid."""
        east, north = self.projection.from_local(x, y)
        row, column = np.floor((self.top - north) / self.cell_height), np.floor((east - self.left) / self.cell_width)
        on_grid = (row >= 0) & (row < self.rows) & (column >= 0) & (column < self.columns)
        return np.where(on_grid, row * self.columns + column, -1).astype(int)


def default_cell_size(low: Floats, high: Floats, spacing: float, are_scattered: bool = False) -> float:
    """Return a round cell size in m that resolves the stations' spacing, unless the box is too large for that.

    Around points that `are_scattered` the surface bends sharply, so they get finer cells where that costs little.
    """
    size = high - low
    if are_scattered:
        spacing = min(spacing, max(spacing / 8, 2 * round_up(math.sqrt(size.prod() / CHEAP_CELLS))))
    fine = round_down(min(spacing / 2, size.max() / FEWEST_CELLS_ACROSS_BY_DEFAULT) * 1.01)
    return max(fine, round_up(math.sqrt(size.prod() / MOST_CELLS_BY_DEFAULT)))
