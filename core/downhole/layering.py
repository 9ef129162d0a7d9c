"""Strips a sounding from the top down, sets aside the picks that no ground explains, and groups the rest into layers.

A time earlier than the one above is not bad in itself: under a slow layer, a bent ray to a deeper receiver is quicker.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy.optimize import least_squares

from ..ground.profile import VelocityProfile
from ..numerics import Floats, robust_sd
from ..progress import Progress
from ..units import POSSIBLE_VELOCITY
from .sounding import Sounding, next_velocity, ray_lengths, ray_times

LOOK_BACK, LOOK_AHEAD = 3, 6  # picks that may take the blame for a conflict, and picks that judge it
SHARPEST, COARSEST = 5e-6, 1e-3  # s; limits to the pick error that is estimated from scatter
SPIKE = 4.0  # pick errors; empirical
SAME_DEPTH = 1e-3  # m
# The readings that are kept, from the top down, each with the velocity (m/s) of the interval above it.
Stripped = list[tuple[int, float]]
PENALTY = 4.0  # chi-square that a further layer must gain, times the log of the number of readings; empirical
COARSENING = (1, 1.5, 2.2, 3.3, 5, 8, 13, 20)  # times the pick error
CLEARANCE = 1e-4  # m; a ray's time jumps as an interface passes its receiver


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


def automatic_layers(good: Sounding, intervals: VelocityProfile, error: float, progress: Progress) -> VelocityProfile:
    """Return layers fitted to the readings. `intervals` has a layer for each, and `error` (s) is that of a pick.

    The division with the least chi^2 + PENALTY k ln(n) wins, for k layers and n readings: the form of the Bayesian
    information criterion, with Gaussian, independent pick errors.
    """
    depth = np.append(0.0, intervals.bases)
    time = intervals.vertical_time(depth)
    # A contact between two receivers distorts the stripped times under it, so coarser divisions are tried as well.
    divisions = [tuple(_straight_stretches(depth, time / (error * factor))) for factor in COARSENING]
    finest = divisions[0]
    for thin in np.flatnonzero(np.diff(finest) == 1)[:2]:
        divisions += [finest[: thin + 2] + finest[after:] for after in range(thin + 3, min(thin + 7, len(finest)))]
    fits = [_fit_division(good, intervals, list(ends), progress) for ends in dict.fromkeys(divisions)]
    fits.append(fit_layers(good, intervals, depth[list(finest[1:])].tolist(), progress))

    def score(profile: VelocityProfile) -> float:
        misfit = (ray_times(profile, good.depth, good.offset) - good.time) / error
        return float(misfit @ misfit + PENALTY * math.log(len(depth)) * len(profile.bases))

    return min(fits, key=score)


def _fit_division(good: Sounding, intervals: VelocityProfile, ends: list[int], progress: Progress) -> VelocityProfile:
    """Fit layers that end at the readings `ends`, counted from 1 after the ground's 0."""
    depth = np.append(0.0, intervals.bases)
    time = intervals.vertical_time(depth)
    slowness, counts = np.diff(time[ends]) / np.diff(depth[ends]), np.diff(ends)
    bases: list[float] = []
    free = {}
    for layer, (first, last) in enumerate(zip(ends, ends[1:])):
        if 0 < layer < len(counts) - 1 and counts[layer] == 1 and min(counts[layer - 1], counts[layer + 1]) > 1:
            upper, own, lower = slowness[layer - 1 : layer + 2]
            if min(upper, lower) < own < max(upper, lower):
                # One interval of middling velocity is a contact between two receivers.
                free[len(bases) - 1] = (depth[first] + CLEARANCE, depth[last] - CLEARANCE)
                bases[-1] += (depth[last] - depth[first]) * (own - lower) / (upper - lower)
                continue
        bases.append(depth[last])
    return fit_layers(good, intervals, bases, progress, free)


def fit_layers(
    good: Sounding,
    intervals: VelocityProfile,
    bases: Sequence[float],
    progress: Progress,
    free: dict[int, tuple[float, float]] | None = None,
) -> VelocityProfile:
    """Return the velocities that best fit the times by bent rays. `free` gives limits (m) to bases that may move."""
    free = free or {}
    count, edges = len(bases), np.append(0.0, bases)
    start = np.append(np.log(np.diff(edges) / np.diff(intervals.vertical_time(edges))), edges[1:][list(free)])
    log_limits = math.log(POSSIBLE_VELOCITY.slowest), math.log(good.fastest)
    low, high = np.array([log_limits] * count + list(free.values())).T

    def model(unknowns: Floats) -> VelocityProfile:
        moved = np.array(bases)
        moved[list(free)] = unknowns[count:]
        return VelocityProfile(moved, np.exp(unknowns[:count]))

    def misfit(unknowns: Floats) -> Floats:
        progress.check()
        return 1000 * (ray_times(model(unknowns), good.depth, good.offset) - good.time)

    def jacobian(unknowns: Floats) -> Floats:
        profile = model(unknowns)
        lengths, thickness = ray_lengths(profile, good.depth, good.offset), profile.thicknesses_above(good.depth)
        vertical = thickness / np.maximum(lengths, 1e-12) / profile.velocities
        deepening = [np.where(thickness[:, one + 1] > 0, vertical[:, one] - vertical[:, one + 1], 0) for one in free]
        return 1000 * np.column_stack([-lengths / profile.velocities, *deepening])

    return model(least_squares(misfit, np.clip(start, low, high), jacobian, (low, high), max_nfev=40).x)


def velocity_errors(profile: VelocityProfile, good: Sounding, error: float) -> Floats:
    """Return the standard deviation (m/s) of each layer's velocity for a pick `error` (s), interfaces held.

    Times are linear in slowness, t = L s, so cov(s) = error^2 (L^T L)^-1, and sd(v) = v^2 sd(s).
    """
    inverse = np.linalg.pinv(ray_lengths(profile, good.depth, good.offset))
    return error * np.linalg.norm(inverse, axis=1) * profile.velocities**2


def _straight_stretches(depth: Floats, time: Floats) -> list[int]:
    """Return the points that best divide a curve, in units of its error, into straight lines (dynamic programming)."""
    penalty = PENALTY * math.log(len(depth))
    best, previous = np.zeros(len(depth)), np.zeros(len(depth), int)
    for last in range(1, len(depth)):
        z, t = depth[last::-1] - depth[last], time[last::-1] - time[last]
        n, sz, st, szz, szt, stt = (np.cumsum(values)[1:] for values in (np.ones(last + 1), z, t, z * z, z * t, t * t))
        misfit = stt - st**2 / n - (szt - sz * st / n) ** 2 / (szz - sz**2 / n)
        totals = best[:last] + misfit[::-1] + penalty
        previous[last], best[last] = totals.argmin(), totals.min()
    ends = [len(depth) - 1]
    while ends[-1]:
        ends.append(int(previous[ends[-1]]))
    return ends[::-1]
