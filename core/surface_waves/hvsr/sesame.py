"""The peak of an H/V curve, and the SESAME (2004) criteria for trusting it."""

from __future__ import annotations

import math
import operator
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...numerics import Floats
from ..signals import local_peaks

# Below each frequency in Hz: the limits on the scatter of f0, as a share of it, and on the amplitude's factor.
LIMITS = ((0.2, 0.25, 3.0), (0.5, 0.2, 2.5), (1.0, 0.15, 2.0), (2.0, 0.1, 1.78), (math.inf, 0.05, 1.58))
CLEAR_WITH = 5  # of the six


@dataclass(frozen=True)
class Criterion:
    """A `value` and its `limit`. A value that is NaN could not be had, and fails."""

    value: float
    limit: float
    test: Callable[[float, float], bool] = operator.lt

    @property
    def passed(self) -> bool:
        """Whether the value is on the right side."""
        return bool(self.test(self.value, self.limit))


@dataclass(frozen=True)
class SesameCriteria:
    """The three criteria for a reliable curve and the six for a clear peak, in SESAME's order."""

    reliability: tuple[Criterion, ...] = ()
    clarity: tuple[Criterion, ...] = ()

    @property
    def reliable(self) -> bool:
        """All three hold."""
        return bool(self.reliability) and all(one.passed for one in self.reliability)

    @property
    def clear(self) -> bool:
        """At least five of the six hold."""
        return sum(one.passed for one in self.clarity) >= CLEAR_WITH


def highest_peak(frequency: Floats, curve: Floats) -> float:
    """Return the frequency of the highest maximum, or NaN if the curve has none."""
    peaks = local_peaks(curve)
    return float(frequency[peaks[curve[peaks].argmax()]]) if peaks.size else math.nan


def sesame_criteria(
    frequency: Floats, mean: Floats, log_sd: Floats, window_peaks: Floats, window: float
) -> SesameCriteria:
    """Return the criteria for a log-normal `mean` curve, from windows of `window` s that peak at `window_peaks` Hz."""
    f0 = highest_peak(frequency, mean)
    if math.isnan(f0):
        return SesameCriteria()
    ratio, factor, at = frequency / f0, np.exp(log_sd), int(np.searchsorted(frequency, f0))
    _, share, most_factor = next(row for row in LIMITS if f0 < row[0])
    found = window_peaks[np.isfinite(window_peaks)]
    bounds = np.array([highest_peak(frequency, mean * factor), highest_peak(frequency, mean / factor)])
    reliability = (
        Criterion(f0, 10 / window, operator.gt),
        Criterion(window * len(window_peaks) * f0, 200, operator.gt),
        Criterion(factor[(ratio > 0.5) & (ratio < 2)].max(), 2 if f0 > 0.5 else 3),
    )
    clarity = (
        Criterion(mean[(ratio > 0.25) & (ratio <= 1)].min(), mean[at] / 2),
        Criterion(mean[(ratio >= 1) & (ratio < 4)].min(), mean[at] / 2),
        Criterion(mean[at], 2, operator.gt),
        Criterion(100 * np.abs(bounds / f0 - 1).max(), 5),
        Criterion(float(found.std(ddof=1)) if len(found) > 1 else math.nan, share * f0),
        Criterion(factor[at], most_factor),
    )
    return SesameCriteria(reliability, clarity)
