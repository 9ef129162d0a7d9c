"""Faults that follow a geophone from shot to shot."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from ...numerics import Floats
from ...survey import Line
from ...translation import tr
from ..checks.curves import bends
from .flags import Flag
from .outliers import geophone_statics

FEWEST_SHOTS = 2
ROUGHEST = 8  # geophones among which swaps over any distance are tried
LEAST_STATIC, STATIC_ERRORS = 4e-3, 8.0  # s; pick errors


def swapped_channels(line: Line, times: Floats, scatter: float) -> tuple[list[Flag], Floats]:
    """Return flags for pairs of geophones whose exchange smooths nearly every curve, and the times so mended."""
    roughness = np.pad(np.nansum(np.abs(bends(times, line.chainage)), axis=0), 1, mode="edge")
    pairs = {(place, place + 1) for place in range(len(line.chainage) - 1)}
    pairs |= set(combinations(sorted(np.argsort(-roughness)[:ROUGHEST].tolist()), 2))
    gains = {pair: _gain(line, times, *pair, scatter) for pair in pairs}
    flags, mended = [], times.copy()
    for pair in sorted((pair for pair in gains if gains[pair]), key=lambda pair: -gains[pair]):
        if _gain(line, mended, *pair, scatter):
            mended[:, pair] = mended[:, pair[::-1]]
            text = tr("Geophones {one} and {other} fit each other's places. Check whether their channels were swapped.")
            message = text.format(one=line.geophones.number[pair[0]], other=line.geophones.number[pair[1]])
            flags += [Flag("swapped_channels", message, geophone=place) for place in pair]
    return flags, mended


def _gain(line: Line, times: Floats, one: int, other: int, scatter: float) -> float:
    """Return by how many s an exchange smooths the curves, or 0 if chance or the ground could do as much."""
    near = np.unique(np.clip(np.add.outer([one, other], np.arange(-2, 3)), 0, times.shape[1] - 1))
    exchanged = np.where(near == one, other, np.where(near == other, one, near))
    before, after = (np.abs(bends(times[:, order], line.chainage[near])) for order in (near, exchanged))
    both = np.isfinite(before + after)
    before, after = (np.where(both, values, 0.0).sum(axis=1) for values in (before, after))
    step = times[:, other] - times[:, one]
    telling = both.any(axis=1) & (np.abs(np.nan_to_num(step)) > 2 * scatter)
    count, gain = int(telling.sum()), (before - after)[telling]
    if count < FEWEST_SHOTS or np.mean(gain > 0) < 0.8 or after[telling].sum() > 0.6 * before[telling].sum():
        return 0.0
    # A step in the ground delays one of the two for every shot; a swap changes sign with the side of the shot.
    if min((step[telling][gain > 0] > 0).sum(), (step[telling][gain > 0] < 0).sum()) == 0:
        return 0.0
    return float(gain.sum()) if np.median(gain) * np.sqrt(count) > 10 * scatter else 0.0


def bad_channels(line: Line, times: Floats, scatter: float) -> Iterator[Flag]:
    """Flag geophones that all shots reach much later or earlier than both their neighbours."""
    statics = geophone_statics(times, line.chainage - line.shot_chainage[:, None], line.chainage)
    for place in np.flatnonzero(np.abs(statics) > max(LEAST_STATIC, STATIC_ERRORS * scatter)):
        text = tr(
            "Most picks at geophone {geophone} are {size:+.1f} ms off those beside it. "
            "Check its polarity, position and height; the ground there may also differ."
        )
        message = text.format(geophone=line.geophones.number[place], size=1000 * statics[place])
        yield Flag("bad_channel", message, geophone=int(place), size=float(statics[place]))


def dead_channels(line: Line) -> Iterator[Flag]:
    """Flag geophones without a pick in use."""
    picks = line.picks
    if len(np.unique(picks.shot[picks.used])) >= FEWEST_SHOTS:
        for place in np.setdiff1d(np.arange(len(line.chainage)), picks.geophone[picks.used]):
            text = tr("Geophone {geophone} has no pick from any shot.")
            yield Flag("dead_channel", text.format(geophone=line.geophones.number[place]), geophone=int(place))
