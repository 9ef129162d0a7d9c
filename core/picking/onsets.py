"""What single traces say about their first arrival. Times and periods here are counted in samples."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import gaussian_filter1d

from ..numerics import Floats, Integers

SMOOTHING = 0.04  # of a period: removes the ring of an air wave and hardly spreads the ground's own pulse
CLEAR = 2.0  # log of the amplitude ratio beyond which an onset is no more convincing
SUSPECT = 1.2  # log ratio from which an earlier onset counts against a later one
VISIBLE = 0.04  # of the amplitude in the next period; less is a precursor, not an arrival
FOOT = (0.1, 0.25)  # of a swing's height: where it counts as begun, on a clean and on a noisy trace
MEMORY = 0.5  # of the greatest earlier power, which a swing must stand out from
SHORTEST_PERIOD = 6


def rough_onsets(traces: Floats) -> Integers:
    """Return where each trace best splits into a quiet and a loud part (Akaike's criterion), up to its first peak."""
    onsets = []
    for trace in traces:
        size = np.abs(trace - np.median(trace))
        part = trace[: max(int(np.argmax(size >= 0.5 * size.max())) + 2, 8)]
        count = np.arange(1, len(part) + 1)
        before, after = (
            np.log(np.maximum(np.cumsum(side**2) / count - (np.cumsum(side) / count) ** 2, (0.003 * size.max()) ** 2))
            for side in (part, part[::-1])
        )
        criterion = (count * before)[:-1] + (count * after)[-2::-1]
        onsets.append(3 + criterion[2:-2].argmin())
    return np.array(onsets)


def dominant_period(traces: Floats, onsets: Integers) -> float:
    """Return the usual period just after the onsets: four times the lag at which a trace loses its self-likeness."""
    periods = []
    for trace, onset in zip(traces, onsets):
        period = len(trace) / 8
        # The window shrinks to the first cycles, leaving out the slower surface waves.
        for _ in range(5):
            part = trace[onset : onset + int(1.5 * period) + 2]
            likeness = np.fft.irfft(np.abs(np.fft.rfft(part - part.mean(), 2 * len(part))) ** 2)[: len(part)]
            period = max(4.0 * int(np.argmax(likeness <= 0)), SHORTEST_PERIOD)
        periods.append(period)
    return float(np.median(periods))


def noise_levels(traces: Floats, onsets: Integers, period: float) -> Floats:
    """Return each trace's amplitude before its onset, robustly, since a weak arrival may precede a rough onset."""
    quiet = [trace[: max(round(onset - period), onset // 2, 2)] for trace, onset in zip(traces, onsets)]
    ordered = [np.sort(part) for part in quiet]
    return np.array([0.74 * (part[3 * len(part) // 4] - part[len(part) // 4]) for part in ordered])


def smooth(traces: Floats, period: float) -> Floats:
    """Return traces without what is much quicker than the arrivals."""
    return gaussian_filter1d(traces, SMOOTHING * period, axis=1, mode="reflect")


def onset_ratio(traces: Floats, noise: Floats, period: float) -> Floats:
    """Return, for each sample, the log of the upward swing just after it over the greatest amplitude before it."""
    count = traces.shape[1]
    at = np.arange(count)
    sums, squares = (np.pad(np.cumsum(values, axis=1), ((0, 0), (1, 0))) for values in (traces, traces**2))

    def mean(totals: Floats, begin: float, end: float) -> Floats:
        last = np.clip(at + round(end * period), 1, count)
        first = np.clip(at + round(begin * period), 0, last - 1)
        return (totals[:, last] - totals[:, first]) / (last - first)

    def variance(begin: float, end: float) -> Floats:
        return np.maximum(mean(squares, begin, end) - mean(sums, begin, end) ** 2, 0)

    before = variance(-1, 0)
    before = np.maximum(before, MEMORY * np.maximum(np.maximum.accumulate(before, axis=1), noise[:, None] ** 2))
    floor = VISIBLE**2 * variance(0, 1) + 1e-8
    swing = np.maximum(mean(sums, 0.05, 0.3) - mean(sums, -0.25, 0), 0)
    return 0.5 * np.log1p(swing**2 / (before + floor))


def first_onset_score(ratio: Floats, period: float) -> Floats:
    """Return how much each sample looks like the first onset: a clear one, with none before it."""
    score = np.clip(ratio, 0, CLEAR) + 0.15 * np.maximum(ratio - CLEAR, 0)
    gap = round(period / 2)
    earlier = np.pad(np.maximum.accumulate(np.minimum(ratio, CLEAR), axis=1), ((0, 0), (gap, 0)))[:, : ratio.shape[1]]
    return score - 1.5 * np.maximum(earlier - SUSPECT, 0)


def windows(traces: Floats, centres: Floats, lags: Integers) -> Floats:
    """Return each trace at `lags` from its own centre, which may lie between samples."""
    at = np.arange(traces.shape[1])
    return np.array([np.interp(centre + lags, at, trace) for trace, centre in zip(traces, centres)])


def foot_of_swing(trace: Floats, guess: int, period: float) -> float:
    """Return where the upward swing near `guess` leaves the level before it."""
    first, last = max(guess - round(period / 8), 1), min(guess + round(0.35 * period), len(trace) - 1)
    peak = first + int(trace[first : max(last, first) + 1].argmax())
    before = trace[max(guess - round(period / 2), 0) : max(guess, 1)]
    level = np.median(before[len(before) // 3 :])
    height = trace[peak] - level
    threshold = level + min(max(2 * before.std(), FOOT[0] * height), FOOT[1] * height)
    below = np.flatnonzero(trace[:peak] < threshold)
    if not below.size or height <= 0:
        return float(guess)
    at = below[-1]
    return float(at + (threshold - trace[at]) / (trace[at + 1] - trace[at]))
