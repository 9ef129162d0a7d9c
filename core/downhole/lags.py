"""The delay between two traces, as a whole and at each frequency."""

from __future__ import annotations

import numpy as np
from scipy.signal import correlate

from ..numerics import Floats

BAND = 0.1  # of the peak cross power, below which the phase is noise


def correlation_lag(upper: Floats, lower: Floats, interval: float) -> tuple[float, float]:
    """Return how much later (s) `lower` is than `upper`, and their correlation coefficient at that lag."""
    likeness = correlate(lower, upper)
    peak = 1 + int(likeness[1:-1].argmax())
    before, top, after = likeness[peak - 1 : peak + 2]
    bend = before - 2 * top + after
    shift = 0.5 * (before - after) / bend if bend < 0 else 0.0
    size = np.linalg.norm(upper) * np.linalg.norm(lower)
    return float((peak + shift - (len(upper) - 1)) * interval), float(top / size) if size else 0.0


def phase_lags(upper: Floats, lower: Floats, interval: float) -> tuple[Floats, Floats]:
    """Return the frequencies (Hz) of the band with signal, and the lag (s) at each from the cross power spectrum."""
    length = 2 * len(upper)
    frequency = np.fft.rfftfreq(length, interval)[1:]
    cross = (np.fft.rfft(lower, length) * np.conj(np.fft.rfft(upper, length)))[1:]
    power = np.abs(cross)
    peak, weak = int(power.argmax()), np.flatnonzero(power < BAND * power.max())
    first, last = weak[weak < peak].max(initial=-1) + 1, weak[weak > peak].min(initial=len(power))
    frequency, lag = frequency[first:last], correlation_lag(upper, lower, interval)[0]
    # With the correlation lag taken out, the phase at the peak is within half a turn of zero.
    wrapped = np.angle(cross[first:last] * np.exp(2j * np.pi * frequency * lag))
    phase = np.unwrap(wrapped)
    phase += wrapped[peak - first] - phase[peak - first]
    return frequency, lag - phase / (2 * np.pi * frequency)
