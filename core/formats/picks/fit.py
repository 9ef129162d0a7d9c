"""Tests a reading of a table against what first arrivals must do: grow with the distance from their shot."""

from __future__ import annotations

import numpy as np

from ...numerics import Floats, Integers
from .pick_file import gathers

FEWEST_JUDGED = 6  # picks of a shot; empirical


def rise(offset: Floats, time: Floats) -> float:
    """Return Spearman's coefficient of time with offset: 1 if time always grows, about 0 if they are unrelated."""
    kept = np.isfinite(offset + time)
    if kept.sum() < 3:
        return 0.0
    ranks = [np.searchsorted(np.sort(values), values) for values in (offset[kept].round(6), time[kept])]
    first, second = (rank - rank.mean() for rank in ranks)
    return float(first @ second / max(np.sqrt((first @ first) * (second @ second)), 1e-12))


def far_shots(shot: Integers, offset: Floats, time: Floats) -> tuple[int, int]:
    """Return how many shots lie far from their earliest picks, and how many had picks enough to judge."""
    timed = time > 0
    shot, offset, time = shot[timed], offset[timed], time[timed]
    judged = [picks for picks in gathers(shot).values() if len(picks) >= FEWEST_JUDGED]
    far = 0
    for picks in judged:
        earliest = picks[np.argsort(time[picks])[:3]]
        far += bool(offset[earliest].min() - offset[picks].min() > np.ptp(offset[picks]) / 4)
    return far, len(judged)


def counts_up(values: Floats) -> bool:
    """Tell whether values look like the numbers of stations rather than their positions."""
    distinct = np.unique(values[np.isfinite(values)])
    if distinct.size < 2:
        return distinct.tolist() == [1]
    return bool(distinct[0] >= 0 and (distinct == np.round(distinct)).all() and np.median(np.diff(distinct)) == 1)


def cannot_be_numbers(values: Floats) -> bool:
    """Tell whether values hold a zero, a sign or a fraction, which the numbers of stations do not."""
    values = values[np.isfinite(values)]
    return bool(((values <= 0) | (values != np.round(values))).any()) and not counts_up(values)


def unevenness(values: Floats) -> float:
    """Return the mean departure of the steps between distinct values from their median, as a share of it."""
    steps = np.diff(np.unique(values[np.isfinite(values)]))
    return float(np.abs(steps / np.median(steps) - 1).mean()) if len(steps) > 1 else np.inf


def where_times_vanish(x: Floats, time: Floats, near: float) -> float | None:
    """Return the x at which the direct wave, t = |x - x_shot| / v, starts, if within `near` spacings of a geophone.

    It assumes no trigger delay.
    """
    x, first = np.unique(x, return_index=True)
    time = time[first]
    if len(x) < 4:
        return None
    at = int(time.argmin())
    if 0 < at < len(x) - 1:
        # The shot lies towards the earlier neighbour, and the direct wave takes equally long a metre to either side.
        other = at - 1 if time[at - 1] < time[at + 1] else at + 1
        if time[at] < 0 or time[other] <= 0:
            return None
        return float(x[at] + (x[other] - x[at]) * time[at] / (time[at] + time[other]))
    other = 1 if at == 0 else at - 1
    step = time[other] - time[at]
    if not 0 <= time[at] < near * step:
        return None
    return float(x[at] - (x[other] - x[at]) * time[at] / step)
