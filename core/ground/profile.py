"""Velocity against depth at one point, whichever method measured it."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..errors import BedrockError
from ..numerics import Floats
from ..translation import tr


@dataclass(frozen=True)
class VelocityProfile:
    """Flat uniform layers from the ground down.

    `bases` (m) is the depth at which each layer ends and `velocities` (m/s) its velocity. The last base is as deep as
    the profile is known, or infinite for a half-space.
    """

    bases: Floats
    velocities: Floats

    def __post_init__(self) -> None:
        for name in ("bases", "velocities"):
            object.__setattr__(self, name, np.array(getattr(self, name), dtype=float, ndmin=1))
        if not len(self.bases) or self.bases.shape != self.velocities.shape:
            raise BedrockError(tr("A velocity profile needs at least one layer, and one velocity for each."))
        if not np.all(self.bases > self.tops):
            raise BedrockError(tr("Each layer of a velocity profile must end deeper than the one above it."))
        if not np.all(np.isfinite(self.velocities) & (self.velocities > 0)):
            raise BedrockError(tr("Each layer of a velocity profile needs a velocity above zero."))

    @classmethod
    def over_half_space(cls, thicknesses: Floats, velocities: Floats) -> VelocityProfile:
        """Build a profile from thicknesses (m) and one more velocity (m/s), that of the half-space."""
        return cls(np.append(np.cumsum(thicknesses), math.inf), velocities)

    @property
    def tops(self) -> Floats:
        """Depth (m) at which each layer starts."""
        return np.append(0.0, self.bases[:-1])

    @property
    def bottom(self) -> float:
        """Depth (m) to which the profile is known."""
        return float(self.bases[-1])

    def thicknesses_above(self, depths: Floats | float) -> Floats:
        """Return how much (m) of each layer (last axis) lies above each depth. The last layer continues downwards."""
        reach = np.minimum(np.asarray(depths, dtype=float)[..., None], np.append(self.bases[:-1], math.inf))
        return np.maximum(reach - self.tops, 0.0)

    def vertical_time(self, depths: Floats | float) -> Floats:
        """Return the time (s) straight down to each depth (m). The last layer continues downwards."""
        return self.thicknesses_above(depths) @ (1 / self.velocities)

    def mean_velocity(self, depth: float) -> float:
        """Return depth over vertical time (m/s), or the velocity at the ground for a depth of zero."""
        return float(depth / self.vertical_time(depth) if depth > 0 else self.velocities[0])

    def velocity_at(self, depths: Floats | float) -> Floats:
        """Return the velocity (m/s) at each depth (m); on an interface, that of the layer above."""
        return np.asarray(self.velocities[np.searchsorted(self.bases[:-1], depths)])

    def below(self, depth: float) -> VelocityProfile:
        """Return the profile as seen from `depth` (m), such as a foundation level, which must be above its bottom."""
        kept = self.bases > depth
        return VelocityProfile(self.bases[kept] - depth, self.velocities[kept])

    def rock_layer(self, velocity: float) -> int | None:
        """Return the index of the layer from which the profile stays at least as fast as `velocity` (m/s), if any."""
        slow = np.flatnonzero(self.velocities < velocity)
        first = int(slow[-1]) + 1 if len(slow) else 0
        return first if first < len(self.bases) else None
