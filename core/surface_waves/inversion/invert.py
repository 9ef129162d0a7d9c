"""Runs the searches, and gathers the profiles that fit."""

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
from .search import Search
from .space import Refractor, Space
from .targets import Models, Target

# Layers, and whether they stand on rock. A curve seldom tells a sharp contrast from a gradient, so both are tried.
FAMILIES = ((3, True), (4, False), (5, True), (6, False))
_EMPHASES = (5.0, 100.0)
_CENTRAL_PULL = 0.5
_LEEWAY = 1.6  # standard deviations; the misfit that a draw of the errors seldom exceeds


@dataclass(frozen=True)
class Settings:
    """`layers` includes the half-space; None tries several. `profiles` are sought, and those that fit are kept."""

    layers: int | None = None
    profiles: int = 60
    seed: int = 1
    reversals: bool = True
    refractor: Refractor = field(default_factory=Refractor)


@dataclass(frozen=True, eq=False)
class Fit:
    """One model: its Vs, each layer's Vp (m/s) and density (kg/m3), and its misfit and residuals to the data.

    `numbers` stand for it in the `search` that found it.
    """

    profile: VelocityProfile
    vp: Floats
    density: Floats
    misfit: float
    residuals: Floats
    search: Search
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

    targets: Sequence[Target]
    space: Space
    members: Sequence[Fit]
    sought: int
    central: Fit
    best: Fit
    misfits: Floats
    trade_off: Floats


def invert(targets: Sequence[Target], settings: Settings, progress: Progress = SILENT) -> Ensemble:
    """Return the profiles that fit. The same seed gives the same result."""
    held = settings.refractor
    if math.isfinite(held.rock_vp) and math.isnan(held.depth):
        raise BedrockError(tr("The refractor's Vp needs its depth. Give both, or neither."))
    space, random = Space.around(targets, held, settings.reversals), np.random.default_rng(settings.seed)
    kinds = FAMILIES if settings.layers is None else ((settings.layers, False), (settings.layers, True))
    families = []
    for index, (layers, on_rock) in enumerate(kinds):
        search = Search(targets, replace(space, on_rock=on_rock))
        share = progress.part(0.3 * index / len(kinds), 0.3 * (index + 1) / len(kinds))
        numbers, gaps = search.best_fit(layers, random, share)
        families.append((search, (numbers, gaps), _fits(search, numbers[:1], gaps[:1])[0]))
    best = min((own for *_, own in families), key=lambda one: one.misfit)
    # Data that no model fits have larger errors than they state.
    scale = max(1.0, best.misfit)
    able = [family for family in families if family[2].misfit <= math.hypot(best.misfit, 0.7 * scale)]
    count, groups = math.ceil(settings.profiles / len(able)), []
    for index, (search, known, _) in enumerate(able):
        share = progress.part(0.3 + 0.6 * index / len(able), 0.3 + 0.6 * (index + 1) / len(able))
        numbers, gaps = search.sample(known, count, scale, random, share)
        fitting = search.misfit(gaps) <= math.hypot(best.misfit, _LEEWAY * scale)
        groups += [_fits(search, numbers[fitting], gaps[fitting])] if fitting.any() else []
    groups = groups or [[best]]
    members, central = [one for group in groups for one in group], _central(groups, scale, progress.part(0.9, 0.95))
    trade_off, misfits = _trade_off(central, progress.part(0.95, 1)), central.search.misfits(central.residuals)
    best = min(best, central, *members, key=lambda one: one.misfit)
    return Ensemble(targets, space, members, count * len(able), central, best, misfits, trade_off)


def _fits(search: Search, numbers: Floats, gaps: Floats) -> list[Fit]:
    return [
        Fit(VelocityProfile.over_half_space(thickness, vs), vp, density, float(search.misfit(own)), own, search, row)
        for thickness, vp, vs, density, own, row in zip(*search.space.models(numbers), gaps, numbers)
    ]


def _central(groups: Sequence[Sequence[Fit]], scale: float, progress: Progress) -> Fit:
    """Fit each family's member nearest the median to the data as measured, and take the best and nearest of those."""
    depths = np.linspace(0, groups[0][0].search.space.reach, 41)[1:]

    def logs(fit: Fit) -> Floats:
        return np.log([fit.profile.velocity_at(depths), depths / fit.profile.vertical_time(depths)])

    every = [logs(one) for group in groups for one in group]
    median, spread = np.median(every, axis=0), np.std(every, axis=0) + 0.01

    def distance(fit: Fit) -> float:
        return float(np.sum(np.mean(((logs(fit) - median) / spread) ** 2, axis=1)))

    fits, weights = [], groups[0][0].search.weights() / scale
    for group in progress.each(groups):
        start = min(group, key=distance)
        search, centre, pull = start.search, start.numbers[None].copy(), np.full(len(start.numbers), _CENTRAL_PULL)
        held = search.space.held(len(start.vp))
        centre[:, held], pull[held] = 0.0, 1.0
        found = search.refine(start.numbers[None], start.residuals[None], centre, pull, weights, 0.0, SILENT)
        fits += _fits(search, *found)
    return min(fits, key=lambda fit: float(np.sum((fit.residuals * weights) ** 2)) + distance(fit))


def _trade_off(central: Fit, progress: Progress) -> Floats:
    search, count = central.search, len(central.search.targets)
    if count < 2:
        return np.zeros((0, len(_EMPHASES), count))
    emphasis = np.array([np.where(own, 1.0, 1 / factor) for own in np.eye(count, dtype=bool) for factor in _EMPHASES])
    starts, gaps = (np.tile(part, (len(emphasis), 1)) for part in (central.numbers, central.residuals))
    _, gaps = search.refine(starts, gaps, starts, 0.2, search.weights(emphasis), 0.0, progress)
    return search.misfits(gaps).reshape(count, len(_EMPHASES), count)
