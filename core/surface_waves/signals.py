"""Cuts a noise record into windows, and finds those spoilt by transients."""

from __future__ import annotations

import numpy as np

from ..numerics import Floats, Integers

SHORT_TERM = 1.0  # s


def window_starts(samples: Floats, size: int) -> Integers:
    """Return the first samples of as many windows of `size` as fit side by side between the gaps."""
    edges = np.flatnonzero(np.diff(np.isfinite(samples[0]), prepend=False, append=False)).reshape(-1, 2)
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
    return (high - low) / 1.349
