"""A smooth velocity section and its rays, as plain data for figures and layers."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .numerics import Booleans, Floats, Integers

MOST_CELLS = 2000  # along either side of a raster


@dataclass(frozen=True, eq=False)
class Rays:
    """One ray for each of the line's picks in `pick`, from geophone to shot.

    The vertices' `chainage` and `elevation`, in m, follow one another; `start` is each ray's first.
    """

    pick: Integers
    start: Integers
    chainage: Floats
    elevation: Floats

    def split(self, *values: Floats) -> list[Floats]:
        """Return an array of (vertices, values) for each ray, given arrays with a value for each vertex."""
        return np.split(np.column_stack(values), self.start[1:])


@dataclass(frozen=True, eq=False)
class Tomogram:
    """`velocity` along the bedding in m/s, as (rows, columns); it is measured only where `covered` by rays.

    Columns stand at `chainage` under the elevation `ground`, and rows lie at `depth` below it, all in m.
    `smoothing` is the weight that roughness had in the fit.
    """

    chainage: Floats
    depth: Floats
    ground: Floats
    velocity: Floats
    covered: Booleans
    rays: Rays
    smoothing: float

    @property
    def elevation(self) -> Floats:
        """The elevation of each node in m."""
        return self.ground - self.depth[:, None]

    def raster(self) -> tuple[Floats, float, float, float]:
        """Return velocities on square cells, top row first and NaN without rays; the left, top and cell size in m."""
        left = float(self.chainage[0])
        top = float(self.ground.max())
        extent = np.array([self.chainage[-1] - left, top - self.elevation[self.covered].min()])
        size = float(max(self.depth[1] / 2, extent.max() / MOST_CELLS))
        along, down = (size * (np.arange(max(count, 1)) + 0.5) for count in np.ceil(extent / size))
        depth = np.interp(left + along, self.chainage, self.ground) - (top - down[:, None])

        def sample(values: Floats) -> Floats:
            columns = np.array([np.interp(left + along, self.chainage, row) for row in values])
            return np.array([np.interp(at, self.depth, one, np.nan, np.nan) for at, one in zip(depth.T, columns.T)]).T

        covered = sample(self.covered.astype(float)) >= 0.5
        return np.where(covered, sample(self.velocity), np.nan), left, top, size
