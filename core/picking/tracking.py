"""Follows an arrival from trace to trace."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.ndimage import maximum_filter1d, median_filter

from ..numerics import Floats, Integers

STIFFNESS = 8.0  # score lost for a step between traces that is a whole period too long
JUMP = 8.0  # the most that a step loses if, for want of positions, it may be the start of another line
TRACE_OF_ONSET = 0.6  # mean score that shows an earlier cycle to exist
SLIP = (0.65, 2.5)  # periods
NEAREST = 0.3  # m; a geophone at the shot is never quite there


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
        for outer, excess in slips(path, offset, period):
            earlier = np.maximum(path[outer] - round(excess), 0)
            if near[outer, earlier].mean() > TRACE_OF_ONSET:
                path[outer] = earlier
    return path


def slips(path: Floats, offset: Floats, period: float) -> Iterator[tuple[Integers, float]]:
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
            if SLIP[0] * period < excess.sum() < SLIP[1] * period:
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
    wide = np.maximum(
        np.maximum.accumulate(wide + ramp) - ramp, np.maximum.accumulate((wide - ramp)[::-1])[::-1] + ramp
    )
    width = high - low + 1
    ahead = maximum_filter1d(wide, width, origin=-(width // 2), mode="nearest")
    return ahead[margin - high : margin - high + count]
