"""A refraction survey: lines of geophones, their shots and the picked first arrivals.

Positions are true ground metres in one local frame (x east, y north, z up). Times are seconds.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .findings import Finding
from .geology import Boreholes, Fault, WellTimes
from .numerics import Booleans, Floats, Integers


@dataclass(frozen=True, eq=False)
class Geophones:
    """A line's geophones in order along it, no two at one place: the user's numbers, and positions in m."""

    number: Integers
    x: Floats
    y: Floats
    z: Floats


@dataclass(frozen=True, eq=False)
class Shots:
    """A line's shots: the user's labels, positions in m with `z` at ground level, and burial `depth` in m."""

    label: tuple[str, ...]
    x: Floats
    y: Floats
    z: Floats
    depth: Floats


@dataclass(frozen=True, eq=False)
class Picks:
    """A line's first arrivals.

    `shot` and `geophone` index the line's `Shots` and `Geophones` from 0. `time` and `error` are in s, with NaN for
    an error that was not given. `layer` is the layer the wave ran in (1 = direct wave, 0 = not assigned). `used` is
    False for a pick that was excluded before inversion. Picks that were read from layers have an `origin`: for each,
    the ids of the feature and the field that hold its time, and the id of its shot's feature.
    """

    shot: Integers
    geophone: Integers
    time: Floats
    error: Floats
    layer: Integers
    used: Booleans
    origin: Integers | None = None

    @classmethod
    def from_times(cls, shot: Integers, geophone: Integers, time: Floats) -> Picks:
        """Return picks that are all in use and carry no errors or layers."""
        count = len(time)
        return cls(shot, geophone, time, np.full(count, np.nan), np.zeros(count, int), np.ones(count, bool))


@dataclass(frozen=True, eq=False)
class Line:
    """One profile, which may be crooked and may join several spreads."""

    name: str
    geophones: Geophones
    shots: Shots
    picks: Picks

    @cached_property
    def chainage(self) -> Floats:
        """Horizontal distance of each geophone from the first, in m along the line."""
        steps = np.hypot(np.diff(self.geophones.x), np.diff(self.geophones.y))
        return np.concatenate([[0.0], np.cumsum(steps)])

    @cached_property
    def spacing(self) -> float:
        """The usual horizontal distance between neighbouring geophones, in m."""
        return float(np.median(np.diff(self.chainage)))

    @cached_property
    def shot_chainage(self) -> Floats:
        """Chainage of each shot in m; below 0 or beyond the last geophone for an off-end shot."""
        return self.locate(self.shots.x, self.shots.y)[0]

    @cached_property
    def offset(self) -> Floats:
        """Straight horizontal distance from shot to geophone for each pick, in m."""
        shot, geophone = self.picks.shot, self.picks.geophone
        return np.hypot(
            self.geophones.x[geophone] - self.shots.x[shot], self.geophones.y[geophone] - self.shots.y[shot]
        )

    def position(self, chainage: Floats) -> tuple[Floats, Floats]:
        """Return x and y in m of points on the line extended beyond both ends, as `locate` extends it."""
        vertices = self.geophones.x + 1j * self.geophones.y
        before, after = (heading / abs(heading) for heading in _end_headings(vertices))
        points = np.interp(chainage, self.chainage, vertices)
        points += before * np.minimum(chainage, 0) + after * np.maximum(chainage - self.chainage[-1], 0)
        return points.real, points.imag

    def locate(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """Return the chainage of points, and their distance from the line extended beyond both ends, in m.

        The line needs two geophones or more.
        """
        vertices = self.geophones.x + 1j * self.geophones.y
        points = (np.asarray(x) + 1j * np.asarray(y))[:, None]
        origins = np.concatenate([vertices[:-1], vertices[[0, -1]]])
        headings = np.concatenate([np.diff(vertices), _end_headings(vertices)])
        relative = (points - origins) * np.conj(headings) / np.abs(headings)
        lowest = np.concatenate([np.zeros(len(vertices) - 1), [-np.inf, 0.0]])
        highest = np.concatenate([np.diff(self.chainage), [0.0, np.inf]])
        along = np.clip(relative.real, lowest, highest)
        distance = np.abs(relative - along)
        nearest = distance.argmin(axis=1)
        rows = np.arange(len(nearest))
        starts = np.concatenate([self.chainage[:-1], self.chainage[[0, -1]]])
        return starts[nearest] + along[rows, nearest], distance[rows, nearest]


def _end_headings(vertices: Floats) -> list[complex]:
    # An extension follows the last quarter of the line, so one misplaced end geophone does not swing it.
    reach = max(1, (len(vertices) - 1) // 4)
    return [vertices[reach] - vertices[0], vertices[-1] - vertices[-1 - reach]]


@dataclass(frozen=True, eq=False)
class Survey:
    """The lines of a site, what was noticed while reading them, and what is known from drilling and mapping."""

    lines: tuple[Line, ...]
    findings: tuple[Finding, ...] = ()
    boreholes: Boreholes | None = None
    well_times: WellTimes | None = None
    faults: tuple[Fault, ...] = ()
