"""Direct rays from a source on the ground, bent at flat layers, to receivers down a hole."""

from __future__ import annotations

import math

import numpy as np
from scipy.optimize import brentq

from ..ground.profile import VelocityProfile
from ..numerics import Floats


def ray_lengths(profile: VelocityProfile, depth: Floats, offset: Floats) -> Floats:
    """Return the length (m) in each layer (columns) of the ray to each receiver below ground (rows)."""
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
    """Return the velocity (m/s) from the known layers down to a receiver that explains its time, or else infinity."""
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
