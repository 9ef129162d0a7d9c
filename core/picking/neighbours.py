"""Lets neighbouring traces support a weak arrival. Times and periods here are counted in samples."""

from __future__ import annotations

import numpy as np

from ..numerics import Booleans, Floats, Integers
from .onsets import SHORTEST_PERIOD, noise_levels, windows

REACH = 4  # traces to each side
ALIKE = 0.85  # correlation
STRONG = 30.0  # an arrival this many times the noise needs little support


def blend(traces: Floats, path: Integers, period: float) -> Floats:
    """Return each trace averaged with its neighbours, moved so that their arrivals near `path` match its own.

    A neighbour counts by how alike it is, and the less the clearer the trace's own arrival.
    """
    lags, play = np.arange(-round(period / 4), round(period) + 1), round(period / 4)
    wide = windows(traces, path, np.arange(lags[0] - play, lags[-1] + play + 1))
    pieces = np.lib.stride_tricks.sliding_window_view(wide, len(lags), axis=1)
    squares, sums = (np.cumsum(np.pad(values, ((0, 0), (1, 0))), axis=1) for values in (wide**2, wide))
    squares, sums = ((totals[:, len(lags) :] - totals[:, : -len(lags)]) / len(lags) for totals in (squares, sums))
    sizes = np.sqrt(np.maximum(squares - sums**2, 0)) + 1e-6
    size, shapes = sizes[:, play], pieces[:, play] - sums[:, play, None]
    need = 1 / (1 + (size / (STRONG * noise_levels(traces, path, period) + 1e-9)) ** 2)
    count, length = traces.shape
    blended, total = traces.copy(), np.ones(count)
    for step in range(1, min(REACH + 1, count)):
        ahead, behind = slice(step, None), slice(None, -step)
        for own, other in ((ahead, behind), (behind, ahead)):
            likeness = np.einsum("tsl,tl->ts", pieces[other], shapes[own]) / (
                len(lags) * size[own, None] * sizes[other]
            )
            weight = need[own] * np.clip(likeness.max(axis=1), 0, 1) ** 4 * (1 - step / (REACH + 1))
            shift = path[other] + likeness.argmax(axis=1) - play - path[own]
            moved = np.take_along_axis(traces[other], np.clip(np.arange(length) + shift[:, None], 0, length - 1), 1)
            blended[own] += (weight * size[own] / size[other])[:, None] * moved
            total[own] += weight
    return blended / total[:, None]


def common_period(traces: Floats, path: Integers, period: float) -> float:
    """Return the period of the upward swing that follows `path`, from its width in the median of all traces."""
    reach = round(period)
    pieces = windows(traces, path, np.arange(-reach, 2 * reach))
    pieces -= np.median(pieces[:, reach // 2 : reach], axis=1, keepdims=True)
    swing = np.median(
        pieces / (np.abs(pieces[:, reach : reach + reach // 2]).max(axis=1, keepdims=True) + 1e-9), axis=0
    )
    peak = reach + int(swing[reach : reach + reach // 2].argmax())
    low = np.concatenate([[-1], np.flatnonzero(swing < 0.5 * swing[peak]), [len(swing)]])
    width = low[low > peak].min() - low[low < peak].max() - 1
    # Half a sine's height spans a third of its period, and a first swing is narrower than those that follow.
    return max(float(np.clip(3.5 * width, period / 2, 1.5 * period)), SHORTEST_PERIOD)


def reversed_traces(traces: Floats, path: Integers, period: float) -> Booleans:
    """Return the traces that match two like neighbours better upside down than at any other time."""
    found = np.zeros(len(traces), bool)
    lags, play = np.arange(-round(period / 2), round(period)), round(0.6 * period)
    shapes = _unit(windows(traces, path, lags))
    for own in np.flatnonzero((shapes[:-2] * shapes[2:]).sum(axis=1) > ALIKE) + 1:
        wide = windows(
            traces[[own]], (path[[own - 1]] + path[[own + 1]]) / 2, np.arange(lags[0] - play, lags[-1] + play + 1)
        )[0]
        pieces = _unit(np.lib.stride_tricks.sliding_window_view(wide, len(lags)))
        likeness = pieces @ _unit(shapes[own - 1] + shapes[own + 1])
        on_time = likeness[np.abs(np.arange(-play, play + 1)) <= period / 8]
        found[own] = -on_time.min() > max(ALIKE, likeness.max() + 0.05)
    return found


def _unit(pieces: Floats) -> Floats:
    centred = pieces - pieces.mean(axis=-1, keepdims=True)
    return centred / (np.linalg.norm(centred, axis=-1, keepdims=True) + 1e-12)
