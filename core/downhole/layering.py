"""Groups the readings of a sounding into as few uniform layers as their scatter allows."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy.optimize import least_squares

from ..ground.profile import VelocityProfile
from ..numerics import Floats
from ..progress import Progress
from ..units import POSSIBLE_VELOCITY
from .sounding import Sounding, ray_lengths, ray_times

PENALTY = 4.0  # chi-square that a further layer must gain, times the log of the number of readings; empirical
COARSENING = (1, 1.5, 2.2, 3.3, 5, 8, 13, 20)  # times the pick error
CLEARANCE = 1e-4  # m; a ray's time jumps as an interface passes its receiver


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
