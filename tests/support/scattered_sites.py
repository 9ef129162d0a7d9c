"""Boreholes over a square kilometre: real ones, and invented ones on several kinds of rock surface.

Each kind takes a random generator, and gives positions (n by 2) and depths in m.
"""

from functools import cache

import numpy as np
from scipy.spatial.distance import cdist

from seismic_bedrock.core.mapping.covariance import matern

from . import SHARED

COUNT, LOG_SD = 150, 0.2


@cache
def _alberta():
    return np.loadtxt(SHARED / "field/alberta_boreholes/sites.csv", delimiter=",", skiprows=1)


def alberta(generator):
    rows = _alberta()[_alberta()[:, 0] == generator.integers(10)]
    return rows[:, 1:3] - rows[:, 1:3].mean(axis=0), rows[:, 3]


def _field(generator, smoothness, length, nugget=0.0):
    points = generator.uniform(0, 1000, (COUNT, 2))
    covariance = matern(cdist(points, points) / length, smoothness) + (nugget + 1e-8) * np.eye(COUNT)
    return points, np.linalg.cholesky(covariance) @ generator.normal(size=COUNT)


def _logged(generator, points, depth):
    return points, np.maximum(depth + generator.normal(0, LOG_SD, COUNT), 0)


def _gaussian(*shape):
    def site(generator):
        points, field = _field(generator, *shape)
        return _logged(generator, points, generator.uniform(8, 25) + 4 * field)

    return site


def skewed(generator):
    points, field = _field(generator, 1.5, 200)
    return _logged(generator, points, 10 * np.exp(0.6 * field))


def channel(generator):
    x, y = generator.uniform(0, 1000, (2, COUNT))
    across = y - 500 - 150 * np.sin(x / 200 + generator.uniform(0, 7))
    return _logged(generator, np.column_stack([x, y]), 6 + x / 300 + 14 * np.exp(-((across / 90) ** 2)))


INVENTED = {
    "rough": _gaussian(0.5, 200),
    "rolling": _gaussian(1.5, 200),
    "smooth": _gaussian(2.5, 400),
    "hummocky": _gaussian(1.5, 50),
    "pinnacled": _gaussian(1.5, 300, 0.3),
    "skewed": skewed,
    "channel": channel,
}


def draw(kind, count, seed):
    """Return the positions and depths of `count` holes, or of that share of them, and those of the others."""
    generator = np.random.default_rng(seed)
    points, depth = kind(generator)
    given, others = np.split(generator.permutation(len(depth)), [int(count if count >= 1 else count * len(depth))])
    return (points[given], depth[given]), (points[others], depth[others])
