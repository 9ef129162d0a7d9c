"""The colours that figures and map layers share. Every ramp is perceptually uniform."""

from __future__ import annotations

import numpy as np

from ..numerics import Floats, round_down

DEPTH_RAMP = "viridis_r"
ELEVATION_RAMP = "cividis"
VELOCITY_RAMP = "viridis"
UNCERTAINTY_RAMP = "magma_r"
FREQUENCY_RAMP = "plasma"
# Ten colours without red, which marks the picks that were set aside.
SERIES_COLOURS = np.array(
    ["#0077bb", "#ee7733", "#009988", "#aa4499", "#999933", "#33bbee", "#332288", "#117733", "#8c564b", "#777777"]
)
SET_ASIDE_COLOUR = "#d7191c"
COVER_COLOURS = ("#f1e3c2", "#dcc497", "#c4a878")
ROCK_COLOUR, ROCK_LINE_COLOUR, BAND_COLOUR = "#cfd3d8", "#b2182b", "#e08a93"
GROUND_COLOUR = "#333333"
CLASS_COLOURS = ("#762a83", "#4575b4", "#91cf60", "#fee090", "#d73027", "#fc8d59")  # no ground class, then A to E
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
