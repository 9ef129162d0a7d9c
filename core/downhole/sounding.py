"""The readings of one wave in one hole, and what straight rays make of them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..numerics import Floats, Integers

FASTEST = {"P": 8000.0, "S": 4500.0}  # m/s; no ground is faster
MOST_READINGS = 1000  # of one wave in one hole


@dataclass(frozen=True, eq=False)
class Sounding:
    """Arrivals of the `wave` "P" or "S", one entry a reading.

    Each took `time` s from a source on the ground, `offset` m from the hole, to a receiver `depth` m down.
    """

    name: str
    wave: str
    depth: Floats
    offset: Floats
    time: Floats

    @property
    def label(self) -> str:
        """What messages call the sounding."""
        return f"{self.name} ({self.wave})"

    @property
    def distance(self) -> Floats:
        """Length (m) of the straight path to each receiver."""
        return np.hypot(self.depth, self.offset)

    @property
    def corrected_time(self) -> Floats:
        """Each time (s) scaled to a vertical path."""
        return self.time * self.depth / np.maximum(self.distance, 1e-9)

    def take(self, which: Integers) -> Sounding:
        """Return some of the readings."""
        return replace(self, depth=self.depth[which], offset=self.offset[which], time=self.time[which])

    def interval_velocities(self) -> Floats:
        """Return depth step over corrected-time step (m/s) above each reading."""
        return self.possible(np.diff(self.depth, prepend=0.0), np.diff(self.corrected_time, prepend=0.0))

    def pseudo_interval_velocities(self) -> Floats:
        """Return slant-distance step over time step (m/s) above each reading."""
        return self.possible(np.diff(self.distance, prepend=0.0), np.diff(self.time, prepend=0.0))

    def possible(self, lengths: Floats | float, times: Floats) -> Floats:
        """Return lengths (m) over times (s), with NaN for a velocity that is negative or faster than any ground."""
        real = (np.asarray(lengths) > 0) & (times * FASTEST[self.wave] >= lengths)
        return np.where(real, lengths / np.where(real, times, 1.0), np.nan)
