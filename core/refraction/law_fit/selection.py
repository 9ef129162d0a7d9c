"""Tells the arrivals through the cover from head waves and mispicks."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...numerics import Booleans, Floats, Integers, robust_sd
from ...progress import Progress
from ..noise import HARD_LIMIT
from .readings import TravelTimes
from .solver import LawModel, solve

# Empirical values, unless a comment gives their origin.
FEWEST_READINGS = 3
# In squared standard deviations: the penalty for calling an early pick a head wave, and the most that any pick costs.
HEAD_WAVE_COST, MISPICK_COST = 3.5, 9.0
HEAD_WAVE_PICKS = 5  # how many are extended backwards to find a crossover
MOST_ROUNDS = 8
LOCAL_CHANGE = 0.03  # the share by which the cover under one curve may be faster or slower than the law


@dataclass(frozen=True, eq=False)
class CoverSelection:
    """`cover` marks the readings that follow `model`, and `faster` those that ran through faster ground.

    The rest are mispicks. `cost` is lower for a model that explains more, and better.
    """

    model: LawModel
    cover: Booleans
    faster: Booleans
    cost: float


def select(
    model: LawModel, readings: TravelTimes, seed: Booleans, progress: Progress, widen: bool = False
) -> CoverSelection:
    """Fit the model to the seed readings, then sort and refit until the sorting settles.

    With `widen`, the cover may vary from curve to curve, and the tolerance grows to the scatter that is left.
    """
    everything, cover, tolerance = np.ones(len(seed), bool), seed, readings.sd
    for _ in range(MOST_ROUNDS):
        model = solve(model, readings, cover, progress, robust=True).model
        modelled = model.times(readings, everything)
        residuals, sd = readings.time - modelled, tolerance
        if widen:
            residuals, sd = _innovations(readings, modelled, tolerance)
        faster, cost = _cut(readings, residuals, sd, tolerance)
        if widen and not faster.all():
            scatter = robust_sd((residuals / sd * tolerance / readings.sd)[~faster])
            tolerance = readings.sd * max(1.0, scatter)
        before, cover = cover, ~faster & (np.abs(residuals) <= HARD_LIMIT * sd)
        if cover.sum() < FEWEST_READINGS or np.sum(before != cover) <= 0.01 * cover.sum():
            break
    return CoverSelection(model, cover, faster, cost)


def near_readings(readings: TravelTimes, share: float) -> Booleans:
    """Return the share of each kind of reading that is nearest its source, and so the likeliest to be in the cover."""
    near = readings.layer == 1
    for kind in np.unique(readings.kind):
        own = np.flatnonzero((readings.kind == kind) & (readings.layer <= 1))
        order = np.lexsort((readings.depth[own], readings.offset[own]))
        near[own[order[: max(4, round(share * len(own)))]]] = True
    return near


def _innovations(readings: TravelTimes, modelled: Floats, tolerance: Floats) -> tuple[Floats, Floats]:
    """Return the residuals and their sd in s, once the law is scaled to the nearer readings of each curve.

    Otherwise a curve over fast cover would pass for a head wave, and only the slow ones would be fitted.
    """
    residuals, sd = readings.time - modelled, tolerance.copy()
    sound = np.abs(residuals) <= HARD_LIMIT * np.hypot(tolerance, LOCAL_CHANGE * modelled)
    weight = np.where(sound, modelled / tolerance**2, 0.0)
    for curve in readings.curves:
        terms = weight[curve] * np.array([modelled[curve], residuals[curve]])
        precision, pull = np.cumsum(terms, axis=1) - terms
        precision += LOCAL_CHANGE**-2
        residuals[curve] -= modelled[curve] * pull / precision
        sd[curve] = np.sqrt(tolerance[curve] ** 2 + modelled[curve] ** 2 / precision)
    return residuals, sd


def _cut(readings: TravelTimes, residuals: Floats, sd: Floats, tolerance: Floats) -> tuple[Booleans, float]:
    """Return the readings beyond each curve's crossover, and the cost of all. `tolerance` is the noise in `sd`."""
    inside = np.minimum((residuals / sd) ** 2, MISPICK_COST)
    # A first arrival through faster ground is early, so lateness is never excused.
    beyond = np.where(residuals > 0, np.maximum(inside, HEAD_WAVE_COST), HEAD_WAVE_COST)
    faster, cost = np.zeros(len(residuals), bool), float(beyond.sum())
    for curve in readings.curves:
        gains = np.concatenate([[0.0], np.cumsum((inside - beyond)[curve])])
        count = int(gains.argmin())
        cost += gains[count]
        faster[curve[count:]] = True
        if count and len(curve) - count >= 2:
            kept, after = curve[:count], curve[count : count + HEAD_WAVE_PICKS]
            faster[kept] = _overtaken(readings, kept, after, readings.time[kept] - residuals[kept] + tolerance[kept])
    return np.where(readings.layer > 0, readings.layer > 1, faster), cost


def _overtaken(readings: TravelTimes, kept: Integers, after: Integers, latest: Floats) -> Booleans:
    """Tell which of the last kept readings the next branch, extended backwards, reaches before the time `latest`.

    Just past a crossover a head wave is within the noise of the law, but always early, and would bend it.
    """
    distance, time = readings.distance[after], readings.time[after]
    apart = distance[:, None] - distance
    if not np.any(apart > 0):
        return np.zeros(len(kept), bool)
    slope = np.median((time[:, None] - time)[apart > 0] / apart[apart > 0])
    early = np.median(time - slope * distance) + slope * readings.distance[kept] < latest
    return np.logical_and.accumulate(early[::-1])[::-1]
