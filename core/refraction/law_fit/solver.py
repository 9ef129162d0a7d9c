"""Least squares for the constants of one law and the dip of its bedding, and their errors."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.interpolate import CubicHermiteSpline
from scipy.optimize import least_squares

from ...numerics import Booleans, Floats
from ...progress import Progress
from ...units import APPARENT_VELOCITY, POSSIBLE_VELOCITY
from ..noise import SOFT_LIMIT
from ..physics.laws import VelocityLaw
from .readings import WELL, TravelTimes

# The unknowns: ln V0, ln mu, nu, ln a, and the bedding's slope along each of two axes.
VELOCITY, GRADIENT, EXPONENT, ANISOTROPY, SLOPE, CROSS_SLOPE = range(6)
LOWEST = np.array([np.log(POSSIBLE_VELOCITY.slowest), np.log(1e-5), 0.1, np.log(0.3), -2.0, -2.0])
# A free exponent stops just short of 1, where the change of formula would spoil its derivative.
HIGHEST = np.array([np.log(APPARENT_VELOCITY.fastest), np.log(1e3), 0.999, np.log(4.0), 2.0, 2.0])
CURVE_NODES = 60
FEWEST_SOURCES = 8  # to judge from the shots' disagreement how far their errors are shared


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

    With S and R half the sum and half the difference of the slopes, Vr = cos(dip)/S, and K = tan^2(dip) is the smaller
    root of a^2 S^2 K^2 + (R^2 + a^2 S^2 - a^2/Vg^2) K + R^2 = 0.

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


@dataclass(frozen=True, eq=False)
class LawModel:
    """A law and its bedding, which is None where it follows the ground.

    `free` lists the unknowns that are fitted. The rows of `axes` are the map directions of the bedding's two slopes.
    """

    law: VelocityLaw
    free: tuple[int, ...]
    bedding: Bedding | None
    axes: Floats

    @property
    def values(self) -> Floats:
        """All six unknowns."""
        law, bedding = self.law, self.bedding
        logs = np.log([law.surface_velocity, max(law.gradient, 1e-5), law.anisotropy])
        slopes = self.axes @ (bedding.east, bedding.north) if bedding else (0.0, 0.0)
        return np.array([logs[0], logs[1], law.exponent, logs[2], *slopes])

    def moved(self, free_values: Floats) -> LawModel:
        """Return the model with these values of its free unknowns."""
        values = self.values
        values[list(self.free)] = free_values
        velocity, gradient, anisotropy = np.exp(values[[VELOCITY, GRADIENT, ANISOTROPY]]).tolist()
        law = VelocityLaw(
            velocity,
            gradient if GRADIENT in self.free else 0.0,
            float(values[EXPONENT]),
            anisotropy if ANISOTROPY in self.free else self.law.anisotropy,
        )
        east, north = values[SLOPE:] @ self.axes
        return replace(self, law=law, bedding=self.bedding and replace(self.bedding, east=east, north=north))

    def geometry(self, readings: TravelTimes, chosen: Booleans) -> tuple[Floats, Floats, Floats]:
        """Return each reading's offset along the beds and the depths of its two ends in the law, in m."""
        offset, depth = readings.offset[chosen], readings.depth[chosen]
        if self.bedding is None:
            return offset, depth, np.zeros(len(depth))
        buried = readings.head[chosen] - np.outer(depth, (0, 0, 1))
        along, *depths = self.bedding.between(buried, readings.ground[chosen])
        # The side on which a well's source stood is unknown; along the strike is the neutral choice.
        along = np.where(readings.kind[chosen] == WELL, np.hypot(along, offset), along)
        # Far up the beds the law would reach zero velocity.
        highest = -0.95 / max(self.law.gradient, 1e-9)
        return along, np.maximum(depths[0], highest), np.maximum(depths[1], highest)

    def times(self, readings: TravelTimes, chosen: Booleans) -> Floats:
        """Return the modelled times of the chosen readings, in s."""
        offset, depth, start = self.geometry(readings, chosen)
        level = (depth == 0) & (start == 0)
        if level.sum() < 2 * CURVE_NODES or self.law.exponent == 1:
            return self.law.travel_time(offset, depth, start)
        # Thousands of surface picks lie on one smooth curve, so a few rays serve them all.
        nodes = offset[level].max() * np.linspace(0, 1, CURVE_NODES) ** 3
        slopes, node_times = self.law.ray_between(nodes, 0.0)
        times = np.empty(len(offset))
        times[level] = CubicHermiteSpline(nodes, node_times, slopes)(offset[level])
        times[~level] = self.law.travel_time(offset[~level], depth[~level], start[~level])
        return times


@dataclass(frozen=True, eq=False)
class LawSolution:
    """`covariance` is that of all six unknowns, NaN for those held. `residuals` are the chosen readings', in s.

    `misfit` is their sum of scaled squares; a difference in it counts only after division by `inflation`.
    """

    model: LawModel
    covariance: Floats
    residuals: Floats
    misfit: float
    inflation: float

    def sd(self, unknown: int) -> float:
        """Return the standard deviation of an unknown; it is relative for those that are logarithms."""
        return float(np.sqrt(self.covariance[unknown, unknown]))


def solve(
    model: LawModel, readings: TravelTimes, chosen: Booleans, progress: Progress, robust: bool = False
) -> LawSolution:
    """Fit the model's free unknowns to the chosen readings. A `robust` fit is rough, but is not led by mispicks.

    The covariance is (J'J)^-1 times the reduced chi-square, or times what a cluster-robust (sandwich) estimate by shots
    asks for, if that is more.
    """
    free, time, sd = list(model.free), readings.time[chosen], readings.sd[chosen]

    def scaled(values: Floats) -> Floats:
        progress.check()
        moved = model.moved(values)
        # A faint pull towards isotropy keeps a in place when the times do not hold it.
        return np.append((moved.times(readings, chosen) - time) / sd, 0.3 * np.log(moved.law.anisotropy))

    start = np.clip(model.values, LOWEST + 1e-4, HIGHEST - 1e-4)[free]
    options = {"loss": "cauchy", "f_scale": SOFT_LIMIT, "ftol": 1e-4} if robust else {"ftol": 1e-7}
    result = least_squares(scaled, start, bounds=(LOWEST[free], HIGHEST[free]), max_nfev=60, **options)
    misses, jacobian = result.fun[:-1], result.jac
    misfit = float(misses @ misses)
    inverse = np.linalg.inv(jacobian.T @ jacobian + 1e-4 * np.eye(len(free)))
    inflation = max(1.0, misfit / max(len(misses) - len(free), 1))
    sources, source = np.unique(readings.source[chosen], return_inverse=True)
    if len(sources) >= FEWEST_SOURCES:
        # A late trigger or a patch of slow ground errs a whole shot at once, so its picks are not independent.
        scores = np.zeros((len(sources), len(free)))
        np.add.at(scores, source, jacobian[:-1] * misses[:, None])
        inflation = max(inflation, float(np.trace(inverse @ scores.T @ scores)) / len(free))
    covariance = np.full((6, 6), np.nan)
    covariance[np.ix_(free, free)] = inflation * inverse
    return LawSolution(model.moved(result.x), covariance, -misses * sd, misfit, inflation)
