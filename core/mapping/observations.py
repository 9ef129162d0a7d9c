"""What is known about a surface at points, and how far it can be trusted."""

from __future__ import annotations

from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..numerics import Booleans, Floats, Integers

LONGEST_STRIDE = 16
# Stand-in for the spacing, in m, when all observations lie at one place.
LONE_SPACING = 1.0


@dataclass(frozen=True, eq=False)
class Observations:
    """Values at `points` (n by 2, local m), with errors of standard deviation `sd`.

    Observations of one `group` (a line) share part of their error. Where `is_bound`, the surface's value is at least
    `value`. `stride` ranks them for thinning: keeping strides of 4 and more keeps every fourth one of each group.
    A negative group marks what is not a station, and shares no error with one.
    """

    points: Floats
    value: Floats
    sd: Floats
    group: Integers
    is_bound: Booleans
    stride: Integers

    @classmethod
    def of(cls, points: Floats, value: Floats, sd: Floats, group: Integers, is_bound: Booleans) -> Observations:
        """Return observations with their strides worked out."""
        stride = np.full(len(value), LONGEST_STRIDE)
        for members in _members(2 * group + is_bound):
            inner = members[np.argsort(_along(points[members]), kind="stable")][1:-1]
            position = np.arange(1, len(inner) + 1)
            stride[inner] = np.minimum(position & -position, LONGEST_STRIDE)
        return cls(points, value, sd, group, is_bound, stride)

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
