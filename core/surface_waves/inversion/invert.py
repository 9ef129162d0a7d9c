"""A global search with local refinement, and the sampling of the models that fit.

An optimiser's population shrinks onto one model whatever the data allow, so it says nothing of the range. Here each
member of the range is an inversion of its own: of the data plus a draw of their errors, and drawn towards a random
model of its own (randomised maximum likelihood). What the data do not fix stays as scattered as it began.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...errors import BedrockError
from ...ground import VelocityProfile
from ...numerics import Floats
from ...progress import SILENT, Progress
from ...translation import tr
from .space import ModelSpace, RefractionConstraint
from .targets import INDEPENDENT_PER_OCTAVE, Models, TargetCurve

TRIALS, STARTS, ROUNDS = 96, 4, 10
_WEAK_PRIOR = 0.04  # the prior's weight in a search for the best fit; just enough to keep unseen layers finite
_STEP = 0.01
_DAMPINGS = np.array([0.1, 4.0])
# Layers, and whether they stand on rock. A curve seldom tells a sharp contrast from a gradient, so both are tried.
PARAMETERISATIONS = ((3, True), (4, False), (5, True), (6, False))
_EMPHASES = (5.0, 100.0)
_CENTRAL_PRIOR_WEIGHT = 0.5
_ACCEPTED_MISFIT = 1.6  # standard deviations; the misfit that a draw of the errors seldom exceeds


@dataclass(frozen=True)
class GaussNewtonSearch:
    """Fits `targets` with models of `space`. Models are rows of standard normal numbers."""

    targets: Sequence[TargetCurve]
    space: ModelSpace

    def residuals(self, numbers: Floats) -> Floats:
        """Return the residuals of each model to all the data, in standard deviations."""
        models = self.space.models(numbers)
        return np.hstack([one.residuals(models) for one in self.targets])

    def weights(self, emphasis: Floats | None = None) -> Floats:
        """Return each residual's weight, so that a curve counts as its effective sample size, times `emphasis`."""
        sizes = [len(one.frequency) for one in self.targets]
        shares = np.array([one.independent for one in self.targets]) / sizes
        return np.repeat(np.sqrt(shares if emphasis is None else shares * emphasis), sizes, axis=-1)

    def misfit(self, residuals: Floats) -> Floats:
        """Return the root mean square residual in standard deviations. Up to 1 is within the errors."""
        return np.sqrt(np.average(residuals**2, axis=-1, weights=self.weights() ** 2))

    def misfits(self, residuals: Floats) -> Floats:
        """Return the misfit to each target, along the last axis."""
        ends = np.cumsum([len(one.frequency) for one in self.targets])[:-1]
        return np.stack([np.sqrt(np.mean(part**2, axis=-1)) for part in np.split(residuals, ends, axis=-1)], axis=-1)

    def best_fit(self, layers: int, random: np.random.Generator, progress: Progress = SILENT) -> tuple[Floats, Floats]:
        """Try models from the whole space and refine the best. Return all, best first, and their residuals."""
        trials = random.standard_normal((TRIALS * len(self.targets), 2 * layers + 1))
        residuals = self.residuals(trials)
        starts = np.argsort(self.misfit(residuals))[: STARTS * len(self.targets)]
        prior_weight = np.full(trials.shape[1], _WEAK_PRIOR)
        # What refraction gave is a measurement, and is never let go.
        held = self.space.held(layers)
        prior_weight[held] = 1.0
        best = trials[starts]
        found = self.refine(best, residuals[starts], np.zeros_like(best), prior_weight, self.weights(), 0.0, progress)
        numbers, residuals = np.vstack([found[0], trials]), np.vstack([found[1], residuals])
        order = np.argsort(self.misfit(residuals), kind="stable")
        return numbers[order], residuals[order]

    def sample(
        self, known: tuple[Floats, Floats], count: int, scale: float, random: np.random.Generator, progress: Progress
    ) -> tuple[Floats, Floats]:
        """Return `count` independent models and their residuals, with the data's errors multiplied by `scale`."""
        prior_means = random.standard_normal((count, known[0].shape[1]))
        noise = scale * np.hstack([_errors(one, count, random) for one in self.targets])
        weights = self.weights() / scale
        costs = _cost(known[0], known[1], prior_means[:, None], 1.0, weights, noise[:, None])
        starts = costs.argmin(axis=1)
        return self.refine(known[0][starts], known[1][starts], prior_means, 1.0, weights, noise, progress)

    def refine(
        self,
        numbers: Floats,
        residuals: Floats,
        prior_means: Floats,
        prior_weight: Floats | float,
        weights: Floats,
        noise: Floats | float,
        progress: Progress,
    ) -> tuple[Floats, Floats]:
        """Lower each model's `_cost` by damped Gauss-Newton steps, all models at once.

        cost = |weights (residuals - noise)|^2 + |prior_weight (numbers - prior_means)|^2. The Jacobian is by forward
        differences, and the damping is adapted as in the Levenberg-Marquardt method.
        """
        numbers, residuals, size = numbers.copy(), residuals.copy(), numbers.shape[1]
        weights, noise = np.broadcast_to(weights, residuals.shape), np.broadcast_to(noise, residuals.shape)
        cost, damping = _cost(numbers, residuals, prior_means, prior_weight, weights, noise), np.ones(len(numbers))
        active, unit = np.arange(len(numbers)), np.eye(size)
        for _ in progress.each(range(ROUNDS)):
            if not len(active):
                break
            here, weight = numbers[active], weights[active]
            moved = self.residuals((here[:, None] + _STEP * unit).reshape(-1, size)).reshape(len(active), size, -1)
            jacobian = (moved - residuals[active, None]) / _STEP * weight[:, None]
            from_data = np.einsum("mpd,md->mp", jacobian, (residuals - noise)[active] * weight)
            gradient = from_data + prior_weight**2 * (here - prior_means[active])
            curvature = jacobian @ jacobian.transpose(0, 2, 1) + unit * prior_weight**2
            dampings = _DAMPINGS[:, None] * damping[active]
            steps = np.linalg.solve(curvature + dampings[..., None, None] * unit, gradient[None, ..., None])[..., 0]
            tried = here - steps / np.maximum(np.abs(steps).max(axis=-1, keepdims=True) / 1.5, 1)
            tried_residuals = self.residuals(tried.reshape(-1, size)).reshape(len(tried), len(active), -1)
            costs = _cost(tried, tried_residuals, prior_means[active], prior_weight, weight, noise[active])
            chosen = costs.argmin(axis=0), np.arange(len(active))
            gain = cost[active] - costs[chosen]
            better = gain > 0
            damping[active] = np.where(better, np.maximum(dampings[chosen], 0.01), 100 * damping[active])
            for kept, new in ((numbers, tried), (residuals, tried_residuals), (cost, costs)):
                kept[active[better]] = new[chosen][better]
            active = active[np.where(better, gain > 0.03 * cost[active], damping[active] < 1e4)]
        return numbers, residuals


def _cost(
    numbers: Floats,
    residuals: Floats,
    prior_means: Floats,
    prior_weight: Floats | float,
    weights: Floats,
    noise: Floats | float,
) -> Floats:
    misfit = np.sum(((residuals - noise) * weights) ** 2, axis=-1)
    return misfit + np.sum((prior_weight * (numbers - prior_means)) ** 2, axis=-1)


def _errors(target: TargetCurve, count: int, random: np.random.Generator) -> Floats:
    """Draws of a curve's errors in standard deviations: half shared by neighbours, and half by the whole curve."""
    octaves = np.log2(target.frequency)
    kernel = np.exp(-((INDEPENDENT_PER_OCTAVE * (octaves[:, None] - octaves)) ** 2))
    local = random.standard_normal((count, len(octaves))) @ (kernel / np.linalg.norm(kernel, axis=0))
    # The level of H/V is not fitted.
    shared = random.standard_normal((count, 1))
    return (local if target.kind == "hv" else local + shared) / np.sqrt(2)


@dataclass(frozen=True)
class InversionSettings:
    """`layers` includes the half-space; None tries several. `profiles` are sought, and those that fit are kept."""

    layers: int | None = None
    profiles: int = 60
    seed: int = 1
    reversals: bool = True
    refractor: RefractionConstraint = field(default_factory=RefractionConstraint)


@dataclass(frozen=True, eq=False)
class FittedModel:
    """One model: its Vs, each layer's Vp (m/s) and density (kg/m3), and its misfit and residuals to the data.

    `numbers` stand for it in the `search` that found it.
    """

    profile: VelocityProfile
    vp: Floats
    density: Floats
    misfit: float
    residuals: Floats
    search: GaussNewtonSearch
    numbers: Floats

    @property
    def model(self) -> Models:
        """The model as a batch of one."""
        return np.diff(self.profile.tops)[None], self.vp[None], self.profile.velocities[None], self.density[None]


@dataclass(frozen=True, eq=False)
class Ensemble:
    """The `members` that fit `targets`, of so many `sought`; a `central` one; and the `best`-fitting model found.

    `trade_off[i, j]` holds the misfit to each target as target i is given ever more weight j.
    """

    targets: Sequence[TargetCurve]
    space: ModelSpace
    members: Sequence[FittedModel]
    sought: int
    central: FittedModel
    best: FittedModel
    misfits: Floats
    trade_off: Floats


def invert(targets: Sequence[TargetCurve], settings: InversionSettings, progress: Progress = SILENT) -> Ensemble:
    """Return the profiles that fit. The same seed gives the same result."""
    if (settings.layers is not None and settings.layers < 2) or settings.profiles < 1:
        raise BedrockError(tr("An inversion needs two layers or more, and at least one profile."))
    held = settings.refractor
    if math.isfinite(held.rock_vp) and math.isnan(held.depth):
        raise BedrockError(tr("The refractor's Vp needs its depth. Give both, or neither."))
    space, random = ModelSpace.around(targets, held, settings.reversals), np.random.default_rng(settings.seed)
    kinds = PARAMETERISATIONS if settings.layers is None else ((settings.layers, False), (settings.layers, True))
    families = []
    for index, (layers, on_rock) in enumerate(kinds):
        search = GaussNewtonSearch(targets, replace(space, on_rock=on_rock))
        share = progress.part(0.3 * index / len(kinds), 0.3 * (index + 1) / len(kinds))
        numbers, residuals = search.best_fit(layers, random, share)
        families.append((search, (numbers, residuals), _fits(search, numbers[:1], residuals[:1])[0]))
    best = min((own for *_, own in families), key=lambda one: one.misfit)
    # Data that no model fits have larger errors than they state.
    scale = max(1.0, best.misfit)
    adequate = [family for family in families if family[2].misfit <= math.hypot(best.misfit, 0.7 * scale)]
    count, groups = math.ceil(settings.profiles / len(adequate)), []
    for index, (search, known, _) in enumerate(adequate):
        share = progress.part(0.3 + 0.6 * index / len(adequate), 0.3 + 0.6 * (index + 1) / len(adequate))
        numbers, residuals = search.sample(known, count, scale, random, share)
        fitting = search.misfit(residuals) <= math.hypot(best.misfit, _ACCEPTED_MISFIT * scale)
        if fitting.any():
            groups.append(_fits(search, numbers[fitting], residuals[fitting]))
    groups = groups or [[best]]
    members = [one for group in groups for one in group]
    central = _central(groups, scale, progress.part(0.9, 0.95))
    trade_off = _trade_off(central, progress.part(0.95, 1))
    misfits = central.search.misfits(central.residuals)
    best = min(best, central, *members, key=lambda one: one.misfit)
    return Ensemble(targets, space, members, count * len(adequate), central, best, misfits, trade_off)


def _fits(search: GaussNewtonSearch, numbers: Floats, residuals: Floats) -> list[FittedModel]:
    fits = []
    for thickness, vp, vs, density, own, row in zip(*search.space.models(numbers), residuals, numbers):
        profile = VelocityProfile.over_half_space(thickness, vs)
        fits.append(FittedModel(profile, vp, density, float(search.misfit(own)), own, search, row))
    return fits


def _central(groups: Sequence[Sequence[FittedModel]], scale: float, progress: Progress) -> FittedModel:
    """Fit each family's member nearest the median to the data as measured, and take the best and nearest of those."""
    depths = np.linspace(0, groups[0][0].search.space.reach, 41)[1:]

    def logs(fit: FittedModel) -> Floats:
        return np.log([fit.profile.velocity_at(depths), depths / fit.profile.vertical_time(depths)])

    every = [logs(one) for group in groups for one in group]
    median, spread = np.median(every, axis=0), np.std(every, axis=0) + 0.01

    def distance(fit: FittedModel) -> float:
        return float(np.sum(np.mean(((logs(fit) - median) / spread) ** 2, axis=1)))

    fits, weights = [], groups[0][0].search.weights() / scale
    for group in progress.each(groups):
        start = min(group, key=distance)
        search, numbers = start.search, start.numbers[None]
        prior_mean = numbers.copy()
        prior_weight = np.full(len(start.numbers), _CENTRAL_PRIOR_WEIGHT)
        held = search.space.held(len(start.vp))
        prior_mean[:, held], prior_weight[held] = 0.0, 1.0
        found = search.refine(numbers, start.residuals[None], prior_mean, prior_weight, weights, 0.0, SILENT)
        fits += _fits(search, *found)
    return min(fits, key=lambda fit: float(np.sum((fit.residuals * weights) ** 2)) + distance(fit))


def _trade_off(central: FittedModel, progress: Progress) -> Floats:
    search, count = central.search, len(central.search.targets)
    if count < 2:
        return np.zeros((0, len(_EMPHASES), count))
    emphasis = np.array([np.where(own, 1.0, 1 / factor) for own in np.eye(count, dtype=bool) for factor in _EMPHASES])
    starts, residuals = (np.tile(part, (len(emphasis), 1)) for part in (central.numbers, central.residuals))
    _, residuals = search.refine(starts, residuals, starts, 0.2, search.weights(emphasis), 0.0, progress)
    return search.misfits(residuals).reshape(count, len(_EMPHASES), count)
