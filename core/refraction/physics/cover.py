"""How a layer departs from uniform and isotropic ground, in the terms that ray tracing needs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

import numpy as np
from scipy.ndimage import map_coordinates

from ...numerics import Floats
from ...section import Section
from ...tomogram import VelocityColumns
from .laws import VelocityLaw

# The table of `_excess`: its steps, and the largest hyperbolic distance in it.
DISTANCE_STEPS, STEEPNESS_STEPS, FARTHEST = 96, 32, 28.0
SLICES = np.linspace(0, 1, 17) ** 2  # shares of a layer's thickness; a power law bends most near the top
PINCHED = 0.02  # a layer's thickness, as a share of its depth


@dataclass(frozen=True)
class Cover(VelocityLaw):
    """A layer's law with V0 = 1, so that each place can scale it, and the curved legs that ray tracing needs.

    Depths are measured from the layer's top, which its bedding follows.
    """

    surface_velocity: float = field(default=1.0, init=False)
    speedup = VelocityLaw.velocity  # the velocity at a depth over that at the surface

    @classmethod
    def of(cls, section: Section) -> Cover:
        """Return how the velocity along the bedding grows with depth in a section's top layer."""
        return cls(section.cover_gradient, section.cover_exponent)

    def steepened(self, factor: float) -> Cover:
        """Return this cover with its gradient multiplied."""
        return replace(self, gradient=self.gradient * factor)

    def with_speedup(self, speedup: float, depth: float) -> Cover:
        """Return this cover with the gradient that makes it `speedup` times faster at a depth in m."""
        return replace(self, gradient=(speedup ** (1 / self.exponent) - 1) / depth)

    def bent_length(self, distance: Floats, depths: tuple[Floats, Floats], tilt: Floats, bulge: Floats) -> Floats:
        """Return the time of the curved ray between points at two depths under the layer's top, times V0, in m.

        For a linear law the ray is an arc, and V0 t = (2/g) asinh(g d / (2 sqrt(u1 u2))), with g = mu/a and u = 1 + mu
        z at each end. Other exponents are corrected from a table.

        `distance` is the straight one after stretching for anisotropy. `tilt` is the cosine of the ground's slope
        between the points, and `bulge` the mean height in m of the layer's top above the straight line. A ray under
        such a hump lies that much deeper than its ends say, and is faster by what the law gains where it turns.
        """
        rate = self.gradient / (self.anisotropy * tilt)
        first, second = (self._growth(depth) for depth in depths)
        mean = np.sqrt(first * second)
        hyperbolic = 2 * np.arcsinh(rate * distance / (2 * mean))
        hump = np.maximum(1 + self.gradient * bulge / self._turning_growth(rate * distance, mean), 0.3)
        if self.exponent == 1:
            return hyperbolic / (rate * hump)
        steepness = np.minimum((np.log(second / first) / hyperbolic) ** 2, 1.0)
        place = [np.sqrt(hyperbolic / FARTHEST) * DISTANCE_STEPS, steepness * STEEPNESS_STEPS]
        excess = map_coordinates(_excess(self.exponent), place, order=1, mode="nearest")
        return hyperbolic / rate * mean * np.exp(excess - self.exponent * np.log(mean * hump))

    def sag(self, width: Floats, depth: Floats | float = 0.0) -> Floats:
        """Return about how far in m a ray dips below its chord, which is `width` m long and lies at a mean depth."""
        growth = self._growth(depth)
        return (self._turning_growth(self._rate * width, growth) - growth) / max(self.gradient, 1e-30)

    def diving_range(self, speedup: float) -> float:
        """Return the offset in m at which the ray that turns at `speedup` times V0 comes back to the layer's top."""
        speedup = max(speedup, 1.001)
        return float(2 * self.leg(1 / speedup, self.depth_of_velocity(speedup) * (1 - 1e-9))[0])

    def _turning_growth(self, reach: Floats, growth: Floats) -> Floats:
        """1 + mu z at the middle of a ray of length `reach` / g. Exact for a linear law, and for any short ray."""
        return np.sqrt(growth**2 + self.exponent * reach**2 / 4)


def layered_columns(tops: Floats, velocities: Floats, laws: Sequence[Cover], seen: Floats) -> VelocityColumns:
    """Return the columns of layers with `tops` in m and `velocities` there in m/s, as (layers, geophones).

    A layer that has pinched out takes the velocity of the one above, since it is not there to be reached.
    """
    thickness = np.diff(tops, axis=0, append=np.maximum(seen, 2 * tops[-1:]) + 1)
    below = thickness[:, None] * SLICES[:, None]
    velocity = np.array([top * law.speedup(depth) for top, law, depth in zip(velocities, laws, below)])
    for layer in range(1, len(laws) - 1):
        velocity[layer] = np.where(thickness[layer] > PINCHED * tops[layer], velocity[layer], velocity[layer - 1, -1])
    shape = (-1, len(seen))
    return VelocityColumns((tops[:, None] + below).reshape(shape), velocity.reshape(shape), seen)


@lru_cache(maxsize=8)
def _excess(exponent: float) -> Floats:
    """The logarithm of a power law's two-point time over the linear law's, suitably scaled.

    A power law has no length of its own, so this depends only on the hyperbolic distance between the points and on
    how much of it is vertical. One table then serves every edge, where solving for each ray would be far too slow.
    """
    hyperbolic = np.maximum(FARTHEST * np.linspace(0, 1, DISTANCE_STEPS + 1)[:, None] ** 2, 1e-4)
    depth = np.expm1(hyperbolic * np.sqrt(np.linspace(0, 1, STEEPNESS_STEPS + 1)))
    mean = np.sqrt(1 + depth)
    offset = np.sqrt(np.maximum((2 * mean * np.sinh(hyperbolic / 2)) ** 2 - depth**2, 0))
    time = VelocityLaw(1.0, 1.0, exponent).travel_time(offset, depth)
    return np.log(time / (hyperbolic * mean ** (1 - exponent)))
