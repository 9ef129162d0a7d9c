"""Picks the first arrivals of one gather.

Every window is a share of the period of the first motion, and every threshold a multiple of a trace's own noise.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.ndimage import maximum_filter1d, median_filter

from ..formats.records.record import Record
from ..numerics import Booleans, Floats, Integers
from ..units import P_VELOCITY
from . import onsets
from .shots import EARLIEST, LATEST

FEWEST_SAMPLES = 32
MOST_SAMPLES = 4000  # finer records are averaged down to this many
# The rest are empirical. tests/benchmarks/first_breaks.py measures their effect.
PASSES = 3
CREDIBLE = 1.2  # log of the amplitude ratio from which a swing is taken for real
DOUBT = 0.3  # weight of a vote against an earlier swing
SHARPEST = 0.06  # of a period: the error of a pick on a trace without noise
FAINTEST = 1.5  # an arrival weaker than this many times the noise is not picked
LIVELY = 2.5  # a live channel's loudest stretch over its quiet ones
# Of tracking an arrival from trace to trace.
STIFFNESS = 8.0  # score lost for a step between traces that is a whole period too long
JUMP = 8.0  # the most that a step loses if, for want of positions, it may be the start of another line
TRACE_OF_ONSET = 0.6  # mean score that shows an earlier cycle to exist
CYCLE_SKIP = (0.65, 2.5)  # periods
NEAREST = 0.3  # m; a geophone at the shot is never quite there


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
    if offset is not None:
        for outer, excess in cycle_skips(time[picked], offset[picked], period * interval):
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
    """Return arrivals, their errors and their period, in samples.

    The error is empirical: the root sum of squares of a share of the period, a quarter period over the signal-to-noise
    ratio, half the shift that mixing caused, and half the departure from the neighbours' median.
    """
    period = onsets.dominant_period(traces, onsets.rough_onsets(traces))
    mixed = onsets.smooth(traces, period)
    path = onsets.rough_onsets(mixed)
    # The first motion is quicker than the cycles after it.
    period = max(0.6 * period, onsets.SHORTEST_PERIOD)
    soonest = trigger + (np.zeros(len(traces)) if offset is None else offset / P_VELOCITY.fastest / interval)
    for turn in range(PASSES):
        if turn:
            mixed = onsets.mix_traces(onsets.smooth(traces, period), path, period)
        direction, path = _first_motion(mixed, path, offset, trigger, soonest, period)
        period = onsets.common_period(direction * mixed, path, period)
        # Later passes look for weaker and earlier arrivals, so the rest of the record can go.
        traces, mixed = (values[:, : path.max() + round(3 * period)] for values in (traces, mixed))
    smoothed = direction * onsets.smooth(traces, period)
    for own in np.flatnonzero(onsets.reversed_traces(smoothed, path, period)):
        smoothed[own], path[own] = -smoothed[own], (path[own - 1] + path[own + 1]) // 2
    mixed = onsets.mix_traces(smoothed, path, period)
    at = np.array([onsets.foot_of_swing(trace, guess, period) for trace, guess in zip(mixed, path)])
    alone = np.array([onsets.foot_of_swing(trace, guess, period) for trace, guess in zip(smoothed, path)])
    after = onsets.windows(smoothed, at, np.arange(round(1.5 * period))).std(axis=1)
    signal_to_noise = after / (onsets.noise_levels(smoothed, path, period) + 1e-9)
    bend = at - median_filter(at, 3, mode="nearest")
    parts = [np.full(len(at), SHARPEST * period), 0.25 * period / (signal_to_noise + 1e-9), (alone - at) / 2, bend / 2]
    error = np.maximum(np.linalg.norm(parts, axis=0), 0.5)
    visible = signal_to_noise > FAINTEST
    return np.where(visible, at, np.nan), np.where(visible, error, np.nan), period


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


def follow_arrival(score: Floats, offset: Floats | None, trigger: float, period: float) -> Integers:
    """Return the sample of the arrival on each trace. `offset` is in m; `trigger` and `period` are in samples."""
    level = np.zeros(len(score) - 1)
    jump = JUMP if offset is None else 10 * JUMP
    path = best_path(score, level, level, STIFFNESS / 8 / period, jump)
    if len(score) < 2:
        return path
    if offset is None:
        step = median_filter(np.diff(path), 3, mode="nearest")
    else:
        # A first-arrival curve flattens with distance, so it is never steeper than time over offset.
        slowness = np.maximum(path - trigger, 0) / np.maximum(offset, NEAREST)
        step = np.diff(offset) * np.maximum(slowness[1:], slowness[:-1])
    path = best_path(score, np.minimum(step, 0), np.maximum(step, 0), STIFFNESS / period, jump)
    if offset is not None:
        # Where a fading arrival slipped to its next cycle, go back if the first still shows.
        near = maximum_filter1d(score, max(round(period / 3), 1), axis=1)
        for outer, excess in cycle_skips(path, offset, period):
            earlier = np.maximum(path[outer] - round(excess), 0)
            if near[outer, earlier].mean() > TRACE_OF_ONSET:
                path[outer] = earlier
    return path


def cycle_skips(path: Floats, offset: Floats, period: float) -> Iterator[tuple[Integers, float]]:
    """Yield the traces beyond each leap of about a cycle on the way out from the shot, and the leap's size.

    `path` may be corrected between one leap and the next.
    """
    for order in (np.arange(len(path)), np.arange(len(path))[::-1]):
        gaps = np.diff(offset[order])
        for at in range(4, len(path) - 3):
            if not (gaps[at - 4 : at + 3] > 0).all():
                continue
            steps = np.diff(path[order[at - 4 : at + 3]])
            slope = max(np.median(steps[:4] / gaps[at - 4 : at]), 0)
            # The leap may be spread over two steps.
            excess = steps[4:] - slope * gaps[at : at + 2]
            if CYCLE_SKIP[0] * period < excess.sum() < CYCLE_SKIP[1] * period:
                first = at + 1 + int(excess.argmax())
                yield order[first : first + 1 + np.argmin(np.append(gaps[first:] > 0, False))], float(excess.sum())


def best_path(score: Floats, least: Floats, most: Floats, stiffness: float, jump: float) -> Integers:
    """Return the column in each row that gives the greatest total score, by dynamic programming.

    From one row to the next, a step of `least` to `most` columns is free. Each column beyond that costs `stiffness`,
    and no step costs more than `jump`.
    """
    totals = [score[0]]
    at = np.arange(score.shape[1])
    for row, low, high in zip(score[1:], least, most):
        totals.append(row + np.maximum(_reach(totals[-1], int(low), int(high), stiffness), totals[-1].max() - jump))
    path = [int(totals[-1].argmax())]
    for total, low, high in zip(totals[-2::-1], least[::-1], most[::-1]):
        step = path[-1] - at
        beyond = np.maximum(int(low) - step, 0) + np.maximum(step - int(high), 0)
        path.append(int((total - np.minimum(stiffness * beyond, jump)).argmax()))
    return np.array(path[::-1])


def _reach(total: Floats, low: int, high: int, stiffness: float) -> Floats:
    """Return the best total with which each column can be reached, in time linear in the columns."""
    count = len(total)
    low, high = max(min(low, count), -count), max(min(high, count), -count)
    margin = max(abs(low), abs(high))
    wide = np.concatenate([np.full(margin, -1e9), total, np.full(margin, -1e9)])
    ramp = stiffness * np.arange(len(wide))
    from_left = np.maximum.accumulate(wide + ramp) - ramp
    from_right = np.maximum.accumulate((wide - ramp)[::-1])[::-1] + ramp
    width = high - low + 1
    ahead = maximum_filter1d(np.maximum(from_left, from_right), width, origin=-(width // 2), mode="nearest")
    return ahead[margin - high : margin - high + count]
