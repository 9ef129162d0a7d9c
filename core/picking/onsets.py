"""What traces say about their first arrival, alone and with their neighbours. Times and periods are in samples."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import gaussian_filter1d

from ..numerics import Booleans, Floats, Integers, cauchy_weight

# All empirical, as are the numbers in the functions. tests/benchmarks/first_breaks.py measures their effect.
SMOOTHING = 0.04  # of a period: removes the ring of an air wave and hardly spreads the ground's own pulse
CLEAR = 2.0  # log of the amplitude ratio beyond which an onset is no more convincing
SUSPECT = 1.2  # log ratio from which an earlier onset counts against a later one
VISIBLE = 0.04  # of the amplitude in the next period; less is a precursor, not an arrival
FOOT_OF_SWING = (0.1, 0.25)  # of a swing's height: where it counts as begun, on a clean and on a noisy trace
MEMORY = 0.5  # of the greatest earlier power, which a swing must stand out from
SHORTEST_PERIOD = 6
# Of trace mixing.
REACH = 4  # traces to each side
ALIKE = 0.85  # correlation
STRONG = 30.0  # an arrival this many times the noise needs little support


def rough_onsets(traces: Floats) -> Integers:
    """Return where each trace best splits into a quiet and a loud part, up to its first peak.

    That is the minimum of Akaike's information criterion in Maeda's form, for N samples:
    AIC(k) = k ln var(x[:k]) + (N - k) ln var(x[k:]). It assumes that each part is stationary.
    """
    onsets = []
    for trace in traces:
        size = np.abs(trace - np.median(trace))
        part = trace[: max(int(np.argmax(size >= 0.5 * size.max())) + 2, 8)]
        count = np.arange(1, len(part) + 1)
        floor = (0.003 * size.max()) ** 2
        variances = (np.cumsum(side**2) / count - (np.cumsum(side) / count) ** 2 for side in (part, part[::-1]))
        before, after = (np.log(np.maximum(variance, floor)) for variance in variances)
        criterion = (count * before)[:-1] + (count * after)[-2::-1]
        onsets.append(3 + criterion[2:-2].argmin())
    return np.array(onsets)


def dominant_period(traces: Floats, onsets: Integers) -> float:
    """Return the median period just after the onsets.

    The autocorrelation of a sine first crosses zero at a quarter of its period.
    """
    periods = []
    for trace, onset in zip(traces, onsets):
        period = len(trace) / 8
        # The window shrinks to the first cycles, leaving out the slower surface waves.
        for _ in range(5):
            part = trace[onset : onset + int(1.5 * period) + 2]
            autocorrelation = np.fft.irfft(np.abs(np.fft.rfft(part - part.mean(), 2 * len(part))) ** 2)[: len(part)]
            period = max(4.0 * int(np.argmax(autocorrelation <= 0)), SHORTEST_PERIOD)
        periods.append(period)
    return float(np.median(periods))


def noise_levels(traces: Floats, onsets: Integers, period: float) -> Floats:
    """Return the standard deviation of each trace before its onset.

    For Gaussian noise it is 0.74 times the interquartile range, which a weak arrival before a rough onset hardly moves.
    """
    quiet = [trace[: max(round(onset - period), onset // 2, 2)] for trace, onset in zip(traces, onsets)]
    ordered = [np.sort(part) for part in quiet]
    return np.array([0.74 * (part[3 * len(part) // 4] - part[len(part) // 4]) for part in ordered])


def smooth(traces: Floats, period: float) -> Floats:
    """Return traces without what is much quicker than the arrivals."""
    return gaussian_filter1d(traces, SMOOTHING * period, axis=1, mode="reflect")


def onset_ratio(traces: Floats, noise: Floats, period: float) -> Floats:
    """Return, for each sample, the log of the upward swing just after it over the greatest amplitude before it.

    ratio = ln(1 + swing^2 / earlier power) / 2, a short-term over long-term average (STA/LTA) that heeds polarity.
    """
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
    threshold = level + min(max(2 * before.std(), FOOT_OF_SWING[0] * height), FOOT_OF_SWING[1] * height)
    below = np.flatnonzero(trace[:peak] < threshold)
    if not below.size or height <= 0:
        return float(guess)
    at = below[-1]
    return float(at + (threshold - trace[at]) / (trace[at + 1] - trace[at]))


def mix_traces(traces: Floats, path: Integers, period: float) -> Floats:
    """Return each trace averaged with its neighbours, moved so that their arrivals near `path` match its own.

    A neighbour's weight is its correlation to the fourth power, tapered with distance. It falls as the trace's own
    signal-to-noise ratio passes `STRONG`.
    """
    play = round(period / 4)  # by which a neighbour may be moved
    lags = np.arange(-play, round(period) + 1)
    wide = windows(traces, path, np.arange(lags[0] - play, lags[-1] + play + 1))
    pieces = np.lib.stride_tricks.sliding_window_view(wide, len(lags), axis=1)
    squares, sums = (np.cumsum(np.pad(values, ((0, 0), (1, 0))), axis=1) for values in (wide**2, wide))
    squares, sums = ((totals[:, len(lags) :] - totals[:, : -len(lags)]) / len(lags) for totals in (squares, sums))
    sizes = np.sqrt(np.maximum(squares - sums**2, 0)) + 1e-6
    size, shapes = sizes[:, play], pieces[:, play] - sums[:, play, None]
    need = cauchy_weight(size / (STRONG * noise_levels(traces, path, period) + 1e-9))
    count, length = traces.shape
    mixed, total = traces.copy(), np.ones(count)
    for step in range(1, min(REACH + 1, count)):
        ahead, behind = slice(step, None), slice(None, -step)
        for own, other in ((ahead, behind), (behind, ahead)):
            products = np.einsum("tsl,tl->ts", pieces[other], shapes[own])
            correlation = products / (len(lags) * size[own, None] * sizes[other])
            weight = need[own] * np.clip(correlation.max(axis=1), 0, 1) ** 4 * (1 - step / (REACH + 1))
            shift = path[other] + correlation.argmax(axis=1) - play - path[own]
            moved = np.take_along_axis(traces[other], np.clip(np.arange(length) + shift[:, None], 0, length - 1), 1)
            mixed[own] += (weight * size[own] / size[other])[:, None] * moved
            total[own] += weight
    return mixed / total[:, None]


def common_period(traces: Floats, path: Integers, period: float) -> float:
    """Return the period of the upward swing that follows `path`, from its width in the median of all traces."""
    reach = round(period)
    pieces = windows(traces, path, np.arange(-reach, 2 * reach))
    pieces -= np.median(pieces[:, reach // 2 : reach], axis=1, keepdims=True)
    heights = np.abs(pieces[:, reach : reach + reach // 2]).max(axis=1, keepdims=True)
    swing = np.median(pieces / (heights + 1e-9), axis=0)
    peak = reach + int(swing[reach : reach + reach // 2].argmax())
    low = np.concatenate([[-1], np.flatnonzero(swing < 0.5 * swing[peak]), [len(swing)]])
    width = low[low > peak].min() - low[low < peak].max() - 1
    # Half a sine's height spans a third of its period, and a first swing is narrower than those that follow.
    return max(float(np.clip(3.5 * width, period / 2, 1.5 * period)), SHORTEST_PERIOD)


def reversed_traces(traces: Floats, path: Integers, period: float) -> Booleans:
    """Return the traces that match two like neighbours better upside down than at any other time."""
    found = np.zeros(len(traces), bool)
    lags = np.arange(-round(period / 2), round(period))
    play = round(0.6 * period)
    shapes = _unit(windows(traces, path, lags))
    for own in np.flatnonzero((shapes[:-2] * shapes[2:]).sum(axis=1) > ALIKE) + 1:
        between = (path[[own - 1]] + path[[own + 1]]) / 2
        wide = windows(traces[[own]], between, np.arange(lags[0] - play, lags[-1] + play + 1))[0]
        pieces = _unit(np.lib.stride_tricks.sliding_window_view(wide, len(lags)))
        correlation = pieces @ _unit(shapes[own - 1] + shapes[own + 1])
        on_time = correlation[np.abs(np.arange(-play, play + 1)) <= period / 8]
        found[own] = -on_time.min() > max(ALIKE, correlation.max() + 0.05)
    return found


def _unit(pieces: Floats) -> Floats:
    centred = pieces - pieces.mean(axis=-1, keepdims=True)
    return centred / (np.linalg.norm(centred, axis=-1, keepdims=True) + 1e-12)
