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
from .unknowns import GAIN_RANGE, Layering, Unknowns

# Empirical values, unless a comment gives their origin.
HELD_DELAY = 2e-5  # s; the freedom left to the delay of a sound shot
UNSEEN_SLOPE = 0.1  # of the rock between a shot and the nearest geophone
LARGEST_INFLATION = 3.3
WAVERING = 2  # changes of the verdict on one trigger
ACTIVE_SET_ROUNDS, SLACK = 4, 1e-3  # the second in m, or of a gain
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


@dataclass(frozen=True, eq=False)
class LineState:
    """A `LineFit` without its rays and matrices. `centre` is its prior's."""

    values: Floats
    centre: Floats
    faulty: Booleans
    freedom: float
    inflation: float


class LineFit:
    """A line's current model with its rays, noise and faulty triggers."""

    def __init__(self, profile: Profile, unknowns: Unknowns, start: Floats) -> None:
        self.profile, self.unknowns, self.values = profile, unknowns, start
        self.prior = Prior(profile, unknowns, start)
        self.times = profile.time
        self.rays = trace(unknowns.graph, unknowns.ground(start))
        self.faulty: Booleans = np.zeros(len(unknowns.delay), bool)
        self._reversals = np.zeros(len(unknowns.delay), int)
        self.new_verdicts, self.freedom = 0, 0.0
        self.inflation = 1.0  # of the picks' errors; see `follow`
        self._estimator = NoiseEstimator(profile)
        self.noise = self._estimator.measure(self.residuals, self.freedom)
        self._stride = 1.0
        self.struggling = False  # the last step had to be cut short, so a small gain does not mean the end
        self._hold_sound_triggers()

    @property
    def residuals(self) -> Floats:
        """Picked minus modelled time of the usable picks, in s."""
        return self._residuals(self.values, self.rays)

    @property
    def kept(self) -> Booleans:
        """Which usable picks are no mispicks. Those stay in the fit, where they weigh next to nothing."""
        return ~self.noise.is_mispick(self.residuals)

    @property
    def sd(self) -> Floats:
        """The error in s that each pick is fitted with."""
        return self.inflation * self.noise.sd

    def state(self) -> LineState:
        """Return what `resumed` needs."""
        return LineState(self.values.copy(), self.prior.centre, self.faulty, self.freedom, self.inflation)

    @classmethod
    def resumed(cls, state: LineState, profile: Profile, layering: Layering, anisotropy: float) -> LineFit:
        """Return a fit that goes on from a state, with the depths that keep its surface times at an anisotropy."""
        unknowns = Unknowns(profile, layering.stretched(anisotropy))
        stretch = np.ones(unknowns.size)
        stretch[unknowns.thickness] = layering.anisotropy / anisotropy
        fit = cls(profile, unknowns, stretch * state.values)
        fit.prior.centre, fit.freedom, fit.inflation = stretch * state.centre, state.freedom, state.inflation
        fit.review(state.faulty)
        return fit

    def linearise(self, roughness: Floats) -> tuple[Floats, Floats]:
        """Return the values that this line alone would step to, and their covariance.

        This is a Gauss-Newton step with Cauchy weights W. With the Jacobian J, the residuals r, and the prior's
        precision P and pull g,

            C = (J' W J + P)^-1,   best = values + C (J' W r + g)

        It also sets `freedom` to the effective number of unknowns, trace(C J' W J).
        """
        residuals = self.residuals
        root = np.sqrt(robust_weights(residuals, self.sd))
        jacobian = self.unknowns.jacobian(self.values, self.rays)
        jacobian *= root[:, None]
        precision, pull = self.prior.linearise(self.values, roughness)
        precision[self.unknowns.gain, self.unknowns.gain] += self._bending_precision(root)
        information = jacobian.T @ jacobian
        covariance = invert_positive(information + precision)
        self.freedom = float(np.einsum("ij,ij->", covariance, information))
        best = self.values + covariance @ (jacobian.T @ (root * residuals) + pull)
        return self._kept_positive(best, covariance)

    def _kept_positive(self, best: Floats, covariance: Floats) -> tuple[Floats, Floats]:
        """Condition the Gaussian on a pinch-out wherever a thickness would be negative, and likewise for a gain.

        Clipping them alone would leave the depths and velocities that made up for them. This is an active-set method:
        an unknown is let go again if its bound pulls instead of pushing.
        """
        unknowns = self.unknowns
        least = np.full(unknowns.size, -np.inf)
        least[unknowns.thickness], least[unknowns.gain] = unknowns.thinnest, GAIN_RANGE[0]
        held, result = np.zeros(0, int), (best, covariance)
        for _ in range(ACTIVE_SET_ROUNDS):
            below = np.flatnonzero(result[0] < least - SLACK)
            if not len(np.setdiff1d(below, held)):
                break
            held = np.union1d(held, below)
            for _ in range(ACTIVE_SET_ROUNDS):
                inverse = invert_positive(covariance[np.ix_(held, held)] + SLACK**2 * np.eye(len(held)))
                push = inverse @ (least[held] - best[held])
                across = covariance[:, held]
                if (push >= 0).all() or (push < 0).all():
                    break
                held = held[push >= 0]
            result = best + across @ push, covariance - across @ inverse @ across.T
        return result

    def judge_triggers(self, best: Floats, covariance: Floats) -> Booleans:
        """Tell which shots call for a trigger delay, from what the picks alone say of each."""
        delay = self.unknowns.delay
        # Far from the geophones, the depth of rock under a shot delays all its picks just as a trigger would.
        line = self.profile.line
        apart = np.abs(line.shot_chainage[:, None] - line.chainage).min(axis=1)
        alias = UNSEEN_SLOPE * apart * np.exp(self.values[self.unknowns.slowness[0]].mean())
        # A delay is itself a correlated residual, so it would hide behind the whole allowance for those.
        odds = log_odds_of_fault(
            best[delay], np.diag(covariance)[delay], self.prior.sd[delay] ** 2, self.inflation, alias
        )
        # One late shot makes its neighbours look early, so only the clearest join at each step.
        clearest = odds[~self.faulty].max(initial=0.0)
        return (odds > 0) & (self.faulty | (odds >= 0.5 * clearest))

    def advance(self, best: Floats, roughness: Floats, constraint: Constraint) -> float:
        """Move towards `best` as far as pays, and return the fall in cost."""
        # A cleared delay goes at once. Its cost under the new prior would make any step seem to pay.
        self.values[self.unknowns.delay[~self.faulty]] = best[self.unknowns.delay[~self.faulty]]
        step = best - self.values
        largest = np.abs(step[np.concatenate([self.unknowns.slowness.ravel(), self.unknowns.gain])]).max()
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

    def follow(self, pilot: LineFit) -> None:
        """Take from a close fit what belongs to the picks and not to the ground: the delays, and the correlation.

        Correlated residuals are one error repeated. Counted in full, they let a model chase it into one of many
        shallow minima, so the variance is divided by their effective share of the picks. That is measured along the
        shots, and counts twice because neighbouring shots repeat each other too. A fit's own share would not do: a
        poor fit has correlated residuals, and would stay poor.
        """
        self.values[self.unknowns.delay] = pilot.values[pilot.unknowns.delay] * pilot.faulty
        self.inflation = min(1 / pilot.noise.effective_fraction, LARGEST_INFLATION)
        self.review(pilot.faulty)

    def review(self, faulty: Booleans) -> None:
        """Take on new trigger verdicts, and measure the noise again. A verdict that only wavers is not new."""
        changed = faulty != self.faulty
        self._reversals += changed
        self.faulty, self.new_verdicts = faulty, int(np.sum(changed & (self._reversals <= WAVERING)))
        self._hold_sound_triggers()
        self.noise = self._estimator.measure(self.residuals, self.freedom)
        self.prior.discount(self.noise.effective_fraction)

    def _bending_precision(self, root_weights: Floats) -> Floats:
        """What the waves in each graded layer say of a slight gradient, which the Jacobian misses.

        They gain only t (g x)^2 / 24 from a gradient g, so near zero its derivative would leave it unbounded.
        """
        layering, rays, graph = self.unknowns.layering, self.rays, self.unknowns.graph
        layer = np.searchsorted(graph.layer_starts, rays.edge, "right") - 1
        reach = (
            graph.width[rays.edge]
            / np.array([law.anisotropy * z for law, z in zip(layering.laws, layering.scales)])[layer]
        )
        saved = rays.leg_time * root_weights[rays.pick] * reach**2 / 24
        size = np.sqrt(np.bincount(layer, saved**2, layering.layers))[layering.graded]
        return UNABSORBED * size * np.exp(-((self.values[self.unknowns.gain] / SLIGHT_GRADIENT) ** 2))

    def _hold_sound_triggers(self) -> None:
        """Only the prior changes, so that the next step moves a cleared delay into the ground that made up for it."""
        delay = self.unknowns.delay
        self.prior.sd[delay] = np.where(self.faulty, FAULTY_TRIGGER_SD, HELD_DELAY)

    def _residuals(self, values: Floats, rays: TracedRays) -> Floats:
        return self.times - rays.time - values[self.unknowns.delay][self.unknowns.graph.shot]

    def _cost(self, values: Floats, rays: TracedRays, roughness: Floats) -> float:
        misfit = robust_loss(self._residuals(values, rays), self.sd).sum()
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
