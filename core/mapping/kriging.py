"""A fitted surface that gives a value and its standard deviation anywhere."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.linalg import block_diag, cholesky
from scipy.linalg.blas import dtrmm
from scipy.linalg.lapack import dtrtri
from scipy.spatial.distance import cdist
from scipy.special import erfcx, ndtr

from ..numerics import Floats
from ..progress import SILENT, Progress
from .boundaries import FaultCuts, Outcrops, side_correlation
from .covariance import Covariance, fit_covariance
from .observations import Observations, Patch, make_patches
from .scattered import are_scattered, mean_covariance

# Empirical values, unless a comment gives their origin.
POINTS_PER_STEP = 100  # keeps the working arrays in the processor's cache
# Standard deviation of a bound itself, and of the surface where a bound has had to push it, as fractions of the bound.
BOUND_SOFTNESS, BEYOND_BOUND = 0.005, 0.3
SMALLEST_SOFTNESS = 0.01  # m
SWEEPS = 5


@dataclass(frozen=True, eq=False)
class Kriging:
    """Observations, their covariance, and the patches whose local solutions are blended into one surface.

    `anchors` are further values that are not stations. The patches count them after the observations.
    """

    observations: Observations
    covariance: Covariance
    patches: tuple[Patch, ...]
    anchors: Observations | None = None

    @classmethod
    def fit(
        cls,
        observations: Observations,
        smallest_sd: float,
        progress: Progress = SILENT,
        cuts: FaultCuts | None = None,
        anchors: Observations | None = None,
        outcrops: Outcrops | None = None,
    ) -> Kriging:
        """Fit to observations, not all of them bounds. The surface is taken to vary by `smallest_sd` m at least."""
        share = 0.3 if are_scattered(observations) else 0.8
        covariance = fit_covariance(observations, smallest_sd, progress.part(0, share), cuts, anchors, outcrops)
        if are_scattered(observations):
            covariance = mean_covariance(covariance, observations, anchors, smallest_sd, progress.part(share, 0.8))
        return cls(observations, covariance, make_patches(observations.joined(anchors), progress.part(0.8, 1)), anchors)

    @cached_property
    def everything(self) -> Observations:
        """The observations and the anchors."""
        return self.observations.joined(self.anchors)

    def predict(self, x: Floats, y: Floats, progress: Progress = SILENT) -> tuple[Floats, Floats]:
        """Return the value and its standard deviation, in m, at points in local m."""
        value, variance = self._blend(x, y, progress, with_variance=True)
        return value, np.sqrt(variance)

    def values(self, x: Floats, y: Floats, progress: Progress = SILENT) -> Floats:
        """Return the value alone, which is several times quicker."""
        return self._blend(x, y, progress, with_variance=False)[0]

    def _blend(self, x: Floats, y: Floats, progress: Progress, with_variance: bool) -> tuple[Floats, Floats]:
        points = np.column_stack([np.ravel(x), np.ravel(y)]).astype(float)
        by_x = np.argsort(points[:, 0], kind="stable")
        progress.check()
        east, north = points[by_x].T.copy()
        weights, values, variances = np.zeros((3, len(points)))
        for number, patch in enumerate(self.patches):
            first, last = np.searchsorted(east, [patch.low[0], patch.high[0]])
            covered = by_x[first:last][(north[first:last] > patch.low[1]) & (north[first:last] < patch.high[1])]
            if not len(covered):
                continue
            solution = _PatchSystem(self.everything.take(patch.members), self.covariance, progress)
            for start in range(0, len(covered), POINTS_PER_STEP):
                progress.update((number + start / len(covered)) / len(self.patches))
                some = covered[start : start + POINTS_PER_STEP]
                weight = patch.weight(points[some])
                value, variance = solution.predict(points[some]) if with_variance else (solution.value(points[some]), 0)
                weights[some] += weight
                values[some] += weight * value
                variances[some] += weight * variance
        return (values / weights).reshape(np.shape(x)), (variances / weights).reshape(np.shape(x))


class _PatchSystem:
    """The kriging system of one patch.

    With K the covariance of the observations y, k their covariance with a point, and m the mean,

        value = m + k' K^-1 (y - m),   variance = prior variance - k' K^-1 k
    """

    def __init__(self, observations: Observations, covariance: Covariance, progress: Progress) -> None:
        self._covariance = covariance
        data, bounds = observations.take(~observations.is_bound), observations.take(observations.is_bound)
        system = covariance.system(data) if len(data) else np.zeros((0, 0))
        self._solve(data.points, data.value, system)
        least_sd = covariance.error_sd(data)
        self._keep_errors(data, least_sd, bounds.take(np.arange(0)))
        if len(bounds):
            least_sd = np.concatenate([least_sd, self._add_bounds(data, system, bounds, progress)])
            self._keep_errors(data, least_sd, bounds)

    def predict(self, points: Floats) -> tuple[Floats, Floats]:
        """Return value (m) and variance (m²)."""
        nearness = cdist(points, self._points, "sqeuclidean")
        value, variance = self._krige(points, np.sqrt(nearness))
        if not len(self._points):
            return value, variance
        return value, variance + self._carried(nearness, self._shortfall)

    def _carried(self, squared_distances: Floats, values: Floats) -> Floats:
        """Values at the observations, weighted by nearness. The distances are overwritten."""
        nearness = squared_distances
        # Neighbours on a line blend, but each scattered point keeps its own.
        nearness += (self._covariance.error_length / (4000 if self._covariance.terms else 8)) ** 2
        nearness *= nearness
        np.reciprocal(nearness, out=nearness)
        return nearness @ values / nearness.sum(axis=1)

    def value(self, points: Floats) -> Floats:
        """Return the value (m) alone."""
        return self._covariance.mean + self._covariance.between(points, self._points) @ self._weights

    def _keep_errors(self, data: Observations, least_sd: Floats, bounds: Observations) -> None:
        """Have the surface's standard deviation at the observations be `least_sd` or more.

        Kriging would average the stations' errors down, but errors with one cause (a wrong velocity, a hidden layer)
        do not cancel. What it takes off at the observations is added back, and carried to the points between.
        """
        value, variance = self._krige(self._points, cdist(self._points, self._points))
        # Where observations contradict each other the surface cannot honour them all, and must not seem sure.
        misfit = np.concatenate([np.abs(value[: len(data)] - data.value), np.zeros(len(value) - len(data))])
        self._shortfall = np.maximum(np.maximum(least_sd, misfit / 2) ** 2 - variance, 0)
        # A rough depth point must not make the map less sure than the stations beside it.
        is_station = np.concatenate([data.group, bounds.group]) >= 0
        is_anchor = np.concatenate([data.group < 0, np.zeros(len(bounds), bool)])
        if is_anchor.any() and is_station.any():
            squares = cdist(self._points[is_anchor], self._points[is_station], "sqeuclidean")
            around = self._carried(squares, self._shortfall[is_station])
            self._shortfall[is_anchor] = np.minimum(self._shortfall[is_anchor], around)

    def _solve(self, points: Floats, values: Floats, system: Floats) -> None:
        self._points, cuts = points, self._covariance.cuts
        self._thinning = self._covariance.thinning(points)
        self._sides = None if cuts is None else cuts.sides(points)
        self._whitener = system
        if len(points):
            factor = cholesky(system, lower=True, check_finite=False)
            self._whitener = dtrtri(factor, lower=True)[0]
        self._weights = self._whitener.T @ (self._whitener @ (values - self._covariance.mean))

    def _links(self, covariances: Floats) -> Floats:
        # The whitener is triangular, which halves the work of the product.
        return dtrmm(1.0, self._whitener, covariances.T, lower=True).T if len(self._points) else covariances

    def _krige(self, points: Floats, distances: Floats) -> tuple[Floats, Floats]:
        covariances, cuts = self._covariance.at(distances), self._covariance.cuts
        thinning = self._covariance.thinning(points)
        covariances += self._covariance.at_outcrops(thinning, self._thinning, distances)
        if cuts is not None and self._sides is not None:
            covariances *= side_correlation(cuts.sides(points), self._sides)
        links = self._links(covariances)
        variance = np.maximum(self._covariance.variance + thinning**2 - np.einsum("ij,ij->i", links, links), 0)
        return self._covariance.mean + covariances @ self._weights, variance

    def _add_bounds(self, data: Observations, system: Floats, bounds: Observations, progress: Progress) -> Floats:
        """Solve again with the bounds, and return the least standard deviation that the surface may have at each."""
        mean, variance = self.predict(bounds.points)
        links = self._links(self._covariance.between(bounds.points, self._points))
        prior = self._covariance.between(bounds.points, bounds.points)
        prior[np.diag_indices(len(bounds))] += 1e-8 * self._covariance.variance
        softness = np.maximum(BOUND_SOFTNESS * np.abs(bounds.value), SMALLEST_SOFTNESS)
        value, precision = equivalent_observations(mean, prior - links @ links.T, bounds.value, softness, progress)

        joint = block_diag(system, prior + np.diag(1 / precision))
        joint[len(data) :, : len(data)] = self._covariance.between(bounds.points, data.points)
        joint[: len(data), len(data) :] = joint[len(data) :, : len(data)].T
        self._solve(np.vstack([data.points, bounds.points]), np.concatenate([data.value, value]), joint)
        # A bound says where rock is not. It must not make the map any surer of where rock is.
        pushed = ndtr((bounds.value - mean) / np.sqrt(variance + softness**2))
        return np.maximum(np.sqrt(variance), pushed * BEYOND_BOUND * np.abs(bounds.value))


def equivalent_observations(
    mean: Floats, covariance: Floats, bound: Floats, softness: Floats, progress: Progress
) -> tuple[Floats, Floats]:
    """Return values (m) and precisions (1/m²) that act on a Gaussian surface as the condition surface >= bound does.

    This is expectation propagation (Rasmussen and Williams, 2006). Each bound in turn is taken out of the posterior,
    which leaves its cavity distribution, and is put back as the Gaussian that gives the mean and variance of the
    truncated one.

    `mean` and `covariance` describe the surface at the bounds without that condition, and `softness` is each bound's
    own standard deviation. A bound that the surface clears anyway gets a precision near zero.
    """
    shift, covariance = np.zeros(len(bound)), covariance.copy()
    precision, weighted = np.zeros(len(bound)), np.zeros(len(bound))
    for _ in range(SWEEPS):
        progress.check()
        for index in np.argsort(mean - bound):
            variance = covariance[index, index]
            # What all the other information says about this point.
            cavity_precision = 1 / variance - precision[index]
            if variance <= 0 or cavity_precision <= 0:
                continue
            cavity_variance = 1 / cavity_precision
            cavity_shift = cavity_variance * (shift[index] / variance - weighted[index])

            scale = np.sqrt(cavity_variance + softness[index] ** 2)
            clearance = (mean[index] + cavity_shift - bound[index]) / scale
            mills_ratio = np.sqrt(2 / np.pi) / erfcx(-clearance / np.sqrt(2))
            new_shift = cavity_shift + cavity_variance * mills_ratio / scale
            narrowing = np.clip(mills_ratio * (mills_ratio + clearance), 0, 1)
            new_variance = cavity_variance * (1 - cavity_variance / scale**2 * narrowing)

            precision_step = 1 / new_variance - 1 / variance
            column = covariance[:, index].copy()
            weighted[index] += new_shift / new_variance - shift[index] / variance
            precision[index] += precision_step
            shift += column * (new_shift - shift[index]) / variance
            covariance -= np.outer(column, column * precision_step / (1 + precision_step * variance))
    precision = np.maximum(precision, 1e-9)
    return mean + weighted / precision, precision
