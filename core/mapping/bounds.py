"""Lower bounds as Gaussian observations, by expectation propagation."""

from __future__ import annotations

import numpy as np
from scipy.special import erfcx

from ..numerics import Floats
from ..progress import Progress

SWEEPS = 5


def equivalent_observations(
    mean: Floats, covariance: Floats, bound: Floats, softness: Floats, progress: Progress
) -> tuple[Floats, Floats]:
    """Return values (m) and precisions (1/m²) that act on a Gaussian surface as the condition surface >= bound does.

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
            other_precision = 1 / variance - precision[index]
            if variance <= 0 or other_precision <= 0:
                continue
            other_variance = 1 / other_precision
            other_shift = other_variance * (shift[index] / variance - weighted[index])

            scale = np.sqrt(other_variance + softness[index] ** 2)
            clearance = (mean[index] + other_shift - bound[index]) / scale
            hazard = np.sqrt(2 / np.pi) / erfcx(-clearance / np.sqrt(2))
            new_shift = other_shift + other_variance * hazard / scale
            narrowing = np.clip(hazard * (hazard + clearance), 0, 1)
            new_variance = other_variance * (1 - other_variance / scale**2 * narrowing)

            precision_step = 1 / new_variance - 1 / variance
            column = covariance[:, index].copy()
            weighted[index] += new_shift / new_variance - shift[index] / variance
            precision[index] += precision_step
            shift += column * (new_shift - shift[index]) / variance
            covariance -= np.outer(column, column * precision_step / (1 + precision_step * variance))
    precision = np.maximum(precision, 1e-9)
    return mean + weighted / precision, precision
