"""Reads a fitted line: where the rays went, and the levels at which its velocities are reached."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.ndimage import maximum_filter, median_filter

from ...numerics import Booleans, Floats, Integers
from ...progress import Progress
from ...section import Refractor, Section
from ...survey import Line
from ...tomogram import Rays, Tomogram
from .fitting import Fit

FEWEST_RAYS = 3  # that must pass under a level for it to be measured
GAP_ROWS, GAP_COLUMNS = 7, 5  # nodes over which ground between rays still counts as covered
# A real interface may lie at any level whose velocity is within this factor of the contour's; one standard deviation.
CONTOUR_FACTOR = 1.3
DEPTH_ERROR, LEAST_SD = 0.1, 0.1  # share of the depth; geophone spacings
SMEARING = 0.5  # share of the relief within a depth to either side that a smooth model may have lost


@dataclass(frozen=True, eq=False)
class Reading:
    """What is kept of a fit.

    Per pick: `model_time` in s, `used`, and `ray_velocity`, the greatest on its ray in m/s. Per shot: `delay` in s.
    Per geophone: `seen`, the depth in m that enough rays pass, and `columns` of velocity as (rows, geophones).
    """

    tomogram: Tomogram
    model_time: Floats
    used: Booleans
    ray_velocity: Floats
    delay: Floats
    seen: Floats
    columns: Floats

    @classmethod
    def of(cls, fit: Fit, progress: Progress) -> Reading:
        """Collect the results, so that the network can be freed."""
        network, state, mesh = fit.network, fit.state, fit.network.mesh
        line, usable, paths = mesh.profile.line, mesh.profile.usable, state.paths
        starts = np.searchsorted(paths.pick, np.arange(usable.sum()))
        nodes = np.insert(paths.node, starts, network.receiver)
        starts += np.arange(len(starts))
        chainage, depth = network.chainage[nodes], network.depth[nodes]
        rays = Rays(np.flatnonzero(usable), starts, chainage, network.elevation[nodes])
        corners, weights = mesh.corners(network.chainage, network.depth)
        fastest = np.maximum.reduceat((state.velocity.ravel()[corners] * weights).sum(axis=1)[nodes], starts)

        progress.check()
        passing = _depths_passed(chainage, depth, starts, fit.kept, mesh.chainage)
        progress.check()
        lengths = (network.lengths(paths).T @ fit.kept.astype(float)).reshape(mesh.shape)
        # Off the ends a few rays pass under wide ground that none of them touches.
        inside = (mesh.chainage >= 0) & (mesh.chainage <= line.chainage[-1])
        near = np.where(inside, maximum_filter(lengths > 0, (GAP_ROWS, GAP_COLUMNS)), lengths > 0)
        covered = near & (mesh.depth[:, None] <= passing[-1])
        ground = mesh.profile.ground(mesh.chainage)
        tomogram = Tomogram(mesh.chainage, mesh.depth, ground, state.velocity, covered, rays, fit.smoothing)

        def per_pick(values: Floats) -> Floats:
            whole = np.full(len(usable), np.nan)
            whole[usable] = values
            return whole

        delay = np.zeros(len(line.shots.x))
        delay[line.picks.shot[usable]] = state.delays[network.shot]
        model_time = line.picks.time - per_pick(state.residuals)
        seen = np.interp(line.chainage, mesh.chainage, passing[0])
        columns = np.array([np.interp(line.chainage, mesh.chainage, row) for row in state.velocity])
        return cls(tomogram, model_time, per_pick(fit.kept) == 1, per_pick(fastest), delay, seen, columns)

    def level(self, velocity: float) -> Floats:
        """Return the depth in m under each geophone at which the model first reaches a velocity; inf if never."""
        depth, logs = self.tomogram.depth, np.log(self.columns / velocity)
        lower = (logs >= 0).argmax(axis=0)
        upper, station = np.maximum(lower - 1, 0), np.arange(len(lower))
        share = logs[lower, station] / np.maximum(logs[lower, station] - logs[upper, station], 1e-12)
        return np.where(logs.max(axis=0) >= 0, depth[lower] - share * (depth[lower] - depth[upper]), np.inf)

    def velocity_above(self, velocity: float) -> Floats:
        """Return depth over vertical time in m/s under each geophone, down to a velocity's level or the last rays."""
        return 1 / (1 / self._between(0 * self.seen, np.minimum(self.level(velocity), self.seen))).mean(axis=1)

    def velocity_beneath(self, top: Floats) -> Floats:
        """Return the mean velocity in m/s under each geophone between a depth and the deepest rays."""
        return self._between(top, self.seen).mean(axis=1)

    def _between(self, top: Floats, base: Floats) -> Floats:
        depths = np.linspace(top, base, 21)[1::2]
        return np.array([np.interp(at, self.tomogram.depth, one) for at, one in zip(depths.T, self.columns.T)])


def build_section(reading: Reading, line: Line, levels: Sequence[float]) -> Section:
    """Return a section with an iso-velocity line for each of the rising `levels` in m/s. The last is bedrock."""
    refractors = []
    for level in levels:
        # A fast pocket under one geophone is that geophone's timing error more often than it is rock.
        own = reading.level(level)
        depth = median_filter(own, 3, mode="mirror")
        # Rock can crop out, but a slower level that the surface already exceeds has no contour.
        found = (depth <= reading.seen) & ((own > 0) | (level == levels[-1]))
        depth = np.minimum(depth, reading.seen)
        sd = np.hypot(_contour_sd(reading, line, level, depth), (depth - np.minimum(own, reading.seen)) / 2)
        velocity = np.maximum(reading.velocity_beneath(depth), level) if level == levels[-1] else level
        refractors.append(Refractor(*(np.where(found, part, np.nan) for part in (depth, sd, velocity))))
    # Rock may begin above the contour, and so above the deepest ray that missed it.
    shallowest = np.minimum(reading.level(levels[-1] / CONTOUR_FACTOR), (1 - DEPTH_ERROR) * reading.seen)
    layer = np.where(np.isnan(reading.ray_velocity), 0, 1 + np.searchsorted(levels, reading.ray_velocity))
    return Section(
        line=line,
        refractors=tuple(refractors),
        bedrock=refractors[-1],
        min_depth=np.where(found, np.nan, shallowest),
        surface_velocity=reading.columns[:2].mean(axis=0),
        model_time=reading.model_time,
        layer=layer,
        used=reading.used,
        trigger_delay=reading.delay,
        tomogram=reading.tomogram,
    )


def _contour_sd(reading: Reading, line: Line, level: float, depth: Floats) -> Floats:
    """How far in m a contour may lie from an interface. Beside this, the picks' noise hardly counts."""
    above = depth - np.minimum(reading.level(level / CONTOUR_FACTOR), depth)
    nearby = np.abs(line.chainage - line.chainage[:, None]) <= np.maximum(depth, 1.5 * line.spacing)[:, None]
    relief = np.where(nearby, np.abs(depth - depth[:, None]), 0).max(axis=1)
    parts = (median_filter(above, 3, mode="nearest"), DEPTH_ERROR * depth, SMEARING * relief)
    return np.sqrt(sum(part**2 for part in parts) + (LEAST_SD * line.spacing) ** 2)


def _depths_passed(chainage: Floats, depth: Floats, starts: Integers, kept: Booleans, columns: Floats) -> Floats:
    """The depths in m of the deepest few rays at each column, as (`FEWEST_RAYS`, columns) with the deepest last."""
    depths = np.zeros((FEWEST_RAYS + len(starts), len(columns)), np.float32)
    ends = np.append(starts[1:], len(depth))
    for ray in np.flatnonzero(kept):
        x, z = chainage[starts[ray] : ends[ray]], depth[starts[ray] : ends[ray]]
        order = np.argsort(x, kind="stable")
        depths[ray] = np.interp(columns, x[order], z[order], left=0, right=0)
    # A ray that runs along a row must count as having reached it, whatever the rounding.
    return 1.0001 * np.sort(np.partition(depths, -FEWEST_RAYS, axis=0)[-FEWEST_RAYS:], axis=0).astype(float)
