"""Starting models: level layers that fit the lines' time against offset, scaled to each line."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np
from scipy.optimize import least_squares

from ...numerics import Floats
from ...units import P_VELOCITY
from ..physics.cover import SLICES, Cover
from ..physics.plane_layers import delay_matrix
from ..profile import Profile
from .family import Member
from .line_fit import LineFit
from .prior import CONTRAST_SD, SET_SD, TOPSOIL_CONTRAST
from .unknowns import GAIN_RANGE, LARGEST_GROWTH, Layering, Unknowns

# Empirical values, unless a comment gives their origin.
OFFSET_BINS = 20
STEEPNESS = 10
START_CONTRAST = 1.3
CURVE_ERROR = 0.015  # share of a usual time
NEAR_START = 1.0  # standard deviation of each logarithm about the uniform layers'
DEEPER = np.log(3)  # a graded cover is also started three times as thick
CONTRAST, LEAST_GAIN = np.log(1.2), 0.05
LEAST_SCALE = 1 / 15  # of the last layer, as a share of the longest offset
HALF_SPACE = 0.3  # the depth to which the last layer is sliced, as a share of the longest offset


@dataclass(frozen=True, eq=False)
class FlatModel:
    """Level isotropic layers: `thickness` in m, and `velocity` in m/s at the top of each and of the half-space."""

    thickness: Floats
    velocity: Floats

    def times(self, offset: Floats, laws: Sequence[Cover]) -> Floats:
        """Return first arrivals in s: the least over the ground's slownesses p of p x + 2 int sqrt(1/V^2 - p^2) dz."""
        depths = np.append(self.thickness, HALF_SPACE * offset.max())[:, None] * SLICES
        slowness = np.array([1 / (top * law.speedup(z)) for top, law, z in zip(self.velocity, laws, depths)]).ravel()
        steps = np.diff(depths, append=depths[:, -1:]).ravel()[:-1]
        vertical = np.sqrt(np.maximum(slowness**2 - slowness[:, None] ** 2, 0))
        intercept = np.tril(vertical[:, 1:] + vertical[:, :-1], -1) @ steps
        return (offset[:, None] * slowness + intercept).min(axis=1)


def flat_model(profiles: Sequence[Profile], layers: int, has_topsoil: bool = False) -> FlatModel:
    """Return the flat layers that best fit the lines' time against offset, trying every set of crossovers."""
    offset, time = _usual_curve(profiles)
    candidates = np.concatenate([[offset[0] * 0.7], np.sqrt(offset[:-2] * offset[1:-1])])
    if len(candidates) < layers:
        candidates = np.geomspace(offset[0] * 0.7, offset[-1] * 0.7, layers)
    crossovers = np.array([(*chosen, np.inf) for chosen in combinations(candidates, layers - 1)])
    if has_topsoil:
        # Only the nearest geophones hear it, and the layer beneath has a branch of some length.
        crossovers = crossovers[crossovers[:, 0] <= candidates[1]]
        crossovers = crossovers[crossovers[:, 1] >= min(3 * candidates[1], crossovers[:, 1].max())]
    # The best set alone would jump with the least change in the picks, so those that fit about as well are averaged.
    finite = _soft_best(crossovers[:, :-1], _fit_ramps(offset, time, crossovers)[1])
    drops = _fit_ramps(offset, time, np.append(finite, np.inf)[None])[0][0]
    velocity = 1 / np.cumsum(drops[::-1])[::-1]
    velocity *= max(1.0, P_VELOCITY.slowest / velocity[0])
    intercepts = np.cumsum(drops[:-1] * finite)
    thickness = np.linalg.solve(2 * delay_matrix(velocity), intercepts) if layers > 1 else np.zeros(0)
    return FlatModel(np.maximum(thickness, 0.05 * finite), velocity)


def _fit_ramps(offset: Floats, time: Floats, crossovers: Floats) -> tuple[Floats, Floats]:
    """For each row of crossovers in m, the drop in slowness at each, in s/m, and the misfit.

    Time is a sum of ramps that level off at the crossovers; positive drops make each layer faster than the last.
    """
    layers, weight = crossovers.shape[1], 1 / np.sqrt(np.maximum(time, 0.1 * time.max()))
    ramps = np.minimum(offset[:, None], crossovers[:, None, :]) * weight[:, None]
    normal = ramps.transpose(0, 2, 1) @ ramps
    normal += 1e-9 * normal.max() * np.eye(layers)
    drops = np.linalg.solve(normal, ((time * weight) @ ramps)[..., None])[..., 0]
    drops[:, -1] = np.maximum(drops[:, -1], 1 / P_VELOCITY.fastest)
    for layer in range(layers - 2, -1, -1):
        drops[:, layer] = np.maximum(drops[:, layer], (START_CONTRAST - 1) * drops[:, layer + 1 :].sum(axis=1))
    return drops, np.abs((ramps @ drops[..., None])[..., 0] - time * weight).sum(axis=1)


def _soft_best(trials: Floats, misfits: Floats) -> Floats:
    """The geometric mean of positive trial values, one row a trial, weighted steeply towards the least misfit."""
    weights = (max(misfits.min(), 1e-9) / np.maximum(misfits, 1e-9)) ** STEEPNESS
    return np.exp(weights @ np.log(trials) / weights.sum())


def start_lines(profiles: Sequence[Profile], member: Member, anisotropy: float) -> list[LineFit]:
    """Start every line from a member's level layers."""
    flat, layering = level_layers(profiles, member)
    stretched, lines = layering.stretched(anisotropy), []
    for profile, factor in zip(profiles, _scales(flat, layering, profiles)):
        unknowns = Unknowns(profile, stretched)
        lines.append(LineFit(profile, unknowns, unknowns.pack(flat.thickness * factor / anisotropy, flat.velocity)))
    return lines


def level_layers(profiles: Sequence[Profile], member: Member) -> tuple[FlatModel, Layering]:
    """Fit a member's layers, level and isotropic, to the lines' time against offset, starting from uniform ones.

    The unknowns are the logarithms of the thicknesses and of the velocities, and then the gains.
    """
    count, graded = len(member.layers), [member.layers[layer] for layer in member.graded]
    offset, time = _usual_curve(profiles)
    flat = flat_model(profiles, count, member.has_topsoil)
    velocity = [layer.velocity or own for layer, own in zip(member.layers, flat.velocity)]
    gain, gain_sd = member.expected_gains(float(flat.thickness.sum()))
    start = np.concatenate([np.log(flat.thickness), np.log(velocity), gain])
    velocity_sd = [NEAR_START if layer.velocity is None else SET_SD for layer in member.layers]
    sd = np.concatenate([np.full(count - 1, NEAR_START), velocity_sd, gain_sd])

    def model(values: Floats) -> tuple[FlatModel, Layering]:
        thickness, velocity, speedups = np.split(np.exp(values), [count - 1, 2 * count - 1])
        scales = (*thickness.tolist(), max(float(thickness.sum()), LEAST_SCALE * float(offset.max())))
        laws = [Cover()] * count
        for index, layer, speedup in zip(member.graded, graded, speedups):
            laws[index] = Cover(exponent=layer.exponent).with_speedup(float(speedup), scales[index])
        return FlatModel(thickness, velocity), Layering(member, tuple(laws), scales)

    def misfit(values: Floats) -> Floats:
        flat, layering = model(values)
        contrast = np.diff(np.log(flat.velocity)) - np.bincount(member.graded, values[2 * count - 1 :], count)[:-1]
        shortfall = np.maximum(CONTRAST - contrast, 0)
        if member.has_topsoil:
            shortfall[0] = TOPSOIL_CONTRAST - contrast[0]
        errors = (flat.times(offset, layering.laws) - time) / (CURVE_ERROR * (time + 0.3 * time.mean()))
        return np.concatenate([errors, (values - start) / sd, shortfall / CONTRAST_SD])

    if not graded:
        return model(start)
    low, high = start - 3 * NEAR_START, start + 3 * NEAR_START
    low[-len(graded) :] = LEAST_GAIN
    high[-len(graded) :] = [min(GAIN_RANGE[1], LARGEST_GROWTH * layer.exponent) for layer in graded]
    trials = [start]
    if count == 2 and member.layers[0].exponent:
        # The uniform cover may be a mere skin, under which a gradient has no ray to make it grow.
        thick = start.copy()
        thick[[0, 2 * count - 1]] += DEEPER, 2 * gain_sd[0]
        trials.append(thick)
    fits = [
        least_squares(misfit, np.clip(one, low, high), bounds=(low, high), loss="soft_l1", ftol=1e-3, max_nfev=20)
        for one in trials
    ]
    return model(min(fits, key=lambda fit: fit.cost).x)


def _scales(flat: FlatModel, layering: Layering, profiles: Sequence[Profile]) -> list[Floats]:
    """For each line, the factor on all the thicknesses that suits it best."""
    offsets, times = zip(*(_usual_curve([profile]) for profile in profiles))
    offset, time = np.concatenate(offsets), np.concatenate(times)
    factors = np.geomspace(0.1, 10, 31)
    models = (replace(flat, thickness=factor * flat.thickness) for factor in factors)
    errors = np.abs([model.times(offset, layering.laws) - time for model in models])
    misfits = np.add.reduceat(errors, np.cumsum([0, *map(len, offsets[:-1])]), axis=1)
    return [_soft_best(factors, own) for own in misfits.T]


def _usual_curve(profiles: Sequence[Profile]) -> tuple[Floats, Floats]:
    """Usual offset in m and time in s, in bins that are narrow near the shot, where the thin layers show.

    They are means of the middle half, since a median jumps from pick to pick.
    """
    offset = np.concatenate([profile.offset for profile in profiles])
    time = np.concatenate([profile.time for profile in profiles])
    apart = offset > 0.1 * min(profile.line.spacing for profile in profiles)
    offset, time = offset[apart], np.maximum(time[apart], 1e-5)
    bins = np.minimum((np.sqrt(offset / offset.max()) * OFFSET_BINS).astype(int), OFFSET_BINS - 1)
    ordered = [np.sort([offset[bins == one], time[bins == one]]) for one in np.unique(bins)]
    usual = np.array([one[:, one.shape[1] // 4 : one.shape[1] - one.shape[1] // 4].mean(axis=1) for one in ordered])
    return usual[:, 0], usual[:, 1]
