"""Reciprocal times, and the trigger delays that they reveal."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...numerics import Floats
from ...survey import Line
from ...translation import tr
from ..checks.curves import Curves, chance_limit
from ..checks.times import times_at_shots
from ..noise import MAD_TO_SD
from .flags import Flag

FEWEST_PARTNERS = 2  # one pair cannot tell which of its shots is at fault
FEWEST_PAIRS = 6  # from which the noise of reciprocal times is measured
LEAST_MISMATCH, LEAST_DELAY = 2e-3, 1.5e-3  # s; good field data shows as much


def reciprocal_gaps(curves: Curves) -> tuple[Floats, Floats]:
    """Return the time from each shot to each other less the time back, and how much of that may be bias, in s."""
    line = curves.section.line
    beside = np.hypot(line.geophones.x - line.shots.x[:, None], line.geophones.y - line.shots.y[:, None])
    shots = np.flatnonzero(beside.min(axis=1) <= 1.01 * line.spacing)
    time, variance, doubt = times_at_shots(curves, shots)
    position = line.shot_chainage[shots]
    gap, bias = np.full((2, len(beside), len(beside)), np.nan)
    gap[np.ix_(shots, shots)] = np.where(np.abs(position - position[:, None]) > 3 * line.spacing, time - time.T, np.nan)
    # A time beyond the last geophone is extended from two picks, and is less sure than one.
    extended = curves.error * np.sqrt(np.maximum(variance + variance.T - 2, 0))
    bias[np.ix_(shots, shots)] = doubt + doubt.T + extended
    return gap, bias


def trigger_delays(gap: Floats) -> Floats:
    """Return the delays in s whose differences best explain the gaps, taking most shots to be on time."""
    judged = np.isfinite(gap).sum(axis=1) >= FEWEST_PARTNERS
    delay = np.zeros(len(gap))
    for _ in range(10 if judged.any() else 0):
        # The worst shot goes first, so that it is not blamed on its partners.
        for shot in np.flatnonzero(judged)[np.argsort(-np.abs(np.nanmedian(gap[judged], axis=1)))]:
            delay[shot] = np.nanmedian(gap[shot] + delay)
        delay[judged] -= np.median(delay[judged])
    return np.where(judged, delay, np.nan)


def timing_flags(line: Line, gap: Floats, bias: Floats, delay: Floats, scatter: float) -> Iterator[Flag]:
    """Flag the delays that stand out from the noise, and then the mismatches that they leave."""
    pairs, labels = np.isfinite(gap), line.shots.label
    if not pairs.any():
        return
    known = np.nan_to_num(delay)
    rest = gap - known[:, None] + known
    noise = np.sqrt(2) * scatter
    if pairs.sum() >= 2 * FEWEST_PAIRS:
        noise = max(noise, MAD_TO_SD * float(np.median(np.abs(rest[pairs]))))
    delayed = np.zeros(len(gap))
    for shot in np.flatnonzero(np.isfinite(delay)):
        least = max(LEAST_DELAY, 2 * scatter, 3 * noise / np.sqrt(pairs[shot].sum()) + np.nanmin(bias[shot]))
        agreeing = np.mean((gap[shot] + known)[pairs[shot]] * np.sign(delay[shot]) > 0)
        if abs(delay[shot]) > least and agreeing >= 0.75:
            delayed[shot] = delay[shot]
            text = tr(
                "The times of shot {shot} are {size:+.1f} ms off those that {count} other shots give back. "
                "Check its trigger and its depth."
            )
            message = text.format(shot=labels[shot], size=1000 * delay[shot], count=pairs[shot].sum())
            yield Flag("trigger_delay", message, int(shot), size=float(delay[shot]))
    left = gap - delayed[:, None] + delayed
    limit = np.maximum(chance_limit(int(pairs.sum()) // 2) * noise + bias, LEAST_MISMATCH)
    for late, early in zip(*np.nonzero((left > limit) & (gap > limit))):
        text = tr(
            "The time from shot {one} to shot {other} is {size:.1f} ms longer than the time back. "
            "In any ground they are equal: check both picks."
        )
        message = text.format(one=labels[late], other=labels[early], size=1000 * gap[late, early])
        geophone = int(np.abs(line.chainage - line.shot_chainage[early]).argmin())
        yield Flag("reciprocal", message, int(late), geophone, float(gap[late, early]))
