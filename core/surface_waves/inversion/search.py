"""A global search with local refinement, and the sampling of the models that fit.

An optimiser's population shrinks onto one model whatever the data allow, so it says nothing of the range. Here each
member of the range is an inversion of its own: of the data plus a draw of their errors, and drawn towards a random
model of its own (randomised maximum likelihood). What the data do not fix stays as scattered as it began.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...numerics import Floats
from ...progress import SILENT, Progress
from .space import Space
from .targets import INDEPENDENT_PER_OCTAVE, Target

TRIALS, STARTS, ROUNDS = 96, 4, 10
_FREE = 0.04  # the pull on a search for the best fit; just enough to keep unseen layers finite
_STEP = 0.01
_DAMPINGS = np.array([0.1, 4.0])


@dataclass(frozen=True)
class Search:
    """Fits `targets` with models of `space`. Models are rows of standard normal numbers."""

    targets: Sequence[Target]
    space: Space

    def residuals(self, numbers: Floats) -> Floats:
        """Return the gaps of each model to all the data, in standard deviations."""
        models = self.space.models(numbers)
        return np.hstack([one.residuals(models) for one in self.targets])

    def weights(self, emphasis: Floats | None = None) -> Floats:
        """Return the factor on each gap, so that a curve counts as its independent measurements, times `emphasis`."""
        sizes = [len(one.frequency) for one in self.targets]
        shares = np.array([one.independent for one in self.targets]) / sizes
        return np.repeat(np.sqrt(shares if emphasis is None else shares * emphasis), sizes, axis=-1)

    def misfit(self, residuals: Floats) -> Floats:
        """Return the root mean square gap in standard deviations. Up to 1 is within the errors."""
        return np.sqrt(np.average(residuals**2, axis=-1, weights=self.weights() ** 2))

    def misfits(self, residuals: Floats) -> Floats:
        """Return the misfit to each target, along the last axis."""
        ends = np.cumsum([len(one.frequency) for one in self.targets])[:-1]
        return np.stack([np.sqrt(np.mean(part**2, axis=-1)) for part in np.split(residuals, ends, axis=-1)], axis=-1)

    def best_fit(self, layers: int, random: np.random.Generator, progress: Progress = SILENT) -> tuple[Floats, Floats]:
        """Try models from the whole space and refine the best. Return all, best first, and their residuals."""
        trials = random.standard_normal((TRIALS * len(self.targets), 2 * layers + 1))
        gaps = self.residuals(trials)
        starts = np.argsort(self.misfit(gaps))[: STARTS * len(self.targets)]
        pull = np.full(trials.shape[1], _FREE)
        # What refraction gave is a measurement, and is never let go.
        held = self.space.held(layers)
        pull[held] = 1.0
        found = self.refine(trials[starts], gaps[starts], 0 * trials[starts], pull, self.weights(), 0.0, progress)
        numbers, gaps = np.vstack([found[0], trials]), np.vstack([found[1], gaps])
        order = np.argsort(self.misfit(gaps), kind="stable")
        return numbers[order], gaps[order]

    def sample(
        self, known: tuple[Floats, Floats], count: int, scale: float, random: np.random.Generator, progress: Progress
    ) -> tuple[Floats, Floats]:
        """Return `count` independent models and their residuals, with the data's errors multiplied by `scale`."""
        centres = random.standard_normal((count, known[0].shape[1]))
        noise = scale * np.hstack([_errors(one, count, random) for one in self.targets])
        weights = self.weights() / scale
        costs = _cost(known[0], known[1], centres[:, None], 1.0, weights, noise[:, None])
        starts = costs.argmin(axis=1)
        return self.refine(known[0][starts], known[1][starts], centres, 1.0, weights, noise, progress)

    def refine(
        self,
        numbers: Floats,
        gaps: Floats,
        centres: Floats,
        pull: Floats | float,
        weights: Floats,
        noise: Floats | float,
        progress: Progress,
    ) -> tuple[Floats, Floats]:
        """Lower each model's `_cost` by damped Gauss-Newton steps, all models at once."""
        numbers, gaps, size = numbers.copy(), gaps.copy(), numbers.shape[1]
        weights, noise = np.broadcast_to(weights, gaps.shape), np.broadcast_to(noise, gaps.shape)
        cost, damping = _cost(numbers, gaps, centres, pull, weights, noise), np.ones(len(numbers))
        busy, unit = np.arange(len(numbers)), np.eye(size)
        for _ in progress.each(range(ROUNDS)):
            if not len(busy):
                break
            here, weight = numbers[busy], weights[busy]
            moved = self.residuals((here[:, None] + _STEP * unit).reshape(-1, size)).reshape(len(busy), size, -1)
            slopes = (moved - gaps[busy, None]) / _STEP * weight[:, None]
            gradient = np.einsum("mpd,md->mp", slopes, (gaps - noise)[busy] * weight) + pull**2 * (here - centres[busy])
            curvature = slopes @ slopes.transpose(0, 2, 1) + unit * pull**2
            dampings = _DAMPINGS[:, None] * damping[busy]
            steps = np.linalg.solve(curvature + dampings[..., None, None] * unit, gradient[None, ..., None])[..., 0]
            tried = here - steps / np.maximum(np.abs(steps).max(axis=-1, keepdims=True) / 1.5, 1)
            tried_gaps = self.residuals(tried.reshape(-1, size)).reshape(len(tried), len(busy), -1)
            costs = _cost(tried, tried_gaps, centres[busy], pull, weight, noise[busy])
            chosen = costs.argmin(axis=0), np.arange(len(busy))
            gain = cost[busy] - costs[chosen]
            better = gain > 0
            damping[busy] = np.where(better, np.maximum(dampings[chosen], 0.01), 100 * damping[busy])
            for kept, new in ((numbers, tried), (gaps, tried_gaps), (cost, costs)):
                kept[busy[better]] = new[chosen][better]
            busy = busy[np.where(better, gain > 0.03 * cost[busy], damping[busy] < 1e4)]
        return numbers, gaps


def _cost(
    numbers: Floats, gaps: Floats, centres: Floats, pull: Floats | float, weights: Floats, noise: Floats | float
) -> Floats:
    return np.sum(((gaps - noise) * weights) ** 2, axis=-1) + np.sum((pull * (numbers - centres)) ** 2, axis=-1)


def _errors(target: Target, count: int, random: np.random.Generator) -> Floats:
    """Draws of a curve's errors in standard deviations: half shared by neighbours, and half by the whole curve."""
    octaves = np.log2(target.frequency)
    kernel = np.exp(-((INDEPENDENT_PER_OCTAVE * (octaves[:, None] - octaves)) ** 2))
    local = random.standard_normal((count, len(octaves))) @ (kernel / np.linalg.norm(kernel, axis=0))
    # The level of H/V is not fitted.
    shared = random.standard_normal((count, 1)) * (target.kind != "hv")
    return (local + shared) / np.sqrt(2)
