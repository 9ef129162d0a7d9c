"""Recorded traces as wiggles, with their picks."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection

from ...formats.records.record import Record
from ...numerics import Floats, Integers
from ...translation import tr

MOST_POINTS = 800  # drawn on one trace
PICK_COLOUR, UNUSED_COLOUR = "#d7191c", "#2c7bb6"


def draw_gather(axes: Axes, record: Record, time: Floats, error: Floats | None = None, used: bool = True) -> None:
    """Draw traces against channel number (from 1) and ms. `time` and `error` are s for each channel, NaN for none.

    Each trace is scaled to what follows its pick, or its neighbours' picks, so that the first swing shows.
    """
    channel, picked, times = np.arange(1, len(record.samples) + 1), np.isfinite(time), record.times
    guide = np.interp(channel, channel[picked], time[picked]) if picked.any() else np.full(len(channel), times[-1])
    lobes, wiggles, milliseconds = wiggles_of(record, channel - 1, guide, channel)
    axes.add_collection(lobes)
    axes.add_collection(wiggles)
    bars = None if error is None else 1000 * error[picked]
    colour = PICK_COLOUR if used else UNUSED_COLOUR
    axes.errorbar(channel[picked], 1000 * time[picked], bars, fmt="_", color=colour, markersize=5, elinewidth=0.8)
    axes.set_xlim(0, len(channel) + 1)
    axes.set_ylim(milliseconds[-1], milliseconds[0])
    axes.set_xlabel(tr("Channel"))
    axes.set_ylabel(tr("Time (ms)"))


def wiggles_of(
    record: Record, rows: Integers, guide: Floats, places: Floats, width: float = 1.0
) -> tuple[PolyCollection, LineCollection, Floats]:
    """Return the filled lobes, the curves and their times in ms, for rows whose arrivals are near `guide` s.

    They stand at `places`, `width` apart.
    """
    times = record.times
    margin = max(0.3 * np.abs(guide).max(), 20 * record.interval)
    shown = np.flatnonzero((times >= min(guide.min(), 0) - margin / 3) & (times <= guide.max() + margin))
    shown = shown[:: len(shown) // MOST_POINTS + 1] if shown.size else np.arange(len(times))
    milliseconds, wiggles, lobes = 1000 * times[shown], [], []
    for place, trace, arrival in zip(places, record.samples[np.ix_(rows, shown)], guide):
        early = max(int(np.searchsorted(times[shown], arrival + margin / 2)), 1)
        trace = trace - np.median(trace[:early])
        swing = width * np.clip(trace / (np.abs(trace[:early]).max() or 1.0), -0.8, 0.8)
        wiggles.append(np.column_stack([place + swing, milliseconds]))
        outline = np.column_stack([place + np.maximum(swing, 0), milliseconds])
        lobes.append(np.vstack([[place, milliseconds[0]], outline, [place, milliseconds[-1]]]))
    filled = PolyCollection(lobes, facecolors="0.72", linewidths=0)
    return filled, LineCollection(wiggles, colors="0.15", linewidths=0.4), milliseconds
