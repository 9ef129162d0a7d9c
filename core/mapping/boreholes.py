"""Corrects a map so that it passes through the boreholes.

The map's error is taken as a Gaussian field with the map's own standard deviation, and is kriged from the misses at
the holes. A miss too large for that field gets a local kernel of its own, so the hole wins even against a line. A
doubtful hole has nothing but such a kernel, a narrow one, under which the map stays unsure.
"""

from __future__ import annotations

import numpy as np
from scipy.linalg import cho_factor, cho_solve, solve_triangular
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist
from scipy.special import ndtr

from ..findings import Finding, name_some
from ..geology import Boreholes
from ..numerics import Booleans, Floats
from ..progress import SILENT, Progress
from ..translation import tr
from .covariance import matern
from .kriging import BEYOND_BOUND, SMALLEST_SOFTNESS, Kriging, equivalent_observations

# Empirical values, unless a comment gives their origin.
CLEAR = 3.0  # combined standard deviations
STEEPEST = 2.0  # m of depth a metre; holes that need a steeper surface between them contradict each other
KERNEL_IN_MISSES = 1.5  # a local kernel's least length, so that a large correction is also a wide one
DOUBTFUL_KERNEL = 0.6  # the same, for a doubtful hole
DOUBT = 0.8  # the RMS error at a doubtful hole, as a share of its miss: it is wrong two times in three
CLOSE_ENOUGH = 0.75  # of a hole's standard deviation
NARROWEST = 0.25  # m
ROUNDS = 8
REACH_IN_LENGTHS = 8
PAIRS_PER_STEP = 200_000


def error_length(kriging: Kriging, points: Floats) -> Floats:
    """Return how far in m the map's local errors stay alike: a few spacings on a line, and more away from the lines."""
    observations, covariance = kriging.observations, kriging.covariance
    length = covariance.error_length + observations.tree.query(points)[0] / 2
    return np.maximum(np.minimum(length, covariance.length), observations.spacing)


class BoreholeCorrection:
    """What `holes` change in a map that gives `depth` and `sd` (m) at them."""

    def __init__(self, holes: Boreholes, depth: Floats, sd: Floats, kriging: Kriging) -> None:
        self._points, self._sd, self._rock = holes.points, sd, holes.reached
        self._covariance, self._tree = kriging.covariance, cKDTree(self._points)
        apart = cdist(self._points, self._points)
        connectivity = self._covariance.fault_connectivity(self._points, self._points)
        error, findings = _reconciled(holes, np.where(connectivity > 0.5, apart, np.inf))
        miss = holes.depth - depth
        wrong = np.where(self._rock, np.abs(miss), np.maximum(miss, 0))
        doubtful = np.broadcast_to(holes.doubtful, sd.shape)
        self.findings = (
            *findings,
            *_overruled(holes, depth, ~doubtful & (wrong > CLEAR * np.hypot(sd, holes.depth_sd))),
        )
        self._field_sd = np.where(doubtful, 0, sd)

        length = error_length(kriging, self._points)
        self._length = float(np.median(length))
        narrow = np.maximum(np.minimum(length, kriging.covariance.error_length / 4), DOUBTFUL_KERNEL * wrong)
        wide = np.where(doubtful, narrow, np.maximum(length, KERNEL_IN_MISSES * wrong))
        # Narrow kernels tell apart neighbours that differ more than the wide ones allow.
        gap = np.where(apart > NARROWEST, apart, np.inf).min(axis=1)
        self._widths = np.array([wide, np.minimum(gap / 2, wide)])
        self._heights = np.array([np.maximum(wrong**2 - self._field_sd**2 - error**2 / 2, 0), np.zeros(len(sd))])
        # A bound needs less, and a tall kernel would carry the surface far below it.
        self._heights[0, ~self._rock] /= 9
        self._shapes = self._local_kernels(sd, apart, connectivity)
        # No kernel parts holes at one place, so it is their mean that is met; nor should it part contradictory ones.
        twins = (apart <= NARROWEST) * np.outer(self._rock, self._rock) + np.diag(~self._rock)
        is_settled = error <= np.maximum(holes.depth_sd, SMALLEST_SOFTNESS)
        for _ in range(ROUNDS):
            prior = self._error_covariance(self._field_sd, apart, connectivity, self._shapes)
            left = miss - prior @ self._solve(prior, miss, error)
            left = twins @ (left / error**2) / (twins @ error**-2)
            missed = is_settled & (np.where(self._rock, np.abs(left), left) > CLOSE_ENOUGH * error)
            if not missed.any():
                break
            self._heights[1, missed] += self._heights[1, missed] + (2 * left[missed]) ** 2
        else:
            self._solve(self._error_covariance(self._field_sd, apart, connectivity, self._shapes), miss, error)
        self._beyond = np.where(self._rock, 0, ndtr(miss / sd) * BEYOND_BOUND * holes.depth)
        self._contested = np.maximum(np.where(error > holes.depth_sd, error, 0), DOUBT * wrong * doubtful)

    def apply(self, points: Floats, depth: Floats, sd: Floats, progress: Progress = SILENT) -> tuple[Floats, Floats]:
        """Return the corrected depth and standard deviation in m at points (n by 2)."""
        depth, sd = depth.copy(), sd.copy()
        near = np.flatnonzero(self._tree.query(points)[0] < REACH_IN_LENGTHS * self._widths.max())
        steps = np.array_split(near, len(near) * len(self._sd) // PAIRS_PER_STEP + 1) if len(near) else []
        for some in progress.each(steps):
            apart = cdist(points[some], self._points)
            connectivity = self._covariance.fault_connectivity(points[some], self._points)
            kernels = self._local_kernels(sd[some], apart, connectivity)
            links = self._error_covariance(sd[some], apart, connectivity, kernels)
            depth[some] += links @ self._weights
            variance = sd[some] ** 2 + np.einsum("kij,kj->i", kernels**2, self._heights)
            # Only holes that found rock make the map surer: a bound says where rock is not.
            variance -= np.sum((links[:, self._rock] @ self._whitener.T) ** 2, axis=1)
            # How far a kernel reaches is a guess, so its flanks are unsure, except at other holes.
            at_rock = kernels[1][:, self._rock].max(axis=1, initial=0)
            flanks = np.max(self._heights[0] * kernels[0] ** 2 * (1 - kernels[0] ** 2), axis=1)
            extra_variance = np.maximum(flanks, np.max((self._beyond * kernels[0]) ** 2, axis=1)) * (1 - at_rock**2)
            least = np.max(self._contested * kernels[0], axis=1)
            sd[some] = np.maximum(np.sqrt(np.maximum(variance, 0) + extra_variance), least)
        return depth, sd

    def left_of(self, points: Floats, sd: Floats, shared: Floats, shared_at_holes: Floats) -> Floats:
        """Return what is left in m of a `shared` error at points, given it at the holes and the map's `sd` before.

        The holes' misses hold that error too, so the correction takes it out around them.
        """
        left, weights = shared.copy(), self._whitener.T @ (self._whitener @ shared_at_holes[self._rock])
        for some in np.array_split(np.arange(len(points)), len(points) * len(self._sd) // PAIRS_PER_STEP + 1):
            apart = cdist(points[some], self._points)
            connectivity = self._covariance.fault_connectivity(points[some], self._points)
            links = self._error_covariance(
                sd[some], apart, connectivity, self._local_kernels(sd[some], apart, connectivity)
            )
            left[some] -= links[:, self._rock] @ weights
        return np.abs(left)

    def _local_kernels(self, sd: Floats, apart: Floats, connectivity: Floats) -> Floats:
        """Each hole's wide and narrow local kernel, 1 at the hole, as 2 by points by holes."""
        # It gives way where the map is surer than at the hole: on other lines, and at outcrops.
        freedom = np.minimum(sd[:, None] / self._sd, 1)
        return matern(apart / self._widths[:, None], 1.5) * (connectivity * freedom)

    def _error_covariance(self, sd: Floats, apart: Floats, connectivity: Floats, kernels: Floats) -> Floats:
        """The covariance in m² of the map's error between points and the holes."""
        links = np.outer(sd, self._field_sd) * matern(apart / self._length, 1.5) * connectivity
        for kernel, height, shape in zip(kernels, self._heights, self._shapes):
            used = height > 0
            links += (kernel[:, used] * height[used]) @ shape[:, used].T
        return links

    def _solve(self, prior: Floats, miss: Floats, error: Floats) -> Floats:
        rock, value, noise = self._rock, miss.copy(), error**2
        self._whitener = np.zeros((0, 0))
        if rock.any():
            factor = np.linalg.cholesky(prior[np.ix_(rock, rock)] + np.diag(noise[rock]))
            self._whitener = solve_triangular(factor, np.eye(len(factor)), lower=True)
        if not rock.all():
            links = prior[np.ix_(~rock, rock)] @ self._whitener.T
            left = prior[np.ix_(~rock, ~rock)] - links @ links.T + 1e-8 * np.eye(len(links))
            mean, softness = links @ self._whitener @ miss[rock], np.full(len(links), SMALLEST_SOFTNESS)
            value[~rock], precision = equivalent_observations(mean, left, miss[~rock], softness, SILENT)
            noise[~rock] = 1 / precision
        self._weights: Floats = cho_solve(cho_factor(prior + np.diag(noise)), value)
        return self._weights


def _reconciled(holes: Boreholes, apart: Floats) -> tuple[Floats, list[Finding]]:
    """Each hole's standard deviation in m, raised where another hole contradicts it."""
    deeper = holes.depth[:, None] - holes.depth
    allowed = CLEAR * np.hypot(holes.depth_sd[:, None], holes.depth_sd) + STEEPEST * apart
    clash = (deeper > allowed) & holes.reached
    half = np.where(clash, deeper / 2, 0)
    error = np.maximum(np.maximum(half, half.T).max(axis=1), np.maximum(holes.depth_sd, SMALLEST_SOFTNESS))
    if not clash.any():
        return error, []
    pair = tr("{first} and {second} ({difference:.1f} m in {distance:.1f} m)")
    names = name_some(
        pair.format(
            first=holes.name[one], second=holes.name[other], difference=deeper[one, other], distance=apart[one, other]
        )
        for one, other in np.argwhere(clash)
    )
    message = tr(
        "These boreholes contradict each other: {names}. The map cannot honour both, and is unsure there. Check the "
        "logs and positions; one may have met a boulder, or a fault may lie between them."
    )
    return error, [Finding("boreholes_contradict", message.format(names=names))]


def _overruled(holes: Boreholes, depth: Floats, is_clear: Booleans) -> list[Finding]:
    if not is_clear.any():
        return []
    found = tr("{name} (rock at {drilled:.1f} m, not {mapped:.1f} m)")
    stopped = tr("{name} (no rock down to {drilled:.1f} m, though mapped at {mapped:.1f} m)")
    names = []
    for index in np.flatnonzero(is_clear):
        text = found if holes.reached[index] else stopped
        names.append(text.format(name=holes.name[index], drilled=holes.depth[index], mapped=depth[index]))
    message = tr(
        "These boreholes contradict the lines around them: {names}. The map follows the boreholes there, and the "
        "lines farther away. Check the logs, the positions and the picks."
    )
    return [Finding("borehole_overrules", message.format(names=name_some(names)))]
