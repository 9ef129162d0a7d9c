"""Rays and times in ground whose velocity is a power of depth, with elliptic anisotropy (Contini et al., 1958)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

import numpy as np
from scipy.special import beta, betainc

from ...errors import BedrockError
from ...numerics import Floats
from ...translation import tr

Values = Union[Floats, float]

# Relative changes of 1 + mu z under which the general formulas cancel, and simpler ones are exact enough.
THIN_LEG = 1e-7
SHORT_RAY = 1e-3
# The exponent beyond which the law is taken as linear.
NEARLY_LINEAR = 1 - 1e-7
# Under this sine the closed forms cancel, and 14 terms of the series are exact to rounding.
SERIES_BELOW = 0.25
SERIES_TERMS = 14


@dataclass(frozen=True)
class VelocityLaw:
    """The velocity along the bedding is V0 (1 + mu z)^nu; across the bedding it is a times lower.

    V0 is `surface_velocity` in m/s, mu `gradient` in 1/m (0 = uniform), nu `exponent` and a `anisotropy`. Depths are
    normal to the bedding and offsets along it, in m; times are in s, and slowness, along the bedding, in s/m.
    The constants are single numbers. The methods broadcast arrays, and give NaN where there is no such ray.
    """

    surface_velocity: float
    gradient: float = 0.0
    exponent: float = 1.0
    anisotropy: float = 1.0

    def __post_init__(self) -> None:
        """Refuse constants that describe no ground."""
        positive = all(0 < value < np.inf for value in (self.surface_velocity, self.anisotropy))
        if not (positive and 0 <= self.gradient < np.inf and 0 < self.exponent <= 1):
            text = tr(
                "A velocity law needs a positive velocity and anisotropy, a gradient of 0 or more, and an "
                "exponent above 0 and at most 1. It was given {law}."
            )
            raise BedrockError(text.format(law=self))

    def velocity(self, depth: Values) -> Floats:
        """Return the velocity along the bedding, in m/s."""
        return self.surface_velocity * self._growth(depth) ** self.exponent

    def depth_of_velocity(self, velocity: Values) -> Floats:
        """Return the depth at which the ground reaches a velocity; infinite if uniform ground is slower."""
        ratio = np.asarray(velocity, float) / self.surface_velocity
        if self.gradient == 0:
            return np.where(ratio <= 1, 0.0, ratio + np.inf)
        with np.errstate(over="ignore"):
            return np.expm1(np.log(ratio) / self.exponent) / self.gradient

    def vertical_time(self, depth: Values) -> Floats:
        """Return the time straight across the bedding, from the surface to a depth.

        With u = 1 + mu z and g = mu/a, it is (u^(1 - nu) - 1) / ((1 - nu) g V0), or ln(u) / (g V0) for nu = 1.
        """
        if self.gradient == 0:
            return self.anisotropy * np.asarray(depth, float) / self.surface_velocity
        logarithm, rest = np.log1p(self.gradient * np.asarray(depth, float)), 1 - self.exponent
        return (np.expm1(rest * logarithm) / rest if rest else logarithm) / (self._rate * self.surface_velocity)

    def depth_from_vertical_time(self, time: Values) -> Floats:
        """Return the depth that a wave straight across the bedding reaches in a time."""
        path, rest = np.asarray(time, float) * self.surface_velocity, 1 - self.exponent
        if self.gradient == 0:
            return path / self.anisotropy
        return np.expm1(np.log1p(rest * self._rate * path) / rest if rest else self._rate * path) / self.gradient

    def leg(self, slowness: Values, depth: Values, start_depth: Values = 0.0) -> tuple[Floats, Floats]:
        """Return the offset and time of a ray from `start_depth` down to `depth`; NaN if it turns before.

        Stretching depths by a makes the ground isotropic, and there the ray's angle e from the normal has sin e = p V.
        With m = 1/nu, w = 1/(p V0), g = mu/a, and J_k the integral of sin^k e between the two depths,

            x = m w^m J_m / g,   t = m w^(m - 1) J_(m - 2) / (g V0)

        The offset has the sign of the slowness. Both change sign if `depth` is the shallower.
        """
        slowness, depth, start_depth = (np.asarray(value, float) for value in (slowness, depth, start_depth))
        with np.errstate(invalid="ignore", divide="ignore"):
            first, last = (_sine_and_cosine(np.abs(slowness) * self.velocity(end)) for end in (start_depth, depth))
            offset, time = self._leg(start_depth, depth, first, last)
        return np.sign(slowness) * offset, time

    def travel_time(self, offset: Values, depth: Values, start_depth: Values = 0.0) -> Floats:
        """Return the first-arrival time between points at two depths, `offset` apart; the ray may dive under both."""
        return self.ray_between(offset, depth, start_depth)[1]

    def ray_between(self, offset: Values, depth: Values, start_depth: Values = 0.0) -> tuple[Floats, Floats]:
        """Return the slowness, which is also the slope of time against offset, and the time of that first arrival."""
        offset, upper, lower = np.broadcast_arrays(
            np.abs(np.asarray(offset, float)), np.minimum(depth, start_depth), np.maximum(depth, start_depth)
        )
        slowness, time, aim = (np.array(value) for value in self._circular_ray(offset, upper, lower))
        if self.gradient == 0 or self.exponent >= NEARLY_LINEAR:
            return slowness, time
        bent = self._rate * np.hypot(offset, lower - upper) > SHORT_RAY * self._growth(upper)
        steep = bent & (offset <= 1e-7 * (lower - upper))
        time[steep] = self.vertical_time(lower[steep]) - self.vertical_time(upper[steep])
        bent &= ~steep
        if np.any(bent):
            found, reach, taken = self._shoot(0, offset[bent], upper[bent], lower[bent], aim[bent])
            slowness[bent], time[bent] = found, taken + found * (offset[bent] - reach)
        return slowness, time

    def surface_time(self, offset: Values) -> Floats:
        """Return the time of the direct or diving wave between two points on the surface."""
        return self.travel_time(offset, 0.0)

    def turning_depth(self, offset: Values) -> Floats:
        """Return the greatest depth of the ray between two points on the surface."""
        slowness = self.ray_between(offset, 0.0)[0]
        if self.gradient == 0:
            return np.zeros_like(slowness)
        reach = self._rate * np.abs(offset)
        with np.errstate(divide="ignore"):
            deep = self.depth_of_velocity(1 / slowness)
        return np.where(reach > SHORT_RAY, deep, self.exponent * reach**2 / (8 * self.gradient))

    def isochron(self, time: float, count: int = 61) -> tuple[Floats, Floats]:
        """Return offsets and depths of the wavefront of a surface shot, from the surface round to under the shot."""
        angle = np.linspace(0, np.pi / 2, count)
        depth = self.depth_from_vertical_time(time) * np.sin(angle)
        offset = self.surface_velocity * time * np.cos(angle)
        if self._rate * self.surface_velocity * time > 1e-6:
            inner = depth[:-1]
            offset[:-1] = self._shoot(1, np.full(count - 1, time), 0 * inner, inner, np.full(count - 1, 0.1))[1]
        return offset, depth

    def delay(self, depth: Values, refractor_velocity: Values) -> Floats:
        """Return the one-way delay of a head wave from a refractor; NaN if the cover over it is the faster.

        D = t - x/Vr along the critical ray, whose slowness is 1/Vr. The refractor is parallel to the bedding.
        """
        slowness = 1 / np.asarray(refractor_velocity, float)
        offset, time = self.leg(slowness, depth)
        return time - slowness * offset

    def depth_from_delay(self, delay: Values, refractor_velocity: Values) -> Floats:
        """Return the depth of the refractor that gives a one-way delay.

        It is NaN if the delay is negative, or so long that the cover would become as fast as the refractor.
        """
        delay, speed = np.broadcast_arrays(np.asarray(delay, float), np.asarray(refractor_velocity, float))
        depth = np.where((delay >= 0) & (speed > self.surface_velocity), 0.0, np.nan)
        # The delay is concave in depth, so Newton's steps never overshoot a root that exists.
        for _ in range(60):
            with np.errstate(invalid="ignore", divide="ignore"):
                rate = self.anisotropy * np.sqrt(self.velocity(depth) ** -2.0 - speed**-2.0)
                step = (delay - self.delay(depth, speed)) / rate
            depth = depth + np.where(np.isfinite(step), step, np.nan)
            if not np.any(np.abs(step) > 1e-7 * depth):
                break
        return depth

    @property
    def _rate(self) -> float:
        """The gradient g = mu / a of the isotropic ground that has the same surface times."""
        return self.gradient / self.anisotropy

    def _growth(self, depth: Values) -> Floats:
        return 1 + self.gradient * np.asarray(depth, float)

    def _leg(
        self, start: Floats, end: Floats, first: tuple[Floats, Floats], last: tuple[Floats, Floats]
    ) -> tuple[Floats, Floats]:
        """Return offset and time between two depths, given the sine and cosine of the stretched ray at each."""
        path = np.where(end == start, 0.0, 2 * self.anisotropy * (end - start) / (first[1] + last[1]))
        offset, time = path * (first[0] + last[0]) / 2, path / self.velocity((start + end) / 2)
        if self.gradient == 0:
            return offset, time
        thin = self.gradient * np.abs(end - start) < THIN_LEG * self._growth(start)
        near, far = self._primitive(start, *first), self._primitive(end, *last)
        return np.where(thin, offset, far[0] - near[0]), np.where(thin, time, far[1] - near[1])

    def _primitive(self, depth: Floats, sine: Floats, cosine: Floats) -> tuple[Floats, Floats]:
        """Return the indefinite integrals of offset and time along a descending ray."""
        growth, power = self._growth(depth), 1 / self.exponent
        offset = power * growth * sine * scaled_integral(power, sine, cosine)
        if self.exponent >= NEARLY_LINEAR:
            time = np.log(growth / (1 + cosine))
        else:
            time = power * growth ** (1 - self.exponent) * scaled_integral(power - 2, sine, cosine)
        return offset / self._rate, time / (self._rate * self.surface_velocity)

    def _circular_ray(self, offset: Floats, upper: Floats, lower: Floats) -> tuple[Floats, Floats, Floats]:
        """Return slowness, time and aim (see `_aimed`) if velocity were linear between the depths."""
        top, bottom, height = self.velocity(upper), self.velocity(lower), self.anisotropy * (lower - upper)
        middle = (upper + lower) / 2
        rate = self.exponent * self._rate * self.velocity(middle) / self._growth(middle)
        straight = np.hypot(offset, height) / np.sqrt(top * bottom)
        with np.errstate(invalid="ignore", divide="ignore"):
            cotangent = (height * (top + bottom) - rate * offset**2) / (2 * offset * bottom)
        aim = np.arcsinh(-np.where(straight > 0, cotangent, 0.0))
        bend = np.maximum(rate * straight / 2, 1e-100)
        return 1 / (bottom * np.cosh(aim)), straight * np.arcsinh(bend) / bend, aim

    def _aimed(self, aim: Floats, upper: Floats, lower: Floats) -> tuple[Floats, Floats, Floats]:
        """Return slowness, offset and time of the ray whose sine at the lower point is 1 / cosh(`aim`).

        A positive aim dives under that point. Offset and time both grow with the aim.
        """
        last = 1 / np.cosh(aim), np.abs(np.tanh(aim))
        ratio = (self._growth(upper) / self._growth(lower)) ** self.exponent
        first = ratio * last[0], np.sqrt(1 - ratio**2 + (ratio * last[1]) ** 2)
        offset, time = self._leg(upper, lower, first, last)
        power, slowness = 1 / self.exponent, last[0] / self.velocity(lower)
        turning = self._growth(lower) * np.cosh(aim) ** power / self._rate
        here = self._primitive(lower, *last)
        further = power * turning * quarter_turn(power) - here[0]
        if self.exponent >= NEARLY_LINEAR:
            later = aim / (self._rate * self.surface_velocity)
        else:
            later = power * turning * slowness * quarter_turn(power - 2) - here[1]
        return slowness, offset + np.where(aim > 0, 2 * further, 0), time + np.where(aim > 0, 2 * later, 0)

    def _shoot(
        self, which: int, target: Floats, upper: Floats, lower: Floats, aim: Floats
    ) -> tuple[Floats, Floats, Floats]:
        """Return the ray whose offset (`which` = 0) or time (1) is the target, by secant steps inside a bracket."""
        low, high = np.full(aim.shape, -20.0), np.full(aim.shape, min(20.0, np.arccosh(1e12**self.exponent)))
        aim = np.clip(aim, low / 1.1, high / 1.1)
        earlier = earlier_miss = np.full(aim.shape, np.nan)
        with np.errstate(invalid="ignore", divide="ignore", over="ignore"):
            for step in range(100):
                ray = self._aimed(aim, upper, lower)
                miss = np.log(ray[1 + which] / target)
                done = (np.abs(miss) < 1e-9) | (high - low < 1e-13)
                if np.all(done):
                    break
                low, high = np.where(miss > 0, low, aim), np.where(miss > 0, aim, high)
                guess = aim - miss * (aim - earlier) / (miss - earlier_miss)
                if step == 0:
                    guess = aim - 0.01 * np.sign(miss) * (np.abs(aim) + 1e-4)
                trusted = (guess > low) & (guess < high) & (step < 12 or step % 2 == 0)
                earlier, earlier_miss = aim, miss
                aim = np.where(done, aim, np.where(trusted, guess, (low + high) / 2))
        return ray


def _sine_and_cosine(sine: Floats) -> tuple[Floats, Floats]:
    # Rounding must not lose a ray at its own turning point.
    sine = np.where(sine <= 1 + 1e-12, np.minimum(sine, 1.0), np.nan)
    return sine, np.sqrt((1 - sine) * (1 + sine))


def quarter_turn(power: float) -> float:
    """Return the integral of sin^`power` from 0 to a right angle; `power` > -1."""
    return float(beta((power + 1) / 2, 0.5) / 2)


def scaled_integral(power: float, sine: Floats, cosine: Floats) -> Floats:
    """Return the integral of sin^`power` from 0 to an acute angle, over sine^(`power` + 1).

    The scaling keeps it finite and exact for a vertical ray. `power` > -1.
    """
    if power == 1:
        return 1 / (1 + cosine)
    # High powers of a sine underflow, so they stay with the series for longer.
    limit, terms = (SERIES_BELOW, SERIES_TERMS) if power < 200 else (0.97, 600)
    steep = sine < limit
    safe = np.where(steep, limit, sine)
    result = _integral(power, safe, cosine) / safe ** (power + 1)
    if not np.any(steep):
        return result
    order = np.arange(terms)
    binomial = np.concatenate([[1.0], np.cumprod((order[1:] - 0.5) / order[1:])])
    return np.where(steep, np.polyval((binomial / (power + 1 + 2 * order))[::-1], sine**2), result)


def _integral(power: float, sine: Floats, cosine: Floats) -> Floats:
    if power not in (0, 2, 4):
        return betainc((power + 1) / 2, 0.5, sine**2) * quarter_turn(power)
    angle = np.arctan2(sine, cosine)
    if power == 0:
        return angle
    second = (angle - sine * cosine) / 2
    return second if power == 2 else (3 * second - sine**3 * cosine) / 4
