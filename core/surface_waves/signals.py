"""What the methods share of signal processing: a common clock, windows, transients, runs and peaks."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..formats.noise.continuous import Trace
from ..numerics import Booleans, Floats, Integers

SHORT_TERM = 1.0  # s
USABLE_RATE = 0.4  # of the sample rate; above it a recorder's anti-alias filter acts
QUARTILES_APART = 1.349  # standard deviations of a normal distribution


def time_spans(channels: Sequence[Sequence[Trace]]) -> tuple[Floats, Floats]:
    """Return when each channel's traces start, and when they end, in s."""
    starts = [min(trace.start for trace in traces) for traces in channels]
    ends = [max(trace.end for trace in traces) for traces in channels]
    return np.array(starts), np.array(ends)


def common_samples(
    channels: Sequence[Sequence[Trace]], start: float, length: int, interval: float
) -> tuple[Floats, Floats]:
    """Return a row of `length` samples from `start` s for each channel, and by how many s each was taken late.

    A gap in one channel is NaN in all. Where traces overlap the longest counts, since a fragment is the likelier stray.
    """
    samples, lags = np.full((len(channels), length), np.nan), np.zeros(len(channels))
    for row, traces in enumerate(channels):
        for trace in sorted(traces, key=lambda one: len(one.samples)):
            shift = round((trace.start - start) / interval)
            low, high = max(shift, 0), min(shift + len(trace.samples), length)
            if high > low:
                samples[row, low:high] = trace.samples[low - shift : high - shift]
                lags[row] = trace.start - start - shift * interval
    samples[:, ~(np.abs(samples) < 1e100).all(axis=0)] = np.nan
    return samples, lags


def runs(chosen: Booleans) -> Integers:
    """Return a row for each run of True: its first index, and that after its last."""
    return np.flatnonzero(np.diff(chosen, prepend=False, append=False)).reshape(-1, 2)


def window_starts(samples: Floats, size: int) -> Integers:
    """Return the first samples of as many windows of `size` as fit side by side between the gaps."""
    edges = runs(np.isfinite(samples[0]))
    return np.array([start for low, high in edges.tolist() for start in range(low, high - size + 1, size)], int)


def detrended(samples: Floats, starts: Integers, size: int) -> Floats:
    """Return the windows without their straight-line trends, by component, window and sample."""
    windows = np.stack([samples[:, start : start + size] for start in starts], axis=1)
    windows -= windows.mean(axis=2, keepdims=True)
    ramp = np.arange(size) - (size - 1) / 2
    windows -= (windows @ ramp / (ramp @ ramp))[..., None] * ramp
    return windows


def short_term_levels(windows: Floats, interval: float) -> Floats:
    """Return the mean absolute amplitude in each second or so, by component, window and second."""
    size = windows.shape[2]
    edges = np.linspace(0, size, min(max(round(size * interval / SHORT_TERM), 1), size) + 1).astype(int)
    return np.add.reduceat(np.abs(windows), edges[:-1], axis=2) / np.diff(edges)


def transient_ratios(levels: Floats) -> Floats:
    """Return each window's highest STA/LTA on any component.

    The long-term level is the record's median, which unlike a running mean is not raised by the transients themselves.
    """
    usual = np.median(levels.mean(axis=2), axis=1)
    return (levels.max(axis=2) / usual[:, None]).max(axis=0)


def local_peaks(curve: Floats) -> Integers:
    """Return the places of a curve's maxima. The ends of the band are none."""
    return 1 + np.flatnonzero((curve[1:-1] > curve[:-2]) & (curve[1:-1] >= curve[2:]))


def log_sd_from_quartiles(values: Floats, axis: int = -1) -> Floats:
    """Return the standard deviation of the logarithm, from the quartiles, so that a few wild values do not count."""
    low, high = np.percentile(np.log(np.maximum(values, 1e-9)), [25, 75], axis=axis)
    return (high - low) / QUARTILES_APART
