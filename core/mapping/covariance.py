"""How a surface and the errors of its observations vary from place to place, fitted by likelihood."""

from __future__ import annotations

import itertools
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy.linalg import cholesky, solve_triangular
from scipy.optimize import minimize
from scipy.spatial.distance import cdist

from ..numerics import Floats
from ..progress import SILENT, Progress
from .boundaries import FaultCuts, Outcrops, side_correlation
from .observations import Observations

# Empirical values, unless a comment gives their origin.
SMOOTHNESSES = (0.5, 1.5, 2.5)
# Shares of a station's error variance: common to its line, shared with its neighbours on the line, and its own.
LINE_SHARE, NEIGHBOUR_SHARE, OWN_SHARE = 0.3, 0.6, 0.1
ERROR_LENGTH_IN_SPACINGS = 4
SMALLEST_EXTRA_SD = 0.005  # m; also keeps coincident observations from making the system singular
# The likelihood is summed over a few blocks, so that fitting takes no longer for a large site.
BLOCK_SIZE, BLOCK_CATCHMENT, MOST_BLOCKS = 200, 600, 6
# Width of the log-normal prior on each parameter. It decides only where the data do not, as with a handful of points.
PRIOR_WIDTH = 1.5
THINNING_IN_DEPTHS = 2.0  # the usual length over which the cover thins towards an outcrop
THINNING_REACH = 6  # in such lengths
USUAL_EVALUATIONS = 50  # of the likelihood, by when the progress bar shows half the fit done


def matern(distance: Floats, smoothness: float) -> Floats:
    """Return the Matern correlation of smoothness 0.5, 1.5 or 2.5 at distances given in correlation lengths.

    With s = sqrt(2 smoothness) times the distance, these are exp(-s), (1 + s) exp(-s) and (1 + s + s^2/3) exp(-s).
    """
    # In place, because a large map spends much of its time here.
    scaled = -np.sqrt(2 * smoothness) * distance
    decay = np.exp(scaled)
    if smoothness == 0.5:
        return decay
    if smoothness == 2.5:
        scaled *= 1 - scaled * (1 / 3)
    scaled *= decay
    decay -= scaled
    return decay


class Scale(NamedTuple):
    """One Matern term of a covariance: its `variance` in m² and its `length` in m."""

    variance: float
    length: float
    smoothness: float


@dataclass(frozen=True)
class Covariance:
    """A Matern surface of standard deviation `sd` and correlation `length` about `mean`, all in m.

    `extra_sd` is the scatter that the observations show beyond their noise, as when crossing lines disagree.
    Neighbours on a line share their errors over `error_length`. The surface may step at the `cuts`.

    Around `outcrops` it varies by a further `thinning_sd`, which dies away over `thinning_length`. Without that, one
    knob of rock would make the whole site seem rough, and the surface would overshoot behind the nearest lines.

    If there are `terms`, the surface is their sum, and `length` and `smoothness` are only typical of them.
    """

    mean: float
    sd: float
    length: float
    smoothness: float
    extra_sd: float
    error_length: float
    cuts: FaultCuts | None = None
    outcrops: Outcrops | None = None
    thinning_sd: float = 0.0
    thinning_length: float = 1.0
    terms: tuple[Scale, ...] = ()

    @property
    def variance(self) -> float:
        """The surface's variance in m² where nothing is known."""
        return 2 * self.sd**2

    def between(self, first: Floats, second: Floats) -> Floats:
        """Return the surface's covariance in m² between two sets of points."""
        distance, thinning = cdist(first, second), self.thinning(first)
        values = self.at(distance)
        values += self.at_outcrops(thinning, thinning if second is first else self.thinning(second), distance)
        return values if self.cuts is None else values * self.fault_connectivity(first, second)

    def thinning(self, points: Floats) -> Floats:
        """Return the further standard deviation in m that outcrops bring at points."""
        if self.outcrops is None:
            return np.zeros(len(points))
        away = self.outcrops.outline.query(points, distance_upper_bound=THINNING_REACH * self.thinning_length)[0]
        shape = matern(np.minimum(np.append(away / self.thinning_length, np.inf), THINNING_REACH), 1.5)
        return self.thinning_sd * (shape[:-1] - shape[-1])

    def at_outcrops(self, first: Floats, second: Floats, distance: Floats) -> Floats | float:
        """Return the further covariance in m² between two sets of points, given the `thinning` at each."""
        if not (first.any() and second.any()):
            return 0.0
        return np.outer(first, second) * matern(distance / (2 * self.thinning_length), 1.5)

    def fault_connectivity(self, first: Floats, second: Floats) -> Floats:
        """Return the share of the covariance between two sets of points that the faults leave."""
        if self.cuts is None:
            return np.ones((len(first), len(second)))
        sides = self.cuts.sides(first)
        return side_correlation(sides, sides if second is first else self.cuts.sides(second))

    def at(self, distance: Floats) -> Floats:
        """Return the surface's covariance in m² at distances in m, where no fault lies between."""
        first, *others = self.terms or [Scale(self.sd**2, self.length, self.smoothness)]
        values = matern(distance * (1 / first.length), first.smoothness)
        values *= first.variance
        for term in others:
            values += term.variance * matern(distance * (1 / term.length), term.smoothness)
        # The constant lets the mean drift from one neighbourhood to the next, much as in ordinary kriging.
        values += self.sd**2
        return values

    def error_sd(self, observations: Observations) -> Floats:
        """Return each observation's whole error in m: what it declares, unless it scatters by more."""
        return np.maximum(observations.sd, np.hypot(observations.noise, self.extra_sd))

    def error_correlation(self, observations: Observations) -> Floats:
        """Return the correlation between the observations' errors."""
        near = matern(cdist(observations.points, observations.points) / self.error_length, 1.5)
        same_line = observations.group[:, None] == observations.group
        return same_line * (LINE_SHARE + NEIGHBOUR_SHARE * near) + OWN_SHARE * np.eye(len(observations))

    def of_observations(self, observations: Observations) -> Floats:
        """Return the covariance of the observed values in m²: the surface's and their whole errors' together."""
        return self.system(
            replace(observations, noise=np.sqrt(np.abs(self.error_sd(observations) ** 2 - self.extra_sd**2)))
        )

    def system(
        self, observations: Observations, error_correlation: Floats | None = None, share: Floats | None = None
    ) -> Floats:
        """Return the matrix in m² that kriging solves: the covariance of the surface and of the observations' noise.

        A caller that has the `error_correlation` at hand may give it, and a `share` of the surface's part to keep.
        """
        if error_correlation is None:
            error_correlation = self.error_correlation(observations)
        sd = np.hypot(observations.noise, self.extra_sd)
        surface = self.between(observations.points, observations.points)
        total = (surface if share is None else surface * share) + np.outer(sd, sd) * error_correlation
        total[np.diag_indices(len(sd))] += 1e-10 * self.variance
        return total


def fit_covariance(
    observations: Observations,
    smallest_sd: float,
    progress: Progress = SILENT,
    cuts: FaultCuts | None = None,
    anchors: Observations | None = None,
    outcrops: Outcrops | None = None,
) -> Covariance:
    """Return the most likely covariance whose `sd` is at least `smallest_sd` m.

    It minimises r' K^-1 r / 2 + ln|K| / 2, the negative log marginal likelihood of a Gaussian process (Rasmussen and
    Williams, 2006), summed over independent blocks and under a weak log-normal prior. The surface is taken as
    stationary and isotropic, apart from faults and outcrops.
    """
    data = informative(observations)
    blocks = blocks_of(informative(observations.joined(anchors)))
    scatter = max(float(np.std(data.value)), smallest_sd)
    spacing = observations.spacing
    # A survey cannot show that the surface stays alike over more than a part of its own size.
    longest = max(data.extent / 2, 2 * spacing)
    base = Covariance(float(np.mean(data.value)), scatter, longest, 1.5, 0.0, ERROR_LENGTH_IN_SPACINGS * spacing)
    correlations = [base.error_correlation(block) for block in blocks]
    connectivities = [
        None if cuts is None else replace(base, cuts=cuts).fault_connectivity(one.points, one.points) for one in blocks
    ]
    limits = np.log([(smallest_sd, 10 * scatter), (spacing / 2, longest), (SMALLEST_EXTRA_SD, max(2 * scatter, 0.1))])
    typical = np.log([scatter, np.sqrt(spacing * longest), 0.02 * scatter])
    start = np.clip(typical + np.log([1, 1, 5]), *limits.T)
    if outcrops is not None:
        depth, rim = max(base.mean, smallest_sd), outcrops.rim
        further = np.log([(depth / 4, 2 * depth), (rim, max(longest / 2, 2 * rim))])
        usual = np.clip(np.log([depth, THINNING_IN_DEPTHS * depth]), *further.T)
        limits, typical, start = np.vstack([limits, further]), np.append(typical, usual), np.append(start, usual)

    def candidate(logs: Floats, smoothness: float) -> Covariance:
        sd, length, extra_sd, *thinning = np.exp(logs).tolist()
        fitted = replace(base, sd=sd, length=length, extra_sd=extra_sd, smoothness=smoothness)
        if not thinning:
            return fitted
        return replace(fitted, outcrops=outcrops, thinning_sd=thinning[0], thinning_length=thinning[1])

    calls = itertools.count()

    def cost(logs: Floats, smoothness: float) -> float:
        progress.update(1 - 0.5 ** (next(calls) / USUAL_EVALUATIONS))
        covariance = candidate(logs, smoothness)
        total = 0.5 * float(np.sum(((logs - typical) / PRIOR_WIDTH) ** 2))
        for block, correlation, share in zip(blocks, correlations, connectivities):
            factor = cholesky(covariance.system(block, correlation, share), lower=True, check_finite=False)
            whitened = solve_triangular(factor, block.value - base.mean, lower=True, check_finite=False)
            total += 0.5 * whitened @ whitened + np.log(np.diag(factor)).sum()
        return total

    options = {"eps": 1e-4, "ftol": 1e-5, "maxiter": 30}
    fits = {
        smoothness: minimize(cost, start, (smoothness,), "L-BFGS-B", bounds=limits, options=options)
        for smoothness in SMOOTHNESSES
    }
    best = min(fits, key=lambda smoothness: fits[smoothness].fun)
    return replace(candidate(fits[best].x, best), cuts=cuts)


def informative(observations: Observations) -> Observations:
    """Return the values, and those bounds that prove relief by exceeding the nearest value."""
    values = observations.take(~observations.is_bound)
    nearest = values.value[values.tree.query(observations.points)[1]]
    return observations.take(~observations.is_bound | (observations.value > nearest))


def blocks_of(data: Observations) -> list[Observations]:
    """Return compact parts of the site, spread over it, each thinned evenly along its lines."""
    catchment = min(BLOCK_CATCHMENT, len(data))
    count = min(-(-len(data) // catchment), MOST_BLOCKS)
    order = data.tree.indices
    blocks = []
    for seed in order[((np.arange(count) + 0.5) / count * len(data)).astype(int)]:
        near = np.sort(np.atleast_1d(data.tree.query(data.points[seed], catchment)[1]))
        # The golden ratio breaks ties evenly over the block, rather than line by line.
        rank = data.stride[near] + (np.arange(catchment) * 0.6180339887) % 1
        blocks.append(data.take(near[np.argsort(-rank)[:BLOCK_SIZE]]))
    return blocks
