"""Array types, and the small numerical tools that all packages share."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

# No dtypes: numpy 1.20 cannot state them, and the stubs of numpy 1 and 2 disagree on what arithmetic returns.
Floats = np.ndarray  # float64
Integers = np.ndarray
Booleans = np.ndarray
Texts = np.ndarray

MAD_TO_SD = 1.4826  # 1 / Phi^-1(3/4)


def robust_sd(deviations: Floats, axis: int | None = None) -> Any:
    """Return the standard deviation of errors about zero, from their median size, so that outliers hardly count.

    sd = median(|e|) / Phi^-1(3/4), which is exact for Gaussian errors. NaN is ignored.
    """
    return MAD_TO_SD * np.nanmedian(np.abs(deviations), axis=axis)


def cauchy_weight(scaled: Floats) -> Floats:
    """Return w = 1 / (1 + r^2) for residuals r over their scale: the weights that minimise the sum of ln(1 + r^2)."""
    return 1 / (1 + scaled**2)


def rms(values: Floats) -> float:
    """Return the root mean square."""
    return float(np.sqrt(np.mean(values**2)))


def finite_median(*arrays: Floats) -> float:
    """Return the median of all the finite values in some arrays; NaN if there are none."""
    values = np.concatenate([np.empty(0), *arrays])
    known = values[np.isfinite(values)]
    return float(np.median(known)) if len(known) else math.nan


def smoothstep(share: Floats) -> Floats:
    """Return 3 s^2 - 2 s^3, which rises from 0 to 1 as s does, and is level at both ends."""
    return share**2 * (3 - 2 * share)


def ramp(values: Floats | float, low: Floats | float, high: Floats | float) -> Floats:
    """Return 0 up to `low` and 1 from `high`, with a `smoothstep` between."""
    return smoothstep(np.clip((np.asarray(values) - low) / (high - low), 0, 1))


def consecutive_runs(indices: Integers) -> list[Integers]:
    """Split rising indices wherever one is missing."""
    return np.split(indices, np.flatnonzero(np.diff(indices) > 1) + 1)


def fill_gaps(along: Floats, values: Floats) -> Floats:
    """Return the values with every NaN interpolated, or held level beyond the last known one, if any is known."""
    known = np.isfinite(values)
    return np.interp(along, along[known], values[known]) if known.any() else values


def round_down(value: float) -> float:
    """Return the largest of ... 0.5, 1, 2, 5, 10 ... that does not exceed a positive value."""
    return max(step for step in _steps_around(value) if step <= value * (1 + 1e-9))


def round_up(value: float) -> float:
    """Return the smallest of ... 0.5, 1, 2, 5, 10 ... that is not below a positive value."""
    return min(step for step in _steps_around(value) if step >= value * (1 - 1e-9))


def _steps_around(value: float) -> list[float]:
    return [float(f"{digit}e{math.floor(math.log10(value))}") for digit in (1, 2, 5, 10)]
