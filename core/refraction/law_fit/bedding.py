"""Plane bedding that dips, and a refractor parallel to it."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...numerics import Floats


@dataclass(frozen=True)
class Bedding:
    """Beds that deepen by `east` and `north` m per m. Depth in the law is 0 on the bed through `origin` (x, y, z)."""

    origin: tuple[float, float, float]
    east: float = 0.0
    north: float = 0.0

    @property
    def dip(self) -> float:
        """The angle from the horizontal, in radians."""
        return math.atan(math.hypot(self.east, self.north))

    @property
    def direction(self) -> float:
        """Where the beds deepen, in radians clockwise from north."""
        return math.atan2(self.east, self.north) % math.tau

    def depth(self, points: Floats) -> Floats:
        """Return the depth in m, normal to the beds, of rows of x, y, z."""
        return -(np.asarray(points) - self.origin) @ np.array([self.east, self.north, 1.0]) * math.cos(self.dip)

    def between(self, first: Floats, second: Floats) -> tuple[Floats, Floats, Floats]:
        """Return the distance along the beds between pairs of points, and the depth of each, in m."""
        one, other = self.depth(first), self.depth(second)
        squares = np.sum((np.asarray(first) - second) ** 2, axis=-1) - (one - other) ** 2
        return np.sqrt(np.maximum(squares, 0.0)), one, other


def refractor_from_slopes(
    forward: float, reverse: float, ground_velocity: float, anisotropy: float
) -> tuple[float, float] | None:
    """Return the velocity in m/s and the dip in radians of a refractor parallel to the bedding, or None if none fits.

    The slopes, in s per m of offset, are those of the head waves from both sides at one geophone, where the velocity
    along the beds is `ground_velocity`. The dip is from the ground, and positive away from the forward shot.
    """
    mean, half_gap = (forward + reverse) / 2, (forward - reverse) / 2
    square = (anisotropy * mean) ** 2
    linear = half_gap**2 + square - (anisotropy / ground_velocity) ** 2
    discriminant = linear**2 - 4 * square * half_gap**2
    if mean <= 0 or linear >= 0 or discriminant < 0:
        return None
    dip = math.atan(half_gap * math.sqrt(2 / (math.sqrt(discriminant) - linear)))
    return math.cos(dip) / mean, dip
