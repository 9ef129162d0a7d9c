"""The nodes that carry a line's velocities: columns along it, and rows that follow the ground and thicken downwards."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...numerics import Floats, Integers
from ..profile import Profile

MOST_COLUMNS, MOST_ROWS = 300, 32  # under the spread
FEW_GEOPHONES = 30  # up to here there is a column between each two
TOP_ROW, ROW_GROWTH = 0.18, 1.15  # geophone spacings; ratio of one row's thickness to that above
COLUMN_GROWTH = 1.2  # off the ends, where one or two shots are all that is known
DEPTH_SHARE = 0.4  # of the longest distance from shot to geophone; first arrivals seldom turn below a quarter


@dataclass(frozen=True, eq=False)
class Mesh:
    """`chainage` of the columns and `depth` of the rows, in m. Values on it are arrays of (rows, columns)."""

    profile: Profile
    chainage: Floats
    depth: Floats
    anisotropy: float

    @classmethod
    def of(cls, profile: Profile, anisotropy: float) -> Mesh:
        """Lay a mesh under all usable picks."""
        line = profile.line
        shots = np.unique(line.picks.shot[profile.usable])
        length = line.chainage[-1]
        step = max(line.spacing / (2 if len(line.chainage) <= FEW_GEOPHONES else 1), length / MOST_COLUMNS)
        # Counting in whole steps from geophone to geophone puts a column on each, where there are enough.
        steps = np.diff(line.chainage) / step
        counted = np.append(0, np.cumsum(np.round(steps) if steps.min() > 0.5 else steps))
        inner = np.interp(np.linspace(0, counted[-1], round(counted[-1]) + 1), counted, line.chainage)
        # The ground at a shot delays all its picks alike, so a shot between two columns gets one of its own.
        for shot in np.sort(line.shot_chainage[shots]):
            if 0 < shot < length and len(inner) < MOST_COLUMNS and np.abs(inner - shot).min() > 0.3 * step:
                inner = np.insert(inner, np.searchsorted(inner, shot), shot)
        before = _growing(step, COLUMN_GROWTH, -line.shot_chainage[shots].min())
        after = _growing(step, COLUMN_GROWTH, line.shot_chainage[shots].max() - length)

        # Depths shrink with the anisotropy, so the mesh does too and the fit stays the same.
        top = TOP_ROW * max(line.spacing, step)
        longest = np.hypot(line.offset[profile.usable].max(), np.ptp(profile.ground_height))
        base = max(DEPTH_SHARE * longest, 1.3 * anisotropy * line.shots.depth[shots].max())
        growth = ROW_GROWTH
        while len(depth := _growing(top, growth, max(base, 8 * top))) > MOST_ROWS:
            growth += 0.01
        return cls(profile, np.concatenate([-before[:0:-1], inner, length + after[1:]]), depth / anisotropy, anisotropy)

    @property
    def shape(self) -> tuple[int, int]:
        """The number of rows and of columns."""
        return len(self.depth), len(self.chainage)

    def corners(self, chainage: Floats, depth: Floats) -> tuple[Integers, Floats]:
        """Return the four nodes around each point and their bilinear weights, along a new last axis."""
        (row, down), (column, along) = _cell(self.depth, depth), _cell(self.chainage, chainage)
        width = len(self.chainage)
        weights = [(1 - down) * (1 - along), (1 - down) * along, down * (1 - along), down * along]
        return (row * width + column)[..., None] + np.array([0, 1, width, width + 1]), np.stack(weights, axis=-1)


def _growing(first: float, growth: float, reach: float) -> Floats:
    """Distances from 0 to `reach` or just beyond, in steps that grow."""
    count = np.ceil(np.log1p(max(reach, 0) * (growth - 1) / first) / np.log(growth) - 1e-3)
    return first * (growth ** np.arange(count + 1) - 1) / (growth - 1)


def _cell(edges: Floats, values: Floats) -> tuple[Integers, Floats]:
    place = np.interp(values, edges, np.arange(len(edges)))
    index = np.minimum(place.astype(int), len(edges) - 2)
    return index, place - index
