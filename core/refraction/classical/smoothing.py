"""Curves along a line that have gaps and noise."""

from __future__ import annotations

import numpy as np

from ...numerics import Floats


def sample(x: Floats, values: Floats, at: Floats, widest_gap: float) -> Floats:
    """Interpolate a curve, giving NaN beyond its ends and inside gaps wider than `widest_gap`."""
    x, values = x[np.isfinite(values)], values[np.isfinite(values)]
    if len(x) < 2:
        return np.full(np.shape(at), np.nan)
    after = np.clip(np.searchsorted(x, at), 1, len(x) - 1)
    on_point = np.minimum(np.abs(x[after] - at), np.abs(x[after - 1] - at)) < 0.02 * widest_gap
    inside = (at >= x[0]) & (at <= x[-1]) & (x[after] - x[after - 1] <= widest_gap)
    return np.where(inside | on_point, np.interp(at, x, values), np.nan)


def local_line(x: Floats, values: Floats, width: float) -> tuple[Floats, Floats]:
    """Return the level and slope at each x of a straight line fitted with Gaussian weights of that `width`."""
    known = np.isfinite(values)
    apart = (x[known] - x[:, None]) / width
    weight = np.exp(-0.5 * (apart**2 - (apart**2).min(axis=1, keepdims=True)))
    weight /= weight.sum(axis=1, keepdims=True)
    centre = (weight * apart).sum(axis=1)
    apart -= centre[:, None]
    slope = (weight * apart) @ values[known] / ((weight * apart**2).sum(axis=1) + 1e-6)
    return weight @ values[known] - slope * centre, slope / width
