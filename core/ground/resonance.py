"""The resonance of soft cover on rock, and of the buildings on it."""

from __future__ import annotations

import math

import numpy as np

from ..numerics import Floats, Integers
from .profile import VelocityProfile

DEEPEST = 5000.0  # m
GRADED_LAYERS = 400
# Rock is not rigid, nor is the cover level or of one density, and an H/V peak is not purely that of shear waves.
MODEL_ERROR = 0.1  # of the frequency; assumed
TABLE_FREQUENCIES = np.geomspace(1e3, 1e-3, 1200)
APART, POSSIBLE, NEAR = 0, 1, 2


def graded_cover(velocity: float, exponent: float = 0.0) -> VelocityProfile:
    """Return the law Vs = `velocity` (1 + z)^`exponent`, with z in m, as thin layers of the law's own travel times."""
    if not exponent:
        return VelocityProfile(np.array([math.inf]), np.array([velocity]))
    edges = np.geomspace(1, 1 + DEEPEST, GRADED_LAYERS + 1)
    times = edges ** (1 - exponent) / (velocity * (1 - exponent))
    return VelocityProfile(edges[1:] - 1, np.diff(edges) / np.diff(times))


def resonant_depth(cover: VelocityProfile, frequency: Floats, mode: int = 1) -> Floats:
    """Return the depth in m of a rigid base on which the cover resonates at each frequency in Hz.

    That is the depth of a standing shear wave's node, found by carrying its phase down through layers of one density.
    The quarter-wavelength rule is exact only in uniform cover: where Vs grows with depth it puts rock too shallow.

    In uniform cover, depth = (2 mode - 1) Vs / (4 f). The waves travel vertically, and are not damped.
    """
    angular = 2 * np.pi * np.asarray(frequency, float)
    phase, depth, node = np.zeros(angular.shape), np.full(angular.shape, np.nan), (mode - 0.5) * np.pi
    bases, speeds = np.append(cover.bases[:-1], math.inf), cover.velocities
    for top, base, speed, speed_below in zip(cover.tops, bases, speeds, [*speeds[1:], math.nan]):
        reach = top + (node - phase) * speed / angular
        depth = np.where(np.isnan(depth) & (reach <= base), reach, depth)
        if math.isfinite(base):
            phase = phase + angular * (base - top) / speed
            # Displacement and stress are continuous, so the phase's tangent scales with the impedance.
            phase = np.pi * np.round(phase / np.pi) + np.arctan(np.tan(phase) * speed / speed_below)
    return depth


class ResonanceTable:
    """A cover's resonance frequency against the depth of rock."""

    def __init__(self, cover: VelocityProfile, mode: int = 1) -> None:
        self._depths = np.log(resonant_depth(cover, TABLE_FREQUENCIES, mode))

    def frequency(self, depth: Floats) -> Floats:
        """Return Hz for depths in m."""
        return np.exp(np.interp(np.log(np.maximum(depth, 1e-6)), self._depths, np.log(TABLE_FREQUENCIES)))


def building_periods(height: Floats) -> tuple[Floats, Floats]:
    """Return a short and a long estimate of the period in s of concrete buildings of `height` m. Indicative.

    They are attributed to Hong and Hwang (2000) and to Chopra and Goel (2000).
    """
    return 0.0294 * height**0.804, 0.067 * height**0.9


def double_resonance(
    building: tuple[Floats, Floats], ground: tuple[Floats, Floats], margin: float, error: float
) -> Integers:
    """Compare ranges of period: NEAR within the share `margin`, POSSIBLE within the ground's relative `error` more."""
    gap = np.maximum(building[0] / ground[1], ground[0] / building[1])
    return np.select([gap <= 1 + margin, gap <= (1 + margin) * (1 + error)], [NEAR, POSSIBLE], APART)
