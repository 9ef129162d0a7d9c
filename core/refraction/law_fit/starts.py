"""Contini's regressions on slopes. They are exact on perfect times but amplify noise, so they only start a fit."""

from __future__ import annotations

import numpy as np

from ...numerics import Booleans, Floats
from ..physics.laws import VelocityLaw
from .readings import BURIED, SURFACE, WELL, Readings


def from_surface_curve(offset: Floats, time: Floats, apparent: Floats, exponent: float) -> tuple[float, float]:
    """Return V0 and mu / a from points of a surface curve and the apparent velocities there; NaN if none fit."""
    intercept, slope = _straight_line((offset - (1 - exponent) * apparent * time) ** 2, apparent**2)
    return float(np.sqrt(intercept)), float(2 * np.sqrt(slope / intercept))


def from_velocities(depth: Floats, velocity: Floats, exponent: float) -> tuple[float, float]:
    """Return the surface velocity and mu from velocities at depths. Velocities down a well give V0 / a."""
    intercept, slope = _straight_line(depth, velocity ** (1 / exponent))
    return intercept**exponent, slope / intercept


def from_inflections(
    depth: Floats, offset: Floats, time: Floats, apparent: Floats, exponent: float
) -> tuple[float, float, float]:
    """Return V0, mu and a from the steepest point of each buried shot's curve, whose ray set off level."""
    velocity, gradient = from_velocities(depth, apparent, exponent)
    each = gradient * (offset - (1 - exponent) * apparent * time) / np.sqrt((apparent / velocity) ** 2 - 1)
    return velocity, gradient, float(np.median(each))


def starting_laws(readings: Readings, chosen: Booleans, anisotropy: float) -> list[VelocityLaw]:
    """Return linear laws to start from: a plain guess, and what each kind of reading gives."""
    speeds = readings.distance[chosen] / np.maximum(readings.time[chosen], 1e-5)
    constants = [(float(np.median(speeds)), 0.2 / float(readings.distance[chosen].max()), anisotropy)]
    points: dict[int, list[Floats]] = {SURFACE: [], BURIED: [], WELL: []}
    with np.errstate(all="ignore"):
        for curve in readings.curves:
            own, kind = curve[chosen[curve]], readings.kind[curve[0]]
            if len(own) < 3:
                continue
            along, time = (readings.depth if kind == WELL else readings.offset)[own], readings.time[own]
            apparent = (along[2:] - along[:-2]) / (time[2:] - time[:-2])
            inner = own[1:-1]
            rows = np.column_stack([readings.depth[inner], readings.offset[inner], time[1:-1], apparent])
            rows = rows[np.isfinite(apparent) & (apparent > 0)]
            points[kind] += list(rows[np.argsort(rows[:, 3])[:1]] if kind == BURIED else rows)
        if points[SURFACE]:
            _, offset, time, apparent = np.transpose(points[SURFACE])
            velocity, rate = from_surface_curve(offset, time, apparent, 1.0)
            constants.append((velocity, rate * anisotropy, anisotropy))
        if points[BURIED]:
            depth, offset, time, apparent = np.transpose(points[BURIED])
            constants.append(from_inflections(depth, offset, time, apparent, 1.0))
        if points[WELL]:
            depth, _, _, apparent = np.transpose(points[WELL])
            velocity, gradient = from_velocities(depth, apparent, 1.0)
            constants.append((velocity * anisotropy, gradient, anisotropy))
    return [VelocityLaw(v, mu, 1.0, a) for v, mu, a in constants if all(0 < value < np.inf for value in (v, mu, a))]


def _straight_line(x: Floats, y: Floats) -> tuple[float, float]:
    """Return intercept and slope, or NaN unless both are positive."""
    if np.ptp(x) > 0:
        slope = float(np.mean((x - x.mean()) * y) / x.var())
        intercept = float(y.mean() - slope * x.mean())
        if slope > 0 and intercept > 0:
            return intercept, slope
    return np.nan, np.nan
