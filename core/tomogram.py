"""Velocity sections and their rays, as plain data for figures and layers."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .numerics import Booleans, Floats, Integers

MOST_CELLS = 2000  # along either side of a raster


@dataclass(frozen=True, eq=False)
class Stretch:
    """A change of depths, in m: under each `chainage` the `level` sinks by `change`.

    The ground above it stretches evenly, and that beneath it only moves.
    """

    chainage: Floats
    level: Floats
    change: Floats

    def factor(self, chainage: Floats, depth: Floats) -> Floats:
        """Return what depths are multiplied by. Their last axis runs over the chainages."""
        level, change = (np.interp(chainage, self.chainage, one) for one in (self.level, self.change))
        return 1 + change / np.fmax(np.fmax(depth, level), 1e-9)


@dataclass(frozen=True, eq=False)
class Rays:
    """One ray for each of the line's picks in `pick`, from geophone to shot.

    The vertices' `chainage`, `elevation` and `depth`, in m, follow one another; `start` is each ray's first.
    """

    pick: Integers
    start: Integers
    chainage: Floats
    elevation: Floats
    depth: Floats

    def stretched(self, stretch: Stretch) -> Rays:
        """Return the rays at their new depths."""
        depth = self.depth * stretch.factor(self.chainage, self.depth)
        return replace(self, elevation=self.elevation + self.depth - depth, depth=depth)

    def split(self, *values: Floats) -> list[Floats]:
        """Return an array of (vertices, values) for each ray, given arrays with a value for each vertex."""
        return np.split(np.column_stack(values), self.start[1:])


@dataclass(frozen=True, eq=False)
class VelocityColumns:
    """`velocity` in m/s at each `depth` in m, as (rows, geophones), measured down to the depth `seen`.

    ln V is linear between the rows, and two rows at one depth make a step.
    """

    depth: Floats
    velocity: Floats
    seen: Floats

    def at(self, depth: Floats) -> Floats:
        """Return the velocity in m/s at depths in m, whose last axis runs over the geophones."""
        columns = zip(np.moveaxis(depth, -1, 0), self.depth.T, np.log(self.velocity).T)
        return np.exp(np.stack([np.interp(*column) for column in columns], axis=-1))

    def level(self, velocity: float) -> Floats:
        """Return the depth in m under each geophone at which the ground first reaches a velocity; inf if never."""
        logs, station = np.log(self.velocity / velocity), np.arange(len(self.seen))
        lower = (logs >= 0).argmax(axis=0), station
        upper = np.maximum(lower[0] - 1, 0), station
        share = logs[lower] / np.maximum(logs[lower] - logs[upper], 1e-12)
        return np.where(logs[lower] >= 0, self.depth[lower] - share * (self.depth[lower] - self.depth[upper]), np.inf)


@dataclass(frozen=True, eq=False)
class Tomogram:
    """`velocity` along the bedding in m/s, as (rows, columns); it is measured only where `covered` by rays.

    Columns stand at `chainage` under the elevation `ground`, and rows lie at `depth` below it, all in m.
    `smoothing` is the weight that roughness had in the fit, or None for a mean of several models.
    """

    chainage: Floats
    depth: Floats
    ground: Floats
    velocity: Floats
    covered: Booleans
    rays: Rays
    smoothing: float | None

    @property
    def elevation(self) -> Floats:
        """The elevation of each node in m."""
        return self.ground - self.depth[:, None]

    def stretched(self, stretch: Stretch) -> Tomogram:
        """Return the section at its new depths."""
        before = self.depth[:, None] * stretch.factor(self.chainage, self.depth[:, None])
        depth = self.depth * before[-1].max() / self.depth[-1]

        def resampled(values: Floats) -> Floats:
            return np.array([np.interp(depth, *pair) for pair in zip(before.T, values.T)]).T

        covered = (resampled(self.covered.astype(float)) >= 0.5) & (depth[:, None] <= before[-1])
        rays = self.rays.stretched(stretch)
        return replace(self, depth=depth, velocity=resampled(self.velocity), covered=covered, rays=rays)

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
