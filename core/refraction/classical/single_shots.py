"""The branches of a line shot from one position, to which no model of the whole section can be fitted."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares

from ...numerics import Floats, Integers
from ...section import Section
from ..layered.search import MOST_LAYERS
from ..layered.starts import flat_model
from ..noise import MAD_TO_SD, SOFT_LIMIT, USUAL_ERROR
from ..profile import FEWEST_PICKS_A_SHOT, Profile

LEAST_CONTRAST = 1.4  # a smaller change of slope is as likely to be a bend in the refractor above
FEWEST_PICKS = 5  # of a refractor
LEAST_GAIN = 20.0  # in chi-square, for one more layer


@dataclass(frozen=True, eq=False)
class Segments:
    """The `velocity` in m/s of each straight segment, and per pick the `segment` it lies on, from 0."""

    velocity: Floats
    segment: Integers

    def layers(self, site_velocity: Floats) -> Integers:
        """Return each pick's layer. With fewer segments than the site has layers, each takes the likest velocity."""
        numbers, spare = [1], len(site_velocity) - len(self.velocity)
        for index, velocity in enumerate(self.velocity[1:], 2):
            candidates = np.arange(numbers[-1] + 1, index + max(spare, 0) + 1)
            unlike = np.abs(np.log(velocity / site_velocity[candidates - 1])) if spare > 0 else np.zeros(1)
            numbers.append(int(candidates[np.nan_to_num(unlike, nan=np.inf).argmin()]))
        return np.array(numbers)[self.segment]


def label_single_shots(
    profiles: Sequence[Profile], traced: Sequence[Section], count: int, *, fixed: bool
) -> tuple[dict[Profile, Integers], int]:
    """Return the picks' layers for each profile that has one shot and lacks them, and the site's number of layers.

    That stays at `count` if it is `fixed` or other lines were `traced`; their layers then lend their numbers.
    """
    most = count if fixed or traced else MOST_LAYERS
    found = {
        each: _split(each, most, exactly=fixed)
        for each in profiles
        if each.is_single_shot and not each.line.picks.layer[each.usable].all()
    }
    count = max([count, *(len(segments.velocity) for segments in found.values())])
    velocity = np.full(count, np.nan)
    for layer in range(1, count):
        known = [each.refractors[layer - 1].velocity for each in traced if len(each.refractors) >= layer]
        speeds = np.concatenate(
            [[], *known, *(e.velocity[[layer]] for e in found.values() if len(e.velocity) == count)]
        )
        if np.isfinite(speeds).any():
            velocity[layer] = np.nanmedian(speeds)
    return {each: segments.layers(velocity) for each, segments in found.items()}, count


def _split(profile: Profile, most: int, *, exactly: bool) -> Segments:
    """Fit the times with up to `most` straight segments, as few as will do unless `exactly` that many are wanted."""
    fits = [fit for count in range(1, most + 1) if (fit := _fit(profile, count))]
    error = max(min(MAD_TO_SD * float(np.median(np.abs(residuals))) for _, residuals in fits), USUAL_ERROR / 2)
    costs = [
        SOFT_LIMIT**2 * np.log1p((residuals / (SOFT_LIMIT * error)) ** 2).sum() + LEAST_GAIN * len(segments.velocity)
        for segments, residuals in fits
    ]
    return fits[-1 if exactly else int(np.argmin(costs))][0]


def _fit(profile: Profile, count: int) -> tuple[Segments, Floats] | None:
    """The segments and the usable picks' residuals in s; None if they make no layers."""
    line, usable = profile.line, profile.usable
    offset, slant = line.offset, np.hypot(line.offset, line.shots.depth[line.picks.shot])
    side = np.sign(line.chainage[line.picks.geophone] - line.shot_chainage[line.picks.shot])
    if min((side[usable] > 0).sum(), (side[usable] < 0).sum()) < FEWEST_PICKS_A_SHOT:
        side = np.zeros(len(side))

    def branches(values: Floats) -> Floats:
        # In ms. The two sides of a split spread share their intercepts but not their slopes.
        slope, intercept, tilt = values[1:].reshape(3, -1, 1)
        return np.vstack([values[0] * slant, intercept + (slope + tilt * side) * offset])

    def misfit(values: Floats) -> Floats:
        return (1000 * line.picks.time - branches(values).min(axis=0))[usable]

    flat = flat_model([profile], count)
    values = np.concatenate([1000 / flat.velocity, 1000 * flat.intercepts()[1:], np.zeros(count - 1)])
    for loss in ("soft_l1", "cauchy"):
        values = least_squares(misfit, values, loss=loss, max_nfev=50).x
    times, slopes = branches(values), values[:count]
    segment = times.argmin(axis=0)
    if count > 1:
        # A first segment that merely continues the second is no direct wave.
        if not ((times[1] - times[0])[usable & (segment == 0)] > 1000 * SOFT_LIMIT * USUAL_ERROR).any():
            segment, slopes = np.maximum(segment, 1), np.append(np.inf, slopes[1:])
        picks = np.bincount(segment[usable], minlength=count)[1:]
        if slopes[-1] <= 0 or (picks < FEWEST_PICKS).any() or (slopes[:-1] < LEAST_CONTRAST * slopes[1:]).any():
            return None
    return Segments(1000 / np.maximum(slopes, 1e-6), segment), misfit(values) / 1000
