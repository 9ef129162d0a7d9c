"""Maps from points that lie on no line, such as boreholes. They are too few to fix the covariance, and it shows.

Rather than one most likely covariance, the mean of all under their posterior is used. Kriging with that mean is the
best linear estimate when the covariance is unknown, and its variance is the error to be expected of it.
"""

from __future__ import annotations

import itertools
from dataclasses import replace

import numpy as np
from scipy.linalg import eigh
from scipy.spatial.distance import cdist
from scipy.special import softmax

from ..numerics import Floats
from ..progress import Progress
from .covariance import SMALLEST_EXTRA_SD, SMOOTHNESSES, Covariance, Scale, blocks_of, informative, matern
from .observations import Observations

# Empirical values, unless a comment gives their origin.
LENGTHS, SIZES = 7, 24  # values tried of each
# Rock may be rough over distances shorter than the points can show. These shares of its variance are equally likely.
FINE_SHARES = (0.0, 0.02, 0.1, 0.25, 0.5, 0.75)
FINE_LENGTH_IN_SPACINGS = 0.1
# The log-normal prior on the surface's standard deviation: its median as a share of the mean depth, and its width.
USUAL_RELIEF, SIZE_PRIOR_WIDTH = 0.4, 1.0
NEGLIGIBLE = 0.02  # of the largest term's variance


def are_scattered(observations: Observations) -> bool:
    """Tell whether most of the depths lie on no line."""
    return bool(np.mean(observations.stands_alone[~observations.is_bound]) > 0.5)


def mean_covariance(
    likeliest: Covariance, observations: Observations, anchors: Observations | None, least_sd: float, progress: Progress
) -> Covariance:
    """Return the posterior mean of s^2 ((1 - f) Matern(length, smoothness) + f exp(-distance / fine length)).

    The posterior is summed on a grid. For each shape C and the noise N, the generalised eigenvalues e of (C, N) give
    the likelihood of every size s at once: with r the residuals in their basis, -2 ln L = sum of r^2 / v + ln v, where
    v = 1 + s^2 e. Scatter beyond the declared errors is taken as relief, unless no errors are declared.
    """
    if anchors is not None:
        # The zeros along an outcrop's edge would make any rock seem smooth.
        observations = observations.joined(anchors.take(anchors.value > 0))
    data, spacing = informative(observations), observations.spacing
    base = replace(likeliest, extra_sd=SMALLEST_EXTRA_SD) if data.sd.any() else likeliest
    scatter = max(float(np.std(data.value)), least_sd)
    usual = max(USUAL_RELIEF * base.mean, scatter)
    sizes = np.geomspace(scatter / 4, 8 * usual, SIZES)
    lengths = np.geomspace(spacing / 2, max(data.extent / 2, 2 * spacing), LENGTHS)
    fine_length = FINE_LENGTH_IN_SPACINGS * spacing
    shapes = list(itertools.product(lengths.tolist(), SMOOTHNESSES))

    cost = np.zeros((len(shapes), len(FINE_SHARES), SIZES)) + (np.log(sizes / usual) / SIZE_PRIOR_WIDTH) ** 2
    for block, number in progress.each(list(itertools.product(blocks_of(data), range(len(shapes))))):
        length, smoothness = shapes[number]
        cost[number] += _costs(base, block, length, smoothness, fine_length, sizes)
    variances = softmax(-cost / 2) @ sizes**2
    broad, fine = variances @ (1 - np.array(FINE_SHARES)), float(np.sum(variances @ FINE_SHARES))

    kept = broad > NEGLIGIBLE * broad.max()
    broad *= broad.sum() / broad[kept].sum()
    terms = [Scale(float(broad[index]), *shapes[index]) for index in np.flatnonzero(kept)]
    return replace(
        base,
        sd=float(np.sqrt(variances.sum())),
        length=float(np.exp(np.average(np.log([one.length for one in terms]), weights=broad[kept]))),
        smoothness=max(terms).smoothness,
        terms=(*terms, Scale(fine, fine_length, 0.5)),
    )


def _costs(
    base: Covariance, block: Observations, length: float, smoothness: float, fine_length: float, sizes: Floats
) -> Floats:
    """Minus twice the log likelihood, but for a constant, as fine shares by sizes."""
    distance, connectivity = cdist(block.points, block.points), base.fault_connectivity(block.points, block.points)
    broad, fine = matern(distance / length, smoothness), matern(distance / fine_length, 0.5)
    sd = np.hypot(block.noise, base.extra_sd)
    noise = np.outer(sd, sd) * base.error_correlation(block)
    costs = []
    for share in FINE_SHARES:
        values, vectors = eigh((1 + (1 - share) * broad + share * fine) * connectivity, noise, check_finite=False)
        variance = 1 + np.outer(sizes**2, np.maximum(values, 0))
        costs.append(np.sum(((block.value - base.mean) @ vectors) ** 2 / variance + np.log(variance), axis=1))
    return np.array(costs)
