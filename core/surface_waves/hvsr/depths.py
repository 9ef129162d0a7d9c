"""Depth to rock from the H/V peak, by the cover's shear velocity or by a law fitted to known depths."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...geology import Boreholes
from ...ground.profile import VelocityProfile
from ...ground.resonance import MODEL_ERROR, resonant_depth
from ...numerics import Floats
from .ratio import Hvsr

# A few points can lie on a line by luck, so the scatter starts from a usual value, worth so many points.
USUAL_SCATTER, USUAL_WEIGHT = 0.2, 2.0
FEWEST_FOR_EXPONENT = 3
EXPONENTS = (-2.5, -0.6)  # that ground can have; uniform cover has -1
EXPONENT_SD = 0.3  # of an exponent that is assumed


@dataclass(frozen=True, eq=False)
class FrequencyDepthLaw:
    """depth = `factor` f0^`exponent`, from known `depths` in m at `frequencies` in Hz.

    `scatter` is the standard deviation of ln(depth) about the law, and `level_sd` that of the law at its centre.
    """

    factor: float
    exponent: float
    exponent_sd: float
    exponent_fitted: bool
    scatter: float
    level_sd: float
    frequencies: Floats
    depths: Floats

    def depth(self, f0: float, f0_error: float = 0.0) -> tuple[float, float]:
        """Return the depth and its standard deviation in m, which grows away from the known depths."""
        away = math.log(f0) - np.log(self.frequencies).mean()
        depth = self.factor * f0**self.exponent
        return depth, depth * math.hypot(self.scatter, self.level_sd, self.exponent_sd * away, self.exponent * f0_error)


def peak_error(curve: Hvsr) -> float:
    """Return the relative standard error of f0, from the windows' peaks. The quartiles ignore those on other peaks."""
    logs = np.log(curve.window_peaks[np.isfinite(curve.window_peaks)])
    if not logs.size:
        return math.inf
    spread = np.ptp(np.percentile(logs, [25, 75])) / 1.349
    return math.hypot(spread / math.sqrt(len(logs)), math.log(curve.frequency[1] / curve.frequency[0]) / 2)


def depth_from_velocity(cover: VelocityProfile, error: float, f0: float, f0_error: float) -> tuple[float, float]:
    """Return the depth and its standard deviation in m. `error` and `f0_error` are relative."""
    # Depth depends on Vs and f0 only through their ratio.
    combined = math.hypot(error, f0_error, MODEL_ERROR)
    depth, deep, shallow = resonant_depth(cover, f0 * np.exp([0, -combined, combined]))
    return float(depth), float(deep - shallow) / 2


def pair_up(positions: Floats, known: Sequence[Boreholes], reach: float) -> Floats:
    """Return the known depth and its standard deviation at each position in m, or NaN if none is within `reach` m.

    The first of `known` that has one counts. A known depth serves only its nearest position, or it would count twice.
    """
    pairs = np.full((len(positions), 2), np.nan)
    for points in known:
        usable = points.take(points.reached & (points.depth > 0))
        distances = np.hypot(positions[:, :1] - usable.x, positions[:, 1:] - usable.y)
        distances[~(distances <= reach) | np.isfinite(pairs[:, :1])] = np.inf
        while np.isfinite(distances).any():
            station, point = np.unravel_index(distances.argmin(), distances.shape)
            pairs[station] = usable.depth[point], usable.depth_sd[point]
            distances[station] = distances[:, point] = np.inf
    return pairs


def fit_power_law(frequencies: Floats, depths: Floats, depth_sd: Floats) -> FrequencyDepthLaw:
    """Fit the law to at least one depth. Where the depths cannot fix the exponent, it is that of uniform cover."""
    x, y, errors = np.log(frequencies), np.log(depths), depth_sd / depths
    weights = 1 / (MODEL_ERROR**2 + errors**2)
    weights /= weights.mean()
    across, up = x - np.average(x, weights=weights), y - np.average(y, weights=weights)
    leverage = max(float(weights @ across**2), 1e-12)

    def scatter_about(exponent: float, unknowns: int) -> float:
        squares = weights @ (up - exponent * across) ** 2 + USUAL_WEIGHT * USUAL_SCATTER**2
        return max(math.sqrt(squares / (len(x) - unknowns + USUAL_WEIGHT)), MODEL_ERROR)

    exponent = float(weights @ (across * up)) / leverage
    scatter = scatter_about(exponent, 2)
    exponent_sd = scatter / math.sqrt(leverage)
    fitted = len(x) >= FEWEST_FOR_EXPONENT and exponent_sd < EXPONENT_SD and EXPONENTS[0] < exponent < EXPONENTS[1]
    if not fitted:
        exponent, exponent_sd, scatter = -1.0, EXPONENT_SD, scatter_about(-1.0, 1)
    # Refraction depths share their errors, so those do not average out.
    level_sd = math.sqrt(scatter**2 / len(x) + np.average(errors**2, weights=weights))
    factor = math.exp(np.average(y - exponent * x, weights=weights))
    return FrequencyDepthLaw(factor, exponent, exponent_sd, fitted, scatter, level_sd, frequencies, depths)
