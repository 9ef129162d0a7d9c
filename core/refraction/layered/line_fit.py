"""The state of one line's inversion, and its Gauss-Newton step."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import lapack

from ...numerics import Booleans, Floats
from ...triggers import FAULTY_TRIGGER_SD, log_odds_of_fault
from ..noise import NoiseEstimator, robust_loss, robust_weights
from ..profile import Profile
from .prior import Prior
from .rays import TracedRays, trace
from .unknowns import GRADIENT_RANGE, Unknowns

# Empirical values, unless a comment gives their origin.
HELD_DELAY = 1e-6  # s; the freedom left to the delay of a sound shot
SLIGHT_GRADIENT = 0.2  # logarithm of the speed-up
UNABSORBED = 0.4  # the share of a cubic time curve that a change of velocity cannot imitate
LARGEST_VELOCITY_STEP = 0.4  # in the logarithm


@dataclass(frozen=True, eq=False)
class Constraint:
    """What the rest of the site asks of a line: `rows` times its unknowns should be `target`, give or take `sd`."""

    rows: Floats
    target: Floats
    sd: Floats

    def cost(self, values: Floats) -> float:
        """Return the squared scaled departure."""
        return float((((self.rows @ values - self.target) / self.sd) ** 2).sum())


class LineFit:
    """A line's current model with its rays, noise and faulty triggers."""

    def __init__(self, profile: Profile, unknowns: Unknowns, start: Floats) -> None:
        self.profile, self.unknowns, self.values = profile, unknowns, start
        self.prior = Prior(profile, unknowns, start)
        self.times = profile.time
        self.rays = trace(unknowns.graph, unknowns.ground(start))
        self.faulty: Booleans = np.zeros(len(unknowns.delay), bool)
        self.kept: Booleans = np.ones(len(self.times), bool)
        self.freedom = 0.0
        self._estimator = NoiseEstimator(profile)
        self.noise = self._estimator.measure(self.residuals, self.freedom)
        self._stride = 1.0
        self.struggling = False  # the last step had to be cut short, so a small gain does not mean the end
        self._hold_sound_triggers()

    @property
    def residuals(self) -> Floats:
        """Picked minus modelled time of the usable picks, in s."""
        return self._residuals(self.values, self.rays)

    def continued(self, unknowns: Unknowns, values: Floats) -> LineFit:
        """Return a fit that starts from other values, and keeps this one's verdicts on picks and triggers."""
        fit = LineFit(self.profile, unknowns, values.copy())
        fit.values[unknowns.delay] = self.values[self.unknowns.delay]
        fit.kept, fit.freedom = self.kept, self.freedom
        fit.review(self.faulty, set_aside=False)
        return fit

    def linearise(self, roughness: Floats) -> tuple[Floats, Floats]:
        """Return the values that this line alone would step to, and their covariance.

        This is a Gauss-Newton step with Cauchy weights W. With the Jacobian J, the residuals r, and the prior's
        precision P and pull g,

            C = (J' W J + P)^-1,   best = values + C (J' W r + g)

        It also sets `freedom` to the effective number of unknowns, trace(C J' W J).
        """
        residuals = self.residuals
        root = np.sqrt(robust_weights(residuals, self.noise.sd) * self.kept)
        jacobian = self.unknowns.jacobian(self.values, self.rays)
        jacobian *= root[:, None]
        precision, pull = self.prior.linearise(self.values, roughness)
        precision[self.unknowns.gradient, self.unknowns.gradient] += self._bending_precision(root)
        information = jacobian.T @ jacobian
        covariance = invert_positive(information + precision)
        self.freedom = float(np.einsum("ij,ij->", covariance, information))
        best = self.values + covariance @ (jacobian.T @ (root * residuals) + pull)
        for index in self.unknowns.gradient:
            # Clipping a negative gradient alone would leave the velocities and depths that went with it.
            best += covariance[index] / covariance[index, index] * max(GRADIENT_RANGE[0] - best[index], 0)
        return best, covariance

    def judge_triggers(self, best: Floats, covariance: Floats) -> Booleans:
        """Tell which shots call for a trigger delay, from what the picks alone say of each."""
        delay = self.unknowns.delay
        odds = log_odds_of_fault(best[delay], np.diag(covariance)[delay], self.prior.sd[delay] ** 2)
        # One late shot makes its neighbours look early, so only the clearest join at each step.
        clearest = odds[~self.faulty].max(initial=0.0)
        return (odds > 0) & (self.faulty | (odds >= 0.5 * clearest))

    def advance(self, best: Floats, roughness: Floats, constraint: Constraint) -> float:
        """Move towards `best` as far as pays, and return the fall in cost."""
        step = best - self.values
        largest = np.abs(step[np.concatenate([self.unknowns.slowness.ravel(), self.unknowns.gradient])]).max()
        stride = min(1.0, 2 * self._stride, LARGEST_VELOCITY_STEP / max(largest, 1e-9))
        before = self._cost(self.values, self.rays, roughness) + constraint.cost(self.values)
        self.struggling = False
        for _ in range(3):
            values = self.unknowns.bounded(self.values + stride * step)
            rays = trace(self.unknowns.graph, self.unknowns.ground(values))
            fall = before - self._cost(values, rays, roughness) - constraint.cost(values)
            if fall > 0:
                self.values, self.rays, self._stride = values, rays, stride
                self.struggling = stride < 0.5 and fall > 1
                return fall
            if fall > -1:
                break
            stride /= 3
        else:
            self.struggling = True
        self._stride = max(stride, 0.01)
        return 0.0

    def review(self, faulty: Booleans, set_aside: bool) -> None:
        """Take on new trigger verdicts, measure the noise again and, if asked, leave out the mispicks."""
        self.faulty = faulty
        self._hold_sound_triggers()
        self.noise = self._estimator.measure(self.residuals, self.freedom)
        self.prior.discount(self.noise.effective_fraction)
        if set_aside:
            self.kept = ~self.noise.is_mispick(self.residuals)

    def _bending_precision(self, root_weights: Floats) -> Floats:
        """What the direct waves say of a slight gradient, which the Jacobian misses.

        They gain only t (g x)^2 / 24 from a gradient g, so near zero its derivative would leave it unbounded.
        """
        layering, direct = self.unknowns.layering, self.rays.layer == 0
        reach = self.profile.offset[direct] / (layering.gradient_depth * layering.cover.anisotropy)
        gain = (self.rays.time * root_weights)[direct] * reach**2 / 24
        near_zero = np.exp(-((self.values[self.unknowns.gradient] / SLIGHT_GRADIENT) ** 2))
        return UNABSORBED * np.linalg.norm(gain) * near_zero

    def _hold_sound_triggers(self) -> None:
        delay = self.unknowns.delay
        self.prior.sd[delay] = np.where(self.faulty, FAULTY_TRIGGER_SD, HELD_DELAY)
        self.values[delay[~self.faulty]] = 0.0

    def _residuals(self, values: Floats, rays: TracedRays) -> Floats:
        return self.times - rays.time - values[self.unknowns.delay][self.unknowns.graph.shot]

    def _cost(self, values: Floats, rays: TracedRays, roughness: Floats) -> float:
        misfit = robust_loss(self._residuals(values, rays), self.noise.sd)[self.kept].sum()
        return float(misfit) + self.prior.cost(values, roughness)


def invert_positive(matrix: Floats) -> Floats:
    """Return the inverse of a symmetric positive definite matrix."""
    factor, failed = lapack.dpotrf(matrix, lower=True)
    if failed:
        return np.linalg.pinv(matrix, hermitian=True)
    lower, _ = lapack.dpotri(factor, lower=True, overwrite_c=True)
    inverse = lower + lower.T
    inverse[np.diag_indices(len(inverse))] /= 2
    return inverse
