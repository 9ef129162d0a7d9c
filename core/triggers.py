"""Trigger delays: by how many seconds all the times of one shot are late.

Without a model, reciprocity shows them. In any ground the time from shot i to shot j equals the time back, so their
difference, the reciprocal gap, is g_ij = d_i - d_j. An inversion fits the delays d with the ground instead, and then
has to tell the real ones from noise.
"""

from __future__ import annotations

import numpy as np

from .numerics import Booleans, Floats, finite_median, robust_sd

FEWEST_PARTNERS = 2  # one pair cannot tell which of its shots is at fault
# Empirical values.
LEAST_DELAY = 1.5e-3  # s; good field data shows as much
SOUND_TRIGGER_SD, FAULTY_TRIGGER_SD = 2.5e-4, 1e-2  # s
PRIOR_ODDS_OF_FAULT = 0.1
OUTLYING_DELAY = 2.5  # robust standard deviations of the shots' delays
POLISH_ROUNDS = 10


def delay_from_gaps(gaps: Floats, limit: float) -> float:
    """Return one shot's delay in s, as the median of its reciprocal gaps to shots that are on time. NaN is ignored.

    It is 0 unless there are enough gaps, and two thirds of them exceed `limit` s in the same direction.
    """
    gaps = gaps[np.isfinite(gaps)]
    delay = finite_median(gaps)
    is_clear = len(gaps) >= FEWEST_PARTNERS and np.mean(gaps * np.sign(delay) > limit) > 0.66
    return delay if is_clear else 0.0


def delays_from_gaps(gap: Floats) -> Floats:
    """Return every shot's delay in s, by median polish of the reciprocal gaps, given as (shots, shots).

    Gaps leave a common delay open, so the median shot is taken to be on time. A shot with too few gaps has NaN.
    """
    judged = np.isfinite(gap).sum(axis=1) >= FEWEST_PARTNERS
    delay = np.zeros(len(gap))
    if judged.any():
        # The worst shot goes first, so that it is not blamed on its partners.
        worst_first = np.flatnonzero(judged)[np.argsort(-np.abs(np.nanmedian(gap[judged], axis=1)))]
        for _ in range(POLISH_ROUNDS):
            for shot in worst_first:
                delay[shot] = finite_median(gap[shot] + delay)
            delay[judged] -= np.median(delay[judged])
    return np.where(judged, delay, np.nan)


def log_odds_of_fault(
    posterior_mean: Floats,
    posterior_variance: Floats,
    prior_variance: Floats,
    caution: float = 1.0,
    alias: Floats | float = 0.0,
) -> Floats:
    """Return the log odds that each trigger is faulty, from the Gaussian posterior of its fitted delay, in s and s^2.

    The prior under which the delays were fitted has a mean of zero. The picks' variances were `caution` times too
    large for this test. `alias` is the standard deviation in s of what else would delay a whole shot.
    """
    # Divide the prior out of the posterior, to get what the picks alone say of each delay.
    data_variance = 1 / np.maximum(1 / posterior_variance - 1 / prior_variance, 1.0)
    delay = posterior_mean * data_variance / posterior_variance
    data_variance = data_variance / caution + alias**2

    # Spike-and-slab test: a faulty trigger against a sound one.
    if_faulty = _log_normal_density(delay, data_variance + FAULTY_TRIGGER_SD**2)
    if_sound = _log_normal_density(delay, data_variance + SOUND_TRIGGER_SD**2)
    return np.log(PRIOR_ODDS_OF_FAULT) + if_faulty - if_sound


def outlying_delays(delays: Floats, judged: Booleans, pick_sd: float) -> Booleans:
    """Tell which fitted delays, in s, stand out both from zero and from those of the `judged` shots.

    This serves a fit that has no covariance. A delay must also exceed a pick's standard deviation, `pick_sd` s.
    """
    apart = np.abs(delays - np.median(delays[judged]))
    limit = max(LEAST_DELAY, OUTLYING_DELAY * robust_sd(apart[judged]), pick_sd)
    return np.minimum(apart, np.abs(delays)) > limit


def _log_normal_density(value: Floats, variance: Floats) -> Floats:
    return -(value**2 / variance + np.log(2 * np.pi * variance)) / 2
