"""How the cover departs from uniform and isotropic ground, in the terms that ray tracing needs."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import lru_cache

import numpy as np
from scipy.ndimage import map_coordinates

from ...numerics import Floats
from ...section import Section
from .laws import VelocityLaw

# The table of `_excess`: its steps, and the largest hyperbolic distance in it.
DISTANCE_STEPS, STEEPNESS_STEPS, FARTHEST = 96, 32, 28.0


@dataclass(frozen=True)
class Cover(VelocityLaw):
    """The top layer's law with V0 = 1, so that each place can scale it, and the curved legs that ray tracing needs.

    Depths are measured from the ground, which the bedding follows. The anisotropy is that of every layer above bedrock.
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
        """Return the time of the curved ray between points at two depths, times V0, in m.

        For a linear law the ray is an arc, and V0 t = (2/g) asinh(g d / (2 sqrt(u1 u2))), with g = mu/a and u = 1 + mu
        z at each end. Other exponents are corrected from a table.

        `distance` is the straight one after stretching for anisotropy. `tilt` is the cosine of the ground's slope
        between the points, and `bulge` its mean height in m above that slope.
        """
        rate = self.gradient / (self.anisotropy * tilt)
        first, second = (self._growth(depth) for depth in depths)
        # A ray under a hump lies deeper than its ends say. One that dives far feels little of that, because the
        # gradient slows it most near its ends; the power fits the first-order effect of a parabolic hump.
        felt = (1 + (self.exponent * rate * distance) ** 2 / (4 * first * second)) ** -0.27
        first, second = (np.maximum(growth + self.gradient * bulge * felt, 0.3) for growth in (first, second))
        mean = np.sqrt(first * second)
        hyperbolic = 2 * np.arcsinh(rate * distance / (2 * mean))
        if self.exponent == 1:
            return hyperbolic / rate
        steepness = np.minimum((np.log(second / first) / hyperbolic) ** 2, 1.0)
        place = [np.sqrt(hyperbolic / FARTHEST) * DISTANCE_STEPS, steepness * STEEPNESS_STEPS]
        excess = map_coordinates(_excess(self.exponent), place, order=1, mode="nearest")
        return hyperbolic / rate * mean ** (1 - self.exponent) * np.exp(excess)

    def launch_dip(self, width: Floats, first_depth: Floats, second_depth: Floats) -> Floats:
        """Return about how much steeper than its chord a ray sets off, as a slope."""
        growth = 2 + self.gradient * (first_depth + second_depth)
        return self.exponent * self.gradient * width / growth / self.anisotropy**2

    def diving_range(self, speedup: float) -> float:
        """Return the offset in m at which the ray that turns at `speedup` times V0 comes back to the surface."""
        speedup = max(speedup, 1.001)
        return float(2 * self.leg(1 / speedup, self.depth_of_velocity(speedup) * (1 - 1e-9))[0])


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
