"""Fits one line: Gauss-Newton steps on log velocity, while the smoothing is relaxed for as long as that pays."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse.linalg import LinearOperator, cg

from ...numerics import Booleans, Floats
from ...progress import Progress
from ..noise import MAD_TO_SD, Noise, NoiseGauge
from .mesh import Mesh
from .network import Network, Paths
from .roughness import Roughness
from .starts import bounded

STIFFEST, SLACKEST, RELAXATION = 80.0, 1.0, 3.0
WORTHWHILE = 0.04  # the fall in misfit for which the smoothing is relaxed again
FINAL_STEPS, SETTLED = 4, 0.01
SOLVER_STEPS = 25
LARGEST_CHANGE = 1.0  # of log velocity in one step
DAMPING = 1.0
# Field errors have long tails, and a model that gives up on the tails early never comes back to them.
LENIENCE = 2.0
# A trigger delay must exceed this many seconds, the picks' scatter, and this many times that of the other shots.
LEAST_DELAY, CLEAR_DELAY = 1.5e-3, 2.5
FEWEST_SHOTS = 4  # among the geophones, to tell which is the odd one
DELAY_SD = 5e-3  # s, expected of a shot that has one
DELAYS_AT = 2  # the step before which they are sought; later the model has absorbed them


@dataclass(frozen=True, eq=False)
class State:
    """A model and its rays.

    `weights` are the model's departure from the start in the terms of `Roughness`, `velocity` is in m/s on the mesh,
    `delays` are per shot of the network and `residuals` per usable pick, in s.
    """

    weights: Floats
    delays: Floats
    velocity: Floats
    paths: Paths
    residuals: Floats


class Fit:
    """One line's tomography. After `run`, `state` is the result and `smoothing` the weight it was found with."""

    def __init__(self, mesh: Mesh, start: Floats, progress: Progress) -> None:
        self.network, self._start, self._progress = Network(mesh, progress), start, progress
        profile = mesh.profile
        self._times = profile.line.picks.time[profile.usable]
        self._roughness, self._gauge = Roughness(mesh, start), NoiseGauge(profile)
        self._delayed = np.zeros(self.network.shot.max() + 1, bool)
        self.state = self._evaluate(np.zeros(start.size), np.zeros(len(self._delayed)))
        self.noise: Noise = self._tolerance(self.state)
        self.smoothing = STIFFEST

    @property
    def kept(self) -> Booleans:
        """Which usable picks are no mispicks."""
        return ~self.noise.is_mispick(self.state.residuals)

    def run(self, smoothing: float | None) -> None:
        """Fit with a given weight of the smoothing, or choose one."""
        last = smoothing or SLACKEST
        count = max(round(np.log(STIFFEST / last) / np.log(RELAXATION)), DELAYS_AT) + 1
        for index, weight in enumerate(np.geomspace(max(STIFFEST, last), last, count)):
            self._progress.update(index / (count + FINAL_STEPS))
            self.smoothing = float(weight)
            if index == DELAYS_AT:
                self._find_delays()
            gain = self._step()
            if smoothing is None and index > DELAYS_AT and gain < WORTHWHILE:
                break
        for index in range(FINAL_STEPS):
            self._progress.update((count + index) / (count + FINAL_STEPS))
            if self._step() < SETTLED:
                break

    def _step(self) -> float:
        """Improve the model, and return the share by which the misfit fell."""
        old, noise = self.state, self.noise
        weights, delays = self._solve(self._delayed, self.smoothing, SOLVER_STEPS)
        share = min(1.0, LARGEST_CHANGE / max(np.abs(self._roughness.expand(weights)).max(), 1e-9))
        for _ in range(3):
            new = self._evaluate(old.weights + share * weights, old.delays + share * delays)
            if self._cost(new) < self._cost(old):
                self.state, self.noise = new, self._tolerance(new)
                return 1 - float(np.sqrt(noise.cost(new.residuals).sum() / max(noise.cost(old.residuals).sum(), 1e-9)))
            share *= 0.4
        return 0.0

    def _tolerance(self, state: State) -> Noise:
        noise = self._gauge.measure(state.residuals, 0)
        return replace(noise, sd=LENIENCE * noise.sd)

    def _cost(self, state: State) -> float:
        penalty = self.smoothing * state.weights @ state.weights + np.sum((state.delays / DELAY_SD) ** 2)
        return float(self.noise.cost(state.residuals).sum() + penalty)

    def _evaluate(self, weights: Floats, delays: Floats) -> State:
        velocity = np.exp(bounded(self._start + self._roughness.expand(weights).reshape(self._start.shape)))
        paths = self.network.trace(1 / velocity, self._progress)
        return State(weights, delays, velocity, paths, self._times - paths.time - delays[self.network.shot])

    def _solve(self, delayed: Booleans, smoothing: float, steps: int) -> tuple[Floats, Floats]:
        """The Gauss-Newton change of the weights, and of the delays of some shots."""
        state, shot, roughness = self.state, self.network.shot, self._roughness
        lengths, slowness = self.network.lengths(state.paths), 1 / state.velocity.ravel()
        transposed, trust = lengths.T, self.noise.weights(state.residuals)
        total = np.bincount(shot, trust) + DELAY_SD**-2

        def delay_for(times: Floats) -> Floats:
            return delayed * np.bincount(shot, trust * times) / total

        def forward(weights: Floats) -> Floats:
            return -(lengths @ (slowness * roughness.expand(weights)))

        def back(times: Floats) -> Floats:
            # A delay is its shot's mean residual, so it can be eliminated.
            return -roughness.gather(slowness * (transposed @ (trust * (times - delay_for(times)[shot]))))

        def normal(weights: Floats) -> Floats:
            self._progress.check()
            return back(forward(weights)) + (1 + DAMPING) * smoothing * weights

        late = state.residuals + state.delays[shot]
        operator = LinearOperator((slowness.size,) * 2, normal, dtype=float)
        change = cg(operator, back(late) - smoothing * state.weights, maxiter=steps, atol=0.0)[0]
        return change, delay_for(late - forward(change)) - state.delays

    def _find_delays(self) -> None:
        """Free the trigger times of the shots that would move far more than the others if all were free."""
        line = self.network.mesh.profile.line
        place = line.shot_chainage[self.network.shots]
        # Off the ends no geophone says whether it is the shot or the ground that is late.
        inside = np.abs(place[:, None] - line.chainage).min(axis=1) <= line.spacing
        if inside.sum() < FEWEST_SHOTS:
            return
        delays = self._solve(inside, SLACKEST, 2 * SOLVER_STEPS)[1]
        apart = np.abs(delays - np.median(delays[inside]))
        limit = max(CLEAR_DELAY * MAD_TO_SD * np.median(apart[inside]), np.median(self.noise.sd) / LENIENCE)
        self._delayed = np.minimum(apart, np.abs(delays)) > max(LEAST_DELAY, limit)
