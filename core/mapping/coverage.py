"""Where a site's depths say enough for a map."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import ConvexHull, cKDTree

from ..numerics import Floats
from .kriging import Kriging

MARGIN, REACH = 0.06, 0.5  # of the usual length of a line; empirical


@dataclass(frozen=True, eq=False)
class Coverage:
    """All that is within `reach` m of a depth, and at most `margin` m outside the area that the stations enclose.

    `hull` holds the edges of the stations' convex hull as outward normal and offset; `low` and `high` are the corners
    of a box around the covered area.
    """

    depths: cKDTree
    hull: Floats
    margin: float
    reach: float
    low: Floats
    high: Floats

    @classmethod
    def of(cls, kriging: Kriging, max_distance: float | None = None, further: Floats | None = None) -> Coverage:
        """Return a model's coverage. `max_distance` (m) replaces both the margin and the reach.

        `further` are the places (n by 2) of depths that are not stations, and are to be on the map too.
        """
        observations = kriging.observations
        points, spacing, length = observations.points, observations.spacing, observations.line_length
        margin = max(MARGIN * length, spacing) if length else spacing / 2
        reach = max(REACH * length, 2 * spacing, min(kriging.covariance.length, length or np.inf))
        if max_distance is not None:
            margin = reach = max_distance
        further = np.empty((0, 2)) if further is None else further
        depths = cKDTree(np.vstack([points[~observations.is_bound], further]))
        points = np.vstack([points, further])
        # Tiny polygons in place of points give even one straight line a hull, and round the margin's corners.
        angles = np.linspace(0, 2 * np.pi, 16, endpoint=False) + np.pi / 16
        corners = spacing / 100 * np.column_stack([np.cos(angles), np.sin(angles)])
        centre = points.mean(axis=0)
        hull = ConvexHull(((points - centre)[:, None] + corners).reshape(-1, 2)).equations
        hull[:, 2] -= hull[:, :2] @ centre
        return cls(depths, hull, margin, reach, points.min(axis=0) - margin, points.max(axis=0) + margin)

    def room(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """Return how far points lie inside the covered area, and inside the hull, in m; negative outside."""
        distance = self.depths.query(np.stack([x, y], axis=-1))[0]
        enclosed = np.full(np.shape(x), np.inf)
        for east, north, offset in self.hull:
            np.minimum(enclosed, -(east * x + north * y + offset), out=enclosed)
        return np.minimum(self.reach - distance, enclosed + self.margin), enclosed
