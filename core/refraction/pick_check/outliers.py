"""Picks that lie off the curve of their neighbours by more than a change of layer or the ground can explain."""

from __future__ import annotations

from itertools import combinations, product

import numpy as np

from ...numerics import Booleans, Floats
from ..checks.times import bends, scatter_from_bends

# Empirical values, unless a comment gives their origin.
LEAST_OUTLIER = 2e-3  # s
OUTLIER_ERRORS = 4.5  # pick errors; the gap to the mean of two neighbours scatters by 1.2 of them
AT_AN_END = 1.4  # times as much is needed where the curve has to be extended
PAST_A_CORNER = 0.8  # share of the limit by which a pick must also miss the sharpest corner possible
REACH = 3  # neighbours on each side
FEWEST_A_SIDE = 5  # picks
FEWEST_FOR_A_STATIC = 3  # shots


def find_outliers(times: Floats, distance: Floats, chainage: Floats, scatter: float) -> Floats:
    """Return how late in s each outlier is, and 0 for every other pick. Tables are (shots, geophones).

    A pick is one if it misses the curve through its neighbours by `OUTLIER_ERRORS` pick errors, both before and after
    the geophone statics are taken off, and no crossover could account for that.
    """
    limit = np.maximum(OUTLIER_ERRORS * _scatter_by_offset(times, distance, chainage, scatter), LEAST_OUTLIER)
    gaps = _each_side(times, distance, limit)
    if not gaps.any():
        return gaps
    # A knob of rock or a mound moves every shot's pick at that geophone, and is no mispick.
    level = _each_side(times - geophone_statics(times, distance, chainage), distance, limit)
    return np.where(gaps * level > 0, gaps, 0.0)


def geophone_statics(times: Floats, distance: Floats, chainage: Floats) -> Floats:
    """Return how late in s most shots reach each geophone, beside its neighbours."""
    bend = np.where(distance[:, :-2] * distance[:, 2:] > 0, bends(times, chainage), np.nan)
    enough = np.isfinite(bend).sum(axis=0) >= FEWEST_FOR_A_STATIC
    common = np.nanmedian(np.where(enough, bend, 0.0), axis=0)
    # A late geophone makes both its neighbours look half as early.
    padded = np.pad(np.abs(common), 1)
    return np.pad(np.where(np.abs(common) >= np.maximum(padded[:-2], padded[2:]), common, 0.0), 1)


def _scatter_by_offset(times: Floats, distance: Floats, chainage: Floats, scatter: float) -> Floats:
    """Far picks are weaker and scatter more. Near ones are given no less than the line's own scatter."""
    sizes, offset = np.abs(bends(times, chainage)), np.abs(distance[:, 1:-1])
    known = np.isfinite(sizes)
    sizes, offset = sizes[known], offset[known]
    if len(sizes) < 90:
        return np.full(times.shape, scatter)
    thirds = np.array_split(np.argsort(offset), 3)
    own = [max(scatter_from_bends(sizes[part]), scatter) for part in thirds]
    return np.interp(np.abs(distance), [np.median(offset[part]) for part in thirds], own)


def _each_side(times: Floats, distance: Floats, limit: Floats) -> Floats:
    gaps = np.zeros(times.shape)
    for shot, way in product(range(len(times)), (1, -1)):
        side = np.flatnonzero(np.isfinite(times[shot]) & (way * distance[shot] > 1e-3))[::way]
        if len(side) >= FEWEST_A_SIDE:
            gaps[shot, side] = _one_side(np.abs(distance[shot, side]), times[shot, side], limit[shot, side])
    return gaps


def _one_side(offset: Floats, time: Floats, limit: Floats) -> Floats:
    """Suspect generously, then clear each suspect that fits among the trusted picks."""
    offset, time, limit = np.append(0.0, offset), np.append(0.0, time), np.append(np.inf, limit)
    suspect = np.abs(time - _median_prediction(offset, time)) > 0.7 * limit
    gap = np.zeros(len(time))
    while suspect.any():
        gap = _outside_bounds(offset, time, ~suspect, limit)
        cleared = suspect & (gap == 0)
        if not cleared.any():
            break
        suspect &= ~cleared
    return np.where(suspect, gap, 0.0)[1:]


def _median_prediction(offset: Floats, time: Floats) -> Floats:
    """Return the median of the straight lines through each two of a pick's neighbours, at that pick."""
    count, width = len(time), min(2 * REACH, len(time) - 1)
    place = np.arange(count)
    near = np.clip(place - REACH, 0, count - width - 1)[:, None] + np.arange(width)
    near += near >= place[:, None]
    first, second = np.array(list(combinations(range(width), 2))).T
    return np.median(_through(offset, time, near[:, first], near[:, second], offset[:, None]), axis=1)


def _through(offset: Floats, time: Floats, first: np.ndarray, second: np.ndarray, at: Floats) -> Floats:
    span = offset[second] - offset[first]
    return time[first] + (time[second] - time[first]) * (at - offset[first]) / np.where(span == 0, np.inf, span)


def _outside_bounds(offset: Floats, time: Floats, trusted: Booleans, limit: Floats) -> Floats:
    """Return each pick's gap to the trusted curve, or 0 if a corner between its neighbours could explain it.

    At a corner the curve leaves the chord between the neighbours, but stays within the lines that lead up to them.
    """
    good = np.flatnonzero(trusted)
    after = np.searchsorted(good, np.arange(len(time)))

    def line(first: int, second: int) -> Floats:
        ends = (good[np.clip(after + step, 0, len(good) - 1)] for step in (first, second))
        return _through(offset, time, next(ends), next(ends), offset)

    last, has_left, has_right = after >= len(good), after >= 2, after < len(good) - 1
    chord = np.where(last, line(-4, -1), line(-1, 0))
    left, right = (line(-2, -1) + line(-3, -1)) / 2, (line(0, 1) + line(0, 2)) / 2
    left, right = np.where(has_left, left, np.inf), np.where(has_right, right, np.inf)
    latest = np.maximum(chord, np.minimum(left, right))
    earliest = np.where(has_left & has_right, np.minimum(chord, np.maximum(left, right)), chord)
    # Beyond the last trusted pick, a faster layer may flatten the curve.
    earliest = np.where(last, np.minimum(chord, time[good[-1]]), earliest)
    room = np.where(last | ~has_left, AT_AN_END * limit, limit)
    late = (time - chord > room) & (time - latest > PAST_A_CORNER * room)
    early = (chord - time > room) & (earliest - time > PAST_A_CORNER * room)
    # The chord from the shot itself may pass far below the curve, and would overstate the gap.
    return np.where((late | early) & (len(good) > 2), time - np.where(late & ~has_left, latest, chord), 0.0)
