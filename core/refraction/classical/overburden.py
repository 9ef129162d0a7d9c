"""The ground over a refractor: the top layer's law from the direct waves, and the layers that delays imply."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares

from ...numerics import Floats
from ...progress import SILENT, Progress
from ..physics.laws import VelocityLaw
from ..physics.plane_layers import vertical_slowness
from .branches import Branches

# Empirical values, unless a comment gives their origin.
EXPONENTS = (1.0, 0.5, 0.25)
MOST_POOLED = 1500  # picks that choose the site's law
LEAST_GAIN, LEAST_SPEEDUP = 12.0, 1.15  # in chi-square, and over the direct waves' reach, for a gradient to count
LEAST_ERROR, GIVEN_ERROR, BORROWED_ERROR, LATERAL_CHANGE = 0.015, 0.03, 0.15, 0.08  # shares of the velocity


@dataclass(frozen=True, eq=False)
class TopLayer:
    """Under each geophone the velocities are `scale` times those of `law`, to within the share `error`.

    `from_xy` marks an average for all the ground above a refractor, which the GRM inferred without direct waves.
    """

    law: VelocityLaw
    scale: Floats
    error: float
    from_xy: bool = False

    def velocity(self, depth: Floats | float = 0.0) -> Floats:
        """Return the velocity along the bedding under each geophone, in m/s."""
        return self.scale * self.law.velocity(depth)

    def delay(self, depth: Floats | float, refractor_velocity: Floats | float) -> Floats:
        """Return the one-way delay in s down to a normal depth under each geophone; NaN if there is no head wave."""
        return self.law.delay(depth, refractor_velocity / self.scale) / self.scale

    def depth_from_delay(self, delay: Floats, refractor_velocity: Floats | float) -> Floats:
        """Return the normal depth in m under each geophone; NaN if none gives the delay."""
        return self.law.depth_from_delay(delay * self.scale, refractor_velocity / self.scale)

    def direct_times(self, branches: Branches) -> Floats:
        """Return the time in s of the direct wave for every pick."""
        line = branches.line
        at_shot = np.interp(line.shot_chainage, line.chainage, self.scale)[line.picks.shot]
        distance, burial = _paths(branches)
        return 2 * self.law.travel_time(distance, burial) / (at_shot + self.scale[line.picks.geophone])


def fit_top_layers(
    site: Sequence[Branches],
    *,
    anisotropy: float = 1.0,
    cover_velocity: float | None = None,
    cover_exponent: float | None = None,
    progress: Progress = SILENT,
) -> list[TopLayer | None]:
    """Return each line's top layer, all of one kind of law; None if the site has no direct waves to tell.

    `cover_exponent` is 0 for a uniform layer and None to let the times choose. A `cover_velocity` in m/s fixes a
    uniform layer, or the surface velocity of a graded one whose exponent is given.
    """
    waves = [_direct_waves(branches) for branches in site]
    pooled = np.hstack(waves)
    pooled = pooled[:, :: pooled.shape[1] // MOST_POOLED + 1]
    flat = [np.ones(len(branches.line.chainage)) for branches in site]
    if cover_velocity is not None and (not cover_exponent or pooled.shape[1] < 2):
        return [TopLayer(VelocityLaw(cover_velocity, anisotropy=anisotropy), scale, GIVEN_ERROR) for scale in flat]
    if pooled.shape[1] < 2:
        return [None] * len(site)
    common = _site_law(pooled, anisotropy, cover_velocity, cover_exponent, progress)
    layers: list[TopLayer | None] = []
    for branches, own, scale in zip(site, waves, flat):
        progress.check()
        if own.shape[1] < 2 or cover_velocity is not None:
            layers.append(TopLayer(common, scale, BORROWED_ERROR if cover_velocity is None else GIVEN_ERROR))
        else:
            layers.append(_along_line(branches, _fit(own, common, damping=2.0)[0], own))
    return layers


def _paths(branches: Branches) -> tuple[Floats, Floats]:
    """Each pick's distance along the ground, and the depth of its shot."""
    line = branches.line
    rise = line.geophones.z[line.picks.geophone] - branches.profile.ground(line.shot_chainage)[line.picks.shot]
    return np.hypot(line.offset, rise), line.shots.depth[line.picks.shot]


def _direct_waves(branches: Branches) -> Floats:
    """Rows of distance, burial, time, error and mid-point chainage."""
    line, (distance, burial) = branches.line, _paths(branches)
    middle = (line.chainage[line.picks.geophone] + line.shot_chainage[line.picks.shot]) / 2
    rows = np.array([distance, burial, branches.time, np.full(len(distance), branches.error), middle])
    return rows[:, branches.of(1) & (np.hypot(distance, burial) > 0.1 * line.spacing) & (branches.time > 0)]


def _site_law(
    waves: Floats, anisotropy: float, velocity: float | None, exponent: float | None, progress: Progress
) -> VelocityLaw:
    start = velocity or float(np.median(np.hypot(waves[0], waves[1]) / waves[2]))
    uniform, misfit = _fit(waves, VelocityLaw(start, anisotropy=anisotropy))
    if exponent == 0 or waves.shape[1] < (8 if exponent is None else 3):
        return uniform
    reach = max(float(np.percentile(waves[0], 90)), 1.0)
    fits = []
    for power in EXPONENTS if exponent is None else (exponent,):
        progress.check()
        fits.append(_fit(waves, VelocityLaw(start, 2 / (power * reach), power, anisotropy), fixed=velocity is not None))
    graded, least = min(fits, key=lambda fit: fit[1])
    gain = (misfit - least) / max(least / waves.shape[1], 1.0)
    speedup = graded.velocity(graded.turning_depth(reach)) / graded.surface_velocity
    return graded if exponent is not None or (gain > LEAST_GAIN and speedup > LEAST_SPEEDUP) else uniform


def _fit(waves: Floats, start: VelocityLaw, damping: float = 0.01, fixed: bool = False) -> tuple[VelocityLaw, float]:
    """Return the law of the same kind as `start` that fits best, and its chi-square. `damping` holds it there."""
    distance, burial, time, error = waves[:4]

    def law(change: Floats) -> VelocityLaw:
        velocity = start.surface_velocity * (1.0 if fixed else np.exp(change[0]))
        return VelocityLaw(velocity, start.gradient * np.exp(change[1]), start.exponent, start.anisotropy)

    def misfit(change: Floats) -> Floats:
        return np.append((law(change).travel_time(distance, burial) - time) / error, damping * change)

    found = least_squares(misfit, np.zeros(2), bounds=(-7, 7), loss="soft_l1", f_scale=2.0, ftol=1e-6, max_nfev=40)
    return law(found.x), 2 * float(found.cost)


def _along_line(branches: Branches, law: VelocityLaw, waves: Floats) -> TopLayer:
    """Let the velocity drift along the line, as far as the direct waves near each geophone demand.

    The relative excess of time is kriged with a Gaussian covariance whose length is a fifth of the line's.
    """
    distance, burial, time, error, middle = waves
    chainage = branches.line.chainage
    modelled = law.travel_time(distance, burial)
    excess, weight = np.clip(time / modelled - 1, -0.5, 1.0), (modelled / error) ** 2
    covariance = LATERAL_CHANGE**2 * np.exp(-0.5 * ((chainage[:, None] - chainage) / (chainage[-1] / 5)) ** 2)
    nearest = np.abs(middle[:, None] - chainage).argmin(axis=1)
    total = np.bincount(nearest, weight, len(chainage))
    seen = np.flatnonzero(total)
    mean = np.bincount(nearest, weight * excess, len(chainage))[seen] / total[seen]
    noise = np.diag(1 / total[seen] + LEAST_ERROR**2)
    gain = np.linalg.solve(covariance[np.ix_(seen, seen)] + noise, covariance[seen]).T
    variance = np.mean(LATERAL_CHANGE**2 - (gain * covariance[:, seen]).sum(axis=1))
    return TopLayer(law, 1 / np.clip(1 + gain @ mean, 0.5, 2.0), float(np.sqrt(variance + LEAST_ERROR**2)))


def strip_layers(top: TopLayer, delays: Sequence[Floats], velocities: Sequence[Floats]) -> Floats:
    """Return each refractor's normal depth in m, as (refractors, stations), from its delay in s and velocity in m/s.

    The delay of refractor n is D_n = a sum_j d_j q(V_j, V_n) over the normal thicknesses d above it, which is solved
    for the deepest of them. It is exact for parallel layers.

    A layer whose delay the layers above already account for gets no thickness. The depth is NaN under a layer that is
    as fast as the refractor.
    """
    thickness = [top.depth_from_delay(np.maximum(delays[0], 0), velocities[0])]
    for delay, below in zip(delays[1:], velocities[1:]):
        rates = [top.law.anisotropy * vertical_slowness(above, below) for above in velocities[: len(thickness)]]
        left = delay - top.delay(thickness[0], below) - sum(h * rate for h, rate in zip(thickness[1:], rates))
        thickness.append(np.maximum(left, 0) / rates[-1])
    return np.cumsum(thickness, axis=0)


def optimum_xy(top: TopLayer, depths: Floats, velocities: Sequence[Floats]) -> Floats:
    """Return how far apart, in m, the two rays surface that leave one point of the deepest refractor.

    XY = 2 a sum_j d_j tan(asin(V_j / V_n))   (Palmer, 1980)
    """
    rock = velocities[-1]
    reach = top.law.leg(top.scale / rock, depths[0])[0]
    for thickness, above in zip(np.diff(depths, axis=0), velocities):
        reach = reach + top.law.anisotropy * thickness / (rock * vertical_slowness(above, rock))
    return 2 * reach
