"""How far a line's picks can be trusted, judged from their residuals."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..numerics import Booleans, Floats
from .profile import Profile

LEAST_ERROR = 1e-4  # s; about the ray tracers' own
USUAL_ERROR, USUAL_ERROR_PICKS = 5e-4, 4  # s, and how many picks that belief is worth
SOFT_LIMIT = 3.0  # standard deviations at which a pick's weight is halved
HARD_LIMIT = 3.6  # standard deviations beyond which a pick is a mispick
LEAST_MISPICK = 1e-3  # s
MAD_TO_SD = 1.4826
# The spread is measured inside this many standard deviations, where a normal error shows this share of its variance.
CORE_LIMIT, CORE_VARIANCE = 2.5, 0.911


@dataclass(frozen=True, eq=False)
class Noise:
    """`sd` is each usable pick's standard deviation in s.

    `independence` (0 to 1) is what a pick is worth beside one with an independent error. Residuals that run in
    streaks along a shot mean that the model is too simple, and many picks then repeat one error.
    """

    sd: Floats
    independence: float

    def weights(self, residuals: Floats) -> Floats:
        """Return least-squares weights in 1/s^2 that make a step follow `cost`."""
        return 1 / (self.sd**2 + (residuals / SOFT_LIMIT) ** 2)

    def cost(self, residuals: Floats) -> Floats:
        """Return each pick's misfit: its squared scaled residual if small, but only a logarithm if large."""
        return SOFT_LIMIT**2 * np.log1p((residuals / (SOFT_LIMIT * self.sd)) ** 2)

    def is_mispick(self, residuals: Floats) -> Booleans:
        """Tell which residuals are too large to be noise."""
        return np.abs(residuals) > np.maximum(HARD_LIMIT * self.sd, LEAST_MISPICK)


class NoiseGauge:
    """Estimates the `Noise` of one profile's usable picks."""

    def __init__(self, profile: Profile) -> None:
        picks = profile.line.picks
        self._given = np.where(picks.error > 0, picks.error, np.nan)[profile.usable]
        offset = profile.line.offset[profile.usable]
        self._distance = offset / offset.mean() - 1
        shot, geophone = picks.shot[profile.usable], picks.geophone[profile.usable]
        order = np.lexsort((geophone, shot))
        neighbours = np.diff(shot[order]) == 0
        self._before, self._after = order[:-1][neighbours], order[1:][neighbours]

    def measure(self, residuals: Floats, fitted: float) -> Noise:
        """Return the noise shown by residuals in s, of a model that spent `fitted` degrees of freedom on them."""
        sd = np.full(len(residuals), max(MAD_TO_SD * np.median(np.abs(residuals)), LEAST_ERROR))
        for _ in range(3):
            good = np.abs(residuals) <= CORE_LIMIT * sd
            shape = self._shape(residuals, good)
            freedom = max(good.sum() - fitted, 0.2 * good.sum())
            squares = np.sum((residuals / shape)[good] ** 2) / CORE_VARIANCE + USUAL_ERROR_PICKS * USUAL_ERROR**2
            sd = np.maximum(shape * np.sqrt(squares / (freedom + USUAL_ERROR_PICKS)), LEAST_ERROR)
        # An error that the user states is believed, unless the residuals show that it is too small.
        sd = np.fmax(sd, self._given)
        scaled = np.where(np.abs(residuals) <= HARD_LIMIT * sd, residuals / sd, 0.0)
        # Streaks far smaller than the errors, as in noise-free times, are of no account.
        correlation = np.clip(
            scaled[self._before] @ scaled[self._after] / max(scaled @ scaled, 0.7 * len(scaled)), 0.0, 0.8
        )
        return Noise(sd, float((1 - correlation) / (1 + correlation)))

    def _shape(self, residuals: Floats, good: Booleans) -> Floats:
        """Relative errors: the user's where given, otherwise growing with offset as the residuals do."""
        size, distance = np.abs(residuals[good]), self._distance[good]
        growth = np.mean(size * (distance - distance.mean())) / max(distance.var() * size.mean(), 1e-30)
        shape = 1 + np.clip(growth, 0.0, 0.5) * self._distance
        stated = np.isfinite(self._given)
        return np.where(stated, self._given / np.median(self._given[stated]), shape) if stated.any() else shape
