"""The colours that the report and the map layers share. Every ramp is perceptually uniform."""

from __future__ import annotations

import numpy as np

from ..numerics import Floats, round_down

DEPTH_RAMP = "viridis_r"
ELEVATION_RAMP = "cividis"
VELOCITY_RAMP = "viridis"
UNCERTAINTY_RAMP = "magma_r"
# Stretching the colours over less than this (m) would show noise as relief.
SMALLEST_RANGE = 0.1


def ramp_colours(ramp: str, count: int = 17) -> list[str]:
    """Return evenly spaced colours of one of matplotlib's ramps, as #rrggbb."""
    # Imported here because the algorithms import this module, and must load without matplotlib.
    from matplotlib import colormaps, colors

    return [colors.to_hex(colour) for colour in colormaps[ramp](np.linspace(0, 1, count))]


def colour_range(values: Floats) -> tuple[float, float]:
    """Return round limits that enclose the values that are not NaN."""
    if np.isnan(values).all():
        return 0.0, SMALLEST_RANGE
    low = float(np.nanmin(values))
    high = max(float(np.nanmax(values)), low + SMALLEST_RANGE)
    step = round_down((high - low) / 10)
    return round(float(np.floor(low / step)) * step, 6), round(float(np.ceil(high / step)) * step, 6)
