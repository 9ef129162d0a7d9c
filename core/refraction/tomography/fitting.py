"""Fits one line: Gauss-Newton steps on log velocity, while the smoothing is relaxed for as long as that pays."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import gaussian_filter
from scipy.optimize import least_squares
from scipy.sparse.linalg import LinearOperator, cg

from ...numerics import Booleans, Floats
from ...progress import Progress
from ...section import Section
from ...triggers import outlying_delays
from ...units import P_VELOCITY
from ..noise import Noise, NoiseEstimator, robust_loss, robust_weights
from ..physics.cover import Cover
from ..profile import Profile
from .mesh import Mesh, Network, Paths

# Empirical values, unless a comment gives their origin.
VERTICAL = 0.2  # weight of squared vertical gradients beside horizontal ones; ground is layered
BENDING = 0.5  # nodes; below this length curvature costs more than slope, which keeps rays from printing through
STIFFENING = 0.6  # fast ground varies less: the freedom of a row falls with this power of its velocity
FADING = 1e-3  # pulls ground that no ray sees back to the start
STIFFEST, SLACKEST, RELAXATION = 80.0, 1.0, 3.0
WORTHWHILE = 0.04  # the fall in misfit for which the smoothing is relaxed again
FINAL_STEPS, SETTLED = 10, 0.02
# Clean picks over a strong contrast make the system ill-conditioned, so it is solved to a tolerance.
SOLVER_TOLERANCE, MOST_SOLVER_STEPS = 0.01, 150
LARGEST_CHANGE = 1.0  # of log velocity in one step
DAMPING = 1.0
# Field errors have long tails, and a model that gives up on the tails early never comes back to them.
LENIENCE = 2.0
FEWEST_SHOTS = 4  # among the geophones, to tell which is the odd one
DELAY_SD = 5e-3  # s, expected of a shot that has one
DELAYS_AT = 2  # the step before which they are sought; later the model has absorbed them
OFFSET_GROUPS = 30
SHARPEST = 3.0  # exponent of the depth in the fitted gradient; at 1 it is steepest at the surface
DIVE = 0.1  # growth of log velocity down the whole mesh; in uniform rock no ray would enter it
BLUR = 0.8  # nodes


class Roughness:
    """What the smoothing penalises, as a change of variables in which the penalty is a plain sum of squares.

    The penalty is separable, so cosines along the rows and columns diagonalise it. Solving in those variables converges
    in tens of steps, and an unfinished solve errs on the smooth side.
    """

    def __init__(self, mesh: Mesh, start: Floats) -> None:
        # Distances count in nodes, so the smoothing widens with depth and off the ends, as resolution falls.
        line = mesh.profile.line
        fine = max(round(line.spacing / np.quantile(np.diff(mesh.chainage), 0.6)), 1)
        (down, self._rows), (along, self._columns) = (_modes(count) for count in mesh.shape)
        level = start.mean(axis=1, keepdims=True)
        self._rows *= np.exp(STIFFENING * (level.mean() - level))
        slope = VERTICAL * down[:, None] + fine**2 * along
        self._scale = np.sqrt(fine / (FADING + slope * (1 + BENDING**2 * (down[:, None] + fine**2 * along))))

    def expand(self, weights: Floats) -> Floats:
        """Return the change at each node, flattened, whose penalty is the sum of the squared weights."""
        return (self._rows @ (weights.reshape(self._scale.shape) * self._scale) @ self._columns.T).ravel()

    def gather(self, values: Floats) -> Floats:
        """Apply the transpose of `expand`."""
        return (self._rows.T @ values.reshape(self._scale.shape) @ self._columns * self._scale).ravel()


def _modes(count: int) -> tuple[Floats, Floats]:
    """The eigenvalues and eigenvectors of the sum of squared differences of a row of values: cosines."""
    angle = np.pi * np.arange(count) / count
    vectors = np.cos(np.outer(np.arange(count) + 0.5, angle))
    return 2 - 2 * np.cos(angle), vectors / np.linalg.norm(vectors, axis=0)


@dataclass(frozen=True, eq=False)
class TomographyState:
    """A model and its rays.

    `weights` are the model's departure from the start in the terms of `Roughness`, `velocity` is in m/s on the mesh,
    `delays` are per shot of the network and `residuals` per usable pick, in s.
    """

    weights: Floats
    delays: Floats
    velocity: Floats
    paths: Paths
    residuals: Floats


@dataclass(frozen=True, eq=False)
class SmoothModel:
    """A fit without its rays: ln V at its `start`, the `weights` and `delays` of its state, and its `smoothing`."""

    start: Floats
    weights: Floats
    delays: Floats
    smoothing: float

    @classmethod
    def at(cls, start: Floats, profile: Profile) -> SmoothModel:
        """Return the model that has not left its start."""
        shots = np.unique(profile.line.picks.shot[profile.usable])
        return cls(start, np.zeros(start.size), np.zeros(len(shots)), STIFFEST)


class TomographyFit:
    """One line's tomography. After `run`, `state` is the result and `smoothing` the weight it was found with.

    It minimises the Cauchy loss of the residuals, plus `smoothing` times the roughness of ln V about the start, plus
    the squared trigger delays over `DELAY_SD`^2. Each damped Gauss-Newton step is solved by conjugate gradients.
    """

    def __init__(self, mesh: Mesh, model: SmoothModel, progress: Progress) -> None:
        self.network, self._start, self._progress = Network(mesh, progress), model.start, progress
        self._times = mesh.profile.time
        self._roughness = Roughness(mesh, model.start)
        self._estimator = NoiseEstimator(mesh.profile)
        self._delayed = model.delays != 0
        self.state = self._evaluate(model.weights, model.delays)
        self.noise: Noise = self._tolerance(self.state)
        self.smoothing = model.smoothing

    def model(self) -> SmoothModel:
        """Return what another fit can go on from."""
        return SmoothModel(self._start, self.state.weights, self.state.delays, self.smoothing)

    @property
    def kept(self) -> Booleans:
        """Which usable picks are no mispicks."""
        return ~self.noise.is_mispick(self.state.residuals)

    def run(self, smoothing: float | None) -> None:
        """Fit with a given weight of the smoothing, or choose one."""
        last = smoothing or SLACKEST
        count = max(round(np.log(STIFFEST / last) / np.log(RELAXATION)), DELAYS_AT) + 1
        for index, weight in enumerate(np.geomspace(max(STIFFEST, last), last, count)):
            self._progress.update(0.6 * index / count)
            self.smoothing = float(weight)
            if index == DELAYS_AT:
                self._find_delays()
            gain = self._step()
            if smoothing is None and index > DELAYS_AT and gain < WORTHWHILE:
                break
        self.settle(FINAL_STEPS)

    def settle(self, most_steps: int) -> None:
        """Step at the present smoothing for as long as that pays."""
        for index in range(most_steps):
            self._progress.update(0.6 + 0.4 * index / most_steps)
            if self._step() < SETTLED:
                break

    def _step(self) -> float:
        """Improve the model, and return the share by which the misfit fell."""
        old, noise = self.state, self.noise
        weights, delays = self._solve(self._delayed, self.smoothing)
        share = min(1.0, LARGEST_CHANGE / max(np.abs(self._roughness.expand(weights)).max(), 1e-9))
        for _ in range(4):
            new = self._evaluate(old.weights + share * weights, old.delays + share * delays)
            if self._cost(new) < self._cost(old):
                self.state, self.noise = new, self._tolerance(new)
                before, after = (robust_loss(state.residuals, noise.sd).sum() for state in (old, new))
                return 1 - float(np.sqrt(after / max(before, 1e-9)))
            share *= 0.4
        return 0.0

    def _tolerance(self, state: TomographyState) -> Noise:
        noise = self._estimator.measure(state.residuals, 0)
        return replace(noise, sd=LENIENCE * noise.sd)

    def _cost(self, state: TomographyState) -> float:
        penalty = self.smoothing * state.weights @ state.weights + np.sum((state.delays / DELAY_SD) ** 2)
        return float(robust_loss(state.residuals, self.noise.sd).sum() + penalty)

    def _evaluate(self, weights: Floats, delays: Floats) -> TomographyState:
        velocity = np.exp(bounded(self._start + self._roughness.expand(weights).reshape(self._start.shape)))
        paths = self.network.trace(1 / velocity, self._progress)
        return TomographyState(weights, delays, velocity, paths, self._times - paths.time - delays[self.network.shot])

    def _solve(self, delayed: Booleans, smoothing: float) -> tuple[Floats, Floats]:
        """The Gauss-Newton change of the weights, and of the delays of some shots."""
        state, shot, roughness = self.state, self.network.shot, self._roughness
        lengths, slowness = self.network.lengths(state.paths), 1 / state.velocity.ravel()
        transposed, pick_weight = lengths.T, robust_weights(state.residuals, self.noise.sd)
        total = np.bincount(shot, pick_weight) + DELAY_SD**-2

        def delay_for(times: Floats) -> Floats:
            return np.where(delayed, np.bincount(shot, pick_weight * times) / total, 0.0)

        def forward(weights: Floats) -> Floats:
            return -(lengths @ (slowness * roughness.expand(weights)))

        def back(times: Floats) -> Floats:
            # A delay is its shot's mean residual, so it can be eliminated.
            return -roughness.gather(slowness * (transposed @ (pick_weight * (times - delay_for(times)[shot]))))

        def normal(weights: Floats) -> Floats:
            self._progress.check()
            return back(forward(weights)) + (1 + DAMPING) * smoothing * weights

        late = state.residuals + state.delays[shot]
        operator = LinearOperator((slowness.size,) * 2, normal, dtype=float)
        pull = back(late) - smoothing * state.weights
        change = cg(operator, pull, maxiter=MOST_SOLVER_STEPS, atol=SOLVER_TOLERANCE * np.linalg.norm(pull))[0]
        return change, delay_for(late - forward(change)) - state.delays

    def _find_delays(self) -> None:
        """Free the trigger times of the shots that would move far more than the others if all were free."""
        line = self.network.mesh.profile.line
        place = line.shot_chainage[self.network.shots]
        # Off the ends no geophone says whether it is the shot or the ground that is late.
        inside = np.abs(place[:, None] - line.chainage).min(axis=1) <= line.spacing
        if inside.sum() < FEWEST_SHOTS:
            return
        delays = self._solve(inside, SLACKEST)[1]
        self._delayed = outlying_delays(delays, inside, float(np.median(self.noise.sd)) / LENIENCE)


def fitted_gradient(mesh: Mesh) -> Floats:
    """Return ln V at each node for the V = V1 - (V1 - V0) exp(-(z/h)^p) that best fits time against offset.

    The times are those of one-dimensional ground: T(x) is the least over p of p x + 2 times the integral of sqrt(1/V^2
    - p^2) dz.
    """
    line, usable = mesh.profile.line, mesh.profile.usable
    picks = line.picks
    rise = line.geophones.z[picks.geophone] - (line.shots.z - line.shots.depth)[picks.shot]
    distance, time = np.hypot(line.offset, rise)[usable], picks.time[usable]
    order = np.argsort(distance, kind="stable")
    # Small groups at short offsets, where the curve bends most.
    cuts = np.unique((len(order) * np.linspace(0, 1, OFFSET_GROUPS + 1)[1:-1] ** 2).astype(int))
    groups = np.split(order, cuts[cuts > 0])
    offset, time = np.array([(np.median(distance[group]), np.median(time[group])) for group in groups]).T
    time = np.maximum(time, 1e-4)
    depth = mesh.depth * mesh.anisotropy

    def velocity(values: Floats) -> Floats:
        top, gain, scale, power = np.exp(values)
        return top * (gain - (gain - 1) * np.exp(-((depth / scale) ** power))) * np.exp(DIVE * depth / depth[-1])

    def misfit(values: Floats) -> Floats:
        slowness = 1 / velocity(values)
        vertical = np.sqrt(np.maximum(slowness**2 - slowness[:, None] ** 2, 0))
        intercept = (vertical[:, 1:] + vertical[:, :-1]) @ np.diff(depth)
        return ((offset[:, None] * slowness + intercept).min(axis=1) - time) / (time + time.mean())

    top = np.clip(np.median((offset / time)[:4]), 1.1 * P_VELOCITY.slowest, P_VELOCITY.fastest / 1.1)
    bounds = np.log([[P_VELOCITY.slowest, 1, depth[1], 0.7], [P_VELOCITY.fastest, 40, depth[-1], SHARPEST]])
    best = least_squares(misfit, np.log([top, 4, depth[-1] / 4, 1.5]), bounds=bounds, ftol=1e-4, max_nfev=30)
    return bounded(np.log(velocity(best.x))[:, None] + np.zeros(mesh.shape))


def from_layers(mesh: Mesh, section: Section) -> Floats:
    """Return ln V at each node for a layered section, continued through its gaps and blurred a little."""

    def along(values: Floats) -> Floats:
        known = np.isfinite(values)
        return np.interp(mesh.chainage, section.line.chainage[known], values[known])

    depth = mesh.depth[:, None]
    slowness = 1 / (along(section.surface_velocity) * Cover.of(section).speedup(depth))
    thickness = np.gradient(mesh.depth)[:, None]
    for refractor in section.refractors:
        if np.isfinite(refractor.depth + refractor.velocity).any():
            below = np.clip((depth - along(refractor.depth)) / thickness + 0.5, 0, 1)
            slowness += below * (1 / along(refractor.velocity) - slowness)
    return bounded(DIVE * depth / depth[-1] - np.log(gaussian_filter(slowness, BLUR, mode="nearest")))


def bounded(model: Floats) -> Floats:
    """Return a model within the velocities that ground can have."""
    return np.clip(model, *np.log(P_VELOCITY))
