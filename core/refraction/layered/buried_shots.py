"""The cover's anisotropy from shots at known depths."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from typing import Callable

import numpy as np

from ...progress import Progress
from ...translation import tr
from ..noise import robust_weights
from ..profile import Profile
from ..solver import VAGUEST, AnisotropyEstimate
from .rays import trace
from .site_fit import SiteFit
from .weighing import scores

# Empirical values, unless a comment gives their origin.
STARTS, MOST_STEPS, LARGEST_STEP = (1.0, 1.2), 5, 0.15
SHALLOWEST = 1.0  # m; a charge in a shallow pit is not there to measure anything
BURIAL_ERROR = 0.1  # m
NUDGE = 0.01


def has_deep_shots(profiles: Sequence[Profile]) -> bool:
    """Tell whether any shot lies deep enough."""
    return any(profile.line.shots.depth.max() >= SHALLOWEST for profile in profiles)


def estimate_anisotropy(fit_at: Callable[[float, Progress], SiteFit], progress: Progress) -> AnisotropyEstimate:
    """Return the estimate for some lines, given their best fit at any anisotropy."""
    # Under a wrong anisotropy a false layer can explain the buried shots, so two starts compete.
    trials = [fit_at(value, progress.part(0.3 * index, 0.3 * index + 0.3)) for index, value in enumerate(STARTS)]
    value = STARTS[int(scores(trials).argmin())]
    for attempt in range(MOST_STEPS):
        step, sd = _step(fit_at(value, progress.part(0.6, 1).part(attempt / MOST_STEPS, (attempt + 1) / MOST_STEPS)))
        value *= np.exp(np.clip(step, -LARGEST_STEP, LARGEST_STEP))
        if sd > VAGUEST or abs(step) < sd / 3:
            break
    return AnisotropyEstimate(tr("the buried shots"), float(value), sd)


def _step(site: SiteFit) -> tuple[float, float]:
    """Return the Gauss-Newton step in the logarithm of the anisotropy, and its standard deviation.

    Surface times fix every depth times the anisotropy. A shot's depth is known, so its times alone change with it. With
    d their derivative, and J, W and C as in `LineFit.linearise`, the step is d' W r / I, and the information is I = d'
    W d - (J' W d)' C (J' W d).
    """
    pull = information = 0.0
    burials = []
    for index, line in enumerate(site.lines):
        graph = line.unknowns.graph
        if graph.burial.max(initial=0) < SHALLOWEST:
            continue
        deeper = copy(graph)
        deeper.burial = graph.burial * (1 + NUDGE)
        change = (trace(deeper, line.unknowns.ground(line.values)).time - line.rays.time) / NUDGE
        weighted = change * robust_weights(line.residuals, line.sd) * line.kept
        # Whatever the other unknowns could imitate is no information.
        imitation = line.unknowns.jacobian(line.values, line.rays).T @ weighted
        information += weighted @ change - imitation @ site.covariance(index) @ imitation
        pull += weighted @ line.residuals
        burials.append(graph.burial.max())
    if information <= 0:
        return 0.0, np.inf
    return float(pull / information), float(np.hypot(information**-0.5, BURIAL_ERROR / np.mean(burials)))
