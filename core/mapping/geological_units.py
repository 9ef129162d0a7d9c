"""Depth and velocity of bedrock by geological unit, and the rocks that a velocity allows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ..numerics import Booleans, Floats
from ..progress import SILENT, Progress
from ..translation import tr
from .anomalies import RockLine

VELOCITY_SOURCE = "Geophysics for Practicing Geoscientists (GeoSci.xyz), Seismic velocity"


def velocity_ranges() -> list[tuple[str, float, float]]:
    """Return materials with their lowest and highest P-wave velocity in m/s, after `VELOCITY_SOURCE`."""
    return [
        (tr("topsoil"), 300, 700),
        (tr("dry sand"), 400, 1200),
        (tr("saturated clay or shale"), 1100, 2500),
        (tr("wet sand"), 1500, 2000),
        (tr("marl"), 2000, 3000),
        (tr("porous saturated sandstone"), 2000, 3500),
        (tr("coal"), 2200, 2700),
        (tr("chalk"), 2300, 2600),
        (tr("limestone"), 3500, 6000),
        (tr("dolomite"), 3500, 6500),
        (tr("anhydrite"), 4000, 5500),
        (tr("gneiss"), 4400, 5200),
        (tr("salt"), 4500, 5500),
        (tr("granite"), 4500, 6000),
        (tr("basalt"), 5000, 6000),
    ]


@dataclass(frozen=True)
class Statistics:
    """Of the values that are known; NaN throughout if none is."""

    count: int
    least: float
    p10: float
    median: float
    p90: float
    most: float

    @classmethod
    def of(cls, values: Floats) -> Statistics:
        """Return the statistics of the values that are not NaN."""
        known = values[np.isfinite(values)]
        return cls(len(known), *(np.percentile(known, [0, 10, 50, 90, 100]).tolist() if len(known) else [np.nan] * 5))


@dataclass(frozen=True)
class UnitSummary:
    """The `stations` on a unit, or on none if `name` is None. `depth` and its median error `depth_sd` are in m."""

    name: str | None
    stations: int
    depth: Statistics
    depth_sd: float
    velocity: Statistics

    @property
    def rock_types(self) -> list[str]:
        """The materials whose range meets the middle 80 % of the velocities."""
        return [name for name, low, high in velocity_ranges() if low <= self.velocity.p90 and high >= self.velocity.p10]

    @property
    def if_weathered(self) -> list[str]:
        """The rocks that are faster when sound, and that weathering or fractures could have slowed this far."""
        return [name for name, low, _ in velocity_ranges() if low > self.velocity.p90 and low >= 2000]


def summarise_units(
    lines: Sequence[RockLine], units: Mapping[str, BaseGeometry], progress: Progress = SILENT
) -> list[UnitSummary]:
    """Return a summary for each unit (polygons in local m), and one for the stations that lie on none."""
    x, y, depth, sd, velocity = (
        np.concatenate([getattr(line, column) for line in lines])
        for column in ("x", "y", "depth", "depth_sd", "velocity")
    )

    def summary(name: str | None, on: Booleans) -> UnitSummary:
        error = Statistics.of(sd[on]).median
        return UnitSummary(name, int(on.sum()), Statistics.of(depth[on]), error, Statistics.of(velocity[on]))

    summaries, placed = [], np.zeros(len(x), bool)
    for name in progress.each(sorted(units)):
        left, bottom, right, top = units[name].bounds
        on, area = (x >= left) & (x <= right) & (y >= bottom) & (y <= top), prep(units[name])
        on[on] = [area.intersects(Point(east, north)) for east, north in zip(x[on], y[on])]
        summaries.append(summary(name, on))
        placed |= on
    return summaries if placed.all() else [*summaries, summary(None, ~placed)]
