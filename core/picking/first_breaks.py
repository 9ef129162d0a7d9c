"""Picks the first arrivals of one gather.

Every window is a share of the period of the first motion, and every threshold a multiple of a trace's own noise.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import median_filter

from ..formats.records.record import Record
from ..numerics import Booleans, Floats, Integers
from . import onsets
from .neighbours import blend, common_period, reversed_traces
from .shots import EARLIEST, LATEST
from .tracking import follow_arrival, slips

FEWEST_SAMPLES = 32
MOST_SAMPLES = 4000  # finer records are averaged down to this many
FASTEST = 8000.0  # m/s
PASSES = 3
CREDIBLE = 1.2  # log of the amplitude ratio from which a swing is taken for real
DOUBT = 0.3  # weight of a vote against an earlier swing
SHARPEST = 0.06  # of a period: the error of a pick on a trace without noise
FAINTEST = 1.5  # an arrival weaker than this many times the noise is not picked
LIVELY = 2.5  # a live channel's loudest stretch over its quiet ones


@dataclass(frozen=True, eq=False)
class FirstBreaks:
    """Each channel's arrival `time` and its standard `error` in s, NaN without a pick, and their `period` in s.

    `dead` marks the channels that recorded no signal, and `leapt` those whose picks may be a whole cycle late.
    """

    time: Floats
    error: Floats
    dead: Booleans
    leapt: Booleans
    period: float


def pick_first_breaks(record: Record, offset: Floats | None = None) -> FirstBreaks:
    """Return the first arrivals of channels in their order along the line, `offset` m from the shot if known."""
    traces, times = _searched_part(record)
    time, error = np.full((2, len(traces)), np.nan)
    leap = np.zeros(len(traces))
    dead = _dead(traces) if len(times) >= FEWEST_SAMPLES else np.ones(len(traces), bool)
    if dead.all():
        return FirstBreaks(time, error, dead, leap > 0, np.nan)
    interval = times[1] - times[0]
    live = traces[~dead] - np.median(traces[~dead], axis=1, keepdims=True)
    live /= np.abs(live).max(axis=1, keepdims=True)
    at, spread, period = _pick(live, None if offset is None else offset[~dead], -times[0] / interval, interval)
    time[~dead], error[~dead] = times[0] + interval * at, interval * spread
    picked = np.flatnonzero(np.isfinite(time))
    for outer, excess in () if offset is None else slips(time[picked], offset[picked], period * interval):
        leap[picked[outer]] = excess
    return FirstBreaks(time, np.hypot(error, leap / 2), dead, leap > 0, period * interval)


def _dead(traces: Floats) -> Booleans:
    """Return the channels that are flat, or hold the same noise or hum from start to end."""
    stretches = np.array([part.std(axis=1) for part in np.array_split(traces, 16, axis=1)])
    return (np.ptp(traces, axis=1) == 0) | (stretches.max(axis=0) <= LIVELY * stretches.min(axis=0))


def _searched_part(record: Record) -> tuple[Floats, Floats]:
    inside = (record.times >= EARLIEST) & (record.times <= LATEST)
    traces, times = record.samples[:, inside], record.times[inside]
    group = max(round(len(times) / MOST_SAMPLES), 1)
    count = len(times) // group
    return (
        traces[:, : count * group].reshape(len(traces), count, group).mean(axis=2),
        times[: count * group].reshape(count, group).mean(axis=1),
    )


def _pick(traces: Floats, offset: Floats | None, trigger: float, interval: float) -> tuple[Floats, Floats, float]:
    """Return arrivals, their errors and their period, in samples."""
    period = onsets.dominant_period(traces, onsets.rough_onsets(traces))
    blended = onsets.smooth(traces, period)
    path = onsets.rough_onsets(blended)
    # The first motion is quicker than the cycles after it.
    period = max(0.6 * period, onsets.SHORTEST_PERIOD)
    soonest = trigger + (np.zeros(len(traces)) if offset is None else offset / FASTEST / interval)
    for turn in range(PASSES):
        if turn:
            blended = blend(onsets.smooth(traces, period), path, period)
        direction, path = _first_motion(blended, path, offset, trigger, soonest, period)
        period = common_period(direction * blended, path, period)
        # Later passes look for weaker and earlier arrivals, so the rest of the record can go.
        traces, blended = (values[:, : path.max() + round(3 * period)] for values in (traces, blended))
    smoothed = direction * onsets.smooth(traces, period)
    for own in np.flatnonzero(reversed_traces(smoothed, path, period)):
        smoothed[own], path[own] = -smoothed[own], (path[own - 1] + path[own + 1]) // 2
    blended = blend(smoothed, path, period)
    at, alone = (
        np.array([onsets.foot_of_swing(trace, guess, period) for trace, guess in zip(version, path)])
        for version in (blended, smoothed)
    )
    after = onsets.windows(smoothed, at, np.arange(round(1.5 * period))).std(axis=1)
    clarity = after / (onsets.noise_levels(smoothed, path, period) + 1e-9)
    bend = at - median_filter(at, 3, mode="nearest")
    doubts = [np.full(len(at), SHARPEST * period), 0.25 * period / (clarity + 1e-9), (alone - at) / 2, bend / 2]
    error = np.maximum(np.linalg.norm(doubts, axis=0), 0.5)
    return np.where(clarity > FAINTEST, at, np.nan), np.where(clarity > FAINTEST, error, np.nan), period


def _first_motion(
    traces: Floats, path: Integers, offset: Floats | None, trigger: float, soonest: Floats, period: float
) -> tuple[float, Integers]:
    """Follow both an upward and a downward first motion, and return the direction and path of the true one."""
    noise = onsets.noise_levels(traces, path, period)
    # Before a wave can arrive there is only noise and crosstalk, unless the trigger was late and the swing is clear.
    trust = np.where(np.arange(traces.shape[1]) < soonest[:, None] - period / 2, 0.5, 1.0)
    ratios = [trust * onsets.onset_ratio(direction * traces, noise, period) for direction in (1, -1)]
    paths = [follow_arrival(onsets.first_onset_score(ratio, period), offset, trigger, period) for ratio in ratios]
    up, down = (ratio[np.arange(len(own)), own] for ratio, own in zip(ratios, paths))
    # Each trace votes for its earlier swing if that is clear, and the clearer the trace the more it counts.
    up_first = paths[0] < paths[1]
    earlier, later = np.where(up_first, up, down), np.where(up_first, down, up)
    votes = np.where(earlier > CREDIBLE, earlier, np.minimum(earlier - later, 0) * DOUBT) * np.where(up_first, 1, -1)
    return (1.0, paths[0]) if votes.sum() > 0 else (-1.0, paths[1])
