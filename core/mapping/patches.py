"""Overlapping rectangles that split one large kriging problem into many small ones."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..numerics import Floats, Integers
from ..progress import Progress
from .observations import Observations

# Up to this many observations are solved together.
MOST_IN_ONE_PATCH = 600
MOST_UNDER_PATCH, NEIGHBOURHOOD_SIZE, CANDIDATES = 160, 280, 2500
# How far a patch reaches into its neighbours, as a fraction of its own size.
OVERLAP = 0.2


@dataclass(frozen=True, eq=False)
class Patch:
    """A rectangle in local m, open towards the outside of the site, and the observations used within it.

    Its weight falls smoothly from 1 to 0 over the last `fade` m before `low` and `high`.
    """

    low: Floats
    high: Floats
    fade: Floats
    members: Integers

    def weight(self, points: Floats) -> Floats:
        """Return the patch's share in the prediction at points, before the shares are scaled to sum to one."""
        inward = np.clip(np.minimum(points - self.low, self.high - points) / self.fade, 0, 1)
        return np.prod(inward**2 * (3 - 2 * inward), axis=1)


def make_patches(observations: Observations, progress: Progress, wanted: Floats | None = None) -> tuple[Patch, ...]:
    """Halve the site until each part holds few observations.

    The patches cover the whole plane, unless only those over some `wanted` points are asked for.
    """
    everything = np.arange(len(observations))
    if len(observations) <= MOST_IN_ONE_PATCH:
        return (Patch(np.full(2, -np.inf), np.full(2, np.inf), np.ones(2), everything),)
    points = observations.points
    site_low, site_high = points.min(axis=0) - observations.spacing, points.max(axis=0) + observations.spacing
    patches, finished = [], 0.0
    waiting = [(site_low, site_high, everything)]
    while waiting:
        progress.check()
        low, high, candidates = waiting.pop()
        size = high - low
        outer_low, outer_high = low - OVERLAP * size, high + OVERLAP * size
        open_low = np.where(low - site_low < size / 4, -np.inf, outer_low)
        open_high = np.where(site_high - high < size / 4, np.inf, outer_high)
        if wanted is not None and not np.all((wanted > open_low) & (wanted < open_high), axis=1).any():
            continue
        under = candidates[np.all((points[candidates] >= outer_low) & (points[candidates] <= outer_high), axis=1)]
        if len(under) > MOST_UNDER_PATCH and size.max() > observations.spacing:
            half = np.where(np.arange(2) == size.argmax(), size / 2, 0)
            waiting += [(low, high - half, under), (low + half, high, under)]
            continue
        members = _neighbourhood(observations, outer_low, outer_high, under)
        patches.append(Patch(open_low, open_high, 2 * OVERLAP * size, members))
        if wanted is None:
            finished += float(np.prod(size / (site_high - site_low)))
            progress.update(min(finished, 1.0))
    return tuple(patches)


def _neighbourhood(observations: Observations, low: Floats, high: Floats, under: Integers) -> Integers:
    """All observations under a rectangle, and ever fewer with distance, so that one line cannot crowd out the next."""
    nearest = observations.tree.query((low + high) / 2, min(CANDIDATES, len(observations)))[1]
    near = np.union1d(nearest, under)
    points = observations.points[near]
    outside = np.hypot(*np.maximum(np.maximum(low - points, points - high), 0).T)
    return near[np.argsort(outside / observations.stride[near], kind="stable")[:NEIGHBOURHOOD_SIZE]]
