"""The readings of one wave in one hole, and the direct rays, straight or bent at flat layers, that explain them."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import brentq

from ..ground.profile import VelocityProfile
from ..numerics import Floats, Integers
from ..units import P_VELOCITY, S_VELOCITY

WAVE_VELOCITY = {"P": P_VELOCITY, "S": S_VELOCITY}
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
    def fastest(self) -> float:
        """The greatest velocity (m/s) that any ground has for this wave."""
        return WAVE_VELOCITY[self.wave].fastest

    @property
    def distance(self) -> Floats:
        """Length (m) of the straight path to each receiver."""
        return np.hypot(self.depth, self.offset)

    @property
    def corrected_time(self) -> Floats:
        """Each time (s) scaled to a vertical path, t z / sqrt(z^2 + x^2), which is exact only in uniform ground."""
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
        real = (np.asarray(lengths) > 0) & (times * self.fastest >= lengths)
        return np.where(real, lengths / np.where(real, times, 1.0), np.nan)


def ray_lengths(profile: VelocityProfile, depth: Floats, offset: Floats) -> Floats:
    """Return the length (m) in each layer (columns) of the ray to each receiver below ground (rows).

    By Snell's law sin(a_i) / v_i is the same in all layers, and is found from offset = sum(h_i tan(a_i)). The layers
    are flat, uniform and isotropic, and the hole is vertical. Head waves are not considered.
    """
    thickness = profile.thicknesses_above(depth)
    crossed = np.where(thickness > 0, profile.velocities, 0.0)
    ratio = crossed / crossed.max(axis=1, keepdims=True)
    # The reach is concave in the ray's tangent in its fastest layer, so Newton's steps from zero never overshoot.
    tangent = np.zeros((len(depth), 1))
    for _ in range(60):
        root = np.sqrt(1 + (1 - ratio**2) * tangent**2)
        short = offset - (thickness * ratio * tangent / root).sum(axis=1)
        if np.abs(short).max() < 1e-10:
            break
        tangent = tangent + (short / (thickness * ratio / root**3).sum(axis=1))[:, None]
    return thickness * np.sqrt((1 + tangent**2) / (1 + (1 - ratio**2) * tangent**2))


def ray_times(profile: VelocityProfile, depth: Floats, offset: Floats) -> Floats:
    """Return the time (s) of the direct ray to each receiver."""
    return ray_lengths(profile, depth, offset) @ (1 / profile.velocities)


def next_velocity(bases: Floats, velocities: Floats, depth: float, offset: float, time: float) -> float:
    """Return the velocity (m/s) from the known layers down to a receiver that explains its time, or else infinity.

    This is layer stripping: the ray parameter p is that for which the rest of the path, of length L and horizontal
    reach x, obeys Snell's law p = x / (L v) with v = L / (the time left).
    """
    if not len(bases):
        return math.hypot(depth, offset) / time
    above, own = np.diff(bases, prepend=0.0), depth - bases[-1]

    def remainder(slowness: float) -> tuple[float, float]:
        sine = slowness * velocities
        path = above / np.sqrt(1 - sine**2)
        return max(offset - float(path @ sine), 0.0), time - float(path @ (1 / velocities))

    def snell(slowness: float) -> float:
        reach, left = remainder(slowness)
        return float(slowness * (reach**2 + own**2) - reach * left)

    if remainder(0.0)[1] <= 0:
        return math.inf
    reach, left = remainder(brentq(snell, 0.0, (1 - 1e-14) / velocities.max(), xtol=1e-16) if offset > 0 else 0.0)
    return math.hypot(reach, own) / left if left > 0 else math.inf
