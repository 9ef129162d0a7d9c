"""What is known about a surface at points, and the overlapping patches that split it into small problems."""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..numerics import Booleans, Floats, Integers, smoothstep
from ..progress import Progress

# Empirical values, unless a comment gives their origin.
LONGEST_STRIDE = 16
# Stand-in for the spacing, in m, when all observations lie at one place.
LONE_SPACING = 1.0
# Up to this many observations are solved together.
MOST_IN_ONE_PATCH = 600
MOST_UNDER_PATCH, NEIGHBOURHOOD_SIZE, CANDIDATES = 160, 280, 2500
# How far a patch reaches into its neighbours, as a fraction of its own size.
OVERLAP = 0.2


@dataclass(frozen=True, eq=False)
class Observations:
    """Values at `points` (n by 2, local m), with errors of standard deviation `sd`.

    Observations of one `group` (a line) share part of their error. Where `is_bound`, the surface's value is at least
    `value`. `stride` ranks them for thinning: keeping strides of 4 and more keeps every fourth one of each group.
    A negative group marks what is not a station, and shares no error with one. `noise` is the part of `sd` by which
    the surface may depart from the value.
    """

    points: Floats
    value: Floats
    sd: Floats
    group: Integers
    is_bound: Booleans
    stride: Integers
    noise: Floats

    @classmethod
    def of(cls, points: Floats, value: Floats, sd: Floats, group: Integers, is_bound: Booleans) -> Observations:
        """Return observations with their strides worked out."""
        stride = np.full(len(value), LONGEST_STRIDE)
        for members in _members(2 * group + is_bound):
            inner = members[np.argsort(_along(points[members]), kind="stable")][1:-1]
            position = np.arange(1, len(inner) + 1)
            stride[inner] = np.minimum(position & -position, LONGEST_STRIDE)
        return cls(points, value, sd, group, is_bound, stride, sd)

    def __len__(self) -> int:
        return len(self.value)

    def take(self, which: Integers | Booleans) -> Observations:
        """Return some of the observations."""
        return Observations(*(getattr(self, field.name)[which] for field in fields(self)))

    def joined(self, other: Observations | None) -> Observations:
        """Return these observations followed by the others."""
        if other is None:
            return self
        return Observations(*(np.concatenate([getattr(one, f.name) for one in (self, other)]) for f in fields(self)))

    @cached_property
    def stands_alone(self) -> Booleans:
        """Which observations are on no line."""
        _, group, counts = np.unique(self.group, return_inverse=True, return_counts=True)
        return counts[group] == 1

    def along_lines(self) -> list[Integers]:
        """Return the indices of each line's observations, in order along it."""
        lines = [members for members in _members(self.group) if len(members) > 1]
        return [members[np.argsort(_along(self.points[members]), kind="stable")] for members in lines]

    @cached_property
    def tree(self) -> cKDTree:
        """A search tree of the points."""
        return cKDTree(self.points)

    @cached_property
    def spacing(self) -> float:
        """The usual distance between neighbours in m, along lines if there are any."""
        steps = [
            cKDTree(self.points[members]).query(self.points[members], 2)[0][:, 1]
            for members in _members(self.group)
            if len(members) > 1
        ]
        nearest = np.concatenate(steps) if steps else self.tree.query(self.points, 2)[0][:, 1]
        apart = nearest[np.isfinite(nearest) & (nearest > 0)]
        return float(np.median(apart)) if len(apart) else LONE_SPACING

    @cached_property
    def extent(self) -> float:
        """The diameter in m of a circle around the observations, and at least their spacing."""
        return max(2 * float(np.hypot(*(self.points - self.points.mean(axis=0)).T).max()), self.spacing)

    @cached_property
    def line_length(self) -> float:
        """The usual length of a line in m; 0 for scattered points."""
        lengths = [np.ptp(_along(self.points[members])) for members in _members(self.group) if len(members) > 1]
        return float(np.median(lengths)) if lengths else 0.0

    @property
    def surroundings(self) -> float:
        """The distance in m from the observations within which other evidence bears on their map."""
        return max(self.line_length or self.extent / 2, 2 * self.spacing)


def _members(group: Integers) -> list[Integers]:
    order = np.argsort(group, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(group[order])) + 1)


def _along(points: Floats) -> Floats:
    """Positions on the points' long axis, which runs the same way whatever their order."""
    centred = points - points.mean(axis=0)
    axis = np.linalg.eigh(centred.T @ centred)[1][:, -1]
    return centred @ (axis * np.sign(axis[np.abs(axis).argmax()]))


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
        return np.prod(smoothstep(inward), axis=1)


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
