"""How far a line's picks can be trusted, judged from their residuals."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..numerics import Booleans, Floats, robust_sd
from .profile import Profile

# Empirical values, unless a comment gives their origin.
LEAST_ERROR = 1e-4  # s; about the ray tracers' own
USUAL_ERROR, USUAL_ERROR_PICKS = 5e-4, 4  # s, and how many picks that belief is worth
SOFT_LIMIT = 3.0  # scale of the Cauchy loss: the standard deviations at which a pick's weight is halved
HARD_LIMIT = 3.6  # standard deviations beyond which a pick is a mispick
LEAST_MISPICK = 1e-3  # s
# The scatter is measured inside this many standard deviations, where a normal error shows this share of its variance.
CORE_LIMIT, CORE_VARIANCE = 2.5, 0.911


def robust_loss(residuals: Floats, sd: Floats | float) -> Floats:
    """Return the Cauchy loss c^2 ln(1 + (r / (c sd))^2), with c = `SOFT_LIMIT`. For small r it is (r / sd)^2."""
    return SOFT_LIMIT**2 * np.log1p((residuals / (SOFT_LIMIT * sd)) ** 2)


def robust_weights(residuals: Floats, sd: Floats | float) -> Floats:
    """Return the weights with which least squares minimises `robust_loss`: cauchy_weight(r / (c sd)) / sd^2."""
    return 1 / (sd**2 + (residuals / SOFT_LIMIT) ** 2)


@dataclass(frozen=True, eq=False)
class Noise:
    """`sd` is each usable pick's standard deviation in s.

    `effective_fraction` is the effective sample size over the number of picks: (1 - r)/(1 + r) for a first-order
    autoregression, r being the lag-one autocorrelation of the residuals along a shot. Where the model is too simple,
    many picks repeat one error.
    """

    sd: Floats
    effective_fraction: float

    def is_mispick(self, residuals: Floats) -> Booleans:
        """Tell which residuals are too large to be noise."""
        return np.abs(residuals) > np.maximum(HARD_LIMIT * self.sd, LEAST_MISPICK)


class NoiseEstimator:
    """Estimates the `Noise` of one profile's usable picks."""

    def __init__(self, profile: Profile) -> None:
        picks = profile.line.picks
        self._given = np.where(picks.error > 0, picks.error, np.nan)[profile.usable]
        offset = profile.offset
        self._distance = offset / offset.mean() - 1
        shot, geophone = picks.shot[profile.usable], picks.geophone[profile.usable]
        order = np.lexsort((geophone, shot))
        neighbours = np.diff(shot[order]) == 0
        self._before, self._after = order[:-1][neighbours], order[1:][neighbours]

    def measure(self, residuals: Floats, fitted: float) -> Noise:
        """Return the noise shown by residuals in s, of a model that spent `fitted` degrees of freedom on them.

        The variance is that of the residuals inside `CORE_LIMIT`, corrected for the trimming, and pooled with a few
        picks' worth of `USUAL_ERROR`.
        """
        sd = np.full(len(residuals), max(robust_sd(residuals), LEAST_ERROR))
        for _ in range(3):
            good = np.abs(residuals) <= CORE_LIMIT * sd
            shape = self._shape(residuals, good)
            freedom = max(good.sum() - fitted, 0.2 * good.sum())
            squares = np.sum((residuals / shape)[good] ** 2) / CORE_VARIANCE + USUAL_ERROR_PICKS * USUAL_ERROR**2
            sd = np.maximum(shape * np.sqrt(squares / (freedom + USUAL_ERROR_PICKS)), LEAST_ERROR)
        # An error that the user states is believed, unless the residuals show that it is too small.
        sd = np.fmax(sd, self._given)
        scaled = np.where(np.abs(residuals) <= HARD_LIMIT * sd, residuals / sd, 0.0)
        # Correlated residuals far smaller than the errors, as in noise-free times, are of no account.
        squares = max(scaled @ scaled, 0.7 * len(scaled))
        correlation = np.clip(scaled[self._before] @ scaled[self._after] / squares, 0.0, 0.8)
        return Noise(sd, float((1 - correlation) / (1 + correlation)))

    def _shape(self, residuals: Floats, good: Booleans) -> Floats:
        """Relative errors: the user's where given, otherwise growing with offset as the residuals do."""
        size, distance = np.abs(residuals[good]), self._distance[good]
        growth = np.mean(size * (distance - distance.mean())) / max(distance.var() * size.mean(), 1e-30)
        shape = 1 + np.clip(growth, 0.0, 0.5) * self._distance
        stated = np.isfinite(self._given)
        return np.where(stated, self._given / np.median(self._given[stated]), shape) if stated.any() else shape
