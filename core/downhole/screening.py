"""Strips a sounding from the top down, setting aside the picks that no ground can explain.

A time earlier than the one above is not bad in itself: under a slow layer, a bent ray to a deeper receiver is quicker.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..ground.profile import VelocityProfile
from ..numerics import Floats, robust_sd
from ..progress import Progress
from .sounding import Sounding, next_velocity, ray_times

LOOK_BACK, LOOK_AHEAD = 3, 6  # picks that may take the blame for a conflict, and picks that judge it
SHARPEST, COARSEST = 5e-6, 1e-3  # s; limits to the pick error that is estimated from scatter
SPIKE = 4.0  # pick errors; empirical
SAME_DEPTH = 1e-3  # m
# The readings that are kept, from the top down, each with the velocity (m/s) of the interval above it.
Stripped = list[tuple[int, float]]


def screen(
    sounding: Sounding, excluded: Sequence[int], error: float | None, progress: Progress
) -> tuple[list[str], VelocityProfile | None, float]:
    """Return each reading's flag ("" if good), a layer for each good reading, and the pick error in s.

    The readings must be in order of depth. `error` is estimated from their scatter if None.
    """
    flags = _unusable(sounding, excluded)
    usable = sounding.take(np.flatnonzero([not flag for flag in flags]))
    while True:
        kept = _strip(sounding, flags, progress)
        if not kept:
            return flags, None, SHARPEST
        readings = [index for index, _ in kept]
        profile = VelocityProfile(sounding.depth[readings], np.array([velocity for _, velocity in kept]))
        scatter = error or _scatter(profile, usable)
        spikes = _spikes(profile, scatter)
        if not spikes:
            return flags, profile, scatter
        for place in spikes:
            flags[readings[place]] = "spike"


def _unusable(sounding: Sounding, excluded: Sequence[int]) -> list[str]:
    flags, reached = [], 0.0
    for index, (depth, time) in enumerate(zip(sounding.depth, sounding.time)):
        if index in excluded:
            flags.append("excluded")
        elif not (depth > SAME_DEPTH and time > 0):
            flags.append("no_reading")
        elif depth < reached + SAME_DEPTH:
            flags.append("same_depth")
        else:
            flags.append("")
            reached = depth
    return flags


def _strip(sounding: Sounding, flags: list[str], progress: Progress) -> Stripped:
    """Keep what can be explained, and flag the rest in `flags`."""
    kept: Stripped = []
    waiting = [index for index, flag in enumerate(flags) if not flag]
    for place, index in enumerate(waiting):
        progress.check()
        longer = _extended(sounding, kept, [index])
        if len(longer) > len(kept):
            kept = longer
        elif kept and sounding.time[index] == sounding.time[kept[-1][0]]:
            flags[index] = "same_time"
        else:
            # Either this pick is early or those above are late. Lose the fewest, then leave the smoothest profile.
            ahead = waiting[place : place + LOOK_AHEAD]
            starts = [kept[: len(kept) - back] for back in range(min(LOOK_BACK, len(kept)) + 1)]
            start = min(starts, key=lambda one: _cost(_extended(sounding, one, ahead)))
            longer = _extended(sounding, start, [index])
            for dropped, _ in kept[len(start) :]:
                flags[dropped] = "late"
            flags[index] = "" if len(longer) > len(start) else "early"
            kept = longer
    return kept


def _extended(sounding: Sounding, kept: Stripped, readings: Sequence[int]) -> Stripped:
    for index in readings:
        bases, velocities = sounding.depth[[one for one, _ in kept]], np.array([one for _, one in kept])
        velocity = next_velocity(bases, velocities, sounding.depth[index], sounding.offset[index], sounding.time[index])
        if velocity <= sounding.fastest:
            kept = [*kept, (index, velocity)]
    return kept


def _cost(kept: Stripped) -> tuple[int, float]:
    return -len(kept), float(np.abs(np.diff([1 / velocity for _, velocity in kept])).sum())


def _scatter(profile: VelocityProfile, usable: Sounding) -> float:
    """Return the pick error (s), from how far each vertical time lies off the line through its neighbours.

    Flagged picks count too: without them, close readings would seem better than they are.
    """
    times = usable.time
    step = 1e-6 * float(np.gcd.reduce(np.round(times * 1e6).astype(np.int64)))
    rounding_sd = step / np.sqrt(12) if step < COARSEST * 1.01 else 0.0
    floor = max(SHARPEST, rounding_sd)
    if len(times) < 4:
        return float(floor)
    vertical: Floats = profile.vertical_time(usable.depth) + times - ray_times(profile, usable.depth, usable.offset)
    thickness = np.diff(usable.depth, prepend=0.0)
    slowness = np.diff(vertical, prepend=0.0) / thickness
    share = thickness[:-1] / (thickness[:-1] + thickness[1:])
    off = np.abs(np.diff(slowness)) * share * thickness[1:] / np.sqrt(1 + share**2 + (1 - share) ** 2)
    # Where a third of the picks are dead in line, the bends at the others are contacts and not noise.
    if np.mean(off < SHARPEST) >= 1 / 3:
        return float(floor)
    return float(np.clip(robust_sd(off), floor, COARSEST))


def _spikes(profile: VelocityProfile, error: float) -> list[int]:
    """Return the picks that make one interval far slower, and the next far faster, than those around (or reversed)."""
    slowness, thickness = 1 / profile.velocities, profile.bases - profile.tops
    sizes = np.zeros(len(slowness))
    for place in range(1, len(slowness) - 2):
        low, high = sorted((slowness[place - 1], slowness[place + 2]))
        slow, fast = sorted((place, place + 1), key=lambda one: -slowness[one])
        size = min((slowness[slow] - high) * thickness[slow], (low - slowness[fast]) * thickness[fast])
        if size > max(SPIKE * error, 0.5 * low * thickness[fast]):
            sizes[place] = size
    return [int(place) for place in np.flatnonzero(sizes) if sizes[place] == sizes[place - 1 : place + 2].max()]
